//! What programs that we did not write find on a card.

use crate::bench::Bench;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::OnceLock;

const FATFS_NO_FILE_SYSTEM: i32 = 13;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct File {
    pub bytes: u64,
    pub checksum: u32,
}

impl File {
    /// As `driver.c` sees these contents.
    pub fn of(contents: &[u8]) -> Self {
        let step = |checksum: u32, byte: &u8| (checksum ^ u32::from(*byte)).wrapping_mul(16_777_619);
        Self { bytes: contents.len() as u64, checksum: contents.iter().fold(2_166_136_261, step) }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Volume {
    pub label: String,
    pub files: BTreeMap<String, File>,
}

/// `None` for a card without a volume.
pub type Contents = Option<Volume>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Fat12,
    Fat16,
    Fat32,
    ExFat,
}

/// Where a volume's parts are, in bytes.
pub struct Geometry {
    pub kind: Kind,
    pub start: u64,
    pub fat_start: u64,
    pub fat_bytes: u64,
    pub fat_entries: u64,
}

pub fn driver(image: &Path, arguments: &[&str]) -> Output {
    static PROGRAM: OnceLock<PathBuf> = OnceLock::new();
    let program = PROGRAM.get_or_init(|| {
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/build-fatfs");
        let built = Command::new(script).arg("tests/model/driver.c").output().unwrap();
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        String::from_utf8(built.stdout).unwrap().trim().into()
    });
    Command::new(program).arg(image).args(arguments).output().unwrap()
}

/// An error holds FatFs's code for a volume that it finds, but cannot list.
pub fn try_read(image: &Path) -> Result<Contents, i32> {
    let output = driver(image, &["list"]);
    match output.status.code().unwrap() {
        0 => {}
        FATFS_NO_FILE_SYSTEM => return Ok(None),
        code => return Err(code),
    }
    let text = String::from_utf8_lossy(&output.stdout);
    let mut lines = text.lines().skip(1);
    let mut volume = Volume { label: lines.next().unwrap().to_owned(), files: BTreeMap::new() };
    for line in lines {
        let [bytes, checksum, path] = Vec::from_iter(line.splitn(3, ' '))[..] else { return Err(0) };
        // A repair puts lost clusters there.
        if !path.starts_with("FOUND.") {
            volume
                .files
                .insert(path.to_owned(), File { bytes: bytes.parse().unwrap(), checksum: checksum.parse().unwrap() });
        }
    }
    Ok(Some(volume))
}

#[track_caller]
pub fn read(image: &Path) -> Contents {
    try_read(image).expect("FatFs cannot list the volume")
}

pub fn geometry(image: &Path) -> Geometry {
    let text = String::from_utf8_lossy(&driver(image, &["list"]).stdout).into_owned();
    let numbers = Vec::from_iter(text.lines().next().unwrap().split(' ').map(|number| number.parse::<u64>().unwrap()));
    let [kind, start, fat_start, fat_sectors, fat_entries] = numbers[..] else { panic!("{text}") };
    Geometry {
        kind: [Kind::Fat12, Kind::Fat16, Kind::Fat32, Kind::ExFat][kind as usize - 1],
        start: start * 512,
        fat_start: fat_start * 512,
        fat_bytes: fat_sectors * 512,
        fat_entries,
    }
}

/// fsck takes no offset, so the volume is copied out first.
pub fn assert_passes_fsck(bench: &Bench, image: &str) {
    let Geometry { kind, start, .. } = geometry(&bench.path(image));
    let fsck = if kind == Kind::ExFat { "fsck.exfat" } else { "fsck.fat" };
    bench.shell(&format!("dd if={image} of=volume bs=1M conv=sparse iflag=skip_bytes skip={start}; {fsck} -n volume"));
}
