//! Finds the last job on a card, and the jobs before it.
//!
//! Several records can fit one card: a restore brings back an older job's volume, and a repair keeps it. But each
//! record also shows the card as it was before its job. If an older job's volume is there in that view, the older job
//! came earlier on the same card, and is not the last. What this order does not settle is settled by the old data
//! that the jobs left alone, or else by the user.

use super::Sameness;
use super::entries::{History, is_chosen, why_unreadable};
use crate::device::Device;
use crate::job::failure::Cause;
use crate::job::undo::evidence::Evidence;
use crate::job::undo::since::{self, Fit, Shows};
use crate::job::undo::{JobKind, JobState, Record, SavedBytes, UndoError, usage};
use std::io;
use std::path::Path;

/// A record that may be of the card's last job.
pub struct LastJob {
    pub saved: SavedBytes,
    pub fit: Fit,
    pub sameness: Sameness,
    /// The jobs before it on the same card, newest first.
    pub earlier: Vec<EarlierJob>,
    /// The evidence leaves no room for an earlier job to be the last.
    outranks_earlier: bool,
}

pub struct EarlierJob {
    pub record: Record,
    /// Whether it was on the same card as the job after it.
    pub sameness: Sameness,
}

impl LastJob {
    /// Its own record, and then those of the earlier jobs.
    pub fn records(&self) -> impl Iterator<Item = &Record> {
        std::iter::once(&self.saved.record).chain(self.earlier.iter().map(|earlier| &earlier.record))
    }

    /// Whether `record` is of an earlier job that cannot be the last.
    fn outranks(&self, record: &Record) -> bool {
        if self.took_up(record) {
            return true;
        }
        // Any blank card looks like what an interrupted job left, and a repair's record shows too little of its card.
        let is_repair = self.saved.record.header.kind() == JobKind::Repair;
        let is_weak = self.fit.shows == Shows::SomethingElse && (is_repair || record.state == JobState::Interrupted);
        self.outranks_earlier && !is_weak && self.came_after(record)
    }

    /// Whether this is the format of `record`, which was interrupted, and then finished with a record of its own.
    fn took_up(&self, record: &Record) -> bool {
        let own = &self.saved.record;
        self.fit.shows == Shows::Result
            && (own.state, record.state) == (JobState::Finished, JobState::Interrupted)
            && (own.header.kind(), record.header.kind()) == (JobKind::Format, JobKind::Format)
            && own.header.is_serial_random
            && own.header.serial == record.header.serial
    }

    fn came_after(&self, record: &Record) -> bool {
        self.earlier.iter().any(|earlier| earlier.record.path == record.path)
    }
}

/// How well a record fits. Less is better, and the first field weighs most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    holds_something_else: bool,
    differing_blocks: usize,
    /// The card is blank, and yet the job is not known to have been interrupted.
    is_blank_unexplained: bool,
    has_later_job: bool,
    has_changes: bool,
    lost_marks: usize,
}

impl Rank {
    /// A restored or repaired volume can be a perfect copy of another card's, so only among formats does a closer
    /// likeness of the volume count.
    fn of(job: &LastJob, are_all_formats: bool) -> Self {
        let record = &job.saved.record;
        Self {
            holds_something_else: job.fit.shows == Shows::SomethingElse,
            differing_blocks: job.fit.evidence.differing,
            is_blank_unexplained: job.fit.shows == Shows::BlankStart && record.state != JobState::Interrupted,
            has_later_job: record.notes.later_job.is_some(),
            has_changes: are_all_formats && !job.fit.changes.is_empty(),
            lost_marks: if are_all_formats { job.fit.lost_marks } else { 0 },
        }
    }
}

fn unreadable(error: io::Error) -> Cause {
    Cause::Read(0, error)
}

