//! The steps around every planned write: check the plan, save the undo record, write, read back.
//!
//! [`overwrite`] takes them on an existing target, and [`create_image`] for a new file.

use super::failure::{Cause, Failure, TargetState};
use super::history::History;
use super::plan_check::{self, Expected};
use super::progress::Monitor;
use super::read_ahead;
use super::report::Report;
use super::run::{Fetch, Runner};
use super::session::Session;
use super::undo::{self, Header, Intent, JobKind, NoRecord, RunningRecord, UndoTerms};
use crate::device::{AccessError, Device, ImageFile, Known, Overlay, Patch, Patches, PublishError};
use crate::ondisk::container;
use crate::plan::Plan;
use crate::units::printable_path;
use crate::words::tr;
use std::io;
use std::ops::Range;

/// All that a job supplies for a write.
pub struct Write<'a> {
    pub plan: &'a Plan,
    /// Gives the bytes of the plan's source. `None` if that source is the target itself.
    pub source: Option<Fetch<'a>>,
    pub expected: Expected<'a>,
    pub sector_bytes: u64,
    pub undo: &'a UndoTerms,
}

impl Patches for Write<'_> {
    fn patches_in(&self, within: Range<u64>) -> Box<dyn Iterator<Item = Patch> + '_> {
        Box::new(self.plan.outcome_in(within).map(|(at, run)| (at, run.clone())))
    }

    fn read_source(&self, medium: &mut dyn Device, offset: u64, out: &mut [u8]) -> io::Result<()> {
        match self.source {
            Some(fetch) => fetch(offset, out).map_err(io::Error::other),
            None => medium.read_at(offset, out),
        }
    }
}

impl Write<'_> {
    /// Writes the plan to the session's target, whether that exists or is a new image.
    pub fn run(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        monitor.expect(self.plan.write_bytes() + self.plan.verify_bytes());
        if !session.target.is_new_image() {
            return overwrite(session, self, monitor);
        }
        let fill = |image: &mut ImageFile, monitor: &mut Monitor<'_>| {
            // A VHD's footer follows the disk.
            let end = self.plan.outcome().last().map_or(0, |(at, _)| at.end).max(self.plan.target.end);
            image.resize(end).map_err(|error| Cause::Write(end, error))?;
            let warnings = self.check_plan(image, monitor)?;
            self.write_and_verify(image, Known::default(), monitor).map_err(|failure| failure.cause)?;
            Ok(Report { warnings, ..Report::new(self.plan) })
        };
        let mut report = create_image(session, Some(self), fill, monitor)?;
        let path = session.target.path();
        if container::is_misleading_name(path) {
            report.warnings.push(tr!("format-raw-image", path = printable_path(path)));
        }
        Ok(report)
    }

    /// Gives a warning for whatever could not be checked.
    fn check_plan(&self, medium: &mut dyn Device, monitor: &Monitor<'_>) -> Result<Vec<String>, Cause> {
        plan_check::check(&self.expected, self.plan, Overlay::new(medium, self), monitor)
    }

    fn write_and_verify(
        &self,
        device: &mut dyn Device,
        known: Known,
        monitor: &mut Monitor<'_>,
    ) -> Result<(), Failure> {
        match self.source {
            Some(fetch) => read_ahead::around(self.plan, fetch, |source| {
                Runner::new(self.plan, device, Some(source), monitor).knowing(known).run()
            }),
            None => Runner::new(self.plan, device, None, monitor).knowing(known).run(),
        }
    }

    /// Brings the card's history up to date, before anything that is there is destroyed.
    /// `new_image` is the finished file that is about to take the target's place.
    fn record(
        &self,
        session: &mut Session<'_>,
        mut new_image: Option<&mut ImageFile>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Option<(RunningRecord, Known)>, Cause> {
        monitor.check_cancel()?;
        if let Some(record) = self.undo.continued_record() {
            return Ok(Some((RunningRecord::resume(record)?, Known::default())));
        }
        let (Some(store), Some(kind)) = (self.undo.store(), self.expected.kind()) else { return Ok(None) };
        let target = session.target.clone();
        if kind == JobKind::Restore && new_image.is_none() {
            History::of(&target, store).note_copy(session.device(), self)?;
        }
        match self.undo.no_record() {
            None => {}
            Some(NoRecord::NothingToSave | NoRecord::Resuming) => return Ok(None),
            Some(NoRecord::Erasing) => {
                let warning = History::of(&target, store).forget(session.device())?;
                session.warnings.extend(warning);
                return Ok(None);
            }
            Some(NoRecord::TurnedOff | NoRecord::TooBig(_) | NoRecord::NoSpace { .. }) => {
                History::of(&target, store).note_job_without_record(session.device(), kind, self.plan)?;
                return Ok(None);
            }
        }
        self.undo.check_promise()?;
        let replacement = new_image.as_deref().map(undo::Replacement::of);
        let intent = Intent { target: &target, plan: self.plan, sector_bytes: self.sector_bytes, replacement };
        let describe = |old: &mut dyn Device, header: &mut Header, monitor: &Monitor<'_>| {
            header.holds_only_copy = self.undo.holds_only_copy;
            let medium: &mut dyn Device = match new_image.as_deref_mut() {
                Some(new_image) => new_image,
                None => old,
            };
            let result = &mut Overlay::new(medium, self);
            match &self.expected {
                Expected::NewVolume(volume) => undo::describe_format(volume, self.plan, result, header),
                _ => undo::describe_any(kind, self.plan, result, header, monitor),
            }
        };
        undo::save(store, &intent, describe, session.device(), monitor).map(Some)
    }
}

