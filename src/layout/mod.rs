//! From a request to a layout or a refusal. No I/O.

mod advice;
mod choice;
pub mod compare;
mod defaults;
pub mod diagnosis;
mod fat_length;
pub mod fit;
mod frame;
pub mod json;
pub mod mix;
mod notes;
mod preset;
mod problem;
mod readers;
mod refusal;
mod regions;
mod request;
mod shelving;
mod solve;
mod spelling;
#[cfg(test)]
mod tests;
mod wants;

pub use choice::Choice;
pub use defaults::cluster_sizes;
pub use fat_length::FatMethod;
pub use notes::Note;
#[cfg(feature = "gui")]
pub use preset::Group;
pub use preset::Preset;
pub use refusal::{Refusal, Remedy};
pub use regions::{Region, RegionKind};
pub use request::{Medium, MediumKind, Request, Table};
pub use shelving::Shelving;
pub use spelling::ChoiceError;
pub use wants::Wants;

use crate::ondisk::boot::BootSector;
use crate::ondisk::{FileSystem, gpt, mbr};

/// Where everything will be on a formatted target. Starts count sectors from the target's start.
#[derive(Debug, Clone)]
pub struct Layout {
    pub(crate) request: Request,
    shape: solve::Shape,
    /// Complete but for a serial number that the plan draws.
    pub(crate) boot: BootSector,
    /// As it will be stored; empty for none.
    label: String,
    pub(crate) code_page: u16,
    /// The partition gets the EFI system type.
    pub(crate) is_efi: bool,
    is_lengthened: bool,
    /// The type that a preset asked for and could not have.
    fell_back_from: Option<FileSystem>,
    /// Likewise the cluster size.
    unmet_cluster_bytes: Option<u64>,
}

impl Layout {
    /// The layout of a new image of `bytes`, rounded down to whole sectors.
    pub fn for_image(request: &Request, bytes: u64) -> Result<Self, Refusal> {
        Self::new(request, Medium::blank_image(bytes))
    }

    pub(crate) fn new(request: &Request, medium: Medium) -> Result<Self, Refusal> {
        advice::solve(request, medium).map_err(|problem| Refusal::new(problem, request, medium))
    }

    pub fn fs(&self) -> FileSystem {
        self.boot.fs
    }

    pub fn table(&self) -> Table {
        self.shape.frame.table
    }

    pub fn sector_bytes(&self) -> u64 {
        self.shape.frame.sector_bytes
    }

    pub fn cluster_bytes(&self) -> u64 {
        self.boot.cluster_bytes()
    }

    pub fn clusters(&self) -> u64 {
        self.boot.clusters()
    }

    /// The length of one FAT.
    pub fn fat_sectors(&self) -> u64 {
        self.boot.fat_sectors.into()
    }

    pub fn reserved_sectors(&self) -> u64 {
        self.boot.reserved_sectors.into()
    }

    pub fn volume_start(&self) -> u64 {
        self.shape.frame.start
    }

    pub fn volume_sectors(&self) -> u64 {
        self.shape.frame.sectors
    }

    /// The first sector of the first cluster.
    pub fn data_start(&self) -> u64 {
        self.volume_start() + self.boot.data_start()
    }

    pub fn wasted_sectors(&self) -> u64 {
        self.waste().total()
    }

    pub(crate) fn medium(&self) -> Medium {
        self.shape.frame.medium
    }

    pub(crate) fn target_sectors(&self) -> u64 {
        self.shape.frame.target_sectors()
    }

    /// The target's size in whole sectors.
    pub(crate) fn target_bytes(&self) -> u64 {
        self.target_sectors() * self.sector_bytes()
    }

    pub(crate) fn data_bytes(&self) -> u64 {
        self.clusters() * self.cluster_bytes()
    }

    /// The MBR type for this volume in a partition of `sectors` that ends at sector `end`.
    pub(crate) fn mbr_type(&self, sectors: u64, end: u64) -> u8 {
        match self.fs() {
            _ if self.is_efi => mbr::EFI_TYPE,
            FileSystem::Fat32 if self.request.is_sd_style() && end <= mbr::CHS_SECTORS => mbr::FAT32_CHS_TYPE,
            fs => mbr::type_byte(fs, sectors, end, self.boot.geometry),
        }
    }

    /// What an SD card tells its host in exFAT's flash parameters: half a boundary.
    pub(crate) fn erase_block_bytes(&self) -> Option<u32> {
        u32::try_from(self.shape.align_sectors / 2 * self.sector_bytes())
            .ok()
            .filter(|bytes| *bytes > 0 && self.request.is_sd_style())
    }

    /// What real readers hold against it.
    pub(crate) fn objections(&self) -> Vec<readers::Objection> {
        let request = &self.request;
        let is_automatic = request.reserved_sectors.is_none() && request.align_bytes.is_none() && !request.align_fat;
        readers::Objection::all_to(&self.boot, if is_automatic { self.boot.cluster_sectors } else { 1 })
    }

    /// Whether it may be chosen or suggested for the user.
    pub(crate) fn is_advisable(&self) -> bool {
        self.objections().iter().all(|objection| objection.is_asked_for())
    }

    pub(crate) fn gpt_type(&self) -> gpt::PartitionType {
        if self.is_efi { gpt::PartitionType::EFI_SYSTEM } else { gpt::PartitionType::BASIC_DATA }
    }

    pub(crate) fn label_text(&self) -> String {
        crate::units::printable(&self.label)
    }

    /// The label as exFAT stores it, which may hold control characters.
    pub(crate) fn stored_label(&self) -> &str {
        &self.label
    }

    pub(crate) fn has_label(&self) -> bool {
        !self.label.is_empty()
    }

    /// The sizes of the tables that take the first clusters, before the root.
    pub(crate) fn table_bytes(&self) -> Vec<u64> {
        solve::table_bytes(self.fs(), self.clusters())
    }

    /// The request with every automatic choice spelled out, to show what Auto chose.
    #[cfg(feature = "gui")]
    pub(crate) fn resolved(&self) -> Request {
        let (frame, boot) = (&self.shape.frame, &self.boot);
        let align_sectors = Some(self.shape.align_sectors).filter(|sectors| *sectors > 1);
        Request {
            fs: Some(boot.fs),
            cluster_bytes: Some(self.cluster_bytes()),
            table: Some(frame.table),
            volume_bytes: Some(frame.volume_bytes()),
            start_bytes: Some(frame.start * frame.sector_bytes).filter(|bytes| *bytes > 0),
            sector_bytes: Some(frame.sector_bytes),
            align_bytes: Some(align_sectors.unwrap_or(0) * frame.sector_bytes),
            efi: self.is_efi,
            fats: Some(boot.fats),
            reserved_sectors: Some(boot.reserved_sectors),
            root_entries: Some(boot.root_entries).filter(|entries| *entries > 0),
            hidden_sectors: Some(boot.hidden_sectors),
            geometry: Some(boot.geometry),
            media: Some(boot.media),
            code_page: Some(self.code_page),
            fat_method: Some(self.request.fat_method.unwrap_or_default()),
            ..self.request.clone()
        }
    }
}
