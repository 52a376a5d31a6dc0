//! A format is taken back, on the same medium only, and never silently at the cost of newer files.

use crate::rig::Who::User;
use crate::rig::{Guest, Image};
use crate::steps::{SMALL, assert_untouched};

const RECORDS: &str = "/home/user/.local/share/fatsmith/undo";

fn records(guest: &Guest) -> Vec<String> {
    let found = guest.user(&format!("[ ! -d {RECORDS} ] || find {RECORDS} -type f")).ok();
    found.text().lines().map(str::to_owned).collect()
}

/// Formats and undoes, and returns the label that the old volume then mounts under.
fn format_and_undo(guest: &Guest, image: &Image, partition: Option<u32>) -> String {
    let before = image.checksum();
    let stick = guest.stick(image);
    guest.format(User, &stick, "").ok();
    assert_ne!(image.checksum(), before);
    guest.undo(User, &stick, "").ok();
    assert_eq!(image.checksum(), before);

    let volume = partition.map_or(stick.path.clone(), |number| stick.partition(number));
    let mount_point = guest.automount(&volume);
    guest.unmount(&volume);
    mount_point.replace("/media/user/", "")
}

#[test]
fn undo_restores_every_byte_of_a_fat_stick() {
    let guest = Guest::take();
    assert_eq!(format_and_undo(&guest, &Image::used_fat(SMALL), Some(1)), "OLD");
}

#[test]
fn undo_restores_every_byte_of_an_ext4_stick() {
    let guest = Guest::take();
    assert_eq!(format_and_undo(&guest, &Image::ext4(SMALL), None), "LINUX");
}

#[test]
fn undo_restores_every_byte_of_a_stick_flashed_with_an_iso() {
    let guest = Guest::take();
    assert_eq!(format_and_undo(&guest, &Image::hybrid_iso(SMALL), Some(1)), "LIVE");
}

#[test]
fn mounting_and_replugging_are_no_change_for_undo() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let before = image.checksum();
    let stick = guest.stick(&image);
    guest.format(User, &stick, "--fs fat32").ok();

    let mount_point = guest.automount(&stick.partition(1));
    guest.user(&format!("ls {mount_point}; df {mount_point}")).ok();
    guest.unmount(&mount_point);
    stick.pull();

    // This time it is still mounted, as it would be on a desktop.
    let stick = guest.stick(&image);
    guest.automount(&stick.partition(1));
    guest.undo(User, &stick, "").ok();
    assert_eq!(image.checksum(), before);
}

#[test]
fn a_file_written_since_is_named_and_undo_needs_force() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let before = image.checksum();
    let stick = guest.stick(&image);
    guest.format(User, &stick, "").ok();
    let mount_point = guest.automount(&stick.partition(1));
    guest.user(&format!("echo draft > '{mount_point}/My thesis.txt'")).ok();
    guest.unmount(&mount_point);

    assert_untouched(&image, || guest.undo(User, &stick, "").refused().saying("My thesis.txt").saying("--force"));
    guest.undo(User, &stick, "--force").ok();
    assert_eq!(image.checksum(), before);
}

#[test]
fn a_record_is_private_and_a_damaged_one_is_refused() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let stick = guest.stick(&image);
    guest.format(User, &stick, "").ok();
    assert_eq!(guest.user(&format!("find {RECORDS} -perm /077")).ok().text(), "");

    let [record] = &records(&guest)[..] else { panic!("expected one record") };
    guest.user(&format!("printf damage | dd of={record} bs=1 seek=1M conv=notrunc")).ok();
    assert_untouched(&image, || guest.undo(User, &stick, "--force").refused().saying("damaged"));
}

#[test]
fn a_record_is_not_applied_to_another_stick_even_with_the_same_contents() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    guest.format(User, guest.stick(&image), "").ok();

    let copy = Image::blank(SMALL);
    std::fs::copy(image.path(), copy.path()).unwrap();
    let other = guest.stick(&copy);
    assert_untouched(&copy, || guest.undo(User, &other, "--force").refused().saying("no undo"));
}

#[test]
fn no_undo_keeps_no_record_and_erase_deletes_older_ones() {
    let guest = Guest::take();
    let image = Image::noise(SMALL);
    let stick = guest.stick(&image);

    guest.format(User, &stick, "--no-undo").ok();
    assert_eq!(records(&guest).len(), 0);
    guest.format(User, &stick, "").ok();
    assert_eq!(records(&guest).len(), 1);

    guest.format(User, &stick, "--erase").ok();
    assert_eq!(records(&guest).len(), 0);
    guest.undo(User, &stick, "").refused().saying("no undo");
    let bytes = std::fs::read(image.path()).unwrap();
    let in_use = bytes.chunks(512).filter(|sector| **sector != [0; 512]).count();
    assert!(in_use < 10, "{in_use} sectors are not zeros");
}
