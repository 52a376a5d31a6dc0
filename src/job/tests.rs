mod plan_check;

use super::check::flash::stick;
use super::undo::Store;
use super::{Cancel, Cause, Failure, FormatJob, Monitor, Progress, TargetState};
use crate::device::recording::{Fault, Recording};
use crate::device::{Device, is_zero};
use crate::job::Job;
use crate::layout::Layout;
use crate::plan::{Plan, Stage};
use crate::testing::{request, stamp};
use crate::units::MIB;
use crate::volume::probe;

pub const TABLES: [&str; 3] = ["table=mbr", "table=gpt", "table=none"];

/// A format of a stick that exists only in memory.
pub struct Format {
    pub job: FormatJob,
    plan: Plan,
}

impl Format {
    pub fn new(bytes: u64, sector_bytes: u64, choices: &str, store: Option<Store>) -> Self {
        let target = stick(bytes, sector_bytes);
        let layout = Layout::new(&request(choices), target.medium()).unwrap();
        let plan = Plan::format(&layout, bytes, &stamp(0), Default::default());
        Self {
            job: FormatJob::new(target, layout, &stamp(0), super::FormatOptions { store, ..Default::default() })
                .unwrap(),
            plan,
        }
    }

    pub fn watched(&self, device: &mut Recording, monitor: &mut Monitor<'_>) -> Result<(), Failure> {
        self.job.run_on(device, monitor).map(drop)
    }

    pub fn run(&self, device: &mut Recording) -> Result<(), Failure> {
        self.watched(device, &mut Monitor::silent())
    }
}

/// A dirty stick that holds an older volume.
pub fn used_stick(bytes: u64, sector_bytes: u64, table: &str) -> Recording {
    let mut device = Recording::dirty(bytes, sector_bytes);
    Format::new(bytes, sector_bytes, &format!("{table} label=OLD"), None).run(&mut device).unwrap();
    device.replugged(None)
}

pub fn is_unformatted(device: &mut Recording) -> bool {
    let contents = probe(device, None).unwrap();
    is_zero(&device.bytes[..512]) && !contents.has_table && contents.volumes.is_empty()
}

/// A monitor that cancels at its report number `at`.
pub fn cancelling(at: usize) -> Monitor<'static> {
    let (cancel, mut reports) = (Cancel::default(), 0..);
    Monitor::new(cancel.clone(), move |_| {
        if reports.next() == Some(at) {
            cancel.request();
        }
    })
}

/// Every fault that can strike a job which, undisturbed, left `whole`.
pub fn faults(whole: &Recording) -> impl Iterator<Item = Fault> + use<> {
    let writes = (0..whole.writes).flat_map(|write| [Fault::Write(write), Fault::Unplug(write)]);
    writes.chain((0..whole.flushes).map(Fault::Flush)).chain(whole.read_back().map(Fault::Read))
}

pub fn assert_adds_up(reports: &[Progress]) {
    assert!(reports.is_sorted_by_key(|progress| progress.done_bytes));
    assert!(reports.iter().all(|progress| progress.total_bytes == reports[0].total_bytes));
    let last = reports.last().unwrap();
    assert_eq!((last.stage, last.done_bytes), (Stage::Verifying, last.total_bytes));
}

#[test]
fn a_format_stopped_after_any_write_leaves_the_target_as_it_was_unformatted_or_complete() {
    for (bytes, sector_bytes, fs) in [
        (6 * MIB, 512, "fat12"),
        (20 * MIB, 4096, "fat16"),
        (36 * MIB, 512, "fat32"),
        (8 * MIB, 512, "exfat"),
        (8 * MIB, 4096, "exfat"),
    ] {
        for old in TABLES.map(|table| used_stick(bytes, sector_bytes, table)) {
            for table in TABLES {
                let mut whole = old.replugged(None);
                Format::new(bytes, sector_bytes, &format!("{table} fs={fs} label=NEW"), None).run(&mut whole).unwrap();
                assert_eq!(probe(&mut whole, None).unwrap().volumes[0].label.as_deref(), Some("NEW"));
                whole.after_each_write(&old, |now| {
                    assert!(is_unformatted(now) || now.bytes == whole.bytes || now.bytes == old.bytes, "{fs} {table}");
                });
            }
        }
    }
}

