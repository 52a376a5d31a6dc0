//! Runs a plan on a device: writes it phase by phase, and reads it back before a system can mount it.

use super::{Cause, Failure, Monitor, TargetState};
use crate::device::{CHUNK_BYTES, Device, Known, is_zero};
use crate::plan::{Content, Phase, Plan, Run, Stage};
use crate::units::{KIB, MIB};
use rangemap::RangeSet;
use std::collections::HashMap;
use std::ops::Range;

/// A cached device is flushed this often, so that progress follows the medium.
const FLUSH_EVERY_BYTES: u64 = 64 * MIB;

/// How far ahead of the read-back a device is told what will be read.
const READ_AHEAD_BYTES: u64 = 8 * MIB;
/// More would only push itself out of the system's cache before the read-back.
const MOST_READ_EARLY_BYTES: u64 = 512 * MIB;
/// Shorter runs of zeros are written without a look at what is there.
const WORTH_A_LOOK_BYTES: u64 = 256 * KIB;
/// A multiple of every sector size.
const SAMPLE_BYTES: usize = 4096;

/// Bounds memory on a huge image. Further chunks are fetched again for the read-back.
const MOST_CHECKSUMS: usize = 200_000;

/// Fills a buffer with the bytes from an offset of the plan's source.
pub type Source<'a> = &'a mut dyn FnMut(u64, &mut [u8]) -> Result<(), Cause>;

/// The same, but for any thread.
pub type Fetch<'a> = &'a (dyn Fn(u64, &mut [u8]) -> Result<(), Cause> + Sync);

pub fn chunks(range: Range<u64>) -> impl Iterator<Item = Range<u64>> {
    range.clone().step_by(CHUNK_BYTES as usize).map(move |start| start..range.end.min(start + CHUNK_BYTES))
}

pub struct Runner<'a, 'm> {
    plan: &'a Plan,
    device: &'a mut dyn Device,
    /// `None` if the plan's source is the device itself.
    source: Option<Source<'a>>,
    monitor: &'a mut Monitor<'m>,
    state: TargetState,
    unflushed_bytes: u64,
    /// The chunks of source that those bytes include, and how many more bytes may be read early.
    unflushed_chunks: Vec<Range<u64>>,
    early_room: u64,
    /// Of each chunk written from the source, so that the read-back need not fetch it again.
    checksums: HashMap<Range<u64>, u32>,
    known: Known,
}

impl<'a, 'm> Runner<'a, 'm> {
    pub fn new(
        plan: &'a Plan,
        device: &'a mut dyn Device,
        source: Option<Source<'a>>,
        monitor: &'a mut Monitor<'m>,
    ) -> Self {
        Self {
            plan,
            device,
            source,
            monitor,
            state: TargetState::Untouched,
            unflushed_bytes: 0,
            unflushed_chunks: Vec::new(),
            early_room: MOST_READ_EARLY_BYTES,
            checksums: HashMap::new(),
            known: Known::default(),
        }
    }

    /// With what was seen of the device while its undo record was saved.
    pub fn knowing(self, known: Known) -> Self {
        Self { known, ..self }
    }

    pub fn run(mut self) -> Result<(), Failure> {
        self.write_and_verify().map_err(|cause| {
            let state = match (self.state, &cause) {
                (TargetState::Untouched, _) | (TargetState::Unverified, Cause::Cancelled) => self.state,
                _ if self.plan.is_in_place => TargetState::PartlyRepaired,
                _ if self.unformat() => TargetState::Unformatted,
                _ => TargetState::Unknown,
            };
            Failure::new(cause, state)
        })
    }

