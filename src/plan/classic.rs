//! What FAT12, FAT16 and FAT32 write differently from exFAT: their directories and boot sectors.

use super::fill::{Filling, Listing, Scheme, SystemArea};
use crate::layout::Layout;
use crate::ondisk::boot::{self, BACKUP_BOOT_SECTOR, BootSector, FSINFO_SECTOR};
use crate::ondisk::dir::{self, Entry, Time, Times};
use crate::ondisk::{FileSystem, long_name, short_name};
use zerocopy::IntoBytes;

pub struct Classic;

impl Scheme for Classic {
    fn list(&self, listing: &Listing<'_>, folder: Option<usize>, children: &[usize]) -> Vec<u8> {
        let Listing { layout, tree, stamp, chains, .. } = listing;
        let mut out = Vec::new();
        if let Some(folder) = folder {
            let node = &tree.nodes[folder];
            // The root is cluster 0 here, even on FAT32.
            let parent_cluster = node.parent.map_or(0, |parent| chains[parent as usize].first);
            for (name, cluster) in [(b".          ", chains[folder].first), (b"..         ", parent_cluster)] {
                out.extend(Entry::new(*name, dir::DIRECTORY, stamp.times_of(node, layout.fs()), cluster, 0).as_bytes());
            }
        } else if layout.has_label() {
            out.extend(
                Entry::new(
                    layout.boot.label,
                    dir::VOLUME_LABEL,
                    Times::all(Time::plain(stamp.dos_time(stamp.time))),
                    0,
                    0,
                )
                .as_bytes(),
            );
        }
        let nodes = children.iter().map(|child| &tree.nodes[*child]);
        let names = Vec::from_iter(nodes.map(|node| (&*node.name, node.kept.as_ref().and_then(|kept| kept.alias))));
        for (&child, short) in children.iter().zip(short_name::assign(&names)) {
            let node = &tree.nodes[child];
            let size = node.bytes.unwrap_or(0) as u32;
            let mut entry = Entry::new(
                short.bytes,
                node.attributes(),
                stamp.times_of(node, layout.fs()),
                chains[child].first,
                size,
            );
            match short.case_flags {
                Some(flags) => entry.case_flags = flags,
                // The long name's checksum is of the short name as it is stored, with a first 0xE5 escaped.
                None => long_name::encode(&node.name, &entry.stored_name(), &mut out),
            }
            out.extend(entry.as_bytes());
        }
        out
    }

    fn system_area(&self, layout: &Layout, boot: &BootSector, filling: &Filling) -> SystemArea {
        let mut reserved = Vec::new();
        if boot.fs == FileSystem::Fat32 {
            let free_clusters = layout.clusters() as u32 - filling.allocation.taken();
            let fsinfo =
                boot::encode_fsinfo(boot.sector_bytes.into(), free_clusters, filling.allocation.used_end() - 1);
            reserved = vec![
                (FSINFO_SECTOR.into(), fsinfo.clone()),
                (BACKUP_BOOT_SECTOR.into(), [boot.encode(), fsinfo].concat()),
            ];
        }
        SystemArea { boot_sector: boot.encode(), reserved, tables: Vec::new() }
    }
}
