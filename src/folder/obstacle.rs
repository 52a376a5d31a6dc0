//! What keeps a folder from being copied. All are found before the first write, and told together.

use crate::layout::fit::Misfit;
use crate::ondisk::FileSystem;
use crate::ondisk::short_name::NameError;
use crate::units::{binary_size, counted, grouped, printable, printable_path as shown};
use std::fmt;
use std::path::PathBuf;

/// More than anyone reads; the rest are counted.
const MOST_LISTED: usize = 1000;

/// Paths count from the folder that was chosen.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Obstacle {
    #[error("{0}")]
    Misfit(Misfit),
    #[error("{}: {}. Rename it.", shown(.0), .1)]
    Name(PathBuf, NameError),
    #[error("{}: its name differs only by letter case from “{}”, and FAT ignores case. Rename one.", shown(.0), printable(.1))]
    SameName(PathBuf, String),
    #[error("{}: it is {}, and FAT holds no file of 4 GiB or more. Use exFAT, or leave it out.", shown(.0), binary_size(*.1))]
    TooLarge(PathBuf, u64),
    #[error("{}: this directory is full: its names need {} entries, and FAT allows 65,536. Use exFAT, or split it.", shown(.0), grouped(*.1))]
    FolderFull(PathBuf, u64),
    #[error("{}: it cannot be read ({}). Change its permissions or leave it out.", shown(.0), .1)]
    Unreadable(PathBuf, String),
    #[error("{}: it is a special file (a pipe, socket or device), which FAT cannot hold. Leave it out.", shown(.0))]
    Special(PathBuf),
    #[error("{}: this link leads back to a folder above it or to itself, in a loop. Remove it.", shown(.0))]
    LinkLoop(PathBuf),
    #[error("{}: this link leads nowhere. Remove it.", shown(.0))]
    BrokenLink(PathBuf),
    #[error("{}: it lies on the target, and would be erased before it is read. Move it elsewhere first.", shown(.0))]
    OnTarget(PathBuf),
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Obstacles {
    pub listed: Vec<Obstacle>,
    pub count: u64,
    /// Those of them that exFAT does not have.
    only_on_fat: u64,
}

impl Obstacle {
    fn is_only_on_fat(&self) -> bool {
        matches!(self, Self::TooLarge(..) | Self::FolderFull(..))
    }
}

impl Obstacles {
    /// Those that stand in the way on this file system.
    pub fn on(&self, fs: FileSystem) -> Self {
        let mut left = self.clone();
        if fs == FileSystem::ExFat {
            left.listed.retain(|obstacle| !obstacle.is_only_on_fat());
            left.count -= std::mem::take(&mut left.only_on_fat);
        }
        left
    }

    pub fn add(&mut self, obstacle: Obstacle) {
        self.count += 1;
        self.only_on_fat += u64::from(obstacle.is_only_on_fat());
        if self.listed.len() < MOST_LISTED {
            self.listed.push(obstacle);
        }
    }

    /// Adds one that concerns the whole job, so it is never among those only counted.
    pub fn add_first(&mut self, obstacle: Obstacle) {
        self.count += 1;
        self.listed.insert(0, obstacle);
    }

    pub fn lines(&self) -> Vec<String> {
        let more = self.count - self.listed.len() as u64;
        self.listed
            .iter()
            .map(Obstacle::to_string)
            .chain((more > 0).then(|| format!("And {} more.", grouped(more))))
            .collect()
    }
}

impl std::error::Error for Obstacles {}

impl fmt::Display for Obstacles {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "The folder cannot be copied, because of {}:\n  {}",
            counted(self.count, "obstacle"),
            self.lines().join("\n  ")
        )
    }
}
