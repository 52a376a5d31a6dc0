//! The writes of a format, in the order that is safe to stop at any point.

use super::{Plan, Run, Stage, Stamp, signatures};
use crate::layout::{Layout, Table};
use crate::ondisk::boot::{self, BACKUP_BOOT_SECTOR, BootSector, FSINFO_SECTOR};
use crate::ondisk::{FileSystem, dir, fat, gpt, mbr};
use rangemap::RangeSet;
use std::ops::Range;
use zerocopy::IntoBytes;

impl Plan {
    /// `target_bytes` exceeds the layout's size where an image ends in less than a sector.
    /// With `erase`, all of it is overwritten with zeros first.
    pub fn format(layout: &Layout, target_bytes: u64, stamp: &Stamp, erase: bool) -> Self {
        let sector_bytes = layout.sector_bytes();
        let origin = layout.medium().origin() * sector_bytes;
        let offset = |sector: u64| origin + sector * sector_bytes;
        let in_volume = |sector: u64| offset(layout.volume_start() + sector);
        let boot = BootSector { serial: stamp.serial(layout), ..layout.boot.clone() };
        let is_fat32 = boot.fs == FileSystem::Fat32;
        let mut plan = Self::unformatting(origin..origin + target_bytes);

        let volume = in_volume(0)..in_volume(layout.volume_sectors());
        let old_signatures = signatures::places(&plan.target).chain(signatures::places(&volume));
        plan.add_phase(Stage::Unformatting, plan.missing_zeros(old_signatures));
        if erase {
            plan.add_phase(Stage::Erasing, plan.missing_zeros([plan.target.clone()]));
        }

        let root_end = offset(layout.data_start()) + if is_fat32 { layout.cluster_bytes() } else { 0 };
        let mut runs = plan.missing_zeros(std::iter::once(volume.start..root_end));
        runs.extend((0..boot.fats).map(|copy| Run::bytes(in_volume(boot.fat_start(copy)), first_fat_sector(&boot))));
        if let Some(label) = layout.label {
            let mut sector =
                dir::Entry::new(label, dir::VOLUME_LABEL, stamp.dos_time(stamp.time), 0, 0).as_bytes().to_vec();
            sector.resize(sector_bytes as usize, 0);
            runs.push(Run::bytes(in_volume(boot.fat_start(boot.fats)), sector));
        }
        if is_fat32 {
            let fsinfo = boot::encode_fsinfo(sector_bytes as usize, layout.clusters() as u32 - 1, boot.root_cluster);
            runs.push(Run::bytes(in_volume(FSINFO_SECTOR.into()), fsinfo.clone()));
            runs.push(Run::bytes(in_volume(BACKUP_BOOT_SECTOR.into()), [boot.encode(), fsinfo].concat()));
        }
        plan.add_phase(Stage::WritingFats, runs);
        plan.add_phase(Stage::WritingBoot, vec![Run::bytes(volume.start, boot.encode())]);
        for runs in table_phases(layout, stamp) {
            plan.add_phase(Stage::WritingTable, runs);
        }
        plan
    }

    /// Zeros for those parts of `ranges` that no phase has written yet.
    fn missing_zeros(&self, ranges: impl IntoIterator<Item = Range<u64>>) -> Vec<Run> {
        let ranges: RangeSet<u64> = ranges.into_iter().collect();
        ranges.iter().flat_map(|range| self.last_writers.gaps(range)).map(Run::zeros).collect()
    }
}

fn first_fat_sector(boot: &BootSector) -> Vec<u8> {
    let end = fat::end_mark(boot.fs);
    let mut sector = vec![0; boot.sector_bytes.into()];
    fat::encode(boot.fs, 0, &mut sector, |index| match index {
        0 => end & !0xFF | u32::from(boot.media),
        1 => end,
        _ if index == u64::from(boot.root_cluster) => end,
        _ => 0,
    });
    sector
}

/// Sector 0 comes last: without it no system believes either GPT copy.
fn table_phases(layout: &Layout, stamp: &Stamp) -> Vec<Vec<Run>> {
    let (sector_bytes, geometry) = (layout.sector_bytes(), layout.boot.geometry);
    let (start, sectors) = (layout.volume_start(), layout.volume_sectors());
    let sector_zero = |disk_id: u32, entry: mbr::Entry| {
        vec![Run::bytes(0, mbr::encode(sector_bytes as usize, disk_id, entry, geometry))]
    };
    match layout.table() {
        Table::None => Vec::new(),
        Table::Mbr => {
            let type_byte = mbr::type_byte(layout.fs(), sectors, start + sectors, geometry);
            let disk_id = u32::from_le_bytes(stamp.identifier(layout, "disk"));
            vec![sector_zero(disk_id, mbr::Entry { type_byte, start: start as u32, sectors: sectors as u32 })]
        }
        Table::Gpt => {
            let [primary, backup] = gpt::NewTable {
                sector_bytes,
                drive_sectors: layout.target_sectors(),
                start,
                sectors,
                partition_type: gpt::PartitionType::BASIC_DATA,
                disk_guid: stamp.identifier(layout, "disk"),
                partition_guid: stamp.identifier(layout, "partition"),
            }
            .encode();
            let covered = u32::try_from(layout.target_sectors() - 1).unwrap_or(u32::MAX);
            let copies = vec![
                Run::bytes(layout.target_bytes() - backup.len() as u64, backup),
                Run::bytes(sector_bytes, primary),
            ];
            vec![copies, sector_zero(0, mbr::Entry { type_byte: mbr::PROTECTIVE_TYPE, start: 1, sectors: covered })]
        }
    }
}
