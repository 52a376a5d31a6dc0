//! Looks for what would not be kept, and saves the card before its format.

use super::card::after_volume;
use super::error::KeepError;
use super::note::{self, JobNote, Note, StoredPath};
use super::saved_image::{CHECKSUM_BLOCK_BYTES, Kept};
use crate::device::{self, AccessError, Device, ImageFile, PendingFile, RunningLock};
use crate::job::checksum::SparseChecksum;
use crate::job::failure::Cause;
use crate::job::history::Purpose;
use crate::job::in_use;
use crate::job::progress::Monitor;
use crate::job::saved::Copy;
use crate::job::session::Session;
use crate::job::sources::{no_volume, places_of};
use crate::job::target::Target;
use crate::job::undo::usage::{total_bytes, without};
use crate::job::undo::{NewVolume, Store, WITNESS_BYTES, Witness, witness_offsets};
use crate::job::write::create_image;
use crate::layout::{RegionKind, Request};
use crate::plan::{Plan, Stage};
use crate::source::{Part, Sifting, Source, Volume};
use crate::units::MIB;
use crate::volume::{self, Place};
use crate::words::tr;
use rangemap::RangeSet;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

/// Left free on this computer beyond what the image needs.
const SPARE_BYTES: u64 = 64 * MIB;

#[derive(Debug, Clone)]
pub struct Keeping {
    /// Where the saved image goes.
    pub folder: PathBuf,
    pub sifting: Sifting,
    /// The room that the image will take. It is known after [`Self::survey`].
    pub image_bytes: u64,
}

/// The format that will follow the save.
pub struct PlannedFormat<'a> {
    pub volume: NewVolume<'a>,
    pub plan: &'a Plan,
    pub erase: bool,
    pub check: bool,
    pub keeps_undo: bool,
}

/// The target's one volume, and what a saved copy of the target holds.
struct Contents {
    place: Place,
    needed: RangeSet<u64>,
    /// What follows the volume.
    left_out: RangeSet<u64>,
}

impl Contents {
    fn read(target: &Target, device: &mut dyn Device, monitor: &Monitor<'_>) -> Result<Self, Cause> {
        let mut places = places_of(target, device).map_err(no_volume(target))?;
        let mut others = Vec::new();
        for (index, place) in places.iter().enumerate() {
            if index > 0 || place.is_foreign() || place.volume.fs.is_none() {
                others.push(place.description());
            }
        }
        if !others.is_empty() {
            return Err(KeepError::Other(others.join("; ")).into());
        }
        let place = places.remove(0);
        let area = target.area();
        let is_cancelled = || monitor.cancel().is_requested();
        let in_use = in_use::ranges(device, &area, target.medium().fixed_sector_bytes(), &is_cancelled);
        let mut left_out = RangeSet::new();
        let rest = after_volume(&place, &area);
        if !rest.is_empty() {
            left_out.insert(rest);
        }
        Ok(Self { place, needed: without(&in_use, &left_out), left_out })
    }
}

impl Keeping {
    pub fn new(folder: PathBuf, sifting: Sifting) -> Self {
        Self { folder, sifting, image_bytes: 0 }
    }

    /// Lists the target's files, and finds every reason not to begin. Only reads, and lets go of the target.
    pub fn survey(&mut self, target: &Target, store: Option<&Store>, monitor: &Monitor<'_>) -> Result<Source, Cause> {
        let mut session = Session::read(target)?;
        session.notice_unfinished(Purpose::Change, store)?;
        let contents = Contents::read(target, session.device(), monitor)?;
        self.check_room(target, &contents.needed)?;
        self.image_bytes = total_bytes(&contents.needed);
        let is_cancelled = || monitor.cancel().is_requested();
        let inspection =
            volume::inspect(session.device(), &contents.place, &is_cancelled).map_err(no_volume(target))?;
        let mut volume = Volume::new(target.path().to_owned(), inspection, None)?;
        volume.remarks.extend(volume.inspection.lost_chains().map(|lost| tr!("source-not-copied", what = lost)));
        Ok(Source::join(vec![Part::Volume(Box::new(volume))], &self.sifting)?)
    }

    fn check_room(&self, target: &Target, needed: &RangeSet<u64>) -> Result<(), KeepError> {
        let needed = total_bytes(needed) + SPARE_BYTES;
        match device::free_bytes(&self.folder) {
            _ if target.drive().is_some() && device::is_stored_on(&self.folder, target.path()) => {
                Err(KeepError::SameMedium(self.folder.clone()))
            }
            Some(free) if free < needed => Err(KeepError::NoRoom { folder: self.folder.clone(), needed, free }),
            _ => Ok(()),
        }
    }

