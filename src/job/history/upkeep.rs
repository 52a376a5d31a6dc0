//! Keeps a card's records true when something happens that they cannot show by themselves.

use super::Sameness;
use super::entries::History;
use super::last_job::{EarlierJob, LastJob, explains_card};
use crate::device::{Device, Overlay, Patches};
use crate::job::undo::since::{self, Shows};
use crate::job::undo::{JobKind, JobState, LaterJob, Record, UndoError};
use crate::plan::Plan;
use crate::units::printable_path;
use crate::words::{plural, tr};
use rangemap::RangeSet;

impl History<'_> {
    /// Before a job that keeps no record: the card's last record must not pass for that job's.
    pub fn note_job_without_record(
        &self,
        device: &mut dyn Device,
        kind: JobKind,
        plan: &Plan,
    ) -> Result<(), UndoError> {
        if !self.records.iter().any(|record| self.covers(record)) {
            return Ok(());
        }
        let later_job = LaterJob { kind, started_ms: jiff::Timestamp::now().as_millisecond() };
        for job in self.last_jobs(None, device).unwrap_or_default() {
            let record = &job.saved.record;
            if !explains_card(record, &job.fit) && !matches!(since::has_serial(&record.header, device), Ok(true)) {
                continue;
            }
            // If this job is interrupted, the blank card may fit an earlier record best.
            let is_sure = |earlier: &&EarlierJob| {
                earlier.sameness == Sameness::Proven && earlier.record.state == JobState::Finished
            };
            let earlier = job.earlier.iter().take_while(is_sure).map(|earlier| &earlier.record);
            for record in std::iter::once(record).chain(earlier) {
                record.change_notes(|notes| {
                    notes.later_job = Some(later_job);
                    notes.add_writes(&plan.overwritten());
                })?;
            }
        }
        Ok(())
    }

    /// Before a restore: if it brings another card's volume to this one, that volume's serial number is unique no more.
    pub fn note_copy(&self, device: &mut dyn Device, restore: &dyn Patches) -> Result<(), UndoError> {
        let mut copied: Vec<&Record> = Vec::new();
        for record in self.records.iter().filter(|record| record.header.is_serial_random && !record.notes.is_copied) {
            if matches!(since::has_serial(&record.header, &mut Overlay::new(device, restore)), Ok(true)) {
                copied.push(record);
            }
        }
        if copied.is_empty() {
            return Ok(());
        }
        let own = self.proven_records(device);
        for record in copied {
            if !own.iter().any(|own| own.path == record.path) {
                record.change_notes(|notes| notes.is_copied = true)?;
            }
        }
        Ok(())
    }

    /// The records that are proven to be of this card, newest first.
    fn proven_records(&self, device: &mut dyn Device) -> Vec<Record> {
        let Some(job) = self.last_job(device) else { return Vec::new() };
        if job.sameness != Sameness::Proven {
            return Vec::new();
        }
        let earlier = job.earlier.into_iter().take_while(|earlier| earlier.sameness == Sameness::Proven);
        std::iter::once(job.saved.record).chain(earlier.map(|earlier| earlier.record)).collect()
    }

    /// Before an erase: deletes the records that hold this card's old data. Gives a warning about any that may.
    pub fn forget(&self, device: &mut dyn Device) -> Result<Option<String>, UndoError> {
        let area = self.target.old_area();
        let overlaps = |record: &Record| record.header.target.start < area.end && area.start < record.header.target.end;
        if !self.records.iter().any(overlaps) && self.unreadable.is_empty() {
            return Ok(None);
        }
        let mut own = self.proven_records(device);
        if own.is_empty() {
            // The header alone can prove the card, even if the rest of the record is damaged.
            for record in self.records.iter().filter(|record| self.is_serial_unique(record)) {
                if matches!(since::has_serial(&record.header, device), Ok(true)) {
                    own.push(record.clone());
                }
            }
        }
        let mut kept = self.unreadable.len() as u64;
        for record in self.records.iter().filter(|record| overlaps(record)) {
            if own.iter().any(|own| own.path == record.path) {
                record.delete()?;
            } else {
                kept += 1;
            }
        }
        Ok((kept > 0)
            .then(|| tr!("undo-others-kept", count = plural(kept), folder = printable_path(&self.store.folder))))
    }

    /// An undo removes the only trace of later writes, which a repeat of it and the next undo must know of.
    pub fn note_writes_before_undo(&self, job: &LastJob, device: &mut dyn Device) -> Result<(), UndoError> {
        let own = &job.fit.overwritten | &job.fit.spoilt_evidence;
        if !own.is_empty() && job.fit.shows != Shows::OldContents {
            job.saved.record.change_notes(|notes| notes.add_writes(&own))?;
        }
        self.pass_writes_on(job, &job.fit.overwritten, device)
    }

    /// Tells the records of the jobs that were last before `job` that these bytes no longer hold their old data.
    pub fn pass_writes_on(
        &self,
        job: &LastJob,
        writes: &RangeSet<u64>,
        device: &mut dyn Device,
    ) -> Result<(), UndoError> {
        if writes.is_empty() {
            return Ok(());
        }
        for record in self.records.iter().filter(|record| record.path < job.saved.record.path) {
            let is_next = job.earlier.first().is_some_and(|next| next.record.path == record.path);
            if is_next || matches!(since::has_serial(&record.header, &mut job.saved.old_view(device)), Ok(true)) {
                record.change_notes(|notes| notes.add_writes(writes))?;
            }
        }
        Ok(())
    }
}
