//! A medium as some writes would leave it, without writing them.
//!
//! The check of a plan, the repair and undo all read through an [`Overlay`].

use super::Device;
use crate::plan::{Content, Run};
use std::io;
use std::ops::Range;

/// A run, and the part of it that shows.
pub type Patch = (Range<u64>, Run);

/// Writes that have not happened.
pub trait Patches {
    /// The patches within a range, cut to that range. They come in order, and do not overlap.
    fn patches_in(&self, within: Range<u64>) -> Box<dyn Iterator<Item = Patch> + '_>;

    /// Reads the source that runs take their bytes from. By default that is the medium under the overlay.
    fn read_source(&self, medium: &mut dyn Device, offset: u64, out: &mut [u8]) -> io::Result<()> {
        medium.read_at(offset, out)
    }
}

/// Only reads.
pub struct Overlay<'a> {
    medium: &'a mut dyn Device,
    patches: &'a dyn Patches,
    bytes: u64,
}

impl<'a> Overlay<'a> {
    pub fn new(medium: &'a mut dyn Device, patches: &'a dyn Patches) -> Self {
        Self { bytes: medium.size_bytes(), medium, patches }
    }

    /// For writes that also change the size of an image.
    pub fn resized(self, bytes: u64) -> Self {
        Self { bytes, ..self }
    }
}

impl Device for Overlay<'_> {
    fn size_bytes(&self) -> u64 {
        self.bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        let end = offset.checked_add(out.len() as u64).ok_or(io::ErrorKind::InvalidInput)?;
        if out.is_empty() {
            return Ok(());
        }
        let in_out = |at: Range<u64>| (at.start - offset) as usize..(at.end - offset) as usize;
        let mut position = offset;
        for (at, run) in self.patches.patches_in(offset..end) {
            if position < at.start {
                self.medium.read_at(position, &mut out[in_out(position..at.start)])?;
            }
            position = at.end;
            let part = &mut out[in_out(at.clone())];
            match run.content {
                Content::Source { offset } => {
                    self.patches.read_source(self.medium, offset + (at.start - run.at.start), part)?
                }
                _ => run.fill(at.start, part),
            }
        }
        if position < end {
            self.medium.read_at(position, &mut out[in_out(position..end)])?;
        }
        Ok(())
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        if offset >= self.bytes {
            return 0;
        }
        match self.patches.patches_in(offset..self.bytes).next() {
            Some((at, _)) if at.start > offset => self.medium.hole_at(offset).min(at.start - offset),
            Some((at, Run { content: Content::Zeros, .. })) => at.end - offset,
            Some(_) => 0,
            None => self.medium.hole_at(offset).min(self.bytes - offset),
        }
    }
}
