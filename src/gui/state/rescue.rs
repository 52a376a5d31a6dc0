//! The search for lost files, and the repair of a volume.

use super::app::State;
use super::confirmation::Jobs;
use super::contents::{Lost, ReadVolume};
use super::dialog::Dialog;
use super::done::Finished;
use super::jobs::refreshed;
use super::outcome::Outcome;
use crate::job::Cause;
use crate::job::recover::{OpenError, Source};
use crate::job::repair::RepairJob;
use crate::volume::InspectError;
use crate::words::tr;
use std::sync::Arc;

impl State {
    /// Of the volume that Contents shows, or of the table where it shows none.
    pub fn ask_to_repair(&mut self) {
        let (Some(target), store) = (self.targets.selected(), self.store()) else { return };
        let partition = self
            .contents
            .source
            .as_ref()
            .filter(|(source, _)| source.places.len() > 1)
            .map(|(_, place)| place.number().unwrap_or(0));
        self.start(&target.clone(), tr!("job-looking", name = target.name()), move |monitor| {
            match refreshed(target.clone())
                .map_err(Cause::from)
                .and_then(|target| RepairJob::new(target, partition, store.as_ref(), monitor))
                .and_then(|job| Dialog::about(job, Jobs::Repair, None))
            {
                Ok(question) => Finished { question: Some(question), ..Finished::default() },
                Err(cause) => Finished {
                    outcome: Some(Outcome::of_failure(&target, tr!("outcome-not-repaired"), &cause.into(), "repair")),
                    ..Finished::default()
                },
            }
        });
    }

    pub fn search(&mut self) {
        let Some(target) = self.targets.selected() else { return };
        let open = self.open_source();
        self.start(&target.clone(), tr!("job-searching", name = target.name()), move |monitor| {
            let search = || {
                let source = open.map_or_else(|| Source::open(target, None).map(Arc::new), Ok)?;
                let hold = source.hold()?;
                let search = source.search(None, monitor)?;
                drop(hold);
                let gaps = search.gaps();
                let volumes = search
                    .volumes
                    .into_iter()
                    .map(|volume| (volume.lost_description(), ReadVolume::new(volume)))
                    .collect();
                Ok(Lost { source, volumes, shown: 0, gaps })
            };
            match search() {
                Ok(lost) => Finished { lost: Some(lost), ..Finished::default() },
                Err(OpenError::Inspect(InspectError::Cancelled)) => Finished::default(),
                Err(error) => Finished {
                    outcome: Some(Outcome::of_error(tr!("outcome-not-searched"), error)),
                    ..Finished::default()
                },
            }
        });
    }
}
