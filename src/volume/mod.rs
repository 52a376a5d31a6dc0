//! Reading what is on a target. Nothing here writes, and nothing trusts what it reads.
//!
//! A file system's parser, `fat` or `exfat`, fills an [`Inspection`]; all that presents or copies
//! works from that alone.

mod exfat;
mod fat;
mod files;
mod inspection;
mod listing;
mod map;
mod place;
mod probe;
mod problem;
mod salvage;
mod site;
mod table;
#[cfg(test)]
pub mod tests;

pub use files::{Condition, File, FileId, Files};
pub use inspection::{InspectError, Inspection, inspect};
pub use map::{ClusterMap, ClusterState, Tally};
pub use place::{Place, places};
pub use probe::{Contents, identify, probe};
pub use salvage::Salvage;
pub use table::read_table;
