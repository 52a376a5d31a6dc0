//! Exit statuses, questions, saved plans, and places that cannot take an image.

use crate::rig::{FAT, MIB, Rig, assert_has};
use serde_json::{Value, json};

#[test]
fn wrong_calls_and_impossible_requests_end_with_status_2_and_write_nothing() {
    let rig = Rig::new();
    rig.dirty(10 * MIB);
    rig.run("mkdir folder; mkfifo pipe; touch empty.img");
    for (arguments, message) in [
        ("format a.img --yes --fs fat32", "Use FAT12, or FAT16."),
        ("format a.img --yes --label A+B", "--label 'A_B'"),
        ("format b.img --size 8M --label ABCDEFGHIJKL", "at most 11"),
        ("format a.img --yes --cluster 3K", "power of two"),
        ("format a.img --yes --eject", "Only a drive"),
        ("format b.img --size '1,024 MB'", "1024 MB or 1.024 MB"),
        ("format b.img --size 0", "too small"),
        ("format b.img --size 3T", "--volume-size"),
        ("format b.img", "give its size"),
        ("format empty.img --yes", "--size"),
        ("format missing/b.img --size 8M", "folder does not exist"),
        ("format missing/ --size 8M", "cannot become an image"),
        ("format folder --size 8M --yes", "cannot become an image"),
        ("format pipe --yes", "neither a drive nor an image"),
        ("format --size 8M", "required"),
        ("plan", "--size"),
        ("compare --size 1M --fs fat32", "FAT12"),
        ("undo a.img --yes", "no undo record"),
    ] {
        rig.refuses(arguments, message);
    }
}

#[test]
fn a_refusal_in_json_has_suggestions_for_scripts() {
    let (out, _) = Rig::new().ends(2, "fatsmith-cli plan --size 64M --fs fat16 --cluster 512 --json");
    assert_eq!(serde_json::from_str::<Value>(&out).unwrap()["suggestions"][0], json!({ "cluster": "1K" }));
}

#[test]
fn without_a_terminal_overwriting_needs_yes_and_says_what_would_be_lost() {
    let rig = Rig::new();
    rig.run(&format!("truncate --size 8M a.img; {}; echo thesis >text.img", FAT.0));
    rig.refuses("format a.img", "HOLIDAY (FAT12)");
    rig.refuses("format a.img --size 4M", "Add --yes");
    rig.refuses("format a.img < <(echo y)", "Add --yes");
    rig.refuses("format text.img --size 4M", "does not look like a disk image");
}

#[test]
fn on_a_terminal_only_a_yes_goes_on() {
    let rig = Rig::new();
    rig.dirty(MIB);
    for (answer, status, signatures) in [("", 2, ""), ("no", 2, ""), ("Y", 0, "vfat")] {
        let screen = rig.ends(status, &format!("script -qec 'fatsmith-cli format a.img' /dev/null <<<'{answer}'")).0;
        assert_has(&screen, "Erase it? [y/N]");
        assert_eq!(rig.signatures("a.img"), signatures);
    }
}

#[test]
fn plan_and_compare_print_their_figures_and_write_nothing() {
    let rig = Rig::new();
    let plan = rig.run("fatsmith-cli plan a.img --size 31914983424 --table mbr");
    ["1,946,912 clusters", "15,211", "mformat", "Padding"].into_iter().for_each(|part| assert_has(&plan, part));
    assert_has(&rig.run("fatsmith-cli compare a.img --size 8G --mix photos"), "recommended");
    assert_eq!(rig.cli("compare --size 8G")["rows"].as_array().unwrap().len(), 8);
    assert_eq!(rig.run("ls -A"), "");
}

#[test]
fn a_saved_plan_gives_the_same_layout_and_flags_override_it() {
    let rig = Rig::new();
    let saved =
        rig.cli("plan --size 64M --fs fat32 --table gpt --fats 1 --align-fat --label Clé --save-plan plan.json");
    assert_eq!(rig.cli("plan --plan plan.json"), saved);
    assert_eq!(rig.cli("format b.img --plan plan.json --label other")["label"], "OTHER");
    rig.dirty(40 * MIB);
    assert_eq!(rig.cli("plan a.img --plan plan.json")["target_sectors"], 81_920, "an image keeps its size");
    rig.refuses("plan --size 1M --save-plan a.img", "is not a saved plan");
    rig.refuses("plan --plan missing.json", "cannot be read");
    rig.refuses("format new.img --size 1M --save-plan new.img", "Choose another name");
}

#[test]
fn an_image_that_another_program_has_locked_is_refused() {
    let rig = Rig::new();
    rig.dirty(MIB);
    assert_has(&rig.ends(2, "flock a.img fatsmith-cli format a.img --yes").1, "in use by another program");
}

#[test]
fn replacing_an_image_keeps_its_permissions_and_the_link_to_it() {
    let rig = Rig::new();
    rig.dirty(MIB);
    rig.run("chmod 640 a.img; ln -s a.img link; fatsmith-cli format link --size 2M --yes; test -L link");
    assert_eq!(rig.run("stat --format '%a %s' a.img"), "640 2097152");
}

/// Runs `script` with a private disk of 256 KiB at `disk`; gives what is on that afterwards, and the messages.
fn on_small_disk(rig: &Rig, status: i32, script: &str) -> (String, String) {
    let script = format!("mount -t tmpfs -o size=256K none disk; trap 'ls -A disk' EXIT; {script}");
    std::fs::write(rig.path("script"), script).unwrap();
    // Ubuntu keeps user namespaces from ordinary users.
    let launch = "mkdir -p disk; as=(unshare --map-root-user --mount)
        \"${as[@]}\" true 2>/dev/null || as=(sudo -nE env \"PATH=$PATH\" unshare --mount)
        \"${as[@]}\" bash -e script";
    rig.ends(status, launch)
}

#[test]
fn a_full_disk_or_a_read_only_folder_gives_a_clear_message_and_no_partial_image() {
    // Without this capability root obeys permissions too.
    let obedient = "chmod 555 disk; setpriv --bounding-set -dac_override --inh-caps -dac_override";
    for (prepare, status, message, left) in [
        ("head -c 252K /dev/zero >disk/filling;", 1, "the disk is full", "filling"),
        ("mount -t tmpfs -o ro none disk;", 2, "read-only disk", ""),
        (obedient, 2, "permission is denied", ""),
        ("prlimit --fsize=65536", 2, "cannot hold a file that large", ""),
    ] {
        let script = format!("{prepare} fatsmith-cli format disk/a.img --size 1G");
        let (files, error) = on_small_disk(&Rig::new(), status, &script);
        assert_has(&error, message);
        assert_eq!(files, left);
    }
}

#[test]
fn no_room_for_the_undo_record_is_told_before_the_question() {
    let rig = Rig::new();
    rig.dirty(4 * MIB);
    let (_, error) = on_small_disk(&rig, 2, "XDG_DATA_HOME=$PWD/disk fatsmith-cli format a.img");
    assert_has(&error, "This cannot be undone: the record could take");
}
