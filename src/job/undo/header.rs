//! What a record says about its job and its medium.

use crate::device::{Device, exact_text};
use crate::job::Target;
use crate::job::checksum::SparseChecksum;
use crate::words::{in_english, tr};
use serde::{Deserialize, Serialize};
use std::io;
use std::ops::{ControlFlow, Range};

pub const WITNESS_BYTES: u64 = 4096;

/// Tells the formatted medium from others.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct MediumId {
    pub is_image: bool,
    /// A drive's model, or an image's path.
    pub place: String,
    /// A drive's serial number, or an image's file number and birth time. May be empty.
    pub mark: String,
    pub bytes: u64,
}

/// A block, and its checksum.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Witness {
    pub offset: u64,
    pub crc32: u32,
}

/// Offsets count bytes from the start of the drive or image.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Header {
    pub created_ms: i64,
    pub name: String,
    /// What the target held, in words.
    pub held: String,
    pub medium: MediumId,
    /// Differs from the medium's size if a new image replaced an old one.
    pub old_bytes: u64,
    pub sector_bytes: u64,
    pub target: Range<u64>,
    pub volume_start: u64,
    /// `None` if the job leaves no FAT or exFAT volume.
    pub serial: Option<u32>,
    /// A FAT label as it is stored, or an exFAT one.
    pub label: Option<[u8; 11]>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unicode_label: Option<String>,
    /// The drive's partitions once the format is done.
    pub partitions: Vec<Range<u64>>,
    /// Sorted fingerprints of the files that the format put on the volume.
    pub files: Vec<u32>,
    /// Blocks that the format left alone.
    pub witnesses: Vec<Witness>,
    /// Nobody chose the serial number, so no other medium has it but a clone.
    #[serde(default)]
    pub is_serial_random: bool,
    /// The saved bytes that the format did not write. The oldest records do not say.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub untouched: Option<Vec<Range<u64>>>,
    /// Blocks as the format leaves them: its table, boot sector, FAT and root.
    #[serde(default)]
    pub marks: Vec<Witness>,
    /// Only where the job was no format. The fields above then describe the first volume that it leaves.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub written: Option<Written>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quick_test: Option<QuickTest>,
    /// The job's files came from a saved image that it then deleted, so an undo would lose all of them.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub holds_only_copy: bool,
}

/// What it takes to put a quick test's sectors back.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct QuickTest {
    /// On every sector that it writes.
    pub nonce: u64,
    /// Saved bytes that are enough to fill a stick's cache.
    pub flood: Range<u64>,
}

/// The kind of job that a record takes back.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum JobKind {
    QuickTest,
    Format,
    Restore,
    Repair,
}

/// All that a job wrote, by which any later change to it shows.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Written {
    #[serde(rename = "deed")]
    pub kind: JobKind,
    pub ranges: Vec<Range<u64>>,
    pub crc32: u32,
    /// It leaves one FAT or exFAT volume and no other, so that later writes can be traced.
    pub is_one_volume: bool,
}

impl JobKind {
    pub fn title(self) -> &'static str {
        match self {
            Self::QuickTest => tr!("kind-quick-test"),
            Self::Format => tr!("kind-format"),
            Self::Restore => tr!("kind-restore"),
            Self::Repair => tr!("kind-repair"),
        }
    }
}

impl Written {
    pub fn checksum(
        device: &mut dyn Device,
        ranges: &[Range<u64>],
        is_cancelled: &dyn Fn() -> bool,
    ) -> io::Result<u32> {
        let mut checksum = SparseChecksum::new(WITNESS_BYTES);
        let mut until_cancelled = |_| if is_cancelled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        for range in ranges.iter().take_while(|_| !is_cancelled()) {
            checksum.add_from(device, range.clone(), &mut until_cancelled)?;
        }
        Ok(checksum.finish())
    }

    /// Whether all that the job wrote is still as it left it.
    pub fn is_on(&self, device: &mut dyn Device) -> io::Result<bool> {
        Ok(Self::checksum(device, &self.ranges, &|| false)? == self.crc32)
    }
}

impl Header {
    /// The header of a job that is about to write `area` of the target, without anything on the job's result.
    pub fn new(target: &Target, area: Range<u64>, sector_bytes: u64, old_bytes: u64) -> Self {
        Self {
            created_ms: jiff::Timestamp::now().as_millisecond(),
            name: in_english(|| target.name()),
            held: in_english(|| target.contents_text()),
            medium: MediumId::of(target),
            old_bytes,
            sector_bytes,
            volume_start: area.start,
            target: area,
            serial: None,
            label: None,
            unicode_label: None,
            partitions: Vec::new(),
            files: Vec::new(),
            witnesses: Vec::new(),
            is_serial_random: false,
            untouched: None,
            marks: Vec::new(),
            written: None,
            quick_test: None,
            holds_only_copy: false,
        }
    }

    pub fn kind(&self) -> JobKind {
        let plain = if self.quick_test.is_some() { JobKind::QuickTest } else { JobKind::Format };
        self.written.as_ref().map_or(plain, |written| written.kind)
    }
}

impl Witness {
    pub fn read(device: &mut dyn Device, offset: u64) -> io::Result<Self> {
        Ok(Self { offset, crc32: crc32fast::hash(&device.read_up_to(offset, WITNESS_BYTES)?) })
    }

    pub fn at(&self) -> Range<u64> {
        self.offset..self.offset.saturating_add(WITNESS_BYTES)
    }

    pub fn is_on(&self, device: &mut dyn Device) -> io::Result<bool> {
        Ok(Self::read(device, self.offset)? == *self)
    }
}

impl MediumId {
    pub fn of(target: &Target) -> Self {
        match (target.drive(), target.old_image()) {
            (Some(drive), _) => Self {
                is_image: false,
                place: drive.name.clone(),
                mark: drive.identity.serial.clone(),
                bytes: drive.bytes,
            },
            (None, image) => Self {
                is_image: true,
                place: exact_text(target.path()),
                mark: image.map(|image| image.mark.clone()).unwrap_or_default(),
                bytes: image.map_or(0, |image| image.bytes),
            },
        }
    }
}

/// A moment in the local time zone, to the minute.
pub fn time_text(millisecond: i64) -> String {
    let time = jiff::Timestamp::from_millisecond(millisecond).unwrap_or_default();
    jiff::tz::TimeZone::system().to_datetime(time).strftime("%Y-%m-%d %H:%M").to_string()
}
