//! Takes in what the jobs hand back.

use super::app::State;
use super::confirmation::Jobs;
use super::contents::Stage;
use super::dialog::{Dialog, FolderUse};
use super::done::{Done, Finished};
use super::files::Comparison;
use super::outcome::Outcome;
use super::targets::Slot;
use crate::job::results::Row;
use crate::job::{self, Abort, Ended, Failure, JobId, Target};
use crate::units::printable_path;
use crate::words::tr;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// After this long the user has turned to something else.
const LONG_JOB: Duration = Duration::from_secs(10);

impl State {
    pub fn poll(&mut self, now: Instant) {
        while let Some((drives, is_watched)) = self.drive_news.as_ref().and_then(|news| news.try_recv().ok()) {
            self.set_drives(drives);
            if !is_watched {
                self.notice = Some(tr!("notice-no-watch").to_owned());
            }
        }
        while let Some(ended) = self.queue.next_ended(Duration::ZERO) {
            self.take(ended);
        }
        self.scans.iter().filter(|id| !self.is_scanning(**id)).for_each(|id| self.queue.cancel(*id));
        if let Some(Dialog::Bytes(viewer)) = &mut self.dialog
            && viewer.bytes.is_none()
            && viewer.reading.is_none()
        {
            let read = viewer.reader();
            viewer.reading = Some(self.queue.add(Vec::new(), |_| Done::Sector(read())));
        }
        self.tend_station(now);
    }

    fn is_scanning(&self, id: JobId) -> bool {
        matches!(self.dialog, Some(Dialog::Scanning(shown, _)) if shown == id)
    }

    fn take(&mut self, Ended { id, result }: Ended<Done>) {
        if self.scans.extract_if(.., |scan| *scan == id).count() > 0 {
            if !self.is_scanning(id) {
                return;
            }
            if let Some(Dialog::Scanning(_, asking)) = self.dialog.take() {
                self.dialog = asking.map(|dialog| *dialog);
            }
        }
        let slot = self
            .pages
            .iter()
            .find(|(_, page)| page.job.as_ref().is_some_and(|job| job.id == id))
            .map(|(slot, _)| slot.clone());
        match (slot, result) {
            (Some(slot), Ok(Done::Finished(finished))) => self.finish(&slot, Ok(*finished)),
            (Some(slot), Err(abort)) => self.finish(&slot, Err(abort)),
            (_, Ok(done)) => self.take_done(id, done),
            (None, Err(abort)) => {
                if matches!(self.contents.stage, Stage::Reading(own) if own == id) {
                    self.contents.stage = Stage::Unread;
                }
                if abort != Abort::NeverStarted {
                    self.tell(abort.to_string());
                }
            }
        }
    }

    fn take_done(&mut self, id: JobId, done: Done) {
        match done {
            Done::Tell(text) => text.into_iter().for_each(|text| self.tell(text)),
            Done::Ask(dialog) => {
                self.ask(dialog);
                // A drive may have gone while the question was prepared.
                self.set_drives(self.targets.drives.clone());
            }
            Done::Drives(drives) => self.set_drives(drives),
            Done::Image(path, found) => self.update_image(&path, *found),
            Done::Opened(found) => {
                found.into_iter().for_each(|(path, is_folder, target)| self.take_opened(path, is_folder, target))
            }
            Done::Records(records, problem) => {
                // Told once for each record; the Check tab goes on offering the undo.
                let is_new = |path| !self.is_busy() && self.records.iter().all(|(known, _)| known != path);
                let reminder = records
                    .iter()
                    .filter(|(path, _)| is_new(path))
                    .find_map(|(_, record)| record.as_ref().ok()?.reminder());
                self.notice = reminder.or(self.notice.take());
                self.records = records;
                problem.into_iter().for_each(|problem| self.tell(problem));
            }
            Done::Kept(kept) => self.kept = kept,
            Done::SaveReady(job) => self.take_save(*job),
            Done::Chosen(path) => self
                .dialog
                .as_mut()
                .and_then(Dialog::path_field)
                .into_iter()
                .for_each(|(field, _)| field.take_chosen(path.clone())),
            Done::Surveyed(survey, purpose) => {
                self.dialog = None;
                self.page().comparison = Comparison::on_folder(Arc::clone(&survey), purpose == FolderUse::Copy);
                if purpose == FolderUse::NewImage {
                    self.offer_new_image(survey.path.parent().map(Into::into), None, Some(survey));
                }
            }
            Done::Make(batch) => self.run(Jobs::Format(batch)),
            Done::CopyReady(job) => {
                if self.dialog.take_if(|dialog| matches!(dialog, Dialog::CopyOut(..))).is_some() {
                    self.start_copy(*job)
                }
            }
            Done::TableSaved(path) => {
                self.dialog.take_if(|dialog| matches!(dialog, Dialog::SaveTable(..)));
                self.notice = Some(tr!("many-saved", path = printable_path(&path)));
            }
            Done::Volume(source, volume) if matches!(self.contents.stage, Stage::Reading(own) if own == id) => {
                (self.contents.source, self.contents.stage) = (source, volume.map_or_else(Stage::Failed, Stage::Read));
            }
            Done::Sector(bytes) => {
                if let Some(Dialog::Bytes(viewer)) = &mut self.dialog
                    && viewer.reading == Some(id)
                {
                    viewer.bytes = Some(bytes)
                }
            }
            Done::Volume(..) | Done::Finished(_) => {}
        }
    }

    fn finish(&mut self, slot: &Slot, result: Result<Finished, Abort>) {
        let Some(job) = self.page_of(slot).job.take() else { return };
        let finished = result.unwrap_or_else(|abort| {
            let failure = Failure::of_abort(abort);
            let outcome = Some(Outcome::of_failure(&job.target, tr!("outcome-stopped"), &failure, &job.title));
            Finished {
                outcome,
                row: Some(Row::new(&job.target).failed(&failure)),
                findings: job.is_check.then_some(Err(failure)),
                has_written: true,
                ..Finished::default()
            }
        });
        self.wants_attention |= job.started.elapsed() > LONG_JOB;
        let is_routine = self.count_for_station(job.id, finished.row.as_ref());
        self.batch.iter_mut().filter(|(id, _)| *id == job.id).for_each(|(_, row)| row.clone_from(&finished.row));
        let page = self.page_of(slot);
        page.outcome = finished.outcome.filter(|_| !is_routine).map(Arc::new);
        page.lost = finished.lost.or(page.lost.take());
        if let Some((run, result)) = page.check.as_mut().zip(finished.findings) {
            run.result = Some(result);
        }
        if let (Target::NewImage { path, .. }, Some(true)) = (&job.target, finished.row.map(|row| row.is_done)) {
            self.settings.remember_image(path);
        }
        if finished.has_written {
            self.close_contents_of(&job.target);
            self.look_at_records();
            match slot {
                Slot::Image(path) => self.look_at(path.clone()),
                // Not every system reports a new label.
                _ if self.drive_news.is_some() => _ = self.in_background(|| Done::Drives(job::list_drives())),
                _ => {}
            }
        }
        finished.question.into_iter().for_each(|question| self.ask(question));
        if matches!(self.dialog, Some(Dialog::Closing)) && !self.is_busy() && self.armed.is_none() {
            self.dialog = None;
        }
        self.drop_what_is_gone();
    }
}
