//! Image files: existing ones, and new ones that get their name only when complete.

use super::key::file_mark;
use super::{AccessError, Device, Lock, PendingFile, PublishError, holes, start_writing_back};
use crate::ondisk::container::{Container, END_BYTES};
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

const WRITE_BACK_BYTES: u64 = 4 << 20;

pub struct ImageFile {
    file: File,
    bytes: u64,
    /// Written in rising order, and not yet on its way to the disk.
    waiting: Range<u64>,
    /// Covers all that was written since the last flush; before the first, the whole file.
    unflushed: Option<Range<u64>>,
}

impl ImageFile {
    pub fn open_to_read(path: &Path) -> Result<Self, AccessError> {
        Self::open(path, File::options().read(true))
    }

    /// Opens and locks an image that nothing else is using.
    pub fn open_to_write(path: &Path) -> Result<Self, AccessError> {
        #[cfg(target_os = "linux")]
        if let Some(role) = super::linux::image_role(path) {
            return Err(AccessError::ImageInUse(path.to_owned(), role));
        }
        let mut options = File::options();
        // Refuses an image that any other program has open for writing.
        #[cfg(windows)]
        std::os::windows::fs::OpenOptionsExt::share_mode(
            &mut options,
            windows_sys::Win32::Storage::FileSystem::FILE_SHARE_READ,
        );
        let image = Self::open(path, options.read(true).write(true))?;
        Lock::Exclusive.take(&image.file, path)?;
        if image.has_record_lock() {
            return Err(AccessError::Busy(path.to_owned()));
        }
        Ok(image)
    }

    fn open(path: &Path, options: &fs::OpenOptions) -> Result<Self, AccessError> {
        // Checked before opening, since opening a pipe waits for ever, and again on the handle.
        let size = |metadata: io::Result<fs::Metadata>| match metadata {
            Ok(metadata) if metadata.is_file() => Ok(metadata.len()),
            Ok(_) => Err(AccessError::NotATarget(path.to_owned())),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Err(AccessError::Missing(path.to_owned())),
            Err(error) => Err(AccessError::Io(path.to_owned(), error)),
        };
        size(fs::metadata(path))?;
        let file = options.open(path).map_err(AccessError::io(path))?;
        Ok(Self { bytes: size(file.metadata())?, file, waiting: 0..0, unflushed: Some(0..u64::MAX / 4) })
    }

    /// Virtual machines lock their disks this way, which `try_lock` does not see.
    fn has_record_lock(&self) -> bool {
        #[cfg(target_os = "linux")]
        return rustix::fs::fcntl_lock(&self.file, rustix::fs::FlockOperation::NonBlockingLockExclusive)
            .is_err_and(|error| matches!(error, rustix::io::Errno::AGAIN | rustix::io::Errno::ACCESS));
        #[cfg(not(target_os = "linux"))]
        false
    }

    /// What the file is wrapped in, if anything.
    pub fn container(&mut self) -> io::Result<Option<Container>> {
        let (bytes, device): (u64, &mut dyn Device) = (self.bytes, self);
        let [head, tail] = [0, bytes.saturating_sub(END_BYTES)].map(|offset| device.read_up_to(offset, END_BYTES));
        Ok(Container::of(&head?, &tail?, bytes))
    }

    /// Only the first `bytes`, which are the disk in a fixed VHD.
    pub fn limited_to(self, bytes: u64) -> Self {
        Self { bytes: bytes.min(self.bytes), ..self }
    }

    pub fn resize(&mut self, bytes: u64) -> io::Result<()> {
        // Past this limit the kernel kills the program instead of failing the call.
        #[cfg(unix)]
        if rustix::process::getrlimit(rustix::process::Resource::Fsize).current.is_some_and(|limit| bytes > limit) {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.file.set_len(bytes)?;
        self.bytes = bytes;
        Ok(())
    }

    /// Stays the same when the file is renamed, and differs for a file that took its name.
    pub fn mark(&self) -> String {
        file_mark(&self.file)
    }

    /// The handle, to lock it or to ask when it was changed.
    pub fn handle(&self) -> &File {
        &self.file
    }

    /// The space it takes on disk, which holes do not.
    pub fn allocated_bytes(&self) -> u64 {
        holes::allocated_bytes(&self.file).map_or(self.bytes, |bytes| bytes.min(self.bytes))
    }
}

impl Device for ImageFile {
    fn size_bytes(&self) -> u64 {
        self.bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(offset))?;
        self.file.read_exact(out)
    }

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(offset))?;
        self.file.write_all(bytes)?;
        let end = offset + bytes.len() as u64;
        self.unflushed = Some(self.unflushed.take().map_or(offset..end, |old| old.start.min(offset)..old.end.max(end)));
        self.waiting = self.waiting.start.min(offset)..end;
        if self.waiting.end - self.waiting.start >= WRITE_BACK_BYTES {
            start_writing_back(&self.file, self.waiting.clone());
            self.waiting.start = self.waiting.end;
        }
        Ok(())
    }

    #[cfg(target_os = "linux")]
    fn expect_read(&mut self, range: Range<u64>) {
        rustix::fs::fadvise(
            &self.file,
            range.start,
            std::num::NonZeroU64::new(range.end - range.start),
            rustix::fs::Advice::WillNeed,
        )
        .ok();
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.sync_all()?;
        if let Some(_written) = self.unflushed.take() {
            // The cache drops only whole units, of up to this size.
            #[cfg(target_os = "linux")]
            {
                let (start, end) = (
                    _written.start / WRITE_BACK_BYTES * WRITE_BACK_BYTES,
                    _written.end.next_multiple_of(WRITE_BACK_BYTES),
                );
                rustix::fs::fadvise(
                    &self.file,
                    start,
                    std::num::NonZeroU64::new(end - start),
                    rustix::fs::Advice::DontNeed,
                )?;
            }
        }
        Ok(())
    }

    fn punch_hole(&mut self, range: Range<u64>) -> io::Result<bool> {
        Ok(holes::next_data(&self.file, range.start) >= range.end || holes::punch(&self.file, range)?)
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        holes::next_data(&self.file, offset).saturating_sub(offset)
    }

    fn is_cached(&self) -> bool {
        true
    }
}

/// A sparse image that is gone when dropped, unless it was published.
pub struct NewImage {
    pub image: ImageFile,
    pending: PendingFile,
    path: PathBuf,
}

impl NewImage {
    /// `path` must be absolute.
    pub fn create(path: &Path, bytes: u64) -> Result<Self, AccessError> {
        let folder = path.parent().ok_or_else(|| AccessError::NotATarget(path.to_owned()))?;
        PendingFile::clear_stale(folder);
        let create = || {
            let pending = PendingFile::create_in(folder)?;
            if let Ok(replaced) = fs::metadata(path) {
                pending.file.set_permissions(replaced.permissions())?;
            }
            holes::allow(&pending.file);
            let mut image = ImageFile { file: pending.file.try_clone()?, bytes: 0, waiting: 0..0, unflushed: None };
            image.resize(bytes)?;
            Ok(Self { image, pending, path: path.to_owned() })
        };
        create().map_err(AccessError::io(path))
    }

    /// Gives the image its name, over an existing file only if `replace` is set.
    pub fn publish(self, replace: bool) -> Result<(), PublishError> {
        self.pending.publish(&self.path, replace)
    }
}
