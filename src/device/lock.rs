//! Keeps jobs off each other's media: any number may read one, or a single job may write to it.

use super::AccessError;
use super::confirmed::while_busy_up_to;
use super::pending::PendingFile;
use std::fs::{File, TryLockError};
use std::path::Path;

/// Outwaits a program that only takes a look, such as udev or another fatsmith.
const ATTEMPTS: u32 = 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lock {
    Shared,
    Exclusive,
}

impl Lock {
    /// Holds until the file is closed or unlocked. `path` names the medium in a refusal.
    pub fn take(self, file: &File, path: &Path) -> Result<(), AccessError> {
        while_busy_up_to(ATTEMPTS, || {
            let result = match self {
                Self::Shared => file.try_lock_shared(),
                Self::Exclusive => file.try_lock(),
            };
            match result {
                Err(TryLockError::WouldBlock) => Err(AccessError::Busy(path.to_owned())),
                // A file system without locks is no reason to refuse.
                Ok(()) | Err(TryLockError::Error(_)) => Ok(()),
            }
        })
    }
}

/// An exclusive lock on a file of our own, which tells other programs that its job is still running.
#[derive(Debug)]
pub struct RunningLock(File);

impl RunningLock {
    pub fn take(file: File, path: &Path) -> Result<Self, AccessError> {
        Lock::Exclusive.take(&file, path)?;
        Ok(Self(file))
    }

    /// Takes over the lock that a pending file has from its first moment.
    pub fn held_by(pending: PendingFile) -> Self {
        Self(pending.file)
    }

    /// Whether some job holds the lock on this file. Two programs that ask at once do not disturb each other.
    pub fn is_held(path: &Path) -> bool {
        let Ok(file) = File::open(path) else { return false };
        let is_held = matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock));
        file.unlock().ok();
        is_held
    }
}

impl Drop for RunningLock {
    // Closing is not enough while a child process that is just starting shares the file.
    fn drop(&mut self) {
        self.0.unlock().ok();
    }
}
