//! Names the table and the file systems on a target, so that people know what they would lose.

use super::place::locate;
use super::{exfat, fat};
use crate::device::{Device, Volume, is_zero};
use crate::ondisk::FileSystem;
use crate::ondisk::boot::BootSector;
use crate::plan::HEAD_BYTES;
use crate::units::printable;
use std::io;
use std::ops::Range;

/// A file system's name, where its signature is, the signature, and where its label is.
#[rustfmt::skip]
const SIGNATURES: [(&str, usize, &[u8], Range<usize>); 13] = [
    (Volume::ISO, 0x8001, b"CD001", 0x8028..0x8048),
    ("exFAT", 3, b"EXFAT   ", 0..0),
    ("NTFS", 3, b"NTFS    ", 0..0),
    ("BitLocker", 3, b"-FVE-FS-", 0..0),
    ("LUKS", 0, b"LUKS\xBA\xBE", 0..0),
    ("XFS", 0, b"XFSB", 108..120),
    ("SquashFS", 0, b"hsqs", 0..0),
    ("APFS", 32, b"NXSB", 0..0),
    ("Btrfs", 0x10040, b"_BHRfS_M", 0x1012B..0x1022B),
    ("UDF", 0x8001, b"BEA01", 0..0),
    ("swap", 4086, b"SWAPSPACE2", 1052..1068),
    ("HFS+", 1024, b"H+\0\x04", 0..0),
    ("ext", 1080, b"\x53\xEF", 1144..1160),
];

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Contents {
    pub has_table: bool,
    /// Their paths and device numbers are empty.
    pub volumes: Vec<Volume>,
    /// The start is all zeros.
    pub is_blank: bool,
}

/// `sector_bytes` is `None` for an image, which does not record its sector size.
pub fn probe(device: &mut dyn Device, sector_bytes: Option<u64>) -> io::Result<Contents> {
    let (has_table, places) = locate(device, sector_bytes, &identify)?;
    let volumes = places.into_iter().map(|place| place.volume).collect();
    let is_blank = is_zero(&device.read_up_to(0, HEAD_BYTES)?);
    Ok(Contents { has_table, volumes, is_blank })
}

/// The file system in a range of bytes.
pub fn identify(device: &mut dyn Device, at: Range<u64>) -> io::Result<Volume> {
    let head = device.read_up_to(at.start, HEAD_BYTES.min(at.end - at.start))?;
    let known = SIGNATURES
        .iter()
        .find(|(_, offset, signature, _)| head.get(*offset..offset + signature.len()) == Some(signature));
    // A blank first sector marks an unfinished format, whatever follows it.
    let may_be_early = known.is_none() && head.get(..512).is_some_and(|sector| !is_zero(sector));
    let boot = BootSector::decode(&head).or_else(|| may_be_early.then(|| fat::early_floppy(device, at.clone()))?);
    let (fs, label) = if let Some(boot) = boot {
        let label = if boot.fs == FileSystem::ExFat { exfat::label } else { fat::label };
        (Some(boot.fs.to_string()), Some(label(device, at.clone(), boot)))
    } else if let Some((name, _, _, label_at)) = known {
        let bytes = head.get(label_at.clone()).and_then(|bytes| bytes.split(|byte| *byte == 0).next());
        (Some((*name).to_owned()), bytes.map(|bytes| printable(String::from_utf8_lossy(bytes).trim())))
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
