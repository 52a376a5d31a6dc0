//! Compares a card with one record: may it be the record's card, and what has happened to it since the job?

use super::change::Change;
use super::evidence::Evidence;
use super::fingerprint::{all_files, fingerprints, is_housekeeping, newer_files};
use super::header::{Header, JobKind, MediumId};
use super::record::JobState;
use super::saved_bytes::SavedBytes;
use super::usage::{self, Volumes};
use crate::device::{Device, is_zero};
use crate::ondisk::boot::BootSector;
use crate::ondisk::label;
use crate::plan::signature_places;
use crate::units::printable;
use crate::volume::{self, Files, Inspection, Place};
use crate::words::tr;
use rangemap::RangeSet;
use std::io;
use std::ops::Range;

/// What a card shows of a record's job.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shows {
    /// The volume that the job left, perhaps with later changes.
    Result,
    /// The blank start that an interrupted job or an interrupted undo leaves.
    BlankStart,
    /// The record's own bytes: the job never wrote, or its undo has written everything.
    OldContents,
    SomethingElse,
}

/// A card that may be a record's own.
#[derive(Debug, Clone)]
pub struct Fit {
    pub shows: Shows,
    pub evidence: Evidence,
    /// How many of the job's marks are gone, if its volume is there.
    pub lost_marks: usize,
    pub changes: Vec<Change>,
    /// Bytes outside the record that were written since, or may have been.
    pub overwritten: RangeSet<u64>,
    /// Saved bytes that the job left alone, if any of them were written since. They are evidence no longer.
    pub spoilt_evidence: RangeSet<u64>,
}

pub fn partitions(device: &mut dyn Device, sector_bytes: u64) -> io::Result<Vec<Range<u64>>> {
    let table = volume::read_table(device, sector_bytes)?;
    Ok(table.into_iter().flat_map(|table| table.partitions).map(|partition| partition.at).collect())
}

pub fn has_blank_start(header: &Header, device: &mut dyn Device) -> io::Result<bool> {
    Ok(is_zero(&device.read_up_to(header.target.start, 512)?))
}

/// Whether the job's volume is there. Where the job left none with a serial number, its first block stands for one.
pub fn has_serial(header: &Header, device: &mut dyn Device) -> io::Result<bool> {
    let is_named = match (header.serial, header.marks.first()) {
        (Some(serial), _) => {
            BootSector::decode(&device.read_up_to(header.volume_start, 512)?).is_some_and(|boot| boot.serial == serial)
        }
        (None, Some(head)) => head.is_on(device)?,
        (None, None) => false,
    };
    Ok(is_named && !has_blank_start(header, device)?)
}

/// Whether all that a restore or a repair wrote is still as it left it.
pub fn is_intact(header: &Header, device: &mut dyn Device) -> io::Result<bool> {
    match (&header.written, header.marks.first()) {
        (Some(written), Some(head)) if !header.holds_only_copy => Ok(head.is_on(device)? && written.is_on(device)?),
        _ => Ok(false),
    }
}

/// `None` for another card. `is_serial_unique` says that no other card is known to have the job's serial number.
pub fn compare(
    saved: &SavedBytes,
    medium: &MediumId,
    is_serial_unique: bool,
    device: &mut dyn Device,
) -> io::Result<Option<Fit>> {
    let record = &saved.record;
    let is_intact = is_intact(&record.header, device)?;
    let shows_result = is_intact || has_serial(&record.header, device)?;
    // An image that was replaced, and brought back by undo, is a new file under the old name.
    let is_same_slot = record.header.medium.mark == medium.mark
        || (record.state == JobState::Interrupted && has_blank_start(&record.header, device)?);
    let may_be_as_before = shows_result || is_same_slot || record.state == JobState::Interrupted;
    let mut fit = if may_be_as_before && saved.are_on(device) {
        old_contents(saved, medium, shows_result, device)?
    } else if shows_result {
        // Its own card may have the bad sectors that the format kept off. Another must not pass for blank through them.
        with_result(saved, is_intact, is_serial_unique, &mut volume::Salvage::new(device))?
    } else if is_same_slot {
        without_result(saved, medium, device)?
    } else {
        None
    };
    if let Some(fit) = &mut fit {
        fit.changes.extend(record.notes.later_job.map(Change::LaterJob));
        if record.notes.is_incomplete && !fit.changes.contains(&Change::Untraceable) {
            fit.changes.push(Change::Untraceable);
        }
    }
    Ok(fit)
}

fn old_contents(
    saved: &SavedBytes,
    medium: &MediumId,
    shows_result: bool,
    device: &mut dyn Device,
) -> io::Result<Option<Fit>> {
    let record = &saved.record;
    let mut fit = weigh(saved, Shows::OldContents, &Traces::none(), &mut volume::Salvage::new(device))?;
    if fit.evidence.overwritten.len() > fit.evidence.vouching {
        return Ok(None);
    }
    // Cards from one master are alike until one of them is formatted.
    if record.state == JobState::Finished && !shows_result && !medium.is_image {
        fit.changes.push(Change::Doubtful);
    }
    Ok(Some(fit))
}

