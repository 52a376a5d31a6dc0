//! Saves what a plan will replace, durably, before its first write.

use super::error::UndoError;
use super::header::{Header, WITNESS_BYTES, Witness};
use super::record::Writer;
use super::running::RunningRecord;
use super::store::Store;
use super::usage::{self, total_bytes};
use crate::device::{CHUNK_BYTES, Device, ImageFile, Known, Recall, start_writing_back};
use crate::job::{Cause, Monitor, Target};
use crate::plan::{Plan, Stage};
use crate::units::MIB;
use rangemap::RangeSet;
use std::fs::File;
use std::io::{self, BufWriter};
use std::ops::Range;
use std::sync::mpsc::{self, Receiver, SyncSender};

/// Systems put their own folders in the first free clusters on mounting, so these are saved too.
const MARGIN_BYTES: u64 = 8 * MIB;
const WITNESSES: u64 = 16;
const PIECES_IN_FLIGHT: usize = 2;

/// What a job is about to do.
pub struct Intent<'a> {
    pub target: &'a Target,
    pub plan: &'a Plan,
    pub sector_bytes: u64,
    pub replacement: Option<Replacement>,
}

/// The new image that is about to take the place of the target's file.
pub struct Replacement {
    mark: String,
    bytes: u64,
}

impl Replacement {
    pub fn of(image: &ImageFile) -> Self {
        Self { mark: image.mark(), bytes: image.size_bytes() }
    }
}

/// The bytes that a record must hold.
pub fn saved_ranges(target: &Target, plan: &Plan) -> RangeSet<u64> {
    if let Target::NewImage { replaces: Some(old), .. } = target {
        return std::iter::once(0..old.bytes).collect();
    }
    let mut ranges = plan.overwritten();
    let margin = plan.free_start..plan.spare.start.min(plan.free_start + MARGIN_BYTES);
    if !margin.is_empty() {
        ranges.insert(margin);
    }
    usage::without(&ranges, &plan.bad)
}

/// The FATs and folders of the volumes that the plan destroys, in whole sectors. With them saved,
/// later writes can spoil single files but never the means of finding and naming them.
fn old_structure(intent: &Intent<'_>, device: &mut dyn Device) -> RangeSet<u64> {
    let Intent { plan, sector_bytes, .. } = *intent;
    let volumes = usage::volumes_in(device, &plan.target, intent.target.medium().fixed_sector_bytes()).readable;
    let sectors = volumes.iter().flat_map(usage::structure).map(|at| {
        at.start.max(plan.target.start) / sector_bytes * sector_bytes
            ..at.end.next_multiple_of(sector_bytes).min(plan.spare.start)
    });
    usage::without(&sectors.filter(|at| !at.is_empty()).collect(), &plan.bad)
}

/// `describe` gets the medium as it is, and adds what the job will leave to the header.
/// The result also says where the medium is blank, which then needs neither a second look nor a write.
pub fn save(
    store: &Store,
    intent: &Intent<'_>,
    describe: impl FnOnce(&mut dyn Device, &mut Header, &Monitor<'_>) -> Result<(), Cause>,
    device: &mut dyn Device,
    monitor: &mut Monitor<'_>,
) -> Result<(RunningRecord, Known), Cause> {
    let plan = intent.plan;
    let mut recall = Recall::new(device);
    let device = &mut recall;
    let needed = saved_ranges(intent.target, plan);
    let mut ranges = needed.clone();
    if intent.replacement.is_none() {
        let with_structure = &needed | &old_structure(intent, device);
        if store.without_promises().check_room(total_bytes(&with_structure), 0).is_ok() {
            ranges = with_structure;
        }
    }
    monitor.expect(total_bytes(&ranges));
    monitor.enter(Stage::SavingUndo);
    let mut header = header(intent, &ranges, device)?;
    describe(device, &mut header, monitor)?;

    let failed = |error| Cause::from(UndoError::Store(store.folder.clone(), error));
    let file = store.begin().map_err(failed)?;
    device.keep_no_more();
    let (sender, pieces) = mpsc::sync_channel(PIECES_IN_FLIGHT);
    // Checksums and the record's own writes overlap the reading.
    let (read, written) = std::thread::scope(|scope| {
        let writing = std::thread::Builder::new().spawn_scoped(scope, || write_pieces(&file.file, &header, pieces));
        let read = read_pieces(plan, &ranges, &needed, device, monitor, sender);
        (read, writing.and_then(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))))
    });
    written.map_err(failed)?;
    read?;
    let record = store.keep(file, &header).map_err(failed)?;
    // An older record that cannot be deleted is no reason to stop. The next look at the records reports it.
    store.prune().ok();
    Ok((record, recall.known))
}

