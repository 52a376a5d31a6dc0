//! What a script did, and assertions that show all of it when they fail.

use std::fmt;

use serde_json::Value;

#[must_use = "check the status"]
pub struct Outcome {
    pub script: String,
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// An outcome whose status was as expected.
pub struct Checked(Outcome);

impl Outcome {
    #[track_caller]
    pub fn exits(self, status: i32) -> Checked {
        assert!(self.status == status, "expected exit status {status}\n{self}");
        if std::env::var_os("GUEST_TRACE").is_some() {
            eprintln!("{self}");
        }
        Checked(self)
    }

    #[track_caller]
    pub fn ok(self) -> Checked {
        self.exits(0)
    }

    /// The job failed while working.
    #[track_caller]
    pub fn failed(self) -> Checked {
        self.exits(1)
    }

    /// The job was refused before it wrote.
    #[track_caller]
    pub fn refused(self) -> Checked {
        self.exits(2)
    }
}

impl Checked {
    pub fn text(&self) -> &str {
        self.0.stdout.trim_end()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(self.text()).unwrap_or_else(|error| panic!("{error}\n{}", self.0))
    }

    /// Standard error holds `words`, in any letter case.
    #[track_caller]
    pub fn saying(self, words: &str) -> Self {
        let said = self.0.stderr.to_lowercase().contains(&words.to_lowercase());
        assert!(said, "expected a message with {words:?}\n{}", self.0);
        self
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { script, status, stdout, stderr } = self;
        write!(f, "$ {script}\n{stdout}{stderr}[exit status {status}]")
    }
}
