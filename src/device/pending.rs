//! A file that gets its name only when it is complete, so that a killed job leaves nothing behind.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::TempPath;

const PREFIX: &str = ".fatsmith-";
const SUFFIX: &str = ".part";

#[derive(Debug)]
pub enum PublishError {
    /// Nothing has changed under that name.
    NotNamed(io::Error),
    /// The file has its name, and any older one is gone. But a power cut could still take the name away.
    NotFlushed(io::Error),
}

impl From<PublishError> for io::Error {
    fn from(error: PublishError) -> Self {
        match error {
            PublishError::NotNamed(error) | PublishError::NotFlushed(error) => error,
        }
    }
}

pub struct PendingFile {
    pub file: File,
    /// Only where the file system has no unnamed files. Removed when dropped.
    hidden: Option<TempPath>,
}

fn hidden_in<T>(folder: &Path, make: impl FnMut(&Path) -> io::Result<T>) -> io::Result<(T, TempPath)> {
    Ok(tempfile::Builder::new().prefix(PREFIX).suffix(SUFFIX).make_in(folder, make)?.into_parts())
}

impl PendingFile {
    pub fn create_in(folder: &Path) -> io::Result<Self> {
        let pending = match unnamed::create_in(folder) {
            Some(file) => Self { file, hidden: None },
            None => Self::hidden_in(folder)?,
        };
        // The lock tells a running job's file from a killed one's. Not every file system has locks.
        pending.file.try_lock().ok();
        Ok(pending)
    }

    /// A file that only its owner can read.
    pub fn create_private_in(folder: &Path) -> io::Result<Self> {
        let pending = Self::create_in(folder)?;
        #[cfg(unix)]
        pending.file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600)).ok();
        Ok(pending)
    }

    /// Fills it with `bytes`, and puts it in the place of any file at `path`.
    pub fn save_as(mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.file.write_all(bytes)?;
        Ok(self.publish(path, true)?)
    }

    fn hidden_in(folder: &Path) -> io::Result<Self> {
        let create = |path: &Path| File::options().read(true).write(true).create_new(true).open(path);
        hidden_in(folder, create).map(|(file, hidden)| Self { file, hidden: Some(hidden) })
    }

    /// Gives it a name that nothing has yet. After a failure another name can be tried.
    pub fn name(&mut self, path: &Path) -> io::Result<()> {
        let Some(hidden) = self.hidden.take() else { return unnamed::link(&self.file, path) };
        hidden.persist_noclobber(path).map_err(|failure| {
            self.hidden = Some(failure.path);
            failure.error
        })
    }

    /// Gives it its name for good, over an existing file only if `replace` is set.
    pub fn publish(mut self, path: &Path, replace: bool) -> Result<(), PublishError> {
        // The contents go first, or a power cut could leave an empty file under the name.
        self.file.sync_all().map_err(PublishError::NotNamed)?;
        let named = if replace { self.name_over(path) } else { self.name(path) };
        named.map_err(PublishError::NotNamed)?;
        // A new link changes the file's own count of names.
        self.file.sync_all().and_then(|()| super::sync_folder_of(path)).map_err(PublishError::NotFlushed)
    }

    fn name_over(&mut self, path: &Path) -> io::Result<()> {
        let hidden = match self.hidden.take() {
            Some(hidden) => hidden,
            // No call links over a file.
            None => hidden_in(path.parent().unwrap_or(path), |hidden| unnamed::link(&self.file, hidden))?.1,
        };
        Ok(hidden.persist(path)?)
    }

    /// Whether `path` has the hidden name that a pending file gets where the system has no unnamed files.
    pub fn is_pending(path: &Path) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        name.starts_with(PREFIX) && name.ends_with(SUFFIX)
    }

    /// Removes what killed jobs left in a folder.
    pub fn clear_stale(folder: &Path) {
        let is_ours = |entry: &fs::DirEntry| {
            Self::is_pending(&entry.path()) && entry.metadata().is_ok_and(|found| found.is_file() && found.len() > 0)
        };
        let left: Vec<PathBuf> =
            fs::read_dir(folder).into_iter().flatten().flatten().filter(is_ours).map(|entry| entry.path()).collect();
        for path in left.iter().filter(|path| File::open(path).is_ok_and(|file| file.try_lock_shared().is_ok())) {
            // Another user's litter is no reason to stop this job.
            fs::remove_file(path).ok();
        }
    }
}

#[cfg(target_os = "linux")]
mod unnamed {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags};
    use std::fs::File;
    use std::os::fd::AsRawFd;
    use std::path::{Path, PathBuf};

    fn handle_path(file: &File) -> PathBuf {
        format!("/proc/self/fd/{}", file.as_raw_fd()).into()
    }

    pub fn create_in(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666)).ok()?);
        // Without /proc it could never be named.
        handle_path(&file).exists().then_some(file)
    }

    pub fn link(file: &File, path: &Path) -> std::io::Result<()> {
        Ok(rustix::fs::linkat(CWD, handle_path(file), CWD, path, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed {
    use std::fs::File;
    use std::path::Path;

    pub fn create_in(_folder: &Path) -> Option<File> {
        None
    }

    pub fn link(_file: &File, _path: &Path) -> std::io::Result<()> {
        Err(std::io::ErrorKind::Unsupported.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_killed_jobs_file_is_cleared_but_not_a_running_ones_or_the_users() {
        let folder = tempfile::tempdir().unwrap();
        let running = PendingFile::hidden_in(folder.path()).unwrap();
        running.file.set_len(9).unwrap();
        running.file.lock().unwrap();
        let [stale, own] = [".fatsmith-abc123.part", "film.part"].map(|name| folder.path().join(name));
        [&stale, &own].into_iter().for_each(|path| fs::write(path, "data").unwrap());
        PendingFile::clear_stale(folder.path());
        assert!(!stale.exists() && own.exists() && running.hidden.as_ref().unwrap().exists());
    }
}
