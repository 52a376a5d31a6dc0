fn main() -> std::process::ExitCode {
    fatsmith::run_command_line()
}
