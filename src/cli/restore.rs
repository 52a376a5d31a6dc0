//! `restore`.

use super::batch::{self, Unstarted};
use super::{Output, Stop, json, terminal};
use crate::device::AccessError;
use crate::job::Target;
use crate::job::batch::Batch;
use crate::job::saved::{RestoreJob, Restored};
use crate::units::{binary_size, printable_path};
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct RestoreArgs {
    /// A raw image or a fixed VHD, plain or packed as .gz, .xz, .zst or .zip
    file: PathBuf,
    /// Drives, partitions or images; one that does not exist is made as an image
    #[arg(required = true, value_name = "TARGET")]
    targets: Vec<PathBuf>,
    /// Erase the targets without asking
    #[arg(short, long)]
    yes: bool,
    /// Keep no undo record
    #[arg(long)]
    no_undo: bool,
}

pub fn run(args: &RestoreArgs, as_json: bool) -> Result<Output, Stop> {
    let jobs = prepare(args).map_err(|unstarted| unstarted.into_stop(&args.targets))?;
    batch::run_and_report(jobs, output, None, as_json)
}

fn target_at(path: &Path) -> Result<Target, AccessError> {
    match Target::at(path) {
        Err(AccessError::Missing(_)) if !crate::device::is_device_path(path) => Target::new_image(path, 0),
        found => found,
    }
}

/// Runs every guard that needs no open target, and asks.
fn prepare(args: &RestoreArgs) -> Result<Batch<RestoreJob>, Unstarted> {
    batch::check_count(&args.targets)?;
    let mut targets = Vec::new();
    for (index, path) in args.targets.iter().enumerate() {
        targets.push(target_at(path).map_err(|error| Unstarted { culprit: Some(index), stop: error.into() })?);
    }
    let store = super::undo_store_unless(args.no_undo);
    let mut jobs = terminal::with_bar(|monitor| RestoreJob::batch(&args.file, targets, store.as_ref(), monitor))?;
    batch::confirm(&mut jobs, "", args.yes)?;
    Ok(jobs)
}

fn output(job: &RestoreJob, restored: &Restored) -> Output {
    let mut text = format!(
        "Restored {} to {}, and read {} back without a difference.\n",
        printable_path(job.file()),
        printable_path(job.target.path()),
        binary_size(restored.report.verified_bytes)
    );
    if restored.skipped_bytes > 0 {
        text += &format!("Free clusters ({}) were not written.\n", binary_size(restored.skipped_bytes));
    }
    text.extend(restored.has_moved_gpt.then_some("The GPT's copy was moved to the end of the target.\n"));
    text.extend(restored.report.can_undo.then_some("The undo command can take this back.\n"));
    let own = json!({
        "target": job.target.path().to_string_lossy(),
        "file": job.file().to_string_lossy(),
        "image_bytes": restored.image_bytes,
        "skipped_bytes": restored.skipped_bytes,
        "moved_gpt": restored.has_moved_gpt,
    });
    Output { text, json: json::merged(own, json::report(&restored.report)) }
}
