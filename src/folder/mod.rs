//! Reads a folder on this computer: to measure it, or to copy it onto a volume. Never writes.

mod feed;
mod obstacle;
mod scan;
#[cfg(test)]
mod tests;

pub use feed::{Feed, FeedError};
pub use obstacle::{Obstacle, Obstacles};
pub use scan::{Folder, OnProgress, ScanError, Survey};
