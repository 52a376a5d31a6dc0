mod later_writes;
mod restores;

use super::job::put_back;
use super::{Change, NoRecord, Record, RunningRecord, SavedBytes, Store, UndoError, UndoJob};
use crate::device::recording::{Fault, Recording};
use crate::job::Job;
use crate::job::session::Session;
use crate::job::tests::{Format, TABLES, assert_adds_up, cancelling, faults, is_unformatted, used_stick};
use crate::job::{Cancel, Cause, Failure, FormatJob, Monitor, Target, TargetState};
use crate::layout::Layout;
use crate::testing::{request, stamp};
use crate::units::{GIB, MIB, TIB};
use std::fs::{self, File};
use std::time::{Duration, SystemTime};
use tempfile::TempDir;

const BYTES: u64 = 3 * MIB;

struct Rig {
    folder: TempDir,
    bytes: u64,
}

impl Rig {
    fn new(bytes: u64) -> Self {
        Self { folder: tempfile::tempdir().unwrap(), bytes }
    }

    fn store(&self) -> Store {
        crate::testing::store(self.folder.path(), true)
    }

    fn format(&self, choices: &str) -> Format {
        Format::new(self.bytes, 512, choices, Some(self.store()))
    }

    fn formatted(&self, old: &Recording, choices: &str) -> Recording {
        let mut device = old.replugged(None);
        self.format(choices).run(&mut device).unwrap();
        device.replugged(None)
    }

    fn choose(&self, device: &mut Recording) -> Result<(Record, Vec<Change>), Cause> {
        let job = UndoJob::new(self.format("").job.target, &self.store())?;
        let [candidate] = job.look_on(device)?.try_into().map_err(|_| UndoError::Several)?;
        Ok((candidate.record, candidate.changes))
    }

    /// Writes a record's bytes back, and keeps the record for another try.
    fn put_back(&self, record: &Record, device: &mut Recording, monitor: &mut Monitor<'_>) -> Result<(), Failure> {
        let target = self.format("").job.target;
        put_back(&SavedBytes::open(record).unwrap(), &mut Session::on(device, &target), monitor).map(drop)
    }

    /// Leaves the newest record as its job would have, had it been killed.
    fn mark_as_interrupted(&self) {
        RunningRecord::resume(self.store().records()[0].1.as_ref().unwrap()).unwrap();
    }

    /// The medium after an undo that needed no force.
    fn undone(&self, device: &Recording) -> Recording {
        let mut device = device.replugged(None);
        let (record, changes) = self.choose(&mut device).unwrap();
        assert_eq!(changes, []);
        self.put_back(&record, &mut device, &mut Monitor::silent()).unwrap();
        device
    }
}

#[test]
fn a_format_stopped_after_any_write_can_be_undone() {
    for table in TABLES {
        let (rig, old) = (Rig::new(BYTES), used_stick(BYTES, 512, "table=gpt"));
        let mut whole = old.replugged(None);
        rig.format(table).run(&mut whole).unwrap();
        rig.mark_as_interrupted();
        whole.after_each_write(&old, |now| assert!(rig.undone(now).bytes == old.bytes));
    }
}

#[test]
fn an_undo_stopped_after_any_write_leaves_no_half_valid_target_and_can_be_repeated() {
    for table in TABLES {
        // The second FAT and the root are apart from the boot sector, with zeros between.
        let (rig, old) = (Rig::new(BYTES), used_stick(BYTES, 512, &format!("{table} reserved=32")));
        let formatted = rig.formatted(&old, "label=NEW");
        rig.undone(&formatted).after_each_write(&formatted, |now| {
            if now.bytes != old.bytes {
                assert!(is_unformatted(now), "{table}");
                assert!(rig.undone(now).bytes == old.bytes);
            }
        });
    }
}

