//! The contents of emulated media. They are made and judged on the host, where no cache of the
//! guest's can hide what was really written.

use std::fs::File;
use std::ops::Range;
use std::os::unix::fs::FileExt;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering};

use sha2::{Digest, Sha256};
use tempfile::TempDir;

use super::{Outcome, host};

pub const MIB: u64 = 1 << 20;

pub struct Image {
    folder: TempDir,
    serial: String,
}

impl Image {
    pub fn blank(bytes: u64) -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let image = Self {
            folder: tempfile::tempdir().expect("a temporary folder"),
            serial: format!("MEDIUM{:06}", COUNT.fetch_add(1, Ordering::Relaxed)),
        };
        File::create(image.path()).and_then(|file| file.set_len(bytes)).expect("a sparse file");
        image
    }

    /// Random bytes throughout, so that a stray write of zeros shows too.
    pub fn noise(bytes: u64) -> Self {
        Self::blank(bytes).prepared(&format!("head -c {bytes} /dev/urandom > image"))
    }

    /// Like a stick in use: an MBR, and a FAT volume `OLD` with a 3 MiB file, `photo.jpg`.
    pub fn used_fat(bytes: u64) -> Self {
        Self::blank(bytes).prepared(
            "head -c 16M /dev/urandom | dd of=image conv=notrunc status=none
            echo 'start=2048, type=e' | sfdisk -q --wipe always image
            mkfs.fat --offset 2048 -n OLD image
            head -c 3M /dev/urandom > photo.jpg
            mcopy -i image@@1M photo.jpg ::",
        )
    }

    /// An ext4 volume `LINUX` with no partition table.
    pub fn ext4(bytes: u64) -> Self {
        Self::noise(bytes).prepared(
            "mkdir files; head -c 3M /dev/urandom > files/notes
            mke2fs -q -F -t ext4 -E nodiscard -L LINUX -d files image",
        )
    }

    /// A stick flashed with an installer `LIVE`, made as Debian's are: it boots from BIOS or UEFI,
    /// and has an MBR and a GPT whose backup lies where the ISO ends.
    pub fn hybrid_iso(bytes: u64) -> Self {
        Self::blank(bytes).prepared(
            r#"mkdir files; cp "$GUEST_FILES/isolinux.bin" files
            head -c 12M /dev/urandom > files/system
            mkfs.fat -C files/efi.img 1440
            xorriso -as mkisofs -quiet -o live.iso -V LIVE -r \
                -isohybrid-mbr "$GUEST_FILES/isohdpfx.bin" \
                -b isolinux.bin -no-emul-boot -boot-load-size 4 -boot-info-table \
                -eltorito-alt-boot -e efi.img -no-emul-boot -isohybrid-gpt-basdat files
            dd if=live.iso of=image bs=1M conv=notrunc status=none"#,
        )
    }

    /// Changes the image with a script, as in [`Self::run`].
    pub fn prepared(self, script: &str) -> Self {
        self.run(script).ok();
        self
    }

    /// Runs a script on the host, in a scratch folder where the image is the file `image`.
    pub fn run(&self, script: &str) -> Outcome {
        host::run(self.folder.path(), script)
    }

    pub fn path(&self) -> PathBuf {
        self.folder.path().join("image")
    }

    /// The serial number of the drive that holds this image.
    pub fn serial(&self) -> &str {
        &self.serial
    }

    pub fn bytes(&self) -> u64 {
        self.path().metadata().expect("the image exists").len()
    }

    /// The first 16 MiB.
    pub fn head(&self) -> Vec<u8> {
        let mut head = vec![0; 16 * MIB as usize];
        let file = File::open(self.path()).expect("the image exists");
        file.read_exact_at(&mut head, 0).expect("the image is large enough");
        head
    }

    pub fn checksum(&self) -> String {
        self.checksum_of(0..self.bytes())
    }

    pub fn checksum_of(&self, range: Range<u64>) -> String {
        let file = File::open(self.path()).expect("the image exists");
        let mut buffer = vec![0; MIB as usize];
        let mut hash = Sha256::new();
        for at in range.clone().step_by(buffer.len()) {
            let piece = &mut buffer[..MIB.min(range.end - at) as usize];
            file.read_exact_at(piece, at).expect("the range lies in the image");
            hash.update(piece);
        }
        format!("{:x}", hash.finalize())
    }
}