/// What a card tells of the writes since a job.
struct Traces {
    written: RangeSet<u64>,
    /// Nothing is on the card that keeps no account of its writes.
    are_complete: bool,
    /// The clusters of the first volume.
    first_data: Option<Range<u64>>,
}

impl Traces {
    fn none() -> Self {
        Self { written: RangeSet::new(), are_complete: true, first_data: None }
    }

    fn of(volumes: &Volumes) -> Self {
        Self {
            written: volumes.readable.iter().flat_map(usage::written).collect(),
            are_complete: !volumes.has_others && !volumes.readable.is_empty(),
            first_data: volumes.readable.first().map(|volume| volume.data.clone()),
        }
    }
}

/// Compares the blocks that nothing is known to have written with the record.
fn weigh(saved: &SavedBytes, shows: Shows, traces: &Traces, device: &mut dyn Device) -> io::Result<Fit> {
    let header = &saved.record.header;
    let written = &traces.written | &saved.record.notes.writes();
    let untouched = untouched(saved, traces.first_data.as_ref());
    let mut evidence = Evidence::default();
    evidence.add_witnesses(&header.witnesses, &written, device)?;
    if traces.are_complete {
        evidence.add_saved(saved, &usage::without(&untouched, &written), device)?;
    }
    let mut overwritten = usage::without(&written, &saved.ranges);
    overwritten.extend(evidence.overwritten.iter().cloned());
    overwritten.remove(header.old_bytes.min(u64::MAX - 1)..u64::MAX);
    let is_spoilt = !traces.are_complete || evidence.differing > 0 || written.iter().any(|at| untouched.overlaps(at));
    let spoilt_evidence = if is_spoilt { untouched } else { RangeSet::new() };
    Ok(Fit { shows, evidence, lost_marks: 0, changes: Vec::new(), overwritten, spoilt_evidence })
}

/// The saved bytes that the job left alone. Where an old record does not say, they lie among the new volume's clusters.
fn untouched(saved: &SavedBytes, clusters: Option<&Range<u64>>) -> RangeSet<u64> {
    let header = &saved.record.header;
    match (&header.untouched, clusters) {
        // A repair saves tables and folders, which change with every new file.
        _ if header.kind() == JobKind::Repair => RangeSet::new(),
        (Some(untouched), _) => untouched.iter().filter(|at| !at.is_empty()).cloned().collect(),
        (None, Some(clusters)) if !header.witnesses.is_empty() && !clusters.is_empty() => {
            let areas = header.partitions.iter().chain([&header.target]).filter(|area| !area.is_empty());
            let cleared = areas.flat_map(signature_places).collect();
            let clusters = RangeSet::from_iter([clusters.clone()]);
            usage::without(&clusters.intersection(&saved.ranges).collect(), &cleared)
        }
        (None, _) => RangeSet::new(),
    }
}

fn inspect_at(start: u64, device: &mut dyn Device) -> Option<Inspection> {
    let place = Place::bare(start..device.size_bytes());
    volume::inspect(device, &place, &|| false).ok()
}

/// For a card that holds the job's volume.
fn with_result(
    saved: &SavedBytes,
    is_intact: bool,
    is_serial_unique: bool,
    device: &mut dyn Device,
) -> io::Result<Option<Fit>> {
    let header = &saved.record.header;
    let mut changes = Vec::new();
    if partitions(device, header.sector_bytes)? != header.partitions {
        changes.push(Change::Partitions);
    }
    // On an intact card, deleted files and hints came with the job, and are no traces of later writes.
    let traces = if is_intact { Traces::none() } else { trace_volume(saved, device, &mut changes) };
    let mut fit = weigh(saved, Shows::Result, &traces, device)?;
    if !is_serial_unique && fit.evidence.is_against() && changes.is_empty() {
        // Nothing was done to this volume, and yet the old data around it is not the record's.
        return Ok(None);
    }
    if fit.evidence.differing > 0 && !changes.contains(&Change::Overwritten) {
        changes.push(if is_serial_unique { Change::Overwritten } else { Change::Doubtful });
    }
    if !traces.are_complete {
        changes.push(Change::Untraceable);
    }
    for mark in &header.marks {
        fit.lost_marks += usize::from(!mark.is_on(device)?);
    }
    Ok(Some(Fit { changes, ..fit }))
}

