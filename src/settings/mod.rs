//! What is remembered, and where: settings, saved plans and the place of undo records.

mod json_file;
mod presets;
mod saved_plan;
#[cfg(test)]
mod tests;

pub use json_file::FileError;
pub use presets::{OwnPresets, PresetError};
pub use saved_plan::SavedPlan;

use crate::job::undo::Store;
use crate::units::{printable_path, trim};
#[cfg(feature = "gui")]
use crate::words::Language;
use crate::words::tr;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

const VERSION: u64 = 1;
#[cfg(feature = "gui")]
const MAX_RECENT_IMAGES: usize = 50;

/// The folders that hold this user's files.
#[derive(Debug, Clone)]
pub struct Folders {
    pub config: PathBuf,
    pub data: PathBuf,
}

impl Folders {
    /// `None` for a user without a home folder.
    pub fn of_user() -> Option<Self> {
        let folders = directories::ProjectDirs::from("", "", "fatsmith")?;
        Some(Self { config: folders.config_dir().to_owned(), data: folders.data_local_dir().to_owned() })
    }

    /// Where a card is saved while its files are being kept. Nothing in it is ever pruned.
    pub fn kept(&self) -> PathBuf {
        self.data.join("kept")
    }

    pub fn undo_store(&self, is_on: bool) -> Store {
        Store::new(self.data.join("undo"), self.kept(), is_on)
    }

    fn settings_file(&self) -> PathBuf {
        self.config.join("settings.json")
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", try_from = "String")]
pub enum Appearance {
    #[default]
    System,
    Light,
    Dark,
}

impl TryFrom<String> for Appearance {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match trim(&text).to_lowercase().as_str() {
            "" | "system" => Ok(Self::System),
            "light" => Ok(Self::Light),
            "dark" => Ok(Self::Dark),
            _ => Err(tr!("file-appearance", text = text)),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub appearance: Appearance,
    /// A code such as `ru`. Empty, or one that is not shipped, follows the system.
    pub language: String,
    pub show_all_drives: bool,
    pub show_advanced: bool,
    pub keep_undo_records: bool,
    pub native_wayland: bool,
    pub recent_images: Vec<PathBuf>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            appearance: Appearance::System,
            language: String::new(),
            show_all_drives: false,
            show_advanced: false,
            keep_undo_records: true,
            native_wayland: false,
            recent_images: Vec::new(),
        }
    }
}

impl Settings {
    /// The saved settings, or the defaults and a message. A file that cannot be understood is
    /// set aside, so that saving never destroys it.
    pub fn load(folders: &Folders) -> (Self, Option<String>) {
        let path = folders.settings_file();
        if !path.exists() {
            return (Self::default(), None);
        }
        match json_file::read(&path, VERSION) {
            Ok(settings) => (settings, None),
            Err(error) => {
                let outcome = match set_aside(&path) {
                    Some(aside) => {
                        tr!("file-set-aside", path = printable_path(&aside))
                    }
                    None => tr!("file-defaults").to_owned(),
                };
                (Self::default(), Some(tr!("file-settings", problem = error.problem, outcome = outcome)))
            }
        }
    }

    #[cfg(feature = "gui")]
    pub fn save(&self, folders: &Folders) -> Result<(), FileError> {
        let path = folders.settings_file();
        std::fs::create_dir_all(&folders.config).map_err(|error| FileError::unwritable(&path, &error))?;
        // JSON cannot hold a name that is not Unicode.
        let recent_images = self.recent_images.iter().filter(|path| path.to_str().is_some()).cloned().collect();
        json_file::write(&path, VERSION, &Self { recent_images, ..self.clone() })
    }

    #[cfg(feature = "gui")]
    pub fn language(&self, system_locales: &[String]) -> &'static Language {
        Language::best_for(std::iter::once(&self.language).chain(system_locales))
    }

    #[cfg(feature = "gui")]
    pub fn remember_image(&mut self, path: &Path) {
        if !self.recent_images.iter().any(|known| known == path) {
            self.recent_images.insert(0, path.to_owned());
            self.recent_images.truncate(MAX_RECENT_IMAGES);
        }
    }
}

fn set_aside(path: &Path) -> Option<PathBuf> {
    let aside = (1..1000)
        .map(|number| path.with_extension(format!("unreadable-{number}.json")))
        .find(|aside| !aside.exists())?;
    std::fs::rename(path, &aside).ok().map(|()| aside)
}
