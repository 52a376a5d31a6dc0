//! Walks the folders of a FAT volume, and checks each item's chain.

use super::chains::{Chains, FRAGMENTS_LIMIT, Fault};
use super::deleted::{self, Ruins};
use super::table::Table;
use super::{Site, boot};
use crate::device::Device;
use crate::ondisk::FileSystem;
use crate::ondisk::dir::{self, Entry};
use crate::ondisk::long_name::{Collector, short_name};
use crate::units::GIB;
use crate::volume::problem::Problem;
use crate::volume::{ClusterMap, Condition, File, FileId, Files, InspectError, Salvage};
use rangemap::RangeSet;
use std::collections::VecDeque;
use std::ops::Range;

/// Limits far beyond real volumes, which keep a damaged one from taking all time or memory.
const MAX_ITEMS: usize = 1_000_000;
const MAX_PATH_BYTES: usize = 4096;
const MAX_ALL_PATHS_BYTES: usize = 128 << 20;
const MAX_ALL_FOLDERS_BYTES: u64 = 4 * GIB;
const MAX_LISTED_PROBLEMS: usize = 100;

pub struct Tree {
    pub files: Files,
    pub label: Option<[u8; 11]>,
    pub problems: Vec<Problem>,
    /// The number of problems with single items, listed or not.
    pub damage: u64,
}

struct Pending {
    folder: FileId,
    first_cluster: u32,
    path_bytes: usize,
}

struct Walk<'a> {
    device: Salvage<'a>,
    site: &'a Site,
    map: &'a ClusterMap,
    chains: Chains<'a>,
    ruins: Ruins<'a>,
    tree: Tree,
    pending: VecDeque<Pending>,
    /// No cluster is read as a folder twice, or a folder could hold itself.
    folder_clusters: RangeSet<u32>,
    paths_bytes: usize,
    folders_bytes: u64,
    limit: Option<&'static str>,
}