/// A range and its bytes; none for a hole.
type Piece = (Range<u64>, Option<Vec<u8>>);

/// Stops early if nobody takes the pieces any more.
fn read_pieces(
    plan: &Plan,
    ranges: &RangeSet<u64>,
    needed: &RangeSet<u64>,
    device: &mut dyn Device,
    monitor: &mut Monitor<'_>,
    pieces: SyncSender<Piece>,
) -> Result<(), Cause> {
    for range in ranges.iter() {
        let mut offset = range.start;
        while offset < range.end {
            monitor.check_cancel()?;
            let (mut length, mut bytes) = (device.hole_at(offset).min(range.end - offset), Ok(None));
            // A chunk is all needed or all spare, so that a failed read loses nothing that matters.
            let is_needed = needed.contains(&offset) && !plan.spare.contains(&offset);
            if length == 0 {
                let edges = needed.overlapping(offset..range.end).take(1).flat_map(|at| [at.start, at.end]);
                let end = edges.chain([plan.spare.start]).filter(|edge| *edge > offset).fold(range.end, u64::min);
                length = CHUNK_BYTES.min(end - offset);
                bytes = device.read_up_to(offset, length).map(Some);
            }
            match bytes.map(|bytes| pieces.send((offset..offset + length, bytes))) {
                Ok(Err(_)) => return Ok(()),
                Err(error) if is_needed => return Err(Cause::Read(offset, error)),
                _ => monitor.advance(length),
            }
            offset += length;
        }
    }
    Ok(())
}

fn write_pieces(file: &File, header: &Header, pieces: Receiver<Piece>) -> io::Result<()> {
    let mut writer = Writer::new(BufWriter::new(file), header)?;
    for (index, (at, bytes)) in pieces.into_iter().enumerate() {
        match bytes {
            Some(bytes) => writer.add(at.start, &bytes)?,
            None => writer.add_zeros(at)?,
        }
        if index % PIECES_IN_FLIGHT == 0 {
            start_writing_back(file, 0..0);
        }
    }
    writer.finish()
}

/// Blocks to sample, by which a card is known again. Half are spread evenly; half crowd towards the first free
/// clusters, where new files go first.
pub fn witness_offsets(plan: &Plan) -> Vec<u64> {
    let span = plan.target.end - plan.target.start;
    let even = (1..=WITNESSES).map(|index| span / (WITNESSES + 1) * index);
    let early = (0..WITNESSES).map(|index| plan.free_start - plan.target.start + ((MARGIN_BYTES * 3 / 2) << index));
    let mut offsets = Vec::new();
    for offset in even.chain(early) {
        let offset = plan.target.start + offset / WITNESS_BYTES * WITNESS_BYTES;
        let block = offset..offset + WITNESS_BYTES;
        if block.end <= plan.spare.start && !plan.bad.overlaps(&block) {
            offsets.push(offset);
        }
    }
    offsets
}

/// All but what the job will leave.
fn header(intent: &Intent<'_>, saved: &RangeSet<u64>, device: &mut dyn Device) -> Result<Header, Cause> {
    let plan = intent.plan;
    let mut header = Header::new(intent.target, plan.target.clone(), intent.sector_bytes, device.size_bytes());
    if let Some(replacement) = &intent.replacement {
        // Nothing of the old file stays in the new one.
        header.medium.mark = replacement.mark.clone();
        header.medium.bytes = replacement.bytes;
        header.untouched = Some(Vec::new());
        return Ok(header);
    }
    for offset in witness_offsets(plan) {
        let block = offset..offset + WITNESS_BYTES;
        if block.end <= device.size_bytes() && !saved.overlaps(&block) {
            header.witnesses.push(Witness::read(device, offset).map_err(|error| Cause::Read(offset, error))?);
        }
    }
    header.untouched = Some(usage::without(saved, &plan.touched()).into_iter().collect());
    Ok(header)
}
