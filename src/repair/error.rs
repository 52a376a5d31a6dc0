//! Why no repair can be planned or run.

use crate::volume::InspectError;
use crate::words::{grouped, tr};
use std::io;

#[derive(Debug, thiserror::Error)]
pub enum RepairError {
    #[error(transparent)]
    Inspect(#[from] InspectError),
    #[error("{}", tr!("repair-unreadable", offset = grouped(*.0), detail = .1))]
    Unreadable(u64, io::Error),
    #[error("{}\n{}", tr!("place-missing", number = .0), .1)]
    NoSuchPartition(usize, String),
    #[error("{}", tr!("repair-changed"))]
    Changed,
    #[error("{}", tr!("repair-unknown-start"))]
    UnknownStart,
    /// The damage is such that any write would be a guess. Planning turns this into an empty repair.
    #[error("{}", tr!("repair-unclear"))]
    Unclear,
}

pub type Result<T> = std::result::Result<T, RepairError>;
