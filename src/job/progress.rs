//! How a job tells of its progress and hears of a cancel.

use super::Cause;
use crate::plan::Stage;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Bytes count once they are on the medium, over all stages together.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Progress {
    pub stage: Stage,
    pub done_bytes: u64,
    pub total_bytes: u64,
}

impl Progress {
    pub const START: Self = Self { stage: Stage::Opening, done_bytes: 0, total_bytes: 0 };
}

/// Asks a job, from any thread, to stop at its next chunk.
#[derive(Debug, Clone, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_requested(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

pub struct Monitor<'a> {
    cancel: Cancel,
    report: Box<dyn FnMut(Progress) + 'a>,
    progress: Progress,
}

impl<'a> Monitor<'a> {
    pub fn new(cancel: Cancel, report: impl FnMut(Progress) + 'a) -> Self {
        Self { cancel, report: Box::new(report), progress: Progress::START }
    }

    pub fn silent() -> Self {
        Self::new(Cancel::default(), |_| ())
    }

    pub(super) fn expect(&mut self, bytes: u64) {
        self.progress.total_bytes += bytes;
    }

    /// Takes back an estimate, once the true figure is about to be given.
    pub(super) fn retract(&mut self, bytes: u64) {
        self.progress.total_bytes -= bytes;
    }

    pub(super) fn enter(&mut self, stage: Stage) {
        self.progress.stage = stage;
        self.advance(0);
    }

    pub(super) fn advance(&mut self, bytes: u64) {
        self.progress.done_bytes += bytes;
        (self.report)(self.progress);
    }

    pub(super) fn check_cancel(&self) -> Result<(), Cause> {
        if self.cancel.is_requested() { Err(Cause::Cancelled) } else { Ok(()) }
    }
}
