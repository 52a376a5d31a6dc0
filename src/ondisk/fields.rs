//! Names and decodes the fields of a sector, for the byte viewer.

use super::{FileSystem, fat, label, serial_text};
use crate::units::printable;
use crate::words::{self, grouped, tr};
use std::ops::Range;

/// What a sector holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Structure {
    Mbr,
    GptHeader,
    GptEntries,
    Boot(FileSystem),
    FsInfo,
    FatStart(FileSystem),
    RootStart,
    /// The last sector of an exFAT boot region.
    BootChecksum,
    Bitmap,
    UpCase,
    ExFatRootStart,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Field {
    pub bytes: Range<usize>,
    pub name: &'static str,
    pub value: String,
}

#[derive(Clone, Copy)]
enum Reading {
    Number,
    Hex,
    Raw,
    Text,
    Utf16,
    /// A power of two, stored as its exponent.
    Shift,
    Serial,
    Guid,
    Chs,
    Date,
    Time,
    Code,
    /// Not listed.
    Unused,
}
use Reading::{Chs, Code, Date, Guid, Hex, Number, Raw, Serial, Shift, Text, Time, Unused, Utf16};

/// Consecutive fields: length in bytes, name, and how to read the value.
type Fields = &'static [(usize, &'static str, Reading)];

const MBR: Fields = &[
    (440, "field-boot-code", Code),
    (4, "field-disk-id", Hex),
    (2, "", Unused),
    (1, "field-active", Hex),
    (3, "field-first-chs", Chs),
    (1, "field-partition-type", Hex),
    (3, "field-last-chs", Chs),
    (4, "field-first-sector", Number),
    (4, "field-sectors", Number),
    (48, "", Unused),
    (2, "field-signature", Raw),
];
const GPT_HEADER: Fields = &[
    (8, "field-signature", Text),
    (4, "field-revision", Hex),
    (4, "field-header-bytes", Number),
    (4, "field-header-checksum", Hex),
    (4, "", Unused),
    (8, "field-this-header", Number),
    (8, "field-other-header", Number),
    (8, "field-first-usable", Number),
    (8, "field-last-usable", Number),
    (16, "field-disk-guid", Guid),
    (8, "field-entries-sector", Number),
    (4, "field-entries", Number),
    (4, "field-entry-bytes", Number),
    (4, "field-entries-checksum", Hex),
];
const GPT_ENTRY: Fields = &[
    (16, "field-partition-type", Guid),
    (16, "field-partition-guid", Guid),
    (8, "field-first-sector", Number),
    (8, "field-last-sector", Number),
    (8, "field-attributes", Hex),
];
const BOOT_COMMON: Fields = &[
    (3, "field-jump", Raw),
    (8, "field-oem", Text),
    (2, "field-sector-bytes", Number),
    (1, "field-cluster-sectors", Number),
    (2, "field-reserved", Number),
    (1, "field-fats", Number),
    (2, "field-root-entries", Number),
    (2, "field-total-16", Number),
    (1, "field-media", Hex),
    (2, "field-fat-length-16", Number),
    (2, "field-track-sectors", Number),
    (2, "field-heads", Number),
    (4, "field-hidden", Number),
    (4, "field-total-32", Number),
];
const BOOT_FAT32: Fields = &[
    (4, "field-fat-length-32", Number),
    (2, "field-mirroring", Hex),
    (2, "field-version", Number),
    (4, "field-root-cluster", Number),
    (2, "field-fsinfo", Number),
    (2, "field-boot-copy", Number),
    (12, "", Unused),
];
const BOOT_NAMING: Fields = &[
    (1, "field-bios-drive", Hex),
    (1, "", Unused),
    (1, "field-extended", Hex),
    (4, "field-serial", Serial),
    (11, "field-label", Text),
    (8, "field-type-text", Text),
];
const FSINFO: Fields = &[
    (4, "field-lead-signature", Text),
    (480, "", Unused),
    (4, "field-second-signature", Text),
    (4, "field-free", Number),
    (4, "field-last-used", Number),
    (14, "", Unused),
    (2, "field-signature", Raw),
];
const DIRECTORY_ENTRY: Fields = &[
    (11, "field-name", Text),
    (1, "field-attributes", Hex),
    (2, "", Unused),
    (2, "field-time-created", Time),
    (2, "field-date-created", Date),
    (2, "field-date-read", Date),
    (2, "field-cluster-high", Number),
    (2, "field-time-changed", Time),
    (2, "field-date-changed", Date),
    (2, "field-cluster-low", Number),
    (4, "field-size", Number),
];

