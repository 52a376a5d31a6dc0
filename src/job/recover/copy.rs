//! Copies files out of a volume. One that fails does not stop the others.

use super::destination::{self, Namer};
use super::report::{CopyReport, Fate, LeftOut};
use super::{DestinationError, Source};
use crate::device::{AccessError, CHUNK_BYTES, PendingFile, set_folder_time, sync_folder_of};
use crate::job::Monitor;
use crate::plan::Stage;
use crate::volume::{Condition, FileId, Files, Inspection, Salvage};
use crate::words::tr;
use std::collections::HashMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Past this a file is given up: the drive is gone, or would take hours over it.
const MAX_LOST_BYTES: u64 = CHUNK_BYTES;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// All that is deleted, each under its path from the root.
    Deleted,
    /// All that a lost volume holds.
    Everything,
    /// A file, or a folder with what it holds.
    Item(FileId),
}

#[derive(Clone)]
pub struct CopyJob {
    pub source: Arc<Source>,
    pub volume: Arc<Inspection>,
    pub wanted: Wanted,
    items: Vec<FileId>,
    folder: PathBuf,
    pub total_bytes: u64,
}

enum Stop {
    Cancelled,
    Failed(String),
}

fn failed_in(folder: &Path) -> impl Fn(io::Error) -> Stop {
    move |error| Stop::Failed(AccessError::Io(folder.to_owned(), error).to_string())
}

impl CopyJob {
    /// Whether that many bytes of `source` may go there.
    pub fn check_folder(source: &Source, folder: &Path, bytes: u64) -> Result<(), DestinationError> {
        destination::check(folder, &source.target, bytes).map(|_| ())
    }

    /// Checks the folder, and writes nothing yet.
    pub fn new(
        source: Arc<Source>,
        volume: Arc<Inspection>,
        wanted: Wanted,
        folder: &Path,
    ) -> Result<Self, DestinationError> {
        let files = &volume.files;
        let items: Vec<FileId> = match wanted {
            Wanted::Deleted => files.all().filter(|id| files[*id].is_deleted()).collect(),
            Wanted::Everything => files.all().collect(),
            Wanted::Item(top) => {
                let inside = files.below(top, |id| files[id].is_deleted() == files[top].is_deleted());
                [top].into_iter().chain(inside).collect()
            }
        };
        let copied = items.iter().map(|id| &files[*id]).filter(|file| file.condition != Condition::Overwritten);
        let total_bytes = copied.flat_map(|file| volume.extents(file)).map(|at| at.end - at.start).sum();
        let folder = destination::check(folder, &source.target, total_bytes)?;
        Ok(Self { source, volume, wanted, items, folder, total_bytes })
    }

    pub fn run(&self, monitor: &mut Monitor<'_>) -> Result<CopyReport, DestinationError> {
        let files = &self.volume.files;
        fs::create_dir_all(&self.folder).map_err(|error| AccessError::Io(self.folder.clone(), error))?;
        PendingFile::clear_stale(&self.folder);
        let top = match self.wanted {
            Wanted::Deleted | Wanted::Everything => Files::ROOT,
            Wanted::Item(id) => files[id].parent,
        };
        let mut copier = Copier {
            job: self,
            namer: Namer::new(&self.source.target),
            folders: HashMap::from([(top, self.folder.clone())]),
            bytes: 0,
        };
        monitor.expect(self.total_bytes);
        monitor.enter(Stage::CopyingFiles);
        let (mut fates, mut is_cancelled) = (Vec::new(), false);
        for &id in &self.items {
            let fate = match (files[id].is_folder, files[id].condition) {
                _ if monitor.check_cancel().is_err() => Err(Stop::Cancelled),
                (_, Condition::Overwritten) => Ok(Some(Fate::Overwritten)),
                (true, _) => copier.folder(id).map(|_| None),
                (false, _) => copier.file(id, monitor).map(Some),
            };
            match fate {
                Ok(fate) => fates.extend(fate.map(|fate| (id, fate))),
                Err(Stop::Failed(why)) => fates.push((id, Fate::Failed(why))),
                Err(Stop::Cancelled) => {
                    is_cancelled = true;
                    break;
                }
            }
        }
        // People format the medium next, so the copies' names must not be only in memory.
        for (id, folder) in &copier.folders {
            if let Some(time) = files[*id].modified_time().filter(|_| *id != top) {
                // The files matter more than the date, which some file systems cannot take.
                set_folder_time(folder, time).ok();
            }
            sync_folder_of(&folder.join("_")).map_err(|error| AccessError::Io(folder.clone(), error))?;
        }
        self.source.check_unchanged()?;
        Ok(CopyReport {
            folder: self.folder.clone(),
            fates,
            unlisted: self.unlisted(),
            bytes: copier.bytes,
            is_cancelled,
        })
    }

