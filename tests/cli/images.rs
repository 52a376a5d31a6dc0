//! Other tools accept what is written, and it is what the preview said.

use crate::rig::{MIB, Rig, assert_has, number};
use serde_json::Value;
use std::fs::File;
use std::io::{Read, Write};

fn field(sector: &[u8], at: usize, bytes: usize) -> u64 {
    sector[at..at + bytes].iter().rev().fold(0, |value, byte| value << 8 | u64::from(*byte))
}

fn assert_boot_sector_is(rig: &Rig, preview: &Value) {
    let expected = |key| number(preview, key);
    let sector_bytes = expected("sector_bytes");
    let sectors =
        |first: u64, count: u64| rig.read((expected("volume_start") + first) * sector_bytes, count * sector_bytes);
    let boot = sectors(0, 1);
    let either = |short, long| Some(field(&boot, short, 2)).filter(|value| *value > 0).unwrap_or(field(&boot, long, 4));
    for (key, found) in [
        ("sector_bytes", field(&boot, 11, 2)),
        ("cluster_bytes", field(&boot, 13, 1) * sector_bytes),
        ("reserved_sectors", field(&boot, 14, 2)),
        ("fats", field(&boot, 16, 1)),
        ("root_entries", field(&boot, 17, 2)),
        ("volume_sectors", either(19, 32)),
        ("media", field(&boot, 21, 1)),
        ("fat_sectors", either(22, 36)),
        ("track_sectors", field(&boot, 24, 2)),
        ("heads", field(&boot, 26, 2)),
        ("hidden_sectors", field(&boot, 28, 4)),
    ] {
        assert_eq!(found, expected(key), "{key}");
    }
    if preview["fs"] == "fat32" {
        assert!(sectors(0, 2) == sectors(6, 2), "the copies differ");
    }
}

fn assert_table_is(rig: &Rig, preview: &Value) {
    let [sector_bytes, start, sectors] =
        ["sector_bytes", "volume_start", "volume_sectors"].map(|key| number(preview, key));
    let mut image = File::open(rig.path("a.img")).unwrap();
    let (found, verifier, verdict) = match preview["table"].as_str().unwrap() {
        "mbr" => {
            let entry = mbrman::MBR::read_from(&mut image, sector_bytes as u32).unwrap()[1].clone();
            let types = [("fat12", 0x01), ("fat16", 0x04), ("fat16", 0x06), ("fat16", 0x0E), ("fat32", 0x0C)];
            assert!(types.contains(&(preview["fs"].as_str().unwrap(), entry.sys)));
            ((entry.starting_lba.into(), entry.sectors.into()), "sfdisk --verify", "No errors detected")
        }
        "gpt" => {
            let entry = gptman::GPT::read_from(&mut image, sector_bytes).unwrap()[1].clone();
            ((entry.starting_lba, entry.size().unwrap()), "sgdisk --verify", "No problems found")
        }
        _ => return assert_eq!(start, 0),
    };
    assert_eq!(found, (start, sectors));
    // In a file, only fdisk can be told another sector size.
    let (report, complaints) = rig.ends(0, &format!("printf 'v\\nq\\n' | fdisk --sector-size {sector_bytes} a.img"));
    assert_has(&report, "No errors detected");
    assert_eq!(complaints, "");
    if sector_bytes == 512 {
        assert_has(&rig.run(&format!("{verifier} a.img")), verdict);
    }
}

fn assert_takes_and_returns_files(rig: &Rig) {
    rig.run("seq 3000 >numbers; mcopy -i volume numbers '::From mtools.txt'");
    let numbers = std::fs::read(rig.path("numbers")).unwrap();
    let file = File::options().read(true).write(true).open(rig.path("volume")).unwrap();
    let volume = fatfs::FileSystem::new(file, fatfs::FsOptions::new()).unwrap();
    let mut returned = Vec::new();
    volume.root_dir().open_file("From mtools.txt").unwrap().read_to_end(&mut returned).unwrap();
    assert!(returned == numbers);
    volume.root_dir().create_file("From fatfs.txt").unwrap().write_all(&numbers).unwrap();
    volume.unmount().unwrap();
    rig.run("mtype -i volume '::From fatfs.txt' | cmp - numbers; fsck.fat -n volume");
}

