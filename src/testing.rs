//! What the unit tests share.

use crate::job::undo::Store;
use crate::layout::{Choice, Request};
use crate::plan::Stamp;
use proptest::test_runner::{Config, RngSeed};
use std::path::Path;

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0xFA7), failure_persistence: None, ..Config::default() }
}

/// A request from words such as `fs=fat32 cluster=4K`.
pub fn request(choices: &str) -> Request {
    let mut request = Request::default();
    for (key, value) in choices.split_whitespace().map(|word| word.split_once('=').unwrap()) {
        request.set(Choice::named(key).unwrap(), value).unwrap();
    }
    request
}

pub fn stamp(second: i64) -> Stamp {
    Stamp::reproducible(jiff::Timestamp::from_second(second).unwrap())
}

/// Undo records in `folder`, and saved images in a folder within it.
pub fn store(folder: &Path, is_on: bool) -> Store {
    Store::new(folder.to_owned(), folder.join("kept"), is_on)
}
