//! Reads a medium as a plan would leave it, and compares that with what the job expects.
//!
//! The read-back proves that the medium holds the plan, but not that the plan is right. With this check, a
//! mistake in the planner ends as a refusal, and the card is untouched.

mod tree;

use self::tree::TreeCheck;
use super::failure::Cause;
use super::progress::Monitor;
use super::undo::{JobKind, NewVolume};
use crate::device::{Device, Overlay};
use crate::layout::{Layout, Table};
use crate::plan::{Plan, Tree};
use crate::units::printable;
use crate::volume::{self, InspectError, Inspection, Place, Problem, Reading};
use crate::words::tr;
use std::cell::RefCell;
use std::ops::Range;

/// What a plan should leave.
pub enum Expected<'a> {
    NewVolume(NewVolume<'a>),
    /// The volume at `place`, with no problem but those `remaining`. A VHD's footer is no part of its disk.
    RepairedVolume {
        place: &'a Place,
        remaining: &'a [String],
        disk_bytes: u64,
    },
    /// Whatever an image holds, which may well be a damaged volume.
    Image,
    /// Whatever an undo record holds, on a medium of this size.
    OldBytes {
        medium_bytes: u64,
    },
}

impl Expected<'_> {
    /// The kind of job that leaves this. `None` for an undo.
    pub fn kind(&self) -> Option<JobKind> {
        match self {
            Self::NewVolume(_) => Some(JobKind::Format),
            Self::RepairedVolume { .. } => Some(JobKind::Repair),
            Self::Image => Some(JobKind::Restore),
            Self::OldBytes { .. } => None,
        }
    }
}

/// `result` is the medium as the plan would leave it. Gives a warning for whatever could not be checked.
pub fn check(
    expected: &Expected<'_>,
    plan: &Plan,
    mut result: Overlay<'_>,
    monitor: &Monitor<'_>,
) -> Result<Vec<String>, Cause> {
    match expected {
        Expected::NewVolume(volume) => check_new_volume(volume, plan, &mut result, monitor),
        Expected::RepairedVolume { place, remaining, disk_bytes } => {
            check_repair(place, remaining, &mut result.resized(*disk_bytes), monitor)?;
            Ok(Vec::new())
        }
        Expected::Image | Expected::OldBytes { .. } => Ok(Vec::new()),
    }
}

/// The detail goes into a report of our own fault, so it stays in English.
fn wrong(detail: impl ToString) -> Cause {
    Cause::WrongPlan(printable(detail.to_string().trim_end_matches('.')))
}

fn unreadable(error: InspectError) -> Cause {
    match error {
        InspectError::Cancelled => Cause::Cancelled,
        InspectError::Read(offset, error) => Cause::Read(offset, error),
        other => wrong(other),
    }
}

fn check_repair(
    place: &Place,
    remaining: &[String],
    result: &mut dyn Device,
    monitor: &Monitor<'_>,
) -> Result<(), Cause> {
    let problems = match volume::inspect(result, place, &|| monitor.cancel().is_requested()) {
        Ok(volume) => volume.problems.iter().map(Problem::to_string).collect(),
        // A lost table is worth having back, whatever its partitions hold.
        Err(error @ (InspectError::Foreign(_) | InspectError::Unrecognised)) => vec![error.to_string()],
        Err(error) => return Err(unreadable(error)),
    };
    match problems.iter().find(|problem| !remaining.contains(problem)) {
        Some(problem) => Err(wrong(problem)),
        None => Ok(()),
    }
}

fn check_new_volume(
    expected: &NewVolume<'_>,
    plan: &Plan,
    result: &mut dyn Device,
    monitor: &Monitor<'_>,
) -> Result<Vec<String>, Cause> {
    let layout = expected.layout;
    let start = plan.target.start + layout.volume_start() * layout.sector_bytes();
    let at = start..start + layout.volume_sectors() * layout.sector_bytes();
    check_table(layout, &at, result)?;

    let no_files = Tree::default();
    let tree_check = RefCell::new(TreeCheck::new(expected.tree.unwrap_or(&no_files), plan, layout));
    let reading = Reading {
        code_page: layout.code_page,
        is_cancelled: &|| monitor.cancel().is_requested(),
        visit: Some(&|files, folder| tree_check.borrow_mut().visit(files, folder)),
    };
    let volume = volume::inspect_with(result, &Place::bare(at), reading).map_err(unreadable)?;
    check_parameters(expected, plan, &volume)?;
    if let Some(limit) = volume.limit_met() {
        return Ok(vec![tr!("plan-not-checked", reason = limit)]);
    }
    if let Some(problem) = volume.problems.first() {
        return Err(wrong(problem));
    }
    tree_check.into_inner().finish().map_err(wrong)?;
    Ok(Vec::new())
}

/// A table of our own must list the volume and nothing else, in both copies if it is a GPT.
fn check_table(layout: &Layout, volume_at: &Range<u64>, result: &mut dyn Device) -> Result<(), Cause> {
    if layout.table() == Table::None {
        return Ok(());
    }
    let failed = |error| Cause::Read(0, error);
    let table = volume::read_table(result, layout.sector_bytes()).map_err(failed)?;
    let is_gpt = layout.table() == Table::Gpt;
    match table.as_ref().map(|table| &table.partitions[..]) {
        Some([only]) if only.at == *volume_at && only.is_gpt() == is_gpt => {}
        _ => return Err(wrong("the partition table does not list the volume")),
    }
    if is_gpt && volume::lone_gpt_copy(result, layout.sector_bytes()).map_err(failed)?.is_some() {
        return Err(wrong("one copy of the GPT is wrong"));
    }
    Ok(())
}

fn check_parameters(expected: &NewVolume<'_>, plan: &Plan, volume: &Inspection) -> Result<(), Cause> {
    let layout = expected.layout;
    let facts = [
        ("file system", volume.fs == layout.fs()),
        ("cluster size", volume.cluster_bytes == layout.cluster_bytes()),
        ("count of clusters", u64::from(volume.map.count()) == layout.clusters()),
        ("start of its clusters", volume.data.start == tree::data_start(plan, layout)),
        ("serial number", volume.serial == expected.stamp.serial(layout)),
        ("label", volume.label == layout.label_text()),
    ];
    for (name, is_right) in facts {
        if !is_right {
            return Err(wrong(format!("the volume has another {name}")));
        }
    }
    Ok(())
}
