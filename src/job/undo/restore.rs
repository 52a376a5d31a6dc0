//! The undo job. It is a plan like a format's, so it too can stop anywhere and is read back.

use super::changes::{self, Standing};
use super::record::MediumId;
use super::{Change, Record, Store, UndoError};
use crate::device::{AccessError, Device, ImageFile};
use crate::job::run::{Runner, write};
use crate::job::target::Opened;
use crate::job::{Cause, Failure, Monitor, Report, Target, TargetState};
use crate::plan::{Content, Plan, Run, Stage};
use rangemap::RangeSet;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;
use std::time::Instant;

#[derive(Debug, Clone)]
pub struct UndoJob {
    pub target: Target,
    /// Newest first. Cards in one reader share an identity, so the bytes decide among these.
    records: Vec<Record>,
    /// Go on even if the target has changed since the format.
    pub force: bool,
}

impl UndoJob {
    pub fn new(target: Target, store: &Store) -> Result<Self, Cause> {
        target.check_allowed()?;
        Ok(Self { records: store.find(&target)?, target, force: false })
    }

    /// The record that most likely applies.
    pub fn newest(&self) -> &Record {
        &self.records[0]
    }

    /// Also says what the target holds again.
    pub fn run(&self, monitor: &mut Monitor<'_>) -> Result<(Report, String), Failure> {
        let started = Instant::now();
        monitor.enter(Stage::Opening);
        let mut opened = self.target.open()?;
        let (record, changes) = self.choose(opened.device())?;
        let mut restore = Restore::new(record)?;
        let is_resized = opened.device().size_bytes() != record.header.old_bytes;
        let is_as_it_was = !is_resized && restore.is_done(opened.device());
        if !changes.is_empty() && !self.force && !is_as_it_was {
            return Err(UndoError::Changed(changes).into());
        }
        let result = match &mut opened {
            Opened::Image(image) if is_resized => restore.resize_and_run(image, self.target.path(), monitor),
            opened => restore.run(opened.device(), monitor),
        };
        let mut warnings = Vec::from_iter(opened.release());
        result.map_err(|failure| Failure { can_undo: failure.state != TargetState::Untouched, ..failure })?;
        warnings.extend(record.delete().err().map(|error| error.to_string()));
        Ok((Report { warnings, ..Report::new(&restore.plan, started) }, record.held_text()))
    }

    pub(super) fn choose(&self, device: &mut dyn Device) -> Result<(&Record, Vec<Change>), Cause> {
        let medium = MediumId::of(&self.target);
        let mut reused = None;
        for record in &self.records {
            match changes::compare(&record.header, &medium, device)? {
                // An older record's volume on top means the newest job never wrote, or is not this card's.
                Standing::Own(changes) => return Ok((record, changes)),
                Standing::Reused(changes) => reused = reused.or(Some((record, changes))),
                Standing::Foreign => {}
            }
        }
        reused.ok_or(UndoError::OtherMedium.into())
    }
}

/// A checked record, as a plan and the file that its bytes come from.
pub struct Restore<'a> {
    record: &'a Record,
    plan: Plan,
    file: File,
}

impl<'a> Restore<'a> {
    pub fn new(record: &'a Record) -> Result<Self, UndoError> {
        let (pieces, file) = record.pieces()?;
        let target = &record.header.target;
        let area = target.start..target.end.min(record.header.old_bytes);
        // Bad sectors are not in the record, and must not be touched now either.
        let saved: RangeSet<u64> = pieces.iter().map(|run| run.at.clone()).filter(|at| !at.is_empty()).collect();
        let mut plan = Plan::unformatting_around(area.clone(), saved.gaps(&area).collect());
        let head = plan.head();
        let within = |range: Range<u64>| pieces.iter().filter_map(|run| run.part(&range)).collect::<Vec<Run>>();
        let is_partition = target.start > 0;
        // For a partition, what lies outside it are the two table copies: one at a time.
        let after = if is_partition { target.end } else { u64::MAX };
        for range in [head.end..after, after..u64::MAX, 0..head.start] {
            plan.add_phase(Stage::Restoring, within(range));
        }
        // One write for the head: in pieces, its signatures would be back before what they vouch for.
        let mut head_bytes = vec![0; (head.end - head.start) as usize];
        for run in within(head.clone()) {
            if let Content::Source { offset } = run.content {
                let part = (run.at.start - head.start) as usize..(run.at.end - head.start) as usize;
                read_saved(record, &file, offset, &mut head_bytes[part])?;
            }
        }
        plan.add_phase(Stage::Restoring, vec![Run::bytes(head.start, head_bytes)]);
        Ok(Self { record, plan, file })
    }

    fn with_runner<T>(
        &mut self,
        device: &mut dyn Device,
        monitor: &mut Monitor<'_>,
        act: impl FnOnce(Runner<'_, '_>) -> T,
    ) -> T {
        let mut fetch = |offset: u64, out: &mut [u8]| Ok(read_saved(self.record, &self.file, offset, out)?);
        act(Runner::new(&self.plan, device, &mut fetch, monitor))
    }

    fn is_done(&mut self, device: &mut dyn Device) -> bool {
        self.with_runner(device, &mut Monitor::silent(), |mut runner| runner.verify().is_ok())
    }

    pub fn run(&mut self, device: &mut dyn Device, monitor: &mut Monitor<'_>) -> Result<(), Failure> {
        monitor.expect(self.plan.write_bytes() + self.plan.verify_bytes());
        self.with_runner(device, monitor, |runner| runner.run())
    }

    /// A volume that is cut short must not look valid, so it is unformatted first.
    fn resize_and_run(&mut self, image: &mut ImageFile, path: &Path, monitor: &mut Monitor<'_>) -> Result<(), Failure> {
        monitor.check_cancel()?;
        write(&Plan::unformatting(0..image.size_bytes()), image, &mut Monitor::silent())?;
        let resized = image.resize(self.record.header.old_bytes);
        let resized = resized.map_err(|error| Failure::from(AccessError::Io(path.to_owned(), error)));
        resized.and_then(|()| self.run(image, monitor)).map_err(|failure| match failure.state {
            TargetState::Untouched => Failure { state: TargetState::Unformatted, ..failure },
            _ => failure,
        })
    }
}

fn read_saved(record: &Record, mut file: &File, offset: u64, out: &mut [u8]) -> Result<(), UndoError> {
    let read = file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_exact(out));
    read.map_err(|error| UndoError::Store(record.path.clone(), error))
}
