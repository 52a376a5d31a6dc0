//! From a layout to ordered writes. No I/O.
//!
//! A plan describes runs, so its size does not grow with the volume. The byte viewer, the
//! progress total, the read-back check and the undo record all read the plan that is written.

mod allocation;
mod chains;
mod classic;
mod damage;
mod exfat;
mod fill;
mod format;
mod signatures;
mod stamp;
mod tree;

pub use damage::{TooDamaged, assess};
pub use fill::{Packed, pack};
pub use format::Extras;
pub use signatures::{HEAD_BYTES, places as signature_places};
pub use stamp::Stamp;
pub use tree::{Kept, Node, Tree};

use crate::words::tr;
use rangemap::{RangeMap, RangeSet};
use std::ops::Range;
use std::sync::Arc;

/// What a job is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Opening,
    Scanning,
    SavingFiles,
    WritingTestData,
    SavingUndo,
    Unformatting,
    Erasing,
    WritingFats,
    CopyingFiles,
    WritingBoot,
    WritingTable,
    Restoring,
    Searching,
    SavingImage,
    Unpacking,
    WritingImage,
    Repairing,
    Verifying,
}

impl Stage {
    pub fn title(self) -> &'static str {
        match self {
            Self::Opening => tr!("stage-opening"),
            Self::Scanning => tr!("stage-scanning"),
            Self::SavingFiles => tr!("stage-saving-files"),
            Self::WritingTestData => tr!("stage-test-data"),
            Self::SavingUndo => tr!("stage-saving-undo"),
            Self::Unformatting => tr!("stage-unformatting"),
            Self::Erasing => tr!("stage-erasing"),
            Self::WritingFats => tr!("stage-fats"),
            Self::CopyingFiles => tr!("stage-files"),
            Self::WritingBoot => tr!("stage-boot"),
            Self::WritingTable => tr!("stage-table"),
            Self::Searching => tr!("stage-searching"),
            Self::Restoring => tr!("stage-restoring"),
            Self::SavingImage => tr!("stage-saving-image"),
            Self::Unpacking => tr!("stage-unpacking"),
            Self::WritingImage => tr!("stage-writing-image"),
            Self::Repairing => tr!("stage-repairing"),
            Self::Verifying => tr!("stage-verifying"),
        }
    }
}

#[derive(Debug, Clone)]
pub enum Content {
    Zeros,
    Bytes(Arc<[u8]>),
    /// Zeros but for these pieces, each at its offset and in order; from `offset` on.
    Sparse {
        pieces: Arc<[(u64, Vec<u8>)]>,
        offset: u64,
    },
    /// A FAT, from its start.
    Fat(Arc<chains::Chains>),
    /// Bytes that the job fetches as it goes, from `offset` of its source: packed files, an image, or an undo record.
    Source {
        offset: u64,
    },
}

/// Consecutive bytes to write; `at` counts from the start of the drive or image.
#[derive(Debug, Clone)]
pub struct Run {
    pub at: Range<u64>,
    pub content: Content,
}

impl Run {
    pub fn zeros(at: Range<u64>) -> Self {
        Self { at, content: Content::Zeros }
    }

    pub fn bytes(offset: u64, bytes: Vec<u8>) -> Self {
        Self { at: offset..offset + bytes.len() as u64, content: Content::Bytes(bytes.into()) }
    }

    /// As much of the run as lies within `range`.
    pub fn part(&self, range: &Range<u64>) -> Option<Self> {
        let at = Some(self.at.start.max(range.start)..self.at.end.min(range.end)).filter(|at| !at.is_empty())?;
        let content = match &self.content {
            whole if at == self.at => whole.clone(),
            Content::Zeros => Content::Zeros,
            Content::Source { offset } => Content::Source { offset: offset + at.start - self.at.start },
            Content::Sparse { pieces, offset } => {
                Content::Sparse { pieces: pieces.clone(), offset: offset + at.start - self.at.start }
            }
            Content::Bytes(_) | Content::Fat(_) => {
                let mut bytes = vec![0; (at.end - at.start) as usize];
                self.fill(at.start, &mut bytes);
                Content::Bytes(bytes.into())
            }
        };
        Some(Self { at, content })
    }

