use super::report::Fate;
use super::{CopyJob, CopyReport, Source, Wanted};
use crate::job::session::Session;
use crate::job::{Cancel, Monitor, Target};
use crate::units::MIB;
use crate::volume::Files;
use crate::volume::tests::{LONG_NAME, Worn, with_files};
use std::fs;
use std::io::{Cursor, Write};
use std::ops::Range;
use std::sync::Arc;
use tempfile::TempDir;

const FILM_BYTES: usize = 3 * MIB as usize;

/// Copies out a volume whose last file is a film, of which the bytes at `bad` cannot be read.
fn copy_all(bad: Option<Range<u64>>, monitor: &mut Monitor<'_>) -> (TempDir, CopyReport) {
    let (mut device, _) = with_files(8 * MIB, "");
    let volume = fatfs::FileSystem::new(Cursor::new(&mut device.bytes), fatfs::FsOptions::new()).unwrap();
    volume.root_dir().create_file("film.mp4").unwrap().write_all(&vec![0xAB; FILM_BYTES]).unwrap();
    volume.unmount().unwrap();
    let film = 512 * device.bytes.chunks(512).position(|sector| sector == [0xAB; 512]).unwrap() as u64;
    let device = Worn(device, bad.map(|bad| film + bad.start..film + bad.end).into_iter().collect());

    let folder = tempfile::tempdir().unwrap();
    let target = Target::new_image(&folder.path().join("unused.img"), 8 * MIB).unwrap();
    let source = Source::in_session(Session::on(Box::leak(Box::new(device)), &target), None).unwrap();
    let volume = source.inspect(&source.places[0], &Cancel::default()).unwrap();
    let job = CopyJob::new(Arc::new(source), Arc::new(volume), Wanted::Item(Files::ROOT), folder.path()).unwrap();
    let report = job.run(monitor).unwrap();
    assert_eq!(fs::read(folder.path().join(LONG_NAME)).unwrap(), b"picture");
    (folder, report)
}

#[test]
fn a_bad_sector_becomes_zeros_in_a_copy_that_is_named_damaged() {
    let (folder, _) = copy_all(Some(1024..1536), &mut Monitor::silent());
    let mut expected = vec![0xAB; FILM_BYTES];
    expected[1024..1536].fill(0);
    assert!(fs::read(folder.path().join("film (damaged).mp4")).unwrap() == expected);
}

#[test]
fn an_unreadable_file_fails_alone_and_leaves_nothing() {
    let (folder, report) = copy_all(Some(0..3 * MIB), &mut Monitor::silent());
    assert!(matches!(report.fates.last(), Some((_, Fate::Failed(_)))));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_cancel_leaves_no_half_file() {
    let cancel = Cancel::default();
    let mut monitor = Monitor::new(cancel.clone(), |progress| {
        if progress.done_bytes > MIB {
            cancel.request();
        }
    });
    let (folder, report) = copy_all(None, &mut monitor);
    assert!(report.is_cancelled);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}
