//! Sparse files, as each system makes them. On a file system without holes, zeros are written.

#[cfg(windows)]
pub use super::windows::sparse::{allocated_bytes, allow, next_data, punch};
#[cfg(unix)]
pub use unix::{allocated_bytes, allow, next_data, punch};

#[cfg(unix)]
mod unix {
    use rustix::io::Errno;
    use std::fs::File;
    use std::io;
    use std::ops::Range;
    use std::os::unix::fs::MetadataExt;

    /// Any file may have holes here.
    pub fn allow(_file: &File) {}

    pub fn allocated_bytes(file: &File) -> Option<u64> {
        Some(file.metadata().ok()?.blocks().saturating_mul(512))
    }

    /// Where the hole at `offset` ends, which is there if it is none.
    pub fn next_data(file: &File, offset: u64) -> u64 {
        match rustix::fs::seek(file, rustix::fs::SeekFrom::Data(offset)) {
            Ok(data) => data,
            Err(Errno::NXIO) => file.metadata().map_or(offset, |now| now.len()),
            Err(_) => offset,
        }
    }

    /// Says whether the range is now zeros.
    #[cfg(target_os = "linux")]
    pub fn punch(file: &File, range: Range<u64>) -> io::Result<bool> {
        use rustix::fs::FallocateFlags as Flags;
        match rustix::fs::fallocate(file, Flags::PUNCH_HOLE | Flags::KEEP_SIZE, range.start, range.end - range.start) {
            Ok(()) => Ok(true),
            Err(Errno::OPNOTSUPP | Errno::NOSYS) => Ok(false),
            Err(error) => Err(error.into()),
        }
    }

    /// APFS punches only whole blocks, so the ends are written.
    #[cfg(target_os = "macos")]
    #[allow(unsafe_code)]
    pub fn punch(file: &File, range: Range<u64>) -> io::Result<bool> {
        use std::os::{fd::AsRawFd, unix::fs::FileExt};
        const BLOCK_BYTES: u64 = 4096;
        let (start, end) = (range.start.next_multiple_of(BLOCK_BYTES), range.end / BLOCK_BYTES * BLOCK_BYTES);
        if start >= end {
            return Ok(false);
        }
        let hole =
            libc::fpunchhole_t { fp_flags: 0, reserved: 0, fp_offset: start as i64, fp_length: (end - start) as i64 };
        // SAFETY: F_PUNCHHOLE reads one fpunchhole_t.
        if unsafe { libc::fcntl(file.as_raw_fd(), libc::F_PUNCHHOLE, &raw const hole) } != 0 {
            return Ok(false);
        }
        for edge in [range.start..start, end..range.end] {
            file.write_all_at(&vec![0; (edge.end - edge.start) as usize], edge.start)?;
        }
        Ok(true)
    }
}
