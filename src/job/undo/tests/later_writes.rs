//! Whatever is written between a format and its undo, each old file comes back whole or is named.

use crate::device::{Device, ImageFile};
use crate::job::Job;
use crate::job::undo::{Store, UndoJob};
use crate::job::{FormatJob, FormatOptions, Monitor, Target, current_stamp};
use crate::layout::Layout;
use crate::ondisk::FileSystem;
use crate::ondisk::dir::{ARCHIVE, DosTime, Time, Times};
use crate::ondisk::exfat::dir::{File, Stream};
use crate::source::Source;
use crate::testing::{request, seeded};
use crate::units::{KIB, MIB};
use crate::volume::{self, Inspection};
use proptest::prelude::*;
use std::fs;
use std::io::{Cursor, Write};
use std::ops::ControlFlow;
use std::path::Path;

const BYTES: u64 = 40 * MIB;
const KINDS: [&str; 6] = [
    "fs=fat32 table=mbr",
    "fs=fat16 table=none",
    "fs=fat16 table=gpt cluster=8K",
    "fs=fat12 table=mbr",
    "fs=exfat table=mbr",
    "fs=exfat table=none cluster=32K",
];

fn contents(index: usize, bytes: u64) -> Vec<u8> {
    vec![index as u8 + 1; bytes as usize]
}

fn old_path(index: usize) -> String {
    format!("album {}/photo {index}.jpg", index % 3)
}

fn format(image: &Path, choices: &str, sizes: &[u64], store: Option<Store>) {
    let folder = tempfile::tempdir().unwrap();
    for (index, bytes) in sizes.iter().enumerate() {
        let path = folder.path().join(old_path(index));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents(index + 100 * usize::from(store.is_some()), *bytes)).unwrap();
    }
    let source = Source::gather(&[folder.path().into()], &mut |_| ControlFlow::Continue(())).unwrap();
    let options = FormatOptions { store, source: (!sizes.is_empty()).then(|| source.into()), ..Default::default() };
    let layout = Layout::for_image(&request(choices), BYTES).unwrap();
    let stamp = crate::plan::Stamp { is_reproducible: false, ..current_stamp().unwrap() };
    FormatJob::new(Target::at(image).unwrap(), layout, &stamp, options).unwrap().run(&mut Monitor::silent()).unwrap();
}

fn inspect(image: &Path) -> Inspection {
    let device: &mut dyn Device = &mut ImageFile::open_to_read(image).unwrap();
    let place = volume::places(device, None).unwrap().remove(0);
    volume::inspect(device, &place, &|| false).unwrap()
}

/// FAT through another project's driver. exFAT by hand, `gap` clusters past the last one in use.
fn write_later(image: &Path, name: &str, bytes: u64, gap: u32) {
    let (volume, mut disk) = (inspect(image), fs::read(image).unwrap());
    if volume.fs == FileSystem::ExFat {
        let first = volume.map.runs().last().unwrap().0.end + gap;
        let run = first..first + bytes.div_ceil(volume.cluster_bytes) as u32;
        if run.end > volume.map.clusters().end {
            return;
        }
        let at = volume.cluster_range(&run);
        disk[at.start as usize..][..bytes as usize].fill(0xEE);
        let bitmap = volume.cluster_offset(volume.table_clusters[0].start) as usize;
        run.for_each(|cluster| disk[bitmap + (cluster as usize - 2) / 8] |= 1 << ((cluster - 2) % 8));
        let (modified, mut set) =
            (Time { dos: DosTime::from_bytes([0; 4]), hundredths: 0, utc_offset: None }, Vec::new());
        File {
            name: name.into(),
            attributes: ARCHIVE,
            times: Times::all(modified),
            stream: Stream { is_unchained: true, ..Stream::chained(first, bytes) },
        }
        .encode(&mut set);
        let root = volume.cluster_offset(volume.files[0].fragments[0].start) as usize;
        let end = (root..).step_by(32).find(|at| disk[*at] == 0).unwrap();
        disk[end..][..set.len()].copy_from_slice(&set);
    } else {
        let driver =
            fatfs::FileSystem::new(Cursor::new(&mut disk[volume.start_bytes as usize..]), fatfs::FsOptions::new())
                .unwrap();
        let folder = if gap.is_multiple_of(2) {
            driver.root_dir().create_dir("System Volume Information").unwrap()
        } else {
            driver.root_dir()
        };
        folder.create_file(name).unwrap().write_all(&vec![0xEE; bytes as usize]).unwrap();
    }
    fs::write(image, disk).unwrap();
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_old_file_is_whole_or_named_as_damaged(
        kinds in [0..KINDS.len(), 0..KINDS.len()],
        old in prop::collection::vec(1..3 * MIB, 8..12),
        copied in prop::collection::vec(0..4 * MIB, 0..3),
        later in prop::collection::vec((prop_oneof![1..64 * KIB, 3 * MIB..8 * MIB], 0..300u32), 0..4),
    ) {
        let folder = tempfile::tempdir().unwrap();
        let (image, store) = (folder.path().join("a.img"), crate::testing::store(&folder.path().join("undo"), true));
        fs::File::create(&image).unwrap().set_len(BYTES).unwrap();
        format(&image, KINDS[kinds[0]], &old, None);
        let before = inspect(&image);
        format(&image, KINDS[kinds[1]], &copied, Some(store.clone()));
        for (index, (bytes, gap)) in later.iter().enumerate() {
            write_later(&image, &format!("later {index}"), *bytes, *gap);
        }
        let mut job = UndoJob::new(Target::at(&image).unwrap(), &store).unwrap();
        let foreseen = job.look().unwrap().remove(0).damage();
        if !foreseen.is_empty() {
            prop_assert!(job.run(&mut Monitor::silent()).unwrap_err().is_refusal());
        }
        job.force = true;
        let damage = job.run(&mut Monitor::silent()).unwrap().damage;
        prop_assert_eq!(&damage, &foreseen);
        let (after, disk) = (inspect(&image), fs::read(&image).unwrap());
        prop_assert!(after.problems == before.problems && after.files.count() == before.files.count());
        for (index, bytes) in old.iter().enumerate() {
            let file = &after.files[after.files.find(&old_path(index)).unwrap()];
            let found = after.extents(file).map(|at| &disk[at.start as usize..at.end as usize]).collect::<Vec<_>>().concat();
            prop_assert!(found == contents(index, *bytes) || damage.files.contains(&old_path(index)), "{index}");
        }
        prop_assert!(damage.is_empty() || later.iter().any(|(bytes, gap)| *bytes > MIB || *gap > 50));
    }
}
