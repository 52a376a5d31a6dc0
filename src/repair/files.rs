//! Gives each file a chain of its own that agrees with its size.

use super::bench::{Bench, Runs, count, slice};
use super::error::Result;
use crate::device::is_zero;
use crate::units::binary_size;
use crate::volume::{ClusterState, Condition, FileId};
use crate::words::{plural, tr};
use rangemap::RangeSet;
use std::collections::BTreeSet;
use std::ops::Range;

/// A file, and the clusters that its bytes are read from.
struct Case {
    id: FileId,
    /// Each run, and whether something else keeps it.
    pieces: Vec<(Range<u32>, bool)>,
    /// The clusters at its end that no chain vouches for.
    assumed: u64,
}

impl Case {
    fn shared(&self) -> u64 {
        self.pieces.iter().filter(|(_, is_shared)| *is_shared).map(|(run, _)| run.len() as u64).sum()
    }
}

pub fn mend(bench: &mut Bench<'_, '_>) -> Result<()> {
    let (volume, files) = (bench.volume, &bench.volume.files);
    let of_folders = bench.items(true).flat_map(|id| &files[id].fragments);
    let mut taken: RangeSet<u32> = of_folders.chain(&volume.table_clusters).cloned().collect();
    let needed = |id: FileId| files[id].bytes.div_ceil(volume.cluster_bytes);
    let mut ids = Vec::from_iter(bench.items(false));
    // The file that is likelier to be the owner stays where it is.
    ids.sort_by_key(|id| {
        (
            files[*id].condition != Condition::Sound,
            count(&files[*id].fragments) != needed(*id),
            files[*id].fragments.len(),
        )
    });
    let firsts: BTreeSet<u32> = ids.iter().map(|id| files[*id].first_cluster).collect();
    let (mut cases, mut reached, mut crossed) = (Vec::new(), taken.clone(), RangeSet::new());
    for id in ids {
        for run in &files[id].fragments {
            crossed.extend(reached.overlapping(run).map(|other| other.start.max(run.start)..other.end.min(run.end)));
            reached.insert(run.clone());
        }
        let mut runs = slice(&files[id].fragments, 0..needed(id));
        let sequel = sequel(bench, id, needed(id) - count(&runs), &firsts)?;
        let mut case = Case { id, pieces: Vec::new(), assumed: sequel.as_ref().map_or(0, |run| run.len() as u64) };
        runs.extend(sequel);
        for run in runs {
            let first = case.pieces.len();
            case.pieces.extend(taken.gaps(&run).map(|own| (own, false)));
            case.pieces.extend(
                taken.overlapping(&run).map(|other| (other.start.max(run.start)..other.end.min(run.end), true)),
            );
            case.pieces[first..].sort_by_key(|(piece, _)| piece.start);
            taken.insert(run);
        }
        if files[id].condition == Condition::Damaged || case.shared() > 0 {
            cases.push(case);
        }
    }
    // Without room for all copies, ending one chain could cut short another that runs through it.
    let free: u64 = bench.free.iter().map(|run| run.len() as u64).sum();
    if cases.iter().map(Case::shared).sum::<u64>() > free {
        cases.retain(|case| !files[case.id].fragments.iter().any(|run| crossed.overlaps(run)));
    }
    cases.iter().try_for_each(|case| settle(bench, case))
}

/// Where a chain that lost its links most likely went on: through the next clusters that are nobody's.
fn sequel(bench: &mut Bench<'_, '_>, id: FileId, missing: u64, firsts: &BTreeSet<u32>) -> Result<Option<Range<u32>>> {
    let (volume, file) = (bench.volume, &bench.volume.files[id]);
    let start = match file.fragments.last() {
        _ if missing == 0 => return Ok(None),
        None => file.first_cluster,
        Some(last) => match bench.fat_entry(last.end - 1)? {
            0 if bench.is_exfat() => last.end,
            next if firsts.contains(&next) || !volume.map.clusters().contains(&next) => return Ok(None),
            // A link that leaps to a blank cluster is itself what is wrong.
            next if next != last.end && is_zero(&bench.draft.read(volume.cluster_offset(next), 512)?) => {
                return Ok(None);
            }
            next => next,
        },
    };
    if !volume.map.clusters().contains(&start) {
        return Ok(None);
    }
    let is_reserved = volume.map.tally(start..start + 1)[ClusterState::Reserved] == 1;
    let open = if bench.is_exfat() { &mut bench.lost } else { &mut bench.free };
    let Some(end) = open.get(&start).map(|run| run.end).or(is_reserved.then_some(start + 1)) else { return Ok(None) };
    let end = firsts.range(start + 1..).next().map_or(end, |first| end.min(*first));
    let run = start..start + missing.min((end - start).into()) as u32;
    open.remove(run.clone());
    Ok(Some(run))
}

fn settle(bench: &mut Bench<'_, '_>, case: &Case) -> Result<()> {
    let (volume, file, before) = (bench.volume, &bench.volume.files[case.id], bench.draft.changes);
    let Some(room) = bench.allocate(case.shared()) else { return Ok(()) };
    let (mut runs, mut copied) = (Runs::new(), 0);
    for (piece, is_shared) in &case.pieces {
        if !is_shared {
            runs.push(piece.clone());
            continue;
        }
        let mut from = piece.start;
        for run in slice(&room, copied..copied + piece.len() as u64) {
            bench.draft.fill(volume.cluster_range(&run), Some(volume.cluster_offset(from)))?;
            from += run.len() as u32;
            runs.push(run);
        }
        copied += piece.len() as u64;
    }
    let bytes = file.bytes.min(count(&runs) * volume.cluster_bytes);
    bench.point(case.id, &runs, bytes)?;
    let path = volume.files.printable_path(case.id);
    let said = [
        (copied > 0).then(|| tr!("repair-own-copy", path = path, count = plural(copied))),
        (case.assumed > 0).then(|| tr!("repair-assumed", path = path, count = plural(case.assumed))),
        (bytes < file.bytes)
            .then(|| tr!("repair-shorten", path = path, old = binary_size(file.bytes), new = binary_size(bytes))),
    ];
    if said.iter().all(Option::is_none) && bench.draft.changes > before {
        bench.repairs.push(tr!("repair-chain-end", path = path));
    }
    bench.repairs.extend(said.into_iter().flatten());
    Ok(())
}
