//! The names that one medium goes by, so that it is recognised through links and loop devices.

use std::fs::File;
use std::path::{Path, PathBuf};

/// One of the names of a medium. Two targets that share any key are on the same medium.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum MediumKey {
    Path(PathBuf),
    /// A file's mark, which is the same under all of its hard links.
    File(String),
}

/// Stays the same when the file is renamed, and differs for a file that took its name. Empty if it is unknown.
#[cfg(unix)]
pub fn file_mark(file: &File) -> String {
    file.metadata().map(|metadata| unix_mark(&metadata)).unwrap_or_default()
}

/// NTFS never gives a number twice, but it hands a replaced file's birth time on.
#[cfg(windows)]
pub fn file_mark(file: &File) -> String {
    match winapi_util::file::information(file) {
        Ok(file) => format!("file {} on {}", file.file_index(), file.volume_serial_number()),
        Err(_) => String::new(),
    }
}

#[cfg(unix)]
pub fn unix_mark(metadata: &std::fs::Metadata) -> String {
    let born = metadata.created().ok().and_then(|time| time.duration_since(std::time::UNIX_EPOCH).ok());
    format!("file {} of {}", std::os::unix::fs::MetadataExt::ino(metadata), born.unwrap_or_default().as_nanos())
}

/// A path as text that differs for any two paths: each byte that is not UTF-8 is written as `\xFF`.
pub fn exact_text(path: &Path) -> String {
    let mut text = String::new();
    for chunk in path.as_os_str().as_encoded_bytes().utf8_chunks() {
        text.push_str(chunk.valid());
        for byte in chunk.invalid() {
            text.push_str(&format!("\\x{byte:02X}"));
        }
    }
    text
}

/// Whether two paths lead to one file, even through hard links.
#[cfg(target_os = "linux")]
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    match (one.metadata(), other.metadata()) {
        (Ok(one), Ok(other)) => one.dev() == other.dev() && one.ino() == other.ino(),
        _ => one == other,
    }
}
