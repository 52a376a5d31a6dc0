//! Where probers look for partition tables, file systems and RAID members.

use crate::units::{KIB, MIB};
use std::ops::Range;

/// Holds the signatures of MBR, GPT, FAT, NTFS, ext, XFS, ISO 9660, UDF, Btrfs, LUKS and most RAID.
pub const HEAD_BYTES: u64 = 128 * KIB;
/// Reaches the rarer ones too: ZFS labels and UFS at the start; the GPT copy, the NTFS boot
/// copy, ZFS and firmware RAID at the end.
const END_BYTES: u64 = MIB;
/// VMFS, and the spare headers of LUKS2 and bcachefs.
const FAR_FROM_START: [u64; 3] = [MIB, 2 * MIB, 4 * MIB];
/// Promise RAID's farthest place.
const FAR_FROM_END: u64 = 3087 * 512;
/// A multiple of every sector size.
const SPOT_BYTES: u64 = 4 * KIB;

/// The parts of a drive or volume to zero, so that nothing older can be recognised in it.
pub fn places(area: &Range<u64>) -> impl Iterator<Item = Range<u64>> {
    let length = area.end - area.start;
    let near_end = length.saturating_sub(FAR_FROM_END) / SPOT_BYTES * SPOT_BYTES;
    let spots = FAR_FROM_START.into_iter().chain([near_end]).map(|at| at..at + SPOT_BYTES);
    let start = area.start;
    [0..END_BYTES, length.saturating_sub(END_BYTES)..length]
        .into_iter()
        .chain(spots)
        .filter(move |place| place.start < length)
        .map(move |place| start + place.start..start + place.end.min(length))
}
