//! Holds the jobs of a batch back until every one of them has its target open.

use super::failure::{Cause, Failure};
use super::progress::Cancel;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

const CANCEL_POLL: Duration = Duration::from_millis(50);

#[derive(Debug, Default)]
struct Arrivals {
    still_to_come: usize,
    is_any_refused: bool,
}

#[derive(Debug, Default)]
struct Gate {
    arrivals: Mutex<Arrivals>,
    changed: Condvar,
    /// Targets are opened one at a time, so that a password that the system keeps is asked for once.
    opening: Mutex<()>,
}

impl Gate {
    fn arrivals(&self) -> MutexGuard<'_, Arrivals> {
        self.arrivals.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// One job's place at the gate. Dropped unused, it lets the others go on.
#[derive(Debug)]
pub struct Ticket(Arc<Gate>);

impl Ticket {
    pub fn for_batch(count: usize) -> Vec<Self> {
        let gate = Arc::new(Gate::default());
        gate.arrivals().still_to_come = count;
        (0..count).map(|_| Self(Arc::clone(&gate))).collect()
    }

    pub fn alone() -> Self {
        let gate = Gate::default();
        gate.arrivals().still_to_come = 1;
        Self(Arc::new(gate))
    }

    /// Runs `open` in its turn, unless another job has been refused. A failure refuses the whole batch.
    pub fn open<T>(&self, open: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
        let _turn = self.0.opening.lock().unwrap_or_else(PoisonError::into_inner);
        if self.0.arrivals().is_any_refused {
            return Err(Cause::OtherRefused.into());
        }
        let opened = open();
        if opened.is_err() {
            self.0.arrivals().is_any_refused = true;
        }
        opened
    }

    /// Waits until all the other jobs have opened their targets too.
    pub fn wait(self, cancel: &Cancel) -> Result<(), Cause> {
        let gate = Arc::clone(&self.0);
        drop(self);
        let mut arrivals = gate.arrivals();
        loop {
            if arrivals.is_any_refused {
                return Err(Cause::OtherRefused);
            }
            if arrivals.still_to_come == 0 {
                return Ok(());
            }
            if cancel.is_requested() {
                return Err(Cause::Cancelled);
            }
            arrivals = gate.changed.wait_timeout(arrivals, CANCEL_POLL).unwrap_or_else(PoisonError::into_inner).0;
        }
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        self.0.arrivals().still_to_come -= 1;
        self.0.changed.notify_all();
    }
}
