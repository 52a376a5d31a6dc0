//! A volume under repair: one reading of it, and the edits that every kind of repair is made of.

use super::draft::{Draft, Step};
use super::error::{RepairError, Result};
use crate::ondisk::dir::{self, ENTRY_BYTES, Entry};
use crate::ondisk::exfat::{self, dir::Stream};
use crate::ondisk::flaw::SLOT_BYTES;
use crate::ondisk::{FileSystem, fat};
use crate::volume::{ClusterState, Condition, FileId, Files, Inspection, Problem};
use rangemap::RangeSet;
use std::ops::Range;
use zerocopy::{FromBytes, IntoBytes};

/// FAT entries are changed this many at a time.
const BATCH_CLUSTERS: u32 = 1 << 16;

/// Clusters in a file's order.
pub type Runs = Vec<Range<u32>>;

pub fn count(runs: &[Range<u32>]) -> u64 {
    runs.iter().map(|run| run.len() as u64).sum()
}

/// The part of `runs` that holds the clusters with these positions.
pub fn slice(runs: &[Range<u32>], wanted: Range<u64>) -> Runs {
    let mut passed = 0;
    let part = |run: &Range<u32>| {
        let [start, end] = [wanted.start, wanted.end].map(|at| at.saturating_sub(passed).min(run.len() as u64) as u32);
        passed += run.len() as u64;
        (start < end).then(|| run.start + start..run.start + end)
    };
    runs.iter().filter_map(part).collect()
}

pub struct Bench<'a, 'd> {
    pub draft: &'a mut Draft<'d>,
    pub volume: &'a Inspection,
    /// What is done, in words.
    pub repairs: &'a mut Vec<String>,
    /// Clusters of the files, the folders and the volume's own tables.
    pub held: RangeSet<u32>,
    /// Marked as used, but not held.
    pub lost: RangeSet<u32>,
    pub free: RangeSet<u32>,
    /// Free, but a deleted or a broken file may still have data there. These are taken last.
    spared: RangeSet<u32>,
}

impl<'a, 'd> Bench<'a, 'd> {
    pub fn new(draft: &'a mut Draft<'d>, volume: &'a Inspection, repairs: &'a mut Vec<String>) -> Self {
        let all = volume.map.clusters();
        let (mut held, mut spared) = (RangeSet::from_iter(volume.table_clusters.iter().cloned()), RangeSet::new());
        for file in (0..volume.files.count()).map(|id| &volume.files[id]) {
            if file.is_deleted() { &mut spared } else { &mut held }.extend(file.fragments.iter().cloned());
            if file.condition == Condition::Damaged {
                let start = file.fragments.last().map_or(file.first_cluster, |run| run.end);
                let missing = file.bytes.div_ceil(volume.cluster_bytes).saturating_sub(count(&file.fragments));
                let end = u64::from(start).saturating_add(missing).min(all.end.into()) as u32;
                spared.extend(Some(start..end).filter(|run| !run.is_empty()));
            }
        }
        let used = volume.map.runs().filter(|(_, state)| matches!(state, ClusterState::Used | ClusterState::End));
        let lost = used.flat_map(|(run, _)| Vec::from_iter(held.gaps(&run))).collect();
        let taken: RangeSet<u32> = volume.map.runs().map(|(run, _)| run).chain(held.iter().cloned()).collect();
        Self { draft, volume, repairs, free: taken.gaps(&all).collect(), held, lost, spared }
    }

    pub fn is_exfat(&self) -> bool {
        self.volume.fs == FileSystem::ExFat
    }

    pub fn has(&self, problem: &Problem) -> bool {
        self.volume.problems.contains(problem)
    }

