//! Reading around bad sectors.

use crate::device::Device;
use std::io;

const SECTOR_BYTES: usize = 512;
/// A failing drive takes seconds over each bad sector, and an unplugged one fails on all.
const FAILURES_A_READ: usize = 32;

/// A device on which what cannot be read is zeros.
pub struct Salvage<'a> {
    device: &'a mut dyn Device,
    pub lost_bytes: u64,
    /// The first failure, and its offset.
    pub error: Option<(u64, io::Error)>,
}

impl<'a> Salvage<'a> {
    pub fn new(device: &'a mut dyn Device) -> Self {
        Self { device, lost_bytes: 0, error: None }
    }

    /// Up to `length` bytes: fewer at the device's end.
    pub fn read(&mut self, offset: u64, length: u64) -> Vec<u8> {
        (self as &mut dyn Device).read_up_to(offset, length).unwrap_or_default()
    }

    /// Fills `out` from the first of `offsets`, and what fails there from the next.
    pub fn read_any(&mut self, offsets: &[u64], out: &mut [u8]) {
        if offsets.iter().any(|offset| self.device.read_at(*offset, out).is_ok()) {
            return;
        }
        let mut failures = 0;
        for (skip, sector) in (0..).step_by(SECTOR_BYTES).zip(out.chunks_mut(SECTOR_BYTES)) {
            let mut read = |offset: u64| {
                self.device.read_at(offset, sector).map_err(|error| _ = self.error.get_or_insert((offset, error)))
            };
            if failures >= FAILURES_A_READ || !offsets.iter().any(|offset| read(offset + skip).is_ok()) {
                sector.fill(0);
                failures += 1;
                self.lost_bytes += sector.len() as u64;
            }
        }
    }
}

impl Device for Salvage<'_> {
    fn size_bytes(&self) -> u64 {
        self.device.size_bytes()
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.read_any(&[offset], out);
        Ok(())
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        self.device.hole_at(offset)
    }
}
