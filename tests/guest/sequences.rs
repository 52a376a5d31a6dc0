//! Jobs in sequence where that takes root: a loop device as a card reader, and a small disk for the records.

use crate::rig::Guest;

/// `insert CARD` puts an image into the one loop device, and `eject CARD` takes it out with its changes.
const READER: &str = r#"cd "$(mktemp -d)"; export XDG_DATA_HOME=$PWD/data
    trap 'losetup -D; ! mountpoint -q data || umount data; rm -rf "$PWD"' EXIT
    insert() { cp "$1" slot.img; reader=$(losetup --find --show slot.img); }
    eject() { losetup -d "$reader"; cp slot.img "$1"; }
    refused() { local status=0; "$@" || status=$?; [ $status = 2 ]; }"#;

#[test]
fn erasing_one_card_keeps_the_record_of_another_from_the_same_reader() {
    let script = "mkfs.fat -C -n OLD_A A 8192; mkfs.fat -C -n OLD_B B 8192; cp A A.old
        insert A; fatsmith-cli format $reader --yes; eject A
        insert B; fatsmith-cli format $reader --yes; fatsmith-cli format $reader --erase --yes; eject B
        [ $(ls data/fatsmith/undo | wc -l) = 1 ]
        insert A; fatsmith-cli undo $reader --yes; eject A; cmp A A.old";
    Guest::take().root(&format!("{READER}\n{script}")).ok().saying("1 undo record was kept");
}

#[test]
fn a_card_that_got_a_master_copy_gets_its_own_contents_back() {
    let script = "for card in A B; do head -c 12M /dev/urandom >$card; mkfs.fat -n OLD_$card $card; done; cp B B.old
        insert A; fatsmith-cli format $reader --table none --yes; fatsmith-cli save $reader master.img; eject A
        insert B; fatsmith-cli restore master.img $reader --yes; fatsmith-cli undo $reader --yes
        refused fatsmith-cli undo $reader --yes --force; eject B; cmp B B.old";
    Guest::take().root(&format!("{READER}\n{script}")).ok();
}

#[test]
fn an_image_is_one_medium_with_its_hard_link_and_its_loop_device() {
    let script = r"name=$'card \xff.img'; mkfs.fat -C before 8192; cp before $name; ln $name link.img
        reader=$(losetup --find --show $name)
        refused fatsmith-cli format link.img --from $reader --yes
        refused fatsmith-cli format $reader --from link.img --yes
        refused fatsmith-cli restore link.img $reader --yes
        refused flock --shared link.img fatsmith-cli format $reader --yes
        refused flock link.img fatsmith-cli save $reader copy.img
        mount -o ro $reader /mnt; refused fatsmith-cli format link.img --yes; umount /mnt
        cmp link.img before";
    Guest::take().root(&format!("{READER}\nIFS=\n{script}")).ok();
}

#[test]
fn the_question_promises_no_undo_where_the_saved_image_takes_the_room() {
    let script = "mkdir data files; mount -t tmpfs -o size=150M tmpfs data
        yes | head -c 80M >files/a.bin || true; fatsmith-cli format card.img --size 100M --from files; rm -r files
        refused fatsmith-cli format card.img --keep-files";
    Guest::take().root(&format!("{READER}\n{script}")).ok().saying("This cannot be undone: the record could take");
}
