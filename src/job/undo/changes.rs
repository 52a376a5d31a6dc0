//! Decides whether a medium is a record's own, and what has happened to it since the format.

use super::record::{Header, MediumId};
use crate::device::{Device, is_zero};
use crate::job::Cause;
use crate::ondisk::boot::BootSector;
use crate::ondisk::dir::DosTime;
use crate::ondisk::label;
use crate::units::printable;
use crate::volume::{self, FileId, Files, Place};
use crate::words::{plural, tr};
use std::fmt;
use std::ops::Range;

pub const WITNESS_BYTES: u64 = 4096;
const NAMES_SHOWN: usize = 5;
/// What Windows and macOS write into the root merely on mounting.
const HOUSEKEEPING: [&str; 6] =
    ["System Volume Information", ".fseventsd", ".Spotlight-V100", ".Trashes", "._.Trashes", ".TemporaryItems"];

/// Something done to the target since the format, which an undo would destroy or suffer from.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Change {
    Files {
        count: u64,
        first_paths: Vec<String>,
    },
    Label,
    Partitions,
    /// Holds this in place of the volume we made.
    Reformatted(String),
    /// Clusters outside the record were written.
    Overwritten,
    Unreadable,
}

impl fmt::Display for Change {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Files { count, first_paths } => {
                let more = if *count > first_paths.len() as u64 { ", …" } else { "" };
                out.write_str(&tr!("change-files", count = plural(*count), paths = first_paths.join(", ") + more))
            }
            Self::Label => out.write_str(tr!("change-label")),
            Self::Partitions => out.write_str(tr!("change-partitions")),
            Self::Reformatted(title) => out.write_str(&tr!("change-reformatted", title = title)),
            Self::Overwritten => out.write_str(tr!("change-overwritten")),
            Self::Unreadable => out.write_str(tr!("change-unreadable")),
        }
    }
}

pub fn checksum_at(device: &mut dyn Device, offset: u64) -> Result<u32, Cause> {
    read(device, offset, WITNESS_BYTES).map(|bytes| crc32fast::hash(&bytes))
}

fn read(device: &mut dyn Device, offset: u64, length: u64) -> Result<Vec<u8>, Cause> {
    device.read_up_to(offset, length).map_err(|error| Cause::Read(offset, error))
}

pub fn partitions(device: &mut dyn Device, sector_bytes: u64) -> Result<Vec<Range<u64>>, Cause> {
    let table = volume::read_table(device, sector_bytes).map_err(|error| Cause::Read(0, error))?;
    Ok(table.into_iter().flat_map(|table| table.partitions).map(|partition| partition.at).collect())
}

/// Changes when a file does, but not when it is only read. A folder has no size and time.
pub fn fingerprint(path: &str, size_and_time: Option<(u64, DosTime)>) -> u32 {
    let (size, time) =
        size_and_time.map_or(([0; 4], [0; 4]), |(size, time)| ((size as u32).to_le_bytes(), time.to_bytes()));
    crc32fast::hash(&[path.as_bytes(), &size, &time].concat())
}

/// How a medium stands to a record.
pub enum Standing {
    /// Shows the format's own volume, or the blank start of an unfinished job.
    Own(Vec<Change>),
    /// Looks like the same medium, but holds something else.
    Reused(Vec<Change>),
    Foreign,
}

pub fn compare(header: &Header, medium: &MediumId, device: &mut dyn Device) -> Result<Standing, Cause> {
    let blank = [0, 0xFF].map(|byte| crc32fast::hash(&[byte; WITNESS_BYTES as usize]));
    let (mut differing, mut vouching) = (0, 0);
    for witness in &header.witnesses {
        let checksum = checksum_at(device, witness.offset)?;
        differing += usize::from(checksum != witness.crc32);
        // Any two cards agree where both are blank.
        vouching += usize::from(checksum == witness.crc32 && !blank.contains(&checksum));
    }
    let is_mostly_different = 2 * differing > header.witnesses.len();
    let is_partition = header.target.start > 0;
    let mut changes = Vec::new();
    let is_same_table = partitions(device, header.sector_bytes)? == header.partitions;
    let is_start_blank = is_zero(&read(device, header.target.start, 512)?);
    let boot = BootSector::decode(&read(device, header.volume_start, 512)?).filter(|boot| boot.serial == header.serial);

    if boot.is_some() && !is_start_blank {
        changes.extend((!is_same_table).then_some(Change::Partitions));
        changes.extend(volume_changes(header, device));
        if differing > 0 && !changes.contains(&Change::Overwritten) {
            changes.push(Change::Overwritten);
        }
        // A chosen serial number can be on many cards, and another record may fit this one better.
        return Ok(if is_mostly_different { Standing::Reused(changes) } else { Standing::Own(changes) });
    }
    let volumes = if is_partition {
        volume::identify(device, header.target.clone()).map(|volume| vec![volume])
    } else {
        volume::probe(device, Some(header.sector_bytes)).map(|contents| contents.volumes)
    };
    let volumes = volumes.map_err(|error| Cause::Read(header.target.start, error))?;
    let titles: Vec<String> =
        volumes.iter().filter(|volume| volume.fs.is_some()).map(|volume| volume.title()).collect();
    changes.extend((is_partition && !is_same_table).then_some(Change::Partitions));
    Ok(if header.medium.mark != medium.mark {
        Standing::Foreign
    } else if is_start_blank && titles.is_empty() && differing == 0 {
        Standing::Own(changes)
    } else if medium.mark.is_empty() || is_mostly_different || (!medium.is_image && vouching <= differing) {
        // A card reader reports its own serial number for every card.
        Standing::Foreign
    } else {
        changes.push(Change::Reformatted(if titles.is_empty() {
            tr!("change-unknown-data").to_owned()
        } else {
            titles.join(", ")
        }));
        Standing::Reused(changes)
    })
}

fn volume_changes(header: &Header, device: &mut dyn Device) -> Vec<Change> {
    let place = Place::bare(header.volume_start..device.size_bytes());
    let Ok(volume) = volume::inspect(device, &place, &|| false) else { return vec![Change::Unreadable] };
    let files = &volume.files;
    let is_housekeeping = |id: FileId| {
        files[id].parent == Files::ROOT && HOUSEKEEPING.iter().any(|name| name.eq_ignore_ascii_case(&files[id].name))
    };
    let (mut count, mut first_paths, mut has_deleted) = (0, Vec::new(), false);
    for id in files.below(Files::ROOT, |id| !is_housekeeping(id)) {
        let file = &files[id];
        let size_and_time = file.modified.filter(|_| !file.is_folder).map(|time| (file.bytes, time));
        if file.is_deleted() {
            has_deleted = true;
        } else if header.files.binary_search(&fingerprint(&files.path(id), size_and_time)).is_err() {
            count += 1;
            if first_paths.len() < NAMES_SHOWN {
                first_paths.push(files.printable_path(id));
            }
        }
    }
    let old_label = header.label.map(|bytes| label::decode(&bytes, label::DEFAULT_CODE_PAGE));
    let old_label = old_label.or(header.unicode_label.as_deref().map(printable)).unwrap_or_default();
    let changes = [
        (count > 0).then_some(Change::Files { count, first_paths }),
        volume.may_hide_files().then_some(Change::Unreadable),
        (volume.label != old_label).then_some(Change::Label),
        has_deleted.then_some(Change::Overwritten),
    ];
    changes.into_iter().flatten().collect()
}
