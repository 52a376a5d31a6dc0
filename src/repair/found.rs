//! Gives lost chains entries in a new folder in the root.

use super::bench::{Bench, Runs, count, slice};
use super::draft::Step;
use super::error::Result;
use crate::ondisk::audit::dots_in;
use crate::ondisk::dir::{ARCHIVE, DIRECTORY, Entry, Time, Times};
use crate::ondisk::exfat::{self, dir::Stream};
use crate::units::binary_size;
use crate::volume::{ClusterState, FileId, Files};
use crate::words::{grouped, plural, tr};
use rangemap::RangeMap;
use std::collections::HashSet;
use zerocopy::IntoBytes;

/// As many as have a name from FILE0000.CHK on.
const MAX_ITEMS: usize = 10_000;

pub struct Found {
    pub time: Time,
    /// The folder that this repair has made.
    pub name: Option<String>,
}

impl Found {
    pub fn mend(&mut self, bench: &mut Bench<'_, '_>) -> Result<()> {
        let files = &bench.volume.files;
        if bench.volume.lost_chains().is_none() || bench.lost.is_empty() || bench.volume.may_hide_files() {
            return Ok(());
        }
        match self.name.as_deref().and_then(|name| files.find(name)) {
            Some(folder) if files[folder].children.len() < MAX_ITEMS => self.fill(bench, folder),
            _ => self.make_folder(bench),
        }
    }

    /// `name` has the 8.3 shape, in capitals.
    fn entry(&self, bench: &Bench<'_, '_>, name: &str, attributes: u8, first_cluster: u32, bytes: u64) -> Vec<u8> {
        let (times, mut out) = (Times::all(self.time), Vec::new());
        if bench.is_exfat() {
            let stream = Stream { is_unchained: true, ..Stream::chained(first_cluster, bytes) };
            exfat::dir::File { name: name.to_owned(), attributes, times, stream }.encode(&mut out);
            return out;
        }
        let (base, extension) = name.split_once('.').filter(|(base, _)| !base.is_empty()).unwrap_or((name, ""));
        let padded = format!("{base:8}{extension:3}").into_bytes();
        let size = if attributes == DIRECTORY { 0 } else { bytes as u32 };
        Entry::new(std::array::from_fn(|at| padded[at]), attributes, times, first_cluster, size).as_bytes().to_vec()
    }

    fn make_folder(&mut self, bench: &mut Bench<'_, '_>) -> Result<()> {
        let (volume, files) = (bench.volume, &bench.volume.files);
        let mut names = (0..1000).map(|number| format!("FOUND.{number:03}"));
        let Some(name) = names.find(|name| files.find(name).is_none_or(|id| files[id].is_deleted())) else {
            return Ok(());
        };
        let Some(runs) = bench.allocate(1) else { return Ok(()) };
        let first = runs[0].start;
        if !bench.append(Files::ROOT, &self.entry(bench, &name, DIRECTORY, first, volume.cluster_bytes))? {
            return Ok(());
        }
        bench.draft.fill(volume.cluster_range(&runs[0]), None)?;
        if !bench.is_exfat() {
            let dots = [(".", first), ("..", 0)].map(|(dot, cluster)| self.entry(bench, dot, DIRECTORY, cluster, 0));
            bench.draft.write(Step::Data, volume.cluster_offset(first), &dots.concat())?;
            bench.link(&runs)?;
        }
        bench.repairs.push(tr!("repair-found-folder", folder = name));
        self.name = Some(name);
        Ok(())
    }

