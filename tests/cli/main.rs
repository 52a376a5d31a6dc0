//! The real command line on image files, judged by other people's tools.

mod calls;
mod images;
mod old_contents;
mod rig;
mod undo;
