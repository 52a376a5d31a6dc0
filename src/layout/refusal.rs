//! Why a request cannot be met, and the nearest requests that can.

use super::choice::Choice;
use super::defaults::{cluster_sizes, legal_clusters, rules};
use super::frame::Frame;
use super::solve::solve;
use super::{FatMethod, Medium, Request};
use crate::ondisk::FileSystem;
use crate::ondisk::label::{self, LabelError};
use crate::units::{MIB, binary_size, counted, exact_size, grouped, parse_size, printable};
use std::fmt;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Problem {
    #[error("{0}")]
    Label(LabelError),
    #[error("This drive has sectors of {} bytes; FAT allows 512 to 4,096.", grouped(*.0))]
    UnsupportedSectors(u64),
    #[error("This drive's sectors are {} bytes, and that cannot be changed.", grouped(*.0))]
    SectorSizeIsFixed(u64),
    #[error("A partition cannot hold a partition table. To replace the table, format the whole drive.")]
    TableInPartition,
    #[error("Without a partition table the volume starts at sector 0.")]
    StartWithoutTable,
    #[error("The EFI type belongs to a partition, so it needs a partition table.")]
    EfiWithoutTable,
    #[error("The partition can start from {} to {}.", binary_size(*.least), binary_size(*.most))]
    StartOutOfRange { least: u64, most: u64 },
    #[error("A volume of {} does not fit: there is room for {}.", binary_size(*.asked_bytes), binary_size(*.largest_bytes))]
    VolumeDoesNotFit { asked_bytes: u64, largest_bytes: u64 },
    #[error(
        "FAT and MBR count at most {} sectors, and this volume has {}. The largest that fits, {}, leaves {} unused.",
        grouped(*.most), grouped(*.sectors), binary_size(*.largest_bytes), binary_size(*.unused_bytes)
    )]
    TooManySectors { sectors: u64, most: u64, largest_bytes: u64, unused_bytes: u64 },
    #[error("A volume of {} is too small: these choices need at least {}.", binary_size(*.volume_bytes), binary_size(*.least_bytes))]
    NoRoom { volume_bytes: u64, least_bytes: u64 },
    #[error(
        "{fs} needs at least {} clusters, and {} clusters give only {}.",
        grouped(*legal_clusters(*.fs).start()), binary_size(*.cluster_bytes), grouped(*.clusters)
    )]
    TooFewClusters { fs: FileSystem, cluster_bytes: u64, clusters: u64 },
    #[error(
        "{fs} holds at most {} clusters, and {} clusters give {}.",
        grouped(*legal_clusters(*.fs).end()), binary_size(*.cluster_bytes), grouped(*.clusters)
    )]
    TooManyClusters { fs: FileSystem, cluster_bytes: u64, clusters: u64 },
    #[error("A cluster of {} is smaller than a sector of {}.", binary_size(*.cluster_bytes), binary_size(*.sector_bytes))]
    ClusterBelowSector { cluster_bytes: u64, sector_bytes: u64 },
    #[error("{0}'s root directory grows as needed, so it has no set number of entries.")]
    RootHasNoSetSize(FileSystem),
    #[error("{fs} has clusters of at most {}, not {}.", binary_size(rules(*.fs).most_cluster_bytes), binary_size(*.cluster_bytes))]
    ClusterTooLarge { fs: FileSystem, cluster_bytes: u64 },
    #[error("{}: {fs} allows only {value}.", .choice.title())]
    Fixed { fs: FileSystem, choice: Choice, value: &'static str },
    #[error("{entries} root entries do not fill whole sectors, which hold {entries_a_sector} each.")]
    RootEntriesUneven { entries: u16, entries_a_sector: u16 },
    #[error("{fs} needs {} to {} reserved sectors, for its boot sectors and their copies, not {reserved}.", rules(*.fs).reserved.start(), grouped(*rules(*.fs).reserved.end()))]
    ReservedOutOfRange { fs: FileSystem, reserved: u32 },
    #[error("Only FAT32 can turn mirroring off, and this volume is {0}.")]
    MirroringNeedsFat32(FileSystem),
    #[error("The first FAT cannot be aligned while alignment is off.")]
    NothingToAlignTo,
    #[error("The boot sector cannot describe the padding that alignment to {} needs here.", binary_size(*.0))]
    CannotAlign(u64),
    #[error("Alignment to {} needs {}.", binary_size(*.align_bytes), counted(*.aligned, "reserved sector"))]
    ReservedMisaligns { align_bytes: u64, aligned: u64 },
    #[error("Microsoft's formula is defined only for 512-byte sectors.")]
    MethodNeedsSmallSectors,
    #[error("The {} method gives a FAT of {}, which is too short: its clusters need {}.", .method.key(), counted(*.fat_sectors, "sector"), grouped(*.needed))]
    FatTooShort { method: FatMethod, fat_sectors: u64, needed: u64 },
}