    /// A system may mount the new volume and write to it as soon as it shows, which would read back as
    /// a fault of the medium. So the phases that make it show wait until the rest has been read.
    fn write_and_verify(&mut self) -> Result<(), Cause> {
        let phases = self.plan.phases();
        let first_revealing = phases.iter().position(|phase| phase.reveals_volume).unwrap_or(phases.len());
        let (hidden, revealing) = phases.split_at(first_revealing);
        for phase in hidden {
            self.monitor.enter(phase.stage);
            if !phase.can_cancel && self.state != TargetState::Unverified {
                // From here on, a cancel gives up only the read-back.
                self.monitor.check_cancel()?;
                self.state = TargetState::Unverified;
            }
            self.write_phase(phase)?;
        }
        // A few sectors at most: their stages are named in the plan's order, not amid the read-back.
        revealing.iter().for_each(|phase| self.monitor.enter(phase.stage));
        self.state = TargetState::Unverified;
        let held_back: RangeSet<u64> =
            revealing.iter().flat_map(|phase| &phase.runs).map(|run| run.at.clone()).collect();
        let read_back = self.verify_where(|range| !held_back.overlaps(range));
        // A cancel this late gives up only the read-back, not all that was written.
        if matches!(read_back, Ok(()) | Err(Cause::Cancelled)) {
            revealing.iter().try_for_each(|phase| self.write_phase(phase))?;
        }
        read_back.and_then(|()| self.verify_where(|range| held_back.overlaps(range)))
    }

    /// After a failure the target must not look valid. Says whether that is sure.
    fn unformat(&mut self) -> bool {
        self.plan.bad.gaps(&self.plan.head()).all(|part| {
            let mut bytes = vec![0; (part.end - part.start) as usize];
            let written = self.device.write_at(part.start, &bytes).and_then(|()| self.device.flush());
            written.and_then(|()| self.device.read_at(part.start, &mut bytes)).is_ok() && is_zero(&bytes)
        })
    }

    fn write_phase(&mut self, phase: &Phase) -> Result<(), Cause> {
        let mut buffer = Vec::new();
        // An erase must reach the flash itself, whatever the controller says is there.
        let is_erasing = self.plan.phases().iter().any(|phase| phase.stage == Stage::Erasing);
        for run in &phase.runs {
            self.begin_write()?;
            let is_zeros = matches!(run.content, Content::Zeros);
            if is_zeros && self.device.punch_hole(run.at.clone()).map_err(|error| Cause::Write(run.at.start, error))? {
                self.monitor.advance(run.at.end - run.at.start);
                continue;
            }
            let may_skip = is_zeros && !is_erasing && run.at.end - run.at.start >= WORTH_A_LOOK_BYTES;
            for chunk in chunks(run.at.clone()) {
                self.begin_write()?;
                if may_skip
                    && self
                        .known
                        .is_blank(&chunk)
                        .filter(|_| !self.plan.spare.contains(&chunk.start))
                        .unwrap_or_else(|| self.is_blank(&chunk, &mut buffer))
                {
                    self.monitor.advance(chunk.end - chunk.start);
                    continue;
                }
                self.fill(run, &chunk, &mut buffer)?;
                self.known.note_write(chunk.clone());
                if let Err(error) = self.device.write_at(chunk.start, &buffer)
                    && !self.plan.spare.contains(&chunk.start)
                {
                    return Err(Cause::Write(chunk.start, error));
                }
                if matches!(run.content, Content::Source { .. }) && self.checksums.len() < MOST_CHECKSUMS {
                    self.checksums.insert(chunk.clone(), crc32fast::hash(&buffer));
                    if let Some(room) =
                        self.early_room.checked_sub(buffer.len() as u64).filter(|_| self.device.is_cached())
                    {
                        self.early_room = room;
                        self.unflushed_chunks.push(chunk);
                    }
                }
                self.count_written(buffer.len() as u64)?;
            }
        }
        self.flush()
    }

    /// Reading is quicker than writing, and spares the flash. Most used chunks show it in a small
    /// sample. One that cannot be read may well take a write.
    fn is_blank(&mut self, chunk: &Range<u64>, buffer: &mut Vec<u8>) -> bool {
        buffer.resize((chunk.end - chunk.start) as usize, 0);
        let sample_bytes = SAMPLE_BYTES.min(buffer.len());
        let (sample, rest) = buffer.split_at_mut(sample_bytes);
        let mut reads_zeros = |offset: u64, out: &mut [u8]| self.device.read_at(offset, out).is_ok() && is_zero(out);
        !self.plan.spare.contains(&chunk.start)
            && reads_zeros(chunk.start, sample)
            && reads_zeros(chunk.start + sample_bytes as u64, rest)
    }

