//! Mends what a volume keeps about itself: boot sectors, FAT copies, exFAT's tables, counts and flags.

use super::bench::{Bench, Runs, count, slice};
use super::draft::Step;
use super::error::{RepairError, Result};
use crate::device::CHUNK_BYTES;
use crate::ondisk::boot::{self, BACKUP_BOOT_SECTOR, FREE_COUNT_AT, HIDDEN_SECTORS_AT, SIGNATURE_AT};
use crate::ondisk::exfat::boot::{DIRTY_FLAG, FLAGS_AT, PARTITION_START_AT, REGION_SECTORS, seal_region};
use crate::ondisk::exfat::dir::{BITMAP, Stream, UP_CASE};
use crate::ondisk::exfat::{bitmap_bytes, upcase};
use crate::ondisk::fat::{self, FIRST_CLUSTER};
use crate::ondisk::flaw::Slot;
use crate::ondisk::{BOOT_SIGNATURE, FileSystem};
use crate::volume::{Files, Problem};
use crate::words::{grouped, tr};
use rangemap::RangeSet;

/// The sectors of FAT32's FSInfo and of its boot sector's copy, where a boot sector names possible ones.
fn pointers(bench: &Bench<'_, '_>, sector: &[u8]) -> [Option<u64>; 2] {
    let named = boot::fsinfo_and_backup_sectors(sector).filter(|_| bench.volume.fs == FileSystem::Fat32);
    let possible = 1..u64::from(bench.volume.boot.reserved_sectors);
    let [fsinfo, copy] = named.unwrap_or_default().map(|sector| Some(sector.into()).filter(|at| possible.contains(at)));
    [fsinfo, copy.filter(|_| copy != fsinfo)]
}

pub fn mend_boot(bench: &mut Bench<'_, '_>) -> Result<()> {
    let (volume, is_exfat) = (bench.volume, bench.is_exfat());
    let length = volume.sector_bytes * if is_exfat { REGION_SECTORS } else { 1 };
    let mut main = bench.draft.read(volume.start_bytes, length)?;
    let mut copy = if is_exfat { Some(REGION_SECTORS) } else { pointers(bench, &main)[1] };
    let mut said = Vec::new();
    for problem in &volume.problems {
        said.push(match *problem {
            Problem::BootFromCopy => {
                let is_believed = |sector: &[u8]| {
                    boot::BootSector::decode(sector)
                        .is_some_and(|found| volume.boot == boot::BootSector { label: volume.boot.label, ..found })
                };
                let usual = bench.draft.read(bench.offset(BACKUP_BOOT_SECTOR.into()), length)?;
                copy = if !is_exfat && is_believed(&usual) { Some(BACKUP_BOOT_SECTOR.into()) } else { copy };
                main = bench.draft.read(bench.offset(copy.ok_or(RepairError::Unclear)?), length)?;
                tr!("repair-boot-from-copy").to_owned()
            }
            Problem::BootCopyDiffers => tr!("repair-boot-copy").to_owned(),
            // Its numbers are right if they lead to an up-case table that passes its own checksum.
            Problem::BootChecksum if bench.has(&Problem::UpCaseDamaged) => return Err(RepairError::Unclear),
            Problem::BootChecksum => tr!("repair-boot-checksum").to_owned(),
            Problem::NoSignature => tr!("repair-signature").to_owned(),
            Problem::WrongStart { actual, .. } => {
                match u32::try_from(actual) {
                    _ if is_exfat => main[PARTITION_START_AT..][..8].copy_from_slice(&actual.to_le_bytes()),
                    // Zero says that the start is not known.
                    start => main[HIDDEN_SECTORS_AT..][..4].copy_from_slice(&start.unwrap_or(0).to_le_bytes()),
                }
                tr!("repair-start", sector = grouped(actual))
            }
            _ => continue,
        });
    }
    if said.is_empty() {
        return Ok(());
    }
    if is_exfat || volume.fs == FileSystem::Fat32 {
        main[SIGNATURE_AT..][..2].copy_from_slice(&BOOT_SIGNATURE);
    }
    if is_exfat {
        seal_region(&mut main);
    }
    let before = bench.draft.changes;
    bench.draft.write(Step::Boot, volume.start_bytes, &main)?;
    // The copy never says that the volume is mounted.
    if is_exfat {
        main[FLAGS_AT] &= !DIRTY_FLAG;
    } else if let Some(at) = boot::dirty_flag_at(&main, volume.fs) {
        main[at] &= !1;
    }
    copy.into_iter().try_for_each(|sector| bench.draft.write(Step::Boot, bench.offset(sector), &main))?;
    bench.repairs.extend(said.into_iter().filter(|_| bench.draft.changes > before));
    Ok(())
}

