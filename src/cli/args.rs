//! The commands and their flags.

use crate::job::station::parse_sizes;
use crate::layout::Choice;
use crate::layout::mix::Typical;
use crate::ondisk::label::{CODE_PAGES, DEFAULT_CODE_PAGE};
use crate::units::{SizeError, parse_size};
use clap::{Arg, ArgAction, ArgMatches, Args, Parser, Subcommand};
use std::ops::RangeInclusive;
use std::path::PathBuf;

/// Formats USB sticks, SD cards and image files as FAT or exFAT.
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
    /// Format drives, partitions or images, or make new images
    #[command(mut_arg("target", |target| target.index(1).required_unless_present("station")))]
    Format(FormatArgs),
    /// Save a drive, a partition or an image as a raw image; never writes to it
    Save(super::save::SaveArgs),
    /// Write a raw image, plain or packed, to one or several targets
    Restore(super::restore::RestoreArgs),
    /// Finish or take back a format with --keep-files that was interrupted
    Kept(super::kept::KeptArgs),
    /// List removable drives
    List(ListArgs),
    /// List the presets
    Presets(PresetsArgs),
    /// Take the last format, restore or repair of a target back
    Undo(UndoArgs),
    /// Show a volume's layout, health and files; never writes to it
    Inspect(InspectArgs),
    /// Copy deleted or lost files out; never writes to it
    Recover(RecoverArgs),
    /// Mend the problems that inspect reports, or write a lost partition table back
    Repair(super::repair::RepairArgs),
    /// Check the whole surface for bad sectors and a false capacity
    Check(CheckArgs),
    /// Write the man pages and shell completions into a folder
    Generate(GenerateArgs),
}

#[derive(Args)]
pub struct GenerateArgs {
    /// Made if it does not exist
    pub folder: PathBuf,
}

/// A target and the layout asked of it.
#[derive(Args)]
pub struct Subject {
    /// A drive, a partition or an image file
    pub target: Option<PathBuf>,
    /// The size of a new image; min is the smallest that holds --from
    #[arg(long, value_parser = image_size)]
    pub size: Option<ImageSize>,
    /// Only this partition of an image, from 1
    #[arg(long, value_name = "N", requires = "target", conflicts_with = "size")]
    pub partition: Option<usize>,
    /// A folder, image or drive whose files to copy; may be repeated. compare counts the space they would lose
    #[arg(long, value_name = "PATH")]
    pub from: Vec<PathBuf>,
    /// Start from a saved plan; other flags override it
    #[arg(long, value_name = "FILE")]
    pub plan: Option<PathBuf>,
    /// Save the choices for --plan
    #[arg(long, value_name = "FILE")]
    pub save_plan: Option<PathBuf>,
    /// Save the choices for --preset
    #[arg(long, value_name = "NAME")]
    pub save_preset: Option<String>,
    #[command(flatten)]
    pub choices: ChoiceFlags,
    /// Do not tidy, even for a preset that would
    #[arg(long, conflicts_with = "tidy")]
    pub no_tidy: bool,
    #[command(flatten)]
    pub sifting: crate::source::Sifting,
}

#[derive(Clone, Copy)]
pub enum ImageSize {
    Bytes(u64),
    Smallest,
}

fn image_size(text: &str) -> Result<ImageSize, SizeError> {
    match text.trim().to_lowercase().as_str() {
        "min" | "auto" => Ok(ImageSize::Smallest),
        _ => parse_size(text).map(ImageSize::Bytes),
    }
}

#[derive(Args)]
pub struct PresetsArgs {
    /// Delete a preset that you saved
    #[arg(long, value_name = "NAME")]
    pub delete: Option<String>,
}

#[derive(Args)]
pub struct CompareArgs {
    #[command(flatten)]
    pub subject: Subject,
    /// Count the space that typical files, filling half the target, would lose
    #[arg(long, ignore_case = true, conflicts_with = "from")]
    pub mix: Option<Typical>,
}

const NOT_FOR_A_STATION: [&str; 5] = ["target", "size", "partition", "save_plan", "save_preset"];

