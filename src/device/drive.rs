//! What is known about a drive without opening it.

use crate::ondisk::container::Container;
use crate::units::{GB, MIB, binary_size, decimal_size, image_size, printable_path};
use crate::words::tr;
use std::path::PathBuf;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum DriveKind {
    Stick,
    Card,
    UsbDisk,
    Loop,
    Internal,
}

/// Why a drive cannot be formatted.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Barrier {
    Internal,
    /// Holds this part of the running system.
    System(String),
    NoMedium,
    ReadOnly,
    /// Part of this encrypted volume, RAID or volume group.
    HeldBy(String),
}

impl Barrier {
    /// A few words for the list.
    pub fn reason(&self) -> String {
        match self {
            Self::Internal => tr!("barrier-internal").to_owned(),
            Self::System(_) => tr!("barrier-system").to_owned(),
            Self::NoMedium => tr!("barrier-no-medium").to_owned(),
            Self::ReadOnly => tr!("barrier-read-only").to_owned(),
            Self::HeldBy(holder) => tr!("barrier-held", holder = holder),
        }
    }

    /// The cause and the way out.
    pub fn explanation(&self, drive: &std::path::Path) -> String {
        let path = printable_path(drive);
        match self {
            Self::Internal => tr!("barred-internal", path = path),
            Self::System(part) => tr!("barred-system", path = path, part = part),
            Self::NoMedium => tr!("barred-no-medium", path = path),
            Self::ReadOnly => tr!("barred-read-only", path = path),
            Self::HeldBy(holder) => tr!("barred-held", path = path, holder = holder),
        }
    }
}

/// Tells a drive from one that took its place.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Identity {
    /// Major and minor on Linux; elsewhere the disk's number and 0.
    pub device_number: (u32, u32),
    /// Empty if the drive reports none.
    pub serial: String,
    /// The system's count of media, which grows with every plugging and card change.
    pub sequence: Option<u64>,
}

/// A partition, or a file system that takes the whole drive.
#[derive(Debug, Clone, Default, PartialEq, Eq, serde::Serialize)]
pub struct Volume {
    #[serde(serialize_with = "lossy_path")]
    pub path: PathBuf,
    pub start_bytes: u64,
    pub bytes: u64,
    pub fs: Option<String>,
    pub label: Option<String>,
    #[serde(serialize_with = "lossy_paths")]
    pub mount_points: Vec<PathBuf>,
    /// Known only while it is mounted.
    pub used_bytes: Option<u64>,
    #[serde(skip)]
    pub device_number: (u32, u32),
}

fn lossy_path<S: serde::Serializer>(path: &std::path::Path, out: S) -> Result<S::Ok, S::Error> {
    out.serialize_str(&path.to_string_lossy())
}

fn lossy_paths<S: serde::Serializer>(paths: &[PathBuf], out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(paths.iter().map(|path| path.to_string_lossy()))
}

impl Volume {
    /// `HOLIDAY (FAT32)`.
    pub fn title(&self) -> String {
        match (&self.label, &self.fs) {
            (Some(label), Some(fs)) => format!("{label} ({fs})"),
            (Some(text), None) | (None, Some(text)) => text.clone(),
            (None, None) => tr!("volume-unknown").to_owned(),
        }
    }

