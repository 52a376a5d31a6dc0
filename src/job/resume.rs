//! The two ways on from a format that kept the files and was interrupted: finish it, or put the card back.
//!
//! Either goes only to the place that was saved, only from an image that is still good, and deletes that image only
//! once it has succeeded.

use super::batch::Seat;
use super::failure::{Cause, Failure};
use super::format::{FormatJob, FormatOptions};
use super::history::{History, LastJob, Purpose, Sameness};
use super::kept::{CardState, KeepError, Kept};
use super::order::Order;
use super::progress::Monitor;
use super::question::Question;
use super::report::Report;
use super::saved::RestoreJob;
use super::session::Session;
use super::sources;
use super::stamp::current_stamp;
use super::target::Target;
use super::task::Job;
use super::undo::{Change, NoRecord, Store, UndoTerms, fingerprints, newer_files, usage};
use crate::device::Device;
use crate::plan::Stamp;
use crate::units::printable_path;
use crate::words::tr;
use jiff::Timestamp;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// Format the card as was planned, with the saved files.
    Finish,
    /// Put the card back as it was.
    Restore,
}

/// How much the user has vouched for the card.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Assurance {
    /// Nobody has seen which card it is, so it must be proven to be the right one.
    Unattended,
    /// The user has named the card, or will see it in the question.
    Named,
    /// Go on even if it is another card, or holds newer files.
    Forced,
}

enum Writer {
    Format(Box<FormatJob>),
    Restore(Box<RestoreJob>),
}

/// What the card is to the saved image.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Finding {
    sameness: Sameness,
    is_blank: bool,
    /// The files on the card that the image does not have.
    newer_files: Option<Change>,
}

pub struct ResumeJob {
    kept: Kept,
    target: Target,
    store: Store,
    writer: Writer,
    finding: Finding,
    /// Sorted fingerprints of the saved files, as the old volume lists them and as the new one does.
    known_files: Vec<u32>,
}

impl ResumeJob {
    /// Only reads: all of the saved image, and some of the card. `target` may be the whole of a saved partition.
    pub fn new(
        kept: Kept,
        step: Step,
        target: Target,
        assurance: Assurance,
        store: &Store,
        monitor: &mut Monitor<'_>,
    ) -> Result<Self, Cause> {
        let target = kept.place_on(target)?;
        target.check_allowed()?;
        kept.verify(monitor)?;
        let mut store = store.clone();
        store.is_on &= kept.job_note().is_none_or(|job| job.keeps_undo);

        let format = planned_format(&kept, &target, &store, monitor);
        let mut known_files = kept.saved_volume().as_ref().map(fingerprints).unwrap_or_default();
        if let Ok(format) = &format {
            known_files.extend(format.new_volume().fingerprints());
        }
        known_files.sort_unstable();

        let mut session = Session::read_with_footer(&target)?;
        let history = History::of(&target, &store);
        let finding = examine(&kept, &target, &history, &known_files, session.device());
        check_assured(&finding, assurance, &kept, &target)?;
        let own_job = own_job(&kept, &history, session.device());
        let writer = match step {
            Step::Finish => {
                let mut format = format?;
                format.undo = finishing_terms(&format, &finding, own_job, &store);
                Writer::Format(Box::new(format))
            }
            Step::Restore => {
                let mut restore =
                    RestoreJob::leaving_alone(&kept.image, kept.left_out(), target.clone(), &store, monitor)?;
                restore.undo = resumed_terms(restore.undo, &finding, &store);
                Writer::Restore(Box::new(restore))
            }
        };
        Ok(Self { kept, target, store, writer, finding, known_files })
    }

    /// The format that this job finishes, if it does.
    #[cfg(feature = "gui")]
    pub fn format(&self) -> Option<&FormatJob> {
        if let Writer::Format(format) = &self.writer { Some(format) } else { None }
    }

    /// The interrupted format has been taken back, so its record has nothing left to undo.
    fn forget_own_job(&self, job: &LastJob, history: &History<'_>, device: &mut dyn Device) -> Result<(), Cause> {
        let untouched =
            job.saved.record.header.untouched.iter().flatten().filter(|at| !at.is_empty()).cloned().collect();
        history.pass_writes_on(job, &usage::without(&job.saved.ranges, &untouched), device)?;
        Ok(job.saved.record.delete()?)
    }
}

/// The same format that was interrupted, down to its serial number, but from the saved image.
fn planned_format(kept: &Kept, target: &Target, store: &Store, monitor: &mut Monitor<'_>) -> Result<FormatJob, Cause> {
    let note = kept.note()?;
    let request = note.request().ok_or_else(|| KeepError::DamagedNote(kept.image.clone()))?;
    let source = sources::gather(std::slice::from_ref(&kept.image), &note.files.made_for(&request), None, monitor)?;
    let mut options = FormatOptions { source: Some(source.into()), ..FormatOptions::default() };
    let mut stamp = current_stamp()?;
    if let Some(job) = &note.job {
        options.erase = job.erase;
        options.check = job.check;
        let time = Timestamp::from_millisecond(job.time_ms).unwrap_or(stamp.time);
        let zone = if job.is_reproducible { jiff::tz::TimeZone::UTC } else { jiff::tz::TimeZone::system() };
        stamp = Stamp { time, zone, seed: job.seed, is_reproducible: job.is_reproducible };
    }
    let order = Order { request, options, number_from: None, stamp, carries_label: false };
    order.job(target.clone(), Seat { index: 0, is_alone: true, store: Some(store.clone()) })
}

