//! Pieces of text in one font.

use super::theme::Color;
use crate::synth::content::Math;
use crate::synth::distribution::choices;
use crate::synth::fonts::{Family, Font};

/// Half the height of a capital or figure, in ems.
pub(crate) const HALF_CAPITAL: f32 = 0.35;
/// The size and rise of a footnote mark, in ems of its text.
pub(crate) const MARK_SCALE: f32 = 0.68;
pub(crate) const MARK_RISE: f32 = 0.3;

choices! {
    /// The face of a family that text is set in.
    Emphasis { Plain, Bold, Italic }
}

impl Emphasis {
    pub(crate) fn bold_if(is_bold: bool) -> Self {
        if is_bold { Self::Bold } else { Self::Plain }
    }

    pub(crate) fn font(self, family: Family, size: f32) -> Font {
        family.font(size, self == Self::Bold, self == Self::Italic)
    }
}

/// Text in one font, or a formula at that font's size.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub content: RunContent,
    pub font: Font,
    /// Above the baseline.
    pub rise: f32,
    /// If it is not that of the text around it.
    pub color: Option<Color>,
}

#[derive(Clone, Debug)]
pub(crate) enum RunContent {
    Text(String),
    Math(Math),
}

impl Run {
    pub(crate) fn new(text: impl Into<String>, font: Font) -> Self {
        Self { content: RunContent::Text(text.into()), font, rise: 0.0, color: None }
    }

    pub(crate) fn superscript(text: impl Into<String>, base: Font) -> Self {
        Self { rise: MARK_RISE * base.size, ..Self::new(text, base.scaled(MARK_SCALE)) }
    }

    /// A formula counts as one Latin letter.
    pub(crate) fn text(&self) -> &str {
        match &self.content {
            RunContent::Text(text) => text,
            RunContent::Math(_) => "x",
        }
    }

    pub(crate) fn math(math: Math, font: Font) -> Self {
        Self { content: RunContent::Math(math), font, rise: 0.0, color: None }
    }
}
