//! Where deleted items lay. Deleting clears the chain, and keeps only the first cluster and the size.

use super::Site;
use crate::ondisk::dir::{self, Entry};
use crate::volume::{ClusterMap, Salvage};
use std::collections::HashSet;
use std::ops::Range;

/// How far past a deleted folder's last file its next cluster is looked for, and how many
/// clusters are tried on one volume.
const LOOK_AHEAD: u32 = 1024;
const MAX_TRIES: u32 = 65_536;
const SAMPLE_BYTES: u64 = 512;

/// The clusters of a deleted file, had they been consecutive; `None` if they cannot have been.
pub fn run_of(site: &Site, map: &ClusterMap, first: u32, bytes: u64) -> Option<Range<u32>> {
    let end = first.checked_add(bytes.div_ceil(site.boot.cluster_bytes()) as u32)?;
    (map.clusters().contains(&first) && end <= map.clusters().end).then_some(first..end)
}

/// Reads deleted folders out of free clusters, each cluster once.
pub struct Ruins<'a> {
    site: &'a Site,
    map: &'a ClusterMap,
    visited: HashSet<u32>,
    tries: u32,
}

impl<'a> Ruins<'a> {
    pub fn new(site: &'a Site, map: &'a ClusterMap) -> Self {
        Self { site, map, visited: HashSet::new(), tries: 0 }
    }

    /// The clusters and entries of a deleted folder; `None` if something else is there now.
    pub fn folder(&mut self, device: &mut Salvage<'_>, first: u32) -> Option<(Vec<Range<u32>>, Vec<u8>)> {
        let fs = self.site.boot.fs;
        // Some drivers give even the dot a long name.
        let own = Entry::all_in(&self.sample(device, first)?).find(|entry| !entry.is_long_name_part())?;
        if !own.is_dot() || own.first_cluster(fs) != first {
            return None;
        }
        let (mut clusters, mut bytes) = (Vec::<Range<u32>>::new(), Vec::new());
        let mut next = Some(first);
        while let Some(cluster) = next.filter(|_| (bytes.len() as u64) < dir::MAX_BYTES) {
            self.visited.insert(cluster);
            match clusters.last_mut() {
                Some(run) if run.end == cluster => run.end += 1,
                _ => clusters.push(cluster..cluster + 1),
            }
            let entries = device.read(self.site.cluster_offset(cluster), self.site.boot.cluster_bytes());
            next = self.continuation(device, cluster, &entries);
            bytes.extend(entries);
        }
        Some((clusters, bytes))
    }

    /// A full cluster may have had a successor: the next cluster, or one that was allocated
    /// soon after the last file that it lists.
    fn continuation(&mut self, device: &mut Salvage<'_>, cluster: u32, entries: &[u8]) -> Option<u32> {
        if Entry::all_in(entries).count() as u64 * dir::ENTRY_BYTES < self.site.boot.cluster_bytes() {
            return None;
        }
        let items = Entry::all_in(entries).filter(|entry| !entry.is_long_name_part() && !entry.is_dot());
        let runs = items.filter_map(|entry| {
            run_of(self.site, self.map, entry.first_cluster(self.site.boot.fs), entry.size().into())
        });
        let after = runs.map(|run| run.end).fold(cluster + 1, u32::max);
        let mut candidates =
            [cluster + 1].into_iter().chain(after..after + LOOK_AHEAD).take((MAX_TRIES - self.tries) as usize);
        candidates.find(|candidate| {
            self.tries += 1;
            self.sample(device, *candidate).is_some_and(|sample| is_deleted_directory(&sample))
        })
    }

    /// The start of a cluster that is free and not yet part of a folder.
    fn sample(&self, device: &mut Salvage<'_>, cluster: u32) -> Option<Vec<u8>> {
        let is_open = self.map.clusters().contains(&cluster)
            && self.map.span_holding(cluster).is_none()
            && !self.visited.contains(&cluster);
        is_open.then(|| device.read(self.site.cluster_offset(cluster), SAMPLE_BYTES))
    }
}

fn is_deleted_directory(sample: &[u8]) -> bool {
    Entry::all_in(sample).next().is_some()
        && Entry::all_in(sample).all(|entry| entry.is_deleted() && entry.is_plausible())
}
