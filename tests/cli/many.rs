//! Several images in one command.

use crate::rig::{Rig, assert_has};
use serde_json::Value;
use std::collections::BTreeSet;

/// Images `1.img` and on, each with a volume `OLD<n>` and a copy `<n>.before`.
fn used(count: usize) -> Rig {
    let rig = Rig::new();
    rig.run(&format!("for n in $(seq {count}); do mkfs.fat -C -n OLD$n $n.img 1024; cp $n.img $n.before; done"));
    rig
}

fn each<'a>(result: &'a Value, key: &str) -> Vec<&'a Value> {
    result["targets"].as_array().unwrap().iter().map(|target| &target[key]).collect()
}

fn stopped(rig: &Rig, status: i32, script: &str) -> Value {
    serde_json::from_str(&rig.ends(status, script).0).unwrap()
}

#[test]
fn each_gets_its_own_serial_and_guids_also_when_reproducible() {
    let identifiers = |environment: &str| {
        Rig::new().run(&format!(
            "{environment} fatsmith-cli format a.img b.img c.img --size 16M --table gpt >&2
            for image in ?.img; do
                start=$(partx -go START $image)
                blkid -p -O $((start * 512)) -s UUID -o value $image; sfdisk --disk-id $image; sfdisk --part-uuid $image 1
            done"
        ))
    };
    let [random, fixed, again] = ["", "SOURCE_DATE_EPOCH=1700000000", "SOURCE_DATE_EPOCH=1700000000"].map(identifiers);
    for found in [&random, &fixed] {
        assert_eq!(BTreeSet::from_iter(found.lines()).len(), 9, "{found}");
    }
    assert_eq!(fixed, again);
}

#[test]
fn all_are_filled_numbered_and_reported_in_the_order_given() {
    let rig = Rig::new();
    rig.run("mkdir files; seq 9999 > files/numbers");
    let result = rig.cli("format c.img a.img b.img --from files --label KIT --number-from 9");
    assert_eq!(each(&result, "label"), ["KIT9", "KIT10", "KIT11"]);
    for (name, target) in ["c.img", "a.img", "b.img"].into_iter().zip(result["targets"].as_array().unwrap()) {
        assert!(target["target"].as_str().unwrap().ends_with(name), "{target}");
        assert_eq!(target["label"], rig.run(&format!("blkid -p -s LABEL -o value {name}")));
        rig.run(&format!("fsck.fat -n {name}; mtype -i {name} ::numbers | cmp - files/numbers"));
    }
    let alone = rig.cli("format d.img --from files --label KIT --number-from 9");
    let keys = |result: &Value| Vec::from_iter(result.as_object().unwrap().keys().cloned());
    assert_eq!((keys(&alone), &alone["label"]), (keys(&result["targets"][0]), &"KIT9".into()));
    rig.refuses("format e.img f.img --size 1M --label ABCDEFGHIJ --number-from 9", "f.img: ");
    rig.refuses("format a.img b.img --label ABCDEFGHIJK --number-from 10", "--label ABCDEFGHI\n");
}

#[test]
fn one_confirmation_lists_what_each_holds_and_where_the_layouts_differ() {
    let rig = used(2);
    rig.run("truncate -s 64M 2.img");
    for part in ["OLD1", "OLD2", "Where they differ", "FAT12", "FAT16", "Add --yes"] {
        rig.refuses("format 1.img 2.img", part);
    }
    assert_has(&rig.run("fatsmith-cli format 1.img 2.img --yes"), "2 good, 0 failed.");
}

#[test]
fn more_targets_than_the_limit_of_records_can_all_be_undone_even_after_another_format() {
    let rig = used(25);
    assert_eq!(each(&rig.cli("format *.img --yes"), "can_undo"), [true; 25]);
    rig.run("cp 1.before other.raw; fatsmith-cli format other.raw --yes");
    rig.run("for n in $(seq 25); do fatsmith-cli undo $n.img --yes; cmp $n.img $n.before; done");
}

#[test]
fn a_medium_named_twice_is_refused_under_any_name() {
    let rig = used(2);
    rig.run("ln -s 1.img soft.img; ln 1.img hard.img; ln -s . here");
    for twin in ["1.img", "soft.img", "hard.img", "hard.img --size 2M"] {
        rig.refuses(&format!("format --yes 1.img 2.img {twin}"), "Name each medium once");
    }
    rig.refuses("format new.img here/new.img --size 1M", "Name each medium once");
}

