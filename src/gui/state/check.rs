//! A check of one target: what is known of its surface so far, and its end.

use crate::job::Failure;
use crate::job::check::{Depth, Findings, Mark};
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub const CELLS: usize = 1536;

pub struct CheckRun {
    pub depth: Depth,
    pub surface: Surface,
    /// `None` while it runs.
    pub result: Option<Result<Findings, Failure>>,
}

struct Tally {
    /// Each shows the worst that is known of any of its bytes.
    cells: [Option<Mark>; CELLS],
    /// Met while writing, and while reading, which meets those again.
    bad_bytes: [u64; 2],
    is_reading: bool,
}

/// The check's thread writes it, and the window's reads it.
#[derive(Clone)]
pub struct Surface {
    pub bytes: u64,
    tally: Arc<Mutex<Tally>>,
}

impl Surface {
    pub fn new(bytes: u64) -> Self {
        Self {
            bytes: bytes.max(1),
            tally: Arc::new(Mutex::new(Tally { cells: [None; CELLS], bad_bytes: [0; 2], is_reading: false })),
        }
    }

    fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn watcher(&self) -> impl Fn(Range<u64>, Mark) + Send + Sync + use<> {
        let map = self.clone();
        move |at, mark| {
            let [start, end] = [at.start, at.end].map(|offset| u128::from(offset) * CELLS as u128);
            let cells = (start / u128::from(map.bytes)) as usize..end.div_ceil(map.bytes.into()) as usize;
            let mut tally = map.tally();
            tally.cells[cells].iter_mut().for_each(|cell| *cell = Some(mark).max(*cell));
            tally.is_reading |= mark == Mark::Good;
            let is_reading = tally.is_reading;
            if mark == Mark::Bad {
                tally.bad_bytes[usize::from(is_reading)] += at.end - at.start;
            }
        }
    }

    pub fn bad_bytes(&self) -> u64 {
        let [writing, reading] = self.tally().bad_bytes;
        writing.max(reading)
    }

    pub fn cells(&self) -> [Option<Mark>; CELLS] {
        self.tally().cells
    }
}
