mod formatting;
mod quick;
mod sparse;

use super::flash::{Beyond, Flash, stick};
use super::{CheckJob, Depth, Findings, Mark, Verdict, pattern};
use crate::device::recording::Recording;
use crate::device::{Device, Volume, is_zero};
use crate::job::Job;
use crate::job::session::Session;
use crate::job::tests::{assert_adds_up, cancelling, is_unformatted, used_stick};
use crate::job::{Cancel, Cause, Failure, Monitor, Target, TargetState};
use crate::units::{GIB, KIB, MIB};
use rangemap::RangeSet;

fn job(bytes: u64, sector_bytes: u64, depth: Depth) -> CheckJob {
    CheckJob::new(stick(bytes, sector_bytes), depth, None).unwrap()
}

fn try_check(flash: &mut Flash, depth: Depth) -> Result<Findings, Failure> {
    job(flash.claimed_bytes, flash.sector_bytes, depth).run_on(flash, &mut Monitor::silent())
}

fn check(flash: &mut Flash, depth: Depth) -> Findings {
    try_check(flash, depth).unwrap()
}

fn places(findings: &Findings) -> Vec<(u64, u64)> {
    findings.bad_sectors.iter().map(|sectors| (sectors.start, sectors.end - sectors.start)).collect()
}

#[test]
fn a_sound_stick_passes_and_only_the_write_check_changes_it() {
    let old = used_stick(6 * MIB, 512, "table=gpt");
    let mut device = old.replugged(None);
    let findings = job(6 * MIB, 512, Depth::Read).run_on(&mut device, &mut Monitor::silent()).unwrap();
    assert_eq!((findings.verdict(), findings.state, device.writes), (Verdict::Good, TargetState::Untouched, 0));

    let mut reports = Vec::new();
    let mut monitor = Monitor::new(Cancel::default(), |progress| reports.push(progress));
    let findings = job(6 * MIB, 512, Depth::Write).run_on(&mut device, &mut monitor).unwrap();
    drop(monitor);
    assert_adds_up(&reports);
    assert_eq!((findings.verdict(), findings.state), (Verdict::Good, TargetState::Unformatted));
    assert!(is_unformatted(&mut device));
    assert!(device.bytes.chunks(512).zip(old.bytes.chunks(512)).all(|(now, before)| now != before || is_zero(now)));
}

#[test]
fn every_kind_of_counterfeit_is_caught_with_its_real_size() {
    for beyond in [Beyond::Wrap, Beyond::Drop, Beyond::Mask, Beyond::Fail] {
        for real_bytes in [2 * MIB, 3 * MIB + 37 * 512, 5 * MIB - 512, 300 * KIB] {
            let findings = check(&mut Flash::fake(real_bytes, 8 * MIB, beyond), Depth::Write);
            assert_eq!((findings.real_bytes, findings.bad_count()), (Some(real_bytes), 0), "{beyond:?}");
            assert_eq!((findings.verdict(), findings.state), (Verdict::Counterfeit, TargetState::Unformatted));
        }
    }
}

#[test]
fn stripes_cover_any_size_backwards_and_none_can_wrap_onto_itself() {
    for (bytes, sector_bytes) in [(1, 512), (512, 512), (1440 * KIB + 7, 512), (GIB, 4096), (62_333_952 * 512, 512)] {
        let mut end = bytes;
        for stripe in pattern::stripes(bytes, sector_bytes) {
            assert!(stripe.end == end && stripe.start.is_multiple_of(sector_bytes));
            assert!(stripe.end - stripe.start <= stripe.start.max(sector_bytes));
            end = stripe.start;
        }
        assert_eq!(end, 0);
    }
}

#[test]
fn data_left_by_an_earlier_check_does_not_pass_for_this_one() {
    let mut flash = Flash::worn(2 * MIB, 512, &[]);
    assert_eq!(check(&mut flash, Depth::Write).verdict(), Verdict::Good);
    flash.is_stuck = |_| true;
    assert_eq!(check(&mut flash, Depth::Write).verdict(), Verdict::Dead);
}

