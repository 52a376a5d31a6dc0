//! Taking a format back: records of the bytes it replaced. docs/undo.md has the rules and the format.

mod changes;
mod record;
mod restore;
mod save;
mod store;
#[cfg(test)]
mod tests;

pub use changes::Change;
pub use record::Record;
pub use restore::UndoJob;
pub use save::{most_saved_bytes, save};
pub use store::{MAX_AGE_DAYS, MAX_RECORD_BYTES, MAX_RECORDS, MAX_TOTAL_BYTES, Store};

use crate::units::{binary_size, printable_path as shown};
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
pub enum UndoError {
    #[error("There is no undo record for {}. Records are kept for {MAX_AGE_DAYS} days, by the user who formatted.", shown(.0))]
    NoRecord(PathBuf),
    #[error("The undo record is for another medium of the same size. Insert the one that was formatted.")]
    OtherMedium,
    #[error("The undo record {} is damaged, so it cannot be used. Delete it.", shown(.0))]
    Damaged(PathBuf),
    #[error("The undo record {} was made by a newer fatsmith. Use that version.", shown(.0))]
    TooNew(PathBuf),
    #[error("The target has changed since it was formatted: {}.", .0.iter().map(Change::to_string).collect::<Vec<_>>().join("; "))]
    Changed(Vec<Change>),
    #[error("The undo records in {} cannot be used: {}. Make room there, or turn undo off.", shown(.0), .1)]
    Store(PathBuf, std::io::Error),
}

/// Why a format will keep no record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum NoRecord {
    #[error("There is nothing to undo on a new image.")]
    NothingToSave,
    #[error("This cannot be undone: everything is overwritten, and older undo records are deleted.")]
    Erasing,
    #[error("This cannot be undone: undo is turned off.")]
    TurnedOff,
    #[error("This cannot be undone: the record could take {}, and the limit is {}.", binary_size(*.0), binary_size(MAX_RECORD_BYTES))]
    TooBig(u64),
    #[error("This cannot be undone: the record could take {}, and only {} is free for it.", binary_size(*.needed), binary_size(*.free))]
    NoSpace { needed: u64, free: u64 },
}
