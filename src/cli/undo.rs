//! `undo`.

use super::args::UndoArgs;
use super::text::{self, cells};
use super::{Output, Stop, json, terminal};
use crate::job::undo::{Store, UndoError, UndoJob};
use crate::job::{Cause, Target};
use crate::units::{binary_size, printable, printable_path};
use serde_json::json;

pub fn run(args: &UndoArgs) -> Result<Output, Stop> {
    let store =
        super::undo_store().ok_or_else(|| Stop::refused("There is no home folder, so there are no undo records."))?;
    let Some(path) = &args.target else { return Ok(list(&store)) };
    let mut job = UndoJob::new(Target::at(path)?, &store)?;
    job.force = args.force;
    let record = job.newest();
    let facts = format!(
        "{} was formatted on {}. Before that it held: {}.",
        job.target.description(),
        record.made_text(),
        printable(&record.header.held)
    );
    terminal::confirm(&facts, "Put that back?", args.yes)?;

    let (report, held) = terminal::with_progress(|monitor| job.run(monitor)).map_err(|failure| {
        let advice = if matches!(failure.cause, Cause::Undo(UndoError::Changed(_))) {
            " Add --force to undo all the same."
        } else {
            ""
        };
        let stop = Stop::from(failure);
        Stop { message: stop.message + advice, ..stop }
    })?;
    report.warnings.iter().for_each(|warning| terminal::say(warning));
    let text = format!("The format of {} is undone and verified. It holds: {}.\n", job.target.name(), printable(&held));
    Ok(Output {
        text,
        json: json::merged(
            json!({ "target": job.target.path().to_string_lossy(), "holds": held }),
            json::report(&report),
        ),
    })
}

fn list(store: &Store) -> Output {
    let mut rows = vec![cells(["Made", "Target", "Held", "Size", "File"])];
    let mut records = Vec::new();
    for (path, record) in store.records() {
        let (row, details) = match &record {
            Ok(record) => {
                let (name, held) = (printable(&record.header.name), printable(&record.header.held));
                let details = json!({ "created_ms": record.header.created_ms, "name": name, "held": held, "bytes": record.file_bytes });
                (vec![record.made_text(), name, held, binary_size(record.file_bytes), printable_path(&path)], details)
            }
            Err(error) => (vec![error.to_string()], json!({ "error": error.to_string() })),
        };
        rows.push(row);
        records.push(json::merged(json!({ "file": path.to_string_lossy() }), details));
    }
    let text = if records.is_empty() {
        "There are no undo records.\n".to_owned()
    } else {
        text::table(&rows, &[false, false, false, true, false])
    };
    Output { text, json: json!({ "records": records }) }
}
