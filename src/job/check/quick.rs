//! The quick test's rounds: save, stamp, flood the cache, read. docs/check.md has the reasoning.

use super::passes::Passes;
use super::search::{ROUNDS, Search, prime_factors};
use super::surface::Direction;
use super::{Mark, QuickError};
use crate::job::run::chunks;
use crate::job::undo::{Journal, QuickTest, Store};
use crate::job::{Cause, Failure, Target, TargetState};
use crate::plan::Stage;
use rangemap::RangeSet;
use std::ops::Range;

/// How many sectors of the flood are asked whether it was kept anywhere.
const FLOOD_SAMPLES: u64 = 8;

pub struct Size {
    /// `None` if the claimed size is real.
    pub real_bytes: Option<u64>,
    /// The first probe that was read without an error and held the wrong data.
    pub first_wrong: Option<u64>,
    pub warnings: Vec<String>,
}

struct Prober<'p, 'a, 'm> {
    passes: &'p mut Passes<'a, 'm>,
    journal: Journal<'p>,
    store: &'p Store,
    search: Search,
    /// The sectors whose originals are in the journal. No other is ever written.
    saved: RangeSet<u64>,
    has_written: bool,
    first_wrong: Option<u64>,
}

/// `passes` covers a whole device.
pub fn measure(passes: &mut Passes<'_, '_>, target: &Target, store: &Store) -> Result<Size, Failure> {
    let (search, sector_bytes) =
        (Search::new(passes.surface.bytes, passes.surface.sector_bytes), passes.surface.sector_bytes);
    let device = passes.surface.device();
    let test = QuickTest { nonce: getrandom::u64().map_err(Cause::NoNonce)?, flood: search.floods[0].clone() };
    let journal = Journal::new(store, target, device, sector_bytes, test);
    let mut prober =
        Prober { passes, journal, store, search, saved: RangeSet::new(), has_written: false, first_wrong: None };
    let result = prober.probe();

    let Prober { passes, journal, search, has_written, first_wrong, .. } = prober;
    let real_bytes = search.real_bytes().filter(|_| result.is_ok());
    if has_written {
        // Missing flash may read as anything.
        let real = 0..real_bytes.unwrap_or(search.end);
        if let Err(cause) = journal.originals.put_back(passes.surface.device(), &RangeSet::new(), real, passes.monitor)
        {
            let cause = result.err().filter(|first| !matches!(first, Cause::Cancelled)).unwrap_or(cause);
            return Err(Failure { can_undo: true, ..Failure::new(cause, TargetState::Probed) });
        }
    }
    let warnings = Vec::from_iter(journal.delete().err().map(|error| error.to_string()));
    let state = if has_written { TargetState::PutBack } else { TargetState::Untouched };
    result.map_err(|cause| Failure::new(cause, state))?;

    for (at, _) in search.answers.iter().filter(|(_, is_kept)| **is_kept) {
        (passes.watch)(*at..at + sector_bytes, Mark::Good);
    }
    let end = real_bytes.unwrap_or(passes.surface.bytes);
    let worn = passes.surface.bad.iter().filter(|at| at.start < end).map(|at| at.start..at.end.min(end));
    worn.chain(real_bytes.map(|real| real..passes.surface.bytes)).for_each(|at| (passes.watch)(at, Mark::Bad));
    Ok(Size { real_bytes, first_wrong, warnings })
}

