//! The quick test on simulated counterfeits, and its undo.

use super::sparse::Sparse;
use super::{Beyond, CheckJob, Depth, Findings, Flash, Verdict, places, stick};
use crate::device::{Device, Volume};
use crate::job::Job;
use crate::job::check::QuickError;
use crate::job::tests::cancelling;
use crate::job::undo::{Store, UndoJob, Undone};
use crate::job::{Cancel, Cause, Failure, Monitor, Progress, Target, TargetState};
use crate::testing::seeded;
use crate::units::{GIB, KIB, MIB};
use proptest::prelude::*;
use std::fs;
use std::time::SystemTime;
use tempfile::TempDir;

const CLAIM: u64 = 2_000_000_000_000;
const KINDS: [Beyond; 4] = [Beyond::Wrap, Beyond::Drop, Beyond::Mask, Beyond::Fail];
const SMALL: u64 = 2 * MIB;

struct Rig {
    folder: TempDir,
    target: Target,
}

impl Rig {
    fn new(bytes: u64, sector_bytes: u64) -> Self {
        Self { folder: tempfile::tempdir().unwrap(), target: stick(bytes, sector_bytes) }
    }

    /// Switched off, which must make no difference.
    fn store(&self) -> Store {
        crate::testing::store(self.folder.path(), false)
    }

    fn watched(&self, device: &mut (dyn Device + Send), monitor: &mut Monitor<'_>) -> Result<Findings, Failure> {
        let mut job = CheckJob::new(self.target.clone(), Depth::Quick, Some(self.store())).unwrap();
        let bytes = self.target.medium().bytes;
        job.watch = Some(std::sync::Arc::new(move |at, _| assert!(at.end <= bytes)));
        job.run_on(device, monitor)
    }

    fn test(&self, device: &mut (dyn Device + Send)) -> Result<Findings, Failure> {
        self.watched(device, &mut Monitor::silent())
    }

    fn undo(&self, device: &mut (dyn Device + Send), force: bool) -> Result<Undone, Failure> {
        let mut job = UndoJob::new(self.target.clone(), &self.store()).unwrap();
        job.force = force;
        job.run_on(device, &mut Monitor::silent())
    }

    fn files(&self) -> usize {
        fs::read_dir(&self.folder).unwrap().count()
    }

    /// Pulls the stick after so many writes, and plugs it in again.
    fn interrupt(&self, flash: &mut Sparse, writes: usize) -> Option<Failure> {
        flash.unplugged_after = flash.writes + writes;
        let failure = self.test(flash).err();
        flash.unplugged_after = usize::MAX;
        failure
    }
}

fn assert_unchanged(flash: &mut Sparse) {
    assert!(flash.cells_are_unchanged(), "if the cache were lost");
    flash.write_cache_out();
    assert!(flash.cells_are_unchanged());
}

fn assert_measured(mut flash: Sparse, tolerance: u64) {
    let (rig, mut last) = (Rig::new(flash.claimed_bytes, flash.sector_bytes), Progress::START);
    let findings = rig.watched(&mut flash, &mut Monitor::new(Cancel::default(), |progress| last = progress)).unwrap();
    let (found, real) = (findings.real_bytes.unwrap_or(flash.claimed_bytes), flash.real_bytes);
    assert!(found <= real && real - found < tolerance, "{found} of {real}");
    let verdict = if real == flash.claimed_bytes { Verdict::Good } else { Verdict::Counterfeit };
    assert_eq!((findings.verdict(), findings.bad_count(), findings.state), (verdict, 0, TargetState::PutBack));
    assert!(flash.written_bytes <= 256 * MIB, "{}", flash.written_bytes);
    assert_eq!((rig.files(), last.done_bytes), (0, last.total_bytes));
    assert_unchanged(&mut flash);
}

fn assert_measured_in_2_tb(real_bytes: u64, beyond: Beyond) {
    for cache_bytes in [0, 32 * MIB] {
        assert_measured(Sparse::new(real_bytes, CLAIM, beyond, cache_bytes), MIB);
    }
}

#[test]
fn a_wrap_at_a_power_of_two_is_measured() {
    assert_measured_in_2_tb(8 * GIB, Beyond::Wrap);
}

#[test]
fn a_wrap_at_an_odd_size_is_measured() {
    assert_measured_in_2_tb(62_333_953 * 512, Beyond::Wrap);
}