/// Reads the job's volume for later writes, and adds what they have changed.
fn trace_volume(saved: &SavedBytes, device: &mut dyn Device, changes: &mut Vec<Change>) -> Traces {
    let header = &saved.record.header;
    let untraceable = Traces { are_complete: false, ..Traces::none() };
    if header.serial.is_none() {
        return untraceable;
    }
    let Some(volume) = inspect_at(header.volume_start, device) else {
        changes.push(Change::Unreadable);
        return untraceable;
    };
    // A repair leaves the files and the deleted entries that were there before it.
    let before = match header.kind() {
        JobKind::Repair => inspect_at(header.volume_start, &mut saved.old_view(device)),
        _ => None,
    };
    let mut known = if header.holds_only_copy { Vec::new() } else { header.files.clone() };
    known.extend(before.iter().flat_map(fingerprints));
    known.sort_unstable();

    let others = other_volumes(header, device);
    changes.extend(newer_files(std::iter::once(&volume).chain(&others.readable), &known));
    if volume.may_hide_files() && !before.as_ref().is_some_and(Inspection::may_hide_files) {
        changes.push(Change::Unreadable);
    }
    if volume.label != label_of(header) && before.as_ref().is_none_or(|before| before.label != volume.label) {
        changes.push(Change::Label);
    }
    if deleted_count(&volume) > before.as_ref().map_or(0, deleted_count) {
        changes.push(Change::Overwritten);
    }

    let mut written = usage::written(&volume);
    if let Some(before) = &before {
        written = usage::without(&written, &usage::written(before));
        // A newer file may have taken the clusters of an older one.
        for item in all_files(&volume).filter(|item| known.binary_search(&item.fingerprint).is_err()) {
            written.extend(volume.files[item.id].fragments.iter().map(|run| volume.cluster_range(run)));
        }
    }
    written.extend(others.readable.iter().flat_map(usage::written));
    let are_complete = !others.has_others && header.written.as_ref().is_none_or(|written| written.is_one_volume);
    Traces { written, are_complete, first_data: Some(volume.data) }
}

/// The volumes beside the job's own that an undo would take away too. The undo of a repair leaves them alone.
fn other_volumes(header: &Header, device: &mut dyn Device) -> Volumes {
    if header.kind() == JobKind::Repair {
        return Volumes::default();
    }
    let is_other = |start: u64| header.target.contains(&start) && start != header.volume_start;
    usage::volumes_where(device, Some(header.sector_bytes), is_other)
}

fn label_of(header: &Header) -> String {
    match (&header.label, &header.unicode_label) {
        (Some(bytes), _) => label::decode(bytes, label::DEFAULT_CODE_PAGE),
        (None, Some(text)) => printable(text),
        (None, None) => String::new(),
    }
}

fn deleted_count(volume: &Inspection) -> usize {
    let files = &volume.files;
    files.below(Files::ROOT, |id| !is_housekeeping(files, id)).filter(|id| files[*id].is_deleted()).count()
}

/// For a card in the record's own reader, or the record's own file, that does not hold the job's volume.
fn without_result(saved: &SavedBytes, medium: &MediumId, device: &mut dyn Device) -> io::Result<Option<Fit>> {
    let record = &saved.record;
    let header = &record.header;
    let is_partition = header.target.start > 0;
    let named = if is_partition {
        vec![volume::identify(device, header.target.clone())?]
    } else {
        volume::probe(device, Some(header.sector_bytes))?.volumes
    };
    let titles: Vec<String> = named.iter().filter(|volume| volume.fs.is_some()).map(|volume| volume.title()).collect();
    let is_blank = titles.is_empty() && has_blank_start(header, device)?;
    if record.state == JobState::Interrupted && !is_blank && has_old_start(saved, device)? {
        // The job never wrote, and the card has been used since.
        return Ok(None);
    }

    let sector_bytes = (!medium.is_image).then_some(header.sector_bytes);
    let volumes = if is_blank { Volumes::default() } else { usage::volumes_in(device, &header.target, sector_bytes) };
    let traces = if is_blank { Traces::none() } else { Traces::of(&volumes) };
    let mut fit = weigh(saved, Shows::BlankStart, &traces, device)?;
    let evidence = &fit.evidence;
    if is_partition && partitions(device, header.sector_bytes)? != header.partitions {
        fit.changes.push(Change::Partitions);
    }
    if is_blank && evidence.overwritten.is_empty() && !evidence.is_against() {
        // A job that finished does not explain a blank card.
        if evidence.differing > 0 || (record.state == JobState::Finished && evidence.vouching == 0) {
            fit.changes.push(Change::Doubtful);
        }
        return Ok(Some(fit));
    }

    let differs =
        if traces.are_complete { evidence.is_against() } else { 2 * evidence.differing > header.witnesses.len() };
    // A card reader reports its own serial number for every card.
    let lacks_proof = !medium.is_image && evidence.vouching <= evidence.differing;
    if medium.mark.is_empty() || differs || lacks_proof {
        return Ok(None);
    }
    fit.shows = Shows::SomethingElse;
    fit.changes.push(Change::Reformatted(if titles.is_empty() {
        tr!("change-unknown-data").to_owned()
    } else {
        titles.join(", ")
    }));
    fit.changes.extend(newer_files(&volumes.readable, &[]));
    if !traces.are_complete {
        fit.changes.push(Change::Untraceable);
    }
    Ok(Some(fit))
}

/// Whether the first sector is still the one that the job would have wiped first.
fn has_old_start(saved: &SavedBytes, device: &mut dyn Device) -> io::Result<bool> {
    let start = saved.record.header.target.start;
    let now = device.read_up_to(start, 512)?;
    let mut before = now.clone();
    saved.copy_into(start, &mut before)?;
    Ok(now == before)
}
