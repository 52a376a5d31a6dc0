//! Lays out the question before a job writes, whatever its kind.

use super::parts::{Event, buttons, close_button, focus_at_first, is_enter_pressed, only_close, title};
use crate::gui::state::{Confirmation, RecordChoice, phrases};
use crate::gui::theme::{self, BODY, palette};
use crate::gui::widgets;
use crate::job::question::{Action, List, Question};
use crate::job::undo::JobKind;
use crate::units::printable_path;
use crate::words::{plural, tr};
use eframe::egui::{Color32, Frame, ScrollArea, Ui};

/// More than anyone reads in a dialog; the result can copy the whole list.
const LINES_SHOWN: usize = 200;
const LIST_HEIGHT: f32 = 110.0;
/// What the title, the caution and the buttons take of the window's height.
const FRAME_HEIGHT: f32 = 240.0;

pub fn show(ui: &mut Ui, confirmation: &mut Confirmation, events: &mut Vec<Event>) {
    let questions = &confirmation.questions;
    let Some(first) = questions.first() else { return };
    title(ui, &heading(confirmation, first));
    let height = ui.ctx().content_rect().height() - FRAME_HEIGHT;
    ScrollArea::vertical()
        .id_salt("facts")
        .auto_shrink([false, true])
        .max_height(height)
        .min_scrolled_height(height)
        .show(ui, |ui| {
            targets(ui, questions);
            results(ui, questions);
            files_at_stake(ui, questions, events);
            for list in merged_lists(questions) {
                let colour = if list.is_loss { palette(ui).danger } else { palette(ui).muted };
                list_box(ui, list.heading, &list.lines, colour, LIST_HEIGHT);
            }
            remarks(ui, questions);
        });
    if !confirmation.has_work() {
        return only_close(ui, tr!("button-close"), events);
    }
    let cautions = of_each(questions, |question| Vec::from_iter(question.caution().map(str::to_owned)));
    for caution in &cautions {
        widgets::warning(ui, caution);
    }
    if !cautions.is_empty() {
        widgets::checkbox(ui, &mut confirmation.is_caution_accepted, tr!("confirm-checked"));
    }
    let fill = if first.action == Action::QuickTest { theme::ACCENT_FILL } else { theme::DANGER_FILL };
    let is_ready = cautions.is_empty() || confirmation.is_caution_accepted;
    if write_or_cancel(ui, verb(confirmation, first.action), fill, is_ready, events) {
        events.push(Event::Confirm);
    }
}

fn heading(confirmation: &Confirmation, first: &Question) -> String {
    let name = phrases::short_name(&first.target);
    match first.action {
        Action::KeepFiles => tr!("confirm-keep-title").to_owned(),
        _ if confirmation.questions.len() > 1 => {
            tr!("confirm-many-title", count = plural(confirmation.questions.len() as u64))
        }
        Action::Format | Action::Restore => tr!("confirm-erase-title", name = name),
        Action::Repair if !confirmation.has_work() => tr!("confirm-no-repair").to_owned(),
        Action::Repair => tr!("confirm-repair-title", name = name),
        Action::ReadTest | Action::QuickTest => tr!("quick-question", name = name),
        Action::WriteTest => tr!("confirm-test-title", name = name),
        Action::Undo(JobKind::Format) => tr!("confirm-undo-title", name = name),
        Action::Undo(JobKind::Restore) => tr!("confirm-undo-restore-title", name = name),
        Action::Undo(JobKind::Repair) => tr!("confirm-undo-repair-title", name = name),
        Action::Undo(JobKind::QuickTest) => tr!("quick-undo-question", name = name),
        Action::Save => tr!("backup-replace-title", file = name),
    }
}

fn verb(confirmation: &Confirmation, action: Action) -> &'static str {
    match action {
        Action::Format => tr!("confirm-erase"),
        Action::KeepFiles => tr!("confirm-keep"),
        Action::Restore => tr!("backup-confirm"),
        Action::Repair => tr!("confirm-repair"),
        Action::ReadTest | Action::QuickTest => tr!("quick-confirm"),
        Action::WriteTest => tr!("confirm-test"),
        Action::Undo(JobKind::QuickTest) => tr!("quick-undo-confirm"),
        Action::Undo(_) if confirmation.is_risky_undo() => tr!("confirm-undo-anyway"),
        Action::Undo(JobKind::Format) => tr!("confirm-undo"),
        Action::Undo(_) => tr!("confirm-undo-other"),
        Action::Save => tr!("own-replace"),
    }
}

/// Which targets are meant, and what they hold now.
fn targets(ui: &mut Ui, questions: &[Question]) {
    let Some(first) = questions.first() else { return };
    if first.action == Action::Save {
        return;
    }
    let mut held = Vec::new();
    if questions.len() == 1 {
        ui.label(widgets::muted(format!("{} · {}", first.target.size_text(), printable_path(first.target.path()))));
        held = first.volumes();
    } else {
        for Question { target, .. } in questions {
            let place = target.drive().map_or(tr!("many-image").to_owned(), |drive| phrases::folder_name(&drive.path));
            let name = phrases::short_name(target);
            held.push(format!("{name} ({}, {place}): {}", target.size_text(), target.contents_text()));
        }
    }
    if first.action.erases() {
        loss_box(ui, tr!("confirm-lost"), &held, 220.0);
    } else if matches!(first.action, Action::KeepFiles | Action::QuickTest) {
        for line in &held {
            ui.label(line);
        }
    }
}

