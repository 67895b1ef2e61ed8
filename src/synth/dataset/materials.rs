//! What pages are made from: TeX, fonts, text and templates.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::error::{Result, Warning};
use crate::files::Fingerprint;
use crate::synth::content::Corpora;
use crate::synth::fonts::Fonts;
use crate::synth::latex::{Engine, Templates};
use crate::synth::tex_tree::TexTree;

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
    pub corpora: Corpora,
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
        let corpora = Corpora::load(&paths.corpus, &fonts, &mut fingerprint, warnings)?;
        let templates =
            Templates::load(paths.templates.as_deref(), &tree, &mut fingerprint, warnings)?;
        let engine = Engine::new(tree)?;
        fingerprint.add(engine.fingerprint.as_bytes());
        let readable = templates.files.clone().into_iter().chain(fonts.files.clone()).collect();
        Ok(Self { engine, fonts, corpora, templates, readable, fingerprint: fingerprint.finish() })
    }
}