/// A choice and its new value; an empty value means automatic.
pub type Change = (Choice, String);

/// Changes that together turn a refused request into one that works.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Remedy(pub Vec<Change>);

impl Remedy {
    pub fn applied_to(&self, request: &Request) -> Option<Request> {
        let mut request = request.clone();
        self.0.iter().try_for_each(|(choice, value)| request.set(*choice, value)).ok()?;
        Some(request)
    }
}

impl fmt::Display for Remedy {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let phrase = |(choice, value): &Change| {
            let title = choice.title().to_lowercase().replace("fat", "FAT");
            let size = || binary_size(parse_size(value).unwrap_or(0));
            match choice {
                Choice::NoMirror => "FAT mirroring".to_owned(),
                Choice::AlignFat => "an unaligned first FAT".to_owned(),
                Choice::Efi => "an ordinary partition".to_owned(),
                Choice::Preset => "no preset".to_owned(),
                Choice::Label if value.is_empty() => "no label".to_owned(),
                _ if value.is_empty() => format!("automatic {title}"),
                Choice::Fs => FileSystem::ALL.iter().filter(|fs| fs.key() == value).map(ToString::to_string).collect(),
                Choice::Cluster => format!("{} clusters", size()),
                Choice::SectorSize => format!("{} sectors", size()),
                Choice::VolumeSize => format!("a volume of {}", size()),
                Choice::Label => format!("the label {}", printable(value)),
                Choice::FatMethod => format!("the {value} method"),
                Choice::Reserved | Choice::RootEntries => format!("{value} {title}"),
                _ => format!("{title} {value}"),
            }
        };
        out.write_str(&self.0.iter().map(phrase).collect::<Vec<_>>().join(" and "))
    }
}

/// A request that cannot be met. Its text gives the numbers and what would work instead.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Refusal {
    pub(crate) problem: Problem,
    /// Each was tried, and works.
    pub(crate) remedies: Vec<Remedy>,
}

impl std::error::Error for Refusal {}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ways: Vec<String> = self.remedies.iter().map(Remedy::to_string).collect();
        match (ways.is_empty(), &self.problem) {
            (false, problem) => write!(out, "{problem} Use {}.", ways.join(", or ")),
            (true, problem @ Problem::UnsupportedSectors(_)) => write!(out, "{problem} Use another drive."),
            (true, problem) => write!(out, "{problem} Use a larger target."),
        }
    }
}

impl Refusal {
    pub(super) fn new(problem: Problem, request: &Request, medium: Medium) -> Self {
        let works = |remedy: &Remedy| remedy.applied_to(request).is_some_and(|request| solve(&request, medium).is_ok());
        // Of each group of alternatives, only the nearest that works is offered.
        let nearest = |group: Vec<Change>| group.into_iter().map(|change| Remedy(vec![change])).find(works);
        let mut remedies: Vec<Remedy> =
            alternatives(&problem, request, medium).into_iter().filter_map(nearest).collect();
        if remedies.is_empty() {
            remedies.extend(fewest_resets(request, medium, works));
        }
        Self { problem, remedies }
    }
}

