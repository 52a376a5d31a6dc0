//! `format`: one target, several, or a station.

mod report;
mod station;
mod terms;

use super::args::FormatArgs;
use super::batch::{self, Unstarted};
use super::{Output, Stop};
use crate::job::FormatJob;
use crate::job::batch::Batch;
use std::path::PathBuf;

pub fn run(args: &FormatArgs, as_json: bool) -> Result<Output, Stop> {
    if let Some(sizes) = &args.accept {
        return station::run(args, sizes, as_json);
    }
    let paths = Vec::from_iter(args.subject.target.iter().chain(&args.more_targets).cloned());
    let jobs = prepare(args, &paths).map_err(|unstarted| unstarted.into_stop(&paths))?;
    batch::run_and_report(jobs, report::output, args.csv.as_deref(), as_json)
}

/// Runs every guard that needs no open target, and asks.
fn prepare(args: &FormatArgs, paths: &[PathBuf]) -> Result<Batch<FormatJob>, Unstarted> {
    batch::check_count(paths)?;
    terms::check_csv(args)?;
    let (plan, source) = args.subject.gather()?;
    let mut resolved = Vec::new();
    let mut targets = Vec::new();
    for (index, path) in paths.iter().enumerate() {
        let blame = |stop| Unstarted { culprit: Some(index), stop };
        let one = args.resolve(Some(path), &plan, source.as_ref()).map_err(blame)?;
        if let Some(target) = &one.target {
            terms::check_target(args, target).map_err(blame)?;
            targets.push(target.clone());
        }
        args.subject.check_plan_spares(path).map_err(blame)?;
        resolved.push(one);
    }
    let erases = targets.iter().any(|target| target.exists());
    let mut jobs = terms::order(args, plan, source, erases)?.batch(targets)?;
    jobs.ejects = args.eject;
    if erases {
        let layouts = if args.yes { String::new() } else { report::layouts(&Vec::from_iter(jobs.jobs())) };
        batch::confirm(&mut jobs, &layouts, args.yes)?;
    }
    if let Some(first) = resolved.first() {
        args.subject.save_if_asked(first)?;
    }
    Ok(jobs)
}
