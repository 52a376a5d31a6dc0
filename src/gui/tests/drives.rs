//! The list of drives, and the confirmation for one.

use super::Window;
use crate::device::{Barrier, Drive, DriveKind, Identity, Volume};
use egui_kittest::kittest::NodeT;

pub fn stick(sequence: u64) -> Drive {
    let volume = |number: u64, label: &str| Volume {
        path: format!("/nonexistent/stick{number}").into(),
        start_bytes: number << 30,
        bytes: 1 << 30,
        fs: Some("FAT32".to_owned()),
        label: Some(label.to_owned()),
        ..Volume::default()
    };
    Drive {
        path: "/nonexistent/stick".into(),
        name: "Flash Disk".to_owned(),
        kind: DriveKind::Stick,
        bytes: 62_333_952 * 512,
        sector_bytes: 512,
        identity: Identity { device_number: (4095, 0), serial: "1".to_owned(), sequence: Some(sequence) },
        volumes: vec![volume(1, "HOLIDAY"), volume(2, "WORK")],
        barrier: None,
        backing: None,
    }
}

impl Window {
    pub fn plug(&mut self, drives: Vec<Drive>) {
        self.harness.state_mut().state.set_drives(drives);
        self.settle();
    }

    pub fn is_disabled(&self, text: &str) -> bool {
        self.control(text).accesskit_node().is_disabled()
    }
}

#[test]
fn no_drive_is_selected_for_the_user_and_a_swap_selects_nothing() {
    let mut window = Window::new();
    window.plug(vec![stick(1)]);
    assert!(window.shows("Nothing is selected."));
    window.click("Flash Disk, 31.9 GB");
    assert!(window.shows("Wasted sectors: 2,313, 2,047 gap + 266 alignment"));
    window.click("Format…");
    window.wait_for("Erase Flash Disk?");
    assert!(window.shows("HOLIDAY (FAT32), 1.1 GB") && window.shows("WORK (FAT32), 1.1 GB"));

    window.plug(vec![stick(2)]);
    assert!(!window.shows("Erase Flash Disk?"));
    assert!(window.shows("Flash Disk was unplugged") && window.shows("Nothing is selected."));
}

#[test]
fn one_partition_can_be_chosen_and_only_it_is_named_as_lost() {
    let mut window = Window::new();
    window.plug(vec![stick(1)]);
    window.click("Flash Disk, 31.9 GB");
    window.click("Part of the drive");
    window.click("Only /nonexistent/stick2");
    window.click("Format…");
    window.wait_for("Erase stick2 on Flash Disk?");
    assert!(window.shows("WORK (FAT32), 1.1 GB") && !window.shows("HOLIDAY (FAT32), 1.1 GB"));
}

#[test]
fn a_locked_card_stays_listed_with_the_reason() {
    let mut window = Window::new();
    window.plug(vec![Drive { barrier: Some(Barrier::ReadOnly), ..stick(1) }]);
    window.click("Flash Disk, 31.9 GB · write-protected");
    assert!(window.shows("Slide its lock switch") && window.is_disabled("Format…"));
}

#[test]
fn a_usb_hard_disk_is_listed_on_request_and_takes_a_further_step() {
    let mut window = Window::new();
    window.plug(vec![Drive { kind: DriveKind::UsbDisk, ..stick(1) }]);
    assert!(!window.shows("Flash Disk"));
    assert!(window.shows("1 USB drive is hidden") && !window.shows("Plug in a USB stick"));
    window.click("Show through Settings");
    window.click("Also list USB hard disks");
    window.click("Close");
    assert!(!window.shows("is hidden"));
    window.click("Flash Disk, 31.9 GB");
    window.click("Format…");
    window.wait_for("Erase Flash Disk?");
    assert!(window.is_disabled("Erase"));
    window.click("I have checked");
    assert!(!window.is_disabled("Erase"));
}

#[test]
fn a_stick_shrunk_by_an_iso_says_so() {
    let mut window = Window::new();
    let mut drive = stick(1);
    drive.volumes[0].fs = Some(Volume::ISO.to_owned());
    window.plug(vec![drive]);
    window.click("Flash Disk, 31.9 GB");
    assert!(window.shows("formatting restores its full size"));
}
