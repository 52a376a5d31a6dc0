//! The changes that a repair has decided on so far. It reads as the medium would with them; the medium is only read.

use super::error::{RepairError, Result};
use crate::device::{CHUNK_BYTES, Device, Overlay, Patch, Patches};
use crate::plan::{Content, Phase, Plan, Run, Stage};
use crate::units::MIB;
use rangemap::RangeMap;
use std::collections::BTreeMap;
use std::io;
use std::ops::Range;

/// Bounds memory. A volume with more to rewrite than this is better rescued than mended.
const MAX_PATCHED_BYTES: u64 = 256 * MIB;

/// The order of the writes: nothing points at what is not there yet.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// Clusters that were free.
    Data,
    Allocation,
    Entries,
    Boot,
    /// The first sector of a lost table, which makes the volumes show.
    Table,
    /// The flags that say that the volume needs no check.
    Flags,
}

#[derive(Clone)]
struct Sector {
    step: Step,
    bytes: Vec<u8>,
}

/// Rewritten sectors, by their offsets.
#[derive(Default)]
struct Sectors(BTreeMap<u64, Sector>);

impl Patches for Sectors {
    fn patches_in(&self, within: Range<u64>) -> Box<dyn Iterator<Item = Patch> + '_> {
        // The sector before the range may reach into it.
        let first = self.0.range(..=within.start).next_back().map_or(within.start, |(at, _)| *at);
        Box::new(self.0.range(first..within.end).filter_map(move |(at, sector)| {
            let part = Run::bytes(*at, sector.bytes.clone()).part(&within)?;
            Some((part.at.clone(), part))
        }))
    }
}

/// What fills clusters that were free.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Filling {
    Zeros,
    /// A copy of what the medium holds this many bytes further on, or further back if it is negative.
    Copy {
        distance: i128,
    },
}

#[derive(Default)]
struct NewClusters(RangeMap<u64, Filling>);

impl Filling {
    fn run(self, at: Range<u64>) -> Run {
        match self {
            Self::Zeros => Run::zeros(at),
            Self::Copy { distance } => {
                let offset = (i128::from(at.start) + distance) as u64;
                Run { at, content: Content::Source { offset } }
            }
        }
    }
}

impl Patches for NewClusters {
    fn patches_in(&self, within: Range<u64>) -> Box<dyn Iterator<Item = Patch> + '_> {
        Box::new(self.0.overlapping(within.clone()).map(move |(at, filling)| {
            let at = at.start.max(within.start)..at.end.min(within.end);
            (at.clone(), filling.run(at))
        }))
    }
}

/// The medium as it is. It remembers what was read, and whether any read failed.
struct Watched<'a> {
    device: &'a mut dyn Device,
    bytes: u64,
    seen: crc32fast::Hasher,
    failure: Option<(u64, io::Error)>,
}

pub struct Draft<'a> {
    medium: Watched<'a>,
    pub sector_bytes: u64,
    /// Nothing outside this is changed.
    pub area: Range<u64>,
    /// These lie over the new clusters.
    sectors: Sectors,
    /// Sectors as they are written before their flags change.
    unflagged: Vec<(u64, Sector)>,
    new_clusters: NewClusters,
    /// Counts up with each change.
    pub changes: u64,
}

impl<'a> Draft<'a> {
    /// The medium is the first `bytes` of the device.
    pub fn new(device: &'a mut dyn Device, bytes: u64, sector_bytes: u64, area: Range<u64>) -> Self {
        Self {
            medium: Watched { device, bytes, seen: crc32fast::Hasher::new(), failure: None },
            sector_bytes,
            area,
            sectors: Sectors::default(),
            unflagged: Vec::new(),
            new_clusters: NewClusters::default(),
            changes: 0,
        }
    }

    /// Readers step over bad sectors, but a repair must not build on what they then saw.
    pub fn check_reads(&mut self) -> Result<()> {
        self.medium.failure.take().map_or(Ok(()), |(offset, error)| Err(RepairError::Unreadable(offset, error)))
    }

    /// Of all that was read from the medium.
    pub fn fingerprint(&self) -> u32 {
        self.medium.seen.clone().finalize()
    }

    fn with_view<T>(&mut self, look: impl FnOnce(&mut dyn Device) -> T) -> T {
        let mut with_clusters = Overlay::new(&mut self.medium, &self.new_clusters);
        look(&mut Overlay::new(&mut with_clusters, &self.sectors))
    }

    pub fn read(&mut self, offset: u64, length: u64) -> Result<Vec<u8>> {
        let bytes = (self as &mut dyn Device).read_up_to(offset, length);
        self.check_reads()?;
        bytes.ok().filter(|bytes| bytes.len() as u64 == length).ok_or(RepairError::Unclear)
    }

