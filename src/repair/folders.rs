//! Mends folders: first which clusters are theirs, then the entries in them.

use super::bench::{Bench, count, slice};
use super::error::Result;
use crate::ondisk::exfat::dir::{Item, items};
use crate::ondisk::exfat::{self, upcase};
use crate::ondisk::flaw::{Flaw, SLOT_BYTES};
use crate::ondisk::{audit, label};
use crate::units::printable;
use crate::volume::{Condition, FileId, Files, path_in};
use crate::words::{grouped, tr};
use rangemap::RangeSet;
use std::collections::HashSet;
use std::ops::Range;

pub fn looks_like_entries(bench: &Bench<'_, '_>, bytes: &[u8]) -> bool {
    if bench.is_exfat() { exfat::audit::looks_like_entries(bytes) } else { audit::looks_like_entries(bytes) }
}

/// Ends each folder where its chain breaks, or leads into another folder or into other data. What is
/// cut off stays marked as used, and so is found as lost later.
pub fn mend_chains(bench: &mut Bench<'_, '_>) -> Result<()> {
    let (volume, files) = (bench.volume, &bench.volume.files);
    let firsts: HashSet<u32> = bench.items(true).filter_map(|id| Some(files[id].fragments.first()?.start)).collect();
    let of_files: RangeSet<u32> = bench.items(false).flat_map(|id| files[id].fragments.iter().cloned()).collect();
    let mut taken = RangeSet::from_iter(volume.table_clusters.iter().cloned());
    // What was listed in a folder that changes may not be in it any more.
    let mut unsettled = HashSet::<FileId>::new();
    for id in bench.items(true) {
        let folder = &files[id];
        if id != Files::ROOT && unsettled.contains(&folder.parent) {
            unsettled.insert(id);
            continue;
        }
        let (mut kept, mut has_ended) = (0, false);
        let most = bench.most_folder_bytes().div_ceil(volume.cluster_bytes);
        for cluster in folder.fragments.iter().cloned().flatten().take(most as usize) {
            let is_first_of_root = id == Files::ROOT && kept == 0;
            let is_anothers = taken.contains(&cluster)
                || (kept > 0 && firsts.contains(&cluster))
                || (has_ended && of_files.contains(&cluster));
            if is_anothers && !is_first_of_root {
                break;
            }
            if !has_ended {
                let bytes = bench.draft.read(volume.cluster_offset(cluster), volume.cluster_bytes)?;
                // A file of zeros would pass for an empty folder, and be written to as one.
                let is_files = of_files.contains(&cluster) && bytes[0] == 0;
                if !is_first_of_root && (is_files || !looks_like_entries(bench, &bytes)) {
                    break;
                }
                has_ended = bytes.iter().step_by(SLOT_BYTES).any(|first| *first == 0);
            }
            kept += 1;
        }
        let mut runs = slice(&folder.fragments, 0..kept);
        taken.extend(runs.iter().cloned());
        let is_fixed_root = id == Files::ROOT && volume.fs.has_fixed_root();
        if is_fixed_root || (folder.condition == Condition::Sound && kept == count(&folder.fragments)) {
            continue;
        }
        let (before, path) = (bench.draft.changes, files.printable_path(id));
        if kept == 0 {
            unsettled.insert(id);
            let Some(fresh) = bench.allocate_zeros(1)? else { continue };
            runs = fresh;
        }
        bench.point(id, &runs, count(&runs) * volume.cluster_bytes)?;
        if bench.draft.changes > before {
            unsettled.insert(id);
            bench.repairs.push(if kept == 0 {
                tr!("repair-folder-empty", path = path)
            } else {
                tr!("repair-folder-end", path = path)
            });
        }
    }
    Ok(())
}

pub fn mend_entries(bench: &mut Bench<'_, '_>) -> Result<()> {
    let (volume, files, lost) = (bench.volume, &bench.volume.files, bench.lost.clone());
    let is_lost = &|cluster| lost.contains(&cluster);
    let of_files: RangeSet<u32> = bench.items(false).flat_map(|id| files[id].fragments.iter().cloned()).collect();
    let of_folders: RangeSet<u32> = bench.items(true).flat_map(|id| files[id].fragments.iter().cloned()).collect();
    let all = volume.map.clusters();
    let is_open = &|run: Range<u32>| {
        all.start <= run.start && run.end <= all.end && !of_files.overlaps(&run) && !of_folders.overlaps(&run)
    };
    let is_usual = |item| matches!(item, Item::UpCase(upcase::USUAL_CHECKSUM, _));
    let has_usual_capitals = bench.is_exfat() && items(&bench.read_folder(Files::ROOT)?).any(is_usual);
    let mut seen = RangeSet::from_iter(volume.table_clusters.iter().cloned());
    for id in bench.items(true) {
        let mut entries = bench.read_folder(id)?;
        // Where there was no room to part a folder from another's clusters, those stay as they are.
        let is_in_file = files[id].fragments.iter().any(|run| of_files.overlaps(run)) && entries.first() == Some(&0);
        let is_shared = is_in_file || files[id].fragments.iter().any(|run| seen.overlaps(run));
        seen.extend(files[id].fragments.iter().cloned());
        if is_shared || !looks_like_entries(bench, &entries) {
            continue;
        }
        let flaws = if bench.is_exfat() {
            let cluster_bytes = volume.cluster_bytes;
            let folder = exfat::audit::Folder {
                is_root: id == Files::ROOT,
                has_usual_capitals,
                cluster_bytes,
                is_open,
                is_lost,
            };
            exfat::audit::mend(&mut entries, &folder).flaws
        } else {
            let folder =
                audit::Folder { fs: volume.fs, dots: files.dots(id), code_page: label::DEFAULT_CODE_PAGE, is_lost };
            audit::mend(&mut entries, &folder)
        };
        if !flaws.is_empty() && bench.write_folder(id, &entries)? {
            let path = files.printable_path(id);
            bench.repairs.extend(flaws.iter().map(|flaw| in_words(flaw, &path)));
        }
    }
    Ok(())
}

fn in_words(flaw: &Flaw, folder: &str) -> String {
    match flaw {
        Flaw::IllegalName { old, new } => {
            tr!("repair-illegal-name", path = path_in(folder, old), name = printable(new))
        }
        Flaw::DuplicateName { old, new } => {
            tr!("repair-duplicate-name", path = path_in(folder, old), name = printable(new))
        }
        Flaw::Dots => tr!("repair-dots", path = folder),
        Flaw::StrayLongName => tr!("repair-stray-long-name", path = folder),
        Flaw::PastEnd { revived: 0 } => tr!("repair-past-end", path = folder),
        Flaw::PastEnd { revived } => tr!("repair-revive", path = folder, number = grouped(*revived)),
        Flaw::Junk => tr!("repair-junk", path = folder),
        Flaw::Malformed(name) => tr!("repair-malformed", path = path_in(folder, name)),
        Flaw::Checksum(name) => tr!("repair-checksum", path = path_in(folder, name)),
        Flaw::NameHash(name) => tr!("repair-name-hash", path = path_in(folder, name)),
        Flaw::FolderLength(name) => tr!("repair-folder-length", path = path_in(folder, name)),
        Flaw::LongLabel => tr!("repair-label").to_owned(),
    }
}
