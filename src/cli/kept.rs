//! `kept`.

use super::{Output, Stop, batch, json, terminal, undo_store};
use crate::job::kept::Kept;
use crate::job::resume::{self, Assurance, ResumeJob};
use crate::job::{Cause, Job, Target, list_drives};
use crate::settings::Folders;
use crate::units::printable_path;
use serde_json::json;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Step {
    /// Format the target as was planned, with the saved files
    Finish,
    /// Put the target back as it was
    Restore,
    /// Delete the saved image
    Discard,
}

#[derive(clap::Args)]
pub struct KeptArgs {
    /// Without one, the saved images are listed
    #[arg(ignore_case = true)]
    step: Option<Step>,
    /// Where the card is now, if it is not found by itself
    target: Option<PathBuf>,
    /// The saved image, where there are several
    #[arg(long, value_name = "FILE")]
    image: Option<PathBuf>,
    /// Do not ask first
    #[arg(long, short)]
    yes: bool,
    /// Go on even if it is another card, or if files that were added since would be lost
    #[arg(long)]
    force: bool,
}

pub const OFFER: &str = "`fatsmith-cli kept finish` finishes that format; `fatsmith-cli kept restore` puts the card \
    back as it was. If the card has its files already, `fatsmith-cli kept discard` deletes the saved image.";

pub fn folder() -> Result<PathBuf, Stop> {
    Folders::of_user()
        .map(|folders| folders.kept())
        .ok_or_else(|| Stop::refused("There is no home folder to keep the files in. Use save, and then --from."))
}

fn all() -> Vec<Kept> {
    folder().map(|folder| Kept::all_in(&folder)).unwrap_or_default()
}

fn listing(all: &[Kept]) -> String {
    all.iter().map(|kept| kept.message() + "\n").collect()
}

pub fn remind() {
    let all = all();
    if !all.is_empty() {
        terminal::say(&(listing(&all) + OFFER));
    }
}

pub fn run(args: &KeptArgs) -> Result<Output, Stop> {
    let mut all = all();
    let Some(step) = args.step else {
        let text = if all.is_empty() {
            "No format that keeps files is unfinished.\n".to_owned()
        } else {
            format!("{}{OFFER}\n", listing(&all))
        };
        return Ok(Output {
            text,
            json: json!({ "images": Vec::from_iter(all.iter().map(|kept| kept.image.to_string_lossy())) }),
        });
    };
    all.retain(|kept| args.image.as_ref().is_none_or(|image| image.file_name() == kept.image.file_name()));
    let kept = match &all[..] {
        [only] => only.clone(),
        [] => return Err(Stop::refused("There is no such saved image. `fatsmith-cli kept` lists them.")),
        several => return Err(Stop::refused(format!("{}Name one with --image.", listing(several)))),
    };
    let image = printable_path(&kept.image);
    if step == Step::Discard {
        terminal::confirm(&format!("{image} may be the only copy of its files."), "Delete it?", args.yes)?;
        kept.discard().map_err(|error| Stop::failed(format!("The saved image cannot be deleted. {error}")))?;
        return Ok(Output { text: format!("Deleted {image}.\n"), json: json!({}) });
    }
    kept.note().map_err(Cause::from)?;
    let target = match &args.target {
        Some(path) => Target::at(path)?,
        None => kept
            .find_target(&list_drives())
            .ok_or_else(|| Stop::refused("The card was not found. Plug it in, or name it after the step."))?,
    };
    let assurance = if args.force {
        Assurance::Forced
    } else if args.target.is_some() || !args.yes {
        Assurance::Named
    } else {
        Assurance::Unattended
    };
    let step = if step == Step::Finish { resume::Step::Finish } else { resume::Step::Restore };
    let store = undo_store().ok_or_else(|| Stop::refused("There is no home folder."))?;
    let job = terminal::with_bar(|monitor| ResumeJob::new(kept, step, target, assurance, &store, monitor))?;
    let done = batch::confirm_and_run(job, args.yes)?;
    let target = done.job.target();
    let mut text = format!("The files are back on {}, and were verified.\n", target.description());
    if let Some(checked) = done.output.check_text() {
        text += &format!("{checked}\n");
    }
    let facts = json!({ "target": target.path().to_string_lossy(), "bad_clusters": done.output.bad_clusters });
    Ok(Output { text, json: json::merged(facts, json::report(&done.output)) })
}
