//! Walks the folders of an exFAT volume: first what exists, then, once it is known which
//! clusters are free, what was deleted.

use super::space::Space;
use crate::device::Device;
use crate::layout::RegionKind;
use crate::ondisk::dir::{DIRECTORY, ENTRY_BYTES};
use crate::ondisk::exfat::dir::{self, Item, Stream};
use crate::ondisk::exfat::{audit, bitmap_bytes, upcase};
use crate::ondisk::fat::FIRST_CLUSTER;
use crate::ondisk::flaw::Flaw;
use crate::units::{KIB, printable};
use crate::volume::listing::{Chain, Listing};
use crate::volume::problem::Problem;
use crate::volume::site::Site;
use crate::volume::{ClusterMap, Condition, File, FileId, Files, InspectError, Reading, Salvage};
use std::collections::VecDeque;
use std::ops::Range;

const MAX_FOLDER_BYTES: u64 = dir::MAX_ENTRIES * ENTRY_BYTES;
/// A table with a capital for every UTF-16 unit, uncompressed.
const MAX_UP_CASE_BYTES: u64 = 128 * KIB;

pub struct Found {
    pub label: String,
    pub files: Files,
    pub map: ClusterMap,
    pub problems: Vec<Problem>,
    /// The first run of the bitmap, of the up-case table and of the root.
    pub leading: Vec<(RegionKind, Range<u32>)>,
    pub table_clusters: Vec<Range<u32>>,
    pub bitmap_clusters: Vec<Range<u32>>,
}

struct Walk<'a> {
    device: Salvage<'a>,
    site: &'a Site,
    space: Space<'a>,
    listing: Listing,
    /// Folders to read, each with the length of its path.
    pending: VecDeque<(FileId, usize)>,
    /// Deleted items that wait to be judged, likewise.
    deleted: VecDeque<(FileId, usize, Stream)>,
    /// The root's entries about the volume itself.
    own_items: Vec<Item>,
    /// What vendors' entries hold.
    allocations: Vec<Stream>,
    bitmap_clusters: Vec<Range<u32>>,
    table_clusters: Vec<Range<u32>>,
    reading: Reading<'a>,
}

pub fn walk(device: &mut dyn Device, site: &Site, reading: Reading<'_>) -> Result<Found, InspectError> {
    let mut walk = Walk {
        device: Salvage::new(device),
        site,
        space: Space::new(site),
        listing: Listing::new(),
        pending: [(Files::ROOT, 0)].into(),
        deleted: VecDeque::new(),
        own_items: Vec::new(),
        allocations: Vec::new(),
        bitmap_clusters: Vec::new(),
        table_clusters: Vec::new(),
        reading,
    };
    let root = walk.space.claim(&mut walk.device, Files::ROOT, Stream::chained(site.boot.root_cluster, 0));
    let mut leading = Vec::from_iter(root.fragments.first().map(|run| (RegionKind::Root, run.clone())));
    walk.listing.take_chain(Files::ROOT, root);
    walk.read_pending()?;
    let (label, mut problems) = walk.read_own_items(&mut leading);

    let (map, lost, unmarked) = std::mem::replace(&mut walk.space, Space::new(site)).finish(&mut walk.device);
    while let Some((id, path_bytes, stream)) = walk.deleted.pop_front() {
        walk.place_deleted(id, stream, &map);
        if walk.listing.files[id].is_folder && walk.listing.files[id].condition == Condition::Free {
            walk.pending.push_back((id, path_bytes));
        }
        walk.read_pending()?;
    }
    problems.extend(
        (unmarked > 0 && !problems.contains(&Problem::BitmapUnreadable))
            .then_some(Problem::UsedButFree { clusters: unmarked }),
    );
    let tree = walk.listing.finish(lost, site.boot.cluster_bytes());
    problems.extend(tree.problems);
    Ok(Found {
        label,
        files: tree.files,
        map,
        problems,
        leading,
        table_clusters: walk.table_clusters,
        bitmap_clusters: walk.bitmap_clusters,
    })
}

