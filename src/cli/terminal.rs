//! Messages, questions and the progress bar, all on standard error.

use super::Stop;
use crate::job::{Cancel, Monitor, Progress, Target};
use crate::units::printable;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{self, BufRead, IsTerminal, Read, Write};
use std::sync::OnceLock;

pub const LONE_BAR: &str = "{msg:28} {wide_bar} {binary_bytes}/{binary_total_bytes} {binary_bytes_per_sec} {eta} left";

pub fn say(message: &str) {
    // With standard error gone there is nowhere left to complain.
    writeln!(io::stderr(), "{message}").ok();
}

/// Shows `facts` and goes on only after a yes, which `--yes` gives in advance.
pub fn confirm(facts: &str, question: &str, yes: bool) -> Result<(), Stop> {
    if yes {
        return Ok(());
    }
    say(facts);
    if !io::stdin().is_terminal() {
        return Err(Stop::refused("There is no terminal to ask on, so nothing was written. Add --yes to go on."));
    }
    match ask(&format!("{question} [y/N] ")).map(|answer| answer.to_lowercase()).as_deref() {
        Some("y" | "yes") => Ok(()),
        _ => Err(Stop::refused("Nothing was written.")),
    }
}

/// `None` without a terminal.
pub fn ask(question: &str) -> Option<String> {
    let mut answer = String::new();
    io::stdin().is_terminal().then_some(())?;
    write!(io::stderr(), "{question}").and_then(|()| io::stdin().lock().take(256).read_line(&mut answer)).ok()?;
    Some(answer.trim().to_owned())
}

/// From the first call on, Ctrl-C requests this cancel; a second one ends the program at once.
pub fn interrupt() -> Cancel {
    static INTERRUPT: OnceLock<Cancel> = OnceLock::new();
    let listen = || {
        let cancel = Cancel::default();
        let on_signal = cancel.clone();
        let handler = move || {
            if on_signal.is_requested() { std::process::exit(super::FAILED.into()) } else { on_signal.request() }
        };
        if let Err(error) = crate::device::keep_ignoring_hang_up(|| ctrlc::set_handler(handler)) {
            say(&format!("Ctrl-C will not cancel cleanly: {error}."));
        }
        cancel
    };
    INTERRUPT.get_or_init(listen).clone()
}

/// Hidden until it is given a place.
pub fn bar(template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::with_draw_target(None, ProgressDrawTarget::hidden()).with_style(style)
}

/// One of several, so it names its target.
pub fn bar_for(target: &Target) -> ProgressBar {
    let name = printable(&target.path().file_name().unwrap_or(target.path().as_os_str()).to_string_lossy());
    bar("{prefix:12!} {msg:28} {wide_bar} {binary_bytes_per_sec:>12} {eta:>3} left").with_prefix(name)
}

pub fn show(bar: &ProgressBar, progress: Progress) {
    if bar.message() != progress.stage.title() {
        bar.set_message(progress.stage.title());
    }
    // With a length of zero it would be drawn full.
    if progress.total_bytes > 0 {
        bar.set_length(progress.total_bytes);
    }
    bar.set_position(progress.done_bytes);
}

/// Runs a preparation under a bar. It touches no target, and a question may follow, so Ctrl-C is left to end the program.
pub fn with_bar<T>(prepare: impl FnOnce(&mut Monitor<'_>) -> T) -> T {
    let bar = bar(LONE_BAR);
    bar.set_draw_target(ProgressDrawTarget::stderr());
    let result = prepare(&mut Monitor::new(Cancel::default(), |progress| show(&bar, progress)));
    bar.finish_and_clear();
    result
}
