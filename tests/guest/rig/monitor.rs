//! QEMU's machine protocol, QMP.

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::net::UnixStream;

use serde_json::{Value, json};

pub struct Monitor(RefCell<BufReader<UnixStream>>);

impl Monitor {
    pub fn new(socket: UnixStream) -> Self {
        let monitor = Self(RefCell::new(BufReader::new(socket)));
        monitor.read_until(|message| message["QMP"].is_object());
        monitor.call("qmp_capabilities", json!({}));
        monitor
    }

    pub fn call(&self, command: &str, arguments: Value) {
        if let Err(error) = self.try_call(command, &arguments) {
            panic!("QEMU refused {command} {arguments}: {error}");
        }
    }

    pub fn try_call(&self, command: &str, arguments: &Value) -> Result<(), Value> {
        let request = format!("{}\n", json!({"execute": command, "arguments": arguments}));
        self.0.borrow_mut().get_mut().write_all(request.as_bytes()).expect("QEMU is running");
        let answer = self.read_until(|message| message["event"].is_null());
        answer.get("error").cloned().map_or(Ok(()), Err)
    }

    fn read_until(&self, wanted: impl Fn(&Value) -> bool) -> Value {
        let mut socket = self.0.borrow_mut();
        (&mut *socket)
            .lines()
            .map(|line| serde_json::from_str(&line.expect("QEMU answers")).expect("QMP is JSON"))
            .find(wanted)
            .expect("QEMU is running")
    }
}
