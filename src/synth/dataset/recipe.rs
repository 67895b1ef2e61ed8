//! Everything that decides what a page looks like, but for its index and the materials.

use serde::{Deserialize, Serialize};

use super::materials::MaterialPaths;
use crate::degrade::Effects;
use crate::error::{Error, Result};
use crate::synth::distribution::Mix;
use crate::synth::language::Language;
use crate::synth::profile::{ProfileOptions, WeightedProfile};

const DPI_RANGE: std::ops::RangeInclusive<u32> = 72..=600;
const MAX_PIXELS: f64 = 80e6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Recipe {
    pub seed: u64,
    pub profile: Vec<WeightedProfile>,
    pub options: Options,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Options {
    pub dpi: u32,
    pub content: Content,
    pub degrade: Option<Effects>,
    /// Sorted, without repeats.
    pub keep: Vec<Keep>,
    #[serde(default = "Language::only_english")]
    pub language: Mix<Language>,
    /// Set if the images are JPEG, and not PNG.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub jpeg_quality: Option<u8>,
}

/// What fills the cells.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumMessage,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "lowercase")]
pub(crate) enum Content {
    /// Words and numbers that read right and may repeat.
    #[default]
    Realistic,
    /// Meaningless words, each once on its page, as in Wang's paper.
    Unique,
}

/// A source that is kept beside each page.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::Display,
    strum::EnumMessage,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "lowercase")]
pub(crate) enum Keep {
    Tex,
    Svg,
    /// A vector PDF with a text layer.
    Pdf,
}

impl Keep {
    /// Its folder, which is also its extension.
    pub(super) fn folder(self) -> &'static str {
        match self {
            Self::Tex => "tex",
            Self::Svg => "svg",
            Self::Pdf => "pdf",
        }
    }
}

impl Options {
    pub(super) fn kept_folders(&self) -> Vec<&'static str> {
        self.keep.iter().map(|keep| keep.folder()).collect()
    }
}

impl Recipe {
    /// Clean English pages with realistic content at 150 dpi.
    pub(crate) fn new(profile: Vec<WeightedProfile>, seed: u64) -> Self {
        Self {
            seed,
            profile,
            options: Options {
                dpi: 150,
                content: Content::Realistic,
                degrade: None,
                keep: Vec::new(),
                language: Language::only_english(),
                jpeg_quality: None,
            },
        }
    }

    /// With the options and the materials that the profiles ask for.
    pub(crate) fn of_profiles(
        mut profile: Vec<WeightedProfile>,
        seed: u64,
    ) -> (Self, MaterialPaths) {
        let ProfileOptions { language, dpi, degrade, corpus, tables } =
            ProfileOptions::take(&mut profile);
        let mut recipe = Self::new(profile, seed);
        let options = &mut recipe.options;
        (options.dpi, options.degrade) = (dpi.unwrap_or(options.dpi), degrade);
        if let Some(mut language) = language {
            language.0.retain(|_, weight| *weight > 0.0);
            options.language = language;
        }
        let (corpus, tables) = (Vec::from_iter(corpus), Vec::from_iter(tables));
        (recipe, MaterialPaths { corpus, tables, ..MaterialPaths::default() })
    }

    pub(super) fn check(&self) -> Result<()> {
        let dpi = self.options.dpi;
        if !DPI_RANGE.contains(&dpi) {
            return Err(Error::usage(format!("{dpi} dpi is out of range")).hint(format!(
                "use {} to {}",
                DPI_RANGE.start(),
                DPI_RANGE.end()
            )));
        }
        let mut papers = self
            .profile
            .iter()
            .flat_map(|part| &part.profile.pages)
            .flat_map(|page| page.geometry.paper.0.keys());
        match papers.find(|paper| {
            f64::from(paper.width * paper.height) * (f64::from(dpi) / 72.0).powi(2) > MAX_PIXELS
        }) {
            Some(&paper) => Err(Error::usage(format!(
                "{} paper at {dpi} dpi is over 80 million pixels",
                String::from(paper)
            ))
            .hint("lower --dpi")),
            None => Ok(()),
        }
    }
}
