//! The restore job: writes an image, plain or packed, to a target.

use super::original::{Disk, Original};
use super::placement::Placement;
use crate::device::{Device, MediumKey};
use crate::job::batch::{Batch, Refused};
use crate::job::history::Purpose;
use crate::job::phrases::folder_name;
use crate::job::plan_check::Expected;
use crate::job::question::{Action, Question};
use crate::job::session::Session;
use crate::job::undo::{Store, UndoTerms};
use crate::job::write::Write;
use crate::job::{Cause, Failure, Job, Monitor, Report, Target, current_stamp};
use crate::ondisk::vhd;
use crate::plan::{Run, Stage};
use crate::units::image_size;
use crate::volume;
use crate::words::tr;
use rangemap::RangeSet;
use std::path::Path;
use std::sync::Arc;

#[derive(Debug, Clone)]
pub struct RestoreJob {
    original: Arc<Original>,
    disk: Arc<Disk>,
    pub target: Target,
    placement: Placement,
    pub(in crate::job) undo: UndoTerms,
}

#[derive(Debug, Clone)]
pub struct Restored {
    pub report: Report,
    pub image_bytes: u64,
    /// Free clusters, where the target keeps what it had.
    pub skipped_bytes: u64,
    pub has_moved_gpt: bool,
}

impl AsMut<Report> for Restored {
    fn as_mut(&mut self) -> &mut Report {
        &mut self.report
    }
}

impl RestoreJob {
    /// A job for each target. An archive is unpacked and checked, once for all of them. No target is touched.
    pub fn batch(
        file: &Path,
        targets: Vec<Target>,
        store: Option<&Store>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Batch<Self>, Box<Refused>> {
        let mut shared: Option<Arc<Original>> = None;
        Batch::prepare(targets, store, |target, seat| {
            let original = match &shared {
                Some(original) => original,
                None => shared.insert(Arc::new(Original::open(file, store)?)),
            };
            Self::of(Arc::clone(original), &RangeSet::new(), target, seat.store.as_ref(), monitor)
        })
    }

    #[cfg(test)]
    pub fn new(file: &Path, target: Target, store: Option<Store>) -> Result<Self, Cause> {
        Self::of(
            Arc::new(Original::open(file, None)?),
            &RangeSet::new(),
            target,
            store.as_ref(),
            &mut Monitor::silent(),
        )
    }

    /// For an image that does not hold the `left_out` bytes. The target keeps what it has there.
    pub(in crate::job) fn leaving_alone(
        file: &Path,
        left_out: RangeSet<u64>,
        target: Target,
        store: &Store,
        monitor: &mut Monitor<'_>,
    ) -> Result<Self, Cause> {
        Self::of(Arc::new(Original::open(file, None)?), &left_out, target, Some(store), monitor)
    }

    fn of(
        original: Arc<Original>,
        left_out: &RangeSet<u64>,
        mut target: Target,
        store: Option<&Store>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Self, Cause> {
        target.check_allowed()?;
        original.check_apart_from(&target)?;
        let disk = original.disk(&target, monitor)?;
        let mut placement = Placement::new(&original, &disk, left_out, &target)?;
        let is_vhd = target.is_vhd();
        if let Target::NewImage { bytes, .. } = &mut target {
            *bytes = placement.plan.target.end;
            if is_vhd {
                let stamp = current_stamp()?;
                let footer = Run::bytes(*bytes, vhd::encode(*bytes, stamp.time, stamp.seed));
                placement.plan.add_phase(Stage::WritingImage, vec![footer]);
            }
        }
        let undo = UndoTerms::new(store, &target, &placement.plan);
        Ok(Self { original, disk, target, placement, undo })
    }

    pub fn file(&self) -> &Path {
        self.original.path()
    }

    /// A partition is written only if the table has it, and nothing else lies in it.
    fn check_partition(&self, device: &mut dyn Device) -> Result<(), Cause> {
        let at = &self.placement.plan.target;
        if at.start == 0 {
            return Ok(());
        }
        let table = volume::read_table(device, self.placement.sector_bytes).map_err(|error| Cause::Read(0, error))?;
        let partitions = table.iter().flat_map(|table| &table.partitions).map(|partition| &partition.at);
        let is_alone = partitions.filter(|other| other.start < at.end && at.start < other.end).eq([at]);
        if is_alone && at.end <= device.size_bytes() { Ok(()) } else { Err(Cause::PartitionUnsound) }
    }

    fn warnings(&self) -> impl Iterator<Item = String> {
        self.placement.warnings.iter().chain(&self.original.warnings).cloned()
    }
}

impl Job for RestoreJob {
    type Output = Restored;

    fn target(&self) -> &Target {
        &self.target
    }

    fn purpose(&self) -> Purpose {
        Purpose::Replace
    }

    fn store(&self) -> Option<&Store> {
        self.undo.store()
    }

    fn question(&self) -> Question {
        let mut question = Question::new(&self.target, Action::Restore);
        question.result.push(tr!("backup-result", file = folder_name(self.file())));
        question.result.push(tr!("backup-image-size", size = image_size(self.disk.bytes)));
        question
            .add_list(tr!("backup-image-holds"), self.disk.places.iter().map(|place| place.description()).collect());
        question.warnings.extend(self.warnings());
        question.undo = Some(self.undo.outlook());
        question
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Restored, Failure> {
        self.original.check_unchanged()?;
        self.check_partition(session.device())?;
        let write = Write {
            plan: &self.placement.plan,
            source: Some(&|offset, out| Ok(self.original.read(&self.disk, offset, out)?)),
            expected: Expected::Image,
            sector_bytes: self.placement.sector_bytes,
            undo: &self.undo,
        };
        let mut report = write.run(session, monitor)?;
        report.warnings.splice(0..0, self.warnings());
        Ok(Restored {
            report,
            image_bytes: self.disk.bytes,
            skipped_bytes: self.placement.skipped_bytes,
            has_moved_gpt: self.placement.has_moved_gpt,
        })
    }

    fn other_media(&self) -> Vec<MediumKey> {
        self.original.keys()
    }
}
