//! What every job supplies, and the steps that are run around it. Start reading here.
//!
//! A job is prepared by its own constructor, which only reads. Then it takes this path:
//!
//! ```text
//! Question ─► open ─► still as shown? ─► Job::work ─► release ─► eject
//! ```

use super::failure::{Cause, Failure, TargetState};
use super::gate::Ticket;
use super::history::Purpose;
use super::progress::Monitor;
use super::question::Question;
use super::report::Report;
use super::results::Row;
use super::session::Session;
use super::snapshot::Snapshot;
use super::target::Target;
use super::undo::Store;
use crate::device::{self, MediumKey};
use crate::plan::Stage;
use std::sync::Arc;
use std::time::Instant;

pub trait Job: Send + Sync + Sized + 'static {
    type Output: AsMut<Report> + Send + 'static;

    fn target(&self) -> &Target;

    fn purpose(&self) -> Purpose;

    /// Where the card's history is kept. `None` for a user without a home folder.
    fn store(&self) -> Option<&Store>;

    /// What the user must know before agreeing. It does no I/O.
    fn question(&self) -> Question;

    /// The job itself, on a target that is open and locked.
    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Self::Output, Failure>;

    /// The other media that the job reads or writes.
    #[cfg_attr(not(feature = "gui"), allow(dead_code))]
    fn other_media(&self) -> Vec<MediumKey> {
        Vec::new()
    }

    /// The job's line in a table of results, before it has run.
    fn row(&self) -> Row {
        Row::new(self.target())
    }

    /// Runs the job by itself, without a question.
    fn run(&self, monitor: &mut Monitor<'_>) -> Result<Self::Output, Failure> {
        run_in_session(self, open_target, Ticket::alone(), None, monitor)
    }

    /// Runs the job on a test's own device.
    #[cfg(test)]
    fn run_on(
        &self,
        device: &mut (dyn device::Device + Send),
        monitor: &mut Monitor<'_>,
    ) -> Result<Self::Output, Failure> {
        run_in_session(self, |job, _| Ok(Session::on(device, job.target())), Ticket::alone(), None, monitor)
    }
}

fn open_target(job: &impl Job, monitor: &mut Monitor<'_>) -> Result<Session<'static>, Failure> {
    monitor.enter(Stage::Opening);
    Ok(Session::open(job.target(), job.purpose())?)
}

/// `shown` is what the target held when the user was asked.
fn run_in_session<'d, J: Job>(
    job: &J,
    open: impl FnOnce(&J, &mut Monitor<'_>) -> Result<Session<'d>, Failure>,
    ticket: Ticket,
    shown: Option<&Snapshot>,
    monitor: &mut Monitor<'_>,
) -> Result<J::Output, Failure> {
    let started = Instant::now();
    let mut session = ticket.open(|| {
        let mut session = open(job, monitor)?;
        match admit(job, &mut session, shown) {
            Ok(()) => Ok(session),
            Err(failure) => Err(session.close_after(failure)),
        }
    })?;
    let result = match ticket.wait(monitor.cancel()) {
        Ok(()) => job.work(&mut session, monitor),
        Err(cause) => Err(cause.into()),
    };
    let mut output = session.close(result)?;
    output.as_mut().duration = started.elapsed();
    Ok(output)
}

/// The refusals that need the open target.
fn admit(job: &impl Job, session: &mut Session<'_>, shown: Option<&Snapshot>) -> Result<(), Failure> {
    session.notice_unfinished(job.purpose(), job.store())?;
    if shown.is_some_and(|shown| !shown.is_on(job.target(), session.device())) {
        return Err(Cause::ChangedSinceQuestion.into());
    }
    Ok(())
}

/// A job that the user has agreed to, ready for a thread of its own.
pub struct Task<J> {
    pub job: Arc<J>,
    pub(super) ticket: Ticket,
    pub(super) shown: Option<Snapshot>,
    pub(super) ejects: bool,
}

/// A job that succeeded, and what it gave.
pub struct Success<J: Job> {
    pub job: Arc<J>,
    pub output: J::Output,
}

/// What came of one target.
pub struct JobResult<J: Job> {
    pub target: Target,
    pub row: Row,
    pub result: Result<Success<J>, Failure>,
}

impl<J: Job> JobResult<J> {
    /// For a target whose job could not be prepared, or never came to an end of its own.
    pub fn failed(target: &Target, failure: Failure) -> Self {
        Self { target: target.clone(), row: Row::new(target).failed(&failure), result: Err(failure) }
    }
}

impl<J: Job> Task<J> {
    pub fn run(self, monitor: &mut Monitor<'_>) -> JobResult<J> {
        let Self { job, ticket, shown, ejects } = self;
        let target = job.target().clone();
        let mut result = run_in_session(&*job, open_target, ticket, shown.as_ref(), monitor);
        if ejects {
            result = result.and_then(|output| eject(&target, output));
        }
        match result {
            Ok(mut output) => {
                let row = job.row().done(output.as_mut());
                JobResult { target, row, result: Ok(Success { job, output }) }
            }
            Err(failure) => JobResult { target, row: job.row().failed(&failure), result: Err(failure) },
        }
    }
}

/// A drive that cannot be ejected counts as failed, since people pull the good ones without looking.
fn eject<T: AsMut<Report>>(target: &Target, mut output: T) -> Result<T, Failure> {
    let Some(Err(error)) = target.drive().map(device::eject) else { return Ok(output) };
    let report = std::mem::take(output.as_mut());
    Err(Failure {
        cause: Cause::NotEjected(error),
        state: TargetState::Finished,
        can_undo: report.can_undo,
        warnings: report.warnings,
    })
}
