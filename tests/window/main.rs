//! The real window under Xvfb, driven by real clicks.
#![cfg(feature = "gui")]

mod desktop;

use desktop::{Desktop, output_of, wait_until};
use std::fs;
use std::process::Command;

#[test]
fn clicking_formats_an_image_that_fsck_accepts() {
    let home = tempfile::tempdir().unwrap();
    let image = home.path().join("dirty.img");
    fs::write(&image, vec![0xA5; 40 << 20]).unwrap();
    let desktop = Desktop::with_window(home.path(), &[&image]);
    desktop.wait_for_listed(&image);

    desktop.click_filled_button(desktop::BLUE);
    desktop.click_filled_button(desktop::RED);
    let mut fsck = Command::new("fsck.fat");
    fsck.arg("-nv").arg(&image);
    wait_until("a sound volume", || fsck.output().expect("scripts/test installs fsck.fat").status.success());
    assert!(output_of(&mut fsck).contains("2 FATs, 16 bit entries"));
}

#[test]
fn an_image_dragged_from_another_program_is_listed() {
    let home = tempfile::tempdir().unwrap();
    // The space and the accent travel percent-encoded.
    let image = home.path().join("clé usb.img");
    fs::write(&image, vec![0xA5; 1 << 20]).unwrap();
    let mut desktop = Desktop::with_window(home.path(), &[]);
    desktop.drag_in(&image);
    desktop.wait_for_listed(&image);
}

#[test]
fn the_window_turns_dark_with_the_desktop() {
    let home = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window(home.path(), &[]);
    wait_until("a light window", || desktop.brightness() > 200);
    fs::write(home.path().join("prefer-dark"), "").unwrap();
    wait_until("a dark window", || (5..50).contains(&desktop.brightness()));
}

#[test]
fn without_a_display_the_message_points_to_the_command_line() {
    let mut program = Command::new(env!("CARGO_BIN_EXE_fatsmith"));
    let output =
        program.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET").output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains("no display") && message.contains("fatsmith-cli"), "{message}");
}
