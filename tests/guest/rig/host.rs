//! Tools on the machine that runs the tests.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use super::Outcome;

pub const ADVICE: &str = "Run scripts/test, which installs what the tests need.";

/// The folder with the guest's kernel and root disk, built on first use.
pub static GUEST_FILES: LazyLock<PathBuf> = LazyLock::new(|| {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("scripts/build-guest");
    let output = Command::new(script).stderr(Stdio::inherit()).output().expect("build-guest runs");
    assert!(output.status.success(), "scripts/build-guest failed. {ADVICE}");
    String::from_utf8_lossy(&output.stdout).trim_end().into()
});

/// Runs a bash script in `folder`, with `$GUEST_FILES` set.
pub fn run(folder: &Path, script: &str) -> Outcome {
    // Debian leaves the disk tools off an ordinary user's path.
    let path = format!("{}:/usr/sbin:/sbin", env::var("PATH").unwrap_or_default());
    let output = Command::new("bash")
        .args(["-e", "-o", "pipefail", "-c", script])
        .current_dir(folder)
        .env("PATH", path)
        .env("LC_ALL", "C.UTF-8")
        .env("GUEST_FILES", &*GUEST_FILES)
        .output()
        .expect("bash runs");
    let outcome = Outcome {
        script: script.to_owned(),
        status: output.status.code().unwrap_or(-1),
        stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
        stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
    };
    assert!(outcome.status != 127, "A tool is missing. {ADVICE}\n{outcome}");
    outcome
}
