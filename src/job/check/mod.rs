//! Finds bad sectors and false sizes. docs/check.md has the method and its limits.

mod error;
mod findings;
#[cfg(test)]
pub mod flash;
mod passes;
mod pattern;
mod quick;
mod search;
mod surface;
#[cfg(test)]
mod tests;

pub use error::QuickError;
pub use findings::{Findings, Verdict};

use super::history::{History, Purpose};
use super::question::{Action, Question};
use super::session::Session;
use super::undo::{NoRecord, Store};
use super::{Cause, Failure, Job, Monitor, Target, TargetState};
use crate::device::{self, Device};
use crate::units::binary_size;
use crate::words::tr;
use passes::Passes;
use rangemap::RangeSet;
use search::Search;
use std::ops::Range;
use std::sync::Arc;
use surface::Surface;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Depth {
    /// Reads every sector, and changes nothing.
    #[default]
    Read,
    /// Overwrites a few sectors to find the real size, and puts them back.
    Quick,
    /// Overwrites every sector, then reads it back.
    Write,
}

/// What has become known of some bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Written,
    Good,
    Bad,
}

/// Hears of each stretch, counted from the target's start, and then of the bad parts within it.
pub type Watch<'a> = &'a mut dyn FnMut(Range<u64>, Mark);

/// A `Watch` that a job can take to its own thread.
pub type SharedWatch = Arc<dyn Fn(Range<u64>, Mark) + Send + Sync>;

/// Everything that was confirmed, frozen.
#[derive(Clone)]
pub struct CheckJob {
    pub target: Target,
    pub depth: Depth,
    /// A write check deletes the target's records from it. A quick one keeps its own there, even if it is off.
    store: Option<Store>,
    /// For a map of the surface. It is called on the job's thread.
    pub watch: Option<SharedWatch>,
}

impl CheckJob {
    pub fn new(target: Target, depth: Depth, store: Option<Store>) -> Result<Self, Cause> {
        if depth == Depth::Quick {
            Self::check_quick(&target, store.as_ref())?;
        }
        if depth != Depth::Read {
            target.check_allowed()?;
            if let Some(image) = target.old_image() {
                let most = if depth == Depth::Quick { Self::quick_bytes(&target) } else { u64::MAX };
                let needed = image.bytes.saturating_sub(image.allocated_bytes).min(most);
                if let Some(free) = device::free_bytes(&image.path).filter(|free| *free < needed) {
                    return Err(Cause::NoRoomToFill { needed, free });
                }
            }
        }
        if target.medium().bytes == 0 {
            Err(Cause::NothingToCheck)
        } else {
            Ok(Self { target, depth, store, watch: None })
        }
    }

    fn check_quick(target: &Target, store: Option<&Store>) -> Result<(), QuickError> {
        let (medium, folder) = (target.medium(), &store.ok_or(QuickError::NoHome)?.folder);
        let nearest = folder.ancestors().find(|path| path.exists()).unwrap_or(folder);
        if medium.is_partition() {
            Err(QuickError::Partition)
        } else if medium.bytes < error::LEAST_BYTES {
            Err(QuickError::TooSmall)
        } else if device::is_stored_on(nearest, target.path()) {
            Err(QuickError::SameMedium(folder.clone()))
        } else {
            Ok(())
        }
    }

    /// How much a quick test overwrites, but for its single probes.
    fn quick_bytes(target: &Target) -> u64 {
        let flood = Search::new(target.medium().bytes.max(error::LEAST_BYTES), 512).flood(0);
        flood.end - flood.start
    }

