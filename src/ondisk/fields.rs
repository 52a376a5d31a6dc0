//! Names and decodes the fields of a sector, for the byte viewer.

use super::{FileSystem, fat, label, serial_text};
use crate::units::{grouped, printable};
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
    (440, "Boot code", Code),
    (4, "Disk identifier", Hex),
    (2, "", Unused),
    (1, "Active flag", Hex),
    (3, "First cylinder/head/sector", Chs),
    (1, "Partition type", Hex),
    (3, "Last cylinder/head/sector", Chs),
    (4, "First sector", Number),
    (4, "Sectors", Number),
    (48, "", Unused),
    (2, "Signature", Raw),
];
const GPT_HEADER: Fields = &[
    (8, "Signature", Text),
    (4, "Revision", Hex),
    (4, "Header bytes", Number),
    (4, "Header checksum", Hex),
    (4, "", Unused),
    (8, "This header's sector", Number),
    (8, "Other header's sector", Number),
    (8, "First usable sector", Number),
    (8, "Last usable sector", Number),
    (16, "Disk GUID", Guid),
    (8, "Entries' sector", Number),
    (4, "Entries", Number),
    (4, "Bytes an entry", Number),
    (4, "Entries' checksum", Hex),
];
const GPT_ENTRY: Fields = &[
    (16, "Partition type", Guid),
    (16, "Partition GUID", Guid),
    (8, "First sector", Number),
    (8, "Last sector", Number),
    (8, "Attributes", Hex),
];
const BOOT_COMMON: Fields = &[
    (3, "Jump to the boot code", Raw),
    (8, "OEM name", Text),
    (2, "Bytes a sector", Number),
    (1, "Sectors a cluster", Number),
    (2, "Reserved sectors", Number),
    (1, "FAT copies", Number),
    (2, "Root entries", Number),
    (2, "Total sectors (16-bit)", Number),
    (1, "Media byte", Hex),
    (2, "FAT length (16-bit)", Number),
    (2, "Sectors a track", Number),
    (2, "Heads", Number),
    (4, "Hidden sectors", Number),
    (4, "Total sectors (32-bit)", Number),
];
const BOOT_FAT32: Fields = &[
    (4, "FAT length (32-bit)", Number),
    (2, "Mirroring flags", Hex),
    (2, "Version", Number),
    (4, "Root's first cluster", Number),
    (2, "FSInfo sector", Number),
    (2, "Boot sector copy", Number),
    (12, "", Unused),
];
const BOOT_NAMING: Fields = &[
    (1, "BIOS drive number", Hex),
    (1, "", Unused),
    (1, "Extended signature", Hex),
    (4, "Serial number", Serial),
    (11, "Label", Text),
    (8, "Type text", Text),
];
const FSINFO: Fields = &[
    (4, "Lead signature", Text),
    (480, "", Unused),
    (4, "Second signature", Text),
    (4, "Free clusters", Number),
    (4, "Last cluster in use", Number),
    (14, "", Unused),
    (2, "Signature", Raw),
];
const DIRECTORY_ENTRY: Fields = &[
    (11, "Name", Text),
    (1, "Attributes", Hex),
    (2, "", Unused),
    (2, "Time created", Time),
    (2, "Date created", Date),
    (2, "Date read", Date),
    (2, "First cluster (high half)", Number),
    (2, "Time changed", Time),
    (2, "Date changed", Date),
    (2, "First cluster (low half)", Number),
    (4, "Size", Number),
];

