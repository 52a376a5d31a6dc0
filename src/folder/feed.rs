//! Streams a scanned folder's files as the plan packs them, and notices any that changed.

use super::Folder;
use super::scan::FileState;
use crate::plan::{Packed, pack};
use crate::units::printable;
use crate::words::tr;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

#[derive(Debug, thiserror::Error)]
pub enum FeedError {
    #[error("{}", tr!("feed-changed", path = printable(.0)))]
    Changed(String),
    #[error("{}", tr!("feed-unreadable", path = printable(.0), detail = .1))]
    Unreadable(String, io::Error),
}

pub struct Feed<'a> {
    folder: &'a Folder,
    files: Vec<Packed>,
}

impl<'a> Feed<'a> {
    pub fn new(folder: &'a Folder, cluster_bytes: u64) -> Self {
        Self { folder, files: pack(&folder.tree, cluster_bytes) }
    }

    /// Fills `out` with the packed bytes from `offset` on.
    pub fn read(&self, offset: u64, out: &mut [u8]) -> Result<(), FeedError> {
        out.fill(0);
        let end = offset + out.len() as u64;
        let first = self.files.partition_point(|file| file.at.end <= offset);
        for file in self.files[first..].iter().take_while(|file| file.at.start < end).filter(|file| !file.at.is_empty())
        {
            let (from, to) = (file.at.start.max(offset), file.at.end.min(end));
            self.read_file(
                file.node,
                from - file.at.start,
                &mut out[(from - offset) as usize..(to - offset) as usize],
            )?;
        }
        Ok(())
    }

    /// Looks at every file before the first write, since the scan may be long past. Empty files
    /// have no bytes to read, so this is their only check.
    pub fn check_unchanged(&self) -> Result<(), FeedError> {
        self.files.iter().try_for_each(|file| self.read_file(file.node, 0, &mut []))
    }

    fn read_file(&self, node: usize, offset: u64, out: &mut [u8]) -> Result<(), FeedError> {
        let path = self.folder.tree.path(node);
        let mut is_unchanged = || -> io::Result<bool> {
            let mut options = File::options();
            // A pipe that took the file's place must not hold the job for ever.
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::custom_flags(&mut options, rustix::fs::OFlags::NONBLOCK.bits() as i32);
            let mut file = options.read(true).open(self.folder.path.join(&path))?;
            let read = file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_exact(out));
            // Looked at after reading, so that a change during the read shows too.
            if FileState::of(&file.metadata()?) == self.folder.states[node] { read.map(|()| true) } else { Ok(false) }
        };
        match is_unchanged() {
            Ok(true) => Ok(()),
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(FeedError::Unreadable(path, error)),
            _ => Err(FeedError::Changed(path)),
        }
    }
}
