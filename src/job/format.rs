//! The format job: a new volume, empty or with files, which may be the target's own.

use super::check;
use super::failure::{Cause, Failure, TargetState};
use super::history::Purpose;
use super::kept::{Keeping, PlannedFormat};
use super::phrases::volume_phrase;
use super::plan_check::Expected;
use super::progress::Monitor;
use super::question::{Action, Question};
use super::report::Report;
use super::results::Row;
use super::session::Session;
use super::snapshot::Snapshot;
use super::sources::{self, check_source};
use super::stamp::current_stamp;
use super::target::Target;
use super::task::Job;
use super::undo::{NewVolume, Store, UndoTerms};
use super::write::Write;
use crate::device::{AccessError, Device, MediumKey, Volume};
use crate::layout::{Layout, MediumKind, Note, Request};
use crate::ondisk::{serial_text, vhd};
use crate::plan::{Extras, Plan, Run, Stage, Stamp, Tree, assess};
use crate::source::{Feed, Source};
use crate::units::{MIB, printable_path};
use crate::volume;
use crate::words::tr;
use rangemap::RangeSet;
use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

#[derive(Debug, Clone, Default)]
pub struct FormatOptions {
    /// Overwrite the whole target, and delete its undo records.
    pub erase: bool,
    /// Read the volume's sectors first, and keep off the bad ones.
    pub check: bool,
    pub store: Option<Store>,
    /// To copy onto the new volume.
    pub source: Option<Arc<Source>>,
    /// Save the target first, and copy from that. The source is then only a listing.
    pub keeping: Option<Keeping>,
}

/// Everything that was confirmed, frozen.
#[derive(Debug, Clone)]
pub struct FormatJob {
    pub target: Target,
    pub layout: Layout,
    pub(super) plan: Plan,
    stamp: Stamp,
    pub options: FormatOptions,
    pub(super) undo: UndoTerms,
}

impl FormatJob {
    pub fn new(target: Target, layout: Layout, stamp: &Stamp, options: FormatOptions) -> Result<Self, Cause> {
        let mut job = Self::without_undo(target, layout, stamp, options)?;
        let store = job.options.store.as_ref();
        job.undo = match &job.options.keeping {
            _ if job.options.erase => UndoTerms::erasing(store, &job.target),
            Some(keeping) => UndoTerms::beside(keeping.image_bytes, store, &job.target, &job.plan),
            None => UndoTerms::new(store, &job.target, &job.plan),
        };
        Ok(job)
    }

    fn without_undo(target: Target, layout: Layout, stamp: &Stamp, options: FormatOptions) -> Result<Self, Cause> {
        if let Some(source) = &options.source {
            check_source(source, Some(&target), &layout)?;
        }
        let is_too_large = target.is_new_image() && layout.target_bytes() > vhd::MAX_DISK_BYTES;
        if target.is_vhd() && (layout.sector_bytes() != vhd::SECTOR_BYTES || is_too_large) {
            return Err(Cause::NotForVhd);
        }
        let plan = Plan::unformatting(0..layout.target_bytes());
        let mut job = Self { target, layout, plan, stamp: stamp.clone(), options, undo: UndoTerms::none() };
        job.plan = job.plan_around(None);
        Ok(job)
    }

    fn tree(&self) -> Option<&Tree> {
        self.options.source.as_ref().map(|source| &source.tree)
    }

