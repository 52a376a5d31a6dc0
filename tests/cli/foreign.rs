//! What other systems made is named truthfully, and stays as it is.

use crate::rig::{Rig, assert_has};

const VOLUME: &str = "mkfs.fat -C volume 30000; echo a >a.txt; mcopy -i volume a.txt ::";

#[track_caller]
fn assert_named_and_left_alone(rig: &Rig, name: &str) {
    rig.run("cp a.img before");
    assert_has(&rig.run("fatsmith-cli inspect a.img"), name);
    rig.refuses("repair a.img --yes", name);
    rig.refuses("format a.img --keep-files --yes", name);
    rig.run("cmp a.img before");
}

#[test]
fn an_atari_partition_table() {
    let rig = Rig::new();
    rig.run(&format!("{VOLUME}; truncate -s 1024 a.img; cat volume >>a.img"));
    let [disk_sectors, start, sectors] = [60_002u32, 2, 60_000].map(u32::to_be_bytes);
    rig.write(450, &[&disk_sectors[..], b"\x01BGM", &start, &sectors].concat());
    assert_eq!(rig.run("blkid -p -o value -s PTTYPE a.img"), "atari");
    assert_named_and_left_alone(&rig, "Atari AHDI");
}

#[test]
fn an_ataris_small_fat16_and_its_large_sectors() {
    for (kib, fsck_says, name) in
        [(4000, "16 bit entries", "Atari FAT16"), (500_000, "8192 bytes per logical", "FAT, 8 KiB sectors")]
    {
        let rig = Rig::new();
        rig.run(&format!("mkfs.fat -A -C a.img {kib}; grep '{fsck_says}' <(fsck.fat -A -nv a.img)"));
        assert_named_and_left_alone(&rig, name);
    }
}

#[test]
fn an_atari_floppy_is_still_read_as_fat12() {
    let rig = Rig::new();
    rig.run("mkfs.fat -A -C a.img 720; echo a >a.txt; mcopy -i a.img a.txt ::");
    assert_eq!(rig.cli("inspect a.img")["files"][0]["path"], "a.txt");
}

#[test]
fn exfat_of_another_major_revision_unless_that_is_mere_damage() {
    const MAJOR_REVISION_AT: usize = 105;
    const UNSUMMED: [usize; 3] = [106, 107, 112];
    let rig = Rig::new();
    rig.run("truncate -s 8M a.img; mkfs.exfat a.img");
    rig.write(MAJOR_REVISION_AT as u64, &[2]);
    let region = rig.read(0, 11 * 512);
    rig.run("fatsmith-cli repair a.img --yes; fsck.exfat -n a.img");

    let summed = region.iter().enumerate().filter(|(at, _)| !UNSUMMED.contains(at));
    let checksum = summed.fold(0u32, |sum, (_, byte)| sum.rotate_right(1).wrapping_add((*byte).into()));
    rig.write(0, &[region, checksum.to_le_bytes().repeat(128)].concat());
    assert_named_and_left_alone(&rig, "exFAT 2.00");
}

#[test]
fn no_table_is_written_over_an_unknown_header_but_one_that_wipefs_left_is_repaired() {
    let rig = Rig::new();
    rig.run(&format!("{VOLUME}; echo 'An emulator image' >a.img; truncate -s 1M a.img; cat volume >>a.img"));
    rig.run("cp a.img before");
    rig.refuses("repair a.img --yes", "does not recognise");
    rig.run("cmp a.img before; fatsmith-cli recover a.img --deep --to out; cmp out/lost-1/a.txt a.txt");

    rig.run("echo 2048,60000,6 | sfdisk -q a.img; wipefs -a a.img; fatsmith-cli repair a.img --yes");
    assert_eq!(rig.run("sfdisk -lqo start a.img | tail -1 | xargs"), "2048");
}

#[test]
fn a_long_name_is_kept_when_its_short_name_starts_with_the_deleted_mark() {
    let rig = Rig::new();
    // In code page 850, which mtools uses, this first letter is the byte 0xE5.
    rig.run(
        "export LC_ALL=C.UTF-8; mkfs.fat -C a.img 20000; echo a >'Õppematerjalid 2024.pdf'; mcopy -i a.img *.pdf ::",
    );
    rig.cli("format a.img --keep-files --yes");
    assert_eq!(
        rig.run("fsck.fat -n a.img >/dev/null; LC_ALL=C.UTF-8 mdir -b -i a.img ::"),
        "::/Õppematerjalid 2024.pdf"
    );
}