/// What all targets share stands once. Whatever is true of only some starts with their names.
fn of_each(questions: &[Question], lines_of: impl Fn(&Question) -> Vec<String>) -> Vec<String> {
    let mut shared: Vec<(String, Vec<String>)> = Vec::new();
    for question in questions {
        let name = phrases::short_name(&question.target);
        let own_lines = shared.len();
        for line in lines_of(question).into_iter().take(LINES_SHOWN) {
            match shared[..own_lines].iter_mut().find(|(known, _)| *known == line) {
                Some((_, names)) => names.push(name.clone()),
                None => shared.push((line, vec![name.clone()])),
            }
        }
    }
    let with_names = |(line, names): (String, Vec<String>)| {
        if names.len() >= questions.len() { line } else { format!("{}: {line}", names.join(", ")) }
    };
    shared.into_iter().take(LINES_SHOWN).map(with_names).collect()
}

fn results(ui: &mut Ui, questions: &[Question]) {
    for line in of_each(questions, |question| vec![question.result.join(" ")]) {
        if !line.is_empty() {
            ui.label(line);
        }
    }
}

fn files_at_stake(ui: &mut Ui, questions: &[Question], events: &mut Vec<Event>) {
    if let [only] = questions
        && let Some(text) = only.files_at_stake_text()
    {
        let offer = |ui: &mut Ui| {
            if only.can_keep_files && ui.button(tr!("confirm-keep-instead")).clicked() {
                events.push(Event::KeepFiles);
            }
        };
        return widgets::split_row(ui, theme::CONTROL_HEIGHT, offer, |ui| _ = ui.label(widgets::strong(text, BODY)));
    }
    for question in questions {
        if let Some(text) = question.files_at_stake_text() {
            ui.label(widgets::strong(format!("{}: {text}", phrases::short_name(&question.target)), BODY));
        }
    }
}

fn merged_lists(questions: &[Question]) -> Vec<List> {
    let mut merged: Vec<List> = Vec::new();
    for list in questions.iter().flat_map(|question| &question.lists) {
        if merged.iter().all(|known| known.heading != list.heading) {
            let lines_of = |question: &Question| {
                let own = question.lists.iter().find(|own| own.heading == list.heading);
                own.map(|own| own.lines.iter().take(LINES_SHOWN).cloned().collect()).unwrap_or_default()
            };
            merged.push(List { heading: list.heading, lines: of_each(questions, lines_of), is_loss: list.is_loss });
        }
    }
    merged
}

fn remarks(ui: &mut Ui, questions: &[Question]) {
    for warning in of_each(questions, |question| question.warnings.clone()) {
        widgets::warning(ui, &warning);
    }
    for note in of_each(questions, |question| question.notes.clone()) {
        widgets::note(ui, &note);
    }
    let can_undo_all = questions.iter().all(|question| question.undo == Some(Ok(())));
    for line in of_each(questions, |question| Vec::from_iter(question.undo_text())) {
        if can_undo_all { widgets::note(ui, &line) } else { widgets::warning(ui, &line) }
    }
}

/// Where several records fit a card, the user picks one before the question is put.
pub fn choose_record(ui: &mut Ui, choice: &mut RecordChoice, events: &mut Vec<Event>) {
    title(ui, &tr!("confirm-undo-other-title", name = phrases::short_name(&choice.job.target)));
    ui.label(tr!("undo-several"));
    let list =
        ScrollArea::vertical().auto_shrink([false, true]).max_height(LIST_HEIGHT).min_scrolled_height(LIST_HEIGHT);
    list.show(ui, |ui| {
        for (index, candidate) in choice.candidates.iter().enumerate() {
            ui.radio_value(&mut choice.chosen, Some(index), candidate.record.summary());
        }
    });
    let candidate = choice.chosen.and_then(|index| choice.candidates.get(index));
    buttons(ui, |ui| {
        let next = widgets::filled_button(ui, tr!("backup-next"), theme::ACCENT_FILL, candidate.is_some());
        if let Some(candidate) = candidate
            && next.clicked()
        {
            events.push(Event::UndoChosen(Box::new(choice.job.clone().agreed_to(candidate.clone()))));
        }
        close_button(ui, tr!("button-cancel"), events);
    });
}

pub fn loss_box(ui: &mut Ui, heading: &str, lines: &[String], height: f32) {
    list_box(ui, heading, lines, palette(ui).danger, height);
}

fn list_box(ui: &mut Ui, heading: &str, lines: &[String], colour: Color32, height: f32) {
    let frame =
        Frame::new().fill(colour.gamma_multiply(0.09)).corner_radius(theme::RADIUS).inner_margin(theme::CARD_MARGIN);
    frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing.y = theme::SMALL_GAP;
        ui.label(widgets::strong(heading, BODY).color(colour));
        let list = ScrollArea::vertical().id_salt(heading).auto_shrink([false, true]);
        list.max_height(height).min_scrolled_height(height).show(ui, |ui| {
            for line in lines {
                ui.label(line);
            }
        });
    });
}

pub fn destroy_or_cancel(ui: &mut Ui, verb: &str, is_enabled: bool, events: &mut Vec<Event>) -> bool {
    write_or_cancel(ui, verb, theme::DANGER_FILL, is_enabled, events)
}

/// Cancel has the focus, and Enter never starts a write: that takes a click, or Space.
fn write_or_cancel(ui: &mut Ui, verb: &str, fill: Color32, is_enabled: bool, events: &mut Vec<Event>) -> bool {
    let mut is_confirmed = false;
    buttons(ui, |ui| {
        let write = widgets::filled_button(ui, verb, fill, is_enabled);
        is_confirmed = write.clicked() && !is_enter_pressed(ui);
        let cancel = close_button(ui, tr!("button-cancel"), events);
        focus_at_first(ui, &cancel);
        if write.has_focus() {
            ui.label(widgets::small(tr!("confirm-space")));
        }
    });
    is_confirmed
}
