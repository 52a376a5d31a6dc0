//! Each way in which a user can fail to get a drive has its own message.

use crate::rig::Who::{Root, User};
use crate::rig::{Guest, Image, Polkit};
use crate::steps::{SMALL, assert_untouched};

#[test]
fn when_polkit_denies_a_stick_is_refused_but_listing_and_images_work() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let stick = guest.stick(&image);
    let _denied = guest.polkit(Polkit::Deny);

    assert_untouched(&image, || guest.format(User, &stick, "").refused().saying("denied"));
    assert!(guest.listed(User, "", &stick.path).is_some());
    guest.format(User, "new.img", "--size 8M").ok();
}

#[test]
fn when_nothing_can_ask_for_the_password_the_message_says_so() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let stick = guest.stick(&image);
    let _asking = guest.polkit(Polkit::AskForPassword);

    assert_untouched(&image, || guest.format(User, &stick, "").refused().saying("agent"));
}

#[test]
fn without_udisks_a_user_is_told_so_and_root_still_formats() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let stick = guest.stick(&image);
    guest.root("systemctl mask --runtime --now udisks2").ok();

    assert_untouched(&image, || guest.format(User, &stick, "").refused().saying("udisks"));
    guest.root(&format!("mount {} /mnt", stick.partition(1))).ok();
    guest.format(Root, &stick, "").ok();
    guest.assert_linux_can_use(&stick.partition(1));
    guest.root("systemctl unmask --runtime udisks2; systemctl start udisks2").ok();
}
