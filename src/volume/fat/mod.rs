//! The parser for FAT12, FAT16 and FAT32.

mod boot;
mod chains;
mod deleted;
mod table;
mod walk;

pub use boot::{early_floppy, label, remains};

use super::problem::Problem;
use super::site::Site;
use super::{ClusterState, Condition, InspectError, Inspection, Place, Reading};
use crate::device::Device;
use crate::layout::RegionKind;
use crate::ondisk::FileSystem;
use crate::ondisk::fat::FIRST_CLUSTER;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use table::Table;

impl Site {
    /// Of FAT12's and FAT16's root, which lies before the clusters.
    fn fixed_root(&self) -> Range<u64> {
        self.offset(self.boot.fat_start(self.boot.fats))..self.offset(self.boot.data_start())
    }

    /// The volume's regions, with their lengths in bytes.
    fn parts(&self) -> Vec<(RegionKind, u64)> {
        let boot = &self.boot;
        let data = u64::from(self.clusters()) * boot.cluster_bytes();
        let leading_root = if boot.root_cluster == FIRST_CLUSTER { boot.cluster_bytes() } else { 0 };
        let mut parts = vec![(RegionKind::Boot, self.bytes(boot.reserved_sectors))];
        parts.extend((0..boot.fats).map(|copy| (RegionKind::Fat(copy), self.bytes(boot.fat_sectors))));
        parts.extend([
            (RegionKind::Root, self.bytes(boot.root_sectors()) + leading_root),
            (RegionKind::Data, data - leading_root),
            (RegionKind::Tail, self.bytes(boot.total_sectors - boot.data_start()) - data),
        ]);
        parts
    }
}

/// One way to read the volume: by which boot sector, and which FAT.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Way {
    site: usize,
    copy: u8,
}

/// Reads as a driver would. If that shows damage, the copies are tried, and the soundest wins. But another FAT may be
/// stale, so it counts only if it leaves every healthy file as it is.
pub fn read(device: &mut dyn Device, place: &Place, reading: Reading<'_>) -> Result<Inspection, InspectError> {
    let at = place.present(device.size_bytes());
    let start = boot::find(device, at)?;
    let mut ways = start.sites.iter().enumerate().flat_map(|(index, site)| {
        let first = site.active_fat().unwrap_or(0);
        (0..site.boot.fats).map(move |step| Way { site: index, copy: (first + step) % site.boot.fats })
    });
    let mut attempt = |way: Way| read_by(device, place, &start, way, reading);
    let usual = ways.next().ok_or(InspectError::Unrecognised)?;
    let mut healthy = Vec::new();
    let mut best = match attempt(usual) {
        Ok((inspection, Damage { amount, has_rival })) if amount == 0 || !(has_rival || start.sites.len() > 1) => {
            return Ok(inspection);
        }
        Ok((inspection, damage)) => {
            healthy = healthy_chains(&inspection);
            (damage.amount, usual)
        }
        Err(InspectError::CutShort { .. }) if start.sites.len() > 1 => (u64::MAX, usual),
        Err(error) => return Err(error),
    };
    // Only the scores are kept, so that memory holds one reading at a time.
    for way in ways {
        let Ok((inspection, damage)) = attempt(way) else { continue };
        if way.site == usual.site {
            let its_own = healthy_chains(&inspection);
            if healthy.iter().any(|chain| its_own.binary_search(chain).is_err()) {
                continue;
            }
        }
        if damage.amount == 0 {
            return Ok(inspection);
        }
        if damage.amount < best.0 {
            best = (damage.amount, way);
        }
    }
    attempt(best.1).map(|(inspection, _)| inspection)
}

/// A hash of each healthy file's clusters, sorted. Folders have no size that could vouch for their chains.
fn healthy_chains(volume: &Inspection) -> Vec<u64> {
    let mut hashes = Vec::new();
    for file in volume.files.all().map(|id| &volume.files[id]) {
        if file.condition == Condition::Sound && !file.is_folder {
            let mut hasher = DefaultHasher::new();
            file.fragments.hash(&mut hasher);
            hashes.push(hasher.finish());
        }
    }
    hashes.sort_unstable();
    hashes
}

struct Damage {
    amount: u64,
    /// Another FAT may read better.
    has_rival: bool,
}

fn read_by(
    device: &mut dyn Device,
    place: &Place,
    start: &boot::Start,
    way: Way,
    reading: Reading<'_>,
) -> Result<(Inspection, Damage), InspectError> {
    let site = &start.sites[way.site];
    let boot = &site.boot;
    site.check_present()?;
    let table = Table::read(device, site, way.copy, reading.is_cancelled)?;
    let (tree, label) = walk::walk(device, site, &table, reading)?;

    let mut problems = boot::problems(start, way.site, place, device.size_bytes());
    let usual_copy = site.active_fat().unwrap_or(0);
    if way.copy != usual_copy {
        problems.push(Problem::FatFromCopy { ruined: usual_copy + 1, used: way.copy + 1 });
    }
    // An unmirrored copy is stale, and is worth trying only when the active one is no FAT at all.
    let has_rival = if site.active_fat().is_some() { !table.starts_well } else { table.do_copies_differ };
    let damage = Damage { amount: tree.damage + table.impossible + u64::from(!table.starts_well), has_rival };
    problems.extend((start.is_dirty || table.is_dirty).then_some(Problem::Dirty));
    problems.extend(table.problems);
    let counted = table.map.tally(table.map.clusters())[ClusterState::Free];
    if let Some(noted) = start.free_count.filter(|noted| *noted != counted && boot.fs == FileSystem::Fat32) {
        problems.push(Problem::WrongFreeCount { noted, counted });
    }
    problems.extend(tree.problems);

    let regions = place.regions(device.size_bytes(), site.bytes(1u8), &site.parts());
    let next_free_hint = start.next_free.filter(|hint| table.map.clusters().contains(hint));
    let inspection =
        site.inspection(regions, boot::label_text(label, boot, reading.code_page), tree.files, table.map, problems);
    Ok((Inspection { next_free_hint, fat_copy: way.copy, ..inspection }, damage))
}
