//! Taking a job back: records of the bytes that it replaced. Start with `job`.
//!
//! `history` decides which record is a card's last job. docs/undo.md has the rules and the format.

mod change;
mod damage;
mod describe;
mod error;
pub(super) mod evidence;
mod fingerprint;
mod header;
mod job;
mod journal;
mod notes;
mod originals;
mod record;
mod running;
mod save;
mod saved_bytes;
pub(super) mod since;
mod stamps;
mod store;
mod terms;
#[cfg(test)]
mod tests;
pub(super) mod usage;

pub use change::Change;
pub use describe::{NewVolume, describe_any, describe_format};
pub use error::{NoRecord, UndoError};
pub use fingerprint::{fingerprints, newer_files, own_files};
pub use header::{Header, JobKind, MediumId, QuickTest, WITNESS_BYTES, Witness};
pub use job::{UndoCandidate, UndoJob, Undone};
pub use journal::{InterruptedTest, Journal};
pub use notes::LaterJob;
pub use record::{JobState, Record};
pub use running::RunningRecord;
pub use save::{Intent, Replacement, save, witness_offsets};
pub use saved_bytes::SavedBytes;
pub use store::Store;
pub use terms::UndoTerms;

use crate::units::GIB;

pub const MAX_RECORD_BYTES: u64 = GIB;
pub const MAX_TOTAL_BYTES: u64 = 2 * GIB;
pub const MAX_RECORDS: usize = 20;
pub const MAX_AGE_DAYS: u64 = 30;
