//! Why there is no record, or why one cannot be used.

use super::change::Change;
use super::{MAX_AGE_DAYS, MAX_RECORD_BYTES};
use crate::units::{binary_size, printable_path as shown};
use crate::words::tr;
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
pub enum UndoError {
    #[error("{}", tr!("undo-no-record", path = shown(.0), max_age_days = MAX_AGE_DAYS))]
    NoRecord(PathBuf),
    #[error("{}", tr!("undo-other-medium"))]
    OtherMedium,
    #[error("{}", tr!("undo-not-this-partition"))]
    NotThisPartition,
    #[error("{}", tr!("undo-room-gone", path = shown(.0)))]
    RoomGone(PathBuf),
    #[error("{}", tr!("undo-several"))]
    Several,
    #[error("{}", tr!("undo-damaged", path = shown(.0)))]
    Damaged(PathBuf),
    #[error("{}", tr!("undo-too-new", path = shown(.0)))]
    TooNew(PathBuf),
    #[error("{}", tr!("undo-changed", changes = .0.iter().map(Change::to_string).collect::<Vec<_>>().join("; ")))]
    Changed(Vec<Change>),
    #[error("{}", tr!("undo-store", path = shown(.0), detail = .1))]
    Store(PathBuf, std::io::Error),
}

/// Why a job will keep no record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum NoRecord {
    #[error("{}", tr!("undo-new-image"))]
    NothingToSave,
    #[error("{}", tr!("undo-erasing"))]
    Erasing,
    #[error("{}", tr!("undo-resuming"))]
    Resuming,
    #[error("{}", tr!("undo-off"))]
    TurnedOff,
    #[error("{}", tr!("undo-too-big", size = binary_size(*.0), limit = binary_size(MAX_RECORD_BYTES)))]
    TooBig(u64),
    #[error("{}", tr!("undo-no-space", size = binary_size(*.needed), free = binary_size(*.free)))]
    NoSpace { needed: u64, free: u64 },
}
