//! Which drives there are and which are safe, from what Windows answers without any permission.

use super::replies::{self, *};
use super::{Mounted, Windows};
use crate::device::{Drive, DriveKind, Identity, Volume};
use crate::units::printable_path;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// Every disk, internal ones too.
pub fn drives(windows: &impl Windows) -> Vec<Drive> {
    drives_sparing(windows, &[])
}

/// Asking for a volume's label mounts it, so a drive that is being written keeps the volumes it had.
pub fn drives_sparing(windows: &impl Windows, being_written: &[Drive]) -> Vec<Drive> {
    let system_paths = windows.system_paths();
    let system: Vec<Vec<u32>> = system_paths.iter().map(|path| disks_holding(windows, path)).collect();
    let survey = |interface: &String| {
        let disk = windows.open(interface, None).ok()?;
        let mut drive = describe(windows, &disk)?;
        let number = drive.identity.device_number.0;
        let partitions = partitions(&windows.control(&disk, DISK_GET_DRIVE_LAYOUT_EX, &[]).unwrap_or_default());
        // If Windows itself is found on no disk, it may be on any.
        let part = system.iter().position(|disks| disks.contains(&number));
        let part = part.or(system.first().is_none_or(Vec::is_empty).then_some(0));
        let protection = windows.control(&disk, DISK_IS_WRITABLE, &[]).err().and_then(|error| error.raw_os_error());
        let part = part.map(|part| system_paths.get(part).map_or_else(String::new, |path| printable_path(path)));
        let holder = partitions.iter().find_map(|partition| partition.holder).map(str::to_owned);
        drive.barrier = drive.gravest_barrier(part, protection == Some(ERROR_WRITE_PROTECT), holder);
        if let Some(before) = being_written.iter().find(|before| before.path == drive.path) {
            drive.volumes = if before.is_same_medium(&drive) { before.volumes.clone() } else { Vec::new() };
        } else if drive.kind != DriveKind::Internal && drive.bytes > 0 {
            drive.volumes = volumes(windows, &drive, &partitions);
        }
        Some(drive)
    };
    let mut drives: Vec<Drive> = windows.disks().iter().filter_map(survey).collect();
    drives.sort_by_key(|drive| drive.identity.device_number);
    drives
}

/// The disk behind a handle, without its volumes and barrier.
pub fn describe<W: Windows>(windows: &W, disk: &W::Handle) -> Option<Drive> {
    let ask = |code: u32, input: &[u8]| windows.control(disk, code, input).ok();
    let number = disk_number(&ask(STORAGE_GET_DEVICE_NUMBER, &[])?)?;
    let descriptor = Descriptor::decode(&ask(STORAGE_QUERY_PROPERTY, &DESCRIPTOR_QUERY)?)?;
    // The first question after a change of medium fails, to report that change.
    let changes = ask(STORAGE_CHECK_VERIFY2, &[]).or_else(|| ask(STORAGE_CHECK_VERIFY2, &[]));
    let (sector_bytes, bytes) =
        ask(DISK_GET_DRIVE_GEOMETRY_EX, &[]).and_then(|reply| sizes(&reply)).unwrap_or((512, 0));
    Some(Drive {
        path: format!(r"\\.\PhysicalDrive{number}").into(),
        kind: kind(&descriptor),
        name: Some(descriptor.name).filter(|name| !name.is_empty()).unwrap_or_else(|| format!("PhysicalDrive{number}")),
        bytes,
        sector_bytes,
        identity: Identity {
            device_number: (number, 0),
            serial: descriptor.serial,
            sequence: changes.and_then(|reply| u32_at(&reply, 0)).map(u64::from),
        },
        volumes: Vec::new(),
        barrier: None,
        backing: None,
    })
}

fn kind(descriptor: &Descriptor) -> DriveKind {
    let name = descriptor.name.to_lowercase();
    let is_named_a_card = name.contains("card") || name.split(' ').any(|word| word.starts_with("sd"));
    match (descriptor.bus, descriptor.has_removable_media) {
        (BUS_USB, true) => DriveKind::Stick,
        (BUS_USB, false) => DriveKind::UsbDisk,
        // Soldered eMMC is on these buses too, but is not removable.
        (BUS_SD | BUS_MMC, true) => DriveKind::Card,
        // Card readers on PCI Express pose as SCSI.
        (BUS_SCSI, true) if is_named_a_card => DriveKind::Card,
        // An attached VHD. A virtual machine's own disks are on the bus that it emulates.
        (BUS_FILE_BACKED_VIRTUAL, _) => DriveKind::Loop,
        _ => DriveKind::Internal,
    }
}

