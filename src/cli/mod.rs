//! The command line: presents and asks. docs/cli.md is its manual.

mod args;
mod batch;
mod check;
mod diagnosis;
mod format;
mod generate;
mod inspect;
mod jobs;
mod json;
mod kept;
mod list;
mod presets;
mod preview;
mod question;
mod recover;
mod repair;
mod restore;
mod save;
mod subject;
mod terminal;
mod text;
mod undo;

use crate::device::AccessError;
use crate::job::kept::KeepError;
use crate::job::undo::Store;
use crate::job::{Cause, Failure};
use crate::layout::{ChoiceError, Refusal};
use crate::settings::{FileError, Folders, PresetError, Settings};
use crate::source::{Obstacle, Obstacles, ScanError};
use args::{Cli, Command};
use clap::Parser;
use serde_json::Value;
use std::io::Write;
use std::process::ExitCode;

const FAILED: u8 = 1;
const REFUSED: u8 = 2;

/// A command's result, for people and for scripts.
struct Output {
    text: String,
    json: Value,
}

/// Why a command ended early.
struct Stop {
    status: u8,
    message: String,
    /// More fields for the JSON error.
    details: Value,
}

impl Stop {
    fn refused(message: impl ToString) -> Self {
        Self { status: REFUSED, message: message.to_string(), details: serde_json::json!({}) }
    }

    fn failed(message: impl ToString) -> Self {
        Self { status: FAILED, ..Self::refused(message) }
    }
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        let mut details = serde_json::json!({ "state": failure.state, "can_undo": failure.can_undo });
        if let Cause::Stopped(_, image) = &failure.cause {
            details["saved_image"] = image.to_string_lossy().into();
        }
        let mut lines = vec![failure.to_string()];
        lines.extend(command_for(&failure.cause).map(str::to_owned));
        lines.extend(failure.warnings.iter().cloned());
        details["warnings"] = failure.warnings.clone().into();
        Self { status: if failure.is_refusal() { REFUSED } else { FAILED }, message: lines.join("\n"), details }
    }
}

/// Messages serve the window too, so they name no command. This is the command for their advice.
fn command_for(cause: &Cause) -> Option<&'static str> {
    match cause {
        Cause::Unfinished { is_finished_by_undo: true, .. } => {
            Some("Undo that first, with `fatsmith-cli undo TARGET`.")
        }
        Cause::Unfinished { .. } | Cause::Stopped(..) => Some(kept::OFFER),
        Cause::Keep(KeepError::UnprovenCard(_)) => {
            Some("To go on, name the card after `kept finish` or `kept restore`.")
        }
        Cause::Keep(KeepError::NewerFiles(_)) => {
            Some("`fatsmith-cli kept discard` deletes the saved image. --force goes on, and loses the newer files.")
        }
        Cause::Keep(KeepError::OtherCard { .. }) => Some("--force erases this card, and puts the saved files on it."),
        Cause::Keep(KeepError::DamagedImage(_) | KeepError::DamagedNote(_) | KeepError::NoSuchPartition(_)) => {
            Some("`fatsmith-cli inspect IMAGE --extract / --to FOLDER` copies the files out of the saved image.")
        }
        _ => None,
    }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        let flags = refusal.remedies.iter().map(|remedy| format!("\n  {}", text::flags(&remedy.0)));
        let message = format!("{refusal}{}", flags.collect::<String>());
        Self { details: serde_json::json!({ "suggestions": json::suggestions(&refusal) }), ..Self::refused(message) }
    }
}

impl From<Obstacles> for Stop {
    fn from(obstacles: Obstacles) -> Self {
        let advice = if obstacles.listed.iter().any(|obstacle| matches!(obstacle, Obstacle::Unsuited(_))) {
            "\n--rearrange splits and lifts folders to fit."
        } else if obstacles.listed.iter().any(Obstacle::is_of_name) {
            "\n--fix-names mends the names, and --exclude leaves things out."
        } else {
            ""
        };
        Self {
            details: serde_json::json!({ "obstacles": obstacles.lines() }),
            ..Self::refused(format!("{obstacles}{advice}"))
        }
    }
}

