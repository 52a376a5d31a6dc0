//! The only code that opens a target. A session checks the guards, holds the lock, and gives the target back.

use super::failure::{Cause, Failure};
use super::history::{History, Purpose};
use super::image::Image;
use super::report::Report;
use super::target::{Target, look_behind_loop_device};
use super::undo::Store;
use crate::device::{AccessError, Device, Drive, ImageFile, Lock, NewImage, OpenDrive};
use crate::words::tr;
use std::fs::File;
use std::io;
use std::time::SystemTime;

enum Handle<'d> {
    Image(ImageFile),
    Drive(Box<OpenDrive>),
    #[cfg_attr(not(test), allow(dead_code))]
    Lent(&'d mut (dyn Device + Send)),
    /// A new image that replaces no file, or a target that has been given back.
    Absent(NoDevice),
}

/// A target that is open. Dropping the session releases the target; [`Self::close`] also reports on that.
pub struct Session<'d> {
    pub target: Target,
    handle: Handle<'d>,
    lock: Lock,
    /// The image behind a loop device. It is locked too, since other jobs reach the medium through it.
    backing_file: Option<File>,
    new_image: Option<NewImage>,
    /// An image's length and time when it was opened.
    first_state: Option<FileState>,
    /// What the user should hear, whatever comes of the job.
    pub warnings: Vec<String>,
}

#[derive(PartialEq, Eq)]
struct FileState {
    bytes: u64,
    modified: Option<SystemTime>,
}

impl Session<'static> {
    /// Opens a target to read or to write, as the purpose needs. The system may ask for a password.
    pub fn open(target: &Target, purpose: Purpose) -> Result<Self, AccessError> {
        if purpose.writes() { Self::write(target) } else { Self::read(target) }
    }

    /// Keeps writers off the target, and unmounts nothing. Even for a partition, the device is the whole drive.
    pub fn read(target: &Target) -> Result<Self, AccessError> {
        let disk_bytes = target.old_image().map_or(u64::MAX, Image::disk_bytes);
        Self::read_up_to(target, disk_bytes)
    }

    /// Like [`Self::read`], but the device includes the footer of a VHD, as it does for a writer.
    pub fn read_with_footer(target: &Target) -> Result<Self, AccessError> {
        Self::read_up_to(target, u64::MAX)
    }

    fn read_up_to(target: &Target, file_bytes: u64) -> Result<Self, AccessError> {
        let handle = match target.drive() {
            Some(drive) => Handle::Drive(Box::new(OpenDrive::open_to_read(drive)?)),
            None => Handle::Image(ImageFile::open_to_read(target.path())?.limited_to(file_bytes)),
        };
        Self::locked(target, handle, Lock::Shared)
    }

    /// Takes a look for a question, but only where that needs no password.
    pub fn peek(target: &Target) -> Option<Self> {
        match target.drive() {
            Some(drive) => Self::locked(target, Handle::Drive(Box::new(OpenDrive::peek(drive)?)), Lock::Shared).ok(),
            None => Self::read_with_footer(target).ok(),
        }
    }

    fn write(target: &Target) -> Result<Self, AccessError> {
        let handle = match target {
            Target::Drive { drive, partition } => {
                // The image behind a loop device may have become another since it was listed.
                let mut now = drive.clone();
                look_behind_loop_device(&mut now);
                Target::Drive { drive: now, partition: partition.clone() }.check_allowed()?;
                return Self::write_drive(target, drive, partition.as_ref());
            }
            Target::Image(image) | Target::NewImage { replaces: Some(image), .. } => Handle::Image(image.open()?),
            Target::NewImage { replaces: None, .. } => Handle::Absent(NoDevice),
        };
        let mut session = Self::new(target, handle, Lock::Exclusive);
        if let Target::NewImage { path, bytes, .. } = target {
            session.new_image = Some(NewImage::create(path, *bytes)?);
        }
        Ok(session)
    }

    fn write_drive(
        target: &Target,
        drive: &Drive,
        partition: Option<&crate::device::Volume>,
    ) -> Result<Self, AccessError> {
        // This lock comes first, so that a refusal leaves the drive mounted.
        let backing_file = open_backing_file(target);
        if let Some(file) = &backing_file {
            Lock::Exclusive.take(file, target.path())?;
        }
        let mut session =
            Self::new(target, Handle::Drive(Box::new(OpenDrive::open(drive, partition)?)), Lock::Exclusive);
        session.backing_file = backing_file;
        Ok(session)
    }

    fn locked(target: &Target, handle: Handle<'static>, lock: Lock) -> Result<Self, AccessError> {
        let mut session = Self::new(target, handle, lock);
        session.backing_file = open_backing_file(target);
        session.lock_again()?;
        session.first_state = session.file_state();
        Ok(session)
    }
}

/// `None` too if the user may use the loop device, but not its image.
fn open_backing_file(target: &Target) -> Option<File> {
    let path = target.drive()?.backing_file()?;
    ImageFile::open_to_read(path).ok()?.handle().try_clone().ok()
}

impl<'d> Session<'d> {
    fn new(target: &Target, handle: Handle<'d>, lock: Lock) -> Self {
        Self {
            target: target.clone(),
            handle,
            lock,
            backing_file: None,
            new_image: None,
            first_state: None,
            warnings: Vec::new(),
        }
    }

