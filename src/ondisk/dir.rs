//! Directory entries and their times.

use super::FileSystem;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use std::time::{Duration, SystemTime};
use zerocopy::little_endian::{U16, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, Unaligned};

pub const ENTRY_BYTES: u64 = 32;
pub const MAX_ENTRIES: u64 = 65_536;
pub const MAX_BYTES: u64 = MAX_ENTRIES * ENTRY_BYTES;
pub const READ_ONLY: u8 = 0x01;
pub const VOLUME_LABEL: u8 = 0x08;
pub const DIRECTORY: u8 = 0x10;
pub const ARCHIVE: u8 = 0x20;
pub const LONG_NAME: u8 = 0x0F;
pub const DELETED_MARK: u8 = 0xE5;
/// Stands for a first letter that would read as the deleted mark.
const ESCAPED_MARK: u8 = 0x05;

/// A local date and time, to two seconds, from 1980 to 2107.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DosTime {
    date: u16,
    time: u16,
}

impl DosTime {
    /// Times that FAT cannot hold become its first or last.
    pub fn new(when: DateTime) -> Self {
        let first = DateTime::constant(1980, 1, 1, 0, 0, 0, 0);
        let when = when.clamp(first, DateTime::constant(2107, 12, 31, 23, 59, 58, 0));
        Self {
            date: ((when.year() - 1980) as u16) << 9 | (when.month() as u16) << 5 | when.day() as u16,
            time: (when.hour() as u16) << 11 | (when.minute() as u16) << 5 | (when.second() as u16 / 2),
        }
    }

    /// `None` for a date that does not exist, such as the zeros of a device without a clock.
    pub fn to_civil(self) -> Option<DateTime> {
        let Self { date, time } = self;
        let [month, day, hour, minute, second] =
            [date >> 5 & 15, date & 31, time >> 11, time >> 5 & 63, 2 * (time & 31)].map(|part| part as i8);
        DateTime::new(1980 + (date >> 9) as i16, month, day, hour, minute, second, 0).ok()
    }

    /// Taken as a time in this computer's zone.
    pub fn to_system_time(self, zone: &TimeZone) -> Option<SystemTime> {
        let second = zone.to_timestamp(self.to_civil()?).ok()?.as_second();
        SystemTime::UNIX_EPOCH.checked_add(Duration::from_secs(second.try_into().ok()?))
    }

    pub fn from_bytes(bytes: [u8; 4]) -> Self {
        let both = u32::from_le_bytes(bytes);
        Self { date: (both >> 16) as u16, time: both as u16 }
    }

    pub fn to_bytes(self) -> [u8; 4] {
        (u32::from(self.date) << 16 | u32::from(self.time)).to_le_bytes()
    }
}

/// A short directory entry.
#[derive(Debug, Clone, FromBytes, IntoBytes, Immutable, Unaligned)]
#[repr(C)]
pub struct Entry {
    name: [u8; 11],
    pub attributes: u8,
    pub case_flags: u8,
    created_hundredths: u8,
    created_time: U16,
    created_date: U16,
    accessed_date: U16,
    cluster_high: U16,
    modified_time: U16,
    modified_date: U16,
    cluster_low: U16,
    size: U32,
}

const _: () = assert!(size_of::<Entry>() == ENTRY_BYTES as usize);

impl Entry {
    pub fn new(mut name: [u8; 11], attributes: u8, when: DosTime, first_cluster: u32, size: u32) -> Self {
        if name[0] == DELETED_MARK {
            name[0] = ESCAPED_MARK;
        }
        Self {
            name,
            attributes,
            case_flags: 0,
            created_hundredths: 0,
            created_time: when.time.into(),
            created_date: when.date.into(),
            accessed_date: when.date.into(),
            cluster_high: ((first_cluster >> 16) as u16).into(),
            modified_time: when.time.into(),
            modified_date: when.date.into(),
            cluster_low: (first_cluster as u16).into(),
            size: size.into(),
        }
    }

    /// The entries in `bytes`, up to the one that ends the directory.
    pub fn all_in(bytes: &[u8]) -> impl Iterator<Item = Self> {
        bytes
            .chunks_exact(ENTRY_BYTES as usize)
            .take_while(|entry| entry[0] != 0)
            .filter_map(|entry| Self::read_from_bytes(entry).ok())
    }

    pub fn name(&self) -> [u8; 11] {
        let mut name = self.name;
        if name[0] == ESCAPED_MARK {
            name[0] = DELETED_MARK;
        }
        name
    }

    pub fn first_cluster(&self, fs: FileSystem) -> u32 {
        // Before FAT32, other systems kept their own data in the high half.
        let high = if fs == FileSystem::Fat32 { self.cluster_high.get() } else { 0 };
        u32::from(high) << 16 | u32::from(self.cluster_low.get())
    }

    pub fn size(&self) -> u32 {
        self.size.get()
    }

    pub fn modified(&self) -> DosTime {
        DosTime { date: self.modified_date.get(), time: self.modified_time.get() }
    }

    pub fn is_deleted(&self) -> bool {
        self.name[0] == DELETED_MARK
    }

    pub fn is_folder(&self) -> bool {
        self.attributes & DIRECTORY != 0
    }

    /// A folder's entry for itself or for its parent.
    pub fn is_dot(&self) -> bool {
        matches!(&self.name, b".          " | b"..         ")
    }

    /// Whether a system could have written this, which tells entries from other data.
    pub fn is_plausible(&self) -> bool {
        if self.is_long_name_part() {
            return self.case_flags == 0 && self.cluster_low.get() == 0;
        }
        self.attributes & 0xC0 == 0 && self.name[1..].iter().all(|byte| *byte >= b' ')
    }

    pub fn is_long_name_part(&self) -> bool {
        self.attributes & 0x3F == LONG_NAME
    }

    pub fn is_label(&self) -> bool {
        !self.is_long_name_part() && self.attributes & VOLUME_LABEL != 0
    }
}