pub fn mend_fats(bench: &mut Bench<'_, '_>) -> Result<()> {
    let (volume, fs, before) = (bench.volume, bench.volume.fs, bench.draft.changes);
    let is_of_copies = |problem: &Problem| matches!(problem, Problem::FatsDiffer { .. } | Problem::FatFromCopy { .. });
    let do_differ = volume.problems.iter().any(is_of_copies);
    if !do_differ && !bench.has(&Problem::FatStart) {
        return Ok(());
    }
    let reserved = match [bench.fat_entry(0)?, bench.fat_entry(1)?] {
        [first, second] if fat::is_first_entry(fs, first) => [first, second],
        _ => [fat::end_mark(fs) & !0xFF | u32::from(volume.boot.media), fat::end_mark(fs)],
    };
    let used = bench.offset(volume.boot.fat_start(volume.fat_copy));
    let length = if do_differ { fat::table_bytes(fs, volume.map.clusters().end.into()) } else { 0 };
    for skip in (0..length).step_by(CHUNK_BYTES as usize) {
        let piece = bench.draft.read(used + skip, CHUNK_BYTES.min(length - skip))?;
        for start in bench.kept_fats().into_iter().filter(|start| *start != used) {
            bench.draft.write(Step::Allocation, start + skip, &piece)?;
        }
    }
    bench.set_entries(Step::Allocation, 0..FIRST_CLUSTER, |index, _| reserved[index as usize])?;
    let said =
        if do_differ { tr!("repair-fats", used = volume.fat_copy + 1) } else { tr!("repair-fat-start").to_owned() };
    bench.repairs.extend((bench.draft.changes > before).then_some(said));
    Ok(())
}

/// exFAT's bitmap and up-case table, one at a time. A new bitmap gets its bits from [`mend_bitmap`].
pub fn mend_tables(bench: &mut Bench<'_, '_>) -> Result<()> {
    let volume = bench.volume;
    let (kind, bytes, said) = match () {
        () if bench.has(&Problem::BitmapUnreadable) => {
            (BITMAP, bitmap_bytes(volume.map.count().into()), tr!("repair-bitmap-new"))
        }
        () if bench.has(&Problem::BitmapLength) => {
            (BITMAP, bitmap_bytes(volume.map.count().into()), tr!("repair-bitmap-length"))
        }
        () if bench.has(&Problem::UpCaseDamaged) => (UP_CASE, upcase::TABLE.len() as u64, tr!("repair-up-case")),
        () => return Ok(()),
    };
    let may_hide_files =
        volume.may_hide_files() || volume.problems.iter().any(|problem| matches!(problem, Problem::PastEnd { .. }));
    let mut root = bench.read_folder(Files::ROOT)?;
    let is_own = |slot: &&mut Slot| {
        slot[0] == kind && (kind == UP_CASE || volume.boot.fats == 1 || slot[1] & 1 == volume.fat_copy)
    };
    let slot = root.as_chunks_mut().0.iter_mut().take_while(|slot| slot[0] != 0).find(is_own);
    let (clusters, old) = (bytes.div_ceil(volume.cluster_bytes), slot.as_deref().map(Stream::in_slot));
    let Some(runs) = (match old.and_then(|old| old_place(bench, kind, old, clusters)) {
        // Without a bitmap, the clusters of files that are not listed look free.
        None if bench.has(&Problem::BitmapUnreadable) && may_hide_files => return Err(RepairError::Unclear),
        None => bench.allocate_zeros(clusters)?,
        runs => runs,
    }) else {
        return Ok(());
    };
    let (stream, before) = (Stream::chained(runs[0].start, bytes), bench.draft.changes);
    let entry = if kind == BITMAP { stream.bitmap_entry(volume.fat_copy) } else { stream.up_case_entry() };
    let is_entered = match slot {
        Some(slot) => {
            *slot = entry;
            bench.write_folder(Files::ROOT, &root)?
        }
        None => bench.append(Files::ROOT, &entry)?,
    };
    if !is_entered {
        return Err(RepairError::Unclear);
    }
    if kind == UP_CASE {
        bench.write(Step::Allocation, &bench.extents(&runs, 0..bytes), upcase::TABLE)?;
    }
    bench.link(&runs)?;
    bench.repairs.extend((bench.draft.changes > before).then(|| said.to_owned()));
    Ok(())
}

