//! Starts the jobs that the user has agreed to, whatever their kind.

use super::app::State;
use super::check::{CheckRun, Surface};
use super::confirmation::Jobs;
use super::dialog::Dialog;
use super::done::Finished;
use super::outcome::Outcome;
use super::targets::{ImageState, Slot};
use crate::device::MediumKey;
use crate::job::batch::Batch;
use crate::job::check::{CheckJob, Depth, Findings};
use crate::job::undo::{UndoError, UndoJob};
use crate::job::{Cause, Failure, FormatJob, Job, JobId, JobResult, Monitor, Target};
use crate::words::tr;
use std::sync::Arc;

impl State {
    /// The user has said yes to the open question.
    pub fn confirm(&mut self) {
        if let Some(Dialog::Confirm(confirmation)) = self.dialog.take() {
            self.run(confirmation.jobs);
        }
    }

    pub(super) fn run(&mut self, jobs: Jobs) {
        self.dialog = None;
        match jobs {
            Jobs::Format(batch) => self.format(batch),
            Jobs::Check(batch) => self.check(batch),
            Jobs::Undo(batch) => self.undo(batch),
            Jobs::Restore(batch) => {
                let title = |target: &Target| tr!("job-restoring", name = target.name());
                self.start_batch(batch, title, |ended| Finished::of(ended, Outcome::of_restore));
            }
            Jobs::Resume(batch) => {
                for job in batch.jobs() {
                    self.select_resumed(job.target());
                }
                let title = |target: &Target| tr!("job-restoring", name = target.name());
                self.start_batch(batch, title, |ended| Finished::of(ended, Outcome::of_resume));
            }
            Jobs::Repair(batch) => {
                let title = |target: &Target| tr!("job-repairing", name = target.name());
                self.start_batch(batch, title, |ended| Finished::of(ended, Outcome::of_repair));
            }
            Jobs::Save(batch) => {
                let title = |target: &Target| tr!("job-saving", name = target.name());
                self.start_batch(batch, title, |ended| Finished {
                    has_written: false,
                    ..Finished::of(ended, Outcome::of_save)
                });
            }
        }
    }

    /// Gives each job its target's row. If any of their media is busy, none starts.
    fn start_batch<J: Job>(
        &mut self,
        batch: Batch<J>,
        title: fn(&Target) -> String,
        finish: impl Fn(JobResult<J>) -> Finished + Clone + Send + 'static,
    ) -> Vec<JobId> {
        let media: Vec<MediumKey> = batch.jobs().flat_map(Job::other_media).collect();
        if self.say_if_busy(&media) {
            return Vec::new();
        }
        let mut started = Vec::new();
        for task in batch.into_tasks() {
            let target = task.job.target().clone();
            let other_media = task.job.other_media();
            if task.job.purpose().writes() {
                self.close_contents_of(&target);
            }
            let finish = finish.clone();
            if let Some(id) = self.start(&target, title(&target), move |monitor| finish(task.run(monitor))) {
                self.hold_sources(&target, other_media);
                started.push(id);
            }
        }
        started
    }

    fn format(&mut self, batch: Batch<FormatJob>) {
        for job in batch.jobs().filter(|job| job.target.is_new_image()) {
            self.list_new_image(job);
        }
        let is_several = batch.jobs().count() > 1;
        let title = |target: &Target| match target.exists() {
            true => tr!("job-formatting", name = target.name()),
            false => tr!("job-making", name = target.name()),
        };
        let started = self.start_batch(batch, title, |ended| Finished::of(ended, Outcome::of_format));
        if is_several {
            self.batch = started.into_iter().map(|id| (id, None)).collect();
        }
    }

    /// A new image gets its row at once, with the choices that it is made with.
    fn list_new_image(&mut self, job: &FormatJob) {
        let slot = Slot::of(&job.target);
        let mut form = self.page().form.clone();
        form.show(&job.layout.request);
        self.targets.set_image(job.target.path(), ImageState::Looking);
        self.page_of(&slot).form = form;
        self.targets.selection = vec![slot];
    }

    fn undo(&mut self, batch: Batch<UndoJob>) {
        let Some(job) = batch.jobs().next().cloned() else { return };
        let finish = move |ended: JobResult<UndoJob>| {
            // More has changed than was shown, so the question is put again.
            if let Err(Failure { cause: Cause::Undo(UndoError::Changed(_)), .. }) = ended.result
                && let Ok(question) = Dialog::about_undo(job.clone())
            {
                return Finished { question: Some(question), ..Finished::default() };
            }
            Finished::of(ended, Outcome::of_undo)
        };
        self.start_batch(batch, |target| tr!("job-undoing", name = target.name()), finish);
    }

    fn check(&mut self, mut batch: Batch<CheckJob>) {
        let Some(job) = batch.only_job_mut() else { return };
        let surface = Surface::new(job.target.medium().bytes);
        job.watch = Some(Arc::new(surface.watcher()));
        let target = job.target.clone();
        let depth = job.depth;
        let Some(task) = batch.into_tasks().pop() else { return };
        self.follow_check(&target, depth, surface, move |monitor| {
            task.run(monitor).result.map(|success| success.output)
        });
    }

    /// Runs a check whose progress shows on `surface`.
    pub(in crate::gui) fn follow_check(
        &mut self,
        target: &Target,
        depth: Depth,
        surface: Surface,
        check: impl FnOnce(&mut Monitor<'_>) -> Result<Findings, Failure> + Send + 'static,
    ) {
        if depth != Depth::Read {
            self.close_contents_of(target);
        }
        let checked = target.clone();
        let work = move |monitor: &mut Monitor<'_>| {
            let result = check(monitor);
            Finished {
                outcome: Some(Outcome::of_check(&checked, &result)),
                findings: Some(result),
                has_written: depth != Depth::Read,
                ..Finished::default()
            }
        };
        if self.start(target, tr!("job-checking", name = target.name()), work).is_some() {
            let page = self.page_of(&Slot::of(target));
            page.check = Some(CheckRun { depth, surface, result: None });
            if let Some(job) = &mut page.job {
                job.is_check = true;
            }
        }
    }
}
