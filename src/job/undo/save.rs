//! Saves what a plan will replace, durably, before its first write.

use super::record::{Header, MediumId, Witness, Writer};
use super::{Record, Store, UndoError, changes};
use crate::device::{CHUNK_BYTES, Device};
use crate::job::{Cause, FormatJob, Monitor, Target};
use crate::layout::{Layout, Table};
use crate::ondisk::FileSystem;
use crate::plan::{Node, Plan, Stage};
use crate::units::MIB;
use crate::words::in_english;
use rangemap::RangeSet;
use std::io::BufWriter;

/// Systems put their own folders here on first mount, so it is saved too.
const DATA_AREA_BYTES: u64 = 8 * MIB;
const WITNESSES: u64 = 16;

fn saved_ranges(target: &Target, layout: &Layout, plan: &Plan) -> RangeSet<u64> {
    if let Target::NewImage { replaces: Some(old), .. } = target {
        return std::iter::once(0..old.bytes).collect();
    }
    let data_start = plan.target.start + layout.data_start() * layout.sector_bytes();
    let mut ranges = plan.touched();
    ranges.insert(data_start..plan.target.end.min(data_start + DATA_AREA_BYTES));
    plan.bad.iter().for_each(|bad| ranges.remove(bad.clone()));
    ranges
}

fn total_bytes(ranges: &RangeSet<u64>) -> u64 {
    ranges.iter().map(|range| range.end - range.start).sum()
}

/// An upper bound that needs no look at the target: zeros will take no room.
pub fn most_saved_bytes(target: &Target, layout: &Layout, plan: &Plan) -> u64 {
    let bytes = total_bytes(&saved_ranges(target, layout, plan));
    target.old_image().map_or(bytes, |image| bytes.min(image.allocated_bytes))
}

/// `new_mark` is that of the new image, if one is about to replace the file that `device` reads.
pub fn save(
    store: &Store,
    job: &FormatJob,
    plan: &Plan,
    device: &mut dyn Device,
    new_mark: Option<String>,
    monitor: &mut Monitor<'_>,
) -> Result<Record, Cause> {
    let ranges = saved_ranges(&job.target, &job.layout, plan);
    monitor.expect(total_bytes(&ranges));
    monitor.enter(Stage::SavingUndo);
    let mut header = header(job, plan, &ranges, device)?;
    if let Some(mark) = new_mark {
        header.medium = MediumId { mark, bytes: plan.target.end, ..header.medium };
        header.witnesses.clear();
    }

    let failed = |error| Cause::from(UndoError::Store(store.folder.clone(), error));
    let mut file = store.begin().map_err(failed)?;
    let mut writer = Writer::new(BufWriter::new(file.as_file_mut()), &header).map_err(failed)?;
    for range in ranges.iter() {
        let mut offset = range.start;
        while offset < range.end {
            monitor.check_cancel()?;
            let mut length = device.hole_at(offset).min(range.end - offset);
            if length > 0 {
                writer.add_zeros(offset..offset + length).map_err(failed)?;
            } else {
                let end = if offset < plan.spare.start && !plan.spare.is_empty() {
                    range.end.min(plan.spare.start)
                } else {
                    range.end
                };
                length = CHUNK_BYTES.min(end - offset);
                match device.read_up_to(offset, length) {
                    Ok(bytes) => writer.add(offset, &bytes).map_err(failed)?,
                    Err(_) if plan.spare.contains(&offset) => {}
                    Err(error) => return Err(Cause::Read(offset, error)),
                }
            }
            monitor.advance(length);
            offset += length;
        }
    }
    writer.finish().map_err(failed)?;
    let record = Record::open(&store.keep(file, header.created_ms).map_err(failed)?)?;
    store.prune()?;
    Ok(record)
}

fn header(job: &FormatJob, plan: &Plan, saved: &RangeSet<u64>, device: &mut dyn Device) -> Result<Header, Cause> {
    let (layout, sector_bytes) = (&job.layout, job.layout.sector_bytes());
    let volume_start = plan.target.start + layout.volume_start() * sector_bytes;
    let partitions = match layout.table() {
        Table::None if plan.target.start > 0 => changes::partitions(device, sector_bytes)?,
        Table::None => Vec::new(),
        _ => std::iter::once(volume_start..volume_start + layout.volume_sectors() * sector_bytes).collect(),
    };
    // Half are spread evenly; half crowd towards the start, where new files go first.
    let span = plan.target.end - plan.target.start;
    let even = (1..=WITNESSES).map(|index| span / (WITNESSES + 1) * index);
    let early = (0..WITNESSES).map(|index| (DATA_AREA_BYTES * 3 / 2) << index);
    let mut witnesses = Vec::new();
    for offset in
        even.chain(early).map(|offset| plan.target.start + offset / changes::WITNESS_BYTES * changes::WITNESS_BYTES)
    {
        let block = offset..offset + changes::WITNESS_BYTES;
        if block.end <= plan.spare.start && !saved.overlaps(&block) && !plan.bad.overlaps(&block) {
            witnesses.push(Witness { offset, crc32: changes::checksum_at(device, offset)? });
        }
    }
    let is_exfat = layout.fs() == FileSystem::ExFat;
    Ok(Header {
        created_ms: jiff::Timestamp::now().as_millisecond(),
        name: in_english(|| job.target.name()),
        held: in_english(|| job.target.contents_text()),
        medium: MediumId::of(&job.target),
        old_bytes: device.size_bytes(),
        sector_bytes,
        target: plan.target.clone(),
        volume_start,
        serial: job.serial(),
        label: (layout.has_label() && !is_exfat).then_some(layout.boot.label),
        unicode_label: is_exfat.then(|| layout.label_text()),
        partitions,
        files: fingerprints(job),
        witnesses,
    })
}

/// Of the files that the job copies, as the volume will list them.
fn fingerprints(job: &FormatJob) -> Vec<u32> {
    let Some(folder) = &job.options.folder else { return Vec::new() };
    let fingerprint = |(index, node): (usize, &Node)| {
        changes::fingerprint(
            &folder.tree.path(index),
            node.bytes.map(|bytes| (bytes, job.stamp.dos_time(node.modified))),
        )
    };
    let mut fingerprints: Vec<u32> = folder.tree.nodes.iter().enumerate().map(fingerprint).collect();
    fingerprints.sort_unstable();
    fingerprints
}