#[derive(Args)]
pub struct FormatArgs {
    #[command(flatten)]
    pub subject: Subject,
    /// Save the files to this computer first, and put them back on the new volume
    #[arg(long, conflicts_with_all = ["from", "size", "station"])]
    pub keep_files: bool,
    /// More targets, to be formatted side by side
    #[arg(index = 2, value_name = "MORE")]
    pub more_targets: Vec<PathBuf>,
    /// End each label with a running number, from N
    #[arg(long, value_name = "N")]
    pub number_from: Option<u64>,
    /// Save the table of results
    #[arg(long, value_name = "FILE")]
    pub csv: Option<PathBuf>,
    /// Format and eject each stick that is plugged in from now on
    #[arg(long, requires = "accept", conflicts_with_all = NOT_FOR_A_STATION)]
    pub station: bool,
    /// The sizes of stick that the station takes, such as 4GB..64GB
    #[arg(long, value_name = "MIN..MAX", value_parser = parse_sizes, requires = "station", conflicts_with_all = NOT_FOR_A_STATION)]
    pub accept: Option<RangeInclusive<u64>>,
    /// Do not ask before erasing
    #[arg(long, short)]
    pub yes: bool,
    /// Keep no undo record
    #[arg(long)]
    pub no_undo: bool,
    /// Overwrite the whole target with zeros, and delete its undo records
    #[arg(long)]
    pub erase: bool,
    /// Read the whole volume first, and mark bad clusters in the FAT
    #[arg(long)]
    pub check: bool,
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
    /// The drive, partition or image whose last job to take back
    #[arg(required_unless_present = "list")]
    pub target: Option<PathBuf>,
    /// Do not ask before writing
    #[arg(long, short)]
    pub yes: bool,
    /// Go on even if that destroys what was written since the job, or old files come back damaged
    #[arg(long)]
    pub force: bool,
    /// The record to use, where several fit
    #[arg(long, value_name = "FILE", requires = "target")]
    pub record: Option<PathBuf>,
    /// List the undo records instead; with a target, its jobs in the order in which undo takes them back
    #[arg(long, conflicts_with = "record")]
    pub list: bool,
}

/// A volume to read.
#[derive(Args)]
pub struct VolumeArgs {
    /// A drive, a partition or an image file
    pub target: PathBuf,
    /// Which partition, from 1; 0 is a volume outside the table
    #[arg(long, value_name = "N")]
    pub partition: Option<usize>,
    /// The code page of short names and labels, such as 437 or 866
    #[arg(long, value_name = "N", default_value_t = DEFAULT_CODE_PAGE, value_parser = code_page)]
    pub codepage: u16,
}

fn code_page(text: &str) -> Result<u16, String> {
    let known = text.trim().parse().ok().filter(|page| CODE_PAGES.contains(page));
    known.ok_or_else(|| format!("choose one of {}", CODE_PAGES.map(|page| page.to_string()).join(", ")))
}

#[derive(Args)]
pub struct InspectArgs {
    #[command(flatten)]
    pub volume: VolumeArgs,
    /// Say whether it suits this preset's device, and how to mend it if not
    #[arg(long = "for", value_name = "PRESET", conflicts_with = "extract")]
    pub device: Option<String>,
    /// Copy this file or folder out; / is everything
    #[arg(long, value_name = "PATH", requires = "to")]
    pub extract: Option<String>,
    /// The folder to copy into
    #[arg(long, value_name = "DIR", requires = "extract")]
    pub to: Option<PathBuf>,
}

#[derive(Args)]
pub struct RecoverArgs {
    #[command(flatten)]
    pub volume: VolumeArgs,
    /// Read the whole medium, for the files of volumes that were formatted over or lost their table
    #[arg(long)]
    pub deep: bool,
    /// The folder to copy into, on another medium
    #[arg(long, value_name = "DIR")]
    pub to: PathBuf,
}

#[derive(Args)]
pub struct CheckArgs {
    /// A drive, a partition or an image file
    pub target: PathBuf,
    /// Also write everywhere, which erases the target and finds counterfeit sticks
    #[arg(long)]
    pub write: bool,
    /// Only find the real size, by writing to a few places and putting their data back
    #[arg(long, conflicts_with = "write")]
    pub quick: bool,
    /// Do not ask before writing
    #[arg(long, short)]
    pub yes: bool,
}

/// One flag for each [`Choice`].
pub struct ChoiceFlags(pub Vec<(Choice, String)>);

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