    fn unlisted(&self) -> Vec<LeftOut> {
        let (volume, files) = (&self.volume, &self.volume.files);
        let top = if let Wanted::Item(top) = self.wanted { top } else { Files::ROOT };
        let folders =
            volume.damaged_folders().filter(|id| top == Files::ROOT || files.ancestry(*id).any(|id| id == top));
        let folders = folders
            .map(|id| files.printable_path(id))
            .map(|path| LeftOut { reason: tr!("copied-folder-damaged", folder = path), path });
        let limit = volume.limit_met().filter(|_| files[top].is_folder);
        folders
            .chain(limit.map(|limit| LeftOut { path: files.printable_path(top), reason: limit.to_string() }))
            .collect()
    }
}

struct Copier<'a> {
    job: &'a CopyJob,
    namer: Namer<'a>,
    /// Where each folder of the volume has gone.
    folders: HashMap<FileId, PathBuf>,
    bytes: u64,
}

impl Copier<'_> {
    fn folder(&mut self, id: FileId) -> Result<PathBuf, Stop> {
        let files = &self.job.volume.files;
        let missing: Vec<FileId> = files.ancestry(id).take_while(|id| !self.folders.contains_key(id)).collect();
        for id in missing.into_iter().rev() {
            let parent = &self.folders[&files[id].parent];
            let path = self.namer.folder(parent, &files[id].name).map_err(failed_in(parent))?;
            PendingFile::clear_stale(&path);
            self.folders.insert(id, path);
        }
        Ok(self.folders[&id].clone())
    }

    /// The copy gets its name only when complete, so a stop leaves no half file.
    fn file(&mut self, id: FileId, monitor: &mut Monitor<'_>) -> Result<Fate, Stop> {
        let (volume, file) = (&self.job.volume, &self.job.volume.files[id]);
        let parent = self.folder(file.parent)?;
        let failed = failed_in(&parent);
        let mut pending = PendingFile::create_in(&parent).map_err(&failed)?;
        let copy = &mut pending.file;
        let mut session = self.job.source.session();
        let mut device = Salvage::new(session.device());
        let mut written = 0;
        for extent in volume.extents(file) {
            for offset in extent.clone().step_by(CHUNK_BYTES as usize) {
                monitor.check_cancel().map_err(|_| Stop::Cancelled)?;
                let chunk = device.read(offset, CHUNK_BYTES.min(extent.end - offset));
                written += chunk.len() as u64;
                let is_hopeless = device.lost_bytes > MAX_LOST_BYTES || device.lost_bytes == file.bytes;
                if let Some((offset, error)) = device.error.take_if(|_| is_hopeless) {
                    return Err(Stop::Failed(crate::job::Cause::Read(offset, error).to_string()));
                }
                copy.write_all(&chunk).map_err(&failed)?;
                monitor.advance(chunk.len() as u64);
            }
        }
        if file.unwritten_bytes > 0
            && written == file.bytes - file.unwritten_bytes
            && file.condition != Condition::Damaged
        {
            copy.set_len(file.bytes).map_err(&failed)?;
            written = file.bytes;
        }
        if written == 0 && file.bytes > 0 {
            return Err(Stop::Failed(tr!("copied-nothing-left").to_owned()));
        }
        if let Some(time) = file.modified_time() {
            // The bytes matter more than the date, which some file systems cannot take.
            copy.set_modified(time).ok();
        }
        // People format the medium next, so the copy must not be only in memory.
        copy.sync_data().map_err(&failed)?;

        let is_damaged = written < file.bytes
            || device.lost_bytes > 0
            || matches!(file.condition, Condition::Damaged | Condition::PartlyOverwritten);
        let remark = if is_damaged { format!(" ({})", tr!("condition-damaged")) } else { String::new() };
        let path = self.namer.publish(pending, &parent, &file.name, &remark).map_err(&failed)?;
        self.bytes += written;
        Ok(if is_damaged { Fate::Damaged(path) } else { Fate::Copied(path) })
    }
}
