//! The whole state, and the small things that it does.

use super::contents::Contents;
use super::dialog::{Browse, Dialog};
use super::done::{Done, Records};
use super::page::{Activity, Page};
use super::targets::{ImageState, Slot, Targets};
use crate::device::Drive;
use crate::job::kept::Kept;
use crate::job::results::Row;
use crate::job::station::Station;
use crate::job::undo::Store;
use crate::job::{JobId, Queue};
use crate::settings::{Folders, OwnPresets, PresetError, Settings};
use crate::units::{GB, decimal_size};
use crate::words::tr;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::Receiver;

pub struct Start {
    pub folders: Option<Folders>,
    pub settings: Settings,
    pub notice: Option<String>,
    pub images: Vec<PathBuf>,
    pub takes_drops: bool,
    /// The system's, the preferred one first.
    pub locales: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Format,
    Contents,
    Check,
    Backup,
}

/// An armed station.
pub struct Armed {
    pub station: Station,
    pub(super) jobs: Vec<JobId>,
    /// What it last left alone, and why.
    pub remark: Option<String>,
}

pub struct State {
    pub targets: Targets,
    pub tab: Tab,
    pub calculator_size: String,
    pub contents: Contents,
    pub dialog: Option<Dialog>,
    /// A message at the top of the page, until it is dismissed.
    pub notice: Option<String>,
    pub records: Records,
    /// Saved cards whose format was not finished.
    pub kept: Vec<Kept>,
    pub presets: OwnPresets,
    pub settings: Settings,
    pub takes_drops: bool,
    pub armed: Option<Armed>,
    /// The jobs of the last batch, in order, each with its result once it has one.
    pub(super) batch: Vec<(JobId, Option<Row>)>,
    /// The results of the last station, until they are saved or dismissed.
    pub station_rows: Vec<Row>,
    /// The window closes as soon as its jobs have stopped.
    pub is_closing: bool,
    /// A long job has ended.
    pub wants_attention: bool,
    pub(super) pages: Vec<(Slot, Page)>,
    pub(super) queue: Queue<Done>,
    pub(super) scans: Vec<JobId>,
    pub(super) drive_news: Option<Receiver<(Vec<Drive>, bool)>>,
    pub(super) wake: Arc<dyn Fn() + Send + Sync>,
    folders: Option<Folders>,
    saved_settings: Settings,
    locales: Vec<String>,
}

impl State {
    /// `wake` is called from other threads when there is something to [`Self::poll`].
    pub fn new(start: Start, wake: Arc<dyn Fn() + Send + Sync>) -> Self {
        let mut state = Self {
            targets: Targets::default(),
            tab: Tab::Format,
            calculator_size: decimal_size(32 * GB),
            contents: Contents::default(),
            dialog: None,
            notice: start.notice,
            records: Vec::new(),
            kept: Vec::new(),
            presets: OwnPresets::default(),
            saved_settings: start.settings.clone(),
            settings: start.settings,
            takes_drops: start.takes_drops,
            armed: None,
            batch: Vec::new(),
            station_rows: Vec::new(),
            is_closing: false,
            wants_attention: false,
            pages: Vec::new(),
            queue: Queue::new(Arc::clone(&wake)).giving_way(),
            scans: Vec::new(),
            drive_news: None,
            wake,
            folders: start.folders,
            locales: start.locales,
        };
        state.settings.language(&state.locales).speak();
        for path in state.settings.recent_images.iter().rev() {
            state.targets.set_image(path, ImageState::Looking);
        }
        state.change_presets(|folders| Ok(OwnPresets::load(folders)?));
        state.look_again();
        state.open(start.images);
        state
    }

    pub fn store(&self) -> Option<Store> {
        self.folders.as_ref().map(|folders| folders.undo_store(self.settings.keep_undo_records))
    }

    pub(super) fn kept_folder(&self) -> Option<PathBuf> {
        self.folders.as_ref().map(Folders::kept)
    }

