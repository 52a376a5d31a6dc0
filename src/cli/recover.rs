//! `recover`, and the copying that it shares with `inspect --extract`.

use super::args::RecoverArgs;
use super::{Output, Stop, inspect, json, terminal};
use crate::job::recover::{CopyJob, DestinationError, Source, Wanted};
use crate::units::printable_path;
use crate::volume::Inspection;
use crate::words::tr;
use serde_json::{Value, json};
use std::path::Path;
use std::sync::Arc;

impl From<DestinationError> for Stop {
    fn from(error: DestinationError) -> Self {
        Self::refused(error)
    }
}

pub fn run(args: &RecoverArgs) -> Result<Output, Stop> {
    let (source, place) = args.volume.open()?;
    let volume = inspect::read(&source, &place)?;
    if !volume.files.all().any(|id| volume.files[id].is_deleted()) {
        let json = json!({ "to": args.to.to_string_lossy(), "bytes": 0, "files": [] });
        return Ok(Output { text: "No deleted files were found.\n".to_owned(), json });
    }
    copy_out(source, volume, Wanted::Deleted, &args.to)
}

pub(super) fn copy_out(
    source: Arc<Source>,
    volume: Arc<Inspection>,
    wanted: Wanted,
    folder: &Path,
) -> Result<Output, Stop> {
    let job = CopyJob::new(source, volume, wanted, folder)?;
    let report = terminal::with_progress(|monitor| job.run(monitor))?;
    let files = &job.volume.files;
    report.warnings(files).iter().for_each(|warning| terminal::say(warning));
    if report.fates.iter().any(|(id, _)| files[*id].is_deleted()) {
        terminal::say(tr!("recovery-assumption"));
    }
    let fates = report.fates.iter().map(|(id, fate)| {
        let outcome = json!({ "outcome": fate.key(), "copy": fate.path().map(Path::to_string_lossy) });
        json::merged(inspect::file_json(files, *id), outcome)
    });
    let json =
        json!({ "to": report.folder.to_string_lossy(), "bytes": report.bytes, "files": fates.collect::<Value>() });
    if report.has_failed() {
        return Err(Stop { details: json, ..Stop::failed(format!("Not everything was copied. {}", report.summary())) });
    }
    let copies = report.fates.iter().filter_map(|(_, fate)| fate.path());
    let lines: String = copies.map(|path| printable_path(path) + "\n").collect();
    Ok(Output { text: format!("{lines}{}\n", report.summary()), json })
}
