//! Builds a volume's tree of files within limits, and notes each item's problems.

use super::problem::Problem;
use super::reading::Visit;
use super::site::Site;
use super::{Condition, File, FileId, Files, Salvage};
use crate::ondisk::dir::ENTRY_BYTES;
use crate::ondisk::flaw::Flaw;
use crate::units::GIB;
use crate::words::tr;
use rangemap::RangeSet;
use std::ops::Range;

/// Limits far beyond real volumes, which keep a damaged one from taking all time or memory.
const MAX_ITEMS: usize = 2_000_000;
const MAX_PATH_BYTES: usize = 4096;
const MAX_ALL_PATHS_BYTES: usize = 128 << 20;
const MAX_ALL_FOLDERS_BYTES: u64 = 4 * GIB;
const MAX_LISTED_PROBLEMS: usize = 100;
/// Cross-linked files list the same fragments again, so this is more than a FAT may have.
pub const MAX_FRAGMENTS: usize = 4_000_000;

/// Why a chain stopped short of an end mark, and at which cluster.
pub enum Fault {
    Loop(u32),
    Broken(u32),
    TooManyFragments,
}

#[derive(Default)]
pub struct Chain {
    pub fragments: Vec<Range<u32>>,
    pub fault: Option<Fault>,
    /// The first other file that it meets, and where.
    pub crossing: Option<(FileId, u32)>,
}

pub struct Listing {
    pub files: Files,
    pub problems: Vec<Problem>,
    /// The number of problems with single items, listed or not.
    pub damage: u64,
    /// Likewise of those that put no item's data in doubt.
    flaws: u64,
    /// No cluster is read as a folder twice, or a folder could hold itself.
    folder_clusters: RangeSet<u32>,
    paths_bytes: usize,
    folders_bytes: u64,
    limit: Option<&'static str>,
}

impl Listing {
    pub fn new() -> Self {
        Self {
            files: Files::only_root(),
            problems: Vec::new(),
            damage: 0,
            flaws: 0,
            folder_clusters: RangeSet::new(),
            paths_bytes: 0,
            folders_bytes: 0,
            limit: None,
        }
    }

    /// `lost` clusters are marked as used, and were reached by no chain.
    pub fn finish(mut self, lost: u64, cluster_bytes: u64) -> Self {
        self.files.mark_contested();
        let count = self.damage + self.flaws - self.problems.len() as u64;
        self.problems.extend((count > 0).then_some(Problem::More { count }));
        let lost = (lost > 0).then_some(Problem::LostChains { clusters: lost, bytes: lost * cluster_bytes });
        // The clusters of what was not listed only seem lost.
        self.problems.extend(self.limit.map(|limit| Problem::BeyondLimit { limit }).or(lost));
        self
    }

    /// `problem` gets the item's path.
    pub fn report(&mut self, id: FileId, problem: impl FnOnce(String, &Files) -> Problem) {
        self.damage += 1;
        if !self.files[id].is_deleted() {
            self.files[id].condition = Condition::Damaged;
        }
        if self.problems.len() < MAX_LISTED_PROBLEMS {
            self.problems.push(problem(self.files.printable_path(id), &self.files));
        }
    }

    /// Reports the flaws of a folder's entries, which leave every item's condition as it is.
    pub fn note(&mut self, folder: FileId, flaws: &[Flaw]) {
        self.flaws += flaws.len() as u64;
        let listed = flaws.iter().take(MAX_LISTED_PROBLEMS.saturating_sub(self.problems.len()));
        self.problems.extend(listed.map(|flaw| Problem::of_flaw(flaw, self.files.printable_path(folder))));
    }

    pub fn may_read_more(&mut self) -> bool {
        if self.folders_bytes > MAX_ALL_FOLDERS_BYTES {
            self.limit = Some(tr!("limit-folders"));
        }
        self.folders_bytes <= MAX_ALL_FOLDERS_BYTES
    }

