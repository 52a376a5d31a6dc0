//! The image that a restore writes: its file, and what is known of the disk in it.

use super::extents::without_holes;
use super::gpt_move::Gpt;
use super::packing::Packing;
use super::save::lies_on;
use super::{SavedError, unpack};
use crate::device::{self, AccessError, Device, ImageFile, MediumKey, NewImage};
use crate::job::history::Purpose;
use crate::job::session::Session;
use crate::job::undo::Store;
use crate::job::{Cause, Monitor, Target, in_use};
use crate::ondisk::boot::BootSector;
use crate::ondisk::container::Container;
use crate::ondisk::vhd;
use crate::plan::signature_places;
use crate::units::KIB;
use crate::volume::{self, Place};
use rangemap::RangeSet;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Flash takes one long write sooner than two around a shorter gap.
const WORTH_SKIPPING_BYTES: u64 = 256 * KIB;
const SMALLEST_DISK_BYTES: u64 = 512;

/// Shared by the jobs of a batch.
pub struct Original {
    file: Target,
    /// Keeps other jobs from writing to the file, and notices if any other program does.
    session: Mutex<Session<'static>>,
    /// The kind of archive, if it is one.
    archive: Option<&'static str>,
    disk: OnceLock<Arc<Disk>>,
    pub warnings: Vec<String>,
}

impl fmt::Debug for Original {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path().fmt(out)
    }
}

enum Bytes {
    Plain(ImageFile),
    Unpacked(NewImage),
}

pub struct Disk {
    file: Mutex<Bytes>,
    pub bytes: u64,
    /// `None` if nothing in it depends on one.
    pub sector_bytes: Option<u64>,
    pub places: Vec<Place>,
    pub gpt: Option<Gpt>,
    /// All but long runs of free clusters.
    pub needed: RangeSet<u64>,
    /// The part of `needed` that is not known to be zeros.
    pub data: RangeSet<u64>,
}

impl fmt::Debug for Disk {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Disk").field("bytes", &self.bytes).finish_non_exhaustive()
    }
}

impl Original {
    /// Looks into a plain image; an archive waits for [`Self::disk`].
    pub fn open(path: &Path, store: Option<&Store>) -> Result<Self, Cause> {
        let file = Target::new_image(path, 0)?;
        let container = file.old_image().ok_or_else(|| AccessError::Missing(path.to_owned()))?.container;
        let path: PathBuf = file.path().to_owned();
        let mut session = Session::read_with_footer(&file)?;
        session.notice_unfinished(Purpose::Copy, store)?;
        let (archive, disk) = match container {
            Some(Container::Archive(name)) => (Some(name), OnceLock::new()),
            None | Some(Container::FixedVhd(_)) => {
                let disk = Disk::survey(&path, Bytes::Plain(ImageFile::open_to_read(&path)?), &|| false)?;
                let is_zip_name = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(unpack::ZIP));
                if !disk.is_recognised() && (is_zip_name || Packing::by_name(&path).is_some()) {
                    return Err(SavedError::NotAsNamed(path).into());
                }
                (None, OnceLock::from(Arc::new(disk)))
            }
            Some(other) => return Err(AccessError::Wrapped(path, other).into()),
        };
        let warnings = std::mem::take(&mut session.warnings);
        Ok(Self { file, session: Mutex::new(session), archive, disk, warnings })
    }

    pub fn keys(&self) -> Vec<MediumKey> {
        self.file.keys()
    }

    pub fn path(&self) -> &Path {
        self.file.path()
    }

    pub fn check_apart_from(&self, target: &Target) -> Result<(), SavedError> {
        if lies_on(&self.file, target) { Err(SavedError::OnTarget(self.path().to_owned())) } else { Ok(()) }
    }

    /// The disk in the file. The first call unpacks an archive, within the size of `target`.
    pub fn disk(&self, target: &Target, monitor: &mut Monitor<'_>) -> Result<Arc<Disk>, Cause> {
        if let Some(disk) = self.disk.get() {
            return Ok(Arc::clone(disk));
        }
        let room = if target.is_new_image() { u64::MAX } else { target.medium().bytes };
        let may_use = |folder: &Path| !device::is_stored_on(folder, target.whole_path());
        let packing = self.archive.and_then(Packing::named);
        let scratch = unpack::unpack(self.path(), packing, room.saturating_add(vhd::FOOTER_BYTES), may_use, monitor)?;
        let disk = Disk::survey(self.path(), Bytes::Unpacked(scratch), &|| monitor.cancel().is_requested())?;
        monitor.check_cancel()?;
        self.check_file_unchanged()?;
        Ok(Arc::clone(self.disk.get_or_init(|| Arc::new(disk))))
    }

    fn check_file_unchanged(&self) -> Result<(), SavedError> {
        let session = self.session.lock().unwrap_or_else(PoisonError::into_inner);
        session.check_unchanged().map_err(|_| SavedError::Changed(self.path().to_owned()))
    }

    /// An archive's disk is our own copy, which nothing else writes to.
    pub fn check_unchanged(&self) -> Result<(), SavedError> {
        if self.archive.is_some() { Ok(()) } else { self.check_file_unchanged() }
    }

    /// Past the disk's end come zeros, which fill its last sector.
    pub fn read(&self, disk: &Disk, offset: u64, out: &mut [u8]) -> Result<(), SavedError> {
        let (present, past) = out.split_at_mut(disk.bytes.saturating_sub(offset).min(out.len() as u64) as usize);
        past.fill(0);
        let read = disk.file.lock().unwrap_or_else(PoisonError::into_inner).image().read_at(offset, present);
        self.check_unchanged()?;
        read.map_err(|error| SavedError::CannotRead(self.path().to_owned(), error))
    }
}

