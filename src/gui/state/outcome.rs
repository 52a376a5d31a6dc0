//! How a job ended, and what can be done next.

use crate::job::check::{Findings, Verdict};
use crate::job::phrases::{folder_name, volume_phrase};
use crate::job::recover::CopyReport;
use crate::job::repair::RepairJob;
use crate::job::resume::ResumeJob;
use crate::job::saved::{RestoreJob, SaveJob};
use crate::job::undo::UndoJob;
use crate::job::{Cause, Failure, FormatJob, Report, Success, Target};
use crate::units::{binary_size, printable_path};
use crate::volume::Files;
use crate::words::{decimal, plural, tr};
use std::path::PathBuf;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Tone {
    #[default]
    Good,
    Mixed,
    Bad,
}

#[derive(Default)]
pub struct Outcome {
    pub title: String,
    pub tone: Tone,
    pub text: String,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// Lines that can be copied.
    pub list: Vec<String>,
    /// For a report of a fault.
    pub details: Option<String>,
    pub can_eject: bool,
    pub can_undo: bool,
    /// A file whose folder can be shown.
    pub path: Option<PathBuf>,
    /// The Check tab tells the rest.
    pub is_of_check: bool,
}

impl Outcome {
    pub fn of_format(target: &Target, result: Result<Success<FormatJob>, Failure>) -> Self {
        match result {
            Ok(success) => Self::formatted(&success.job, success.output),
            Err(failure) => Self::of_failure(target, tr!("outcome-not-formatted"), &failure, "format"),
        }
    }

    pub fn of_resume(target: &Target, result: Result<Success<ResumeJob>, Failure>) -> Self {
        let Success { job, output } = match result {
            Ok(success) => success,
            Err(failure) => return Self::of_failure(target, tr!("outcome-stopped"), &failure, "kept"),
        };
        match job.format() {
            Some(format) => Self::formatted(format, output),
            None => Self::done(target, tr!("outcome-restored"), tr!("outcome-put-back", name = target.name()), output),
        }
    }

    fn formatted(job: &FormatJob, report: Report) -> Self {
        let layout = volume_phrase(&job.layout, job.options.source.as_deref());
        let text = tr!("outcome-is-now", name = job.target.name(), layout = layout);
        let mut outcome = Self::done(&job.target, tr!("outcome-formatted"), text, report);
        if let Some(source) = &job.options.source {
            outcome.notes.extend(source.changes.summary());
            outcome.warnings.extend(source.remarks().cloned());
            outcome.list = source.changes.lines();
        }
        outcome.notes.extend(job.leaves_old_contents().then(|| tr!("format-old-contents").to_owned()));
        outcome
    }

    pub fn of_save(source: &Target, result: Result<Success<SaveJob>, Failure>) -> Self {
        match result {
            Ok(Success { job, output: saved }) => {
                let (title, tone) = if saved.unreadable.is_empty() {
                    (tr!("outcome-saved"), Tone::Good)
                } else {
                    (tr!("outcome-saved-partly"), Tone::Mixed)
                };
                let list = saved.unreadable.iter().map(|range| format!("{}–{}", range.start, range.end - 1)).collect();
                let text = tr!("outcome-saved-as", name = job.source.name(), path = printable_path(&job.file));
                let (gaps, mut outcome) = (saved.unreadable_text(), Self::done(&job.source, title, text, saved.report));
                outcome.warnings.extend(gaps);
                Self { tone, list, path: Some(job.file.clone()), ..outcome }
            }
            Err(failure) => Self::of_failure(source, tr!("outcome-not-saved"), &failure, "save"),
        }
    }

    pub fn of_restore(target: &Target, result: Result<Success<RestoreJob>, Failure>) -> Self {
        match result {
            Ok(Success { job, output }) => {
                let text = tr!("outcome-holds-image", name = target.name(), file = folder_name(job.file()));
                Self::done(target, tr!("outcome-restored"), text, output.report)
            }
            Err(failure) => Self::of_failure(target, tr!("outcome-not-restored"), &failure, "restore"),
        }
    }

