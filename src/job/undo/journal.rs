//! A quick test's originals on this computer's disk: a record for its first round, and a second
//! file of the same format for the rounds after it.

use super::change::{Change, Damage};
use super::error::UndoError;
use super::header::{Header, QuickTest, WITNESS_BYTES, Witness};
use super::originals::{Originals, Survey};
use super::record::{Record, Writer, sequel_of};
use super::running::RunningRecord;
use super::saved_bytes::SavedBytes;
use super::stamps::Stamps;
use super::store::Store;
use super::usage::total_bytes;
use crate::device::{Device, PendingFile};
use crate::job::run::chunks;
use crate::job::{Failure, Monitor, Report, Target, TargetState};
use crate::units::{MIB, printable};
use crate::words::tr;
use rangemap::RangeSet;
use std::collections::BTreeMap;
use std::io::{self, BufWriter};
use std::ops::Range;

/// No quick test saves as much, and it is all held in memory.
const MOST_BYTES: u64 = 128 * MIB;

pub struct Journal<'a> {
    store: &'a Store,
    header: Header,
    pub originals: Originals,
    /// The record of the first round, once it is saved.
    record: Option<RunningRecord>,
    /// The bytes that it holds.
    in_record: RangeSet<u64>,
}

fn originals(test: &QuickTest, sector_bytes: u64) -> Originals {
    let stamps = Stamps::new(test.nonce, sector_bytes);
    Originals { stamps, sector_bytes, pieces: BTreeMap::new(), flood: test.flood.clone() }
}

impl<'a> Journal<'a> {
    pub fn new(store: &'a Store, target: &Target, device: &mut dyn Device, sector_bytes: u64, test: QuickTest) -> Self {
        let originals = originals(&test, sector_bytes);
        let mut header = Header::new(target, target.area(), sector_bytes, device.size_bytes());
        header.witnesses.extend(Witness::read(device, 0).ok());
        header.quick_test = Some(test);
        Self { store, header, originals, record: None, in_record: RangeSet::new() }
    }

    /// Returns once all of `originals` is durable.
    pub fn commit(&mut self) -> io::Result<()> {
        let record = match self.record.take() {
            Some(record) => record,
            None => {
                let record = self.store.keep(self.file_without(&RangeSet::new())?, &self.header)?;
                let pieces = self.originals.pieces.iter();
                self.in_record = pieces.map(|(start, piece)| *start..start + piece.len() as u64).collect();
                record
            }
        };
        let sequel = sequel_of(&self.record.insert(record).path);
        Ok(self.file_without(&self.in_record)?.publish(&sequel, true)?)
    }

    fn file_without(&self, held: &RangeSet<u64>) -> io::Result<PendingFile> {
        let file = self.store.begin()?;
        let mut writer = Writer::new(BufWriter::new(&file.file), &self.header)?;
        for (start, piece) in self.originals.pieces.iter().filter(|(start, _)| !held.contains(start)) {
            writer.add(*start, piece)?;
        }
        writer.finish()?;
        Ok(file)
    }

    pub fn delete(self) -> Result<(), UndoError> {
        self.record.map_or(Ok(()), |record| super::record::delete(&record.path))
    }
}

/// A quick test that did not finish, on the medium that it ran on.
pub struct InterruptedTest {
    pub record: Record,
    originals: Originals,
    survey: Survey,
    /// It holds a stamp of this run, which no other medium can.
    pub is_proven: bool,
}

impl InterruptedTest {
    /// Only reads. `None` for another kind of record, or another medium.
    pub fn find(record: &Record, device: &mut dyn Device) -> Result<Option<Self>, UndoError> {
        let Some(test) = &record.header.quick_test else { return Ok(None) };
        let originals = load(record, test)?;
        let survey = originals.survey(device, &mut Monitor::silent());
        let starts_alike = record.header.witnesses.iter().any(|head| head.is_on(device).unwrap_or(false));
        // A cache may show the originals while the cells they wrap to, the first among them, still hold stamps.
        let is_start_stamped =
            |at| device.read_up_to(at, 512).is_ok_and(|sector| originals.stamps.address_in(&sector).is_some());
        let is_proven = !survey.stamped.is_empty() || (0..WITNESS_BYTES).step_by(512).any(is_start_stamped);
        let is_possible = starts_alike && !record.notes.is_set_aside;
        Ok((is_proven || is_possible).then(|| Self { record: record.clone(), originals, survey, is_proven }))
    }

