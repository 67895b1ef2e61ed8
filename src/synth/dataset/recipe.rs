//! Everything that decides what a page looks like, but for its index and the materials.

use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

use crate::degrade::Effects;
use crate::error::{Error, Result};
use crate::synth::distribution::Mix;
use crate::synth::language::Language;
use crate::synth::profile::{Paper, ProfileOptions, WeightedProfile};

const DEFAULT_DPI: u32 = 150;
const DPI_RANGE: std::ops::RangeInclusive<u32> = 72..=600;
/// An RGB page of this size takes 240 MB, half of what a worker may.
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
    /// By name, in place of the profile's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub genres: Option<Mix<String>>,
    /// Whether the user's tables get new values.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub vary: bool,
    /// Set if the images are JPEG, and not PNG.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub jpeg_quality: Option<u8>,
}

/// What fills the cells.
#[derive(
    Clone, Copy, Debug, PartialEq, Serialize, Deserialize, EnumMessage, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "lowercase")]
pub(crate) enum Content {
    /// Words and numbers that read right and may repeat.
    Realistic,
    /// Meaningless words, each once on its page, as in Wang's paper.
    Unique,
}

/// A source that is kept beside each page. Its name is also its folder and its extension.
#[derive(
    Clone, Copy, Debug, PartialEq, Serialize, Deserialize, EnumMessage, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "lowercase")]
pub(crate) enum Keep {
    /// The LaTeX that was typeset.
    Tex,
    /// A vector drawing.
    Svg,
    /// A vector PDF with a text layer.
    Pdf,
}

impl Options {
    pub(super) fn kept_folders(&self) -> Vec<&'static str> {
        self.keep.iter().map(Into::into).collect()
    }
}

impl Recipe {
    /// With the options that the profiles ask for. It also gives these, for the files that they name.
    pub(crate) fn of_profiles(
        mut profile: Vec<WeightedProfile>,
        seed: u64,
    ) -> (Self, ProfileOptions) {
        let mut asked = ProfileOptions::take(&mut profile);
        let mut language = asked.language.take().unwrap_or_else(Language::only_english);
        language.0.retain(|_, weight| *weight > 0.0);
        let options = Options {
            dpi: asked.dpi.unwrap_or(DEFAULT_DPI),
            content: Content::Realistic,
            degrade: asked.degrade.take(),
            keep: Vec::new(),
            language,
            genres: None,
            vary: false,
            jpeg_quality: None,
        };
        (Self { seed, profile, options }, asked)
    }

    /// Each paper that a page may be of, with its number of pixels.
    pub(super) fn papers(&self) -> impl Iterator<Item = (Paper, f64)> {
        let pixels_a_point = f64::from(self.options.dpi) / 72.0;
        let page_types = self.profile.iter().flat_map(|part| &part.profile.pages);
        let papers = page_types.flat_map(|page| page.geometry.paper.0.keys().copied());
        papers.map(move |it| (it, f64::from(it.width * it.height) * pixels_a_point.powi(2)))
    }

    pub(super) fn check(&self) -> Result<()> {
        let dpi = self.options.dpi;
        if !DPI_RANGE.contains(&dpi) {
            let hint = format!("use {} to {}", DPI_RANGE.start(), DPI_RANGE.end());
            return Err(Error::usage(format!("{dpi} dpi is out of range")).hint(hint));
        }
        if let Some((paper, _)) = self.papers().find(|(_, pixels)| *pixels > MAX_PIXELS) {
            let paper = String::from(paper);
            let problem = format!("{paper} paper at {dpi} dpi is over 80 million pixels");
            return Err(Error::usage(problem).hint("lower --dpi"));
        }
        Ok(())
    }
}
