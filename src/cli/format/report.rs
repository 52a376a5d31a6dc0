//! The layouts that `format` shows before its question, and what it prints for a target afterwards.

use crate::cli::{Output, json, preview, text};
use crate::job::{FormatJob, Report, Target};
use crate::ondisk::serial_text;
use crate::units::{binary_size, printable_path};
use serde_json::json;

/// What the layouts share, and where they differ.
pub fn layouts(jobs: &[&FormatJob]) -> String {
    if let [job] = jobs {
        let advice = job.options.source.as_ref().map(|source| preview::room_and_advice(&job.layout, source));
        return text::summary(&job.layout) + &advice.unwrap_or_default();
    }
    let columns = |job: &&FormatJob| {
        let layout = &job.layout;
        [
            ("File system", layout.fs().to_string()),
            ("Cluster size", binary_size(layout.cluster_bytes())),
            ("Sector size", binary_size(layout.sector_bytes())),
            ("Partition table", layout.table().to_string()),
            ("Room for files", binary_size(layout.data_bytes())),
            ("Label", Some(layout.label_text()).filter(|label| !label.is_empty()).unwrap_or_else(|| "None".into())),
        ]
    };
    let layouts = Vec::from_iter(jobs.iter().map(columns));
    let Some(first) = layouts.first() else { return String::new() };
    let (shared, differing): (Vec<usize>, Vec<usize>) =
        (0..first.len()).partition(|&column| layouts.iter().all(|layout| layout[column] == first[column]));
    let shared = shared.iter().map(|&column| text::cells([first[column].0, &first[column].1]));
    let mut facts = text::table(&Vec::from_iter(shared), &[false, false]);
    if !differing.is_empty() {
        let mut rows = vec![vec!["Target".to_owned()]];
        rows[0].extend(differing.iter().map(|&column| first[column].0.to_owned()));
        for (job, layout) in jobs.iter().zip(&layouts) {
            let cells = differing.iter().map(|&column| layout[column].1.clone());
            rows.push([printable_path(job.target.path())].into_iter().chain(cells).collect());
        }
        facts += &format!("\nWhere they differ:\n{}", text::table(&rows, &vec![false; differing.len() + 1]));
    }
    for job in jobs {
        for note in job.layout.notes() {
            facts += &format!("Note on {}: {note}\n", printable_path(job.target.path()));
        }
    }
    facts
}

pub fn output(job: &FormatJob, report: &Report) -> Output {
    let (copied, copied_json) =
        job.options.source.as_ref().map(|source| preview::holding(&job.layout, source)).unwrap_or_default();
    let undo = if report.can_undo { "The undo command can take this back.\n" } else { "" };
    let remains = if job.leaves_old_contents() {
        "Its old contents can still be recovered; --erase overwrites them.\n"
    } else {
        ""
    };
    let checked = match report.bad_clusters.filter(|_| !matches!(job.target, Target::NewImage { .. })) {
        Some(0) => "It has no bad clusters that a read could find.\n".to_owned(),
        Some(_) => report.check_text().unwrap_or_default() + "\n",
        None => String::new(),
    };
    let text = format!(
        "{}{copied}Formatted {}, and read {} back without a difference.\n{checked}{undo}{remains}",
        text::summary(&job.layout),
        job.target.description(),
        binary_size(report.verified_bytes)
    );
    let identity = json!({ "target": job.target.path().to_string_lossy(), "serial": serial_text(job.serial()), "bad_clusters": report.bad_clusters, "old_contents_remain": job.leaves_old_contents() });
    Output {
        text,
        json: json::merged(
            json::merged(json::layout(&job.layout), json::merged(identity, copied_json)),
            json::report(report),
        ),
    }
}
