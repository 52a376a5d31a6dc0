//! A volume's files and folders, deleted ones too, as a tree.

use super::ClusterMap;
#[cfg(feature = "gui")]
use crate::layout::mix::{Entries, Mix};
use crate::ondisk::dir::{DosTime, Time, Times};
use crate::ondisk::fat::FIRST_CLUSTER;
use crate::units::{natural_key, printable};
use crate::words::tr;
use jiff::tz::TimeZone;
use std::ops::{Index, IndexMut, Range};
use std::time::SystemTime;

pub type FileId = usize;

/// How far a file's clusters can be trusted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Condition {
    Sound,
    /// Its chain or its entry is broken, its clusters are another's too, or the medium ends before it does.
    Damaged,
    /// Deleted, as are all that follow.
    Free,
    /// Free, if it lay around the clusters that other files hold.
    Assumed,
    /// Free, but another deleted item lay on some of them, and may have been written later.
    Contested,
    /// More than one place fits what is known of it.
    Uncertain,
    PartlyOverwritten,
    Overwritten,
}

impl Condition {
    /// A word or two for a list, and the whole meaning.
    pub fn about(self) -> [&'static str; 2] {
        match self {
            Self::Sound => ["", ""],
            Self::Damaged => [tr!("condition-damaged"), tr!("condition-damaged-help")],
            Self::Free => [tr!("condition-free"), tr!("condition-free-help")],
            Self::Assumed => [tr!("condition-assumed"), tr!("condition-assumed-help")],
            Self::Contested => [tr!("condition-contested"), tr!("condition-contested-help")],
            Self::Uncertain => [tr!("condition-uncertain"), tr!("condition-uncertain-help")],
            Self::PartlyOverwritten => [tr!("condition-partly"), tr!("condition-partly-help")],
            Self::Overwritten => [tr!("condition-overwritten"), tr!("condition-overwritten-help")],
        }
    }

    /// Of a deleted item that lay on `clusters`.
    pub(super) fn of_deleted(clusters: Range<u32>, map: &ClusterMap) -> Self {
        match map.taken(clusters.clone()) {
            0 => Self::Free,
            taken if taken as usize == clusters.len() => Self::Overwritten,
            _ => Self::PartlyOverwritten,
        }
    }
}

#[derive(Debug, Clone)]
pub struct File {
    /// As stored, but without `/`. Not safe to print, nor to use as a path.
    pub name: Box<str>,
    /// Safe to print; empty where the file system has none.
    pub short_name: Box<str>,
    pub bytes: u64,
    /// At the end: allocated but never written, so they read as zeros whatever the clusters hold.
    pub unwritten_bytes: u64,
    pub modified: Option<DosTime>,
    pub times: Times,
    pub attributes: u8,
    /// The short name as stored, where the file system has one.
    pub alias: Option<[u8; 11]>,
    /// Its place among its folder's entries.
    pub position: u32,
    /// The number of its short entry in its folder, or on exFAT of its first entry.
    pub slot: u32,
    /// As its entry says, whether or not there is such a cluster.
    pub first_cluster: u32,
    pub is_folder: bool,
    /// A folder that was read without a gap up to its end mark, so that it hides nothing.
    pub is_read_to_end: bool,
    pub condition: Condition,
    /// Runs of clusters, in the file's order.
    pub fragments: Box<[Range<u32>]>,
    pub parent: FileId,
    /// In their [`order`](Self::order).
    pub children: Range<FileId>,
}

impl File {
    /// Empty, and if deleted, overwritten until more is known.
    pub(super) fn new(name: &str, parent: FileId, times: Times, is_folder: bool, is_deleted: bool) -> Self {
        Self {
            name: if name.is_empty() { "_".into() } else { name.replace('/', "_").into() },
            short_name: "".into(),
            bytes: 0,
            unwritten_bytes: 0,
            modified: Some(times.modified.dos),
            times,
            attributes: 0,
            alias: None,
            position: 0,
            slot: 0,
            first_cluster: 0,
            is_folder,
            is_read_to_end: false,
            condition: if is_deleted { Condition::Overwritten } else { Condition::Sound },
            fragments: Box::default(),
            parent,
            children: 0..0,
        }
    }

    pub fn modified_time(&self) -> Option<SystemTime> {
        self.times.modified.to_timestamp(&TimeZone::system()).and_then(|time| time.try_into().ok())
    }

    pub fn is_deleted(&self) -> bool {
        !matches!(self.condition, Condition::Sound | Condition::Damaged)
    }

    /// Sorts folders first, then by name as people expect: in any case, and 9 before 10.
    pub(super) fn order(&self) -> (bool, Vec<u8>, bool) {
        (!self.is_folder, natural_key(&self.name), self.is_deleted())
    }

    /// `2024-05-17 09:30`, or nothing.
    pub fn modified_text(&self) -> String {
        self.modified.and_then(DosTime::to_civil).map(|time| time.strftime("%F %H:%M").to_string()).unwrap_or_default()
    }
}

#[derive(Debug)]
pub struct Files(Vec<File>);

impl Index<FileId> for Files {
    type Output = File;

    fn index(&self, id: FileId) -> &File {
        &self.0[id]
    }
}

impl IndexMut<FileId> for Files {
    fn index_mut(&mut self, id: FileId) -> &mut File {
        &mut self.0[id]
    }
}

impl Files {
    pub const ROOT: FileId = 0;

    pub(super) fn only_root() -> Self {
        Self(vec![File {
            name: "".into(),
            modified: None,
            ..File::new("", Self::ROOT, Times::all(Time::plain(DosTime::from_bytes([0; 4]))), true, false)
        }])
    }