#[test]
fn dropped_writes_are_measured() {
    assert_measured_in_2_tb(15_523_841 * 512, Beyond::Drop);
}

#[test]
fn masked_addresses_are_measured() {
    assert_measured_in_2_tb(59 * GIB + 777 * KIB, Beyond::Mask);
}

#[test]
fn failing_addresses_are_measured() {
    assert_measured_in_2_tb(120 * MIB + 512, Beyond::Fail);
}

#[test]
fn a_genuine_stick_passes() {
    assert_measured_in_2_tb(CLAIM, Beyond::Fail);
}

#[test]
fn a_stick_of_2_tb_that_is_pulled_halfway_is_undone() {
    let (rig, mut flash) = (Rig::new(CLAIM, 512), Sparse::new(62_333_953 * 512, CLAIM, Beyond::Wrap, 32 * MIB));
    assert!(rig.interrupt(&mut flash, 260).unwrap().can_undo && !flash.cells_are_unchanged());
    rig.undo(&mut flash, false).unwrap();
    assert_unchanged(&mut flash);
}

#[test]
fn missing_flash_that_echoes_the_last_read_is_not_taken_for_a_wrap() {
    let mut flash = Sparse::new(SMALL / 4, SMALL, Beyond::Drop, 0);
    flash.echo = Some(vec![0; 512]);
    assert_measured(flash, 1);
}

proptest! {
    #![proptest_config(seeded(64))]

    /// Small sticks, on which probes, floods and their aliases collide all the time.
    #[test]
    fn any_counterfeit_is_measured_and_left_as_it_was(
        (kind, is_cached, sector_bytes) in (0..4usize, any::<bool>(), prop_oneof![Just(512), Just(4096)]),
        (real, missing) in (MIB / 4..4 * MIB, prop_oneof![600 * KIB..MIB, MIB..3 * MIB]),
    ) {
        let [real, claim] = [real, real + missing].map(|bytes| bytes / sector_bytes * sector_bytes);
        let mut flash = Sparse::new(real, claim, KINDS[kind], u64::from(is_cached) * claim / 10);
        flash.sector_bytes = sector_bytes;
        assert_measured(flash, MIB / 4);
    }
}

#[test]
fn a_test_stopped_after_any_write_is_finished_by_undo() {
    for (kind, beyond) in KINDS.into_iter().enumerate() {
        for writes in 1.. {
            let (rig, real) = (Rig::new(SMALL, 512), [301, 1401][writes % 2] * KIB);
            let mut flash = Sparse::new(real, SMALL, beyond, (writes % 3).min(1) as u64 * MIB / 4);
            let Some(failure) = rig.interrupt(&mut flash, writes) else {
                assert!(writes > 3);
                break;
            };
            assert!(failure.state == TargetState::Probed && failure.to_string().contains("Undo can put back"));
            match (writes / 3 + kind) % 3 {
                0 => flash.lose_cache(),
                1 => flash.write_cache_out(),
                _ => {}
            }
            assert!(rig.undo(&mut flash, false).is_ok(), "{beyond:?} {writes}");
            assert!(rig.store().interrupted_tests().is_empty());
            assert_unchanged(&mut flash);
        }
    }
}

#[test]
fn a_cancelled_test_puts_everything_back_itself() {
    let mut states = Vec::new();
    for at in 0.. {
        let (rig, mut flash) = (Rig::new(SMALL, 512), Sparse::new(701 * KIB, SMALL, Beyond::Wrap, MIB / 4));
        let Err(failure) = rig.watched(&mut flash, &mut cancelling(at)) else { break };
        assert!(matches!(failure.cause, Cause::Cancelled) && !failure.can_undo && rig.files() == 0);
        assert_eq!(failure.state == TargetState::Untouched, flash.writes == 0);
        assert_unchanged(&mut flash);
        states.push(failure.state);
    }
    assert!(states.contains(&TargetState::PutBack));
}

