//! The questions before an image is saved, restored or given up.

use super::parts::{Event, title};
use super::path_field::PathQuestion;
use super::question::destroy_or_cancel;
use crate::gui::state::PathField;
use crate::gui::widgets;
use crate::job::kept::Kept;
use crate::units::printable_path;
use crate::words::tr;
use eframe::egui::Ui;

pub fn where_to_save(ui: &mut Ui, field: &mut PathField, events: &mut Vec<Event>) {
    let question = PathQuestion {
        title: tr!("backup-save"),
        caption: tr!("image-file"),
        notes: &[tr!("backup-save-note")],
        verb: tr!("own-save"),
    };
    let path = question.ask(ui, field, events);
    events.extend(path.map(Event::AskToSave));
}

pub fn what_to_restore(ui: &mut Ui, field: &mut PathField, events: &mut Vec<Event>) {
    let question = PathQuestion {
        title: tr!("backup-restore"),
        caption: tr!("image-file"),
        notes: &[tr!("backup-restore-note")],
        verb: tr!("backup-next"),
    };
    let path = question.ask(ui, field, events);
    events.extend(path.map(Event::AskToRestore));
}

pub fn discard(ui: &mut Ui, kept: &Kept, events: &mut Vec<Event>) {
    title(ui, tr!("kept-discard-title"));
    widgets::warning(ui, &tr!("kept-discard-warning", image = printable_path(&kept.image)));
    if destroy_or_cancel(ui, tr!("button-delete"), true, events) {
        events.push(Event::Discard(Box::new(kept.clone())));
    }
}
