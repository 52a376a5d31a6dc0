//! Finds drives in sysfs and udev's database, without opening any.

use super::mounts::{self, Mount};
use crate::device::drive::{CARD_NAME, LOOP_NAME};
use crate::device::key::{exact_text, unix_mark};
use crate::device::{Backing, Drive, DriveKind, Identity, Volume, own_paths};
use crate::units::printable;
use std::fs;
use std::path::{Path, PathBuf};

/// sysfs counts in these units whatever the drive's sector size.
const SYSFS_UNIT: u64 = 512;

/// A snapshot of the running system, or of a tree shaped like one.
pub struct System {
    root: PathBuf,
    pub mounts: Vec<Mount>,
    pub swaps: Vec<PathBuf>,
    /// The user's home folder and this program.
    pub own_paths: Vec<PathBuf>,
}

impl System {
    pub fn running() -> Self {
        Self::at(Path::new("/"), own_paths().filter_map(|path| path.canonicalize().ok()).collect())
    }

    pub fn at(root: &Path, own_paths: Vec<PathBuf>) -> Self {
        let read = |path: &str| fs::read(root.join(path)).unwrap_or_default();
        let (mounts, swaps) =
            (mounts::parse_mounts(&read("proc/self/mountinfo")), mounts::parse_swaps(&read("proc/swaps")));
        Self { root: root.to_owned(), mounts, swaps, own_paths }
    }

    pub fn path(&self, absolute: impl AsRef<Path>) -> PathBuf {
        self.root.join(absolute.as_ref().strip_prefix("/").unwrap_or(absolute.as_ref()))
    }

    /// Every whole block device, internal ones too.
    pub fn disks(&self) -> Vec<Node> {
        Node::all_in(&self.path("/sys/block"))
    }

    pub fn drives(&self) -> Vec<Drive> {
        let system_disks = self.system_disks();
        let drive = |disk: &Node| {
            let mut drive = self.drive(disk)?;
            let nodes = disk.with_partitions();
            let holder = nodes.iter().find_map(Node::holder_name);
            let system_part = system_disks.iter().find(|(node, _)| node == disk).map(|(_, part)| part.clone());
            // Partitions are written through the disk, which would ignore their own flag.
            let is_read_only = nodes.iter().any(|node| node.number("ro") != Some(0));
            drive.barrier = drive.gravest_barrier(system_part, is_read_only, holder);
            Some(drive)
        };
        self.disks().iter().filter_map(drive).collect()
    }

    fn drive(&self, disk: &Node) -> Option<Drive> {
        let is_usb = disk.0.components().any(|part| {
            part.as_os_str().to_string_lossy().strip_prefix("usb").is_some_and(|bus| bus.parse::<u32>().is_ok())
        });
        let is_scsi_disk = disk.name().starts_with("sd");
        let text = |file: &str| disk.text(file).unwrap_or_default();
        let model = || format!("{} {}", text("device/vendor"), text("device/model"));
        let usb_serial = || {
            disk.0
                .ancestors()
                .find(|folder| folder.join("idVendor").exists())
                .and_then(|usb| Node(usb.into()).text("serial"))
        };
        // A loop device on another drive would get round that drive's guards.
        let image = disk.backing_file().filter(|file| self.node_named(file).is_none());
        let (kind, name, serial) = match &image {
            Some(file) => {
                let name = format!("{LOOP_NAME}{}", file.file_name().unwrap_or_default().to_string_lossy());
                (DriveKind::Loop, name, Some(format!("{}+{}", exact_text(file), text("loop/offset"))))
            }
            // A card in a built-in slot is not "removable"; only its type tells it from soldered eMMC.
            None if text("device/type") == "SD" => {
                (DriveKind::Card, format!("{CARD_NAME} {}", text("device/name")), disk.text("device/cid"))
            }
            None if is_usb && is_scsi_disk && text("removable") == "1" => (DriveKind::Stick, model(), usb_serial()),
            None if is_usb && is_scsi_disk => (DriveKind::UsbDisk, model(), usb_serial()),
            None => (DriveKind::Internal, model(), None),
        };
        let name = Some(printable(name.trim())).filter(|name| !name.is_empty());
        Some(Drive {
            path: disk.device_path(),
            name: name.unwrap_or_else(|| disk.name()),
            kind,
            bytes: disk.bytes("size")?,
            sector_bytes: disk.number("queue/logical_block_size")?,
            identity: Identity {
                device_number: disk.device_number()?,
                serial: serial.unwrap_or_default(),
                sequence: disk.number("diskseq"),
            },
            volumes: disk.with_partitions().iter().filter_map(|node| self.volume(node)).collect(),
            barrier: None,
            backing: image.map(|path| Backing {
                offset: disk.number("loop/offset").unwrap_or(0),
                mark: path.metadata().map(|metadata| unix_mark(&metadata)).unwrap_or_default(),
                endangered_container: None,
                path,
            }),
        })
    }

