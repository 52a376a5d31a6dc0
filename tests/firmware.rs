//! Real UEFI firmware, OVMF under QEMU, reads what the EFI preset makes.

#![cfg(target_os = "linux")]

use std::fs;
use std::process::{Command, Stdio};

const PROOF: &str = "The firmware read this file.";

/// The time limit only ends a test that hangs. The guest has no network and no disk but the image.
const QEMU: &str = "300 nice qemu-system-x86_64 -nodefaults -no-reboot -display none -nic none -serial stdio
    -machine q35 -accel tcg -m 256M
    -drive if=pflash,format=raw,readonly=on,file=/usr/share/OVMF/OVMF_CODE_4M.fd
    -drive if=pflash,format=raw,snapshot=on,file=/usr/share/OVMF/OVMF_VARS_4M.fd
    -drive if=virtio,format=raw,file=esp.img";

#[test]
fn ovmf_reads_a_file_from_an_image_made_with_the_efi_preset() {
    let scratch = tempfile::tempdir().unwrap();
    let tree = scratch.path().join("tree");
    fs::create_dir_all(tree.join("EFI/A long folder")).unwrap();
    // The proof comes last, so the firmware has to follow a chain of clusters to reach it.
    fs::write(tree.join("EFI/A long folder/the message.txt"), "padding\r\n".repeat(200) + PROOF).unwrap();
    fs::write(tree.join("startup.nsh"), "type \"fs0:\\EFI\\A long folder\\the message.txt\"\r\nreset -s\r\n").unwrap();
    let run = |program: &str, words: &str| {
        let mut command = Command::new(program);
        let output =
            command.args(words.split_whitespace()).current_dir(&scratch).stdin(Stdio::null()).output().unwrap();
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert!(output.status.success(), "{command:?} failed; scripts/test installs what it needs.\n{text}");
        text
    };

    run(env!("CARGO_BIN_EXE_fatsmith-cli"), "format esp.img --preset efi --from tree");
    let console = run("timeout", QEMU);
    assert!(console.contains(PROOF) && console.contains("HD(1,GPT,"), "{console}");
}
