//! The boot region: twelve sectors, of which the last repeats a checksum of the others.

use crate::ondisk::parameters::{BootSector, NO_LABEL};
use crate::ondisk::{BOOT_SIGNATURE, FileSystem, Geometry, not_bootable_code};
use zerocopy::little_endian::{U16, U32, U64};
use zerocopy::{FromBytes, Immutable, IntoBytes, Unaligned};

/// The backup region follows the main one.
pub const REGION_SECTORS: u64 = 12;
const EXTENDED_SECTORS: usize = 8;
const NAME: [u8; 8] = *b"EXFAT   ";
/// The flags and the percentage in use change while mounted, so the checksum leaves them out.
const UNCHECKED_BYTES: [usize; 3] = [106, 107, 112];
/// The GUID 0A0C7E46-3399-4021-90C8-FA6D389C4BA2, which the erase block's size follows.
const FLASH_PARAMETERS: [u8; 16] = *b"\x46\x7E\x0C\x0A\x99\x33\x21\x40\x90\xC8\xFA\x6D\x38\x9C\x4B\xA2";
pub const PARTITION_START_AT: usize = 64;
pub const REVISION_AT: usize = 104;
pub const FLAGS_AT: usize = 106;
/// Set while the volume is mounted.
pub const DIRTY_FLAG: u8 = 2;
const HALT_INSTRUCTION: u8 = 0xF4;

#[derive(FromBytes, IntoBytes, Immutable, Unaligned)]
#[repr(C)]
struct Fields {
    jump: [u8; 3],
    name: [u8; 8],
    /// Where FAT has its numbers, so that no FAT driver takes this for its own.
    zeros: [u8; 53],
    partition_start: U64,
    volume_sectors: U64,
    fat_start: U32,
    fat_sectors: U32,
    data_start: U32,
    clusters: U32,
    root_cluster: U32,
    serial: U32,
    revision: U16,
    flags: U16,
    sector_shift: u8,
    cluster_shift: u8,
    fats: u8,
    drive_number: u8,
    percent_in_use: u8,
    reserved: [u8; 7],
}

const _: () = assert!(size_of::<Fields>() == 120);

/// The whole region, for a volume whose data area follows its one FAT.
pub fn encode_region(boot: &BootSector, taken_clusters: u64, erase_block_bytes: Option<u32>) -> Vec<u8> {
    let sector_bytes = usize::from(boot.sector_bytes);
    let fields = Fields {
        jump: [0xEB, 0x76, 0x90],
        name: NAME,
        zeros: [0; 53],
        partition_start: boot.hidden_sectors.into(),
        volume_sectors: boot.total_sectors.into(),
        fat_start: boot.reserved_sectors.into(),
        fat_sectors: boot.fat_sectors.into(),
        data_start: (boot.data_start() as u32).into(),
        clusters: (boot.clusters() as u32).into(),
        root_cluster: boot.root_cluster.into(),
        serial: boot.serial.into(),
        revision: 0x0100.into(),
        flags: 0.into(),
        sector_shift: boot.sector_bytes.ilog2() as u8,
        cluster_shift: boot.cluster_sectors.ilog2() as u8,
        fats: boot.fats,
        drive_number: 0x80,
        percent_in_use: (100 * taken_clusters / boot.clusters()) as u8,
        reserved: [0; 7],
    };
    let mut region = [fields.as_bytes(), &not_bootable_code(size_of::<Fields>() as u16)].concat();
    region.resize(510, HALT_INSTRUCTION);
    region.extend(BOOT_SIGNATURE);
    for sector in 1..=EXTENDED_SECTORS {
        region.resize((sector + 1) * sector_bytes - BOOT_SIGNATURE.len(), 0);
        region.extend(BOOT_SIGNATURE);
    }
    region.extend(erase_block_bytes.iter().flat_map(|bytes| [&FLASH_PARAMETERS[..], &bytes.to_le_bytes()].concat()));
    region.resize((REGION_SECTORS as usize - 1) * sector_bytes, 0);
    region.extend(checksum_sector(&region, sector_bytes));
    region
}

fn checksum_sector(checked: &[u8], sector_bytes: usize) -> Vec<u8> {
    let bytes = checked.iter().enumerate().filter(|(at, _)| !UNCHECKED_BYTES.contains(at)).map(|(_, byte)| *byte);
    super::checksum32(bytes).to_le_bytes().repeat(sector_bytes / 4)
}

/// Gives a whole region its checksum.
pub fn seal_region(region: &mut [u8]) {
    let sector_bytes = region.len() / REGION_SECTORS as usize;
    let (checked, last) = region.split_at_mut(region.len() - sector_bytes);
    last.copy_from_slice(&checksum_sector(checked, sector_bytes));
}

/// Whether a region's last sector holds the checksum of the others.
pub fn is_region_sound(region: &[u8], sector_bytes: usize) -> bool {
    let parts = region.split_at_checked((REGION_SECTORS as usize - 1) * sector_bytes);
    parts.is_some_and(|(checked, last)| last == checksum_sector(checked, sector_bytes))
}

/// Reads a boot sector, whoever made it; `None` if its numbers describe no exFAT volume.
pub fn decode(sector: &[u8]) -> Option<BootSector> {
    let fields = Fields::read_from_prefix(sector).ok()?.0;
    let is_shaped = fields.name == NAME
        && (9..=12).contains(&fields.sector_shift)
        && fields.cluster_shift <= 25 - fields.sector_shift
        && (1..=2).contains(&fields.fats);
    let (data_start, clusters) = (u64::from(fields.data_start.get()), u64::from(fields.clusters.get()));
    let boot = is_shaped.then(|| BootSector {
        fs: FileSystem::ExFat,
        sector_bytes: 1 << fields.sector_shift,
        cluster_sectors: 1 << fields.cluster_shift,
        reserved_sectors: fields.fat_start.get(),
        fats: fields.fats,
        fat_sectors: fields.fat_sectors.get(),
        root_entries: 0,
        total_sectors: fields.volume_sectors.get(),
        hidden_sectors: fields.partition_start.get(),
        media: 0xF8,
        geometry: Geometry { heads: 255, track_sectors: 63 },
        active_fat: (fields.fats == 2).then_some((fields.flags.get() & 1) as u8),
        root_cluster: fields.root_cluster.get(),
        serial: fields.serial.get(),
        label: NO_LABEL,
        stated_data_area: Some((data_start, clusters)),
    })?;
    let is_sound = u64::from(boot.reserved_sectors) >= 2 * REGION_SECTORS
        && boot.fat_start(boot.fats) <= data_start
        && (1..=0xFFFF_FFF5).contains(&clusters)
        && 4 * (clusters + 2) <= u64::from(boot.fat_sectors) << fields.sector_shift
        && data_start + (clusters << fields.cluster_shift) <= boot.total_sectors
        && boot.total_sectors < 1 << 50;
    is_sound.then_some(boot)
}
