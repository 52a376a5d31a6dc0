//! A check in words and numbers: while it runs, and at its end.

use crate::gui::state::{Surface, phrases};
use crate::gui::theme::{self, GAP, icon, palette};
use crate::gui::widgets;
use crate::job::check::{Findings, Verdict};
use crate::job::{Reading, Target, TargetState};
use crate::units::binary_size;
use crate::words::tr;
use eframe::egui::{Color32, Label, ProgressBar, RichText, Ui};

const PLACES_SHOWN: usize = 6;

/// Shown before a check too, so that the map does not jump when one starts.
pub fn progress(ui: &mut Ui, run: Option<&Surface>, reading: Option<&Reading>) {
    let (share, pace) = (reading.map_or(0.0, Reading::share), reading.and_then(phrases::pace));
    let (speed, left) = pace.map(|[speed, left]| (speed, left)).unzip();
    let done = run.map(|_| format!("{} %", (share * 100.0).floor()));
    let bad = run
        .map(|run| run.bad_bytes())
        .map(|bytes| if bytes == 0 { tr!("check-no-bad").to_owned() } else { binary_size(bytes) });
    let figures =
        [(tr!("check-done"), done), (tr!("check-speed"), speed), (tr!("check-left"), left), (tr!("check-bad"), bad)];
    widgets::card(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.columns(figures.len(), |columns| {
            for (ui, (title, value)) in columns.iter_mut().zip(figures) {
                ui.label(widgets::small(title));
                let colour = if value.is_some() { palette(ui).text } else { palette(ui).faint };
                ui.add(
                    Label::new(widgets::strong(value.as_deref().unwrap_or("–"), theme::TITLE).color(colour)).truncate(),
                );
            }
        });
        ui.add_space(theme::SMALL_GAP);
        let fill = if run.is_some() { theme::ACCENT_FILL } else { Color32::TRANSPARENT };
        ui.add(ProgressBar::new(share as f32).fill(fill).desired_height(8.0));
        ui.add_space(theme::SMALL_GAP / 2.0);
    });
}

pub fn verdict(ui: &mut Ui, findings: &Findings, target: &Target) {
    ui.spacing_mut().item_spacing.y = theme::SMALL_GAP;
    let (icon, colour) = match findings.verdict() {
        Verdict::Good => (icon::DONE, palette(ui).success),
        _ => (icon::WARNING, palette(ui).danger),
    };
    let took = tr!("check-took", time = phrases::span_text(findings.report.duration.as_secs_f64()));
    widgets::split_row(
        ui,
        2.0 * GAP,
        |ui| _ = ui.label(widgets::small(took)),
        |ui| {
            ui.label(RichText::new(icon).font(theme::icons(theme::TITLE)).color(colour));
            ui.add(Label::new(widgets::strong(findings.headline(), theme::DIALOG_TITLE)).truncate());
        },
    );
    ui.label(findings.explanation().join(" "));
    // Once it has been formatted again, the state it was left in is old news.
    let is_news = match findings.state {
        TargetState::Untouched => false,
        TargetState::PutBack => true,
        _ => target.volumes().is_empty(),
    };
    let state = is_news.then(|| findings.state.to_string());
    let marking = findings.can_be_marked().then(|| tr!("check-marking").to_owned());
    let notes = Vec::from_iter([findings.places_text(PLACES_SHOWN), state, marking].into_iter().flatten());
    if !notes.is_empty() {
        ui.label(widgets::muted(notes.join(" ")));
    }
    for warning in &findings.report.warnings {
        widgets::warning(ui, warning);
    }
}