impl From<AccessError> for Stop {
    fn from(error: AccessError) -> Self {
        match &error {
            AccessError::Wrapped(_, container) => {
                Self { details: serde_json::json!({ "container": container.name() }), ..Self::refused(error) }
            }
            _ => Self::refused(error),
        }
    }
}

impl From<Cause> for Stop {
    fn from(cause: Cause) -> Self {
        match cause {
            Cause::Obstacles(obstacles) => obstacles.into(),
            Cause::Refused(refusal) => refusal.into(),
            Cause::Access(error) => error.into(),
            other => match command_for(&other) {
                Some(command) => Self::refused(format!("{other}\n{command}")),
                None => Self::refused(other),
            },
        }
    }
}

macro_rules! refuse_on {
    ($($error:ty),*) => {$(
        impl From<$error> for Stop {
            fn from(error: $error) -> Self {
                Self::refused(error)
            }
        }
    )*};
}
refuse_on!(ChoiceError, FileError, PresetError, ScanError);

pub fn main() -> ExitCode {
    #[cfg(windows)]
    if let Some(status) = crate::device::serve_if_helper() {
        return status;
    }
    let cli = Cli::parse();
    crate::job::prefer_local_code_page();
    if !matches!(cli.command, Command::Kept(_)) {
        kept::remind();
    }
    if !matches!(cli.command, Command::Undo(_)) {
        check::remind();
    }
    let result = match &cli.command {
        Command::Plan(args) => preview::plan(args),
        Command::Compare(args) => preview::compare(args),
        Command::Format(args) => format::run(args, cli.json),
        Command::List(args) => list::run(args, cli.json),
        Command::Presets(args) => presets::run(args),
        Command::Inspect(args) => inspect::run(args, cli.json),
        Command::Recover(args) => recover::run(args),
        Command::Repair(args) => repair::run(args, cli.json),
        Command::Check(args) => check::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Save(args) => save::run(args),
        Command::Restore(args) => restore::run(args, cli.json),
        Command::Kept(args) => kept::run(args),
        Command::Undo(args) => undo::run(args),
    };
    let Err(stop) = result.and_then(|output| print(&output, cli.json)) else { return ExitCode::SUCCESS };
    terminal::say(&format!("fatsmith: {}", stop.message));
    if cli.json {
        let error = json::merged(serde_json::json!({ "error": stop.message }), stop.details);
        // The failure is already told, and the status says it too.
        print(&Output { text: String::new(), json: error }, true).ok();
    }
    ExitCode::from(stop.status)
}

/// JSON that is null was printed by the command itself.
fn print(output: &Output, as_json: bool) -> Result<(), Stop> {
    stream(|out| match &output.json {
        _ if !as_json => out.write_all(output.text.as_bytes()),
        Value::Null => Ok(()),
        json => writeln!(out, "{json:#}"),
    })
}

fn stream(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<(), Stop> {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        // A reader that has seen enough, such as head, is no failure.
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Stop::failed(format!("The result cannot be printed: {error}.")))
        }
        _ => Ok(()),
    }
}

/// The user's undo records, switched on or off as in the window's settings.
fn undo_store() -> Option<Store> {
    let folders = Folders::of_user()?;
    let (settings, complaint) = Settings::load(&folders);
    let store = folders.undo_store(settings.keep_undo_records);
    complaint
        .into_iter()
        .chain(store.prune().err().map(|error| error.to_string()))
        .for_each(|message| terminal::say(&message));
    Some(store)
}

/// The same, but without new records after `--no-undo`.
fn undo_store_unless(no_undo: bool) -> Option<Store> {
    let mut store = undo_store()?;
    store.is_on &= !no_undo;
    Some(store)
}

/// The user's records for a command that only reads them, and so prunes nothing.
fn history_store() -> Option<Store> {
    Some(Folders::of_user()?.undo_store(false))
}
