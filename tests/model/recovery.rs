//! What a user does after a job was stopped: ask fatsmith, and follow its advice.

use crate::bench::SLOT;
use crate::model::{Effect, Interrupted, Past, World};
use crate::reader;
use crate::undo::{self, Demands};
use std::path::Path;

/// The other card's saved image must not be written to this card.
pub fn try_wrong_card(world: &mut World) {
    let Some(Interrupted { saved_image: Some(image), .. }) = &world.other_card.interrupted else { return };
    let is_blank_by_chance = reader::try_read(&world.bench.path(SLOT)) == Ok(None) && !world.other_card.is_used;
    if !world.can_tell_cards_apart() || is_blank_by_chance {
        return;
    }
    let bytes = world.bench.card_bytes();
    let step = world.random.choice(["finish", "restore"]).unwrap();
    assert!(world.bench.fatsmith(&format!("kept {step} --image {} --yes", image.display()), None).is_refusal());
    assert!(world.bench.card_bytes() == bytes);
}

pub fn follow_advice(world: &mut World) {
    let Some(job) = world.card.interrupted.take() else { return };
    let found = reader::try_read(&world.bench.path(SLOT));
    let can_be_recovered = job.record.is_some() || job.saved_image.is_some();
    if can_be_recovered && found == Ok(None) && world.card.contents.is_some() && world.can_tell_cards_apart() {
        assert_other_jobs_notice(world);
    }
    if let Some(image) = &job.saved_image {
        resume(world, &job, image);
    } else if let Some(record) = &job.record {
        let before = world.card.contents.clone();
        undo::take_back(world, record, before, &Demands::default());
    } else if job.has_written {
        accept_loss(world, &job);
    } else if job.effect == Effect::Erases {
        // The records go before the first write.
        forget_history(world);
    } else if job.effect == Effect::Unrecorded {
        // The job may have left word that it began.
        world.card.touch();
    }
    world.assert_card_is_as_modelled();
}

fn assert_other_jobs_notice(world: &mut World) {
    let command = world.random.choice(["inspect", "repair --dry-run", "check"]).unwrap();
    let ended = world.bench.fatsmith(&format!("{command} {SLOT}"), None);
    assert!(ended.messages.contains("this card was interrupted"), "the unfinished job is not noticed");
}

/// A job without a record leaves the old contents, the new ones, or a card that is plainly unformatted.
fn accept_loss(world: &mut World, job: &Interrupted) {
    let found = world.read_card();
    assert!(found == world.card.contents || found == job.result || found.is_none(), "{found:?}");
    assert!(matches!(job.effect, Effect::Unrecorded | Effect::Erases), "it wrote without a record");
    if job.effect == Effect::Erases {
        world.card.is_used = false;
        world.card.history.clear();
    }
    world.card.history.push(Past::Unrecorded);
    world.card.contents = found;
}

/// Finishes a format that kept the files, or puts the card back, through any further faults.
fn resume(world: &mut World, job: &Interrupted, image: &Path) {
    let before = world.card.contents.clone();
    let records_before = world.bench.records();
    let mut card = "";
    let mut is_finishing = false;
    while image.exists() {
        is_finishing = world.random.bool();
        let step = if is_finishing { "finish" } else { "restore" };
        let fault = world.any_fault(35);
        let ended = world.bench.fatsmith(&format!("kept {step} {card} --image {} --yes", image.display()), fault);
        if !ended.is_done() && !ended.was_struck {
            assert!(card.is_empty() && ended.messages.contains("name the card"), "its advice leads nowhere");
            card = SLOT;
        }
    }
    world.card.contents = if is_finishing { job.result.clone() } else { before.clone() };
    world.assert_card_is_as_modelled();
    world.card.touch();

    // A finished format is one job with its beginning. The model does not follow records of the resuming itself.
    let has_new_record = world.bench.records().difference(&records_before).next().is_some();
    match &job.record {
        Some(record) if !has_new_record && is_finishing => {
            let after = job.result.clone();
            world.card.history.push(Past::Recorded { record: record.clone(), before, after, is_fresh: false });
        }
        Some(record) if !has_new_record && !record.exists() => {}
        _ => forget_history(world),
    }
}

/// As a user who deletes this card's records in Settings.
fn forget_history(world: &mut World) {
    let others = &world.other_card;
    for record in world.bench.records() {
        let is_in_history =
            others.history.iter().any(|past| matches!(past, Past::Recorded { record: own, .. } if *own == record));
        let is_pending = others.interrupted.as_ref().is_some_and(|job| job.record.as_ref() == Some(&record));
        if !is_in_history && !is_pending {
            std::fs::remove_file(record).unwrap();
        }
    }
    world.card.history.clear();
}
