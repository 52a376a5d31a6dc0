//! A scratch folder, and a shell in it that has `fatsmith-cli` on its path.

use serde_json::Value;
use std::fs::File;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

pub const MIB: u64 = 1 << 20;

/// Commands that leave something other than our own volume in `a.img`, with what wipefs calls it.
pub const FAT: (&str, &str) = ("mkfs.fat -n HOLIDAY a.img; seq 99999 >numbers; mcopy -i a.img numbers ::", "vfat");
pub const EXT4: (&str, &str) = ("mke2fs -qF -t ext4 -E nodiscard -L HOLIDAY a.img", "ext4");
pub const HYBRID_ISO: (&str, &str) = (
    "mkdir -p tree; seq 99999 >tree/numbers; rm -f esp; mkfs.fat -C esp 1440
     xorriso -as mkisofs -V HOLIDAY -partition_offset 16 -append_partition 2 0xef esp -appended_part_as_gpt -o iso tree
     dd if=iso of=a.img conv=notrunc",
    "iso9660",
);

pub struct Rig(TempDir);

impl Rig {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn output(&self, script: &str) -> Output {
        let programs = Path::new(env!("CARGO_BIN_EXE_fatsmith-cli")).parent().unwrap();
        Command::new("bash")
            .args(["-e", "-o", "pipefail", "-c", script])
            .current_dir(&self.0)
            .env_clear()
            .env("PATH", format!("{}:{}:/usr/sbin:/sbin", programs.display(), std::env::var("PATH").unwrap()))
            .env("LC_ALL", "C.UTF-8")
            .env("HOME", self.0.path())
            .env("XDG_CONFIG_HOME", self.path("config"))
            .env("XDG_DATA_HOME", self.path("data"))
            .output()
            .unwrap()
    }

    /// Standard output and error of a script that must end with `status`.
    #[track_caller]
    pub fn ends(&self, status: i32, script: &str) -> (String, String) {
        let output = self.output(script);
        let [out, error] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).trim().to_owned());
        assert_eq!(output.status.code(), Some(status), "{script}\n{out}\n{error}");
        (out, error)
    }

    #[track_caller]
    pub fn run(&self, script: &str) -> String {
        self.ends(0, script).0
    }

    /// Runs `fatsmith-cli`.
    #[track_caller]
    pub fn cli(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.run(&format!("fatsmith-cli --json {arguments}"))).unwrap()
    }

    /// `fatsmith-cli` must refuse with `message`, and leave every image as it is.
    #[track_caller]
    pub fn refuses(&self, arguments: &str, message: &str) {
        let images = "find . -maxdepth 1 -type f -name '*.img' -exec cksum {} +";
        let before = self.run(images);
        let (out, error) = self.ends(2, &format!("fatsmith-cli {arguments}"));
        assert!(out.is_empty(), "{out}");
        assert_has(&error, message);
        assert_eq!(self.run(images), before);
    }

    /// Makes `a.img` with no zero byte in its first and last 8 MiB, where all the structures go.
    pub fn dirty(&self, bytes: u64) {
        let image = File::create(self.path("a.img")).unwrap();
        let filling = b"dirty".repeat(2 * MIB as usize);
        let filling = &filling[..bytes.min(8 * MIB) as usize];
        image.write_all_at(filling, 0).unwrap();
        image.write_all_at(filling, bytes - filling.len() as u64).unwrap();
    }

    pub fn read(&self, offset: u64, length: u64) -> Vec<u8> {
        let mut bytes = vec![0; length as usize];
        File::open(self.path("a.img")).unwrap().read_exact_at(&mut bytes, offset).unwrap();
        bytes
    }

    pub fn write(&self, offset: u64, bytes: &[u8]) {
        File::options().write(true).open(self.path("a.img")).unwrap().write_all_at(bytes, offset).unwrap();
    }

    /// The kinds of signature that wipefs finds in a file.
    pub fn signatures(&self, name: &str) -> String {
        self.run(&format!("wipefs --noheadings --output TYPE {name} | sort -u | xargs"))
    }

    /// Copies the volume out of `a.img` into `volume`, since fsck takes no offset.
    pub fn extract(&self, layout: &Value) {
        let [start, bytes] =
            ["volume_start", "volume_sectors"].map(|key| number(layout, key) * number(layout, "sector_bytes"));
        self.run(&format!(
            "dd if=a.img of=volume bs=1M conv=sparse iflag=skip_bytes,count_bytes skip={start} count={bytes}"
        ));
    }

    /// The bytes that a file or folder takes on disk.
    pub fn room(&self, name: &str) -> u64 {
        self.run(&format!("du -sB1 {name} | cut -f1")).parse().unwrap()
    }
}

#[track_caller]
pub fn number(json: &Value, key: &str) -> u64 {
    json[key].as_u64().unwrap_or_else(|| panic!("no {key} in {json}"))
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no “{part}” in:\n{text}");
}
