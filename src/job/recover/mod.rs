//! Looks into a target, and copies files out of it, deleted ones too. The target is only read.

mod copy;
mod destination;
mod report;
#[cfg(test)]
mod tests;

pub use copy::{CopyJob, Wanted};
pub use destination::DestinationError;
pub use report::{CopyReport, LeftOut};

use super::history::Purpose;
use super::session::Session;
use super::undo::Store;
use super::{Cancel, Monitor, Target};
use crate::device::{AccessError, Device};
use crate::ondisk::boot::BootSector;
use crate::ondisk::label::reading_page;
use crate::plan::Stage;
use crate::volume::lost::{self, Search};
use crate::volume::{self, InspectError, Inspection, Place};
use crate::words::tr;
use std::io;
use std::ops::ControlFlow;
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error(transparent)]
    Access(#[from] AccessError),
    #[error(transparent)]
    Inspect(#[from] InspectError),
    #[error("{}\n{}", tr!("place-missing", number = .0), .1)]
    NoSuchPartition(usize, String),
}

/// A target that is open for reading. It stays open, so a password is asked for once.
pub struct Source {
    pub target: Target,
    pub places: Vec<Place>,
    /// A sentence for each volume that no table lists, but that a few reads find.
    pub sightings: Vec<String>,
    /// A sentence for each job on this card that has not finished.
    pub unfinished: Vec<String>,
    /// The serial number of the volume at each place, when the target was opened.
    serials: Vec<Option<u32>>,
    session: Mutex<Session<'static>>,
}

/// While this lives, no job writes to the source.
pub struct Hold<'a>(&'a Source);

impl Drop for Hold<'_> {
    fn drop(&mut self) {
        self.0.let_go();
    }
}

fn serials_at(places: &[Place], device: &mut dyn Device) -> Vec<Option<u32>> {
    let mut serial_at = |offset: u64| Some(BootSector::decode(&device.read_up_to(offset, 512).ok()?)?.serial);
    places.iter().map(|place| serial_at(place.volume.start_bytes)).collect()
}

impl Source {
    /// Keeps writers off the target until [`Self::let_go`]. It also opens one on which no volume is recognised.
    pub fn open(target: Target, store: Option<&Store>) -> Result<Self, OpenError> {
        Self::in_session(Session::read(&target)?, store)
    }

    fn in_session(mut session: Session<'static>, store: Option<&Store>) -> Result<Self, OpenError> {
        let target = session.target.clone();
        // A look is never refused.
        session.notice_unfinished(Purpose::Look, store).ok();
        let mut places = match volume::places(session.device(), target.medium().fixed_sector_bytes()) {
            Err(InspectError::Unrecognised) => Vec::new(),
            found => found?,
        };
        if let Target::Drive { partition: Some(partition), .. } = &target {
            places.retain(|place| place.volume.start_bytes == partition.start_bytes);
        }
        Ok(Self {
            sightings: target.lost_volumes_on(session.device()),
            unfinished: std::mem::take(&mut session.warnings),
            serials: serials_at(&places, session.device()),
            session: Mutex::new(session),
            target,
            places,
        })
    }

    /// Lets other jobs at the target, for a source that stays open while nothing is read.
    pub fn let_go(&self) {
        self.session().unlock();
    }

    /// Keeps writers off again, and fails if the target has become another meanwhile.
    pub fn hold(&self) -> Result<Hold<'_>, AccessError> {
        let hold = Hold(self);
        self.session().lock_again()?;
        self.check_unchanged()?;
        Ok(hold)
    }

    /// An image shows any write to it. A drive shows only that a volume was replaced.
    pub fn check_unchanged(&self) -> Result<(), AccessError> {
        let mut session = self.session();
        session.check_unchanged()?;
        let now = serials_at(&self.places, session.device());
        // A sector that cannot be read any more is a fault of the card, and no change.
        let is_replaced = self.serials.iter().zip(now).any(|(before, now)| now.is_some() && *before != now);
        if is_replaced { Err(AccessError::Changed(self.target.path().to_owned())) } else { Ok(()) }
    }

    /// What the target holds now, for a question about it.
    #[cfg(feature = "gui")]
    pub fn snapshot(&self) -> super::Snapshot {
        super::Snapshot::read(&self.target, self.session().device())
    }

    /// The partition with that number, or for 0 the volume outside the table. By default the first
    /// partition that can be read, or at least named.
    pub fn place(&self, number: Option<usize>) -> Result<&Place, OpenError> {
        let Some(number) = number else {
            let best = self
                .places
                .iter()
                .min_by_key(|place| (place.volume.fs.is_none(), place.is_foreign(), place.partition.is_none()));
            return Ok(best.ok_or(InspectError::Unrecognised)?);
        };
        self.places.iter().find(|place| place.number().unwrap_or(0) == number).ok_or_else(|| {
            let lines: Vec<String> = self.places.iter().map(|place| format!("  {}", place.description())).collect();
            OpenError::NoSuchPartition(number, lines.join("\n"))
        })
    }

    pub fn inspect(&self, place: &Place, cancel: &Cancel) -> Result<Inspection, InspectError> {
        let is_cancelled = || cancel.is_requested();
        let reading = volume::Reading { code_page: reading_page(), is_cancelled: &is_cancelled, visit: None };
        volume::inspect_with(self.session().device(), place, reading)
    }

    /// Reads all of the target, or of one place on it, for volumes and files that nothing points to.
    pub fn search(&self, only: Option<&Place>, monitor: &mut Monitor<'_>) -> Result<Search, InspectError> {
        let (medium, cancel) = (self.target.medium(), monitor.cancel().clone());
        let (start, bytes) = only.map_or((medium.device_start_bytes(), medium.bytes), |place| {
            (place.volume.start_bytes, place.volume.bytes)
        });
        let mut session = self.session();
        let device = session.device();
        let area = start..start.saturating_add(bytes).min(device.size_bytes());
        monitor.expect(area.end.saturating_sub(area.start));
        monitor.enter(Stage::Searching);
        let mut on_progress = |bytes: u64| {
            monitor.advance(bytes);
            if cancel.is_requested() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        lost::search(device, &area, &self.places, &mut on_progress, &|| cancel.is_requested())
    }

    pub fn read_up_to(&self, offset: u64, length: u64) -> io::Result<Vec<u8>> {
        self.session().device().read_up_to(offset, length)
    }

    fn session(&self) -> MutexGuard<'_, Session<'static>> {
        self.session.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
