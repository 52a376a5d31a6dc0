//! Keeping a card's files through a format. Start with `save`. docs/keep-files.md has the steps.

mod card;
mod error;
mod note;
mod save;
mod saved_image;
#[cfg(test)]
mod tests;

pub use card::CardState;
pub use error::KeepError;
pub use save::{Keeping, PlannedFormat};
pub use saved_image::Kept;
