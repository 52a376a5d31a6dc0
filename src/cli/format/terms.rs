//! What is settled before any format starts, whatever the number of targets.

use crate::cli::args::FormatArgs;
use crate::cli::batch::real_path;
use crate::cli::{Stop, terminal, undo_store_unless};
use crate::job::kept::Keeping;
use crate::job::order::Order;
use crate::job::results::check_csv_path;
use crate::job::{FormatOptions, Target, current_stamp};
use crate::settings::SavedPlan;
use crate::source::Source;
use std::path::PathBuf;

/// `erases` is whether any target holds something that an undo record could keep.
pub fn order(args: &FormatArgs, plan: SavedPlan, source: Option<Source>, erases: bool) -> Result<Order, Stop> {
    let SavedPlan { request, sifting, .. } = plan;
    if args.keep_files && source.is_some() {
        return Err(Stop::refused("The saved plan names files to copy, so --keep-files cannot be used with it."));
    }
    let keeping =
        args.keep_files.then(|| crate::cli::kept::folder().map(|folder| Keeping::new(folder, sifting))).transpose()?;
    let store = if erases { undo_store_unless(args.no_undo) } else { None };
    let options =
        FormatOptions { erase: args.erase, check: args.check, store, source: source.map(Into::into), keeping };
    let stamp = current_stamp()?;
    if !request.seed.is_empty() && !stamp.is_reproducible {
        terminal::say("--seed has no effect without SOURCE_DATE_EPOCH: the serial number and GUIDs are random.");
    }
    Ok(Order { request, options, number_from: args.number_from, stamp, carries_label: args.subject.carries_label() })
}

pub fn check_target(args: &FormatArgs, target: &Target) -> Result<(), Stop> {
    target.check_allowed()?;
    if args.eject && target.drive().is_none() {
        return Err(Stop::refused("Only a drive can be ejected. Leave out --eject."));
    }
    let lies_on_target = |file: PathBuf| file == target.path() || target.has_mounted(&file);
    if args.csv.as_deref().map(real_path).is_some_and(lies_on_target) {
        return Err(Stop::refused("The table would be saved on the target. Give --csv another place."));
    }
    Ok(())
}

pub fn check_csv(args: &FormatArgs) -> Result<(), Stop> {
    let Some(path) = &args.csv else { return Ok(()) };
    if args.subject.save_plan.as_deref().map(real_path) == Some(real_path(path)) {
        return Err(Stop::refused("The table would take the saved plan's place. Choose another name."));
    }
    check_csv_path(path).map_err(Stop::refused)
}