/// Where a table's entry says that it is, unless anything else may be there.
fn old_place(bench: &Bench<'_, '_>, kind: u8, old: Stream, clusters: u64) -> Option<Runs> {
    let volume = bench.volume;
    if kind == BITMAP && count(&volume.bitmap_clusters) >= clusters {
        return Some(slice(&volume.bitmap_clusters, 0..clusters));
    }
    let run = old.first_cluster..old.first_cluster.checked_add(u32::try_from(clusters).ok()?)?;
    let items = bench.items(true).chain(bench.items(false)).flat_map(|id| &volume.files[id].fragments);
    let tables = volume.table_clusters.iter().filter(|table| table.start != run.start);
    let others: RangeSet<u32> = items.chain(tables).cloned().collect();
    let was_as_long = old.bytes.div_ceil(volume.cluster_bytes) == clusters;
    let is_inside = run.start >= FIRST_CLUSTER && run.end <= volume.map.clusters().end;
    (is_inside && was_as_long && !others.overlaps(&run)).then(|| vec![run])
}

/// Marks all that is held as used. No bit is ever cleared.
pub fn mend_bitmap(bench: &mut Bench<'_, '_>) -> Result<()> {
    if !bench.volume.problems.iter().any(|problem| matches!(problem, Problem::UsedButFree { .. })) {
        return Ok(());
    }
    for run in bench.held.clone() {
        let bits = u64::from(run.start - FIRST_CLUSTER)..u64::from(run.end - FIRST_CLUSTER);
        for first in (bits.start / 8..bits.end.div_ceil(8)).step_by(CHUNK_BYTES as usize) {
            let extents =
                bench.extents(&bench.volume.bitmap_clusters, first..bits.end.div_ceil(8).min(first + CHUNK_BYTES));
            let mut bytes = bench.read(&extents)?;
            for (byte, bit) in bytes.iter_mut().zip((8 * first..).step_by(8)) {
                let [from, to] = [bits.start, bits.end].map(|edge| edge.saturating_sub(bit).min(8));
                *byte |= ((1u16 << to) - (1 << from)) as u8;
            }
            bench.write(Step::Allocation, &extents, &bytes)?;
        }
    }
    say_once(bench, tr!("repair-bitmap"));
    Ok(())
}

fn say_once(bench: &mut Bench<'_, '_>, text: &str) {
    if !bench.repairs.iter().any(|said| said == text) {
        bench.repairs.push(text.to_owned());
    }
}

pub fn mend_free_count(bench: &mut Bench<'_, '_>) -> Result<()> {
    for problem in &bench.volume.problems {
        if let Problem::WrongFreeCount { counted, .. } = problem {
            let main = bench.draft.read(bench.volume.start_bytes, bench.volume.sector_bytes)?;
            let fsinfo = pointers(bench, &main)[0].ok_or(RepairError::Unclear)?;
            bench.draft.write(Step::Boot, bench.offset(fsinfo) + FREE_COUNT_AT, &counted.to_le_bytes())?;
            say_once(bench, tr!("repair-free-count"));
        }
    }
    Ok(())
}

/// While other problems remain the flag stays, so that systems go on asking for a check.
pub fn mend_flags(bench: &mut Bench<'_, '_>) -> Result<()> {
    let volume = bench.volume;
    let is_of_table = |problem: &&Problem| matches!(problem, Problem::GptFromCopy | Problem::GptCopyRuined);
    if !volume.problems.iter().filter(|problem| !is_of_table(problem)).eq([&Problem::Dirty]) {
        return Ok(());
    }
    let mut main = bench.draft.read(volume.start_bytes, volume.sector_bytes)?;
    if bench.is_exfat() {
        main[FLAGS_AT] &= !DIRTY_FLAG;
    } else {
        boot::dirty_flag_at(&main, volume.fs).into_iter().for_each(|at| main[at] &= !1);
        bench.set_entries(Step::Flags, 1..2, |_, old| old | fat::clean_flag(volume.fs))?;
    }
    bench.draft.write(Step::Flags, volume.start_bytes, &main)?;
    say_once(bench, tr!("repair-dirty"));
    Ok(())
}
