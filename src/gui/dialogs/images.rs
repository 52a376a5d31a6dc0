//! Making and opening images.

use super::confirm::layout_phrase;
use super::{PathField, buttons, close_button, focus_at_first, is_enter_pressed, title};
use crate::gui::action::{Action, Browse};
use crate::gui::format_tab::refusal_ui;
use crate::gui::{theme, widgets};
use crate::layout::{Layout, Request};
use crate::units::{MIB, decimal_size, exact_size, image_size, parse_size, printable_path};
use eframe::egui::Ui;
use std::path::Path;

pub struct NewImage {
    pub path: PathField,
    size: String,
    request: Box<Request>,
}

impl NewImage {
    pub fn new(path: &Path, bytes: Option<u64>, request: Request) -> Self {
        let bytes = bytes.unwrap_or(64 * MIB);
        let size = [image_size(bytes), decimal_size(bytes)].into_iter().find(|text| parse_size(text) == Ok(bytes));
        Self { path: PathField::new(path), size: size.unwrap_or_else(|| exact_size(bytes)), request: Box::new(request) }
    }

    pub fn ui(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        title(ui, "New image");
        let path = self.path.ui(ui, "File", Browse::NewFile, actions);
        let width = (ui.available_width() - ui.spacing().item_spacing.x) / 2.0;
        let fields = ui.horizontal(|ui| {
            let size = widgets::captioned(ui, "Image size", width, |ui| {
                widgets::text_field(ui, &mut self.size, "64 MiB", width)
            });
            let label = widgets::captioned(ui, "Image label", width, |ui| {
                widgets::text_field(ui, &mut self.request.label, "No label", width)
            });
            focus_at_first(ui, &size);
            size | label
        });
        let is_entered = (path.lost_focus() || fields.inner.lost_focus()) && is_enter_pressed(ui);
        let ready = self.preview(ui).zip(self.path.path());
        buttons(ui, |ui| {
            let is_clicked = widgets::filled_button(ui, "Create", theme::ACCENT_FILL, ready.is_some()).clicked();
            close_button(ui, "Cancel", actions);
            if let Some((bytes, path)) = ready.filter(|_| is_clicked || is_entered) {
                actions.push(Action::CreateImage { path, bytes, request: Request::clone(&self.request) });
            }
        });
    }

    /// Says what the image will be, and gives its size if it can be made.
    fn preview(&mut self, ui: &mut Ui) -> Option<u64> {
        match parse_size(&self.size).map(|bytes| (bytes, Layout::for_image(&self.request, bytes))) {
            Ok((bytes, Ok(layout))) => {
                widgets::note(
                    ui,
                    &format!("It will be {}. It takes disk space only as it fills.", layout_phrase(&layout)),
                );
                return Some(bytes);
            }
            Ok((_, Err(refusal))) => {
                if let Some(request) = refusal_ui(ui, &refusal).and_then(|remedy| remedy.applied_to(&self.request)) {
                    *self.request = request;
                }
            }
            Err(error) => widgets::error(ui, &format!("That is not a size: {error}.")),
        }
        None
    }
}

pub fn open_ui(ui: &mut Ui, field: &mut PathField, actions: &mut Vec<Action>) {
    title(ui, "Open image");
    let response = field.ui(ui, "File", Browse::ExistingFile, actions);
    focus_at_first(ui, &response);
    widgets::note(ui, "Opening only lists the image. Nothing is written.");
    buttons(ui, |ui| {
        let is_clicked = widgets::filled_button(ui, "Open", theme::ACCENT_FILL, field.path().is_some()).clicked();
        close_button(ui, "Cancel", actions);
        if is_clicked || (response.lost_focus() && is_enter_pressed(ui)) {
            actions.extend(field.path().map(|path| Action::Open(vec![path])));
        }
    });
}

pub fn folder_ui(ui: &mut Ui, folder: &Path, actions: &mut Vec<Action>) {
    title(ui, "What would you like for this folder?");
    ui.label(widgets::muted(printable_path(folder)));
    if widgets::button(ui, "A blank image in this folder").clicked() {
        actions.push(Action::NewImage { folder: Some(folder.to_owned()), bytes: None });
    }
    buttons(ui, |ui| {
        let cancel = close_button(ui, "Cancel", actions);
        focus_at_first(ui, &cancel);
    });
}
