//! The bytes of a region, as the plan will write them or as they are, with each field named and decoded.

use super::{buttons, close_button, focus_at_first, title};
use crate::device::is_zero;
use crate::gui::action::Action;
use crate::gui::tasks::Tasks;
use crate::gui::theme::{self, SMALL, palette};
use crate::gui::widgets::{self, paint_line};
use crate::job::current_stamp;
use crate::job::recover::Source;
use crate::layout::{Layout, Region, RegionKind};
use crate::ondisk::FileSystem;
use crate::ondisk::boot::{BACKUP_BOOT_SECTOR, FSINFO_SECTOR};
use crate::ondisk::fields::{Field, Structure, describe};
use crate::ondisk::label::DEFAULT_CODE_PAGE;
use crate::plan::{Plan, Stamp};
use crate::volume::Inspection;
use crate::words::{grouped, tr};
use eframe::egui::accesskit::Role;
use eframe::egui::text::{LayoutJob, TextFormat};
use eframe::egui::{Align2, Button, Color32, Context, FontId, Label, ScrollArea, Sense, Ui, vec2};
use std::sync::Arc;

const WIDTH: f32 = 816.0;
const FIELDS_WIDTH: f32 = 286.0;
const ROW_BYTES: usize = 16;

/// A sector's bytes, or why there are none.
type Sector = Result<Vec<u8>, String>;

enum Origin {
    Plan(Plan),
    /// With the reading that is under way.
    Volume(Arc<Source>, Option<Tasks<ByteViewer>>),
}

pub struct ByteViewer {
    origin: Origin,
    fs: FileSystem,
    sector_bytes: u64,
    code_page: u16,
    region: Region,
    /// Within the region.
    sector: u64,
    /// `None` until it is read.
    bytes: Option<Sector>,
    lit_field: Option<usize>,
}

impl ByteViewer {
    pub fn of_plan(layout: &Layout, region: Region) -> Self {
        let stamp = current_stamp().unwrap_or_else(|_| Stamp::reproducible(jiff::Timestamp::UNIX_EPOCH));
        let origin = Origin::Plan(Plan::format(layout, layout.target_bytes(), &stamp, Default::default()));
        Self { code_page: layout.code_page, ..Self::new(origin, layout.fs(), layout.sector_bytes(), region) }
    }

    pub fn of_volume(source: Arc<Source>, volume: &Inspection, region: Region) -> Self {
        Self::new(Origin::Volume(source, None), volume.fs, volume.region_sector_bytes, region)
    }

    fn new(origin: Origin, fs: FileSystem, sector_bytes: u64, region: Region) -> Self {
        let code_page = DEFAULT_CODE_PAGE;
        Self { origin, fs, sector_bytes, code_page, region, sector: 0, bytes: None, lit_field: None }
    }

    fn turn_to(&mut self, sector: u64) {
        (self.sector, self.bytes, self.lit_field) = (sector, None, None);
        if let Origin::Volume(_, reading) = &mut self.origin {
            *reading = None;
        }
    }

    fn fetch(&mut self, context: &Context) {
        let (offset, length) = ((self.region.start + self.sector) * self.sector_bytes, self.sector_bytes);
        match &mut self.origin {
            Origin::Plan(plan) => {
                let untouched = || tr!("bytes-untouched").to_owned();
                self.bytes = Some(plan.preview(offset, length as usize).ok_or_else(untouched));
            }
            Origin::Volume(_, Some(reading)) => reading.next_delivery().into_iter().for_each(|deliver| deliver(self)),
            Origin::Volume(source, reading) => {
                let source = Arc::clone(source);
                let read = move || match source.read_up_to(offset, length) {
                    Ok(bytes) if bytes.is_empty() => Err(tr!("bytes-past-end").to_owned()),
                    read => read.map_err(|error| tr!("bytes-unreadable", error = error)),
                };
                reading.insert(Tasks::new(context)).spawn(read, |viewer, bytes| viewer.bytes = Some(bytes));
            }
        }
    }

