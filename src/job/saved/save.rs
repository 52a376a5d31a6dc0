//! The save job: read what is needed, write the file, read it back, and only then name it.

use super::SavedError;
use super::copy::Copy;
use super::packing::Packing;
use super::rescue::Rescue;
use crate::device::{self, AccessError, Device, ImageFile, MediumKey};
use crate::job::history::Purpose;
use crate::job::question::{Action, Question};
use crate::job::session::Session;
use crate::job::undo::Store;
use crate::job::undo::usage::total_bytes;
use crate::job::write::create_image;
use crate::job::{Cause, Failure, Job, Monitor, Report, Target, in_use};
use crate::ondisk::container;
use crate::plan::Stage;
use crate::units::{binary_size, printable_path};
use crate::words::tr;
use rangemap::RangeSet;
use std::ops::{ControlFlow, Range};
use std::path::{Path, PathBuf};

#[derive(Debug, Clone)]
pub struct SaveJob {
    pub source: Target,
    /// Absolute, and without links.
    pub file: PathBuf,
    pub every_sector: bool,
    /// A file of that name exists, and the job will take its place.
    pub replaces: bool,
    destination: Target,
    store: Option<Store>,
}

#[derive(Debug, Clone)]
pub struct Saved {
    /// Its figures count the file's bytes, without holes.
    pub report: Report,
    pub image_bytes: u64,
    /// Free clusters, which were not read.
    pub skipped_bytes: u64,
    /// Bytes of the image that are zeros because they could not be read.
    pub unreadable: Vec<Range<u64>>,
}

impl AsMut<Report> for Saved {
    fn as_mut(&mut self) -> &mut Report {
        &mut self.report
    }
}

impl Saved {
    pub fn unreadable_bytes(&self) -> u64 {
        self.unreadable.iter().map(|at| at.end - at.start).sum()
    }

    pub fn unreadable_text(&self) -> Option<String> {
        (!self.unreadable.is_empty()).then(|| tr!("saved-with-gaps", size = binary_size(self.unreadable_bytes())))
    }
}

/// Whether writing to one would change the other.
pub(super) fn lies_on(file: &Target, medium: &Target) -> bool {
    let folder = file.path().parent().unwrap_or(file.path());
    file.shares_medium_with(medium)
        || medium.has_mounted(file.path())
        || device::is_stored_on(folder, medium.whole_path())
}

impl SaveJob {
    pub fn new(source: Target, file: &Path, every_sector: bool, store: Option<Store>) -> Result<Self, Cause> {
        if matches!(source, Target::NewImage { .. }) {
            return Err(AccessError::Missing(source.path().to_owned()).into());
        }
        if source.medium().bytes == 0 {
            return Err(SavedError::Empty(source.path().to_owned()).into());
        }
        // A packed file grows as it is written.
        let bytes = if Packing::by_name(file).is_some() { 0 } else { source.medium().bytes };
        let destination = Target::new_image(file, bytes)?;
        let file = destination.path().to_owned();
        if lies_on(&destination, &source) {
            return Err(SavedError::OntoSource(file).into());
        }
        Ok(Self { source, file, every_sector, replaces: destination.exists(), destination, store })
    }

    /// What to know beforehand. The report repeats it.
    pub fn warnings(&self) -> Vec<String> {
        let is_mounted = self.source.volumes().iter().any(|volume| !volume.mount_points.is_empty());
        let promises_more = container::is_misleading_name(&self.file) || container::is_vhd_name(&self.file);
        let is_misnamed = promises_more && Packing::by_name(&self.file).is_none();
        let warnings = [
            is_mounted.then(|| tr!("saved-mounted").to_owned()),
            is_misnamed.then(|| tr!("format-raw-image", path = printable_path(&self.file))),
        ];
        warnings.into_iter().flatten().collect()
    }

    fn copy(&self, source: &mut Session<'_>, image: &mut ImageFile, monitor: &mut Monitor<'_>) -> Result<Saved, Cause> {
        let medium = self.source.medium();
        let area = self.source.area();
        let needed = if self.every_sector {
            RangeSet::from_iter([area.clone()])
        } else {
            in_use::ranges(source.device(), &area, medium.fixed_sector_bytes(), &|| monitor.cancel().is_requested())
        };
        let mut rescue = Rescue::new(medium.fixed_sector_bytes().unwrap_or(512));
        let read = |device: &mut dyn Device, offset: u64, out: &mut [u8], monitor: &Monitor<'_>| {
            if self.every_sector {
                rescue.read(device, offset, out, monitor)?;
            } else {
                device.read_at(offset, out).map_err(|error| SavedError::Unreadable(offset, error))?;
            }
            if !rescue.is_gone {
                return Ok(ControlFlow::Continue(()));
            }
            rescue.unreadable.insert(offset + out.len() as u64 - 1..area.end);
            Ok(ControlFlow::Break(()))
        };
        // The name as it was given may be a link to a file of another kind, so the length is set here.
        let length = if Packing::by_name(&self.file).is_some() { 0 } else { medium.bytes };
        image.resize(length).map_err(|error| SavedError::CannotWrite(self.file.clone(), error))?;
        let copy = Copy { area: &area, ranges: &needed, file: &self.file, stage: Stage::SavingImage };
        let mut report = copy.run(source.device(), read, image, monitor)?;
        if rescue.good_offset.is_none() && !rescue.unreadable.is_empty() {
            return Err(SavedError::NothingReadable.into());
        }
        source.check_unchanged()?;

        report.warnings = self.warnings();
        if rescue.is_gone {
            report.warnings.push(tr!("saved-gone").to_owned());
        }
        Ok(Saved {
            report,
            image_bytes: medium.bytes,
            skipped_bytes: medium.bytes - total_bytes(&needed),
            unreadable: rescue.unreadable.iter().map(|at| at.start - area.start..at.end - area.start).collect(),
        })
    }
}

impl Job for SaveJob {
    type Output = Saved;

    fn target(&self) -> &Target {
        &self.source
    }

    /// A copy of every sector is how a card is rescued, whatever state it is in.
    fn purpose(&self) -> Purpose {
        if self.every_sector { Purpose::Look } else { Purpose::Copy }
    }

    fn store(&self) -> Option<&Store> {
        self.store.as_ref()
    }

    fn question(&self) -> Question {
        let mut question = Question::new(&self.destination, Action::Save);
        if self.replaces {
            question.warnings.push(tr!("backup-replace", path = printable_path(&self.file)));
        }
        question.warnings.extend(self.warnings());
        question
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Saved, Failure> {
        let mut file = Session::open(&self.destination, Purpose::Replace)?;
        create_image(&mut file, None, |image, monitor| self.copy(session, image, monitor), monitor)
    }

    fn other_media(&self) -> Vec<MediumKey> {
        self.destination.keys()
    }
}
