//! For other programs: an image built from files, and the files of an image.

use crate::device::CHUNK_BYTES;
use crate::job::recover::Source as Opened;
use crate::job::{Cancel, Cause, FormatJob, FormatOptions, Job, Monitor, Target, current_stamp};
use crate::layout::fit::{nearest_image, smallest_image};
use crate::layout::{Layout, Medium, Request};
use crate::ondisk::FileSystem;
use crate::source::{Folder, Memory, Part, Sifting, Source};
use crate::units::printable;
use crate::volume::{Condition, Files, Inspection};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

/// Why an image could not be built or read. Its text names the cause and the way out.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

fn error(cause: impl ToString) -> Error {
    Error(cause.to_string())
}

/// The files of an image that is yet to be built. Folders of the same name merge.
#[derive(Debug, Clone, Default)]
pub struct Builder {
    folders: Vec<PathBuf>,
    memory: Memory,
}

impl Builder {
    /// An image without files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds all that a folder holds to the root. It is read when the image is built.
    pub fn add_folder(&mut self, folder: impl Into<PathBuf>) -> &mut Self {
        self.folders.push(folder.into());
        self
    }

    /// Adds a file and the folders above it. `path` has `/` between its parts.
    pub fn add_file(&mut self, path: &str, bytes: impl Into<Vec<u8>>) -> &mut Self {
        self.memory.add(path, Some(bytes.into()), jiff::Timestamp::now());
        self
    }

    /// Writes the image and reads it back. It takes the place of any file at `path`, and only when it is whole.
    /// Without `bytes`, it is the smallest that holds the files. With `SOURCE_DATE_EPOCH` set, it is reproducible.
    pub fn build(&self, path: impl AsRef<Path>, bytes: Option<u64>, request: &Request) -> Result<Layout, Error> {
        let prepare = || {
            let folders = self
                .folders
                .iter()
                .map(|folder| Folder::scan(folder, &mut |_| ControlFlow::Continue(())).map(Part::Folder));
            let parts = folders.chain([Ok(Part::Memory(self.memory.clone()))]).collect::<Result<_, _>>()?;
            let source = Source::join(parts, &Sifting::default().made_for(request))?;
            let mix = &source.tree.mix;
            let bytes = bytes.or_else(|| smallest_image(request, mix)).unwrap_or_else(|| nearest_image(request, mix));
            let (target, layout) =
                (Target::new_image(path.as_ref(), bytes)?, Layout::holding(request, Medium::blank_image(bytes), mix)?);
            FormatJob::new(
                target,
                layout,
                &current_stamp()?,
                FormatOptions { source: Some(source.into()), ..FormatOptions::default() },
            )
        };
        let job = prepare().map_err(error)?;
        job.run(&mut Monitor::silent()).map_err(error)?;
        Ok(job.layout)
    }
}

/// A file or folder of a [`Reader`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// From the root, with `/` between its parts. It is as the image has it, so check it before using it as a path of your own.
    pub path: String,
    /// `None` for a folder.
    pub bytes: Option<u64>,
}

/// The first FAT or exFAT volume of an image, which is only read.
pub struct Reader {
    opened: Opened,
    volume: Inspection,
}

impl Reader {
    /// Lists the volume. One with a damaged folder, which could hide files, is refused.
    pub fn open(image: impl AsRef<Path>) -> Result<Self, Error> {
        let opened = Opened::open(Target::at(image.as_ref()).map_err(error)?, None).map_err(error)?;
        let volume = opened.inspect(opened.place(None).map_err(error)?, &Cancel::default()).map_err(error)?;
        if volume.may_hide_files() {
            return Err(error(
                "The volume is damaged, so not all of its files can be listed. `fatsmith-cli repair` may mend it.",
            ));
        }
        opened.let_go();
        Ok(Self { opened, volume })
    }

    /// The volume's file system.
    pub fn fs(&self) -> FileSystem {
        self.volume.fs
    }

    /// Empty for none.
    pub fn label(&self) -> &str {
        &self.volume.label
    }

    /// Each folder before what it holds.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        let files = &self.volume.files;
        let entry = |id| Entry { path: files.path(id), bytes: (!files[id].is_folder).then_some(files[id].bytes) };
        files.below(Files::ROOT, |id| !files[id].is_deleted()).map(entry)
    }

    /// A file's bytes. `path` matches in any letter case. It fails if the image was written to since it was opened.
    pub fn read(&self, path: &str) -> Result<Vec<u8>, Error> {
        let (files, shown) = (&self.volume.files, printable(path));
        let file = files.find(&shown).map(|id| &files[id]).filter(|file| !file.is_folder && !file.is_deleted());
        let file = file.ok_or_else(|| error(format!("The volume has no file {shown}.")))?;
        if file.condition != Condition::Sound {
            return Err(error(format!(
                "{shown} is damaged. `fatsmith-cli inspect --extract` copies what is left of it."
            )));
        }
        let _hold = self.opened.hold().map_err(error)?;
        let (mut bytes, length) = (Vec::new(), usize::try_from(file.bytes).map_err(error)?);
        bytes.try_reserve_exact(length).map_err(error)?;
        for extent in self.volume.extents(file) {
            for offset in extent.clone().step_by(CHUNK_BYTES as usize) {
                bytes.extend(
                    self.opened
                        .read_up_to(offset, CHUNK_BYTES.min(extent.end - offset))
                        .map_err(|cause| error(Cause::Read(offset, cause)))?,
                );
            }
        }
        bytes.resize(length, 0);
        Ok(bytes)
    }
}
