//! What can be wrong with a volume, in plain words. Paths in here are safe to print.

use crate::units::{binary_size, counted, grouped};

/// FAT copies are numbered from 1.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error, serde::Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Problem {
    #[error("The boot sector is unreadable or ruined, so its copy was read instead.")]
    BootFromCopy,
    #[error("The boot sector disagrees with its copy.")]
    BootCopyDiffers,
    #[error("The boot region fails its checksum, and so does its copy.")]
    BootChecksum,
    #[error("The allocation bitmap is missing or cannot be read, so it is not known which clusters are free.")]
    BitmapUnreadable,
    #[error("The up-case table is missing or damaged. Most systems will refuse to mount the volume.")]
    UpCaseDamaged,
    #[error("The bitmap calls {} free that files use. New files could overwrite them.", counted(*.clusters, "cluster"))]
    UsedButFree { clusters: u64 },
    #[error("The boot sector says the volume starts at sector {}, but its partition starts at {}. Files are not affected; booting from it may fail.", grouped(*.claimed), grouped(*.actual))]
    WrongStart { claimed: u64, actual: u64 },
    #[error("The boot sector says the volume has {} bytes, but its partition has only {}.", grouped(*.volume_bytes), grouped(*.partition_bytes))]
    LargerThanPartition { volume_bytes: u64, partition_bytes: u64 },
    #[error("The volume is cut short: its last {} are missing, with any files there.", binary_size(*.missing_bytes))]
    CutShort { missing_bytes: u64 },
    #[error("The boot sector claims {}, but the FAT can track only {}.", counted(*.claimed, "cluster"), grouped(*.tracked))]
    FatTooShort { claimed: u64, tracked: u64 },
    #[error("FAT {ruined} is ruined, so FAT {used} was read instead.")]
    FatFromCopy { ruined: u8, used: u8 },
    #[error("FAT {copy} cannot be read in places; wherever another copy can, that was read instead.")]
    FatUnreadable { copy: u8 },
    #[error("The FAT copies differ for {}.", counted(*.clusters, "cluster"))]
    FatsDiffer { clusters: u64 },
    #[error("The FAT has impossible values for {}.", counted(*.clusters, "cluster"))]
    ImpossibleEntries { clusters: u64 },
    #[error("The volume's note of free clusters says {}, but the FAT has {}. Free space may be shown wrongly.", grouped(*.noted), grouped(*.counted))]
    WrongFreeCount { noted: u32, counted: u32 },
    #[error("Lost chains take {} ({}): marked as used, but part of no file.", counted(*.clusters, "cluster"), binary_size(*.bytes))]
    LostChains { clusters: u64, bytes: u64 },
    #[error("The chain of {path} loops back to cluster {}.", grouped(*.cluster))]
    LoopingChain { path: String, cluster: u32 },
    #[error("{path} and {other} are cross-linked: both use cluster {}, so at least one is damaged.", grouped(*.cluster))]
    CrossLinked { path: String, other: String, cluster: u32 },
    #[error("The chain of {path} is broken: it leads to cluster {}, which is free, bad or does not exist.", grouped(*.cluster))]
    BrokenChain { path: String, cluster: u32 },
    #[error("The size of {path} needs {}, but its chain has {}.", counted(*.needed, "cluster"), grouped(*.chained))]
    WrongSize { path: String, needed: u64, chained: u64 },
    #[error("The folder {path} cannot be read in full, so items in it may be missing.")]
    UnreadableFolder { path: String },
    #[error("Not everything is shown: the volume has {limit}.")]
    BeyondLimit { limit: &'static str },
    #[error("Files have {} besides these.", counted(*.count, "more problem"))]
    More { count: u64 },
}