fn overwrite(session: &mut Session<'_>, write: &Write<'_>, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
    let warnings = write.check_plan(session.device(), monitor)?;
    let (record, known) = write.record(session, None, monitor)?.unzip();
    let written = match write.expected {
        Expected::OldBytes { medium_bytes } if medium_bytes != session.size_bytes() => {
            resize_and_write(session, medium_bytes, write, monitor)
        }
        _ => write.write_and_verify(session.device(), known.unwrap_or_default(), monitor),
    };
    let can_undo = settle(record, written)?;
    Ok(Report { can_undo, warnings, ..Report::new(write.plan) })
}

/// A volume that is cut short must not look valid, so it is unformatted first.
fn resize_and_write(
    session: &mut Session<'_>,
    bytes: u64,
    write: &Write<'_>,
    monitor: &mut Monitor<'_>,
) -> Result<(), Failure> {
    monitor.check_cancel()?;
    let unformatting = Plan::unformatting(0..session.size_bytes());
    Runner::new(&unformatting, session.device(), None, &mut Monitor::silent()).run()?;
    let written = match session.resize(bytes) {
        Ok(()) => write.write_and_verify(session.device(), Known::default(), monitor),
        Err(error) => Err(error.into()),
    };
    written.map_err(|failure| match failure.state {
        TargetState::Untouched => Failure { state: TargetState::Unformatted, ..failure },
        _ => failure,
    })
}

/// Has `fill` write and verify a new file, which replaces any old one only when it is whole.
/// `write` is what `fill` runs, if the old file is to have an undo record.
pub fn create_image<T: AsMut<Report>>(
    session: &mut Session<'_>,
    write: Option<&Write<'_>>,
    fill: impl FnOnce(&mut ImageFile, &mut Monitor<'_>) -> Result<T, Cause>,
    monitor: &mut Monitor<'_>,
) -> Result<T, Failure> {
    let path = session.target.path().to_owned();
    let not_created = |cause: Cause| Failure::new(cause, TargetState::NotCreated);
    let mut new = session.take_new_image().ok_or_else(|| AccessError::Exists(path.clone()))?;
    let mut output = fill(&mut new.image, monitor).map_err(not_created)?;

    let replaces = session.target.exists();
    let mut record = None;
    if let Some(write) = write
        && replaces
    {
        record = write.record(session, Some(&mut new.image), monitor).map_err(not_created)?;
    }
    // Windows does not replace a file that is open.
    if cfg!(windows) {
        session.release();
    }
    let published = new.publish(replaces).map_err(|error| match error {
        PublishError::NotNamed(error) => not_created(AccessError::Io(path, error).into()),
        PublishError::NotFlushed(error) => Failure::new(AccessError::Io(path, error).into(), TargetState::Unflushed),
    });
    output.as_mut().can_undo = settle(record.map(|(record, _)| record), published)?;
    Ok(output)
}

/// Closes the undo record as the write has ended. Says whether the write can be undone.
fn settle(record: Option<RunningRecord>, written: Result<(), Failure>) -> Result<bool, Failure> {
    let Some(record) = record else { return written.map(|()| false) };
    match written {
        Ok(()) => {
            record.finish();
            Ok(true)
        }
        Err(failure) if matches!(failure.state, TargetState::Untouched | TargetState::NotCreated) => {
            record.withdraw();
            Err(failure)
        }
        Err(failure) => {
            // The image is whole, so this job must not pass for one that left a blank card.
            if failure.state == TargetState::Unflushed {
                record.finish();
            }
            Err(Failure { can_undo: true, ..failure })
        }
    }
}
