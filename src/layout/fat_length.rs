//! Four ways to work out how long a FAT must be.

use crate::ondisk::{FileSystem, fat};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum FatMethod {
    #[default]
    Exact,
    Mformat,
    Microsoft,
    Iterative,
}

impl FatMethod {
    pub const ALL: [Self; 4] = [Self::Exact, Self::Mformat, Self::Microsoft, Self::Iterative];

    pub fn key(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Mformat => "mformat",
            Self::Microsoft => "microsoft",
            Self::Iterative => "iterative",
        }
    }
}

/// The sectors that the FATs and the clusters share, and the units they are cut into.
#[derive(Debug, Clone, Copy)]
pub struct FatSpace {
    pub fs: FileSystem,
    pub sectors: u64,
    pub sector_bytes: u64,
    pub cluster_sectors: u64,
    pub fats: u64,
}

impl FatSpace {
    /// Clusters left beside FATs of this length.
    pub fn clusters(&self, fat_sectors: u64) -> u64 {
        self.sectors.saturating_sub(self.fats * fat_sectors) / self.cluster_sectors
    }

    /// Sectors that hold an entry for each cluster and the two reserved entries.
    pub fn sectors_for(&self, clusters: u64) -> u64 {
        fat::table_bytes(self.fs, clusters + 2).div_ceil(self.sector_bytes)
    }

    /// The shortest FAT that leaves at most `clusters`.
    pub fn length_leaving(&self, clusters: u64) -> u64 {
        (self.sectors + 1).saturating_sub((clusters + 1) * self.cluster_sectors).div_ceil(self.fats)
    }

    /// The FAT's length in sectors; `None` where the method is not defined.
    pub fn length(&self, method: FatMethod) -> Option<u64> {
        match method {
            FatMethod::Exact => Some(self.exact()),
            FatMethod::Mformat => Some(self.mformat()),
            FatMethod::Microsoft => (self.sector_bytes == 512).then(|| self.microsoft()),
            FatMethod::Iterative => Some(self.iterative()),
        }
    }

    /// A longer FAT leaves fewer clusters to describe, so "long enough" is monotonic and a
    /// bisection finds the shortest.
    pub fn exact(&self) -> u64 {
        let (mut short, mut enough) = (0, self.sectors_for(self.clusters(0)));
        while enough - short > 1 {
            let middle = short.midpoint(enough);
            if self.sectors_for(self.clusters(middle)) <= middle {
                enough = middle;
            } else {
                short = middle;
            }
        }
        enough
    }

    /// Solves `length × 2 × sector_bytes ≥ (clusters + 2) × nybbles`, where
    /// `clusters = (sectors − fats × length) / cluster_sectors`, without rounding the clusters.
    fn mformat(&self) -> u64 {
        let nybbles = fat::entry_nybbles(self.fs);
        // Even FATs and even clusters can never use an odd last sector.
        let is_odd_unusable = self.fats.is_multiple_of(2) && self.cluster_sectors.is_multiple_of(2);
        let sectors = if is_odd_unusable { self.sectors & !1 } else { self.sectors };
        ((sectors + 2 * self.cluster_sectors) * nybbles)
            .div_ceil(2 * self.cluster_sectors * self.sector_bytes + self.fats * nybbles)
    }

    fn microsoft(&self) -> u64 {
        let divisor = 256 * self.cluster_sectors + self.fats;
        self.sectors.div_ceil(if fat::entry_nybbles(self.fs) == 8 { divisor / 2 } else { divisor })
    }

    /// Sizes the FAT for the clusters, recounts the clusters, and so on until a length repeats.
    /// It forgets the two reserved entries, which is why it can fall short.
    fn iterative(&self) -> u64 {
        let mut seen = Vec::new();
        let mut length = 0;
        while !seen.contains(&length) {
            seen.push(length);
            length = fat::table_bytes(self.fs, self.clusters(length)).div_ceil(self.sector_bytes);
        }
        length
    }
}
