//! Which clusters are whose. On exFAT the bitmap says what is in use; the FAT speaks only for
//! fragmented items and bad clusters, and is stale everywhere else.

use crate::device::{CHUNK_BYTES, is_zero};
use crate::ondisk::FileSystem;
use crate::ondisk::exfat::dir::Stream;
use crate::ondisk::fat::{self, FIRST_CLUSTER};
use crate::units::KIB;
use crate::volume::listing::{Chain, Fault, MAX_FRAGMENTS};
use crate::volume::site::Site;
use crate::volume::{ClusterMap, ClusterState, FileId, Salvage};
use rangemap::{RangeMap, RangeSet};
use std::ops::Range;

const FAT_PAGE_BYTES: u64 = 32 * KIB;
/// Each step is one FAT entry. A real volume of this many clusters has nearly all of them unchained.
const MAX_STEPS: u64 = 1 << 28;

pub struct Space<'a> {
    site: &'a Site,
    clusters: Range<u32>,
    /// The part of the FAT read last, by its offset in the FAT.
    page: (u64, Vec<u8>),
    steps: u64,
    fragments: usize,
    /// Each claim's file, and whether it is that file's last run.
    claims: RangeMap<u32, (FileId, usize, bool)>,
    pub allocated: RangeSet<u32>,
}

impl<'a> Space<'a> {
    pub fn new(site: &'a Site) -> Self {
        let clusters = FIRST_CLUSTER..FIRST_CLUSTER + site.clusters();
        Self {
            site,
            clusters,
            page: (u64::MAX, Vec::new()),
            steps: 0,
            fragments: 0,
            claims: RangeMap::new(),
            allocated: RangeSet::new(),
        }
    }

    fn entry(&mut self, device: &mut Salvage<'_>, cluster: u32) -> u32 {
        let offset = fat::entry_offset(FileSystem::ExFat, cluster.into());
        let start = offset - offset % FAT_PAGE_BYTES;
        if self.page.0 != start {
            let fat_start = self.site.offset(self.site.boot.fat_start(self.site.active_fat().unwrap_or(0)));
            self.page = (start, device.read(fat_start + start, FAT_PAGE_BYTES));
            // A chain that leaps about the FAT must run out of steps sooner.
            self.steps += 256;
        }
        self.steps += 1;
        fat::decode(FileSystem::ExFat, cluster.into(), self.page.1.get((offset - start) as usize..).unwrap_or_default())
    }

    /// A stream's clusters, had they been consecutive; `None` if they cannot have been.
    pub fn run_of(&self, stream: Stream) -> Option<Range<u32>> {
        let count = u32::try_from(stream.bytes.div_ceil(self.site.boot.cluster_bytes())).ok()?;
        let run = stream.first_cluster..stream.first_cluster.checked_add(count)?;
        (self.clusters.contains(&run.start) && run.end <= self.clusters.end && count > 0).then_some(run)
    }

    /// The runs of a stream, without claiming them.
    pub fn trace(&mut self, device: &mut Salvage<'_>, stream: Stream) -> Chain {
        let mut chain = Chain::default();
        if stream.is_unchained {
            chain.fragments.extend(self.run_of(stream));
            chain.fault = chain.fragments.is_empty().then_some(Fault::Broken(stream.first_cluster));
            return chain;
        }
        let (mut cluster, mut earlier) = (stream.first_cluster, RangeSet::new());
        chain.fault = loop {
            if !self.clusters.contains(&cluster) {
                break Some(Fault::Broken(cluster));
            }
            if self.steps > MAX_STEPS || self.fragments == MAX_FRAGMENTS {
                break Some(Fault::TooManyFragments);
            }
            let continues = chain.fragments.last().is_some_and(|run| run.end == cluster);
            if !continues {
                earlier.extend(chain.fragments.last().cloned());
            }
            if earlier.contains(&cluster) {
                break Some(Fault::Loop(cluster));
            }
            match chain.fragments.last_mut().filter(|_| continues) {
                Some(run) => run.end += 1,
                None => {
                    chain.fragments.push(cluster..cluster + 1);
                    self.fragments += 1;
                }
            }
            cluster = self.entry(device, cluster);
            if cluster == fat::end_mark(FileSystem::ExFat) {
                break None;
            }
        };
        chain
    }

