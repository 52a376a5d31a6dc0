//! The settings, and the list of undo records.

use super::{Surroundings, buttons, close_button, focus_at_first, title};
use crate::gui::action::Action;
use crate::gui::theme;
use crate::gui::widgets::{self, Segment};
use crate::job::undo::{MAX_AGE_DAYS, MAX_RECORD_BYTES, MAX_RECORDS, MAX_TOTAL_BYTES};
use crate::settings::Appearance;
use crate::units::{binary_size, printable};
use eframe::egui::{Label, ScrollArea, Ui};

pub fn ui(ui: &mut Ui, around: &mut Surroundings<'_>) {
    title(ui, "Settings");
    let settings = &mut *around.settings;
    let looks = [(Appearance::System, "Like the system"), (Appearance::Light, "Light"), (Appearance::Dark, "Dark")];
    let segments = looks.map(|(look, title)| Segment {
        title: title.to_owned(),
        is_selected: settings.appearance == look,
        obstacle: None,
    });
    widgets::captioned(ui, "Appearance", 360.0, |ui| {
        let (response, clicked) = widgets::segmented(ui, "appearance", 360.0, &segments);
        settings.appearance = clicked.map_or(settings.appearance, |index| looks[index].0);
        response
    });
    widgets::checkbox(ui, &mut settings.show_all_drives, "Also list USB hard disks and loop devices");
    if cfg!(target_os = "linux") {
        widgets::checkbox(
            ui,
            &mut settings.native_wayland,
            "Use native Wayland from the next start (no dropping of files)",
        );
    }
    ui.separator();
    widgets::checkbox(ui, &mut settings.keep_undo_records, "Keep undo records");
    let (each, all) = (binary_size(MAX_RECORD_BYTES), binary_size(MAX_TOTAL_BYTES));
    ui.label(widgets::small(format!(
        "A record holds the bytes that a format replaced, which can include parts of your files. Only you can read it. \
        At most {MAX_RECORDS} are kept, for {MAX_AGE_DAYS} days, up to {each} each and {all} in all."
    )));
    ScrollArea::vertical().max_height(150.0).min_scrolled_height(150.0).show(ui, |ui| records(ui, around));
    buttons(ui, |ui| {
        let close = close_button(ui, "Close", around.actions);
        focus_at_first(ui, &close);
    });
}

fn records(ui: &mut Ui, around: &mut Surroundings<'_>) {
    ui.spacing_mut().item_spacing.y = 4.0;
    if around.records.is_empty() {
        ui.label(widgets::muted("There are no undo records."));
    }
    for (path, record) in around.records {
        let text = record.as_ref().map_or_else(ToString::to_string, |record| {
            let header = &record.header;
            printable(&format!(
                "{} · {} · {} · held {}",
                header.name,
                record.made_text(),
                binary_size(record.file_bytes),
                header.held
            ))
        });
        let delete = |ui: &mut Ui| {
            around.actions.extend(ui.button("Delete").clicked().then(|| Action::DeleteRecord(path.clone())))
        };
        widgets::split_row(ui, theme::CONTROL_HEIGHT, delete, |ui| _ = ui.add(Label::new(text).truncate()));
    }
}