impl Prober<'_, '_, '_> {
    fn probe(&mut self) -> Result<(), Cause> {
        let sector_bytes = self.passes.surface.sector_bytes;
        let flood_bytes = self.search.end - self.search.floods[1].start;
        // In floods: two saved, four written, and one for the hunt. Probes are added as they come.
        self.passes.monitor.expect(7 * flood_bytes + self.journal.originals.work_bytes(2 * flood_bytes));
        for round in 0..ROUNDS {
            let probes = self.search.probes(round);
            if probes.is_empty() {
                self.passes.monitor.advance(flood_bytes);
                continue;
            }
            let sectors = Vec::from_iter(probes.iter().map(|at| *at..at + sector_bytes));
            let flood = self.search.flood(round);

            self.passes.monitor.enter(Stage::SavingUndo);
            for at in self.search.floods.clone().into_iter().filter(|_| round == 0).flat_map(chunks) {
                self.save(at.clone())?;
                // What cannot be read is not put back or read back either.
                let unsaved: u64 = self.saved.gaps(&at).map(|gap| gap.end - gap.start).sum();
                self.passes.monitor.advance(at.end - at.start + 2 * unsaved);
            }
            let before = self.journal.originals.bytes();
            sectors.iter().try_for_each(|at| self.save(at.clone()))?;
            self.passes.monitor.expect(2 * (self.journal.originals.bytes() - before));
            self.journal.commit().map_err(|error| QuickError::NotSaved(self.store.folder.clone(), error))?;

            self.passes.monitor.enter(Stage::WritingTestData);
            for at in sectors {
                self.stamp(at.clone())?;
                (self.passes.watch)(at, Mark::Written);
            }
            self.passes.surface.flush()?;
            for at in chunks(flood) {
                self.stamp(at.clone())?;
                self.passes.monitor.advance(at.end - at.start);
            }
            self.passes.surface.flush()?;

            self.passes.monitor.enter(Stage::Verifying);
            probes.into_iter().try_for_each(|at| self.ask(at))?;
            self.look_for_masks()?;
            if round == 0 {
                self.hunt(flood_bytes)?;
            }
        }
        Ok(())
    }

    /// Reading an address gives the cell that a write to it will land on, wherever that is.
    fn save(&mut self, at: Range<u64>) -> Result<(), Cause> {
        let Passes { surface, monitor, .. } = &mut *self.passes;
        let originals = &mut self.journal.originals;
        for gap in Vec::from_iter(self.saved.gaps(&at)) {
            let mut bytes = vec![0; (gap.end - gap.start) as usize];
            surface.transfer(Direction::Read, gap.start, &mut bytes, monitor)?;
            // After the first round only single sectors are saved. One may show the stamp of an alias.
            if let Some(original) = originals.stamps.address_in(&bytes).and_then(|alias| originals.sector(alias))
                && original.len() == bytes.len()
            {
                bytes = original.to_vec();
            }
            for good in surface.bad.gaps(&gap) {
                let piece = &bytes[(good.start - gap.start) as usize..(good.end - gap.start) as usize];
                originals.pieces.insert(good.start, piece.to_vec());
                self.saved.insert(good);
            }
        }
        Ok(())
    }

    fn stamp(&mut self, at: Range<u64>) -> Result<(), Cause> {
        for saved in self.saved.overlapping(&at) {
            let (start, end) = (saved.start.max(at.start), saved.end.min(at.end));
            let mut stamps = self.journal.originals.stamps.make(start, end - start);
            self.passes.monitor.check_cancel()?;
            self.has_written = true;
            self.passes.surface.transfer(Direction::Write, start, &mut stamps, self.passes.monitor)?;
        }
        Ok(())
    }

    fn read(&mut self, at: u64) -> Result<Option<u64>, Cause> {
        let Passes { surface, monitor, .. } = &mut *self.passes;
        let (mut sector, stamps) = (vec![0; surface.sector_bytes as usize], &self.journal.originals.stamps);
        surface.transfer(Direction::Read, at, &mut sector, monitor)?;
        let address = stamps.address_in(&sector).filter(|address| self.saved.contains(address));
        Ok(address.filter(|address| {
            address.is_multiple_of(surface.sector_bytes) && stamps.is_whole(&sector) && !surface.bad.contains(&at)
        }))
    }

    /// The address on the stamp that a sector holds.
    fn stamp_at(&mut self, at: u64) -> Result<Option<u64>, Cause> {
        match self.read(at)? {
            // Missing flash may echo the sector that was read last.
            Some(other) if other != at => self.read(0).and_then(|_| self.read(at)),
            found => Ok(found),
        }
    }

    /// Says whether a sector holds a stamp. Another address's stamp shows that the two share a cell.
    fn look(&mut self, at: u64) -> Result<bool, Cause> {
        let Some(written_to) = self.stamp_at(at)? else { return Ok(false) };
        let (mut period, sector_bytes) = (at.abs_diff(written_to), self.passes.surface.sector_bytes);
        if period == 0 || self.search.period.is_some_and(|known| period.is_multiple_of(known)) {
            return Ok(true);
        }
        // Their distance is a multiple of the true period. Drop each factor without which the stamp still shows.
        for factor in prime_factors(period / sector_bytes) {
            let shorter = period / factor;
            let places = [written_to, at].map(|from| [from.checked_sub(shorter), from.checked_add(shorter)]);
            for place in places.into_iter().flatten().flatten() {
                if place < self.search.end && self.stamp_at(place)? == Some(written_to) {
                    period = shorter;
                    break;
                }
            }
        }
        self.search.period = Some(self.search.period.map_or(period, |known| known.min(period)));
        Ok(true)
    }

    fn ask(&mut self, at: u64) -> Result<(), Cause> {
        let is_kept = self.look(at)?;
        let surface = &mut self.passes.surface;
        if !is_kept && !surface.bad.contains(&at) {
            self.first_wrong = Some(self.first_wrong.map_or(at, |first| first.min(at)));
            surface.mark_bad(at..at + surface.sector_bytes);
        }
        self.search.answers.insert(at, is_kept);
        Ok(())
    }

    /// An ignored address bit shows the lowest probe again. A wrap close to the end lands on sector 0.
    fn look_for_masks(&mut self) -> Result<(), Cause> {
        let (marker, end) = (self.search.marker(), self.search.end);
        let flipped = (self.passes.surface.sector_bytes.ilog2()..u64::BITS).map(|bit| marker ^ (1 << bit));
        flipped.chain([0]).filter(|at| *at < end).try_for_each(|at| self.look(at).map(drop))
    }

    /// If the stick wraps at all, the lower flood shows a second time in the first half. Steps shorter
    /// than the flood cannot pass over it.
    fn hunt(&mut self, flood_bytes: u64) -> Result<(), Cause> {
        let (sector_bytes, start) = (self.passes.surface.sector_bytes, self.search.floods[0].start);
        let part = |eighths: u64| flood_bytes / sector_bytes * eighths / FLOOD_SAMPLES * sector_bytes;
        let mut is_kept = false;
        for sample in 0..FLOOD_SAMPLES {
            is_kept |= self.look(start + part(sample))?;
        }
        let stride = part(FLOOD_SAMPLES - 1);
        let steps = self.search.end / 2 / stride + 2;
        let mut left = flood_bytes;
        for step in 0..steps {
            if !is_kept || self.search.period.is_some() {
                break;
            }
            self.look((step * stride).min(start))?;
            self.passes.monitor.advance(flood_bytes / steps);
            left -= flood_bytes / steps;
        }
        self.passes.monitor.advance(left);
        Ok(())
    }
}
