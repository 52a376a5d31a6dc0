//! `repair`, judged by fsck, mtools, sfdisk and sgdisk.

mod seeded;

use crate::rig::{MIB, Rig, assert_has, number};
use serde_json::Value;

/// A bare volume in `a.img` with the files of `tree`, and clusters of 512 bytes.
struct Patient {
    rig: Rig,
    healthy: Value,
    fsck: &'static str,
}

impl Patient {
    fn new(fs: &str) -> Self {
        let rig = Rig::new();
        rig.run(
            "mkdir -p tree/DIR/SUB; seq 1000 >tree/A.TXT; seq 2 1001 >tree/B.TXT; seq 400 >'tree/DIR/A long name.text'
            seq 9 >tree/DIR/SUB/C.TXT; for n in 1 2 3 4 5 6; do seq $n 300 >tree/DIR/Photo-$n.jpeg; done",
        );
        let kib = if fs == "32" {
            34_000
        } else if fs == "16" {
            2200
        } else {
            400
        };
        rig.run(&match fs {
            "exfat" => {
                "fatsmith-cli format a.img --size 2M --fs exfat --cluster 512 --table none --from tree".to_owned()
            }
            _ => format!("mkfs.fat -F {fs} -s 1 -C a.img {kib}; mcopy -s -i a.img tree/* ::"),
        });
        Self {
            healthy: rig.cli("inspect a.img"),
            rig,
            fsck: if fs == "exfat" { "fsck.exfat -n a.img" } else { "fsck.fat -n a.img" },
        }
    }

    fn region(&self, kind: &str) -> u64 {
        let mut regions = self.healthy["regions"].as_array().unwrap().iter();
        number(regions.find(|region| region["kind"] == kind).unwrap(), "start_bytes")
    }

    fn first_cluster(&self, path: &str) -> u64 {
        let mut items = ["files", "folders"].into_iter().flat_map(|key| self.healthy[key].as_array().unwrap());
        items.find(|item| item["path"] == path).unwrap()["runs"][0][0].as_u64().unwrap()
    }

    /// Where these bytes first are.
    fn find(&self, bytes: &[u8]) -> u64 {
        self.rig.read(0, 2 * MIB).windows(bytes.len()).position(|found| found == bytes).unwrap() as u64
    }

    /// Where an exFAT item's set starts.
    fn set(&self, name: &str) -> u64 {
        self.find(&Vec::from_iter([0xC1].into_iter().chain(name.encode_utf16()).flat_map(u16::to_le_bytes))) - 64
    }

    fn seal(&self, set: u64) {
        let bytes = self.rig.read(set, 32 * (1 + u64::from(self.rig.read(set + 1, 1)[0])));
        let summed = bytes[..2].iter().chain(&bytes[4..]);
        self.rig.write(
            set + 2,
            &summed.fold(0u16, |sum, byte| sum.rotate_right(1).wrapping_add((*byte).into())).to_le_bytes(),
        );
    }

    fn link16(&self, cluster: u64, entry: u64) {
        for fat in ["fat1", "fat2"] {
            self.rig.write(self.region(fat) + 2 * cluster, &entry.to_le_bytes()[..2]);
        }
    }

    /// `inspect` must report each of `kinds`, and the repair satisfy fsck. The files are then in `out`.
    #[track_caller]
    fn is_cured_of(&self, kinds: &[&str]) {
        let problems = self.rig.cli("inspect a.img")["problems"].to_string();
        kinds.iter().for_each(|kind| assert_has(&problems, &format!("\"{kind}\"")));
        self.rig.run(&format!(
            "fatsmith-cli repair a.img -y --no-undo; {} >&2; fatsmith-cli inspect a.img --extract / --to out",
            self.fsck
        ));
    }
}

#[test]
fn a_sound_volume_a_dry_run_and_a_run_without_yes_write_nothing() {
    let Patient { rig, .. } = Patient::new("12");
    rig.run("touch -d 2001-01-01 a.img; fatsmith-cli repair a.img -y; test $(date -r a.img +%Y) = 2001");
    rig.write(37, &[1]);
    assert_has(&rig.cli("repair a.img --dry-run")["repairs"].to_string(), "properly ejected");
    rig.refuses("repair a.img", "--yes");
    rig.refuses("repair a.img --partition 3 -y", "no partition 3");
}