    pub fn changes(&self) -> Vec<Change> {
        let is_alike = self.survey.changed.is_empty() && self.survey.unreadable.is_empty();
        let is_doubtful = !(self.is_proven || is_alike);
        let damage = Damage { files: Vec::new(), bytes: total_bytes(&self.survey.changed) };
        let damage = (!damage.is_empty()).then_some(Change::Damaged(damage));
        is_doubtful.then_some(Change::Doubtful).into_iter().chain(damage).collect()
    }

    /// Sectors that were written since are left alone: they may belong to newer files.
    pub fn finish(&self, device: &mut dyn Device, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        let Self { originals, survey, .. } = self;
        monitor.check_cancel()?;
        monitor.expect(originals.work_bytes(originals.bytes()));
        originals
            .put_back(device, &survey.changed, 0..u64::MAX, monitor)
            .map_err(|cause| Failure { can_undo: true, ..Failure::new(cause, TargetState::Probed) })?;
        let bytes = originals.bytes() - total_bytes(&survey.changed);
        let closed = if self.is_proven || !sequel_of(&self.record.path).exists() {
            self.record.delete()
        } else {
            self.record.change_notes(|notes| notes.is_set_aside = true)
        };
        let warnings = Vec::from_iter(closed.err().map(|error| error.to_string()));
        Ok(Report { written_bytes: bytes, verified_bytes: bytes, warnings, ..Report::default() })
    }
}

fn load(record: &Record, test: &QuickTest) -> Result<Originals, UndoError> {
    let (sector_bytes, sequel) = (record.header.sector_bytes, sequel_of(&record.path));
    // Without the second file, the test was stopped before its first write.
    let sequel = sequel.exists().then(|| Record::open(&sequel)).transpose()?;
    let (mut originals, mut held) = (originals(test, sector_bytes), RangeSet::new());
    for part in std::iter::once(record).chain(&sequel) {
        let saved = SavedBytes::open(part)?;
        let fits = |at: &Range<u64>| {
            at.start.is_multiple_of(sector_bytes) && at.end.is_multiple_of(sector_bytes) && !held.overlaps(at)
        };
        let is_sound = part.header == record.header
            && sector_bytes.is_power_of_two()
            && test.flood.start <= test.flood.end
            && test.flood.end - test.flood.start <= MOST_BYTES
            && total_bytes(&saved.ranges) <= MOST_BYTES
            && saved.ranges.iter().all(fits);
        if !is_sound {
            return Err(UndoError::Damaged(part.path.clone()));
        }
        // Pieces end where the flood does, so that it can be written apart from the rest.
        let cut = |at: &Range<u64>| {
            let [start, end] =
                [test.flood.start, test.flood.end].map(|edge| (edge - edge % sector_bytes).clamp(at.start, at.end));
            [at.start..start, start..end, end..at.end]
        };
        for at in saved.ranges.iter().flat_map(cut).flat_map(chunks) {
            let mut piece = vec![0; (at.end - at.start) as usize];
            saved.copy_into(at.start, &mut piece).map_err(|error| UndoError::Store(part.path.clone(), error))?;
            originals.pieces.insert(at.start, piece);
        }
        held = saved.ranges;
    }
    Ok(originals)
}

impl Record {
    /// What the user must be told while this record exists.
    pub fn reminder(&self) -> Option<String> {
        let is_interrupted_test = self.header.quick_test.is_some() && self.state != super::record::JobState::Running;
        (is_interrupted_test && !self.notes.is_set_aside)
            .then(|| tr!("quick-reminder", name = printable(&self.header.name)))
    }
}
