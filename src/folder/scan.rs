//! Walks a folder, following symbolic links, since FAT has none of its own.

use super::{Obstacle, Obstacles};
use crate::layout::mix::Mix;
use crate::ondisk::short_name::{self, NameError};
use crate::ondisk::{dir, label};
use crate::plan::{Node, Tree};
use crate::units::{grouped, printable_path as shown};
use jiff::Timestamp;
use std::collections::HashMap;
use std::fs::{File, Metadata};
use std::io;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

const MAX_ITEMS: u64 = 4_000_000;
const MAX_DEPTH: usize = 200;

#[derive(Debug, thiserror::Error)]
pub enum ScanError {
    #[error("{} cannot be read as a folder: {}. Check its name and permissions.", shown(.0), .1)]
    NotAFolder(PathBuf, io::Error),
    #[error("The folder holds more than the limit of {} files and folders. Choose a smaller one.", grouped(MAX_ITEMS))]
    TooManyItems,
    #[error("{} is nested more than the limit of {MAX_DEPTH} folders deep. Flatten it.", shown(.0))]
    TooDeep(PathBuf),
    #[error("Cancelled.")]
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
        let place = |path: &Path| Some(FileState::of(&path.metadata().ok()?).place);
        let image = image.and_then(place);
        let devices: Vec<u64> = mount_points.iter().filter_map(|point| Some(place(point)?.0)).collect();
        if place(&self.path).is_some_and(|(device, _)| devices.contains(&device)) {
            return Some(self.path.clone());
        }
        let index =
            self.states.iter().position(|state| Some(state.place) == image || devices.contains(&state.place.0))?;
        Some(self.tree.path(index).into())
    }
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
    entries: u64,
    /// Its names so far, by their upper case.
    names: HashMap<String, String>,
}

struct Walk {
    purpose: Purpose,
    folder: Folder,
    /// From the root down.
    open: Vec<OpenFolder>,
}

impl Walk {
    fn run(path: &Path, purpose: Purpose, on_progress: OnProgress<'_>) -> Result<Folder, ScanError> {
        let root = path
            .read_dir()
            .and_then(|_| path.canonicalize())
            .map_err(|error| ScanError::NotAFolder(path.to_owned(), error))?;
        let entries = WalkDir::new(&root).follow_links(true).min_depth(1).max_open(MAX_DEPTH);
        let entries = if purpose == Purpose::Copy { entries.sort_by_file_name() } else { entries };
        let folder = Folder { path: root, tree: Tree::default(), obstacles: Obstacles::default(), states: Vec::new() };
        let mut walk = Self { purpose, folder, open: vec![OpenFolder::default()] };
        for (seen, entry) in (1..).zip(entries) {
            if on_progress(seen).is_break() {
                return Err(ScanError::Cancelled);
            }
            match entry.and_then(|entry| Ok((entry.metadata()?, entry))) {
                _ if seen > MAX_ITEMS => return Err(ScanError::TooManyItems),
                Ok((_, entry)) if entry.depth() > MAX_DEPTH => return Err(ScanError::TooDeep(entry.into_path())),
                Ok((metadata, entry)) => walk.add(&entry, &metadata),
                Err(error) => walk.add_error(&error),
            }
        }
        walk.close_down_to(1);
        walk.folder.tree.mix.root_entries = walk.open[0].entries;
        Ok(walk.folder)
    }

    fn relative(&self, path: &Path) -> PathBuf {
        path.strip_prefix(&self.folder.path).unwrap_or(path).to_owned()
    }

    fn close_down_to(&mut self, depth: usize) {
        for done in self.open.drain(depth.min(self.open.len())..) {
            self.folder.tree.mix.add_folder(done.entries);
            if done.entries > dir::MAX_ENTRIES {
                self.folder.tree.mix.is_beyond_fat = true;
                self.folder.obstacles.add(Obstacle::FolderFull(done.path, done.entries));
            }
        }
    }

    fn add_error(&mut self, error: &walkdir::Error) {
        let full_path = error.path().unwrap_or(&self.folder.path);
        let path = self.relative(full_path);
        self.folder.obstacles.add(match error.io_error() {
            None => Obstacle::LinkLoop(path),
            Some(cause) if full_path.is_symlink() && cause.kind() == io::ErrorKind::NotFound => {
                Obstacle::BrokenLink(path)
            }
            #[cfg(unix)]
            Some(cause) if rustix::io::Errno::from_io_error(cause) == Some(rustix::io::Errno::LOOP) => {
                Obstacle::LinkLoop(path)
            }
            Some(cause) => Obstacle::Unreadable(path, cause.kind().to_string()),
        });
    }

    fn add(&mut self, entry: &DirEntry, metadata: &Metadata) {
        self.close_down_to(entry.depth());
        let name = entry.file_name().to_string_lossy();
        let path = self.relative(entry.path());
        let Folder { tree, obstacles, states, .. } = &mut self.folder;
        let Some(parent) = self.open.last_mut() else { return };
        if !metadata.is_dir() && !metadata.is_file() {
            return obstacles.add(Obstacle::Special(path));
        }
        parent.entries += short_name::entries_for(&name);
        if let Err(error) = entry.file_name().to_str().ok_or(NameError::NotUnicode).and_then(short_name::check) {
            obstacles.add(Obstacle::Name(path.clone(), error));
        }
        let bytes = u32::try_from(metadata.len()).ok().filter(|_| metadata.is_file());
        if metadata.is_file() {
            tree.mix.add_file(metadata.len());
            if bytes.is_none() {
                tree.mix.is_beyond_fat = true;
                obstacles.add(Obstacle::TooLarge(path.clone(), metadata.len()));
            }
        }
        let node = Some(tree.nodes.len() as u32);
        if self.purpose == Purpose::Copy {
            if let Some(twin) = parent.names.insert(name.chars().map(label::upper_case).collect(), name.to_string()) {
                obstacles.add(Obstacle::SameName(path.clone(), twin));
            }
            if let Some(Err(error)) = metadata.is_file().then(|| File::open(entry.path())) {
                obstacles.add(Obstacle::Unreadable(path.clone(), error.kind().to_string()));
            }
            let state = FileState::of(metadata);
            // On a folder, Windows reads this attribute as "has its own icon" instead.
            let is_read_only = metadata.is_file() && metadata.permissions().readonly();
            tree.nodes.push(Node {
                name: name.into(),
                parent: parent.node,
                bytes,
                modified: state.modified,
                is_read_only,
            });
            states.push(state);
        }
        if metadata.is_dir() {
            self.open.push(OpenFolder { path, node, entries: 2, names: HashMap::new() });
        }
    }
}
