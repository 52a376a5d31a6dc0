//! Every way that getting at a target can fail, each with its way out.

use super::Barrier;
use crate::units::printable_path as shown;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
// Each system has some ways to fail that the others lack.
#[allow(dead_code)]
pub enum AccessError {
    #[error("{} does not exist. To make a new image, give its size.", shown(.0))]
    Missing(PathBuf),
    #[error("{} is neither a drive nor an image file.", shown(.0))]
    NotATarget(PathBuf),
    #[error("{} is no USB drive or SD card that is plugged in. Pick one from the list of drives.", shown(.0))]
    NotRemovable(PathBuf),
    #[error("{} cannot become an image file. Name a file in an ordinary folder; a drive takes no size.", shown(.0))]
    NotAFile(PathBuf),
    #[error("{} exists already. Choose another name.", shown(.0))]
    Exists(PathBuf),
    #[error("{} {}", shown(.0), .1.explanation())]
    Barred(PathBuf, Barrier),
    #[error("{} is gone, or is no longer the one you confirmed. Check what is there now, and start again.", shown(.0))]
    Swapped(PathBuf),
    #[error("{} is in use by another program. Close that program and try again.", shown(.0))]
    Busy(PathBuf),
    #[error("{} is in use as {}. Unmount or detach it first.", shown(.0), .1)]
    ImageInUse(PathBuf, String),
    #[error("{} cannot be unmounted: files on it are open{}. Close them and try again.", shown(.mount_point), in_programs(.programs))]
    OpenFiles { mount_point: PathBuf, programs: Vec<String> },
    #[error("{} cannot be unmounted: {}. Unmount it yourself and try again.", shown(.0), .1)]
    StillMounted(PathBuf, String),
    #[error("You may not open {}, and udisks2 is not there to ask. Install udisks2, or run as root.", shown(.0))]
    NoUdisks(PathBuf),
    #[error("Permission for {} needs a password, but no authentication agent is running to ask for it. Use a desktop session, start pkttyagent, or run as root.", shown(.0))]
    NoAgent(PathBuf),
    #[error("The password prompt for {} was dismissed. Try again and enter the password.", shown(.0))]
    Dismissed(PathBuf),
    #[error("Permission for {} was denied. Ask an administrator to allow it, or run as root.", shown(.0))]
    Denied(PathBuf),
    #[error("udisks2 failed on {}: {}. Plug the drive in again, or run as root.", shown(.0), .1)]
    Udisks(PathBuf, String),
    #[error("Permission for {} was not given. Try again, and allow it when the system asks.", shown(.0))]
    Declined(PathBuf),
    #[error("The system failed on {}: {}. Plug the drive in again and retry.", shown(.0), .1)]
    System(PathBuf, String),
    #[error("Cannot use {}: {}", shown(.0), explain(.1))]
    Io(PathBuf, io::Error),
}

impl AccessError {
    pub(super) fn io(path: &Path) -> impl Fn(io::Error) -> Self {
        const SHARING_VIOLATION: i32 = 32;
        move |error| match error.raw_os_error() {
            Some(SHARING_VIOLATION) if cfg!(windows) => Self::Busy(path.to_owned()),
            _ => Self::Io(path.to_owned(), error),
        }
    }
}

fn in_programs(programs: &[String]) -> String {
    if programs.is_empty() { String::new() } else { format!(" in {}", programs.join(", ")) }
}

fn explain(error: &io::Error) -> String {
    use io::ErrorKind as Kind;
    match error.kind() {
        Kind::PermissionDenied => "permission is denied. Choose a place you may write to, or change its permissions.",
        Kind::ReadOnlyFilesystem => "it is on a read-only disk. Choose another folder.",
        Kind::StorageFull | Kind::QuotaExceeded => "the disk is full. Free some space, or choose another folder.",
        Kind::FileTooLarge => "its disk cannot hold a file that large. Choose a smaller size or another folder.",
        Kind::NotFound => "its folder does not exist. Create the folder, or choose another.",
        Kind::AlreadyExists => "a file of that name appeared meanwhile. Choose another name.",
        _ => return format!("{error}."),
    }
    .to_owned()
}
