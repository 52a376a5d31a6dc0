//! The notes on a layout, and the Format button under them.

use super::subject::{Event, Subject};
use crate::device::Drive;
use crate::gui::state::{Activity, Comparison, FolderUse, Form, phrases};
use crate::gui::theme;
use crate::gui::widgets::{self, refusal::offer_exfat};
use crate::job::Target;
use crate::job::undo::JobKind;
use crate::layout::{Choice, Layout};
use crate::ondisk::FileSystem;
use crate::words::{plural, tr};
use eframe::egui::Ui;

pub struct Footer<'a> {
    pub subject: &'a Subject<'a>,
    pub layout: Option<&'a Layout>,
    pub form: &'a mut Form,
    pub comparison: &'a mut Comparison,
    pub events: &'a mut Vec<Event>,
}

impl Footer<'_> {
    pub fn ui(mut self, ui: &mut Ui) {
        widgets::footer(ui, |ui| {
            if !self.subject.members.is_empty() {
                return self.for_several(ui);
            }
            let barred = self.subject.target.and_then(|target| target.check_allowed().err());
            match &barred {
                Some(error) => widgets::error(ui, &error.to_string()),
                None => self.notes(ui),
            }
            self.sifting(ui);
            self.layout = self.layout.filter(|_| barred.is_none());
            let (headline, detail) = self.promise(barred.is_some());
            widgets::promise_row(ui, headline, detail, |ui| self.buttons(ui));
        });
    }

    fn notes(&mut self, ui: &mut Ui) {
        let target = self.subject.target;
        target.and_then(Target::caution).into_iter().for_each(|caution| widgets::warning(ui, caution));
        if target.and_then(Target::drive).is_some_and(Drive::is_shrunk_by_iso) {
            widgets::note(ui, tr!("drive-shrunk"));
        }
        let Some(layout) = self.layout else { return };
        layout.notes().iter().for_each(|note| widgets::note(ui, &note.to_string()));
        let needs_exfat = self.comparison.folder_in_use().is_some_and(|survey| layout.needs_exfat(&survey.mix));
        if needs_exfat && layout.request.allows(FileSystem::ExFat) && offer_exfat(ui) {
            self.form.set(Choice::Fs, "exfat");
        }
        if let Some(survey) = self.comparison.folder_to_copy() {
            widgets::note(ui, &tr!("footer-will-hold", files = phrases::folder_phrase(&survey.path, &survey.mix)));
            layout.explained_misfits(&survey.mix).iter().for_each(|misfit| widgets::error(ui, &misfit.to_string()));
        }
    }

    fn can_keep(&self) -> bool {
        let mut targets =
            self.subject.target.into_iter().chain(self.subject.members.iter().map(|member| &member.target));
        self.comparison.folder_to_copy().is_none() && targets.any(Target::holds_our_volume)
    }

    fn is_keeping(&self) -> bool {
        self.form.keeps_files && self.can_keep()
    }

    /// Only while there are files to sift.
    fn sifting(&mut self, ui: &mut Ui) {
        if self.is_keeping() || self.comparison.folder_to_copy().is_some() {
            let sifting = &mut self.form.sifting;
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing.x = 20.0;
                let tidy =
                    widgets::checkbox(ui, &mut sifting.tidy, tr!("footer-tidy")).on_hover_text(tr!("footer-tidy-help"));
                let mend = widgets::checkbox(ui, &mut sifting.fix_names, tr!("footer-fix-names"))
                    .on_hover_text(tr!("footer-fix-names-help"));
                self.events.extend((tidy.changed() || mend.changed()).then_some(Event::Sift));
            });
        }
    }

    fn promise(&self, is_barred: bool) -> (String, &'static str) {
        let keeps_record = !self.form.erase && self.subject.keeps_records;
        match self.subject.target.map(phrases::short_name) {
            None => (tr!("footer-nothing").to_owned(), tr!("footer-nothing-detail")),
            Some(name) if is_barred => (tr!("footer-barred", name = name), tr!("footer-barred-detail")),
            Some(name) if self.is_keeping() => (tr!("footer-will-keep", name = name), tr!("footer-will-keep-detail")),
            Some(name) => {
                let detail = if keeps_record { tr!("footer-can-undo") } else { tr!("footer-no-undo") };
                (tr!("will-be-erased", name = name), detail)
            }
        }
    }

    fn buttons(&mut self, ui: &mut Ui) {
        let has_target = self.subject.target.is_some();
        let is_asked = self.format_button(
            ui,
            if has_target { tr!("footer-format") } else { tr!("footer-make") },
            self.layout.is_some(),
        );
        self.events.extend(
            self.layout
                .filter(|_| is_asked)
                .map(|layout| if has_target { Event::Format } else { Event::MakeImage(layout.target_bytes()) }),
        );
        self.files_button(ui);
        let undo = self
            .subject
            .undoable
            .map(|deed| if deed == JobKind::Format { tr!("footer-undo") } else { tr!("footer-undo-other") });
        if undo.is_some_and(|title| widgets::link(ui, title).clicked()) {
            self.events.push(Event::Undo);
        }
    }

    fn format_button(&self, ui: &mut Ui, title: &str, is_enabled: bool) -> bool {
        let button =
            widgets::filled_button(ui, title, theme::ACCENT_FILL, is_enabled).on_hover_text(tr!("shortcut-format"));
        button.clicked() || (is_enabled && self.subject.wants_format)
    }

    fn files_button(&mut self, ui: &mut Ui) {
        if self.can_keep() {
            widgets::checkbox(ui, &mut self.form.keeps_files, tr!("footer-keep"))
                .on_hover_text(tr!("footer-will-keep-detail"));
        }
        if self.is_keeping() {
            return;
        }
        if self.comparison.folder_to_copy().is_some() {
            self.comparison.is_folder_copied = !widgets::link(ui, tr!("footer-leave-empty")).clicked();
        } else if widgets::link(ui, tr!("footer-add-files")).on_hover_text(tr!("copy-folder-onto")).clicked() {
            self.events.push(Event::ChooseFolder(FolderUse::Copy));
        }
    }

    fn for_several(&mut self, ui: &mut Ui) {
        let members = self.subject.members;
        let running =
            members.iter().filter(|member| matches!(member.activity, Activity::Running { .. })).count() as u64;
        if running > 0 {
            let cancel = |ui: &mut Ui| {
                self.events.extend(widgets::button(ui, tr!("many-cancel")).clicked().then_some(Event::CancelAll))
            };
            return widgets::promise_row(
                ui,
                tr!("many-running", count = plural(running)),
                tr!("many-running-detail"),
                cancel,
            );
        }
        let mut notes: Vec<String> = Vec::new();
        for note in
            members.iter().flat_map(|member| &member.layout).flat_map(Layout::notes).map(|note| note.to_string())
        {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
        notes.truncate(3);
        notes.extend(
            self.comparison
                .folder_to_copy()
                .map(|survey| tr!("footer-will-hold", files = phrases::folder_phrase(&survey.path, &survey.mix))),
        );
        notes.iter().for_each(|note| widgets::note(ui, note));
        self.sifting(ui);
        let is_ready = self.form.read().1.is_none()
            && self.form.first_number().is_ok()
            && members.iter().all(|member| member.layout.is_ok());
        let detail =
            if !self.form.erase && self.subject.keeps_records { tr!("footer-can-undo") } else { tr!("footer-no-undo") };
        let count = plural(members.len() as u64);
        let (headline, detail) = match self.is_keeping() {
            true => (tr!("many-will-keep", count = count), tr!("footer-will-keep-detail")),
            false => (tr!("many-will-be-erased", count = count), detail),
        };
        widgets::promise_row(ui, headline, detail, |ui| {
            let is_asked = self.format_button(ui, tr!("footer-format"), is_ready);
            self.events.extend(is_asked.then_some(Event::Format));
            self.files_button(ui);
            if self.subject.has_table_to_save && widgets::link(ui, tr!("many-save")).clicked() {
                self.events.push(Event::SaveTable);
            } else if !self.subject.has_table_to_save && widgets::link(ui, tr!("backup-restore-button")).clicked() {
                self.events.push(Event::Restore);
            }
        });
    }
}
