use super::{RestoreJob, SaveJob, SavedError};
use crate::device::Device;
use crate::device::recording::{Fault, Recording};
use crate::job::Job;
use crate::job::tests::{TABLES, used_stick};
use crate::job::{Cancel, Cause, Monitor, Target, TargetState};
use crate::plan::{HEAD_BYTES, Stage};
use crate::units::MIB;
use std::ops::Range;
use std::{fs, io};
use tempfile::TempDir;

const BYTES: u64 = 3 * MIB;

/// A folder with `medium.img`, which gives a recording device its name and size.
fn stand_in(bytes: u64) -> (TempDir, Target) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("medium.img");
    fs::File::create(&path).unwrap().set_len(bytes).unwrap();
    (folder, Target::at(&path).unwrap())
}

fn restore_job(table: &str, target_bytes: u64) -> (TempDir, RestoreJob) {
    let (folder, target) = stand_in(target_bytes);
    let file = folder.path().join("saved.img");
    fs::write(&file, used_stick(BYTES, 512, table).bytes).unwrap();
    (folder, RestoreJob::new(&file, target, None).unwrap())
}

fn has_blank_head(device: &Recording) -> bool {
    crate::device::is_zero(&device.bytes[..HEAD_BYTES as usize])
}

#[test]
fn a_restore_stopped_after_any_write_leaves_a_blank_head_or_the_whole_image() {
    for (table, bytes) in TABLES.into_iter().flat_map(|table| [(table, BYTES), (table, 2 * BYTES)]) {
        let (_folder, job) = restore_job(table, bytes);
        let old = used_stick(bytes, 512, "table=gpt");
        let mut whole = old.replugged(None);
        job.run_on(&mut whole, &mut Monitor::silent()).unwrap();
        // Only a GPT's copy follows the head.
        let body = ..bytes as usize - 33 * 512;
        whole.after_each_write(&old, |now| {
            assert!(has_blank_head(now) || now.bytes[body] == whole.bytes[body], "{table}");
        });
    }
}

#[test]
fn a_failed_or_forgotten_write_leaves_no_valid_target() {
    let (_folder, job) = restore_job("table=gpt", 2 * BYTES);
    let old = Recording::dirty(2 * BYTES, 512);
    let mut whole = old.replugged(None);
    job.run_on(&mut whole, &mut Monitor::silent()).unwrap();
    for fault in (0..whole.writes).flat_map(|write| [Fault::Write(write), Fault::DropWrite(write)]) {
        let mut device = old.replugged(Some(fault));
        match job.run_on(&mut device, &mut Monitor::silent()) {
            // A later write covered the one that was forgotten.
            Ok(_) => assert!(matches!(fault, Fault::DropWrite(_)) && device.bytes == whole.bytes, "{fault:?}"),
            Err(failure) => assert!(failure.state == TargetState::Unformatted && has_blank_head(&device), "{fault:?}"),
        }
    }
}

#[test]
fn a_cancel_while_writing_leaves_the_target_unformatted() {
    let (_folder, job) = restore_job("table=mbr", BYTES);
    let (cancel, mut device) = (Cancel::default(), used_stick(BYTES, 512, "table=gpt"));
    let mut monitor = Monitor::new(cancel.clone(), |progress| {
        if progress.stage == Stage::WritingImage {
            cancel.request();
        }
    });
    assert_eq!(job.run_on(&mut device, &mut monitor).unwrap_err().state, TargetState::Unformatted);
    assert!(has_blank_head(&device));
}

#[test]
fn an_image_that_changes_after_it_was_chosen_is_not_written() {
    let (_folder, job) = restore_job("table=mbr", BYTES);
    fs::write(job.file(), vec![1; 2 * BYTES as usize]).unwrap();
    let mut device = Recording::dirty(BYTES, 512);
    let failure = job.run_on(&mut device, &mut Monitor::silent()).unwrap_err();
    assert!(matches!(failure.cause, Cause::Saved(SavedError::Changed(_))) && device.writes == 0);
}

/// Cannot read `bad`; and if it `dies`, nothing at all once that was tried.
struct Failing {
    inner: Recording,
    bad: Range<u64>,
    dies: bool,
}

impl Device for Failing {
    fn size_bytes(&self) -> u64 {
        self.inner.size_bytes()
    }

    fn read_at(&mut self, offset: u64, out: &mut [u8]) -> io::Result<()> {
        if offset >= self.bad.end || offset + out.len() as u64 <= self.bad.start {
            return self.inner.read_at(offset, out);
        }
        if self.dies {
            self.bad = 0..u64::MAX;
        }
        Err(io::Error::other("planned fault"))
    }

    fn write_at(&mut self, _offset: u64, _bytes: &[u8]) -> io::Result<()> {
        panic!("a save wrote to its source")
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_read_error_ends_a_save_unless_every_sector_is_asked_for() {
    let bad = MIB + 1024..MIB + 100 * 1024;
    for (dies, lost) in [(false, bad.clone()), (true, MIB..BYTES)] {
        let (folder, source) = stand_in(BYTES);
        let file = folder.path().join("saved.img");
        let card = || Failing { inner: Recording::dirty(BYTES, 512), bad: bad.clone(), dies };
        let save = |every_sector| {
            SaveJob::new(source.clone(), &file, every_sector, None).unwrap().run_on(&mut card(), &mut Monitor::silent())
        };
        let failure = save(false).unwrap_err();
        assert!(failure.to_string().contains("--every-sector") && !failure.is_refusal() && !file.exists());

        let saved = save(true).unwrap();
        assert_eq!(saved.unreadable, std::slice::from_ref(&lost));
        assert_eq!(saved.report.warnings.len(), usize::from(dies));
        let mut expected = card().inner.bytes;
        expected[lost.start as usize..lost.end as usize].fill(0);
        assert!(fs::read(&file).unwrap() == expected);
    }
}

#[test]
fn a_cancelled_save_keeps_the_file_that_it_would_replace() {
    for stage in [Stage::SavingImage, Stage::Verifying] {
        let ((folder, source), cancel) = (stand_in(BYTES), Cancel::default());
        let file = folder.path().join("saved.img.gz");
        fs::write(&file, "older").unwrap();
        let mut monitor = Monitor::new(cancel.clone(), |progress| {
            if progress.stage == stage {
                cancel.request();
            }
        });
        let failure =
            SaveJob::new(source, &file, false, None).unwrap().run_on(&mut Recording::dirty(BYTES, 512), &mut monitor);
        assert!(matches!(failure.unwrap_err().cause, Cause::Cancelled));
        assert_eq!((fs::read(&file).unwrap(), fs::read_dir(&folder).unwrap().count()), (b"older".to_vec(), 2));
    }
}
