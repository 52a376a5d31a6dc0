use super::*;
use crate::device::recording::{Fault, Recording};
use crate::job::{Cancel, TargetState};
use crate::units::MIB;
use crate::volume::tests::{LONG_NAME, Worn, with_files};
use crate::volume::{Condition, inspect};

fn job_for(device: &mut dyn Device) -> Result<RepairJob, Cause> {
    let target = crate::job::check::flash::stick(device.size_bytes(), 512);
    RepairJob::on(device, target, None, None, &Monitor::silent())
}

/// Dirty, and with a lost chain in one FAT, so that the repair has writes of every kind.
fn damaged() -> Recording {
    let (mut device, _) = with_files(3 * MIB, "fs=fat16 table=none");
    let boot = inspect(&mut device, &Place::bare(0..3 * MIB), &|| false).unwrap().boot;
    device.bytes[37] = 1;
    device.bytes[512 * boot.fat_start(0) as usize + 200..][..2].fill(0xFF);
    device.replugged(None)
}

fn assert_usable(device: &mut Recording) {
    let volume = inspect(device, &Place::bare(0..3 * MIB), &|| false).unwrap();
    let file = &volume.files[volume.files.find(LONG_NAME).unwrap()];
    let at = volume.extents(file).next().unwrap();
    assert_eq!(
        (file.condition, &device.bytes[at.start as usize..at.end as usize]),
        (Condition::Sound, &b"picture"[..])
    );
}

#[test]
fn a_repair_stopped_after_any_write_keeps_the_files_and_the_dirty_flag() {
    let (before, mut device) = (damaged(), damaged());
    job_for(&mut device).unwrap().run_on(&mut device, &mut Monitor::silent()).unwrap();
    device.after_each_write(&before, |medium| {
        assert_usable(medium);
        assert!(medium.bytes[37] == 1 || medium.bytes == device.bytes);
        assert_eq!(job_for(medium).unwrap().remaining, [""; 0]);
    });
    assert_eq!(job_for(&mut device).unwrap().repairs, [""; 0]);
}

#[test]
fn a_repair_that_fails_or_is_cancelled_never_unformats() {
    let mut whole = damaged();
    let job = job_for(&mut whole).unwrap();
    job.run_on(&mut whole, &mut Monitor::silent()).unwrap();
    for fault in (0..whole.writes).map(Fault::Write).chain((0..whole.flushes).map(Fault::Flush)) {
        let mut device = damaged().replugged(Some(fault));
        assert_eq!(job.run_on(&mut device, &mut Monitor::silent()).unwrap_err().state, TargetState::PartlyRepaired);
        assert_usable(&mut device.replugged(None));
    }
    for stage in [Stage::CopyingFiles, Stage::Repairing, Stage::Verifying] {
        let (mut device, cancel) = (damaged(), Cancel::default());
        let mut monitor = Monitor::new(cancel.clone(), |progress| {
            if progress.stage == stage {
                cancel.request()
            }
        });
        assert!(matches!(job.run_on(&mut device, &mut monitor).unwrap_err().cause, Cause::Cancelled));
        assert_usable(&mut device.replugged(None));
    }
}

#[test]
fn a_medium_that_changed_since_the_preview_is_refused() {
    let mut device = damaged();
    let job = job_for(&mut device).unwrap();
    device.bytes[39] ^= 1;
    let failure = job.run_on(&mut device, &mut Monitor::silent()).unwrap_err();
    assert!(matches!(failure.cause, Cause::Repair(RepairError::Changed)) && device.writes == 0);
}

#[test]
fn a_bad_sector_stops_the_repair_even_where_a_copy_could_be_read() {
    let mut device = damaged();
    let fat = 512 * inspect(&mut device, &Place::bare(0..3 * MIB), &|| false).unwrap().boot.fat_start(1);
    let failure = Failure::from(job_for(&mut Worn(device, Vec::from_iter(Some(fat..fat + 512)))).unwrap_err());
    assert!(failure.to_string().contains("save --every-sector") && !failure.is_refusal());
}
