//! The target as a grid of cells, filled in while a check goes over it.

use crate::gui::theme::{self, palette};
use crate::gui::widgets;
use crate::job::check::{Depth, Mark};
use crate::layout::RegionKind;
use crate::units::binary_size;
use crate::words::tr;
use eframe::egui::accesskit::Role;
use eframe::egui::{Rect, Sense, Stroke, Ui, Vec2, vec2};
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

const COLUMNS: usize = 64;
const ROWS: usize = 24;
const CELLS: usize = COLUMNS * ROWS;
const LEGEND_HEIGHT: f32 = 18.0;
/// Below this a cell's stroke cannot be made out, so the page scrolls instead.
const LEAST_PITCH: f32 = 5.0;
fn meanings() -> [(Option<Mark>, &'static str); 4] {
    [
        (None, tr!("surface-untested")),
        (Some(Mark::Written), tr!("surface-written")),
        (Some(Mark::Good), tr!("surface-good")),
        (Some(Mark::Bad), tr!("surface-bad")),
    ]
}

struct Tally {
    /// Each shows the worst that is known of any of its bytes.
    cells: [Option<Mark>; CELLS],
    /// Met while writing, and while reading, which meets those again.
    bad_bytes: [u64; 2],
}

/// The check's thread writes it, and the window's reads it.
#[derive(Clone)]
pub struct Map {
    bytes: u64,
    tally: Arc<Mutex<Tally>>,
}

impl Map {
    pub fn new(bytes: u64) -> Self {
        Self { bytes: bytes.max(1), tally: Arc::new(Mutex::new(Tally { cells: [None; CELLS], bad_bytes: [0; 2] })) }
    }

    fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn watcher(&self) -> impl FnMut(Range<u64>, Mark) + Send + use<> {
        let (map, mut is_reading) = (self.clone(), false);
        move |at, mark| {
            let [start, end] = [at.start, at.end].map(|offset| u128::from(offset) * CELLS as u128);
            let cells = (start / u128::from(map.bytes)) as usize..end.div_ceil(map.bytes.into()) as usize;
            let mut tally = map.tally();
            tally.cells[cells].iter_mut().for_each(|cell| *cell = Some(mark).max(*cell));
            is_reading |= mark == Mark::Good;
            if mark == Mark::Bad {
                tally.bad_bytes[usize::from(is_reading)] += at.end - at.start;
            }
        }
    }

    pub fn bad_bytes(&self) -> u64 {
        let [writing, reading] = self.tally().bad_bytes;
        writing.max(reading)
    }

    pub fn show(&self, ui: &mut Ui, depth: Depth) {
        ui.spacing_mut().item_spacing.y = theme::SMALL_GAP;
        let scale = tr!("surface-scale", size = binary_size(self.bytes.div_ceil(CELLS as u64)));
        widgets::split_row(
            ui,
            20.0,
            |ui| _ = ui.label(widgets::small(scale)),
            |ui| _ = ui.label(widgets::strong(tr!("surface-title"), theme::HEADING)),
        );
        // In a low window the cells flatten, so that all of the map stays in view.
        let room = ui.available_height() - LEGEND_HEIGHT - theme::GAP;
        let width = ui.available_width() / COLUMNS as f32;
        let pitch = vec2(width, (room / ROWS as f32).min(width).max(LEAST_PITCH));
        let (area, response) = ui.allocate_exact_size(pitch * vec2(COLUMNS as f32, ROWS as f32), Sense::hover());
        let cells = self.tally().cells;
        let gap = if pitch.y < 10.0 { 1.0 } else { 2.0 };
        for (index, cell) in cells.into_iter().enumerate() {
            let corner = area.min + pitch * vec2((index % COLUMNS) as f32, (index / COLUMNS) as f32);
            paint_cell(ui, Rect::from_min_max(corner.round(), (corner + pitch).round() - Vec2::splat(gap)), cell);
        }
        let count = |mark| cells.iter().filter(|cell| **cell == Some(mark)).count();
        let name = tr!("surface-name", cells = CELLS, good = count(Mark::Good), bad = count(Mark::Bad));
        widgets::finish_control(ui, &response, Role::Image, None, &name);
        if let Some(place) = response.hover_pos().map(|pointer| (pointer - area.min) / pitch) {
            let index = (place.y as usize).min(ROWS - 1) * COLUMNS + (place.x as usize).min(COLUMNS - 1);
            let offset = binary_size((u128::from(self.bytes) * index as u128 / CELLS as u128) as u64);
            let meaning =
                meanings().into_iter().find(|(mark, _)| *mark == cells[index]).map_or("", |(_, meaning)| meaning);
            response.on_hover_text_at_pointer(tr!("surface-at", offset = offset, meaning = meaning.to_lowercase()));
        }
        widgets::split_row(ui, LEGEND_HEIGHT, |_| (), |ui| legend(ui, depth));
    }
}

fn legend(ui: &mut Ui, depth: Depth) {
    ui.spacing_mut().item_spacing.x = theme::SMALL_GAP;
    for (mark, meaning) in
        meanings().into_iter().filter(|(mark, _)| depth == Depth::Write || *mark != Some(Mark::Written))
    {
        let (swatch, _) = ui.allocate_exact_size(Vec2::splat(11.0), Sense::hover());
        paint_cell(ui, swatch, mark);
        ui.label(widgets::small(meaning));
        ui.add_space(theme::SMALL_GAP);
    }
}

fn paint_cell(ui: &Ui, rect: Rect, mark: Option<Mark>) {
    let fill = match mark {
        None => palette(ui).empty_region.gamma_multiply(0.55),
        Some(Mark::Written) => theme::region_colours(ui, RegionKind::Fat(1)).0,
        Some(Mark::Good) => theme::region_colours(ui, RegionKind::Data).0,
        Some(Mark::Bad) => theme::DANGER_FILL,
    };
    ui.painter().rect_filled(rect, if rect.height() < 8.0 { 1 } else { 2 }, fill);
    // Red and green alone would not do for everyone.
    if mark == Some(Mark::Bad) {
        let inner = Rect::from_center_size(rect.center(), Vec2::splat(rect.size().min_elem() * 0.5));
        ui.painter().line_segment([inner.left_bottom(), inner.right_top()], Stroke::new(1.0, theme::ON_FILL));
    }
}
