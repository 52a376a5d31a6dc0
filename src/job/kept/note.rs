//! The note beside a saved image: which card the image is of, and what was to become of that card.

use super::error::KeepError;
use crate::job::undo::Witness;
use crate::layout::Request;
use crate::source::Sifting;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

const VERSION: u64 = 2;
const MAX_NOTE_BYTES: u64 = 16 << 20;
/// The field that holds the CRC-32 of all the others, written as compact JSON.
const CHECKSUM_KEY: &str = "crc32";

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Note {
    pub target: StoredPath,
    /// Of an image.
    #[serde(default)]
    pub partition: Option<usize>,
    /// A drive's model, or an image's name.
    pub name: String,
    /// A drive's serial number.
    #[serde(default)]
    pub serial: String,
    /// Of the target, which may be a partition.
    pub bytes: u64,
    #[serde(default)]
    pub choices: Map<String, Value>,
    #[serde(default)]
    pub files: Sifting,
    /// Version 1 has none.
    #[serde(default)]
    pub job: Option<JobNote>,
}

/// All that it takes to finish the very same job. Offsets count from the start of the drive or image.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct JobNote {
    pub image_crc32: u32,
    pub start_bytes: u64,
    /// An image file's mark.
    pub mark: String,
    /// The label and the file system that the card had.
    #[serde(default)]
    pub held: Option<String>,
    pub erase: bool,
    pub check: bool,
    pub keeps_undo: bool,
    pub seed: [u8; 16],
    pub time_ms: i64,
    pub is_reproducible: bool,
    pub new_volume_start: u64,
    pub new_serial: u32,
    /// Bytes after the volume that were not saved, and that the format leaves alone.
    pub left_out: Vec<Range<u64>>,
    /// Blocks that the format leaves alone.
    pub witnesses: Vec<Witness>,
    /// Blocks that only this format writes.
    pub marks: Vec<Witness>,
}

/// A path as text, or as bytes if it is not Unicode.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum StoredPath {
    Text(String),
    Raw(std::ffi::OsString),
}

impl StoredPath {
    pub fn of(path: &Path) -> Self {
        match path.to_str() {
            Some(text) => Self::Text(text.to_owned()),
            None => Self::Raw(path.as_os_str().to_owned()),
        }
    }

    pub fn path(&self) -> PathBuf {
        match self {
            Self::Text(text) => text.into(),
            Self::Raw(raw) => raw.into(),
        }
    }
}

fn checksum(fields: &Map<String, Value>) -> Option<u32> {
    Some(crc32fast::hash(&serde_json::to_vec(fields).ok()?))
}

impl Note {
    pub fn encode(&self) -> io::Result<Vec<u8>> {
        let mut fields = Map::from_iter([("version".to_owned(), VERSION.into())]);
        if let Value::Object(own) = serde_json::to_value(self)? {
            fields.extend(own);
        }
        fields.insert(CHECKSUM_KEY.to_owned(), checksum(&fields).into());
        Ok(serde_json::to_vec_pretty(&fields)?)
    }

    /// Reads the note of `image`. Anything that is missing or wrong is an error, never a default.
    pub fn read(image: &Path) -> Result<Self, KeepError> {
        let damaged = || KeepError::DamagedNote(image.to_owned());
        let mut text = Vec::new();
        File::open(path_beside(image))
            .and_then(|file| file.take(MAX_NOTE_BYTES).read_to_end(&mut text))
            .map_err(|_| damaged())?;
        let mut fields: Map<String, Value> = serde_json::from_slice(&text).map_err(|_| damaged())?;
        let version = fields.get("version").and_then(Value::as_u64).ok_or_else(damaged)?;
        if version > VERSION {
            return Err(KeepError::NoteTooNew(image.to_owned()));
        }
        let stored = fields.shift_remove(CHECKSUM_KEY).and_then(|stored| stored.as_u64());
        let is_first_version = version == 1 && stored.is_none();
        if !is_first_version && stored != checksum(&fields).map(u64::from) {
            return Err(damaged());
        }
        let note: Self = serde_json::from_value(fields.into()).map_err(|_| damaged())?;
        if note.request().is_none() || note.job.is_none() != is_first_version {
            return Err(damaged());
        }
        Ok(note)
    }

    pub fn request(&self) -> Option<Request> {
        Request::from_json(&self.choices).ok()
    }
}

pub fn path_beside(image: &Path) -> PathBuf {
    image.with_extension("json")
}
