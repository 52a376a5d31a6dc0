//! Saves a medium as a raw image, and writes such an image to a medium. docs/save-and-restore.md has the rules.

mod copy;
mod error;
mod extents;
mod gpt_move;
mod original;
mod packing;
mod placement;
mod rescue;
mod restore;
mod save;
mod sink;
#[cfg(test)]
mod tests;
mod unpack;

pub use copy::Copy;
pub use error::SavedError;
pub use restore::{RestoreJob, Restored};
pub use save::{SaveJob, Saved};