    /// Lost folders come first and alone, since the other chains may be their files.
    fn fill(&self, bench: &mut Bench<'_, '_>, folder: FileId) -> Result<()> {
        let (volume, used) = (bench.volume, bench.volume.files[folder].children.len());
        // exFAT's FAT is stale but for fragmented files, so each stretch is taken as it lies.
        let mut chains =
            if bench.is_exfat() { bench.lost.iter().map(|run| vec![run.clone()]).collect() } else { chains(bench)? };
        let folders = if bench.is_exfat() { Vec::new() } else { outermost_folders(bench, &chains)? };
        let are_folders = !folders.is_empty();
        if are_folders {
            chains = folders;
        }
        chains.truncate(MAX_ITEMS - used);
        loop {
            let entry = |(number, runs): (usize, &Runs)| {
                let (stem, attributes) = if are_folders { ("DIR", DIRECTORY) } else { ("FILE", ARCHIVE) };
                self.entry(
                    bench,
                    &format!("{stem}{number:04}.CHK"),
                    attributes,
                    runs[0].start,
                    count(runs) * volume.cluster_bytes,
                )
            };
            let entries: Vec<u8> = (used..).zip(&chains).flat_map(entry).collect();
            if chains.is_empty() {
                return Ok(());
            } else if bench.append(folder, &entries)? {
                break;
            }
            // The volume is too full for all their entries.
            chains.truncate(chains.len() / 2);
        }
        if !bench.is_exfat() {
            chains.iter().try_for_each(|runs| bench.link(runs))?;
        }
        let (folder, number) = (volume.files.printable_path(folder), chains.len() as u64);
        let size = binary_size(chains.iter().map(|runs| count(runs)).sum::<u64>() * volume.cluster_bytes);
        bench.repairs.push(if are_folders {
            tr!("repair-found-folders", folder = folder, number = grouped(number))
        } else {
            tr!("repair-found-files", folder = folder, count = plural(number), size = size)
        });
        Ok(())
    }
}

/// Every lost cluster of a FAT once, in chains that are no longer than a file can be.
fn chains(bench: &mut Bench<'_, '_>) -> Result<Vec<Runs>> {
    // Within a span of the map, each cluster leads to the next.
    let (mut left, mut starts, mut targets) = (RangeMap::new(), Vec::new(), HashSet::new());
    for (span, _) in bench.volume.map.runs() {
        for lost in Vec::from_iter(bench.lost.overlapping(&span).cloned()) {
            let piece = lost.start.max(span.start)..lost.end.min(span.end);
            let next = bench.fat_entry(piece.end - 1)?;
            targets.insert(next);
            starts.push(piece.start);
            left.insert(piece.clone(), (piece.end, next));
        }
    }
    // A reserved value amid lost clusters is a spoilt link of theirs.
    for (run, _) in bench.volume.map.runs().filter(|(_, state)| *state == ClusterState::Reserved) {
        let is_amid = targets.contains(&run.start) || bench.lost.overlaps(&(run.start - 1..run.end + 1));
        if is_amid && !bench.held.overlaps(&run) {
            starts.push(run.start);
            left.insert(run.clone(), (run.end, 0));
        }
    }
    // Heads first; what is left after them are rings.
    starts.sort_by_key(|start| targets.contains(start));
    let (most, mut chains) = (u64::from(u32::MAX) / bench.volume.cluster_bytes, Vec::new());
    for mut cluster in starts {
        let mut runs = Runs::new();
        while let Some((end, next)) = left.get_key_value(&cluster).map(|(piece, (_, next))| (piece.end, *next)) {
            left.remove(cluster..end);
            runs.push(cluster..end);
            cluster = next;
        }
        chains.extend((0..count(&runs)).step_by(most as usize).map(|first| slice(&runs, first..first + most)));
    }
    Ok(chains)
}

/// The chains that start as a folder does, but for those whose parent is among them too.
fn outermost_folders(bench: &mut Bench<'_, '_>, chains: &[Runs]) -> Result<Vec<Runs>> {
    let mut folders = Vec::new();
    for runs in chains {
        let start = bench.draft.read(bench.volume.cluster_offset(runs[0].start), 64)?;
        folders
            .extend(dots_in(&start, bench.volume.fs).filter(|[own, _]| *own == runs[0].start).map(|dots| (runs, dots)));
    }
    let own: HashSet<u32> = folders.iter().map(|(_, [own, _])| *own).collect();
    Ok(folders.into_iter().filter(|(_, [_, parent])| !own.contains(parent)).map(|(runs, _)| runs.clone()).collect())
}
