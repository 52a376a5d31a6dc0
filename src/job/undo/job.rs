//! The undo job: finds the card's last job, says what taking it back will cost, and puts the old bytes back.

use super::change::{Change, Damage};
use super::damage;
use super::error::UndoError;
use super::header::JobKind;
use super::journal::InterruptedTest;
use super::record::Record;
use super::running::RunningRecord;
use super::saved_bytes::SavedBytes;
use super::since::Shows;
use super::store::Store;
use super::terms::UndoTerms;
use crate::device::Device;
use crate::job::history::{History, LastJob, Purpose, Sameness};
use crate::job::plan_check::Expected;
use crate::job::question::{Action, Question};
use crate::job::session::Session;
use crate::job::write::Write;
use crate::job::{Cause, Failure, Job, Monitor, Report, Target, TargetState};
use crate::units::binary_size;
use crate::words::tr;
use std::path::{Path, PathBuf};

#[derive(Debug, Clone)]
pub struct UndoJob {
    pub target: Target,
    store: Store,
    /// The record that the user has named.
    chosen: Option<PathBuf>,
    /// What the user was shown. The job goes on if nothing else has changed.
    shown: Option<UndoCandidate>,
    /// The medium's newest record at that time. A newer one means that another job has come in between.
    newest_when_shown: Option<PathBuf>,
    /// Go on whatever has changed since the job.
    pub force: bool,
}

/// A job that may be the card's last, and what undoing it would come to.
#[derive(Debug, Clone)]
pub struct UndoCandidate {
    pub record: Record,
    pub changes: Vec<Change>,
    /// The jobs that further undos would take back, in that order.
    pub earlier: Vec<Record>,
    is_proven: bool,
    has_nothing_to_do: bool,
}

impl UndoCandidate {
    pub fn damage(&self) -> Damage {
        Change::damage_in(&self.changes)
    }

    fn of_test(test: &InterruptedTest, earlier: Vec<Record>) -> Self {
        let record = test.record.clone();
        Self { record, changes: test.changes(), earlier, is_proven: test.is_proven, has_nothing_to_do: false }
    }

    fn of_job(job: &LastJob, device: &mut dyn Device) -> Self {
        let record = job.saved.record.clone();
        let mut changes = job.fit.changes.clone();
        let damage = damage::assess(&record.header, &mut job.saved.old_view(device), &job.fit.overwritten);
        if !damage.is_empty() {
            changes.push(Change::Damaged(damage));
        }
        Self {
            record,
            changes,
            earlier: job.earlier.iter().map(|earlier| earlier.record.clone()).collect(),
            is_proven: job.sameness == Sameness::Proven,
            has_nothing_to_do: job.fit.shows == Shows::OldContents,
        }
    }
}

#[derive(Debug, Clone)]
pub struct Undone {
    pub report: Report,
    pub kind: JobKind,
    /// What the target holds again.
    pub held: String,
    /// The newer files that went with the job's volume.
    pub lost_files: Vec<String>,
    pub damage: Damage,
    /// Something was written that cannot be placed, so there may be more damage than is named.
    pub has_untraced_writes: bool,
}

impl AsMut<Report> for Undone {
    fn as_mut(&mut self) -> &mut Report {
        &mut self.report
    }
}

impl Undone {
    /// What was checked.
    pub fn proof(&self) -> String {
        let checked = tr!("undo-checked", size = binary_size(self.report.verified_bytes));
        if self.caveats().is_empty() { format!("{checked} {}", tr!("undo-no-trace")) } else { checked }
    }

    /// What did not come back, or may not have.
    pub fn caveats(&self) -> Vec<String> {
        let mut caveats = Vec::new();
        if !self.damage.is_empty() {
            caveats.push(tr!("undo-with-damage", damage = self.damage));
        }
        if self.has_untraced_writes {
            caveats.push(tr!("undo-untraced").to_owned());
        }
        caveats
    }
}

