#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    fatsmith::run_window()
}
