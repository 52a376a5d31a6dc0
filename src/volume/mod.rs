//! Reading what is on a target. Nothing here writes, and nothing trusts what it reads.
//!
//! A file system's parser, `fat` or `exfat`, fills an [`Inspection`]; all that presents or copies
//! works from that alone.

mod error;
mod exfat;
mod fat;
mod files;
mod inspection;
mod likeness;
mod listing;
mod locate;
pub mod lost;
mod map;
mod parse;
mod place;
mod probe;
mod problem;
mod reading;
mod salvage;
mod signatures;
mod site;
mod table;
#[cfg(test)]
pub mod tests;
mod unusual;

pub use error::InspectError;
pub use files::{Condition, File, FileId, Files};
pub use inspection::Inspection;
pub use locate::places;
#[cfg(feature = "gui")]
pub use map::Tally;
pub use map::{ClusterMap, ClusterState};
pub use parse::{inspect, inspect_with};
pub use place::Place;
pub use probe::{Contents, probe};
pub use problem::{Problem, path_in};
pub use reading::Reading;
pub use salvage::Salvage;
pub use signatures::identify;
pub use table::{gpt_copy, lone_gpt_copy, read_table};
