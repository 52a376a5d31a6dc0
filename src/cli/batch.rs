//! Asks about a batch of jobs, runs them side by side, and reports on them. Every command that writes goes through here.

use super::jobs::Jobs;
use super::text::{self, cells};
use super::{Output, REFUSED, Stop, json, print, question, terminal};
use crate::job::batch::{Batch, MAX_TARGETS, Refused};
use crate::job::results::{Row, save_csv};
use crate::job::{Failure, Job, JobResult, Success, TargetState};
use crate::units::printable_path;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// Why no job was started.
pub struct Unstarted {
    /// The target at fault, if it is one alone.
    pub culprit: Option<usize>,
    pub stop: Stop,
}

impl From<Stop> for Unstarted {
    fn from(stop: Stop) -> Self {
        Self { culprit: None, stop }
    }
}

impl From<Box<Refused>> for Unstarted {
    fn from(refused: Box<Refused>) -> Self {
        let aftermath = json!({ "state": TargetState::Untouched, "can_undo": false });
        let stop = Stop::from(refused.cause);
        Self { culprit: Some(refused.index), stop: Stop { details: json::merged(stop.details, aftermath), ..stop } }
    }
}

impl Unstarted {
    /// With an entry for each target, if there are several.
    pub fn into_stop(self, paths: &[PathBuf]) -> Stop {
        let Self { culprit, stop } = self;
        if paths.len() <= 1 {
            return stop;
        }
        let bystander = Stop::refused("Another target was refused, so none was started.");
        let mut targets = Vec::new();
        for (index, path) in paths.iter().enumerate() {
            let is_at_fault = culprit.is_none_or(|culprit| culprit == index);
            targets.push(failure_json(&real_path(path), if is_at_fault { &stop } else { &bystander }));
        }
        let message = match culprit.and_then(|index| paths.get(index)) {
            Some(path) => format!("{}: {}\nNothing was written to any target.", printable_path(path), stop.message),
            None => stop.message,
        };
        Stop { message, details: json!({ "targets": targets }), status: stop.status }
    }
}

/// Without links, even if the file is yet to be made.
pub fn real_path(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let in_real_folder = || Some(dunce::canonicalize(path.parent()?).ok()?.join(path.file_name()?));
    dunce::canonicalize(&path).ok().or_else(in_real_folder).unwrap_or(path)
}

pub fn check_count(paths: &[PathBuf]) -> Result<(), Stop> {
    if paths.len() > MAX_TARGETS {
        return Err(Stop::refused(format!("At most {MAX_TARGETS} targets can be written at once.")));
    }
    Ok(())
}

/// Shows `introduction` and each target's facts, and goes on only after a yes. `--yes` gives that in advance.
pub fn confirm<J: Job>(batch: &mut Batch<J>, introduction: &str, yes: bool) -> Result<(), Unstarted> {
    let count = batch.jobs().count();
    // The full question reads the targets, which is not worth the time if nobody is asked.
    if yes {
        for job in batch.jobs() {
            if let Some(reason) = job.question().unexpected_lack_of_undo() {
                let prefix = if count > 1 { printable_path(job.target().path()) + ": " } else { String::new() };
                terminal::say(&format!("{prefix}{reason}"));
            }
        }
        return Ok(());
    }
    let questions = batch.ask(|_| None)?;
    let Some(first) = questions.iter().find(|question| question.target.exists()) else { return Ok(()) };
    let mut parts = Vec::from_iter(questions.iter().map(question::text));
    if !introduction.is_empty() {
        parts.insert(0, introduction.trim_end().to_owned());
    }
    Ok(terminal::confirm(&parts.join("\n\n"), &question::prompt(first.action, count), false)?)
}

/// The results are in the order of the jobs.
pub fn run<J: Job>(batch: Batch<J>) -> Vec<JobResult<J>> {
    let tasks = batch.into_tasks();
    let is_alone = tasks.len() == 1;
    let mut running = Jobs::new();
    let mut targets = BTreeMap::new();
    for task in tasks {
        let target = task.job.target().clone();
        let bar = if is_alone { terminal::bar(terminal::LONE_BAR) } else { terminal::bar_for(&target) };
        targets.insert(running.add(bar, target.keys(), move |monitor| Ok(task.run(monitor))), target);
    }
    let mut ended = BTreeMap::new();
    while ended.len() < targets.len() {
        let (id, result) = running.wait();
        ended.insert(id, result);
    }
    // Ids grow in the order in which jobs are added.
    let results = targets.values().zip(ended.into_values());
    results.map(|(target, result)| result.unwrap_or_else(|failure| JobResult::failed(target, failure))).collect()
}

/// Asks about one job, runs it, and tells its warnings.
pub fn confirm_and_run<J: Job>(job: J, yes: bool) -> Result<Success<J>, Stop> {
    Ok(confirm_and_try(job, yes)??)
}

/// Like [`confirm_and_run`], for a command that has its own words for some failures.
pub fn confirm_and_try<J: Job>(job: J, yes: bool) -> Result<Result<Success<J>, Failure>, Stop> {
    let mut batch = Batch::of(job);
    confirm(&mut batch, "", yes).map_err(|unstarted| unstarted.stop)?;
    let mut result = run(batch).remove(0).result;
    if let Ok(success) = &mut result {
        for warning in &success.output.as_mut().warnings {
            terminal::say(warning);
        }
    }
    Ok(result)
}