#[test]
fn an_undo_that_fails_or_is_cancelled_says_so_and_can_be_repeated() {
    let (rig, old) = (Rig::new(BYTES), used_stick(BYTES, 512, "table=mbr"));
    let formatted = rig.formatted(&old, "table=gpt");
    let record = rig.choose(&mut formatted.replugged(None)).unwrap().0;
    let (mut whole, mut reports) = (formatted.replugged(None), Vec::new());
    rig.put_back(&record, &mut whole, &mut Monitor::new(Cancel::default(), |progress| reports.push(progress))).unwrap();
    assert_adds_up(&reports);

    let faulty = faults(&whole).chain([Fault::DropWrite(whole.writes - 1)]).map(|fault| (Some(fault), usize::MAX));
    for (fault, cancel_at) in faulty.chain([(None, 0), (None, 3)]) {
        let mut device = formatted.replugged(fault);
        let state = rig.put_back(&record, &mut device, &mut cancelling(cancel_at)).unwrap_err().state;
        match (fault, cancel_at) {
            (Some(Fault::Unplug(_)), _) => assert_eq!(state, TargetState::Unknown),
            (None, 0) => assert_eq!((state, device.writes), (TargetState::Untouched, 0)),
            _ => assert!(state == TargetState::Unformatted && is_unformatted(&mut device), "{fault:?}"),
        }
        assert!(rig.undone(&device).bytes == old.bytes, "{fault:?}");
    }
}

#[test]
fn a_cancelled_undo_of_a_replaced_image_is_true_to_its_state_and_can_be_repeated() {
    for at in 0..4 {
        let rig = Rig::new(BYTES);
        let images = tempfile::tempdir().unwrap();
        let (path, old) = (images.path().join("a.img"), vec![7; MIB as usize]);
        fs::write(&path, &old).unwrap();
        let (target, layout) =
            (Target::new_image(&path, BYTES).unwrap(), Layout::for_image(&request(""), BYTES).unwrap());
        FormatJob::new(
            target,
            layout,
            &stamp(0),
            crate::job::FormatOptions { store: Some(rig.store()), ..Default::default() },
        )
        .unwrap()
        .run(&mut Monitor::silent())
        .unwrap();
        let formatted = fs::read(&path).unwrap();
        let undo =
            |monitor: &mut Monitor<'_>| UndoJob::new(Target::at(&path).unwrap(), &rig.store()).unwrap().run(monitor);

        let state = undo(&mut cancelling(at)).unwrap_err().state;
        let mut now = Recording::holding(fs::read(&path).unwrap(), 512);
        assert!(
            if state == TargetState::Untouched { now.bytes == formatted } else { is_unformatted(&mut now) },
            "{at}"
        );
        undo(&mut Monitor::silent()).unwrap();
        assert!(fs::read(&path).unwrap() == old);
    }
}

#[test]
fn a_failed_format_offers_undo_only_if_it_wrote() {
    let (rig, old) = (Rig::new(BYTES), used_stick(BYTES, 512, "table=mbr"));
    // The first reads only look for old folders, and may fail.
    let failing = |read| Rig::new(BYTES).format("").run(&mut old.replugged(Some(Fault::Read(read)))).err();
    let unreadable = (0..).find_map(failing).unwrap();
    assert_eq!((unreadable.state, unreadable.can_undo), (TargetState::Untouched, false));
    for at in 0.. {
        let failure = rig.format("").watched(&mut old.replugged(None), &mut cancelling(at)).unwrap_err();
        assert_eq!(failure.can_undo, failure.state != TargetState::Untouched);
        assert_eq!(rig.store().records().len(), usize::from(failure.can_undo));
        assert_eq!(fs::read_dir(rig.folder.path()).unwrap().next().is_some(), failure.can_undo);
        if failure.can_undo {
            break;
        }
    }
}

#[test]
fn cards_in_one_reader_are_told_apart_by_their_bytes() {
    // The same serial number on each, as a script that prepares many cards gives them.
    for choices in [["serial=0000-0001", "serial=0000-0002"], ["serial=0000-0001"; 2]] {
        let rig = Rig::new(40 * MIB);
        let card = |filling: u8| Recording::holding(vec![filling; 40 * MIB as usize], 512);
        let formatted = [rig.formatted(&card(1), choices[0]), rig.formatted(&card(2), choices[1])];
        assert!(rig.undone(&formatted[0]).bytes == card(1).bytes);
        assert!(rig.undone(&formatted[1]).bytes == card(2).bytes);
        assert!(matches!(rig.choose(&mut card(3)), Err(Cause::Undo(UndoError::OtherMedium))));
    }
}

