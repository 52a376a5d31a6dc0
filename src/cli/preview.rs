//! `plan` and `compare`, which write nothing.

use super::args::{CompareArgs, Subject};
use super::text::{self, cells};
use super::{Output, Stop, json};
use crate::job::{Target, check_source};
use crate::layout::Layout;
use crate::layout::compare::{ClusterRow, cluster_rows};
use crate::layout::fit::smallest_image;
use crate::ondisk::FileSystem;
use crate::source::Source;
use crate::units::binary_size;
use crate::words::{counted, grouped, tr};
use serde_json::{Value, json};

pub fn plan(subject: &Subject) -> Result<Output, Stop> {
    let (resolved, source) = subject.resolve()?;
    let layout = resolved.layout(source.as_ref())?;
    source.as_ref().map_or(Ok(()), |source| check_source(source, resolved.target.as_ref(), &layout))?;
    if let Some(Err(barred)) = resolved.target.as_ref().map(Target::check_allowed) {
        super::terminal::say(&format!("This is only a preview. {barred}"));
    }
    subject.save_if_asked(&resolved)?;
    let (held, held_json) = source.map(|source| holding(&layout, &source)).unwrap_or_default();
    let text =
        [text::summary(&layout) + &held, text::regions(&layout.regions()), text::fat_methods(&layout)].join("\n");
    Ok(Output { text, json: json::merged(json::layout(&layout), held_json) })
}

/// How much of the volume the files take, and what their device would say to them.
pub fn room_and_advice(layout: &Layout, source: &Source) -> String {
    let mix = &source.tree.mix;
    let used = layout.used_clusters(mix);
    let (files, size) = (counted(mix.files, "count-files"), binary_size(mix.bytes));
    let mut text = String::new();
    if !source.is_made_up() {
        text = format!(
            "The {files} ({size}) {} {}, on a target of {}.\n",
            if mix.files == 1 { "takes" } else { "take" },
            counted(used, "count-clusters"),
            binary_size(layout.target_bytes())
        );
    }
    if let Some(preset) = layout.request.preset {
        for finding in preset.diagnose_files(&source.tree.shelving()) {
            text += &format!("Note: {}\n", finding.text);
        }
    }
    text
}

/// What a volume holds once a folder is copied onto it.
pub fn holding(layout: &Layout, source: &Source) -> (String, Value) {
    let mix = &source.tree.mix;
    let mut text = room_and_advice(layout, source);
    for line in source.changes.summary().into_iter().chain(source.changes.lines()).chain(source.remarks().cloned()) {
        text += &format!("{line}\n");
    }
    let json = json!({
        "files": mix.files,
        "file_bytes": mix.bytes,
        "used_clusters": layout.used_clusters(mix),
        "not_copied": Vec::from_iter(source.remarks()),
    });
    (text, json::merged(json, json!(source.changes)))
}

pub fn compare(args: &CompareArgs) -> Result<Output, Stop> {
    let (resolved, survey) = args.subject.resolve_to_compare()?;
    let typical = args.mix.map(|typical| typical.half_filling(resolved.medium.bytes));
    let has_files = typical.is_some() || survey.is_some();
    let mix = survey.as_ref().map(|survey| survey.mix.clone()).or(typical).unwrap_or_default();
    let rows = cluster_rows(&resolved.request, resolved.medium, &mix);
    if rows.iter().all(|row| row.outcome.is_err()) {
        Layout::new(&resolved.request, resolved.medium)?;
    }
    args.subject.save_if_asked(&resolved)?;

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
        text += &format!(
            "\nFor {}, {} in all, on a target of {}.\n{}\n",
            counted(mix.files, "count-files"),
            binary_size(mix.bytes),
            binary_size(resolved.medium.bytes),
            tr!("compare-advice")
        );
    }
    let smallest = survey.as_ref().and_then(|_| smallest_image(&resolved.request, &mix));
    text.extend(
        smallest.map(|bytes| format!("The smallest image that holds them is {} (--size min).\n", binary_size(bytes))),
    );
    let fs = rows.iter().find_map(|row| row.outcome.as_ref().ok()).map_or(FileSystem::Fat32, |cost| cost.layout.fs());
    let obstacles = survey.map(|survey| survey.obstacles.on(fs, &resolved.request)).unwrap_or_default();
    if obstacles.count > 0 {
        super::terminal::say(&obstacles.to_string());
    }
    let rows: Vec<_> = rows.iter().map(json::cluster_row).collect();
    Ok(Output {
        text,
        json: json!({ "files": mix.files, "file_bytes": mix.bytes, "smallest_image_bytes": smallest, "obstacles": obstacles.lines(), "rows": rows }),
    })
}

fn line(row: &ClusterRow, has_files: bool) -> Vec<String> {
    let size = binary_size(row.cluster_bytes);
    let cost = match &row.outcome {
        Ok(cost) => cost,
        Err(refusal) => return vec![size, refusal.to_string()],
    };
    let rejection = cost.rejected_by().map(|reader| tr!("compare-rejected", reader = reader));
    let marks = [
        (rejection.is_some(), rejection.as_deref().unwrap_or_default()),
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
