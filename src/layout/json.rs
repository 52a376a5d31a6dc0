//! A request as JSON: each choice under its flag's name. Saved plans and presets share this form.

use super::{Choice, ChoiceError, Request};
use crate::words::tr;
use serde_json::{Map, Value};

/// People write `"fats": 1` as readily as `"fats": "1"`.
pub fn as_text(value: &Value) -> Result<String, String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Bool(_) | Value::Number(_) => Ok(value.to_string()),
        _ => Err(tr!("file-list").to_owned()),
    }
}

impl Request {
    /// The error continues a sentence that starts with the file's name.
    pub(crate) fn from_json(choices: &Map<String, Value>) -> Result<Self, String> {
        let mut request = Self::default();
        for (key, value) in choices {
            let choice = Choice::named(key).ok_or_else(|| tr!("file-unknown-choice", key = key))?;
            let wrong = |error: ChoiceError| tr!("file-wrong-choice", error = error.to_string().trim_end_matches('.'));
            request.set(choice, &as_text(value)?).map_err(wrong)?;
        }
        Ok(request)
    }

    pub(crate) fn to_json(&self) -> Map<String, Value> {
        self.choices().map(|(choice, value)| (choice.key().to_owned(), value.into())).collect()
    }
}