    /// The folders or the files that exist, each after the folder that it is in.
    pub fn items(&self, are_folders: bool) -> impl Iterator<Item = FileId> + use<'a> {
        let files = &self.volume.files;
        (0..files.count()).filter(move |id| files[*id].is_folder == are_folders && !files[*id].is_deleted())
    }

    /// Of a sector that is counted from the volume's start.
    pub fn offset(&self, sector: u64) -> u64 {
        self.volume.start_bytes + sector * self.volume.sector_bytes
    }

    /// Where the FATs start that a system keeps up.
    pub fn kept_fats(&self) -> Vec<u64> {
        let boot = &self.volume.boot;
        let active = boot.active_fat.filter(|copy| *copy < boot.fats);
        let copies = (0..boot.fats).filter(|copy| active.is_none_or(|active| active == *copy));
        copies.map(|copy| self.offset(boot.fat_start(copy))).collect()
    }

    pub fn fat_entry(&mut self, cluster: u32) -> Result<u32> {
        let (fs, start) = (self.volume.fs, self.offset(self.volume.boot.fat_start(self.volume.fat_copy)));
        let bytes = self.draft.read(start + fat::entry_offset(fs, cluster.into()), 4)?;
        Ok(fat::decode(fs, cluster.into(), &bytes))
    }

    /// Sets entries in every kept FAT. `value` gets the cluster and its old entry.
    pub fn set_entries(&mut self, step: Step, clusters: Range<u32>, value: impl Fn(u32, u32) -> u32) -> Result<()> {
        let fs = self.volume.fs;
        for start in self.kept_fats() {
            for first in clusters.clone().step_by(BATCH_CLUSTERS as usize) {
                let batch = u64::from(first)..u64::from(clusters.end.min(first.saturating_add(BATCH_CLUSTERS)));
                let skip = fat::entry_offset(fs, batch.start);
                let mut bytes = self.draft.read(start + skip, fat::table_bytes(fs, batch.end) - skip)?;
                for index in batch {
                    let entry = &mut bytes[(fat::entry_offset(fs, index) - skip) as usize..];
                    fat::store(fs, index, entry, value(index as u32, fat::decode(fs, index, entry)));
                }
                self.draft.write(step, start + skip, &bytes)?;
            }
        }
        Ok(())
    }

    /// Makes `runs` one chain.
    pub fn link(&mut self, runs: &[Range<u32>]) -> Result<()> {
        let (fs, is_exfat) = (self.volume.fs, self.is_exfat());
        for (index, run) in runs.iter().enumerate() {
            self.set_entries(Step::Allocation, run.clone(), |cluster, old| match runs.get(index + 1) {
                _ if cluster + 1 < run.end => cluster + 1,
                Some(next) => next.start,
                None if !is_exfat && fat::is_end(fs, old) => old,
                None => fat::end_mark(fs),
            })?;
        }
        Ok(())
    }

    /// Takes free clusters, those after all known data first; `None` if there are too few.
    pub fn allocate(&mut self, clusters: u64) -> Option<Runs> {
        let after = [&self.held, &self.lost, &self.spared].iter().filter_map(|set| set.last()).map(|run| run.end).max();
        let (all, after) = (self.volume.map.clusters(), after.unwrap_or(0));
        let unspared = |within: Range<u32>| self.free.overlapping(within).flat_map(|run| self.spared.gaps(run));
        let late = unspared(after..u32::MAX).filter(|run| run.end > after);
        let early = unspared(all).filter(|run| run.end <= after);
        let mut left = clusters;
        let take = |run: Range<u32>| {
            let length = left.min(run.len() as u64);
            left -= length;
            (length > 0).then(|| run.start..run.start + length as u32)
        };
        let runs: Runs = late.chain(early).chain(self.free.intersection(&self.spared)).map_while(take).collect();
        (left == 0).then(|| {
            runs.iter().for_each(|run| self.free.remove(run.clone()));
            runs
        })
    }

    pub fn allocate_zeros(&mut self, clusters: u64) -> Result<Option<Runs>> {
        let runs = self.allocate(clusters);
        runs.iter().flatten().try_for_each(|run| self.draft.fill(self.volume.cluster_range(run), None))?;
        Ok(runs)
    }

    /// Where the bytes `wanted` of a stream that lies in `runs` are on the medium.
    pub fn extents(&self, runs: &[Range<u32>], wanted: Range<u64>) -> Vec<Range<u64>> {
        within(runs.iter().map(|run| self.volume.cluster_range(run)), wanted)
    }

    fn folder_extents(&self, folder: FileId, wanted: Range<u64>) -> Vec<Range<u64>> {
        let boot = &self.volume.boot;
        if folder == Files::ROOT && boot.fs.has_fixed_root() {
            return within(std::iter::once(self.offset(boot.fat_start(boot.fats))..self.volume.data.start), wanted);
        }
        self.extents(&self.volume.files[folder].fragments, wanted)
    }

    pub fn read(&mut self, extents: &[Range<u64>]) -> Result<Vec<u8>> {
        let pieces = extents.iter().map(|at| self.draft.read(at.start, at.end - at.start));
        Ok(pieces.collect::<Result<Vec<_>>>()?.concat())
    }

    pub fn write(&mut self, step: Step, extents: &[Range<u64>], mut bytes: &[u8]) -> Result<()> {
        for at in extents {
            let (piece, rest) = bytes.split_at(bytes.len().min((at.end - at.start) as usize));
            self.draft.write(step, at.start, piece)?;
            bytes = rest;
        }
        Ok(())
    }

    pub fn most_folder_bytes(&self) -> u64 {
        if self.is_exfat() { exfat::dir::MAX_ENTRIES * ENTRY_BYTES } else { dir::MAX_BYTES }
    }

    pub fn read_folder(&mut self, folder: FileId) -> Result<Vec<u8>> {
        self.read(&self.folder_extents(folder, 0..self.most_folder_bytes()))
    }

    /// Grows the folder if need be. `false`, with nothing changed, if it cannot.
    pub fn write_folder(&mut self, folder: FileId, entries: &[u8]) -> Result<bool> {
        let length = entries.len() as u64;
        let mut extents = self.folder_extents(folder, 0..length);
        let missing = length - extents.iter().map(|at| at.end - at.start).sum::<u64>();
        if missing > 0 {
            let can_grow =
                (folder != Files::ROOT || !self.volume.fs.has_fixed_root()) && length <= self.most_folder_bytes();
            let more = if can_grow { self.allocate_zeros(missing.div_ceil(self.volume.cluster_bytes))? } else { None };
            let Some(more) = more else { return Ok(false) };
            let runs = [&self.volume.files[folder].fragments[..], &more].concat();
            self.point(folder, &runs, count(&runs) * self.volume.cluster_bytes)?;
            extents = self.extents(&runs, 0..length);
        }
        self.write(Step::Entries, &extents, entries).map(|()| true)
    }

    /// Adds entries at a folder's end, or in a full one in the place of deleted ones.
    pub fn append(&mut self, folder: FileId, new: &[u8]) -> Result<bool> {
        let old = self.read_folder(folder)?;
        let kinds = Vec::from_iter(old.iter().step_by(SLOT_BYTES).copied());
        let end = kinds.iter().position(|kind| *kind == 0).unwrap_or(kinds.len()) * SLOT_BYTES;
        if self.write_folder(folder, &[&old[..end], new].concat())? {
            return Ok(true);
        }
        let is_unused = |kind: &u8| if self.is_exfat() { (1..0x80).contains(kind) } else { *kind == dir::DELETED_MARK };
        let Some(slot) = kinds.windows(new.len() / SLOT_BYTES).position(|run| run.iter().all(is_unused)) else {
            return Ok(false);
        };
        self.write_folder(folder, &[&old[..slot * SLOT_BYTES], new].concat())
    }

    /// Makes `runs` an item's clusters and `bytes` its length, in the FAT and in its entry.
    pub fn point(&mut self, id: FileId, runs: &[Range<u32>], bytes: u64) -> Result<()> {
        if id == Files::ROOT {
            return self.link(runs);
        }
        let (file, first_cluster) = (&self.volume.files[id], runs.first().map_or(0, |run| run.start));
        let (start, most_slots) = (u64::from(file.slot) * ENTRY_BYTES, if self.is_exfat() { 256 } else { 1 });
        let extents = self.folder_extents(file.parent, start..start + most_slots * ENTRY_BYTES);
        let mut set = self.read(&extents)?;
        let mut is_unchained = false;
        if self.is_exfat() {
            let [primary, slot, ..] = set.as_chunks_mut().0 else { return Err(RepairError::Unclear) };
            let (old, length) = (Stream::in_slot(slot), (1 + usize::from(primary[1].max(1))) * SLOT_BYTES);
            is_unchained = old.is_unchained && runs.len() == 1;
            let valid_bytes = if file.is_folder { bytes } else { old.valid_bytes.min(bytes) };
            let new = Stream { first_cluster, bytes, valid_bytes, is_unchained };
            if new != old {
                new.put_in(slot);
                set.truncate(length);
                exfat::dir::seal(&mut set);
            }
        } else {
            let mut entry = Entry::read_from_bytes(&set).map_err(|_| RepairError::Unclear)?;
            entry.point_at(self.volume.fs, first_cluster, if file.is_folder { entry.size() } else { bytes as u32 });
            set = entry.as_bytes().to_vec();
        }
        if !is_unchained {
            self.link(runs)?;
        }
        self.write(Step::Entries, &extents, &set)
    }
}

/// The part `wanted` of the bytes that lie in `extents`.
fn within(extents: impl Iterator<Item = Range<u64>>, wanted: Range<u64>) -> Vec<Range<u64>> {
    let mut passed = 0;
    let part = |at: Range<u64>| {
        let [start, end] = [wanted.start, wanted.end].map(|edge| edge.saturating_sub(passed).min(at.end - at.start));
        passed += at.end - at.start;
        (start < end).then(|| at.start + start..at.start + end)
    };
    extents.filter_map(part).collect()
}
