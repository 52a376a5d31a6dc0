use super::{Keeping, Kept};
use crate::device::recording::{Fault, Recording};
use crate::job::Job;
use crate::job::check::flash::stick;
use crate::job::tests::{cancelling, faults};
use crate::job::{Cause, FormatJob, FormatOptions, Monitor};
use crate::layout::Layout;
use crate::source::Source;
use crate::testing::{request, stamp};
use crate::units::MIB;
use fatfs::{FileSystem, FsOptions};
use std::io::{Cursor, Read};
use std::ops::ControlFlow;

const BYTES: u64 = 3 * MIB;

fn job(choices: &str, options: FormatOptions) -> FormatJob {
    let target = stick(BYTES, 512);
    FormatJob::new(target.clone(), Layout::new(&request(choices), target.medium()).unwrap(), &stamp(0), options)
        .unwrap()
}

fn contents(name: &str) -> Vec<u8> {
    name.bytes().cycle().take(70_000).collect()
}

/// By a reader that we did not write.
fn holds_every_file(disk: Vec<u8>) -> bool {
    let Ok(volume) = FileSystem::new(Cursor::new(disk), FsOptions::new()) else { return false };
    ["first file.jpg", "b.txt"].iter().all(|name| {
        let mut bytes = Vec::new();
        volume.root_dir().open_file(name).and_then(|mut file| file.read_to_end(&mut bytes)).is_ok()
            && bytes == contents(name)
    })
}

#[test]
fn stopped_at_any_point_either_the_card_or_the_named_image_holds_every_file() {
    let (files, mut old) = (tempfile::tempdir().unwrap(), Recording::dirty(BYTES, 512));
    ["first file.jpg", "b.txt"]
        .iter()
        .for_each(|name| std::fs::write(files.path().join(name), contents(name)).unwrap());
    let source = Source::gather(&[files.path().to_owned()], &mut |_| ControlFlow::Continue(())).unwrap();
    job("table=none", FormatOptions { source: Some(source.into()), ..Default::default() })
        .run_on(&mut old, &mut Monitor::silent())
        .unwrap();

    let attempt = |fault: Option<Fault>, monitor: &mut Monitor<'_>| {
        let (folder, mut card) = (tempfile::tempdir().unwrap(), old.replugged(fault));
        let keeping = Some(Keeping::new(folder.path().to_owned(), Default::default()));
        let result = job("table=none fs=fat16 cluster=512", FormatOptions { keeping, ..Default::default() })
            .run_on(&mut card, monitor);
        match (&result, &Kept::all_in(folder.path())[..]) {
            (Err(failure), [kept]) => {
                assert!(matches!(&failure.cause, Cause::Stopped(_, image) if *image == kept.image), "{fault:?}");
                assert!(holds_every_file(std::fs::read(&kept.image).unwrap()), "{fault:?}");
            }
            (_, kept) => assert!(kept.is_empty() && holds_every_file(card.bytes.clone()), "{fault:?}"),
        }
        (result.is_ok(), card)
    };
    let (is_done, whole) = attempt(None, &mut Monitor::silent());
    assert!(is_done && whole.bytes != old.bytes);
    for fault in faults(&whole).chain((0..whole.reads).map(Fault::Read)).chain((0..whole.writes).map(Fault::DropWrite))
    {
        attempt(Some(fault), &mut Monitor::silent());
    }
    assert!((0..).take_while(|at| !attempt(None, &mut cancelling(*at)).0).count() > 5);
}

#[test]
fn a_note_of_version_2_is_read_whole_and_refused_with_any_value_changed() {
    let folder = tempfile::tempdir().unwrap();
    let image = folder.path().join("a.img");
    let sample = include_str!("../../../tests/samples/kept-v2.json");
    std::fs::write(image.with_extension("json"), sample).unwrap();
    let note = super::note::Note::read(&image).unwrap();
    assert_eq!(note.request().unwrap().label, "HOLIDAY");
    assert!(note.job.unwrap().check);

    for (at, digit) in sample.char_indices().filter(|(_, letter)| letter.is_ascii_digit()) {
        let other_digit = if digit == '1' { "2" } else { "1" };
        std::fs::write(image.with_extension("json"), [&sample[..at], other_digit, &sample[at + 1..]].concat()).unwrap();
        assert!(super::note::Note::read(&image).is_err(), "{at}");
    }
}
