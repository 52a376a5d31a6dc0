//! What exFAT writes differently: its directories, its boot regions, its bitmap and up-case table.

use super::allocation::Allocation;
use super::fill::{Filling, Listing, Scheme, SystemArea};
use crate::layout::Layout;
use crate::ondisk::boot::BootSector;
use crate::ondisk::exfat::boot::{REGION_SECTORS, encode_region};
use crate::ondisk::exfat::dir::{self, File, Stream};
use crate::ondisk::exfat::upcase;
use crate::ondisk::fat::FIRST_CLUSTER;

pub struct ExFat;

impl Scheme for ExFat {
    fn list(&self, listing: &Listing<'_>, folder: Option<usize>, children: &[usize]) -> Vec<u8> {
        let mut out = Vec::new();
        if let (None, [bitmap, up_case]) = (folder, listing.tables) {
            let [bitmap, up_case] = [bitmap, up_case].map(|table| Stream::chained(table.clusters.start, table.bytes));
            dir::encode_volume_entries(listing.layout.stored_label(), bitmap, up_case, &mut out);
        }
        for &child in children {
            let (node, chain) = (&listing.tree.nodes[child], listing.chains[child]);
            let bytes = node.bytes.unwrap_or(u64::from(chain.clusters) * listing.layout.cluster_bytes());
            let (name, times) = (node.name.to_string(), listing.stamp.times_of(node, listing.layout.fs()));
            File { name, attributes: node.attributes(), times, stream: Stream::chained(chain.first, bytes) }
                .encode(&mut out);
        }
        out
    }

    fn system_area(&self, layout: &Layout, boot: &BootSector, filling: &Filling) -> SystemArea {
        let region = encode_region(boot, filling.allocation.taken().into(), layout.erase_block_bytes());
        let (boot_sector, rest) = region.split_at(boot.sector_bytes.into());
        SystemArea {
            boot_sector: boot_sector.to_vec(),
            reserved: vec![(1, rest.to_vec()), (REGION_SECTORS, region.clone())],
            tables: vec![bitmap(&filling.allocation), upcase::TABLE.to_vec()],
        }
    }
}

/// As far as its last set bit. Bad clusters count as taken.
fn bitmap(allocation: &Allocation) -> Vec<u8> {
    let mut bytes = vec![0; (allocation.marked_end() - FIRST_CLUSTER).div_ceil(8) as usize];
    let used = allocation.used_end() - FIRST_CLUSTER;
    bytes[..used as usize / 8].fill(0xFF);
    let bad = allocation.bad().flatten().map(|cluster| cluster - FIRST_CLUSTER);
    for index in (used - used % 8..used).chain(bad) {
        bytes[index as usize / 8] |= 1 << (index % 8);
    }
    bytes
}