/// What is next to be undone on a card.
enum Next {
    QuickTest {
        test: Box<InterruptedTest>,
        earlier: Vec<Record>,
    },
    /// More than one if the card's bytes cannot tell their records apart.
    Jobs(Vec<LastJob>),
}

impl UndoJob {
    /// Refuses a target that has no record at all, without opening it.
    pub fn new(target: Target, store: &Store) -> Result<Self, Cause> {
        target.check_allowed()?;
        let history = History::of(&target, store);
        history.check_any_record()?;
        let newest_when_shown = history.newest_record().map(Path::to_owned);
        Ok(Self { target, store: store.clone(), chosen: None, shown: None, newest_when_shown, force: false })
    }

    /// The job for one record only.
    pub fn by(self, record: &Path) -> Self {
        Self { chosen: Some(record.to_owned()), ..self }
    }

    /// The job that goes on if nothing has changed but what `candidate` shows.
    pub fn agreed_to(self, candidate: UndoCandidate) -> Self {
        let job = self.by(&candidate.record.path);
        Self { shown: Some(candidate), ..job }
    }

    /// Whether the user is asked to accept a loss.
    #[cfg(feature = "gui")]
    pub fn is_risky(&self) -> bool {
        self.shown.as_ref().is_some_and(|shown| !shown.changes.is_empty())
    }

    /// Only reads. Gives one candidate, or several if the card's bytes cannot tell their records apart.
    pub fn look(&self) -> Result<Vec<UndoCandidate>, Cause> {
        self.look_on(Session::read_with_footer(&self.target)?.device())
    }

    pub(super) fn look_on(&self, device: &mut dyn Device) -> Result<Vec<UndoCandidate>, Cause> {
        Ok(match self.next(&History::of(&self.target, &self.store), device)? {
            Next::QuickTest { test, earlier } => vec![UndoCandidate::of_test(&test, earlier)],
            Next::Jobs(jobs) => jobs.iter().map(|job| UndoCandidate::of_job(job, device)).collect(),
        })
    }

    fn next(&self, history: &History<'_>, device: &mut dyn Device) -> Result<Next, Cause> {
        let chosen = self.chosen.as_deref();
        let test = history.interrupted_test(chosen, device)?;
        let jobs = history.last_jobs(chosen, device);
        let Some(test) = test else { return Ok(Next::Jobs(jobs?)) };
        let jobs = jobs.unwrap_or_default();
        if jobs.iter().any(|job| job.saved.record.path > test.record.path) {
            return Ok(Next::Jobs(jobs));
        }
        let earlier = if let [job] = &jobs[..] { job.records().cloned().collect() } else { Vec::new() };
        Ok(Next::QuickTest { test: Box::new(test), earlier })
    }

    fn check_accepted(&self, changes: &[Change]) -> Result<(), UndoError> {
        let accepted = self.shown.as_ref().map_or(&[][..], |shown| &shown.changes);
        if self.force || changes.iter().all(|change| accepted.contains(change)) {
            return Ok(());
        }
        Err(UndoError::Changed(changes.to_vec()))
    }

    fn finish_test(
        &self,
        test: &InterruptedTest,
        device: &mut dyn Device,
        monitor: &mut Monitor<'_>,
    ) -> Result<Undone, Failure> {
        let changes = test.changes();
        self.check_accepted(&changes)?;
        Ok(Undone {
            report: test.finish(device, monitor)?,
            kind: JobKind::QuickTest,
            // The card may have been formatted since, and this undo leaves newer data alone.
            held: if changes.is_empty() { test.record.held_text() } else { self.target.contents_text() },
            lost_files: Vec::new(),
            damage: Change::damage_in(&changes),
            has_untraced_writes: false,
        })
    }

