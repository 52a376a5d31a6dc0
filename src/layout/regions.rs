//! Every sector of the target, accounted for.

use super::frame::table_sectors;
use super::{Layout, Table};
use crate::words::{grouped, tr};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RegionKind {
    Mbr,
    Gpt,
    Gap,
    Boot,
    Padding,
    /// Numbered from 0.
    Fat(u8),
    Bitmap,
    UpCase,
    Root,
    Data,
    Tail,
    Unused,
    GptBackup,
}

impl RegionKind {
    /// The name in JSON, the name for people, and what the region is for.
    #[rustfmt::skip]
    pub fn about(self) -> [&'static str; 3] {
        match self {
            Self::Mbr => ["mbr", "MBR", tr!("region-mbr-help")],
            Self::Gpt => ["gpt", "GPT", tr!("region-gpt-help")],
            Self::Gap => ["gap", tr!("region-gap"), tr!("region-gap-help")],
            Self::Boot => ["boot", tr!("region-boot"), tr!("region-boot-help")],
            Self::Padding => ["padding", tr!("region-padding"), tr!("region-padding-help")],
            Self::Fat(0) => ["fat1", "FAT 1", tr!("region-fat-help")],
            Self::Fat(_) => ["fat2", "FAT 2", tr!("region-fat-copy-help")],
            Self::Bitmap => ["bitmap", tr!("region-bitmap"), tr!("region-bitmap-help")],
            Self::UpCase => ["up_case", tr!("region-up-case"), tr!("region-up-case-help")],
            Self::Root => ["root", tr!("region-root"), tr!("region-root-help")],
            Self::Data => ["data", tr!("region-data"), tr!("region-data-help")],
            Self::Tail => ["tail", tr!("region-tail"), tr!("region-tail-help")],
            Self::Unused => ["unused", tr!("region-unused"), tr!("region-unused-help")],
            Self::GptBackup => ["gpt_backup", tr!("region-gpt-copy"), tr!("region-gpt-copy-help")],
        }
    }

    pub fn title(self) -> &'static str {
        self.about()[1]
    }
}

/// Consecutive sectors with one purpose; `start` counts from the target's start.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Region {
    pub kind: RegionKind,
    pub start: u64,
    pub sectors: u64,
}

/// Sectors that hold neither files nor anything needed to find them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
pub struct Waste {
    /// Outside the volume, before or after it.
    pub gap: u64,
    pub alignment: u64,
    /// Beyond the exact length, in all copies.
    pub fat_excess: u64,
    pub tail: u64,
}

impl Waste {
    pub fn total(&self) -> u64 {
        self.gap + self.alignment + self.fat_excess + self.tail
    }
}

impl std::fmt::Display for Waste {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let items = [
            (self.gap, tr!("waste-gap")),
            (self.alignment, tr!("waste-alignment")),
            (self.fat_excess, tr!("waste-fat-excess")),
            (self.tail, tr!("waste-tail")),
        ];
        let items = items.iter().filter(|(sectors, _)| *sectors > 0);
        let items: Vec<String> = items.map(|(sectors, name)| format!("{} {name}", grouped(*sectors))).collect();
        out.write_str(&if items.is_empty() { tr!("waste-none").to_owned() } else { items.join(" + ") })
    }
}

impl Layout {
    /// The regions in order; together they are the whole target.
    pub(crate) fn regions(&self) -> Vec<Region> {
        let (frame, boot) = (&self.shape.frame, &self.boot);
        let (head, tail) = table_sectors(frame.table, frame.sector_bytes);
        let waste = self.waste();
        let cluster_sectors = u64::from(boot.cluster_sectors);
        let root_cluster_sectors = if boot.fs.has_fixed_root() { 0 } else { cluster_sectors };
        let table = |index: usize| {
            self.table_bytes().get(index).map_or(0, |bytes| bytes.div_ceil(self.cluster_bytes()) * cluster_sectors)
        };
        let lengths = [
            (RegionKind::Mbr, u64::from(frame.table != Table::None)),
            (RegionKind::Gpt, tail),
            (RegionKind::Gap, frame.start - head),
            (RegionKind::Boot, self.shape.unpadded_reserved),
            (RegionKind::Padding, waste.alignment),
            (RegionKind::Fat(0), self.fat_sectors()),
            (RegionKind::Fat(1), self.fat_sectors() * u64::from(boot.fats - 1)),
            (RegionKind::Bitmap, table(0)),
            (RegionKind::UpCase, table(1)),
            (RegionKind::Root, boot.root_sectors() + root_cluster_sectors),
            (RegionKind::Data, self.clusters() * cluster_sectors - table(0) - table(1) - root_cluster_sectors),
            (RegionKind::Tail, waste.tail),
            (RegionKind::Unused, frame.target_sectors() - tail - frame.start - frame.sectors),
            (RegionKind::GptBackup, tail),
        ];
        let mut end = 0;
        let regions = lengths.into_iter().filter(|(_, sectors)| *sectors > 0).map(|(kind, sectors)| {
            end += sectors;
            Region { kind, start: end - sectors, sectors }
        });
        regions.collect()
    }

    pub(crate) fn waste(&self) -> Waste {
        let (frame, boot) = (&self.shape.frame, &self.boot);
        let (head, tail) = table_sectors(frame.table, frame.sector_bytes);
        let exact = self.shape.space_after(self.reserved_sectors()).exact();
        Waste {
            gap: frame.target_sectors() - frame.sectors - head - tail,
            alignment: self.reserved_sectors() - self.shape.unpadded_reserved,
            fat_excess: u64::from(boot.fats) * (self.fat_sectors() - exact),
            tail: frame.sectors - boot.data_start() - self.clusters() * u64::from(boot.cluster_sectors),
        }
    }
}
