//! Walks the directories of a FAT volume.

use crate::device::Device;
use crate::ondisk::boot::BootSector;
use crate::ondisk::dir::{self, DosTime, Entry};
use crate::ondisk::long_name::Collector;
use crate::ondisk::{FileSystem, fat};
use std::collections::HashSet;
use std::io;

const MAX_DIRECTORY_BYTES: u64 = dir::MAX_ENTRIES * dir::ENTRY_BYTES;
/// Limits far beyond real volumes, which keep a damaged one from taking for ever.
const MAX_DEPTH: usize = 256;
const MAX_FILES: usize = 4_000_000;
const FAT_PAGE_BYTES: u64 = 64 * 1024;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FileEntry {
    /// From the root, with `/` between the parts.
    pub path: String,
    pub bytes: u32,
    pub modified: DosTime,
    pub is_directory: bool,
    pub is_deleted: bool,
}

pub struct Reader<'a> {
    device: &'a mut dyn Device,
    start_bytes: u64,
    boot: BootSector,
    /// The part of the FAT read last, by its offset in the FAT.
    fat_page: Option<(u64, Vec<u8>)>,
    /// Directory clusters already read: no chain may loop or share one.
    visited: HashSet<u32>,
}

fn damaged(what: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, what)
}

impl<'a> Reader<'a> {
    pub fn new(device: &'a mut dyn Device, start_bytes: u64, boot: BootSector) -> Self {
        Self { device, start_bytes, boot, fat_page: None, visited: HashSet::new() }
    }

    /// The label in the root directory, which systems trust over the boot sector's.
    pub fn label(mut self) -> io::Result<Option<[u8; 11]>> {
        let root = self.root()?;
        Ok(Entry::all_in(&root).find(|entry| entry.is_label() && !entry.is_deleted()).map(|entry| entry.name()))
    }

    /// Visits every file and folder, deleted ones too, though not the insides of those.
    pub fn walk(mut self, mut visit: impl FnMut(FileEntry)) -> io::Result<()> {
        let mut pending = vec![(String::new(), None, 0)];
        let mut files = 0;
        while let Some((prefix, first_cluster, depth)) = pending.pop() {
            let bytes = match first_cluster {
                Some(cluster) => self.chained_directory(cluster)?,
                None => self.root()?,
            };
            let mut names = Collector::default();
            for entry in Entry::all_in(&bytes) {
                let Some(name) = names.next(&entry).filter(|name| name != "." && name != "..") else { continue };
                files += 1;
                if depth > MAX_DEPTH || files > MAX_FILES {
                    return Err(damaged("it has too many files or too deep folders"));
                }
                let path = format!("{prefix}{name}");
                let is_directory = entry.attributes & dir::DIRECTORY != 0;
                if is_directory && !entry.is_deleted() {
                    pending.push((format!("{path}/"), Some(entry.first_cluster(self.boot.fs)), depth + 1));
                }
                visit(FileEntry {
                    path,
                    bytes: entry.size(),
                    modified: entry.modified(),
                    is_directory,
                    is_deleted: entry.is_deleted(),
                });
            }
        }
        Ok(())
    }

    fn offset(&self, sector: u64) -> u64 {
        self.start_bytes.saturating_add(sector * u64::from(self.boot.sector_bytes))
    }

    fn root(&mut self) -> io::Result<Vec<u8>> {
        if self.boot.fs == FileSystem::Fat32 {
            return self.chained_directory(self.boot.root_cluster);
        }
        self.device.read_up_to(
            self.offset(self.boot.fat_start(self.boot.fats)),
            u64::from(self.boot.root_entries) * dir::ENTRY_BYTES,
        )
    }

    fn chained_directory(&mut self, mut cluster: u32) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        while !fat::is_end(self.boot.fs, cluster) {
            let index =
                cluster.checked_sub(fat::FIRST_CLUSTER).map(u64::from).filter(|index| *index < self.boot.clusters());
            let index = index.filter(|_| self.visited.insert(cluster) && (bytes.len() as u64) < MAX_DIRECTORY_BYTES);
            let index = index.ok_or_else(|| damaged("a folder's chain of clusters is broken"))?;
            let offset = self.offset(self.boot.data_start() + index * u64::from(self.boot.cluster_sectors));
            bytes.extend(self.device.read_up_to(offset, self.boot.cluster_bytes())?);
            cluster = self.fat_entry(cluster)?;
        }
        Ok(bytes)
    }

    fn fat_entry(&mut self, cluster: u32) -> io::Result<u32> {
        let offset = fat::entry_offset(self.boot.fs, cluster.into());
        let page_start = offset - offset % FAT_PAGE_BYTES;
        let page = match self.fat_page.take() {
            Some((start, page)) if start == page_start => page,
            _ => {
                let fat_start = self.offset(self.boot.fat_start(self.boot.active_fat.unwrap_or(0)));
                self.device.read_up_to(fat_start.saturating_add(page_start), FAT_PAGE_BYTES)?
            }
        };
        let entry =
            fat::decode(self.boot.fs, cluster.into(), page.get((offset - page_start) as usize..).unwrap_or_default());
        self.fat_page = Some((page_start, page));
        Ok(entry)
    }
}
