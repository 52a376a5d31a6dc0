//! The question before any job that writes, with the jobs that a yes starts.

use crate::job::batch::{Batch, Refused};
use crate::job::check::CheckJob;
use crate::job::question::Question;
use crate::job::recover::Source;
use crate::job::repair::RepairJob;
use crate::job::resume::ResumeJob;
use crate::job::saved::{RestoreJob, SaveJob};
use crate::job::undo::UndoJob;
use crate::job::{FormatJob, Job, Target};

pub enum Jobs {
    Format(Batch<FormatJob>),
    Restore(Batch<RestoreJob>),
    Resume(Batch<ResumeJob>),
    Repair(Batch<RepairJob>),
    Check(Batch<CheckJob>),
    Undo(Batch<UndoJob>),
    Save(Batch<SaveJob>),
}

pub struct Confirmation {
    /// One for each target.
    pub questions: Vec<Question>,
    pub jobs: Jobs,
    pub is_caution_accepted: bool,
}

impl Confirmation {
    /// It reads the targets, so it is for a worker thread. `open` is a drive that the user has let us read before.
    pub fn prepare<J: Job>(
        mut batch: Batch<J>,
        kind: fn(Batch<J>) -> Jobs,
        open: Option<&Source>,
    ) -> Result<Self, Box<Refused>> {
        let read_open = |target: &Target| {
            let source = open?;
            is_same(&source.target, target).then(|| source.snapshot())
        };
        Ok(Self { questions: batch.ask(read_open)?, jobs: kind(batch), is_caution_accepted: false })
    }

    /// A repair that has found nothing to do only reports.
    pub fn has_work(&self) -> bool {
        match &self.jobs {
            Jobs::Repair(batch) => batch.jobs().any(|job| !job.repairs.is_empty()),
            _ => true,
        }
    }

    /// An undo that will lose something.
    pub fn is_risky_undo(&self) -> bool {
        matches!(&self.jobs, Jobs::Undo(batch) if batch.jobs().any(UndoJob::is_risky))
    }
}

/// A drive's free space and mount points change all the time, and do not make it another target.
pub(super) fn is_same(one: &Target, other: &Target) -> bool {
    match one.drive().zip(other.drive()) {
        Some((drive, other_drive)) => drive.is_same_medium(other_drive) && one.path() == other.path(),
        None => one == other,
    }
}