/// Single changes that may cure a problem, in groups, each with the nearest first.
fn alternatives(problem: &Problem, request: &Request, medium: Medium) -> Vec<Vec<Change>> {
    let to = |choice: Choice, value: &dyn ToString| vec![(choice, value.to_string())];
    let auto = |choice: Choice| to(choice, &"");
    let sizes = |choice: Choice, sizes: Vec<u64>| sizes.into_iter().map(|bytes| (choice, exact_size(bytes))).collect();
    let clusters_near = |bytes: u64| {
        let mut all: Vec<u64> = cluster_sizes(request.fs).collect();
        all.sort_by_key(|size| size.ilog2().abs_diff(bytes.ilog2()));
        sizes(Choice::Cluster, all)
    };
    // exFAT is offered only for what no FAT can do: fewer devices read it.
    let exfat = || to(Choice::Fs, &"exfat");
    let types = || vec![to(Choice::Fs, &"fat12"), to(Choice::Fs, &"fat16"), to(Choice::Fs, &"fat32")];
    match *problem {
        Problem::Label(_) => {
            let pages = label::CODE_PAGES.map(|page| (Choice::Codepage, page.to_string())).to_vec();
            let nearest = label::nearest(&request.label, request.code_page.unwrap_or(label::DEFAULT_CODE_PAGE));
            let is_worth_keeping = nearest.chars().any(|letter| letter != '_');
            vec![pages, if is_worth_keeping { to(Choice::Label, &nearest) } else { auto(Choice::Label) }]
        }
        Problem::VolumeDoesNotFit { largest_bytes, .. } => vec![sizes(Choice::VolumeSize, vec![largest_bytes])],
        Problem::TooManySectors { largest_bytes, .. } => {
            vec![
                sizes(Choice::VolumeSize, vec![largest_bytes]),
                exfat(),
                to(Choice::Table, &"gpt"),
                sizes(Choice::SectorSize, vec![4096]),
            ]
        }
        Problem::TooFewClusters { cluster_bytes, .. } => [vec![clusters_near(cluster_bytes)], types()].concat(),
        Problem::TooManyClusters { fs, cluster_bytes, .. } => {
            let smaller = (legal_clusters(fs).end() * cluster_bytes / MIB * MIB).min(medium.bytes);
            [vec![clusters_near(cluster_bytes)], types(), vec![sizes(Choice::VolumeSize, vec![smaller])]].concat()
        }
        Problem::ClusterBelowSector { cluster_bytes, .. } => vec![clusters_near(cluster_bytes)],
        Problem::NoRoom { .. } => {
            let entries = [256, 128, 64, 32, 16].map(|entries| (Choice::RootEntries, entries.to_string()));
            vec![auto(Choice::VolumeSize), auto(Choice::Cluster), entries.to_vec()]
        }
        Problem::RootEntriesUneven { entries, entries_a_sector } => {
            let fewer = entries - entries % entries_a_sector;
            vec![
                [to(Choice::RootEntries, &fewer.saturating_add(entries_a_sector)), to(Choice::RootEntries, &fewer)]
                    .concat(),
            ]
        }
        Problem::RootHasNoSetSize(_) => vec![auto(Choice::RootEntries)],
        Problem::ClusterTooLarge { cluster_bytes, .. } => vec![clusters_near(cluster_bytes), exfat()],
        Problem::Fixed { choice, .. } => vec![auto(choice)],
        Problem::ReservedOutOfRange { fs, reserved } => {
            let (least, most) = rules(fs).reserved.into_inner();
            vec![to(Choice::Reserved, &u64::from(reserved).clamp(least, most))]
        }
        Problem::MirroringNeedsFat32(_) => vec![to(Choice::Fs, &"fat32"), auto(Choice::NoMirror)],
        Problem::ReservedMisaligns { aligned, .. } => vec![to(Choice::Reserved, &aligned), to(Choice::Align, &"none")],
        Problem::CannotAlign(bytes) => {
            vec![sizes(Choice::Align, (9..bytes.ilog2()).rev().map(|power| 1 << power).collect())]
        }
        Problem::NothingToAlignTo => vec![auto(Choice::Align), auto(Choice::AlignFat)],
        Problem::MethodNeedsSmallSectors | Problem::FatTooShort { .. } => vec![to(Choice::FatMethod, &"exact")],
        Problem::SectorSizeIsFixed(_) => vec![auto(Choice::SectorSize)],
        Problem::EfiWithoutTable => vec![to(Choice::Table, &"gpt"), auto(Choice::Efi)],
        Problem::TableInPartition => vec![auto(Choice::Table)],
        Problem::StartWithoutTable | Problem::StartOutOfRange { .. } => vec![auto(Choice::Start)],
        Problem::UnsupportedSectors(_) => Vec::new(),
    }
}

/// For a request with several faults: resets every choice, then gives back all that can stay.
fn fewest_resets(request: &Request, medium: Medium, works: impl Fn(&Remedy) -> bool) -> Option<Remedy> {
    let mut remedy = Remedy(request.choices().map(|(choice, _)| (choice, String::new())).collect());
    if let Err(Problem::TooManySectors { largest_bytes, .. }) = Frame::new(&Request::default(), medium) {
        remedy.0.retain(|(choice, _)| *choice != Choice::VolumeSize);
        remedy.0.push((Choice::VolumeSize, exact_size(largest_bytes)));
    }
    if !works(&remedy) {
        return None;
    }
    for change in remedy.0.clone() {
        let fewer = Remedy(remedy.0.iter().filter(|kept| **kept != change).cloned().collect());
        if works(&fewer) {
            remedy = fewer;
        }
    }
    Some(remedy)
}
