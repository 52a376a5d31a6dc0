//! Small versioned JSON files, read as editors really save them and replaced in one step.

use crate::device::PendingFile;
use crate::units::{MIB, parse_count, printable, printable_path};
use crate::words::tr;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

const MAX_FILE_BYTES: u64 = MIB;

#[derive(Debug, thiserror::Error)]
#[error("{} {problem}. {advice}", printable_path(path))]
pub struct FileError {
    path: PathBuf,
    pub problem: String,
    advice: &'static str,
}

impl FileError {
    pub fn invalid(path: &Path, problem: &str) -> Self {
        Self { path: path.to_owned(), problem: printable(problem), advice: tr!("file-advice-correct") }
    }

    pub fn occupied(path: &Path) -> Self {
        Self { path: path.to_owned(), problem: tr!("file-occupied").to_owned(), advice: tr!("file-advice-rename") }
    }

    pub fn unwritable(path: &Path, error: &dyn std::error::Error) -> Self {
        Self { path: path.to_owned(), problem: tr!("file-unwritable", error = error), advice: tr!("file-advice-space") }
    }
}

/// Reads a file of `version` or older. Keys may be in any letter case.
pub fn read<T: DeserializeOwned>(path: &Path, version: u64) -> Result<T, FileError> {
    let invalid = |problem: String| FileError::invalid(path, &problem);
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)).map_err(|error| {
        FileError { advice: tr!("file-advice-name"), ..invalid(tr!("file-unreadable", error = error)) }
    })?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(invalid(tr!("file-too-large").to_owned()));
    }
    // Without a byte-order mark, UTF-16 shows in the zero beside the first character.
    let guess = match bytes[..] {
        [0, _, ..] => encoding_rs::UTF_16BE,
        [_, 0, ..] => encoding_rs::UTF_16LE,
        _ => encoding_rs::UTF_8,
    };
    let (text, _, is_malformed) = guess.decode(&bytes);
    if is_malformed {
        return Err(invalid(tr!("file-encoding").to_owned()));
    }
    let fields: Map<String, Value> =
        serde_json::from_str(&text).map_err(|error| invalid(tr!("file-not-json", error = error)))?;
    // Deeper keys keep their case, since some are names that the user gave.
    let mut fields: Map<String, Value> =
        tidied(fields).into_iter().map(|(key, value)| (key.trim().to_lowercase(), value)).collect();
    match fields.remove("version").and_then(|found| found.as_u64().or_else(|| parse_count(found.as_str()?))) {
        None => Err(invalid(tr!("file-no-version").to_owned())),
        Some(found) if found > version => {
            Err(FileError { advice: tr!("file-advice-version"), ..invalid(tr!("file-too-new").to_owned()) })
        }
        Some(_) => {
            serde_json::from_value(fields.into()).map_err(|error| invalid(tr!("file-wrong-entry", error = error)))
        }
    }
}

/// Evens out what people and other programs vary: `null` for a missing value, `1.0` for 1.
fn tidied(fields: Map<String, Value>) -> Map<String, Value> {
    let tidy = |value: Value| match value {
        Value::Object(inner) => tidied(inner).into(),
        Value::Number(number) => {
            parse_count(number.to_string().trim_end_matches(".0")).map_or(number.into(), Value::from)
        }
        other => other,
    };
    let present = fields.into_iter().filter(|(_, value)| !value.is_null());
    present.map(|(key, value)| (key, tidy(value))).collect()
}

pub fn write<T: Serialize>(path: &Path, version: u64, content: &T) -> Result<(), FileError> {
    #[derive(Serialize)]
    struct Versioned<'a, T> {
        version: u64,
        #[serde(flatten)]
        content: &'a T,
    }
    let replace = || -> io::Result<()> {
        let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        if path.exists() && !path.is_file() {
            return Err(io::Error::other(tr!("file-no-file")));
        }
        let text = serde_json::to_string_pretty(&Versioned { version, content })? + "\n";
        PendingFile::create_in(path.parent().unwrap_or(&path))?.save_as(&path, text.as_bytes())
    };
    replace().map_err(|error| FileError::unwritable(path, &error))
}
