//! A request as JSON: each choice under its flag's name. Saved plans and presets share this form.

use super::{Choice, ChoiceError, Request};
use serde_json::{Map, Value};

/// People write `"fats": 1` as readily as `"fats": "1"`.
pub fn as_text(value: &Value) -> Result<String, String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Bool(_) | Value::Number(_) => Ok(value.to_string()),
        _ => Err("has a list where one value belongs".to_owned()),
    }
}

impl Request {
    /// The error continues a sentence that starts with the file's name.
    pub(crate) fn from_json(choices: &Map<String, Value>) -> Result<Self, String> {
        let mut request = Self::default();
        for (key, value) in choices {
            let choice = Choice::named(key).ok_or_else(|| format!("has the unknown choice “{key}”"))?;
            let wrong = |error: ChoiceError| format!("has a wrong choice: {}", error.to_string().trim_end_matches('.'));
            request.set(choice, &as_text(value)?).map_err(wrong)?;
        }
        Ok(request)
    }

    pub(crate) fn to_json(&self) -> Map<String, Value> {
        self.choices().map(|(choice, value)| (choice.key().to_owned(), value.into())).collect()
    }
}
