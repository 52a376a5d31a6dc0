//! An allocation as the bytes of a FAT.

use super::allocation::{Allocation, Link};
use crate::ondisk::{FileSystem, fat};

#[derive(Debug)]
pub struct Chains {
    pub(super) fs: FileSystem,
    pub(super) media: u8,
    pub(super) allocation: Allocation,
}

impl Chains {
    pub fn encode(&self, offset: u64, out: &mut [u8]) {
        let end_mark = fat::end_mark(self.fs);
        // A little before the first entry asked for; from there entries come in order.
        let first_index = (2 * offset / fat::entry_nybbles(self.fs)).saturating_sub(2);
        let mut link = self.allocation.links_from(first_index as u32);
        fat::encode(self.fs, offset, out, |index| match (index, link(u32::try_from(index).unwrap_or(u32::MAX))) {
            (0, _) => end_mark & !0xFF | u32::from(self.media),
            (1, _) | (_, Link::End) => end_mark,
            (_, Link::Free) => 0,
            (_, Link::Bad) => fat::bad_mark(self.fs),
            (_, Link::Next(cluster)) => cluster,
        });
    }
}
