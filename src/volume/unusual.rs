//! Names the tables and volumes that look like ours, or like damage, but follow rules that fatsmith does not know.
//!
//! With a name they count as another file system, which no job reads or repairs.

use super::exfat;
use crate::device::Device;
use crate::ondisk::boot::{BootSector, SIGNATURE_AT, is_media_byte};
use crate::ondisk::fat::FIRST_CLUSTER;
use crate::ondisk::{BOOT_SIGNATURE, FileSystem};
use crate::units::KIB;

const SECTOR_SIZE_AT: usize = 11;
/// The 68000's branch instruction, where a PC's boot sector has its jump.
const ATARI_JUMP: u8 = 0x60;
/// An Atari's four partitions: a flag, a type in three letters, and two numbers each.
const ATARI_ENTRIES_AT: usize = 0x1C6;
const ATARI_ENTRY_BYTES: usize = 12;
const ATARI_TYPES: [&[u8]; 7] = [b"GEM", b"BGM", b"XGM", b"F32", b"LNX", b"SWP", b"RAW"];
const PC98_LOADER_AT: usize = 4;

/// `sector` is the first one at `start`.
pub(super) fn name(device: &mut dyn Device, start: u64, sector: &[u8]) -> Option<String> {
    match BootSector::decode(sector) {
        Some(boot) if boot.fs == FileSystem::ExFat => {
            let [major, minor] = exfat::revision(device, start)?;
            (major != 1).then(|| format!("exFAT {major}.{minor:02}"))
        }
        Some(boot) => is_small_atari_fat16(device, start, sector, &boot).then(|| "Atari FAT16".to_owned()),
        None if is_atari_table(sector) => Some("Atari AHDI".to_owned()),
        None if sector.get(PC98_LOADER_AT..)?.starts_with(b"IPL1") => Some("NEC PC-98".to_owned()),
        None => large_sector_bytes(device, start, sector).map(|bytes| format!("FAT, {} KiB sectors", bytes / KIB)),
    }
}

/// Whether a FAT starts here, with at least this many bytes of all ones after its media byte.
fn starts_fat(device: &mut dyn Device, offset: u64, ones: u64) -> bool {
    let bytes = device.read_up_to(offset, 1 + ones).unwrap_or_default();
    let Some((media, rest)) = bytes.split_first() else { return false };
    is_media_byte(*media) && rest.len() as u64 == ones && rest.iter().all(|byte| *byte == 0xFF)
}

/// An Atari gives every hard disk a 16-bit FAT, even with so few clusters that a PC would read 12 bits.
fn is_small_atari_fat16(device: &mut dyn Device, start: u64, sector: &[u8], boot: &BootSector) -> bool {
    let sector_bytes = u64::from(boot.sector_bytes);
    let volume_bytes = boot.total_sectors * sector_bytes;
    let is_floppy = volume_bytes <= 1760 * KIB || volume_bytes == 2880 * KIB;
    let has_room = u64::from(boot.fat_sectors) * sector_bytes >= 2 * (boot.clusters() + u64::from(FIRST_CLUSTER));
    boot.fs == FileSystem::Fat12
        && sector.first() == Some(&ATARI_JUMP)
        && !is_floppy
        && has_room
        && starts_fat(device, start.saturating_add(boot.fat_start(0) * sector_bytes), 3)
}

fn is_atari_table(sector: &[u8]) -> bool {
    let Some(entries) = sector.get(ATARI_ENTRIES_AT..ATARI_ENTRIES_AT + 4 * ATARI_ENTRY_BYTES) else { return false };
    // The highest bit of the flag says that the partition can be booted.
    let is_in_use = |entry: &[u8]| entry[0] & 0x7F == 1 && ATARI_TYPES.contains(&&entry[1..4]);
    sector.get(SIGNATURE_AT..) != Some(&BOOT_SIGNATURE) && entries.chunks(ATARI_ENTRY_BYTES).any(is_in_use)
}

/// The sector size of a FAT volume whose sectors are larger than the specification's 4 KiB.
fn large_sector_bytes(device: &mut dyn Device, start: u64, sector: &[u8]) -> Option<u64> {
    let sector_bytes = u64::from(u16::from_le_bytes(*sector.get(SECTOR_SIZE_AT..)?.first_chunk()?));
    if sector_bytes <= 4 * KIB || !sector_bytes.is_power_of_two() {
        return None;
    }
    let mut usual = sector.to_vec();
    usual[SECTOR_SIZE_AT..][..2].copy_from_slice(&4096u16.to_le_bytes());
    let boot = BootSector::decode_classic(&usual)?;
    starts_fat(device, start.saturating_add(boot.fat_start(0) * sector_bytes), 2).then_some(sector_bytes)
}
