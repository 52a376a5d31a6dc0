//! Which drives there are and which are safe, from the property lists of diskutil and ioreg.

use super::{DISKUTIL, IOREG, Mac};
use crate::device::{Drive, DriveKind, Identity, Volume};
use crate::units::{printable, printable_path};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::path::{Path, PathBuf};

const SYSTEM_FOLDERS: [&str; 4] = ["/", "/System/Volumes/Data", "/System/Volumes/VM", "/private/var/vm"];

/// `diskutil list -plist`.
#[derive(Deserialize, Default)]
#[serde(rename_all = "PascalCase")]
struct Listing {
    all_disks_and_partitions: Vec<Entry>,
}

/// A disk, a partition, an APFS container or one of its volumes.
#[derive(Deserialize, Default)]
#[serde(default, rename_all = "PascalCase")]
struct Entry {
    device_identifier: String,
    content: String,
    volume_name: String,
    mount_point: String,
    partitions: Vec<Entry>,
    #[serde(rename = "APFSPhysicalStores")]
    stores: Vec<Entry>,
    #[serde(rename = "APFSVolumes")]
    volumes: Vec<Entry>,
}

/// `diskutil info -plist`. A missing key takes the value that refuses the drive.
#[derive(Deserialize, Default)]
#[serde(default, rename_all = "PascalCase")]
struct Info {
    bus_protocol: String,
    media_name: String,
    internal: Option<bool>,
    removable_media: bool,
    writable_media: bool,
    size: u64,
    device_block_size: u64,
    partition_map_partition_offset: u64,
    filesystem_name: String,
    free_space: u64,
}

/// `ioreg -a`. An entry's number is new with every plugging and card change.
#[derive(Deserialize, Default)]
#[serde(default)]
struct Media {
    #[serde(rename = "BSD Name")]
    name: String,
    #[serde(rename = "IORegistryEntryID")]
    entry: u64,
}

fn ask<T: DeserializeOwned>(mac: &impl Mac, tool: &str, arguments: &[&str]) -> Option<T> {
    plist::from_bytes(&mac.run(tool, arguments).ok()?).ok()
}

fn listing(mac: &impl Mac) -> Vec<Entry> {
    ask::<Listing>(mac, DISKUTIL, &["list", "-plist"]).unwrap_or_default().all_disks_and_partitions
}

fn info(mac: &impl Mac, entry: &Entry) -> Option<Info> {
    numbers(&entry.device_identifier)?;
    ask(mac, DISKUTIL, &["info", "-plist", &entry.device_identifier])
}

/// The disk's and the slice's number in `disk3s1s1` or `/dev/rdisk3s1`; a whole disk is slice 0.
pub fn numbers(device: &str) -> Option<(u32, u32)> {
    let name = device.strip_prefix("/dev/r").or(device.strip_prefix("/dev/")).unwrap_or(device);
    let mut numbers = name.strip_prefix("disk")?.split('s').map(|number| number.parse().ok());
    Some((numbers.next()??, numbers.next().unwrap_or(Some(0))?))
}

/// Every physical disk, internal ones too.
pub fn drives(mac: &impl Mac) -> Vec<Drive> {
    let entries = listing(mac);
    let media: Vec<Media> = ask(mac, IOREG, &["-a", "-r", "-c", "IOMedia", "-d", "1"]).unwrap_or_default();
    let paths = SYSTEM_FOLDERS.iter().map(PathBuf::from).chain(mac.own_paths());
    let system: Vec<(Vec<u32>, PathBuf)> = paths.map(|path| (disks_under(mac, &entries, &path), path)).collect();
    let survey = |disk: &Entry| {
        let (device_number, info) = (numbers(&disk.device_identifier)?, info(mac, disk)?);
        let kind = kind(&info);
        // If the root folder is found on no disk, it may be on any.
        let part = system.iter().find(|(disks, _)| disks.contains(&device_number.0));
        let part = part.or(system.first().filter(|(disks, _)| disks.is_empty()));
        let mut contents = disk.partitions.iter().map(|partition| partition.content.as_str());
        let holder = contents.find(|content| ["Apple_RAID", "Apple_CoreStorage"].contains(content));
        let is_whole_volume = !info.filesystem_name.is_empty();
        let parts =
            is_whole_volume.then_some(disk).into_iter().chain(&disk.partitions).filter(|_| kind != DriveKind::Internal);
        let sequence = media.iter().find(|media| media.name == disk.device_identifier).map(|media| media.entry);
        let mut drive = Drive {
            path: format!("/dev/{}", disk.device_identifier).into(),
            name: printable(
                Some(info.media_name.trim()).filter(|name| !name.is_empty()).unwrap_or(&disk.device_identifier),
            ),
            kind,
            bytes: info.size,
            sector_bytes: info.device_block_size,
            identity: Identity { device_number, serial: String::new(), sequence },
            volumes: parts.filter_map(|part| volume(mac, &entries, part)).collect(),
            barrier: None,
            backing: None,
        };
        let part = part.map(|(_, path)| printable_path(path));
        drive.barrier = drive.gravest_barrier(part, !info.writable_media, holder.map(str::to_owned));
        Some(drive)
    };
    entries.iter().filter(|entry| entry.stores.is_empty()).filter_map(survey).collect()
}