/// Formats `a.img`, has every tool judge it, and returns the layout.
fn format_and_judge(rig: &Rig, flags: &str) -> Value {
    println!("{flags}");
    let preview = rig.cli(&format!("plan a.img {flags}"));
    let done = rig.cli(&format!("format a.img --yes --no-undo {flags}"));
    preview.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(done[key], *value, "{key}"));
    assert_boot_sector_is(rig, &preview);
    assert_table_is(rig, &preview);

    rig.extract(&preview);
    let report = rig.run("fsck.fat -nv volume");
    let data_start = number(&preview, "data_start") - number(&preview, "volume_start");
    assert_has(&report, &format!("(sector {data_start})\n{:>10} data clusters", number(&preview, "clusters")));
    assert_has(&report, &format!("{}/{} clusters", u8::from(preview["fs"] == "fat32"), preview["clusters"]));
    assert_eq!(rig.run("fsck.fat -n volume").lines().count(), 2, "{report}");
    let tag = |name: &str| rig.run(&format!("blkid --probe --output value --match-tag {name} volume"));
    assert_eq!(
        [tag("TYPE"), tag("LABEL"), tag("UUID")],
        ["vfat", done["label"].as_str().unwrap(), done["serial"].as_str().unwrap()]
    );
    // blkid takes FAT12's highest count for FAT16's lowest, and FAT16's highest for no type.
    if ![4_084, 65_524].contains(&number(&preview, "clusters")) {
        assert_eq!(tag("VERSION").to_lowercase(), preview["fs"]);
    }
    assert_takes_and_returns_files(rig);
    preview
}

fn judge_every_sector_size_and_table(fs: &str, sectors: u64) {
    for sector_bytes in [512, 1024, 2048, 4096] {
        for table in ["mbr", "gpt", "none"] {
            let (rig, bytes) = (Rig::new(), sectors * sector_bytes);
            let flags = format!("--fs {fs} --sector-size {sector_bytes} --table {table}");
            let blank = format_and_judge(&rig, &format!("{flags} --size {bytes}"));
            assert_eq!((blank["fs"].as_str(), blank["table"].as_str()), (Some(fs), Some(table)));
            assert_eq!(
                (number(&blank, "sector_bytes"), &blank["hidden_sectors"]),
                (sector_bytes, &blank["volume_start"])
            );
            rig.dirty(bytes);
            format_and_judge(&rig, &format!("{flags} --label dirty"));
        }
    }
}

#[test]
fn blank_and_dirty_fat12_images_of_every_sector_size_and_table_are_accepted() {
    judge_every_sector_size_and_table("fat12", 4_096);
}

#[test]
fn blank_and_dirty_fat16_images_of_every_sector_size_and_table_are_accepted() {
    judge_every_sector_size_and_table("fat16", 10_240);
}

#[test]
fn blank_and_dirty_fat32_images_of_every_sector_size_and_table_are_accepted() {
    judge_every_sector_size_and_table("fat32", 71_680);
}

#[test]
fn every_floppy_is_accepted_under_its_usual_name() {
    for (name, kib) in [
        ("160K", 160),
        ("180K", 180),
        ("320K", 320),
        ("360KB", 360),
        ("720k", 720),
        ("1.2M", 1200),
        ("'1.44 MB'", 1440),
        ("2,88M", 2880),
    ] {
        assert_eq!(format_and_judge(&Rig::new(), &format!("--size {name}"))["volume_sectors"], 2 * kib);
    }
}

#[test]
fn the_extreme_counts_and_lengthened_fats_are_accepted() {
    for (sectors, fs, clusters) in [
        (4_141, "fat12", 4_084),
        (4_181, "fat12", 4_084),
        (4_152, "fat16", 4_087),
        (66_069, "fat16", 65_524),
        (66_725, "fat16", 65_524),
        (66_582, "fat32", 65_526),
    ] {
        let rig = Rig::new();
        rig.dirty(sectors * 512);
        assert_eq!(format_and_judge(&rig, &format!("--fs {fs} --cluster 512 --align none"))["clusters"], clusters);
    }
}