const EXFAT_BOOT: Fields = &[
    (3, "field-jump", Raw),
    (8, "field-fs-name", Text),
    (53, "", Unused),
    (8, "field-partition-start", Number),
    (8, "field-total", Number),
    (4, "field-fat-start", Number),
    (4, "field-fat-length", Number),
    (4, "field-data-start", Number),
    (4, "field-clusters", Number),
    (4, "field-root-cluster", Number),
    (4, "field-serial", Serial),
    (2, "field-revision", Hex),
    (2, "field-volume-flags", Hex),
    (1, "field-sector-bytes", Shift),
    (1, "field-cluster-sectors", Shift),
    (1, "field-fats", Number),
    (1, "field-bios-drive", Hex),
    (1, "field-percent", Number),
    (7, "", Unused),
    (390, "field-boot-code", Code),
    (2, "field-signature", Raw),
];
const EXFAT_ROOT: Fields = &[
    (1, "field-type-label", Hex),
    (1, "field-label-length", Number),
    (22, "field-label", Utf16),
    (8, "", Unused),
    (1, "field-type-bitmap", Hex),
    (19, "", Unused),
    (4, "field-bitmap-cluster", Number),
    (8, "field-bitmap-bytes", Number),
    (1, "field-type-up-case", Hex),
    (3, "", Unused),
    (4, "field-table-checksum", Hex),
    (12, "", Unused),
    (4, "field-table-cluster", Number),
    (8, "field-table-bytes", Number),
];

/// The fields of `sector`, in order.
pub fn describe(structure: Structure, sector: &[u8], code_page: u16) -> Vec<Field> {
    let parts: &[Fields] = match structure {
        Structure::Mbr => &[MBR],
        Structure::GptHeader => &[GPT_HEADER],
        Structure::GptEntries => &[GPT_ENTRY],
        Structure::Boot(FileSystem::Fat32) => {
            &[BOOT_COMMON, BOOT_FAT32, BOOT_NAMING, &[(420, "field-boot-code", Code), (2, "field-signature", Raw)]]
        }
        Structure::Boot(FileSystem::ExFat) => &[EXFAT_BOOT],
        Structure::BootChecksum => &[&[(4, "field-boot-checksum", Hex)]],
        Structure::Bitmap => &[&[(1, "field-bits-first", Hex), (1, "field-bits-second", Hex)]],
        Structure::UpCase => &[&[(194, "", Unused), (52, "field-capitals", Utf16)]],
        // Other formatters may order the volume's own entries differently.
        Structure::ExFatRootStart
            if [0, 32, 64].map(|at| sector.get(at).map(|kind| kind | 0x80)) == [0x83, 0x81, 0x82].map(Some) =>
        {
            &[EXFAT_ROOT]
        }
        Structure::ExFatRootStart => &[&[(1, "field-entry-type", Hex)]],
        Structure::Boot(_) => {
            &[BOOT_COMMON, BOOT_NAMING, &[(448, "field-boot-code", Code), (2, "field-signature", Raw)]]
        }
        Structure::FsInfo => &[FSINFO],
        Structure::FatStart(fs) => return first_fat_entries(fs, sector),
        Structure::RootStart if sector.first() == Some(&0) => &[&[(1, "field-directory-end", Hex)]],
        Structure::RootStart => &[DIRECTORY_ENTRY],
    };
    let mut at = 0;
    let fields = parts.iter().copied().flatten().filter_map(|&(length, name, reading)| {
        let bytes = at..at + length;
        at += length;
        Some(Field { value: read(reading, sector.get(bytes.clone())?, code_page)?, bytes, name: words::text(name) })
    });
    fields.collect()
}

fn first_fat_entries(fs: FileSystem, sector: &[u8]) -> Vec<Field> {
    let names = ["field-fat-entry-0", "field-fat-entry-1", "field-cluster-2", "field-cluster-3"];
    let fields = (0..).zip(names).filter_map(|(index, name)| {
        let bytes = fat::entry_offset(fs, index) as usize..fat::table_bytes(fs, index + 1) as usize;
        let value = match fat::decode(fs, index, sector.get(bytes.clone())?) {
            entry if index < 2 => format!("0x{entry:X}"),
            0 => tr!("value-free").to_owned(),
            entry if entry == fat::end_mark(fs) => tr!("value-chain-end").to_owned(),
            entry => tr!("value-continues", entry = entry),
        };
        Some(Field { bytes, name: words::text(name), value })
    });
    fields.collect()
}

fn read(reading: Reading, bytes: &[u8], code_page: u16) -> Option<String> {
    let number = bytes.iter().take(8).rev().fold(0u64, |number, byte| number << 8 | u64::from(*byte));
    Some(match reading {
        Number => grouped(number),
        Hex => format!("0x{number:0width$X}", width = 2 * bytes.len()),
        Raw => bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" "),
        Text => label::decode(bytes, code_page),
        Utf16 => printable(encoding_rs::UTF_16LE.decode_without_bom_handling(bytes).0.trim_end_matches('\0')),
        Shift => format!("2^{number} = {}", grouped(1u64.checked_shl(number as u32).unwrap_or(0))),
        Serial => serial_text(number as u32),
        Guid => gpt_disk_types::Guid::from_bytes(bytes.try_into().ok()?).to_string(),
        Chs => format!("{}/{}/{}", number >> 16 | (number >> 14 & 3) << 8, number & 0xFF, number >> 8 & 0x3F),
        Date => format!("{}-{:02}-{:02}", 1980 + (number >> 9), number >> 5 & 15, number & 31),
        Time => format!("{:02}:{:02}:{:02}", number >> 11, number >> 5 & 63, 2 * (number & 31)),
        Code if label::decode(bytes, code_page).contains("is not bootable") => tr!("value-not-bootable").to_owned(),
        Code if bytes.iter().all(|byte| *byte == 0) => tr!("value-no-code").to_owned(),
        Code => tr!("value-code").to_owned(),
        Unused => return None,
    })
}
