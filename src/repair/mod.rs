//! From the problems of a volume to a plan that mends them. Nothing here writes.
//!
//! Repairs are made on a draft of the medium, one kind at a time, and after each the draft is
//! inspected anew. What is still reported in the end is what remains.

mod bench;
mod draft;
mod error;
mod files;
mod folders;
mod found;
mod rounds;
mod system;
mod table;

pub use error::RepairError;
pub use rounds::{Repair, Scope, plan};
