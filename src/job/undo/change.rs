//! What an undo would destroy, and what it cannot bring back.

use super::header::time_text;
use super::notes::LaterJob;
use crate::units::binary_size;
use crate::words::{plural, tr};
use std::fmt;

/// In a sentence.
const NAMES_SHOWN: usize = 5;
/// In a list.
pub const MAX_NAMED_FILES: usize = 1000;

/// Old data that the record does not hold, and that was or may have been written over since.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Damage {
    /// Safe to print. A folder's ends in `/`, and stands for all that it held.
    pub files: Vec<String>,
    /// Outside any old volume that can be read.
    pub bytes: u64,
}

impl Damage {
    pub fn is_empty(&self) -> bool {
        self.files.is_empty() && self.bytes == 0
    }
}

fn first_of(paths: &[String], count: u64) -> String {
    let shown = &paths[..paths.len().min(NAMES_SHOWN)];
    shown.join(", ") + if count > shown.len() as u64 { ", …" } else { "" }
}

impl fmt::Display for Damage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.files.len() as u64;
        let files = (count > 0)
            .then(|| tr!("change-damaged-files", count = plural(count), paths = first_of(&self.files, count)));
        let bytes = (self.bytes > 0)
            .then(|| tr!("change-damaged-bytes", size = binary_size(self.bytes), count = plural(self.bytes)));
        out.write_str(&Vec::from_iter(files.into_iter().chain(bytes)).join("; "))
    }
}

/// Something done to the target since the job, which an undo would destroy or suffer from.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Change {
    Files {
        count: u64,
        paths: Vec<String>,
    },
    Label,
    Partitions,
    /// Holds this in place of the volume we made.
    Reformatted(String),
    /// Clusters outside the record were written.
    Overwritten,
    Unreadable,
    /// It holds a file system that does not tell which bytes it wrote.
    Untraceable,
    /// Nothing but a serial number that can be repeated says that this is the record's medium.
    Doubtful,
    LaterJob(LaterJob),
    Damaged(Damage),
}

impl Change {
    /// Whether old files may be damaged that cannot be named.
    pub fn may_hide_damage(&self) -> bool {
        matches!(self, Self::Untraceable | Self::Unreadable | Self::Doubtful | Self::Overwritten | Self::Reformatted(_))
    }

    pub fn newer_files_in(changes: &[Self]) -> &[String] {
        for change in changes {
            if let Self::Files { paths, .. } = change {
                return paths;
            }
        }
        &[]
    }

    pub fn damage_in(changes: &[Self]) -> Damage {
        let damage =
            changes.iter().find_map(|change| if let Self::Damaged(damage) = change { Some(damage) } else { None });
        damage.cloned().unwrap_or_default()
    }
}

impl fmt::Display for Change {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Files { count, paths } => {
                out.write_str(&tr!("change-files", count = plural(*count), paths = first_of(paths, *count)))
            }
            Self::Label => out.write_str(tr!("change-label")),
            Self::Partitions => out.write_str(tr!("change-partitions")),
            Self::Reformatted(title) => out.write_str(&tr!("change-reformatted", title = title)),
            Self::Overwritten => out.write_str(tr!("change-overwritten")),
            Self::Untraceable => out.write_str(tr!("change-untraceable")),
            Self::Doubtful => out.write_str(tr!("change-doubtful")),
            Self::LaterJob(job) => {
                out.write_str(&tr!("change-later-job", job = job.kind.title(), time = time_text(job.started_ms)))
            }
            Self::Damaged(damage) => damage.fmt(out),
            Self::Unreadable => out.write_str(tr!("change-unreadable")),
        }
    }
}
