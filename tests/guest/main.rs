//! The command line against a real Linux, with emulated USB sticks and SD cards.
//!
//! The tests of one process share one guest, so `cargo test` is much quicker here than a runner
//! that gives each test a process. `GUEST_TRACE=1` prints every script with its output.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

mod rig;
mod steps;

mod check;
mod contents;
mod drives;
mod exfat;
mod faults;
mod folders;
mod guards;
mod jury;
mod listing;
mod many;
mod moving;
mod partitions;
mod permission;
mod sequences;
mod undo;
