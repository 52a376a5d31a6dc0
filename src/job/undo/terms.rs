//! What a job will do about undo. It is settled before the question, and then kept to.

use super::MAX_RECORD_BYTES;
use super::error::{NoRecord, UndoError};
use super::header::WITNESS_BYTES;
use super::record::Record;
use super::save::saved_ranges;
use super::store::Store;
use super::usage::total_bytes;
use crate::device::{CHUNK_BYTES, Device, ImageFile, is_zero};
use crate::job::target::Target;
use crate::plan::Plan;
use rangemap::RangeSet;
use std::io;

#[derive(Debug, Clone)]
enum Keeps {
    /// A new record of at most this many bytes of data.
    NewRecord(u64),
    /// The record of an interrupted job, which this job finishes.
    OldRecord(Box<Record>),
    Nothing(NoRecord),
}

#[derive(Debug, Clone)]
pub struct UndoTerms {
    store: Option<Store>,
    keeps: Keeps,
    /// The job deletes the saved image that its files come from, so an undo would lose them.
    pub holds_only_copy: bool,
}

impl UndoTerms {
    /// A record, if the plan destroys anything and there is room to save that.
    pub fn new(store: Option<&Store>, target: &Target, plan: &Plan) -> Self {
        Self::beside(0, store, target, plan)
    }

    /// Likewise, for a job that first stores `other_bytes` on the same disk.
    pub fn beside(other_bytes: u64, store: Option<&Store>, target: &Target, plan: &Plan) -> Self {
        if is_empty(target) {
            return Self::without_record(store, NoRecord::NothingToSave);
        }
        let Some(store) = store else { return Self::none() };
        let keeps = match bytes_to_save(other_bytes, store, target, plan) {
            Ok(bytes) => Keeps::NewRecord(bytes),
            Err(reason) => Keeps::Nothing(reason),
        };
        let record_bytes = if let Keeps::NewRecord(bytes) = keeps { bytes } else { 0 };
        store.promise(other_bytes.saturating_add(record_bytes));
        Self { store: Some(store.clone()), keeps, holds_only_copy: false }
    }

    /// No record, and the card's older records are deleted.
    pub fn erasing(store: Option<&Store>, target: &Target) -> Self {
        Self::without_record(store, if is_empty(target) { NoRecord::NothingToSave } else { NoRecord::Erasing })
    }

    /// For a job that writes nothing but what `record` has saved.
    pub fn continuing(store: Option<&Store>, record: Record) -> Self {
        Self { store: store.cloned(), keeps: Keeps::OldRecord(Box::new(record)), holds_only_copy: false }
    }

    pub fn without_record(store: Option<&Store>, reason: NoRecord) -> Self {
        Self { store: store.cloned(), keeps: Keeps::Nothing(reason), holds_only_copy: false }
    }

    /// The job has nothing to do with any card's history.
    pub fn none() -> Self {
        Self::without_record(None, NoRecord::TurnedOff)
    }

    pub fn store(&self) -> Option<&Store> {
        self.store.as_ref()
    }

    pub fn no_record(&self) -> Option<NoRecord> {
        self.outlook().err()
    }

    /// Whether the job can be undone, or why not.
    pub fn outlook(&self) -> Result<(), NoRecord> {
        if let Keeps::Nothing(reason) = self.keeps { Err(reason) } else { Ok(()) }
    }

    pub fn continued_record(&self) -> Option<&Record> {
        if let Keeps::OldRecord(record) = &self.keeps { Some(record) } else { None }
    }

    /// Refuses a job that was promised an undo record, if the room for it has gone since.
    pub fn check_promise(&self) -> Result<(), UndoError> {
        match (&self.keeps, &self.store) {
            (Keeps::NewRecord(bytes), Some(store)) if store.without_promises().check_room(*bytes, 0).is_err() => {
                Err(UndoError::RoomGone(store.folder.clone()))
            }
            _ => Ok(()),
        }
    }
}

fn is_empty(target: &Target) -> bool {
    !target.exists() || target.old_image().is_some_and(|image| image.bytes == 0)
}

/// The most data that a record will hold, if that is sure to fit. A drive is not looked at, so all of its bytes count.
fn bytes_to_save(other_bytes: u64, store: &Store, target: &Target, plan: &Plan) -> Result<u64, NoRecord> {
    let ranges = saved_ranges(target, plan);
    let allocated_bytes = target.old_image().map_or(u64::MAX, |image| image.allocated_bytes);
    let most_bytes = total_bytes(&ranges).min(allocated_bytes);
    let Err(reason) = store.check_room(most_bytes, other_bytes) else { return Ok(most_bytes) };
    // Zeros take no room, so an image may fit after all.
    if store.is_on
        && let Some(image) = target.old_image()
        && let Ok(mut file) = ImageFile::open_to_read(&image.path)
        && let Ok(bytes) = bytes_but_zeros(&mut file, &ranges)
        && store.check_room(bytes, other_bytes).is_ok()
    {
        return Ok(bytes);
    }
    Err(reason)
}

/// Stops counting once past the limit.
fn bytes_but_zeros(device: &mut dyn Device, ranges: &RangeSet<u64>) -> io::Result<u64> {
    let mut count = 0;
    for mut range in ranges.iter().cloned() {
        while count <= MAX_RECORD_BYTES {
            range.start += device.hole_at(range.start);
            let bytes = device.read_up_to(range.start, CHUNK_BYTES.min(range.end.saturating_sub(range.start)))?;
            if bytes.is_empty() {
                break;
            }
            count +=
                WITNESS_BYTES * bytes.chunks(WITNESS_BYTES as usize).filter(|block| !is_zero(block)).count() as u64;
            range.start += bytes.len() as u64;
        }
    }
    Ok(count)
}
