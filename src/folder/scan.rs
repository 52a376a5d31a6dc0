//! Walks a folder, following symbolic links, since FAT has none of its own.

use super::{Obstacle, Obstacles};
use crate::layout::mix::{Entries, Mix};
use crate::ondisk::short_name::{self, NameError};
use crate::ondisk::{FileSystem, dir, exfat, label};
use crate::plan::{Node, Tree};
use crate::units::printable_path as shown;
use crate::words::{grouped, tr};
use jiff::Timestamp;
use std::collections::HashMap;
use std::fs::{DirEntry, File, Metadata, ReadDir};
use std::io;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

const MAX_ITEMS: u64 = 4_000_000;
const MAX_DEPTH: usize = 200;

#[derive(Debug, thiserror::Error)]
pub enum ScanError {
    #[error("{}", tr!("scan-no-folder", path = shown(.0), detail = .1))]
    NotAFolder(PathBuf, io::Error),
    #[error("{}", tr!("scan-too-many", limit = grouped(MAX_ITEMS)))]
    TooManyItems,
    #[error("{}", tr!("scan-too-deep", path = shown(.0), max_depth = MAX_DEPTH))]
    TooDeep(PathBuf),
    #[error("{}", tr!("cancelled"))]
    Cancelled,
}

/// Told how many items have been seen; breaks to cancel.
pub type OnProgress<'a> = &'a mut dyn FnMut(u64) -> ControlFlow<()>;

/// A folder's sizes and obstacles without its names, so that any number of files take no memory.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Survey {
    pub path: PathBuf,
    pub mix: Mix,
    /// Leaves out those that only a full scan finds: unreadable files and names alike but for case.
    pub obstacles: Obstacles,
}

impl Survey {
    pub fn take(path: &Path, on_progress: OnProgress<'_>) -> Result<Self, ScanError> {
        let Folder { path, tree, obstacles, .. } = Walk::run(path, Purpose::Measure, on_progress)?;
        Ok(Self { path, mix: tree.mix, obstacles })
    }
}

/// Tells a file from its changed or replaced self.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileState {
    /// The numbers of its device and of the file there.
    place: (u64, u64),
    bytes: u64,
    modified: Timestamp,
    /// Moves on every write, even one that puts the modification time back.
    changed: (i64, i64),
}

impl FileState {
    pub fn of(metadata: &Metadata) -> Self {
        #[cfg(unix)]
        let (place, changed) = {
            use std::os::unix::fs::MetadataExt;
            ((metadata.dev(), metadata.ino()), (metadata.ctime(), metadata.ctime_nsec()))
        };
        #[cfg(not(unix))]
        let (place, changed) = Default::default();
        let modified = metadata.modified().ok().and_then(|time| Timestamp::try_from(time).ok()).unwrap_or_default();
        Self { place, bytes: metadata.len(), modified, changed }
    }
}

/// A folder that has been read in full, to be copied.
#[derive(Debug)]
pub struct Folder {
    pub path: PathBuf,
    pub tree: Tree,
    pub obstacles: Obstacles,
    /// One for each node.
    pub(super) states: Vec<FileState>,
}

impl Folder {
    pub fn scan(path: &Path, on_progress: OnProgress<'_>) -> Result<Self, ScanError> {
        Walk::run(path, Purpose::Copy, on_progress)
    }

    /// The first thing in the folder that is the file `image`, or lies on one of these mounts.
    pub fn find_on(&self, image: Option<&Path>, mount_points: &[&PathBuf]) -> Option<PathBuf> {
        let image = image.and_then(place);
        let devices: Vec<u64> = mount_points.iter().filter_map(|point| Some(place(point)?.0)).collect();
        if place(&self.path).is_some_and(|(device, _)| devices.contains(&device)) {
            return Some(self.path.clone());
        }
        // Windows tells a file's place only through a handle.
        let place_of_node = |node: usize| {
            if cfg!(unix) { Some(self.states[node].place) } else { place(&self.path.join(self.tree.path(node))) }
        };
        let is_on_target = |at: (u64, u64)| Some(at) == image || devices.contains(&at.0);
        let nodes = if image.is_some() || !devices.is_empty() { self.states.len() } else { 0 };
        let index = (0..nodes).find(|node| place_of_node(*node).is_some_and(is_on_target))?;
        Some(self.tree.path(index).into())
    }
}