#[test]
fn an_interrupted_tests_record_outlives_pruning_bars_a_new_test_and_fits_no_other_card() {
    let (rig, mut flash) = (Rig::new(SMALL, 512), Sparse::new(SMALL, SMALL, Beyond::Fail, 0));
    rig.interrupt(&mut flash, 5).unwrap();
    let record = rig.store().interrupted_tests().remove(0);
    fs::File::options().write(true).open(&record.path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    (0..25).for_each(|number| fs::write(rig.folder.path().join(format!("9{number}.undo")), "newer").unwrap());
    rig.store().prune().unwrap();
    assert!(record.path.exists());

    assert!(matches!(rig.test(&mut flash).unwrap_err().cause, Cause::Unfinished { .. }));
    let mut other = Flash::worn(SMALL, 512, &[]);
    assert!(rig.undo(&mut other, true).unwrap_err().is_refusal());
    assert!(other.writes == 0 && flash.writes == 5);
    rig.undo(&mut flash, false).unwrap();
    assert_unchanged(&mut flash);
}

#[test]
fn undo_names_what_was_written_since_and_leaves_it() {
    let (rig, mut flash) = (Rig::new(SMALL, 512), Sparse::new(SMALL, SMALL, Beyond::Fail, 0));
    rig.interrupt(&mut flash, 5).unwrap();
    flash.write_at(SMALL - 512, &[7; 512]).unwrap();
    assert!(rig.undo(&mut flash, false).unwrap_err().is_refusal());
    assert_eq!(rig.undo(&mut flash, true).unwrap().damage.bytes, 512);
    assert_eq!((&mut flash as &mut dyn Device).read_up_to(SMALL - 512, 512).unwrap(), [7; 512]);
}

#[test]
fn a_worn_sector_is_named_and_is_no_false_size() {
    // Each is a probe: amid the others, the first round's last, and the very last.
    for sector in [1023, 3071, 4095] {
        let mut flash = Flash::worn(SMALL, 512, &[(sector, 1)]);
        let (old, findings) = (flash.cells.clone(), Rig::new(SMALL, 512).test(&mut flash).unwrap());
        assert_eq!((findings.verdict(), places(&findings)), (Verdict::BadSectors, vec![(sector, 1)]));
        assert!(flash.cells == old);
    }
    let mut locked = Flash::worn(SMALL, 512, &[]);
    locked.is_stuck = |_| true;
    assert_eq!(Rig::new(SMALL, 512).test(&mut locked).unwrap().verdict(), Verdict::Dead);
}

#[test]
fn nothing_is_written_unless_it_can_be_saved_and_the_target_is_a_whole_drive() {
    let (rig, mut flash) = (Rig::new(SMALL, 512), Flash::worn(SMALL, 512, &[]));
    fs::write(rig.folder.path().join("file"), "").unwrap();
    let store = crate::testing::store(&rig.folder.path().join("file/undo"), false);
    let job = CheckJob::new(rig.target.clone(), Depth::Quick, Some(store)).unwrap();
    let failure = job.run_on(&mut flash, &mut Monitor::silent()).unwrap_err();
    assert!(matches!(failure.cause, Cause::Quick(QuickError::NotSaved(..))) && flash.writes == 0);

    let partition = Some(Volume { start_bytes: MIB, bytes: MIB, ..Volume::default() });
    let target = Target::Drive { drive: rig.target.drive().unwrap().clone(), partition };
    assert!(matches!(CheckJob::new(target, Depth::Quick, Some(rig.store())), Err(Cause::Quick(QuickError::Partition))));
    assert!(matches!(CheckJob::new(rig.target, Depth::Quick, None), Err(Cause::Quick(QuickError::NoHome))));
}

#[test]
fn a_record_of_version_3_still_finishes_its_test() {
    let rig = Rig::new(64 * KIB, 512);
    let samples = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
    let mut flash = Flash::worn(64 * KIB, 512, &[]);
    flash.cells.fill(0);
    flash.cells[3584..][..8].copy_from_slice(b"precious");
    flash.cells[65_024..][..8].copy_from_slice(b"and this");
    let old = flash.cells.clone();
    for name in ["record-v3.undo", "record-v3.more"] {
        fs::copy(samples.join(name), rig.folder.path().join(name)).unwrap();
    }
    let nonce = rig.store().interrupted_tests().remove(0).header.quick_test.unwrap().nonce;
    for at in [3584, 65_024] {
        flash.cells[at..][..16].copy_from_slice(&[*b"FSMQUICK", nonce.to_le_bytes()].concat());
    }
    rig.undo(&mut flash, false).unwrap();
    assert!(flash.cells == old && rig.files() == 0);
}
