//! Keeps the lists of drives, images and undo records true, and the selection among them.

use super::app::{State, Tab};
use super::dialog::Dialog;
use super::done::Done;
use super::new_image::NewImage;
use super::targets::{ImageState, Pick, Slot};
use crate::device::{AccessError, Drive};
use crate::job::kept::Kept;
use crate::job::{self, Target};
use crate::layout::Request;
use crate::ondisk::container::Container;
use crate::source::Survey;
use crate::units::printable_path;
use crate::words::tr;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

impl State {
    pub fn watch_drives(&mut self) {
        let ((sender, receiver), wake) = (std::sync::mpsc::channel(), Arc::clone(&self.wake));
        self.drive_news = Some(receiver);
        let report = move |drives: &[Drive], is_watched: bool| {
            let sent = sender.send((drives.to_vec(), is_watched));
            wake();
            if sent.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        std::thread::spawn(move || {
            job::watch_drives(|drives| report(drives, true)).map_err(|_| report(&job::list_drives(), false))
        });
    }

    pub fn set_drives(&mut self, drives: Vec<Drive>) {
        self.targets.drives = drives;
        let asked_about = self.dialog.iter().flat_map(Dialog::targets_in_question).filter_map(Target::drive);
        if let Some(drive) = { asked_about }.find(|drive| self.targets.current(drive).is_none()) {
            self.notice = Some(tr!("notice-unplugged", name = drive.title()));
            self.dialog = None;
        }
        self.drop_what_is_gone();
    }

    /// A target that is gone keeps its row only while that has a job or a result to show.
    pub(super) fn drop_what_is_gone(&mut self) {
        let targets = &self.targets;
        self.pages.retain(|(slot, page)| {
            page.has_news() || !matches!(slot, Slot::Drive(drive) if targets.current(drive).is_none())
        });
        let has_news = |slot: &Slot| self.pages.iter().any(|(own, page)| own == slot && page.has_news());
        let staying = targets.selection.iter().filter(|slot| targets.target(slot).is_some() || has_news(slot));
        self.targets.selection = staying.cloned().collect();
    }

    /// The drives, then those that are gone but have news, then the images.
    pub fn rows(&self) -> Vec<Slot> {
        let listed = self.targets.drives.iter().filter(|drive| drive.is_listed(self.settings.show_all_drives));
        let mut rows: Vec<Slot> = listed.map(|drive| Slot::Drive(Box::new(drive.clone()))).collect();
        let unlisted = self
            .pages
            .iter()
            .filter(|(slot, page)| matches!(slot, Slot::Drive(_)) && page.has_news() && !rows.contains(slot));
        rows.extend(Vec::from_iter(unlisted.map(|(slot, _)| slot.clone())));
        rows.extend(self.targets.images.iter().map(|image| Slot::Image(image.path.clone())));
        rows
    }

    pub fn pick(&mut self, slot: Slot, pick: Pick) {
        let (shown_before, rows) = (self.targets.shown(), self.rows());
        if let (Slot::Image(path), Pick::Only, false) = (&slot, pick, self.page_of(&slot).has_news()) {
            let path = path.clone();
            // One that cannot be used says why.
            if self.targets.target(&slot).is_some() { self.look_at(path) } else { return self.open(vec![path]) }
        }
        self.targets.pick(slot, pick, &rows);
        self.drop_what_is_gone();
        self.carry_form_from(&shown_before);
    }

    pub fn select_all_drives(&mut self) {
        let shown_before = self.targets.shown();
        let is_usable = |slot: &Slot| matches!(self.targets.target(slot), Some(Target::Drive { drive, .. }) if drive.barrier.is_none() && drive.is_listed(false));
        (self.targets.selection, self.targets.partition) = (self.rows().into_iter().filter(is_usable).collect(), None);
        self.carry_form_from(&shown_before);
    }

    /// What was typed for one target is the start for several.
    fn carry_form_from(&mut self, before: &Slot) {
        if self.targets.shown() == Slot::Several && *before != Slot::Several {
            let (form, comparison) = (self.page_of(before).form.clone(), self.page_of(before).comparison.clone());
            (self.page().form, self.page().comparison) = (form, comparison);
            self.tab = Tab::Format;
        }
    }

    /// Reads the listed images and the undo records again: other programs change them too.
    pub fn look_again(&mut self) {
        for path in Vec::from_iter(self.targets.images.iter().map(|image| image.path.clone())) {
            self.look_at(path);
        }
        self.look_at_records();
    }

    pub(super) fn look_at_records(&mut self) {
        if let Some(folder) = self.kept_folder() {
            self.in_background(move || Done::Kept(Kept::all_in(&folder)));
        }
        if let Some(store) = self.store() {
            self.in_background(move || {
                let problem = store.prune().err().map(|error| error.to_string());
                Done::Records(store.records(), problem)
            });
        }
    }

    pub(super) fn look_at(&mut self, path: PathBuf) {
        if self.page_of(&Slot::Image(path.clone())).job.is_none() {
            self.in_background(move || Done::Image(path.clone(), Box::new(Target::at(&path))));
        }
    }

    pub(super) fn update_image(&mut self, path: &Path, found: Result<Target, AccessError>) {
        let state = match found {
            Ok(target @ Target::Image(_)) => ImageState::Found(Box::new(target)),
            Ok(_) | Err(AccessError::Missing(_)) => ImageState::Missing,
            Err(error) => ImageState::Unusable(error.to_string()),
        };
        if self.targets.images.iter().any(|image| image.path == path) {
            self.targets.set_image(path, state);
        }
        self.drop_what_is_gone();
    }

    pub fn forget_image(&mut self, path: &Path) {
        let slot = Slot::Image(path.to_owned());
        if self.page_of(&slot).job.is_none() {
            self.settings.recent_images.retain(|known| known != path);
            self.targets.images.retain(|image| image.path != path);
            self.pages.retain(|(own, _)| *own != slot);
            self.drop_what_is_gone();
        }
    }

    /// Files or folders that were dropped, typed or named on the command line.
    pub fn open(&mut self, paths: Vec<PathBuf>) {
        self.in_background(move || {
            Done::Opened(paths.into_iter().map(|path| (path.clone(), path.is_dir(), Target::at(&path))).collect())
        });
    }

    pub(super) fn take_opened(&mut self, path: PathBuf, is_folder: bool, target: Result<Target, AccessError>) {
        match target {
            // What is being confirmed stays in view until it is answered.
            _ if self.dialog.as_ref().is_some_and(Dialog::is_binding) => {}
            _ if is_folder => self.dialog = Some(Dialog::DroppedFolder(path)),
            Ok(Target::Image(image)) if image.bytes == 0 => {
                self.dialog = Some(Dialog::NewImage(NewImage::new(&image.path, None, self.page().form.read().0, None)))
            }
            Ok(target @ Target::Image(_)) => {
                let path = target.path().to_owned();
                self.settings.remember_image(&path);
                self.targets.set_image(&path, ImageState::Found(Box::new(target)));
                (self.dialog, self.targets.selection) = (None, vec![Slot::Image(path)]);
            }
            Ok(_) => self.tell(tr!("notice-drive").to_owned()),
            Err(AccessError::Missing(_)) => {
                self.tell(tr!("notice-missing", path = printable_path(&path)));
                self.update_image(&path, target);
            }
            Err(AccessError::Wrapped(_, Container::Archive(_))) if !self.selected_targets().is_empty() => {
                self.dialog = None;
                self.ask_to_restore(path)
            }
            Err(error) => self.tell(error.to_string()),
        }
    }

    /// With the choices of the page in view.
    pub fn offer_new_image(&mut self, folder: Option<PathBuf>, bytes: Option<u64>, holding: Option<Arc<Survey>>) {
        let request = self.page().form.read().0;
        self.offer_image(folder, bytes, holding, request);
    }

    /// Whatever was chosen for the last target, a floppy must be a floppy.
    pub fn offer_plain_image(&mut self, bytes: u64) {
        self.offer_image(None, Some(bytes), None, Request::default());
    }

    fn offer_image(
        &mut self,
        folder: Option<PathBuf>,
        bytes: Option<u64>,
        holding: Option<Arc<Survey>>,
        request: Request,
    ) {
        let beside_last = self.settings.recent_images.first().and_then(|path| path.parent()).map(Path::to_owned);
        self.in_background(move || {
            let folder =
                folder.or(beside_last).filter(|folder| folder.is_dir()).or_else(std::env::home_dir).unwrap_or_default();
            let free = (1..10_000).map(|number| folder.join(format!("disk{number}.img"))).find(|path| !path.exists());
            Done::Ask(Dialog::NewImage(NewImage::new(
                &free.unwrap_or_else(|| folder.join("disk.img")),
                bytes,
                request,
                holding,
            )))
        });
    }
}