#[test]
fn cross_linked_files_get_copies_and_lost_chains_become_files() {
    let patient = Patient::new("16");
    patient.link16(patient.first_cluster("B.TXT") + 3, patient.first_cluster("A.TXT") + 4);
    patient.is_cured_of(&["cross_linked", "lost_chains"]);
    patient.rig.run(
        "mtype -i a.img ::A.TXT | cmp - tree/A.TXT; cmp -i 2048 -n 1845 out/B.TXT tree/A.TXT
        mtype -i a.img ::FOUND.000/FILE0000.CHK >found; cmp -i 0:2048 -n 1848 found tree/B.TXT",
    );
}

#[test]
fn a_lost_folder_comes_back_with_its_names() {
    let patient = Patient::new("32");
    patient.rig.write(patient.find(b"DIR        "), &[0xE5]);
    patient.is_cured_of(&["lost_chains"]);
    patient.rig.run("diff -r tree/DIR out/FOUND.000/DIR0000.CHK");
}

#[test]
fn names_dots_flags_and_an_early_end_mark_are_mended_on_fat() {
    let patient = Patient::new("16");
    let [dots, photo, b, c] =
        [b"..         ", b"PHOTO-~3JPE", b"B       TXT", b"C       TXT"].map(|name| patient.find(name));
    let moved = patient.rig.read(c, 32);
    for (at, bytes) in [(dots + 26, &[9][..]), (photo + 1, b"?"), (b, b"A"), (c + 32, &moved), (c, &[0]), (37, &[1])] {
        patient.rig.write(at, bytes);
    }
    patient.link16(0, 0);
    patient.is_cured_of(&["wrong_dots", "illegal_name", "duplicate_name", "past_end", "dirty", "fat_start"]);
    patient.rig.run("mv out/A~1.TXT out/B.TXT; diff -r tree out");
}

#[test]
fn a_chain_whose_links_are_zeroed_is_continued_and_that_is_said() {
    let patient = Patient::new("16");
    (2..8).for_each(|step| patient.link16(patient.first_cluster("A.TXT") + step, 0));
    assert_has(&patient.rig.run("fatsmith-cli repair a.img --dry-run"), "the next 6 clusters, which is a guess");
    patient.is_cured_of(&["broken_chain"]);
    patient.rig.run("diff -r tree out");
}

#[test]
fn exfat_entries_get_their_names_and_children_back() {
    let patient = Patient::new("exfat");
    let [dir, sub, a, b] = ["DIR", "SUB", "A.TXT", "B.TXT"].map(|name| patient.set(name));
    let root = patient.region("root");
    for (at, bytes) in [(sub + 56, &[9, 0][..]), (a + 36, &[1, 2]), (b + 1, &[7]), (root + 56, &[3, 0]), (106, &[2])] {
        patient.rig.write(at, bytes);
    }
    [sub, a].into_iter().for_each(|set| patient.seal(set));
    patient.rig.write(dir + 2, &[1, 2]);
    patient.is_cured_of(&["entry_checksum", "folder_length", "name_hash", "bitmap_length", "dirty"]);
    patient.rig.run("diff -r tree out");
}

#[test]
fn exfats_boot_region_bitmap_and_up_case_table_are_rebuilt() {
    let patient = Patient::new("exfat");
    let root = patient.region("root");
    [0, root + 52, root + 68].into_iter().for_each(|at| patient.rig.write(at, &[0xEE; 4]));
    patient.is_cured_of(&["boot_from_copy", "bitmap_unreadable", "up_case_damaged"]);
    patient.rig.run("diff -r tree out");
}

#[test]
fn a_vendors_clusters_are_not_lost() {
    let patient = Patient::new("exfat");
    let (set, mut vendor) = (patient.set("C.TXT"), [0; 32]);
    (vendor[0], vendor[1], vendor[21], vendor[25]) = (0xE1, 3, 1, 2);
    patient.rig.write(patient.region("bitmap") + 254 / 8, &[1 << (254 % 8)]);
    assert_has(&patient.rig.run("fatsmith-cli inspect a.img"), "Lost chains take 1 cluster");
    patient.rig.write(set + 96, &vendor);
    patient.rig.write(set + 1, &[3]);
    patient.seal(set);
    assert_has(&patient.rig.run("fatsmith-cli inspect a.img"), "No problems found");
}

