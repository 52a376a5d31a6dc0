//! The sweeps over a surface that the checks are made of.

use super::surface::{Direction, Surface};
use super::{Mark, Watch, pattern};
use crate::device::{CHUNK_BYTES, is_zero};
use crate::job::run::chunks;
use crate::job::{Cause, Monitor};
use crate::plan::{HEAD_BYTES, Stage};
use std::ops::Range;

pub struct Passes<'a, 'm> {
    pub surface: Surface<'a>,
    pub monitor: &'a mut Monitor<'m>,
    pub watch: Watch<'a>,
}

impl Passes<'_, '_> {
    /// Reads everything.
    pub fn scan(&mut self) -> Result<(), Cause> {
        self.monitor.enter(Stage::Scanning);
        let (mut offset, mut buffer) = (0, Vec::new());
        while offset < self.surface.bytes {
            let mut length = self.surface.hole_at(offset);
            if length == 0 {
                length = CHUNK_BYTES.min(self.surface.bytes - offset);
                buffer.resize(length as usize, 0);
                self.surface.transfer(Direction::Read, offset, &mut buffer, self.monitor)?;
            }
            self.report(offset..offset + length, Mark::Good);
            offset += length;
        }
        Ok(())
    }

    pub fn write_tags(&mut self, nonce: u64) -> Result<(), Cause> {
        self.monitor.enter(Stage::WritingTestData);
        let mut buffer = Vec::new();
        for stripe in pattern::stripes(self.surface.bytes, self.surface.sector_bytes) {
            for chunk in chunks(stripe) {
                buffer.resize((chunk.end - chunk.start) as usize, 0);
                pattern::fill(nonce, chunk.start, &mut buffer);
                self.surface.transfer(Direction::Write, chunk.start, &mut buffer, self.monitor)?;
                self.report(chunk, Mark::Written);
            }
            // The order of the stripes must hold on the medium too.
            self.surface.flush()?;
        }
        Ok(())
    }

    /// Gives the first place that was read without an error and held the wrong data.
    pub fn read_tags(&mut self, nonce: u64) -> Result<Option<u64>, Cause> {
        self.monitor.enter(Stage::Verifying);
        let sector_bytes = self.surface.sector_bytes as usize;
        let (mut expected, mut found, mut first_wrong) = (Vec::new(), Vec::new(), None);
        for chunk in chunks(0..self.surface.bytes) {
            expected.resize((chunk.end - chunk.start) as usize, 0);
            found.resize(expected.len(), 0);
            pattern::fill(nonce, chunk.start, &mut expected);
            self.surface.transfer(Direction::Read, chunk.start, &mut found, self.monitor)?;
            let sectors = found.chunks(sector_bytes).zip(expected.chunks(sector_bytes));
            for (offset, (found, expected)) in chunk.clone().step_by(sector_bytes).zip(sectors) {
                if found != expected && !self.surface.bad.contains(&offset) {
                    first_wrong = first_wrong.or(Some(offset));
                    self.surface.mark_bad(offset..offset + found.len() as u64);
                }
            }
            self.report(chunk, Mark::Good);
        }
        Ok(first_wrong)
    }

    /// Zeroes the start, whether or not the job was cancelled. Says whether what can be read of it is blank.
    pub fn unformat(&mut self) -> Result<bool, Cause> {
        let mut head = vec![0; HEAD_BYTES.min(self.surface.bytes) as usize];
        self.surface.transfer(Direction::Write, 0, &mut head, &Monitor::silent())?;
        self.surface.flush()?;
        self.surface.transfer(Direction::Read, 0, &mut head, &Monitor::silent())?;
        Ok(is_zero(&head))
    }

    fn report(&mut self, at: Range<u64>, mark: Mark) {
        (self.watch)(at.clone(), mark);
        for bad in self.surface.bad.overlapping(&at) {
            (self.watch)(bad.start.max(at.start)..bad.end.min(at.end), Mark::Bad);
        }
        self.monitor.advance(at.end - at.start);
    }
}
