//! What differs between two formats of the same request: the time and the identifiers.

use crate::layout::Layout;
use crate::ondisk::dir::DosTime;
use jiff::Timestamp;
use jiff::tz::TimeZone;
use sha2::{Digest, Sha256};

#[derive(Debug, Clone)]
pub struct Stamp {
    pub time: Timestamp,
    /// FAT stores local times.
    pub zone: TimeZone,
    /// Identifiers are derived from this and the layout.
    pub seed: [u8; 16],
    /// Files newer than `time` get that time, so that a fresh checkout gives the same image.
    pub clamps_times: bool,
}

impl Stamp {
    /// The same on every machine and in every time zone.
    pub fn reproducible(time: Timestamp) -> Self {
        Self { time, zone: TimeZone::UTC, seed: time.as_nanosecond().to_le_bytes(), clamps_times: true }
    }

    pub fn dos_time(&self, time: Timestamp) -> DosTime {
        DosTime::new(self.zone.to_datetime(if self.clamps_times { time.min(self.time) } else { time }))
    }

    pub fn serial(&self, layout: &Layout) -> u32 {
        layout.request.serial.unwrap_or_else(|| u32::from_le_bytes(self.identifier(layout, "serial")))
    }

    /// Mixing in the layout keeps the different images of one reproducible build apart.
    pub(super) fn identifier<const BYTES: usize>(&self, layout: &Layout, purpose: &str) -> [u8; BYTES] {
        let digest =
            Sha256::new().chain_update(self.seed).chain_update(purpose).chain_update(layout.boot.encode()).finalize();
        std::array::from_fn(|index| digest[index])
    }
}
