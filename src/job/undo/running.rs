//! The mark of a job that has not finished: an empty file beside its record, which the job keeps locked.
//!
//! A mark that nobody has locked was left by a job that was interrupted.

use super::error::UndoError;
use super::record::{self, Record, mark_of};
use crate::device::{self, PendingFile, RunningLock};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

/// How the record was before this job.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Before {
    Absent,
    Finished,
    Interrupted,
}

/// A record whose job is writing. Dropped, it leaves the job marked as interrupted.
#[derive(Debug)]
pub struct RunningRecord {
    pub path: PathBuf,
    before: Before,
    _lock: RunningLock,
}

impl RunningRecord {
    /// Marks a record that is yet to be saved at `path`.
    pub(super) fn begin(path: PathBuf) -> io::Result<Self> {
        Ok(Self { _lock: create_mark(&path)?, before: Before::Absent, path })
    }

    /// Marks an existing record, for its undo or for the rest of its job.
    pub fn resume(record: &Record) -> Result<Self, UndoError> {
        let path = record.path.clone();
        let mark = mark_of(&path);
        let failed = |error| UndoError::Store(mark.clone(), error);
        if let Ok(file) = File::open(&mark) {
            let lock = RunningLock::take(file, &mark).map_err(|error| failed(io::Error::other(error)))?;
            return Ok(Self { path, before: Before::Interrupted, _lock: lock });
        }
        let running = Self { _lock: create_mark(&path).map_err(failed)?, before: Before::Finished, path };
        if let Err(error) = device::sync_folder_of(&mark) {
            running.withdraw();
            return Err(failed(error));
        }
        Ok(running)
    }

    /// The job is done. A mark that stays does no harm, since the card itself shows the result.
    pub fn finish(self) {
        device::remove_if_there(&mark_of(&self.path)).ok();
    }

    /// The job wrote nothing. A record that stays does no harm, since undo sees that the card is as it was.
    pub fn withdraw(self) {
        match self.before {
            Before::Absent => _ = record::delete(&self.path),
            Before::Finished => self.finish(),
            Before::Interrupted => {}
        }
    }
}

/// The file is locked before it gets its name, so nobody ever takes it for an abandoned one.
fn create_mark(record_path: &Path) -> io::Result<RunningLock> {
    let mark = mark_of(record_path);
    let mut pending = PendingFile::create_private_in(mark.parent().unwrap_or(&mark))?;
    pending.name(&mark)?;
    Ok(RunningLock::held_by(pending))
}