    pub(super) fn page_of(&mut self, slot: &Slot) -> &mut Page {
        let index = self.pages.iter().position(|(own, _)| own == slot).unwrap_or_else(|| {
            self.pages.push((slot.clone(), Page::default()));
            self.pages.len() - 1
        });
        &mut self.pages[index].1
    }

    /// The page in view.
    pub fn page(&mut self) -> &mut Page {
        self.page_of(&self.targets.shown())
    }

    /// The page in view, beside the presets that it can take.
    pub fn page_and_presets(&mut self) -> (&mut Page, &OwnPresets) {
        let shown = self.targets.shown();
        self.page_of(&shown);
        let index = self.pages.iter().position(|(slot, _)| *slot == shown).unwrap_or(0);
        (&mut self.pages[index].1, &self.presets)
    }

    pub fn activity(&self, slot: &Slot) -> Activity {
        match self.pages.iter().find(|(own, _)| own == slot).map(|(_, page)| (&page.job, &page.outcome)) {
            Some((Some(job), _)) => Activity::Running {
                title: job.title.clone(),
                reading: self.queue.gauge(job.id).and_then(|gauge| gauge.read()),
                is_stopping: job.is_stopping,
                is_check: job.is_check,
            },
            Some((None, Some(outcome))) => Activity::Ended(Arc::clone(outcome)),
            _ => Activity::Idle,
        }
    }

    /// Shows a problem in the dialog that asked, or else on the page.
    pub(super) fn tell(&mut self, problem: String) {
        *self.dialog.as_mut().and_then(Dialog::problem).unwrap_or(&mut self.notice) = Some(problem);
    }

    /// Shows a dialog, unless a question about a write is open.
    pub fn ask(&mut self, dialog: Dialog) {
        if !self.dialog.as_ref().is_some_and(Dialog::is_binding) {
            self.dialog = Some(dialog);
        }
    }

    /// Work that holds no medium, and shows on no row.
    pub(super) fn in_background(&mut self, work: impl FnOnce() -> Done + Send + 'static) -> JobId {
        self.queue.add(Vec::new(), |_| work())
    }

    /// Asks the system's file chooser for the open dialog's path.
    pub fn browse(&mut self) {
        let Some((_, browse)) = self.dialog.as_mut().and_then(Dialog::path_field) else { return };
        self.in_background(move || {
            Done::Chosen(match browse {
                Browse::ExistingFile => rfd::FileDialog::new().pick_file(),
                Browse::Folder => rfd::FileDialog::new().pick_folder(),
                Browse::NewFile(name) => rfd::FileDialog::new().set_file_name(name).save_file(),
            })
        });
    }

    pub fn show_in_folder(&mut self, path: PathBuf) {
        let show = move || open::that_detached(path.parent().unwrap_or(&path)).err();
        self.in_background(move || Done::Tell(show().map(|error| tr!("notice-no-file-manager", error = error))));
    }

    pub fn save_preset(&mut self, name: &str) {
        let request = self.page().form.read().0;
        if self.change_presets(|folders| OwnPresets::save(folders, name, &request)) {
            self.dialog = None;
        }
    }

    pub fn delete_preset(&mut self, name: &str) {
        self.change_presets(|folders| OwnPresets::delete(folders, name));
    }

    /// Says whether it worked.
    fn change_presets(&mut self, change: impl FnOnce(&Folders) -> Result<OwnPresets, PresetError>) -> bool {
        let changed =
            self.folders.as_ref().map(change).transpose().map(|presets| self.presets = presets.unwrap_or_default());
        changed.map_err(|error| self.tell(error.to_string())).is_ok()
    }

    /// Says whether they had changed.
    pub fn save_settings(&mut self) -> bool {
        if self.settings == self.saved_settings {
            return false;
        }
        self.saved_settings = self.settings.clone();
        self.settings.language(&self.locales).speak();
        if let Some(Err(error)) = self.folders.as_ref().map(|folders| self.settings.save(folders)) {
            self.tell(error.to_string());
        }
        true
    }
}
