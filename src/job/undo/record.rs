//! The record file: a checked header, the saved pieces, and a checksum of it all.

use super::error::UndoError;
use super::header::{Header, MediumId, time_text};
use super::notes::Notes;
use crate::device::{self, RunningLock, is_zero};
use crate::job::target::Target;
use crate::plan::{Content, Run};
use crate::units::MIB;
use crate::units::printable;
use crate::words::{self, in_english, tr};
use sha2::{Digest, Sha256};
use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

const MAGIC: &[u8; 8] = b"FSMUNDO\n";
const VERSION: u32 = 2;
/// An older program would take a quick test's record for a format's, and wipe the target's start.
const QUICK_TEST_VERSION: u32 = 3;
/// A format's record needs no more, and so stays readable by older programs.
const FORMAT_VERSION: u32 = 1;
const MAX_HEADER_BYTES: u32 = 64 * MIB as u32;
/// Zeros are found in blocks of this size, a multiple of every sector size.
const BLOCK_BYTES: usize = 4096;
const PIECE_HEAD_BYTES: u64 = 17;
const DIGEST_BYTES: u64 = 32;
const ZEROS: u8 = 0;
const DATA: u8 = 1;
const END: u8 = 2;
pub const NOTES_EXTENSION: &str = "writes";
pub const SEQUEL_EXTENSION: &str = "more";
pub const MARK_EXTENSION: &str = "running";
/// In a record's name, before the checksums of its medium's names. Versions that write it also mark running jobs.
pub const MEDIUM_TAG: &str = "-on-";

/// Passes bytes through, and hashes them.
struct Hashed<T> {
    inner: T,
    hasher: Sha256,
    position: u64,
}

impl<T> Hashed<T> {
    fn new(inner: T) -> Self {
        Self { inner, hasher: Sha256::new(), position: 0 }
    }

    fn digest(&self) -> [u8; 32] {
        self.hasher.clone().finalize().into()
    }
}

impl<T: Read> Read for Hashed<T> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let length = self.inner.read(out)?;
        self.hasher.update(&out[..length]);
        self.position += length as u64;
        Ok(length)
    }
}

impl<T: Read> Hashed<T> {
    fn array<const BYTES: usize>(&mut self) -> Option<[u8; BYTES]> {
        let mut bytes = [0; BYTES];
        self.read_exact(&mut bytes).ok().map(|()| bytes)
    }

    /// Reads a checksum, which must be that of everything before it.
    fn check(&mut self) -> Option<()> {
        (self.digest() == self.array()?).then_some(())
    }
}

pub struct Writer<W: Write> {
    out: Hashed<W>,
    pending_zeros: Range<u64>,
}

impl<W: Write> Writer<W> {
    pub fn new(out: W, header: &Header) -> io::Result<Self> {
        let mut writer = Self { out: Hashed::new(out), pending_zeros: 0..0 };
        let json = serde_json::to_vec(header)?;
        let version = if header.written.is_some() { VERSION } else { FORMAT_VERSION };
        let version = if header.quick_test.is_some() { QUICK_TEST_VERSION } else { version };
        writer.put(&[&MAGIC[..], &version.to_le_bytes(), &(json.len() as u32).to_le_bytes(), &json].concat())?;
        writer.put(&writer.out.digest())?;
        Ok(writer)
    }

    fn put(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.out.hasher.update(bytes);
        self.out.inner.write_all(bytes)
    }

    fn put_piece_head(&mut self, kind: u8, at: Range<u64>) -> io::Result<()> {
        self.put(&[&[kind][..], &at.start.to_le_bytes(), &at.end.to_le_bytes()].concat())
    }

    fn put_pending_zeros(&mut self) -> io::Result<()> {
        let zeros = std::mem::take(&mut self.pending_zeros);
        if zeros.is_empty() { Ok(()) } else { self.put_piece_head(ZEROS, zeros) }
    }

    pub fn add_zeros(&mut self, at: Range<u64>) -> io::Result<()> {
        if at.start != self.pending_zeros.end {
            self.put_pending_zeros()?;
            self.pending_zeros.start = at.start;
        }
        self.pending_zeros.end = at.end;
        Ok(())
    }

