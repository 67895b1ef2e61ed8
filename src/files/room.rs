//! Whether a dataset fits its disk.

use std::path::Path;

use indicatif::DecimalBytes;
use walkdir::WalkDir;

use crate::error::{Error, Result};

/// A file takes whole blocks, of this many bytes on most disks.
const BLOCK: u64 = 4096;
/// Pages that are written to measure them. Their mean size is then right to about a tenth.
pub(crate) const MEASURED_PAGES: usize = 32;
/// No image is larger than its pixels in RGB, nor a page's other files than a megabyte.
const MOST_BYTES_A_PIXEL: f64 = 3.0;
const MOST_OTHER_BYTES: f64 = 1e6;

/// A bound on the size of all files of a page of so many `pixels`.
pub(crate) fn most_bytes_for(pixels: f64) -> f64 {
    pixels * MOST_BYTES_A_PIXEL + MOST_OTHER_BYTES
}

/// Refuses to write `count` pages into `folder` if they would not fit. `most_bytes` is a bound on
/// their size. Only if that might not fit is `measure` called, to write a few and give their mean size.
pub(crate) fn require_room(
    folder: &Path,
    count: usize,
    most_bytes: f64,
    measure: impl FnOnce() -> Result<f64>,
    advice: &str,
) -> Result<()> {
    let Some(free) = free_bytes(folder).filter(|&free| (free as f64) < most_bytes) else {
        return Ok(());
    };
    let needed = (count as f64 * measure()?) as u64;
    if needed <= free {
        return Ok(());
    }
    let (needed, free) = (DecimalBytes(needed), DecimalBytes(free));
    let problem = format!("{count} pages would take about {needed}, and its disk has {free} free");
    Err(Error::usage(problem).in_file(folder).hint(advice))
}

/// What the files under `folder` take of its disk.
pub(crate) fn bytes_under(folder: &Path) -> u64 {
    let entries = WalkDir::new(folder).into_iter().flatten();
    let files = entries.filter_map(|entry| entry.metadata().ok()).filter(|file| file.is_file());
    files.map(|file| file.len().next_multiple_of(BLOCK)).sum()
}

/// `None` if the file system does not tell, as those of object stores may not.
fn free_bytes(folder: &Path) -> Option<u64> {
    let disk = rustix::fs::statvfs(folder).ok()?;
    (disk.f_blocks > 0).then_some(disk.f_bavail.saturating_mul(disk.f_frsize))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pages_are_measured_only_if_they_might_not_fit_and_refused_only_if_they_do_not() {
        let folder = tempfile::tempdir().unwrap();
        let room = |most: f64, each: Result<f64>| {
            require_room(folder.path(), 1000, most, || each, "make fewer")
        };
        assert!(room(1e3, Err(Error::new("measured"))).is_ok());
        assert!(room(1e18, Ok(1.0)).is_ok());
        let refusal = room(1e18, Ok(2e14)).unwrap_err().to_string();
        assert!(refusal.contains("1000 pages would take about 200.00 PB"), "{refusal}");
    }
}
