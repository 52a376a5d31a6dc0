//! Nothing that was there before can be recognised afterwards.

use crate::rig::{EXT4, FAT, HYBRID_ISO, MIB, Rig, assert_has};

const BYTES: u64 = 16 * MIB;

fn assert_gone_under_every_table(name: &str, prepare: impl Fn(&Rig)) {
    for (table, expected) in [("mbr", "dos"), ("gpt", "PMBR gpt"), ("none", "vfat")] {
        let rig = Rig::new();
        rig.dirty(BYTES);
        prepare(&rig);
        assert_has(&rig.signatures("a.img"), name);
        rig.extract(&rig.cli(&format!("format a.img --yes --no-undo --table {table}")));
        assert_eq!([rig.signatures("a.img"), rig.signatures("volume")], [expected, "vfat"], "{name}");
        // Repair tools also look for the spare copies at the end.
        let end = rig.read(BYTES - 512, 512);
        assert!(if table == "gpt" { end.starts_with(b"EFI PART") } else { end == [0; 512] }, "{name}");
    }
}

#[test]
fn old_tables_and_file_systems_are_gone() {
    let others = [
        ("sgdisk --zap-all a.img; sgdisk --new 1:0:0 a.img; mke2fs -qF -E offset=1048576 a.img 8M", "gpt"),
        ("mkntfs --force --fast --quiet a.img", "ntfs"),
        ("mkswap a.img", "swap"),
    ];
    for (script, name) in [FAT, EXT4, HYBRID_ISO].into_iter().chain(others) {
        assert_gone_under_every_table(name, |rig| drop(rig.run(script)));
    }
}

#[test]
fn raid_signatures_near_the_end_are_gone() {
    let linux = [&[0xFC, 0x4E, 0x2B, 0xA9, 0, 0, 0, 0, 90][..], &[0; 4087]].concat();
    for (name, from_end, signature) in [
        ("linux_raid_member", 65_536, &linux[..]),
        ("promise_fasttrack_raid_member", 3087 * 512, b"Promise Technology, Inc."),
    ] {
        assert_gone_under_every_table(name, |rig| rig.write(BYTES - from_end, signature));
    }
}

#[test]
fn a_stick_image_with_a_small_hybrid_iso_gets_its_full_size_back() {
    let rig = Rig::new();
    rig.run(&format!("truncate --size 8G a.img; {}", HYBRID_ISO.0));
    rig.cli("format a.img --yes");
    assert_eq!(rig.run("sfdisk --dump a.img | grep start= | tr -d ' '"), "a.img1:start=2048,size=16775168,type=c");
    assert_eq!(rig.signatures("a.img"), "dos");
}
