//! A mistake in a plan ends as a refusal, and the card is untouched.

use super::used_stick;
use crate::job::check::flash::stick;
use crate::job::{Cause, FormatJob, FormatOptions, Job, Monitor};
use crate::layout::{Layout, RegionKind};
use crate::plan::{Content, Run, Stage};
use crate::source::{Memory, Part, Sifting, Source};
use crate::testing::{request, stamp};
use crate::units::MIB;

const BYTES: u64 = 8 * MIB;
const SECTOR_BYTES: usize = 512;

fn job(choices: &str) -> FormatJob {
    let mut files = Memory::default();
    for (path, byte) in [("first.txt", 1), ("second.txt", 2), ("folder/third.txt", 3)] {
        files.add(path, Some(vec![byte; 10_000]), jiff::Timestamp::UNIX_EPOCH);
    }
    let source = Source::join(vec![Part::Memory(files)], &Sifting::default()).unwrap();
    let target = stick(BYTES, 512);
    let layout = Layout::holding(&request(choices), target.medium(), &source.tree.mix).unwrap();
    FormatJob::new(target, layout, &stamp(0), FormatOptions { source: Some(source.into()), ..Default::default() })
        .unwrap()
}

/// Has the plan write the first sector of a region with one bit flipped.
fn flip_bit(job: &mut FormatJob, kind: RegionKind, byte: usize) {
    let region = job.layout.regions().into_iter().find(|region| region.kind == kind).unwrap();
    let offset = region.start * SECTOR_BYTES as u64;
    let mut sector = job.plan.preview(offset, SECTOR_BYTES).unwrap();
    sector[byte] ^= 1;
    job.plan.add_phase(Stage::WritingFats, vec![Run::bytes(offset, sector)]);
}

#[track_caller]
fn assert_refused(job: &FormatJob) {
    let mut card = used_stick(BYTES, 512, "table=mbr");
    let failure = job.run_on(&mut card, &mut Monitor::silent()).unwrap_err();
    assert!(matches!(failure.cause, Cause::WrongPlan(_)), "{failure}");
    assert!(failure.is_refusal());
    assert_eq!(card.writes, 0);
}

#[test]
fn a_wrong_bit_in_the_table_the_boot_sector_a_fat_or_the_root_is_refused() {
    const PARTITION_START: usize = 454;
    const GPT_DISK_GUID: usize = 56;
    const FAT_SERIAL: usize = 39;
    const FAT16_CLUSTER_4: usize = 8;
    const SECOND_ENTRY_SIZE: usize = 32 + 28;
    const EXFAT_FIRST_FILE_NAME: usize = 5 * 32 + 2;
    for (choices, kind, byte) in [
        ("fs=fat16 table=mbr", RegionKind::Mbr, PARTITION_START),
        ("fs=fat16 table=gpt", RegionKind::Gpt, GPT_DISK_GUID),
        ("fs=fat16 table=none", RegionKind::Boot, FAT_SERIAL),
        ("fs=fat16 table=none", RegionKind::Fat(0), FAT16_CLUSTER_4),
        ("fs=fat16 table=none", RegionKind::Fat(1), FAT16_CLUSTER_4),
        ("fs=fat16 table=none", RegionKind::Root, SECOND_ENTRY_SIZE),
        ("fs=exfat table=none", RegionKind::Bitmap, 0),
        ("fs=exfat table=none", RegionKind::Root, EXFAT_FIRST_FILE_NAME),
    ] {
        let mut job = job(choices);
        job.run_on(&mut used_stick(BYTES, 512, "table=mbr"), &mut Monitor::silent()).unwrap();
        flip_bit(&mut job, kind, byte);
        assert_refused(&job);
    }
}

#[test]
fn a_chain_that_leads_to_another_files_bytes_is_refused() {
    for choices in ["fs=fat16", "fs=exfat"] {
        let mut job = job(choices);
        let start = job.plan.file_clusters.start;
        let misplaced = Run { at: start..start + 512, content: Content::Source { offset: job.layout.cluster_bytes() } };
        job.plan.add_phase(Stage::CopyingFiles, vec![misplaced]);
        assert_refused(&job);
    }
}

#[test]
fn a_file_that_shares_the_chain_of_one_in_another_folder_is_refused() {
    const FIRST_CLUSTER_AT: usize = 26;
    let mut job = job("fs=fat16 table=none");
    let sectors = (0..BYTES).step_by(SECTOR_BYTES).filter_map(|at| Some((at, job.plan.preview(at, SECTOR_BYTES)?)));
    let entry_in = |sector: &[u8], name: &[u8]| sector.chunks(32).position(|entry| entry.starts_with(name));
    let find = |name| sectors.clone().find_map(|(at, sector)| Some((at, entry_in(&sector, name)? * 32, sector)));
    let (_, second, root) = find(b"SECOND  TXT").unwrap();
    let (offset, third, mut folder) = find(b"THIRD   TXT").unwrap();
    folder[third + FIRST_CLUSTER_AT..][..2].copy_from_slice(&root[second + FIRST_CLUSTER_AT..][..2]);
    job.plan.add_phase(Stage::WritingFats, vec![Run::bytes(offset, folder)]);
    assert_refused(&job);
}
