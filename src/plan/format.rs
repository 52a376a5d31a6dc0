//! The writes of a format, in the order that is safe to stop at any point.

use super::chains::Chains;
use super::classic::Classic;
use super::damage::{bad_clusters, cluster_offset, sector_offset};
use super::exfat::ExFat;
use super::fill::{Filling, Scheme, SystemArea, pack};
use super::{Content, Phase, Plan, Run, Stage, Stamp, Tree, signatures};
use crate::layout::{Layout, Table};
use crate::ondisk::boot::BootSector;
use crate::ondisk::{FileSystem, fat, gpt, mbr};
use crate::units::KIB;
use rangemap::RangeSet;
use std::ops::Range;
use std::sync::Arc;

/// What a format does beyond making an empty volume.
#[derive(Clone, Copy, Default)]
pub struct Extras<'a> {
    /// Overwrite the whole target with zeros first.
    pub erase: bool,
    /// Files to put on the volume, which they must fit.
    pub tree: Option<&'a Tree>,
    /// Bytes of the drive or image to keep off, which [`super::assess`] must have accepted.
    pub bad: Option<&'a RangeSet<u64>>,
}

impl Plan {
    /// `target_bytes` exceeds the layout's size where an image ends in less than a sector.
    pub fn format(layout: &Layout, target_bytes: u64, stamp: &Stamp, extras: Extras<'_>) -> Self {
        let sector_bytes = layout.sector_bytes();
        let origin = sector_offset(layout, 0);
        let in_volume = |sector: u64| sector_offset(layout, layout.volume_start() + sector);
        let bad = extras.bad.cloned().unwrap_or_default();
        let scheme: &dyn Scheme = if layout.fs() == FileSystem::ExFat { &ExFat } else { &Classic };
        let filling =
            Filling::new(scheme, layout, extras.tree.unwrap_or(&Tree::default()), stamp, bad_clusters(layout, &bad));
        let boot =
            BootSector { serial: stamp.serial(layout), root_cluster: filling.root_cluster, ..layout.boot.clone() };
        let SystemArea { boot_sector, reserved, tables: table_starts } = scheme.system_area(layout, &boot, &filling);
        let Filling { allocation, tables, root_cluster, root, folders, folders_cluster, files_cluster } = filling;
        let mut plan = Self::unformatting_around(origin..origin + target_bytes, bad);

        let volume = in_volume(0)..in_volume(layout.volume_sectors());
        if layout.request.volume_bytes.is_some() && layout.table() != Table::Gpt && !extras.erase {
            plan.spare.start = volume.end.max(plan.head().end);
        }
        let old_signatures = signatures::places(&plan.target).chain(signatures::places(&volume));
        plan.add_phase(Stage::Unformatting, plan.missing_zeros(old_signatures));
        if extras.erase {
            plan.add_phase(Stage::Erasing, plan.missing_zeros([plan.target.clone()]));
        }

        let used_end = allocation.used_end();
        plan.free_start = cluster_offset(layout, used_end);
        let places = |clusters: Range<u32>| -> Vec<Range<u64>> {
            let extents = allocation.extents(clusters);
            extents.map(|extent| cluster_offset(layout, extent.start)..cluster_offset(layout, extent.end)).collect()
        };
        let fixed_root = in_volume(boot.fat_start(boot.fats))..cluster_offset(layout, fat::FIRST_CLUSTER);
        let root_places =
            if boot.fs.has_fixed_root() { vec![fixed_root.clone()] } else { places(root_cluster..folders_cluster) };
        let mut empty: RangeSet<u64> = std::iter::once(volume.start..fixed_root.start).collect();
        let mut runs: Vec<Run> =
            reserved.into_iter().map(|(sector, bytes)| Run::bytes(in_volume(sector), bytes)).collect();
        let table_places = tables.into_iter().map(|table| places(table.clusters));
        for (mut bytes, places) in table_starts.into_iter().zip(table_places).chain([(root, root_places)]) {
            bytes.resize(bytes.len().next_multiple_of(sector_bytes as usize), 0);
            runs.extend(spread(&Run::bytes(0, bytes), &places));
            empty.extend(places);
        }
        let folders =
            Run { at: 0..layout.data_bytes(), content: Content::Sparse { pieces: folders.into(), offset: 0 } };
        let folder_runs = spread(&folders, &places(folders_cluster..files_cluster));
        let files = Run { at: 0..layout.data_bytes(), content: Content::Source { offset: 0 } };
        let file_runs =
            without_padding(spread(&files, &places(files_cluster..used_end)), extras.tree, layout.cluster_bytes());
        plan.file_clusters = cluster_offset(layout, files_cluster)..plan.free_start;
        let used_fat_bytes = fat::table_bytes(boot.fs, allocation.marked_end().into()).next_multiple_of(sector_bytes);
        let content = Content::Fat(Arc::new(Chains { fs: boot.fs, media: boot.media, allocation }));
        let fat_starts = (0..boot.fats).map(|copy| in_volume(boot.fat_start(copy)));
        runs.extend(fat_starts.map(|start| Run { at: start..start + used_fat_bytes, content: content.clone() }));
        runs.iter().for_each(|run| empty.remove(run.at.clone()));
        runs.extend(plan.missing_zeros(empty));
        runs.sort_by_key(|run| run.at.start);
        plan.add_phase(Stage::WritingFats, runs);

        plan.add_phase(Stage::CopyingFiles, [folder_runs, file_runs].concat());
        let boot_runs = vec![Run::bytes(volume.start, boot_sector)];
        if layout.table() == Table::None {
            plan.add(Phase::revealing(Stage::WritingBoot, boot_runs));
        } else {
            plan.add_phase(Stage::WritingBoot, boot_runs);
        }
        for phase in table_phases(layout, stamp) {
            plan.add(phase);
        }
        plan
    }

