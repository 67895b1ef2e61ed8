//! The options that shape generated pages.

use std::path::PathBuf;

use crate::degrade::Effects;
use crate::error::{Result, Warning};
use crate::synth::profile::{Profile, parse_genres};
use crate::synth::{Content, Generator, Keep, Language, MaterialPaths, Recipe};

/// The options of `tablesmith generate` of the same names. What is not given is as the profile asks.
#[derive(Clone, Debug, Default)]
pub struct GenerateOptions {
    /// A profile file, a built-in name such as `invoice`, or a mix such as `invoice:3,form:1`.
    pub profile: Option<String>,
    /// A built-in genre such as `invoice`, a .yaml file, or a mix such as `baseline:3,outcomes:1`.
    pub genre: Option<String>,
    /// Another seed gives other pages.
    pub seed: u64,
    /// Pixels per inch, from 72 to 600.
    pub dpi: Option<u32>,
    /// A code such as `de`, or a mix such as `en:3,de:1`.
    pub language: Option<String>,
    /// `none`, `scan`, `fax`, `photo`, `bent`, `screen`, or a JSON file of effects.
    pub degrade: Option<String>,
    /// Fills pages with meaningless words, each once on its page.
    pub unique_content: bool,
    /// Keeps each page's LaTeX.
    pub keep_tex: bool,
    /// Keeps each page as a vector drawing.
    pub keep_svg: bool,
    /// Keeps each page as a PDF with a text layer.
    pub keep_pdf: bool,
    /// Your own text: .txt and .md files, or folders of them.
    pub corpus: Vec<PathBuf>,
    /// Your own tables, which replace all others: files, or folders of them.
    pub tables: Vec<PathBuf>,
    /// Draws new values for your tables each time that they are printed.
    pub vary: bool,
    /// Your own photographs and logos.
    pub pictures: Vec<PathBuf>,
    /// Your own OpenType or TrueType fonts.
    pub fonts: Vec<PathBuf>,
    /// A folder with your own preamble.tex or page.tex.
    pub templates: Option<PathBuf>,
    /// TeX trees to use in place of the system's.
    pub tex_dirs: Vec<PathBuf>,
}

impl GenerateOptions {
    /// Reads the profile, and settles every option.
    pub(crate) fn resolve(self, warnings: &mut Vec<Warning>) -> Result<(Recipe, MaterialPaths)> {
        let profiles = Profile::find_mix(self.profile.as_deref().unwrap_or("default"), warnings)?;
        let (mut recipe, asked) = Recipe::of_profiles(profiles, self.seed);
        let options = &mut recipe.options;
        options.dpi = self.dpi.unwrap_or(options.dpi);
        options.content = if self.unique_content { Content::Unique } else { Content::Realistic };
        options.keep.extend(self.keep_tex.then_some(Keep::Tex));
        options.keep.extend(self.keep_svg.then_some(Keep::Svg));
        options.keep.extend(self.keep_pdf.then_some(Keep::Pdf));
        if let Some(degrade) = &self.degrade {
            options.degrade = Effects::load(degrade, warnings)?;
        }
        if let Some(language) = &self.language {
            options.language = Language::parse_mix(language)?;
        }
        options.vary = self.vary;
        let mut genres = asked.genre_files;
        if let Some(list) = &self.genre {
            let (mix, files) = parse_genres(list).map_err(|error| error.at("--genre"))?;
            options.genres = Some(mix);
            genres.extend(files);
        }
        let Self { tex_dirs, fonts, corpus, templates, tables, pictures, .. } = self;
        let corpus = if corpus.is_empty() { Vec::from_iter(asked.corpus) } else { corpus };
        // The genres that are asked for replace the tables that a profile brings.
        let tables = if tables.is_empty() && options.genres.is_none() {
            Vec::from_iter(asked.tables)
        } else {
            tables
        };
        Ok((recipe, MaterialPaths { tex_dirs, fonts, corpus, templates, tables, pictures, genres }))
    }
}

impl Generator {
    /// `profile` is what `--profile` takes: a file, a built-in name such as `default`, or a mix.
    pub fn new(profile: &str, seed: u64, dpi: u32) -> Result<Self> {
        let profile = Some(profile.to_owned());
        Self::with_options(GenerateOptions { profile, seed, dpi: Some(dpi), ..Default::default() })
    }

    /// Loads the profile, TeX's files and the fonts.
    pub fn with_options(options: GenerateOptions) -> Result<Self> {
        let mut warnings = Vec::new();
        let (recipe, materials) = options.resolve(&mut warnings)?;
        Self::start(recipe, &materials, warnings)
    }
}
