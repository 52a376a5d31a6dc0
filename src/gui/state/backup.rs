//! Saves a target as an image, restores images, and takes up a saved card whose format was not finished.

use super::app::State;
use super::confirmation::{Confirmation, Jobs};
use super::dialog::Dialog;
use super::done::Done;
use super::jobs::refreshed;
use super::path_field::PathField;
use super::targets::{ImageState, Slot};
use crate::job::batch::Batch;
use crate::job::kept::Kept;
use crate::job::resume::{Assurance, ResumeJob, Step};
use crate::job::saved::{RestoreJob, SaveJob};
use crate::job::{Cause, Target};
use crate::words::tr;
use std::path::PathBuf;

impl State {
    pub fn offer_to_save_image(&mut self) {
        let today =
            jiff::tz::TimeZone::system().to_datetime(jiff::Timestamp::now()).strftime("card-%Y-%m-%d.img").to_string();
        self.ask(Dialog::SaveImage(PathField::new(&std::env::home_dir().unwrap_or_default().join(today))));
    }

    pub fn ask_to_save(&mut self, file: PathBuf) {
        let (Some(source), every_sector) = (self.targets.selected(), self.page().saves_every_sector) else { return };
        let store = self.store();
        self.in_background(move || {
            let job = refreshed(source)
                .map_err(Cause::from)
                .and_then(|source| SaveJob::new(source, &file, every_sector, store));
            job.map_or_else(Done::problem, |job| Done::SaveReady(Box::new(job)))
        });
    }

    pub(super) fn take_save(&mut self, job: SaveJob) {
        if self.dialog.take_if(|dialog| matches!(dialog, Dialog::SaveImage(_))).is_none() {
            return;
        }
        if job.replaces {
            self.in_background(move || Dialog::about(job, Jobs::Save, None).map_or_else(Done::problem, Done::Ask));
        } else {
            self.run(Jobs::Save(Batch::of(job)));
        }
    }

    /// Onto all that is selected.
    pub fn ask_to_restore(&mut self, file: PathBuf) {
        let targets = self.selected_targets();
        let store = self.store();
        let open = self.open_source();
        self.scan(move |monitor| {
            let targets: Vec<Target> = match targets.into_iter().map(refreshed).collect() {
                Ok(targets) => targets,
                Err(error) => return Done::problem(error),
            };
            let count = targets.len();
            let batch = RestoreJob::batch(&file, targets, store.as_ref(), monitor);
            Done::asking(batch.and_then(|batch| Confirmation::prepare(batch, Jobs::Restore, open.as_deref())), count)
        });
    }

    /// On the card that was saved; or else on what is selected, which must then prove to be that card.
    pub fn ask_to_resume(&mut self, kept: Kept, step: Step) {
        let Some(store) = self.store() else { return };
        let drives = self.targets.drives.clone();
        let selected = self.targets.selected();
        self.scan(move |monitor| {
            if let Err(damaged) = kept.note() {
                return Done::problem(damaged);
            }
            let Some(target) = kept.find_target(&drives).or(selected.and_then(|target| refreshed(target).ok())) else {
                return Done::problem(tr!("kept-not-found"));
            };
            let job = ResumeJob::new(kept, step, target, Assurance::Named, &store, monitor);
            job.and_then(|job| Dialog::about(job, Jobs::Resume, None)).map_or_else(Done::problem, Done::Ask)
        });
    }

    /// Brings the card of a resumed format into view, so that its progress shows.
    pub(super) fn select_resumed(&mut self, target: &Target) {
        if let Target::Image(image) = target {
            let mut whole = image.clone();
            whole.partition = None;
            self.targets.set_image(target.path(), ImageState::Found(Box::new(Target::Image(whole))));
        }
        self.targets.selection = vec![Slot::of(target)];
    }

    pub fn discard(&mut self, kept: Kept) {
        self.dialog = None;
        let Some(folder) = self.kept_folder() else { return };
        self.in_background(move || kept.discard().map_or_else(Done::problem, |()| Done::Kept(Kept::all_in(&folder))));
    }
}
