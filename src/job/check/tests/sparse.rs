//! A counterfeit of any size, which takes memory only for what is written to it.

use super::Beyond;
use crate::device::{CHUNK_BYTES, Device};
use rangemap::RangeMap;
use std::collections::VecDeque;
use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::sync::LazyLock;

/// A prime, so that no two cells a probe could confuse start out alike.
const OLD_BYTES: u64 = 1_048_583;
static OLD: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let words = (0..OLD_BYTES.div_ceil(8)).map(|index| index.wrapping_mul(0x9E37_79B9_7F4A_7C15).to_le_bytes());
    Vec::from_iter(words).as_flattened()[..OLD_BYTES as usize].repeat(2)
});

fn old(at: &Range<u64>) -> &'static [u8] {
    &OLD[(at.start % OLD_BYTES) as usize..][..(at.end - at.start) as usize]
}

/// The bytes of one write, and the place of the first.
#[derive(Clone)]
struct Data(Arc<Vec<u8>>, u64);

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) && self.1 == other.1
    }
}

impl Eq for Data {}

impl Data {
    fn part(&self, at: &Range<u64>) -> &[u8] {
        &self.0[at.start.wrapping_sub(self.1) as usize..][..(at.end - at.start) as usize]
    }
}

fn overlay(map: &RangeMap<u64, Data>, start: u64, out: &mut [u8]) {
    let end = start + out.len() as u64;
    for (at, data) in map.overlapping(start..end) {
        let at = at.start.max(start)..at.end.min(end);
        out[(at.start - start) as usize..(at.end - start) as usize].copy_from_slice(data.part(&at));
    }
}

pub struct Sparse {
    pub claimed_bytes: u64,
    pub real_bytes: u64,
    pub sector_bytes: u64,
    beyond: Beyond,
    cells: RangeMap<u64, Data>,
    /// It answers for the addresses written last, whether or not they exist, and ignores a flush.
    cache: RangeMap<u64, Data>,
    ages: VecDeque<(Range<u64>, Data)>,
    cache_bytes: u64,
    /// Missing flash reads as the sector that was read last.
    pub echo: Option<Vec<u8>>,
    pub written_bytes: u64,
    pub writes: usize,
    /// After this many writes, everything fails.
    pub unplugged_after: usize,
}

impl Sparse {
    pub fn new(real_bytes: u64, claimed_bytes: u64, beyond: Beyond, cache_bytes: u64) -> Self {
        Self {
            claimed_bytes,
            real_bytes,
            sector_bytes: 512,
            beyond,
            cells: RangeMap::new(),
            cache: RangeMap::new(),
            ages: VecDeque::new(),
            cache_bytes,
            echo: None,
            written_bytes: 0,
            writes: 0,
            unplugged_after: usize::MAX,
        }
    }

    /// The parts of `at` that have cells, each with its first cell.
    fn places(&self, mut at: Range<u64>) -> Vec<(Range<u64>, u64)> {
        let period = match self.beyond {
            Beyond::Wrap => self.real_bytes,
            Beyond::Mask => self.real_bytes.next_power_of_two(),
            Beyond::Drop | Beyond::Fail => self.claimed_bytes,
        };
        let mut places = Vec::new();
        while !at.is_empty() {
            let cell = at.start % period;
            let end = at.end.min(at.start + self.real_bytes.saturating_sub(cell));
            places.extend((end > at.start).then_some((at.start..end, cell)));
            at.start += period - cell;
        }
        places
    }

    fn shrink_cache(&mut self, least: u64) {
        let total = |map: &RangeMap<u64, Data>| map.iter().map(|(at, _)| at.end - at.start).sum::<u64>();
        let mut cached = total(&self.cache);
        while let Some((at, data)) = self.ages.front().cloned() {
            let current = self.cache.overlapping(&at).filter(|(_, newest)| **newest == data);
            let parts = Vec::from_iter(current.map(|(part, _)| part.start.max(at.start)..part.end.min(at.end)));
            cached -= parts.iter().map(|part| part.end - part.start).sum::<u64>();
            if cached < least {
                break;
            }
            self.ages.pop_front();
            for part in parts {
                self.cache.remove(part.clone());
                for (place, cell) in self.places(part) {
                    let moved = Data(Arc::clone(&data.0), cell.wrapping_sub(place.start - data.1));
                    self.cells.insert(cell..cell + (place.end - place.start), moved);
                }
            }
        }
    }

    pub fn write_cache_out(&mut self) {
        self.shrink_cache(0);
    }

    pub fn lose_cache(&mut self) {
        (self.cache, self.ages) = Default::default();
    }

    pub fn cells_are_unchanged(&self) -> bool {
        self.cells.iter().all(|(at, data)| data.part(at) == old(at))
    }

    fn begin(&self, offset: u64, length: usize) -> io::Result<Range<u64>> {
        let at = offset..offset + length as u64;
        assert!(at.end <= self.claimed_bytes && length as u64 <= CHUNK_BYTES);
        if self.writes >= self.unplugged_after { Err(io::Error::other("unplugged")) } else { Ok(at) }
    }
}

impl Device for Sparse {
    fn size_bytes(&self) -> u64 {
        self.claimed_bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        let at = self.begin(offset, out.len())?;
        if matches!(self.beyond, Beyond::Fail) && self.cache.gaps(&at).any(|gap| gap.end > self.real_bytes) {
            return Err(io::Error::other("no such flash"));
        }
        match &self.echo {
            Some(echo) => out.chunks_mut(512).for_each(|sector| sector.copy_from_slice(echo)),
            None => out.fill(0),
        }
        for (place, cell) in self.places(at) {
            let part = &mut out[(place.start - offset) as usize..(place.end - offset) as usize];
            part.copy_from_slice(old(&(cell..cell + part.len() as u64)));
            overlay(&self.cells, cell, part);
        }
        overlay(&self.cache, offset, out);
        self.echo.iter_mut().for_each(|echo| echo.copy_from_slice(&out[..512]));
        Ok(())
    }

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        assert!((offset | bytes.len() as u64).is_multiple_of(self.sector_bytes));
        let at = self.begin(offset, bytes.len())?;
        (self.writes, self.written_bytes) = (self.writes + 1, self.written_bytes + bytes.len() as u64);
        if matches!(self.beyond, Beyond::Fail) && self.cache_bytes == 0 && at.end > self.real_bytes {
            return Err(io::Error::other("no such flash"));
        }
        let data = Data(Arc::new(bytes.to_vec()), offset);
        self.cache.insert(at.clone(), data.clone());
        // It leaves the cache in pieces, so that the cache holds little more than its size.
        let step = (self.cache_bytes / 16).next_multiple_of(self.sector_bytes);
        let step = if step == 0 { CHUNK_BYTES } else { step };
        self.ages
            .extend(at.clone().step_by(step as usize).map(|start| (start..at.end.min(start + step), data.clone())));
        self.shrink_cache(self.cache_bytes);
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.begin(0, 0).map(drop)
    }
}
