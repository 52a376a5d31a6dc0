//! Whether files fit a layout, and the smallest image that they do fit.

use super::mix::Mix;
use super::solve::solve;
use super::{Layout, Medium, Request};
use crate::ondisk::{FileSystem, dir, exfat};
use crate::units::{GIB, TIB, binary_size};
use crate::words::{grouped, tr};

const LARGEST_IMAGE_BYTES: u64 = 16 * TIB;

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Misfit {
    #[error("{}", tr!("misfit-no-room", needed = binary_size(*.needed_bytes), room = binary_size(*.room_bytes)))]
    NoRoom { needed_bytes: u64, room_bytes: u64 },
    #[error("{}", tr!("misfit-root-full", needed = grouped(*.needed), room = grouped(*.room)))]
    RootFull { needed: u64, room: u64 },
}

impl Layout {
    fn root_entries_for(&self, mix: &Mix) -> u64 {
        mix.root_entries.in_root(self.fs(), self.has_label())
    }

    /// None for a fixed root, which lies outside the data area.
    pub(crate) fn root_clusters(&self, mix: &Mix) -> u64 {
        let clusters = (self.root_entries_for(mix) * dir::ENTRY_BYTES).div_ceil(self.cluster_bytes()).max(1);
        if self.fs().has_fixed_root() { 0 } else { clusters }
    }

    pub(crate) fn used_clusters(&self, mix: &Mix) -> u64 {
        let tables: u64 = self.table_bytes().iter().map(|bytes| bytes.div_ceil(self.cluster_bytes())).sum();
        mix.clusters(self.fs(), self.cluster_bytes()).saturating_add(tables + self.root_clusters(mix))
    }

    /// Whether the files include some that only exFAT can hold, and this is not exFAT.
    pub(crate) fn needs_exfat(&self, mix: &Mix) -> bool {
        mix.beyond_fat > 0 && self.fs() != FileSystem::ExFat
    }

    pub(crate) fn misfits(&self, mix: &Mix) -> Vec<Misfit> {
        let needed_bytes = self.used_clusters(mix).saturating_mul(self.cluster_bytes());
        let root_room = match self.fs() {
            FileSystem::ExFat => exfat::dir::MAX_ENTRIES,
            FileSystem::Fat32 => dir::MAX_ENTRIES,
            _ => self.boot.root_entries.into(),
        };
        let misfits = [
            (needed_bytes > self.data_bytes())
                .then_some(Misfit::NoRoom { needed_bytes, room_bytes: self.data_bytes() }),
            (self.root_entries_for(mix) > root_room)
                .then_some(Misfit::RootFull { needed: self.root_entries_for(mix), room: root_room }),
        ];
        misfits.into_iter().flatten().collect()
    }
}

/// The smallest image that holds the files, with the request that makes it. An automatic root
/// grows if that allows a smaller image than FAT32 would. A preset keeps its type if any size lets it.
pub fn smallest_image(request: &Request, mix: &Mix) -> Option<(u64, Request)> {
    let entries =
        mix.root_entries.in_root(FileSystem::Fat16, true).next_multiple_of(sector_bytes(request) / dir::ENTRY_BYTES);
    let roomier = u16::try_from(entries).ok().filter(|_| request.root_entries.is_none() && entries > 512);
    let requests =
        [Some(request.clone()), roomier.map(|entries| Request { root_entries: Some(entries), ..request.clone() })];
    [false, true].into_iter().find_map(|may_fall_back| {
        let sized = requests
            .iter()
            .flatten()
            .filter_map(|request| Some((smallest_size(request, mix, may_fall_back)?, request.clone())));
        sized.min_by_key(|(bytes, _)| *bytes)
    })
}

/// Where no image holds the files: the size whose refusal or misfits best say why.
pub fn nearest_image(request: &Request, mix: &Mix) -> u64 {
    let shortfall = |sectors: u64| {
        let layout = on_image(request, sectors)?;
        let needed_bytes = layout.used_clusters(mix).saturating_mul(layout.cluster_bytes());
        Some((needed_bytes.saturating_sub(layout.data_bytes()), sectors))
    };
    let nearest = sizes_to_try(request, 1).filter_map(shortfall).min();
    nearest.map_or(GIB, |(_, sectors)| sectors * sector_bytes(request))
}

fn sector_bytes(request: &Request) -> u64 {
    request.sector_bytes.unwrap_or(512)
}

fn on_image(request: &Request, sectors: u64) -> Option<Layout> {
    solve(request, Medium::blank_image(sectors * sector_bytes(request))).ok()
}

/// Small steps that stop at each power of two, since just above those the cluster size doubles.
fn sizes_to_try(request: &Request, first_sectors: u64) -> impl Iterator<Item = u64> {
    let most = LARGEST_IMAGE_BYTES / sector_bytes(request);
    let next = |sectors: &u64| Some((sectors + 1 + sectors / 128).min((sectors + 1).next_power_of_two()));
    std::iter::successors(Some(first_sectors), next).take_while(move |sectors| *sectors <= most)
}

/// Type and cluster size change with the size, so a larger image does not always hold more.
/// Small steps find the first that does, and a bisection within the last step sharpens it.
fn smallest_size(request: &Request, mix: &Mix, may_fall_back: bool) -> Option<u64> {
    let fits = |sectors: u64| {
        on_image(request, sectors)
            .is_some_and(|layout| layout.misfits(mix).is_empty() && (may_fall_back || layout.fell_back_from.is_none()))
    };
    let mut too_few = 0;
    let mut enough = sizes_to_try(request, mix.bytes / sector_bytes(request)).find(|sectors| {
        fits(*sectors) || {
            too_few = *sectors;
            false
        }
    })?;
    while enough - too_few > 1 {
        let middle = too_few.midpoint(enough);
        *(if fits(middle) { &mut enough } else { &mut too_few }) = middle;
    }
    Some(enough * sector_bytes(request))
}
