//! `inspect` on volumes that other tools made and used.

mod problems;

use crate::rig::{EXT4, Rig, assert_has, number};
use serde_json::{Value, json};

/// Fills the volume `$v` as use would: files come and go, and later ones fall into the gaps.
/// `$fsinfo` is where FAT32 keeps its hint, which would steer mtools past the gaps.
const USE: &str = r#"
    mkdir -p 'tree/Photos of 2024/Zürich' tree/empty
    for n in $(seq 10 33); do seq $n 1500 >"tree/Photos of 2024/picture number $n.jpeg"; done
    : >tree/nothing; echo x >tree/README.TXT; echo y >'tree/Photos of 2024/Zürich/日本語.txt'
    mcopy -s -i $v tree/* ::
    mdel -i $v '::Photos of 2024/picture number ?[1357].jpeg'
    if [ "$fsinfo" ]; then printf '\2\0\0\0' | dd of=a.img bs=1 seek=$((fsinfo + 492)) conv=notrunc; fi
    seq 30000 >big; mcopy -i $v big '::Photos of 2024/Zürich/a fragmented file.bin'
"#;
const FRAGMENTED: &str = "Photos of 2024/Zürich/a fragmented file.bin";

#[track_caller]
pub fn file<'a>(listing: &'a Value, path: &str) -> &'a Value {
    let found = listing["files"].as_array().unwrap().iter().find(|file| file["path"] == path);
    found.unwrap_or_else(|| panic!("no {path} in {listing:#}"))
}

/// `make` leaves a volume in `a.img` at `start`.
fn matches_mtools(make: &str, start: u64, fs: &str) {
    let rig = Rig::new();
    rig.run(make);
    let fsinfo = (fs == "fat32").then(|| start + number(&rig.cli("inspect a.img"), "sector_bytes"));
    rig.run(&format!("v=a.img@@{start} fsinfo={}\n{USE}", fsinfo.map(|at| at.to_string()).unwrap_or_default()));
    rig.run("touch -d 2001-01-01 a.img");

    let listing = rig.cli("inspect a.img");
    assert_eq!([&listing["fs"], &listing["label"], &listing["problems"]], [&json!(fs), &json!("USED"), &json!([])]);
    let existing = |key: &str, ending: &'static str| {
        let items = listing[key].as_array().unwrap().iter().filter(|item| item["deleted"] == false);
        items.map(move |item| format!("::/{}{ending}", item["path"].as_str().unwrap()))
    };
    let mut ours: Vec<String> = existing("files", "").chain(existing("folders", "/")).collect();
    ours.sort();
    assert_eq!(ours.join("\n"), rig.run(&format!("mdir -/ -b -i a.img@@{start} :: | LC_ALL=C sort")), "{make}");

    let runs = file(&listing, FRAGMENTED)["runs"].as_array().unwrap().iter().map(|run| {
        let [first, count] = [0, 1].map(|index| run[index].as_u64().unwrap());
        if count == 1 { format!("<{first}>") } else { format!("<{first}-{}>", first + count - 1) }
    });
    let chain = rig.run(&format!("mshowfat -i a.img@@{start} '::{FRAGMENTED}'"));
    assert_eq!(format!("::/{FRAGMENTED} {}", runs.collect::<Vec<_>>().join(" ")), chain);
    assert!(number(file(&listing, FRAGMENTED), "fragments") > 3, "{make}");

    rig.cli("inspect a.img --extract / --to ours");
    rig.run(&format!("mkdir theirs; mcopy -s -m -i a.img@@{start} '::*' theirs; diff -r ours theirs"));
    assert_eq!(rig.run("stat -c %Y ours/README.TXT"), rig.run("stat -c %Y theirs/README.TXT"));
    assert_eq!(rig.run("date -r a.img +%Y"), "2001");
}

#[test]
fn volumes_made_by_mkfs_fat_read_as_in_mtools() {
    matches_mtools("mkfs.fat -n USED -C a.img 1440", 0, "fat12");
    matches_mtools("mkfs.fat -n USED -F 16 -f 1 -C a.img 32768", 0, "fat16");
    matches_mtools("mkfs.fat -n USED -F 32 -C a.img 40000", 0, "fat32");
    matches_mtools("mkfs.fat -n USED -F 16 -S 2048 -s 1 -C a.img 32768", 0, "fat16");
    matches_mtools("mkfs.fat -n USED -F 32 -S 4096 -s 1 -C a.img 300000", 0, "fat32");
}

#[test]
fn volumes_made_by_mformat_read_as_in_mtools() {
    matches_mtools("mformat -v USED -C -f 720 -i a.img", 0, "fat12");
    matches_mtools("mformat -v USED -C -T 65536 -i a.img", 0, "fat16");
    matches_mtools("mformat -v USED -C -F -T 140000 -i a.img", 0, "fat32");
}

#[test]
fn volumes_in_partitions_read_as_in_mtools() {
    let mbr = "truncate -s 41M a.img; echo 2048,,c | sfdisk a.img; mkfs.fat -n USED -F 32 -h 2048 --offset 2048 a.img";
    matches_mtools(mbr, 1 << 20, "fat32");
    let gpt = "truncate -s 20M a.img; sgdisk -n 1:2048:+16M a.img; mkfs.fat -n USED --offset 2048 a.img 16384";
    matches_mtools(gpt, 1 << 20, "fat16");
    matches_mtools(
        "fatsmith-cli format a.img --size 8M --table gpt --sector-size 4096 --start 1M --label USED",
        1 << 20,
        "fat12",
    );
}

#[test]
fn the_regions_of_a_new_volume_are_those_of_its_plan() {
    for choices in ["--fs fat32 --table gpt", "--fs fat16 --table mbr --volume-size 50M", "--fats 1"] {
        let rig = Rig::new();
        let plan = rig.cli(&format!("format a.img --size 64M {choices}"));
        let starts = |json: &Value, key: &str, unit: u64| -> Vec<(Value, u64)> {
            let regions = json["regions"].as_array().unwrap().iter().filter(|region| region["kind"] != "padding");
            regions.map(|region| (region["kind"].clone(), number(region, key) * unit)).collect()
        };
        let listing = rig.cli("inspect a.img");
        assert_eq!(starts(&listing, "start_bytes", 1), starts(&plan, "start", 512));
        assert_eq!(listing["problems"], json!([]));
    }
}

#[test]
fn partitions_are_numbered_as_in_linux_and_the_first_fat_is_the_default() {
    let rig = Rig::new();
    rig.run(
        r"truncate -s 16M a.img; printf '2048,4096,83\n6144,,5\n8192,4096,1\n14336,4096,1\n' | sfdisk a.img
          mke2fs -qF -E offset=1048576 a.img 2M
          mkfs.fat -n FIVE --offset 8192 a.img 2048; mkfs.fat -n SIX -h 2048 --offset 14336 a.img 2048",
    );
    assert_has(&rig.run("fatsmith-cli inspect a.img"), "Partition 5: FIVE (FAT12), 2 MiB (shown below)");
    let sixth = rig.cli("inspect a.img --partition 6");
    assert_eq!([&sixth["label"], &sixth["problems"]], [&json!("SIX"), &json!([])]);
    assert_eq!(rig.cli("inspect a.img --partition 1")["fs"], "ext");
    rig.refuses("inspect a.img --partition 2", "There is no partition 2");
}

#[test]
fn other_file_systems_are_named_and_other_files_are_refused() {
    let rig = Rig::new();
    rig.run(&format!("mkfs.fat -F 32 -C a.img 40000; {}; seq 99999 >b.img; : >c.img", EXT4.0));
    assert_has(&rig.run("fatsmith-cli inspect a.img"), "It holds HOLIDAY (ext)");
    assert_eq!(rig.cli("inspect a.img")["files"], json!([]));
    rig.refuses("recover a.img --to out", "Only standard FAT and exFAT volumes are read");
    rig.refuses("inspect b.img", "No file system was recognised");
    rig.refuses("inspect c.img", "No file system was recognised");
    rig.refuses("inspect d.img", "does not exist");
}

#[test]
fn early_dos_floppies_open_with_a_short_parameter_block_or_none() {
    for kib in [160, 180, 320, 360] {
        let rig = Rig::new();
        rig.run(&format!("mformat -C -f {kib} -i a.img; seq 3000 >OLD.TXT; mcopy -i a.img OLD.TXT ::"));
        // DOS 1 filled the rest of the root with deleted marks and its format's filler.
        let root = problems::region(&rig.cli("inspect a.img"), "root");
        rig.write(root + 32, &[[0xE5].as_slice(), &[0xF6; 31]].concat().repeat(63));
        // Boot code starts after DOS 2's parameters, and where they would be in DOS 1.
        for code_at in [24, 3] {
            rig.write(code_at, &[0xFA, 0x8C, 0xC8, 0x8E].repeat(128)[code_at as usize..]);
            let listing = rig.cli("inspect a.img");
            assert_eq!((&listing["problems"], listing["files"].as_array().unwrap().len()), (&json!([]), 1), "{kib}");
            rig.run("rm -rf out; fatsmith-cli inspect a.img --extract old.txt --to out; cmp OLD.TXT out/OLD.TXT");
        }
    }
}

#[test]
fn one_file_or_folder_is_copied_by_either_name_and_over_nothing() {
    let rig = Rig::new();
    rig.run(&format!("mkfs.fat -C a.img 1440; v=a.img fsinfo=\n{USE}"));
    assert_eq!(file(&rig.cli("inspect a.img"), FRAGMENTED)["short_name"], "AFRAGM~1.BIN");
    rig.cli("inspect a.img --extract /photos~1/zürich --to out");
    rig.cli(&format!("inspect a.img --extract '{FRAGMENTED}' --to out/Zürich"));
    assert_eq!(rig.run("ls out/Zürich"), "a fragmented file (2).bin\na fragmented file.bin\n日本語.txt");
    rig.refuses("inspect a.img --extract absent --to out", "has no absent");
    rig.refuses("inspect a.img --extract / --to a.img/inside", "is not a folder");
}

#[test]
fn a_volume_of_two_tebibytes_opens_in_little_memory() {
    let rig = Rig::new();
    rig.cli("format a.img --size 2047G --cluster 8K --fs fat32");
    let listing = rig.run("ulimit -v 262144; fatsmith-cli inspect a.img");
    assert_has(&listing, "No problems found");
    assert_has(&listing, "FAT32, 268,");
}
