//! Finds an installed font by the name of its file.
//!
//! fontdb finds a font by its family and style, which all its releases share, so pages would depend
//! on what else is installed. Of 20 Russian pages, all 20 differ between Liberation 1.07 and 2.

use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::files::walk;
use crate::synth::tex_tree::TexTree;

/// It lists the folders to look in, in place of the usual ones.
const FOLDERS_VARIABLE: &str = "TABLESMITH_FONTS";
pub(super) const USUAL_FOLDERS: [&str; 3] =
    ["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts"];
/// Where the packages that we ask for keep their fonts. Others install other releases under the
/// same names, as fonts-liberation does.
const PACKAGE_FOLDERS: [&str; 2] = ["liberation2", "noto"];

/// The font file `name`, which Debian has in `package`.
pub(super) fn find(name: &str, package: &str, tree: &TexTree) -> Result<PathBuf> {
    let path = find_in(&font_folders(), name).or_else(|| tree.path(name).map(PathBuf::from));
    path.ok_or_else(|| {
        Error::new(format!("the font {name} was not found")).hint(format!(
            "install the package {package} (its Debian name), or give a font with --fonts"
        ))
    })
}

fn font_folders() -> Vec<PathBuf> {
    if let Some(list) = std::env::var_os(FOLDERS_VARIABLE) {
        return std::env::split_paths(&list).collect();
    }
    let mut folders = USUAL_FOLDERS.map(PathBuf::from).to_vec();
    folders.extend(dirs::font_dir());
    folders.extend(dirs::home_dir().map(|home| home.join(".fonts")));
    folders
}

/// The first file of that name in one of [`PACKAGE_FOLDERS`], or else the first of all.
fn find_in(folders: &[PathBuf], name: &str) -> Option<PathBuf> {
    let mut first = None;
    let entries = folders.iter().flat_map(|folder| walk(folder)).flatten();
    for entry in entries.filter(|entry| entry.file_name() == name) {
        let path = entry.into_path();
        if PACKAGE_FOLDERS.iter().any(|folder| path.ends_with(Path::new(folder).join(name))) {
            return Some(path);
        }
        first.get_or_insert(path);
    }
    first
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_release_of_a_font_does_not_take_its_place() {
        let root = tempfile::tempdir().unwrap();
        let install = |folder: &str| {
            let path = root.path().join(folder).join("Serif.ttf");
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(&path, folder).unwrap();
            Some(path)
        };
        let found = || find_in(&[root.path().to_owned()], "Serif.ttf");
        assert_eq!(install("liberation"), found());
        assert_eq!(install("liberation2"), found());
    }
}