const EXFAT_BOOT: Fields = &[
    (3, "Jump to the boot code", Raw),
    (8, "File system name", Text),
    (53, "", Unused),
    (8, "Partition's first sector", Number),
    (8, "Total sectors", Number),
    (4, "FAT's first sector", Number),
    (4, "FAT length", Number),
    (4, "Data area's first sector", Number),
    (4, "Clusters", Number),
    (4, "Root's first cluster", Number),
    (4, "Serial number", Serial),
    (2, "Revision", Hex),
    (2, "Volume flags", Hex),
    (1, "Bytes a sector", Shift),
    (1, "Sectors a cluster", Shift),
    (1, "FAT copies", Number),
    (1, "BIOS drive number", Hex),
    (1, "Percent in use", Number),
    (7, "", Unused),
    (390, "Boot code", Code),
    (2, "Signature", Raw),
];
const EXFAT_ROOT: Fields = &[
    (1, "Entry type: label", Hex),
    (1, "Label length", Number),
    (22, "Label", Utf16),
    (8, "", Unused),
    (1, "Entry type: bitmap", Hex),
    (19, "", Unused),
    (4, "Bitmap's first cluster", Number),
    (8, "Bitmap's bytes", Number),
    (1, "Entry type: up-case table", Hex),
    (3, "", Unused),
    (4, "Table's checksum", Hex),
    (12, "", Unused),
    (4, "Table's first cluster", Number),
    (8, "Table's bytes", Number),
];

/// The fields of `sector`, in order.
pub fn describe(structure: Structure, sector: &[u8], code_page: u16) -> Vec<Field> {
    let parts: &[Fields] = match structure {
        Structure::Mbr => &[MBR],
        Structure::GptHeader => &[GPT_HEADER],
        Structure::GptEntries => &[GPT_ENTRY],
        Structure::Boot(FileSystem::Fat32) => {
            &[BOOT_COMMON, BOOT_FAT32, BOOT_NAMING, &[(420, "Boot code", Code), (2, "Signature", Raw)]]
        }
        Structure::Boot(FileSystem::ExFat) => &[EXFAT_BOOT],
        Structure::BootChecksum => &[&[(4, "Boot region's checksum, repeated", Hex)]],
        Structure::Bitmap => &[&[(1, "Clusters 2 to 9, lowest bit first", Hex), (1, "Clusters 10 to 17", Hex)]],
        Structure::UpCase => &[&[(194, "", Unused), (52, "Capitals of a to z", Utf16)]],
        // Other formatters may order the volume's own entries differently.
        Structure::ExFatRootStart
            if [0, 32, 64].map(|at| sector.get(at).map(|kind| kind | 0x80)) == [0x83, 0x81, 0x82].map(Some) =>
        {
            &[EXFAT_ROOT]
        }
        Structure::ExFatRootStart => &[&[(1, "Entry type", Hex)]],
        Structure::Boot(_) => &[BOOT_COMMON, BOOT_NAMING, &[(448, "Boot code", Code), (2, "Signature", Raw)]],
        Structure::FsInfo => &[FSINFO],
        Structure::FatStart(fs) => return first_fat_entries(fs, sector),
        Structure::RootStart if sector.first() == Some(&0) => &[&[(1, "End of the directory", Hex)]],
        Structure::RootStart => &[DIRECTORY_ENTRY],
    };
    let mut at = 0;
    let fields = parts.iter().copied().flatten().filter_map(|&(length, name, reading)| {
        let bytes = at..at + length;
        at += length;
        Some(Field { value: read(reading, sector.get(bytes.clone())?, code_page)?, bytes, name })
    });
    fields.collect()
}

fn first_fat_entries(fs: FileSystem, sector: &[u8]) -> Vec<Field> {
    let names = ["Entry 0: media byte", "Entry 1: clean-shutdown flags", "Cluster 2", "Cluster 3"];
    let fields = (0..).zip(names).filter_map(|(index, name)| {
        let bytes = fat::entry_offset(fs, index) as usize..fat::table_bytes(fs, index + 1) as usize;
        let value = match fat::decode(fs, index, sector.get(bytes.clone())?) {
            entry if index < 2 => format!("0x{entry:X}"),
            0 => "free".to_owned(),
            entry if entry == fat::end_mark(fs) => "end of a chain".to_owned(),
            entry => format!("continues at {entry}"),
        };
        Some(Field { bytes, name, value })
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
        Code if label::decode(bytes, code_page).contains("is not bootable") => "says “not bootable”".to_owned(),
        Code if bytes.iter().all(|byte| *byte == 0) => "none".to_owned(),
        Code => "present".to_owned(),
        Unused => return None,
    })
}
