//! Which old files lay where data has been written since the format.

use super::change::Damage;
use super::header::Header;
use super::usage;
use crate::device::Device;
use crate::volume::{FileId, Files, Inspection};
use rangemap::RangeSet;

/// `old` is the medium as an undo would leave it, and `overwritten` what the record cannot put back.
pub fn assess(header: &Header, old: &mut dyn Device, overwritten: &RangeSet<u64>) -> Damage {
    if overwritten.is_empty() {
        return Damage::default();
    }
    let sector_bytes = (!header.medium.is_image).then_some(header.sector_bytes);
    let volumes = usage::volumes_in(old, &header.target, sector_bytes).readable;
    let known = volumes.iter().map(|volume| volume.start_bytes..volume.data.end).collect();
    let files = volumes.iter().flat_map(|volume| damaged_paths(volume, overwritten)).collect();
    Damage { files, bytes: usage::total_bytes(&usage::without(overwritten, &known)) }
}

fn damaged_paths(volume: &Inspection, overwritten: &RangeSet<u64>) -> Vec<String> {
    let files = &volume.files;
    // Only a record that lacks the old structure lets it be hit.
    let is_system_area_hit = overwritten.overlaps(&(volume.start_bytes..volume.data.start))
        || volume
            .table_clusters
            .iter()
            .chain(&files[Files::ROOT].fragments)
            .any(|run| overwritten.overlaps(&volume.cluster_range(run)));
    if is_system_area_hit {
        return vec!["/".to_owned()];
    }
    let is_hit = |id: FileId| match &files[id] {
        folder if folder.is_folder => {
            folder.fragments.iter().any(|run| overwritten.overlaps(&volume.cluster_range(run)))
        }
        file => volume.extents(file).any(|at| overwritten.overlaps(&at)),
    };
    // What a ruined folder seems to list is only noise.
    let is_listed = |id: FileId| !files[id].is_deleted() && !is_hit(files[id].parent);
    let path = |id: FileId| files.printable_path(id) + if files[id].is_folder { "/" } else { "" };
    files.below(Files::ROOT, is_listed).filter(|id| is_hit(*id)).map(path).collect()
}