    /// Whether the limits allow one more item, beside the `waiting` ones of its folder.
    pub fn admits(&mut self, waiting: usize, path_bytes: usize) -> bool {
        let limit = if path_bytes > MAX_PATH_BYTES {
            Some(tr!("limit-path"))
        } else if self.files.count() + waiting > MAX_ITEMS {
            Some(tr!("limit-items"))
        } else {
            self.paths_bytes = self.paths_bytes.saturating_add(path_bytes);
            (self.paths_bytes > MAX_ALL_PATHS_BYTES).then_some(tr!("limit-paths"))
        };
        self.limit = limit.or(self.limit);
        limit.is_none()
    }

    /// Sorts a folder's items into the tree, and gives back what came with each.
    pub fn fill<T>(&mut self, folder: FileId, mut items: Vec<(File, T)>) -> Vec<(FileId, T)> {
        (0..).zip(&mut items).for_each(|(position, (file, _))| file.position = position);
        items.sort_by_cached_key(|(file, _)| file.order());
        let (files, extras): (Vec<File>, Vec<T>) = items.into_iter().unzip();
        self.files.fill(folder, files.into_iter());
        self.files[folder].children.clone().zip(extras).collect()
    }

    /// Shows the folder that was filled last to `visit`, and then drops its files.
    pub fn hand_over(&mut self, folder: FileId, visit: Option<Visit<'_>>) {
        if let Some(visit) = visit {
            visit(&self.files, folder);
            self.files.drop_last_files(folder);
        }
    }

    /// Where a folder's fragments are on the device, up to the first that another folder had.
    pub fn unread_extents(&mut self, folder: FileId, site: &Site) -> Vec<Range<u64>> {
        let fresh = self.files[folder].fragments.iter().map_while(|run| {
            let is_fresh = !self.folder_clusters.overlaps(run);
            self.folder_clusters.insert(run.clone());
            is_fresh.then(|| site.cluster_offset(run.start)..site.cluster_offset(run.end))
        });
        fresh.collect()
    }

    pub fn count_folder(&mut self, entries: &[u8]) {
        self.folders_bytes += entries.len() as u64;
    }

    pub fn read_folder(
        &mut self,
        device: &mut Salvage<'_>,
        site: &Site,
        folder: FileId,
        extents: Vec<Range<u64>>,
        most_bytes: u64,
    ) -> Vec<u8> {
        let (lost_before, mut entries, mut is_whole) = (device.lost_bytes, Vec::new(), true);
        for Range { start, end } in extents {
            let length = (end.min(site.at.end).saturating_sub(start)).min(most_bytes - entries.len() as u64);
            let bytes = device.read(start, length);
            // Most folders have one extent, which then needs no second buffer.
            if entries.is_empty() {
                entries = bytes
            } else {
                entries.extend(bytes)
            }
            if length < end - start {
                is_whole = false;
                break;
            }
        }
        if !is_whole || device.lost_bytes > lost_before {
            self.report(folder, |path, _| Problem::UnreadableFolder { path });
        }
        let has_end_mark = entries.iter().step_by(ENTRY_BYTES as usize).any(|first| *first == 0);
        self.files[folder].is_read_to_end = has_end_mark && device.lost_bytes == lost_before;
        self.count_folder(&entries);
        entries
    }

    /// Gives an item its fragments, and says whether its chain ends as a chain should.
    pub fn take_chain(&mut self, id: FileId, chain: Chain) -> bool {
        self.files[id].fragments = chain.fragments.into();
        if let Some((other, cluster)) = chain.crossing {
            // The other file may have been dropped after a visit.
            let other = if other < self.files.count() { other } else { id };
            self.files[other].condition = Condition::Damaged;
            self.report(id, |path, files| Problem::CrossLinked { path, other: files.printable_path(other), cluster });
        }
        match chain.fault {
            Some(Fault::Loop(cluster)) => self.report(id, |path, _| Problem::LoopingChain { path, cluster }),
            Some(Fault::Broken(cluster)) => self.report(id, |path, _| Problem::BrokenChain { path, cluster }),
            Some(Fault::TooManyFragments) => self.limit = Some(tr!("limit-fragments")),
            None => return true,
        }
        false
    }

    pub fn check_size(&mut self, id: FileId, needed: u64) {
        let chained = self.files[id].fragments.iter().map(|run| run.len() as u64).sum();
        if needed != chained {
            self.report(id, |path, _| Problem::WrongSize { path, needed, chained });
        }
    }
}
