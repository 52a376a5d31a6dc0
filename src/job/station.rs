//! The station, which formats each stick that is plugged in. The window and the command line both drive this one.
//!
//! [`Station`] decides which sticks are taken, and when. It does no I/O, and the time is an input.
//! [`Stick::serve`] does the work, on a thread of its own.

use super::batch::Seat;
use super::failure::Cause;
use super::format::FormatJob;
use super::gate::Ticket;
use super::order::Order;
use super::progress::Monitor;
use super::results::Row;
use super::sources::check_source;
use super::target::Target;
use super::task::{Job, JobResult, Task};
use super::undo::{NoRecord, Store};
use crate::device::{Drive, DriveKind};
use crate::layout::{Medium, MediumKind};
use crate::units::{MIB, decimal_size};
use crate::words::tr;
use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::{Duration, Instant};

pub const COUNTDOWN: Duration = Duration::from_secs(5);
pub const IDLE_LIMIT: Duration = Duration::from_secs(10 * 60);

/// Why a drive that was plugged in is left alone.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Pass {
    #[error("{}", tr!("station-was-there"))]
    WasThere,
    #[error("{}", tr!("station-not-a-stick"))]
    NotAStick,
    #[error("{}", tr!("station-wrong-size", size = decimal_size(*.0)))]
    Size(u64),
    #[error("{0}")]
    Barred(String),
}

/// What the user must know about undo before arming a station.
pub fn undo_text(order: &Order) -> String {
    match &order.options.store {
        _ if order.options.erase => NoRecord::Erasing.to_string(),
        Some(store) if store.is_on => tr!("station-undo").to_owned(),
        _ => NoRecord::TurnedOff.to_string(),
    }
}

/// Refuses an order that no stick could meet, such as one with a bad label, before any is plugged in.
pub fn check_order(order: &Order, sizes: &RangeInclusive<u64>) -> Result<(), Cause> {
    let sector_bytes = if order.request.sector_bytes == Some(4096) { 4096 } else { 512 };
    let try_size = |bytes: u64| check_fit(order, Medium { bytes, kind: MediumKind::Drive { sector_bytes } }, 0);
    let doubling = std::iter::successors(Some(MIB.max(*sizes.start())), |bytes| bytes.checked_mul(2));
    if doubling.take_while(|bytes| sizes.contains(bytes)).any(|bytes| try_size(bytes).is_ok()) {
        return Ok(());
    }
    try_size(*sizes.end())
}

fn check_fit(order: &Order, medium: Medium, index: usize) -> Result<(), Cause> {
    let source = order.options.source.as_deref();
    let layout = order.layout(medium, index, source)?;
    if let Some(source) = source {
        check_source(source, None, &layout)?;
    }
    Ok(())
}

/// A stick whose countdown is over.
pub struct Stick {
    pub target: Target,
    order: Order,
    index: usize,
}

impl Stick {
    /// Formats, verifies and ejects the stick.
    pub fn serve(mut self, monitor: &mut Monitor<'_>) -> JobResult<FormatJob> {
        if !self.order.stamp.is_reproducible {
            self.order.stamp.time = jiff::Timestamp::now();
        }
        let store = self.order.options.store.as_ref().map(Store::without_promises);
        let job = match self.order.job(self.target.clone(), Seat { index: self.index, is_alone: false, store }) {
            Ok(job) => job,
            Err(cause) => return JobResult::failed(&self.target, cause.into()),
        };
        let lack_of_undo = job.question().unexpected_lack_of_undo();
        let mut ended = Task { job: Arc::new(job), ticket: Ticket::alone(), shown: None, ejects: true }.run(monitor);
        if let (Some(reason), Ok(success)) = (lack_of_undo, &mut ended.result) {
            success.output.warnings.push(reason.to_string());
            ended.row = success.job.row().done(&success.output);
        }
        ended
    }
}