/// What came of one target of a command that takes several.
pub struct TargetOutcome {
    path: PathBuf,
    pub row: Row,
    warnings: Vec<String>,
    /// What the command would give for this target alone.
    result: Result<Output, Stop>,
}

impl TargetOutcome {
    pub fn new<J: Job>(ended: JobResult<J>, present: fn(&J, &J::Output) -> Output) -> Self {
        let mut warnings = Vec::new();
        let result = match ended.result {
            Ok(Success { job, mut output }) => {
                warnings.clone_from(&output.as_mut().warnings);
                Ok(present(&job, &output))
            }
            Err(failure) => Err(Stop::from(failure)),
        };
        Self { path: ended.target.path().to_owned(), row: ended.row, warnings, result }
    }

    fn is_refusal(&self) -> bool {
        self.result.as_ref().is_err_and(|stop| stop.status == REFUSED)
    }

    /// Its warnings and its failure, each after the target's path.
    pub fn messages(&self) -> impl Iterator<Item = String> {
        let failure = self.result.as_ref().err().map(|stop| &stop.message);
        self.warnings.iter().chain(failure).map(|message| format!("{}: {message}", self.row.path))
    }

    fn json(&self) -> Value {
        match &self.result {
            Ok(output) => output.json.clone(),
            Err(stop) => failure_json(&self.path, stop),
        }
    }
}

fn failure_json(path: &Path, stop: &Stop) -> Value {
    json::merged(json!({ "target": path.to_string_lossy(), "error": stop.message }), stop.details.clone())
}

/// Runs a batch, and gives the result of its one target or the table of several.
pub fn run_and_report<J: Job>(
    batch: Batch<J>,
    present: fn(&J, &J::Output) -> Output,
    csv: Option<&Path>,
    as_json: bool,
) -> Result<Output, Stop> {
    let mut outcomes: Vec<TargetOutcome> =
        run(batch).into_iter().map(|ended| TargetOutcome::new(ended, present)).collect();
    if outcomes.len() == 1 {
        return report_alone(outcomes.remove(0), csv);
    }
    for message in outcomes.iter().flat_map(TargetOutcome::messages) {
        terminal::say(&message);
    }
    if outcomes.iter().all(TargetOutcome::is_refusal) {
        let details = json!({ "targets": Vec::from_iter(outcomes.iter().map(TargetOutcome::json)) });
        return Err(Stop { details, ..Stop::refused("Nothing was written to any target.") });
    }
    conclude(&outcomes, csv, as_json)
}

fn report_alone(outcome: TargetOutcome, csv: Option<&Path>) -> Result<Output, Stop> {
    for warning in &outcome.warnings {
        terminal::say(warning);
    }
    let saved = if outcome.is_refusal() { Ok(()) } else { save_table(csv, std::slice::from_ref(&outcome)) };
    let output = outcome.result?;
    saved.map_err(|error| Stop::failed(format!("The target is formatted, but the table is not saved. {error}")))?;
    Ok(output)
}

pub fn save_table(csv: Option<&Path>, outcomes: &[TargetOutcome]) -> Result<(), String> {
    let Some(path) = csv else { return Ok(()) };
    save_csv(path, &Vec::from_iter(outcomes.iter().map(|outcome| outcome.row.clone())))
}

/// The result of several targets. Their table is printed even if some failed.
pub fn conclude(outcomes: &[TargetOutcome], csv: Option<&Path>, as_json: bool) -> Result<Output, Stop> {
    let failed = outcomes.iter().filter(|outcome| outcome.result.is_err()).count();
    let good = outcomes.len() - failed;
    let targets = Vec::from_iter(outcomes.iter().map(TargetOutcome::json));
    let output = Output {
        text: format!("{}{good} good, {failed} failed.\n", table(outcomes)),
        json: json!({ "targets": targets, "good": good, "failed": failed }),
    };
    let mut problems = Vec::new();
    if failed > 0 {
        problems.push(format!("{failed} of {} failed.", outcomes.len()));
    }
    if let Err(error) = save_table(csv, outcomes) {
        problems.push(format!("The table is not saved. {error}"));
    }
    if problems.is_empty() {
        return Ok(output);
    }
    if !as_json {
        print(&output, false)?;
    }
    Err(Stop { details: output.json, ..Stop::failed(problems.join(" ")) })
}

fn table(outcomes: &[TargetOutcome]) -> String {
    if outcomes.is_empty() {
        return String::new();
    }
    let has_volumes = outcomes.iter().any(|outcome| !outcome.row.fs.is_empty());
    let [fs, label, serial] = if has_volumes { ["Type", "Label", "Serial"] } else { [""; 3] };
    let mut rows = vec![cells(["Target", "Name", fs, label, serial, "Time", "Result"])];
    for TargetOutcome { row, result, .. } in outcomes {
        let time = row.seconds.map(|seconds| format!("{seconds:.1} s")).unwrap_or_default();
        let verdict = match result.as_ref().ok().and_then(|output| output.json["bad_clusters"].as_u64()) {
            Some(count @ 1..) => format!("{}; bad clusters marked: {count}", row.verdict()),
            _ => row.verdict().to_owned(),
        };
        rows.push(cells([&row.path, &row.name, &row.fs, &row.label, &row.serial, &time, &verdict]));
    }
    text::table(&rows, &[false, false, false, false, false, true, false])
}
