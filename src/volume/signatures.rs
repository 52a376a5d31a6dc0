//! Tells a file system, and its label, by the marks that it leaves.

use super::{exfat, fat, unusual};
use crate::device::{Device, Volume, is_zero};
use crate::ondisk::FileSystem;
use crate::ondisk::boot::BootSector;
use crate::plan::HEAD_BYTES;
use crate::units::{KIB, printable};
use std::io;
use std::ops::Range;

const RAID: &str = "Linux RAID";
const RAID_MAGIC: &[u8] = b"\xFC\x4E\x2B\xA9";
const BCACHE_MAGIC: &[u8] = b"\xC6\x85\x73\xF6\x4E\x1A\x45\xCA\x82\x65\xF5\x7F\x48\xBA\x6D\x81";
const BCACHEFS_MAGIC: &[u8] = b"\xC6\x85\x73\xF6\x66\xCE\x90\xA9\xD9\x6A\x60\xCF\x80\x3D\xF7\xEF";

/// Bytes that must all be there, each with its offset.
type Signature = &'static [(usize, &'static [u8])];

/// Where a label is, and how it is stored.
enum Label {
    None,
    Utf8(Range<usize>),
    Utf16(Range<usize>),
    /// The pool's name, in the list of names and values that lies here.
    ZfsPool(Range<usize>),
}

/// The first that matches counts. Members of pools and arrays lead, since they can leave an older
/// file system's signature in place.
#[rustfmt::skip]
const SIGNATURES: &[(&str, Signature, Label)] = &[
    ("ZFS", &[(0x4000, b"\x01"), (0x4014, b"\0\0\0\x07version\0")], Label::ZfsPool(0x4000..0x5000)),
    (RAID, &[(0, RAID_MAGIC), (4, b"\x01\0\0\0")], Label::Utf8(32..64)),
    (RAID, &[(4096, RAID_MAGIC), (4100, b"\x01\0\0\0")], Label::Utf8(4128..4160)),
    ("LVM", &[(0, b"LABELONE"), (24, b"LVM2 001")], Label::None),
    ("LVM", &[(512, b"LABELONE"), (536, b"LVM2 001")], Label::None),
    ("LVM", &[(1024, b"LABELONE"), (1048, b"LVM2 001")], Label::None),
    ("LVM", &[(1536, b"LABELONE"), (1560, b"LVM2 001")], Label::None),
    // Early bcachefs has bcache's magic, but not its own sector number before it.
    ("bcache", &[(4104, b"\x08\0\0\0\0\0\0\0"), (4120, BCACHE_MAGIC)], Label::Utf8(4168..4200)),
    ("bcachefs", &[(4120, BCACHE_MAGIC)], Label::Utf8(4168..4200)),
    ("bcachefs", &[(4120, BCACHEFS_MAGIC)], Label::Utf8(4168..4200)),
    (Volume::ISO, &[(0x8001, b"CD001")], Label::Utf8(0x8028..0x8048)),
    ("exFAT", &[(3, b"EXFAT   ")], Label::None),
    ("NTFS", &[(3, b"NTFS    ")], Label::None),
    ("BitLocker", &[(3, b"-FVE-FS-")], Label::None),
    ("LUKS", &[(0, b"LUKS\xBA\xBE")], Label::None),
    ("XFS", &[(0, b"XFSB")], Label::Utf8(108..120)),
    ("SquashFS", &[(0, b"hsqs")], Label::None),
    ("APFS", &[(32, b"NXSB")], Label::None),
    ("Btrfs", &[(0x10040, b"_BHRfS_M")], Label::Utf8(0x1012B..0x1022B)),
    ("UDF", &[(0x8001, b"BEA01")], Label::None),
    ("swap", &[(4086, b"SWAPSPACE2")], Label::Utf8(1052..1068)),
    ("f2fs", &[(1024, b"\x10\x20\xF5\xF2")], Label::Utf16(1148..2172)),
    ("erofs", &[(1024, b"\xE2\xE1\xF5\xE0")], Label::Utf8(1088..1104)),
    ("HFS+", &[(1024, b"H+\0\x04")], Label::None),
    ("ext", &[(1080, b"\x53\xEF")], Label::Utf8(1144..1160)),
];

impl Label {
    fn read(&self, head: &[u8]) -> Option<String> {
        let text = match self {
            Self::None => return None,
            Self::Utf8(at) => String::from_utf8_lossy(head.get(at.clone())?).into_owned(),
            Self::Utf16(at) => {
                let units = head.get(at.clone())?.chunks_exact(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]]));
                String::from_utf16_lossy(&units.collect::<Vec<_>>())
            }
            Self::ZfsPool(at) => {
                // In XDR: the key `name`, the type for a string, and a count of one.
                const KEY: &[u8] = b"\0\0\0\x04name\0\0\0\x09\0\0\0\x01";
                let list = head.get(at.clone())?;
                let start = list.windows(KEY.len()).position(|bytes| bytes == KEY)? + KEY.len();
                let (length, name) = list[start..].split_first_chunk()?;
                String::from_utf8_lossy(name.get(..u32::from_be_bytes(*length) as usize)?).into_owned()
            }
        };
        text.split('\0').next().map(|text| printable(text.trim()))
    }
}

/// The file system in a range of bytes.
pub fn identify(device: &mut dyn Device, at: Range<u64>) -> io::Result<Volume> {
    let head = device.read_up_to(at.start, HEAD_BYTES.min(at.end - at.start))?;
    let is_there = |(offset, bytes): &(usize, &[u8])| head.get(*offset..).is_some_and(|rest| rest.starts_with(bytes));
    let known = SIGNATURES.iter().find(|(_, signature, _)| signature.iter().all(is_there));
    // A blank first sector marks an unfinished format, whatever follows it.
    let may_be_early = known.is_none() && head.get(..512).is_some_and(|sector| !is_zero(sector));
    let boot = BootSector::decode(&head).or_else(|| may_be_early.then(|| fat::early_floppy(device, at.clone()))?);
    // The end of a partitioned drive belongs to its last partition.
    let has_table_mark = is_there(&(510, b"\x55\xAA"));
    let unusual = head.get(..512).and_then(|sector| unusual::name(device, at.start, sector));
    let (fs, label) = if unusual.is_some() {
        (unusual, None)
    } else if let Some(boot) = boot {
        let label = if boot.fs == FileSystem::ExFat { exfat::label } else { fat::label };
        (Some(boot.fs.to_string()), Some(label(device, at.clone(), boot)))
    } else if let Some((name, _, label)) = known {
        (Some((*name).to_owned()), label.read(&head))
    } else if !has_table_mark && ends_as_raid_member(device, &at) {
        (Some(RAID.to_owned()), None)
    } else {
        (None, None)
    };
    Ok(Volume {
        start_bytes: at.start,
        bytes: at.end - at.start,
        fs,
        label: label.filter(|label| !label.is_empty()),
        ..Volume::default()
    })
}

/// Linux RAID's metadata versions 0.90 and 1.0 lie near the end. An unreadable end names nothing.
fn ends_as_raid_member(device: &mut dyn Device, at: &Range<u64>) -> bool {
    let bytes = at.end - at.start;
    [(64 * KIB, 64 * KIB), (4 * KIB, 8 * KIB)].into_iter().any(|(alignment, from_end)| {
        let Some(offset) = (bytes - bytes % alignment).checked_sub(from_end) else { return false };
        device.read_up_to(at.start + offset, RAID_MAGIC.len() as u64).is_ok_and(|found| found == RAID_MAGIC)
    })
}
