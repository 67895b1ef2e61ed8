//! A first look at files: their names, their first bytes, and what a folder holds.

use std::io::Read;
use std::path::Path;

use walkdir::{DirEntry, WalkDir};

use crate::error::{AtPath, Error, Result};

pub(crate) fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

/// The folder that holds `path`, which is `.` for a bare name.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// At most `length` bytes.
pub(crate) fn start_of(path: &Path, length: u64) -> Result<Vec<u8>> {
    let mut start = Vec::with_capacity(length as usize);
    let file = std::fs::File::open(path);
    file.and_then(|file| file.take(length).read_to_end(&mut start)).at_path(path)?;
    Ok(start)
}

/// `path` if it is a file, or else the files under it that are not hidden, in the order of their
/// names. Links are followed.
pub(crate) fn files_under(path: &Path) -> impl Iterator<Item = Result<DirEntry>> + use<> {
    let walk = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    // An archive from a Mac has a folder with a hidden twin of each file.
    let is_visible = |entry: &DirEntry| {
        let name = entry.file_name();
        entry.depth() == 0 || !name.as_encoded_bytes().starts_with(b".") && name != "__MACOSX"
    };
    let root = path.to_owned();
    walk.filter_entry(is_visible).filter_map(move |entry| match entry {
        Ok(entry) => entry.file_type().is_file().then_some(Ok(entry)),
        Err(cause) => {
            let file = cause.path().unwrap_or(&root).to_owned();
            let circle = || std::io::Error::other("links lead in a circle");
            Some(Err(Error::io(&file, &cause.into_io_error().unwrap_or_else(circle))))
        }
    })
}
