//! Folders copied onto sticks, judged by Linux's own driver.

#[path = "../cli/folders/trees.rs"]
pub mod trees;

use crate::rig::Who::{Root, User};
use crate::rig::{Guest, Image};
use crate::steps::{SMALL, assert_untouched};

/// Every name with its kind, time and whether it may be written.
const DESCRIBE: &str = r"describe() { find $1 -mindepth 1 -printf '%P %y %Ts ' \( -perm -u+w -printf 'rw\n' -o -printf 'ro\n' \) | sort; }";

#[test]
fn a_real_tree_and_awkward_names_come_back_through_linux_on_every_type() {
    let guest = Guest::take();
    let make_tree = trees::real() + trees::AWKWARD + &trees::emoji();
    let source = Image::blank(SMALL).prepared(&format!(
        "{make_tree}
        chmod -R u+w tree; chmod a-w tree/numbers
        find tree -exec touch -d @1600000000 {{}} +; touch -d @1234567890 tree/{{numbers,alike}}
        mkdir disk; mv tree disk; mke2fs -qF -t ext4 -d disk image"
    ));
    let source = guest.stick(&source);
    guest.root(&format!("mkdir -p /run/source; mount -o ro {source} /run/source")).ok();
    let image = Image::noise(SMALL);
    let stick = guest.stick(&image);
    let volume = stick.partition(1);

    for flags in trees::TYPES {
        guest.format(Root, &stick, &format!("--no-undo --from /run/source/tree {flags}")).ok();
        guest
            .root(&format!(
                "{DESCRIBE}
                udevadm settle; mount -t vfat -o ro,utf8,tz=UTC {volume} /mnt
                diff -r /run/source/tree /mnt
                diff <(describe /run/source/tree) <(describe /mnt)
                umount /mnt"
            ))
            .ok();
    }
    guest.unmount(&source.path);
}

#[test]
fn a_source_on_the_stick_itself_is_refused_also_through_a_link() {
    let guest = Guest::take();
    let image = Image::used_fat(SMALL);
    let stick = guest.stick(&image);
    let volume = stick.partition(1);
    guest.root(&format!("mount -o ro {volume} /mnt; mkdir -p /run/links; ln -sf /mnt/photo.jpg /run/links")).ok();

    assert_untouched(&image, || {
        guest.format(User, &stick, "--from /mnt").refused().saying("/mnt: it lies on the target");
        guest.format(Root, &volume, "--from /mnt").refused().saying("/mnt: it lies on the target");
        guest.format(Root, &stick, "--from /run/links").refused().saying("photo.jpg: it lies on the target");
    });
    guest.unmount(&volume);
}