fn volumes(windows: &impl Windows, drive: &Drive, partitions: &[Partition]) -> Vec<Volume> {
    let number = drive.identity.device_number.0;
    let known = volumes_on(windows, number);
    let whole = known.iter().find(|(_, at)| at.start == 0).map(|_| (0, 0..drive.bytes));
    let parts = partitions.iter().filter(|part| part.at.start > 0).map(|part| (part.number, part.at.clone()));
    let volume = |(part, at): (u32, Range<u64>)| {
        let name = known.iter().find(|(_, extent)| extent.start == at.start);
        let Mounted { fs, label, points, used_bytes } = name.map(|(name, _)| windows.mounted(name)).unwrap_or_default();
        Volume {
            path: if part == 0 { drive.path.clone() } else { format!(r"\\.\Harddisk{number}Partition{part}").into() },
            start_bytes: at.start,
            bytes: at.end - at.start,
            fs,
            label,
            mount_points: points,
            used_bytes,
            device_number: (number, part),
        }
    };
    whole.into_iter().chain(parts).map(volume).collect()
}

/// Each volume with a part on this disk, lettered or not, and where that part lies.
pub fn volumes_on(windows: &impl Windows, number: u32) -> Vec<(String, Range<u64>)> {
    let on_disk = |name: String| {
        let (_, at) = extents_of(windows, &name).into_iter().find(|(disk, _)| *disk == number)?;
        Some((name, at))
    };
    windows.volumes().into_iter().filter_map(on_disk).collect()
}

fn extents_of(windows: &impl Windows, volume: &str) -> Vec<(u32, Range<u64>)> {
    let reply =
        windows.open(volume, None).and_then(|volume| windows.control(&volume, VOLUME_GET_VOLUME_DISK_EXTENTS, &[]));
    replies::extents(&reply.unwrap_or_default())
}

pub fn disks_holding(windows: &impl Windows, path: &Path) -> Vec<u32> {
    let extents = windows.volume_holding(path).map(|volume| extents_of(windows, &volume));
    extents.into_iter().flatten().map(|(disk, _)| disk).collect()
}

/// Whether a path names a device or a bare drive letter, and so no file.
pub fn is_device_path(path: &str) -> bool {
    let path = path.replace('/', "\\").to_uppercase();
    let namespaced = [r"\\.\", r"\\?\", r"\??\"].iter().find_map(|prefix| path.strip_prefix(prefix));
    let (root, below) = namespaced.map(|rest| rest.split_once('\\').unwrap_or((rest, ""))).unzip();
    let holds_files = |root: &str| root == "UNC" || root.starts_with("VOLUME{") || letter_root(root).is_some();
    letter_root(&path).is_some() || root.is_some_and(|root| !holds_files(root) || below == Some(""))
}

/// `E:\` for `e:`, `E:/` and `\\.\E:`.
fn letter_root(path: &str) -> Option<String> {
    let path = path.replace('/', "\\");
    match path.strip_prefix(r"\\.\").unwrap_or(&path).trim_end_matches('\\').as_bytes() {
        [letter, b':'] if letter.is_ascii_alphabetic() => Some(format!("{}:\\", letter.to_ascii_uppercase() as char)),
        _ => None,
    }
}

/// The drive that a path names, and the partition's path if it names one. A letter names its volume.
pub fn find(drives: &[Drive], path: &str) -> Option<(Drive, Option<PathBuf>)> {
    let root = letter_root(path).map(PathBuf::from);
    let mut volumes = drives.iter().flat_map(|drive| &drive.volumes);
    let lettered = volumes.find(|volume| root.as_ref().is_some_and(|root| volume.mount_points.contains(root)));
    let path = lettered.map_or_else(|| path.replace('/', "\\").into(), |volume| volume.path.clone());
    drives.iter().find_map(|drive| drive.answer_to(&path))
}