    /// When this succeeds, the image is on disk and has been read back. The lock says that its job is running.
    pub(in crate::job) fn save(
        &self,
        format: &PlannedFormat<'_>,
        card: &mut Session<'_>,
        monitor: &mut Monitor<'_>,
    ) -> Result<(Kept, RunningLock), Cause> {
        let target = card.target.clone();
        let mut contents = Contents::read(&target, card.device(), monitor)?;
        if !format.erase {
            // What the format overwrites after the volume must be saved too, or a restore could not put it back.
            let overwritten = format.plan.overwritten();
            let spare = &format.plan.spare;
            contents
                .needed
                .extend(contents.left_out.intersection(&overwritten).filter(|at| !spare.contains(&at.start)));
            contents.left_out = without(&contents.left_out, &overwritten);
        }
        self.check_room(&target, &contents.needed)?;
        let failed = |error| AccessError::Io(self.folder.clone(), error);
        let mut kept = Kept { image: self.new_image_path().map_err(failed)?, note: None };

        let mut file = Session::open(&Target::new_image(&kept.image, target.medium().bytes)?, Purpose::Replace)?;
        let mut lock = None;
        let fill = |image: &mut ImageFile, monitor: &mut Monitor<'_>| {
            let area = target.area();
            let copy = Copy { area: &area, ranges: &contents.needed, file: &kept.image, stage: Stage::SavingFiles };
            let mut checksum = SparseChecksum::new(CHECKSUM_BLOCK_BYTES);
            let read = |device: &mut dyn Device, offset: u64, out: &mut [u8], _: &Monitor<'_>| {
                device.read_at(offset, out).map_err(|error| Cause::Read(offset, error))?;
                checksum.add(offset - area.start, out);
                Ok(ControlFlow::Continue(()))
            };
            let report = copy.run(card.device(), read, image, monitor)?;
            // The note comes first, so that an image never lacks one.
            let note = self.note(&target, format, &contents, checksum.finish(), card.device());
            lock = Some(write_note(&note, &kept.image).map_err(failed)?);
            kept.note = Some(note);
            Ok(report)
        };
        match (create_image(&mut file, None, fill, monitor), lock) {
            (Ok(_), Some(lock)) => Ok((kept, lock)),
            (result, _) => {
                // The target is untouched, so a copy that cannot be deleted does no harm.
                kept.delete().ok();
                Err(result.err().map_or(Cause::Cancelled, |failure| failure.cause))
            }
        }
    }

    fn new_image_path(&self) -> io::Result<PathBuf> {
        device::create_private_folder(&self.folder)?;
        let now = jiff::tz::TimeZone::system().to_datetime(jiff::Timestamp::now());
        let random = getrandom::u32().map_err(|error| io::Error::other(error.to_string()))?;
        Ok(self.folder.join(format!("{}-{random:08x}.img", now.strftime("%Y-%m-%d-%H%M%S"))))
    }

    fn note(
        &self,
        target: &Target,
        format: &PlannedFormat<'_>,
        contents: &Contents,
        image_crc32: u32,
        card: &mut dyn Device,
    ) -> Note {
        let NewVolume { layout, stamp, .. } = format.volume;
        let overwritten = format.plan.overwritten();
        let mut witnesses = Vec::new();
        for offset in witness_offsets(format.plan) {
            if !overwritten.overlaps(&(offset..offset + WITNESS_BYTES)) {
                witnesses.extend(Witness::read(card, offset).ok());
            }
        }
        // A wiped image no longer shows the table and the sector size that were its defaults.
        let request = Request {
            table: if layout.medium().is_partition() { None } else { Some(layout.table()) },
            sector_bytes: Some(layout.sector_bytes()),
            ..layout.request.clone()
        };
        let telling_regions = if format.volume.tree.is_some_and(|tree| !tree.nodes.is_empty()) && !stamp.is_reproducible
        {
            &[RegionKind::Gpt, RegionKind::Boot, RegionKind::Root][..]
        } else {
            &[]
        };
        let job = JobNote {
            image_crc32,
            start_bytes: target.area().start,
            mark: target.old_image().map(|image| image.mark.clone()).unwrap_or_default(),
            held: Some(target.contents_text()),
            erase: format.erase,
            check: format.check,
            keeps_undo: format.keeps_undo,
            seed: stamp.seed,
            time_ms: stamp.time.as_millisecond(),
            is_reproducible: stamp.is_reproducible,
            new_volume_start: format.plan.target.start + layout.volume_start() * layout.sector_bytes(),
            new_serial: stamp.serial(layout),
            left_out: contents.left_out.iter().cloned().collect(),
            witnesses,
            marks: format.volume.marks(format.plan, telling_regions),
        };
        Note {
            target: StoredPath::of(target.path()),
            partition: target.old_image().and_then(|image| image.partition.as_ref()?.number()),
            name: target.drive().map_or_else(|| target.name(), |drive| drive.name.clone()),
            serial: target.drive().map(|drive| drive.identity.serial.clone()).unwrap_or_default(),
            bytes: target.medium().bytes,
            choices: request.to_json(),
            files: self.sifting.clone(),
            job: Some(job),
        }
    }
}

fn write_note(note: &Note, image: &Path) -> io::Result<RunningLock> {
    let path = note::path_beside(image);
    let mut pending = PendingFile::create_private_in(path.parent().unwrap_or(&path))?;
    pending.file.write_all(&note.encode()?)?;
    pending.file.sync_all()?;
    pending.name(&path)?;
    // The folder is flushed once the image has its name too.
    pending.file.sync_all()?;
    Ok(RunningLock::held_by(pending))
}
