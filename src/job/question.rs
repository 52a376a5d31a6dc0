//! What the user is told before a job writes. The window and the command line only lay it out.

use super::snapshot::{FileCount, Snapshot};
use super::target::Target;
use super::undo::{JobKind, NoRecord};
use crate::units::binary_size;
use crate::words::{plural, tr};

/// What the user is asked to agree to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Format,
    KeepFiles,
    Restore,
    Repair,
    ReadTest,
    QuickTest,
    WriteTest,
    Undo(JobKind),
    /// A save, which takes the place of any file of that name.
    Save,
}

impl Action {
    /// Whether everything on the target is lost.
    pub fn erases(self) -> bool {
        matches!(self, Self::Format | Self::Restore | Self::WriteTest)
    }

    /// Whether the volumes on the target are replaced, even if their files are kept.
    pub fn replaces_volumes(self) -> bool {
        self.erases() || self == Self::KeepFiles
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct List {
    pub heading: &'static str,
    pub lines: Vec<String>,
    /// It names something that will be lost, or that will stay wrong.
    pub is_loss: bool,
}

/// The facts about one target. All text in it is safe to print.
#[derive(Debug, Clone)]
pub struct Question {
    pub target: Target,
    pub action: Action,
    /// The files that will be erased, if they could be counted.
    pub files_at_stake: Option<FileCount>,
    /// What will come of the job, in a sentence or two.
    pub result: Vec<String>,
    pub lists: Vec<List>,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// Whether the job can be undone. `None` for a job to which that does not apply.
    pub undo: Option<Result<(), NoRecord>>,
    /// Whether the same job could keep the files instead.
    pub can_keep_files: bool,
}

impl Question {
    pub fn new(target: &Target, action: Action) -> Self {
        let mut warnings = Vec::new();
        if action.replaces_volumes() {
            warnings.extend(target.iso_warning().map(str::to_owned));
        }
        warnings.extend(target.untried());
        Self {
            target: target.clone(),
            action,
            files_at_stake: None,
            result: Vec::new(),
            lists: Vec::new(),
            notes: Vec::new(),
            warnings,
            undo: None,
            can_keep_files: false,
        }
    }

    pub fn add_list(&mut self, heading: &'static str, lines: Vec<String>) {
        if !lines.is_empty() {
            self.lists.push(List { heading, lines, is_loss: false });
        }
    }

    pub fn add_losses(&mut self, heading: &'static str, lines: Vec<String>) {
        if !lines.is_empty() {
            self.lists.push(List { heading, lines, is_loss: true });
        }
    }

    pub(super) fn add_snapshot(&mut self, snapshot: &Snapshot) {
        if self.action.erases() && snapshot.files.files > 0 {
            self.files_at_stake = Some(snapshot.files);
        }
        self.warnings.splice(0..0, snapshot.lost_volumes.iter().cloned());
    }

    /// A line for each volume that the target holds now.
    pub fn volumes(&self) -> Vec<String> {
        if self.target.volumes().is_empty() {
            return vec![tr!("confirm-whatever", contents = self.target.contents_text())];
        }
        self.target.volumes().iter().map(|volume| volume.description()).collect()
    }

    pub fn files_at_stake_text(&self) -> Option<String> {
        let count = self.files_at_stake?;
        Some(tr!("confirm-at-stake", count = plural(count.files), size = binary_size(count.bytes)))
    }

    /// Why going on takes a further deliberate step.
    pub fn caution(&self) -> Option<&'static str> {
        if self.action.replaces_volumes() { self.target.caution() } else { None }
    }

    pub fn undo_text(&self) -> Option<String> {
        match self.undo? {
            Ok(()) => Some(tr!("format-can-undo").to_owned()),
            Err(reason) => Some(reason.to_string()),
        }
    }

    /// A lack of undo that the user did not ask for, and must hear of even when nobody is asked.
    pub fn unexpected_lack_of_undo(&self) -> Option<NoRecord> {
        match self.undo {
            Some(Err(reason @ (NoRecord::TooBig(_) | NoRecord::NoSpace { .. }))) => Some(reason),
            _ => None,
        }
    }
}