    fn check_inside(&self, offset: u64, length: u64) -> Result<()> {
        let is_inside = offset >= self.area.start && offset.checked_add(length).is_some_and(|end| end <= self.area.end);
        if is_inside { Ok(()) } else { Err(RepairError::Unclear) }
    }

    /// Only the sectors that come out different are kept.
    pub fn write(&mut self, step: Step, offset: u64, bytes: &[u8]) -> Result<()> {
        self.check_inside(offset, bytes.len() as u64)?;
        let start = offset - offset % self.sector_bytes;
        let old = self.read(start, (offset - start + bytes.len() as u64).next_multiple_of(self.sector_bytes))?;
        let mut new = old.clone();
        new[(offset - start) as usize..][..bytes.len()].copy_from_slice(bytes);
        let size = self.sector_bytes as usize;
        let sectors = (start..).step_by(size).zip(old.chunks(size).zip(new.chunks(size)));
        for (at, (_, new)) in sectors.filter(|(_, (old, new))| old != new) {
            let step = if self.new_clusters.0.contains_key(&at) { Step::Data } else { step };
            if let Some(earlier) = self.sectors.0.insert(at, Sector { step, bytes: new.to_vec() })
                && step == Step::Flags
                && earlier.step != step
            {
                self.unflagged.push((at, earlier));
            }
            self.changes += 1;
        }
        if self.sectors.0.len() as u64 * self.sector_bytes > MAX_PATCHED_BYTES {
            Err(RepairError::Unclear)
        } else {
            Ok(())
        }
    }

    /// Fills free clusters with zeros, or with what the medium had at `from` before any repair.
    pub fn fill(&mut self, at: Range<u64>, from: Option<u64>) -> Result<()> {
        self.check_inside(at.start, at.end - at.start)?;
        if !at.start.is_multiple_of(self.sector_bytes) || !at.end.is_multiple_of(self.sector_bytes) {
            return Err(RepairError::Unclear);
        }
        self.sectors.0.extract_if(at.clone(), |_, _| true).for_each(drop);
        let filling = match from {
            Some(from) => Filling::Copy { distance: i128::from(from) - i128::from(at.start) },
            None => Filling::Zeros,
        };
        self.new_clusters.0.insert(at, filling);
        self.changes += 1;
        Ok(())
    }

    /// Its source is the medium itself. That is read in the first phase, before any cluster in use changes.
    pub fn plan(&self, target: Range<u64>) -> Plan {
        let mut plan = Plan::in_place(target);
        for step in [Step::Data, Step::Allocation, Step::Entries, Step::Boot, Step::Table, Step::Flags] {
            let mut runs = self.sector_runs(step);
            if step == Step::Data {
                let mut new_clusters = self.new_clusters.0.clone();
                for run in &runs {
                    new_clusters.remove(run.at.clone());
                }
                runs.extend(new_clusters.into_iter().map(|(at, filling)| filling.run(at)));
                plan.add_phase(Stage::CopyingFiles, runs);
            } else {
                // FATs and entries must agree.
                plan.add(Phase::uninterruptible(Stage::Repairing, runs));
            }
        }
        plan
    }

    /// The sectors of one step, with neighbours joined.
    fn sector_runs(&self, step: Step) -> Vec<Run> {
        let sectors = self.sectors.0.iter().chain(self.unflagged.iter().map(|(at, sector)| (at, sector)));
        let mut pieces = Vec::<(u64, Vec<u8>)>::new();
        for (at, sector) in sectors.filter(|(_, sector)| sector.step == step) {
            match pieces.last_mut() {
                Some((start, piece)) if *start + piece.len() as u64 == *at => piece.extend(&sector.bytes),
                _ => pieces.push((*at, sector.bytes.clone())),
            }
        }
        pieces.into_iter().map(|(at, bytes)| Run::bytes(at, bytes)).collect()
    }
}

impl Device for Watched<'_> {
    fn size_bytes(&self) -> u64 {
        self.bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        for (at, chunk) in (offset..).step_by(CHUNK_BYTES as usize).zip(out.chunks_mut(CHUNK_BYTES as usize)) {
            if let Err(error) = self.device.read_at(at, chunk) {
                let kind = error.kind();
                self.failure.get_or_insert((at, error));
                return Err(kind.into());
            }
        }
        self.seen.update(out);
        Ok(())
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        self.device.hole_at(offset)
    }
}

impl Device for Draft<'_> {
    fn size_bytes(&self) -> u64 {
        self.medium.bytes
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        self.with_view(|view| view.read_at(offset, out))
    }

    fn hole_at(&mut self, offset: u64) -> u64 {
        self.with_view(|view| view.hole_at(offset))
    }
}
