//! A saved card that may be the only copy of its files.

use super::error::KeepError;
use super::note::{self, JobNote, Note};
use crate::device::{self, AccessError, Device, Drive, ImageFile, RunningLock};
use crate::job::checksum::SparseChecksum;
use crate::job::failure::{Cause, Failure};
use crate::job::progress::Monitor;
use crate::job::report::Report;
use crate::job::target::Target;
use crate::job::undo::Record;
use crate::plan::Stage;
use crate::units::{printable, printable_path};
use crate::words::tr;
use std::fs::{self, File};
use std::io;
use std::ops::{ControlFlow, Range};
use std::path::{Path, PathBuf};

/// The image's checksum skips blank blocks of this size, which divides every offset that is saved.
pub(super) const CHECKSUM_BLOCK_BYTES: u64 = 512;

#[derive(Debug, Clone)]
pub struct Kept {
    pub image: PathBuf,
    /// `None` if it cannot be read.
    pub(super) note: Option<Note>,
}

impl Kept {
    /// What unfinished jobs have left, oldest first. An image counts even if its note is damaged.
    pub fn all_in(folder: &Path) -> Vec<Self> {
        let files = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut images: Vec<PathBuf> = files.map(|file| file.path().with_extension("img")).collect();
        images.sort();
        images.dedup();
        let mut all = Vec::new();
        for image in images {
            let note_path = note::path_beside(&image);
            if RunningLock::is_held(&note_path) {
                continue;
            }
            if image.is_file() {
                all.push(Self { note: Note::read(&image).ok(), image });
            } else {
                // Its job stopped before the image had its name, and so before any write.
                fs::remove_file(note_path).ok();
            }
        }
        all
    }

    pub fn note(&self) -> Result<&Note, KeepError> {
        match &self.note {
            Some(note) => Ok(note),
            None => Err(Note::read(&self.image).err().unwrap_or_else(|| KeepError::DamagedNote(self.image.clone()))),
        }
    }

    pub fn job_note(&self) -> Option<&JobNote> {
        self.note.as_ref()?.job.as_ref()
    }

    pub fn message(&self) -> String {
        let note = match self.note() {
            Ok(note) => note,
            Err(error) => return error.to_string(),
        };
        let mut name = printable(&note.name);
        // Cards in one reader have one name.
        if let Some(held) = note.job.as_ref().and_then(|job| job.held.as_deref()) {
            name = format!("{name} [{}]", printable(held));
        }
        tr!("kept-unfinished", name = name, image = printable_path(&self.image))
    }

    /// Keeps other programs from finishing or deleting this image meanwhile.
    pub fn lock(&self) -> Result<RunningLock, AccessError> {
        let path = note::path_beside(&self.image);
        let file = File::open(&path).map_err(|error| AccessError::Io(path.clone(), error))?;
        RunningLock::take(file, &self.image)
    }