    pub(super) fn new_volume(&self) -> NewVolume<'_> {
        NewVolume { layout: &self.layout, stamp: &self.stamp, tree: self.tree() }
    }

    /// A reproducible image must equal a new one, so nothing of the old may stay in it.
    fn leaves_only_zeros(&self) -> bool {
        self.options.erase || (self.stamp.is_reproducible && matches!(self.target, Target::Image(_)))
    }

    fn plan_around(&self, bad: Option<&RangeSet<u64>>) -> Plan {
        let layout = &self.layout;
        let target_bytes =
            if matches!(self.target, Target::Image(_)) { layout.medium().bytes } else { layout.target_bytes() };
        let extras = Extras { erase: self.leaves_only_zeros(), tree: self.tree(), bad };
        let mut plan = Plan::format(layout, target_bytes, &self.stamp, extras);
        if self.target.is_vhd() && self.target.is_new_image() {
            let footer = vhd::encode(target_bytes, self.stamp.time, self.stamp.identifier(layout, "container"));
            plan.add_phase(Stage::WritingTable, vec![Run::bytes(target_bytes, footer)]);
        }
        plan
    }

    /// Whether old data stays readable in the clusters that the format leaves alone.
    pub fn leaves_old_contents(&self) -> bool {
        let is_empty =
            self.target.old_image().is_some_and(|image| image.contents.is_blank && image.allocated_bytes < MIB);
        !self.target.is_new_image() && !self.leaves_only_zeros() && !is_empty
    }

    pub fn serial(&self) -> u32 {
        self.stamp.serial(&self.layout)
    }

    /// From the first write until the new volume has been read back, the saved image holds every file.
    fn keep_files(
        &self,
        keeping: &Keeping,
        session: &mut Session<'_>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Report, Failure> {
        let planned = PlannedFormat {
            volume: self.new_volume(),
            plan: &self.plan,
            erase: self.options.erase,
            check: self.options.check,
            keeps_undo: self.undo.no_record().is_none(),
        };
        let before = Snapshot::of_volumes(&self.target, session.device());
        let (kept, _running) = keeping.save(&planned, session, monitor)?;
        // The save can take minutes, and not every program respects the lock on an image.
        let formatted = if before.is_on(&self.target, session.device()) {
            self.format_from(&kept.image, keeping, session, monitor)
        } else {
            Err(Cause::ChangedSinceQuestion.into())
        };
        match formatted {
            Ok(report) => Ok(kept.delete_after(report)),
            Err(failure) if failure.state == TargetState::Untouched && kept.delete().is_ok() => Err(failure),
            Err(failure) => Err(kept.name_in(failure)),
        }
    }

    fn format_from(
        &self,
        image: &Path,
        keeping: &Keeping,
        session: &mut Session<'_>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Report, Failure> {
        let source = sources::gather(&[image.to_owned()], &keeping.sifting, None, monitor)?;
        let options = FormatOptions { source: Some(source.into()), keeping: None, ..self.options.clone() };
        let mut job = Self::without_undo(self.target.clone(), self.layout.clone(), &self.stamp, options)?;
        job.undo = self.undo.clone();
        job.format(session, monitor)
    }

    fn format(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        let mut plan = Cow::Borrowed(&self.plan);
        let mut warnings = Vec::new();
        let mut bad_clusters = None;
        if self.options.check && self.target.is_new_image() {
            warnings.push(tr!("format-nothing-to-check").to_owned());
            bad_clusters = Some(0);
        } else if self.options.check {
            let bad = self.find_bad_sectors(session.device(), monitor)?;
            bad_clusters = Some(assess(&self.layout, self.tree(), &bad)?);
            plan = Cow::Owned(self.plan_around(Some(&bad)));
        }
        if matches!(self.layout.medium().kind, MediumKind::Partition { .. }) {
            warnings.extend(self.add_partition_type(plan.to_mut(), session.device())?);
        }

        let feed = self.options.source.as_ref().map(|source| Feed::new(source, self.layout.cluster_bytes()));
        if let Some(feed) = &feed {
            // A new image that fails has destroyed nothing, so its files need no look beforehand.
            let state = if self.target.is_new_image() { TargetState::NotCreated } else { TargetState::Untouched };
            feed.check_unchanged(self.target.is_new_image()).map_err(|error| Failure::new(error.into(), state))?;
        }
        let fetch = |offset: u64, out: &mut [u8]| match &feed {
            Some(feed) => Ok(feed.read(offset, out)?),
            None => Ok(()),
        };
        let write = Write {
            plan: &plan,
            source: Some(&fetch),
            expected: Expected::NewVolume(self.new_volume()),
            sector_bytes: self.layout.sector_bytes(),
            undo: &self.undo,
        };
        let report = write.run(session, monitor)?;
        warnings.extend(report.warnings);
        Ok(Report { bad_clusters, warnings, ..report })
    }

    fn find_bad_sectors(&self, device: &mut dyn Device, monitor: &mut Monitor<'_>) -> Result<RangeSet<u64>, Cause> {
        let area = self.plan.target.start..self.plan.spare.start;
        let later_bytes = self.plan.write_bytes() + self.plan.verify_bytes();
        monitor.expect(area.end - area.start + later_bytes);
        let bad = check::unreadable(device, area, self.layout.sector_bytes(), monitor)?;
        monitor.retract(later_bytes);
        Ok(bad)
    }

    /// Adds the writes that give the partition its type in the table. Gives what the user should know of that.
    fn add_partition_type(&self, plan: &mut Plan, device: &mut dyn Device) -> Result<Vec<String>, Cause> {
        let unreadable = |error| Cause::Read(0, error);
        let table = volume::read_table(device, self.layout.sector_bytes()).map_err(unreadable)?;
        let retyping = table.ok_or(Cause::PartitionUnsound)?.retype(device, &plan.target, &self.layout);
        let retyping = retyping.map_err(unreadable)?.ok_or(Cause::PartitionUnsound)?;
        for runs in retyping.phases {
            plan.add_phase(Stage::WritingTable, runs);
        }
        let mut warnings = Vec::new();
        if retyping.drops_efi_type {
            warnings.push(tr!("format-efi-dropped").to_owned());
        }
        let head = volume::identify(device, 0..plan.target.start).map_err(unreadable)?;
        if head.fs.as_deref() == Some(Volume::ISO) {
            warnings.push(tr!("format-iso-remains").to_owned());
        }
        Ok(warnings)
    }
}