    fn begin_write(&mut self) -> Result<(), Cause> {
        if self.state != TargetState::Unverified {
            self.monitor.check_cancel()?;
            self.state = TargetState::Unknown;
        }
        Ok(())
    }

    fn count_written(&mut self, bytes: u64) -> Result<(), Cause> {
        if self.device.is_cached() {
            self.unflushed_bytes += bytes;
        } else {
            self.monitor.advance(bytes);
        }
        if self.unflushed_bytes >= FLUSH_EVERY_BYTES { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<(), Cause> {
        self.device.flush().map_err(Cause::Flush)?;
        // They come from the medium now, while later ones are written.
        self.unflushed_chunks.drain(..).for_each(|chunk| self.device.expect_read(chunk));
        self.monitor.advance(std::mem::take(&mut self.unflushed_bytes));
        Ok(())
    }

    fn fill(&mut self, run: &Run, chunk: &Range<u64>, buffer: &mut Vec<u8>) -> Result<(), Cause> {
        buffer.resize((chunk.end - chunk.start) as usize, 0);
        let Content::Source { offset } = run.content else {
            run.fill(chunk.start, buffer);
            return Ok(());
        };
        let offset = offset + chunk.start - run.at.start;
        match &mut self.source {
            Some(source) => source(offset, buffer),
            None => self.device.read_at(offset, buffer).map_err(|error| Cause::Read(offset, error)),
        }
    }

    /// Checks that the device holds what the plan leaves.
    pub fn verify(&mut self) -> Result<(), Cause> {
        self.verify_where(|_| true)
    }

    fn verify_where(&mut self, is_due: impl Fn(&Range<u64>) -> bool) -> Result<(), Cause> {
        self.monitor.enter(Stage::Verifying);
        let (mut expected, mut found) = (Vec::new(), Vec::new());
        let plan = self.plan;
        let due = || plan.verified().filter(|(range, _)| is_due(range));
        let mut coming = due()
            .filter(|(_, run)| !matches!(run.content, Content::Zeros))
            .flat_map(|(range, _)| chunks(range))
            .peekable();
        let mut expected_bytes = 0u64;
        for (mut range, run) in due() {
            while !range.is_empty() {
                self.monitor.check_cancel()?;
                let hole = if matches!(run.content, Content::Zeros) { self.device.hole_at(range.start) } else { 0 };
                let chunk = range.start..range.end.min(range.start + if hole > 0 { hole } else { CHUNK_BYTES });
                range.start = chunk.end;
                if hole > 0 {
                    self.monitor.advance(chunk.end - chunk.start);
                    continue;
                }
                while let Some(next) = coming.next_if(|_| expected_bytes < READ_AHEAD_BYTES) {
                    expected_bytes += next.end - next.start;
                    self.device.expect_read(next);
                }
                if !matches!(run.content, Content::Zeros) {
                    expected_bytes = expected_bytes.saturating_sub(chunk.end - chunk.start);
                }
                found.resize((chunk.end - chunk.start) as usize, 0);
                self.device.read_at(chunk.start, &mut found).map_err(|error| Cause::Read(chunk.start, error))?;
                let is_right = match run.content {
                    Content::Zeros => is_zero(&found),
                    _ => self.checksums.get(&chunk).is_some_and(|checksum| *checksum == crc32fast::hash(&found)),
                };
                if !is_right {
                    self.fill(run, &chunk, &mut expected)?;
                    if found != expected {
                        let same =
                            found.iter().zip(&expected).take_while(|(found, expected)| found == expected).count();
                        return Err(Cause::Mismatch(chunk.start + same as u64));
                    }
                }
                self.monitor.advance(found.len() as u64);
            }
        }
        Ok(())
    }
}
