//! One test for all jobs: random sequences of them on two cards in one reader, with edits and faults in between.
//!
//! After each step FatFs reads the card, and what it finds must be what the model expects. After a fault the test
//! does what fatsmith advises. To add a job, give it a function in `jobs.rs`. `scripts/test-sequences` is the long run.

mod bench;
mod edits;
#[path = "../faults/mod.rs"]
mod faults;
mod jobs;
mod model;
mod reader;
mod recovery;
mod steps;
mod undo;

use std::panic::{AssertUnwindSafe, catch_unwind};

const STEPS: usize = 14;
/// Rare sequences that the short run must not miss. A change to the jobs or the edits makes them ordinary seeds.
const ONCE_FAILED: [u64; 8] =
    [347, 373, 1798142918081, 1798142918467, 1798144289095, 1798144289344, 1798144289436, 1798144289627];

fn number(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().unwrap())
}

#[test]
fn jobs_are_right_in_any_order() {
    let first = number("FIRST_SEED", 0);
    let mut failed = Vec::new();
    let mut seeds = Vec::from_iter(first..first + number("SEQUENCES", 30));
    if std::env::var_os("SEQUENCES").is_none() {
        seeds.extend(ONCE_FAILED);
    }
    for seed in seeds {
        let mut world = model::World::new(seed);
        let run = catch_unwind(AssertUnwindSafe(|| {
            for _ in 0..STEPS {
                steps::take_any(&mut world);
            }
            steps::unwind(&mut world);
        }));
        if run.is_err() {
            eprintln!("Seed {seed} failed after these steps:\n{}\n", world.bench.log());
            failed.push(seed);
        }
    }
    assert!(failed.is_empty(), "To see one again, set FIRST_SEED to one of {failed:?} and SEQUENCES to 1.");
}
