//! The real command line on image files, judged by other people's tools.

mod builders;
mod calls;
mod check;
mod containers;
mod diagnosis;
mod exfat;
#[path = "../faults/mod.rs"]
mod faults;
mod folders;
mod foreign;
mod images;
mod inspect;
mod many;
mod moving;
mod old_contents;
mod presets;
mod recover;
mod repair;
mod rig;
mod saved;
mod scripts;
mod sequences;
mod undo;
