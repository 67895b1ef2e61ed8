//! What pages are made from: TeX, fonts, text and templates.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use walkdir::WalkDir;

use super::fonts::Fonts;
use super::tex::{Engine, Templates, TexTree};
use super::text::Corpus;
use crate::error::{AtPath, Error, Result, Warning};
use crate::files::Fingerprint;

/// Where the user's own material lies. What is not given is built in, or the system's.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct MaterialPaths {
    pub tex_dirs: Vec<PathBuf>,
    pub fonts: Vec<PathBuf>,
    pub corpus: Vec<PathBuf>,
    pub templates: Option<PathBuf>,
}

pub(super) struct Materials {
    pub engine: Engine,
    pub fonts: Fonts,
    pub corpus: Corpus,
    pub templates: Templates,
    /// The files beside the TeX tree that the engine may read.
    pub readable: BTreeMap<String, PathBuf>,
    /// A hash of all of the above.
    pub fingerprint: String,
}

impl Materials {
    pub(super) fn load(paths: &MaterialPaths, warnings: &mut Vec<Warning>) -> Result<Self> {
        let mut fingerprint = Fingerprint::default();
        let tree = TexTree::open(&paths.tex_dirs)?;
        tree.read("latex.ltx")?;
        let fonts = Fonts::load(&tree, &paths.fonts, &mut fingerprint)?;
        let corpus = Corpus::load(&paths.corpus, &fonts, &mut fingerprint, warnings)?;
        let templates = Templates::load(paths.templates.as_deref(), &mut fingerprint, warnings)?;
        let engine = Engine::new(tree)?;
        fingerprint.add(engine.fingerprint.as_bytes());
        let readable = templates.files.clone().into_iter().chain(fonts.files.clone()).collect();
        Ok(Self { engine, fonts, corpus, templates, readable, fingerprint: fingerprint.finish() })
    }
}

/// `path` itself if it is a file, or else the files under it that have one of `extensions`.
pub(super) fn files_with_extension(path: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>> {
    if !path.metadata().at_path(path)?.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let wanted = |file: &PathBuf| {
        let hidden = file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        !hidden
            && file.is_file()
            && file.extension().is_some_and(|found| {
                extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted))
            })
    };
    let walk = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    let files: Vec<PathBuf> =
        walk.flatten().map(|entry| entry.into_path()).filter(wanted).collect();
    if files.is_empty() {
        return Err(Error::usage(format!("holds no .{} file", extensions.join(" or .")))
            .in_file(path)
            .hint("name the file itself"));
    }
    Ok(files)
}
