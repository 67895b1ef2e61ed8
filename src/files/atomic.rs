//! Writes that leave either the old file or the whole new one.

use std::fs;
use std::io::Write;
use std::path::Path;

use crate::error::{AtPath, Error, Result};

/// Files being written start with this, so no reader takes one for data.
pub(crate) const PARTIAL_PREFIX: &str = ".partial-";

/// Writes `bytes` beside `path` and renames them into place, making folders as needed.
pub(crate) fn write_atomic(path: &Path, bytes: &[u8]) -> Result<()> {
    let folder = match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    };
    fs::create_dir_all(folder).at_path(folder)?;
    let mut builder = tempfile::Builder::new();
    builder.prefix(PARTIAL_PREFIX);
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut partial = builder.tempfile_in(folder).at_path(path)?;
    partial.as_file_mut().write_all(bytes).at_path(path)?;
    partial.persist(path).map_err(|failure| Error::io(path, &failure.error))?;
    Ok(())
}

/// Refuses an output that would replace a file, or write into a folder that holds something.
pub(crate) fn refuse_overwrite(path: &Path, force: bool) -> Result<()> {
    let occupied = match fs::read_dir(path) {
        Ok(mut entries) => entries.next().is_some(),
        Err(_) => path.exists(),
    };
    if occupied && !force {
        return Err(Error::usage("exists already")
            .in_file(path)
            .mend("choose another output, or pass --force to overwrite it"));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_makes_folders_and_leaves_nothing_else() {
        let root = tempfile::tempdir().unwrap();
        let path = root.path().join("a/b.txt");
        assert!(refuse_overwrite(root.path(), false).is_ok());
        write_atomic(&path, b"one").unwrap();
        write_atomic(&path, b"two").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"two");
        assert_eq!(fs::read_dir(root.path().join("a")).unwrap().count(), 1);
        assert!(refuse_overwrite(&path, false).unwrap_err().is_usage());
        assert!(refuse_overwrite(&path, true).is_ok());
    }
}
