//! Whether files fit a layout, and the smallest image that they do fit.

use super::mix::Mix;
use super::solve::solve;
use super::{Layout, Medium, Request};
use crate::ondisk::{FileSystem, dir};
use crate::units::{TIB, binary_size, grouped};

const LARGEST_IMAGE_BYTES: u64 = 16 * TIB;

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Misfit {
    #[error("The files need {}, and the volume has room for {}. Use a larger target or smaller clusters.", binary_size(*.needed_bytes), binary_size(*.room_bytes))]
    NoRoom { needed_bytes: u64, room_bytes: u64 },
    #[error("The root directory is full: the files need {} entries, and it has {}. Raise the root entries, use FAT32, or move files into a subfolder.", grouped(*.needed), grouped(*.room))]
    RootFull { needed: u64, room: u64 },
}

impl Layout {
    fn root_entries_for(&self, mix: &Mix) -> u64 {
        mix.root_entries + u64::from(self.label.is_some())
    }

    /// The clusters of FAT32's root; other roots lie outside the data area.
    pub(crate) fn root_clusters(&self, mix: &Mix) -> u64 {
        let clusters = (self.root_entries_for(mix) * dir::ENTRY_BYTES).div_ceil(self.cluster_bytes()).max(1);
        if self.fs() == FileSystem::Fat32 { clusters } else { 0 }
    }

    pub(crate) fn used_clusters(&self, mix: &Mix) -> u64 {
        mix.clusters(self.cluster_bytes()).saturating_add(self.root_clusters(mix))
    }

    pub(crate) fn misfits(&self, mix: &Mix) -> Vec<Misfit> {
        let needed_bytes = self.used_clusters(mix).saturating_mul(self.cluster_bytes());
        let root_room = if self.fs() == FileSystem::Fat32 { dir::MAX_ENTRIES } else { self.boot.root_entries.into() };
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
/// grows if that allows a smaller image than FAT32 would.
pub fn smallest_image(request: &Request, mix: &Mix) -> Option<(u64, Request)> {
    let sector_bytes = request.sector_bytes.unwrap_or(512);
    let entries = (mix.root_entries + 1).next_multiple_of(sector_bytes / dir::ENTRY_BYTES);
    let roomier = u16::try_from(entries).ok().filter(|_| request.root_entries.is_none() && entries > 512);
    let requests =
        [Some(request.clone()), roomier.map(|entries| Request { root_entries: Some(entries), ..request.clone() })];
    let sized = requests
        .into_iter()
        .flatten()
        .filter_map(|request| Some((smallest_size(&request, mix, sector_bytes)?, request)));
    sized.min_by_key(|(bytes, _)| *bytes)
}

/// Type and cluster size change with the size, so a larger image does not always hold more.
/// Small steps find the first that does, and a bisection within the last step sharpens it.
fn smallest_size(request: &Request, mix: &Mix, sector_bytes: u64) -> Option<u64> {
    let fits = |sectors: u64| {
        solve(request, Medium::blank_image(sectors * sector_bytes)).is_ok_and(|layout| layout.misfits(mix).is_empty())
    };
    let steps = std::iter::successors(Some(mix.bytes / sector_bytes), |sectors| sectors.checked_add(1 + sectors / 128));
    let mut too_few = 0;
    let mut enough = steps.take_while(|sectors| *sectors <= LARGEST_IMAGE_BYTES / sector_bytes).find(|sectors| {
        fits(*sectors) || {
            too_few = *sectors;
            false
        }
    })?;
    while enough - too_few > 1 {
        let middle = too_few.midpoint(enough);
        *(if fits(middle) { &mut enough } else { &mut too_few }) = middle;
    }
    Some(enough * sector_bytes)
}