    fn take_back(
        &self,
        history: &History<'_>,
        job: &LastJob,
        session: &mut Session<'_>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Undone, Failure> {
        let record = &job.saved.record;
        if !record.may_be_for(&self.target) {
            return Err(UndoError::NotThisPartition.into());
        }
        let candidate = UndoCandidate::of_job(job, session.device());
        self.check_accepted(&candidate.changes)?;
        history.note_writes_before_undo(job, session.device())?;
        let mut report = if candidate.has_nothing_to_do {
            let warnings = vec![tr!("undo-nothing-to-do").to_owned()];
            Report { verified_bytes: job.saved.plan.verify_bytes(), warnings, ..Report::default() }
        } else {
            put_back(&job.saved, session, monitor)?
        };
        if let Err(error) = record.delete() {
            report.warnings.push(error.to_string());
        }
        Ok(Undone {
            report,
            kind: record.header.kind(),
            held: record.held_text(),
            lost_files: Change::newer_files_in(&candidate.changes).to_vec(),
            damage: candidate.damage(),
            has_untraced_writes: candidate.changes.iter().any(Change::may_hide_damage),
        })
    }
}

pub(super) fn put_back(
    saved: &SavedBytes,
    session: &mut Session<'_>,
    monitor: &mut Monitor<'_>,
) -> Result<Report, Failure> {
    let header = &saved.record.header;
    let write = Write {
        plan: &saved.plan,
        source: Some(&|offset, out| saved.fetch(offset, out)),
        expected: Expected::OldBytes { medium_bytes: header.old_bytes },
        sector_bytes: header.sector_bytes,
        undo: &UndoTerms::none(),
    };
    let running = RunningRecord::resume(&saved.record)?;
    write.run(session, monitor).map_err(|failure| match failure.state {
        TargetState::Untouched => {
            running.withdraw();
            failure
        }
        TargetState::PartlyRepaired => Failure { state: TargetState::PartlyUndone, can_undo: true, ..failure },
        _ => Failure { can_undo: true, ..failure },
    })
}

impl Job for UndoJob {
    type Output = Undone;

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
        let kind = self.shown.as_ref().map_or(JobKind::Format, |shown| shown.record.header.kind());
        let mut question = Question::new(&self.target, Action::Undo(kind));
        let Some(shown) = &self.shown else { return question };
        let time = shown.record.made_text();
        question.result.push(match kind {
            JobKind::QuickTest => tr!("quick-undo-facts", time = time),
            _ => tr!("confirm-undo-facts", job = kind.title(), time = time, held = shown.record.held_text()),
        });
        let mut other_changes = Vec::new();
        for change in &shown.changes {
            match change {
                Change::Files { paths, count } => {
                    question.add_losses(tr!("confirm-undo-newer"), paths.clone());
                    if *count > paths.len() as u64 {
                        other_changes.push(change.to_string());
                    }
                }
                Change::Damaged(damage) if damage.bytes == 0 => {}
                _ => other_changes.push(change.to_string()),
            }
        }
        let heading = if kind == JobKind::QuickTest { tr!("quick-undo-changed") } else { tr!("confirm-undo-changed") };
        question.add_losses(heading, other_changes);
        question.add_losses(tr!("confirm-undo-damaged"), shown.damage().files);
        question.add_list(tr!("confirm-undo-earlier"), shown.earlier.iter().map(Record::summary).collect());
        if shown.has_nothing_to_do {
            question.notes.push(tr!("confirm-undo-nothing").to_owned());
        } else if shown.changes.is_empty() && kind != JobKind::QuickTest {
            question.notes.push(tr!("confirm-undo-note").to_owned());
        }
        if !shown.is_proven && self.target.drive().is_some() {
            question.warnings.push(tr!("confirm-card-unproven").to_owned());
        }
        question
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Undone, Failure> {
        let history = History::of(&self.target, &self.store);
        if self.shown.is_some() && history.newest_record() > self.newest_when_shown.as_deref() {
            return Err(Cause::ChangedSinceQuestion.into());
        }
        match self.next(&history, session.device())? {
            Next::QuickTest { test, .. } => self.finish_test(&test, session.device(), monitor),
            Next::Jobs(jobs) => match &jobs[..] {
                [job] => self.take_back(&history, job, session, monitor),
                _ => Err(UndoError::Several.into()),
            },
        }
    }
}
