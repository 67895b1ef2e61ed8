//! What pages are made from: TeX, fonts, text and templates.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::recipe::{Content, Recipe};
use crate::error::{AtPath, Error, Result, Warning};
use crate::files::Fingerprint;
use crate::synth::content::{Corpora, Pictures};
use crate::synth::document::OwnTables;
use crate::synth::fonts::Fonts;
use crate::synth::latex::{Engine, ExtraFile, Templates};
use crate::synth::spec::Sources;
use crate::synth::tex_tree::TexTree;

/// Where the user's own material lies. What is not given is built in, or the system's.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct MaterialPaths {
    pub tex_dirs: Vec<PathBuf>,
    pub fonts: Vec<PathBuf>,
    pub corpus: Vec<PathBuf>,
    pub templates: Option<PathBuf>,
    pub tables: Vec<PathBuf>,
    pub pictures: Vec<PathBuf>,
}

impl MaterialPaths {
    /// For workers that may start in another folder.
    pub(super) fn absolute(mut self) -> Result<Self> {
        let Self { tex_dirs, fonts, corpus, templates, tables, pictures } = &mut self;
        let lists = [tex_dirs, fonts, corpus, tables, pictures];
        for path in lists.into_iter().flatten().chain(templates) {
            *path = std::path::absolute(&path).at_path(&path)?;
        }
        Ok(self)
    }
}

pub(super) struct Materials {
    pub engine: Engine,
    pub fonts: Fonts,
    pub corpora: Corpora,
    pub pictures: Pictures,
    pub tables: OwnTables,
    pub templates: Templates,
    /// The files beside the TeX tree that the engine may read.
    pub readable: BTreeMap<String, ExtraFile>,
    /// A hash of all of the above.
    pub fingerprint: String,
}

impl Materials {
    /// The user's tables are read and planned, unless another process has done that.
    pub(super) fn load(
        recipe: &Recipe,
        paths: &MaterialPaths,
        planned: Option<OwnTables>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        if recipe.options.content == Content::Unique && !paths.tables.is_empty() {
            return Err(Error::usage("--content unique would replace the text of --tables")
                .hint("leave one of them out"));
        }
        let mut fingerprint = Fingerprint::default();
        let tree = TexTree::open(&paths.tex_dirs)?;
        tree.read("latex.ltx")?;
        let mut fonts = Fonts::load(&tree, &paths.fonts)?;
        let languages = || recipe.options.language.0.keys().copied();
        let corpora = Corpora::load(
            languages(),
            &paths.corpus,
            (&mut fonts, &tree),
            &mut fingerprint,
            warnings,
        )?;
        let pictures = Pictures::list(&paths.pictures, &mut fingerprint)?;
        let tables = match planned {
            Some(tables) => tables.with_fonts(&mut fonts, &tree),
            None => {
                let texts = OwnTables::read(&paths.tables, (&mut fonts, &tree), warnings)?;
                let sources = Sources {
                    profiles: &[],
                    fonts: &fonts,
                    corpora: &corpora,
                    pictures: &pictures,
                    unique: false,
                };
                let language = languages().next().expect("a mix has a choice");
                let tables = OwnTables::plan(texts, sources, language, warnings);
                fingerprint.add(&serde_json::to_vec(&tables).map_err(Error::new)?);
                tables
            }
        };
        if let Some(path) = paths.tables.first().filter(|_| tables.round() == 0) {
            return Err(Error::new("holds no table that can be set")
                .in_file(path)
                .hint("see the warnings"));
        }
        fonts.identify(&mut fingerprint);
        let templates =
            Templates::load(paths.templates.as_deref(), &tree, &mut fingerprint, warnings)?;
        let engine = Engine::new(tree)?;
        fingerprint.add(engine.fingerprint.as_bytes());
        let readable = readable_files(&templates, &fonts);
        Ok(Self {
            engine,
            fonts,
            corpora,
            pictures,
            tables,
            templates,
            readable,
            fingerprint: fingerprint.finish(),
        })
    }
}

fn readable_files(templates: &Templates, fonts: &Fonts) -> BTreeMap<String, ExtraFile> {
    let own =
        templates.files.iter().map(|(name, path)| (name.clone(), ExtraFile::OnDisk(path.clone())));
    let faces = fonts.faces().iter().filter_map(|face| {
        let file = match &face.metrics_only {
            Some(reduced) => ExtraFile::InMemory(reduced.file.clone()),
            None => ExtraFile::OnDisk(face.path.clone()?),
        };
        Some((face.file.clone(), file))
    });
    own.chain(faces).collect()
}
