//! The jobs on a card that did not finish, and which other jobs must wait until those are dealt with.

use super::Sameness;
use super::entries::History;
use crate::device::Device;
use crate::job::kept::{CardState, Kept};
use crate::job::undo::since::{self, Shows};
use crate::job::undo::{JobKind, JobState, Record};
use crate::units::printable_path;
use crate::words::tr;
use std::fmt;

/// What a job wants with a card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It shows or rescues whatever is there.
    Look,
    /// It makes a copy that will be trusted.
    Copy,
    /// It writes, and keeps what is there.
    Change,
    /// It writes, and needs nothing of what is there.
    Replace,
    /// It finishes an earlier job, or takes one back.
    Resume,
}

impl Purpose {
    pub fn writes(self) -> bool {
        matches!(self, Self::Change | Self::Replace | Self::Resume)
    }
}

enum Job {
    /// Its test data may lie in the card's files.
    QuickTest(Record),
    /// It left the card blank, and the files are only in its saved image.
    KeepFiles(Kept),
    /// The card holds a volume, and a saved image of it is still there.
    LeftoverImage(Kept),
    /// A format, a restore or an undo that left the card blank.
    Overwrite(Record),
    /// A repair, or the undo of one.
    Repair,
}

pub struct Unfinished {
    job: Job,
    sameness: Sameness,
}

impl Unfinished {
    /// Whether a job with this purpose must be refused. Otherwise it goes on with a warning.
    pub fn blocks(&self, purpose: Purpose) -> bool {
        if self.sameness != Sameness::Proven {
            return false;
        }
        match self.job {
            Job::QuickTest(_) | Job::KeepFiles(_) => {
                matches!(purpose, Purpose::Copy | Purpose::Change | Purpose::Replace)
            }
            Job::Overwrite(_) => matches!(purpose, Purpose::Copy | Purpose::Change),
            Job::LeftoverImage(_) | Job::Repair => false,
        }
    }

    pub fn is_finished_by_undo(&self) -> bool {
        matches!(self.job, Job::QuickTest(_) | Job::Overwrite(_))
    }
}

impl fmt::Display for Unfinished {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.sameness != Sameness::Proven {
            write!(out, "{} ", tr!("unfinished-possibly"))?;
        }
        out.write_str(&match &self.job {
            Job::QuickTest(record) => tr!("unfinished-quick-test", record = printable_path(&record.path)),
            Job::KeepFiles(kept) => tr!("unfinished-keep-files", image = printable_path(&kept.image)),
            Job::LeftoverImage(kept) => tr!("unfinished-leftover", image = printable_path(&kept.image)),
            Job::Overwrite(record) => tr!("unfinished-overwrite", held = record.held_text()),
            Job::Repair => tr!("unfinished-repair").to_owned(),
        })
    }
}

impl History<'_> {
    pub fn unfinished(&self, device: &mut dyn Device) -> Vec<Unfinished> {
        let mut all = Vec::new();
        if let Ok(Some(test)) = self.interrupted_test(None, device) {
            let sameness = if test.is_proven { Sameness::Proven } else { Sameness::Possible };
            all.push(Unfinished { job: Job::QuickTest(test.record), sameness });
        }
        for kept in self.saved_images() {
            let (state, sameness) = self.compare_with_saved_image(&kept, device);
            match state {
                _ if sameness == Sameness::Other => {}
                CardState::Blank { .. } => all.push(Unfinished { job: Job::KeepFiles(kept), sameness }),
                _ => all.push(Unfinished { job: Job::LeftoverImage(kept), sameness }),
            }
        }
        // A format that keeps the files has a record too, but is one job.
        if !all.iter().any(|unfinished| matches!(unfinished.job, Job::KeepFiles(_))) {
            all.extend(self.interrupted_write(device));
        }
        all
    }

    fn interrupted_write(&self, device: &mut dyn Device) -> Option<Unfinished> {
        if !self.records.iter().any(|record| record.state == JobState::Interrupted) {
            return None;
        }
        let jobs = self.last_jobs(None, device).ok()?;
        let has_rivals = jobs.len() > 1;
        let last = jobs.into_iter().find(|job| job.saved.record.state == JobState::Interrupted)?;
        let record = last.saved.record;
        let job = match last.fit.shows {
            Shows::BlankStart => Job::Overwrite(record),
            Shows::Result
                if record.header.kind() == JobKind::Repair && !since::is_intact(&record.header, device).ok()? =>
            {
                Job::Repair
            }
            _ => return None,
        };
        Some(Unfinished { job, sameness: if has_rivals { Sameness::Possible } else { last.sameness } })
    }

    /// What the card holds, and whether it is the one that `kept` was saved from.
    pub fn compare_with_saved_image(&self, kept: &Kept, device: &mut dyn Device) -> (CardState, Sameness) {
        let state = kept.examine(device);
        let sameness = match state {
            CardState::OldVolume(_) | CardState::NewVolume(_) | CardState::Blank { is_vouched: true } => {
                Sameness::Proven
            }
            CardState::Blank { is_vouched: false } => self.weigh_blank_card(kept, device),
            CardState::Unrelated => Sameness::Other,
        };
        (state, sameness)
    }

    /// A blank card tells nothing of itself, so it counts whether another interrupted job could have left it.
    fn weigh_blank_card(&self, kept: &Kept, device: &mut dyn Device) -> Sameness {
        let mut has_rival = false;
        for other in self.saved_images().iter().filter(|other| other.image != kept.image) {
            match other.examine(device) {
                CardState::Blank { is_vouched: true } => return Sameness::Other,
                CardState::Blank { is_vouched: false } => has_rival = true,
                _ => {}
            }
        }
        for job in self.last_jobs(None, device).unwrap_or_default() {
            let record = &job.saved.record;
            if record.state == JobState::Interrupted && !kept.is_job_of(record) {
                has_rival = true;
            }
        }
        if !has_rival && kept.is_of_file(self.target) { Sameness::Proven } else { Sameness::Possible }
    }
}