    /// Traces a stream and makes its clusters `file`'s, where they are nobody's yet.
    pub fn claim(&mut self, device: &mut Salvage<'_>, file: FileId, stream: Stream) -> Chain {
        let mut chain = self.trace(device, stream);
        for (index, run) in chain.fragments.iter().enumerate() {
            match self.claims.overlapping(run).next() {
                Some((taken, (other, ..))) => _ = chain.crossing.get_or_insert((*other, taken.start.max(run.start))),
                // Its place in the list keeps a run from merging with its neighbour.
                None => self.claims.insert(run.clone(), (file, self.claims.len(), index + 1 == chain.fragments.len())),
            }
        }
        chain
    }

    /// Says whether all of the bitmap could be taken in.
    pub fn read_bitmap(
        &mut self,
        device: &mut Salvage<'_>,
        runs: &[Range<u32>],
        is_cancelled: &dyn Fn() -> bool,
    ) -> bool {
        let (mut first, end) = (u64::from(FIRST_CLUSTER), u64::from(self.clusters.end));
        for run in runs {
            let at = self.site.cluster_offset(run.start)..self.site.cluster_offset(run.end);
            for offset in at.clone().step_by(CHUNK_BYTES as usize) {
                let length = CHUNK_BYTES.min(at.end - offset).min((end.saturating_sub(first)).div_ceil(8));
                if length == 0 || is_cancelled() || self.allocated.len() > MAX_FRAGMENTS {
                    return length == 0;
                }
                let bytes = device.read(offset, length);
                if (bytes.len() as u64) < length {
                    return false;
                }
                if !is_zero(&bytes) {
                    self.add_bits(first, &bytes);
                }
                first += 8 * length;
            }
        }
        first >= end
    }

    fn add_bits(&mut self, first: u64, bytes: &[u8]) {
        let end = self.clusters.end;
        let cluster = |bit: usize| (first + bit as u64).min(end.into()) as u32;
        let (mut start, mut bit) = (None, 0);
        while bit <= 8 * bytes.len() {
            let byte = bytes.get(bit / 8).copied().unwrap_or(0);
            match (byte >> (bit % 8) & 1 == 1, start) {
                (true, None) => start = Some(bit),
                (false, Some(from)) => {
                    self.allocated.extend(Some(cluster(from)..cluster(bit)).filter(|run| !run.is_empty()));
                    start = None;
                }
                _ => {}
            }
            bit += if matches!(byte, 0 | 0xFF) { 8 } else { 1 };
        }
    }

    /// The map; the clusters that are marked as used but are nobody's; and those in use but marked as free.
    pub fn finish(mut self, device: &mut Salvage<'_>) -> (ClusterMap, u64, u64) {
        let state = |is_last: bool| if is_last { ClusterState::End } else { ClusterState::Used };
        let mut spans: Vec<_> = self.claims.iter().map(|(run, (.., is_last))| (run.clone(), state(*is_last))).collect();
        let unmarked =
            self.claims.iter().flat_map(|(run, _)| self.allocated.gaps(run)).map(|gap| gap.len() as u64).sum();
        let unclaimed: Vec<Range<u32>> = self.allocated.iter().flat_map(|run| self.claims.gaps(run)).collect();
        let mut lost = 0;
        // A stretch that is nobody's may be billions long, so it is judged by its ends and its middle.
        for run in unclaimed {
            let mut pending = vec![run];
            while let Some(run) = pending.pop() {
                let middle = run.start.midpoint(run.end);
                let samples = [run.start, middle.min(run.end - 1), run.end - 1].map(|cluster| {
                    self.steps <= MAX_STEPS && self.entry(device, cluster) == fat::bad_mark(FileSystem::ExFat)
                });
                if samples.iter().all(|is_bad| *is_bad == samples[0]) {
                    lost += if samples[0] { 0 } else { run.len() as u64 };
                    spans.push((run, if samples[0] { ClusterState::Bad } else { ClusterState::Used }));
                } else {
                    pending.extend([run.start..middle, middle..run.end]);
                }
            }
        }
        spans.sort_unstable_by_key(|(run, _)| run.start);
        let mut map = ClusterMap::all_free(self.site.clusters());
        spans.into_iter().for_each(|(run, state)| map.push(run, state));
        (map, lost, unmarked)
    }
}