pub struct Station {
    pub sizes: RangeInclusive<u64>,
    order: Order,
    /// Plugged in when it was armed. These stay safe even if they are plugged in again.
    there_before: Vec<Drive>,
    /// In now, and already judged.
    seen: Vec<Drive>,
    /// Each with the moment at which it is due.
    pub countdowns: Vec<(Drive, Instant)>,
    running: usize,
    /// How many sticks have had a running number.
    numbered: usize,
    /// The results, in the order in which the sticks ended.
    pub rows: Vec<Row>,
    last_busy: Instant,
}

impl Station {
    pub fn arm(mut order: Order, sizes: RangeInclusive<u64>, drives: &[Drive], now: Instant) -> Self {
        order.options.store = order.options.store.as_ref().map(Store::for_batch);
        Self {
            sizes,
            order,
            there_before: drives.iter().filter(|drive| drive.bytes > 0).cloned().collect(),
            seen: drives.to_vec(),
            countdowns: Vec::new(),
            running: 0,
            numbered: 0,
            rows: Vec::new(),
            last_busy: now,
        }
    }

    /// Takes a new list, starts the countdown of each new stick, and gives the new drives that it leaves alone.
    pub fn see(&mut self, drives: &[Drive], now: Instant) -> Vec<(Drive, Pass)> {
        let current = |known: &Drive| drives.iter().find(|drive| drive.is_same_medium(known));
        let still_in = |(drive, due): &(Drive, Instant)| Some((current(drive)?.clone(), *due));
        self.countdowns = self.countdowns.iter().filter_map(still_in).collect();
        let is_new = |drive: &&Drive| drive.bytes > 0 && !self.seen.iter().any(|seen| seen.is_same_medium(drive));
        let mut passed = Vec::new();
        for drive in Vec::from_iter(
            drives.iter().filter(is_new).filter(|drive| drive.is_listed(false) || drive.is_hidden(false)),
        ) {
            match self.pass(drive) {
                Some(pass) => passed.push((drive.clone(), pass)),
                None => {
                    self.countdowns.push((drive.clone(), now + COUNTDOWN));
                    self.last_busy = now;
                }
            }
        }
        self.seen = drives.to_vec();
        passed
    }

    fn pass(&self, drive: &Drive) -> Option<Pass> {
        // Without serial numbers, two sticks of one model cannot be told apart, so neither is taken.
        let is_alike = |old: &Drive| {
            old.identity.serial == drive.identity.serial && old.name == drive.name && old.bytes == drive.bytes
        };
        match &drive.barrier {
            _ if !matches!(drive.kind, DriveKind::Stick | DriveKind::Card) => Some(Pass::NotAStick),
            _ if self.there_before.iter().any(is_alike) => Some(Pass::WasThere),
            _ if !self.sizes.contains(&drive.bytes) => Some(Pass::Size(drive.bytes)),
            barrier => barrier.as_ref().map(|barrier| Pass::Barred(barrier.reason())),
        }
    }

    /// Leaves a stick alone for as long as it stays in.
    pub fn spare(&mut self, drive: &Drive) {
        self.countdowns.retain(|(counted, _)| !counted.is_same_medium(drive));
    }

    /// The sticks whose countdown is over. Each must be answered with [`Self::finish`].
    pub fn take_due(&mut self, now: Instant) -> Vec<Stick> {
        let mut sticks = Vec::new();
        for (drive, _) in self.countdowns.extract_if(.., |(_, due)| *due <= now) {
            let target = Target::Drive { drive, partition: None };
            let index = self.numbered;
            // A stick that will be refused, for being too small say, leaves its number to the next.
            if check_fit(&self.order, target.medium(), index).is_ok() {
                self.numbered += 1;
            }
            sticks.push(Stick { target, order: self.order.clone(), index });
        }
        self.running += sticks.len();
        sticks
    }

    pub fn finish(&mut self, row: Row, now: Instant) {
        self.rows.push(row);
        self.running = self.running.saturating_sub(1);
        self.last_busy = now;
    }

    pub fn good(&self) -> usize {
        self.rows.iter().filter(|row| row.is_done).count()
    }

