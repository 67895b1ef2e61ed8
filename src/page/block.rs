//! The parts of a page that are not tables.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::geometry::{Polygon, Rect};

/// A part of the page that is not a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Block {
    /// What it is.
    pub kind: BlockKind,
    /// Its extent.
    #[serde(rename = "box")]
    pub bounds: Rect,
    /// Indices into the page's words.
    #[serde(default)]
    pub words: Vec<usize>,
    /// The box's corners on a warped page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub polygon: Option<Polygon>,
    /// Its place in the reading order of the page's blocks and tables together, from 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub order: Option<usize>,
    /// The LaTeX of a displayed formula, without `\[` and `\]`. It needs amsmath.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub latex: Option<String>,
    /// Its class in DocLayNet. A list holds several items, and a running head may hold several texts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub role: Option<Role>,
    /// Of a caption: the `order` of its table or figure.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub caption_of: Option<usize>,
}

/// What a [`Block`] is.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BlockKind {
    /// Running text.
    Paragraph,
    /// A title or section heading.
    Heading,
    /// A bulleted, numbered or labelled list, or references.
    List,
    /// The caption of a table or figure.
    Caption,
    /// A footnote, marginal note or table note.
    Note,
    /// A running head.
    Header,
    /// A running foot or page number.
    Footer,
    /// A chart, diagram or picture.
    Figure,
    /// Displayed mathematics.
    Formula,
    /// A program listing.
    Code,
    /// A table of contents.
    Contents,
}

impl Block {
    pub(crate) fn new(kind: BlockKind, bounds: Rect, words: Vec<usize>) -> Self {
        Self {
            kind,
            bounds,
            words,
            polygon: None,
            order: None,
            latex: None,
            role: None,
            caption_of: None,
        }
    }
}

/// A class of page layout, as DocLayNet has them (Pfitzmann and others, 2022), but for its tables.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names are DocLayNet's")]
pub enum Role {
    Caption,
    Footnote,
    Formula,
    ListItem,
    PageFooter,
    PageHeader,
    Picture,
    SectionHeader,
    Text,
    Title,
}

impl Role {
    /// That of most blocks of `kind`.
    pub(crate) fn usual_for(kind: BlockKind) -> Self {
        match kind {
            BlockKind::Paragraph | BlockKind::Code | BlockKind::Contents => Self::Text,
            BlockKind::Heading => Self::SectionHeader,
            BlockKind::List => Self::ListItem,
            BlockKind::Caption => Self::Caption,
            BlockKind::Note => Self::Footnote,
            BlockKind::Header => Self::PageHeader,
            BlockKind::Footer => Self::PageFooter,
            BlockKind::Figure => Self::Picture,
            BlockKind::Formula => Self::Formula,
        }
    }
}
