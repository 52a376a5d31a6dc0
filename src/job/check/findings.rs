//! What a finished check found, and what that means.

use super::Depth;
use super::surface::Surface;
use crate::job::{Report, TargetState};
use crate::layout::{Layout, Medium, Request, Table};
use crate::units::{MIB, binary_size, decimal_size};
use crate::words::{grouped, plural, tr};
use rangemap::RangeSet;
use std::ops::Range;

/// A counterfeit's missing part can show islands that work: its cache, or the sectors where a GPT
/// copy goes. It may have one good byte for this many bad ones.
const BAD_PER_GOOD: i128 = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Good,
    BadSectors,
    /// It holds less than it claims.
    Counterfeit,
    /// It keeps nothing.
    Dead,
}

#[derive(Debug, Clone)]
pub struct Findings {
    pub depth: Depth,
    pub bytes: u64,
    pub sector_bytes: u64,
    /// From here to the end the target keeps no data. A read check cannot tell.
    pub real_bytes: Option<u64>,
    /// Sectors from the target's start, short of `real_bytes`.
    pub bad_sectors: Vec<Range<u64>>,
    /// More than a sector where there were too many bad places to keep apart.
    pub grain_bytes: u64,
    /// Some bad sectors give wrong data without an error, so reading alone cannot find them.
    pub has_silent_faults: bool,
    pub state: TargetState,
    pub report: Report,
}

impl AsMut<Report> for Findings {
    fn as_mut(&mut self) -> &mut Report {
        &mut self.report
    }
}

impl Findings {
    pub(super) fn new(
        depth: Depth,
        surface: &Surface<'_>,
        real_bytes: Option<u64>,
        first_wrong: Option<u64>,
        state: TargetState,
    ) -> Self {
        let Surface { bytes, sector_bytes, grain_bytes, .. } = *surface;
        let end = real_bytes.unwrap_or(bytes);
        let bad = surface.bad.iter().take_while(|bad| bad.start < end);
        Self {
            depth,
            bytes,
            sector_bytes,
            real_bytes,
            bad_sectors: bad.map(|bad| bad.start / sector_bytes..bad.end.min(end).div_ceil(sector_bytes)).collect(),
            grain_bytes,
            has_silent_faults: first_wrong.is_some_and(|offset| offset < end),
            state,
            report: Report::default(),
        }
    }

    pub fn bad_count(&self) -> u64 {
        self.bad_sectors.iter().map(|sectors| sectors.end - sectors.start).sum()
    }

    pub fn verdict(&self) -> Verdict {
        match self.real_bytes {
            Some(0) => Verdict::Dead,
            Some(_) => Verdict::Counterfeit,
            None if self.bad_sectors.is_empty() => Verdict::Good,
            None => Verdict::BadSectors,
        }
    }

    /// Whether a format that checks would find the bad sectors too.
    pub fn can_be_marked(&self) -> bool {
        self.verdict() == Verdict::BadSectors && !self.has_silent_faults
    }

    /// The size of a volume that ends where the real part does, under an MBR unless `medium` is a partition.
    pub fn real_volume_bytes(&self, medium: Medium) -> Option<u64> {
        let real_bytes = self.real_bytes?;
        let table = (!medium.is_partition()).then_some(Table::Mbr);
        let layout = |bytes| Layout::new(&Request { table, volume_bytes: Some(bytes), ..Request::default() }, medium);
        let start = layout(real_bytes).ok().map(|layout| layout.volume_start() * layout.sector_bytes())?;
        let bytes = real_bytes.checked_sub(start)?;
        // Whole mebibytes are easier to read and to type.
        Some(if bytes > 16 * MIB { bytes - bytes % MIB } else { bytes }).filter(|bytes| layout(*bytes).is_ok())
    }

    pub fn headline(&self) -> String {
        match (self.verdict(), self.real_bytes) {
            (Verdict::Good, _) if self.depth == Depth::Quick => tr!("quick-good").to_owned(),
            (Verdict::Good, _) => tr!("finding-good").to_owned(),
            (Verdict::Dead, _) => tr!("finding-dead").to_owned(),
            (_, Some(real)) => tr!("finding-fake", real = decimal_size(real), claimed = decimal_size(self.bytes)),
            _ => tr!("finding-bad", count = plural(self.bad_count())),
        }
    }

    /// What was shown, and what to do about it.
    pub fn explanation(&self) -> Vec<String> {
        let meaning = match (self.verdict(), self.depth) {
            (Verdict::Good, Depth::Read) => {
                tr!("finding-readable")
            }
            (Verdict::Good, Depth::Quick) => tr!("quick-scope"),
            (Verdict::Good, Depth::Write) => tr!("finding-kept"),
            (Verdict::Dead, _) => tr!("finding-dead-advice"),
            (Verdict::Counterfeit, _) => {
                tr!("finding-fake-advice")
            }
            (Verdict::BadSectors, _) if self.has_silent_faults => {
                tr!("finding-silent-advice")
            }
            (Verdict::BadSectors, _) => {
                tr!("finding-bad-advice")
            }
        };
        let also = (self.real_bytes.is_some() && !self.bad_sectors.is_empty())
            .then(|| tr!("finding-also-bad", count = plural(self.bad_count())));
        let rounding = (self.grain_bytes > self.sector_bytes)
            .then(|| tr!("finding-rounded", size = binary_size(self.grain_bytes)));
        let scope =
            (self.depth == Depth::Quick && self.verdict() != Verdict::Good).then(|| tr!("quick-scope").to_owned());
        std::iter::once(meaning.to_owned()).chain(also).chain(rounding).chain(scope).collect()
    }

    /// `Bad sectors: 7, 2,048–2,055, and 3 more places.`
    pub fn places_text(&self, most: usize) -> Option<String> {
        let place = |sectors: &Range<u64>| match sectors.end - sectors.start {
            1 => grouped(sectors.start),
            _ => format!("{}–{}", grouped(sectors.start), grouped(sectors.end - 1)),
        };
        let mut places: Vec<String> = self.bad_sectors.iter().take(most).map(place).collect();
        let more = (self.bad_sectors.len() - places.len()) as u64;
        places.extend((more > 0).then(|| tr!("finding-more-places", count = plural(more))));
        (!places.is_empty()).then(|| tr!("finding-places", places = places.join("; ")))
    }
}

/// The start of the bad stretch that reaches the end, if that is more than a few worn sectors.
pub(super) fn real_bytes(bad: &RangeSet<u64>, bytes: u64) -> Option<u64> {
    let mut bad_bytes = 0;
    let scored = bad.iter().rev().map(|place| {
        bad_bytes += place.end - place.start;
        (i128::from(bad_bytes) - BAD_PER_GOOD * i128::from(bytes - place.start - bad_bytes), place.start)
    });
    scored.max().filter(|(score, _)| *score >= MIB.min(bytes / 4).into()).map(|(_, start)| start)
}
