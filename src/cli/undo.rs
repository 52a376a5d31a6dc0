//! `undo`.

use super::args::UndoArgs;
use super::text::{self, cells};
use super::{Output, Stop, batch, json, question, terminal};
use crate::job::history::History;
use crate::job::undo::{Change, JobState, Record, Store, UndoCandidate, UndoError, UndoJob, Undone};
use crate::job::{Cause, Failure, Job, Target};
use crate::units::{binary_size, printable, printable_path};
use serde_json::{Value, json};
use std::path::Path;

pub fn run(args: &UndoArgs) -> Result<Output, Stop> {
    let store =
        super::undo_store().ok_or_else(|| Stop::refused("There is no home folder, so there are no undo records."))?;
    let Some(path) = &args.target else { return Ok(list_all(&store)) };
    let target = Target::at(path)?;
    if args.list {
        return list_history(target, &store);
    }
    let mut job = UndoJob::new(target, &store)?;
    if let Some(path) = &args.record {
        let path = if path.exists() { path.clone() } else { store.folder.join(path) };
        job = job.by(&Record::open(&path).map_err(Cause::from)?.path);
    }
    // With --yes there is nothing to ask, so the drive is opened only once.
    if args.yes {
        job.force = args.force;
    } else {
        let candidate = choose(job.look().map_err(Failure::from)?)?;
        let changes = candidate.changes.clone();
        job = job.agreed_to(candidate);
        if !changes.is_empty() && !args.force {
            terminal::say(&question::text(&job.question()));
            return Err(stopped(UndoError::Changed(changes).into()));
        }
    }
    match batch::confirm_and_try(job.clone(), args.yes)? {
        Ok(success) => Ok(output(&job.target, &success.output)),
        Err(Failure { cause: Cause::Undo(UndoError::Several), .. }) => Err(name_one_of(&job.look()?)),
        Err(failure) => Err(stopped(failure)),
    }
}

fn output(target: &Target, undone: &Undone) -> Output {
    let job = undone.kind.title().to_lowercase();
    let mut lines =
        vec![format!("The {job} of {} is undone. It holds: {}.", target.name(), undone.held), undone.proof()];
    lines.extend(undone.caveats());
    lines.extend(undone.damage.files.iter().map(|path| format!("  {path}")));
    if !undone.lost_files.is_empty() {
        lines.push("These newer files are gone:".to_owned());
        lines.extend(undone.lost_files.iter().map(|path| format!("  {path}")));
    }
    let json = json!({
        "target": target.path().to_string_lossy(),
        "job": undone.kind,
        "holds": undone.held,
        "newer_files": undone.lost_files,
        "damaged_files": undone.damage.files,
        "damaged_bytes": undone.damage.bytes,
        "untraced_writes": undone.has_untraced_writes,
    });
    Output { text: lines.join("\n") + "\n", json: json::merged(json, json::report(&undone.report)) }
}

fn numbered_list(candidates: &[UndoCandidate]) -> String {
    let mut text = UndoError::Several.to_string();
    for (number, UndoCandidate { record, .. }) in (1..).zip(candidates) {
        text += &format!("\n  {number}. {}; {}", record.summary(), printable_path(&record.path));
    }
    text
}

/// The only candidate, or the one that the user picks.
fn choose(mut candidates: Vec<UndoCandidate>) -> Result<UndoCandidate, Stop> {
    if candidates.len() == 1 {
        return Ok(candidates.remove(0));
    }
    let answer = terminal::ask(&format!("{}\nWhich one? ", numbered_list(&candidates)));
    match answer.and_then(|answer| answer.parse::<usize>().ok()) {
        Some(number) if (1..=candidates.len()).contains(&number) => Ok(candidates.remove(number - 1)),
        _ => Err(name_one_of(&candidates)),
    }
}

