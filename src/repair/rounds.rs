//! Inspects and mends in turn, until nothing more can be mended.

use super::bench::{Bench, count};
use super::draft::Draft;
use super::error::{RepairError, Result};
use super::found::Found;
use super::{files, folders, system, table};
use crate::device::Device;
use crate::ondisk::dir::Time;
use crate::ondisk::exfat::dir::{Item, items};
use crate::ondisk::fat;
use crate::plan::Plan;
use crate::volume::{self, Condition, Files, InspectError, Inspection, Place, Problem};
use crate::words::{grouped, tr};
use rangemap::RangeSet;
use std::ops::Range;

/// Each round can uncover a further level of folders. Real damage takes about ten.
const MAX_ROUNDS: usize = 48;
const MAX_LISTED_REPAIRS: usize = 1000;

/// Mends one kind of problem, if the volume has it.
type Kind<'a> = &'a mut dyn FnMut(&mut Bench<'_, '_>) -> Result<()>;

/// What to repair.
#[derive(Debug, Clone)]
pub struct Scope {
    /// The bytes that may be written: a whole medium, or a partition of it.
    pub area: Range<u64>,
    /// The medium's size, without a VHD's footer.
    pub disk_bytes: u64,
    /// `None` for an image.
    pub sector_bytes: Option<u64>,
    /// 0 is the volume outside the table; by default, the first that can be read.
    pub partition: Option<usize>,
    /// For the folders and files that a repair makes.
    pub time: Time,
}

pub struct Repair {
    /// Its source is the medium as it is. It has no writes if there are no `repairs`.
    pub plan: Plan,
    pub repairs: Vec<String>,
    pub remaining: Vec<String>,
    /// The volume that was looked at, and the others that were not.
    pub place: Place,
    pub others: Vec<Place>,
    pub serial: u32,
    /// Of all that was read to make the plan.
    pub fingerprint: u32,
}

pub fn plan(device: &mut dyn Device, scope: &Scope, is_cancelled: &dyn Fn() -> bool) -> Result<Repair> {
    let area = scope.area.start..scope.area.end.min(scope.disk_bytes);
    let mut draft = Draft::new(device, scope.disk_bytes, scope.sector_bytes.unwrap_or(512), area.clone());
    let (mut repairs, mut places) = (Vec::new(), places(&mut draft, scope)?);
    if area.start == 0 && places.is_empty() {
        repairs = table::write_back(&mut draft, scope.sector_bytes)?;
        places = self::places(&mut draft, scope)?;
    }
    let place = places.remove(choose(&places, scope.partition)?);
    if let Some(table) = place.partition.filter(|table| table.is_gpt && area.start == 0) {
        repairs.extend(table::mend_gpt(&mut draft, table.sector_bytes)?);
    }
    let (of_table, table_plan) = (repairs.len(), draft.plan(area.clone()));
    let (serial, mut problems, intact) = match inspect(&mut draft, &place, is_cancelled) {
        Ok(volume) => (volume.serial, volume.problems.clone(), intact_bytes(&volume)),
        // The table is worth having back whatever is in it.
        Err(RepairError::Inspect(error @ (InspectError::Foreign(_) | InspectError::Unrecognised))) if of_table > 0 => {
            let (remaining, fingerprint) = (vec![error.to_string()], draft.fingerprint());
            return Ok(Repair { plan: table_plan, repairs, remaining, place, others: places, serial: 0, fingerprint });
        }
        Err(error) => return Err(error),
    };
    let (mut plan, mut advice) = (table_plan, None);
    if !problems.is_empty() {
        let own = place.volume.start_bytes..place.volume.start_bytes.saturating_add(place.volume.bytes);
        draft.area = own.start.max(area.start)..own.end.min(area.end);
        // What is free in this volume may be in use by another that overlaps it.
        let overlaps = |other: &Place| {
            other.volume.fs.is_some()
                && other.partition.is_some()
                && other.volume.start_bytes < own.end
                && own.start < other.volume.start_bytes.saturating_add(other.volume.bytes)
        };
        let result = if places.iter().any(overlaps) {
            Err(RepairError::Unclear)
        } else {
            mend(&mut draft, &place, scope, &mut repairs, is_cancelled)
        };
        let whole = draft.plan(area);
        match result {
            // The last guard: whatever the repairs are, no byte of an intact file is written.
            Ok(left) if !whole.outcome().any(|(at, _)| intact.overlaps(&at)) && repairs.len() > of_table => {
                (plan, problems) = (whole, left)
            }
            Ok(_) | Err(RepairError::Unclear) => {
                repairs.truncate(of_table);
                advice = Some(RepairError::Unclear.to_string());
            }
            Err(error) => return Err(error),
        }
    }
    if repairs.len() > MAX_LISTED_REPAIRS {
        let more = repairs.drain(MAX_LISTED_REPAIRS..).count() as u64;
        repairs.push(tr!("repair-more", number = grouped(more)));
    }
    let remaining = problems.iter().map(Problem::to_string).chain(advice).collect();
    places.retain(|other| other.volume.fs.is_some());
    Ok(Repair { plan, repairs, remaining, place, others: places, serial, fingerprint: draft.fingerprint() })
}

