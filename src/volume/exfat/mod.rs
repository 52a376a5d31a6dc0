//! The parser for exFAT.

mod space;
mod walk;

use super::problem::Problem;
use super::site::Site;
use super::{InspectError, Inspection, Place, Reading, Salvage};
use crate::device::Device;
use crate::layout::RegionKind;
use crate::ondisk::BOOT_SIGNATURE;
use crate::ondisk::boot::{BootSector, SIGNATURE_AT};
use crate::ondisk::exfat::boot::{DIRTY_FLAG, FLAGS_AT, REGION_SECTORS, REVISION_AT, decode, is_region_sound};
use crate::ondisk::exfat::dir::{Item, items};
use crate::ondisk::fat::FIRST_CLUSTER;
use crate::units::{KIB, printable};
use std::ops::Range;

/// Formatters put the label among the root's first entries.
const LABEL_SEARCH_BYTES: u64 = 64 * KIB;

/// The boot sector of a region whose checksum holds.
fn sound_region(device: &mut dyn Device, offset: u64) -> Option<BootSector> {
    let boot = decode(&device.read_up_to(offset, 512).ok()?)?;
    let region = device.read_up_to(offset, REGION_SECTORS * u64::from(boot.sector_bytes)).ok()?;
    is_region_sound(&region, boot.sector_bytes.into()).then_some(boot)
}

/// The major and minor revision of the volume at `start`, if its checksum vouches for them.
pub fn revision(device: &mut dyn Device, start: u64) -> Option<[u8; 2]> {
    let [minor, major] = *device.read_up_to(start, 512).ok()?.get(REVISION_AT..)?.first_chunk()?;
    sound_region(device, start).map(|_| [major, minor])
}

/// Whether a region would be sound if its boot sector had its signature.
fn lacks_only_signature(device: &mut dyn Device, offset: u64, boot: &BootSector) -> bool {
    let mut region = device.read_up_to(offset, REGION_SECTORS * u64::from(boot.sector_bytes)).unwrap_or_default();
    region.iter_mut().skip(SIGNATURE_AT).zip(BOOT_SIGNATURE).for_each(|(byte, wanted)| *byte = wanted);
    is_region_sound(&region, boot.sector_bytes.into())
}

/// The backup boot region of the volume that starts at `start`.
pub fn remains(device: &mut dyn Device, start: u64) -> Option<BootSector> {
    [512, 1024, 2048, 4096].into_iter().find_map(|sector_bytes: u16| {
        let offset = start.saturating_add(REGION_SECTORS * u64::from(sector_bytes));
        sound_region(device, offset).filter(|boot| boot.sector_bytes == sector_bytes)
    })
}

/// A volume's label, without reading its FAT.
pub fn label(device: &mut dyn Device, at: Range<u64>, boot: BootSector) -> String {
    let site = Site { boot, at };
    if !(FIRST_CLUSTER..FIRST_CLUSTER + site.clusters()).contains(&site.boot.root_cluster) {
        return String::new();
    }
    let root = Salvage::new(device)
        .read(site.cluster_offset(site.boot.root_cluster), site.boot.cluster_bytes().min(LABEL_SEARCH_BYTES));
    items(&root)
        .find_map(|item| if let Item::Label(label) = item { Some(printable(&label)) } else { None })
        .unwrap_or_default()
}

/// `None` if the place holds no exFAT volume.
pub fn read(device: &mut dyn Device, place: &Place, reading: Reading<'_>) -> Option<Result<Inspection, InspectError>> {
    let at = place.present(device.size_bytes());
    let sector = device.read_up_to(at.start, 512).unwrap_or_default();
    let first = BootSector::decode(&sector);
    let is_dirty = first.is_some() && sector.get(FLAGS_AT).is_some_and(|flags| flags & DIRTY_FLAG != 0);
    if first.as_ref().is_some_and(|boot| boot.stated_data_area.is_none()) {
        return None;
    }
    let (boot, problem) = match (sound_region(device, at.start), remains(device, at.start)) {
        // The flags are not kept up in the copy.
        (Some(main), Some(copy)) if main == BootSector { active_fat: main.active_fat, ..copy } => (main, None),
        (Some(main), _) => (main, Some(Problem::BootCopyDiffers)),
        (None, _) if first.as_ref().is_some_and(|boot| lacks_only_signature(device, at.start, boot)) => {
            (first?, Some(Problem::NoSignature))
        }
        (None, Some(copy)) => (copy, Some(Problem::BootFromCopy)),
        (None, None) => (first?, Some(Problem::BootChecksum)),
    };
    let problems = problem.into_iter().chain(is_dirty.then_some(Problem::Dirty)).collect();
    Some(read_site(device, place, &Site { boot, at }, problems, reading))
}

fn read_site(
    device: &mut dyn Device,
    place: &Place,
    site: &Site,
    boot_problems: Vec<Problem>,
    reading: Reading<'_>,
) -> Result<Inspection, InspectError> {
    site.check_present()?;
    let device_bytes = device.size_bytes();
    let found = walk::walk(device, site, reading)?;
    let problems = boot_problems.into_iter().chain(site.problems(place, device_bytes)).chain(found.problems).collect();
    let parts = parts(site, &found.leading);
    let regions = place.regions(device_bytes, site.bytes(1u8), &parts);
    let inspection = site.inspection(regions, found.label, found.files, found.map, problems);
    Ok(Inspection { table_clusters: found.table_clusters, bitmap_clusters: found.bitmap_clusters, ..inspection })
}

/// The volume's regions in bytes. `leading` are the runs that the volume's own structures start with.
fn parts(site: &Site, leading: &[(RegionKind, Range<u32>)]) -> Vec<(RegionKind, u64)> {
    let boot = &site.boot;
    let boot_sectors = 2 * REGION_SECTORS;
    let mut parts = vec![
        (RegionKind::Boot, site.bytes(boot_sectors)),
        (RegionKind::Padding, site.bytes(boot.fat_start(0) - boot_sectors)),
    ];
    parts.extend((0..boot.fats).map(|copy| (RegionKind::Fat(copy), site.bytes(boot.fat_sectors))));
    parts.push((RegionKind::Padding, site.bytes(boot.data_start() - boot.fat_start(boot.fats))));
    let mut next = FIRST_CLUSTER;
    while let Some((kind, run)) = leading.iter().find(|(_, run)| run.start == next) {
        parts.push((*kind, run.len() as u64 * boot.cluster_bytes()));
        next = run.end;
    }
    let data = boot.clusters() * boot.cluster_bytes();
    parts.push((RegionKind::Data, data - u64::from(next - FIRST_CLUSTER) * boot.cluster_bytes()));
    parts.push((RegionKind::Tail, site.bytes(boot.total_sectors - boot.data_start()) - data));
    parts
}