    pub fn of_repair(target: &Target, result: Result<Success<RepairJob>, Failure>) -> Self {
        let Success { job, output } = match result {
            Ok(success) => success,
            Err(failure) => return Self::of_failure(target, tr!("outcome-not-repaired"), &failure, "repair"),
        };
        let text = tr!("outcome-repairs", count = plural(job.repairs.len() as u64), name = target.name());
        let mut outcome = Self::done(target, tr!("outcome-repaired"), text, output);
        outcome.list.clone_from(&job.repairs);
        if !job.remaining.is_empty() {
            outcome.title = tr!("outcome-repaired-partly").to_owned();
            outcome.tone = Tone::Mixed;
            outcome.warnings.extend(job.remaining.iter().cloned());
        }
        outcome
    }

    pub fn of_undo(target: &Target, result: Result<Success<UndoJob>, Failure>) -> Self {
        let undone = match result {
            Ok(success) => success.output,
            Err(failure) => return Self::of_failure(target, tr!("outcome-not-undone"), &failure, "undo"),
        };
        let (caveats, text) = (undone.caveats(), tr!("outcome-holds-again", name = target.name(), held = undone.held));
        let mut outcome =
            Self { list: undone.damage.files, ..Self::done(target, tr!("outcome-undone"), text, undone.report) };
        if caveats.is_empty() {
            outcome.notes.push(tr!("undo-no-trace").to_owned());
        } else {
            (outcome.title, outcome.tone) = (tr!("outcome-undone-partly").to_owned(), Tone::Mixed);
            outcome.warnings.extend(caveats);
        }
        outcome
    }

    pub fn of_check(target: &Target, result: &Result<Findings, Failure>) -> Self {
        let outcome = match result {
            Ok(findings) => Self {
                title: findings.headline(),
                tone: if findings.verdict() == Verdict::Good { Tone::Good } else { Tone::Bad },
                text: findings.explanation().join(" "),
                ..Self::default()
            },
            Err(failure) => Self::of_failure(target, tr!("outcome-not-checked"), failure, "check"),
        };
        Self {
            is_of_check: matches!(result, Ok(_) | Err(Failure { cause: Cause::Cancelled, can_undo: false, .. })),
            ..outcome
        }
    }

    pub fn of_copy(report: &CopyReport, files: &Files) -> Self {
        let (title, tone) = if report.has_failed(files) {
            (tr!("copy-incomplete"), Tone::Bad)
        } else {
            (tr!("copy-complete"), Tone::Good)
        };
        let warnings = report.warnings(files);
        Self {
            title: title.to_owned(),
            tone,
            text: report.summary(),
            list: warnings.clone(),
            warnings,
            path: Some(report.folder.join("_")),
            ..Self::default()
        }
    }

    pub fn of_error(title: &str, error: impl ToString) -> Self {
        Self { title: title.to_owned(), tone: Tone::Bad, text: error.to_string(), ..Self::default() }
    }

    fn done(target: &Target, title: &str, text: String, report: Report) -> Self {
        let seconds = decimal(format!("{:.1}", report.duration.as_secs_f64().max(0.1)));
        let mut notes = vec![tr!("outcome-figures", seconds = seconds, verified = binary_size(report.verified_bytes))];
        let mut warnings = Vec::new();
        (if report.bad_clusters == Some(0) { &mut notes } else { &mut warnings }).extend(report.check_text());
        warnings.extend(report.warnings);
        let path = target.drive().is_none().then(|| target.path().to_owned());
        Self {
            title: title.to_owned(),
            text,
            notes,
            warnings,
            can_eject: path.is_none(),
            can_undo: report.can_undo,
            path,
            ..Self::default()
        }
    }

    pub fn of_failure(target: &Target, title: &str, failure: &Failure, job: &str) -> Self {
        let details =
            format!("fatsmith {}: {job}\n{}\n{failure}\n{failure:?}", env!("CARGO_PKG_VERSION"), target.description());
        let (title, tone, text) = match failure.cause {
            Cause::Cancelled => (tr!("outcome-cancelled"), Tone::Mixed, failure.aftermath()),
            Cause::NotEjected(_) => (tr!("outcome-not-ejected"), Tone::Bad, failure.to_string()),
            _ => (title, Tone::Bad, failure.to_string()),
        };
        Self {
            title: title.to_owned(),
            tone,
            text,
            warnings: failure.warnings.clone(),
            details: Some(details),
            can_undo: failure.can_undo || matches!(failure.cause, Cause::Unfinished { is_finished_by_undo: true, .. }),
            ..Self::default()
        }
    }
}