    /// Fills `out` with the run's bytes from `offset` of the drive, unless they come from a source.
    pub fn fill(&self, offset: u64, out: &mut [u8]) {
        let skip = offset - self.at.start;
        match &self.content {
            Content::Zeros | Content::Source { .. } => out.fill(0),
            Content::Sparse { pieces, offset } => fill_sparse(pieces, offset + skip, out),
            Content::Fat(chains) => chains.encode(skip, out),
            Content::Bytes(bytes) => out.copy_from_slice(&bytes[skip as usize..][..out.len()]),
        }
    }
}

fn fill_sparse(pieces: &[(u64, Vec<u8>)], offset: u64, out: &mut [u8]) {
    out.fill(0);
    let end = offset + out.len() as u64;
    let first = pieces.partition_point(|(at, bytes)| at + bytes.len() as u64 <= offset);
    for (at, bytes) in pieces[first..].iter().take_while(|(at, _)| *at < end) {
        let (from, to) = (offset.max(*at), end.min(at + bytes.len() as u64));
        out[(from - offset) as usize..(to - offset) as usize]
            .copy_from_slice(&bytes[(from - at) as usize..(to - at) as usize]);
    }
}

/// Runs that may reach the medium in any order. A flush ends each phase.
#[derive(Debug, Clone)]
pub struct Phase {
    pub stage: Stage,
    pub runs: Vec<Run>,
    /// Whether a cancel may stop the job in the middle of this phase. Once a phase without it has begun,
    /// all the rest is written, and a cancel gives up only the read-back.
    pub can_cancel: bool,
    /// It lets systems see the volume, and so it waits until the phases before it have been read back.
    pub reveals_volume: bool,
}

impl Phase {
    pub fn new(stage: Stage, runs: Vec<Run>) -> Self {
        Self { stage, runs, can_cancel: true, reveals_volume: false }
    }

    /// A phase after which the volume shows. It is a few sectors at most, so it is always finished.
    pub fn revealing(stage: Stage, runs: Vec<Run>) -> Self {
        Self { can_cancel: false, reveals_volume: true, ..Self::new(stage, runs) }
    }

    /// A phase that leaves a volume in use inconsistent until the phases after it are written too.
    pub fn uninterruptible(stage: Stage, runs: Vec<Run>) -> Self {
        Self { can_cancel: false, ..Self::new(stage, runs) }
    }
}

#[derive(Debug, Clone)]
pub struct Plan {
    /// The target's bytes on its drive: all of them, unless it is a partition.
    pub target: Range<u64>,
    /// The end of the target that a volume was asked to leave out. On a counterfeit stick it does not
    /// exist: writes there fail, vanish or wrap. So it gets only zeros, before anything that matters is
    /// written, and nothing depends on their arriving.
    pub spare: Range<u64>,
    /// Neither written nor read.
    pub bad: RangeSet<u64>,
    /// Where the new volume's free clusters begin, which is where a system's first writes go.
    pub free_start: u64,
    /// The clusters of the files that it copies.
    pub file_clusters: Range<u64>,
    /// It changes a volume that must stay usable, however far the writing gets.
    pub is_in_place: bool,
    phases: Vec<Phase>,
    /// For each byte written, the phase and run that write it last.
    last_writers: RangeMap<u64, (usize, usize)>,
}

impl Plan {
    /// Starts a plan with the write that makes the target plainly unformatted. It is alone in
    /// its phase, so that nothing else can damage the old volume while that still looks valid.
    pub fn unformatting(target: Range<u64>) -> Self {
        Self::unformatting_around(target, RangeSet::new())
    }

    /// Likewise, for a plan whose every run leaves out the `bad` bytes.
    pub fn unformatting_around(target: Range<u64>, bad: RangeSet<u64>) -> Self {
        let mut plan = Self { bad, is_in_place: false, ..Self::in_place(target) };
        plan.add_phase(Stage::Unformatting, vec![Run::zeros(plan.head())]);
        plan
    }

