//! What the Format tab is about, and what it can ask for.

use crate::gui::state::{FolderUse, Member};
use crate::job::Target;
use crate::job::undo::JobKind;
use crate::layout::Region;
use crate::settings::OwnPresets;
use crate::source::Obstacles;

pub struct Subject<'a> {
    /// `None` for the calculator, and for several targets.
    pub target: Option<&'a Target>,
    pub members: &'a [Member],
    /// The job that can be taken back.
    pub undoable: Option<JobKind>,
    pub keeps_records: bool,
    pub has_table_to_save: bool,
    /// Not while a job or its result stands in the footer's place.
    pub has_footer: bool,
    /// The shortcut was pressed.
    pub wants_format: bool,
    pub presets: &'a OwnPresets,
}

pub enum Event {
    Format,
    MakeImage(u64),
    Undo,
    Restore,
    /// What is left out or renamed has changed.
    Sift,
    ChooseFolder(FolderUse),
    ShowObstacles(Obstacles),
    ShowBytes(Region),
    ShowMethods,
    ChoosePurpose,
    CancelAll,
    SaveTable,
}
