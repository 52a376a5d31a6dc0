//! The notes on a layout, and the Format button under them.

use super::Subject;
use crate::device::Drive;
use crate::gui::action::Action;
use crate::gui::theme::{self, BODY, palette};
use crate::gui::widgets;
use crate::layout::Layout;
use eframe::egui::{self, Frame, Label, Margin, Ui};

pub fn show(ui: &mut Ui, subject: &Subject, layout: Option<&Layout>, erase: bool, actions: &mut Vec<Action>) {
    let frame = Frame::new().fill(palette(ui).card).inner_margin(Margin::symmetric(theme::PAGE_MARGIN, 12));
    egui::Panel::bottom("footer").resizable(false).frame(frame).show(ui, |ui| {
        let target = subject.target.as_ref();
        let barred = target.and_then(|target| target.check_allowed().err());
        if let Some(error) = &barred {
            widgets::error(ui, &error.to_string());
        } else {
            target.and_then(|target| target.caution()).into_iter().for_each(|caution| widgets::warning(ui, caution));
            if target.and_then(|target| target.drive()).is_some_and(Drive::is_shrunk_by_iso) {
                widgets::note(ui, Drive::SHRUNK_BY_ISO);
            }
            layout.map(Layout::notes).unwrap_or_default().iter().for_each(|note| widgets::note(ui, &note.to_string()));
        }
        let keeps_record = !erase && subject.store.as_ref().is_some_and(|store| store.is_on);
        let (headline, detail) = match target {
            None => ("Nothing is selected.".to_owned(), "The calculator writes nothing."),
            Some(target) if barred.is_some() => {
                (format!("{} cannot be formatted.", widgets::short_name(target)), "The layout above is only a preview.")
            }
            Some(target) => {
                let detail = if keeps_record {
                    "You confirm first, and can undo it until new files are written."
                } else {
                    "This cannot be undone."
                };
                (format!("Everything on {} will be erased.", widgets::short_name(target)), detail)
            }
        };
        let buttons = |ui: &mut Ui| buttons(ui, subject, layout.filter(|_| barred.is_none()), actions);
        widgets::split_row(ui, 38.0, buttons, |ui| {
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 4.0;
                ui.add(Label::new(widgets::strong(headline, BODY)).truncate());
                ui.add(Label::new(widgets::small(detail)).truncate());
            });
        });
    });
}

fn buttons(ui: &mut Ui, subject: &Subject, layout: Option<&Layout>, actions: &mut Vec<Action>) {
    let title = if subject.target.is_some() { "Format…" } else { "Make this image…" };
    let is_clicked = widgets::filled_button(ui, title, theme::ACCENT_FILL, layout.is_some()).clicked();
    match (&subject.target, layout.filter(|_| is_clicked)) {
        (Some(target), Some(layout)) => actions.push(Action::AskToFormat(target.clone(), Box::new(layout.clone()))),
        (None, Some(layout)) => actions.push(Action::NewImage { folder: None, bytes: Some(layout.target_bytes()) }),
        (_, None) => {}
    }
    if let Some(target) = subject.target.as_ref().filter(|_| subject.can_undo)
        && widgets::button(ui, "Undo last format…").clicked()
    {
        actions.push(Action::AskToUndo(target.clone()));
    }
}
