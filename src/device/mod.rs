//! Image files and drives behind one small trait; finding, guarding and opening drives.
//!
//! `linux`, `windows` and `macos` each export the same functions. In the last two, `survey` and
//! `steps` make every decision in plain code, which is tested on all systems.

mod claim;
mod confirmed;
mod drive;
mod error;
mod hang_up;
mod holes;
mod image;
mod key;
#[cfg(target_os = "linux")]
mod linux;
mod lock;
#[cfg(any(target_os = "macos", test))]
mod macos;
mod open_drive;
mod overlay;
mod pending;
mod recall;
#[cfg(test)]
pub mod recording;
#[cfg(any(windows, test))]
mod windows;
mod writing;

#[cfg(target_os = "linux")]
use linux as system;
#[cfg(target_os = "macos")]
use macos::system;
#[cfg(windows)]
use windows::system;

#[cfg(target_os = "linux")]
pub use drive::Backing;
pub use drive::{Barrier, Drive, DriveKind, Identity, Volume};
pub use error::AccessError;
pub use hang_up::keep_ignoring_hang_up;
pub use image::{ImageFile, NewImage};
pub use key::{MediumKey, exact_text};
pub use lock::{Lock, RunningLock};
pub use open_drive::OpenDrive;
pub use overlay::{Overlay, Patch, Patches};
pub use pending::{PendingFile, PublishError};
pub use recall::{Known, Recall};
pub use system::{eject, find_drive, is_stored_on, list_drives, watch_drives};
#[cfg(windows)]
pub use windows::system::{free_bytes, is_device_path, serve_if_helper};

use crate::units::MIB;
use std::io;
use std::ops::Range;

/// The most that one read or write moves, which bounds memory and the wait after Cancel.
pub const CHUNK_BYTES: u64 = MIB;

/// Something to format. Writes cover whole sectors; reads may start and end anywhere.
pub trait Device {
    fn size_bytes(&self) -> u64;

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()>;

    /// A view that only reads leaves this and `flush` as they are.
    fn write_at(&mut self, _offset: u64, _bytes: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }

    /// Returns once all that was written is on the medium, and the next read will come from there.
    fn flush(&mut self) -> io::Result<()> {
        Err(io::ErrorKind::ReadOnlyFilesystem.into())
    }

    /// Zeroes a range without writing it, if the device can.
    fn punch_hole(&mut self, _range: Range<u64>) -> io::Result<bool> {
        Ok(false)
    }

    /// How many bytes from `offset` on are known to be zero without reading them.
    fn hole_at(&mut self, _offset: u64) -> u64 {
        0
    }

    /// Says that a range will be read soon.
    fn expect_read(&mut self, _range: Range<u64>) {}

    /// Whether a finished write may still be only in this computer's memory.
    fn is_cached(&self) -> bool {
        false
    }
}

impl dyn Device + '_ {
    /// Up to `length` bytes: fewer at the device's end.
    pub fn read_up_to(&mut self, offset: u64, length: u64) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; length.min(self.size_bytes().saturating_sub(offset)) as usize];
        if !bytes.is_empty() {
            self.read_at(offset, &mut bytes)?;
        }
        Ok(bytes)
    }
}

pub fn is_zero(bytes: &[u8]) -> bool {
    // Comparing slices is a memcmp, which is fast even in unoptimised builds.
    const ZEROS: [u8; 4096] = [0; 4096];
    bytes.chunks(ZEROS.len()).all(|chunk| chunk == &ZEROS[..chunk.len()])
}

/// Has the system begin to write a file's cached bytes, so that a later flush finds little to do.
/// An empty range stands for all from its start on.
pub fn start_writing_back(_file: &std::fs::File, _range: Range<u64>) {
    #[cfg(target_os = "linux")]
    rustix::fs::fadvise(
        _file,
        _range.start,
        std::num::NonZeroU64::new(_range.end - _range.start),
        rustix::fs::Advice::DontNeed,
    )
    .ok();
}

/// Makes a folder that only its owner can enter, and the folders above it.
pub fn create_private_folder(folder: &std::path::Path) -> io::Result<()> {
    if folder.is_dir() {
        return Ok(());
    }
    let mut builder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)?;
    folder.ancestors().take(3).try_for_each(sync_folder_of)
}

/// Deletes a file. One that is gone already is no error.
pub fn remove_if_there(path: &std::path::Path) -> io::Result<()> {
    match std::fs::remove_file(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        result => result,
    }
}

/// Makes a file's new name survive a power cut.
pub fn sync_folder_of(path: &std::path::Path) -> io::Result<()> {
    let Some(folder) = path.parent().filter(|_| cfg!(unix)) else { return Ok(()) };
    match std::fs::File::open(folder).and_then(|folder| folder.sync_all()) {
        // Some file systems cannot sync a folder, and a drop box cannot be opened.
        Err(error) if matches!(error.kind(), io::ErrorKind::InvalidInput | io::ErrorKind::PermissionDenied) => Ok(()),
        result => result,
    }
}

pub fn set_folder_time(folder: &std::path::Path, modified: std::time::SystemTime) -> io::Result<()> {
    let mut options = std::fs::File::options();
    #[cfg(windows)]
    {
        use std::os::windows::fs::OpenOptionsExt;
        use windows_sys::Win32::Storage::FileSystem::{FILE_FLAG_BACKUP_SEMANTICS, FILE_WRITE_ATTRIBUTES};
        options.access_mode(FILE_WRITE_ATTRIBUTES).custom_flags(FILE_FLAG_BACKUP_SEMANTICS);
    }
    options.read(true).open(folder)?.set_modified(modified)
}

/// The user's home folder and this program, whose drives count as the system's.
fn own_paths() -> impl Iterator<Item = std::path::PathBuf> {
    // An AppImage runs from a mount of its own, and names the file behind it.
    [std::env::home_dir(), std::env::current_exe().ok(), std::env::var_os("APPIMAGE").map(Into::into)]
        .into_iter()
        .flatten()
}

/// Whether a path lies where the system keeps its devices, so that it must never become an image.
#[cfg(unix)]
pub fn is_device_path(path: &std::path::Path) -> bool {
    path.starts_with("/dev") && !path.starts_with("/dev/shm")
}

/// Free bytes on the disk that holds `path`, which need not exist yet.
#[cfg(unix)]
pub fn free_bytes(path: &std::path::Path) -> Option<u64> {
    let space = path.ancestors().find_map(|folder| rustix::fs::statvfs(folder).ok())?;
    Some(space.f_bavail.saturating_mul(space.f_frsize))
}
