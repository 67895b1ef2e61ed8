//! The LaTeX templates: built in, or the user's own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, UndefinedBehavior};
use walkdir::WalkDir;

use super::source::{Marks, page_source};
use crate::error::{AtPath, Error, Result, Warning};
use crate::files::{Fingerprint, read_text};
use crate::synth::fonts::Fonts;
use crate::synth::layout::PageLayout;
use crate::synth::tex_tree::TexTree;

const PREAMBLE: &str = "preamble.tex";
const PAGE: &str = "page.tex";
/// The macros for formulas, hyphens and stamps follow every preamble, since they hold nothing to edit.
const FIXED_MACROS: &str = concat!(
    include_str!("../../../templates/latex/math.tex"),
    include_str!("../../../templates/latex/extras.tex")
);
/// What these and the built-in preamble load. Another release of one may set other pages.
const PACKAGES: [&str; 6] =
    ["amsmath.sty", "array.sty", "color.sty", "colortbl.sty", "graphicx.sty", "booktabs.sty"];
/// Template instructions per page: about a thousand times what a full page takes.
const FUEL: u64 = 5_000_000;

pub(crate) struct Templates {
    preamble: String,
    environment: Environment<'static>,
    folder: Option<PathBuf>,
    /// The files of the user's folder by relative name, which TeX may read.
    pub files: BTreeMap<String, PathBuf>,
}

impl Templates {
    pub(crate) const BUILT_IN: [(&str, &str); 2] = [
        (PREAMBLE, include_str!("../../../templates/latex/preamble.tex")),
        (PAGE, include_str!("../../../templates/latex/page.tex")),
    ];

    /// A template that `folder` lacks is the built-in one.
    pub(in crate::synth) fn load(
        folder: Option<&Path>,
        tree: &TexTree,
        fingerprint: &mut Fingerprint,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let files = folder.map(list_files).transpose()?.unwrap_or_default();
        for path in files.values() {
            fingerprint.add(&std::fs::read(path).at_path(path)?);
        }
        let [preamble, page] = Self::BUILT_IN.map(|(name, built_in)| {
            fingerprint.add(built_in.as_bytes());
            match files.get(name) {
                Some(path) => read_text(path, warnings),
                None => Ok(built_in.to_owned()),
            }
        });
        fingerprint.add(FIXED_MACROS.as_bytes());
        for package in PACKAGES {
            fingerprint.add(&tree.read(package)?);
        }
        let mut templates = Self {
            preamble: preamble?,
            environment: environment()?,
            folder: folder.map(Path::to_owned),
            files,
        };
        let added = templates.environment.add_template_owned(PAGE, page?);
        added.map_err(|cause| templates.blame(Error::new(cause)))?;
        Ok(templates)
    }

    /// The LaTeX for one page, which its mark ties to `number`.
    pub(in crate::synth) fn page(
        &self,
        layout: PageLayout,
        number: usize,
        fonts: &Fonts,
    ) -> Result<(String, Marks)> {
        let (source, marks) = page_source(layout, number, fonts)?;
        let template = self.environment.get_template(PAGE);
        let rendered = template.and_then(|template| template.render(Serde(&source)));
        rendered.map(|latex| (latex, marks)).map_err(|cause| {
            self.blame(Error::new(cause).hint("correct the template, and end any loop in it"))
        })
    }

    /// All of a document that comes before its first page.
    pub(in crate::synth) fn opening(&self) -> String {
        format!("{}\n{FIXED_MACROS}\\begin{{document}}\n", self.preamble)
    }

    /// A whole document around `pages`.
    pub(crate) fn document(&self, pages: &str) -> String {
        format!("{}{pages}\n\\end{{document}}\n", self.opening())
    }

    /// Names the user's folder, if the templates are theirs.
    pub(crate) fn blame(&self, error: Error) -> Error {
        match &self.folder {
            Some(folder) => error.in_file(folder),
            None => error,
        }
    }
}

/// Whether a user's folder has its templates in a file of this name.
pub(super) fn is_template(name: &str) -> bool {
    name == PREAMBLE || name == PAGE
}

fn environment() -> Result<Environment<'static>> {
    let mut syntax = SyntaxConfig::builder();
    syntax
        .block_delimiters("<%", "%>")
        .variable_delimiters("<<", ">>")
        .comment_delimiters("<#", "#>");
    syntax.trim_blocks(true).keep_trailing_newline(true);
    let mut environment = Environment::new();
    environment.set_syntax(syntax.build().map_err(Error::new)?);
    environment.set_auto_escape_callback(|_| AutoEscape::None);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_fuel(Some(FUEL));
    Ok(environment)
}

/// Links are not followed: one could lead out of the folder.
fn list_files(folder: &Path) -> Result<BTreeMap<String, PathBuf>> {
    let mut files = BTreeMap::new();
    for entry in WalkDir::new(folder).into_iter().flatten() {
        let name = entry.path().strip_prefix(folder).ok().and_then(Path::to_str);
        if let Some(name) = name.filter(|_| entry.file_type().is_file()) {
            files.insert(name.to_owned(), entry.path().to_owned());
        }
    }
    if !files.keys().any(|name| is_template(name)) {
        return Err(Error::usage(format!("is no folder with a {PREAMBLE} or a {PAGE}"))
            .in_file(folder)
            .hint("start from the copies that `tablesmith templates -o DIR` writes"));
    }
    Ok(files)
}
