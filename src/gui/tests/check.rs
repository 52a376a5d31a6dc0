//! The Check tab.

use super::{PATIENCE, Window, contents_of};
use crate::gui::action::Action;
use crate::gui::check::CheckTab;
use crate::gui::dialogs::Dialog;
use crate::job::Failure;
use crate::job::check::flash::{Beyond, Flash, stick};
use crate::job::check::{CheckJob, Depth, Findings};
use crate::units::MIB;
use eframe::egui::Key;
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};
use std::path::Path;
use std::time::{Duration, Instant};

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
    assert!(!window.shows("No faults found"));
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

type Tab = Harness<'static, (Option<CheckTab>, Vec<Action>)>;

/// The tab alone, with what it asked of the app, while `check` runs a job on mock flash.
fn checking(
    mut flash: Flash,
    depth: Depth,
    check: impl FnOnce(&mut dyn FnMut() -> Result<Findings, Failure>) -> Result<Findings, Failure> + Send + 'static,
) -> Tab {
    let job = CheckJob::new(stick(flash.claimed_bytes, 512), depth, None).unwrap();
    let (target, shown) = (job.target.clone(), job.target.clone());
    let mut harness: Tab = Harness::new_ui_state(
        move |ui, (tab, actions)| tab.iter_mut().for_each(|tab| tab.ui(ui, &shown, None, actions)),
        (None, Vec::new()),
    );
    crate::gui::theme::install(&harness.ctx);
    let mut tab = CheckTab::new(&harness.ctx);
    tab.follow(target, depth, move |monitor, watch| check(&mut || job.run_on(&mut flash, monitor, watch)));
    harness.state_mut().0 = Some(tab);
    harness
}

fn finished(mut tab: Tab) -> Tab {
    let started = Instant::now();
    while tab.state().0.as_ref().is_some_and(CheckTab::is_running) {
        assert!(started.elapsed() < PATIENCE);
        std::thread::sleep(Duration::from_millis(5));
        tab.step();
    }
    tab.run();
    tab
}

fn after_checking(flash: Flash, depth: Depth) -> Tab {
    finished(checking(flash, depth, |check| check()))
}

#[test]
fn stop_ends_a_running_check_and_says_what_state_that_leaves() {
    let mut tab = checking(Flash::worn(MIB, 512, &[]), Depth::Read, |check| {
        loop {
            check()?;
        }
    });
    tab.run_steps(3);
    assert!(tab.get_by_label_contains("Write test").accesskit_node().is_disabled());
    tab.get_by_label("Stop").click();
    finished(tab).get_by_label("Cancelled. Nothing was written.");
}

#[test]
fn a_counterfeit_shows_its_real_size_and_offers_to_format_only_that() {
    let mut tab = after_checking(Flash::fake(4 * MIB, 16 * MIB, Beyond::Wrap), Depth::Write);
    tab.get_by_label("It holds only 4.2 MB of 16.8 MB");
    tab.get_by_label_contains("384 good, 1152 with bad sectors");
    tab.get_by_label_contains("Format only the real").click();
    tab.run();
    assert!(
        matches!(tab.state().1[..], [Action::TargetChanged, Action::FormatOnly(bytes)] if (3 * MIB..4 * MIB).contains(&bytes))
    );
}

#[test]
fn bad_sectors_are_counted_named_and_shown_on_the_map() {
    let tab = after_checking(Flash::worn(6 * MIB, 512, &[(7, 1), (2048, 8)]), Depth::Read);
    tab.get_by_label("Found 9 bad sectors");
    tab.get_by_label_contains("Bad sectors: 7; 2,048–2,055.");
    tab.get_by_label_contains("2 with bad sectors");
    assert!(tab.state().1.is_empty());
}

#[test]
fn a_pulled_drive_is_reported_in_a_dialog_that_outlives_the_tab() {
    let mut flash = Flash::worn(6 * MIB, 512, &[]);
    flash.unplugged_at = 2;
    assert!(matches!(after_checking(flash, Depth::Read).state().1[..], [Action::Show(Dialog::Outcome(_))]));
}
