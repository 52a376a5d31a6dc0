//! The Check tab.

use super::{Window, contents_of};
use crate::device::recording::{Fault, Recording};
use crate::job::Job;
use crate::job::check::flash::{Beyond, Flash, stick};
use crate::job::check::{CheckJob, Depth, Findings};
use crate::job::{Failure, Monitor, Target};
use crate::units::MIB;
use eframe::egui::Key;
use egui_kittest::kittest::{NodeT, Queryable};
use std::path::Path;

fn open_check_tab(window: &mut Window, image: &Path) {
    window.drop_files(&[image]);
    window.click("Check tab");
}

#[test]
fn a_read_test_asks_nothing_changes_nothing_and_its_result_stays_with_its_target() {
    let mut window = Window::new();
    let [image, other] = ["a.img", "b.img"].map(|name| window.image(name, 4 * MIB, "HOLIDAY"));
    let before = std::fs::read(&image).unwrap();
    open_check_tab(&mut window, &image);
    window.click("Start read test");
    window.wait_for("No faults found");
    assert!(window.shows("1536 good, 0 with bad sectors") && std::fs::read(&image).unwrap() == before);
    window.drop_files(&[&other]);
    window.wait_for("Nothing on b.img");
    assert!(
        window.harness.query_by_label("No faults found").is_none()
            && window.shows("a.img, 4 MiB · HOLIDAY (FAT12): No faults found")
    );
}

#[test]
fn a_write_test_is_confirmed_like_a_format_and_leaves_the_target_unformatted() {
    let mut window = Window::new();
    let image = window.image("a.img", 4 * MIB, "HOLIDAY");
    open_check_tab(&mut window, &image);
    window.click("Write test");
    window.click("Erase and test…");
    window.wait_for("Erase and test a.img?");
    assert!(window.shows("HOLIDAY (FAT12)") && window.shows("older undo records are deleted"));
    assert!(window.control("Cancel").is_focused());
    window.control("Erase and test").focus();
    window.settle();
    window.press(Key::Enter);
    assert!(window.shows("Erase and test a.img?") && contents_of(&image) == "HOLIDAY (FAT12)");
    window.press(Key::Space);
    window.wait_for("The target is now unformatted.");
    assert!(window.shows("so the size is real") && !contents_of(&image).contains("FAT"));
}

#[test]
fn a_write_test_of_a_file_that_is_no_image_takes_the_further_step() {
    let mut window = Window::new();
    let file = window.path("thesis.txt");
    std::fs::write(&file, "words ".repeat(9999)).unwrap();
    open_check_tab(&mut window, &file);
    window.click("Write test");
    window.click("Erase and test…");
    window.wait_for("I have checked");
    assert!(window.control("Erase and test").accesskit_node().is_disabled());
}

/// The Check tab of a made-up stick, while `check` runs a job on mock flash.
fn checking(
    mut flash: Flash,
    depth: Depth,
    check: impl FnOnce(&mut dyn FnMut() -> Result<Findings, Failure>) -> Result<Findings, Failure> + Send + 'static,
) -> Window {
    let mut window = Window::new();
    let mut job = CheckJob::new(stick(flash.claimed_bytes, 512), depth, None).unwrap();
    let surface = crate::gui::state::Surface::new(flash.claimed_bytes);
    job.watch = Some(std::sync::Arc::new(surface.watcher()));
    window.plug(vec![job.target.drive().unwrap().clone()]);
    window.click(&format!("{}, ", job.target.name()));
    window.press_with_command(Key::Num3);
    window.harness.state_mut().state.follow_check(&job.target.clone(), depth, surface, move |monitor| {
        check(&mut || job.run_on(&mut flash, monitor))
    });
    window.settle();
    window
}

fn after_checking(flash: Flash, depth: Depth) -> Window {
    let mut window = checking(flash, depth, |check| check());
    window.wait_until("the end", |window| !window.harness.state().state.is_busy());
    window
}

#[test]
fn stop_ends_a_running_check_and_says_what_state_that_leaves() {
    let mut window = checking(Flash::worn(MIB, 512, &[]), Depth::Read, |check| {
        loop {
            check()?;
        }
    });
    assert!(window.is_disabled("Write test"));
    window.click("Stop");
    window.wait_for("Cancelled. Nothing was written.");
}

#[test]
fn a_counterfeit_shows_its_real_size_and_offers_to_format_only_that() {
    let mut window = after_checking(Flash::fake(4 * MIB, 16 * MIB, Beyond::Wrap), Depth::Write);
    assert!(window.shows("It holds only 4.2 MB of 16.8 MB") && window.shows("384 good, 1152 with bad sectors"));
    window.click("Format only the real");
    assert!((3 * MIB..4 * MIB).contains(&window.harness.state_mut().state.page().form.read().0.volume_bytes.unwrap()));
    assert!(window.shows("Format…"));
}

#[test]
fn bad_sectors_are_counted_named_and_shown_on_the_map() {
    let window = after_checking(Flash::worn(6 * MIB, 512, &[(7, 1), (2048, 8)]), Depth::Read);
    assert!(
        ["Found 9 bad sectors", "Bad sectors: 7; 2,048–2,055.", "2 with bad sectors"]
            .iter()
            .all(|text| window.shows(text))
    );
}

#[test]
fn a_pulled_drive_keeps_its_row_and_its_result_until_that_is_dismissed() {
    let mut flash = Flash::worn(6 * MIB, 512, &[]);
    flash.unplugged_at = 2;
    let mut window = after_checking(flash, Depth::Read);
    window.plug(Vec::new());
    assert!(window.shows("Not checked") && window.shows("Copy details"));
    window.click("Close");
    assert!(window.shows("Nothing is selected.") && !window.shows("Not checked"));
}

#[test]
fn a_quick_test_asks_its_own_question_and_keeps_the_files() {
    let mut window = Window::new();
    let image = window.image("a.img", 4 * MIB, "HOLIDAY");
    let before = std::fs::read(&image).unwrap();
    open_check_tab(&mut window, &image);
    window.click("Quick test");
    window.click("Test the size…");
    window.wait_for("Test the size of a.img?");
    assert!(window.shows("Leave it plugged in") && !window.shows("This will be lost"));
    assert!(window.control("Cancel").is_focused());
    window.click("Test the size");
    window.wait_for("The size is real");
    assert!(window.shows("not the surface") && std::fs::read(&image).unwrap() == before);
}

#[test]
fn an_interrupted_quick_test_is_brought_up_after_a_restart_and_undone() {
    let window = Window::new();
    let image = window.image("a.img", 4 * MIB, "HOLIDAY");
    let before = std::fs::read(&image).unwrap();
    let job = CheckJob::new(Target::at(&image).unwrap(), Depth::Quick, window.harness.state().state.store()).unwrap();
    let mut device = Recording::holding(before.clone(), 512).replugged(Some(Fault::Unplug(5)));
    assert!(job.run_on(&mut device, &mut Monitor::silent()).is_err() && device.bytes != before);
    std::fs::write(&image, &device.bytes).unwrap();

    let mut window = window.restart();
    window.wait_for("A quick test of a.img has not finished");
    open_check_tab(&mut window, &image);
    window.click("Undo the test…");
    window.wait_for("Undo the quick test of a.img?");
    window.click("Undo the test");
    window.wait_for("Undone and verified");
    assert!(std::fs::read(&image).unwrap() == before);
}
