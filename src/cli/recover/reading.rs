//! Opens the volume that a command names, and gives its parts as JSON.

use crate::cli::args::VolumeArgs;
use crate::cli::{Stop, jobs, terminal};
use crate::device::AccessError;
use crate::job::Target;
use crate::job::recover::{OpenError, Source};
use crate::units::printable_path;
use crate::volume::{FileId, Files, InspectError, Inspection, Place};
use serde_json::{Value, json};
use std::sync::Arc;

impl From<OpenError> for Stop {
    fn from(error: OpenError) -> Self {
        match error {
            OpenError::Inspect(InspectError::Read(..) | InspectError::Cancelled) => Self::failed(error),
            _ => Self::refused(error),
        }
    }
}

impl VolumeArgs {
    pub(in crate::cli) fn open(&self) -> Result<(Arc<Source>, Place), Stop> {
        let source = self.open_whole()?;
        match source.place(self.partition).cloned() {
            Err(error @ OpenError::Inspect(InspectError::Unrecognised)) => {
                let sightings: String = source.sightings.iter().map(|line| format!("{line}\n")).collect();
                Err(Stop::refused(format!("{error}\n{sightings}`recover --deep` looks for lost files.")))
            }
            place => Ok((source, place?)),
        }
    }

    pub(super) fn open_whole(&self) -> Result<Arc<Source>, Stop> {
        crate::ondisk::label::read_in(self.codepage);
        let target = Target::at(&self.target).map_err(|error| match error {
            // Its usual advice is about making an image.
            AccessError::Missing(path) => Stop::refused(format!("{} does not exist.", printable_path(&path))),
            other => other.into(),
        })?;
        let source = Source::open(target, crate::cli::history_store().as_ref())?;
        for warning in &source.unfinished {
            terminal::say(warning);
        }
        Ok(Arc::new(source))
    }
}

pub fn read(source: &Arc<Source>, place: &Place) -> Result<Arc<Inspection>, Stop> {
    let (source, place) = (Arc::clone(source), place.clone());
    let volume = jobs::run(source.target.keys(), move |monitor| Ok(source.inspect(&place, monitor.cancel())))?;
    Ok(Arc::new(volume.map_err(OpenError::from)?))
}

pub fn place_json(place: &Place) -> Value {
    let volume = &place.volume;
    json!({ "number": place.number(), "start_bytes": volume.start_bytes, "bytes": volume.bytes, "fs": volume.fs, "label": volume.label })
}

pub fn file_json(files: &Files, id: FileId) -> Value {
    let file = &files[id];
    json!({
        "path": files.printable_path(id),
        "short_name": file.short_name,
        "size": file.bytes,
        "modified": file.modified.and_then(|time| time.to_civil()).map(|time| time.to_string()),
        "deleted": file.is_deleted(),
        "condition": file.condition,
        "fragments": file.fragments.len(),
        "runs": file.fragments.iter().map(|run| [run.start, run.end - run.start]).collect::<Vec<_>>(),
    })
}
