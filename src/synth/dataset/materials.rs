//! What pages are made from: TeX, fonts, text and templates.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::recipe::{Content, Recipe};
use crate::error::{AtPath, Error, Result, Warning};
use crate::files::Fingerprint;
use crate::synth::content::{Corpora, Domain, Pictures};
use crate::synth::document::OwnTables;
use crate::synth::fonts::Fonts;
use crate::synth::genre::Genres;
use crate::synth::latex::{Engine, ExtraFile, Templates};
use crate::synth::profile::{genre_name, is_genre};
use crate::synth::spec::{Preview, Sources, Subjects};
use crate::synth::tex_tree::TexTree;

/// Pages of one worker. Its start, with its fonts and glyphs, costs as much as 200 pages, but the
/// engine never frees some of what it allocates.
const MAX_BATCH: usize = 2000;

/// Where the user's own material lies. What is not given is built in, or the system's.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct MaterialPaths {
    pub tex_dirs: Vec<PathBuf>,
    pub fonts: Vec<PathBuf>,
    pub corpus: Vec<PathBuf>,
    pub templates: Option<PathBuf>,
    pub tables: Vec<PathBuf>,
    pub pictures: Vec<PathBuf>,
    pub genres: Vec<PathBuf>,
}

impl MaterialPaths {
    /// For workers that may start in another folder.
    pub(super) fn absolute(mut self) -> Result<Self> {
        let Self { tex_dirs, fonts, corpus, templates, tables, pictures, genres } = &mut self;
        let lists = [tex_dirs, fonts, corpus, tables, pictures, genres];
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
    pub genres: Genres,
    pub tables: OwnTables,
    pub templates: Templates,
    /// The files beside the TeX tree that the engine may read.
    pub readable: BTreeMap<String, ExtraFile>,
    /// A hash of all of the above.
    pub fingerprint: String,
    /// The pages that one worker may make.
    pub batch_size: usize,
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
        if recipe.options.vary && paths.tables.is_empty() {
            return Err(Error::usage("--vary draws new values for your own tables")
                .hint("give them with --tables"));
        }
        if recipe.options.genres.is_some() && !paths.tables.is_empty() {
            return Err(Error::usage("the tables of --tables would replace those of --genre")
                .hint("leave one of them out"));
        }
        let mut fingerprint = Fingerprint::default();
        let genres = Genres::load(&paths.genres, warnings)?;
        check_genres(recipe, &genres)?;
        genres.identify(&mut fingerprint);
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
        genres.provide_letters(languages(), (&mut fonts, &tree))?;
        // Only the process that plans a run tries the user's genres, and not each of its workers.
        for path in paths.genres.iter().filter(|_| planned.is_none()) {
            let genre = genres.get(genre_name(&path.to_string_lossy())).expect("it was loaded");
            for language in languages().filter(|language| genre.languages().contains(language)) {
                Preview::try_out(genre, corpora.of(language, Domain::General))?;
            }
        }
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
                    vary: recipe.options.vary,
                    subjects: Subjects { genres: &genres, asked: None },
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
        let mut readable = readable_files(&templates, &fonts);
        // A user's template may measure outlines, as an italic correction does.
        let needs_outlines = paths.templates.is_some();
        if !needs_outlines {
            let files = fonts.built_in_without_outlines();
            readable.extend(files.map(|(name, file)| (name, ExtraFile::InMemory(file))));
        }
        let batch_size = batch_size(&fonts, needs_outlines);
        Ok(Self {
            engine,
            fonts,
            corpora,
            pictures,
            genres,
            tables,
            templates,
            readable,
            batch_size,
            fingerprint: fingerprint.finish(),
        })
    }
}

/// Every genre that the recipe names must exist, and those that it asks for must have its languages.
fn check_genres(recipe: &Recipe, genres: &Genres) -> Result<()> {
    for table in recipe.profile.iter().flat_map(|part| &part.profile.tables) {
        for name in table.kind.genres.0.keys().filter(|name| is_genre(name)) {
            let place = format!("the genres of the profile's table type `{}`", table.kind.name);
            genres.check_name(genre_name(name)).map_err(|error| error.at(place))?;
        }
    }
    let asked = recipe.options.genres.iter().flat_map(|mix| mix.0.keys());
    for name in asked.filter(|name| is_genre(name)) {
        genres.check_name(name).map_err(|error| error.at("--genre"))?;
        let own = genres.get(name).map(|genre| genre.languages()).unwrap_or_default();
        if let Some(language) =
            recipe.options.language.0.keys().find(|language| !own.contains(language))
        {
            let codes: Vec<&str> = own.iter().map(|language| language.code()).collect();
            return Err(Error::usage(format!("`{name}` is not written in {}", language.code()))
                .at("--genre")
                .hint(format!("give --language one of {}", codes.join(", "))));
        }
    }
    Ok(())
}

/// The engine keeps a copy of a font for each size that a run uses, so runs with whole fonts, or
/// with those of more scripts, are shorter. This keeps a worker under 500 MB.
fn batch_size(fonts: &Fonts, needs_outlines: bool) -> usize {
    match fonts.languages().count() {
        0 if needs_outlines || fonts.are_own() => MAX_BATCH / 2,
        0 => MAX_BATCH,
        scripts => MAX_BATCH / (4 * scripts),
    }
}

fn readable_files(templates: &Templates, fonts: &Fonts) -> BTreeMap<String, ExtraFile> {
    let own =
        templates.files.iter().map(|(name, path)| (name.clone(), ExtraFile::OnDisk(path.clone())));
    let faces = fonts.faces.iter().filter_map(|face| {
        let file = match &face.metrics_only {
            Some(reduced) => ExtraFile::InMemory(reduced.file.clone()),
            None => ExtraFile::OnDisk(face.path.clone()?),
        };
        Some((face.file.clone(), file))
    });
    own.chain(faces).collect()
}
