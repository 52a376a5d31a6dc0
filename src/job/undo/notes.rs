//! What has been learnt about a record's card since the record was made. It is kept in a `.writes` file beside it.

use super::header::JobKind;
use crate::device::PendingFile;
use rangemap::RangeSet;
use serde::{Deserialize, Serialize};
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

/// Version 1 was a bare list of byte ranges.
const VERSION: u32 = 2;
/// Room for a million ranges.
const MAX_BYTES: u64 = 64 << 20;

/// A job that wrote to the card later, and kept no undo record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct LaterJob {
    pub kind: JobKind,
    pub started_ms: i64,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notes {
    version: u32,
    /// Bytes that were written since the job, and whose traces are gone.
    writes: Vec<Range<u64>>,
    #[serde(default)]
    pub later_job: Option<LaterJob>,
    /// The job's volume was copied to another card, so its serial number no longer tells the card.
    #[serde(default)]
    pub is_copied: bool,
    /// A quick test was undone on a card without its test data. That may have been a twin of the tested card.
    #[serde(default)]
    pub is_set_aside: bool,
    /// Earlier notes could not be read, so there may have been any number of writes.
    #[serde(default)]
    pub is_incomplete: bool,
}

impl Notes {
    pub fn load(path: &Path) -> Self {
        let mut text = Vec::new();
        match std::fs::File::open(path).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut text)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Self::default(),
            Err(_) => Self::incomplete(),
            Ok(_) => Self::parse(&text).unwrap_or_else(Self::incomplete),
        }
    }

    fn incomplete() -> Self {
        Self { is_incomplete: true, ..Self::default() }
    }

    fn parse(text: &[u8]) -> Option<Self> {
        if text.starts_with(b"[") {
            return Some(Self { version: 1, writes: serde_json::from_slice(text).ok()?, ..Self::default() });
        }
        let notes: Self = serde_json::from_slice(text).ok()?;
        (notes.version <= VERSION).then_some(notes)
    }

    pub fn save(self, path: &Path) -> io::Result<()> {
        let text = serde_json::to_vec(&Self { version: VERSION, ..self })?;
        PendingFile::create_private_in(path.parent().unwrap_or(path))?.save_as(path, &text)
    }

    pub fn writes(&self) -> RangeSet<u64> {
        self.writes.iter().filter(|at| !at.is_empty()).cloned().collect()
    }

    pub fn add_writes(&mut self, writes: &RangeSet<u64>) {
        self.writes = (&self.writes() | writes).into_iter().collect();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_versions_are_read_and_anything_else_is_known_to_be_incomplete() {
        let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
        for name in ["record-v1.writes", "record-v2.writes"] {
            let notes = Notes::load(&samples.join(name));
            assert_eq!(notes.writes(), RangeSet::from_iter([4096..8192, 1_048_576..3_145_728]));
            assert!(!notes.is_incomplete);
        }
        let later_job = Notes::load(&samples.join("record-v2.writes")).later_job;
        assert_eq!(later_job.unwrap().kind, JobKind::Restore);
        assert_eq!(Notes::load(&samples.join("missing.writes")), Notes::default());
        assert!(Notes::load(&samples.join("record-v1.undo")).is_incomplete);
        assert_eq!(Notes::parse(br#"{"version": 3, "writes": []}"#), None);
    }
}
