//! What a finished job did.

use crate::plan::Plan;
use crate::words::{plural, tr};
use std::time::Duration;

#[derive(Debug, Clone, Default)]
pub struct Report {
    pub written_bytes: u64,
    pub verified_bytes: u64,
    pub duration: Duration,
    pub can_undo: bool,
    /// How many were marked, if the job looked for any.
    pub bad_clusters: Option<u64>,
    pub warnings: Vec<String>,
}

impl Report {
    /// What the look for bad sectors came to, if there was one.
    pub fn check_text(&self) -> Option<String> {
        self.bad_clusters.map(|count| match count {
            0 => tr!("format-no-bad").to_owned(),
            _ => tr!("format-marked", count = plural(count)),
        })
    }

    pub(super) fn new(plan: &Plan) -> Self {
        Self { written_bytes: plan.write_bytes(), verified_bytes: plan.verify_bytes(), ..Self::default() }
    }
}

impl AsMut<Report> for Report {
    fn as_mut(&mut self) -> &mut Report {
        self
    }
}
