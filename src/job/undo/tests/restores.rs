//! Records of a restore, which leaves no volume of ours.

use super::super::since;
use super::{BYTES, Record, Recording, Rig, SavedBytes, TABLES, used_stick};
use crate::job::Job;
use crate::job::saved::RestoreJob;
use crate::job::undo::{Change, UndoJob};
use crate::job::{Monitor, Target};
use std::fs;

#[test]
fn a_restore_stopped_after_any_write_can_be_undone() {
    let images = TABLES.into_iter().map(|table| used_stick(BYTES, 512, &format!("{table} serial=1234-5678")).bytes);
    for image in images.chain([b"no disk".repeat(100_000)]) {
        let (rig, old) = (Rig::new(BYTES), used_stick(BYTES, 512, "table=gpt"));
        let [file, medium] = ["saved.img", "medium.img"].map(|name| rig.folder.path().join(name));
        fs::write(&file, image).and_then(|()| fs::write(&medium, &old.bytes)).unwrap();
        let target = Target::at(&medium).unwrap();
        let mut whole = old.replugged(None);
        let job = RestoreJob::new(&file, target.clone(), Some(rig.store())).unwrap();
        assert!(job.run_on(&mut whole, &mut Monitor::silent()).unwrap().report.can_undo);
        let undo = UndoJob::new(target, &rig.store()).unwrap();
        rig.mark_as_interrupted();
        whole.after_each_write(&old, |now| {
            let mut now = now.replugged(None);
            let [candidate] = undo.look_on(&mut now).unwrap().try_into().unwrap();
            assert_eq!(candidate.changes, []);
            rig.put_back(&candidate.record, &mut now, &mut Monitor::silent()).unwrap();
            assert!(now.bytes == old.bytes);
        });
    }
}

#[test]
fn a_record_of_version_2_still_knows_and_restores_its_stick() {
    let rig = Rig::new(BYTES);
    let path = rig.folder.path().join("1.undo");
    fs::write(&path, include_bytes!("../../../../tests/samples/record-v2.undo")).unwrap();
    let restore = SavedBytes::open(&Record::open(&path).unwrap()).unwrap();
    let mut device = Recording::holding(vec![0; BYTES as usize], 512);
    device.bytes[..8192].fill(b'A');
    let changes = |device: &mut Recording| {
        since::compare(&restore, &restore.record.header.medium, false, device).unwrap().unwrap().changes
    };
    assert_eq!(changes(&mut device), []);
    device.bytes[5000] = b'B';
    assert_eq!(changes(&mut device), [Change::Untraceable]);

    rig.put_back(&restore.record, &mut device, &mut Monitor::silent()).unwrap();
    let mut old = vec![0; BYTES as usize];
    old[500_000..][..8].copy_from_slice(b"precious");
    assert!(device.bytes == old);
}