    fn check(
        &self,
        session: &mut Session<'_>,
        monitor: &mut Monitor<'_>,
        watch: Watch<'_>,
    ) -> Result<Findings, Failure> {
        let medium = self.target.medium();
        if self.depth == Depth::Write
            && let Some(store) = &self.store
        {
            monitor.check_cancel()?;
            let warning = History::of(&self.target, store).forget(session.device())?;
            session.warnings.extend(warning);
        }
        let sector_bytes = medium.fixed_sector_bytes().unwrap_or(512);
        let surface = Surface::new(session.device(), self.target.area(), sector_bytes);
        monitor.expect(match self.depth {
            Depth::Read => medium.bytes,
            Depth::Quick => 0,
            Depth::Write => 2 * medium.bytes,
        });
        let mut passes = Passes { surface, monitor, watch };
        Ok(match self.depth {
            Depth::Read => {
                passes.scan()?;
                Findings::new(self.depth, &passes.surface, None, None, TargetState::Untouched)
            }
            Depth::Quick => {
                let size = quick::measure(&mut passes, &self.target, self.store.as_ref().ok_or(QuickError::NoHome)?)?;
                let mut findings =
                    Findings::new(self.depth, &passes.surface, size.real_bytes, size.first_wrong, TargetState::PutBack);
                findings.report.warnings = size.warnings;
                findings
            }
            Depth::Write => {
                let (first_wrong, state) = self.overwrite(&mut passes)?;
                let real_bytes = findings::real_bytes(&passes.surface.bad, medium.bytes);
                Findings::new(self.depth, &passes.surface, real_bytes, first_wrong, state)
            }
        })
    }

    fn overwrite(&self, passes: &mut Passes<'_, '_>) -> Result<(Option<u64>, TargetState), Failure> {
        let nonce = getrandom::u64().map_err(Cause::NoNonce)?;
        passes.monitor.check_cancel()?;
        // First, so that the old volume never looks valid while it is being overwritten.
        let result = passes.unformat().and_then(|_| passes.write_tags(nonce)).and_then(|()| passes.read_tags(nonce));
        let state = if matches!(passes.unformat(), Ok(true)) { TargetState::Unformatted } else { TargetState::Unknown };
        result.map(|first_wrong| (first_wrong, state)).map_err(|cause| Failure::new(cause, state))
    }
}

impl Job for CheckJob {
    type Output = Findings;

    fn target(&self) -> &Target {
        &self.target
    }

    fn purpose(&self) -> Purpose {
        match self.depth {
            Depth::Read => Purpose::Look,
            Depth::Quick => Purpose::Change,
            Depth::Write => Purpose::Replace,
        }
    }

    fn store(&self) -> Option<&Store> {
        self.store.as_ref()
    }

    fn question(&self) -> Question {
        match self.depth {
            Depth::Read => Question::new(&self.target, Action::ReadTest),
            Depth::Quick => {
                let mut question = Question::new(&self.target, Action::QuickTest);
                question.result.push(tr!("quick-how", size = binary_size(Self::quick_bytes(&self.target))));
                question.notes.push(tr!("quick-scope").to_owned());
                question.warnings.push(tr!("quick-risk").to_owned());
                question
            }
            Depth::Write => {
                let mut question = Question::new(&self.target, Action::WriteTest);
                question.result.push(tr!("confirm-test-result").to_owned());
                question.undo = Some(Err(NoRecord::Erasing));
                question
            }
        }
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Findings, Failure> {
        self.check(session, monitor, &mut |at, mark| {
            if let Some(watch) = &self.watch {
                watch(at, mark);
            }
        })
    }
}

/// The bytes of `area` that cannot be read, counted like it from the device's start.
pub(super) fn unreadable(
    device: &mut dyn Device,
    area: Range<u64>,
    sector_bytes: u64,
    monitor: &mut Monitor<'_>,
) -> Result<RangeSet<u64>, Cause> {
    let surface = Surface::new(device, area.clone(), sector_bytes);
    let mut passes = Passes { surface, monitor, watch: &mut |_, _| () };
    passes.scan()?;
    Ok(passes.surface.bad.iter().map(|bad| area.start + bad.start..area.start + bad.end).collect())
}