    /// `HOLIDAY (FAT32), 31.9 GB, 4.1 GiB in use, mounted at /media/HOLIDAY`.
    pub fn description(&self) -> String {
        let size = if self.path.as_os_str().is_empty() { image_size(self.bytes) } else { decimal_size(self.bytes) };
        let used = self.used_bytes.map(|bytes| tr!("volume-used", size = binary_size(bytes)));
        let mounted = self.mount_points.first().map(|point| tr!("volume-mounted", path = printable_path(point)));
        [Some(self.title()), Some(size), used, mounted].into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    pub const ISO: &str = "ISO 9660";
}

/// The image behind a loop device.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Backing {
    pub path: PathBuf,
    /// Where the loop device starts in the image.
    pub offset: u64,
    /// The file's mark; empty if the user may not look at the file.
    pub mark: String,
    /// The container that writing to the loop device would ruin.
    pub endangered_container: Option<Container>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Drive {
    pub path: PathBuf,
    pub name: String,
    pub kind: DriveKind,
    pub bytes: u64,
    pub sector_bytes: u64,
    pub identity: Identity,
    pub volumes: Vec<Volume>,
    pub barrier: Option<Barrier>,
    pub backing: Option<Backing>,
}

/// How the names start that we give, where a drive has none of its own.
pub const LOOP_NAME: &str = "Loop device on ";
pub const CARD_NAME: &str = "SD card";

impl Drive {
    /// Its name in this thread's language. The name itself stays English, since it tells drives apart.
    pub fn title(&self) -> String {
        match (self.kind, self.name.strip_prefix(LOOP_NAME), self.name.strip_prefix(CARD_NAME)) {
            (DriveKind::Loop, Some(file), _) => tr!("drive-loop", file = file),
            (DriveKind::Card, _, Some(rest)) => format!("{}{rest}", tr!("drive-card")),
            _ => self.name.clone(),
        }
    }

    /// USB hard disks and loop devices are listed only on request, internal disks never.
    pub fn is_listed(&self, show_all: bool) -> bool {
        match self.kind {
            DriveKind::Stick | DriveKind::Card => true,
            DriveKind::UsbDisk | DriveKind::Loop => show_all,
            DriveKind::Internal => false,
        }
    }

    /// Whether the list should say that it leaves this drive out: many fast sticks pose as hard
    /// disks. Loop devices do not count, as some systems always have dozens.
    pub(crate) fn is_hidden(&self, show_all: bool) -> bool {
        self.kind == DriveKind::UsbDisk && !self.is_listed(show_all)
    }

    /// Drives that tend to hold backups take a further step to confirm.
    pub fn needs_extra_care(&self) -> bool {
        self.kind == DriveKind::UsbDisk || self.bytes > 256 * GB
    }

    pub fn partitions(&self) -> impl Iterator<Item = &Volume> {
        self.volumes.iter().filter(|volume| volume.path != self.path)
    }

    /// A flashed ISO's table covers only the ISO, so the drive seems to have shrunk to that.
    pub fn is_shrunk_by_iso(&self) -> bool {
        let end = self.partitions().map(|volume| volume.start_bytes + volume.bytes).max().unwrap_or(0);
        self.volumes.iter().any(|volume| volume.fs.as_deref() == Some(Volume::ISO)) && end + 8 * MIB < self.bytes
    }

    /// The image behind a loop device.
    pub fn backing_file(&self) -> Option<&std::path::Path> {
        self.backing.as_ref().map(|backing| backing.path.as_path())
    }

    /// Where a loop device starts in its image; 0 for any other drive.
    pub fn backing_offset(&self) -> u64 {
        self.backing.as_ref().map_or(0, |backing| backing.offset)
    }

    /// Whether `path` names this drive or one of its partitions, and that partition's path.
    #[cfg(any(not(target_os = "linux"), test))]
    pub(super) fn answer_to(&self, path: &std::path::Path) -> Option<(Self, Option<PathBuf>)> {
        let is_named = |own: &PathBuf| own.as_os_str().eq_ignore_ascii_case(path);
        let partition = self.partitions().map(|volume| volume.path.clone()).find(is_named);
        (is_named(&self.path) || partition.is_some()).then(|| (self.clone(), partition))
    }

    /// The gravest reason not to write to it, given what its system knows.
    pub(super) fn gravest_barrier(
        &self,
        system_part: Option<String>,
        is_read_only: bool,
        holder: Option<String>,
    ) -> Option<Barrier> {
        match system_part {
            Some(part) => Some(Barrier::System(part)),
            None if self.kind == DriveKind::Internal => Some(Barrier::Internal),
            None if self.bytes == 0 => Some(Barrier::NoMedium),
            None if is_read_only => Some(Barrier::ReadOnly),
            None => holder.map(Barrier::HeldBy),
        }
    }

    pub fn is_same_medium(&self, other: &Self) -> bool {
        self.identity == other.identity && self.bytes == other.bytes && self.name == other.name
    }
}
