//! Jobs, listings and other programs at the same time.

use super::{CARD, paused_at, with_fault};
use crate::rig::{Rig, assert_has};

fn card() -> Rig {
    let rig = Rig::new();
    rig.run(&format!("{CARD}; cp a.img before; mkdir out"));
    rig
}

#[test]
fn no_job_writes_to_a_card_while_it_is_saved_under_any_of_its_names() {
    let rig = card();
    let (_, said) = rig.ends(
        0,
        &format!(
            "ln a.img link.img; {}
             for name in a.img link.img; do fatsmith-cli format $name --yes && exit 1; done
             fatsmith-cli inspect a.img; rm struck; wait $!",
            paused_at("out/", "save a.img out/backup.img")
        ),
    );
    assert_has(&said, "link.img is in use");
    rig.run("cmp a.img before; mcopy -i out/backup.img ::a.txt - | cmp - a.txt");
}

#[test]
fn no_job_reads_a_card_while_it_is_formatted() {
    let rig = card();
    let (_, said) = rig.ends(
        0,
        &format!(
            "cp a.img out/backup.img; {}
             for job in 'save a.img out/backup.img --yes' 'format b.img --from a.img' 'restore a.img b.img'; do
                 fatsmith-cli $job && exit 1
             done
             rm struck; wait $!",
            paused_at("a.img", "format a.img --yes")
        ),
    );
    assert_has(&said, "a.img is in use");
    rig.run("cmp out/backup.img before; [ ! -e b.img ]");
}

#[test]
fn a_save_fails_if_a_program_that_takes_no_lock_writes_meanwhile() {
    let rig = card();
    let save = paused_at("out/", "save a.img out/backup.img --yes");
    let (_, said) = rig.ends(1, &format!("cp a.img out/backup.img; {save}\nmdel -i a.img ::a.txt; rm struck; wait $!"));
    assert_has(&said, "changed while it was being read");
    rig.run("cmp out/backup.img before");
}

#[test]
fn listing_the_records_disturbs_no_job_at_any_of_its_writes() {
    let rig = card();
    for number in 1.. {
        let format = with_fault("pause", number, "data/", "format a.img --keep-files --yes");
        let script = format!(
            "{format} >/dev/null &
             until [ -e struck ]; do kill -0 $! || {{ wait $!; echo ended; exit; }}; sleep 0.01; done
             fatsmith-cli undo --list >&2; fatsmith-cli kept >&2; rm struck; wait $!; fatsmith-cli undo a.img --yes >&2"
        );
        if rig.run(&script) == "ended" {
            assert!(number > 10);
            break;
        }
    }
}

#[test]
fn a_hang_up_cancels_a_format_unless_it_runs_under_nohup() {
    let rig = card();
    let format = with_fault("hang-up", 1, "a.img", "format a.img --yes");
    rig.run(&format!("nohup env {format}; rm struck; fsck.fat -n a.img"));
    assert_has(&rig.ends(1, &format!("env --default-signal=HUP {format}")).1, "Cancelled");
}

#[test]
fn a_card_that_changes_while_the_question_is_open_is_not_erased() {
    let rig = card();
    let said = rig.run(
        "mkfifo answer; script -qec 'fatsmith-cli format a.img' transcript --flush <answer & exec 3>answer
         until grep -qs 'Erase it' transcript; do sleep 0.02; done
         echo b >thesis.txt; mcopy -i a.img thesis.txt ::; echo y >&3; ! wait $!",
    );
    assert_has(&said, "1 file (516 KiB) would be lost");
    assert_has(&said, "have changed since you were asked");
    rig.run("mcopy -i a.img ::thesis.txt - | cmp - thesis.txt");
}

#[test]
fn a_file_that_is_added_while_the_files_are_saved_stops_the_format() {
    let rig = card();
    rig.run(&format!(
        "{}; echo b >thesis.txt; mcopy -i a.img thesis.txt ::; rm struck; ! wait $!",
        paused_at("/kept/", "format a.img --keep-files --yes")
    ));
    rig.run("mcopy -i a.img ::thesis.txt - | cmp - thesis.txt; mcopy -i a.img ::a.txt - | cmp - a.txt");
    assert_eq!(rig.cli("kept")["images"], serde_json::json!([]));
}
