//! Making, opening, formatting and undoing images.

use super::{Window, contents_of};
use crate::units::{KIB, MIB, TIB};
use eframe::egui::{self, Key};
use std::fs;

#[test]
fn a_dropped_image_is_formatted_and_undone_after_a_restart() {
    let mut window = Window::new();
    let image = window.image("old.img", 32 * MIB, "holiday");
    let before = fs::read(&image).unwrap();
    window.drop_files(&[&image]);
    window.wait_for("Everything on old.img will be erased.");
    assert!(fs::read(&image).unwrap() == before, "a drop writes nothing");

    window.fill("What to call it?", "music");
    window.click("4 KiB clusters");
    window.click("Format…");
    window.wait_for("Erase old.img?");
    assert!(window.shows("HOLIDAY (FAT16), 32 MiB") && window.shows("You can undo this"));
    window.click("Erase");
    window.wait_for("Formatted and verified");
    assert!(window.shows("Show in folder") && window.shows("Undo…") && !window.shows("Eject"));
    assert_eq!(contents_of(&image), "MUSIC (FAT16)");
    assert_eq!(fs::read(&image).unwrap()[13], 8, "sectors a cluster");

    let mut window = window.restart();
    window.click("old.img, 32 MiB · MUSIC (FAT16)");
    window.click("Undo format…");
    window.wait_for("Undo the format of");
    window.click("Undo format");
    window.wait_for("Undone and verified");
    assert!(fs::read(&image).unwrap() == before);
}

#[test]
fn undo_names_a_file_that_would_be_lost() {
    let mut window = Window::new();
    let image = window.image("old.img", 32 * MIB, "holiday");
    window.drop_files(&[&image]);
    window.click("Format…");
    window.click("Erase");
    window.wait_for("Formatted and verified");
    let file = fs::File::options().read(true).write(true).open(&image).unwrap();
    fatfs::FileSystem::new(file, fatfs::FsOptions::new()).unwrap().root_dir().create_file("thesis.txt").unwrap();

    window.click("Undo…");
    window.wait_for("Undo the format of");
    window.wait_for("thesis.txt");
    assert_eq!(contents_of(&image), "FAT16");
    window.click("Undo anyway");
    window.wait_for("Undone and verified");
    assert_eq!(contents_of(&image), "HOLIDAY (FAT16)");
}

#[test]
fn cancel_has_the_focus_and_enter_never_erases() {
    let mut window = Window::new();
    let image = window.image("old.img", 32 * MIB, "holiday");
    window.drop_files(&[&image]);
    for _ in 0..2 {
        window.click("Format…");
        window.wait_for("Erase old.img?");
        assert!(window.control("Cancel").is_focused());
        window.press(Key::Enter);
        assert!(!window.shows("Erase old.img?"));
    }
    window.click("Format…");
    window.wait_for("Erase old.img?");
    window.control("Erase").focus();
    window.settle();
    window.press(Key::Enter);
    assert!(window.shows("Erase old.img?"));
    assert_eq!(contents_of(&image), "HOLIDAY (FAT16)");
    window.press(Key::Space);
    window.wait_for("Formatted and verified");
}

#[test]
fn a_chip_dragged_onto_the_list_makes_that_image() {
    let mut window = Window::new();
    window.click("What is it for?");
    window.fill("Search", "3ds");
    window.click("Nintendo 3DS");
    let from = window.control("New 1.44 MB image").rect().center();
    let to = window.control("Drop an image").rect().center();
    window.harness.drag_at(from);
    window.harness.hover_at(from.lerp(to, 0.5));
    window.harness.hover_at(to);
    window.harness.drop_at(to);
    window.wait_for("Image size");
    assert_eq!(window.field("Image size"), "1.44 MB");
    assert!(window.shows("FAT12 with 512 B clusters and no partition table"));

    let image = window.path("floppy.img");
    window.fill("File", &format!(" \"{}\" ", image.display()));
    window.click("Create");
    window.wait_for("Formatted and verified");
    assert_eq!((fs::metadata(&image).unwrap().len(), contents_of(&image)), (1440 * KIB, "FAT12".to_owned()));
    assert!(window.shows("floppy.img, 1.44 MB · FAT12") && !window.shows("Undo…"));
}

#[test]
fn a_dropped_empty_file_or_folder_offers_a_new_image_there() {
    let mut window = Window::new();
    let empty = window.path("empty.img");
    fs::write(&empty, "").unwrap();
    window.drop_files(&[&empty]);
    window.fill("Image size", "20 mb");
    window.press(Key::Enter);
    window.click("Done");
    assert_eq!(fs::metadata(&empty).unwrap().len(), 20_000_000 / 512 * 512);

    let folder = window.path("folder");
    fs::create_dir(&folder).unwrap();
    window.drop_files(&[&folder]);
    window.click("A blank image in this folder");
    window.click("Create");
    window.wait_for("Formatted and verified");
    assert_eq!(contents_of(&folder.join("disk1.img")), "FAT16");
}