pub(super) fn walk(
    device: &mut dyn Device,
    site: &Site,
    table: &Table,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Tree, InspectError> {
    let mut walk = Walk {
        device: Salvage::new(device),
        site,
        map: &table.map,
        chains: Chains::new(table),
        ruins: Ruins::new(site, &table.map),
        tree: Tree { files: Files::only_root(), label: None, problems: Vec::new(), damage: 0 },
        pending: [Pending { folder: Files::ROOT, first_cluster: site.boot.root_cluster, path_bytes: 0 }].into(),
        folder_clusters: RangeSet::new(),
        paths_bytes: 0,
        folders_bytes: 0,
        limit: None,
    };
    while let Some(pending) = walk.pending.pop_front() {
        if is_cancelled() {
            return Err(InspectError::Cancelled);
        }
        if walk.folders_bytes > MAX_ALL_FOLDERS_BYTES {
            walk.limit = Some("more than 4 GiB of folders");
            break;
        }
        let entries = walk.read_folder(&pending);
        walk.folders_bytes += entries.len() as u64;
        walk.list(&pending, &entries);
    }
    Ok(walk.finish())
}

impl Walk<'_> {
    fn finish(self) -> Tree {
        let mut tree = self.tree;
        tree.files.mark_contested();
        let count = tree.damage - tree.problems.len() as u64;
        tree.problems.extend((count > 0).then_some(Problem::More { count }));
        let clusters = self.chains.lost_clusters();
        let lost = Problem::LostChains { clusters, bytes: clusters * self.site.boot.cluster_bytes() };
        // The clusters of what was not listed only seem lost.
        tree.problems.extend(self.limit.map(|limit| Problem::BeyondLimit { limit }).or((clusters > 0).then_some(lost)));
        tree
    }

    /// `problem` gets the item's path.
    fn report(&mut self, id: FileId, problem: impl FnOnce(String, &Files) -> Problem) {
        let tree = &mut self.tree;
        tree.damage += 1;
        if !tree.files[id].is_deleted() {
            tree.files[id].condition = Condition::Damaged;
        }
        if tree.problems.len() < MAX_LISTED_PROBLEMS {
            tree.problems.push(problem(tree.files.printable_path(id), &tree.files));
        }
    }

    fn read_folder(&mut self, &Pending { folder, first_cluster, .. }: &Pending) -> Vec<u8> {
        if self.tree.files[folder].is_deleted() {
            let Some((clusters, entries)) = self.ruins.folder(&mut self.device, first_cluster) else { return vec![] };
            (self.tree.files[folder].fragments, self.tree.files[folder].condition) = (clusters.into(), Condition::Free);
            return entries;
        }
        let extents = if folder == Files::ROOT && self.site.boot.fs != FileSystem::Fat32 {
            vec![self.site.fixed_root()]
        } else {
            self.follow(folder, first_cluster);
            let fresh = self.tree.files[folder].fragments.iter().map_while(|run| {
                let is_fresh = !self.folder_clusters.overlaps(run);
                self.folder_clusters.insert(run.clone());
                is_fresh.then(|| self.site.cluster_offset(run.start)..self.site.cluster_offset(run.end))
            });
            fresh.collect()
        };
        let (lost_before, mut entries, mut is_whole) = (self.device.lost_bytes, Vec::new(), true);
        for Range { start, end } in extents {
            let length = (end.min(self.site.at.end).saturating_sub(start)).min(dir::MAX_BYTES - entries.len() as u64);
            entries.extend(self.device.read(start, length));
            if length < end - start {
                is_whole = false;
                break;
            }
        }
        if !is_whole || self.device.lost_bytes > lost_before {
            self.report(folder, |path, _| Problem::UnreadableFolder { path });
        }
        entries
    }

    fn list(&mut self, &Pending { folder, path_bytes, .. }: &Pending, entries: &[u8]) {
        if folder == Files::ROOT {
            self.tree.label = boot::label_in(entries);
        }
        let is_in_deleted = self.tree.files[folder].is_deleted();
        let (mut names, mut items) = (Collector::default(), Vec::new());
        for entry in Entry::all_in(entries) {
            let Some(name) = names.next(&entry).filter(|_| !entry.is_dot()) else { continue };
            let is_deleted = is_in_deleted || entry.is_deleted();
            // Early DOS filled unused entries with the deleted mark, or with its format's filler.
            if is_deleted && !entry.is_plausible() {
                continue;
            }
            if let Some(limit) = self.limit_on(items.len(), path_bytes + name.len()) {
                self.limit = Some(limit);
                continue;
            }
            let file = File {
                name: if name.is_empty() { "_".into() } else { name.replace('/', "_").into() },
                short_name: short_name(&entry).replace('/', "_").into(),
                bytes: if entry.is_folder() { 0 } else { entry.size().into() },
                modified: Some(entry.modified()),
                is_folder: entry.is_folder(),
                condition: if is_deleted { Condition::Overwritten } else { Condition::Sound },
                fragments: Box::default(),
                parent: folder,
                children: 0..0,
            };
            items.push((file, entry.first_cluster(self.site.boot.fs)));
        }
        items.sort_by_cached_key(|(file, _)| file.order());
        let (files, first_clusters): (Vec<File>, Vec<u32>) = items.into_iter().unzip();
        self.tree.files.fill(folder, files.into_iter());
        for (id, first_cluster) in self.tree.files[folder].children.clone().zip(first_clusters) {
            let file = &self.tree.files[id];
            if file.is_folder {
                let path_bytes = path_bytes + file.name.len() + 1;
                self.pending.push_back(Pending { folder: id, first_cluster, path_bytes });
            } else if file.is_deleted() {
                self.place_deleted(id, first_cluster);
            } else {
                self.check_file(id, first_cluster);
            }
        }
    }

    /// The limit that one more item would pass, beside the `waiting` ones of its folder.
    fn limit_on(&mut self, waiting: usize, path_bytes: usize) -> Option<&'static str> {
        if path_bytes > MAX_PATH_BYTES {
            return Some("paths of more than 4,096 bytes");
        }
        self.paths_bytes = self.paths_bytes.saturating_add(path_bytes);
        if self.tree.files.count() + waiting > MAX_ITEMS {
            return Some("more than 1,000,000 files and folders");
        }
        (self.paths_bytes > MAX_ALL_PATHS_BYTES).then_some("more than 128 MiB of paths")
    }

    fn place_deleted(&mut self, id: FileId, first_cluster: u32) {
        let file = &mut self.tree.files[id];
        if file.bytes == 0 {
            file.condition = Condition::Free;
        } else if let Some(run) = deleted::run_of(self.site, self.map, first_cluster, file.bytes) {
            file.condition = Condition::of_deleted(run.clone(), self.map);
            file.fragments = [run].into();
        }
    }

    fn check_file(&mut self, id: FileId, first_cluster: u32) {
        if first_cluster != 0 && !self.follow(id, first_cluster) {
            return;
        }
        let file = &self.tree.files[id];
        let needed = file.bytes.div_ceil(self.site.boot.cluster_bytes());
        let chained = file.fragments.iter().map(|run| run.len() as u64).sum();
        if needed != chained {
            self.report(id, |path, _| Problem::WrongSize { path, needed, chained });
        }
    }

    /// Gives an item its fragments, and says whether its chain ends as a chain should.
    fn follow(&mut self, id: FileId, first_cluster: u32) -> bool {
        let chain = self.chains.follow(id, first_cluster);
        self.tree.files[id].fragments = chain.fragments.into();
        if let Some((other, cluster)) = chain.crossing {
            self.tree.files[other].condition = Condition::Damaged;
            self.report(id, |path, files| Problem::CrossLinked { path, other: files.printable_path(other), cluster });
        }
        match chain.fault {
            Some(Fault::Loop(cluster)) => self.report(id, |path, _| Problem::LoopingChain { path, cluster }),
            Some(Fault::Broken(cluster)) => self.report(id, |path, _| Problem::BrokenChain { path, cluster }),
            Some(Fault::TooManyFragments) => self.limit = Some(FRAGMENTS_LIMIT),
            None => return true,
        }
        false
    }
}
