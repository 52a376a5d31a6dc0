//! Gets sole use of a drive: check, unmount, open, check again, lock. Then gives it back.

use super::sysfs::System;
use super::udisks::Block;
use crate::device::confirmed::{self, ATTEMPTS, Access, PAUSE, while_busy};
use crate::device::open_drive::Claim;
use crate::device::{AccessError, Drive, DriveKind, Volume};
use crate::units::printable;
use crate::words::tr;
use rustix::fs::OFlags;
use rustix::io::Errno;
use rustix::ioctl::{self, Getter, NoArg, Opcode, opcode};
use std::fs::{self, File};
use std::io::{self, Seek};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::Path;

const BLKRRPART: Opcode = opcode::none(0x12, 95);
const BLKGETDISKSEQ: Opcode = opcode::read::<u64>(0x12, 128);

/// For one partition, only that partition is claimed, so its neighbours can stay mounted.
pub fn claim(confirmed: &Drive, partition: Option<&Volume>) -> Result<Claim, AccessError> {
    let drive = still_there(confirmed, partition)?;
    let is_target = |volume: &&Volume| partition.is_none_or(|partition| partition.path == volume.path);
    drive.volumes.iter().filter(is_target).try_for_each(unmount)?;

    let open = |path: &Path, flags: OFlags| while_busy(|| open_node(path, Access::ReadWrite, flags));
    let partition_claim = partition.map(|partition| open(&partition.path, OFlags::EXCL)).transpose()?;
    let exclusive = if partition.is_some() { OFlags::empty() } else { OFlags::EXCL };
    let disk = open(&drive.path, OFlags::DIRECT | exclusive)?;

    // A password prompt can take minutes, so everything is checked again with the handle held.
    still_there(confirmed, partition)?;
    let disk = checked(disk, confirmed)?;
    // udev leaves a locked disk alone.
    while_busy(|| disk.try_lock().map_err(|_| AccessError::Busy(drive.path.clone())))?;
    Ok(Claim { disk, volumes: Vec::from_iter(partition_claim) })
}

pub fn open_to_read(confirmed: &Drive) -> Result<File, AccessError> {
    checked(open_node(&confirmed.path, Access::Read, OFlags::DIRECT)?, confirmed)
}

pub fn peek(drive: &Drive) -> Option<File> {
    File::options().read(true).custom_flags(OFlags::DIRECT.bits() as i32).open(&drive.path).ok()
}

pub fn flush(disk: &File) -> io::Result<()> {
    disk.sync_all()
}

pub fn release(claim: Claim, drive: &Drive) -> Result<(), AccessError> {
    let is_partition = !claim.volumes.is_empty();
    let reread = || match reread_table(&claim.disk) {
        // A loop device without partition support has no table to read.
        Ok(()) | Err(Errno::INVAL) => Ok(true),
        Err(Errno::ACCESS | Errno::PERM) => Ok(false),
        Err(Errno::BUSY) => Err(AccessError::Busy(drive.path.clone())),
        Err(error) => Err(AccessError::Io(drive.path.clone(), error.into())),
    };
    let is_known = is_partition || while_busy(reread)?;
    drop(claim);
    if !is_known {
        let block = Block::new(&drive.path)?;
        block.rescan()?;
        wait_for_udev();
        // udisks looks at the disk before the kernel drops its old partitions, and so may take a
        // file system on the whole disk for none. A second look finds it.
        let is_bare = |now: &Drive| now.is_same_medium(drive) && now.partitions().next().is_none();
        if !System::running().drives().iter().any(is_bare) {
            return Ok(());
        }
        block.rescan()?;
    }
    wait_for_udev();
    Ok(())
}

/// Unmounts a drive and makes it safe to pull.
pub fn eject(confirmed: &Drive) -> Result<(), AccessError> {
    let drive = still_there(confirmed, None)?;
    drive.volumes.iter().try_for_each(unmount)?;
    match drive.kind {
        DriveKind::Stick | DriveKind::UsbDisk if rustix::process::geteuid().is_root() => {
            let (major, minor) = drive.identity.device_number;
            fs::write(format!("/sys/dev/block/{major}:{minor}/device/delete"), "1")
                .map_err(AccessError::io(&drive.path))
        }
        DriveKind::Stick | DriveKind::UsbDisk => while_busy(|| Block::new(&drive.path)?.eject()),
        _ => Ok(()),
    }
}

