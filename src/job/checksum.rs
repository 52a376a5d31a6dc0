//! A checksum of a sparse medium. It covers the blocks that are not zeros, and their places, so holes need no reading.

use crate::device::{CHUNK_BYTES, Device, is_zero};
use std::io;
use std::ops::{ControlFlow, Range};

pub struct SparseChecksum {
    block_bytes: u64,
    hasher: crc32fast::Hasher,
}

impl SparseChecksum {
    pub fn new(block_bytes: u64) -> Self {
        Self { block_bytes, hasher: crc32fast::Hasher::new() }
    }

    /// Adds the bytes at `offset`, which must follow all that was added before.
    pub fn add(&mut self, mut offset: u64, bytes: &[u8]) {
        for block in bytes.chunks(self.block_bytes as usize) {
            if !is_zero(block) {
                self.hasher.update(&offset.to_le_bytes());
                self.hasher.update(block);
            }
            offset += block.len() as u64;
        }
    }

    /// Reads a range and adds it. `on_progress` hears how many more bytes are done, and may give up.
    pub fn add_from(
        &mut self,
        device: &mut dyn Device,
        mut range: Range<u64>,
        on_progress: &mut dyn FnMut(u64) -> ControlFlow<()>,
    ) -> io::Result<()> {
        while !range.is_empty() {
            let skipped = device.hole_at(range.start) / self.block_bytes * self.block_bytes;
            range.start = range.start.saturating_add(skipped);
            let bytes = device.read_up_to(range.start, CHUNK_BYTES.min(range.end.saturating_sub(range.start)))?;
            self.add(range.start, &bytes);
            range.start += bytes.len() as u64;
            if on_progress(skipped + bytes.len() as u64).is_break() || bytes.is_empty() {
                break;
            }
        }
        Ok(())
    }

    pub fn finish(self) -> u32 {
        self.hasher.finalize()
    }
}
