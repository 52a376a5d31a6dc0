//! What a target held when the user was asked about it.

use super::target::Target;
use super::undo::own_files;
use crate::device::Device;
use crate::volume::{self, Inspection};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FileCount {
    pub files: u64,
    pub bytes: u64,
}

#[derive(Debug, Clone)]
pub struct Snapshot {
    /// On all of the target's FAT and exFAT volumes, without the files that systems make by themselves.
    pub files: FileCount,
    /// A sentence for each volume that no table lists, but that a few reads find.
    pub lost_volumes: Vec<String>,
    /// Of the volumes, and of the names, sizes and times of their files.
    checksum: u32,
}

impl Snapshot {
    pub fn read(target: &Target, device: &mut dyn Device) -> Self {
        Self { lost_volumes: target.lost_volumes_on(device), ..Self::of_volumes(target, device) }
    }

    /// Whether the target still holds the same volumes and files.
    pub fn is_on(&self, target: &Target, device: &mut dyn Device) -> bool {
        Self::of_volumes(target, device).checksum == self.checksum
    }

    /// Without the look for lost volumes.
    pub(super) fn of_volumes(target: &Target, device: &mut dyn Device) -> Self {
        let mut files = FileCount::default();
        let mut checksum = crc32fast::Hasher::new();
        let area = target.old_area();
        for place in volume::places(device, target.medium().fixed_sector_bytes()).unwrap_or_default() {
            if !area.contains(&place.volume.start_bytes) {
                continue;
            }
            checksum.update(&place.volume.start_bytes.to_le_bytes());
            checksum.update(place.volume.fs.as_deref().unwrap_or_default().as_bytes());
            checksum.update(place.volume.label.as_deref().unwrap_or_default().as_bytes());
            if let Ok(volume) = volume::inspect(device, &place, &|| false) {
                add_volume(&volume, &mut files, &mut checksum);
            }
        }
        Self { files, lost_volumes: Vec::new(), checksum: checksum.finalize() }
    }
}

fn add_volume(volume: &Inspection, count: &mut FileCount, checksum: &mut crc32fast::Hasher) {
    checksum.update(&volume.serial.to_le_bytes());
    for item in own_files(volume) {
        checksum.update(&item.fingerprint.to_le_bytes());
        let file = &volume.files[item.id];
        if !file.is_folder {
            count.files += 1;
            count.bytes = count.bytes.saturating_add(file.bytes);
        }
    }
}
