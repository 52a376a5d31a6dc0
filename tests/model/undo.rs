//! Undo as a user does it: plainly first, and then as each refusal advises.

use crate::bench::{Ended, SLOT};
use crate::model::{Past, World};
use crate::reader::Contents;
use std::path::Path;

/// Takes back the card's last job, or sees that nothing is taken back.
pub fn undo(world: &mut World) {
    let Some(Past::Recorded { record, before, after, is_fresh }) =
        world.card.history.pop_if(|past| matches!(past, Past::Recorded { .. }))
    else {
        if world.can_tell_cards_apart() {
            let bytes = world.bench.card_bytes();
            assert!(world.bench.fatsmith(&format!("undo {SLOT} --yes"), None).is_refusal(), "there is no job to undo");
            assert!(world.bench.card_bytes() == bytes);
        }
        return;
    };
    assert_heads_history(world, &record);
    let files = |contents: &Contents| contents.clone().unwrap_or_default().files;
    let mut newer_files = Vec::from_iter(files(&world.card.contents).into_keys());
    newer_files.retain(|name| !files(&after).contains_key(name) && !files(&before).contains_key(name));
    take_back(world, &record, before, &Demands { newer_files, needs_no_force: is_fresh });
}

/// `undo --list` starts with the job that undo will take back.
fn assert_heads_history(world: &World, record: &Path) {
    let listed = world.bench.fatsmith(&format!("undo --list {SLOT}"), None);
    if world.can_tell_cards_apart() && listed.json["ambiguous"] == false {
        assert_eq!(listed.json["records"][0]["file"], *record.to_string_lossy());
    }
}

#[derive(Default)]
pub struct Demands {
    /// Undo must refuse at first, and name these.
    newer_files: Vec<String>,
    needs_no_force: bool,
}

/// Undoes the job of `record`, through any faults, and checks that the card holds `before` again.
pub fn take_back(world: &mut World, record: &Path, before: Contents, demands: &Demands) {
    let naming = format!(" --record {}", record.display());
    let mut flags = if world.can_tell_cards_apart() { String::new() } else { naming.clone() };
    let mut has_begun = false;
    let mut refusals = 0;
    let ended = loop {
        let fault = world.any_fault(25);
        let ended = world.bench.fatsmith(&format!("undo {SLOT} --yes{flags}"), fault);
        if ended.is_done() {
            break ended;
        }
        if ended.was_struck {
            has_begun = true;
            continue;
        }
        assert!(ended.is_refusal(), "it failed by itself");
        refusals += 1;
        assert!(refusals <= 2, "its advice leads nowhere");
        if let Some(records) = ended.json["records"].as_array() {
            assert!(
                records.iter().any(|listed| listed["file"] == *record.to_string_lossy()),
                "the right record is not offered"
            );
            flags += &naming;
            continue;
        }
        assert!(ended.messages.contains("--force"), "it refuses without advice");
        assert!(
            !demands.needs_no_force || has_begun || !world.can_tell_cards_apart(),
            "nothing has changed since the job"
        );
        for name in &demands.newer_files {
            assert!(ended.texts("newer_files").contains(name), "{name} is not named");
        }
        flags += " --force";
    };
    assert!(demands.newer_files.is_empty() || flags.contains("--force"), "newer files were lost unasked");
    // A quick test's record is only set aside if the card showed none of its test data.
    assert!(!record.exists() || ended.json["job"] == "quick_test", "another job was undone");
    compare(world, before, &ended);
}

/// Every old file is back, or is named as damaged.
fn compare(world: &mut World, mut expected: Contents, ended: &Ended) {
    let found = world.read_card();
    let damaged = ended.texts("damaged_files");
    let is_excused = world.card.has_lost_traces || ended.json["untraced_writes"] == true;
    if let (Some(expected), Some(found)) = (&mut expected, &found) {
        for (name, file) in &mut expected.files {
            if let Some(found) = found.files.get(name)
                && (damaged.contains(name) || is_excused)
            {
                file.checksum = found.checksum;
            }
        }
    }
    assert_eq!(found, expected);
    world.card.contents = expected;
}