#[cfg(unix)]
fn place(path: &Path) -> Option<(u64, u64)> {
    Some(FileState::of(&path.metadata().ok()?).place)
}

#[cfg(windows)]
fn place(path: &Path) -> Option<(u64, u64)> {
    let file = winapi_util::file::information(winapi_util::Handle::from_path_any(path).ok()?).ok()?;
    Some((file.volume_serial_number(), file.file_index()))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Measure,
    Copy,
}

/// A folder whose contents are still going by.
#[derive(Default)]
struct OpenFolder {
    path: PathBuf,
    node: Option<u32>,
    entries: Entries,
    /// Its names so far, by their upper case.
    names: HashMap<String, String>,
}

struct Walk<'a> {
    purpose: Purpose,
    folder: Folder,
    /// Where the open folders really are, with no links in their paths; from the root down.
    real_paths: Vec<PathBuf>,
    seen: u64,
    on_progress: OnProgress<'a>,
}

impl<'a> Walk<'a> {
    fn run(path: &Path, purpose: Purpose, on_progress: OnProgress<'a>) -> Result<Folder, ScanError> {
        let not_a_folder = |error| ScanError::NotAFolder(path.to_owned(), error);
        let root = dunce::canonicalize(path).map_err(not_a_folder)?;
        let listing = root.read_dir().map_err(not_a_folder)?;
        let real_paths = vec![root.clone()];
        let folder = Folder { path: root, tree: Tree::default(), obstacles: Obstacles::default(), states: Vec::new() };
        let mut walk = Self { purpose, folder, real_paths, seen: 0, on_progress };
        let mut top = OpenFolder::default();
        walk.add_all(&mut top, listing)?;
        walk.folder.tree.mix.root_entries = top.entries;
        Ok(walk.folder)
    }

    fn count_item(&mut self) -> Result<(), ScanError> {
        self.seen += 1;
        match (self.on_progress)(self.seen) {
            ControlFlow::Break(()) => Err(ScanError::Cancelled),
            ControlFlow::Continue(()) if self.seen > MAX_ITEMS => Err(ScanError::TooManyItems),
            ControlFlow::Continue(()) => Ok(()),
        }
    }

    fn add_all(&mut self, parent: &mut OpenFolder, listing: ReadDir) -> Result<(), ScanError> {
        // Only a copy needs the order, and with it all of a folder's names at once.
        let mut to_sort = Vec::new();
        for entry in listing {
            self.count_item()?;
            match entry {
                Ok(entry) if self.purpose == Purpose::Copy => to_sort.push(entry),
                Ok(entry) => self.add(parent, &entry)?,
                Err(error) => {
                    self.add_error(Path::new(".").join(&parent.path), &error);
                    break;
                }
            }
        }
        to_sort.sort_by_cached_key(DirEntry::file_name);
        to_sort.iter().try_for_each(|entry| {
            if (self.on_progress)(self.seen).is_break() { Err(ScanError::Cancelled) } else { self.add(parent, entry) }
        })
    }

