//! The listed drives and images, and which of them is selected.

use crate::device::Drive;
use crate::job::Target;
use std::path::{Path, PathBuf};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Selection {
    /// The calculator.
    #[default]
    Nothing,
    /// The drive as it was when selected, and one of its partitions.
    Drive(Box<Drive>, Option<PathBuf>),
    Image(PathBuf),
}

pub enum ImageState {
    Looking,
    Found(Box<Target>),
    Missing,
    Unusable(String),
}

pub struct ListedImage {
    pub path: PathBuf,
    pub state: ImageState,
}

#[derive(Default)]
pub struct Targets {
    pub drives: Vec<Drive>,
    pub images: Vec<ListedImage>,
    pub selection: Selection,
}

impl Targets {
    /// Takes a new list. If the selected drive is not in it, nothing is selected: never the one
    /// that took its place.
    pub fn set_drives(&mut self, drives: Vec<Drive>) {
        self.drives = drives;
        if matches!(self.selection, Selection::Drive(..)) && self.selected().is_none() {
            self.selection = Selection::Nothing;
        }
    }

    pub fn set_image(&mut self, path: &Path, state: ImageState) {
        match self.images.iter_mut().find(|image| image.path == path) {
            Some(image) => image.state = state,
            None => self.images.insert(0, ListedImage { path: path.to_owned(), state }),
        }
        if matches!(self.selection, Selection::Image(_)) && self.selected().is_none() {
            self.selection = Selection::Nothing;
        }
    }

    pub fn forget_image(&mut self, path: &Path) {
        self.set_image(path, ImageState::Missing);
        self.images.retain(|image| image.path != path);
    }

    pub fn current(&self, drive: &Drive) -> Option<&Drive> {
        self.drives.iter().find(|now| now.is_same_medium(drive))
    }

    pub fn selected(&self) -> Option<Target> {
        match &self.selection {
            Selection::Nothing => None,
            Selection::Drive(drive, path) => {
                let drive = self.current(drive)?;
                let partition = match path {
                    Some(path) => Some(drive.partitions().find(|volume| volume.path == *path)?.clone()),
                    None => None,
                };
                Some(Target::Drive { drive: drive.clone(), partition })
            }
            Selection::Image(path) => match &self.images.iter().find(|image| image.path == *path)?.state {
                ImageState::Found(target) => Some(Target::clone(target)),
                _ => None,
            },
        }
    }
}
