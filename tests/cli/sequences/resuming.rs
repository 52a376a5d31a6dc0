//! An interrupted format that keeps the files resumes on the same place, from a copy that is still good.

use super::{CARD, killed_at};
use crate::rig::{Rig, assert_has, number};

const SAVED_IMAGE: &str = "$(ls data/fatsmith/kept/*.img)";
const SAVED_NOTE: &str = "$(ls data/fatsmith/kept/*.json)";

/// The card is wiped, and its files are only in the saved image and the undo record.
fn wiped(flags: &str) -> Rig {
    let rig = Rig::new();
    rig.run(&format!(
        "{CARD}; cp a.img before; {}",
        killed_at("a.img", &format!("format a.img --keep-files --yes {flags}"))
    ));
    rig
}

/// The image is saved, and the card is untouched.
fn only_saved() -> Rig {
    let rig = Rig::new();
    rig.run(&format!("{CARD}; cp a.img before; {}", killed_at("undo", "format a.img --keep-files --yes")));
    rig.run("cmp a.img before");
    rig
}

fn saved_images(rig: &Rig) -> usize {
    rig.cli("kept")["images"].as_array().unwrap().len()
}

#[test]
fn a_finished_format_is_undone_as_one_job() {
    let rig = wiped("--fs exfat");
    assert_eq!(rig.cli("kept finish --yes")["can_undo"], true);
    rig.run("fsck.exfat -n a.img; fatsmith-cli undo a.img --yes; cmp a.img before");
}

#[test]
fn no_undo_leads_back_to_the_blank_card_once_the_saved_image_is_gone() {
    for step in ["finish", "restore"] {
        let rig = wiped("--no-undo");
        assert_eq!(rig.cli(&format!("kept {step} --yes"))["can_undo"], false);
        rig.refuses("undo a.img --yes --force", "no undo record");
        rig.run("mcopy -i a.img ::a.txt - | cmp - a.txt");
    }
}

#[test]
fn files_that_were_added_since_are_not_overwritten() {
    let rig = only_saved();
    rig.run("echo b >newphoto.jpg; mcopy -i a.img newphoto.jpg ::");
    for step in ["finish", "restore", "finish a.img"] {
        rig.refuses(&format!("kept {step} --yes"), "newphoto.jpg");
    }
    rig.cli("kept finish --yes --force");
    rig.run("fatsmith-cli undo a.img --yes; mcopy -i a.img ::newphoto.jpg - | cmp - newphoto.jpg");
}

#[test]
fn another_card_in_the_same_place_is_refused() {
    let rig = wiped("");
    rig.run("mv a.img wiped; mkfs.fat -C -n OTHER a.img 32768; echo b >thesis.txt; mcopy -i a.img thesis.txt ::");
    for step in ["finish", "restore", "finish a.img"] {
        rig.refuses(&format!("kept {step} --yes"), "is not the card that was saved");
    }
    rig.run("fatsmith-cli kept finish wiped --yes; mcopy -i wiped ::a.txt - | cmp - a.txt");
}

#[test]
fn a_blank_card_that_proves_nothing_must_be_named() {
    let rig = wiped("");
    rig.run("mv a.img wiped; truncate -s 32M a.img");
    rig.refuses("kept finish --yes", "name the card");
    rig.cli("kept finish a.img --yes");
    rig.run("mcopy -i a.img ::a.txt - | cmp - a.txt");
    // The saved image is gone, so this is now the only copy.
    rig.refuses("undo a.img --yes", "a.txt");
}

#[test]
fn a_card_with_a_blank_first_sector_may_still_hold_files() {
    for other in ["mkfs.ext4 -qF a.img", "mkfs.fat -F32 a.img; dd if=/dev/zero of=a.img count=1 conv=notrunc"] {
        let rig = wiped("");
        rig.run(other);
        for step in ["finish", "restore"] {
            rig.refuses(&format!("kept {step} a.img --yes"), "is not the card that was saved");
        }
    }
}

#[test]
fn a_format_that_was_forced_onto_another_card_is_undone_to_that_card() {
    let rig = wiped("");
    rig.run("mv a.img wiped; mkfs.fat -C -n OTHER a.img 32768; cp a.img other");
    rig.cli("kept finish --yes --force");
    rig.refuses("undo a.img --yes", "a.txt");
    rig.run("fatsmith-cli undo a.img --yes --force; cmp a.img other");
    rig.run("fatsmith-cli undo wiped --yes; mcopy -i wiped ::a.txt - | cmp - a.txt");
}