fn kind(info: &Info) -> DriveKind {
    match (info.bus_protocol.as_str(), info.removable_media) {
        // The built-in reader calls itself internal.
        ("Secure Digital", true) => DriveKind::Card,
        ("USB", true) => DriveKind::Stick,
        ("USB", false) if info.internal == Some(false) => DriveKind::UsbDisk,
        ("Disk Image", _) => DriveKind::Loop,
        _ => DriveKind::Internal,
    }
}

/// An APFS partition goes by the names and mounts of the volumes in its container.
fn volume(mac: &impl Mac, entries: &[Entry], part: &Entry) -> Option<Volume> {
    let info = info(mac, part)?;
    let holds =
        |container: &&Entry| container.stores.iter().any(|store| store.device_identifier == part.device_identifier);
    let container = entries.iter().find(holds);
    let inside = container.map_or(std::slice::from_ref(part), |container| &container.volumes);
    let names: Vec<&str> =
        inside.iter().map(|volume| volume.volume_name.as_str()).filter(|name| !name.is_empty()).collect();
    let fs = match info.filesystem_name.trim_start_matches("MS-DOS ") {
        _ if container.is_some() => "APFS",
        "ExFAT" => "exFAT",
        other => other,
    };
    let text = |text: &str| (!text.is_empty()).then(|| printable(text));
    Some(Volume {
        path: format!("/dev/{}", part.device_identifier).into(),
        start_bytes: info.partition_map_partition_offset,
        bytes: info.size,
        fs: text(fs),
        label: text(&names.join(", ")),
        mount_points: inside
            .iter()
            .filter(|volume| !volume.mount_point.is_empty())
            .map(|volume| volume.mount_point.clone().into())
            .collect(),
        used_bytes: (!part.mount_point.is_empty()).then(|| info.size.saturating_sub(info.free_space)),
        device_number: numbers(&part.device_identifier)?,
    })
}

/// What is mounted from a drive, by device.
pub struct Mounts {
    /// The APFS containers on it that have a volume mounted.
    pub containers: Vec<PathBuf>,
    /// In those containers or on the drive itself.
    pub volumes: Vec<PathBuf>,
}

pub fn mounts_on(mac: &impl Mac, drive: &Drive) -> Mounts {
    let entries = listing(mac);
    let is_on_drive = |entry: &Entry| {
        numbers(&entry.device_identifier).is_some_and(|(disk, _)| disk == drive.identity.device_number.0)
    };
    let is_mounted = |entry: &&Entry| !entry.mount_point.is_empty();
    let containers = entries
        .iter()
        .filter(|entry| entry.stores.iter().any(is_on_drive) && entry.volumes.iter().any(|volume| is_mounted(&volume)));
    let own = entries.iter().filter(|entry| is_on_drive(entry)).flat_map(|disk| disk.partitions.iter().chain([disk]));
    let volumes = own.chain(containers.clone().flat_map(|container| &container.volumes)).filter(is_mounted);
    let device = |entry: &Entry| PathBuf::from(format!("/dev/{}", entry.device_identifier));
    Mounts { containers: containers.map(device).collect(), volumes: volumes.map(device).collect() }
}

pub fn disks_holding(mac: &impl Mac, path: &Path) -> Vec<u32> {
    disks_under(mac, &listing(mac), path)
}

/// The disk that `path` lies on, and those that its APFS container is built on.
fn disks_under(mac: &impl Mac, entries: &[Entry], path: &Path) -> Vec<u32> {
    let disk_of = |device: &str| numbers(device).map(|(disk, _)| disk);
    let Some(top) = mac.device_holding(path).and_then(|device| disk_of(&device)) else { return Vec::new() };
    let listed = entries.iter().filter(|entry| disk_of(&entry.device_identifier) == Some(top));
    listed
        .flat_map(|entry| entry.stores.iter().chain([entry]))
        .filter_map(|entry| disk_of(&entry.device_identifier))
        .collect()
}

/// The drive that a device names, raw or not, and the partition's path if it names one.
pub fn find(drives: &[Drive], device: &str) -> Option<(Drive, Option<PathBuf>)> {
    drives.iter().find_map(|drive| drive.answer_to(device.replacen("/dev/r", "/dev/", 1).as_ref()))
}
