//! A running job: its stage, bytes, speed and time left.

use super::{buttons, title};
use crate::gui::{theme, widgets};
use crate::job::{Cancel, Progress};
use crate::plan::Stage;
use crate::units::binary_size;
use crate::words::{counted, decimal, tr};
use eframe::egui::{ProgressBar, Ui};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

const REFRESH: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Closing {
    No,
    Asking,
    WhenStopped,
}

/// The latest progress, and the time and byte count at which its stage began.
#[derive(Clone, Copy)]
struct Reading {
    progress: Progress,
    stage_began: (Instant, u64),
}

/// A job's progress, which its thread writes and the window's reads.
#[derive(Clone)]
pub struct Gauge(Arc<Mutex<Reading>>);

impl Gauge {
    pub fn new() -> Self {
        Self(Arc::new(Mutex::new(Reading { progress: Progress::START, stage_began: (Instant::now(), 0) })))
    }

    pub fn reporter(&self) -> impl FnMut(Progress) + Send + use<> {
        let shared = Arc::clone(&self.0);
        move |progress: Progress| {
            let mut reading = shared.lock().unwrap_or_else(PoisonError::into_inner);
            if reading.progress.stage != progress.stage {
                reading.stage_began = (Instant::now(), progress.done_bytes);
            }
            reading.progress = progress;
        }
    }

    /// The progress, and once they are known, speed and time left in words. Keeps the window repainting.
    pub fn read(&self, ui: &Ui) -> (Progress, Option<[String; 2]>) {
        ui.ctx().request_repaint_after(REFRESH);
        let Reading { progress, stage_began } = *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (seconds, moved_bytes) =
            (stage_began.0.elapsed().as_secs_f64(), progress.done_bytes.saturating_sub(stage_began.1));
        let pace = (seconds >= 0.3 && moved_bytes > 0).then(|| {
            let speed = moved_bytes as f64 / seconds;
            let left = progress.total_bytes.saturating_sub(progress.done_bytes) as f64 / speed;
            [tr!("working-speed", size = binary_size(speed as u64)), Self::span_text(left)]
        });
        (progress, pace)
    }

    /// Rounded up: `40 seconds`, `12 minutes`, `3.5 hours`.
    pub fn span_text(seconds: f64) -> String {
        match seconds.ceil() as u64 {
            seconds @ 0..90 => counted(seconds, "count-seconds"),
            seconds @ 90..7200 => counted(seconds.div_ceil(60), "count-minutes"),
            _ => tr!("working-hours", hours = decimal(format!("{:.1}", seconds / 3600.0))),
        }
    }
}

pub struct Working {
    title: String,
    cancel: Cancel,
    gauge: Gauge,
    closing: Closing,
}

impl Working {
    pub fn new(title: String) -> Self {
        Self { title, cancel: Cancel::default(), gauge: Gauge::new(), closing: Closing::No }
    }

    /// What the worker thread needs: the cancel switch, and where to report.
    pub fn connections(&self) -> (Cancel, impl FnMut(Progress) + Send + use<>) {
        (self.cancel.clone(), self.gauge.reporter())
    }

    pub fn ask_about_closing(&mut self) {
        if self.closing == Closing::No {
            self.closing = Closing::Asking;
        }
    }

    pub fn is_closing(&self) -> bool {
        self.closing == Closing::WhenStopped
    }

    pub fn ui(&mut self, ui: &mut Ui) {
        let (Progress { stage, done_bytes, total_bytes }, pace) = self.gauge.read(ui);
        title(ui, &self.title);
        let stage_title = ui.label(if self.cancel.is_requested() { tr!("stopping") } else { stage.title() });
        let bar = ProgressBar::new((done_bytes as f64 / total_bytes.max(1) as f64) as f32).fill(theme::ACCENT_FILL);
        ui.add(bar.desired_height(10.0)).labelled_by(stage_title.id);
        ui.label(widgets::muted(if stage == Stage::Opening {
            tr!("may-ask-password").to_owned()
        } else {
            let done = tr!("working-done", done = binary_size(done_bytes), total = binary_size(total_bytes));
            pace.map_or(done.clone(), |[speed, left]| tr!("working-pace", done = done, speed = speed, left = left))
        }));

        if self.closing == Closing::Asking {
            widgets::warning(ui, tr!("working-closing"));
            buttons(ui, |ui| {
                if widgets::filled_button(ui, tr!("button-stop-and-close"), theme::DANGER_FILL, true).clicked() {
                    self.closing = Closing::WhenStopped;
                    self.cancel.request();
                }
                if widgets::button(ui, tr!("working-keep")).clicked() {
                    self.closing = Closing::No;
                }
            });
        } else {
            buttons(ui, |ui| {
                if ui
                    .add_enabled_ui(!self.cancel.is_requested(), |ui| widgets::button(ui, tr!("button-cancel")))
                    .inner
                    .clicked()
                {
                    self.cancel.request();
                }
            });
        }
    }
}