impl Job for FormatJob {
    type Output = Report;

    fn target(&self) -> &Target {
        &self.target
    }

    fn purpose(&self) -> Purpose {
        if self.options.keeping.is_some() { Purpose::Change } else { Purpose::Replace }
    }

    fn store(&self) -> Option<&Store> {
        self.options.store.as_ref()
    }

    fn question(&self) -> Question {
        let action = if self.options.keeping.is_some() { Action::KeepFiles } else { Action::Format };
        let mut question = Question::new(&self.target, action);
        let source = self.options.source.as_deref();
        question.result.push(tr!("confirm-result", layout = volume_phrase(&self.layout, source)));
        question.undo = Some(self.undo.outlook());
        question.can_keep_files = source.is_none() && self.target.holds_our_volume();
        for note in self.layout.notes() {
            if matches!(note, Note::UnusedSpace(_)) {
                question.warnings.push(note.to_string());
            }
        }
        if let Some(keeping) = &self.options.keeping {
            question.notes.push(tr!("confirm-keep-where", folder = printable_path(&keeping.folder)));
        }
        if let Some(source) = source {
            let mut changes = Vec::from_iter(source.changes.summary());
            changes.extend(source.remarks().cloned());
            changes.extend(source.changes.lines());
            question.add_losses(tr!("confirm-sifted"), changes);
        }
        question
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        match &self.options.keeping {
            Some(keeping) => self.keep_files(keeping, session, monitor),
            None => self.format(session, monitor),
        }
    }

    fn other_media(&self) -> Vec<MediumKey> {
        self.options.source.iter().flat_map(|source| source.media()).cloned().collect()
    }

    fn row(&self) -> Row {
        Row {
            fs: self.layout.fs().to_string(),
            label: self.layout.label_text(),
            serial: serial_text(self.serial()),
            ..Row::new(&self.target)
        }
    }
}

/// Makes a sparse, formatted and verified image of `bytes` at `path`, which must not exist yet.
/// Honours `SOURCE_DATE_EPOCH`.
pub fn format_new_image(path: &Path, bytes: u64, request: &Request) -> Result<Layout, Failure> {
    let target = Target::new_image(path, bytes)?;
    if target.exists() {
        return Err(AccessError::Exists(path.to_owned()).into());
    }
    let job = FormatJob::new(target, Layout::for_image(request, bytes)?, &current_stamp()?, FormatOptions::default())?;
    job.run(&mut Monitor::silent())?;
    Ok(job.layout)
}
