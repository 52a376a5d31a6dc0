//! Why a card's files cannot be kept, or an interrupted format cannot be taken up.

use crate::units::{binary_size, printable_path};
use crate::words::tr;
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
pub enum KeepError {
    #[error("{}", tr!("keep-other", what = .0))]
    Other(String),
    #[error("{}", tr!("keep-no-room", needed = binary_size(*.needed), free = binary_size(*.free), path = printable_path(.folder)))]
    NoRoom { folder: PathBuf, needed: u64, free: u64 },
    #[error("{}", tr!("keep-same-medium", path = printable_path(.0)))]
    SameMedium(PathBuf),
    #[error("{}", tr!("kept-damaged-note", image = printable_path(.0)))]
    DamagedNote(PathBuf),
    #[error("{}", tr!("kept-note-too-new", image = printable_path(.0)))]
    NoteTooNew(PathBuf),
    #[error("{}", tr!("kept-damaged-image", image = printable_path(.0)))]
    DamagedImage(PathBuf),
    #[error("{}", tr!("kept-no-partition", path = printable_path(.0)))]
    NoSuchPartition(PathBuf),
    #[error("{}", tr!("kept-other-card", path = printable_path(.target), image = printable_path(.image)))]
    OtherCard { target: PathBuf, image: PathBuf },
    #[error("{}", tr!("kept-unproven-card", path = printable_path(.0)))]
    UnprovenCard(PathBuf),
    #[error("{}", tr!("kept-newer-files", change = .0))]
    NewerFiles(String),
}
