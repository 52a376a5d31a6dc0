//! Runs the jobs that copy files out of volumes, and reports on them.

use super::reading::{file_json, place_json};
use crate::cli::{Output, Stop, json, terminal};
use crate::job::recover::{CopyJob, CopyReport, DestinationError, LeftOut, Source};
use crate::units::printable_path;
use crate::volume::Place;
use crate::words::tr;
use serde_json::{Value, json};
use std::path::Path;

impl From<DestinationError> for Stop {
    fn from(error: DestinationError) -> Self {
        // Some copies have been written by then.
        let has_changed = matches!(error, DestinationError::Access(crate::device::AccessError::Changed(_)));
        if has_changed { Self::failed(error) } else { Self::refused(error) }
    }
}

/// The volumes that a command for `place` alone does not look at.
pub fn others<'a>(source: &'a Source, place: &Place) -> Vec<&'a Place> {
    source.places.iter().filter(|other| *other != place).collect()
}

/// `passed` are the volumes that were not looked at, and `left_out` those that could not be.
pub fn copy_out(
    jobs: &[(&Place, CopyJob)],
    mut left_out: Vec<LeftOut>,
    passed: &[&Place],
    folder: &Path,
) -> Result<Output, Stop> {
    let copies: Vec<CopyJob> = jobs.iter().map(|(_, job)| job.clone()).collect();
    let media = copies.iter().flat_map(|job| job.source.target.keys()).collect();
    let reports = crate::cli::jobs::run(media, move |monitor| {
        Ok(copies.iter().map(|job| job.run(monitor)).collect::<Result<Vec<_>, _>>())
    })??;
    left_out.iter().for_each(|volume| terminal::say(&volume.reason));
    let mut fates = Vec::new();
    for ((place, job), report) in jobs.iter().zip(&reports) {
        let files = &job.volume.files;
        report.warnings(files).iter().for_each(|warning| terminal::say(warning));
        left_out.extend(report.left_out(files));
        fates.extend(report.fates.iter().map(|(id, fate)| {
            let copy = fate.path().map(Path::to_string_lossy);
            json::merged(
                file_json(files, *id),
                json!({ "outcome": fate.key(), "copy": copy, "partition": place.number() }),
            )
        }));
    }
    for place in passed {
        let way = if place.volume.fs.is_some() && !place.is_foreign() {
            format!(" --partition {} takes it.", place.number().unwrap_or(0))
        } else {
            String::new()
        };
        terminal::say(&format!("Not looked at: {}.{way}", place.description()));
    }
    if fates.iter().any(|fate| fate["deleted"] == true) {
        terminal::say(tr!("recovery-assumption"));
    }
    let json = json!({
        "to": dunce::canonicalize(folder).as_deref().unwrap_or(folder).to_string_lossy(),
        "bytes": reports.iter().map(|report| report.bytes).sum::<u64>(),
        "files": Value::from(fates),
        "left_out": left_out,
        "other_volumes": passed.iter().map(|place| place_json(place)).collect::<Value>(),
    });
    let summaries: Vec<String> = reports.iter().map(CopyReport::summary).collect();
    if !left_out.is_empty() || reports.iter().any(|report| report.is_cancelled) {
        let message = format!("Not everything was copied. {}", summaries.join(" "));
        return Err(Stop { details: json, ..Stop::failed(message.trim_end()) });
    }
    let copies = reports.iter().flat_map(|report| &report.fates).filter_map(|(_, fate)| fate.path());
    let lines: String = copies.map(printable_path).chain(summaries).map(|line| line + "\n").collect();
    Ok(Output {
        text: if jobs.is_empty() {
            "No deleted files were found. --deep looks for those of earlier volumes.\n".to_owned()
        } else {
            lines
        },
        json,
    })
}
