//! Targets, folders, layouts and times as parts of a sentence.

pub use crate::job::phrases::{folder_name, folder_phrase, layout_phrase};
use crate::job::{Reading, Target};
use crate::units::binary_size;
use crate::words::{counted, decimal, tr};

/// A target's name for use inside a sentence, whose end must stay in view.
pub fn short_name(target: &Target) -> String {
    let letters: Vec<char> = target.name().chars().collect();
    match letters.len() {
        0..=28 => letters.iter().collect(),
        length => letters[..17].iter().chain(&['…']).chain(&letters[length - 10..]).collect(),
    }
}

/// Rounded up: `40 seconds`, `12 minutes`, `3.5 hours`.
pub fn span_text(seconds: f64) -> String {
    match seconds.ceil() as u64 {
        seconds @ 0..90 => counted(seconds, "count-seconds"),
        seconds @ 90..7200 => counted(seconds.div_ceil(60), "count-minutes"),
        _ => tr!("working-hours", hours = decimal(format!("{:.1}", seconds / 3600.0))),
    }
}

/// Speed and time left, once they are known.
pub fn pace(reading: &Reading) -> Option<[String; 2]> {
    reading.pace().map(|(speed, left)| [tr!("working-speed", size = binary_size(speed)), span_text(left)])
}

pub fn stage(reading: Option<&Reading>, is_stopping: bool) -> &'static str {
    match reading {
        _ if is_stopping => tr!("stopping"),
        Some(reading) => reading.progress.stage.title(),
        None => tr!("working-waiting"),
    }
}
