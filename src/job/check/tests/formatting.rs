//! Formats of faulty flash, judged by fatfs and fsck.fat.

use super::{Beyond, Depth, Flash, check, stick};
use crate::device::Device;
use crate::job::Job;
use crate::job::tests::assert_adds_up;
use crate::job::{Cancel, Cause, Failure, FormatJob, FormatOptions, Monitor, Report};
use crate::layout::Layout;
use crate::source::Source;
use crate::testing::{request, stamp};
use crate::units::MIB;
use std::io::{Cursor, Read};
use std::ops::ControlFlow;
use std::path::Path;

fn layout(bytes: u64, choices: &str) -> Layout {
    Layout::new(&request(choices), stick(bytes, 512).medium()).unwrap()
}

fn format(flash: &mut Flash, layout: &Layout, options: FormatOptions) -> Result<Report, Failure> {
    let job = FormatJob::new(stick(flash.claimed_bytes, 512), layout.clone(), &stamp(0), options).unwrap();
    job.run_on(flash, &mut Monitor::silent())
}

fn checking() -> FormatOptions {
    FormatOptions { check: true, ..FormatOptions::default() }
}

fn volume<'a>(flash: &'a mut Flash, layout: &Layout) -> &'a mut [u8] {
    &mut flash.cells[layout.volume_start() as usize * 512..][..layout.volume_sectors() as usize * 512]
}

/// How many clusters fsck.fat counts as not free, in a volume that it finds no fault with.
fn fsck(volume: &[u8]) -> u64 {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, volume).unwrap();
    let path = format!("{}:/usr/sbin:/sbin", std::env::var("PATH").unwrap());
    let output = std::process::Command::new("fsck.fat").env("PATH", path).arg("-n").arg(file.path()).output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && text.lines().count() == 2, "{text}");
    text.rsplit_once(", ").unwrap().1.split('/').next().unwrap().parse().unwrap()
}

fn numbers(count: u32) -> Vec<u8> {
    (0..count).flat_map(u32::to_le_bytes).collect()
}

/// The root and the subfolder both take several clusters.
fn files() -> impl Iterator<Item = (String, Vec<u8>)> {
    let small = (0..60).flat_map(|index| ["", "sub/"].map(|folder| (format!("{folder}a long name {index}"), index)));
    small.chain([("big".to_owned(), 100_000)]).map(|(name, count)| (name, numbers(count)))
}

