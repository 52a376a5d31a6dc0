//! Gets sole use of a drive: check, unmount, open, check again, lock. Then gives it back.

use super::sysfs::System;
use super::udisks::{Access, Block};
use crate::device::{AccessError, Barrier, CHUNK_BYTES, Device, Drive, DriveKind, Volume};
use crate::units::printable;
use rustix::fs::OFlags;
use rustix::io::Errno;
use rustix::ioctl::{self, Getter, NoArg, Opcode, opcode};
use std::fs::{self, File};
use std::io::{self, Seek};
use std::os::unix::fs::{FileExt, MetadataExt, OpenOptionsExt};
use std::path::Path;
use std::time::Duration;

const BLKRRPART: Opcode = opcode::none(0x12, 95);
const BLKGETDISKSEQ: Opcode = opcode::read::<u64>(0x12, 128);
/// Enough for direct I/O at every sector size.
const BUFFER_ALIGNMENT: usize = 4096;
/// udev and indexers hold a drive for a moment after every change; these outwait them.
const ATTEMPTS: u32 = 30;
const PAUSE: Duration = Duration::from_millis(100);

/// A whole drive, open for direct I/O. For one partition, only that partition is claimed, so
/// its neighbours can stay mounted.
pub struct OpenDrive {
    disk: File,
    partition_claim: Option<File>,
    drive: Drive,
    buffer: Vec<u8>,
}

impl OpenDrive {
    /// `confirmed` is the drive as the user saw it; any other is refused.
    pub fn open(confirmed: &Drive, partition: Option<&Volume>) -> Result<Self, AccessError> {
        let drive = still_there(confirmed, partition)?;
        let is_target = |volume: &&Volume| partition.is_none_or(|partition| partition.path == volume.path);
        drive.volumes.iter().filter(is_target).try_for_each(unmount)?;

        let open = |path: &Path, flags: OFlags| while_busy(|| open_node(path, Access::ReadWrite, flags));
        let partition_claim = partition.map(|partition| open(&partition.path, OFlags::EXCL)).transpose()?;
        let exclusive = if partition.is_some() { OFlags::empty() } else { OFlags::EXCL };
        let mut disk = open(&drive.path, OFlags::DIRECT | exclusive)?;

        // A password prompt can take minutes, so everything is checked again with the handle held.
        still_there(confirmed, partition)?;
        if !is_handle_to(&mut disk, confirmed).map_err(AccessError::io(&drive.path))? {
            return Err(AccessError::Swapped(drive.path));
        }
        // udev leaves a locked disk alone.
        while_busy(|| disk.try_lock().map_err(|_| AccessError::Busy(drive.path.clone())))?;
        Ok(Self::new(disk, partition_claim, drive))
    }

    /// A locked card or one in use may be read; internal and system disks may not.
    pub fn open_to_read(confirmed: &Drive) -> Result<Self, AccessError> {
        if let Some(barrier @ (Barrier::Internal | Barrier::System(_) | Barrier::NoMedium)) = &confirmed.barrier {
            return Err(AccessError::Barred(confirmed.path.clone(), barrier.clone()));
        }
        let mut disk = open_node(&confirmed.path, Access::Read, OFlags::DIRECT)?;
        if !is_handle_to(&mut disk, confirmed).map_err(AccessError::io(&confirmed.path))? {
            return Err(AccessError::Swapped(confirmed.path.clone()));
        }
        Ok(Self::new(disk, None, confirmed.clone()))
    }

    fn new(disk: File, partition_claim: Option<File>, drive: Drive) -> Self {
        Self { disk, partition_claim, drive, buffer: vec![0; CHUNK_BYTES as usize + 3 * BUFFER_ALIGNMENT] }
    }

    /// Closes the drive and has the kernel read its table again, so that it mounts without replugging.
    pub fn release(self) -> Result<(), AccessError> {
        let Self { disk, partition_claim, drive, .. } = self;
        if partition_claim.is_some() {
            drop((disk, partition_claim));
            wait_for_udev();
            return Ok(());
        }
        let reread = while_busy(|| match reread_table(&disk) {
            // A loop device without partition support has no table to read.
            Ok(()) | Err(Errno::INVAL) => Ok(true),
            Err(Errno::ACCESS | Errno::PERM) => Ok(false),
            Err(Errno::BUSY) => Err(AccessError::Busy(drive.path.clone())),
            Err(error) => Err(AccessError::Io(drive.path.clone(), error.into())),
        });
        drop(disk);
        if !reread? {
            Block::new(&drive.path)?.rescan()?;
        }
        wait_for_udev();
        Ok(())
    }