#[test]
fn one_refused_target_keeps_all_from_being_written() {
    let rig = used(3);
    for (locked, flags) in [(0, ""), (2, ""), (2, "--size 2M new.img")] {
        let script =
            format!("flock {}.img fatsmith-cli format 1.img 2.img 3.img --yes --json --csv t.csv {flags}", locked + 1);
        let result = stopped(&rig, 2, &script);
        assert_has(each(&result, "error")[locked].as_str().unwrap(), "in use");
        assert!(each(&result, "state").iter().all(|state| *state == "untouched"), "{result}");
        rig.run("for n in 1 2 3; do cmp $n.img $n.before; done");
        assert_eq!(rig.run("ls -A | grep -v '^[123][.]' || true"), "");
    }
    let result = stopped(&rig, 2, "fatsmith-cli format 1.img missing.img --yes --json");
    assert_has(each(&result, "error")[0].as_str().unwrap(), "Another target");
    rig.refuses("format 1.img 2.img --yes --eject", "Only a drive");
    rig.refuses("format 1.img 2.img --yes --save-plan 2.img", "target's place");
    rig.refuses("format {1..257}.img --size 1M --yes", "At most 256");
}

#[test]
fn one_that_fails_leaves_the_others_done() {
    let rig = used(2);
    rig.run("truncate -s 64M 1.img");
    // Writes past the first 4 MiB of any file fail.
    let format = "trap '' XFSZ; ulimit -f 4096; fatsmith-cli format 1.img 2.img --yes --no-undo --label NEW";
    let result = stopped(&rig, 1, &format!("{format} --table gpt --json --csv t.csv"));
    assert!(each(&result, "error")[0].is_string() && each(&result, "label")[1] == "NEW", "{result}");
    assert_eq!(rig.run("cut -d, -f7 t.csv | xargs"), "result failed done");
    assert_has(&rig.ends(1, &format!("{format} --table gpt")).0, "1 good, 1 failed.");
}

#[test]
fn an_interrupt_cancels_every_job() {
    let rig = Rig::new();
    rig.run("mkdir files; truncate -s 3G files/large; echo data 1<> files/large; truncate -s 8G 1.img 2.img");
    // The copy is far from done when the first blocks of both are written.
    let script = "fatsmith-cli format 1.img 2.img --yes --no-undo --from files --json &
        while stat -c %b 1.img 2.img | grep -x 0 >/dev/null; do kill -0 $!; sleep 0.01; done
        kill -INT $!; wait $!";
    let result = stopped(&rig, 1, script);
    for error in each(&result, "error") {
        assert_has(&error.to_string(), "Cancelled");
    }
    assert_eq!(result["failed"], 2);
}

#[test]
fn the_table_keeps_its_cells_as_text_and_replaces_only_another_table() {
    let rig = used(2);
    rig.cli("format '=1+1.img' b.img --size 1M --label 00 --number-from 7 --csv t.csv");
    let table = rig.run("cat t.csv");
    for cell in [",'=1+1.img,", ",'007,", ",'008,"] {
        assert_has(&table, cell);
    }
    rig.cli("format 1.img --yes --csv t.csv");
    assert_eq!(rig.run("wc -l < t.csv"), "2");
    for place in ["1.before", "nowhere/t.csv", "."] {
        rig.refuses(&format!("format 1.img 2.img --yes --csv {place}"), "cannot be saved");
    }
    rig.refuses("format c.img d.img --size 1M --csv d.img", "on the target");
}

#[test]
fn sixteen_images_at_once_take_little_memory() {
    let rig = Rig::new();
    rig.run("mkdir files; head -c 12M /dev/urandom > files/large; truncate -s 32G {1..16}.img");
    let peak_kib = rig.ends(0, "command time --format %M fatsmith-cli format *.img --yes --from files").1;
    assert!(peak_kib.parse::<u64>().unwrap() < 256 * 1024, "{peak_kib} KiB");
}

#[test]
fn labels_that_a_spreadsheet_would_run_or_read_as_a_date_stay_text() {
    let rig = Rig::new();
    for (label, cell) in
        [("A;=1+1", "'A;'=1+1"), ("MAR-24", "'MAR-24"), ("Окт 24", "'Окт 24"), ("MARS", "MARS"), ("KIT-24", "KIT-24")]
    {
        rig.cli(&format!("format a.img --yes --size 8M --fs exfat --label '{label}' --csv results.csv"));
        assert_eq!(rig.run("tail -1 results.csv | cut -d, -f5"), cell);
    }
}
