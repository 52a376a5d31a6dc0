//! What went wrong, and what state that left the target in.

use super::kept::KeepError;
use super::undo::UndoError;
use crate::device::AccessError;
use crate::layout::Refusal;
use crate::plan::TooDamaged;
use crate::repair::RepairError;
use crate::source::{FeedError, Obstacles, ScanError};
use crate::units::binary_size;
use crate::words::{grouped, tr};
use std::{fmt, io};

/// Why a job gave no result of its own.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Abort {
    /// Cancelled while it waited for its medium.
    #[error("{}", tr!("cancelled"))]
    NeverStarted,
    #[error("{}", tr!("failure-panic", detail = .0))]
    Panicked(String),
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("{}", tr!("failure-panic", detail = .0))]
    Panicked(String),
    #[error("{}", tr!("batch-twice", other = .0))]
    NamedTwice(String),
    #[error("{}", tr!("failure-wrong-plan", detail = .0))]
    WrongPlan(String),
    #[error("{}", tr!("failure-changed-since-question"))]
    ChangedSinceQuestion,
    /// An earlier job on this card must be dealt with first. The text says which, and how.
    #[error("{text}")]
    Unfinished { text: String, is_finished_by_undo: bool },
    #[error("{}", tr!("failure-not-ejected", reason = .0))]
    NotEjected(AccessError),
    #[error("{}", tr!("batch-other-refused"))]
    OtherRefused,
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Access(#[from] AccessError),
    #[error(transparent)]
    Saved(#[from] super::saved::SavedError),
    #[error(transparent)]
    Keep(#[from] KeepError),
    #[error(transparent)]
    Quick(#[from] super::check::QuickError),
    #[error(transparent)]
    Repair(#[from] RepairError),
    /// With the saved image that now holds the files.
    #[error("{}", tr!("keep-stopped", cause = .0, image = crate::units::printable_path(.1)))]
    Stopped(Box<Cause>, std::path::PathBuf),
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
    #[error("{}", tr!("failure-empty"))]
    NothingToCheck,
    #[error("{}", tr!("failure-no-room", needed = binary_size(*.needed), free = binary_size(*.free)))]
    NoRoomToFill { needed: u64, free: u64 },
    #[error("{}", tr!("failure-no-nonce", detail = .0))]
    NoNonce(getrandom::Error),
    #[error("{}", tr!("failure-partition"))]
    PartitionUnsound,
    #[error("{}", tr!("failure-vhd"))]
    NotForVhd,
    #[error("{}", tr!("failure-epoch"))]
    BadEpoch,
    #[error("{}", tr!("failure-no-serial", detail = .0))]
    NoRandomness(getrandom::Error),
    #[error("{}", tr!("cancelled"))]
    Cancelled,
    #[error("{}", tr!("failure-read", offset = grouped(*.0), detail = explain(.1)))]
    Read(u64, io::Error),
    #[error("{}", tr!("failure-write", offset = grouped(*.0), detail = explain(.1)))]
    Write(u64, io::Error),
    #[error("{}", tr!("failure-flush", detail = explain(.0)))]
    Flush(io::Error),
    #[error("{}", tr!("failure-mismatch", offset = grouped(*.0)))]
    Mismatch(u64),
}

fn explain(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => tr!("io-full").to_owned(),
        // The system has said why, and it is not the medium.
        io::ErrorKind::PermissionDenied => format!("{}.", error.to_string().trim_end_matches('.')),
        _ => tr!("failure-advice", error = error),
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
    /// A quick test wrote to it, and all that it overwrote is back.
    PutBack,
    /// A quick test's data may still be on it.
    Probed,
    /// A repair stopped between its writes.
    PartlyRepaired,
    /// The undo of a repair stopped between its writes.
    PartlyUndone,
    /// A new image is whole and has its name, but a power cut could still take that name away.
    Unflushed,
    /// The job itself succeeded, and only a step after it failed.
    Finished,
    Unknown,
}

impl fmt::Display for TargetState {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Untouched => tr!("nothing-written"),
            Self::NotCreated => tr!("state-not-created"),
            Self::Unformatted => tr!("state-unformatted"),
            Self::Unverified => tr!("state-unverified"),
            Self::PutBack => tr!("quick-state-put-back"),
            Self::Probed => tr!("quick-state-probed"),
            Self::PartlyRepaired => tr!("state-partly-repaired"),
            Self::PartlyUndone => tr!("state-partly-undone"),
            Self::Unflushed => tr!("state-unflushed"),
            Self::Finished => tr!("state-finished"),
            Self::Unknown => tr!("state-unknown"),
        })
    }
}

/// A job that did not finish. Its text says why, and what state the target is in.
#[derive(Debug)]
pub struct Failure {
    pub(crate) cause: Cause,
    pub(crate) state: TargetState,
    pub(crate) can_undo: bool,
    /// What else the user should hear, such as to plug the drive in again.
    pub(crate) warnings: Vec<String>,
}

impl Failure {
    pub(crate) fn new(cause: Cause, state: TargetState) -> Self {
        Self { cause, state, can_undo: false, warnings: Vec::new() }
    }

    /// Whether the job was turned down before any work, rather than failing in it.
    pub fn is_refusal(&self) -> bool {
        let is_fault = matches!(
            self.cause,
            Cause::Cancelled
                | Cause::Feed(_)
                | Cause::Saved(super::saved::SavedError::CannotWrite(..))
                | Cause::Repair(RepairError::Unreadable(..))
                | Cause::Read(..)
                | Cause::Write(..)
                | Cause::Flush(_)
        );
        self.state == TargetState::Untouched && !is_fault
    }

    /// What state the target is in, and whether that can be undone.
    pub(crate) fn aftermath(&self) -> String {
        if self.can_undo { tr!("state-can-undo", state = self.state) } else { self.state.to_string() }
    }
}

impl<C: Into<Cause>> From<C> for Failure {
    fn from(cause: C) -> Self {
        Self::new(cause.into(), TargetState::Untouched)
    }
}

impl Failure {
    pub(crate) fn of_abort(abort: Abort) -> Self {
        match abort {
            Abort::NeverStarted => Cause::Cancelled.into(),
            Abort::Panicked(detail) => Self::new(Cause::Panicked(detail), TargetState::Unknown),
        }
    }
}

impl std::error::Error for Failure {}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.cause, self.aftermath())
    }
}