fn still_there(confirmed: &Drive, partition: Option<&Volume>) -> Result<Drive, AccessError> {
    confirmed::still_there(System::running().drives(), confirmed, partition)
}

/// The handle, if it leads to the confirmed medium.
fn checked(mut disk: File, confirmed: &Drive) -> Result<File, AccessError> {
    let (major, minor) = confirmed.identity.device_number;
    let failed = AccessError::io(&confirmed.path);
    let is_same = disk.metadata().map_err(&failed)?.rdev() == rustix::fs::makedev(major, minor)
        && disk.seek(io::SeekFrom::End(0)).map_err(&failed)? == confirmed.bytes
        && confirmed.identity.sequence.is_none_or(|sequence| disk_sequence(&disk) == Ok(sequence));
    if is_same { Ok(disk) } else { Err(AccessError::Swapped(confirmed.path.clone())) }
}

#[allow(unsafe_code)]
fn disk_sequence(disk: &File) -> Result<u64, Errno> {
    // SAFETY: BLKGETDISKSEQ writes one u64 and nothing else.
    unsafe { ioctl::ioctl(disk, Getter::<BLKGETDISKSEQ, u64>::new()) }
}

#[allow(unsafe_code)]
fn reread_table(disk: &File) -> Result<(), Errno> {
    // SAFETY: BLKRRPART takes no argument.
    unsafe { ioctl::ioctl(disk, NoArg::<BLKRRPART>::new()) }
}

/// udev makes partitions vanish and return while it looks at a closed disk.
fn wait_for_udev() {
    if Path::new("/run/udev/control").exists() {
        for _ in 0..ATTEMPTS {
            std::thread::sleep(PAUSE);
            if !Path::new("/run/udev/queue").exists() {
                break;
            }
        }
    }
}

fn open_node(path: &Path, access: Access, flags: OFlags) -> Result<File, AccessError> {
    let flags = flags.bits() as i32;
    File::options().read(true).write(access == Access::ReadWrite).custom_flags(flags).open(path).or_else(|error| {
        match error.kind() {
            io::ErrorKind::PermissionDenied if !rustix::process::geteuid().is_root() => {
                Block::new(path)?.open(access, flags)
            }
            io::ErrorKind::ResourceBusy => Err(AccessError::Busy(path.to_owned())),
            _ => Err(AccessError::Io(path.to_owned(), error)),
        }
    })
}

fn unmount(volume: &Volume) -> Result<(), AccessError> {
    for point in volume.mount_points.iter().rev() {
        let mounts = System::running().mounts;
        let Some(top) = mounts.iter().rfind(|mount| mount.point == *point) else { continue };
        // Unmounting by path takes whatever is on top, which must not be someone else's volume.
        if top.device_number != volume.device_number && top.source != volume.path {
            return Err(AccessError::StillMounted(point.clone(), tr!("unmount-covered").to_owned()));
        }
        let result = match rustix::mount::unmount(point, rustix::mount::UnmountFlags::NOFOLLOW) {
            Err(Errno::PERM | Errno::ACCESS) => Block::new(&volume.path).and_then(|block| block.unmount()),
            Err(Errno::BUSY) => Err(AccessError::Busy(point.clone())),
            result => result.map_err(|error| AccessError::StillMounted(point.clone(), error.to_string())),
        };
        result.map_err(|error| match error {
            AccessError::Busy(_) => {
                AccessError::OpenFiles { mount_point: point.clone(), programs: programs_using(point) }
            }
            AccessError::NoUdisks(_) => AccessError::StillMounted(point.clone(), tr!("unmount-no-udisks").to_owned()),
            AccessError::Udisks(_, detail) => AccessError::StillMounted(point.clone(), detail),
            other => other,
        })?;
    }
    Ok(())
}

/// The programs, among those we may look at, with a file or their working folder under `point`.
fn programs_using(point: &Path) -> Vec<String> {
    let children = |folder: &Path| fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let uses_point = |process: &std::path::PathBuf| {
        let mut links = children(&process.join("fd")).chain([process.join("cwd"), process.join("exe")]);
        links.any(|link| fs::read_link(link).is_ok_and(|file| file.starts_with(point)))
    };
    let names = children(Path::new("/proc"))
        .filter(uses_point)
        .filter_map(|process| fs::read_to_string(process.join("comm")).ok());
    let names: std::collections::BTreeSet<String> = names.map(|name| printable(name.trim())).collect();
    names.into_iter().collect()
}
