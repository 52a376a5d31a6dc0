//! Why a quick test cannot start or go on.

use crate::units::{KIB, binary_size, printable_path as shown};
use crate::words::tr;
use std::path::PathBuf;

/// Sixteen of the largest sectors.
pub const LEAST_BYTES: u64 = 64 * KIB;

#[derive(Debug, thiserror::Error)]
pub enum QuickError {
    #[error("{}", tr!("quick-partition"))]
    Partition,
    #[error("{}", tr!("quick-too-small", least = binary_size(LEAST_BYTES)))]
    TooSmall,
    #[error("{}", tr!("quick-no-home"))]
    NoHome,
    #[error("{}", tr!("quick-same-medium", path = shown(.0)))]
    SameMedium(PathBuf),
    #[error("{}", tr!("quick-not-saved", path = shown(.0), detail = .1))]
    NotSaved(PathBuf, std::io::Error),
}
