//! The repair job: plans a repair and shows it; then, with the target locked, plans it again and writes it.

#[cfg(test)]
mod tests;

use super::history::Purpose;
use super::plan_check::Expected;
use super::question::{Action, Question};
use super::session::Session;
use super::undo::{Store, UndoTerms};
use super::write::Write;
use super::{Cause, Failure, Job, Monitor, Report, Target, current_stamp};
use crate::device::Device;
use crate::ondisk::dir::Time;
use crate::plan::Stage;
use crate::repair::{self, Repair, RepairError, Scope};
use crate::volume::{InspectError, Place};
use crate::words::tr;
use jiff::tz::TimeZone;

#[derive(Debug, Clone)]
pub struct RepairJob {
    pub target: Target,
    /// What will be done, in order. Without any, there is nothing to run.
    pub repairs: Vec<String>,
    /// What will still be wrong.
    pub remaining: Vec<String>,
    /// The volume that was looked at, and those that were not.
    pub place: Place,
    pub others: Vec<Place>,
    scope: Scope,
    undo: UndoTerms,
    serial: u32,
    fingerprint: u32,
}

fn plan(device: &mut dyn Device, scope: &Scope, monitor: &Monitor<'_>) -> Result<Repair, Cause> {
    repair::plan(device, scope, &|| monitor.cancel().is_requested()).map_err(|error| match error {
        RepairError::Inspect(InspectError::Cancelled) => Cause::Cancelled,
        other => other.into(),
    })
}

impl RepairJob {
    /// Only reads. On a target without a table or a volume, it looks for a lost table.
    pub fn new(
        target: Target,
        partition: Option<usize>,
        store: Option<&Store>,
        monitor: &mut Monitor<'_>,
    ) -> Result<Self, Cause> {
        monitor.enter(Stage::Opening);
        let mut session = Session::read_with_footer(&target)?;
        session.notice_unfinished(Purpose::Change, store)?;
        Self::on(session.device(), target, partition, store, monitor)
    }

    fn on(
        device: &mut dyn Device,
        target: Target,
        partition: Option<usize>,
        store: Option<&Store>,
        monitor: &Monitor<'_>,
    ) -> Result<Self, Cause> {
        let scope = Scope {
            area: target.area(),
            disk_bytes: target.old_image().map_or(device.size_bytes(), |image| image.disk_bytes()),
            sector_bytes: target.medium().fixed_sector_bytes(),
            partition,
            time: Time::new(current_stamp()?.time, &TimeZone::system()),
        };
        let Repair { plan, repairs, remaining, place, others, serial, fingerprint } = plan(device, &scope, monitor)?;
        let undo = UndoTerms::new(store, &target, &plan);
        Ok(Self { target, repairs, remaining, place, others, scope, undo, serial, fingerprint })
    }

    /// Opening a drive unmounts it, which clears its dirty flag and brings its free count up to date.
    fn is_as_shown(&self, now: &Repair) -> bool {
        let lasting = |repairs: &[String]| {
            let by_unmounting = [tr!("repair-dirty"), tr!("repair-free-count")];
            Vec::from_iter(repairs.iter().filter(|repair| !by_unmounting.contains(&repair.as_str())).cloned())
        };
        let is_same_volume = self.target.drive().is_some() && now.serial == self.serial && now.place == self.place;
        let is_same_repair = lasting(&now.repairs) == lasting(&self.repairs)
            && now.remaining.iter().all(|left| self.remaining.contains(left));
        now.fingerprint == self.fingerprint || (is_same_volume && is_same_repair)
    }
}

impl Job for RepairJob {
    type Output = Report;

    fn target(&self) -> &Target {
        &self.target
    }

    fn purpose(&self) -> Purpose {
        Purpose::Change
    }

    fn store(&self) -> Option<&Store> {
        self.undo.store()
    }

    fn question(&self) -> Question {
        let mut question = Question::new(&self.target, Action::Repair);
        question.result.push(self.place.description());
        question.add_list(tr!("confirm-repair-list"), self.repairs.clone());
        question.add_losses(tr!("confirm-repair-left"), self.remaining.clone());
        question.add_list(tr!("confirm-repair-others"), self.others.iter().map(Place::description).collect());
        if !self.repairs.is_empty() {
            question.undo = Some(self.undo.outlook());
        }
        question
    }

    fn work(&self, session: &mut Session<'_>, monitor: &mut Monitor<'_>) -> Result<Report, Failure> {
        let now = plan(session.device(), &self.scope, monitor)?;
        if !self.is_as_shown(&now) {
            return Err(RepairError::Changed.into());
        }
        if now.repairs.is_empty() {
            return Ok(Report::default());
        }
        let of_table = now.place.partition.map(|table| table.sector_bytes);
        let write = Write {
            plan: &now.plan,
            source: None,
            expected: Expected::RepairedVolume {
                place: &now.place,
                remaining: &now.remaining,
                disk_bytes: self.scope.disk_bytes,
            },
            sector_bytes: self.scope.sector_bytes.or(of_table).unwrap_or(512),
            undo: &self.undo,
        };
        write.run(session, monitor).map_err(|failure| match failure.cause {
            // The usual advice is to try again, which can cost a failing card more of its files.
            Cause::Read(offset, error) => Failure { cause: RepairError::Unreadable(offset, error).into(), ..failure },
            _ => failure,
        })
    }
}
