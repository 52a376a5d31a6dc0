//! Takes one random step, and checks what it leaves.

use crate::bench::{Ended, SLOT};
use crate::jobs::{self, Job};
use crate::model::{Backup, Effect, Interrupted, Past, World};
use crate::{edits, reader, recovery, undo};

pub fn take_any(world: &mut World) {
    let choice = world.random.u8(..100);
    if choice < 12 {
        world.swap_cards();
        return recovery::try_wrong_card(world);
    }
    recovery::follow_advice(world);
    if choice < 32 {
        world.random.choice(edits::ALL).unwrap()(world);
    } else if choice < 50 {
        undo::undo(world);
    } else if let Some(job) = world.random.choice(jobs::ALL).unwrap()(world) {
        run(world, job);
    }
    if world.card.interrupted.is_none() {
        world.assert_card_is_as_modelled();
    }
}

/// Takes back every job on both cards, as far as their records go.
pub fn unwind(world: &mut World) {
    for _ in 0..2 {
        recovery::follow_advice(world);
        while matches!(world.card.history.last(), Some(Past::Recorded { .. })) {
            undo::undo(world);
        }
        undo::undo(world);
        world.swap_cards();
    }
}

fn run(world: &mut World, job: Job) {
    let bytes_before = world.bench.card_bytes();
    let records_before = world.bench.records();
    let images_before = world.bench.saved_images();
    let fault = world.any_fault(job.calls);
    let ended = world.bench.fatsmith(&job.command, fault);
    let record = world.bench.records().difference(&records_before).next().cloned();
    let saved_image = world.bench.saved_images().difference(&images_before).next().cloned();
    let is_untouched = world.bench.card_bytes() == bytes_before;

    assert!(ended.is_done() || ended.was_struck, "it failed by itself");
    if ended.is_refusal() || ended.json["state"] == "untouched" || ended.json["state"] == "not_created" {
        assert!(is_untouched, "it says that it wrote nothing");
    }
    if ended.json["can_undo"] == true {
        assert!(record.is_some(), "it promises an undo");
    }
    assert_other_cards_records_stay(world);
    if job.effect == Effect::OnlyReads {
        assert!(is_untouched);
        return check_backup(world, &job, &ended);
    }
    if !ended.is_done() {
        let has_written = !is_untouched;
        world.card.interrupted =
            Some(Interrupted { result: job.result, record, saved_image, effect: job.effect, has_written });
        return;
    }

    if job.passes_fsck {
        reader::assert_passes_fsck(&world.bench, SLOT);
    }
    if saved_image.is_some() {
        assert!(ended.was_struck, "the saved image was left behind");
    }
    let before = std::mem::replace(&mut world.card.contents, job.result.clone());
    match job.effect {
        Effect::Recorded => {
            assert_eq!(ended.json["can_undo"], true);
            world.card.history.push(Past::Recorded {
                record: record.unwrap(),
                before,
                after: job.result,
                is_fresh: true,
            });
        }
        Effect::Unrecorded => world.card.history.push(Past::Unrecorded),
        Effect::Erases => assert_erased(world, &ended),
        Effect::PutsBack | Effect::OnlyReads => assert!(is_untouched),
    }
}

fn assert_other_cards_records_stay(world: &mut World) {
    let records = world.bench.records();
    let is_lost = |past: &Past| matches!(past, Past::Recorded { record, .. } if !records.contains(record));
    let is_half_erased = world.other_card.interrupted.as_ref().is_some_and(|job| job.effect == Effect::Erases);
    if !is_half_erased && world.other_card.history.iter().any(is_lost) {
        assert!(!world.can_tell_cards_apart(), "a record of the other card is gone");
        world.other_card.history = vec![Past::Unrecorded];
    }
}

/// The card's records are gone, or the user is told that some were kept.
fn assert_erased(world: &mut World, ended: &Ended) {
    let records = world.bench.records();
    let stays = |past: &Past| matches!(past, Past::Recorded { record, .. } if records.contains(record));
    if world.card.history.iter().any(stays) {
        assert!(ended.messages.contains("kept, because"), "a record stays in silence");
    }
    world.card.history = vec![Past::Unrecorded];
    world.card.is_used = false;
}

/// Whatever happened to the save, the file is the old backup or the new one.
fn check_backup(world: &mut World, job: &Job, ended: &Ended) {
    let Some(file) = &job.saves else { return };
    let path = world.bench.path(file);
    let found = path.exists().then(|| reader::read(&path));
    if found.as_ref() == Some(&job.result) {
        world.are_twins |= world
            .backups
            .get(file)
            .is_some_and(|old| old.contents == job.result && old.is_of_first_card != world.is_first_card);
        world
            .backups
            .insert(file.clone(), Backup { contents: job.result.clone(), is_of_first_card: world.is_first_card });
    } else {
        assert!(!ended.is_done(), "the backup is wrong");
        assert_eq!(found, world.backups.get(file).map(|old| old.contents.clone()));
    }
}