#[test]
fn a_failed_write_flush_or_read_fails_the_job_and_its_state_is_true() {
    let (old, format) = (used_stick(6 * MIB, 512, "table=mbr"), Format::new(6 * MIB, 512, "table=gpt", None));
    let mut whole = old.replugged(None);
    format.run(&mut whole).unwrap();
    for fault in faults(&whole) {
        let mut device = old.replugged(Some(fault));
        let failure = format.run(&mut device).unwrap_err();
        assert!(!failure.is_refusal() && !failure.can_undo);
        match (fault, &failure.cause) {
            (Fault::Unplug(_), Cause::Write(..)) => assert_eq!(failure.state, TargetState::Unknown),
            (Fault::Write(_), Cause::Write(..))
            | (Fault::Flush(_), Cause::Flush(_))
            | (Fault::Read(_), Cause::Read(..)) => {
                assert!(failure.state == TargetState::Unformatted && is_unformatted(&mut device), "{fault:?}");
            }
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn a_dropped_write_fails_the_read_back_unless_a_later_one_covers_it() {
    let (old, format) = (Recording::dirty(6 * MIB, 512), Format::new(6 * MIB, 512, "table=gpt label=NEW", None));
    let mut whole = old.replugged(None);
    format.run(&mut whole).unwrap();
    for write in 0..whole.writes {
        let mut device = old.replugged(Some(Fault::DropWrite(write)));
        match format.run(&mut device) {
            Ok(()) => assert!(device.bytes == whole.bytes, "{write}"),
            Err(failure) => assert!(matches!(failure.cause, Cause::Mismatch(_)) && is_unformatted(&mut device)),
        }
    }
}

/// A system that mounts a volume as soon as it shows, and at once writes to its FAT.
struct EagerSystem {
    stick: Recording,
    fat_offset: usize,
    has_mounted: bool,
    read_bytes: u64,
}

impl Device for EagerSystem {
    fn size_bytes(&self) -> u64 {
        self.stick.size_bytes()
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> std::io::Result<()> {
        self.read_bytes += out.len() as u64;
        self.stick.read_at(offset, out)
    }

    fn write_at(&mut self, offset: u64, bytes: &[u8]) -> std::io::Result<()> {
        self.stick.write_at(offset, bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        if !self.has_mounted && !is_unformatted(&mut Recording::holding(self.stick.bytes.clone(), 512)) {
            self.has_mounted = true;
            self.stick.bytes[self.fat_offset + 8] ^= 0xFF;
        }
        self.stick.flush()
    }
}

#[test]
fn a_system_that_writes_to_the_new_volume_at_once_does_not_fail_the_read_back() {
    for table in TABLES {
        // An erase looks at nothing before it writes, so every read is the read-back's.
        let (target, options) = (stick(6 * MIB, 512), super::FormatOptions { erase: true, ..Default::default() });
        let layout = Layout::new(&request(table), target.medium()).unwrap();
        let fat_offset = (layout.volume_start() + layout.boot.fat_start(0)) as usize * 512;
        let mut system =
            EagerSystem { stick: Recording::dirty(6 * MIB, 512), fat_offset, has_mounted: false, read_bytes: 0 };
        let job = FormatJob::new(target, layout, &stamp(0), options).unwrap();
        job.run_on(&mut system, &mut Monitor::silent()).unwrap();
        assert!(system.has_mounted, "{table}");
        assert_eq!(system.read_bytes, 6 * MIB, "{table}: each byte is read once");
    }
}

#[test]
fn zeros_are_written_only_where_they_are_missing_or_cannot_be_read() {
    let format = Format::new(200 * MIB, 512, "fs=fat32 cluster=512", None);
    let mut blank = Recording::holding(vec![0; 200 * MIB as usize], 512);
    let (mut stained, mut unreadable) = (blank.replugged(None), blank.replugged(Some(Fault::Read(0))));
    // In the first FAT, far from where a chunk starts.
    stained.bytes[2 * MIB as usize + 500_000] = 1;
    [&mut blank, &mut stained, &mut unreadable].into_iter().for_each(|device| format.run(device).unwrap());
    assert!(blank.written_bytes() < MIB / 2 && format.plan.write_bytes() > 6 * MIB);
    for device in [stained, unreadable] {
        assert!(device.bytes == blank.bytes && device.written_bytes() > blank.written_bytes());
    }
}

#[test]
fn an_erase_writes_every_byte_even_of_a_blank_stick() {
    let (target, options) = (stick(6 * MIB, 512), super::FormatOptions { erase: true, ..Default::default() });
    let layout = Layout::new(&request(""), target.medium()).unwrap();
    let mut blank = Recording::holding(vec![0; 6 * MIB as usize], 512);
    FormatJob::new(target, layout, &stamp(0), options).unwrap().run_on(&mut blank, &mut Monitor::silent()).unwrap();
    assert!(blank.written_bytes() >= 6 * MIB);
}

#[test]
fn a_cancel_at_any_moment_reports_the_state_it_leaves() {
    let (old, format) = (used_stick(6 * MIB, 512, "table=gpt"), Format::new(6 * MIB, 512, "", None));
    let mut whole = old.replugged(None);
    format.run(&mut whole).unwrap();
    let mut states = Vec::new();
    for at in 0.. {
        let mut device = old.replugged(None);
        let Err(failure) = format.watched(&mut device, &mut cancelling(at)) else { break };
        assert!(matches!(failure.cause, Cause::Cancelled) && !failure.is_refusal());
        assert!(match failure.state {
            TargetState::Untouched => device.writes == 0,
            TargetState::Unverified => device.bytes == whole.bytes,
            _ => is_unformatted(&mut device),
        });
        states.push(failure.state);
    }
    states.dedup();
    assert_eq!(states, [TargetState::Untouched, TargetState::Unformatted, TargetState::Unverified]);
}

#[test]
fn progress_goes_through_the_stages_in_order_and_ends_at_its_total() {
    let folder = tempfile::tempdir().unwrap();
    let format = Format::new(20 * MIB, 512, "", Some(crate::testing::store(folder.path(), true)));
    let mut reports = Vec::new();
    let mut monitor = Monitor::new(Cancel::default(), |progress| reports.push(progress));
    format.watched(&mut Recording::dirty(20 * MIB, 512), &mut monitor).unwrap();
    drop(monitor);
    assert_adds_up(&reports);
    let mut stages: Vec<Stage> = reports.iter().map(|progress| progress.stage).collect();
    stages.dedup();
    use Stage::{SavingUndo, Unformatting, Verifying, WritingBoot, WritingFats, WritingTable};
    assert_eq!(stages, [SavingUndo, Unformatting, WritingFats, WritingBoot, WritingTable, Verifying]);
}

#[test]
fn the_preview_is_what_gets_written_and_all_else_is_left_alone() {
    for choices in ["table=gpt fs=fat32 label=NEW", "table=mbr fs=fat12 volume-size=9M", "table=none fats=1"] {
        let (old, format) = (Recording::dirty(36 * MIB, 512), Format::new(36 * MIB, 512, choices, None));
        let mut device = old.replugged(None);
        format.run(&mut device).unwrap();
        for (sector, (now, before)) in (0..).zip(device.bytes.chunks(512).zip(old.bytes.chunks(512))) {
            assert!(now == format.plan.preview(sector * 512, 512).as_deref().unwrap_or(before), "{choices}: {sector}");
        }
        assert_eq!(format.plan.preview(device.size_bytes(), 512), None);
    }
}