fn name_one_of(candidates: &[UndoCandidate]) -> Stop {
    let records = Vec::from_iter(candidates.iter().map(|candidate| record_json(&candidate.record)));
    let message = format!("{}\nName it with --record. Nothing was written.", numbered_list(candidates));
    Stop { details: json!({ "records": records }), ..Stop::refused(message) }
}

fn stopped(failure: Failure) -> Stop {
    let Cause::Undo(UndoError::Changed(changes)) = &failure.cause else { return failure.into() };
    let damage = Change::damage_in(changes);
    let losses = json!({
        "newer_files": Change::newer_files_in(changes),
        "damaged_files": damage.files,
        "damaged_bytes": damage.bytes,
    });
    let stop = Stop::from(failure);
    Stop {
        message: stop.message + " Add --force to undo all the same.",
        details: json::merged(stop.details, losses),
        ..stop
    }
}

fn record_json(record: &Record) -> Value {
    json!({
        "file": record.path.to_string_lossy(),
        "created_ms": record.header.created_ms,
        "job": record.header.kind(),
        "state": record.state,
        "name": printable(&record.header.name),
        "held": printable(&record.header.held),
        "bytes": record.file_bytes,
    })
}

/// The records as a table and as JSON, in the order given.
#[derive(Default)]
struct Listing {
    rows: Vec<Vec<String>>,
    records: Vec<Value>,
}

impl Listing {
    fn add(&mut self, record: &Record) {
        let remark = match record.state {
            JobState::Running => " (running)",
            JobState::Interrupted => " (interrupted)",
            JobState::Finished | JobState::Unknown => "",
        };
        self.rows.push(vec![
            record.made_text(),
            format!("{}{remark}", record.header.kind().title()),
            printable(&record.header.name),
            record.held_text(),
            binary_size(record.file_bytes),
            printable_path(&record.path),
        ]);
        self.records.push(record_json(record));
    }

    fn add_unreadable(&mut self, path: &Path, error: &UndoError) {
        self.rows.push(vec![error.to_string()]);
        self.records.push(json!({ "file": path.to_string_lossy(), "error": error.to_string() }));
    }

    fn table(&self) -> String {
        let mut rows = vec![cells(["Made", "Job", "Target", "Held", "Size", "File"])];
        rows.extend(self.rows.iter().cloned());
        text::table(&rows, &[false, false, false, false, true, false])
    }
}

fn list_all(store: &Store) -> Output {
    let mut listing = Listing::default();
    for (path, record) in store.records() {
        match &record {
            Ok(record) => listing.add(record),
            Err(error) => listing.add_unreadable(&path, error),
        }
    }
    let text = if listing.rows.is_empty() { "There are no undo records.\n".to_owned() } else { listing.table() };
    Output { text, json: json!({ "records": listing.records }) }
}

/// The jobs on the card that is there now, in the order in which undo takes them back.
fn list_history(target: Target, store: &Store) -> Result<Output, Stop> {
    let saved_images = History::of(&target, store).saved_images();
    let candidates = match UndoJob::new(target, store).and_then(|job| job.look()) {
        Err(Cause::Undo(UndoError::NoRecord(_) | UndoError::OtherMedium)) => Vec::new(),
        found => found?,
    };
    let mut listing = Listing::default();
    for candidate in &candidates {
        listing.add(&candidate.record);
    }
    let mut text = match &candidates[..] {
        [] => "No job on this target can be undone.\n".to_owned(),
        [last] => {
            for record in &last.earlier {
                listing.add(record);
            }
            format!("Undo takes these jobs back, starting at the top.\n{}", listing.table())
        }
        _ => format!("Any of these may be the last job on this target. Undo asks which one.\n{}", listing.table()),
    };
    for kept in &saved_images {
        text += &format!("{}\n", kept.message());
    }
    let images = Vec::from_iter(saved_images.iter().map(|kept| kept.image.to_string_lossy()));
    Ok(Output {
        text,
        json: json!({ "records": listing.records, "ambiguous": candidates.len() > 1, "saved_images": images }),
    })
}
