//! Writes a lost partition table back, and a ruined copy of a GPT.

use super::draft::{Draft, Step};
use super::error::{RepairError, Result};
use crate::device::{Device, is_zero};
use crate::ondisk::boot::{BootSector, SIGNATURE_AT};
use crate::ondisk::{BOOT_SIGNATURE, Geometry, gpt, mbr};
use crate::volume::{self, Place, lost};
use crate::words::{grouped, tr};

const GEOMETRY: Geometry = Geometry { heads: 255, track_sectors: 63 };
const LINUX_TYPE: u8 = 0x83;
const NTFS_TYPE: u8 = 0x07;

/// The draft keeps the error itself.
fn unreadable(draft: &mut Draft<'_>) -> RepairError {
    draft.check_reads().err().unwrap_or(RepairError::Unclear)
}

/// Rewrites a GPT's ruined copy from the sound one, and says so.
pub fn mend_gpt(draft: &mut Draft<'_>, sector_bytes: u64) -> Result<Option<String>> {
    let lone = volume::lone_gpt_copy(draft, sector_bytes).map_err(|_| unreadable(draft))?;
    let Some((header, array)) = lone else { return Ok(None) };
    let Some((twin, sector)) = header.twin(sector_bytes) else { return Ok(None) };
    let array_at = twin.array_start().saturating_mul(sector_bytes);
    let own = array_at.min(sector * sector_bytes)
        ..array_at.saturating_add(array.len() as u64).max((sector + 1) * sector_bytes);
    let is_in_the_way = |entry: &gpt::Entry| {
        entry.start.saturating_mul(sector_bytes) < own.end
            && own.start < entry.start.saturating_add(entry.sectors).saturating_mul(sector_bytes)
    };
    if header.entries(&array).iter().flatten().any(is_in_the_way) {
        return Ok(None);
    }
    draft.write(Step::Boot, array_at, &array)?;
    draft.write(Step::Boot, sector * sector_bytes, &twin.encode_for(&array, sector_bytes as usize))?;
    Ok(Some(if sector == 1 { tr!("repair-gpt-from-copy") } else { tr!("repair-gpt-copy") }.to_owned()))
}

/// For a medium on which no volume is listed. `sector_bytes` is `None` for an image.
pub fn write_back(draft: &mut Draft<'_>, sector_bytes: Option<u64>) -> Result<Vec<String>> {
    for sector_bytes in sector_bytes.map_or(vec![512, 4096, 2048, 1024], |size| vec![size]) {
        if has_gpt_in_use(draft, sector_bytes).map_err(|_| unreadable(draft))? {
            let sectors = u32::try_from(draft.size_bytes() / sector_bytes - 1).unwrap_or(u32::MAX);
            let said = mend_gpt(draft, sector_bytes)?;
            write_mbr(draft, sector_bytes, 0, &[mbr::Entry { type_byte: mbr::PROTECTIVE_TYPE, start: 1, sectors }])?;
            return Ok(said.into_iter().chain([tr!("repair-protective-mbr").to_owned()]).collect());
        }
    }
    let found = lost::in_plain_sight(draft, &[]);
    let mut boots = Vec::new();
    for place in &found {
        boots.push(BootSector::decode(&draft.read(place.volume.start_bytes, 512)?));
    }
    let Some(first) = boots.iter().flatten().next() else { return Ok(Vec::new()) };
    if !is_blank_or_damaged_mbr(&draft.read(0, 512)?) {
        return Err(RepairError::UnknownStart);
    }
    let (sector_bytes, size) = (sector_bytes.unwrap_or(first.sector_bytes.into()), draft.size_bytes());
    let entry = |(place, boot): (&Place, &Option<BootSector>)| {
        let (start, sectors) = (place.volume.start_bytes / sector_bytes, place.volume.bytes / sector_bytes);
        let foreign = if place.volume.fs.as_deref() == Some("NTFS") { NTFS_TYPE } else { LINUX_TYPE };
        let type_byte =
            boot.as_ref().map_or(foreign, |boot| mbr::type_byte(boot.fs, sectors, start + sectors, GEOMETRY));
        let fits = place.volume.start_bytes.is_multiple_of(sector_bytes)
            && sectors > 0
            && start + sectors <= size / sector_bytes;
        fits.then_some(mbr::Entry { type_byte, start: start.try_into().ok()?, sectors: sectors.try_into().ok()? })
    };
    let entries = found.iter().zip(&boots).map(entry).collect::<Option<Vec<_>>>();
    write_mbr(
        draft,
        sector_bytes,
        first.serial,
        &entries.filter(|entries| entries.len() <= 4).ok_or(RepairError::Unclear)?,
    )?;
    let line = |Place { volume, .. }: &Place| {
        tr!("repair-partition", volume = volume.description(), sector = grouped(volume.start_bytes / sector_bytes))
    };
    Ok(found.iter().map(line).collect())
}

/// Anything else in the first sector may be another system's table, or the header of an emulator's image.
fn is_blank_or_damaged_mbr(sector: &[u8]) -> bool {
    let Some((rest, signature)) = sector.split_at_checked(SIGNATURE_AT) else { return false };
    if is_zero(sector) || sector.iter().all(|byte| *byte == 0xFF) || signature == BOOT_SIGNATURE {
        return true;
    }
    // Tools such as wipefs erase only the signature.
    mbr::decode(&[rest, &BOOT_SIGNATURE].concat()).is_some_and(|entries| !entries.is_empty())
}

/// A copy can outlive its partitions, so one of them must still hold a file system.
fn has_gpt_in_use(device: &mut dyn Device, sector_bytes: u64) -> std::io::Result<bool> {
    let sectors = device.size_bytes() / sector_bytes;
    for sector in [1, sectors.saturating_sub(1)] {
        let copy = volume::gpt_copy(device, sector_bytes, sector)?;
        let entries = copy.and_then(|(header, array)| header.entries(&array)).unwrap_or_default();
        for entry in
            entries.iter().filter(|entry| entry.start > 1 && entry.start.saturating_add(entry.sectors) <= sectors)
        {
            if volume::identify(device, entry.start * sector_bytes..(entry.start + entry.sectors) * sector_bytes)?
                .fs
                .is_some()
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

fn write_mbr(draft: &mut Draft<'_>, sector_bytes: u64, disk_id: u32, entries: &[mbr::Entry]) -> Result<()> {
    let mut sector = mbr::encode_all(sector_bytes as usize, disk_id, entries, GEOMETRY);
    // Boot code and the disk's identifier outlive a table that was only emptied.
    let code = draft.read(0, mbr::ENTRIES_AT as u64)?;
    if !is_zero(&code) && BootSector::decode(&code).is_none() {
        sector[..code.len()].copy_from_slice(&code);
    }
    draft.write(Step::Table, 0, &sector)
}