fn places(draft: &mut Draft<'_>, scope: &Scope) -> Result<Vec<Place>> {
    let mut places = volume::places(draft, scope.sector_bytes).unwrap_or_default();
    draft.check_reads()?;
    places.retain(|place| scope.area.start == 0 || place.volume.start_bytes == scope.area.start);
    Ok(places)
}

fn choose(places: &[Place], number: Option<usize>) -> Result<usize> {
    let rank = |index: &usize| {
        (places[*index].volume.fs.is_none(), places[*index].is_foreign(), places[*index].partition.is_none())
    };
    let best = (0..places.len()).min_by_key(rank).ok_or(InspectError::Unrecognised)?;
    let Some(number) = number else { return Ok(best) };
    places.iter().position(|place| place.number().unwrap_or(0) == number).ok_or_else(|| {
        let lines = Vec::from_iter(places.iter().map(|place| format!("  {}", place.description())));
        RepairError::NoSuchPartition(number, lines.join("\n"))
    })
}

fn inspect(draft: &mut Draft<'_>, place: &Place, is_cancelled: &dyn Fn() -> bool) -> Result<Inspection> {
    let volume = volume::inspect(draft, place, is_cancelled);
    draft.check_reads()?;
    Ok(volume?)
}

fn intact_bytes(volume: &Inspection) -> RangeSet<u64> {
    let files = volume.files.all().map(|id| &volume.files[id]);
    files
        .filter(|file| file.condition == Condition::Sound && !file.is_folder)
        .flat_map(|file| volume.extents(file))
        .collect()
}

/// Gives the problems that remain.
fn mend(
    draft: &mut Draft<'_>,
    place: &Place,
    scope: &Scope,
    repairs: &mut Vec<String>,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Vec<Problem>> {
    let mut found = Found { time: scope.time, name: None };
    for round in 0..MAX_ROUNDS {
        let volume = inspect(draft, place, is_cancelled).map_err(|error| match error {
            RepairError::Inspect(InspectError::Unrecognised | InspectError::CutShort { .. }) => RepairError::Unclear,
            other => other,
        })?;
        if volume.problems.is_empty() {
            return Ok(Vec::new());
        }
        let before = draft.changes;
        let mut bench = Bench::new(draft, &volume, repairs);
        check_clear(&mut bench, round == 0)?;
        // Each relies on those before it, and on a reading that is up to date.
        let kinds: [Kind<'_>; 10] = [
            &mut system::mend_boot,
            &mut system::mend_fats,
            &mut system::mend_tables,
            &mut folders::mend_chains,
            &mut folders::mend_entries,
            &mut files::mend,
            &mut |bench| found.mend(bench),
            &mut system::mend_bitmap,
            &mut system::mend_free_count,
            &mut system::mend_flags,
        ];
        for kind in kinds {
            if bench.draft.changes == before {
                kind(&mut bench)?;
            }
        }
        if draft.changes == before {
            return Ok(volume.problems);
        }
    }
    Err(RepairError::Unclear)
}

/// Refuses a volume that is not all there, or whose boot sector may be what is wrong: by wrong numbers
/// everything looks damaged, and mending it would ruin it.
fn check_clear(bench: &mut Bench<'_, '_>, is_as_found: bool) -> Result<()> {
    let (volume, files) = (bench.volume, &bench.volume.files);
    let is_partial = |problem: &Problem| {
        matches!(
            problem,
            Problem::CutShort { .. }
                | Problem::LargerThanPartition { .. }
                | Problem::FatTooShort { .. }
                | Problem::BeyondLimit { .. }
        )
    };
    if volume.problems.iter().any(is_partial) {
        return Err(RepairError::Unclear);
    }
    if !is_as_found {
        return Ok(());
    }
    let mut root = bench.read_folder(Files::ROOT)?;
    let has_root = if bench.is_exfat() {
        items(&root).any(|item| matches!(item, Item::Bitmap(..) | Item::UpCase(..)))
    } else {
        root.truncate(volume.cluster_bytes as usize);
        !root.is_empty() && folders::looks_like_entries(bench, &root)
    };
    let sizes = Vec::from_iter(
        bench.items(false).filter(|id| files[*id].bytes > 0).map(|id| (files[id].bytes, count(&files[id].fragments))),
    );
    let fitting =
        |cluster_bytes: u64| sizes.iter().filter(|(bytes, chained)| bytes.div_ceil(cluster_bytes) == *chained).count();
    let is_any_damaged = files.all().any(|id| files[id].condition == Condition::Damaged);
    let is_fat_elsewhere = !bench.is_exfat()
        && !fat::is_first_entry(volume.fs, bench.fat_entry(0)?)
        && !fat::is_end(volume.fs, bench.fat_entry(1)? | fat::clean_flag(volume.fs))
        && (is_any_damaged || volume.lost_chains().is_some());
    let best_fitting = (0..8).map(|shift| fitting(volume.sector_bytes << shift)).max().unwrap_or(0);
    let is_cluster_size_wrong = !bench.is_exfat() && best_fitting > fitting(volume.cluster_bytes).max(1);
    if has_root && !is_fat_elsewhere && !is_cluster_size_wrong { Ok(()) } else { Err(RepairError::Unclear) }
}
