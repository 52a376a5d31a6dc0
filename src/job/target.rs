//! What a job is aimed at, as the user saw it when confirming.

use super::image::Image;
use crate::device::{self, AccessError, Device, Drive, DriveKind, MediumKey, OpenDrive, Volume};
use crate::layout::{Medium, MediumKind};
use crate::ondisk::container;
use crate::units::{binary_size, decimal_size, image_size, printable, printable_path};
use crate::volume;
use crate::words::tr;
use std::ops::{ControlFlow, Range};
use std::path::{Path, PathBuf};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Target {
    Image(Image),
    NewImage { path: PathBuf, bytes: u64, replaces: Option<Image> },
    Drive { drive: Drive, partition: Option<Volume> },
}

impl Target {
    /// The existing drive, partition or image at `path`. Never writes, and never prompts.
    pub fn at(path: &Path) -> Result<Self, AccessError> {
        let Some(found) = device::find_drive(path) else {
            return Image::look(path).and_then(|image| image.check_usable().map(|()| Self::Image(image)));
        };
        let (mut drive, partition) = found?;
        name_volumes(&mut drive);
        look_behind_loop_device(&mut drive);
        let partition = drive.volumes.iter().find(|volume| Some(&volume.path) == partition.as_ref()).cloned();
        Ok(Self::Drive { drive, partition })
    }

    /// An image to be made at `path`, in place of any file there.
    pub fn new_image(path: &Path, bytes: u64) -> Result<Self, AccessError> {
        if device::is_device_path(path) {
            return Err(AccessError::NotAFile(path.to_owned()));
        }
        let replaces = match Image::look(path) {
            Ok(image) => return Ok(Self::NewImage { path: image.path.clone(), bytes, replaces: Some(image) }),
            Err(AccessError::Missing(_)) => None,
            Err(AccessError::NotATarget(path)) => return Err(AccessError::NotAFile(path)),
            Err(error) => return Err(error),
        };
        let failed = |error| AccessError::Io(path.to_owned(), error);
        let absolute = std::path::absolute(path).map_err(failed)?;
        let folder = dunce::canonicalize(absolute.parent().unwrap_or(&absolute)).map_err(failed)?;
        // A mistyped drive or folder name must not become a file.
        let names_a_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        let name = absolute.file_name().filter(|_| folder != Path::new("/dev") && !names_a_folder);
        Ok(Self::NewImage {
            path: folder.join(name.ok_or_else(|| AccessError::NotAFile(path.to_owned()))?),
            bytes,
            replaces,
        })
    }

    pub fn path(&self) -> &Path {
        match self {
            Self::Image(Image { path, .. }) | Self::NewImage { path, .. } => path,
            Self::Drive { drive, partition } => partition.as_ref().map_or(&drive.path, |partition| &partition.path),
        }
    }

    /// A drive and its partitions are one medium, and so are a loop device and its image.
    pub fn keys(&self) -> Vec<MediumKey> {
        let mut keys = vec![MediumKey::Path(self.whole_path().to_owned())];
        let mut mark = self.old_image().map(|image| &image.mark);
        if let Some(backing) = self.drive().and_then(|drive| drive.backing.as_ref()) {
            keys.push(MediumKey::Path(backing.path.clone()));
            mark = Some(&backing.mark);
        }
        if let Some(mark) = mark
            && !mark.is_empty()
        {
            keys.push(MediumKey::File(mark.clone()));
        }
        keys
    }

    /// The path of the image, or of the whole drive even for a partition.
    pub fn whole_path(&self) -> &Path {
        self.drive().map_or(self.path(), |drive| &drive.path)
    }

    /// Whether `file` is on a mounted volume of the target's drive.
    pub fn has_mounted(&self, file: &Path) -> bool {
        let Some(drive) = self.drive() else { return false };
        drive.volumes.iter().flat_map(|volume| &volume.mount_points).any(|folder| file.starts_with(folder))
    }

    /// The target's bytes on its drive or image.
    pub fn area(&self) -> Range<u64> {
        let medium = self.medium();
        medium.device_start_bytes()..medium.device_start_bytes().saturating_add(medium.bytes)
    }

    /// The bytes that a job on this target destroys. For a new image, those are all of the old file's.
    pub fn old_area(&self) -> Range<u64> {
        match self {
            Self::NewImage { replaces, .. } => 0..replaces.as_ref().map_or(0, |old| old.bytes),
            _ => self.area(),
        }
    }

    pub fn is_new_image(&self) -> bool {
        matches!(self, Self::NewImage { .. })
    }

