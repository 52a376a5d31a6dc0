//! What went wrong, and what state that left the target in.

use super::undo::UndoError;
use crate::device::AccessError;
use crate::folder::{FeedError, Obstacles, ScanError};
use crate::layout::Refusal;
use crate::plan::TooDamaged;
use crate::units::{binary_size, grouped};
use std::{fmt, io};

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Access(#[from] AccessError),
    #[error(transparent)]
    Undo(#[from] UndoError),
    #[error(transparent)]
    Scan(#[from] ScanError),
    #[error(transparent)]
    Obstacles(#[from] Obstacles),
    #[error(transparent)]
    Feed(#[from] FeedError),
    #[error(transparent)]
    Damaged(#[from] TooDamaged),
    #[error("It is empty, so there is nothing to check.")]
    NothingToCheck,
    #[error("Writing everywhere would make this sparse image take {} more, and its disk has {} free.", binary_size(*.needed), binary_size(*.free))]
    NoRoomToFill { needed: u64, free: u64 },
    #[error("The system gave no random numbers for the test data ({0}).")]
    NoNonce(getrandom::Error),
    #[error(
        "This partition cannot be formatted alone: it overlaps another, or its table is damaged. Format the whole drive."
    )]
    PartitionUnsound,
    #[error("SOURCE_DATE_EPOCH must be a whole number of seconds since 1970. Correct it or unset it.")]
    BadEpoch,
    #[error("The system gave no random numbers for the serial number ({0}). Set SOURCE_DATE_EPOCH to do without.")]
    NoRandomness(getrandom::Error),
    #[error("Cancelled.")]
    Cancelled,
    #[error("Reading at byte {} failed: {}", grouped(*.0), explain(.1))]
    Read(u64, io::Error),
    #[error("Writing at byte {} failed: {}", grouped(*.0), explain(.1))]
    Write(u64, io::Error),
    #[error("Flushing the writes to the medium failed: {}", explain(.0))]
    Flush(io::Error),
    #[error("The read-back check failed: byte {} is not what was written. The medium is worn out or fake; do not trust it with data.", grouped(*.0))]
    Mismatch(u64),
}

fn explain(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => {
            "the disk is full. Free some space, or choose another folder.".to_owned()
        }
        _ => format!("{error}. The drive may have been unplugged, or may be failing. Plug it in again and retry."),
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum TargetState {
    Untouched,
    /// A new image was given up, and no part of it remains.
    NotCreated,
    Unformatted,
    /// All was written, but not all read back.
    Unverified,
    Unknown,
}

impl fmt::Display for TargetState {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Untouched => "Nothing was written.",
            Self::NotCreated => "No image was made.",
            Self::Unformatted => "The target is now unformatted.",
            Self::Unverified => "Everything was written, but not all of it was read back.",
            Self::Unknown => "The target may be partly written; format it again before you use it.",
        })
    }
}

/// A job that did not finish. Its text says why, and what state the target is in.
#[derive(Debug)]
pub struct Failure {
    pub(crate) cause: Cause,
    pub(crate) state: TargetState,
    pub(crate) can_undo: bool,
}

impl Failure {
    /// Whether the job was turned down before any work, rather than failing in it.
    pub fn is_refusal(&self) -> bool {
        let is_fault = matches!(
            self.cause,
            Cause::Cancelled | Cause::Feed(_) | Cause::Read(..) | Cause::Write(..) | Cause::Flush(_)
        );
        self.state == TargetState::Untouched && !is_fault
    }
}

impl<C: Into<Cause>> From<C> for Failure {
    fn from(cause: C) -> Self {
        Self { cause: cause.into(), state: TargetState::Untouched, can_undo: false }
    }
}

impl std::error::Error for Failure {}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.cause, self.state)?;
        if self.can_undo {
            out.write_str(" Undo can put back what it held.")?;
        }
        Ok(())
    }
}