    /// Zeros for those parts of `ranges` that no phase has written yet.
    fn missing_zeros(&self, ranges: impl IntoIterator<Item = Range<u64>>) -> Vec<Run> {
        let ranges: RangeSet<u64> = ranges.into_iter().collect();
        ranges.iter().flat_map(|range| self.last_writers.gaps(range)).map(Run::zeros).collect()
    }
}

/// Cuts the unused ends of files' last clusters out of the runs. No reader sees them, and with large clusters they are most of the bytes.
fn without_padding(runs: Vec<Run>, tree: Option<&Tree>, cluster_bytes: u64) -> Vec<Run> {
    /// A multiple of every sector size, and what systems fill with zeros at a file's end.
    const BLOCK_BYTES: u64 = 4 * KIB;
    /// Less is quicker written than stepped over.
    const LEAST_GAP_BYTES: u64 = 12 * KIB;
    let ends = tree.map(|tree| pack(tree, cluster_bytes)).into_iter().flatten().map(|file| file.at.end);
    let gaps = ends.map(|end| end.next_multiple_of(BLOCK_BYTES)..end.next_multiple_of(cluster_bytes));
    let padding = RangeSet::from_iter(gaps.filter(|gap| gap.start + LEAST_GAP_BYTES <= gap.end));
    let cut = |run: &Run| {
        let Content::Source { offset } = run.content else { return vec![run.clone()] };
        let on_drive = |packed: u64| packed - offset + run.at.start;
        let packed = offset..offset + run.at.end - run.at.start;
        padding.gaps(&packed).filter_map(|kept| run.part(&(on_drive(kept.start)..on_drive(kept.end)))).collect()
    };
    runs.iter().flat_map(cut).collect()
}

/// Deals a run that starts at 0 out over `places`, as far as either reaches.
fn spread(run: &Run, places: &[Range<u64>]) -> Vec<Run> {
    let mut dealt = 0;
    let parts = places.iter().map_while(|place| {
        let part = run.part(&(dealt..dealt + place.end - place.start))?;
        dealt = part.at.end;
        Some(Run { at: place.start..place.start + part.at.end - part.at.start, ..part })
    });
    parts.collect()
}

/// Sector 0 comes last: without it no system believes either GPT copy.
fn table_phases(layout: &Layout, stamp: &Stamp) -> Vec<Phase> {
    let (sector_bytes, geometry) = (layout.sector_bytes(), layout.boot.geometry);
    let (start, sectors) = (layout.volume_start(), layout.volume_sectors());
    let is_active = layout.request.bootable && layout.table() == Table::Mbr;
    let sector_zero = |disk_id: u32, entry: mbr::Entry| {
        let sector = mbr::encode(sector_bytes as usize, disk_id, entry, is_active, geometry);
        Phase::revealing(Stage::WritingTable, vec![Run::bytes(0, sector)])
    };
    match layout.table() {
        Table::None => Vec::new(),
        Table::Mbr => {
            let type_byte = layout.mbr_type(sectors, start + sectors);
            let disk_id = u32::from_le_bytes(stamp.identifier(layout, "disk"));
            vec![sector_zero(disk_id, mbr::Entry { type_byte, start: start as u32, sectors: sectors as u32 })]
        }
        Table::Gpt => {
            let [primary, backup] = gpt::NewTable {
                sector_bytes,
                drive_sectors: layout.target_sectors(),
                start,
                sectors,
                partition_type: layout.gpt_type(),
                attributes: if layout.request.bootable { gpt::LEGACY_BOOT } else { 0 },
                disk_guid: stamp.identifier(layout, "disk"),
                partition_guid: stamp.identifier(layout, "partition"),
            }
            .encode();
            let covered = u32::try_from(layout.target_sectors() - 1).unwrap_or(u32::MAX);
            let copies = vec![
                Run::bytes(layout.target_bytes() - backup.len() as u64, backup),
                Run::bytes(sector_bytes, primary),
            ];
            let protective = mbr::Entry { type_byte: mbr::PROTECTIVE_TYPE, start: 1, sectors: covered };
            vec![Phase::new(Stage::WritingTable, copies), sector_zero(0, protective)]
        }
    }
}
