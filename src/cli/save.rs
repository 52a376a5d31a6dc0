//! `save`.

use super::{Output, Stop, batch, json};
use crate::job::saved::{SaveJob, Saved};
use crate::job::{Success, Target};
use crate::units::{binary_size, printable_path};
use serde_json::{Value, json};
use std::path::PathBuf;

const PLACES_SHOWN: usize = 20;

#[derive(clap::Args)]
pub struct SaveArgs {
    /// A drive, a partition or an image
    source: PathBuf,
    /// The raw image to make; a name that ends in .zst, .gz or .xz compresses it
    file: PathBuf,
    /// Read free clusters too, and go on past read errors: for a failing card, or a later recovery
    #[arg(long)]
    every_sector: bool,
    /// Replace an existing file without asking
    #[arg(short, long)]
    yes: bool,
}

pub fn run(args: &SaveArgs) -> Result<Output, Stop> {
    let job = SaveJob::new(Target::at(&args.source)?, &args.file, args.every_sector, super::history_store())?;
    let needs_no_question = args.yes || !job.replaces;
    let Success { job, output: saved } = batch::confirm_and_run(job, needs_no_question)?;
    let (text, json) = (text(&job, &saved), json(&job, &saved));
    if saved.unreadable.is_empty() {
        Ok(Output { text: text + "\n", json })
    } else {
        Err(Stop { details: json, ..Stop::failed(text) })
    }
}

fn text(job: &SaveJob, saved: &Saved) -> String {
    let mut lines = vec![format!(
        "Saved {} as {}, and read {} back without a difference.",
        job.source.description(),
        printable_path(&job.file),
        binary_size(saved.report.verified_bytes)
    )];
    if saved.skipped_bytes > 0 {
        let size = binary_size(saved.skipped_bytes);
        lines.push(format!("Free clusters ({size}) were left out, with any deleted files; --every-sector keeps them."));
    }
    lines.extend(saved.unreadable_text());
    lines
        .extend(saved.unreadable.iter().take(PLACES_SHOWN).map(|at| format!("  bytes {} to {}", at.start, at.end - 1)));
    if saved.unreadable.len() > PLACES_SHOWN {
        lines.push(format!("  and {} more places, which --json lists", saved.unreadable.len() - PLACES_SHOWN));
    }
    lines.join("\n")
}

fn json(job: &SaveJob, saved: &Saved) -> Value {
    let places = saved.unreadable.iter().map(|at| json!({ "start_bytes": at.start, "bytes": at.end - at.start }));
    let own = json!({
        "source": job.source.path().to_string_lossy(),
        "file": job.file.to_string_lossy(),
        "image_bytes": saved.image_bytes,
        "skipped_bytes": saved.skipped_bytes,
        "unreadable_bytes": saved.unreadable_bytes(),
        "unreadable": Vec::from_iter(places),
    });
    json::merged(own, json::report(&saved.report))
}
