//! Builds `faults.c`, which stops the command line at any write or flush, or makes that call fail.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

/// The value for `LD_PRELOAD`.
pub fn library() -> &'static Path {
    static LIBRARY: OnceLock<PathBuf> = OnceLock::new();
    LIBRARY.get_or_init(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        // Test programs that run side by side each build their own, and then give it the shared name.
        let own = folder.join(format!("faults-{}.so", std::process::id()));
        let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/faults/faults.c");
        let status = Command::new("cc").args(["-shared", "-fPIC", "-Wall", "-Werror", source, "-o"]).arg(&own).status();
        assert!(status.unwrap().success());
        std::fs::rename(&own, folder.join("faults.so")).unwrap();
        folder.join("faults.so")
    })
}
