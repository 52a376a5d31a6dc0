//! An X server of the test's own, with the program's window on it.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

pub const BLUE: [u8; 3] = [0x25, 0x63, 0xEB];
pub const RED: [u8; 3] = [0xDC, 0x26, 0x26];
const SCREEN_WIDTH: usize = 1500;
/// Only ends a test that hangs.
const PATIENCE: Duration = Duration::from_secs(120);

#[track_caller]
pub fn wait_until(what: &str, mut is_there: impl FnMut() -> bool) {
    let started = Instant::now();
    while !is_there() {
        assert!(started.elapsed() < PATIENCE, "never saw {what}");
        std::thread::sleep(Duration::from_millis(200));
    }
}

fn bytes_of(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}; scripts/test installs it"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

pub fn output_of(command: &mut Command) -> String {
    String::from_utf8(bytes_of(command)).unwrap()
}

pub struct Desktop {
    display: String,
    home: PathBuf,
    processes: Vec<Child>,
}

impl Desktop {
    pub fn with_window(home: &Path, arguments: &[&Path]) -> Self {
        let mut server = Command::new("Xvfb");
        server
            .args(["-displayfd", "1", "-noreset", "-screen", "0", &format!("{SCREEN_WIDTH}x900x24")])
            .stdout(Stdio::piped());
        let mut server = server.spawn().expect("scripts/test installs Xvfb");
        let mut number = String::new();
        BufReader::new(server.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
        let mut desktop =
            Self { display: format!(":{}", number.trim()), home: home.to_owned(), processes: vec![server] };
        let bus = ["--session", "--print-address", "--address", &desktop.bus_address()];
        desktop.start_until_it_speaks(desktop.command("dbus-daemon").args(bus));
        let portal = ["-c", include_str!("portal.py")];
        desktop.start_until_it_speaks(desktop.command("/usr/bin/python3").args(portal).arg(home.join("prefer-dark")));
        desktop.start(desktop.command(env!("CARGO_BIN_EXE_fatsmith")).args(arguments));
        desktop.xdotool("search --sync --onlyvisible --name ^fatsmith$ windowmove 0 0");
        desktop
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY").env("WINIT_X11_SCALE_FACTOR", "1");
        command.env_remove("LANGUAGE").env("LC_ALL", "C.UTF-8").env("DBUS_SESSION_BUS_ADDRESS", self.bus_address());
        command.env("HOME", &self.home).env_remove("XDG_CONFIG_HOME").env_remove("XDG_DATA_HOME");
        command
    }

    /// Starts a program that ends with the desktop.
    pub fn start(&mut self, command: &mut Command) {
        self.processes.push(command.spawn().unwrap());
    }

    fn bus_address(&self) -> String {
        format!("unix:path={}/bus", self.home.display())
    }

    fn start_until_it_speaks(&mut self, command: &mut Command) {
        self.start(command.stdout(Stdio::piped()));
        let output = self.processes.last_mut().unwrap().stdout.as_mut().unwrap();
        assert!(BufReader::new(output).read_line(&mut String::new()).unwrap() > 0, "{command:?} ended");
    }

    /// Of the side bar's corner, from 0 to 255.
    pub fn brightness(&self) -> u8 {
        bytes_of(self.command("import").args(["-window", "root", "-crop", "1x1+3+3", "-depth", "8", "gray:-"]))[0]
    }

    pub fn xdotool(&self, words: &str) {
        bytes_of(self.command("timeout").args([&PATIENCE.as_secs().to_string(), "xdotool"]).args(words.split(' ')));
    }

    pub fn wait_for_listed(&self, image: &Path) {
        let settings = self.home.join(".config/fatsmith/settings.json");
        wait_until("the image in the list", || {
            std::fs::read_to_string(&settings).is_ok_and(|text| text.contains(image.to_str().unwrap()))
        });
    }

    /// Drags a file out of a GTK program, as out of a file manager, and drops it on the window.
    pub fn drag_in(&mut self, path: &Path) {
        // Debian's own Python is the one that has GTK.
        let mut source = self.command("/usr/bin/python3");
        self.start(source.args(["-c", include_str!("drag_source.py")]).arg(path).env("NO_AT_BRIDGE", "1"));
        self.xdotool("search --sync --onlyvisible --name ^drag-source$");
        self.xdotool("mousemove 1450 50 sleep 0.3 mousedown 1");
        let mut steps = (0..).map(|step| 400 + step % 2 * 20);
        wait_until("the window accept the drag", || {
            self.xdotool(&format!("mousemove {} 400", steps.next().unwrap()));
            self.home.join("drag-accepted").exists()
        });
        self.xdotool("mouseup 1");
    }

    /// Finds the lowest button of this colour on the screen, as an eye would, and clicks it.
    pub fn click_filled_button(&self, colour: [u8; 3]) {
        let (mut place, mut last_seen) = (None, None);
        // Seen twice in one place, since a new dialog takes a moment to settle.
        wait_until("the button", || {
            let pixels = bytes_of(self.command("import").args(["-window", "root", "-depth", "8", "rgb:-"]));
            let run = colour.repeat(80);
            let found = (0..pixels.len() / 3).rev().find(|pixel| pixels[pixel * 3..].starts_with(&run));
            last_seen = std::mem::replace(&mut place, found);
            place.is_some() && place == last_seen
        });
        let (x, y) = (place.unwrap() % SCREEN_WIDTH + 40, place.unwrap() / SCREEN_WIDTH - 12);
        self.xdotool(&format!("mousemove {x} {y} sleep 0.5 click 1"));
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        for process in self.processes.iter_mut().rev() {
            // Asked rather than killed, so that the X server removes its socket.
            rustix::process::kill_process(rustix::process::Pid::from_child(process), rustix::process::Signal::TERM)
                .ok();
            process.wait().ok();
        }
    }
}