#[test]
fn a_missing_signature_is_called_that() {
    for fs in ["32", "exfat"] {
        let patient = Patient::new(fs);
        patient.rig.write(510, &[0, 0]);
        patient.is_cured_of(&["no_signature"]);
    }
}

#[test]
fn labels_follow_the_root_and_the_code_page() {
    let rig = Rig::new();
    rig.cli("format a.img --size 1M --table none --label ФОТО --codepage 866");
    let listing = rig.cli("inspect a.img --codepage 866");
    assert_eq!(listing["label"], "ФОТО");
    rig.refuses("inspect a.img --codepage 1", "866");
    let mut regions = listing["regions"].as_array().unwrap().iter();
    rig.write(number(regions.find(|region| region["kind"] == "root").unwrap(), "start_bytes"), &[0xE5]);
    assert_eq!(rig.cli("inspect a.img")["label"], "");
}

#[test]
fn a_lost_table_is_written_back_and_undone() {
    for (table, wiped) in [("dos", 0..1), ("gpt", 0..1), ("gpt", 1..2), ("gpt", 0..34), ("gpt", 16_383..16_384)] {
        let rig = Rig::new();
        rig.run(&format!(
            "truncate -s 8M a.img; printf 'label: {table}\n1M,2M\n3M,4M\n' | sfdisk a.img
            mkfs.fat --offset 2048 a.img 2048; mkfs.fat --offset 6144 a.img 4096"
        ));
        let listing =
            if table == "gpt" { "sfdisk -d a.img 2>&1; sgdisk -v a.img" } else { "sfdisk -lqo start,sectors a.img" };
        let before = rig.run(listing);
        rig.write(512 * wiped.start, &vec![0; 512 * (wiped.end - wiped.start) as usize]);
        rig.run("cp a.img before; fatsmith-cli repair a.img -y");
        assert_eq!(rig.run(listing), before);
        rig.run("fatsmith-cli undo a.img -y; cmp a.img before");
    }
}

#[test]
fn what_is_not_clear_is_left_and_named() {
    let patient = Patient::new("12");
    patient.rig.write(13, &[4]);
    let (out, _) = patient.rig.ends(1, "cp a.img before; fatsmith-cli repair a.img -y");
    assert_has(&out, "No safe repair");
    patient.rig.run("cmp a.img before");
}

#[test]
fn undo_will_not_destroy_a_file_that_came_after_the_repair() {
    let Patient { rig, .. } = Patient::new("12");
    rig.write(37, &[1]);
    rig.run("fatsmith-cli repair a.img -y; mcopy -i a.img tree/A.TXT ::NEW.TXT");
    rig.refuses("undo a.img -y", "NEW.TXT");
}

#[test]
fn a_stale_second_fat_never_changes_a_file_that_is_healthy_in_the_first() {
    const FAT_2: &str = "bs=2048 skip=17 seek=17 count=16 conv=notrunc";
    const IN_FREE_PART_OF_FAT_1: u64 = 3048;
    // In the second FAT, the file is missing, or has the chain of its earlier version.
    for (before, since) in
        [("mdel -i a.img ::B", ""), ("mdel -i a.img ::A; mcopy -i a.img N ::", "mdel -i a.img ::N ::B")]
    {
        for job in ["repair a.img", "format a.img --keep-files"] {
            let rig = Rig::new();
            rig.run(&format!(
                "mkfs.fat -C -F16 -s4 -R4 a.img 32768; head -c 8192 /dev/urandom >N
                 for name in A B C; do head -c 4096 /dev/urandom >$name; mcopy -i a.img $name ::; done
                 {before}; cp a.img old.img
                 {since}
                 head -c 8192 /dev/urandom >N; mcopy -i a.img N ::; dd if=old.img of=a.img {FAT_2}"
            ));
            rig.write(IN_FREE_PART_OF_FAT_1, &[0, 0xF0, 0, 0xF0]);
            rig.run(&format!("fatsmith-cli {job} --yes; mcopy -i a.img ::N - | cmp - N; fsck.fat -n a.img"));
        }
    }
}
