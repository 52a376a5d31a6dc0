//! A running job: its stage, bytes, speed and time left.

use super::{buttons, title};
use crate::gui::{theme, widgets};
use crate::job::{Cancel, Progress};
use crate::plan::Stage;
use crate::units::{binary_size, counted};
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

pub struct Working {
    title: String,
    cancel: Cancel,
    reading: Arc<Mutex<Reading>>,
    closing: Closing,
}

impl Working {
    pub fn new(title: String) -> Self {
        let reading = Reading { progress: Progress::START, stage_began: (Instant::now(), 0) };
        Self { title, cancel: Cancel::default(), reading: Arc::new(Mutex::new(reading)), closing: Closing::No }
    }

    /// What the worker thread needs: the cancel switch, and where to report.
    pub fn connections(&self) -> (Cancel, impl FnMut(Progress) + Send + use<>) {
        let shared = Arc::clone(&self.reading);
        let report = move |progress: Progress| {
            let mut reading = shared.lock().unwrap_or_else(PoisonError::into_inner);
            if reading.progress.stage != progress.stage {
                reading.stage_began = (Instant::now(), progress.done_bytes);
            }
            reading.progress = progress;
        };
        (self.cancel.clone(), report)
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
        ui.ctx().request_repaint_after(REFRESH);
        let reading = *self.reading.lock().unwrap_or_else(PoisonError::into_inner);
        let Progress { stage, done_bytes, total_bytes } = reading.progress;
        title(ui, &self.title);
        let stage_title = ui.label(if self.cancel.is_requested() { "Stopping" } else { stage.title() });
        let bar = ProgressBar::new((done_bytes as f64 / total_bytes.max(1) as f64) as f32).fill(theme::ACCENT_FILL);
        ui.add(bar.desired_height(10.0)).labelled_by(stage_title.id);
        ui.label(widgets::muted(if stage == Stage::Opening {
            "The system may ask for your password.".to_owned()
        } else {
            figures(&reading)
        }));

        if self.closing == Closing::Asking {
            widgets::warning(ui, "The job is not finished. Closing stops it, and can leave the target unformatted.");
            buttons(ui, |ui| {
                if widgets::filled_button(ui, "Stop and close", theme::DANGER_FILL, true).clicked() {
                    self.closing = Closing::WhenStopped;
                    self.cancel.request();
                }
                if widgets::button(ui, "Keep working").clicked() {
                    self.closing = Closing::No;
                }
            });
        } else {
            buttons(ui, |ui| {
                if ui.add_enabled_ui(!self.cancel.is_requested(), |ui| widgets::button(ui, "Cancel")).inner.clicked() {
                    self.cancel.request();
                }
            });
        }
    }
}

fn figures(reading: &Reading) -> String {
    let Progress { done_bytes, total_bytes, .. } = reading.progress;
    let amount = format!("{} of {}", binary_size(done_bytes), binary_size(total_bytes));
    let (seconds, moved_bytes) =
        (reading.stage_began.0.elapsed().as_secs_f64(), done_bytes.saturating_sub(reading.stage_began.1));
    if seconds < 0.3 || moved_bytes == 0 {
        return amount;
    }
    let speed = moved_bytes as f64 / seconds;
    let left = match (total_bytes.saturating_sub(done_bytes) as f64 / speed).ceil() as u64 {
        seconds @ 0..90 => counted(seconds, "second"),
        seconds => counted(seconds.div_ceil(60), "minute"),
    };
    format!("{amount} · {}/s · about {left} left", binary_size(speed as u64))
}
