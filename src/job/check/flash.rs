//! Flash in memory for tests: counterfeit, worn, or pulled out.

use crate::device::recording::Recording;
use crate::device::{CHUNK_BYTES, Device, Drive, DriveKind, Identity};
use crate::job::Target;
use rangemap::RangeSet;
use std::io;

/// A drive that no system has.
pub fn stick(bytes: u64, sector_bytes: u64) -> Target {
    let drive = Drive {
        path: "stick".into(),
        name: "Stick".to_owned(),
        kind: DriveKind::Stick,
        bytes,
        sector_bytes,
        identity: Identity { device_number: (0, 0), serial: "0123".to_owned(), sequence: None },
        volumes: Vec::new(),
        barrier: None,
        backing: None,
    };
    Target::Drive { drive, partition: None }
}

/// What becomes of addresses past the real size.
#[derive(Debug, Clone, Copy)]
pub enum Beyond {
    /// They start over at 0.
    Wrap,
    /// Writes vanish, and reads give ones.
    Drop,
    /// High address bits are ignored; what then still lies past the real size is dropped.
    Mask,
    Fail,
}

pub struct Flash {
    pub cells: Vec<u8>,
    pub claimed_bytes: u64,
    pub sector_bytes: u64,
    beyond: Beyond,
    /// Can be neither read nor written.
    pub failing: RangeSet<u64>,
    /// Sectors for which this holds, by their number, forget writes without an error.
    pub is_stuck: fn(u64) -> bool,
    /// From this read or write on, everything fails.
    pub unplugged_at: usize,
    pub transfers: usize,
    pub writes: usize,
}

impl Flash {
    pub fn fake(real_bytes: u64, claimed_bytes: u64, beyond: Beyond) -> Self {
        Self {
            cells: Recording::dirty(real_bytes, 512).bytes,
            claimed_bytes,
            sector_bytes: 512,
            beyond,
            failing: RangeSet::new(),
            is_stuck: |_| false,
            unplugged_at: usize::MAX,
            transfers: 0,
            writes: 0,
        }
    }

    /// Of its true size, with these stretches of sectors failing, each as its first and its count.
    pub fn worn(bytes: u64, sector_bytes: u64, places: &[(u64, u64)]) -> Self {
        let failing = places.iter().map(|(first, count)| first * sector_bytes..(first + count) * sector_bytes);
        Self { failing: failing.collect(), sector_bytes, ..Self::fake(bytes, bytes, Beyond::Fail) }
    }

    fn begin(&mut self, offset: u64, length: usize) -> io::Result<()> {
        let at = offset..offset + length as u64;
        assert!(at.end <= self.claimed_bytes && length as u64 <= CHUNK_BYTES);
        self.transfers += 1;
        let is_missing = matches!(self.beyond, Beyond::Fail) && at.end > self.cells.len() as u64;
        let fails = is_missing || self.failing.overlaps(&at) || self.transfers > self.unplugged_at;
        if fails { Err(io::Error::other("planned fault")) } else { Ok(()) }
    }

    fn cells_at(&mut self, offset: u64, length: usize) -> Option<&mut [u8]> {
        let real_bytes = self.cells.len() as u64;
        let start = match self.beyond {
            Beyond::Wrap => offset % real_bytes,
            Beyond::Mask => offset % real_bytes.next_power_of_two(),
            Beyond::Drop | Beyond::Fail => offset,
        } as usize;
        self.cells.get_mut(start..start + length)
    }
}

impl Device for Flash {
    fn size_bytes(&self) -> u64 {
        self.claimed_bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.begin(offset, out.len())?;
        for (offset, sector) in (offset..).step_by(512).zip(out.chunks_mut(512)) {
            sector.copy_from_slice(self.cells_at(offset, sector.len()).map_or(&[0xFF; 512][..sector.len()], |at| at));
        }
        Ok(())
    }

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        assert!((offset | bytes.len() as u64).is_multiple_of(self.sector_bytes));
        self.writes += 1;
        self.begin(offset, bytes.len())?;
        for (offset, sector) in (offset..).step_by(512).zip(bytes.chunks(512)) {
            let is_stuck = (self.is_stuck)(offset / self.sector_bytes);
            if let Some(cells) = self.cells_at(offset, 512).filter(|_| !is_stuck) {
                cells.copy_from_slice(sector);
            }
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
