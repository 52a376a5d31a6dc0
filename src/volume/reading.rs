//! How a volume is to be read.

use super::{FileId, Files};

/// Is shown each folder once its items have been listed. A folder comes after the folder that holds it.
pub type Visit<'a> = &'a dyn Fn(&Files, FileId);

#[derive(Clone, Copy)]
pub struct Reading<'a> {
    /// Of short names and labels.
    pub code_page: u16,
    pub is_cancelled: &'a dyn Fn() -> bool,
    /// With this, a folder's files are dropped after the visit, so that memory does not grow with their number.
    /// The result then lists the folders alone, and a cross-link may name the wrong partner.
    pub visit: Option<Visit<'a>>,
}