fn folder_in(path: &Path) -> Option<std::sync::Arc<Source>> {
    std::fs::create_dir(path.join("sub")).unwrap();
    files().for_each(|(name, bytes)| std::fs::write(path.join(name), bytes).unwrap());
    Some(Source::gather(&[path.into()], &mut |_| ControlFlow::Continue(())).unwrap().into())
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs fsck.fat")]
fn bad_clusters_are_marked_and_the_root_folders_and_files_step_around_them() {
    let [source, records] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let (folder, store) = (folder_in(source.path()), Some(crate::testing::store(records.path(), true)));
    for (bytes, choices) in [
        (3 * MIB, "fs=fat12 cluster=1K table=none"),
        (8 * MIB, "fs=fat16 cluster=1K table=mbr"),
        (40 * MIB, "fs=fat32 cluster=512 table=gpt"),
    ] {
        let layout = layout(bytes, choices);
        let cluster_sectors = layout.cluster_bytes() / 512;
        let clusters = [0, 17, 34, 35, 150, 301, layout.clusters() - 1];
        let last_sectors = clusters.map(|index| (layout.data_start() + (index + 1) * cluster_sectors - 1, 1));
        let page = |sector: u64| (sector - layout.volume_start()) / 8;
        let is_spoilt = |sector: u64| last_sectors.iter().any(|(bad, _)| page(*bad) == page(sector));
        let sectors = |index: u64| (0..cluster_sectors).map(move |sector| index * cluster_sectors + sector);
        let marked = (0..layout.clusters())
            .filter(|index| sectors(*index).any(|at| is_spoilt(layout.data_start() + at)))
            .count() as u64;
        // The gap before a partition is wiped too, but nothing needs it.
        let in_gap = (layout.volume_start() > 0).then_some((40, 2));
        let mut flash = Flash::worn(bytes, 512, &Vec::from_iter(last_sectors.into_iter().chain(in_gap)));
        let options = FormatOptions { source: folder.clone(), store: store.clone(), ..checking() };
        let report = format(&mut flash, &layout, options).unwrap();
        assert!(report.can_undo && report.bad_clusters == Some(marked), "{report:?}");

        let taken = layout.used_clusters(&folder.as_ref().unwrap().tree.mix) + marked;
        assert_eq!(fsck(volume(&mut flash, &layout)), taken, "{choices}");
        let fs = fatfs::FileSystem::new(Cursor::new(volume(&mut flash, &layout)), fatfs::FsOptions::new()).unwrap();
        assert_eq!(u64::from(fs.stats().unwrap().free_clusters()), layout.clusters() - taken);
        for (name, bytes) in files() {
            let mut found = Vec::new();
            fs.root_dir().open_file(&name).unwrap().read_to_end(&mut found).unwrap();
            assert!(found == bytes, "{choices}: {name}");
        }
    }
}

#[test]
fn a_bad_system_area_or_table_or_too_little_good_room_is_refused_with_nothing_written() {
    let layout = layout(8 * MIB, "table=gpt");
    for (place, message) in [
        ((0, 1), "partition table"),
        ((16_383, 1), "Sector 16,383 is bad"),
        ((layout.volume_start(), 1), "system area"),
        ((layout.data_start() - 1, 2), "system area"),
        ((layout.data_start(), layout.data_bytes() / 512), "Only 0 B"),
    ] {
        let mut flash = Flash::worn(8 * MIB, 512, &[place]);
        let failure = format(&mut flash, &layout, checking()).unwrap_err();
        assert!(failure.is_refusal() && failure.to_string().contains(message) && flash.writes == 0, "{failure}");
    }
}

#[test]
fn an_erase_steps_around_bad_sectors_and_its_progress_includes_the_scan() {
    let (layout, mut flash) = (layout(8 * MIB, ""), Flash::worn(8 * MIB, 512, &[]));
    let options = FormatOptions { erase: true, ..checking() };
    let job = FormatJob::new(stick(8 * MIB, 512), layout.clone(), &stamp(0), options.clone()).unwrap();
    let mut reports = Vec::new();
    job.run_on(&mut flash, &mut Monitor::new(Cancel::default(), |progress| reports.push(progress))).unwrap();
    assert_adds_up(&reports);
    let report = format(&mut Flash::worn(8 * MIB, 512, &[(9000, 1)]), &layout, options).unwrap();
    assert!(matches!(report.bad_clusters, Some(1..=3)), "the clusters of one page: {report:?}");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs fsck.fat")]
fn formatting_only_the_real_part_of_a_counterfeit_gives_a_volume_that_can_be_filled() {
    let records = tempfile::tempdir().unwrap();
    let store = Some(crate::testing::store(records.path(), true));
    // With the last size, the far end's wipe wraps onto the partition table and the FATs.
    for (beyond, real_bytes) in
        [(Beyond::Drop, 4 * MIB), (Beyond::Fail, 4 * MIB), (Beyond::Mask, 3 * MIB + 512), (Beyond::Wrap, 7 * MIB / 2)]
    {
        let mut flash = Flash::fake(real_bytes, 15 * MIB, beyond);
        let bytes = check(&mut flash, Depth::Write).real_volume_bytes(stick(15 * MIB, 512).medium()).unwrap();
        let layout = layout(15 * MIB, &format!("table=mbr volume-size={bytes}"));
        assert_eq!((layout.volume_start() + layout.volume_sectors()) * 512, real_bytes);
        format(&mut flash, &layout, FormatOptions { store: store.clone(), ..checking() }).unwrap();
        let data = layout.data_start() * 512..real_bytes;
        for offset in data.step_by(512) {
            flash.write_at(offset, &[0xAA; 512]).unwrap();
        }
        assert_eq!(fsck(volume(&mut flash, &layout)), 0, "{beyond:?}");
        assert_eq!(mbrman::MBR::read_from(&mut Cursor::new(&flash.cells), 512).unwrap()[1].sectors as u64, bytes / 512);
    }
}

#[test]
fn a_full_size_format_of_a_stick_that_drops_writes_still_fails_its_read_back() {
    let mut flash = Flash::fake(4 * MIB, 15 * MIB, Beyond::Drop);
    let failure = format(&mut flash, &layout(15 * MIB, ""), FormatOptions::default()).unwrap_err();
    assert!(matches!(failure.cause, Cause::Mismatch(_)));
}
