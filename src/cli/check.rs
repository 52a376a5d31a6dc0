//! `check`.

use super::args::CheckArgs;
use super::{Output, Stop, batch, terminal};
use crate::job::check::{CheckJob, Depth, Findings, Verdict};
use crate::job::{Target, TargetState};
use crate::units::{exact_size, printable_path};
use serde_json::{Value, json};

const PLACES_SHOWN: usize = 20;

pub fn run(args: &CheckArgs) -> Result<Output, Stop> {
    let depth = match (args.write, args.quick) {
        (true, _) => Depth::Write,
        (_, true) => Depth::Quick,
        _ => Depth::Read,
    };
    let store = if depth == Depth::Read { super::history_store() } else { super::undo_store() };
    let target = Target::at(&args.target)?;
    let job = CheckJob::new(target.clone(), depth, store)?;
    let findings = batch::confirm_and_run(job, args.yes || depth == Depth::Read)?.output;
    let (text, json) = (text(&target, &findings), json(&target, &findings));
    if findings.verdict() == Verdict::Good {
        Ok(Output { text: text + "\n", json })
    } else {
        Err(Stop { details: json, ..Stop::failed(text) })
    }
}

/// A quick test that was killed could not say so itself.
pub fn remind() {
    let records = super::history_store().map(|store| store.interrupted_tests()).unwrap_or_default();
    for record in records {
        let Some(reminder) = record.reminder() else { continue };
        terminal::say(&format!(
            "{reminder} Run: fatsmith-cli undo TARGET (its record is {})",
            printable_path(&record.path)
        ));
    }
}

fn text(target: &Target, findings: &Findings) -> String {
    let mut lines = vec![format!("Checked {}. {}.", target.description(), findings.headline())];
    lines.extend(findings.explanation());
    lines.extend(findings.places_text(PLACES_SHOWN));
    lines.extend((findings.state != TargetState::Untouched).then(|| findings.state.to_string()));
    if let Some(bytes) = findings.real_volume_bytes(target.medium()) {
        let table = if target.medium().origin() == 0 { "--table mbr " } else { "" };
        lines.push(format!("To use only the real part, format it with {table}--volume-size {}", exact_size(bytes)));
    } else if findings.can_be_marked() {
        lines.push("To mark them, format it with --check".to_owned());
    }
    lines.join("\n")
}

fn json(target: &Target, findings: &Findings) -> Value {
    let places = findings.bad_sectors.iter().map(|at| json!({ "start": at.start, "sectors": at.end - at.start }));
    json!({
        "target": target.path().to_string_lossy(),
        "mode": findings.depth,
        "verdict": findings.verdict(),
        "bytes": findings.bytes,
        "sector_bytes": findings.sector_bytes,
        "real_bytes": findings.real_bytes.or((findings.depth != Depth::Read).then_some(findings.bytes)),
        "real_volume_bytes": findings.real_volume_bytes(target.medium()),
        "bad_sectors": findings.bad_count(),
        "bad_ranges": places.collect::<Vec<_>>(),
        "grain_bytes": findings.grain_bytes,
        "silent_faults": findings.has_silent_faults,
        "state": findings.state,
        "seconds": findings.report.duration.as_secs_f64(),
        "warnings": findings.report.warnings,
    })
}
