//! The folder of records: private, and limited in size, count and age.

use super::error::{NoRecord, UndoError};
use super::header::{Header, MediumId};
use super::record::{self, MARK_EXTENSION, MEDIUM_TAG, NOTES_EXTENSION, Record, SEQUEL_EXTENSION, delete};
use super::running::RunningRecord;
use super::{MAX_AGE_DAYS, MAX_RECORD_BYTES, MAX_RECORDS, MAX_TOTAL_BYTES};
use crate::device::{self, PendingFile, RunningLock};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
const BATCH_MARK: &str = "-batch-";
const EXTENSION: &str = "undo";
/// Of the records that older versions were killed while saving.
const ABANDONED_EXTENSION: &str = "part";

/// Jobs side by side must not take the same number.
static NUMBERING: Mutex<()> = Mutex::new(());

#[derive(Debug, Clone)]
pub struct Store {
    pub folder: PathBuf,
    /// Where a card is saved while its files are being kept. Nothing in there is ever pruned.
    pub saved_images: PathBuf,
    /// While off, no new record is made; the old ones can still be used and deleted.
    pub is_on: bool,
    /// Marks the new records as those of one batch, which counts as one record and is kept or deleted whole.
    batch: Option<u32>,
    /// The room that the jobs of a batch have been promised, none of which has begun.
    promised_bytes: Option<Arc<AtomicU64>>,
}

/// Stands in a record's name, so that even one with a damaged header is not taken for another medium's.
fn name_checksums(medium: &MediumId) -> [String; 2] {
    [&medium.place, &medium.mark].map(|name| format!("{:08x}", crc32fast::hash(name.as_bytes())))
}

impl Store {
    pub fn new(folder: PathBuf, saved_images: PathBuf, is_on: bool) -> Self {
        Self { folder, saved_images, is_on, batch: None, promised_bytes: None }
    }

    /// The same store for the jobs of a new batch.
    pub fn for_batch(&self) -> Self {
        let batch = jiff::Timestamp::now().subsec_nanosecond().unsigned_abs() ^ std::process::id();
        Self { batch: Some(batch), promised_bytes: Some(Arc::default()), ..self.clone() }
    }

    /// The same store for a job that begins at once, and so can go by the room that is free now.
    pub fn without_promises(&self) -> Self {
        Self { promised_bytes: None, ..self.clone() }
    }

    pub(super) fn promise(&self, bytes: u64) {
        if let Some(promised) = &self.promised_bytes {
            promised.fetch_add(bytes, Ordering::Relaxed);
        }
    }

