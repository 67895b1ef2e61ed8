//! An installed TeX tree, indexed by file name.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use walkdir::WalkDir;

use crate::error::{AtPath, Error, Result};

const DEBIAN_ROOTS: [&str; 2] = ["/usr/share/texlive/texmf-dist", "/usr/share/texmf"];
/// The wheel has this tree beside the command, with all that the built-in templates need.
const BUNDLED_ROOT: &str = "texmf";
const SEARCHED: [&str; 4] = ["tex", "fonts/opentype", "fonts/truetype", "fonts/tfm"];

/// The only files on disk that TeX can open. Lookup is by bare name, so no path leads outside.
pub(crate) struct TexTree {
    files: HashMap<String, PathBuf>,
}

impl TexTree {
    /// Indexes `roots`, or if there are none, any bundled tree and the system's TeX Live. Earlier roots win.
    pub(crate) fn open(roots: &[PathBuf]) -> Result<Self> {
        if let Some(root) = roots.iter().find(|root| !root.is_dir()) {
            return Err(Error::usage("is not a folder")
                .in_file(root)
                .hint("give --tex-dir a texmf tree"));
        }
        let roots = if roots.is_empty() {
            bundled_root().into_iter().chain(system_roots()).collect()
        } else {
            roots.to_vec()
        };
        let mut files = HashMap::new();
        for folder in roots.iter().flat_map(|root| searched_folders(root)) {
            let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
            for entry in walk.filter_entry(|entry| entry.file_name() != "latex-dev").flatten() {
                if let Some(name) =
                    entry.file_name().to_str().filter(|_| entry.file_type().is_file())
                {
                    files.entry(name.to_owned()).or_insert_with(|| entry.path().to_owned());
                }
            }
        }
        Ok(Self { files })
    }

    pub(crate) fn path(&self, name: &str) -> Option<&Path> {
        self.files.get(name).map(PathBuf::as_path)
    }

    /// A file that generation cannot do without.
    pub(crate) fn read(&self, name: &str) -> Result<Vec<u8>> {
        let path = self.path(name).ok_or_else(|| missing(name))?;
        std::fs::read(path).at_path(path)
    }
}

fn missing(name: &str) -> Error {
    let package = match name {
        _ if name.starts_with("texgyre") => "fonts-texgyre",
        _ if name.ends_with(".otf") => "fonts-lmodern",
        _ => "texlive-latex-base",
    };
    Error::new(format!("the TeX file {name} was not found"))
        .hint(format!("install the package {package} (its Debian name), or point --tex-dir to a TeX tree that has it"))
}

/// The parts of a standard tree that matter, or all of a folder laid out otherwise.
fn searched_folders(root: &Path) -> Vec<PathBuf> {
    let standard: Vec<PathBuf> =
        SEARCHED.iter().map(|part| root.join(part)).filter(|part| part.is_dir()).collect();
    if standard.is_empty() { vec![root.to_owned()] } else { standard }
}

fn bundled_root() -> Option<PathBuf> {
    Some(std::env::current_exe().ok()?.with_file_name(BUNDLED_ROOT)).filter(|root| root.is_dir())
}

fn system_roots() -> Vec<PathBuf> {
    if Path::new(DEBIAN_ROOTS[0]).is_dir() {
        return DEBIAN_ROOTS.map(PathBuf::from).to_vec();
    }
    let answer = Command::new("kpsewhich").arg("-var-value=TEXMFDIST").output();
    let root = answer.ok().and_then(|output| String::from_utf8(output.stdout).ok());
    root.map(|root| PathBuf::from(root.trim())).into_iter().filter(|root| root.is_dir()).collect()
}
