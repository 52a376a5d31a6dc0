//! Undo takes back the last job on this card, and nothing else.

use super::{CARD, killed_at, with_fault};
use crate::rig::{Rig, assert_has};
use serde_json::{Value, json};

const SET_DIRTY_FLAG: &str = r"printf '\1' | dd of=a.img bs=1 seek=37 conv=notrunc status=none";

fn card() -> Rig {
    let rig = Rig::new();
    rig.run(CARD);
    rig
}

fn add(rig: &Rig, name: &str) {
    rig.run(&format!("echo {name} >{name}; mcopy -i a.img {name} ::"));
}

fn names(rig: &Rig) -> String {
    rig.run("mdir -b -i a.img :: | cut -c4- | sort | xargs")
}

fn history(rig: &Rig) -> Vec<Value> {
    rig.cli("undo --list a.img")["records"].as_array().unwrap().iter().map(|record| record["job"].clone()).collect()
}

/// Cards `A` and `B` with old data of their own. `cat A >a.img` puts one into the reader.
fn two_cards() -> Rig {
    let rig = Rig::new();
    rig.run(
        "for card in A B; do mkfs.fat -C -n OLD_$card $card 32768; head -c 20M /dev/urandom >$card.bin
           mcopy -i $card $card.bin ::; cp $card $card.old; done",
    );
    rig
}

#[test]
fn undo_steps_back_through_a_restore_a_repair_and_two_formats() {
    let rig = card();
    rig.run("cp a.img first");
    rig.cli("format a.img --yes --keep-files --label ONE");
    rig.run("cp a.img second");
    rig.cli("format a.img --yes --keep-files --label TWO");
    rig.run(&format!("{SET_DIRTY_FLAG}; cp a.img third"));
    rig.cli("repair a.img --yes");
    rig.cli("save a.img backup.img");
    add(&rig, "thesis.txt");
    rig.run("cp a.img fourth");
    rig.cli("restore backup.img a.img --yes");

    assert_eq!(history(&rig), ["restore", "repair", "format", "format"]);
    rig.refuses("undo a.img", "Last job: Restore on");
    assert_eq!(rig.cli("undo a.img --yes")["job"], "restore");
    rig.run("cmp a.img fourth");

    rig.refuses("undo a.img", "These newer files will be lost:\n  thesis.txt\n");
    let undone = rig.cli("undo a.img --yes --force");
    assert_eq!(undone["job"], "repair");
    assert_eq!(undone["newer_files"], json!(["thesis.txt"]));
    assert_eq!(undone["damaged_files"], json!([]));
    rig.run("cmp -n 100000 a.img third");

    assert_eq!(rig.cli("undo a.img --yes --force")["holds"], "ONE (FAT16)");
    assert_eq!(rig.cli("undo a.img --yes --force")["holds"], "CARD (FAT16)");
    rig.run("cmp a.img first");
    rig.refuses("undo a.img --yes --force", "no undo record");
}

#[test]
fn a_repair_is_undone_without_force_and_the_files_stay() {
    let rig = card();
    rig.cli("format a.img --yes --label NEW");
    add(&rig, "photo.jpg");
    rig.run(&format!("{SET_DIRTY_FLAG}; cp a.img before"));
    rig.cli("repair a.img --yes");
    rig.run("fatsmith-cli undo a.img --yes; cmp a.img before");
}

#[test]
fn a_card_that_got_a_master_copy_is_not_taken_for_the_master() {
    let rig = two_cards();
    rig.run("cat A >a.img; fatsmith-cli format a.img --yes; fatsmith-cli save a.img master; cp a.img A");
    rig.run("cat B >a.img; fatsmith-cli restore master a.img --yes; cp a.img B");
    rig.run("cat A >a.img");
    assert_eq!(history(&rig), ["format"]);
    rig.run("cat B >a.img; fatsmith-cli undo a.img --yes; cmp a.img B.old");

    // Without a record of its own, the copy must not get the master's old data either.
    rig.cli("restore master a.img --yes --no-undo");
    rig.refuses("undo a.img --yes --force", "another medium");
    rig.run("cat A >a.img; fatsmith-cli undo a.img --yes; cmp a.img A.old");
}

#[test]
fn a_later_job_without_a_record_is_named_before_an_older_one_is_undone() {
    let rig = card();
    rig.cli("format a.img --yes");
    rig.cli("save a.img backup.img");
    rig.cli("restore backup.img a.img --yes --no-undo");
    rig.refuses("undo a.img --yes", "a later job kept no undo record (Restore on");
}

#[test]
fn an_older_record_never_stands_in_for_a_damaged_one() {
    // In the header, and among the saved bytes.
    for offset in [100, 9000] {
        let rig = card();
        rig.cli("format b.img --size 8M");
        rig.cli("format b.img --yes");
        rig.cli("format a.img --yes --serial 11112222");
        add(&rig, "february.txt");
        rig.cli("format a.img --yes --serial 11112222");
        let record = rig.run("ls data/fatsmith/undo/*.undo | tail -1");
        rig.run(&format!("printf damage | dd of={record} bs=1 seek={offset} conv=notrunc"));
        rig.refuses("undo a.img --yes --force", &format!("{record} is damaged"));
        rig.cli("undo b.img --yes");
    }
}

