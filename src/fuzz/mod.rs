//! Seeded mutation tests: no input may make a parser panic, hang or exhaust memory.
//!
//! Each test makes a fixed number of mutants. With `FUZZ_SECONDS` it goes on for that long instead,
//! and `FUZZ_SEED` gives other mutants; `make fuzz` sets both, and limits memory. It runs every
//! test with `fuzz` in its path, so a private parser can have its own beside it.

mod mutate;
mod targets;

use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use tempfile::TempDir;

use crate::truth_readers::tests::samples::{folder_of, write};

/// Thousands of times what a sound input takes, so that a busy machine is not taken for a hang.
const HANG: Duration = Duration::from_secs(120);

/// A file to mutate, in a folder with whatever it needs beside it.
pub(crate) struct Seed {
    folder: TempDir,
    file: PathBuf,
}

pub(crate) fn seed(name: &str, bytes: impl AsRef<[u8]>, beside: &[(&str, &str)]) -> Seed {
    let folder = folder_of(beside);
    let file = folder.path().join(name);
    write(&file, bytes);
    Seed { folder, file }
}

fn setting(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|value| value.parse().expect(name))
}

/// Gives `read` the folder and the file of `rounds` mutants of each seed. A mutant that fails is
/// left on the disk.
pub(crate) fn fuzz(seeds: Vec<Seed>, rounds: u64, read: impl Fn(&Path, &Path)) {
    let (started, watched) = channel::<PathBuf>();
    std::thread::spawn(move || {
        let mut file = PathBuf::new();
        loop {
            match watched.recv_timeout(HANG) {
                Ok(next) => file = next,
                Err(RecvTimeoutError::Disconnected) => return,
                Err(RecvTimeoutError::Timeout) => {
                    // The test harness holds back what `eprintln!` writes.
                    let _ = writeln!(std::io::stderr(), "{} hangs", file.display());
                    std::process::abort();
                }
            }
        }
    });
    let rng = &mut ChaCha8Rng::seed_from_u64(setting("FUZZ_SEED").unwrap_or(0));
    let end = setting("FUZZ_SECONDS").map(|seconds| Instant::now() + Duration::from_secs(seconds));
    let mut seeds: Vec<(Vec<u8>, Seed)> =
        seeds.into_iter().map(|it| (std::fs::read(&it.file).unwrap(), it)).collect();
    let goes_on = |round: &u64| end.map_or(*round < rounds, |end| Instant::now() < end);
    let mut mutants = 0;
    for _ in (0..).take_while(goes_on) {
        for (original, Seed { folder, file }) in &mut seeds {
            std::fs::write(&file, mutate::mutant(original, rng)).unwrap();
            started.send(file.clone()).unwrap();
            if catch_unwind(AssertUnwindSafe(|| read(folder.path(), file))).is_err() {
                folder.disable_cleanup(true);
                panic!("{} makes its reader panic", file.display());
            }
            mutants += 1;
        }
    }
    println!("{mutants} mutants");
}
