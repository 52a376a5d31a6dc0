//! Draws the open dialog.

mod backup;
mod bytes;
mod copy_out;
mod folders;
mod images;
mod methods;
mod parts;
mod path_field;
mod presets;
mod purposes;
mod question;
mod settings;
mod station;

pub use parts::Event;

use crate::gui::state::{Dialog, Records};
use crate::gui::theme::{self, palette};
use crate::gui::widgets;
use crate::job::{Progress, Target};
use crate::settings::{OwnPresets, Settings};
use crate::words::tr;
use eframe::egui::{self, Frame, Stroke, Ui};
use parts::{buttons, close_button, focus_at_first, title};
use path_field::PathQuestion;

/// The parts of the state that a dialog may read or change.
pub struct Surroundings<'a> {
    pub settings: &'a mut Settings,
    pub records: &'a Records,
    pub presets: &'a OwnPresets,
    pub has_target: bool,
    pub scan_progress: Progress,
    pub other_volumes: &'a [Target],
}

pub fn show(context: &egui::Context, dialog: &mut Dialog, around: Surroundings<'_>) -> Vec<Event> {
    let (id, mut events) = (egui::Id::unique(format!("{:?}", std::mem::discriminant(dialog))), Vec::new());
    let modal = egui::Modal::new(id).backdrop_color(theme::BACKDROP).frame(Frame::NONE).show(context, |ui| {
        let frame = Frame::new()
            .fill(palette(ui).card)
            .stroke(Stroke::new(1.0, palette(ui).border))
            .shadow(ui.visuals().popup_shadow);
        frame.corner_radius(theme::RADIUS + 4).inner_margin(theme::PAGE_MARGIN).show(ui, |ui| {
            ui.set_width(theme::DIALOG_WIDTH);
            ui.spacing_mut().item_spacing.y = 10.0;
            body(ui, dialog, around, &mut events);
        });
    });
    events.extend(modal.should_close().then_some(Event::Close));
    events
}

fn body(ui: &mut Ui, dialog: &mut Dialog, around: Surroundings<'_>, events: &mut Vec<Event>) {
    match dialog {
        Dialog::Confirm(confirmation) => question::show(ui, confirmation, events),
        Dialog::ChooseRecord(choice) => question::choose_record(ui, choice, events),
        Dialog::ConfirmDiscard(kept) => backup::discard(ui, kept, events),
        Dialog::Purposes(typed, preset_use) => purposes::show(ui, typed, *preset_use, around.presets, events),
        Dialog::SaveImage(field) => backup::where_to_save(ui, field, events),
        Dialog::RestoreImage(field) => backup::what_to_restore(ui, field, events),
        Dialog::ConfirmStation(form) => station::show(ui, form, events),
        Dialog::NewImage(form) => images::new(ui, form, events),
        Dialog::OpenImage(field) => {
            let question = PathQuestion {
                title: tr!("image-open-title"),
                caption: tr!("image-file"),
                notes: &[tr!("image-open-note")],
                verb: tr!("image-open"),
            };
            let path = question.ask(ui, field, events);
            events.extend(path.map(Event::Open));
        }
        Dialog::SaveTable(field, rows) => {
            let question = PathQuestion {
                title: tr!("many-save-title"),
                caption: tr!("image-file"),
                notes: &[],
                verb: tr!("own-save"),
            };
            let path = question.ask(ui, field, events);
            events.extend(path.map(|path| Event::SaveTable(path, rows.clone())));
        }
        Dialog::DroppedFolder(folder) => folders::dropped(ui, folder, around.has_target, events),
        Dialog::ChooseFolder(field, purpose) => folders::choose(ui, field, *purpose, around.other_volumes, events),
        Dialog::Scanning(..) => folders::scanning(ui, around.scan_progress, events),
        Dialog::Obstacles(obstacles) => folders::obstacles(ui, obstacles, events),
        Dialog::SavePreset(name, problem) => presets::show(ui, name, problem.as_deref(), around.presets, events),
        Dialog::CopyOut(folder, offer) => copy_out::show(ui, folder, offer, events),
        Dialog::Bytes(viewer) => bytes::show(ui, viewer, events),
        Dialog::Methods(layout) => methods::show(ui, layout, events),
        Dialog::Settings => settings::show(ui, around.settings, around.records, events),
        Dialog::Closing => closing(ui, events),
    }
}

fn closing(ui: &mut Ui, events: &mut Vec<Event>) {
    title(ui, tr!("closing-title"));
    widgets::warning(ui, tr!("working-closing"));
    buttons(ui, |ui| {
        let stop = widgets::filled_button(ui, tr!("button-stop-and-close"), theme::DANGER_FILL, true);
        events.extend(stop.clicked().then_some(Event::StopAndClose));
        let keep = close_button(ui, tr!("working-keep"), events);
        focus_at_first(ui, &keep);
    });
}
