//! Sparse files on NTFS.

use super::calls::control;
use super::replies::u64_at;
use std::fs::File;
use std::io;
use std::ops::Range;
use std::os::windows::fs::MetadataExt;
use windows_sys::Win32::Storage::FileSystem::FILE_ATTRIBUTE_SPARSE_FILE;
use windows_sys::Win32::System::Ioctl::{FSCTL_QUERY_ALLOCATED_RANGES, FSCTL_SET_SPARSE, FSCTL_SET_ZERO_DATA};

/// Lets a new file have holes. On FAT and exFAT it cannot, and takes its full size.
pub fn allow(file: &File) {
    control(file, FSCTL_SET_SPARSE, &[], 0).ok();
}

/// The first range from `offset` on that takes room; an empty one at the end if there is none.
fn allocated_from(file: &File, offset: u64) -> Option<Range<u64>> {
    let bytes = file.metadata().ok()?.len();
    let question = [offset, bytes.checked_sub(offset)?].map(u64::to_le_bytes).concat();
    let reply = control(file, FSCTL_QUERY_ALLOCATED_RANGES, &question, question.len()).ok()?;
    let found = u64_at(&reply, 0).zip(u64_at(&reply, 8));
    Some(found.map_or(bytes..bytes, |(start, length)| start.max(offset)..start.saturating_add(length)))
}

pub fn allocated_bytes(file: &File) -> Option<u64> {
    let (mut offset, mut total) = (0, 0);
    loop {
        let range = allocated_from(file, offset)?;
        if range.is_empty() {
            return Some(total);
        }
        (offset, total) = (range.end, total + range.end - range.start);
    }
}

pub fn next_data(file: &File, offset: u64) -> u64 {
    allocated_from(file, offset).map_or(offset, |range| range.start)
}

/// A file that is not sparse stays so: Windows will not attach a sparse virtual disk.
pub fn punch(file: &File, range: Range<u64>) -> io::Result<bool> {
    let is_sparse = file.metadata()?.file_attributes() & FILE_ATTRIBUTE_SPARSE_FILE != 0;
    Ok(is_sparse
        && control(file, FSCTL_SET_ZERO_DATA, &[range.start, range.end].map(u64::to_le_bytes).concat(), 0).is_ok())
}