    /// A whole disk counts as a volume only if it holds a file system itself.
    fn volume(&self, node: &Node) -> Option<Volume> {
        let device_number = node.device_number()?;
        let record = self.udev_record(node);
        let text = |name: &str| record.property(name).map(|value| printable(&String::from_utf8_lossy(&value)));
        let fs = text("ID_FS_TYPE").map(|fs| match fs.as_str() {
            "vfat" => text("ID_FS_VERSION").unwrap_or_else(|| "FAT".to_owned()),
            "exfat" => "exFAT".to_owned(),
            "ntfs" => "NTFS".to_owned(),
            "iso9660" => Volume::ISO.to_owned(),
            "crypto_LUKS" => "LUKS".to_owned(),
            _ => fs,
        });
        // udev passes a FAT label on in its OEM code page.
        let label = record.property("ID_FS_LABEL_ENC").map(|bytes| match str::from_utf8(&bytes) {
            Ok(label) => printable(label),
            Err(_) => crate::ondisk::label::decode(&bytes, crate::ondisk::label::DEFAULT_CODE_PAGE),
        });
        let mount_points = self.mount_points(node);
        (node.is_partition() || fs.is_some() || !mount_points.is_empty()).then_some(Volume {
            path: node.device_path(),
            start_bytes: node.bytes("start").unwrap_or(0),
            bytes: node.bytes("size")?,
            fs,
            label,
            mount_points,
            used_bytes: None,
            device_number,
        })
    }

    pub fn udev_record(&self, node: &Node) -> UdevRecord {
        let path = node.device_number().map(|(major, minor)| self.path(format!("/run/udev/data/b{major}:{minor}")));
        UdevRecord(path.and_then(|path| fs::read(path).ok()).unwrap_or_default())
    }

    pub fn mount_points(&self, node: &Node) -> Vec<PathBuf> {
        let mounts = self.mounts.iter().filter(|mount| self.node_of(mount).as_ref() == Some(node));
        mounts.map(|mount| mount.point.clone()).collect()
    }

    /// By number; by source only for file systems such as Btrfs, which make up a number.
    pub fn node_of(&self, mount: &Mount) -> Option<Node> {
        match mount.device_number {
            (0, _) => self.node_named(&mount.source),
            (major, minor) => Node::at(&self.path(format!("/sys/dev/block/{major}:{minor}"))),
        }
    }

    pub fn node_named(&self, device: &Path) -> Option<Node> {
        let resolved = self.path(device.starts_with("/dev").then_some(device)?).canonicalize().ok()?;
        Node::at(&self.path("/sys/class/block").join(resolved.file_name()?))
    }
}

/// What udev has found out about a block device; empty where udev does not run.
pub struct UdevRecord(Vec<u8>);

impl UdevRecord {
    pub fn property(&self, name: &str) -> Option<Vec<u8>> {
        let prefix = format!("E:{name}=");
        let value = self.0.split(|byte| *byte == b'\n').find_map(|line| line.strip_prefix(prefix.as_bytes()))?;
        Some(mounts::decode_escapes(value, b"\\x", 2, 16)).filter(|value| !value.is_empty())
    }
}

/// A block device's folder in sysfs, with links resolved.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Node(PathBuf);

impl Node {
    fn at(path: &Path) -> Option<Self> {
        path.canonicalize().ok().map(Self)
    }

    pub fn all_in(folder: &Path) -> Vec<Self> {
        Self::some_in(folder, |_| true)
    }

    fn some_in(folder: &Path, is_wanted: impl Fn(&fs::DirEntry) -> bool) -> Vec<Self> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten().filter(is_wanted);
        let mut nodes: Vec<Self> = entries.filter_map(|entry| Self::at(&entry.path())).collect();
        nodes.sort_by_cached_key(|node| (node.name().len(), node.name()));
        nodes
    }

    pub fn name(&self) -> String {
        self.0.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn device_path(&self) -> PathBuf {
        Path::new("/dev").join(self.name())
    }

    fn text(&self, file: &str) -> Option<String> {
        fs::read(self.0.join(file)).ok().map(|bytes| String::from_utf8_lossy(&bytes).trim().to_owned())
    }

    fn number(&self, file: &str) -> Option<u64> {
        self.text(file)?.parse().ok()
    }

    fn bytes(&self, file: &str) -> Option<u64> {
        self.number(file)?.checked_mul(SYSFS_UNIT)
    }

    fn device_number(&self) -> Option<(u32, u32)> {
        mounts::parse_device_number(&self.text("dev")?)
    }

    fn is_partition(&self) -> bool {
        self.0.join("partition").exists()
    }

    pub fn disk(&self) -> Self {
        self.0.parent().filter(|_| self.is_partition()).map_or_else(|| self.clone(), |parent| Self(parent.into()))
    }

    pub fn with_partitions(&self) -> Vec<Self> {
        // Resolving each of a disk's many attributes would take most of the time of a small format.
        let is_folder = |entry: &fs::DirEntry| entry.file_type().is_ok_and(|kind| kind.is_dir());
        let partitions = Self::some_in(&self.0, |entry| is_folder(entry) && Self(entry.path()).is_partition());
        std::iter::once(self.clone()).chain(partitions).collect()
    }

    /// The devices that a device-mapper or RAID device is built on.
    pub fn members(&self) -> Vec<Self> {
        Self::all_in(&self.0.join("slaves"))
    }

    pub fn holder_name(&self) -> Option<String> {
        let holder = Self::all_in(&self.0.join("holders")).into_iter().next()?;
        Some(printable(&holder.text("dm/name").unwrap_or_else(|| holder.name())))
    }

    pub fn backing_file(&self) -> Option<PathBuf> {
        let line = fs::read(self.0.join("loop/backing_file")).ok()?;
        let path = line.strip_suffix(b"\n").unwrap_or(&line);
        Some(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(path).into())
    }
}