    pub fn add(&mut self, mut offset: u64, mut bytes: &[u8]) -> io::Result<()> {
        while let Some(first) = bytes.chunks(BLOCK_BYTES).next() {
            let are_zeros = is_zero(first);
            let alike = bytes.chunks(BLOCK_BYTES).take_while(|block| is_zero(block) == are_zeros);
            let (piece, rest) = bytes.split_at(alike.map(<[u8]>::len).sum());
            let at = offset..offset + piece.len() as u64;
            (offset, bytes) = (at.end, rest);
            if are_zeros {
                self.add_zeros(at)?;
            } else {
                self.put_pending_zeros()?;
                self.put_piece_head(DATA, at)?;
                self.put(piece)?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.put_pending_zeros()?;
        self.put_piece_head(END, 0..0)?;
        self.put(&self.out.digest())?;
        self.out.inner.flush()
    }
}

/// The most room that saving this many bytes takes.
pub fn room_for(saved_bytes: u64) -> u64 {
    saved_bytes.saturating_add(saved_bytes / BLOCK_BYTES as u64 * PIECE_HEAD_BYTES).saturating_add(MIB)
}

/// The file with a quick test's later rounds. It lies beside the record from before the first write.
pub fn sequel_of(path: &Path) -> PathBuf {
    path.with_extension(SEQUEL_EXTENSION)
}

fn notes_of(path: &Path) -> PathBuf {
    path.with_extension(NOTES_EXTENSION)
}

/// The empty file that lies beside a record until its job has finished.
pub fn mark_of(path: &Path) -> PathBuf {
    path.with_extension(MARK_EXTENSION)
}

/// Deletes a record's file, and then those beside it.
pub fn delete(path: &Path) -> Result<(), UndoError> {
    for file in [path.to_owned(), notes_of(path), sequel_of(path), mark_of(path)] {
        device::remove_if_there(&file).map_err(|error| UndoError::Store(file, error))?;
    }
    Ok(())
}

/// How far a record's job has come. An undo of the job counts as a part of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum JobState {
    Running,
    Interrupted,
    Finished,
    /// The record is from a version that did not say.
    Unknown,
}

impl JobState {
    fn of(path: &Path) -> Self {
        let mark = mark_of(path);
        if RunningLock::is_held(&mark) {
            Self::Running
        } else if mark.exists() || sequel_of(path).exists() {
            Self::Interrupted
        } else if path.file_name().is_some_and(|name| name.to_string_lossy().contains(MEDIUM_TAG)) {
            Self::Finished
        } else {
            Self::Unknown
        }
    }
}

/// A record whose header is sound.
#[derive(Debug, Clone)]
pub struct Record {
    pub path: PathBuf,
    pub file_bytes: u64,
    pub header: Header,
    pub notes: Notes,
    pub state: JobState,
}

impl Record {
    pub fn open(path: &Path) -> Result<Self, UndoError> {
        Self::open_at_pieces(path).map(|(record, _)| record)
    }

    fn open_at_pieces(path: &Path) -> Result<(Self, Hashed<BufReader<File>>), UndoError> {
        let damaged = || UndoError::Damaged(path.to_owned());
        let file = File::open(path).map_err(|error| UndoError::Store(path.to_owned(), error))?;
        let file_bytes = file.metadata().map_err(|_| damaged())?.len();
        let mut input = Hashed::new(BufReader::new(file));
        input.array().filter(|magic| magic == MAGIC).ok_or_else(damaged)?;
        let version = input.array().map(u32::from_le_bytes).ok_or_else(damaged)?;
        let length =
            input.array().map(u32::from_le_bytes).filter(|length| *length <= MAX_HEADER_BYTES).ok_or_else(damaged)?;
        let mut json = Vec::new();
        input
            .by_ref()
            .take(length.into())
            .read_to_end(&mut json)
            .ok()
            .and_then(|_| input.check())
            .ok_or_else(damaged)?;
        if version > VERSION.max(QUICK_TEST_VERSION) {
            return Err(UndoError::TooNew(path.to_owned()));
        }
        let header: Header = serde_json::from_slice(&json).map_err(|_| damaged())?;
        if header.target.start >= header.target.end.min(header.old_bytes)
            || !(512..=4096).contains(&header.sector_bytes)
        {
            return Err(damaged());
        }
        let notes = Notes::load(&notes_of(path));
        Ok((Self { path: path.to_owned(), file_bytes, header, notes, state: JobState::of(path) }, input))
    }

