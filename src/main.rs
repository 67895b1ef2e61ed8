//! The `tablesmith` command.

/// TeX allocates several times for every word. With `override`, its C code uses this allocator too.
#[cfg(feature = "typeset")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    tablesmith::run_command_line()
}