    pub fn shares_medium_with(&self, other: &Self) -> bool {
        let keys = other.keys();
        self.keys().iter().any(|key| keys.contains(key))
    }

    pub fn drive(&self) -> Option<&Drive> {
        match self {
            Self::Drive { drive, .. } => Some(drive),
            _ => None,
        }
    }

    pub fn name(&self) -> String {
        let file_name = printable(&self.path().file_name().unwrap_or_default().to_string_lossy());
        match self {
            Self::Drive { drive, partition: None } => drive.title(),
            Self::Drive { drive, .. } => tr!("target-partition", file_name = file_name, drive = drive.title()),
            Self::Image(Image { partition: Some(place), .. }) => tr!(
                "target-partition",
                file_name = tr!("place-partition", number = place.number().unwrap_or(0)),
                drive = file_name
            ),
            _ => file_name,
        }
    }

    /// Drives as their package prints it, images as they were made.
    pub fn size_text(&self) -> String {
        if self.drive().is_some() { decimal_size(self.medium().bytes) } else { image_size(self.medium().bytes) }
    }

    /// `USB Flash Disk (31.9 GB, /dev/sdb)`.
    pub fn description(&self) -> String {
        format!("{} ({}, {})", self.name(), self.size_text(), printable_path(self.path()))
    }

    pub fn medium(&self) -> Medium {
        match self {
            Self::Image(Image { partition: Some(place), sector_bytes, .. }) => Medium {
                bytes: place.volume.bytes,
                kind: MediumKind::Partition {
                    sector_bytes: *sector_bytes,
                    start: place.volume.start_bytes / sector_bytes,
                },
            },
            Self::Image(image) => Medium {
                bytes: image.disk_bytes(),
                kind: MediumKind::Image { has_table: image.contents.has_table, sector_bytes: image.sector_bytes },
            },
            Self::NewImage { bytes, .. } => Medium::blank_image(*bytes),
            Self::Drive { drive, partition: None } => {
                let sector_bytes = drive.sector_bytes;
                let kind = match drive.backing_offset() / sector_bytes.max(1) {
                    0 => MediumKind::Drive { sector_bytes },
                    start => MediumKind::Slice { sector_bytes, start },
                };
                Medium { bytes: drive.bytes, kind }
            }
            Self::Drive { drive, partition: Some(partition) } => {
                let start = partition.start_bytes / drive.sector_bytes.max(1);
                Medium {
                    bytes: partition.bytes,
                    kind: MediumKind::Partition { sector_bytes: drive.sector_bytes, start },
                }
            }
        }
    }

    /// The file whose contents a format would destroy.
    pub fn old_image(&self) -> Option<&Image> {
        match self {
            Self::Image(image) | Self::NewImage { replaces: Some(image), .. } => Some(image),
            _ => None,
        }
    }

    /// Whether the disk lies, or will lie, in a fixed VHD.
    pub fn is_vhd(&self) -> bool {
        match self {
            Self::Image(image) => image.container.is_some(),
            Self::NewImage { path, .. } => container::is_vhd_name(path),
            Self::Drive { .. } => false,
        }
    }

    pub fn exists(&self) -> bool {
        !matches!(self, Self::NewImage { replaces: None, .. })
    }

    /// The volumes that a format would destroy.
    pub fn volumes(&self) -> &[Volume] {
        match self {
            Self::Drive { partition: Some(partition), .. } => std::slice::from_ref(partition),
            Self::Drive { drive, .. } => &drive.volumes,
            Self::Image(Image { partition: Some(place), .. }) => std::slice::from_ref(&place.volume),
            _ => self.old_image().map_or(&[], |image| &image.contents.volumes),
        }
    }

    /// `HOLIDAY (FAT32)`, or what stands for no volume.
    pub fn contents_text(&self) -> String {
        let mut titles: Vec<String> = self.volumes().iter().map(Volume::title).collect();
        titles.dedup();
        match self.old_image() {
            _ if !titles.is_empty() => titles.join(", "),
            Some(image @ Image { container: Some(container), .. }) if image.check_usable().is_err() => {
                container.name().to_owned()
            }
            Some(image) if image.contents.is_blank => tr!("holds-blank").to_owned(),
            Some(image) if !image.looks_like_a_disk() => tr!("holds-no-image").to_owned(),
            _ => tr!("holds-no-file-system").to_owned(),
        }
    }

