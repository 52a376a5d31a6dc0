//! The dialogs, of which one at most is open.

use super::bytes::ByteViewer;
use super::confirmation::{Confirmation, Jobs};
use super::new_image::NewImage;
use super::path_field::PathField;
use crate::job::batch::Batch;
use crate::job::kept::Kept;
use crate::job::order::Order;
use crate::job::recover::{Source, Wanted};
use crate::job::results::Row;
use crate::job::undo::{UndoCandidate, UndoJob};
use crate::job::{Cause, Job, JobId, Target};
use crate::layout::Layout;
use crate::source::Obstacles;
use crate::volume::Inspection;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Browse {
    ExistingFile,
    /// With the name to suggest.
    NewFile(&'static str),
    Folder,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FolderUse {
    Compare,
    /// Onto the target, when that is formatted.
    Copy,
    NewImage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PresetUse {
    Format,
    Diagnose,
}

/// What is to be copied out.
#[derive(Clone)]
pub struct Offer {
    pub source: Arc<Source>,
    pub volume: Arc<Inspection>,
    pub wanted: Wanted,
}

/// Several undo records fit a card equally well.
pub struct RecordChoice {
    pub job: UndoJob,
    pub candidates: Vec<UndoCandidate>,
    pub chosen: Option<usize>,
}

pub struct StationForm {
    pub order: Order,
    pub sizes: [String; 2],
    pub number_from: String,
    pub is_understood: bool,
    pub problem: Option<String>,
}

pub enum Dialog {
    Confirm(Box<Confirmation>),
    ChooseRecord(Box<RecordChoice>),
    ConfirmDiscard(Box<Kept>),
    /// With what has been typed to search them.
    Purposes(String, PresetUse),
    SaveImage(PathField),
    RestoreImage(PathField),
    ConfirmStation(Box<StationForm>),
    NewImage(NewImage),
    OpenImage(PathField),
    DroppedFolder(PathBuf),
    ChooseFolder(PathField, FolderUse),
    /// With the dialog that asked, which comes back to show any problem.
    Scanning(JobId, Option<Box<Dialog>>),
    Obstacles(Obstacles),
    /// The name, and what is wrong with it.
    SavePreset(String, Option<String>),
    SaveTable(PathField, Vec<Row>),
    CopyOut(PathField, Offer),
    Bytes(Box<ByteViewer>),
    Methods(Box<Layout>),
    Settings,
    Closing,
}

impl Dialog {
    /// The question about a job on one target. It reads the target, so it is for a worker thread.
    pub fn about<J: Job>(job: J, kind: fn(Batch<J>) -> Jobs, open: Option<&Source>) -> Result<Self, Cause> {
        let confirmation = Confirmation::prepare(Batch::of(job), kind, open).map_err(|refused| refused.cause)?;
        Ok(Self::Confirm(Box::new(confirmation)))
    }

    /// Likewise, for whichever job is the target's last.
    pub fn about_undo(job: UndoJob) -> Result<Self, Cause> {
        let mut candidates = job.look()?;
        if candidates.len() == 1 {
            return Self::about(job.agreed_to(candidates.remove(0)), Jobs::Undo, None);
        }
        Ok(Self::ChooseRecord(Box::new(RecordChoice { job, candidates, chosen: None })))
    }

    /// Where the dialog shows a problem with what was typed into it.
    pub(super) fn problem(&mut self) -> Option<&mut Option<String>> {
        match self {
            Self::SavePreset(_, problem) => Some(problem),
            Self::ConfirmStation(form) => Some(&mut form.problem),
            other => other.path_field().map(|(field, _)| &mut field.problem),
        }
    }

    /// Whether it asks for a write. Nothing may take such a dialog's place.
    pub(super) fn is_binding(&self) -> bool {
        matches!(self, Self::ConfirmStation(_) | Self::Closing) || !self.targets_in_question().is_empty()
    }

    pub(super) fn targets_in_question(&self) -> Vec<&Target> {
        match self {
            Self::Confirm(confirmation) => confirmation.questions.iter().map(|question| &question.target).collect(),
            Self::ChooseRecord(choice) => vec![&choice.job.target],
            _ => Vec::new(),
        }
    }

    pub(super) fn path_field(&mut self) -> Option<(&mut PathField, Browse)> {
        match self {
            Self::NewImage(dialog) => Some((&mut dialog.path, Browse::NewFile("disk.img"))),
            Self::SaveTable(field, _) => Some((field, Browse::NewFile("results.csv"))),
            Self::SaveImage(field) => Some((field, Browse::NewFile("card.img"))),
            Self::OpenImage(field) | Self::RestoreImage(field) => Some((field, Browse::ExistingFile)),
            Self::ChooseFolder(field, _) | Self::CopyOut(field, _) => Some((field, Browse::Folder)),
            _ => None,
        }
    }
}