#[test]
fn the_rarer_choices_are_accepted() {
    for flags in [
        "--fs fat32 --fats 1 --reserved 8",
        "--fs fat32 --align 4M --align-fat --table mbr --cluster 512",
        "--fs fat32 --fat-method microsoft --table gpt",
        "--fs fat16 --fat-method mformat --root-entries 1024 --media F0 --geometry 16/63 --hidden 7",
        "--fs fat12 --cluster 64K --table mbr --start 32256 --volume-size 20M",
    ] {
        let rig = Rig::new();
        rig.dirty(48 * MIB + 100);
        format_and_judge(&rig, flags);
    }
}

#[test]
fn turning_mirroring_off_sets_its_flag() {
    let rig = Rig::new();
    rig.cli("format a.img --size 40M --fs fat32 --no-mirror");
    assert_eq!(rig.read(40, 2), [0x80, 0]);
    rig.run("fsck.fat -n a.img");
}

#[test]
fn with_large_sectors_the_start_and_hidden_sectors_are_256() {
    let layout = format_and_judge(&Rig::new(), "--size 600M --sector-size 4096 --table mbr");
    assert_eq!(["volume_start", "hidden_sectors"].map(|key| number(&layout, key)), [256; 2]);
    assert_eq!(layout["fs"], "fat32");
}

#[test]
fn a_label_is_in_the_boot_sector_and_the_root_and_mtools_reads_it() {
    let rig = Rig::new();
    let root = 19 * 512;
    rig.cli("format a.img --size 1.44M --label 'clé usb' --codepage 850");
    assert_eq!([rig.read(43, 11), rig.read(root, 11)], [b"\x43\x4C\x90\x20\x55\x53\x42    "; 2]);
    assert_has(&rig.run("mlabel -s -i a.img ::"), "CLÉ USB");
    rig.cli("format a.img --yes --label õun");
    assert_eq!(rig.read(root, 3), b"\x05UN", "0xE5 would mark the entry as deleted");
    rig.cli("format a.img --yes");
    assert_eq!((rig.read(43, 11), rig.read(root, 32)), (b"NO NAME    ".to_vec(), vec![0; 32]));
}

#[test]
fn a_2_tib_image_is_sparse_and_takes_under_32_mib_of_memory_to_make_format_and_undo() {
    let rig = Rig::new();
    for command in ["format a.img --size 2T --table mbr", "format a.img --yes --table gpt", "undo a.img --yes"] {
        let peak_kib = rig.ends(0, &format!("command time --format %M fatsmith-cli {command}")).1;
        assert!(peak_kib.parse::<u64>().unwrap() < 32 * 1024, "{command}: {peak_kib} KiB");
        assert!(rig.room("a.img") < MIB, "{command}");
    }
    assert_has(&rig.run("mdir -i a.img@@1M"), "No files");
}

#[test]
fn with_source_date_epoch_the_bytes_are_the_same_in_every_time_zone() {
    let rig = Rig::new();
    let checksum = |environment: &str| {
        rig.run(&format!(
            "rm -f a.img; {environment} fatsmith-cli format a.img --size 4M --table gpt --label X >&2; cksum a.img"
        ))
    };
    let fixed = checksum("SOURCE_DATE_EPOCH=1700000000 TZ=UTC0");
    assert_eq!(fixed, checksum("SOURCE_DATE_EPOCH=1700000000 TZ=NZST-12"));
    assert_ne!(fixed, checksum("SOURCE_DATE_EPOCH=0"));
    assert_ne!(checksum(""), checksum(""));
    assert_has(&rig.ends(2, "SOURCE_DATE_EPOCH=today fatsmith-cli format b.img --size 4M").1, "SOURCE_DATE_EPOCH");
}