    /// Whether the record at `path` may be of this medium, going by the name of its file.
    pub fn may_name(path: &Path, medium: &MediumId) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let Some((_, tag)) = name.split_once(MEDIUM_TAG) else { return true };
        let [place, mark] = name_checksums(medium);
        let same_place = tag.starts_with(&place);
        let same_mark = tag.get(place.len()..).is_some_and(|rest| rest.starts_with(&mark));
        if medium.is_image { same_place || same_mark } else { same_place && same_mark }
    }

    fn files(&self, extension: &str) -> Vec<PathBuf> {
        let paths = fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut paths: Vec<PathBuf> =
            paths.filter(|path| path.extension().is_some_and(|own| own == extension) && path.is_file()).collect();
        // Names start with a number that grows with each record.
        paths.sort_by(|one, other| other.cmp(one));
        paths
    }

    /// Every record, newest first, or why it cannot be read.
    pub fn records(&self) -> Vec<(PathBuf, Result<Record, UndoError>)> {
        self.files(EXTENSION).into_iter().map(|path| (path.clone(), Record::open(&path))).collect()
    }

    /// The records of quick tests that were interrupted.
    pub fn interrupted_tests(&self) -> Vec<Record> {
        let paths = self.files(SEQUEL_EXTENSION).into_iter().map(|sequel| sequel.with_extension(EXTENSION));
        paths.filter_map(|path| Record::open(&path).ok()).filter(|record| record.reminder().is_some()).collect()
    }

    /// A quick look, which spares most jobs the reading of any record.
    pub fn may_hold_unfinished(&self) -> bool {
        let has_saved_image = fs::read_dir(&self.saved_images).is_ok_and(|mut files| files.next().is_some());
        has_saved_image || !self.files(MARK_EXTENSION).is_empty() || !self.files(SEQUEL_EXTENSION).is_empty()
    }

    #[cfg(feature = "gui")]
    pub fn delete(&self, path: &Path) -> Result<(), UndoError> {
        delete(path)
    }

    /// Whether a record of `saved_bytes` fits, once `other_bytes` have been stored on the same disk.
    pub fn check_room(&self, saved_bytes: u64, other_bytes: u64) -> Result<(), NoRecord> {
        let needed = record::room_for(saved_bytes);
        let promised = self.promised_bytes.as_ref().map_or(0, |promised| promised.load(Ordering::Relaxed));
        let free =
            device::free_bytes(&self.folder).map(|free| free.saturating_sub(other_bytes).saturating_sub(promised));
        match free {
            _ if !self.is_on => Err(NoRecord::TurnedOff),
            _ if needed > MAX_RECORD_BYTES => Err(NoRecord::TooBig(needed)),
            Some(free) if free < needed => Err(NoRecord::NoSpace { needed, free }),
            _ => Ok(()),
        }
    }

    /// Deletes what is past the limits, oldest first, and what killed jobs left. It spares whatever a job is using.
    pub fn prune(&self) -> Result<(), UndoError> {
        let age = |path: &Path| fs::metadata(path).and_then(|metadata| metadata.modified()).ok()?.elapsed().ok();
        let groups = self.groups();
        let newest_batch = groups.iter().position(|group| batch_of(&group[0]).is_some());
        let mut total_bytes = 0;
        for (index, group) in groups.iter().enumerate() {
            // The newest batch may still be running, whatever its size.
            let is_spared = newest_batch == Some(index);
            if !is_spared {
                total_bytes +=
                    group.iter().filter_map(|path| fs::metadata(path).ok()).map(|file| file.len()).sum::<u64>();
            }
            let is_past_limits = index >= MAX_RECORDS
                || (total_bytes > MAX_TOTAL_BYTES && !is_spared)
                || age(&group[0]) > Some(DAY * MAX_AGE_DAYS as u32);
            if is_past_limits && !group.iter().any(|path| RunningLock::is_held(&record::mark_of(path))) {
                group.iter().try_for_each(|path| delete(path))?;
            }
        }
        self.delete_leftovers()
    }

    /// The records that the limits apply to, newest first. Those of one batch form one group.
    fn groups(&self) -> Vec<Vec<PathBuf>> {
        let mut groups: Vec<Vec<PathBuf>> = Vec::new();
        // A quick test's record may be the only copy of data that is still in use.
        let is_needed = |path: &Path| {
            record::sequel_of(path).exists() && !Record::open(path).is_ok_and(|record| record.notes.is_set_aside)
        };
        for path in self.files(EXTENSION).into_iter().filter(|path| !is_needed(path)) {
            let batch = batch_of(&path);
            match groups.iter_mut().find(|group| batch.is_some() && batch_of(&group[0]) == batch) {
                Some(group) => group.push(path),
                None => groups.push(vec![path]),
            }
        }
        groups
    }

    fn delete_leftovers(&self) -> Result<(), UndoError> {
        PendingFile::clear_stale(&self.folder);
        let mut leftovers = self.files(MARK_EXTENSION);
        leftovers.extend(self.files(SEQUEL_EXTENSION));
        leftovers.extend(self.files(NOTES_EXTENSION));
        leftovers.extend(self.files(ABANDONED_EXTENSION).into_iter().filter(|path| !PendingFile::is_pending(path)));
        for path in leftovers {
            // The lock is asked first: a job that lets go of it has named its record by then.
            let is_in_use = RunningLock::is_held(&path) || RunningLock::is_held(&record::mark_of(&path));
            if !is_in_use && !path.with_extension(EXTENSION).exists() {
                delete(&path)?;
            }
        }
        Ok(())
    }

    /// A file that only its owner can read, and that is gone when dropped unless it is kept.
    pub(super) fn begin(&self) -> io::Result<PendingFile> {
        device::create_private_folder(&self.folder)?;
        PendingFile::create_private_in(&self.folder)
    }

    /// Makes a finished record durable under its name, and marks its job as running.
    pub(super) fn keep(&self, file: PendingFile, header: &Header) -> io::Result<RunningRecord> {
        let running = self.take_name(header)?;
        if let Err(error) = file.publish(&running.path, false) {
            running.withdraw();
            return Err(error.into());
        }
        Ok(running)
    }

    fn take_name(&self, header: &Header) -> io::Result<RunningRecord> {
        let _alone = NUMBERING.lock().unwrap_or_else(PoisonError::into_inner);
        let number_of = |path: &PathBuf| path.file_name()?.to_str()?.split('-').next()?.parse::<i64>().ok();
        // Newer must sort as newer even if the clock was set back.
        let mut number = header.created_ms;
        for older in [self.files(EXTENSION), self.files(MARK_EXTENSION)].iter().flatten().filter_map(number_of) {
            number = number.max(older.saturating_add(1));
        }
        let medium = name_checksums(&header.medium).concat();
        let batch = self.batch.map(|batch| format!("{BATCH_MARK}{batch:08x}")).unwrap_or_default();
        let name = format!("{number:015}-{}{MEDIUM_TAG}{medium}{batch}.{EXTENSION}", std::process::id());
        RunningRecord::begin(self.folder.join(name))
    }
}

fn batch_of(path: &Path) -> Option<String> {
    Some(path.file_name()?.to_str()?.split_once(BATCH_MARK)?.1.to_owned())
}