    /// Reads the whole file, and compares it with the checksum at its end.
    pub fn verify(&self) -> Result<(), UndoError> {
        let (now, mut input) = Self::open_at_pieces(&self.path)?;
        let rest = now.file_bytes.saturating_sub(input.position + DIGEST_BYTES);
        let is_read = io::copy(&mut input.by_ref().take(rest), &mut io::sink()).is_ok();
        if is_read && input.check().is_some() { Ok(()) } else { Err(UndoError::Damaged(self.path.clone())) }
    }

    /// The pieces in the order of their offsets, as runs whose source is the file that comes with them.
    pub fn pieces(&self) -> Result<(Vec<Run>, File), UndoError> {
        let (now, input) = Self::open_at_pieces(&self.path)?;
        let mut file = input.inner;
        match read_pieces(&mut file, input.position, self.header.old_bytes) {
            Some(runs) if now.header == self.header => Ok((runs, file.into_inner())),
            _ => Err(UndoError::Damaged(self.path.clone())),
        }
    }

    /// By name alone, at any size. An image may have been renamed, or replaced by its copy.
    pub fn names(&self, medium: &MediumId) -> bool {
        let own = &self.header.medium;
        let same_place = own.place == medium.place;
        let same_mark = own.mark == medium.mark;
        own.is_image == medium.is_image && if own.is_image { same_place || same_mark } else { same_place && same_mark }
    }

    /// Whether the medium has the size that it had before the job, or after it.
    pub fn has_size_of(&self, medium: &MediumId) -> bool {
        medium.bytes == self.header.medium.bytes || medium.bytes == self.header.old_bytes
    }

    /// Whether an undo of the target may use this record. Only the target's bytes can tell for sure.
    pub fn may_be_for(&self, target: &Target) -> bool {
        let medium = MediumId::of(target);
        let is_same_part = match target {
            Target::Drive { partition: Some(partition), .. } => self.header.target.start == partition.start_bytes,
            _ => true,
        };
        self.names(&medium) && is_same_part && self.has_size_of(&medium)
    }

    /// What the target held, which is stored in English.
    pub fn held_text(&self) -> String {
        let mut wordings = ["holds-blank", "holds-no-image", "holds-no-file-system", "volume-unknown"].into_iter();
        let id = wordings.find(|id| in_english(|| words::text(id)) == self.header.held);
        printable(id.map_or(&self.header.held, |id| words::text(id)))
    }

    pub fn delete(&self) -> Result<(), UndoError> {
        delete(&self.path)
    }

    pub fn change_notes(&self, change: impl FnOnce(&mut Notes)) -> Result<(), UndoError> {
        let path = notes_of(&self.path);
        let mut notes = Notes::load(&path);
        change(&mut notes);
        notes.save(&path).map_err(|error| UndoError::Store(path, error))
    }

    /// When it was made, in the local time zone.
    pub fn made_text(&self) -> String {
        time_text(self.header.created_ms)
    }

    /// `Format on 2026-05-17 09:30; before that: HOLIDAY (FAT32)`.
    pub fn summary(&self) -> String {
        tr!("undo-summary", job = self.header.kind().title(), time = self.made_text(), held = self.held_text())
    }
}

/// Steps over the pieces from `position` on. `None` unless they end properly, apart from each other, on the medium.
fn read_pieces(file: &mut BufReader<File>, mut position: u64, medium_bytes: u64) -> Option<Vec<Run>> {
    let mut runs = Vec::new();
    loop {
        let mut kind = [0];
        let mut start = [0; 8];
        let mut end = [0; 8];
        for field in [&mut kind[..], &mut start, &mut end] {
            file.read_exact(field).ok()?;
        }
        position += PIECE_HEAD_BYTES;
        let at = u64::from_le_bytes(start)..u64::from_le_bytes(end);
        if at.start > at.end || at.end > medium_bytes {
            return None;
        }
        match kind {
            [ZEROS] => runs.push(Run::zeros(at)),
            [DATA] => {
                let length = at.end - at.start;
                runs.push(Run { at, content: Content::Source { offset: position } });
                file.seek_relative(i64::try_from(length).ok()?).ok()?;
                position = position.checked_add(length)?;
            }
            [END] => break,
            _ => return None,
        }
    }
    runs.retain(|run| !run.at.is_empty());
    runs.sort_by_key(|run| run.at.start);
    runs.is_sorted_by(|one, next| one.at.end <= next.at.start).then_some(runs)
}
