//! Every way that getting at a target can fail, each with its way out.

use super::Barrier;
use crate::ondisk::container::Container;
use crate::units::printable_path as shown;
use crate::words::tr;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
// Each system has some ways to fail that the others lack.
#[allow(dead_code)]
pub enum AccessError {
    #[error("{}", tr!("access-missing", path = shown(.0)))]
    Missing(PathBuf),
    #[error("{}", tr!("access-no-target", path = shown(.0)))]
    NotATarget(PathBuf),
    #[error("{}", tr!("access-not-removable", path = shown(.0)))]
    NotRemovable(PathBuf),
    #[error("{}", tr!("access-no-file", path = shown(.0)))]
    NotAFile(PathBuf),
    #[error("{}", tr!("access-exists", path = shown(.0)))]
    Exists(PathBuf),
    #[error("{}", wrapped(shown(.0), *.1))]
    Wrapped(PathBuf, Container),
    #[error("{}", .1.explanation(.0))]
    Barred(PathBuf, Barrier),
    #[error("{}", tr!("access-swapped", path = shown(.0)))]
    Swapped(PathBuf),
    #[error("{}", tr!("access-changed", path = shown(.0)))]
    Changed(PathBuf),
    #[error("{}", tr!("access-busy", path = shown(.0)))]
    Busy(PathBuf),
    #[error("{}", tr!("access-image-in-use", path = shown(.0), role = .1))]
    ImageInUse(PathBuf, String),
    #[error("{}", open_files(shown(.mount_point), .programs))]
    OpenFiles { mount_point: PathBuf, programs: Vec<String> },
    #[error("{}", tr!("access-still-mounted", path = shown(.0), detail = .1))]
    StillMounted(PathBuf, String),
    #[error("{}", tr!("access-no-udisks", path = shown(.0)))]
    NoUdisks(PathBuf),
    #[error("{}", tr!("access-no-agent", path = shown(.0)))]
    NoAgent(PathBuf),
    #[error("{}", tr!("access-dismissed", path = shown(.0)))]
    Dismissed(PathBuf),
    #[error("{}", tr!("access-denied", path = shown(.0)))]
    Denied(PathBuf),
    #[error("{}", tr!("access-udisks", path = shown(.0), detail = .1))]
    Udisks(PathBuf, String),
    #[error("{}", tr!("access-declined", path = shown(.0)))]
    Declined(PathBuf),
    /// Windows denied even an administrator.
    #[error("{}", tr!("access-blocked", path = shown(.0), advice = tr!("io-blocked")))]
    Blocked(PathBuf),
    #[error("{}", tr!("access-helper-died", path = shown(.0), code = format!("{:#X}", .1)))]
    HelperDied(PathBuf, u32),
    /// macOS denied even an administrator.
    #[error("{}", tr!("access-privacy", path = shown(.0)))]
    Privacy(PathBuf),
    #[error("{}", tr!("access-system", path = shown(.0), detail = .1))]
    System(PathBuf, String),
    #[error("{}", tr!("access-io", path = shown(.0), detail = explain(.1)))]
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

fn wrapped(path: String, container: Container) -> String {
    let kind = container.name();
    match container {
        Container::FixedVhd(_) => tr!("access-vhd-footer", path = path),
        Container::VirtualDisk(_) => tr!("access-virtual-disk", path = path, kind = kind),
        Container::DamagedVhd => tr!("access-damaged-vhd", path = path),
        Container::Archive(_) => tr!("access-archive", path = path, kind = kind),
        Container::ForeignArchive(_) => tr!("access-foreign-archive", path = path, kind = kind),
        Container::Other(_) => tr!("access-wrapped", path = path, kind = kind),
    }
}

fn open_files(path: String, programs: &[String]) -> String {
    match programs {
        [] => tr!("access-open-files", path = path),
        _ => tr!("access-open-files-in", path = path, programs = programs.join(", ")),
    }
}

fn explain(error: &io::Error) -> String {
    use io::ErrorKind as Kind;
    match error.kind() {
        Kind::PermissionDenied => tr!("io-denied"),
        Kind::ReadOnlyFilesystem => tr!("io-read-only"),
        Kind::StorageFull | Kind::QuotaExceeded => tr!("io-full"),
        Kind::FileTooLarge => tr!("io-too-large"),
        Kind::NotFound => tr!("io-no-folder"),
        Kind::AlreadyExists => tr!("io-appeared"),
        _ => return format!("{error}."),
    }
    .to_owned()
}
