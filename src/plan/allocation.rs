//! Which clusters each chain gets. Knows nothing of how a file system records that.

use crate::ondisk::fat::FIRST_CLUSTER;
use rangemap::RangeSet;
use std::ops::Range;

/// What follows a cluster.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Free,
    Bad,
    Next(u32),
    End,
}

/// Chains that lie back to back from the first cluster and step over bad ones, as a rule rather than as a table.
#[derive(Debug)]
pub struct Allocation {
    bad: RangeSet<u32>,
    /// The last cluster of each chain, ascending.
    ends: Vec<u32>,
}

impl Allocation {
    pub fn avoiding(bad: RangeSet<u32>) -> Self {
        Self { bad, ends: Vec::new() }
    }

    /// One past the last cluster in use.
    pub fn used_end(&self) -> u32 {
        self.ends.last().map_or(FIRST_CLUSTER, |last| last + 1)
    }

    /// From here on every cluster is free.
    pub fn marked_end(&self) -> u32 {
        self.used_end().max(self.bad.last().map_or(0, |bad| bad.end))
    }

    pub fn bad(&self) -> impl Iterator<Item = Range<u32>> {
        self.bad.iter().cloned()
    }

    /// The clusters that are in use or bad.
    pub fn taken(&self) -> u32 {
        let used: usize = self.extents(FIRST_CLUSTER..self.used_end()).map(|extent| extent.len()).sum();
        (used + self.bad.iter().map(ExactSizeIterator::len).sum::<usize>()) as u32
    }

    /// Gives the new chain's first cluster, which is 0 for an empty one.
    pub fn allocate(&mut self, clusters: u64) -> u32 {
        if clusters == 0 {
            return 0;
        }
        let first = self.good_from(self.used_end());
        let (mut start, mut left) = (first, clusters as u32);
        for bad in self.bad.overlapping(first..u32::MAX) {
            if start + left <= bad.start {
                break;
            }
            (start, left) = (bad.end, left - (bad.start - start));
        }
        self.ends.push(start + left - 1);
        first
    }

    /// The stretches of good clusters within `clusters`, in order.
    pub fn extents(&self, clusters: Range<u32>) -> impl Iterator<Item = Range<u32>> + use<> {
        Vec::from_iter(self.bad.gaps(&clusters)).into_iter()
    }

    /// Answers for clusters asked in ascending order from `first` on, each in constant time.
    pub fn links_from(&self, first: u32) -> impl FnMut(u32) -> Link {
        let mut ends = &self.ends[self.ends.partition_point(|end| *end < first)..];
        let mut bad = self.bad.overlapping(first..u32::MAX).peekable();
        move |cluster| {
            while ends.first().is_some_and(|end| *end < cluster) {
                ends = &ends[1..];
            }
            while bad.next_if(|bad| bad.end <= cluster).is_some() {}
            match (bad.peek(), ends.first()) {
                (Some(bad), _) if bad.start <= cluster => Link::Bad,
                (_, None) => Link::Free,
                (_, Some(end)) if *end == cluster => Link::End,
                (Some(bad), _) if bad.start == cluster + 1 => Link::Next(bad.end),
                _ => Link::Next(cluster + 1),
            }
        }
    }

    fn good_from(&self, cluster: u32) -> u32 {
        self.bad.get(&cluster).map_or(cluster, |bad| bad.end)
    }
}
