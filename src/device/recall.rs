//! Remembers what was read of a drive before a job's first write, so that no byte is read twice.

use super::{Device, is_zero};
use rangemap::{RangeMap, RangeSet};
use std::io;
use std::ops::Range;
use std::sync::Arc;

const BLOCK_BYTES: usize = 4096;
/// Zeros take none of it, and a used stick's FATs are mostly zeros.
const MOST_KEPT_BYTES: usize = 16 << 20;

/// Which bytes were seen to be zeros, and which were not.
#[derive(Debug, Default)]
pub struct Known {
    zeros: RangeSet<u64>,
    used: RangeSet<u64>,
}

impl Known {
    /// `None` unless it is known.
    pub fn is_blank(&self, range: &Range<u64>) -> Option<bool> {
        if self.used.overlaps(range) { Some(false) } else { self.zeros.gaps(range).next().is_none().then_some(true) }
    }

    pub fn note_write(&mut self, range: Range<u64>) {
        self.zeros.remove(range);
    }
}

/// Bytes, with the offset of the first.
type Piece = (u64, Arc<[u8]>);

/// Only reads.
pub struct Recall<'a> {
    device: &'a mut dyn Device,
    pub known: Known,
    /// `None` for zeros.
    kept: RangeMap<u64, Option<Piece>>,
    room: usize,
}

impl<'a> Recall<'a> {
    pub fn new(device: &'a mut dyn Device) -> Self {
        // The system remembers a file's bytes itself.
        let room = if device.is_cached() { 0 } else { MOST_KEPT_BYTES };
        Self { device, known: Known::default(), kept: RangeMap::new(), room }
    }

    /// From here on, each byte is asked for only once more.
    pub fn keep_no_more(&mut self) {
        self.room = 0;
    }

    fn note(&mut self, mut offset: u64, mut bytes: &[u8]) {
        while let Some(first) = bytes.chunks(BLOCK_BYTES).next() {
            let are_zeros = is_zero(first);
            let alike = bytes.chunks(BLOCK_BYTES).take_while(|block| is_zero(block) == are_zeros);
            let (piece, rest) = bytes.split_at(alike.map(<[u8]>::len).sum());
            let at = offset..offset + piece.len() as u64;
            (offset, bytes) = (at.end, rest);
            if let Some(room) = self.room.checked_sub(if are_zeros { 64 } else { piece.len() }) {
                self.room = room;
                self.kept.insert(at.clone(), (!are_zeros).then(|| (at.start, piece.into())));
            }
            (if are_zeros { &mut self.known.zeros } else { &mut self.known.used }).insert(at);
        }
    }
}

impl Device for Recall<'_> {
    fn size_bytes(&self) -> u64 {
        self.device.size_bytes()
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        let wanted = offset..offset + out.len() as u64;
        let inside = |at: &Range<u64>| {
            (at.start.max(wanted.start) - offset) as usize..(at.end.min(wanted.end) - offset) as usize
        };
        for (at, kept) in self.kept.overlapping(&wanted) {
            let part = &mut out[inside(at)];
            match kept {
                Some((start, bytes)) => {
                    part.copy_from_slice(&bytes[(at.start.max(offset) - start) as usize..][..part.len()])
                }
                None => part.fill(0),
            }
        }
        for gap in Vec::from_iter(self.kept.gaps(&wanted)) {
            self.device.read_at(gap.start, &mut out[inside(&gap)])?;
            self.note(gap.start, &out[inside(&gap)]);
        }
        Ok(())
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        self.device.hole_at(offset)
    }
}