    /// Reads the whole image, and refuses one that has changed since it was saved. A note of version 1 cannot tell.
    pub fn verify(&self, monitor: &mut Monitor<'_>) -> Result<(), Cause> {
        let note = self.note()?;
        let mut file = ImageFile::open_to_read(&self.image)?;
        let damaged = || KeepError::DamagedImage(self.image.clone()).into();
        if file.size_bytes() != note.bytes {
            return Err(damaged());
        }
        let Some(job) = &note.job else { return Ok(()) };
        monitor.expect(note.bytes);
        monitor.enter(Stage::Verifying);
        let mut on_progress = |bytes: u64| {
            monitor.advance(bytes);
            if monitor.cancel().is_requested() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let mut checksum = SparseChecksum::new(CHECKSUM_BLOCK_BYTES);
        let read = checksum.add_from(&mut file, 0..note.bytes, &mut on_progress);
        read.map_err(|error| AccessError::Io(self.image.clone(), error))?;
        monitor.check_cancel()?;
        if checksum.finish() == job.image_crc32 { Ok(()) } else { Err(damaged()) }
    }

    /// Whether `record` was made by the format that saved this image.
    pub fn is_job_of(&self, record: &Record) -> bool {
        match self.job_note() {
            Some(job) => record.header.serial == Some(job.new_serial),
            None => false,
        }
    }

    /// Whether the target is the very image file that was saved.
    pub fn is_of_file(&self, target: &Target) -> bool {
        let (Some(note), Some(image)) = (&self.note, target.old_image()) else { return false };
        match &note.job {
            Some(job) => !job.mark.is_empty() && job.mark == image.mark,
            None => self.is_at_noted_path(target),
        }
    }

    fn is_at_noted_path(&self, target: &Target) -> bool {
        self.note
            .as_ref()
            .is_some_and(|note| dunce::canonicalize(note.target.path()).is_ok_and(|path| path == target.path()))
    }

    /// Whether the target is in the same reader, or is the same file. Only its bytes can tell the card.
    pub fn may_be_for(&self, target: &Target) -> bool {
        match (&self.note, target.drive()) {
            (None, _) => false,
            (Some(note), Some(drive)) => drive.identity.serial == note.serial && drive.name == note.name,
            (Some(_), None) => self.is_of_file(target) || self.is_at_noted_path(target),
        }
    }

    /// The target as it is now, if something that looks like it is there. A drive's path may have changed.
    pub fn find_target(&self, drives: &[Drive]) -> Option<Target> {
        let note = self.note.as_ref()?;
        let fitting = |target: Target| {
            let place = self.place_on(target).ok()?;
            (self.may_be_for(&place) && place.medium().bytes == note.bytes).then_some(place)
        };
        if let Some(target) = Target::at(&note.target.path()).ok().and_then(fitting) {
            return Some(target);
        }
        let whole_drives = drives.iter().map(|drive| Target::Drive { drive: drive.clone(), partition: None });
        let [only] = Vec::from_iter(whole_drives.filter_map(fitting)).try_into().ok()?;
        Some(only)
    }

    /// Whether the bytes `at` are where the saved card or partition was.
    pub(super) fn was_at(&self, at: &Range<u64>) -> bool {
        self.note.as_ref().is_some_and(|note| {
            at.end - at.start == note.bytes && note.job.as_ref().is_none_or(|job| job.start_bytes == at.start)
        })
    }

    /// If one partition was saved, that partition of the target, even where the whole drive or image is named.
    pub fn place_on(&self, target: Target) -> Result<Target, Cause> {
        let note = self.note()?;
        let was_partition = match &note.job {
            Some(job) => job.start_bytes > 0,
            // Version 1 names a drive's partition only by its path and its size.
            None => {
                let has_its_size = |volume: &crate::device::Volume| volume.bytes == note.bytes;
                note.partition.is_some() || target.drive().is_some_and(|drive| drive.partitions().any(has_its_size))
            }
        };
        if !was_partition || target.medium().is_partition() && target.area().start > 0 {
            return Ok(target);
        }
        let was_here = |volume: &crate::device::Volume| {
            self.was_at(&(volume.start_bytes..volume.start_bytes.saturating_add(volume.bytes)))
        };
        let missing = || KeepError::NoSuchPartition(target.path().to_owned());
        match &target {
            Target::Drive { drive, .. } => {
                let [partition] = Vec::from_iter(drive.partitions().filter(|volume| was_here(volume)))
                    .try_into()
                    .map_err(|_| missing())?;
                Ok(Target::Drive { drive: drive.clone(), partition: Some(partition.clone()) })
            }
            Target::Image(image) => {
                let mut places = image.partitions()?;
                places.retain(|place| {
                    was_here(&place.volume) && (note.job.is_some() || place.number() == note.partition)
                });
                let mut image = image.clone();
                image.partition = Some(places.pop().ok_or_else(missing)?);
                Ok(Target::Image(image))
            }
            Target::NewImage { .. } => Err(missing().into()),
        }
    }

    /// Deletes the image of a job that has succeeded.
    pub fn delete_after(&self, mut report: Report) -> Report {
        if let Err(error) = self.delete() {
            report.warnings.push(AccessError::Io(self.image.clone(), error).to_string());
        }
        report
    }

    /// Adds to a job's failure that the files are in this image.
    pub fn name_in(&self, failure: Failure) -> Failure {
        Failure { cause: Cause::Stopped(Box::new(failure.cause), self.image.clone()), ..failure }
    }

    pub fn delete(&self) -> io::Result<()> {
        device::remove_if_there(&self.image)?;
        device::remove_if_there(&note::path_beside(&self.image))?;
        device::sync_folder_of(&self.image)
    }

    /// Deletes the image at the user's wish, unless a job has taken it up meanwhile.
    pub fn discard(&self) -> Result<(), AccessError> {
        if RunningLock::is_held(&note::path_beside(&self.image)) {
            return Err(AccessError::Busy(self.image.clone()));
        }
        self.delete().map_err(|error| AccessError::Io(self.image.clone(), error))
    }
}