#[test]
fn both_checks_find_exactly_the_failing_sectors_and_show_them_as_they_go() {
    let failing = [(0, 1), (255, 3), (600, 100), (1023, 1)];
    for (depth, sector_bytes) in [(Depth::Read, 512), (Depth::Write, 512), (Depth::Read, 4096), (Depth::Write, 4096)] {
        let (mut flash, mut shown) = (Flash::worn(1024 * sector_bytes, sector_bytes, &failing), RangeSet::new());
        let mut watch = |at, mark| shown.extend((mark == Mark::Bad).then_some(at));
        let job = job(flash.claimed_bytes, sector_bytes, depth);
        let findings =
            job.check(&mut Session::on(&mut flash, &job.target), &mut Monitor::silent(), &mut watch).unwrap();
        assert_eq!((places(&findings), findings.verdict()), (failing.to_vec(), Verdict::BadSectors));
        assert!(shown == flash.failing && !findings.has_silent_faults && findings.state != TargetState::Unknown);
    }
}

#[test]
fn sectors_that_forget_silently_are_told_apart_from_a_false_size() {
    let mut flash = Flash::fake(3 * MIB, 8 * MIB, Beyond::Wrap);
    flash.is_stuck = |sector| sector % 6144 == 5000;
    let findings = check(&mut flash, Depth::Write);
    assert_eq!((findings.real_bytes, places(&findings)), (Some(3 * MIB), vec![(5000, 1)]));
    assert!(findings.has_silent_faults);
}

#[test]
fn a_few_working_sectors_at_the_far_end_do_not_hide_a_counterfeit() {
    let mut flash = Flash::worn(8 * MIB, 512, &[]);
    flash.is_stuck = |sector| (4096..16_300).contains(&sector);
    assert_eq!(check(&mut flash, Depth::Write).real_bytes, Some(2 * MIB));
}

#[test]
fn a_dead_zone_is_not_tried_sector_by_sector() {
    let mut flash = Flash::worn(32 * MIB, 512, &[(3001, 50_000)]);
    assert_eq!(places(&check(&mut flash, Depth::Read)), [(3001, 50_000)]);
    assert!(flash.transfers < 1000, "{}", flash.transfers);
}

#[test]
fn countless_bad_places_are_merged_rather_than_all_kept() {
    let mut flash = Flash::worn(24 * MIB, 512, &[]);
    flash.is_stuck = |sector| sector < 30_000 && sector % 2 == 1;
    let findings = check(&mut flash, Depth::Write);
    assert_eq!((places(&findings), findings.grain_bytes), (vec![(0, 30_000)], 1024));
}

#[test]
fn an_unplugged_drive_ends_the_check_at_once_and_is_not_called_bad() {
    for depth in [Depth::Read, Depth::Write] {
        for unplugged_at in [0, 3, 7] {
            let mut flash = Flash::worn(8 * MIB, 512, &[]);
            flash.unplugged_at = unplugged_at;
            let failure = try_check(&mut flash, depth).unwrap_err();
            assert!(matches!(failure.cause, Cause::Read(..) | Cause::Write(..)) && !failure.is_refusal());
            assert_eq!(failure.state, if depth == Depth::Read { TargetState::Untouched } else { TargetState::Unknown });
            assert!(flash.transfers < unplugged_at + 25);
        }
    }
}

#[test]
fn a_write_check_cancelled_at_any_moment_leaves_the_target_unformatted() {
    let old = used_stick(MIB + 512 * KIB, 512, "table=none");
    for at in 0.. {
        let mut device = old.replugged(None);
        let job = job(device.size_bytes(), 512, Depth::Write);
        let Err(failure) = job.run_on(&mut device, &mut cancelling(at)) else { break };
        assert!(matches!(failure.cause, Cause::Cancelled) && failure.state == TargetState::Unformatted);
        assert!(is_unformatted(&mut device));
    }
}

#[test]
fn a_write_check_of_a_partition_stays_inside_it() {
    let old = Recording::dirty(4 * MIB, 512);
    let partition = Some(Volume { start_bytes: MIB, bytes: 2 * MIB, ..Volume::default() });
    let target = Target::Drive { drive: stick(4 * MIB, 512).drive().unwrap().clone(), partition };
    let mut device = old.replugged(None);
    let job = CheckJob::new(target, Depth::Write, None).unwrap();
    assert_eq!(job.run_on(&mut device, &mut Monitor::silent()).unwrap().verdict(), Verdict::Good);
    let megabytes = device.bytes.chunks(MIB as usize).zip(old.bytes.chunks(MIB as usize));
    assert_eq!(Vec::from_iter(megabytes.map(|(now, before)| now == before)), [true, false, false, true]);
}
