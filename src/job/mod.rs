//! The work that touches a target. Start with `task`, which has the path that every job takes.

// The path of every job.
pub mod batch;
mod failure;
mod gate;
pub mod history;
mod image;
mod plan_check;
mod progress;
pub mod question;
mod queue;
mod read_ahead;
mod report;
pub mod results;
mod run;
mod session;
mod snapshot;
mod target;
mod task;
mod write;

// The jobs.
pub mod check;
pub mod diagnosis;
mod format;
pub mod kept;
pub mod order;
pub mod recover;
pub mod repair;
pub mod resume;
pub mod saved;
pub mod station;
pub mod undo;

// What several jobs use.
mod checksum;
mod in_use;
pub mod phrases;
pub mod sources;
mod stamp;

#[cfg(test)]
mod tests;

pub use failure::{Cause, Failure, TargetState};
pub use format::{FormatJob, FormatOptions, format_new_image};
pub use progress::{Cancel, Monitor, Progress};
pub use queue::{JobId, Queue};
pub use report::Report;
pub use sources::check_source;
pub use stamp::{current_stamp, prefer_local_code_page};
pub use target::{Target, list_drives, watch_drives};
pub use task::{Job, JobResult, Success};
#[cfg(feature = "gui")]
pub use {failure::Abort, progress::Reading, queue::Ended, snapshot::Snapshot};
