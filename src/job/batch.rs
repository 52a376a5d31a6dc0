//! One or several jobs of one kind, from their question to their tasks. A single job is a batch of one.

use super::failure::Cause;
use super::gate::Ticket;
use super::question::Question;
use super::session::Session;
use super::snapshot::Snapshot;
use super::target::Target;
use super::task::{Job, Task};
use super::undo::Store;
use crate::units::printable_path;
use std::sync::Arc;

/// Far more than any computer has ports.
pub const MAX_TARGETS: usize = 256;

/// Why a batch was refused, and for which of its targets.
#[derive(Debug, thiserror::Error)]
#[error("{target}: {cause}")]
pub struct Refused {
    pub index: usize,
    pub target: String,
    pub cause: Cause,
}

impl Refused {
    fn new(index: usize, target: &Target, cause: Cause) -> Box<Self> {
        Box::new(Self { index, target: printable_path(target.path()), cause })
    }
}

/// Where a job stands among the jobs of its batch.
#[derive(Debug, Clone)]
pub struct Seat {
    pub index: usize,
    pub is_alone: bool,
    /// It marks the job's undo record as the batch's, and knows what room the jobs before have been promised.
    pub store: Option<Store>,
}

struct Member<J> {
    job: Arc<J>,
    shown: Option<Snapshot>,
}

pub struct Batch<J> {
    members: Vec<Member<J>>,
    /// Whether each drive is ejected once its job has succeeded.
    pub ejects: bool,
}

impl<J: Job> Batch<J> {
    pub fn of(job: J) -> Self {
        Self { members: vec![Member { job: Arc::new(job), shown: None }], ejects: false }
    }

    /// Has `prepare` make a job for each target. If one is refused, all are.
    pub fn prepare(
        targets: Vec<Target>,
        store: Option<&Store>,
        mut prepare: impl FnMut(Target, Seat) -> Result<J, Cause>,
    ) -> Result<Self, Box<Refused>> {
        let is_alone = targets.len() == 1;
        let store = store.map(|store| if is_alone { store.clone() } else { store.for_batch() });
        let mut members = Vec::new();
        for (index, target) in targets.iter().enumerate() {
            if let Some(earlier) = targets[..index].iter().find(|earlier| overlap(earlier, target)) {
                return Err(Refused::new(index, target, Cause::NamedTwice(printable_path(earlier.path()))));
            }
            let seat = Seat { index, is_alone, store: store.clone() };
            let job = prepare(target.clone(), seat).map_err(|cause| Refused::new(index, target, cause))?;
            members.push(Member { job: Arc::new(job), shown: None });
        }
        Ok(Self { members, ejects: false })
    }

    pub fn jobs(&self) -> impl Iterator<Item = &J> {
        self.members.iter().map(|member| &*member.job)
    }

    /// The job of a batch of one, to be adjusted before it starts.
    #[cfg(feature = "gui")]
    pub fn only_job_mut(&mut self) -> Option<&mut J> {
        let [only] = &mut self.members[..] else { return None };
        Arc::get_mut(&mut only.job)
    }

    /// The question for each target. It reads the targets that need no password, and each job then goes on only
    /// while its target holds what was shown. `read_otherwise` may know a drive that the user has opened before.
    pub fn ask(&mut self, read_otherwise: impl Fn(&Target) -> Option<Snapshot>) -> Result<Vec<Question>, Box<Refused>> {
        let mut questions = Vec::new();
        for (index, member) in self.members.iter_mut().enumerate() {
            let mut question = member.job.question();
            let target = member.job.target();
            let wants_snapshot = question.action.replaces_volumes();
            if let Some(mut session) = Session::peek(target) {
                session
                    .notice_unfinished(member.job.purpose(), member.job.store())
                    .map_err(|cause| Refused::new(index, target, cause))?;
                question.warnings.append(&mut session.warnings);
                member.shown = wants_snapshot.then(|| Snapshot::read(target, session.device()));
            } else if wants_snapshot {
                member.shown = read_otherwise(target);
            }
            if let Some(snapshot) = &member.shown {
                question.add_snapshot(snapshot);
            }
            questions.push(question);
        }
        Ok(questions)
    }

    /// The tasks must run side by side: none writes until all have their targets open.
    pub fn into_tasks(self) -> Vec<Task<J>> {
        let tickets = Ticket::for_batch(self.members.len());
        let mut tasks = Vec::new();
        for (Member { job, shown }, ticket) in self.members.into_iter().zip(tickets) {
            tasks.push(Task { job, ticket, shown, ejects: self.ejects });
        }
        tasks
    }
}

/// An image on a stick would be erased with the stick.
fn overlap(one: &Target, other: &Target) -> bool {
    let holds_image = |drive: &Target, image: &Target| image.drive().is_none() && drive.has_mounted(image.path());
    one.shares_medium_with(other) || holds_image(one, other) || holds_image(other, one)
}
