//! Which bytes of a device its volumes use, or show signs of having used.

use crate::device::Device;
use crate::volume::{self, ClusterState, Inspection};
use rangemap::RangeSet;
use std::ops::Range;

#[derive(Default)]
pub struct Volumes {
    pub readable: Vec<Inspection>,
    /// Some other file system was recognised too.
    pub has_others: bool,
}

/// The volumes that start within `area`.
pub fn volumes_in(device: &mut dyn Device, area: &Range<u64>, sector_bytes: Option<u64>) -> Volumes {
    volumes_where(device, sector_bytes, |start| area.contains(&start))
}

/// The volumes whose start, in bytes, `is_wanted`.
pub fn volumes_where(device: &mut dyn Device, sector_bytes: Option<u64>, is_wanted: impl Fn(u64) -> bool) -> Volumes {
    let places = volume::places(device, sector_bytes).unwrap_or_default();
    let places: Vec<_> =
        places.iter().filter(|place| place.volume.fs.is_some() && is_wanted(place.volume.start_bytes)).collect();
    let volumes: Vec<Inspection> =
        places.iter().filter_map(|place| volume::inspect(device, place, &|| false).ok()).collect();
    Volumes { has_others: volumes.len() < places.len(), readable: volumes }
}

/// The boot sectors, the FATs and every folder: all that says where a file lies.
pub fn structure(volume: &Inspection) -> impl Iterator<Item = Range<u64>> {
    let folders =
        (0..volume.files.count()).map(|id| &volume.files[id]).filter(|file| file.is_folder && !file.is_deleted());
    let clusters = folders.flat_map(|folder| &folder.fragments).chain(&volume.table_clusters);
    clusters
        .map(|run| volume.cluster_range(run))
        .chain(std::iter::once(volume.start_bytes..volume.data.start))
        .filter(|at| !at.is_empty())
}

/// Its structure and files, its deleted files, and all that lies before FAT32's hint at the next free cluster.
pub fn written(volume: &Inspection) -> RangeSet<u64> {
    let deleted = volume.files.all().map(|id| &volume.files[id]).filter(|file| file.is_deleted());
    let hinted = volume.next_free_hint.map(|hint| volume.map.clusters().start..hint + 1);
    let mut clusters: RangeSet<u32> = deleted.flat_map(|file| file.fragments.iter().cloned()).chain(hinted).collect();
    for (run, state) in volume.map.runs() {
        if state == ClusterState::Bad { clusters.remove(run) } else { clusters.insert(run) }
    }
    clusters.iter().map(|run| volume.cluster_range(run)).chain(structure(volume)).collect()
}

pub fn without(ranges: &RangeSet<u64>, other: &RangeSet<u64>) -> RangeSet<u64> {
    ranges.iter().flat_map(|range| other.gaps(range)).collect()
}

pub fn total_bytes(ranges: &RangeSet<u64>) -> u64 {
    ranges.iter().map(|range| range.end - range.start).sum()
}
