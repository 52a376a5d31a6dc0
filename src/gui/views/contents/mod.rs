//! The Contents tab: what is on the target, and what was.

mod cluster_map;
mod details;
mod page;
mod rescue;
mod suits;
mod tree;

pub use page::Event;

use crate::gui::state::{Contents, ContentsStage, Lost, phrases};
use crate::gui::{theme, widgets};
use crate::job::Target;
use crate::job::recover::OpenError;
use crate::layout::Preset;
use crate::volume::InspectError;
use crate::words::tr;
use eframe::egui::Ui;
use page::VolumePage;

#[derive(Default)]
pub struct View {
    page: Option<VolumePage>,
}

impl View {
    pub fn show_lost(&mut self, ui: &mut Ui, lost: &mut Lost, has_footer: bool) -> Vec<Event> {
        let (mut events, mut shown) = (Vec::new(), lost.shown);
        let read = lost.volumes.get(lost.shown).map(|(_, read)| read);
        self.page = read
            .map(|read| self.page.take().filter(|page| page.is_of(read)).unwrap_or_else(|| VolumePage::of_lost(read)));
        if let Some(page) = self.page.as_ref().filter(|_| has_footer) {
            events.extend(rescue::footer(ui, page.selected()).map(Event::CopyOut));
        }
        widgets::page(ui, |ui, bottom| {
            events.extend(widgets::card(ui, |ui| rescue::findings(ui, lost, &mut shown)).then_some(Event::LeaveLost));
            self.page
                .iter_mut()
                .zip(read)
                .for_each(|(page, read)| page.files_and_map(ui, bottom - ui.cursor().top(), read));
        });
        lost.shown = shown;
        events
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        contents: &Contents,
        target: &Target,
        device: Option<&Preset>,
        has_footer: bool,
    ) -> Vec<Event> {
        let mut events = Vec::new();
        let read = if let ContentsStage::Read(read) = &contents.stage { Some(read) } else { None };
        self.page =
            read.map(|read| self.page.take().filter(|page| page.is_of(read)).unwrap_or_else(|| VolumePage::new(read)));
        if let Some((page, read)) = self.page.as_ref().zip(read).filter(|_| has_footer) {
            page.footer(ui, read, &mut events);
        }
        widgets::page(ui, |ui, bottom| {
            events.extend(partition_chooser(ui, contents));
            for warning in contents.source.iter().flat_map(|(source, _)| &source.unfinished) {
                widgets::card(ui, |ui| widgets::warning(ui, warning));
            }
            let sightings = contents.source.as_ref().map_or(&[][..], |(source, _)| &source.sightings);
            let looks_wrong = match &contents.stage {
                ContentsStage::Read(read) => {
                    read.mix.files + read.recoverable == 0 || read.volume.may_hide_files() || !sightings.is_empty()
                }
                ContentsStage::Failed(error) => matches!(error, OpenError::Inspect(_)),
                _ => false,
            };
            if looks_wrong && has_footer {
                widgets::card(ui, |ui| rescue::offer(ui, sightings, &mut events));
            }
            let wants_reading = match &contents.stage {
                ContentsStage::Read(read) => {
                    return self.page.iter_mut().for_each(|page| {
                        widgets::card(ui, |ui| VolumePage::health(ui, read, &mut events));
                        widgets::card(ui, |ui| {
                            suits::show(
                                ui,
                                &read.diagnoses,
                                device,
                                has_footer && target.check_allowed().is_ok(),
                                &mut events,
                            )
                        });
                        page.ui(ui, bottom, read, &mut events)
                    });
                }
                ContentsStage::Unread => ui.add_enabled_ui(has_footer, |ui| invitation(ui, target)).inner,
                ContentsStage::Reading(_) => {
                    return widgets::card(ui, |ui| {
                        _ = ui.horizontal(|ui| (ui.spinner(), ui.label(tr!("contents-reading"))))
                    });
                }
                ContentsStage::Failed(error) => widgets::card(ui, |ui| {
                    let is_fault =
                        !matches!(error, OpenError::Inspect(InspectError::Foreign(_) | InspectError::Unrecognised));
                    if is_fault {
                        widgets::error(ui, &error.to_string())
                    } else {
                        widgets::note(ui, &error.to_string())
                    }
                    is_fault && widgets::button(ui, tr!("contents-retry")).clicked()
                }),
            };
            events.extend(wants_reading.then_some(Event::Read));
        });
        events
    }
}

fn partition_chooser(ui: &mut Ui, contents: &Contents) -> Option<Event> {
    let (source, shown) = contents.source.as_ref().filter(|(source, _)| source.places.len() > 1)?;
    let mut chosen = shown;
    widgets::captioned(ui, tr!("contents-volume"), 420.0, |ui| {
        widgets::drop_down(ui, "volume", &shown.description(), 420.0, |ui| {
            source.places.iter().for_each(|place| _ = ui.selectable_value(&mut chosen, place, place.description()))
        })
    });
    (chosen != shown).then(|| Event::ReadPlace(chosen.clone()))
}

/// Says whether it was accepted.
fn invitation(ui: &mut Ui, target: &Target) -> bool {
    let column = |ui: &mut Ui| {
        ui.add_space(32.0);
        ui.label(widgets::strong(tr!("contents-invitation", name = phrases::short_name(target)), theme::DIALOG_TITLE));
        ui.label(widgets::muted(tr!("contents-invitation-detail")));
        let is_clicked = widgets::filled_button(ui, tr!("contents-read"), theme::ACCENT_FILL, true).clicked();
        ui.label(widgets::small(tr!("contents-read-detail")));
        ui.add_space(32.0);
        is_clicked
    };
    widgets::card(ui, |ui| ui.vertical_centered(column).inner)
}
