//! What a medium's own bytes say about whether a record is of it.

use super::header::{WITNESS_BYTES, Witness};
use super::saved_bytes::SavedBytes;
use crate::device::{Device, is_zero};
use crate::job::run::chunks;
use rangemap::RangeSet;
use std::io;
use std::ops::Range;

/// Of the saved bytes that the format left alone, at most this many chunks are compared.
const MOST_CHUNKS: usize = 16;

/// Blocks that neither the format nor any known later write has touched, held against the record.
#[derive(Debug, Clone, Default)]
pub struct Evidence {
    /// As they were, and not blank: any two cards agree where both are blank.
    pub vouching: usize,
    pub differing: usize,
    /// The witnesses among those that differ, which no undo puts back.
    pub overwritten: Vec<Range<u64>>,
}

impl Evidence {
    pub fn add_witnesses(
        &mut self,
        witnesses: &[Witness],
        written: &RangeSet<u64>,
        device: &mut dyn Device,
    ) -> io::Result<()> {
        let blank = [0, 0xFF].map(|byte| crc32fast::hash(&[byte; WITNESS_BYTES as usize]));
        for witness in witnesses.iter().filter(|witness| !written.overlaps(&witness.at())) {
            if witness.is_on(device)? {
                self.vouching += usize::from(!blank.contains(&witness.crc32));
            } else {
                self.differing += 1;
                self.overwritten.push(witness.at());
            }
        }
        Ok(())
    }

    pub fn add_saved(
        &mut self,
        saved: &SavedBytes,
        untouched: &RangeSet<u64>,
        device: &mut dyn Device,
    ) -> io::Result<()> {
        for chunk in untouched.iter().cloned().flat_map(chunks).take(MOST_CHUNKS) {
            let now = device.read_up_to(chunk.start, chunk.end - chunk.start)?;
            let mut before = now.clone();
            saved.copy_into(chunk.start, &mut before)?;
            for (now, before) in now.chunks(WITNESS_BYTES as usize).zip(before.chunks(WITNESS_BYTES as usize)) {
                self.differing += usize::from(now != before);
                self.vouching += usize::from(now == before && !is_zero(now) && now.iter().any(|byte| *byte != 0xFF));
            }
        }
        Ok(())
    }

    pub fn is_against(&self) -> bool {
        self.differing > self.vouching
    }
}