#[test]
fn several_dropped_images_are_listed_and_a_missing_one_says_so() {
    let mut window = Window::new();
    let (one, two) = (window.image("one.img", MIB, "one"), window.image("two.img", MIB, "two"));
    window.drop_files(&[&one, &two]);
    window.wait_for("Everything on two.img will be erased.");
    fs::remove_file(one).unwrap();

    let mut window = window.restart();
    window.wait_for("one.img, missing");
    window.wait_for("two.img, 1 MiB · TWO (FAT12)");
    assert!(window.shows("Nothing is selected."));
    window.click("Remove one.img from the list");
    assert!(!window.restart().shows("one.img"));
}

#[test]
fn overwriting_another_kind_of_file_takes_a_further_step() {
    let mut window = Window::new();
    let letter = window.path("letter.txt");
    fs::write(&letter, "Dear reader, ".repeat(10_000)).unwrap();
    window.click("Open image…");
    window.fill("File", &window.path("typo.txt").to_string_lossy());
    window.click("Open");
    window.wait_for("does not exist");
    window.fill("File", &letter.to_string_lossy());
    window.click("Open");
    window.wait_for("does not look like a disk image");
    window.click("Format…");
    window.click("Erase");
    assert!(window.shows("Erase letter.txt?") && fs::read(&letter).unwrap().starts_with(b"Dear"));
    window.click("I have checked that this is the right one");
    window.click("Erase");
    window.wait_for("Formatted and verified");
}

#[test]
fn a_new_image_over_an_existing_file_asks_first() {
    let mut window = Window::new();
    let image = window.image("old.img", MIB, "keep");
    window.click("New image…");
    window.fill("File", &window.path("no/such/folder.img").to_string_lossy());
    window.click("Create");
    window.wait_for("its folder does not exist");
    window.fill("File", &image.to_string_lossy());
    window.click("Create");
    window.wait_for("Erase old.img?");
    window.click("Cancel");
    assert_eq!(contents_of(&image), "KEEP (FAT12)");
}

/// Starts a real format that waits on its worker thread until the test lets it go.
pub fn held_job(window: &mut Window) -> (std::path::PathBuf, std::sync::mpsc::Sender<()>) {
    let image = window.image("big.img", TIB, "keep");
    let target = crate::job::Target::at(&image).unwrap();
    let layout = crate::Layout::new(&crate::Request::default(), target.medium()).unwrap();
    let job =
        crate::job::FormatJob::new(target.clone(), layout, &crate::job::current_stamp().unwrap(), Default::default())
            .unwrap();
    let (release, gate) = std::sync::mpsc::channel();
    window.drop_files(&[&image]);
    window.wait_for("Everything on big.img");
    window.harness.state_mut().state.start(&target, "Formatting big.img".to_owned(), move |monitor| {
        gate.recv().unwrap();
        let task = crate::job::batch::Batch::of(job).into_tasks().remove(0);
        crate::gui::state::Finished::of(task.run(monitor), crate::gui::state::Outcome::of_format)
    });
    window.wait_for("Formatting big.img");
    (image, release)
}

#[test]
fn cancel_stops_a_job_and_says_what_state_the_target_is_in() {
    let mut window = Window::new();
    let (image, release) = held_job(&mut window);
    window.press(Key::Escape);
    window.click("Cancel");
    assert!(window.shows("Stopping"));
    release.send(()).unwrap();
    window.wait_for("Nothing was written.");
    assert!(window.shows("Cancelled") && window.shows("Copy details"));
    assert_eq!(contents_of(&image), "KEEP (FAT32)");
}

#[test]
fn closing_the_window_during_a_job_asks_first() {
    let mut window = Window::new();
    let (image, release) = held_job(&mut window);
    window
        .harness
        .input_mut()
        .viewports
        .entry(egui::ViewportId::ROOT)
        .or_default()
        .events
        .push(egui::ViewportEvent::Close);
    window.harness.step();
    assert!(
        window.harness.output().viewport_output[&egui::ViewportId::ROOT]
            .commands
            .contains(&egui::ViewportCommand::CancelClose)
    );
    window.click("Keep working");
    release.send(()).unwrap();
    window.wait_for("Formatted and verified");
    assert_eq!(contents_of(&image), "FAT32");
}

#[test]
fn settings_list_undo_records_and_can_delete_them_and_turn_them_off() {
    let mut window = Window::new();
    let image = window.image("old.img", MIB, "holiday");
    window.drop_files(&[&image]);
    window.click("Format…");
    window.click("Erase");
    window.click("Done");
    window.click("Settings");
    window.wait_for("held HOLIDAY (FAT12)");
    window.click("Delete");
    window.wait_for("There are no undo records.");
    window.click("Keep undo records");

    let mut window = window.restart();
    window.click("old.img, 1 MiB");
    window.click("Format…");
    window.wait_for("undo is turned off");
}

#[test]
fn a_damaged_settings_file_is_set_aside_with_a_message() {
    let window = Window::new();
    fs::create_dir(window.path("config")).unwrap();
    fs::write(window.path("config/settings.json"), "{ oops").unwrap();
    let mut window = window.restart();
    window.wait_for("It was set aside");
    assert_eq!(fs::read(window.path("config/settings.unreadable-1.json")).unwrap(), b"{ oops");
}
