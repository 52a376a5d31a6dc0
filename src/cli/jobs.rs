//! Runs long tasks on the queue, under progress bars that show only on a terminal.

use super::terminal;
use crate::device::MediumKey;
use crate::job::{Cancel, Cause, Failure, JobId, Monitor, Queue};
use indicatif::{MultiProgress, ProgressBar};
use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

/// How often bars are drawn, and Ctrl-C is looked for.
const TICK: Duration = Duration::from_millis(50);

/// Jobs side by side, with a bar each. `T` is what they give.
pub struct Jobs<T> {
    queue: Queue<Result<T, Failure>>,
    screen: MultiProgress,
    bars: BTreeMap<JobId, ProgressBar>,
    interrupt: Cancel,
}

impl<T: Send + 'static> Jobs<T> {
    /// From now on, Ctrl-C cancels all of them.
    pub fn new() -> Self {
        Self::cancelled_by(terminal::interrupt())
    }

    fn cancelled_by(interrupt: Cancel) -> Self {
        Self { queue: Queue::new(Arc::new(|| ())), screen: MultiProgress::new(), bars: BTreeMap::new(), interrupt }
    }

    pub fn add(
        &mut self,
        bar: ProgressBar,
        media: Vec<MediumKey>,
        work: impl FnOnce(&mut Monitor<'_>) -> Result<T, Failure> + Send + 'static,
    ) -> JobId {
        let id = self.queue.add(media, work);
        self.bars.insert(id, self.screen.add(bar));
        id
    }

    pub fn is_interrupted(&self) -> bool {
        self.interrupt.is_requested()
    }

    /// Draws the bars, and waits a moment for a job to end.
    pub fn poll(&mut self) -> Option<(JobId, Result<T, Failure>)> {
        for (&id, bar) in &self.bars {
            if self.is_interrupted() {
                self.queue.cancel(id);
            }
            if let Some(reading) = self.queue.gauge(id).and_then(|gauge| gauge.read()) {
                terminal::show(bar, reading.progress);
            }
        }
        let ended = self.queue.next_ended(TICK)?;
        if let Some(bar) = self.bars.remove(&ended.id) {
            bar.finish_and_clear();
            self.screen.remove(&bar);
        }
        Some((ended.id, ended.result.unwrap_or_else(|abort| Err(Failure::of_abort(abort)))))
    }

    /// There must be a job that has not ended.
    pub fn wait(&mut self) -> (JobId, Result<T, Failure>) {
        loop {
            if let Some(ended) = self.poll() {
                return ended;
            }
        }
    }

    /// Writes a message above the bars.
    pub fn say(&self, message: &str) {
        self.screen.suspend(|| terminal::say(message));
    }

    /// A line among the bars, whose message can be changed.
    pub fn add_line(&self) -> ProgressBar {
        self.screen.add(terminal::bar("{msg}"))
    }
}

/// Runs one job to its end.
pub fn run<T: Send + 'static>(
    media: Vec<MediumKey>,
    work: impl FnOnce(&mut Monitor<'_>) -> Result<T, Failure> + Send + 'static,
) -> Result<T, Failure> {
    let mut jobs = Jobs::new();
    jobs.add(terminal::bar(terminal::LONE_BAR), media, work);
    jobs.wait().1
}

/// Runs a scan under a count of the items it has seen. It writes nothing, and a question may
/// follow, so Ctrl-C is left to end the program.
pub fn scan<T: Send + 'static>(
    work: impl FnOnce(&mut Monitor<'_>) -> Result<T, Cause> + Send + 'static,
) -> Result<T, Cause> {
    let mut jobs = Jobs::cancelled_by(Cancel::default());
    jobs.add(terminal::bar("Listing the files: {human_pos} items"), Vec::new(), |monitor| Ok(work(monitor)?));
    jobs.wait().1.map_err(|failure| failure.cause)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::TargetState;

    #[test]
    fn a_panic_fails_its_own_job_and_an_interrupt_cancels_all_the_others() {
        let interrupt = Cancel::default();
        let mut jobs = Jobs::<()>::cancelled_by(interrupt.clone());
        for _ in 0..2 {
            jobs.add(ProgressBar::hidden(), Vec::new(), |monitor| {
                while !monitor.cancel().is_requested() {
                    std::thread::sleep(TICK);
                }
                Err(Cause::Cancelled.into())
            });
        }
        let doomed = jobs.add(ProgressBar::hidden(), Vec::new(), |_| panic!("planned"));
        let (id, result) = jobs.wait();
        assert_eq!((id, result.unwrap_err().state), (doomed, TargetState::Unknown));
        interrupt.request();
        assert!((0..2).all(|_| matches!(jobs.wait().1.unwrap_err().cause, Cause::Cancelled)));
    }
}
