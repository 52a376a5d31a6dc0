//! `repair`.

use super::{Output, Stop, batch, json};
use crate::device::AccessError;
use crate::job::repair::RepairJob;
use crate::job::{Failure, Monitor, Report, Target};
use crate::units::{binary_size, printable_path};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct RepairArgs {
    /// A drive, a partition or an image file
    target: PathBuf,
    /// Which partition, from 1; 0 is a volume outside the table
    #[arg(long, value_name = "N")]
    partition: Option<usize>,
    /// Only show what would be done
    #[arg(long)]
    dry_run: bool,
    /// Do not ask before writing
    #[arg(short, long)]
    yes: bool,
    /// Keep no undo record
    #[arg(long)]
    no_undo: bool,
}

pub fn run(args: &RepairArgs, as_json: bool) -> Result<Output, Stop> {
    let target = Target::at(&args.target).map_err(|error| match error {
        // Its usual advice is about making an image.
        AccessError::Missing(path) => Stop::refused(format!("{} does not exist.", printable_path(&path))),
        other => other.into(),
    })?;
    if !args.dry_run {
        target.check_allowed()?;
    }
    let store = super::undo_store_unless(args.no_undo);
    // A question may follow, so Ctrl-C is left to end the program.
    let job = RepairJob::new(target, args.partition, store.as_ref(), &mut Monitor::silent()).map_err(Failure::from)?;
    let mut report = None;
    if !args.dry_run && !job.repairs.is_empty() {
        report = Some(batch::confirm_and_run(job.clone(), args.yes)?.output);
    }
    let own = json!({
        "target": job.target.path().to_string_lossy(),
        "partition": job.place.number(),
        "dry_run": args.dry_run,
        "repairs": job.repairs,
        "remaining": job.remaining,
        "not_checked": Vec::from_iter(job.others.iter().map(|place| place.description())),
    });
    let output = Output {
        text: listing(&job, report.is_some()) + &conclusion(&job, report.as_ref()),
        json: json::merged(own, json::report(&report.unwrap_or_default())),
    };
    if args.dry_run || job.remaining.is_empty() {
        return Ok(output);
    }
    if !as_json {
        super::print(&output, false)?;
    }
    Err(Stop {
        details: output.json,
        ..Stop::failed("Problems remain. `inspect --extract` copies out what can be read.")
    })
}

fn listing(job: &RepairJob, is_done: bool) -> String {
    let section = |title: &str, lines: &[String]| {
        let items: String = lines.iter().map(|line| format!("  {line}\n")).collect();
        if lines.is_empty() { items } else { format!("{title}:\n{items}") }
    };
    let others = Vec::from_iter(job.others.iter().map(|place| place.description()));
    [
        format!("{}\n{}\n", job.target.description(), job.place.description()),
        section(if is_done { "Done" } else { "To do" }, &job.repairs),
        section("Left as it is", &job.remaining),
        section("Not checked; --partition chooses another", &others),
    ]
    .concat()
}

fn conclusion(job: &RepairJob, report: Option<&Report>) -> String {
    match report {
        Some(report) => {
            let undo = if report.can_undo { " The undo command can take this back." } else { "" };
            format!("Read {} back without a difference.{undo}\n", binary_size(report.verified_bytes))
        }
        None if job.repairs.is_empty() && job.remaining.is_empty() => {
            "No problems found in its FATs and folders; the files' contents were not read. Nothing was written.\n"
                .to_owned()
        }
        None => "Nothing was written.\n".to_owned(),
    }
}
