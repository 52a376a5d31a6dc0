//! Tells the files that were on a volume from those that came later, by their paths, sizes and times.

use super::change::{Change, MAX_NAMED_FILES};
use crate::ondisk::dir::DosTime;
use crate::volume::{FileId, Files, Inspection};

/// What Windows and macOS write into the root merely on mounting.
const HOUSEKEEPING: [&str; 6] =
    ["System Volume Information", ".fseventsd", ".Spotlight-V100", ".Trashes", "._.Trashes", ".TemporaryItems"];

/// Changes when a file does, but not when it is only read. A folder has no size and time.
pub fn fingerprint(path: &str, size_and_time: Option<(u64, DosTime)>) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    hasher.update(path.as_bytes());
    match size_and_time {
        Some((size, time)) => {
            hasher.update(&(size as u32).to_le_bytes());
            hasher.update(&time.to_bytes());
        }
        None => hasher.update(&[0; 8]),
    }
    hasher.finalize()
}

/// A file or folder that exists.
pub struct Item {
    pub id: FileId,
    pub fingerprint: u32,
}

fn item(files: &Files, id: FileId) -> Item {
    let file = &files[id];
    let size_and_time = if file.is_folder { None } else { file.modified.map(|time| (file.bytes, time)) };
    Item { id, fingerprint: fingerprint(&files.path(id), size_and_time) }
}

pub fn is_housekeeping(files: &Files, id: FileId) -> bool {
    files[id].parent == Files::ROOT && HOUSEKEEPING.iter().any(|name| name.eq_ignore_ascii_case(&files[id].name))
}

/// The user's files and folders: all but those that systems make by themselves.
pub fn own_files(volume: &Inspection) -> impl Iterator<Item = Item> {
    let files = &volume.files;
    files.below(Files::ROOT, |id| !files[id].is_deleted() && !is_housekeeping(files, id)).map(|id| item(files, id))
}

pub fn all_files(volume: &Inspection) -> impl Iterator<Item = Item> {
    let files = &volume.files;
    files.below(Files::ROOT, |id| !files[id].is_deleted()).map(|id| item(files, id))
}

/// Of all that exists on the volume, sorted.
pub fn fingerprints(volume: &Inspection) -> Vec<u32> {
    let mut all: Vec<u32> = all_files(volume).map(|item| item.fingerprint).collect();
    all.sort_unstable();
    all
}

/// The user's files and folders that are not among the `known` fingerprints, which must be sorted.
pub fn newer_files<'a>(volumes: impl IntoIterator<Item = &'a Inspection>, known: &[u32]) -> Option<Change> {
    let mut count = 0;
    let mut paths = Vec::new();
    for volume in volumes {
        for item in own_files(volume).filter(|item| known.binary_search(&item.fingerprint).is_err()) {
            count += 1;
            if paths.len() < MAX_NAMED_FILES {
                paths.push(volume.files.printable_path(item.id));
            }
        }
    }
    (count > 0).then_some(Change::Files { count, paths })
}