impl Walk<'_> {
    fn read_pending(&mut self) -> Result<(), InspectError> {
        loop {
            if (self.reading.is_cancelled)() {
                return Err(InspectError::Cancelled);
            }
            let Some((folder, path_bytes)) = self.pending.pop_front().filter(|_| self.listing.may_read_more()) else {
                return Ok(());
            };
            let extents = self.listing.unread_extents(folder, self.site);
            let entries = self.listing.read_folder(&mut self.device, self.site, folder, extents, MAX_FOLDER_BYTES);
            let is_reported = self.list(folder, path_bytes, &entries);
            if !self.listing.files[folder].is_deleted() {
                self.audit(folder, entries, is_reported);
            }
            self.listing.hand_over(folder, self.reading.visit);
        }
    }

    /// `is_reported` says that the folder's broken sets have been reported already.
    fn audit(&mut self, folder: FileId, mut entries: Vec<u8>, is_reported: bool) {
        let context = audit::Folder {
            is_root: folder == Files::ROOT,
            has_usual_capitals: self
                .own_items
                .iter()
                .any(|item| matches!(item, Item::UpCase(upcase::USUAL_CHECKSUM, _))),
            cluster_bytes: self.site.boot.cluster_bytes(),
            is_open: &|run| run.start >= FIRST_CLUSTER && run.end <= FIRST_CLUSTER + self.site.clusters(),
            is_lost: &|_| false,
        };
        let mut audit = audit::mend(&mut entries, &context);
        audit
            .flaws
            .retain(|flaw| !(is_reported && matches!(flaw, Flaw::Junk | Flaw::Malformed(_) | Flaw::Checksum(_))));
        self.listing.note(folder, &audit.flaws);
        self.allocations.extend(audit.allocations);
    }

    /// Says whether the folder has broken sets.
    fn list(&mut self, folder: FileId, path_bytes: usize, entries: &[u8]) -> bool {
        let is_in_deleted = self.listing.files[folder].is_deleted();
        let (mut items, mut is_damaged) = (Vec::new(), false);
        for (slot, item) in dir::items_with_slots(entries) {
            let is_unchecked = matches!(item, Item::Unchecked(_));
            let (found, is_deleted) = match item {
                Item::Unchecked(_) if is_in_deleted => continue,
                Item::File(found) | Item::Unchecked(found) => (found, is_in_deleted),
                Item::Deleted(found) => (found, true),
                Item::Damaged => {
                    is_damaged = !is_in_deleted;
                    continue;
                }
                own => {
                    // A volume has one label and one table, and a bitmap for each FAT.
                    self.own_items.extend(Some(own).filter(|_| folder == Files::ROOT && self.own_items.len() < 8));
                    continue;
                }
            };
            if self.listing.admits(items.len(), path_bytes + found.name.len()) {
                let is_folder = found.attributes & DIRECTORY != 0;
                let file = File {
                    bytes: if is_folder { 0 } else { found.stream.bytes },
                    unwritten_bytes: if is_folder { 0 } else { found.stream.bytes - found.stream.valid_bytes },
                    attributes: found.attributes,
                    slot,
                    first_cluster: found.stream.first_cluster,
                    ..File::new(&found.name, folder, found.times, is_folder, is_deleted)
                };
                items.push((file, (found.stream, is_unchecked)));
            }
        }
        let has_broken_sets = is_damaged || items.iter().any(|(_, (_, is_unchecked))| *is_unchecked);
        if has_broken_sets {
            self.listing.files[folder].is_read_to_end &= !is_damaged;
            self.listing.report(folder, |path, _| Problem::UnreadableFolder { path });
        }
        for (id, (stream, is_unchecked)) in self.listing.fill(folder, items) {
            if is_unchecked {
                self.listing.report(id, |path, _| Problem::EntryChecksum { path });
            }
            let path_bytes = path_bytes + self.listing.files[id].name.len() + 1;
            if self.listing.files[id].is_deleted() {
                self.deleted.push_back((id, path_bytes, stream));
                continue;
            }
            let chain = (stream.bytes > 0).then(|| self.space.claim(&mut self.device, id, stream));
            if chain.is_none_or(|chain| self.listing.take_chain(id, chain)) {
                self.listing.check_size(id, stream.bytes.div_ceil(self.site.boot.cluster_bytes()));
            }
            if self.listing.files[id].is_folder {
                self.pending.push_back((id, path_bytes));
            }
        }
        has_broken_sets
    }

    /// Reads the bitmap and checks the up-case table. Gives the label, and their problems.
    fn read_own_items(&mut self, leading: &mut Vec<(RegionKind, Range<u32>)>) -> (String, Vec<Problem>) {
        let (mut label, mut has_up_case, mut is_bitmap_short) = (String::new(), false, false);
        for item in std::mem::take(&mut self.own_items) {
            let (kind, stream) = match item {
                Item::Label(text) => {
                    label = printable(&text);
                    continue;
                }
                Item::Bitmap(_, stream) => (RegionKind::Bitmap, stream),
                Item::UpCase(_, stream) => (RegionKind::UpCase, stream),
                _ => continue,
            };
            let chain = self.space.claim(&mut self.device, Files::ROOT, stream);
            leading.extend(chain.fragments.first().map(|run| (kind, run.clone())));
            let is_believed = match item {
                Item::UpCase(checksum, _) => {
                    has_up_case = self.is_up_case(&chain.fragments, stream, checksum);
                    has_up_case
                }
                Item::Bitmap(copy, _)
                    if copy == self.site.active_fat().unwrap_or(0) && self.bitmap_clusters.is_empty() =>
                {
                    is_bitmap_short = stream.bytes < bitmap_bytes(self.site.clusters().into());
                    self.read_bitmap(&chain)
                }
                _ => true,
            };
            // One that is not believed may be pointing into a file, which is then not at fault.
            if is_believed || chain.crossing.is_none() {
                self.keep_for_volume(chain);
            }
        }
        for stream in std::mem::take(&mut self.allocations) {
            let mut chain = self.space.claim(&mut self.device, Files::ROOT, stream);
            // Unlike the volume's own tables, it yields to a file or a folder.
            chain.fragments.retain(|_| chain.crossing.is_none());
            self.keep_for_volume(chain);
        }
        let of_bitmap = if self.bitmap_clusters.is_empty() {
            Some(Problem::BitmapUnreadable)
        } else {
            is_bitmap_short.then_some(Problem::BitmapLength)
        };
        (label, of_bitmap.into_iter().chain((!has_up_case).then_some(Problem::UpCaseDamaged)).collect())
    }

    fn keep_for_volume(&mut self, chain: Chain) {
        if let Some((file, cluster)) = chain.crossing.filter(|(file, _)| *file != Files::ROOT) {
            self.listing.report(file, |path, _| Problem::CrossLinked { path, other: "/".to_owned(), cluster });
        }
        self.table_clusters.extend(chain.fragments);
    }

    fn read_bitmap(&mut self, chain: &Chain) -> bool {
        let is_read = self.space.read_bitmap(&mut self.device, &chain.fragments, self.reading.is_cancelled);
        // On another's clusters, it is the bitmap only if it knows of itself and of the root.
        let own = chain.fragments.iter().map(|run| run.start).take(1).chain([self.site.boot.root_cluster]);
        let is_other_data =
            chain.crossing.is_some() && own.into_iter().any(|cluster| !self.space.allocated.contains(&cluster));
        if is_other_data {
            self.space.allocated.clear();
        } else if is_read {
            self.bitmap_clusters.clone_from(&chain.fragments);
        }
        is_read && !is_other_data
    }

    fn is_up_case(&mut self, runs: &[Range<u32>], stream: Stream, checksum: u32) -> bool {
        let mut table = Vec::new();
        for run in runs {
            let left = stream.bytes.min(MAX_UP_CASE_BYTES) - table.len() as u64;
            let length = left.min(run.len() as u64 * self.site.boot.cluster_bytes());
            table.extend(self.device.read(self.site.cluster_offset(run.start), length));
        }
        !table.is_empty() && upcase::checksum(&table) == checksum
    }

    /// Deleting may leave a fragmented item's chain in the FAT; if it has the right length, it is believed.
    fn place_deleted(&mut self, id: FileId, stream: Stream, map: &ClusterMap) {
        if stream.bytes == 0 {
            self.listing.files[id].condition = Condition::Free;
            return;
        }
        let chain = self.space.trace(&mut self.device, stream);
        let chained: u64 = chain.fragments.iter().map(|run| run.len() as u64).sum();
        let is_whole = chain.fault.is_none() && chained == stream.bytes.div_ceil(self.site.boot.cluster_bytes());
        let file = &mut self.listing.files[id];
        if !is_whole
            && !stream.is_unchained
            && let Some((runs, condition)) = self.site.grid().lay(&mut self.device, map, file, stream.first_cluster)
        {
            (file.fragments, file.condition) = (runs.into(), condition);
            return;
        }
        let runs = if is_whole { chain.fragments } else { Vec::from_iter(self.space.run_of(stream)) };
        let conditions = runs.iter().map(|run| Condition::of_deleted(run.clone(), map));
        let condition = conditions.reduce(|all, next| if all == next { all } else { Condition::PartlyOverwritten });
        let file = &mut self.listing.files[id];
        (file.condition, file.fragments) = (condition.unwrap_or(Condition::Overwritten), runs.into());
    }
}
