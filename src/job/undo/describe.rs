//! Fills in what a record says about its job's result, by which undo knows the card again.

use super::fingerprint::{fingerprint, fingerprints};
use super::header::{Header, JobKind, WITNESS_BYTES, Witness, Written};
use super::{since, usage};
use crate::device::Device;
use crate::job::failure::Cause;
use crate::job::progress::Monitor;
use crate::layout::{Layout, RegionKind, Table};
use crate::ondisk::FileSystem;
use crate::plan::{Plan, Stamp, Tree};
use crate::volume;
use rangemap::RangeSet;
use std::io;

/// The volume that a format makes.
#[derive(Clone, Copy)]
pub struct NewVolume<'a> {
    pub layout: &'a Layout,
    pub stamp: &'a Stamp,
    pub tree: Option<&'a Tree>,
}

impl NewVolume<'_> {
    /// Of the files that the format copies, as the volume will list them. Sorted.
    pub fn fingerprints(&self) -> Vec<u32> {
        let Some(tree) = self.tree else { return Vec::new() };
        let mut all = Vec::new();
        for (index, node) in tree.nodes.iter().enumerate() {
            let time = self.stamp.times_of(node, self.layout.fs()).modified.dos;
            all.push(fingerprint(&tree.path(index), node.bytes.map(|bytes| (bytes, time))));
        }
        all.sort_unstable();
        all
    }

    /// The first block of each region of these kinds, as the plan leaves it.
    pub fn marks(&self, plan: &Plan, kinds: &[RegionKind]) -> Vec<Witness> {
        let mut marks = Vec::new();
        for region in self.layout.regions() {
            let offset = region.start * self.layout.sector_bytes();
            if kinds.contains(&region.kind)
                && let Some(block) = plan.preview(offset, WITNESS_BYTES as usize)
            {
                marks.push(Witness { offset: plan.target.start + offset, crc32: crc32fast::hash(&block) });
            }
        }
        marks
    }
}

/// A read through a plan can fail in the plan's source, which then has its own cause.
fn unreadable(error: io::Error) -> Cause {
    error.downcast::<Cause>().unwrap_or_else(|error| Cause::Read(0, error))
}

/// `result` is the medium as the plan will leave it.
pub fn describe_format(
    volume: &NewVolume<'_>,
    plan: &Plan,
    result: &mut dyn Device,
    header: &mut Header,
) -> Result<(), Cause> {
    let layout = volume.layout;
    let is_exfat = layout.fs() == FileSystem::ExFat;
    if layout.table() != Table::None || plan.target.start > 0 {
        header.partitions = since::partitions(result, layout.sector_bytes()).map_err(unreadable)?;
    }
    header.volume_start = plan.target.start + layout.volume_start() * layout.sector_bytes();
    header.serial = Some(volume.stamp.serial(layout));
    header.is_serial_random = layout.request.serial.is_none() && !volume.stamp.is_reproducible;
    header.label = (layout.has_label() && !is_exfat).then_some(layout.boot.label);
    header.unicode_label = is_exfat.then(|| layout.label_text());
    header.files = volume.fingerprints();
    let telling = [RegionKind::Mbr, RegionKind::Gpt, RegionKind::Boot, RegionKind::Fat(0), RegionKind::Root];
    header.marks = volume.marks(plan, &telling);
    Ok(())
}

/// For a job that leaves no volume of our making, such as a restore. It reads `result` to learn what is there.
pub fn describe_any(
    kind: JobKind,
    plan: &Plan,
    result: &mut dyn Device,
    header: &mut Header,
    monitor: &Monitor<'_>,
) -> Result<(), Cause> {
    let sector_bytes = Some(header.sector_bytes);
    let volumes = usage::volumes_in(result, &plan.target, sector_bytes).readable;
    let places = volume::places(result, sector_bytes).unwrap_or_default();
    let place_count = places.iter().filter(|place| plan.target.contains(&place.volume.start_bytes)).count();
    if let Some(volume) = volumes.first() {
        header.volume_start = volume.start_bytes;
        header.serial = Some(volume.serial);
        header.unicode_label = Some(volume.label.clone());
    }
    header.files = volumes.iter().flat_map(fingerprints).collect();
    header.files.sort_unstable();
    header.partitions = since::partitions(result, header.sector_bytes).map_err(unreadable)?;
    header.marks = vec![Witness::read(result, plan.target.start).map_err(unreadable)?];

    let mut watched = plan.touched();
    if kind == JobKind::Repair {
        // A repair writes so little that later files would not show in its own bytes.
        watched.extend(volumes.iter().flat_map(usage::structure));
    }
    let ranges = Vec::from_iter(watched.intersection(&RangeSet::from_iter([plan.target.clone()])));
    let crc32 = Written::checksum(result, &ranges, &|| monitor.cancel().is_requested()).map_err(unreadable)?;
    monitor.check_cancel()?;
    header.written = Some(Written { kind, ranges, crc32, is_one_volume: volumes.len() == 1 && place_count == 1 });
    Ok(())
}
