use super::{ScanError, Source, Survey};
use crate::job::Job;
use crate::job::{Cancel, Failure, FormatJob, FormatOptions, Monitor, Target, TargetState};
use crate::layout::fit::smallest_image;
use crate::layout::mix::Mix;
use crate::layout::{Layout, Request};
use crate::plan::Stage;
use crate::testing::stamp;
use crate::units::{GIB, KIB, MIB};
use std::fs::{self, File};
use std::ops::ControlFlow;
use std::path::Path;

/// Copies a folder onto an old image, and calls `change` on one of its files when `stage` begins.
fn copy_while(stage: Stage, change: fn(&Path)) -> Failure {
    let scratch = tempfile::tempdir().unwrap();
    let (source, image) = (scratch.path().join("source"), scratch.path().join("a.img"));
    fs::create_dir_all(source.join("notes")).unwrap();
    fs::write(source.join("notes/diary.txt"), "Monday").unwrap();
    fs::write(&image, vec![0xA5; MIB as usize]).unwrap();
    let files = Source::gather(std::slice::from_ref(&source), &mut |_| ControlFlow::Continue(())).unwrap();
    let options = FormatOptions { source: Some(files.into()), ..Default::default() };
    let layout = Layout::for_image(&Request::default(), MIB).unwrap();
    let job = FormatJob::new(Target::at(&image).unwrap(), layout, &stamp(0), options).unwrap();
    let mut change = Some(change);
    let mut monitor = Monitor::new(Cancel::default(), |progress| {
        if let Some(change) = change.take_if(|_| progress.stage == stage) {
            change(&source.join("notes/diary.txt"));
        }
    });
    let failure = job.run(&mut monitor).unwrap_err();
    assert!(failure.to_string().contains("notes/diary.txt changed"), "{failure}");
    failure
}

const CHANGES: [fn(&Path); 4] = [
    |path| fs::write(path, "Monday, Tuesday").unwrap(),
    |path| fs::write(path, "Mo").unwrap(),
    |path| File::options().write(true).open(path).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap(),
    |path| fs::remove_file(path).unwrap(),
];

#[test]
fn a_file_that_changes_during_the_job_fails_it_by_name_and_leaves_no_volume() {
    for change in CHANGES {
        assert_eq!(copy_while(Stage::CopyingFiles, change).state, TargetState::Unformatted);
    }
}

#[test]
fn a_file_that_changed_since_the_scan_fails_the_job_before_the_first_write() {
    for change in CHANGES {
        assert_eq!(copy_while(Stage::Opening, change).state, TargetState::Untouched);
    }
}

#[test]
fn a_scan_counts_its_items_and_stops_when_cancelled() {
    let mut counts = Vec::new();
    let survey = Survey::take(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").as_path(), &mut |seen| {
        counts.push(seen);
        if seen == 3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert!(matches!(survey, Err(ScanError::Cancelled)));
    assert_eq!(counts, [1, 2, 3]);
}

#[test]
fn the_smallest_image_is_found_just_below_a_size_where_clusters_double() {
    let mut mix = Mix::default();
    (0..2_092_000).for_each(|_| mix.add_file(4 * KIB));
    let bytes = smallest_image(&Request::default(), &mix).unwrap();
    assert!(bytes <= 8 * GIB, "{bytes}");
}
