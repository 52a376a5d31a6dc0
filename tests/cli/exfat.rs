//! exFAT, judged by fsck.exfat and blkid, and read from mkfs.exfat.

use crate::rig::{EXT4, HYBRID_ISO, MIB, Rig, assert_has, number};
use serde_json::{Value, json};

const GIB: u64 = 1024 * MIB;
const TREE: &str = r#"mkdir -p tree/Deep/er tree/empty; seq 99999 >tree/numbers; : >tree/nothing
    echo hi >'tree/Deep/er/Привет 写真 🎵.txt'; echo long >tree/$(printf 'n%.0s' $(seq 255))
    for n in $(seq 200); do echo $n >"tree/Deep/A file with a long name $n"; done
    touch -d '2020-02-03 04:05:06 UTC' tree/numbers"#;

impl Rig {
    /// Gives fsck's last line. Only the start is copied out, which holds every structure.
    fn fsck_exfat(&self, layout: &Value) -> String {
        let [start, bytes] =
            ["volume_start", "volume_sectors"].map(|key| number(layout, key) * number(layout, "sector_bytes"));
        let copied = bytes.min(number(layout, "data_start") * number(layout, "sector_bytes") + 128 * MIB);
        self.run(&format!(
            "dd if=a.img of=volume bs=1M conv=sparse iflag=skip_bytes,count_bytes skip={start} count={copied}
            truncate -s {bytes} volume; fsck.exfat -n volume 2>&1 | tee log | tail -n 1; ! grep -i error log >&2"
        ))
    }

    fn problem_kinds(&self) -> Vec<String> {
        let (out, _) = self.ends(0, "fatsmith-cli --json inspect a.img");
        let found: Value = serde_json::from_str(&out).unwrap();
        found["problems"]
            .as_array()
            .unwrap()
            .iter()
            .map(|problem| problem["kind"].as_str().unwrap().to_owned())
            .collect()
    }
}

#[test]
fn dirty_media_from_8_mib_to_over_2_tib_pass_fsck_blank_and_filled() {
    let rig = Rig::new();
    rig.run(TREE);
    for (bytes, options, cluster_bytes) in [
        (8 * MIB, "--table none", 4096),
        (8 * MIB, "--table mbr --sector-size 4096", 4096),
        (300 * MIB, "--table gpt --align-fat", 32_768),
        (64 * GIB, "--preset sd", 131_072),
        (3072 * GIB, "--table gpt", 262_144),
        (3072 * GIB, "--table mbr --sector-size 4096", 262_144),
    ] {
        for (from, counts) in [("", "directories 1, files 0"), ("--from tree", "directories 4, files 204")] {
            rig.dirty(bytes);
            let layout =
                rig.cli(&format!("format a.img --yes --no-undo --fs exfat --label 'Фото 24' {options} {from}"));
            assert_eq!(
                (&layout["fs"], number(&layout, "cluster_bytes")),
                (&json!("exfat"), cluster_bytes),
                "{options}"
            );
            assert_has(&rig.fsck_exfat(&layout), &format!("clean. {counts}"));
            assert_eq!(rig.run("blkid -p -d -o value -s LABEL volume"), "Фото 24");
            assert_eq!(rig.problem_kinds(), [""; 0], "{options}");
        }
    }
}

#[test]
fn every_cluster_size_passes_fsck_and_uses_the_predicted_clusters() {
    let rig = Rig::new();
    rig.run("mkdir -p tree/a/b; seq 99999 >tree/a/numbers");
    let rows = rig.cli("compare --size 1G --fs exfat --from tree")["rows"].as_array().unwrap().clone();
    assert_eq!(rows.len(), 17);
    for row in rows.iter().step_by(2) {
        let layout = rig.cli(&format!(
            "format a.img --size 1G --yes --no-undo --fs exfat --from tree --cluster {}",
            row["cluster_bytes"]
        ));
        assert_has(&rig.run("fsck.exfat -n a.img"), "clean. directories 3, files 1");
        let bitmap = rig.read(number(&layout, "data_start") * 512, number(&layout, "clusters").div_ceil(8));
        assert_eq!(bitmap.iter().map(|byte| u64::from(byte.count_ones())).sum::<u64>(), number(row, "used_clusters"));
    }
}

#[test]
fn the_partition_has_type_7_and_past_2_tib_the_table_is_gpt() {
    let rig = Rig::new();
    rig.cli("format a.img --size 1G --fs exfat --table mbr");
    assert_eq!(rig.run("sfdisk --part-type a.img 1"), "7");
    rig.refuses("plan --size 3T --fs exfat --table mbr", "--table gpt");
    rig.run("truncate -s 3T a.img");
    assert_has(&rig.ends(2, "fatsmith-cli plan a.img").1, "--fs exfat");
    assert_eq!(rig.cli("format a.img --yes --fs exfat")["table"], "gpt");
    assert_has(&rig.run("sgdisk -v a.img"), "No problems found");
}

#[test]
fn auto_stays_fat32_and_says_why_and_a_4_gib_file_is_offered_exfat() {
    let rig = Rig::new();
    let layout = rig.cli("plan --size 64GB");
    assert_eq!(layout["fs"], "fat32");
    assert_has(&layout["notes"].to_string(), "choose exFAT");
    rig.run("mkdir tree; truncate -s 4G tree/film");
    rig.refuses("plan --size 8G --from tree", "exFAT");
    assert_eq!(rig.cli("plan --size 8G --from tree --fs exfat")["file_bytes"], 4 * GIB);
}

