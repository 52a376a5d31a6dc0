//! Saves the present choices as a preset, and deletes saved ones.

use super::{Surroundings, buttons, close_button, focus_at_first, is_enter_pressed, title};
use crate::gui::action::Action;
use crate::gui::{theme, widgets};
use crate::words::tr;
use eframe::egui::{Label, ScrollArea, Ui};

#[derive(Default)]
pub struct SavePreset {
    name: String,
    pub problem: Option<String>,
}

impl SavePreset {
    pub fn ui(&mut self, ui: &mut Ui, around: &mut Surroundings<'_>) {
        title(ui, tr!("own-title"));
        let width = ui.available_width();
        let field = widgets::captioned(ui, tr!("own-name"), width, |ui| {
            widgets::text_field(ui, &mut self.name, tr!("own-name-hint"), width)
        });
        focus_at_first(ui, &field);
        self.problem.iter().for_each(|problem| widgets::error(ui, problem));
        ScrollArea::vertical().max_height(180.0).min_scrolled_height(180.0).show(ui, |ui| {
            for (name, _) in &around.presets.0 {
                let delete = |ui: &mut Ui| {
                    around
                        .actions
                        .extend(ui.button(tr!("button-delete")).clicked().then(|| Action::DeletePreset(name.clone())))
                };
                widgets::split_row(ui, theme::CONTROL_HEIGHT, delete, |ui| _ = ui.add(Label::new(name).truncate()));
            }
        });
        buttons(ui, |ui| {
            let verb = if around.presets.named(&self.name).is_some() { tr!("own-replace") } else { tr!("own-save") };
            let is_clicked =
                widgets::filled_button(ui, verb, theme::ACCENT_FILL, !self.name.trim().is_empty()).clicked();
            close_button(ui, tr!("button-close"), around.actions);
            if is_clicked || (field.lost_focus() && is_enter_pressed(ui)) {
                around.actions.push(Action::SavePreset(self.name.clone()));
            }
        });
    }
}