    pub fn failed(&self) -> usize {
        self.rows.len() - self.good()
    }

    /// When it disarms itself; `None` while it is at work.
    pub fn expires_at(&self) -> Option<Instant> {
        (self.running == 0 && self.countdowns.is_empty()).then(|| self.last_busy + IDLE_LIMIT)
    }
}

/// Reads `8GB..64GB`.
pub fn parse_sizes(text: &str) -> Result<RangeInclusive<u64>, String> {
    let (least, most) = text.split_once("..").ok_or_else(|| tr!("station-sizes-unreadable").to_owned())?;
    let [least, most] =
        [least, most].map(|size| crate::units::parse_size(size).map_err(|error| tr!("not-a-size", error = error)));
    Some(least?..=most?).filter(|sizes| !sizes.is_empty()).ok_or_else(|| tr!("station-sizes-unreadable").to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::check::flash::stick;
    use crate::units::GB;

    fn drive(serial: &str, plugging: u64, gigabytes: u64) -> Drive {
        let mut drive = stick(gigabytes * GB, 512).drive().unwrap().clone();
        (drive.identity.serial, drive.identity.sequence) = (serial.to_owned(), Some(plugging));
        drive
    }

    fn order(choices: &str) -> Order {
        let request = crate::testing::request(choices);
        Order {
            request,
            options: Default::default(),
            number_from: Some(1),
            stamp: crate::testing::stamp(0),
            carries_label: false,
        }
    }

    fn due_drives(station: &mut Station, now: Instant) -> Vec<Drive> {
        station.take_due(now).iter().map(|stick| stick.target.drive().unwrap().clone()).collect()
    }

    #[test]
    fn a_stick_that_cannot_hold_the_volume_leaves_its_number_to_the_next() {
        let now = Instant::now();
        let mut station = Station::arm(order("volume-size=4GB label=KIT"), 0..=u64::MAX, &[], now);
        station.see(&[drive("a", 1, 8), drive("small", 2, 2), drive("b", 3, 8)], now);
        let indexes: Vec<usize> = station.take_due(now + COUNTDOWN).iter().map(|stick| stick.index).collect();
        assert_eq!(indexes, [0, 1, 1]);
    }

    #[test]
    fn only_new_sticks_within_the_sizes_are_taken_and_each_once() {
        let now = Instant::now();
        let mut station = Station::arm(order(""), parse_sizes("4GB..16 gb").unwrap(), &[drive("old", 1, 8)], now);
        let disk = Drive { kind: DriveKind::UsbDisk, ..drive("disk", 4, 8) };
        let drives = [drive("old", 2, 8), drive("large", 3, 32), disk, drive("new", 5, 8)];
        let passed: Vec<Pass> = station.see(&drives, now).into_iter().map(|(_, pass)| pass).collect();
        assert_eq!(passed, [Pass::WasThere, Pass::Size(32 * GB), Pass::NotAStick]);
        assert_eq!(due_drives(&mut station, now + COUNTDOWN / 2), []);
        assert_eq!(due_drives(&mut station, now + COUNTDOWN), [drive("new", 5, 8)]);
        assert_eq!((station.see(&drives, now), station.countdowns.len(), station.expires_at()), (vec![], 0, None));
        station.finish(Row { is_done: true, ..Row::new(&stick(GB, 512)) }, now + COUNTDOWN);
        assert_eq!((station.good(), station.expires_at()), (1, Some(now + COUNTDOWN + IDLE_LIMIT)));
    }

    #[test]
    fn a_countdown_ends_when_it_is_stopped_or_its_stick_is_pulled() {
        let now = Instant::now();
        let mut station = Station::arm(order(""), 0..=u64::MAX, &[], now);
        station.see(&[drive("a", 1, 8), drive("b", 2, 8)], now);
        station.spare(&drive("a", 1, 8));
        station.see(&[drive("a", 1, 8)], now);
        assert_eq!(due_drives(&mut station, now + COUNTDOWN), []);
    }
}