#[test]
fn an_erase_deletes_the_records_of_its_own_card_and_names_the_rest() {
    for erase in ["format a.img --erase --yes", "check a.img --write --yes"] {
        let rig = two_cards();
        rig.run("cat A >a.img; fatsmith-cli format a.img --yes; cp a.img A");
        rig.run("cat B >a.img; fatsmith-cli format a.img --yes; fatsmith-cli format a.img --yes");
        assert_has(&rig.cli(erase)["warnings"].to_string(), "1 undo record was kept");
        assert_eq!(rig.cli("undo --list")["records"].as_array().unwrap().len(), 1);
        rig.run("cat A >a.img; fatsmith-cli undo a.img --yes; cmp a.img A.old");
    }
}

#[test]
fn whichever_flush_fails_a_replaced_image_is_still_there_or_can_be_brought_back() {
    let rig = card();
    rig.run("mv a.img old");
    let mut states = Vec::new();
    for number in 1.. {
        let replace = with_fault("fail", number, "/", "--json format a.img --size 8M --yes");
        let said = rig.run(&format!("rm -rf data struck; cp old a.img; FAULT_CALL=flush {replace} || true"));
        if !rig.path("struck").exists() {
            break;
        }
        let said: Value = serde_json::from_str(&said).unwrap();
        if said["can_undo"] == true {
            rig.cli("undo a.img --yes");
        }
        rig.run("cmp a.img old");
        states.push(said["state"].clone());
    }
    states.dedup();
    assert_eq!(states, ["not_created", "unflushed"]);
}

#[test]
fn the_undo_of_a_job_that_never_wrote_does_not_take_back_the_job_before() {
    let rig = card();
    rig.cli("format a.img --yes --keep-files --label FIRST");
    // The last flush before the first write is that of the records' folder.
    for number in 1.. {
        rig.run(&format!("! {}", with_fault("kill", number, "undo", "format a.img --yes")));
        if history(&rig).len() == 2 {
            break;
        }
    }
    assert_has(&rig.cli("undo a.img --yes")["warnings"].to_string(), "nothing was written");
    assert_eq!(names(&rig), "a.txt");
    assert_eq!(history(&rig), ["format"]);
}

#[test]
fn jobs_on_a_card_that_an_interrupted_format_left_blank_say_what_to_do_first() {
    let rig = card();
    rig.run(&format!("cp a.img before; cp a.img backup.img; {}", killed_at("a.img", "format a.img --yes")));
    assert_eq!(rig.cli("undo --list")["records"][0]["state"], "interrupted");
    for job in ["save a.img backup.img --yes", "repair a.img --yes", "format b.img --from a.img", "inspect a.img"] {
        rig.refuses(job, "Undo brings back what the card held: CARD (FAT16)");
    }
    rig.cli("save a.img rescue --every-sector");
    rig.run("fatsmith-cli undo a.img --yes; cmp a.img before");
}

#[test]
fn images_whose_names_differ_only_in_bytes_that_are_not_unicode_keep_their_own_records() {
    let rig = Rig::new();
    rig.run(r"for name in $'\xfe' $'\xff'; do mkfs.fat -C $name 4096; done; fatsmith-cli format $'\xfe' --yes");
    assert_has(&rig.ends(2, r"fatsmith-cli undo $'\xff' --yes --force").1, "There is no undo record");
    rig.run(r"fatsmith-cli undo $'\xfe' --yes");
}

#[test]
fn a_partition_that_was_added_since_has_its_files_and_its_damage_named() {
    let rig = Rig::new();
    rig.run("mkfs.fat -C a.img 65536; yes | head -c 60M >old.bin || true; mcopy -i a.img old.bin ::");
    rig.cli("format a.img --table mbr --volume-size 20M --yes");
    rig.run("echo 65536,,6 | sfdisk -qa a.img; mkfs.fat --offset 65536 a.img 32768");
    rig.run("echo b >thesis.txt; mcopy -i a.img@@32M thesis.txt ::");
    let undone = rig.cli("undo a.img --yes --force");
    assert_eq!(undone["newer_files"], json!(["thesis.txt"]));
    assert_eq!(undone["damaged_files"], json!(["old.bin"]));
}

#[test]
fn only_the_newer_file_on_a_restored_cards_second_partition_is_named() {
    let rig = card();
    rig.run(
        "truncate -s 32M b.img; printf '2048,16384,1\n18432,,6\n' | sfdisk -q b.img; echo 2 >two.txt
         mkfs.fat --offset 2048 b.img 8192; mkfs.fat --offset 18432 b.img 23552; mcopy -i b.img@@9M two.txt ::",
    );
    rig.cli("restore b.img a.img --yes");
    rig.run("echo b >thesis.txt; mcopy -i a.img@@9M thesis.txt ::");
    rig.refuses("undo a.img --yes", "1 new or changed item would be lost (thesis.txt)");
}

#[test]
fn the_files_of_another_tools_volume_are_named() {
    let rig = card();
    rig.cli("format a.img --yes");
    rig.run("mkfs.fat -n OTHER a.img");
    add(&rig, "thesis.txt");
    rig.refuses("undo a.img --yes", "thesis.txt");
}

#[test]
fn undoing_a_quick_test_on_an_untouched_twin_leaves_the_tested_card_its_record() {
    let rig = Rig::new();
    rig.run("head -c 100M /dev/urandom >a.img; mkfs.fat a.img; cp a.img twin");
    rig.run(&format!("! {}; ! cmp -s a.img twin", with_fault("kill", 20, "a.img", "check a.img --quick --yes")));
    rig.run("cp a.img tested; cp twin a.img; fatsmith-cli undo a.img --yes; fatsmith-cli save a.img backup.img");
    rig.run("cp tested a.img");
    rig.refuses("save a.img backup.img --yes", "Undo the test first");
    rig.run("fatsmith-cli undo a.img --yes; cmp a.img twin");
}
