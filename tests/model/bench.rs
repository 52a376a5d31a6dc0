//! A scratch folder with a card reader in it, and the programs that run there.

use serde_json::Value;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;

/// The reader. Every card is copied into this one file, so all have the same identity.
pub const SLOT: &str = "slot.img";

/// See `faults.c`.
#[derive(Debug, Clone, Copy)]
pub struct Fault {
    pub kind: &'static str,
    pub at: u32,
}

/// How a run of the command line ended.
pub struct Ended {
    /// `None` if it was killed.
    pub status: Option<i32>,
    pub json: Value,
    pub messages: String,
    pub was_struck: bool,
}

impl Ended {
    pub fn is_done(&self) -> bool {
        self.status == Some(0)
    }

    pub fn is_refusal(&self) -> bool {
        self.status == Some(2)
    }

    pub fn texts(&self, key: &str) -> Vec<String> {
        let items = self.json[key].as_array().into_iter().flatten();
        items.map(|item| item.as_str().unwrap().to_owned()).collect()
    }
}

pub struct Bench {
    folder: TempDir,
    log: RefCell<Vec<String>>,
}

impl Bench {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), log: RefCell::default() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn note(&self, line: String) {
        self.log.borrow_mut().push(line);
    }

    pub fn log(&self) -> String {
        self.log.borrow().join("\n")
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder).env_clear().env("HOME", self.folder.path());
        command.env("PATH", format!("{}:/usr/sbin:/sbin", std::env::var("PATH").unwrap()));
        command.env("XDG_DATA_HOME", self.path("data"));
        command
    }

    /// Runs other people's tools.
    pub fn shell(&self, script: &str) {
        let output = self.command("bash").args(["-ec", script]).output().unwrap();
        let [out, error] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        assert!(output.status.success(), "{script}\n{out}\n{error}");
    }

    /// No argument may hold a space.
    pub fn fatsmith(&self, arguments: &str, fault: Option<Fault>) -> Ended {
        let flag = self.path("struck");
        let mut command = self.command(env!("CARGO_BIN_EXE_fatsmith-cli"));
        command.arg("--json").args(arguments.split_whitespace());
        if let Some(fault) = fault {
            command.env("LD_PRELOAD", crate::faults::library()).env("FAULT_FLAG", &flag);
            command.env("FAULT", fault.kind).env("FAULT_AT", fault.at.to_string());
        }
        let output = command.output().unwrap();
        let ended = Ended {
            status: output.status.code(),
            json: serde_json::from_slice(&output.stdout).unwrap_or_default(),
            messages: String::from_utf8_lossy(&output.stderr).into_owned(),
            was_struck: fs::remove_file(flag).is_ok(),
        };
        let fault = if ended.was_struck { format!(" with {:?}", fault.unwrap()) } else { String::new() };
        self.note(format!("fatsmith-cli {arguments}{fault}: {:?}\n    {}", ended.status, ended.messages.trim()));
        assert!(matches!(ended.status, None | Some(0..=2)), "it crashed");
        assert!(ended.status.is_some() || ended.was_struck, "it died of a signal");
        assert!(!ended.messages.contains("Please report"), "it met a fault of its own");
        ended
    }

    /// The files in one of fatsmith's folders that have this extension.
    fn stored(&self, folder: &str, extension: &str) -> BTreeSet<PathBuf> {
        let files = fs::read_dir(self.path("data/fatsmith").join(folder)).into_iter().flatten();
        files.map(|file| file.unwrap().path()).filter(|path| path.extension() == Some(extension.as_ref())).collect()
    }

    pub fn records(&self) -> BTreeSet<PathBuf> {
        self.stored("undo", "undo")
    }

    pub fn saved_images(&self) -> BTreeSet<PathBuf> {
        self.stored("kept", "img")
    }

    pub fn card_bytes(&self) -> Vec<u8> {
        fs::read(self.path(SLOT)).unwrap()
    }
}
