//! The files of a FAT or exFAT volume, which is only read.

use super::folder::FileState;
use super::item::{Flaw, Item, MAX_DEPTH, ScanError};
use crate::device::{Device, MediumKey};
use crate::plan::{Kept, Node};
use crate::volume::{Condition, FileId, Files, Inspection};
use jiff::tz::TimeZone;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::{fmt, io};

pub struct Volume {
    pub path: PathBuf,
    /// The drive, and any image behind it.
    pub media: Vec<MediumKey>,
    /// Each folder before its contents, in the order of their entries.
    pub items: Vec<Item>,
    /// What else is there, and will not be copied.
    pub remarks: Vec<String>,
    pub inspection: Inspection,
    ids: Vec<FileId>,
    /// `None` for a volume that is only listed.
    device: Option<Mutex<Box<dyn Device + Send>>>,
    /// An image's, which moves if anything writes to it.
    state: Option<FileState>,
}

impl fmt::Debug for Volume {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.fmt(out)
    }
}

impl Volume {
    pub fn new(
        path: PathBuf,
        inspection: Inspection,
        device: Option<Box<dyn Device + Send>>,
    ) -> Result<Self, ScanError> {
        let (files, zone) = (&inspection.files, TimeZone::system());
        let (mut items, mut ids, mut pending) = (Vec::new(), Vec::new(), vec![(Files::ROOT, None, 0)]);
        while let Some((folder, parent, depth)) = pending.pop() {
            let mut children = Vec::from_iter(files[folder].children.clone().filter(|id| !files[*id].is_deleted()));
            children.sort_by_key(|id| files[*id].position);
            if depth >= MAX_DEPTH && !children.is_empty() {
                return Err(ScanError::TooDeep(files.path(folder).into()));
            }
            for id in children {
                let file = &files[id];
                let kept = Some(Box::new(Kept { attributes: file.attributes, times: file.times, alias: file.alias }));
                let modified = file.times.modified.to_timestamp(&zone).unwrap_or_default();
                let node = Node {
                    name: file.name.clone(),
                    parent,
                    bytes: (!file.is_folder).then_some(file.bytes),
                    modified,
                    is_read_only: false,
                    kept,
                };
                let is_in_doubt = file.condition == Condition::Damaged && !file.is_read_to_end;
                pending.extend(file.is_folder.then_some((id, Some(items.len() as u32), depth + 1)));
                items.push(Item { node, flaw: is_in_doubt.then_some(Flaw::InDoubt) });
                ids.push(id);
            }
        }
        let state = Self::state_of(&path);
        Ok(Self {
            media: Vec::new(),
            remarks: Vec::new(),
            path,
            items,
            inspection,
            ids,
            device: device.map(Mutex::new),
            state,
        })
    }

    fn state_of(path: &std::path::Path) -> Option<FileState> {
        path.metadata().ok().filter(|found| found.is_file()).map(|found| FileState::of(&found))
    }

    /// Whether there may be files that no item stands for.
    pub fn is_root_in_doubt(&self) -> bool {
        self.inspection.limit_met().is_some() || self.inspection.damaged_folders().any(|id| id == Files::ROOT)
    }

    pub fn is_readable(&self) -> bool {
        self.device.is_some()
    }

    /// Fills `out` from `offset` of a file, and says whether the volume is still as it was listed.
    pub fn read(&self, item: usize, offset: u64, out: &mut [u8]) -> io::Result<bool> {
        let mut device =
            self.device.as_ref().ok_or(io::ErrorKind::NotConnected)?.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut passed, end) = (0, offset + out.len() as u64);
        for extent in self.inspection.extents(&self.inspection.files[self.ids[item]]) {
            let (from, to) = (offset.max(passed), end.min(passed + extent.end - extent.start));
            if from < to {
                device.read_at(
                    extent.start + from - passed,
                    &mut out[(from - offset) as usize..(to - offset) as usize],
                )?;
            }
            passed += extent.end - extent.start;
            if passed >= end {
                break;
            }
        }
        Ok(Self::state_of(&self.path) == self.state)
    }
}
