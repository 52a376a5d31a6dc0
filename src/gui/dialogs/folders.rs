//! Choosing a folder, reading it, and what stands in the way of copying it.

use super::{PathField, buttons, close_button, focus_at_first, is_enter_pressed, title};
use crate::folder::Obstacles;
use crate::gui::action::{Action, Browse, FolderUse};
use crate::gui::{theme, widgets};
use crate::job::Cancel;
use crate::units::{counted, printable_path};
use eframe::egui::{Button, ScrollArea, Ui, vec2};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

pub fn choose_ui(ui: &mut Ui, field: &mut PathField, purpose: FolderUse, actions: &mut Vec<Action>) {
    title(
        ui,
        if purpose == FolderUse::Compare { "Compare on your own files" } else { "Copy a folder onto the new volume" },
    );
    let response = field.ui(ui, "Folder", Browse::Folder, actions);
    focus_at_first(ui, &response);
    widgets::note(ui, "The folder is only read.");
    buttons(ui, |ui| {
        let is_clicked = widgets::filled_button(ui, "Use folder", theme::ACCENT_FILL, field.path().is_some()).clicked();
        close_button(ui, "Cancel", actions);
        if is_clicked || (response.lost_focus() && is_enter_pressed(ui)) {
            actions.extend(field.path().map(|path| Action::UseFolder(path, purpose)));
        }
    });
}

pub fn dropped_ui(ui: &mut Ui, folder: &Path, has_target: bool, actions: &mut Vec<Action>) {
    title(ui, "What would you like for this folder?");
    ui.label(widgets::muted(printable_path(folder)));
    let used = |purpose: FolderUse| Some(Action::UseFolder(folder.to_owned(), purpose));
    let offers = [
        ("Compare cluster sizes for it", used(FolderUse::Compare)),
        ("An image holding this folder", used(FolderUse::NewImage)),
        ("Copy it onto the selected target when formatting", used(FolderUse::Copy).filter(|_| has_target)),
        (
            "A blank image in this folder",
            Some(Action::NewImage { folder: Some(folder.to_owned()), bytes: None, holding: None }),
        ),
    ];
    for (text, action) in offers {
        actions.extend(action.filter(|_| ui.add_sized(vec2(ui.available_width(), 38.0), Button::new(text)).clicked()));
    }
    buttons(ui, |ui| {
        let cancel = close_button(ui, "Cancel", actions);
        focus_at_first(ui, &cancel);
    });
}

/// A scan in the background, which stops when this dialog goes.
#[derive(Default)]
pub struct Scanning {
    seen: Arc<AtomicU64>,
    pub cancel: Cancel,
}

impl Drop for Scanning {
    fn drop(&mut self) {
        self.cancel.request();
    }
}

impl Scanning {
    pub fn counter(&self) -> impl FnMut(u64) -> ControlFlow<()> + Send + use<> {
        let (shared, cancel) = (Arc::clone(&self.seen), self.cancel.clone());
        move |seen| {
            shared.store(seen, Ordering::Relaxed);
            if cancel.is_requested() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        }
    }

    pub fn ui(&self, ui: &mut Ui, actions: &mut Vec<Action>) {
        ui.ctx().request_repaint_after(Duration::from_millis(100));
        title(ui, "Reading the folder");
        ui.label(widgets::muted(format!("{} so far", counted(self.seen.load(Ordering::Relaxed), "item"))));
        buttons(ui, |ui| _ = close_button(ui, "Cancel", actions));
    }
}

pub fn obstacles_ui(ui: &mut Ui, obstacles: &Obstacles, actions: &mut Vec<Action>) {
    title(ui, &format!("{} to copying the folder", counted(obstacles.count, "obstacle")));
    ui.label(widgets::muted("Nothing was written."));
    ScrollArea::vertical()
        .max_height(300.0)
        .min_scrolled_height(300.0)
        .show(ui, |ui| obstacles.lines().iter().for_each(|line| widgets::error(ui, line)));
    buttons(ui, |ui| {
        let close = close_button(ui, "Close", actions);
        focus_at_first(ui, &close);
        if widgets::button(ui, "Copy list").clicked() {
            ui.ctx().copy_text(obstacles.lines().join("\n"));
        }
    });
}
