//! The format job: open, save the undo record, write, read back, give back.

use super::run::Runner;
use super::undo::{self, NoRecord, Store};
use super::{Cause, Failure, Monitor, Target, TargetState, check};
use crate::device::{AccessError, Device, NewImage};
use crate::folder::{Feed, Folder, Obstacle, Obstacles};
use crate::layout::{Layout, Request};
use crate::plan::{Extras, Plan, Stage, Stamp, assess};
use crate::volume;
use crate::words::{plural, tr};
use jiff::Timestamp;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

#[derive(Debug, Clone, Default)]
pub struct FormatOptions {
    /// Overwrite the whole target, and delete its undo records.
    pub erase: bool,
    /// Read the volume's sectors first, and keep off the bad ones.
    pub check: bool,
    pub store: Option<Store>,
    /// To copy onto the new volume.
    pub folder: Option<Arc<Folder>>,
}

/// Everything that was confirmed, frozen.
#[derive(Debug, Clone)]
pub struct FormatJob {
    pub target: Target,
    pub layout: Layout,
    plan: Plan,
    pub(super) stamp: Stamp,
    pub options: FormatOptions,
    /// Why no undo record will be kept, known before the user confirms.
    pub no_record: Option<NoRecord>,
}

/// What a finished job did.
#[derive(Debug, Clone)]
pub struct Report {
    pub written_bytes: u64,
    pub verified_bytes: u64,
    pub duration: Duration,
    pub can_undo: bool,
    /// How many were marked, if the job looked for any.
    pub bad_clusters: Option<u64>,
    pub warnings: Vec<String>,
}

impl Report {
    /// What the look for bad sectors came to, if there was one.
    pub fn check_text(&self) -> Option<String> {
        self.bad_clusters.map(|count| match count {
            0 => tr!("format-no-bad").to_owned(),
            _ => tr!("format-marked", count = plural(count)),
        })
    }

    pub(super) fn new(plan: &Plan, started: Instant) -> Self {
        let (written_bytes, verified_bytes) = (plan.write_bytes(), plan.verify_bytes());
        Self {
            written_bytes,
            verified_bytes,
            duration: started.elapsed(),
            can_undo: false,
            bad_clusters: None,
            warnings: Vec::new(),
        }
    }
}

impl FormatOptions {
    fn extras(&self) -> Extras<'_> {
        Extras { erase: self.erase, tree: self.folder.as_ref().map(|folder| &folder.tree), bad: None }
    }
}

impl FormatJob {
    pub fn new(target: Target, layout: Layout, stamp: &Stamp, options: FormatOptions) -> Result<Self, Cause> {
        options.folder.as_ref().map_or(Ok(()), |folder| check_folder(folder, Some(&target), &layout))?;
        let target_bytes =
            if matches!(target, Target::Image(_)) { layout.medium().bytes } else { layout.target_bytes() };
        let plan = Plan::format(&layout, target_bytes, stamp, options.extras());
        let no_record = match &options.store {
            _ if !target.exists() || target.old_image().is_some_and(|image| image.bytes == 0) => {
                Some(NoRecord::NothingToSave)
            }
            _ if options.erase => Some(NoRecord::Erasing),
            Some(store) => store.check_room(undo::most_saved_bytes(&target, &layout, &plan)).err(),
            None => Some(NoRecord::TurnedOff),
        };
        Ok(Self { target, layout, plan, stamp: stamp.clone(), options, no_record })
    }

    pub fn serial(&self) -> u32 {
        self.stamp.serial(&self.layout)
    }

    /// What the confirmation says about undo.
    pub fn undo_outlook(&self) -> String {
        self.no_record.map_or_else(|| tr!("format-can-undo").to_owned(), |reason| reason.to_string())
    }

    pub fn run(&self, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        let started = Instant::now();
        self.target.check_allowed()?;
        monitor.enter(Stage::Opening);
        if let Target::NewImage { path, .. } = &self.target {
            self.make_image(path, monitor)?;
            return Ok(self.report(&self.plan, started, self.options.check.then_some(0)));
        }
        let mut opened = self.target.open()?;
        let result = self.run_on(opened.device(), monitor);
        let warnings = Vec::from_iter(opened.release());
        result.map(|report| Report { warnings, duration: started.elapsed(), ..report })
    }

    pub(super) fn run_on(&self, device: &mut dyn Device, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        let started = Instant::now();
        let checked = self.options.check.then(|| self.plan_around_bad_sectors(device, monitor)).transpose()?;
        let (plan, bad_clusters) = checked.unzip();
        let mut plan = plan.unwrap_or_else(|| self.plan.clone());
        self.add_partition_type(&mut plan, device)?;
        self.overwrite(&plan, device, monitor)?;
        Ok(self.report(&plan, started, bad_clusters))
    }

    fn report(&self, plan: &Plan, started: Instant, bad_clusters: Option<u64>) -> Report {
        Report { can_undo: self.no_record.is_none(), bad_clusters, ..Report::new(plan, started) }
    }

    /// Also counts the bad clusters.
    fn plan_around_bad_sectors(
        &self,
        device: &mut dyn Device,
        monitor: &mut Monitor<'_>,
    ) -> Result<(Plan, u64), Cause> {
        let Plan { target, spare, .. } = &self.plan;
        let later_bytes = self.plan.write_bytes() + self.plan.verify_bytes();
        monitor.expect(spare.start - target.start + later_bytes);
        let bad = check::unreadable(device, target.start..spare.start, self.layout.sector_bytes(), monitor)?;
        monitor.retract(later_bytes);
        let extras = Extras { bad: Some(&bad), ..self.options.extras() };
        let bad_clusters = assess(&self.layout, extras.tree, &bad)?;
        Ok((Plan::format(&self.layout, target.end - target.start, &self.stamp, extras), bad_clusters))
    }

