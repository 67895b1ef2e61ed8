//! The `tablesmith` command.

fn main() -> std::process::ExitCode {
    tablesmith::run_command_line()
}
