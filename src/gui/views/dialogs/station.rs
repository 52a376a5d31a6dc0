//! The question before a station is armed.

use super::parts::{Event, title};
use super::question::{destroy_or_cancel, loss_box};
use crate::gui::state::{StationForm, phrases};
use crate::gui::widgets;
use crate::job::order::Order;
use crate::job::station::{parse_sizes, undo_text};
use crate::units::{parse_count, printable};
use crate::words::tr;
use eframe::egui::Ui;

pub fn show(
    ui: &mut Ui,
    StationForm { order, sizes, number_from, is_understood, problem }: &mut StationForm,
    events: &mut Vec<Event>,
) {
    title(ui, tr!("station-title"));
    loss_box(ui, tr!("station-erases"), &[tr!("station-rules").to_owned()], 110.0);
    ui.horizontal_top(|ui| {
        let width = (ui.available_width() - 2.0 * ui.spacing().item_spacing.x) / 3.0;
        let [least, most] = sizes;
        for (caption, text) in
            [(tr!("station-least"), least), (tr!("station-most"), most), (tr!("many-number-from"), &mut *number_from)]
        {
            widgets::captioned(ui, caption, width, |ui| widgets::text_field(ui, text, "–", width));
        }
    });
    let mut choices: Vec<String> =
        order.request.choices().map(|(choice, value)| format!("{}: {}", choice.title(), printable(&value))).collect();
    choices.extend(order.options.source.iter().map(|source| phrases::folder_phrase(source.path(), &source.tree.mix)));
    choices.extend(order.options.erase.then(|| tr!("advanced-erase").to_owned()));
    ui.label(tr!(
        "station-choices",
        choices = if choices.is_empty() { tr!("advanced-auto").to_owned() } else { choices.join("; ") }
    ));
    widgets::note(ui, &undo_text(order));
    if let Some(problem) = problem {
        widgets::error(ui, problem);
    }
    let number = Some(number_from.trim())
        .filter(|text| !text.is_empty())
        .map(|text| parse_count(text).ok_or_else(|| tr!("many-not-a-number").to_owned()));
    let typed = parse_sizes(&sizes.join(".."))
        .and_then(|sizes| Ok((sizes, number.transpose()?)))
        .inspect_err(|problem| widgets::error(ui, problem));
    widgets::checkbox(ui, is_understood, tr!("station-understood"));
    if let (true, Ok((sizes, number_from))) =
        (destroy_or_cancel(ui, tr!("station-arm"), *is_understood && typed.is_ok(), events), typed)
    {
        events.push(Event::Arm(Box::new(Order { number_from, ..order.clone() }), sizes));
    }
}
