//! The commands and their flags.

use super::Stop;
use crate::job::Target;
use crate::layout::mix::Typical;
use crate::layout::{Choice, Medium, Request};
use crate::settings::SavedPlan;
use crate::units::parse_size;
use clap::{Arg, ArgAction, ArgMatches, Args, Parser, Subcommand};
use std::path::PathBuf;

/// Formats USB sticks, SD cards and image files as FAT.
#[derive(Parser)]
#[command(name = "fatsmith-cli", version, args_override_self = true, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print the result as JSON
    #[arg(long, global = true)]
    pub json: bool,
}

const AFTER_HELP: &str = "Sizes: K M G T and KiB to TiB are binary, MB GB TB decimal; 1.44M is the floppy.\n\
    Exit status: 0 done; 1 failed while working; 2 refused, with nothing written.";

#[derive(Subcommand)]
pub enum Command {
    /// Show the layout; writes nothing
    Plan(Subject),
    /// Show one row for each cluster size; writes nothing
    Compare(CompareArgs),
    /// Format a drive, a partition or an image, or make a new image
    #[command(mut_arg("target", |target| target.required(true)))]
    Format(FormatArgs),
    /// List removable drives
    List(ListArgs),
    /// Take the last format of a target back
    Undo(UndoArgs),
}

/// A target and the layout asked of it.
#[derive(Args)]
pub struct Subject {
    /// A drive, a partition or an image file
    pub target: Option<PathBuf>,
    /// The size of a new image
    #[arg(long, value_parser = parse_size)]
    pub size: Option<u64>,
    /// Start from a saved plan; other flags override it
    #[arg(long, value_name = "FILE")]
    plan: Option<PathBuf>,
    /// Save the choices for --plan
    #[arg(long, value_name = "FILE")]
    save_plan: Option<PathBuf>,
    #[command(flatten)]
    choices: ChoiceFlags,
}

#[derive(Args)]
pub struct CompareArgs {
    #[command(flatten)]
    pub subject: Subject,
    /// Count the space that typical files, filling half the target, would lose
    #[arg(long, ignore_case = true)]
    pub mix: Option<Typical>,
}

#[derive(Args)]
pub struct FormatArgs {
    #[command(flatten)]
    pub subject: Subject,
    /// Do not ask before erasing
    #[arg(long, short)]
    pub yes: bool,
    /// Keep no undo record
    #[arg(long)]
    pub no_undo: bool,
    /// Overwrite the whole target with zeros, and delete its undo records
    #[arg(long)]
    pub erase: bool,
    /// Eject the drive afterwards
    #[arg(long)]
    pub eject: bool,
}

#[derive(Args)]
pub struct ListArgs {
    /// Also list USB hard disks and loop devices
    #[arg(long)]
    pub all: bool,
    /// Keep running, and list again on every change
    #[arg(long)]
    pub watch: bool,
}

#[derive(Args)]
pub struct UndoArgs {
    /// The drive, partition or image that was formatted
    #[arg(required_unless_present = "list")]
    pub target: Option<PathBuf>,
    /// Do not ask before writing
    #[arg(long, short)]
    pub yes: bool,
    /// Go on even if that destroys what was written since the format
    #[arg(long)]
    pub force: bool,
    /// List the undo records instead
    #[arg(long, conflicts_with = "target")]
    pub list: bool,
}

/// One flag for each [`Choice`].
struct ChoiceFlags(Vec<(Choice, String)>);

impl Args for ChoiceFlags {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(Choice::ALL.map(|choice| {
            let about = choice.about();
            let flag =
                Arg::new(about.key).long(about.key).help(about.help).help_heading("Layout (automatic unless given)");
            if choice.is_switch() {
                flag.action(ArgAction::Set).num_args(0).default_missing_value("true")
            } else {
                flag.value_name(about.value_name)
            }
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for ChoiceFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = Choice::ALL
            .into_iter()
            .filter_map(|choice| Some((choice, matches.get_one::<String>(choice.key())?.clone())));
        Ok(Self(given.collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

/// A [`Subject`] with its files read.
pub struct Resolved {
    pub request: Request,
    pub target: Option<Target>,
    pub medium: Medium,
}

impl Subject {
    pub fn resolve(&self) -> Result<Resolved, Stop> {
        let SavedPlan { mut request, image_bytes } =
            self.plan.as_deref().map(SavedPlan::load).transpose()?.unwrap_or_default();
        self.choices.0.iter().try_for_each(|(choice, text)| request.set(*choice, text))?;
        let has_contents =
            |path: &PathBuf| std::fs::metadata(path).is_ok_and(|found| found.len() > 0 || !found.is_file());
        let size = self.size.or(image_bytes.filter(|_| !self.target.as_ref().is_some_and(has_contents)));
        let target = self
            .target
            .as_deref()
            .map(|path| size.map_or_else(|| Target::at(path), |bytes| Target::new_image(path, bytes)));
        let target = target.transpose()?;
        if matches!(&target, Some(Target::Image(image)) if image.bytes == 0) {
            return Err(Stop::refused("The file is empty. Give the image's size with --size."));
        }
        let medium = target.as_ref().map(Target::medium).or(size.map(Medium::blank_image));
        let medium = medium.ok_or_else(|| Stop::refused("Name a drive or an image, or give a size with --size."))?;
        Ok(Resolved { request, target, medium })
    }

    pub fn save_if_asked(&self, resolved: &Resolved) -> Result<(), Stop> {
        let [plan_path, target_path] =
            [&self.save_plan, &self.target].map(|path| std::path::absolute(path.as_ref()?).ok());
        if plan_path.is_some() && plan_path == target_path {
            return Err(Stop::refused("The saved plan would take the target's place. Choose another name."));
        }
        let is_sized = resolved.target.as_ref().is_none_or(|target| matches!(target, Target::NewImage { .. }));
        let plan =
            SavedPlan { request: resolved.request.clone(), image_bytes: is_sized.then_some(resolved.medium.bytes) };
        Ok(self.save_plan.as_deref().map_or(Ok(()), |path| plan.save(path))?)
    }
}