#[test]
fn the_sd_preset_has_its_exfat_rows() {
    for (size, cluster_kib, boundary_mib) in
        [("33G", 128, 16), ("128G", 128, 16), ("512G", 256, 32), ("2047G", 512, 64)]
    {
        let layout = Rig::new().cli(&format!("plan --size {size} --preset sd"));
        assert_eq!((&layout["fs"], &layout["table"]), (&json!("exfat"), &json!("mbr")));
        assert_eq!(
            (number(&layout, "cluster_bytes"), number(&layout, "volume_start")),
            (cluster_kib * 1024, boundary_mib * 2048)
        );
        assert_eq!(number(&layout, "data_start") % (boundary_mib * 2048), 0);
    }
}

#[test]
fn choices_that_exfat_lacks_are_refused() {
    let rig = Rig::new();
    for (options, message) in [
        ("--fats 2", "only 1"),
        ("--root-entries 512", "grows as needed"),
        ("--label a:b", "':'"),
        ("--reserved 12", "--reserved 24"),
    ] {
        rig.refuses(&format!("plan --size 1G --fs exfat {options}"), message);
    }
    rig.refuses("plan --size 1G --cluster 1M", "--fs exfat");
}

#[test]
fn a_filled_volume_comes_back_with_its_times_in_any_zone_and_is_undone() {
    for (prepare, old) in [EXT4, HYBRID_ISO] {
        let rig = Rig::new();
        rig.dirty(64 * MIB);
        let before = rig.run(&format!("({prepare}) >&2; {TREE}; cksum a.img"));
        rig.run("TZ=Asia/Tokyo fatsmith-cli format a.img --yes --fs exfat --table none --label Mixed --from tree");
        assert_eq!(rig.signatures("a.img").replace("dos ", ""), "exfat", "over {old}");
        rig.run("TZ=America/Lima fatsmith-cli inspect a.img --extract / --to out; diff -r tree out");
        assert_eq!(rig.run("date -ur out/numbers '+%F %T'"), "2020-02-03 04:05:06");
        rig.cli("undo a.img --yes");
        assert_eq!(rig.run("cksum a.img"), before);
    }
}

#[test]
fn a_volume_from_mkfs_exfat_is_read_without_problems() {
    let rig = Rig::new();
    rig.run("truncate -s 100M a.img; mkfs.exfat -L Камера a.img");
    let found = rig.cli("inspect a.img");
    assert_eq!(
        [&found["fs"], &found["label"], &found["problems"], &found["files"]],
        [&json!("exfat"), &json!("Камера"), &json!([]), &json!([])]
    );
}

#[test]
fn planted_damage_is_found_and_a_deleted_file_comes_back() {
    let rig = Rig::new();
    rig.run("mkdir tree; seq 9999 >tree/a; seq 9999 >tree/b");
    let fresh = || rig.cli("format a.img --size 8M --yes --no-undo --fs exfat --from tree");
    let layout = fresh();
    let fat = number(&layout, "reserved_sectors") * 512;
    // The bitmap is cluster 2, the up-case table 3 and 4, the root 5, and the files 6 to 17 and 18 to 29.
    let cluster = |index: u64| number(&layout, "data_start") * 512 + (index - 2) * 4096;
    let damage: [(u64, &[u8], &str); 9] = [
        (0, &[0; 512], "boot_from_copy"),
        (100, b"new!", "boot_from_copy"),
        (12 * 512 + 100, b"new!", "boot_copy_differs"),
        (cluster(2) + 1, &[0], "used_but_free"),
        (cluster(2) + 100, &[1], "lost_chains"),
        (cluster(3) + 200, b"?", "up_case_damaged"),
        (fat + 4 * 8, &[6, 0, 0, 0], "looping_chain"),
        (fat + 4 * 20, &[9, 0, 0, 0], "cross_linked"),
        (cluster(5) + 5 * 32 + 2, b"?", "unreadable_folder"),
    ];
    for (offset, bytes, kind) in damage {
        fresh();
        rig.write(offset, bytes);
        assert!(rig.problem_kinds().contains(&kind.to_owned()), "{kind}: {:?}", rig.problem_kinds());
    }

    fresh();
    for (entry, kind) in [(6, 0x05), (7, 0x40), (8, 0x41)] {
        rig.write(cluster(5) + entry * 32, &[kind]);
    }
    rig.write(cluster(2) + 2, &[0, 0]);
    assert_eq!(rig.problem_kinds(), [""; 0]);
    rig.run("fsck.exfat -n a.img; fatsmith-cli recover a.img --to out; cmp out/b tree/b; [ ! -e out/a ]");
}

#[test]
fn a_control_character_in_a_label_never_reaches_the_terminal() {
    let rig = Rig::new();
    let said = rig.run(
        r"label=$'A\u009b2J'; exec 2>&1; fatsmith-cli plan --size 8M --fs exfat --label $label
          fatsmith-cli format a.img b.img --size 8M --fs exfat --label $label; fatsmith-cli format a.img --fs exfat --label $label || true
          fatsmith-cli format a.img --yes; fatsmith-cli undo --list; fatsmith-cli undo a.img --yes; fatsmith-cli inspect a.img",
    );
    assert_has(&said, "A?2J");
    assert!(!said.contains('\u{9b}'), "{said}");
}
