//! An installed TeX tree, indexed by file name.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use walkdir::DirEntry;

use crate::error::{AtPath, Error, Result};
use crate::files::walk;

const DEBIAN_ROOTS: [&str; 2] = ["/usr/share/texlive/texmf-dist", "/usr/share/texmf"];
/// The wheel has this tree beside the command, with all that the built-in templates need.
const BUNDLED_ROOT: &str = "texmf";
const SEARCHED: [&str; 4] = ["tex", "fonts/opentype", "fonts/truetype", "fonts/tfm"];
/// The folders of a standard tree that the format and the built-in templates are made of. The wheel holds these.
const CORE_FOLDERS: &str = include_str!("../../templates/latex/packages.txt");

/// The only files on disk that TeX can open. Lookup is by bare name, so no path leads outside.
pub(crate) struct TexTree {
    /// Those of [`CORE_FOLDERS`], and all of a folder that is not laid out as a tree.
    core: BTreeMap<String, PathBuf>,
    others: BTreeMap<String, PathBuf>,
}

/// How much of the tree a run of TeX sees.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scope {
    /// LaTeX reads font definitions and configuration files if it happens to find them, so what
    /// else is installed is kept from it.
    Core,
    /// For a user's templates, which may load anything.
    Everything,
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
        let mut tree = Self { core: BTreeMap::new(), others: BTreeMap::new() };
        for root in &roots {
            tree.add_root(root);
        }
        Ok(tree)
    }

    fn add_root(&mut self, root: &Path) {
        let is_standard = SEARCHED.iter().any(|part| root.join(part).is_dir());
        let core_folders: Vec<PathBuf> = if is_standard {
            CORE_FOLDERS.lines().map(|part| root.join(part)).collect()
        } else {
            vec![root.to_owned()]
        };
        for folder in &core_folders {
            add_files(&mut self.core, folder, &[]);
        }
        for part in SEARCHED {
            add_files(&mut self.others, &root.join(part), &core_folders);
        }
    }

    /// A core file wins over another package's of the same name.
    pub(crate) fn path(&self, name: &str) -> Option<&Path> {
        self.core.get(name).or_else(|| self.others.get(name)).map(PathBuf::as_path)
    }

    pub(crate) fn path_in(&self, scope: Scope, name: &str) -> Option<&Path> {
        // A package is never read just because it is there, and another release of LaTeX may need one more.
        let is_package = name.ends_with(".sty");
        let is_seen = scope == Scope::Everything || is_package || self.core.contains_key(name);
        self.path(name).filter(|_| is_seen)
    }

    /// In order.
    pub(crate) fn core_names(&self) -> impl Iterator<Item = &str> {
        self.core.keys().map(String::as_str)
    }

    /// A file that generation cannot do without.
    pub(crate) fn read(&self, name: &str) -> Result<Vec<u8>> {
        let path = self.path(name).ok_or_else(|| missing(name))?;
        std::fs::read(path).at_path(path)
    }
}

fn missing(name: &str) -> Error {
    let package = match name {
        "booktabs.sty" => "texlive-latex-recommended",
        _ if name.starts_with("texgyre") => "fonts-texgyre",
        _ if name.ends_with(".otf") => "fonts-lmodern",
        _ => "texlive-latex-base",
    };
    Error::new(format!("the TeX file {name} was not found"))
        .hint(format!("install the package {package} (its Debian name), or point --tex-dir to a TeX tree that has it"))
}

/// Adds the files under `folder`, but not under `skipped`. Of two with one name, the first stays.
fn add_files(files: &mut BTreeMap<String, PathBuf>, folder: &Path, skipped: &[PathBuf]) {
    let is_skipped = |entry: &DirEntry| {
        entry.file_type().is_dir()
            && (entry.file_name() == "latex-dev" || skipped.iter().any(|path| path == entry.path()))
    };
    for entry in walk(folder).filter_entry(|entry| !is_skipped(entry)).flatten() {
        if entry.file_type().is_file()
            && let Some(name) = entry.file_name().to_str()
        {
            files.entry(name.to_owned()).or_insert(entry.into_path());
        }
    }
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
