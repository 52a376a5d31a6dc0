//! What all dialogs are made of, and what they can ask for.

use crate::gui::state::{FolderUse, Offer, PresetUse};
use crate::gui::{theme, widgets};
use crate::job::kept::Kept;
use crate::job::order::Order;
use crate::job::results::Row;
use crate::job::undo::UndoJob;
use crate::layout::{FatMethod, Request};
use crate::words::tr;
use eframe::egui::{Key, Label, Response, Ui};
use std::ops::RangeInclusive;
use std::path::PathBuf;

pub enum Event {
    Close,
    /// Asks the system's file chooser for the dialog's path.
    Browse,
    Open(PathBuf),
    BlankImageIn(PathBuf),
    CreateImage {
        path: PathBuf,
        bytes: u64,
        request: Box<Request>,
        from: Option<PathBuf>,
    },
    UseFolder(PathBuf, FolderUse),
    UseMethod(FatMethod),
    SavePreset(String),
    DeletePreset(String),
    DeleteRecord(PathBuf),
    SaveTable(PathBuf, Vec<Row>),
    /// A yes to the question about a write.
    Confirm,
    /// In place of the format that was asked about.
    KeepFiles,
    MendNames,
    Rearrange,
    Purpose(Box<Request>, PresetUse),
    EditPresets,
    AskToSave(PathBuf),
    AskToRestore(PathBuf),
    Discard(Box<Kept>),
    UndoChosen(Box<UndoJob>),
    Arm(Box<Order>, RangeInclusive<u64>),
    CopyOut(Offer, PathBuf),
    StopAndClose,
}

pub fn title(ui: &mut Ui, text: &str) {
    ui.add(Label::new(widgets::strong(text, theme::DIALOG_TITLE)).truncate());
}

/// The row of buttons at a dialog's end, added from the right.
pub fn buttons(ui: &mut Ui, add: impl FnOnce(&mut Ui)) {
    ui.add_space(theme::SMALL_GAP);
    widgets::split_row(ui, theme::BUTTON_SIZE.y, add, |_| ());
}

/// Gives a control the keyboard's focus when its dialog appears.
pub fn focus_at_first(ui: &Ui, control: &Response) {
    if ui.is_sizing_pass() {
        return;
    }
    let now = ui.ctx().cumulative_pass_nr();
    let last_shown = ui.data_mut(|data| data.get_temp_mut_or(control.id, None::<u64>).replace(now));
    if last_shown.is_none_or(|pass: u64| pass + 1 < now) {
        control.request_focus();
    }
}

pub fn close_button(ui: &mut Ui, text: &str, events: &mut Vec<Event>) -> Response {
    let response = widgets::button(ui, text);
    if response.clicked() {
        events.push(Event::Close);
    }
    response
}

pub fn is_enter_pressed(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(Key::Enter))
}

/// Cancel, and the button that goes on. Enter in `field` goes on too.
pub fn go_or_cancel(ui: &mut Ui, verb: &str, is_ready: bool, field: &Response, events: &mut Vec<Event>) -> bool {
    let mut is_clicked = false;
    buttons(ui, |ui| {
        is_clicked = widgets::filled_button(ui, verb, theme::ACCENT_FILL, is_ready).clicked();
        close_button(ui, tr!("button-cancel"), events);
    });
    is_ready && (is_clicked || (field.lost_focus() && is_enter_pressed(ui)))
}

/// A row with nothing but a button that closes.
pub fn only_close(ui: &mut Ui, text: &str, events: &mut Vec<Event>) {
    buttons(ui, |ui| {
        let close = close_button(ui, text, events);
        focus_at_first(ui, &close);
    });
}
