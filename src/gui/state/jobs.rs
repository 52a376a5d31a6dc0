//! Starts and stops the jobs that show on a target's row.

use super::app::State;
use super::confirmation::Jobs;
use super::dialog::{Dialog, Offer};
use super::done::{Done, Finished};
use super::outcome::Outcome;
use super::page::Running;
use super::targets::Slot;
use crate::device::{self, AccessError, Drive, MediumKey};
use crate::job::batch::Batch;
use crate::job::check::{CheckJob, Depth};
use crate::job::recover::{CopyJob, DestinationError};
use crate::job::undo::UndoJob;
use crate::job::{Cause, JobId, Monitor, Target};
use crate::words::tr;
use std::path::PathBuf;
use std::time::Instant;

/// An image is read again, so that a question names what it holds now.
pub(super) fn refreshed(target: Target) -> Result<Target, AccessError> {
    if target.drive().is_some() { Ok(target) } else { Target::at(target.path()) }
}

impl State {
    /// `None` if the target has a job already, or one copies from it.
    pub(in crate::gui) fn start(
        &mut self,
        target: &Target,
        title: String,
        work: impl FnOnce(&mut Monitor<'_>) -> Finished + Send + 'static,
    ) -> Option<JobId> {
        let slot = Slot::of(target);
        let mut sources = self.pages.iter().flat_map(|(_, page)| &page.job).flat_map(|job| &job.sources);
        if sources.any(|source| target.keys().contains(source)) || self.page_of(&slot).job.is_some() {
            self.notice = Some(tr!("notice-busy", name = target.name()));
            return None;
        }
        let id = self.queue.add(target.keys(), |monitor| work(monitor).into());
        let page = self.page_of(&slot);
        page.job = Some(Running {
            id,
            title,
            target: target.clone(),
            started: Instant::now(),
            is_stopping: false,
            is_check: false,
            sources: Vec::new(),
        });
        page.outcome = None;
        Some(id)
    }

    /// Keeps other jobs off what the target's job copies from.
    pub(super) fn hold_sources(&mut self, target: &Target, media: Vec<MediumKey>) {
        if let Some(job) = &mut self.page_of(&Slot::of(target)).job {
            job.sources = media;
        }
    }

    /// Whether a job runs on any of these media. If so, the user is told.
    pub(super) fn say_if_busy(&mut self, media: &[MediumKey]) -> bool {
        for job in self.pages.iter().flat_map(|(_, page)| &page.job) {
            if job.target.keys().iter().any(|key| media.contains(key)) {
                self.notice = Some(tr!("notice-busy", name = job.target.name()));
                return true;
            }
        }
        false
    }

    pub fn cancel(&mut self, slot: &Slot) {
        if let Some(job) = &mut self.page_of(slot).job {
            job.is_stopping = true;
            let id = job.id;
            self.queue.cancel(id);
        }
    }

    pub fn dismiss(&mut self, slot: &Slot) {
        self.page_of(slot).outcome = None;
        // A new image that was never made.
        if let Slot::Image(path) = slot
            && !self.settings.recent_images.contains(path)
            && self.targets.target(slot).is_none()
        {
            self.forget_image(path);
        }
        self.drop_what_is_gone();
    }

    pub fn is_busy(&self) -> bool {
        self.pages.iter().any(|(_, page)| page.job.is_some())
    }

    pub fn stop_and_close(&mut self) {
        (self.dialog, self.armed, self.is_closing) = (None, None, true);
        Vec::from_iter(self.pages.iter().map(|(slot, _)| slot.clone())).iter().for_each(|slot| self.cancel(slot));
    }

    pub fn ask_to_undo(&mut self) {
        let Some((store, target)) = self.store().zip(self.targets.selected()) else { return };
        self.close_contents_of(&target);
        self.start(&target.clone(), tr!("job-looking", name = target.name()), move |_| {
            let job = refreshed(target.clone()).map_err(Cause::from).and_then(|target| UndoJob::new(target, &store));
            match job.and_then(Dialog::about_undo) {
                Ok(question) => Finished { question: Some(question), ..Finished::default() },
                Err(cause) => {
                    Finished { outcome: Some(Outcome::of_undo(&target, Err(cause.into()))), ..Finished::default() }
                }
            }
        });
    }

    /// The user has picked one of several records.
    pub fn ask_to_undo_chosen(&mut self, job: UndoJob) {
        self.dialog = None;
        self.in_background(move || Dialog::about(job, Jobs::Undo, None).map_or_else(Done::problem, Done::Ask));
    }

    pub fn ask_to_check(&mut self, depth: Depth) {
        let Some(target) = self.targets.selected() else { return };
        let store = self.store();
        if depth == Depth::Read {
            return match CheckJob::new(target, depth, store) {
                Ok(job) => self.run(Jobs::Check(Batch::of(job))),
                Err(cause) => self.tell(cause.to_string()),
            };
        }
        let open = self.open_source();
        self.in_background(move || {
            let job = refreshed(target).map_err(Cause::from).and_then(|target| CheckJob::new(target, depth, store));
            job.and_then(|job| Dialog::about(job, Jobs::Check, open.as_deref())).map_or_else(Done::problem, Done::Ask)
        });
    }

    pub fn copy_out(&mut self, Offer { source, volume, wanted }: Offer, folder: PathBuf) {
        self.in_background(move || {
            CopyJob::new(source, volume, wanted, &folder)
                .map_or_else(Done::problem, |job| Done::CopyReady(Box::new(job)))
        });
    }

    pub(super) fn start_copy(&mut self, job: CopyJob) {
        let target = job.source.target.clone();
        self.start(&target, tr!("copy-working", name = target.name()), move |monitor| {
            let copied = job.source.hold().map_err(DestinationError::from).and_then(|_hold| job.run(monitor));
            let outcome = match copied {
                Ok(report) => Outcome::of_copy(&report, &job.volume.files),
                Err(error) => Outcome::of_error(tr!("copy-incomplete"), error),
            };
            Finished { outcome: Some(outcome), ..Finished::default() }
        });
    }

    pub fn eject(&mut self, drive: Drive) {
        let target = Target::Drive { drive: drive.clone(), partition: None };
        self.close_contents_of(&target);
        self.dismiss(&Slot::of(&target));
        let eject = move || {
            device::eject(&drive)
                .map_or_else(Done::problem, |()| Done::Tell(Some(tr!("notice-ejected", name = drive.title()))))
        };
        self.queue.add(target.keys(), move |_| eject());
    }

    pub fn delete_record(&mut self, path: PathBuf) {
        let Some(store) = self.store() else { return };
        self.in_background(move || {
            let problem = store.delete(&path).err().map(|error| error.to_string());
            Done::Records(store.records(), problem)
        });
    }
}
