//! Walks the folders of a FAT volume, and checks each item's chain.

use super::chains::Chains;
use super::deleted::Ruins;
use super::table::Table;
use super::{Site, boot};
use crate::device::Device;
use crate::ondisk::audit;
use crate::ondisk::dir::{self, Entry};
use crate::ondisk::long_name::{Collector, short_name_in};
use crate::volume::listing::{Fault, Listing};
use crate::volume::{Condition, File, FileId, Files, InspectError, Reading, Salvage};
use std::collections::VecDeque;

struct Pending {
    folder: FileId,
    first_cluster: u32,
    path_bytes: usize,
}

struct Walk<'a> {
    device: Salvage<'a>,
    site: &'a Site,
    chains: Chains<'a>,
    ruins: Ruins<'a>,
    listing: Listing,
    pending: VecDeque<Pending>,
    code_page: u16,
}

/// Also gives the label in the root.
pub(super) fn walk(
    device: &mut dyn Device,
    site: &Site,
    table: &Table,
    reading: Reading<'_>,
) -> Result<(Listing, Option<[u8; 11]>), InspectError> {
    let mut walk = Walk {
        device: Salvage::new(device),
        site,
        chains: Chains::new(table),
        ruins: Ruins::new(site, &table.map),
        listing: Listing::new(),
        code_page: reading.code_page,
        pending: [Pending { folder: Files::ROOT, first_cluster: site.boot.root_cluster, path_bytes: 0 }].into(),
    };
    let mut label = None;
    while let Some(pending) = walk.pending.pop_front().filter(|_| walk.listing.may_read_more()) {
        if (reading.is_cancelled)() {
            return Err(InspectError::Cancelled);
        }
        let entries = walk.read_folder(&pending);
        if pending.folder == Files::ROOT {
            label = boot::label_in(&entries);
        }
        walk.list(&pending, &entries);
        walk.audit(pending.folder, entries);
        walk.listing.hand_over(pending.folder, reading.visit);
    }
    Ok((walk.listing.finish(walk.chains.lost_clusters(), site.boot.cluster_bytes()), label))
}

impl Walk<'_> {
    fn read_folder(&mut self, &Pending { folder, first_cluster, .. }: &Pending) -> Vec<u8> {
        if self.listing.files[folder].is_deleted() {
            let Some((clusters, entries)) = self.ruins.folder(&mut self.device, first_cluster) else { return vec![] };
            let file = &mut self.listing.files[folder];
            (file.fragments, file.condition) = (clusters.into(), Condition::Free);
            self.listing.count_folder(&entries);
            return entries;
        }
        let extents = if folder == Files::ROOT && self.site.boot.fs.has_fixed_root() {
            vec![self.site.fixed_root()]
        } else {
            let mut chain = self.chains.follow(folder, first_cluster);
            if let Some(Fault::Broken(cluster)) = chain.fault
                && self.ruins.is_freed_part(
                    &mut self.device,
                    cluster,
                    folder != Files::ROOT && chain.fragments.is_empty(),
                )
            {
                chain.fragments.push(cluster..cluster + 1);
            }
            self.listing.take_chain(folder, chain);
            self.listing.unread_extents(folder, self.site)
        };
        self.listing.read_folder(&mut self.device, self.site, folder, extents, dir::MAX_BYTES)
    }

    fn audit(&mut self, folder: FileId, mut entries: Vec<u8>) {
        let files = &self.listing.files;
        if !files[folder].is_deleted() {
            let (fs, dots) = (self.site.boot.fs, files.dots(folder));
            let flaws =
                audit::mend(&mut entries, &audit::Folder { fs, dots, code_page: self.code_page, is_lost: &|_| false });
            self.listing.note(folder, &flaws);
        }
    }

    fn list(&mut self, &Pending { folder, path_bytes, .. }: &Pending, entries: &[u8]) {
        let is_in_deleted = self.listing.files[folder].is_deleted();
        let (mut names, mut items) = (Collector::in_code_page(self.code_page), Vec::new());
        for (slot, entry) in (0..).zip(Entry::all_in(entries)) {
            let Some(name) = names.next(&entry).filter(|_| !entry.is_dot()) else { continue };
            let is_deleted = is_in_deleted || entry.is_deleted();
            // Early DOS filled unused entries with the deleted mark, or with its format's filler.
            if (is_deleted && !entry.is_plausible()) || !self.listing.admits(items.len(), path_bytes + name.len()) {
                continue;
            }
            let file = File {
                short_name: short_name_in(&entry, self.code_page).replace('/', "_").into(),
                attributes: entry.attributes,
                alias: Some(entry.name()),
                slot,
                first_cluster: entry.first_cluster(self.site.boot.fs),
                bytes: if entry.is_folder() { 0 } else { entry.size().into() },
                ..File::new(&name, folder, entry.times(), entry.is_folder(), is_deleted)
            };
            items.push((file, entry.first_cluster(self.site.boot.fs)));
        }
        for (id, first_cluster) in self.listing.fill(folder, items) {
            let file = &self.listing.files[id];
            let needed = file.bytes.div_ceil(self.site.boot.cluster_bytes());
            if file.is_folder {
                let path_bytes = path_bytes + file.name.len() + 1;
                self.pending.push_back(Pending { folder: id, first_cluster, path_bytes });
            } else if file.is_deleted() {
                self.place_deleted(id, first_cluster);
            } else if first_cluster == 0 || self.listing.take_chain(id, self.chains.follow(id, first_cluster)) {
                self.listing.check_size(id, needed);
            }
        }
    }

    fn place_deleted(&mut self, id: FileId, first_cluster: u32) {
        let (files, parent) = (&self.listing.files, self.listing.files[id].parent);
        let is_placed = |other: &FileId| {
            files[*other].parent == parent
                && !matches!(files[*other].condition, Condition::Uncertain | Condition::Overwritten)
        };
        let others =
            [Some(parent), Some(id - 1).filter(is_placed)].into_iter().flatten().filter(|other| *other != Files::ROOT);
        let neighbours = Vec::from_iter(others.filter_map(|other| files[other].fragments.last().cloned()));
        let file = &mut self.listing.files[id];
        if file.bytes == 0 {
            file.condition = Condition::Free;
        } else if let Some((runs, condition)) = self.ruins.file(&mut self.device, file, first_cluster, &neighbours) {
            (file.fragments, file.condition) = (runs.into(), condition);
        }
    }
}
