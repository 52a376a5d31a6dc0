//! Sums and shapes of sets of bytes.

use crate::device::{CHUNK_BYTES, Device, is_zero};
use rangemap::RangeSet;
use std::io;

/// A file system's usual block: the least that can be a hole.
const BLOCK_BYTES: usize = 4096;

/// `ranges` without the long holes that the device knows of. Cuts only at multiples of a block.
pub fn without_holes(device: &mut dyn Device, ranges: &RangeSet<u64>) -> RangeSet<u64> {
    let mut data = RangeSet::new();
    for mut range in ranges.iter().cloned() {
        while !range.is_empty() {
            let hole_end = range.start.saturating_add(device.hole_at(range.start));
            if hole_end >= range.end {
                break;
            }
            let start = range.start.max(hole_end - hole_end % BLOCK_BYTES as u64);
            range.start = range.end.min((start - start % CHUNK_BYTES).saturating_add(CHUNK_BYTES));
            data.insert(start..range.start);
        }
    }
    data
}

/// Writes into a file that is all holes so far, and leaves the blocks of zeros so.
pub fn write_sparsely(file: &mut dyn Device, mut offset: u64, mut bytes: &[u8]) -> io::Result<()> {
    while let Some(first) = bytes.chunks(BLOCK_BYTES).next() {
        let are_zeros = is_zero(first);
        let alike = bytes.chunks(BLOCK_BYTES).take_while(|block| is_zero(block) == are_zeros);
        let (piece, rest) = bytes.split_at(alike.map(<[u8]>::len).sum());
        if !are_zeros {
            file.write_at(offset, piece)?;
        }
        (offset, bytes) = (offset + piece.len() as u64, rest);
    }
    Ok(())
}