    fn add_error(&mut self, path: PathBuf, error: &io::Error) {
        let is_link = self.folder.path.join(&path).is_symlink();
        self.folder.obstacles.add(match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory if is_link => Obstacle::BrokenLink(path),
            #[cfg(unix)]
            _ if rustix::io::Errno::from_io_error(error) == Some(rustix::io::Errno::LOOP) => Obstacle::LinkLoop(path),
            kind => Obstacle::Unreadable(path, kind.to_string()),
        });
    }

    fn add(&mut self, parent: &mut OpenFolder, entry: &DirEntry) -> Result<(), ScanError> {
        let (path, source) = (parent.path.join(entry.file_name()), entry.path());
        let is_link = entry.file_type().is_ok_and(|kind| kind.is_symlink());
        let found = if is_link { dunce::canonicalize(source) } else { Ok(source) };
        match found.and_then(|real| Ok((real.metadata()?, real))) {
            Err(error) => self.add_error(path, &error),
            Ok((metadata, _)) if !metadata.is_dir() && !metadata.is_file() => {
                self.folder.obstacles.add(Obstacle::Special(path))
            }
            // Caught before it is followed, or a link to `/` would have the whole computer read.
            Ok((_, real)) if is_link && self.real_paths.iter().any(|open| open.starts_with(&real)) => {
                self.folder.obstacles.add(Obstacle::LinkLoop(path))
            }
            Ok(_) if self.real_paths.len() > MAX_DEPTH => return Err(ScanError::TooDeep(path)),
            Ok((metadata, real)) => {
                let node = Some(self.folder.tree.nodes.len() as u32);
                self.add_item(parent, &path, &metadata);
                if metadata.is_dir() {
                    return self.add_folder(OpenFolder { path, node, ..OpenFolder::default() }, real);
                }
            }
        }
        Ok(())
    }

    fn add_folder(&mut self, mut open: OpenFolder, real: PathBuf) -> Result<(), ScanError> {
        match real.read_dir() {
            Ok(listing) => {
                self.real_paths.push(real);
                self.add_all(&mut open, listing)?;
                self.real_paths.pop();
            }
            Err(error) => self.add_error(open.path.clone(), &error),
        }
        self.folder.tree.mix.add_folder(open.entries);
        let entries = open.entries.folder_bytes(FileSystem::Fat32) / dir::ENTRY_BYTES;
        if open.entries.folder_bytes(FileSystem::ExFat) > exfat::dir::MAX_ENTRIES * dir::ENTRY_BYTES {
            return Err(ScanError::TooManyItems);
        } else if entries > dir::MAX_ENTRIES {
            self.folder.obstacles.add(Obstacle::FolderFull(open.path, entries));
        }
        Ok(())
    }

    fn add_item(&mut self, parent: &mut OpenFolder, path: &Path, metadata: &Metadata) {
        let Folder { path: root, tree, obstacles, states } = &mut self.folder;
        let file_name = path.file_name().unwrap_or_default();
        let name = file_name.to_string_lossy();
        parent.entries.add(&name);
        if let Err(error) = file_name.to_str().ok_or(NameError::NotUnicode).and_then(short_name::check) {
            obstacles.add(Obstacle::Name(path.to_owned(), error));
        }
        let bytes = metadata.is_file().then_some(metadata.len());
        if metadata.is_file() {
            tree.mix.add_file(metadata.len());
            if metadata.len() > u32::MAX.into() {
                obstacles.add(Obstacle::TooLarge(path.to_owned(), metadata.len()));
            }
        }
        if self.purpose == Purpose::Measure {
            return;
        }
        if let Some(twin) = parent.names.insert(name.chars().map(folded).collect(), name.to_string()) {
            obstacles.add(Obstacle::SameName(path.to_owned(), twin));
        }
        if let Some(Err(error)) = metadata.is_file().then(|| File::open(root.join(path))) {
            obstacles.add(Obstacle::Unreadable(path.to_owned(), error.kind().to_string()));
        }
        let state = FileState::of(metadata);
        // On a folder, Windows reads this attribute as "has its own icon" instead.
        let is_read_only = metadata.is_file() && metadata.permissions().readonly();
        tree.nodes.push(Node { name: name.into(), parent: parent.node, bytes, modified: state.modified, is_read_only });
        states.push(state);
    }
}

/// Letters that FAT or exFAT takes for the same give the same.
fn folded(letter: char) -> char {
    let by_table = u16::try_from(letter).ok().and_then(|unit| char::from_u32(exfat::upcase::capital(unit).into()));
    label::upper_case(by_table.unwrap_or(letter))
}
