//! The stored entries that name a medium's reader or file.

use crate::device::Device;
use crate::job::kept::Kept;
use crate::job::target::Target;
use crate::job::undo::{InterruptedTest, JobState, MediumId, Record, Store, UndoError};
use std::path::{Path, PathBuf};

pub struct History<'a> {
    pub(super) target: &'a Target,
    pub(super) store: &'a Store,
    pub(super) medium: MediumId,
    /// Newest first. They may be of any card that was in this reader.
    pub(super) records: Vec<Record>,
    /// The files of records whose header cannot be read, and that may be of this medium. Newest first.
    pub(super) unreadable: Vec<PathBuf>,
}

impl<'a> History<'a> {
    /// Reads the store, but not the medium.
    pub fn of(target: &'a Target, store: &'a Store) -> Self {
        let medium = MediumId::of(target);
        let mut records = Vec::new();
        let mut unreadable = Vec::new();
        for (path, record) in store.records() {
            match record {
                Ok(record) if record.names(&medium) => records.push(record),
                Err(_) if Store::may_name(&path, &medium) => unreadable.push(path),
                _ => {}
            }
        }
        Self { target, store, medium, records, unreadable }
    }

    /// Fails unless some record may be the target's.
    pub fn check_any_record(&self) -> Result<(), UndoError> {
        if self.records.iter().any(|record| record.may_be_for(self.target)) {
            return Ok(());
        }
        match self.unreadable.first() {
            Some(path) => Err(why_unreadable(path)),
            None if self.records.iter().any(|record| self.covers(record)) => Err(UndoError::NotThisPartition),
            None => Err(UndoError::NoRecord(self.target.path().to_owned())),
        }
    }

    pub fn newest_record(&self) -> Option<&Path> {
        self.records.first().map(|record| record.path.as_path())
    }

    /// Whether a record is of a medium of this size, and of bytes within the target.
    pub(super) fn covers(&self, record: &Record) -> bool {
        let area = self.target.old_area();
        let saved = &record.header.target;
        record.has_size_of(&self.medium) && saved.start < area.end && area.start < saved.end
    }

    /// The saved images of formats in this reader that kept the files and did not finish. Oldest first.
    pub fn saved_images(&self) -> Vec<Kept> {
        let mut all = Kept::all_in(&self.store.saved_images);
        all.retain(|kept| kept.may_be_for(self.target));
        all
    }

    /// A quick test of this card that did not finish. With `chosen`, only that record is looked at.
    pub fn interrupted_test(
        &self,
        chosen: Option<&Path>,
        device: &mut dyn Device,
    ) -> Result<Option<InterruptedTest>, UndoError> {
        let mut possible = None;
        for record in &self.records {
            if !self.covers(record) || record.state == JobState::Running || !is_chosen(record, chosen) {
                continue;
            }
            match InterruptedTest::find(record, device)? {
                Some(test) if test.is_proven => return Ok(Some(test)),
                test => possible = possible.or(test),
            }
        }
        Ok(possible)
    }
}

pub(super) fn is_chosen(record: &Record, chosen: Option<&Path>) -> bool {
    chosen.is_none_or(|chosen| chosen.file_name() == record.path.file_name())
}

pub(super) fn why_unreadable(path: &Path) -> UndoError {
    Record::open(path).err().unwrap_or_else(|| UndoError::Damaged(path.to_owned()))
}
