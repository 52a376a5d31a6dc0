//! exFAT, judged and used by Linux's own driver.

use crate::folders::trees;
use crate::rig::Who::{Root, User};
use crate::rig::{Guest, Image, MIB, Usb};
use crate::steps::SMALL;

#[test]
fn linux_reads_our_files_back_and_writes_more() {
    let guest = Guest::take();
    let make_tree = format!("{}{}", trees::AWKWARD, trees::emoji());
    let source = Image::blank(SMALL).prepared(&format!("{make_tree}\nmke2fs -qF -t ext4 -d tree image"));
    let source = guest.stick(&source);
    guest.root(&format!("mkdir -p /run/source; mount -o ro {source} /run/source")).ok();

    for sector_bytes in [512, 4096] {
        let image = Image::noise(SMALL);
        let stick = guest.usb(&image, Usb { sector_bytes, ..Usb::STICK });
        let volume = stick.partition(1);
        guest.format(Root, &stick, "--no-undo --fs exfat --label Фото --from /run/source").ok();
        guest
            .root(&format!(
                "udevadm settle; mount -t exfat {volume} /mnt
                diff -r /run/source /mnt
                mkdir /mnt/More; seq 99999 > /mnt/More/Новый; umount /mnt
                blockdev --flushbufs {volume}; mount -t exfat {volume} /mnt
                cmp <(seq 99999) /mnt/More/Новый; umount /mnt
                fsck.exfat -n {volume}"
            ))
            .ok();
    }
    guest.unmount(&source.path);
}

/// The host makes the image and the guest reads samples, since emulation would take many minutes over 4 GiB.
#[test]
fn linux_follows_a_file_past_4_gib() {
    let guest = Guest::take();
    let marks = "0 1 2047 2048 4095 4096 4099";
    let image = Image::blank(4200 * MIB).prepared(&format!(
        "mkdir tree; for at in {marks}; do echo mark $at | dd of=tree/film bs=1M seek=$at; done
        {} format image --yes --no-undo --fs exfat --table none --from tree",
        env!("CARGO_BIN_EXE_fatsmith-cli")
    ));
    let stick = guest.stick(&image);
    let read = guest.root(&format!(
        r"mount -t exfat -o ro {stick} /mnt; stat -c %s /mnt/film
        for at in {marks}; do dd if=/mnt/film bs=1M skip=$at count=1 | tr -d '\0'; done; umount /mnt"
    ));
    let expected: String = marks.split(' ').map(|at| format!("\nmark {at}")).collect();
    assert_eq!(read.ok().text(), format!("{}{expected}", 4099 * MIB + 10));
}

#[test]
fn what_linux_wrote_on_a_volume_from_mkfs_is_listed_and_recovered() {
    let guest = Guest::take();
    let image = Image::noise(SMALL).prepared("mkfs.exfat -L Camera image");
    let stick = guest.stick(&image);
    guest.root(&format!("mount -t exfat {stick} /mnt\n{}", crate::contents::USE)).ok();

    crate::contents::assert_use_comes_back(&guest, "exfat", &stick.path, &stick.path);
}

#[test]
fn linux_fills_the_volume_without_touching_a_bad_cluster() {
    let guest = Guest::take();
    let image = Image::noise(16 * MIB);
    let stick = guest.usb(&image, Usb { unreadable: &[20_000, 20_001, 25_000], ..Usb::STICK });

    assert_eq!(guest.format(User, &stick, "--fs exfat --check --json").ok().json()["bad_clusters"], 2);
    let volume = stick.partition(1);
    guest
        .root(&format!(
            "fsck.exfat -n {volume}; mount -t exfat {volume} /mnt
            head -c $(df -B1 --output=avail /mnt | tail -1) /dev/zero > /mnt/all; sync
            dd if=/mnt/all of=/dev/null bs=1M iflag=direct
            umount /mnt"
        ))
        .ok();
}