impl History<'_> {
    /// The card's last job; or several, newest first, if its bytes cannot tell them apart. Never none.
    /// With `chosen`, only that record is considered.
    pub fn last_jobs(&self, chosen: Option<&Path>, device: &mut dyn Device) -> Result<Vec<LastJob>, Cause> {
        let mut fitting: Vec<LastJob> = Vec::new();
        let mut damaged: Vec<(&Path, UndoError)> = Vec::new();
        let mut unusable = None;
        for (index, record) in self.records.iter().enumerate() {
            let is_outranked = fitting.iter().any(|job| job.outranks(record));
            if record.header.quick_test.is_some() || !self.covers(record) || !is_chosen(record, chosen) || is_outranked
            {
                continue;
            }
            let shows = since::has_serial(&record.header, device).map_err(unreadable)?
                || since::has_blank_start(&record.header, device).map_err(unreadable)?;
            if !shows && fitting.iter().any(|job| job.fit.shows != Shows::SomethingElse) {
                continue;
            }
            match SavedBytes::open(record) {
                Ok(saved) => fitting.extend(self.compare(index, saved, device).map_err(unreadable)?),
                Err(error) if shows => damaged.push((&record.path, error)),
                Err(error) => unusable = unusable.or(Some(error)),
            }
        }
        if chosen.is_none() {
            damaged.extend(self.unreadable.iter().map(|path| (path.as_path(), why_unreadable(path))));
        }

        let best = best_of(fitting);
        // An older record must never stand in for a damaged one.
        for (path, error) in damaged {
            if best.iter().all(|job| job.saved.record.path.as_path() < path) {
                return Err(error.into());
            }
        }
        if best.is_empty() {
            return Err(unusable.unwrap_or(UndoError::OtherMedium).into());
        }
        Ok(best)
    }

    /// The card's last job, if there is exactly one.
    pub fn last_job(&self, device: &mut dyn Device) -> Option<LastJob> {
        let [job] = self.last_jobs(None, device).ok()?.try_into().ok()?;
        Some(job)
    }

    fn compare(&self, index: usize, saved: SavedBytes, device: &mut dyn Device) -> io::Result<Option<LastJob>> {
        let record = &saved.record;
        let is_serial_unique = self.is_serial_unique(record);
        let Some(fit) = since::compare(&saved, &self.medium, is_serial_unique, device)? else { return Ok(None) };
        let is_named_by_serial = fit.shows == Shows::Result && is_serial_unique;
        let is_uncontradicted = fit.evidence.differing == 0;
        let is_same_file = self.is_same_file(record);
        let is_proven = if explains_card(record, &fit) {
            let is_repaired_volume = fit.shows == Shows::Result && record.header.kind() == JobKind::Repair;
            is_named_by_serial
                || (is_uncontradicted && (fit.evidence.vouching > 0 || is_repaired_volume))
                || (is_same_file && !fit.evidence.is_against())
        } else {
            // Cards from one master share their old data, so that proves only a file to be the same.
            is_same_file && is_uncontradicted && fit.evidence.vouching > 0
        };

        let mut earlier = Vec::new();
        self.add_earlier_jobs(index, &mut saved.old_view(device), &mut earlier);
        Ok(Some(LastJob {
            sameness: if is_proven { Sameness::Proven } else { Sameness::Possible },
            outranks_earlier: is_named_by_serial || is_uncontradicted,
            saved,
            fit,
            earlier,
        }))
    }

    fn is_same_file(&self, record: &Record) -> bool {
        self.medium.is_image && !self.medium.mark.is_empty() && record.header.medium.mark == self.medium.mark
    }

    /// Whether the job drew its serial number at random, and no restore is known to have taken that to another card.
    pub(super) fn is_serial_unique(&self, record: &Record) -> bool {
        let restores_it =
            |other: &Record| other.header.kind() == JobKind::Restore && other.header.serial == record.header.serial;
        record.header.is_serial_random && !record.notes.is_copied && !self.records.iter().any(restores_it)
    }

    /// `before` is the card as the job of the record at `index` found it.
    fn add_earlier_jobs(&self, index: usize, before: &mut dyn Device, earlier: &mut Vec<EarlierJob>) {
        let later_kind = self.records[index].header.kind();
        for (older_index, older) in self.records.iter().enumerate().skip(index + 1) {
            if older.header.quick_test.is_some() || !matches!(leaves(older, later_kind, before), Ok(true)) {
                continue;
            }
            let Ok(evidence) = witnesses_in(older, before) else { continue };
            let is_serial_unique = self.is_serial_unique(older) && older.state != JobState::Interrupted;
            if evidence.is_against() && !is_serial_unique {
                continue;
            }
            let is_proven = is_serial_unique || evidence.vouching > 0 || self.medium.is_image;
            let sameness = if is_proven { Sameness::Proven } else { Sameness::Possible };
            earlier.push(EarlierJob { record: older.clone(), sameness });
            if let Ok(saved) = SavedBytes::open_unverified(older) {
                self.add_earlier_jobs(older_index, &mut saved.old_view(before), earlier);
            }
            return;
        }
    }
}

/// Whether the card is as it is because of this record's job.
pub(super) fn explains_card(record: &Record, fit: &Fit) -> bool {
    match fit.shows {
        Shows::Result => true,
        Shows::BlankStart | Shows::OldContents => record.state != JobState::Finished,
        Shows::SomethingElse => false,
    }
}

/// Whether `card` is as the record's job can have left it, for a later job of `later_kind` to find.
fn leaves(record: &Record, later_kind: JobKind, card: &mut dyn Device) -> io::Result<bool> {
    let header = &record.header;
    if !since::has_serial(header, card)? {
        if record.state != JobState::Interrupted {
            return Ok(false);
        }
        let never_wrote = |card| SavedBytes::open_unverified(record).is_ok_and(|saved| saved.are_on(card));
        // A repair needs a volume, so it does not follow a job that left none.
        let is_left_blank = later_kind != JobKind::Repair && since::has_blank_start(header, card)?;
        return Ok(is_left_blank || never_wrote(card));
    }
    // A script that gives every card one serial number also finds that number on every card.
    if header.kind() == JobKind::Format && !header.is_serial_random && later_kind == JobKind::Format {
        for mark in &header.marks {
            if !mark.is_on(card)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// What the record's sampled blocks say about `card`. Its volumes are read only if some blocks differ.
fn witnesses_in(record: &Record, card: &mut dyn Device) -> io::Result<Evidence> {
    let header = &record.header;
    let mut written = record.notes.writes();
    let mut evidence = Evidence::default();
    evidence.add_witnesses(&header.witnesses, &written, card)?;
    if evidence.differing > 0 {
        let volumes = usage::volumes_in(card, &header.target, Some(header.sector_bytes));
        written.extend(volumes.readable.iter().flat_map(usage::written));
        evidence = Evidence::default();
        evidence.add_witnesses(&header.witnesses, &written, card)?;
    }
    Ok(evidence)
}

/// Keeps the jobs of the best rank, and any job that seems to have come after one of those.
fn best_of(mut fitting: Vec<LastJob>) -> Vec<LastJob> {
    let are_all_formats = fitting.iter().all(|job| job.saved.record.header.kind() == JobKind::Format);
    let best_rank = fitting.iter().map(|job| Rank::of(job, are_all_formats)).min();
    let mut best: Vec<Record> = Vec::new();
    for job in &fitting {
        if Some(Rank::of(job, are_all_formats)) == best_rank {
            best.push(job.saved.record.clone());
        }
    }
    fitting.retain(|job| best.iter().any(|record| record.path == job.saved.record.path || job.came_after(record)));
    fitting
}