    fn structure(&self) -> Option<Structure> {
        let fs = self.fs;
        let is_fat32_sector = |first: u16| {
            fs == FileSystem::Fat32 && [first, first + BACKUP_BOOT_SECTOR].map(u64::from).contains(&self.sector)
        };
        match (self.region.kind, self.sector) {
            (RegionKind::Mbr, _) => Some(Structure::Mbr),
            (RegionKind::Gpt, 0) => Some(Structure::GptHeader),
            (RegionKind::Gpt, 1) | (RegionKind::GptBackup, 0) => Some(Structure::GptEntries),
            (RegionKind::GptBackup, sector) if sector + 1 == self.region.sectors => Some(Structure::GptHeader),
            (RegionKind::Boot, 0 | 12) if fs == FileSystem::ExFat => Some(Structure::Boot(fs)),
            (RegionKind::Boot, 11 | 23) if fs == FileSystem::ExFat => Some(Structure::BootChecksum),
            (RegionKind::Root, 0) if fs == FileSystem::ExFat => Some(Structure::ExFatRootStart),
            (RegionKind::Bitmap, 0) => Some(Structure::Bitmap),
            (RegionKind::UpCase, 0) => Some(Structure::UpCase),
            (RegionKind::Boot, sector) if sector == 0 || is_fat32_sector(0) => Some(Structure::Boot(fs)),
            (RegionKind::Boot, _) if is_fat32_sector(FSINFO_SECTOR) => Some(Structure::FsInfo),
            (RegionKind::Fat(_), 0) => Some(Structure::FatStart(fs)),
            (RegionKind::Root, 0) => Some(Structure::RootStart),
            _ => None,
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        ui.set_width(WIDTH);
        let [_, name, purpose] = self.region.kind.about();
        let sector = self.region.start + self.sector;
        title(ui, &tr!("bytes-title", name = name, sector = grouped(sector)));
        ui.label(widgets::muted(purpose));
        let height = (ui.ctx().content_rect().height() - 250.0).clamp(200.0, 500.0);
        if self.bytes.is_none() {
            self.fetch(ui.ctx());
        }
        ui.horizontal_top(|ui| {
            ui.set_height(height);
            let bytes = match self.bytes.clone() {
                Some(Ok(bytes)) => bytes,
                Some(Err(why)) => return widgets::note(ui, &why),
                None => return,
            };
            let fields = self.structure().map(|structure| describe(structure, &bytes, self.code_page));
            let fields = fields.unwrap_or_default();
            let column = |ui: &mut Ui, id: &str, width: f32, contents: &mut dyn FnMut(&mut Ui)| {
                ui.vertical(|ui| {
                    ui.set_width(width);
                    ui.spacing_mut().item_spacing.y = 1.0;
                    ScrollArea::vertical()
                        .id_salt(id)
                        .auto_shrink(false)
                        .max_height(height)
                        .min_scrolled_height(height)
                        .show(ui, contents);
                });
            };
            let lit = self.lit_field.and_then(|index| fields.get(index));
            column(ui, "hex", WIDTH - FIELDS_WIDTH - 8.0, &mut |ui| hex_rows(ui, &bytes, lit));
            column(ui, "fields", FIELDS_WIDTH, &mut |ui| self.field_rows(ui, &fields, &bytes));
        });
        buttons(ui, |ui| {
            let close = close_button(ui, tr!("button-close"), actions);
            focus_at_first(ui, &close);
            for (text, sector) in
                [(tr!("bytes-next"), self.sector.checked_add(1)), (tr!("bytes-previous"), self.sector.checked_sub(1))]
            {
                let sector = sector.filter(|sector| *sector < self.region.sectors);
                if ui.add_enabled(sector.is_some(), Button::new(text).min_size(theme::BUTTON_SIZE)).clicked() {
                    self.turn_to(sector.unwrap_or(0));
                    ui.ctx().request_repaint();
                }
            }
            ui.with_layout(eframe::egui::Layout::left_to_right(eframe::egui::Align::Center), |ui| {
                ui.label(widgets::small(match self.origin {
                    Origin::Plan(_) => {
                        tr!("bytes-planned")
                    }
                    Origin::Volume(..) => tr!("bytes-present"),
                }));
            });
        });
    }

    fn field_rows(&mut self, ui: &mut Ui, fields: &[Field], bytes: &[u8]) {
        let colours = palette(ui);
        if fields.is_empty() {
            let text = if is_zero(bytes) { tr!("bytes-zeros") } else { tr!("bytes-no-fields") };
            ui.label(widgets::muted(text));
        }
        for (index, field) in fields.iter().enumerate() {
            let name_width = widgets::text_width(ui, field.name, theme::regular(SMALL));
            let is_long =
                name_width + widgets::text_width(ui, &field.value, theme::strong(SMALL)) + 30.0 > FIELDS_WIDTH;
            let (rect, response) =
                ui.allocate_exact_size(vec2(FIELDS_WIDTH - 8.0, if is_long { 36.0 } else { 20.0 }), Sense::click());
            if (response.hovered() || response.has_focus()) && self.lit_field.replace(index) != Some(index) {
                ui.ctx().request_repaint();
            }
            if self.lit_field == Some(index) {
                ui.painter().rect_filled(rect, 4, colours.selected);
            }
            paint_line(
                ui,
                rect.left_top() + vec2(6.0, 10.0),
                Align2::LEFT_CENTER,
                field.name,
                (theme::regular(SMALL), colours.muted),
                rect.width(),
            );
            paint_line(
                ui,
                rect.right_bottom() - vec2(6.0, 10.0),
                Align2::RIGHT_CENTER,
                &field.value,
                (theme::strong(SMALL), colours.text),
                rect.width(),
            );
            widgets::finish_control(ui, &response, Role::Label, None, &format!("{}: {}", field.name, field.value));
        }
    }
}

fn hex_rows(ui: &mut Ui, bytes: &[u8], lit: Option<&Field>) {
    let colours = palette(ui);
    let format = |color: Color32, background: Color32| TextFormat {
        font_id: FontId::monospace(SMALL),
        color,
        background,
        ..TextFormat::default()
    };
    for (row, chunk) in bytes.chunks(ROW_BYTES).enumerate() {
        let mut job = LayoutJob::default();
        job.append(&format!("{:03X}  ", row * ROW_BYTES), 0.0, format(colours.muted, Color32::TRANSPARENT));
        let style = |column: usize, byte: u8| match lit {
            Some(field) if field.bytes.contains(&(row * ROW_BYTES + column)) => {
                format(colours.accent, colours.selected)
            }
            _ => format(if byte == 0 { colours.faint } else { colours.text }, Color32::TRANSPARENT),
        };
        for (column, &byte) in chunk.iter().enumerate() {
            job.append(&format!("{byte:02X} "), 0.0, style(column, byte));
        }
        for (column, &byte) in chunk.iter().enumerate() {
            let letter = if byte.is_ascii_graphic() || byte == b' ' { char::from(byte) } else { '.' };
            job.append(&letter.to_string(), if column == 0 { 4.0 } else { 0.0 }, style(column, byte));
        }
        ui.add(Label::new(job).extend());
    }
}