fn examine(
    kept: &Kept,
    target: &Target,
    history: &History<'_>,
    known_files: &[u32],
    device: &mut dyn Device,
) -> Finding {
    if kept.area_on(device) != Some(target.area()) {
        return Finding { sameness: Sameness::Other, is_blank: false, newer_files: None };
    }
    let (state, sameness) = history.compare_with_saved_image(kept, device);
    let newer_files = match &state {
        CardState::OldVolume(volume) | CardState::NewVolume(volume) => newer_files([&**volume], known_files),
        CardState::Blank { .. } | CardState::Unrelated => None,
    };
    Finding { sameness, is_blank: matches!(state, CardState::Blank { .. }), newer_files }
}

fn check_assured(finding: &Finding, assurance: Assurance, kept: &Kept, target: &Target) -> Result<(), KeepError> {
    if assurance == Assurance::Forced {
        return Ok(());
    }
    if let Some(newer) = &finding.newer_files {
        return Err(KeepError::NewerFiles(newer.to_string()));
    }
    match finding.sameness {
        Sameness::Other => Err(KeepError::OtherCard { target: target.path().to_owned(), image: kept.image.clone() }),
        Sameness::Possible if assurance == Assurance::Unattended => {
            Err(KeepError::UnprovenCard(target.path().to_owned()))
        }
        _ => Ok(()),
    }
}

/// The interrupted format's own undo record, if it is this card's last.
fn own_job(kept: &Kept, history: &History<'_>, device: &mut dyn Device) -> Option<LastJob> {
    let jobs = history.last_jobs(None, device).ok()?;
    jobs.into_iter().find(|job| kept.is_job_of(&job.saved.record))
}

/// A finished format is one job with its beginning, and so goes on with the record that was made then.
fn finishing_terms(format: &FormatJob, finding: &Finding, own_job: Option<LastJob>, store: &Store) -> UndoTerms {
    if let Some(job) = own_job
        && finding.sameness == Sameness::Proven
        && finding.newer_files.is_none()
        && !format.options.erase
        && usage::without(&format.plan.overwritten(), &job.saved.ranges).is_empty()
    {
        return UndoTerms::continuing(Some(store), job.saved.record);
    }
    resumed_terms(format.undo.clone(), finding, store)
}

/// An undo back to the blank card would lose every file, since the saved image is gone by then.
fn resumed_terms(mut usual: UndoTerms, finding: &Finding, store: &Store) -> UndoTerms {
    if finding.is_blank && finding.sameness == Sameness::Proven && usual.no_record() != Some(NoRecord::Erasing) {
        return UndoTerms::without_record(Some(store), NoRecord::Resuming);
    }
    usual.holds_only_copy = finding.is_blank || finding.sameness == Sameness::Other;
    usual
}

impl Job for ResumeJob {
    type Output = Report;

    fn target(&self) -> &Target {
        &self.target
    }

    fn purpose(&self) -> Purpose {
        Purpose::Resume
    }

    fn store(&self) -> Option<&Store> {
        Some(&self.store)
    }

    fn question(&self) -> Question {
        let mut question = match &self.writer {
            Writer::Format(format) => format.question(),
            Writer::Restore(restore) => restore.question(),
        };
        if let Some(Change::Files { paths, .. }) = &self.finding.newer_files {
            question.add_losses(tr!("confirm-undo-newer"), paths.clone());
        }
        if self.finding.sameness != Sameness::Proven {
            question.warnings.push(tr!("confirm-card-unproven").to_owned());
        }
        if self.kept.job_note().is_none() {
            question.warnings.push(tr!("kept-unchecked", image = printable_path(&self.kept.image)));
        }
        question
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        let _running = self.kept.lock()?;
        let history = History::of(&self.target, &self.store);
        if examine(&self.kept, &self.target, &history, &self.known_files, session.device()) != self.finding {
            return Err(Cause::ChangedSinceQuestion.into());
        }
        let written = match &self.writer {
            Writer::Format(format) => format.work(session, monitor),
            Writer::Restore(restore) => {
                let is_taken_back = restore.undo.no_record() == Some(NoRecord::Resuming);
                let own_job = if is_taken_back { own_job(&self.kept, &history, session.device()) } else { None };
                restore.work(session, monitor).map(|mut restored| {
                    if let Some(Err(error)) = own_job.map(|job| self.forget_own_job(&job, &history, session.device())) {
                        restored.report.warnings.push(error.to_string());
                    }
                    restored.report
                })
            }
        };
        let mut report = written.map_err(|failure| self.kept.name_in(failure))?;
        if self.kept.job_note().is_none() {
            report.warnings.push(tr!("kept-unchecked", image = printable_path(&self.kept.image)));
        }
        Ok(self.kept.delete_after(report))
    }
}
