//! `plan` and `compare`, which write nothing.

use super::args::{CompareArgs, Subject};
use super::text::{self, cells};
use super::{Output, Stop, json};
use crate::layout::Layout;
use crate::layout::compare::{ClusterRow, cluster_rows};
use crate::units::{binary_size, counted, grouped};
use serde_json::json;

pub fn plan(subject: &Subject) -> Result<Output, Stop> {
    let resolved = subject.resolve()?;
    let layout = Layout::new(&resolved.request, resolved.medium)?;
    subject.save_if_asked(&resolved)?;
    let text = [text::summary(&layout), text::regions(&layout), text::fat_methods(&layout)].join("\n");
    Ok(Output { text, json: json::layout(&layout) })
}

pub fn compare(args: &CompareArgs) -> Result<Output, Stop> {
    let resolved = args.subject.resolve()?;
    let mix = args.mix.map(|typical| typical.half_filling(resolved.medium.bytes)).unwrap_or_default();
    let rows = cluster_rows(&resolved.request, resolved.medium, &mix);
    if rows.iter().all(|row| row.outcome.is_err()) {
        Layout::new(&resolved.request, resolved.medium)?;
    }
    args.subject.save_if_asked(&resolved)?;

    let has_files = args.mix.is_some();
    let mut lines = vec![cells([
        "Cluster",
        "Type",
        "Clusters",
        "FAT length",
        "Lost to FATs",
        if has_files { "Lost in clusters" } else { "" },
        "",
    ])];
    lines.extend(rows.iter().map(|row| line(row, has_files)));
    let mut text = text::table(&lines, &[true, false, true, true, true, true, false]);
    if has_files {
        text += &format!("\nFor {}, {} in all.\n", counted(mix.files, "file"), binary_size(mix.bytes));
    }
    let rows: Vec<_> = rows.iter().map(json::cluster_row).collect();
    Ok(Output { text, json: json!({ "files": mix.files, "file_bytes": mix.bytes, "rows": rows }) })
}

fn line(row: &ClusterRow, has_files: bool) -> Vec<String> {
    let size = binary_size(row.cluster_bytes);
    let cost = match &row.outcome {
        Ok(cost) => cost,
        Err(refusal) => return vec![size, refusal.to_string()],
    };
    let marks = [
        (row.is_recommended, "recommended"),
        (row.loses_least && has_files, "least lost"),
        (!cost.fits(), "does not fit"),
    ];
    vec![
        size,
        cost.layout.fs().to_string(),
        grouped(cost.layout.clusters()),
        grouped(cost.layout.fat_sectors()),
        binary_size(cost.fat_bytes),
        if has_files { binary_size(cost.slack_bytes) } else { String::new() },
        marks.iter().filter(|(applies, _)| *applies).map(|(_, mark)| *mark).collect::<Vec<_>>().join(", "),
    ]
}