    fn aligned(buffer: &mut [u8], length: usize) -> &mut [u8] {
        let start = buffer.as_ptr().align_offset(BUFFER_ALIGNMENT);
        &mut buffer[start..start + length]
    }
}

impl Device for OpenDrive {
    fn size_bytes(&self) -> u64 {
        self.drive.bytes
    }

    fn read_at(&mut self, mut offset: u64, out: &mut [u8]) -> io::Result<()> {
        let sector_bytes = (self.drive.sector_bytes as usize).clamp(1, BUFFER_ALIGNMENT);
        for chunk in out.chunks_mut(CHUNK_BYTES as usize) {
            let skip = (offset % sector_bytes as u64) as usize;
            let sectors = Self::aligned(&mut self.buffer, (skip + chunk.len()).next_multiple_of(sector_bytes));
            self.disk.read_exact_at(sectors, offset - skip as u64)?;
            chunk.copy_from_slice(&sectors[skip..skip + chunk.len()]);
            offset += chunk.len() as u64;
        }
        Ok(())
    }

    fn write_at(&mut self, mut offset: u64, bytes: &[u8]) -> io::Result<()> {
        for chunk in bytes.chunks(CHUNK_BYTES as usize) {
            let sectors = Self::aligned(&mut self.buffer, chunk.len());
            sectors.copy_from_slice(chunk);
            self.disk.write_all_at(sectors, offset)?;
            offset += chunk.len() as u64;
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.disk.sync_all()
    }
}

/// Opens an offered drive for reading, if the user may without being asked for a password.
pub fn peek(drive: &Drive) -> Option<OpenDrive> {
    let may_read = matches!(drive.barrier, None | Some(Barrier::ReadOnly)) && drive.is_listed(true);
    let open = || File::options().read(true).custom_flags(OFlags::DIRECT.bits() as i32).open(&drive.path).ok();
    Some(OpenDrive::new(may_read.then(open)??, None, drive.clone()))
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

/// The drive as it is now, if it is the confirmed one and nothing bars it.
fn still_there(confirmed: &Drive, partition: Option<&Volume>) -> Result<Drive, AccessError> {
    let place = |volume: &Volume| (volume.device_number, volume.start_bytes, volume.bytes);
    let has_partition =
        |drive: &Drive| partition.is_none_or(|wanted| drive.partitions().any(|now| place(now) == place(wanted)));
    let drive =
        System::running().drives().into_iter().find(|drive| drive.is_same_medium(confirmed) && has_partition(drive));
    match drive {
        None => Err(AccessError::Swapped(confirmed.path.clone())),
        Some(Drive { barrier: Some(barrier), path, .. }) => Err(AccessError::Barred(path, barrier)),
        Some(drive) => Ok(drive),
    }
}

fn is_handle_to(disk: &mut File, drive: &Drive) -> io::Result<bool> {
    let (major, minor) = drive.identity.device_number;
    Ok(disk.metadata()?.rdev() == rustix::fs::makedev(major, minor)
        && disk.seek(io::SeekFrom::End(0))? == drive.bytes
        && drive.identity.sequence.is_none_or(|sequence| disk_sequence(disk) == Ok(sequence)))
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

fn while_busy<T>(mut attempt: impl FnMut() -> Result<T, AccessError>) -> Result<T, AccessError> {
    for _ in 1..ATTEMPTS {
        match attempt() {
            Err(AccessError::Busy(_)) => std::thread::sleep(PAUSE),
            result => return result,
        }
    }
    attempt()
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
            return Err(AccessError::StillMounted(point.clone(), "another volume is mounted over it".to_owned()));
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
            AccessError::NoUdisks(_) => {
                AccessError::StillMounted(point.clone(), "udisks2 is not there to do it".to_owned())
            }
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
