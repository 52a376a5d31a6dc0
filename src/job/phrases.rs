//! Layouts and files as parts of a sentence, for questions and results.

use crate::layout::mix::Mix;
use crate::layout::{Layout, Table};
use crate::source::Source;
use crate::units::{binary_size, printable};
use crate::words::{plural, tr};
use std::path::Path;

pub fn folder_name(path: &Path) -> String {
    printable(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
}

/// `the 120 files (3 GiB) of Music`.
pub fn folder_phrase(path: &Path, mix: &Mix) -> String {
    tr!("folder-phrase", count = plural(mix.files), size = binary_size(mix.bytes), folder = folder_name(path))
}

/// The layout, and the files that it will hold.
pub fn volume_phrase(layout: &Layout, source: Option<&Source>) -> String {
    let layout = layout_phrase(layout);
    match source {
        Some(source) if !source.is_made_up() => {
            tr!("phrase-holding", layout = layout, files = folder_phrase(source.path(), &source.tree.mix))
        }
        _ => layout,
    }
}

/// `FAT32 named MUSIC, with 16 KiB clusters and an MBR partition table`.
pub fn layout_phrase(layout: &Layout) -> String {
    let (fs, label, cluster) = (layout.fs(), layout.label_text(), binary_size(layout.cluster_bytes()));
    let volume = if label.is_empty() {
        tr!("phrase-volume", fs = fs, cluster = cluster)
    } else {
        tr!("phrase-named", fs = fs, label = label, cluster = cluster)
    };
    match layout.table() {
        Table::None if layout.medium().origin() > 0 => volume,
        Table::None => tr!("phrase-no-table", volume = volume),
        Table::Mbr => tr!("phrase-mbr", volume = volume),
        Table::Gpt => tr!("phrase-gpt", volume = volume),
    }
}