impl Bytes {
    fn image(&mut self) -> &mut ImageFile {
        match self {
            Self::Plain(image) | Self::Unpacked(NewImage { image, .. }) => image,
        }
    }
}

impl Disk {
    fn survey(path: &Path, mut file: Bytes, is_cancelled: &dyn Fn() -> bool) -> Result<Self, SavedError> {
        let unreadable = |error| SavedError::CannotRead(path.to_owned(), error);
        let bytes = match file.image().container().map_err(unreadable)? {
            None => file.image().size_bytes(),
            Some(Container::FixedVhd(bytes)) => bytes,
            Some(other) => return Err(SavedError::WrappedAgain(path.to_owned(), other.name())),
        };
        if bytes < SMALLEST_DISK_BYTES {
            return Err(SavedError::Empty(path.to_owned()));
        }
        let (device, area): (&mut dyn Device, _) = (file.image(), 0..bytes);
        let places = volume::places(device, None).unwrap_or_default();
        let gpt = Gpt::read(device).map_err(unreadable)?;
        let of_table = places.iter().find_map(|place| place.partition).map(|table| table.sector_bytes);
        let boot = BootSector::decode(&device.read_up_to(0, 512).map_err(unreadable)?);
        let sector_bytes =
            gpt.as_ref().map(|gpt| gpt.sector_bytes).or(of_table).or(boot.map(|boot| boot.sector_bytes.into()));

        let mut needed = RangeSet::from_iter([area.clone()]);
        for free in in_use::free_ranges(device, &area, None, is_cancelled) {
            // Whole blocks, which are whole sectors on any target.
            let free = free.start.next_multiple_of(4 * KIB)..free.end - free.end % (4 * KIB);
            if free.end.saturating_sub(free.start) >= WORTH_SKIPPING_BYTES {
                needed.remove(free);
            }
        }
        // What the target had in these would be recognised, even among free clusters.
        let volumes = places.iter().map(|Place { volume, .. }| {
            volume.start_bytes.min(bytes)..volume.start_bytes.saturating_add(volume.bytes).min(bytes)
        });
        for place in
            volumes.chain([area]).flat_map(|at| Vec::from_iter(signature_places(&at))).filter(|at| !at.is_empty())
        {
            needed.insert(place.start - place.start % (4 * KIB)..place.end.next_multiple_of(4 * KIB).min(bytes));
        }
        let data = without_holes(device, &needed);
        Ok(Self { file: Mutex::new(file), bytes, sector_bytes, places, gpt, needed, data })
    }

    pub fn is_recognised(&self) -> bool {
        self.gpt.is_some() || !self.places.is_empty()
    }

    pub fn has_table(&self) -> bool {
        self.gpt.is_some() || self.places.iter().any(|place| place.partition.is_some())
    }

    /// Where its last partition ends, which is past its own end if it was cut short.
    pub fn claimed_bytes(&self) -> u64 {
        self.places.iter().map(|place| place.volume.start_bytes.saturating_add(place.volume.bytes)).max().unwrap_or(0)
    }
}