#[test]
fn a_nearly_blank_card_in_the_same_reader_is_not_taken_for_the_formatted_one() {
    let rig = Rig::new(40 * MIB);
    let reformatted = |mut card: Recording| {
        Format::new(40 * MIB, 512, "serial=0000-0002", None).run(&mut card).unwrap();
        rig.choose(&mut card.replugged(None))
    };
    let card = |filling: u8| Recording::holding(vec![filling; 40 * MIB as usize], 512);
    for blank in [0, 0xFF] {
        rig.formatted(&card(blank), "");
        assert!(matches!(reformatted(card(blank)), Err(Cause::Undo(UndoError::OtherMedium))));
    }
    // Data that both formats left alone does vouch for a card.
    assert!(matches!(reformatted(rig.formatted(&card(7), "")).unwrap().1[..], [Change::Reformatted(_)]));
}

#[test]
fn a_record_with_any_byte_changed_or_missing_is_refused() {
    let rig = Rig::new(BYTES);
    let mut old = Recording::holding(vec![0; BYTES as usize], 512);
    old.bytes[5000] = 1;
    let record = rig.choose(&mut rig.formatted(&old, "")).unwrap().0;
    let sound = fs::read(&record.path).unwrap();
    for at in (0..sound.len()).filter(|at| !(600..sound.len() - 100).contains(at)) {
        let mut flipped = sound.clone();
        flipped[at] ^= 1;
        for damaged in [&flipped, &sound[..at]] {
            fs::write(&record.path, damaged).unwrap();
            assert!(matches!(SavedBytes::open(&record), Err(UndoError::Damaged(_))), "{at}");
        }
    }
}

#[test]
fn records_past_the_count_the_size_or_the_age_are_deleted_oldest_first() {
    let kept = |records: u64, bytes: u64, days_apart: u64| {
        let rig = Rig::new(BYTES);
        for age in 0..records {
            let file = File::create(rig.folder.path().join(format!("{}.undo", 999 - age))).unwrap();
            file.set_len(bytes).unwrap();
            file.set_modified(SystemTime::now() - Duration::from_secs(age * days_apart * 86_400)).unwrap();
        }
        rig.store().prune().unwrap();
        let left = rig.store().records();
        assert!(left[0].0.ends_with("999.undo"));
        left.len()
    };
    assert_eq!([kept(25, 1, 0), kept(5, GIB, 0), kept(9, 1, 7)], [20, 2, 5]);
}

#[test]
fn what_a_killed_job_left_is_deleted_but_not_what_a_running_one_writes() {
    let rig = Rig::new(BYTES);
    let [abandoned, orphan] = ["new-1.part", "1.running"].map(|name| rig.folder.path().join(name));
    fs::write(&abandoned, "old data").unwrap();
    fs::write(&orphan, "").unwrap();
    rig.formatted(&used_stick(BYTES, 512, "table=mbr"), "");
    let record = rig.store().records().remove(0).1.unwrap();
    File::options().write(true).open(&record.path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();

    let running = RunningRecord::resume(&record).unwrap();
    rig.store().prune().unwrap();
    assert!(!abandoned.exists());
    assert!(!orphan.exists());
    assert!(record.path.exists());
    drop(running);
    rig.store().prune().unwrap();
    assert_eq!(fs::read_dir(rig.folder.path()).unwrap().count(), 0);
}

#[test]
fn a_record_over_the_limit_is_announced_beforehand() {
    let job = Rig::new(2 * TIB).format("cluster=8K").job;
    assert!(matches!(job.question().undo, Some(Err(NoRecord::TooBig(_)))));
    assert!(job.question().undo_text().unwrap().contains("the limit is 1 GiB"));
}

#[test]
fn a_record_of_version_1_still_restores_its_stick() {
    let rig = Rig::new(BYTES);
    fs::write(rig.folder.path().join("1.undo"), include_bytes!("../../../tests/samples/record-v1.undo")).unwrap();
    let mut old = Recording::holding(vec![0; BYTES as usize], 512);
    old.bytes[500_000..][..8].copy_from_slice(b"precious");
    let mut device = old.replugged(None);
    Format::new(BYTES, 512, "serial=1A2B-3C4D label=NEW start=256K", None).run(&mut device).unwrap();
    assert!(rig.undone(&device).bytes == old.bytes);
}
