//! A request saved to a file, with each choice under its flag's name.

use super::{FileError, json_file};
use crate::layout::Request;
use crate::layout::json::as_text;
use crate::units::{exact_size, parse_size};
use crate::words::tr;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::path::{Path, PathBuf};

const VERSION: u64 = 1;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct SavedPlan {
    pub request: Request,
    /// Used only where a new image's size is not given.
    pub image_bytes: Option<u64>,
    /// The folder to copy. In the file, a relative path counts from the plan's own folder.
    pub from: Option<PathBuf>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    #[serde(skip_serializing_if = "Option::is_none")]
    size: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    from: Option<PathBuf>,
    choices: Map<String, Value>,
}

impl SavedPlan {
    pub fn load(path: &Path) -> Result<Self, FileError> {
        let stored: Stored = json_file::read(path, VERSION)?;
        let size = |value: &Value| parse_size(&as_text(value)?).map_err(|error| tr!("file-wrong-size", error = error));
        let read = || {
            Ok(Self {
                request: Request::from_json(&stored.choices)?,
                from: stored.from.as_ref().map(|folder| path.with_file_name("").join(folder)),
                image_bytes: stored.size.as_ref().map(size).transpose()?,
            })
        };
        read().map_err(|problem: String| FileError::invalid(path, &problem))
    }

    /// Replaces an older saved plan, but no other file.
    pub fn save(&self, path: &Path) -> Result<(), FileError> {
        if std::fs::metadata(path).is_ok_and(|old| old.len() > 0) && Self::load(path).is_err() {
            return Err(FileError::occupied(path));
        }
        let size = self.image_bytes.map(|bytes| exact_size(bytes).into());
        json_file::write(path, VERSION, &Stored { size, from: self.from.clone(), choices: self.request.to_json() })
    }
}
