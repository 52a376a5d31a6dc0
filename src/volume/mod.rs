//! Reading what is on a target. Nothing here writes, and nothing trusts what it reads.

mod probe;
mod reader;
mod table;
#[cfg(test)]
mod tests;

pub use probe::{Contents, identify, probe};
pub use reader::Reader;
pub use table::read_table;