    /// The root counts.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Adds all of a folder's items at once.
    pub(super) fn fill(&mut self, folder: FileId, items: impl Iterator<Item = File>) {
        let first = self.count();
        self.0.extend(items);
        self.0[folder].children = first..self.count();
    }

    /// Drops the files of the folder that was filled last. Folders and deleted items are still to be read, and stay.
    pub(super) fn drop_last_files(&mut self, folder: FileId) {
        let first = self[folder].children.start;
        while self.count() > first && self.0.last().is_some_and(|last| !last.is_folder && !last.is_deleted()) {
            self.0.pop();
        }
        self.0[folder].children.end = self.count();
    }

    /// `id` and the folders it is in, innermost first, without the root.
    pub fn ancestry(&self, id: FileId) -> impl Iterator<Item = FileId> {
        std::iter::successors(Some(id), |id| Some(self[*id].parent)).take_while(|id| *id != Self::ROOT)
    }

    /// The clusters that a FAT folder's `.` and `..` must name: 0 for the root, which has neither.
    pub fn dots(&self, folder: FileId) -> Option<[u32; 2]> {
        (folder != Self::ROOT).then(|| [folder, self[folder].parent].map(|id| self[id].first_cluster))
    }

    /// From the root, with `/` between the parts. Not safe to print.
    pub fn path(&self, id: FileId) -> String {
        let mut names: Vec<&str> = self.ancestry(id).map(|id| &*self[id].name).collect();
        names.reverse();
        names.join("/")
    }

    pub fn printable_path(&self, id: FileId) -> String {
        if id == Self::ROOT { "/".to_owned() } else { printable(&self.path(id)) }
    }

    /// Everything in `folder` that `is_wanted`, each folder before its items; unwanted ones are not entered.
    pub fn below(&self, folder: FileId, is_wanted: impl Fn(FileId) -> bool) -> impl Iterator<Item = FileId> {
        let mut pending = vec![self[folder].children.clone()];
        std::iter::from_fn(move || {
            loop {
                match pending.last_mut()?.find(|id| is_wanted(*id)) {
                    Some(id) => {
                        pending.push(self[id].children.clone());
                        return Some(id);
                    }
                    None => _ = pending.pop(),
                }
            }
        })
    }

    pub fn all(&self) -> impl Iterator<Item = FileId> {
        self.below(Self::ROOT, |_| true)
    }

    /// By long or short names in any letter case; an item that exists comes before a deleted one.
    pub fn find(&self, path: &str) -> Option<FileId> {
        path.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).try_fold(Self::ROOT, |folder, part| {
            let lower = part.to_lowercase();
            let is_meant = |name: &str| printable(name).to_lowercase() == lower;
            let matching =
                self[folder].children.clone().filter(|id| is_meant(&self[*id].name) || is_meant(&self[*id].short_name));
            matching.min_by_key(|id| (self[*id].is_deleted(), *self[*id].name != *part))
        })
    }

    /// The files that exist, for the cluster comparison.
    #[cfg(feature = "gui")]
    pub fn mix(&self) -> Mix {
        let entries = |folder: &File| {
            let mut entries = Entries::default();
            self.0[folder.children.clone()]
                .iter()
                .filter(|item| !item.is_deleted())
                .for_each(|item| entries.add(&item.name));
            entries
        };
        let mut mix = Mix::default();
        mix.root_entries = entries(&self[Self::ROOT]);
        for file in self.0[1..].iter().filter(|file| !file.is_deleted()) {
            if file.is_folder { mix.add_folder(entries(file)) } else { mix.add_file(file.bytes) }
        }
        mix
    }

    /// Marks the files that reach past the first `present_bytes` of the clusters.
    pub(super) fn mark_cut_off(&mut self, present_bytes: u64, cluster_bytes: u64) {
        for file in self.0.iter_mut().filter(|file| !file.is_folder) {
            let (mut left, mut is_cut, mut has_any) = (file.bytes - file.unwritten_bytes, false, false);
            for run in &file.fragments {
                let start = u64::from(run.start - FIRST_CLUSTER) * cluster_bytes;
                let length = left.min(run.len() as u64 * cluster_bytes);
                has_any |= !is_cut && start < present_bytes;
                is_cut |= length > 0 && start + length > present_bytes;
                left -= length;
            }
            file.condition = match file.condition {
                condition if !is_cut => condition,
                Condition::Sound | Condition::Damaged => Condition::Damaged,
                condition if condition == Condition::Overwritten || !has_any => Condition::Overwritten,
                _ => Condition::PartlyOverwritten,
            };
        }
    }

    /// Of two deleted files on the same free clusters one is overwritten, and nothing says which.
    pub(super) fn mark_contested(&mut self) {
        let deleted =
            self.0.iter().enumerate().filter(|(_, file)| file.is_deleted() && file.condition != Condition::Uncertain);
        let mut runs: Vec<(Range<u32>, FileId)> =
            deleted.flat_map(|(id, file)| file.fragments.iter().map(move |run| (run.clone(), id))).collect();
        runs.sort_unstable_by_key(|(run, _)| run.start);
        let mut reach = 0;
        for (index, (run, id)) in runs.iter().enumerate() {
            let is_shared = run.start < reach || runs.get(index + 1).is_some_and(|(next, _)| next.start < run.end);
            reach = reach.max(run.end);
            // A folder's clusters were read, and proved to be its own.
            if is_shared && self[*id].condition == Condition::Free && !self[*id].is_folder {
                self[*id].condition = Condition::Contested;
            }
        }
    }
}
