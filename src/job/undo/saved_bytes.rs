//! The bytes that a record holds, as a plan that puts them back and as a view of the card before the job.

use super::error::UndoError;
use super::header::JobKind;
use super::record::Record;
use crate::device::{Device, Overlay, Patch, Patches};
use crate::job::failure::Cause;
use crate::job::progress::Monitor;
use crate::job::run::Runner;
use crate::plan::{Content, Phase, Plan, Run, Stage};
use rangemap::RangeSet;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

pub struct SavedBytes {
    pub record: Record,
    /// Like a format's, it can stop anywhere, and is read back.
    pub plan: Plan,
    pub ranges: RangeSet<u64>,
    /// In the order of their offsets, and with `file` as their source.
    pieces: Vec<Run>,
    file: Mutex<File>,
}

impl Patches for SavedBytes {
    fn patches_in(&self, within: Range<u64>) -> Box<dyn Iterator<Item = Patch> + '_> {
        Box::new(self.pieces_in(within).map(|run| (run.at.clone(), run)))
    }

    fn read_source(&self, _medium: &mut dyn Device, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.read_file(offset, out)
    }
}

impl SavedBytes {
    /// Reads the whole record, and refuses one that is damaged.
    pub fn open(record: &Record) -> Result<Self, UndoError> {
        record.verify()?;
        Self::open_unverified(record)
    }

    /// Reads only where the pieces are. That is enough for a look, but not for an undo.
    pub fn open_unverified(record: &Record) -> Result<Self, UndoError> {
        let (pieces, file) = record.pieces()?;
        let target = &record.header.target;
        let mut saved = Self {
            record: record.clone(),
            plan: Plan::in_place(target.start..target.end.min(record.header.old_bytes)),
            ranges: pieces.iter().map(|run| run.at.clone()).collect(),
            pieces,
            file: Mutex::new(file),
        };
        saved.plan = match record.header.kind() {
            JobKind::Repair => saved.plan_in_place(),
            _ => saved.plan_from_blank().map_err(|error| saved.failed(error))?,
        };
        Ok(saved)
    }

    /// A repair's record holds too little to build the volume again, so the volume is never unformatted.
    fn plan_in_place(&self) -> Plan {
        let mut plan = Plan::in_place(self.plan.target.clone());
        let head = plan.head();
        for range in [head.end..u64::MAX, 0..head.end] {
            plan.add(Phase::uninterruptible(Stage::Restoring, self.pieces_in(range).collect()));
        }
        plan
    }

    fn plan_from_blank(&self) -> io::Result<Plan> {
        let area = self.plan.target.clone();
        // Bad sectors are not in the record, and must not be touched now either.
        let mut plan = Plan::unformatting_around(area.clone(), self.ranges.gaps(&area).collect());
        let head = plan.head();
        // For a partition, what lies outside it are the two table copies: one at a time.
        let after = if area.start > 0 { area.end } else { u64::MAX };
        for range in [head.end..after, after..u64::MAX, 0..head.start] {
            plan.add_phase(Stage::Restoring, self.pieces_in(range).collect());
        }
        // One write for the head: in pieces, its signatures would be back before what they vouch for.
        let mut head_bytes = vec![0; (head.end - head.start) as usize];
        self.copy_into(head.start, &mut head_bytes)?;
        plan.add(Phase::revealing(Stage::Restoring, vec![Run::bytes(head.start, head_bytes)]));
        Ok(plan)
    }

    fn pieces_in(&self, range: Range<u64>) -> impl Iterator<Item = Run> {
        let first = self.pieces.partition_point(|run| run.at.end <= range.start);
        self.pieces[first..]
            .iter()
            .take_while(move |run| run.at.start < range.end)
            .filter_map(move |run| run.part(&range))
    }

    /// Puts what the record holds of the bytes from `offset` on into `out`, and leaves the rest of `out` alone.
    pub fn copy_into(&self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        for run in self.pieces_in(offset..offset + out.len() as u64) {
            let part = &mut out[(run.at.start - offset) as usize..(run.at.end - offset) as usize];
            match run.content {
                Content::Source { offset } => self.read_file(offset, part)?,
                _ => part.fill(0),
            }
        }
        Ok(())
    }

    fn read_file(&self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(offset))?;
        file.read_exact(out)
    }

    /// The source of the plan.
    pub fn fetch(&self, offset: u64, out: &mut [u8]) -> Result<(), Cause> {
        Ok(self.read_file(offset, out).map_err(|error| self.failed(error))?)
    }

    fn failed(&self, error: io::Error) -> UndoError {
        UndoError::Store(self.record.path.clone(), error)
    }

    /// The medium as an undo would leave it.
    pub fn old_view<'a>(&'a self, device: &'a mut dyn Device) -> Overlay<'a> {
        Overlay::new(device, self).resized(self.record.header.old_bytes)
    }

    /// Whether the medium holds all of these bytes already.
    pub fn are_on(&self, device: &mut dyn Device) -> bool {
        let fetch = &mut |offset: u64, out: &mut [u8]| self.fetch(offset, out);
        device.size_bytes() == self.record.header.old_bytes
            && Runner::new(&self.plan, device, Some(fetch), &mut Monitor::silent()).verify().is_ok()
    }
}