    fn add_partition_type(&self, plan: &mut Plan, device: &mut dyn Device) -> Result<(), Cause> {
        if matches!(self.target, Target::Drive { partition: Some(_), .. }) {
            let table =
                volume::read_table(device, self.layout.sector_bytes()).map_err(|error| Cause::Read(0, error))?;
            let phases = table.ok_or(Cause::PartitionUnsound)?.retype(device, &plan.target, &self.layout);
            for runs in phases.map_err(|error| Cause::Read(0, error))?.ok_or(Cause::PartitionUnsound)? {
                plan.add_phase(Stage::WritingTable, runs);
            }
        }
        Ok(())
    }

    pub(super) fn overwrite(
        &self,
        plan: &Plan,
        device: &mut dyn Device,
        monitor: &mut Monitor<'_>,
    ) -> Result<(), Failure> {
        monitor.expect(plan.write_bytes() + plan.verify_bytes());
        let record = self.keep_record(plan, device, None, monitor)?;
        self.write(plan, device, monitor).map_err(|failure| match record {
            Some(record) if failure.state == TargetState::Untouched => discard(&record, failure),
            _ => Failure { can_undo: record.is_some(), ..failure },
        })
    }

    fn write(&self, plan: &Plan, device: &mut dyn Device, monitor: &mut Monitor<'_>) -> Result<(), Failure> {
        let feed = self.options.folder.as_ref().map(|folder| Feed::new(folder, self.layout.cluster_bytes()));
        feed.as_ref().map_or(Ok(()), Feed::check_unchanged)?;
        let mut fetch =
            |offset: u64, out: &mut [u8]| Ok(feed.as_ref().map_or(Ok(()), |feed| feed.read(offset, out))?);
        Runner::new(plan, device, &mut fetch, monitor).run()
    }

    fn make_image(&self, path: &Path, monitor: &mut Monitor<'_>) -> Result<(), Failure> {
        let mut old = self.target.old_image().map(|image| image.open()).transpose()?;
        let mut new = NewImage::create(path, self.layout.target_bytes())?;
        let not_created = |cause: Cause| Failure { cause, state: TargetState::NotCreated, can_undo: false };
        monitor.expect(self.plan.write_bytes() + self.plan.verify_bytes());
        self.write(&self.plan, &mut new.image, monitor).map_err(|failure| not_created(failure.cause))?;
        let record = old.as_mut().map(|old| self.keep_record(&self.plan, old, Some(new.image.mark()), monitor));
        let record = record.transpose().map_err(not_created)?.flatten();
        let replaces = old.is_some();
        // Windows does not replace a file that is open.
        if cfg!(windows) {
            drop(old);
        }
        new.publish(replaces).map_err(|error| {
            let failure = not_created(error.into());
            match record {
                Some(record) => discard(&record, failure),
                None => failure,
            }
        })
    }

    /// Saves the undo record, or for an erase deletes the target's older ones.
    fn keep_record(
        &self,
        plan: &Plan,
        device: &mut dyn Device,
        new_mark: Option<String>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Option<undo::Record>, Cause> {
        monitor.check_cancel()?;
        match &self.options.store {
            Some(store) if self.no_record.is_none() => {
                undo::save(store, self, plan, device, new_mark, monitor).map(Some)
            }
            Some(store) if self.options.erase => Ok(store.forget(&self.target).map(|()| None)?),
            _ => Ok(None),
        }
    }
}

/// Everything that keeps a folder from being copied to this target and layout.
pub fn check_folder(folder: &Folder, target: Option<&Target>, layout: &Layout) -> Result<(), Obstacles> {
    let mut obstacles = folder.obstacles.on(layout.fs());
    let on_target = target.and_then(|target| {
        let mount_points: Vec<_> = target.volumes().iter().flat_map(|volume| &volume.mount_points).collect();
        let backing_file = target.drive().and_then(crate::device::Drive::backing_file);
        folder.find_on(target.old_image().map(|image| image.path.as_path()).or(backing_file), &mount_points)
    });
    let general =
        layout.misfits(&folder.tree.mix).into_iter().map(Obstacle::Misfit).chain(on_target.map(Obstacle::OnTarget));
    general.for_each(|obstacle| obstacles.add_first(obstacle));
    if obstacles.count == 0 { Ok(()) } else { Err(obstacles) }
}

/// A record of a target that was never written would only hide the one before it.
fn discard(record: &undo::Record, failure: Failure) -> Failure {
    Failure { can_undo: record.delete().is_err(), ..failure }
}

/// Now, with fresh identifiers; or the reproducible stamp that `SOURCE_DATE_EPOCH` asks for.
pub fn current_stamp() -> Result<Stamp, Cause> {
    if let Some(epoch) = std::env::var_os("SOURCE_DATE_EPOCH").filter(|epoch| !epoch.is_empty()) {
        let time = epoch.to_str().and_then(|text| Timestamp::from_second(text.trim().parse().ok()?).ok());
        return time.map(Stamp::reproducible).ok_or(Cause::BadEpoch);
    }
    let mut seed = [0; 16];
    getrandom::fill(&mut seed).map_err(Cause::NoRandomness)?;
    Ok(Stamp { time: Timestamp::now(), zone: jiff::tz::TimeZone::system(), seed, clamps_times: false })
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