    /// A session on a test's own device, which stands for `target`.
    #[cfg(test)]
    pub fn on(device: &'d mut (dyn Device + Send), target: &Target) -> Self {
        Self::new(target, Handle::Lent(device), Lock::Exclusive)
    }

    /// What is there now. For a new image, that is the file that it will replace.
    pub fn device(&mut self) -> &mut dyn Device {
        match &mut self.handle {
            Handle::Image(image) => image,
            Handle::Drive(drive) => drive.as_mut(),
            Handle::Lent(device) => &mut **device,
            Handle::Absent(nothing) => nothing,
        }
    }

    /// Refuses the job, or adds a warning, if an earlier job on this card has not finished.
    pub fn notice_unfinished(&mut self, purpose: Purpose, store: Option<&Store>) -> Result<(), Cause> {
        let Some(store) = store else { return Ok(()) };
        if purpose == Purpose::Resume || !self.target.exists() || !store.may_hold_unfinished() {
            return Ok(());
        }
        let target = self.target.clone();
        for unfinished in History::of(&target, store).unfinished(self.device()) {
            if unfinished.blocks(purpose) {
                let is_finished_by_undo = unfinished.is_finished_by_undo();
                return Err(Cause::Unfinished { text: unfinished.to_string(), is_finished_by_undo });
            }
            self.warnings.push(unfinished.to_string());
        }
        Ok(())
    }

    /// The files that this session locks. Windows keeps jobs off a drive by its own means.
    fn lockable_files(&self) -> impl Iterator<Item = &File> {
        let own = match &self.handle {
            Handle::Image(image) => Some(image.handle()),
            Handle::Drive(drive) if cfg!(unix) => Some(drive.handle()),
            _ => None,
        };
        own.into_iter().chain(&self.backing_file)
    }

    /// Lets other jobs at the target, for a reader that stays open while nothing is read.
    pub fn unlock(&self) {
        for file in self.lockable_files() {
            file.unlock().ok();
        }
    }

    pub fn lock_again(&self) -> Result<(), AccessError> {
        for file in self.lockable_files() {
            self.lock.take(file, self.target.path())?;
        }
        Ok(())
    }

    fn file_state(&self) -> Option<FileState> {
        let Handle::Image(image) = &self.handle else { return None };
        let metadata = image.handle().metadata().ok()?;
        Some(FileState { bytes: metadata.len(), modified: metadata.modified().ok() })
    }

    /// Fails if an image that is being read was written to. Most other programs take no lock.
    pub fn check_unchanged(&self) -> Result<(), AccessError> {
        if self.first_state.is_some() && self.file_state() != self.first_state {
            return Err(AccessError::Changed(self.target.path().to_owned()));
        }
        Ok(())
    }

    /// Gives an existing image another length.
    pub(super) fn resize(&mut self, bytes: u64) -> Result<(), AccessError> {
        let resized = match &mut self.handle {
            Handle::Image(image) => image.resize(bytes),
            _ => Err(io::ErrorKind::Unsupported.into()),
        };
        resized.map_err(|error| AccessError::Io(self.target.path().to_owned(), error))
    }

    /// The file that is to become the target, if that is a new image.
    pub(super) fn take_new_image(&mut self) -> Option<NewImage> {
        self.new_image.take()
    }

    /// Gives the target back. A drive that was claimed has its table read again, so that it mounts.
    pub(super) fn release(&mut self) {
        if self.lock == Lock::Shared || !matches!(self.handle, Handle::Drive(_)) {
            // Closing is not enough while a child process that is just starting shares the file.
            self.unlock();
        }
        if let Handle::Drive(drive) = std::mem::replace(&mut self.handle, Handle::Absent(NoDevice))
            && self.lock == Lock::Exclusive
            && drive.release().is_err()
        {
            self.warnings.push(tr!("target-replug").to_owned());
        }
    }

    /// Releases the target, and adds the session's warnings to the job's result, good or bad.
    pub fn close<T: AsMut<Report>>(mut self, result: Result<T, Failure>) -> Result<T, Failure> {
        match result {
            Ok(mut output) => {
                self.release();
                output.as_mut().warnings.append(&mut self.warnings);
                Ok(output)
            }
            Err(failure) => Err(self.close_after(failure)),
        }
    }

    pub fn close_after(mut self, mut failure: Failure) -> Failure {
        self.release();
        failure.warnings.append(&mut self.warnings);
        failure
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        self.release();
    }
}

/// So that a source of files can own its session, and with that the lock.
impl Device for Session<'_> {
    fn size_bytes(&self) -> u64 {
        match &self.handle {
            Handle::Image(image) => image.size_bytes(),
            Handle::Drive(drive) => drive.size_bytes(),
            Handle::Lent(device) => device.size_bytes(),
            Handle::Absent(_) => 0,
        }
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.device().read_at(offset, out)
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        self.device().hole_at(offset)
    }
}

struct NoDevice;

impl Device for NoDevice {
    fn size_bytes(&self) -> u64 {
        0
    }

    fn read_at(&mut self, _offset: u64, _out: &mut [u8]) -> io::Result<()> {
        Err(io::ErrorKind::NotFound.into())
    }
}
