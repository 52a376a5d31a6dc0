//! What a job hands back to the window.

use super::bytes::Sector;
use super::confirmation::Confirmation;
use super::contents::{Lost, ReadVolume};
use super::dialog::{Dialog, FolderUse};
use super::outcome::Outcome;
use crate::device::{AccessError, Drive};
use crate::job::batch::{Batch, Refused};
use crate::job::check::Findings;
use crate::job::kept::Kept;
use crate::job::recover::{CopyJob, OpenError, Source};
use crate::job::results::Row;
use crate::job::saved::SaveJob;
use crate::job::undo::{Record, UndoError};
use crate::job::{Failure, FormatJob, Job, JobResult, Success, Target};
use crate::source::Survey;
use crate::volume::Place;
use std::path::PathBuf;
use std::sync::Arc;

pub type Records = Vec<(PathBuf, Result<Record, UndoError>)>;

pub enum Done {
    /// In the dialog that asked, or else on the page.
    Tell(Option<String>),
    Ask(Dialog),
    Drives(Vec<Drive>),
    Image(PathBuf, Box<Result<Target, AccessError>>),
    /// Each with whether it is a folder.
    Opened(Vec<(PathBuf, bool, Result<Target, AccessError>)>),
    Records(Records, Option<String>),
    Kept(Vec<Kept>),
    Chosen(Option<PathBuf>),
    Surveyed(Arc<Survey>, FolderUse),
    /// A new image, which destroys nothing and needs no question.
    Make(Batch<FormatJob>),
    CopyReady(Box<CopyJob>),
    SaveReady(Box<SaveJob>),
    TableSaved(PathBuf),
    Volume(Option<(Arc<Source>, Place)>, Result<Box<ReadVolume>, OpenError>),
    Sector(Sector),
    Finished(Box<Finished>),
}

/// The end of a job that shows on its target's row.
#[derive(Default)]
pub struct Finished {
    pub outcome: Option<Outcome>,
    pub row: Option<Row>,
    pub findings: Option<Result<Findings, Failure>>,
    pub lost: Option<Lost>,
    pub question: Option<Dialog>,
    pub has_written: bool,
}

impl Finished {
    /// `word` says how a job of this kind ended.
    pub fn of<J: Job>(ended: JobResult<J>, word: fn(&Target, Result<Success<J>, Failure>) -> Outcome) -> Self {
        Self {
            outcome: Some(word(&ended.target, ended.result)),
            row: Some(ended.row),
            has_written: true,
            ..Self::default()
        }
    }
}

impl From<Finished> for Done {
    fn from(finished: Finished) -> Self {
        Self::Finished(Box::new(finished))
    }
}

impl Done {
    pub fn problem(error: impl ToString) -> Self {
        Self::Tell(Some(error.to_string()))
    }

    /// The question, or why there is none. A refusal names its target only if there are several.
    pub fn asking(confirmation: Result<Confirmation, Box<Refused>>, target_count: usize) -> Self {
        match confirmation {
            Ok(confirmation) => Self::Ask(Dialog::Confirm(Box::new(confirmation))),
            Err(refused) if target_count == 1 => Self::problem(refused.cause),
            Err(refused) => Self::problem(refused),
        }
    }
}
