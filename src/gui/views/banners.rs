//! The bars across the top of the window: an armed station, its results, and a notice.

use crate::device::Drive;
use crate::gui::state::{Armed, phrases};
use crate::gui::theme::{self, palette};
use crate::gui::widgets;
use crate::job::kept::Kept;
use crate::job::results::Row;
use crate::units::decimal_size;
use crate::words::tr;
use eframe::egui::{self, Color32, Frame, Label, Margin, RichText, Ui};
use std::time::Instant;

pub enum Event {
    Disarm,
    Spare(Drive),
    SaveTable,
    DismissTable,
    DismissNotice,
    Finish(Kept),
    PutBack(Kept),
    Discard(Kept),
}

fn bar(ui: &mut Ui, id: &'static str, fill: Color32, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().fill(fill).inner_margin(Margin::symmetric(theme::PAGE_MARGIN, 10));
    egui::Panel::top(id).frame(frame).resizable(false).show_separator_line(false).show(ui, contents);
}

pub fn station(ui: &mut Ui, Armed { station, remark, .. }: &Armed, now: Instant) -> Option<Event> {
    let mut event = None;
    let line = |ui: &mut Ui, text: RichText| _ = ui.add(Label::new(text.color(theme::ON_FILL)).truncate());
    bar(ui, "station", theme::DANGER_FILL, |ui| {
        ui.spacing_mut().item_spacing.y = 4.0;
        let [least, most] = [station.sizes.start(), station.sizes.end()].map(|bytes| decimal_size(*bytes));
        let right = |ui: &mut Ui| {
            event = widgets::button(ui, tr!("station-disarm")).clicked().then_some(Event::Disarm);
            line(
                ui,
                widgets::strong(tr!("station-counts", good = station.good(), failed = station.failed()), theme::BODY),
            );
        };
        widgets::split_row(ui, theme::BUTTON_SIZE.y, right, |ui| {
            line(ui, RichText::new(theme::icon::WARNING).font(theme::icons(22.0)));
            line(ui, widgets::strong(tr!("station-armed", least = least, most = most), theme::HEADING));
        });
        remark.iter().for_each(|remark| line(ui, RichText::new(remark)));
        for (drive, due) in &station.countdowns {
            let seconds = due.saturating_duration_since(now).as_secs_f64().ceil();
            let name =
                format!("{} ({}, {})", drive.title(), decimal_size(drive.bytes), phrases::folder_name(&drive.path));
            let text = tr!("station-countdown", name = name, seconds = seconds);
            let spare = |ui: &mut Ui| {
                if widgets::button(ui, tr!("station-spare")).clicked() {
                    event = Some(Event::Spare(drive.clone()))
                }
            };
            widgets::split_row(ui, theme::BUTTON_SIZE.y, spare, |ui| line(ui, widgets::strong(text, theme::BODY)));
        }
    });
    event
}

pub fn station_results(ui: &mut Ui, rows: &[Row]) -> Option<Event> {
    let (mut event, good) = (None, rows.iter().filter(|row| row.is_done).count());
    let links = |ui: &mut Ui| {
        for (title, asked) in [(tr!("notice-dismiss"), Event::DismissTable), (tr!("many-save"), Event::SaveTable)] {
            if widgets::link(ui, title).clicked() {
                event = Some(asked);
            }
        }
    };
    let text = tr!("station-ended", counts = tr!("station-counts", good = good, failed = rows.len() - good));
    bar(ui, "station results", palette(ui).selected, |ui| widgets::split_row(ui, 20.0, links, |ui| _ = ui.label(text)));
    event
}

pub fn kept(ui: &mut Ui, kept: &Kept) -> Option<Event> {
    let mut event = None;
    bar(ui, "kept", palette(ui).selected, |ui| {
        widgets::warning(ui, &kept.message());
        ui.horizontal(|ui| {
            let finish = widgets::filled_button(ui, tr!("kept-finish"), theme::ACCENT_FILL, true).clicked();
            let (put_back, discard) =
                (widgets::button(ui, tr!("kept-restore")).clicked(), widgets::link(ui, tr!("kept-discard")).clicked());
            let offers =
                [(finish, Event::Finish as fn(Kept) -> Event), (put_back, Event::PutBack), (discard, Event::Discard)];
            event = offers.into_iter().find_map(|(is_clicked, event)| is_clicked.then(|| event(kept.clone())));
        });
    });
    event
}

pub fn notice(ui: &mut Ui, notice: &str) -> Option<Event> {
    let mut event = None;
    bar(ui, "notice", palette(ui).selected, |ui| {
        ui.horizontal_top(|ui| {
            ui.allocate_ui(egui::vec2(ui.available_width() - 70.0, 0.0), |ui| {
                ui.set_width(ui.available_width());
                widgets::message(ui, theme::icon::INFO, palette(ui).accent, notice);
            });
            event = widgets::link(ui, tr!("notice-dismiss")).clicked().then_some(Event::DismissNotice);
        });
    });
    event
}
