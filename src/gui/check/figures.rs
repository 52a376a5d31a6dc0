//! A check in words and numbers: while it runs, and at its end.

use super::Run;
use crate::gui::dialogs::Gauge;
use crate::gui::theme::{self, GAP, icon, palette};
use crate::gui::widgets;
use crate::job::check::{Findings, Verdict};
use crate::job::{Target, TargetState};
use crate::units::binary_size;
use eframe::egui::{Label, ProgressBar, Ui};

const PLACES_SHOWN: usize = 6;

pub fn progress(ui: &mut Ui, run: &Run) {
    let (progress, pace) = run.gauge.read(ui);
    let share = progress.done_bytes as f64 / progress.total_bytes.max(1) as f64;
    let [speed, left] = pace.unwrap_or_else(|| ["–", "–"].map(str::to_owned));
    let bad_bytes = run.map.bad_bytes();
    let bad = if bad_bytes == 0 { "None".to_owned() } else { binary_size(bad_bytes) };
    let figures = [
        ("Done", format!("{:.0} %", (share * 100.0).floor())),
        ("Speed", speed),
        ("Time left", left),
        ("Bad so far", bad),
    ];
    widgets::card(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.columns(figures.len(), |columns| {
            for (ui, (title, value)) in columns.iter_mut().zip(figures) {
                ui.label(widgets::small(title));
                ui.add(Label::new(widgets::strong(value, theme::TITLE)).truncate());
            }
        });
        ui.add_space(theme::SMALL_GAP);
        ui.add(ProgressBar::new(share as f32).fill(theme::ACCENT_FILL).desired_height(8.0));
        ui.add_space(theme::SMALL_GAP / 2.0);
    });
}

pub fn verdict(ui: &mut Ui, findings: &Findings, target: &Target) {
    ui.spacing_mut().item_spacing.y = theme::SMALL_GAP;
    let (icon, colour) = match findings.verdict() {
        Verdict::Good => (icon::DONE, palette(ui).success),
        _ => (icon::WARNING, palette(ui).danger),
    };
    let took = format!("Took {}", Gauge::span_text(findings.duration.as_secs_f64()));
    widgets::split_row(
        ui,
        2.0 * GAP,
        |ui| _ = ui.label(widgets::small(took)),
        |ui| {
            ui.label(eframe::egui::RichText::new(icon).font(theme::icons(theme::TITLE)).color(colour));
            ui.add(Label::new(widgets::strong(findings.headline(), theme::DIALOG_TITLE)).truncate());
        },
    );
    ui.label(findings.explanation().join(" "));
    // Once it has been formatted again, the state it was left in is old news.
    let state =
        (findings.state != TargetState::Untouched && target.volumes().is_empty()).then(|| findings.state.to_string());
    let marking = findings
        .can_be_marked()
        .then(|| "To mark them, tick “Look for bad sectors” under Advanced on the Format tab.".to_owned());
    let notes = Vec::from_iter([findings.places_text(PLACES_SHOWN), state, marking].into_iter().flatten());
    if !notes.is_empty() {
        ui.label(widgets::muted(notes.join(" ")));
    }
    findings.warnings.iter().for_each(|warning| widgets::warning(ui, warning));
}

/// A way on from a verdict. Says whether it was taken.
pub fn offer(ui: &mut Ui, text: &str) -> bool {
    ui.horizontal(|ui| widgets::button(ui, text).clicked()).inner
}
