//! Runs scripts in the guest, over a serial port that `test-shell` from scripts/build-guest serves.
//!
//! A request is `WHO LENGTH\n` and the script. The answer is the exit status, standard output and
//! standard error, each ended by a zero byte.

use std::cell::{RefCell, RefMut};
use std::io::{BufRead, BufReader, Write};
use std::os::unix::net::UnixStream;

use super::Outcome;
use super::machine::CONSOLE_LOG;

#[derive(Clone, Copy)]
pub enum Who {
    Root,
    /// In no group that may open a disk, and with no login session.
    User,
}

pub struct Shell(RefCell<BufReader<UnixStream>>);

/// A script that is still running.
#[must_use]
pub struct Pending<'a> {
    port: RefMut<'a, BufReader<UnixStream>>,
    script: String,
}

impl Shell {
    pub fn new(port: UnixStream) -> Self {
        Self(RefCell::new(BufReader::new(port)))
    }

    /// Waits for the greeting, since the guest drops what is sent before it listens.
    pub fn wait_until_ready(&self) {
        Pending { port: self.0.borrow_mut(), script: "(booting)".into() }.field();
    }

    pub fn start(&self, who: Who, script: &str) -> Pending<'_> {
        let name = match who {
            Who::Root => "root",
            Who::User => "user",
        };
        let mut port = self.0.borrow_mut();
        let request = format!("{name} {}\n{script}", script.len());
        port.get_mut().write_all(request.as_bytes()).expect("the guest is running");
        Pending { port, script: script.to_owned() }
    }
}

impl Pending<'_> {
    pub fn wait(mut self) -> Outcome {
        let status = self.field().parse().expect("an exit status");
        let (stdout, stderr) = (self.field(), self.field());
        Outcome { script: self.script, status, stdout, stderr }
    }

    fn field(&mut self) -> String {
        let mut bytes = Vec::new();
        let read = self.port.read_until(0, &mut bytes);
        assert!(bytes.pop() == Some(0), "the guest hung or stopped ({read:?}); see {CONSOLE_LOG}\n$ {}", self.script);
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
