//! The one question before every write, and a card's history in the question of an undo.

use super::{Window, contents_of};
use crate::units::MIB;
use eframe::egui::Key;
use std::fs;

impl Window {
    fn format_as(&mut self, label: &str) {
        self.fill("What to call it?", label);
        self.click("Format…");
        self.click("Erase");
        self.click("Done");
    }
}

#[test]
fn a_restore_and_a_write_test_warn_of_a_lost_volume_as_a_format_does() {
    let mut window = Window::new();
    let backup = window.image("backup.img", 4 * MIB, "BACKUP");
    let card = window.path("card.img");
    let without_table = [vec![0; MIB as usize], fs::read(window.image("lost.img", 8 * MIB, "LOST")).unwrap()].concat();
    fs::write(&card, without_table).unwrap();
    window.drop_files(&[&card]);
    window.click("Backup tab");
    window.click("Restore…");
    window.fill("File", &backup.to_string_lossy());
    window.click("Continue");
    window.wait_for("Erase and restore");
    assert!(window.shows("A lost volume"));
    window.click("Cancel");

    window.press_with_command(Key::Num3);
    window.click("Write test");
    window.click("Erase and test…");
    window.wait_for("Erase and test card.img?");
    assert!(window.shows("A lost volume"));
}

#[test]
fn the_question_of_an_undo_names_the_last_job_and_lists_those_before_it() {
    let mut window = Window::new();
    let image = window.image("card.img", 8 * MIB, "FIRST");
    window.drop_files(&[&image]);
    window.wait_for("Everything on card.img");
    window.format_as("second");
    window.format_as("third");
    window.click("Undo format…");
    window.wait_for("Last job: Format on");
    assert!(window.shows("Before that it held: SECOND"));
    assert!(window.shows("Before that: FIRST"));
    window.click("Undo format");
    window.wait_for("Undone and verified");
    assert_eq!(contents_of(&image), "SECOND (FAT12)");
}

#[test]
fn a_card_that_changes_while_the_question_is_open_is_not_erased() {
    let mut window = Window::new();
    let image = window.image("card.img", 8 * MIB, "EMPTY");
    window.drop_files(&[&image]);
    window.wait_for("Everything on card.img");
    window.click("Format…");
    window.wait_for("Erase card.img?");
    let other_card = fs::read(window.image("other.img", 8 * MIB, "THESIS")).unwrap();
    fs::write(&image, other_card).unwrap();
    window.click("Erase");
    window.wait_for("have changed since you were asked");
    assert_eq!(contents_of(&image), "THESIS (FAT12)");
}

#[test]
fn the_contents_tab_keeps_no_other_program_from_writing() {
    let mut window = Window::new();
    let image = window.used_card();
    window.drop_files(&[&image]);
    window.click("Contents tab");
    window.wait_for("9.mp3");
    fs::File::open(&image).unwrap().try_lock().unwrap();
}
