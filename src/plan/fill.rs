//! Gives every folder and file consecutive clusters: the root first, then the other folders,
//! then the files, so that all of it is written in one sweep.

use super::{Stamp, Tree};
use crate::layout::Layout;
use crate::ondisk::dir::{self, Entry};
use crate::ondisk::{FileSystem, fat, long_name, short_name};
use std::ops::Range;
use zerocopy::IntoBytes;

/// The FAT of a volume whose chains lie back to back from cluster 2, as a rule rather than as bytes.
#[derive(Debug)]
pub struct Chains {
    fs: FileSystem,
    media: u8,
    /// The last cluster of each chain, ascending.
    ends: Vec<u32>,
}

impl Chains {
    /// The first cluster that is not in use.
    pub fn next_free(&self) -> u32 {
        self.ends.last().map_or(fat::FIRST_CLUSTER, |last| last + 1)
    }

    /// Gives the new chain's first cluster, which is 0 for an empty one.
    fn allocate(&mut self, clusters: u64) -> u32 {
        let first = self.next_free();
        if clusters == 0 {
            return 0;
        }
        self.ends.push(first + (clusters - 1) as u32);
        first
    }

    pub fn encode(&self, offset: u64, out: &mut [u8]) {
        let end_mark = fat::end_mark(self.fs);
        // A little before the first entry asked for; from there entries come in order.
        let first_index = (2 * offset / fat::entry_nybbles(self.fs)).saturating_sub(2);
        let mut ends = &self.ends[self.ends.partition_point(|end| u64::from(*end) < first_index)..];
        fat::encode(self.fs, offset, out, |index| {
            while ends.first().is_some_and(|end| u64::from(*end) < index) {
                ends = &ends[1..];
            }
            match (index, ends.first()) {
                (0, _) => end_mark & !0xFF | u32::from(self.media),
                (1, _) => end_mark,
                (_, None) => 0,
                (_, Some(end)) if u64::from(*end) == index => end_mark,
                _ => index as u32 + 1,
            }
        });
    }
}

/// A file's place among all files' bytes, each padded with zeros to whole clusters.
#[derive(Debug, Clone)]
pub struct Packed {
    pub node: usize,
    pub at: Range<u64>,
}

pub fn pack(tree: &Tree, cluster_bytes: u64) -> Vec<Packed> {
    let mut offset = 0;
    let files = tree.nodes.iter().enumerate().filter_map(|(node, file)| {
        let at = offset..offset + u64::from(file.bytes?);
        offset = at.end.next_multiple_of(cluster_bytes);
        Some(Packed { node, at })
    });
    files.collect()
}

pub struct Filling {
    pub chains: Chains,
    /// The root's entries, in whole sectors.
    pub root: Vec<u8>,
    /// The other folders, each in whole clusters, and the first of those.
    pub folders: Vec<u8>,
    pub folders_cluster: u32,
    pub files_cluster: u32,
}

impl Filling {
    /// The tree must fit the layout.
    pub fn new(layout: &Layout, tree: &Tree, stamp: &Stamp) -> Self {
        let cluster_bytes = layout.cluster_bytes();
        // The root's children come last.
        let mut children: Vec<Vec<usize>> = vec![Vec::new(); tree.nodes.len() + 1];
        for (index, node) in tree.nodes.iter().enumerate() {
            children[node.parent.map_or(tree.nodes.len(), |parent| parent as usize)].push(index);
        }
        let folders = || (0..tree.nodes.len()).filter(|index| tree.nodes[*index].bytes.is_none());

        let mut chains = Chains { fs: layout.fs(), media: layout.boot.media, ends: Vec::new() };
        let mut first_clusters = vec![0; tree.nodes.len()];
        chains.allocate(layout.root_clusters(&tree.mix));
        let folders_cluster = chains.next_free();
        for folder in folders() {
            let entries =
                2 + children[folder].iter().map(|child| short_name::entries_for(&tree.nodes[*child].name)).sum::<u64>();
            first_clusters[folder] = chains.allocate((entries * dir::ENTRY_BYTES).div_ceil(cluster_bytes));
        }
        let files_cluster = chains.next_free();
        for file in pack(tree, cluster_bytes) {
            first_clusters[file.node] = chains.allocate((file.at.end - file.at.start).div_ceil(cluster_bytes));
        }

        let listing = Listing { tree, stamp, first_clusters };
        let mut root = Vec::new();
        if let Some(label) = layout.label {
            root.extend(Entry::new(label, dir::VOLUME_LABEL, stamp.dos_time(stamp.time), 0, 0).as_bytes());
        }
        listing.add_children(&children[tree.nodes.len()], &mut root);
        root.resize(root.len().next_multiple_of(layout.sector_bytes() as usize), 0);
        let mut bytes = Vec::new();
        for folder in folders() {
            listing.add_dots(folder, &mut bytes);
            listing.add_children(&children[folder], &mut bytes);
            bytes.resize(bytes.len().next_multiple_of(cluster_bytes as usize), 0);
        }
        Self { chains, root, folders: bytes, folders_cluster, files_cluster }
    }
}

/// Writes directory entries once every node has its clusters.
struct Listing<'a> {
    tree: &'a Tree,
    stamp: &'a Stamp,
    first_clusters: Vec<u32>,
}

impl Listing<'_> {
    fn add_dots(&self, folder: usize, out: &mut Vec<u8>) {
        let node = &self.tree.nodes[folder];
        // The root is cluster 0 here, even on FAT32.
        let parent_cluster = node.parent.map_or(0, |parent| self.first_clusters[parent as usize]);
        for (name, cluster) in [(b".          ", self.first_clusters[folder]), (b"..         ", parent_cluster)] {
            out.extend(Entry::new(*name, dir::DIRECTORY, self.stamp.dos_time(node.modified), cluster, 0).as_bytes());
        }
    }

    fn add_children(&self, children: &[usize], out: &mut Vec<u8>) {
        let names: Vec<&str> = children.iter().map(|child| &*self.tree.nodes[*child].name).collect();
        for (&child, short) in children.iter().zip(short_name::assign(&names)) {
            let node = &self.tree.nodes[child];
            if short.case_flags.is_none() {
                long_name::encode(&node.name, &short.bytes, out);
            }
            let kind = if node.bytes.is_some() { dir::ARCHIVE } else { dir::DIRECTORY };
            let attributes = kind | if node.is_read_only { dir::READ_ONLY } else { 0 };
            let mut entry = Entry::new(
                short.bytes,
                attributes,
                self.stamp.dos_time(node.modified),
                self.first_clusters[child],
                node.bytes.unwrap_or(0),
            );
            entry.case_flags = short.case_flags.unwrap_or(0);
            out.extend(entry.as_bytes());
        }
    }
}
