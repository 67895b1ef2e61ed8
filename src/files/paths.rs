//! A first look at files: their names, their first bytes, and what a folder holds.

use std::io::Read;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::error::{AtPath, Error, Result};

pub(crate) fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

pub(crate) fn has_any_extension(path: &Path, wanted: &[&str]) -> bool {
    wanted.iter().any(|extension| has_extension(path, extension))
}

/// The folder that holds `path`, which is `.` for a bare name.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The last part of a path of any system. Its folders are the user's own affair, so this is how
/// a file that may be passed on names a document.
pub(crate) fn last_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).find(|part| !part.is_empty()).unwrap_or(path)
}

/// At most `length` bytes.
pub(crate) fn start_of(path: &Path, length: u64) -> Result<Vec<u8>> {
    let mut start = Vec::with_capacity(length as usize);
    let file = std::fs::File::open(path);
    file.and_then(|file| file.take(length).read_to_end(&mut start)).at_path(path)?;
    Ok(start)
}

fn is_hidden(entry: &DirEntry) -> bool {
    entry.file_name().as_encoded_bytes().starts_with(b".")
}

/// `path` and all that is under it, in the order of their names. Links are followed.
pub(crate) fn walk(path: &Path) -> walkdir::IntoIter {
    WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter()
}

/// `path` if it is a file, or else the files under it that are not hidden, as [`walk`] gives them.
pub(crate) fn files_under(path: &Path) -> impl Iterator<Item = Result<DirEntry>> + use<> {
    // An archive from a Mac has a folder with a hidden twin of each file.
    let is_visible = |entry: &DirEntry| {
        entry.depth() == 0 || !is_hidden(entry) && entry.file_name() != "__MACOSX"
    };
    let root = path.to_owned();
    walk(path).filter_entry(is_visible).filter_map(move |entry| match entry {
        Ok(entry) => entry.file_type().is_file().then_some(Ok(entry)),
        Err(cause) => {
            let file = cause.path().unwrap_or(&root).to_owned();
            let circle = || std::io::Error::other("links lead in a circle");
            Some(Err(Error::io(&file, &cause.into_io_error().unwrap_or_else(circle))))
        }
    })
}

/// `path` itself if it is a file, or else the files under it that have one of `extensions`.
pub(crate) fn files_with_extension(path: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>> {
    if !path.metadata().at_path(path)?.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    for entry in walk(path).flatten() {
        let is_wanted = has_any_extension(entry.path(), extensions);
        if is_wanted && entry.file_type().is_file() && !is_hidden(&entry) {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        return Err(Error::usage(format!("holds no .{} file", extensions.join(" or .")))
            .in_file(path)
            .hint("name the file itself"));
    }
    Ok(files)
}
