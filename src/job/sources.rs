//! Opens the folders, images and drives that files are to be copied from.

use super::failure::Cause;
use super::history::Purpose;
use super::progress::Monitor;
use super::session::Session;
use super::target::Target;
use super::undo::Store;
use crate::device::{Device, Drive};
use crate::layout::diagnosis::Severity;
use crate::layout::{Layout, Request};
use crate::source::{Folder, Obstacle, Obstacles, Part, ScanError, Sifting, Source, Survey, Volume};
use crate::units::printable_path;
use crate::volume::{self, InspectError, Place};
use crate::words::tr;
use std::path::{Path, PathBuf};

/// `paths` must not be empty. The drives and images among them stay locked against writers while the source lives.
pub fn gather(
    paths: &[PathBuf],
    sifting: &Sifting,
    store: Option<&Store>,
    monitor: &mut Monitor<'_>,
) -> Result<Source, Cause> {
    let mut parts: Vec<Part> = Vec::new();
    for path in paths {
        let part = if is_folder(path) {
            Part::Folder(Folder::scan(path, &mut |seen| monitor.count_items(seen))?)
        } else {
            let target = Target::at(path)?;
            Part::Volume(Box::new(open_volume(&target, store, monitor).map_err(|cause| with_hint(cause, &target))?))
        };
        if parts.iter().all(|other| other.path() != part.path()) {
            parts.push(part);
        }
    }
    Ok(Source::join(parts, sifting)?)
}

/// A file that is no image may be meant for copying itself, such as a firmware update.
fn with_hint(cause: Cause, target: &Target) -> Cause {
    match cause {
        Cause::Scan(ScanError::NoVolume(path, detail)) if target.drive().is_none() => {
            ScanError::NoVolume(path, format!("{detail} {}", tr!("scan-lone-file"))).into()
        }
        cause => cause,
    }
}

/// Sizes only, which for one plain folder takes no memory for its names.
pub fn survey(paths: &[PathBuf], sifting: &Sifting, monitor: &mut Monitor<'_>) -> Result<Survey, Cause> {
    match paths {
        [only] if is_folder(only) && sifting.is_plain() => {
            Ok(Survey::take(only, &mut |seen| monitor.count_items(seen))?)
        }
        _ => Ok(Survey::of(&gather(paths, sifting, None, monitor)?)),
    }
}

/// A name that leads nowhere is most likely a mistyped folder.
fn is_folder(path: &Path) -> bool {
    path.is_dir() || (!path.exists() && !crate::device::is_device_path(path))
}

/// The volumes and partitions of a target; the one to read first.
pub(super) fn places_of(target: &Target, device: &mut dyn Device) -> Result<Vec<Place>, InspectError> {
    let mut places = volume::places(device, target.medium().fixed_sector_bytes())?;
    let start = target.medium().device_start_bytes();
    places.retain(|place| start == 0 || place.volume.start_bytes == start);
    places.sort_by_key(|place| (place.volume.fs.is_none(), place.is_foreign(), place.partition.is_none()));
    if places.is_empty() { Err(InspectError::Unrecognised) } else { Ok(places) }
}

pub(super) fn no_volume(target: &Target) -> impl Fn(InspectError) -> Cause {
    move |error| match error {
        InspectError::Cancelled => Cause::Cancelled,
        error => ScanError::NoVolume(target.path().to_owned(), error.to_string()).into(),
    }
}

fn open_volume(target: &Target, store: Option<&Store>, monitor: &Monitor<'_>) -> Result<Volume, Cause> {
    let is_mounted = target.volumes().iter().any(|volume| !volume.mount_points.is_empty());
    let mut session = Session::read(target)?;
    session.notice_unfinished(Purpose::Copy, store)?;
    let warnings = std::mem::take(&mut session.warnings);
    let places = places_of(target, session.device()).map_err(no_volume(target))?;
    let inspection = volume::inspect(session.device(), &places[0], &|| monitor.cancel().is_requested())
        .map_err(no_volume(target))?;
    let mut volume = Volume::new(target.path().to_owned(), inspection, Some(Box::new(session)))?;
    let lost = volume.inspection.lost_chains().map(ToString::to_string);
    let others = places[1..].iter().map(|place| place.description() + ".").chain(lost);
    volume.remarks = others.map(|what| tr!("source-not-copied", what = what)).collect();
    volume.remarks.extend(is_mounted.then(|| tr!("source-mounted", path = printable_path(target.path()))));
    volume.remarks.extend(warnings);
    volume.media = target.keys();
    Ok(volume)
}

/// Everything that keeps these files from being copied to this target and layout.
pub fn check_source(source: &Source, target: Option<&Target>, layout: &Layout) -> Result<(), Obstacles> {
    let mut obstacles = source.obstacles.on(layout.fs(), &layout.request);
    for misfit in layout.explained_misfits(&source.tree.mix) {
        obstacles.add_first(Obstacle::Misfit(misfit));
    }
    if let Some(obstacle) = target.and_then(|target| overlap_with(source, target)) {
        obstacles.add_first(obstacle);
    }
    if let Some(preset) = layout.request.preset {
        for finding in preset.diagnose_files(&source.tree.shelving()) {
            if finding.severity == Severity::Demand {
                obstacles.add_first(Obstacle::Unsuited(finding.text));
            }
        }
    }
    if obstacles.count == 0 { Ok(()) } else { Err(obstacles) }
}

/// The part of the source that the format would destroy before it is read.
fn overlap_with(source: &Source, target: &Target) -> Option<Obstacle> {
    if let Some(path) = source.volume_on(&target.keys()) {
        return Some(Obstacle::IsTarget(path.to_owned()));
    }
    let mount_points: Vec<_> = target.volumes().iter().flat_map(|volume| &volume.mount_points).collect();
    let image = target.old_image().map(|image| image.path.as_path());
    source.find_on(image.or(target.drive().and_then(Drive::backing_file)), &mount_points).map(Obstacle::OnTarget)
}

/// Gives a request that has no label that of its source, as nearly as the new volume can hold it.
pub fn with_label(request: &Request, source: &Source) -> Request {
    let is_ruled_out = |old: &str| {
        request.preset.is_some_and(|preset| {
            preset.label().is_some()
                || preset.demands.barred_label.as_ref().is_some_and(|barred| barred.eq_ignore_ascii_case(old))
        })
    };
    let Some(old) = source.label().filter(|old| request.label.is_empty() && !is_ruled_out(old)) else {
        return request.clone();
    };
    let asked = Request { label: old.to_owned(), keep_case: true, ..request.clone() };
    // A preset may make it exFAT only later, which takes every label that FAT does.
    Request { label: asked.nearest_label(), ..asked }
}
