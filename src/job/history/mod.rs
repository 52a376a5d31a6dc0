//! All that is stored about a medium: undo records, saved images and unfinished quick tests.
//!
//! A card reader reports the same identity for every card, so that identity only says which entries *may* belong to
//! the card in it. The card's own bytes decide. `last_job` finds the job that undo takes back, `unfinished` the jobs
//! that others must wait for, and `upkeep` keeps the records true when a job goes by without one.

mod entries;
mod last_job;
mod unfinished;
mod upkeep;

pub use entries::History;
pub use last_job::LastJob;
pub use unfinished::Purpose;

/// The answer to "is this the card that the entry was made for?".
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sameness {
    /// Only this answer lets fatsmith write or delete anything without asking.
    Proven,
    /// Nothing speaks against it, but another card could look the same. Two blank cards do.
    Possible,
    Other,
}
