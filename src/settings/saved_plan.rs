//! A request saved to a file, with each choice under its flag's name.

use super::{FileError, json_file};
use crate::layout::{Choice, Request};
use crate::units::{exact_size, parse_size};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::path::Path;

const VERSION: u64 = 1;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct SavedPlan {
    pub request: Request,
    /// Used only where a new image's size is not given.
    pub image_bytes: Option<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    #[serde(skip_serializing_if = "Option::is_none")]
    size: Option<Value>,
    choices: Map<String, Value>,
}

/// People write `"fats": 1` as readily as `"fats": "1"`.
fn as_text(value: &Value) -> Result<String, String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Bool(_) | Value::Number(_) => Ok(value.to_string()),
        _ => Err("has a list where one value belongs".to_owned()),
    }
}

pub(super) fn request_from(choices: &Map<String, Value>) -> Result<Request, String> {
    let mut request = Request::default();
    for (key, value) in choices {
        let choice = Choice::named(key).ok_or_else(|| format!("has the unknown choice “{key}”"))?;
        let wrong = |error: crate::layout::ChoiceError| {
            format!("has a wrong choice: {}", error.to_string().trim_end_matches('.'))
        };
        request.set(choice, &as_text(value)?).map_err(wrong)?;
    }
    Ok(request)
}

pub(super) fn choices_of(request: &Request) -> Map<String, Value> {
    request.choices().map(|(choice, value)| (choice.key().to_owned(), value.into())).collect()
}

impl SavedPlan {
    pub fn load(path: &Path) -> Result<Self, FileError> {
        let stored: Stored = json_file::read(path, VERSION)?;
        let size = |value: &Value| parse_size(&as_text(value)?).map_err(|error| format!("has a wrong size: {error}"));
        let read = || {
            Ok(Self {
                request: request_from(&stored.choices)?,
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
        json_file::write(path, VERSION, &Stored { size, choices: choices_of(&self.request) })
    }
}
