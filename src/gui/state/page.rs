//! What each target keeps for itself: its form, its job and its last result.

use super::check::CheckRun;
use super::contents::Lost;
use super::files::Comparison;
use super::form::Form;
use super::outcome::Outcome;
use super::preview::Preview;
use crate::device::MediumKey;
use crate::gui::stopwatch::timed;
use crate::job::check::Depth;
use crate::job::{JobId, Reading, Target};
use crate::layout::{Layout, Medium, Preset};
use std::sync::Arc;
use std::time::Instant;

pub struct Running {
    pub id: JobId,
    pub title: String,
    /// As it was confirmed; the drive may be gone by now.
    pub target: Target,
    pub started: Instant,
    pub is_stopping: bool,
    pub is_check: bool,
    /// The drives and images that it copies from.
    pub sources: Vec<MediumKey>,
}

/// What a row or a page shows of a target's job.
#[derive(Clone)]
pub enum Activity {
    Idle,
    /// Without a reading, it waits for its medium.
    Running {
        title: String,
        reading: Option<Reading>,
        is_stopping: bool,
        is_check: bool,
    },
    Ended(Arc<Outcome>),
}

/// One of several selected targets, and what the shared request makes of it.
pub struct Member {
    pub target: Target,
    pub layout: Result<Layout, String>,
    pub activity: Activity,
}

#[derive(Default)]
pub struct Page {
    pub form: Form,
    pub comparison: Comparison,
    pub preview: Option<Preview>,
    pub check_depth: Depth,
    pub saves_every_sector: bool,
    /// What Contents holds the volume against.
    pub device: Option<&'static Preset>,
    pub check: Option<CheckRun>,
    /// Shown in the Contents tab, in place of the volume that is there.
    pub lost: Option<Lost>,
    pub(super) job: Option<Running>,
    pub(super) outcome: Option<Arc<Outcome>>,
}

impl Page {
    /// Works the preview out again if anything it depends on has changed. Fails with a typing error.
    pub fn update_preview(&mut self, medium: Result<Medium, String>) -> Result<(), String> {
        let (request, typo) = self.form.read();
        let medium = medium.and_then(|medium| typo.map_or(Ok(medium), |typo| Err(typo.to_string())));
        let medium = medium.inspect_err(|_| self.preview = None)?;
        let files = self.comparison.files(medium);
        if !self.preview.as_ref().is_some_and(|preview| preview.is_for(&request, medium, &files)) {
            self.preview = Some(timed("preview", || Preview::new(request, medium, files)));
        }
        Ok(())
    }

    pub fn layout(&self) -> Option<&Layout> {
        self.preview.as_ref()?.layout.as_ref().ok()
    }

    pub(super) fn has_news(&self) -> bool {
        self.job.is_some() || self.outcome.is_some()
    }
}
