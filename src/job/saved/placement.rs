//! Whether an image suits a target, and the plan that puts it there.

use super::SavedError;
use super::original::{Disk, Original};
use crate::job::undo::usage::{total_bytes, without};
use crate::job::{Cause, Target};
use crate::ondisk::vhd;
use crate::plan::{Content, Phase, Plan, Run, Stage, signature_places};
use crate::units::binary_size;
use crate::words::tr;
use rangemap::RangeSet;
use std::ops::Range;

#[derive(Debug, Clone)]
pub struct Placement {
    /// Its source is the disk.
    pub plan: Plan,
    pub sector_bytes: u64,
    pub has_moved_gpt: bool,
    /// Of the image, where the target keeps what it has.
    pub skipped_bytes: u64,
    pub warnings: Vec<String>,
}

/// The target's bytes on its device, and the size of its sectors.
fn check_fit(disk: &Disk, target: &Target) -> Result<(Range<u64>, u64), Cause> {
    let (medium, is_new) = (target.medium(), matches!(target, Target::NewImage { .. }));
    let fixed = medium.fixed_sector_bytes().or(target.is_vhd().then_some(vhd::SECTOR_BYTES));
    if let (Some(image), Some(target)) = (disk.sector_bytes, fixed)
        && image != target
    {
        return Err(SavedError::OtherSectors { image, target }.into());
    }
    let bytes = match () {
        _ if is_new && target.is_vhd() && disk.bytes > vhd::MAX_DISK_BYTES => return Err(Cause::NotForVhd),
        _ if is_new && target.is_vhd() => disk.bytes.next_multiple_of(vhd::SECTOR_BYTES),
        _ if is_new => disk.bytes,
        _ => medium.bytes,
    };
    // A copy of a damaged medium must be able to go back onto one of its own size.
    let needed = if bytes == disk.bytes || is_new { disk.bytes } else { disk.bytes.max(disk.claimed_bytes()) };
    if bytes < needed {
        return Err(SavedError::TooSmall { needed, size: bytes }.into());
    }
    let start = medium.device_start_bytes();
    if start > 0 && disk.has_table() {
        return Err(SavedError::TableInPartition.into());
    }
    let end = start.checked_add(bytes).ok_or(Cause::PartitionUnsound)?;
    Ok((start..end, fixed.or(disk.sector_bytes).unwrap_or(512).max(1)))
}

impl Placement {
    /// The target keeps what it has in the `left_out` bytes, which count from the image's start.
    pub fn new(original: &Original, disk: &Disk, left_out: &RangeSet<u64>, target: &Target) -> Result<Self, Cause> {
        let (area, sector_bytes) = check_fit(disk, target)?;
        let (start, bytes) = (area.start, area.end - area.start);
        let in_sectors =
            |at: &Range<u64>| at.start - at.start % sector_bytes..at.end.next_multiple_of(sector_bytes).min(bytes);
        let on_target = |at: &Range<u64>| start + at.start..start + at.end;
        let mut plan = Plan::unformatting(area.clone());
        let head_at = 0..plan.head().end - start;
        let mut head = vec![0; head_at.end as usize];
        original.read(disk, 0, &mut head)?;

        let gpt = disk.gpt.as_ref();
        let is_larger = bytes / sector_bytes > disk.bytes.div_ceil(sector_bytes);
        let moved_copy = gpt.filter(|_| is_larger).and_then(|gpt| gpt.move_copy(&mut head, bytes));
        let old_copy =
            gpt.and_then(|gpt| gpt.copy.clone()).filter(|at| at.start >= head_at.end && at.end <= disk.bytes);

        let mut data: RangeSet<u64> = disk.data.iter().map(in_sectors).collect();
        let mut zeros: RangeSet<u64> = disk.needed.iter().map(in_sectors).collect();
        // Either would make the target look valid, so they wait until the rest has been read back.
        [head_at.clone()].into_iter().chain(old_copy.clone()).for_each(|at| data.remove(at));
        let mut signatures: RangeSet<u64> = signature_places(&(0..bytes)).map(|at| in_sectors(&at)).collect();
        signatures.remove(head_at.clone());
        for ranges in [&mut data, &mut zeros, &mut signatures] {
            *ranges = without(ranges, left_out);
        }
        data.iter().chain(signatures.iter()).chain([&head_at]).for_each(|at| zeros.remove(at.clone()));
        let from_disk = |at: &Range<u64>| Run { at: on_target(at), content: Content::Source { offset: at.start } };
        let as_zeros = |at: &Range<u64>| Run::zeros(on_target(at));
        let mut body = Vec::from_iter(data.iter().map(from_disk).chain(zeros.iter().map(as_zeros)));
        body.sort_by_key(|run| run.at.start);

        let has_moved_gpt = moved_copy.is_some();
        plan.add_phase(Stage::Unformatting, signatures.iter().map(as_zeros).collect());
        plan.add_phase(Stage::WritingImage, body);
        plan.add(Phase::revealing(Stage::WritingImage, vec![Run::bytes(start, head)]));
        plan.add_phase(Stage::WritingImage, Vec::from_iter(moved_copy.or(old_copy.as_ref().map(from_disk))));
        plan.free_start = plan.touched().gaps(&area).next().map_or(area.end, |gap| gap.start);

        let warnings = [
            (!disk.is_recognised()).then(|| tr!("saved-unrecognised").to_owned()),
            (disk.claimed_bytes() > disk.bytes)
                .then(|| tr!("saved-cut-short", size = binary_size(disk.claimed_bytes() - disk.bytes))),
            (start > 0).then(|| tr!("saved-type-kept").to_owned()),
        ];
        let skipped_bytes = disk.bytes - total_bytes(&without(&disk.needed, left_out));
        Ok(Self {
            plan,
            sector_bytes,
            has_moved_gpt,
            skipped_bytes,
            warnings: warnings.into_iter().flatten().collect(),
        })
    }
}
