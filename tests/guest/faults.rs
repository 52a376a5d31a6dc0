//! Jobs that do not get to their end: the stick is pulled or lies, or the program is stopped.

use std::time::{Duration, Instant};

use crate::rig::Who::User;
use crate::rig::{Guest, Image, MIB, Pending, Plugged, Usb, wait_until};
use crate::steps::SMALL;

/// With 512-byte clusters this has 8 MiB of FATs, enough to act in the middle of the job.
const LARGE: u64 = 512 * MIB;

/// Starts a format, and returns once it has destroyed part of the old volume.
fn half_format<'a>(guest: &'a Guest, stick: &Plugged, image: &Image) -> Pending<'a> {
    let before = image.head();
    stick.throttle(Some(MIB));
    let job =
        guest.start(User, &format!("echo $$ > pid; exec fatsmith-cli format {stick} --yes --fs fat32 --cluster 512"));
    wait_until("the format is under way", || {
        let now = image.head();
        let changed = now.chunks(4096).zip(before.chunks(4096)).filter(|(new, old)| new != old);
        changed.count() > 300
    });
    stick.throttle(Some(MIB / 4));
    job
}

fn pull_mid_write(guest: &Guest, image: &Image) {
    let stick = guest.stick(image);
    let job = half_format(guest, &stick, image);
    let pulled = Instant::now();
    stick.pull();
    job.wait().failed().saying("unplugged");
    assert!(pulled.elapsed() < Duration::from_secs(60), "the job hung for {:?}", pulled.elapsed());
}

#[test]
fn a_stick_pulled_mid_write_fails_the_job_and_can_be_undone_when_it_is_back() {
    let guest = Guest::take();
    let image = Image::used_fat(LARGE);
    let before = image.checksum();
    pull_mid_write(&guest, &image);

    guest.undo(User, guest.stick(&image), "").ok();
    assert_eq!(image.checksum(), before);
}

#[test]
fn a_stick_pulled_mid_write_can_be_formatted_when_it_is_back() {
    let guest = Guest::take();
    let image = Image::used_fat(LARGE);
    pull_mid_write(&guest, &image);

    let stick = guest.stick(&image);
    guest.format(User, &stick, "").ok();
    guest.assert_linux_can_use(&stick.partition(1));
}

fn undo_after_signal(signal: &str, status: i32) {
    let guest = Guest::take();
    let image = Image::used_fat(LARGE);
    let before = image.checksum();
    let stick = guest.stick(&image);

    let job = half_format(&guest, &stick, &image);
    guest.user(&format!("kill -{signal} $(cat pid)")).ok();
    stick.throttle(None);
    job.wait().exits(status);
    assert_eq!(image.run("blkid -p image").exits(2).text(), "", "plainly unformatted");

    guest.undo(User, &stick, "").ok();
    assert_eq!(image.checksum(), before);
}

#[test]
fn a_cancelled_job_can_be_undone() {
    undo_after_signal("INT", 1);
}

#[test]
fn a_killed_job_can_be_undone() {
    undo_after_signal("KILL", 128 + 9);
}

#[test]
fn a_stick_that_silently_drops_writes_fails_the_read_back() {
    let guest = Guest::take();
    let image = Image::blank(SMALL);
    let stick = guest.usb(&image, Usb { drops_writes: true, ..Usb::STICK });

    guest.format(User, &stick, "").failed().saying("read-back check failed");
}