    /// Starts a plan that never unformats.
    pub fn in_place(target: Range<u64>) -> Self {
        let (spare, bad) = (target.end..target.end, RangeSet::new());
        Self {
            free_start: target.end,
            file_clusters: 0..0,
            target,
            spare,
            bad,
            is_in_place: true,
            phases: Vec::new(),
            last_writers: RangeMap::new(),
        }
    }

    /// The start of the target, where every common table and file system has its signature.
    pub fn head(&self) -> Range<u64> {
        self.target.start..self.target.end.min(self.target.start + HEAD_BYTES)
    }

    pub fn add_phase(&mut self, stage: Stage, runs: Vec<Run>) {
        self.add(Phase::new(stage, runs));
    }

    pub fn add(&mut self, phase: Phase) {
        let sides =
            if self.spare.is_empty() { [0..u64::MAX, 0..0] } else { [0..self.spare.start, self.spare.start..u64::MAX] };
        let sided = phase.runs.iter().flat_map(|run| sides.iter().filter_map(|side| run.part(side)));
        let runs: Vec<Run> =
            sided.flat_map(|run| Vec::from_iter(self.bad.gaps(&run.at).filter_map(|good| run.part(&good)))).collect();
        for (index, run) in runs.iter().enumerate() {
            self.last_writers.insert(run.at.clone(), (self.phases.len(), index));
        }
        if !runs.is_empty() {
            self.phases.push(Phase { runs, ..phase });
        }
    }

    pub fn phases(&self) -> &[Phase] {
        &self.phases
    }

    /// What the medium must hold in the end: each written range once, in order, with its run.
    pub fn outcome(&self) -> impl Iterator<Item = (Range<u64>, &Run)> {
        self.last_writers.iter().map(|(range, &(phase, run))| (range.clone(), &self.phases[phase].runs[run]))
    }

    /// The outcome, cut to `within`.
    pub fn outcome_in(&self, within: Range<u64>) -> impl Iterator<Item = (Range<u64>, &Run)> {
        self.last_writers.overlapping(within.clone()).map(move |(range, &(phase, run))| {
            (range.start.max(within.start)..range.end.min(within.end), &self.phases[phase].runs[run])
        })
    }

    /// The part of the outcome that is read back.
    pub fn verified(&self) -> impl Iterator<Item = (Range<u64>, &Run)> {
        self.outcome().filter(|(range, _)| !self.spare.contains(&range.start))
    }

    pub fn touched(&self) -> RangeSet<u64> {
        self.outcome().map(|(range, _)| range).collect()
    }

    /// The touched bytes in few ranges: the ends of clusters that files do not fill stay as they are, but count too.
    pub fn overwritten(&self) -> RangeSet<u64> {
        let mut ranges = self.touched();
        if !self.file_clusters.is_empty() {
            ranges.insert(self.file_clusters.clone());
        }
        ranges
    }

    pub fn write_bytes(&self) -> u64 {
        self.phases.iter().flat_map(|phase| &phase.runs).map(|run| run.at.end - run.at.start).sum()
    }

    pub fn verify_bytes(&self) -> u64 {
        self.verified().map(|(range, _)| range.end - range.start).sum()
    }

    /// The bytes that will be at `offset` of the target; `None` if the plan leaves any of them
    /// alone or takes them from a source.
    pub fn preview(&self, offset: u64, length: usize) -> Option<Vec<u8>> {
        let wanted = self.target.start + offset..self.target.start + offset + length as u64;
        if self.last_writers.gaps(&wanted).next().is_some() {
            return None;
        }
        let mut bytes = vec![0; length];
        for (range, &(phase, run)) in self.last_writers.overlapping(&wanted) {
            let run = &self.phases[phase].runs[run];
            if matches!(run.content, Content::Source { .. }) {
                return None;
            }
            let (start, end) = (range.start.max(wanted.start), range.end.min(wanted.end));
            run.fill(start, &mut bytes[(start - wanted.start) as usize..(end - wanted.start) as usize]);
        }
        Some(bytes)
    }
}
