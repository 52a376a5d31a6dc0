//! Gives every folder and file its clusters: the root first, then the other folders,
//! then the files, so that all of it is written in one sweep.

use super::allocation::Allocation;
use super::{Stamp, Tree};
use crate::layout::Layout;
use crate::ondisk::dir::{self, Entry};
use crate::ondisk::{long_name, short_name};
use rangemap::RangeSet;
use std::ops::Range;
use zerocopy::IntoBytes;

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
    pub allocation: Allocation,
    /// 0 unless the root is a chain.
    pub root_cluster: u32,
    /// The root's entries, in whole sectors.
    pub root: Vec<u8>,
    /// The other folders, each in whole clusters.
    pub folders: Vec<u8>,
    /// Where the root's clusters end and the folders' begin, and likewise for the files.
    pub folders_cluster: u32,
    pub files_cluster: u32,
}

impl Filling {
    /// The tree must fit the layout's good clusters.
    pub fn new(layout: &Layout, tree: &Tree, stamp: &Stamp, bad_clusters: RangeSet<u32>) -> Self {
        let cluster_bytes = layout.cluster_bytes();
        // The root's children come last.
        let mut children: Vec<Vec<usize>> = vec![Vec::new(); tree.nodes.len() + 1];
        for (index, node) in tree.nodes.iter().enumerate() {
            children[node.parent.map_or(tree.nodes.len(), |parent| parent as usize)].push(index);
        }
        let folders = || (0..tree.nodes.len()).filter(|index| tree.nodes[*index].bytes.is_none());

        let mut allocation = Allocation::avoiding(bad_clusters);
        let mut first_clusters = vec![0; tree.nodes.len()];
        let root_cluster = allocation.allocate(layout.root_clusters(&tree.mix));
        let folders_cluster = allocation.used_end();
        for folder in folders() {
            let entries =
                2 + children[folder].iter().map(|child| short_name::entries_for(&tree.nodes[*child].name)).sum::<u64>();
            first_clusters[folder] = allocation.allocate((entries * dir::ENTRY_BYTES).div_ceil(cluster_bytes));
        }
        let files_cluster = allocation.used_end();
        for file in pack(tree, cluster_bytes) {
            first_clusters[file.node] = allocation.allocate((file.at.end - file.at.start).div_ceil(cluster_bytes));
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
        Self { allocation, root_cluster, root, folders: bytes, folders_cluster, files_cluster }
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
