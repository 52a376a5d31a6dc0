//! Jobs that follow one another, interrupt one another, or run at the same time.

mod concurrent;
mod history;
mod resuming;

use crate::faults;

/// `a.img`, by mkfs.fat and mtools, with `a.txt` on it.
const CARD: &str = "mkfs.fat -C -n CARD a.img 32768 >/dev/null; seq 90000 >a.txt; mcopy -i a.img a.txt ::";

/// A command line that meets a fault of `faults.c` at the call `number` on a file whose path holds `file`.
fn with_fault(fault: &str, number: u32, file: &str, arguments: &str) -> String {
    let library = faults::library().display();
    format!(
        "LD_PRELOAD={library} FAULT={fault} FAULT_AT={number} FAULT_FILE={file} FAULT_FLAG=struck fatsmith-cli {arguments}"
    )
}

/// A script that runs the command until it is killed at its first write or flush of that file.
fn killed_at(file: &str, arguments: &str) -> String {
    format!("! {}; rm struck", with_fault("kill", 1, file, arguments))
}

/// A script that starts the command, and waits until it stands still at its first write or flush of that file.
/// `rm struck; wait $!` lets it go on.
fn paused_at(file: &str, arguments: &str) -> String {
    format!("{} &\nuntil [ -e struck ]; do kill -0 $!; sleep 0.02; done", with_fault("pause", 1, file, arguments))
}
