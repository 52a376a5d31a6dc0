//! Compares the files that a planned volume lists with the files that were asked for, one folder at a time.
//!
//! Every item must be in its folder and in its order, and each file's chain must lead to that file's own bytes.

use crate::layout::Layout;
use crate::ondisk::fat::FIRST_CLUSTER;
use crate::plan::{Content, Plan, Tree};
use crate::volume::{File, FileId, Files};
use std::collections::HashMap;
use std::ops::Range;

pub struct TreeCheck<'a> {
    tree: &'a Tree,
    plan: &'a Plan,
    data_start: u64,
    cluster_bytes: u64,
    /// The numbers of each folder's nodes, in their order. The root's are under `None`.
    children: HashMap<Option<u32>, Vec<usize>>,
    /// Where each node's bytes start in the plan's source.
    source_offsets: Vec<u64>,
    /// The node of each folder that has been listed, but not yet visited.
    waiting: HashMap<FileId, Option<u32>>,
    first_fault: Option<String>,
}

/// Where the layout has its first cluster, in bytes from the start of the medium.
pub fn data_start(plan: &Plan, layout: &Layout) -> u64 {
    plan.target.start + layout.data_start() * layout.sector_bytes()
}

impl<'a> TreeCheck<'a> {
    pub fn new(tree: &'a Tree, plan: &'a Plan, layout: &Layout) -> Self {
        let cluster_bytes = layout.cluster_bytes();
        let mut children: HashMap<Option<u32>, Vec<usize>> = HashMap::new();
        let mut source_offsets = Vec::with_capacity(tree.nodes.len());
        let mut source_offset = 0;
        for (index, node) in tree.nodes.iter().enumerate() {
            children.entry(node.parent).or_default().push(index);
            source_offsets.push(source_offset);
            source_offset += node.bytes.unwrap_or(0).next_multiple_of(cluster_bytes);
        }
        Self {
            tree,
            plan,
            data_start: data_start(plan, layout),
            cluster_bytes,
            children,
            source_offsets,
            waiting: HashMap::from([(Files::ROOT, None)]),
            first_fault: None,
        }
    }

    pub fn visit(&mut self, files: &Files, folder: FileId) {
        if self.first_fault.is_none() {
            self.first_fault = self.check_folder(files, folder).err();
        }
    }

    pub fn finish(self) -> Result<(), String> {
        match self.first_fault {
            Some(fault) => Err(fault),
            None if self.waiting.is_empty() => Ok(()),
            None => Err("a folder cannot be read".to_owned()),
        }
    }

    fn check_folder(&mut self, files: &Files, folder: FileId) -> Result<(), String> {
        let path = files.printable_path(folder);
        let folder_node = self.waiting.remove(&folder).ok_or_else(|| format!("{path} was not asked for"))?;
        let nodes = self.children.remove(&folder_node).unwrap_or_default();
        let items = files[folder].children.clone();
        if items.len() != nodes.len() {
            return Err(format!("{path} lists {} items in place of {}", items.len(), nodes.len()));
        }
        for id in items {
            let file = &files[id];
            // The reader sorts each folder by name, but notes each entry's position.
            let index = nodes[file.position as usize];
            let node = &self.tree.nodes[index];
            let bytes = if file.is_folder { None } else { Some(file.bytes) };
            if file.is_deleted() || file.name != node.name || bytes != node.bytes || file.unwritten_bytes > 0 {
                return Err(format!("the entry of {} is wrong", self.tree.path(index)));
            }
            if file.is_folder {
                self.waiting.insert(id, Some(index as u32));
            } else if !self.leads_to(file, self.source_offsets[index]) {
                return Err(format!("the chain of {} leads to other bytes", self.tree.path(index)));
            }
        }
        Ok(())
    }

    /// Whether the plan fills the file's clusters with the bytes of its source from `source_offset` on.
    fn leads_to(&self, file: &File, source_offset: u64) -> bool {
        let mut done = 0;
        for run in &file.fragments {
            let start = self.data_start + u64::from(run.start - FIRST_CLUSTER) * self.cluster_bytes;
            let length = (run.len() as u64 * self.cluster_bytes).min(file.bytes - done);
            if !self.is_filled_from(start..start + length, source_offset + done) {
                return false;
            }
            done += length;
        }
        done == file.bytes
    }

    fn is_filled_from(&self, extent: Range<u64>, source_offset: u64) -> bool {
        if extent.is_empty() {
            return false;
        }
        let mut position = extent.start;
        for (at, run) in self.plan.outcome_in(extent.clone()) {
            let Content::Source { offset } = run.content else { return false };
            let found = offset + (at.start - run.at.start);
            if at.start != position || found != source_offset + (at.start - extent.start) {
                return false;
            }
            position = at.end;
        }
        position == extent.end
    }
}
