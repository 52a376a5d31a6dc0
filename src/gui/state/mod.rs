//! All that the window knows, and all that it can do, as plain data and methods. Nothing here draws.

mod app;
mod backup;
mod bytes;
mod check;
mod confirmation;
mod confirmed;
mod contents;
mod devices;
mod dialog;
mod done;
mod files;
mod form;
mod formatting;
mod jobs;
mod listing;
mod new_image;
mod outcome;
mod page;
mod path_field;
pub mod phrases;
mod preview;
mod reading;
mod rescue;
mod results;
mod station;
mod targets;

pub use app::{Armed, Start, State, Tab};
pub use bytes::ByteViewer;
pub use check::{CELLS, Surface};
pub use confirmation::Confirmation;
pub use contents::{Contents, Lost, ReadVolume, Stage as ContentsStage};
pub use dialog::{Dialog, FolderUse, Offer, PresetUse, RecordChoice, StationForm};
#[cfg(test)]
pub(super) use done::Finished;
pub use done::Records;
pub use files::{Comparison, Files};
pub use form::{ADVANCED_FIELDS, Form};
pub use new_image::NewImage;
pub use outcome::{Outcome, Tone};
pub use page::{Activity, Member, Page};
pub use path_field::PathField;
pub use preview::Preview;
pub use targets::{ImageState, Pick, Slot};
