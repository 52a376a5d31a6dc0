//! Fetches a plan's source on a thread of its own, a little ahead of the writing.

use super::run::{Fetch, Source, chunks};
use crate::device::CHUNK_BYTES;
use crate::plan::{Content, Plan};
use std::collections::VecDeque;
use std::ops::Range;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

const BATCHES_AHEAD: usize = 2;

/// Small pieces travel together: their places in the source, and their bytes back to back.
#[derive(Default)]
struct Batch {
    places: VecDeque<Range<u64>>,
    bytes: Vec<u8>,
    taken: usize,
}

/// Ends at the first failure, which the writer then meets for itself.
fn fetch_all(plan: &Plan, fetch: Fetch<'_>, batches: &SyncSender<Batch>) -> Option<()> {
    let mut batch = Batch::default();
    for run in plan.phases().iter().flat_map(|phase| &phase.runs) {
        let Content::Source { offset } = run.content else { continue };
        for place in chunks(offset..offset + run.at.end - run.at.start) {
            let start = batch.bytes.len();
            batch.bytes.reserve(CHUNK_BYTES as usize);
            batch.bytes.resize(start + (place.end - place.start) as usize, 0);
            fetch(place.start, &mut batch.bytes[start..]).ok()?;
            batch.places.push_back(place);
            if batch.bytes.len() as u64 >= CHUNK_BYTES / 2 {
                batches.send(std::mem::take(&mut batch)).ok()?;
            }
        }
    }
    batches.send(batch).ok()
}

/// Says whether the next piece was the one asked for.
fn take(batch: &mut Batch, batches: &Receiver<Batch>, offset: u64, out: &mut [u8]) -> bool {
    if batch.places.is_empty() {
        *batch = batches.recv().unwrap_or_default();
    }
    let is_next = batch.places.pop_front_if(|place| *place == (offset..offset + out.len() as u64)).is_some();
    if is_next {
        out.copy_from_slice(&batch.bytes[batch.taken..][..out.len()]);
        batch.taken += out.len();
    }
    is_next
}

/// Runs `write` with a source that gives what `fetch` would.
pub fn around<T>(plan: &Plan, fetch: Fetch<'_>, write: impl FnOnce(Source<'_>) -> T) -> T {
    std::thread::scope(|scope| {
        let ((sender, batches), mut batch) = (sync_channel(BATCHES_AHEAD), Batch::default());
        let mut sender = Some(sender);
        write(&mut move |offset, out| {
            if let Some(sender) = sender.take() {
                // Without a thread, all is fetched here.
                std::thread::Builder::new().spawn_scoped(scope, move || fetch_all(plan, fetch, &sender)).ok();
            }
            if take(&mut batch, &batches, offset, out) { Ok(()) } else { fetch(offset, out) }
        })
    })
}