    /// Whether it holds a FAT or exFAT volume, as far as is known without opening it.
    pub fn holds_our_volume(&self) -> bool {
        self.volumes().iter().flat_map(|volume| &volume.fs).any(|fs| fs.to_uppercase().contains("FAT"))
    }

    /// Why erasing this target takes a further deliberate step.
    pub fn caution(&self) -> Option<&'static str> {
        match (self.drive(), self.old_image()) {
            (Some(drive), _) if drive.kind == DriveKind::UsbDisk => Some(tr!("caution-usb-disk")),
            (Some(drive), _) if drive.needs_extra_care() => Some(tr!("caution-large")),
            (_, Some(image)) if image.check_usable().is_err() => Some(tr!("caution-container")),
            (_, Some(image)) if !image.looks_like_a_disk() => Some(tr!("caution-no-image")),
            _ => None,
        }
    }

    /// What to know before formatting one partition of a hybrid ISO.
    pub fn iso_warning(&self) -> Option<&'static str> {
        let all = self.drive().map(|drive| &drive.volumes).or(self.old_image().map(|image| &image.contents.volumes))?;
        let has_iso = all.iter().any(|volume| volume.fs.as_deref() == Some(Volume::ISO));
        (has_iso && self.medium().device_start_bytes() > 0).then(|| tr!("format-iso-remains"))
    }

    /// A sentence for each lost volume that a write would bury.
    pub(super) fn lost_volumes_on(&self, device: &mut dyn Device) -> Vec<String> {
        let listed = volume::places(device, self.medium().fixed_sector_bytes()).unwrap_or_default();
        let lost = volume::lost::in_plain_sight(device, &listed)
            .into_iter()
            .filter(|_| self.medium().device_start_bytes() == 0);
        lost.map(|place| {
            tr!("lost-in-sight", volume = place.volume.title(), start = binary_size(place.volume.start_bytes))
        })
        .collect()
    }

    /// What to know about drives on a system where they have never been tried.
    pub fn untried(&self) -> Option<String> {
        let system = if cfg!(windows) { "Windows" } else { "macOS" };
        (self.drive().is_some() && !cfg!(target_os = "linux")).then(|| tr!("caution-untried", system = system))
    }

    /// Refuses a drive that may not be written, before anything is asked or opened. It does no I/O.
    pub fn check_allowed(&self) -> Result<(), AccessError> {
        let Some(drive) = self.drive() else { return Ok(()) };
        if let Some(barrier) = &drive.barrier {
            return Err(AccessError::Barred(self.path().to_owned(), barrier.clone()));
        }
        if let Some(backing) = &drive.backing
            && let Some(container) = backing.endangered_container
        {
            return Err(AccessError::Wrapped(backing.path.clone(), container));
        }
        Ok(())
    }
}

/// A loop device shows a file's bytes, whatever they are. This notes a container that writing to it would ruin.
pub(super) fn look_behind_loop_device(drive: &mut Drive) {
    let Some(backing) = &mut drive.backing else { return };
    backing.endangered_container = None;
    if let Ok(image) = Image::look(&backing.path)
        && (image.check_usable().is_err() || backing.offset.saturating_add(drive.bytes) > image.disk_bytes())
    {
        backing.endangered_container = image.container;
    }
}

/// Every drive that may be offered, with what it holds.
pub fn list_drives() -> Vec<Drive> {
    let mut drives = device::list_drives();
    for drive in &mut drives {
        name_volumes(drive);
        look_behind_loop_device(drive);
    }
    drives
}

/// Reports the list now and whenever it changes, until `report` breaks.
pub fn watch_drives(mut report: impl FnMut(&[Drive]) -> ControlFlow<()>) -> std::io::Result<()> {
    let mut last = None;
    device::watch_drives(|| {
        let drives = list_drives();
        if last.as_ref() == Some(&drives) { ControlFlow::Continue(()) } else { report(last.insert(drives)) }
    })
}

/// Where the system has not named a drive's volumes, reads them, if that needs no permission.
fn name_volumes(drive: &mut Drive) {
    if drive.volumes.iter().any(|volume| volume.fs.is_some()) {
        return;
    }
    let contents =
        OpenDrive::peek(drive).and_then(|mut device| volume::probe(&mut device, Some(drive.sector_bytes)).ok());
    for found in contents.unwrap_or_default().volumes {
        match drive.volumes.iter_mut().find(|known| known.start_bytes == found.start_bytes) {
            Some(known) => (known.fs, known.label) = (found.fs, found.label),
            None => drive.volumes.push(Volume { path: drive.path.clone(), ..found }),
        }
    }
}