#[test]
fn a_partition_is_finished_as_a_partition_wherever_its_image_has_gone() {
    for step in ["finish", "restore"] {
        let rig = Rig::new();
        rig.run(
            "truncate -s 40M a.img; printf '2048,32768,6\\n34816,,6\\n' | sfdisk -q a.img
             mkfs.fat -n ONE --offset 2048 a.img 16384; mkfs.fat -n TWO --offset 34816 a.img 23552
             echo 1 >one.txt; echo 2 >two.txt; mcopy -i a.img@@1M one.txt ::; mcopy -i a.img@@17M two.txt ::; cp a.img before",
        );
        rig.run(&killed_at("a.img", "format a.img --partition 1 --keep-files --yes"));
        rig.run(&format!("mv a.img moved.img; fatsmith-cli kept {step} moved.img --yes"));
        rig.run("mcopy -i moved.img@@1M ::one.txt - | cmp - one.txt; cmp -i 17M moved.img before");
        assert_eq!(rig.run("sfdisk -d moved.img | grep -c start="), "2");
    }
}

#[test]
fn erase_and_check_are_finished_too() {
    let rig = Rig::new();
    rig.run(&format!(
        "{CARD}; yes deleted-secret | head -c 9M >secret || true; mcopy -i a.img secret ::; mdel -i a.img ::secret"
    ));
    rig.run(&killed_at("a.img", "format a.img --keep-files --erase --yes"));
    rig.run("grep -q deleted-secret a.img; fatsmith-cli kept finish --yes; ! grep -q deleted-secret a.img");

    let rig = wiped("--check");
    assert_eq!(number(&rig.cli("kept finish --yes"), "bad_clusters"), 0);
}

#[test]
fn a_restore_leaves_the_data_after_the_partition_alone() {
    let rig = Rig::new();
    rig.run(
        "truncate -s 100M a.img; echo 2048,32768,6 | sfdisk -q a.img; mkfs.fat --offset 2048 a.img 16384
         echo a >a.txt; mcopy -i a.img@@1M a.txt ::
         head -c 83M /dev/urandom | dd of=a.img bs=1M seek=17 conv=notrunc iflag=fullblock; cp a.img before",
    );
    // By its third flush, the format has also cleared the places near the end where signatures can be.
    let format = super::with_fault("kill", 3, "a.img", "format a.img --keep-files --no-undo --yes");
    rig.run(&format!("! FAULT_CALL=flush {format}; fatsmith-cli kept restore --yes; cmp -i 17M a.img before"));
    rig.run("mcopy -i a.img@@1M ::a.txt - | cmp - a.txt");
}

#[test]
fn a_saved_image_that_has_changed_is_refused_and_kept() {
    for damage in ["printf X | dd of=$image bs=1 seek=200000 conv=notrunc", "truncate -s -512 $image"] {
        let rig = only_saved();
        rig.run(&format!("image={SAVED_IMAGE}; {damage}"));
        for step in ["finish", "restore", "finish --force"] {
            rig.refuses(&format!("kept {step} --yes"), "has changed since it was saved");
        }
        assert_eq!(saved_images(&rig), 1);
    }
}

#[test]
fn a_damaged_note_is_an_error_and_its_image_can_still_be_discarded() {
    for damage in [": >$note", "rm $note", "sed -i s/exfat/fat16/ $note", r#"echo '{"version": 1}' >$note"#] {
        let rig = wiped("--fs exfat");
        rig.run(&format!("note={SAVED_NOTE}; {damage}"));
        rig.refuses("kept finish a.img --yes", "damaged or missing");
        rig.cli("kept discard --yes");
        assert_eq!(saved_images(&rig), 0);
    }
}

#[test]
fn other_jobs_wait_until_the_format_is_finished_or_given_up() {
    let rig = wiped("");
    rig.run("cp before backup.img");
    for job in [
        "format a.img --yes",
        "format a.img --yes --keep-files",
        "restore backup.img a.img --yes",
        "save a.img backup.img --yes",
        "repair a.img --yes",
        "check a.img --write --yes",
        "check a.img --quick --yes",
    ] {
        rig.refuses(job, "First finish that format");
    }
    assert_has(&rig.ends(0, "fatsmith-cli check a.img").1, "First finish that format");
    rig.cli("kept discard --yes");
    rig.cli("format a.img --yes");
}

#[test]
fn a_card_whose_name_is_not_unicode_is_found_again() {
    let rig = Rig::new();
    rig.run(&format!(r"{CARD}; mv a.img card$'\xff'; {}", killed_at("card", r"format card$'\xff' --keep-files --yes")));
    rig.run(r"fatsmith-cli kept finish --yes; cp card$'\xff' a.img; mcopy -i a.img ::a.txt - | cmp - a.txt");
}
