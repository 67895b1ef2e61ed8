//! The fields of the page record. docs/formats.md describes them for users.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::block::Block;
use super::geometry::{Polygon, Rect, hundredths, some_hundredths};
use super::mesh::Mesh;
use super::table::Table;
use super::unread::{Unread, UnreadKind};
use crate::error::Error;
use crate::files::is_zero;

/// The version of the page record that this release writes.
pub(crate) const PAGE_FORMAT: u32 = 1;

/// One page: its words, rules and tables. What is unknown is `None` or empty.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Page {
    /// The record's format version.
    pub format: u32,
    /// A name, unique in its dataset.
    #[serde(default)]
    pub id: String,
    /// Where the page came from.
    #[serde(default)]
    pub source: Source,
    /// Width in pixels at `dpi`, or in characters for plain text.
    #[serde(serialize_with = "hundredths")]
    pub width: f32,
    /// Height in pixels at `dpi`, or in lines for plain text.
    #[serde(serialize_with = "hundredths")]
    pub height: f32,
    /// Pixels per inch. PDFs are read at 72; plain text has none.
    pub dpi: Option<u32>,
    /// How the text is laid out.
    pub column_style: Option<ColumnStyle>,
    /// Every word on the page.
    #[serde(default)]
    pub words: Vec<Word>,
    /// Straight lines, dot leaders and underlines.
    #[serde(default)]
    pub rules: Vec<Rect>,
    /// Shaded areas.
    #[serde(default)]
    pub fills: Vec<Fill>,
    /// Everything that is not a table.
    #[serde(default)]
    pub blocks: Vec<Block>,
    /// The tables.
    #[serde(default)]
    pub tables: Vec<Table>,
    /// Areas that count as neither table nor background. A table that has its own label there still counts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ignored: Vec<Rect>,
    /// What of the page could not be read, and why. A page that is lost whole has no words.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unread: Vec<Unread>,
    /// The corners of each of `rules`, on a warped page.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rule_polygons: Vec<Polygon>,
    /// Where the flat sheet lies in a photograph of it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mesh: Option<Mesh>,
    /// The document that the page belongs to, where `source` does not tell. Splits and folds keep
    /// a document's pages together.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub document: Option<String>,
    /// The language that a generated page was written in, as its ISO 639-1 code.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// True when the page is a crop of one table, which says nothing of page layout.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub crop: bool,
    /// Set by `review`. False marks a proposal that nobody has confirmed, which is not truth.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reviewed: Option<bool>,
    /// The height of a pixel over its width, where it is not square, as in a fax at standard
    /// resolution. `dpi` is then the resolution across the page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pixel_aspect: Option<f32>,
    /// Set by `review`: a hash of what was labelled, by which a later run finds these labels again.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub origin: Option<String>,
    /// How `generate` came by the page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub drawn: Option<Drawn>,
    /// What the truth knows of beside `tables`.
    #[serde(skip)]
    pub(crate) unplaced: Vec<Unplaced>,
    /// Where words have no text although the page is no scan. Logos and charts have such words
    /// too, so these count as `unread` only once a table is found there.
    #[serde(skip)]
    pub(crate) textless: Vec<Unread>,
}

/// A true table that has no box, or that is not to be scored.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Unplaced {
    /// What is known of it. Its box is empty if that is not.
    pub table: Table,
    /// Its words, where its cells are unknown.
    pub text: String,
    /// Finding it is neither right nor wrong.
    pub is_ignored: bool,
}

/// How a generated page was made. It lets a resumed run count the pages made before it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Drawn {
    /// 1, unless the page failed validation and was drawn again.
    pub attempts: u32,
    /// Whether a table was cut down, or left out, to fit.
    pub trimmed: bool,
}

/// The file and page that a record describes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Source {
    /// Relative to the dataset; from `detect`, the path as given.
    pub file: Option<String>,
    /// Counted from 1.
    pub page: u32,
}

impl Default for Source {
    fn default() -> Self {
        Self { file: None, page: 1 }
    }
}

/// A run of glyphs without a space.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Word {
    /// Unknown on a scan.
    pub text: Option<String>,
    /// Hugs the ink.
    #[serde(rename = "box")]
    pub bounds: Rect,
    /// The box's corners on a warped page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub polygon: Option<Polygon>,
    /// Degrees by which its baseline is turned clockwise: 90 reads downwards and 270 upwards.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub rotation: u16,
    /// Its type size, in the page's units.
    #[serde(default, skip_serializing_if = "Option::is_none", serialize_with = "some_hundredths")]
    pub size: Option<f32>,
    /// Its weight, from 100 to 900: 400 is regular and 700 bold.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<u16>,
    /// Whether it is italic or slanted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub italic: Option<bool>,
    /// As `#rrggbb`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub color: Option<String>,
    /// True if it is struck through.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub struck: bool,
    /// True if the picture does not show enough of it to be read. `text` is what was printed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub illegible: bool,
    /// How sure OCR is of its text, from 0 to 1.
    #[serde(default, skip_serializing_if = "Option::is_none", serialize_with = "some_hundredths")]
    pub text_confidence: Option<f32>,
    /// How likely the pixel model holds that it lies in a table, from 0 to 1.
    #[serde(default, skip_serializing_if = "Option::is_none", serialize_with = "some_hundredths")]
    pub table_probability: Option<f32>,
    /// The LaTeX of the formula, in a line of text or a cell, that it is part of.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub latex: Option<String>,
    /// True for the first word of a list item or of a table's note, which is its marker if it has one.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub opens_item: bool,
    /// True if it ends in a hyphen that only breaks the line, so that the next word is its rest.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub hyphenated: bool,
}

/// A shaded area.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Fill {
    /// Its extent.
    #[serde(rename = "box")]
    pub bounds: Rect,
    /// As `#rrggbb`.
    pub color: Option<String>,
    /// The box's corners on a warped page.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub polygon: Option<Polygon>,
}

/// How a page's text is divided into columns.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ColumnStyle {
    /// One column.
    Single,
    /// Running text in two or more columns.
    Double,
    /// One column with notes in the margin.
    Marginal,
    /// Running text partly at full width and partly in columns.
    Mixed,
}

impl Page {
    /// The width and height of a page whose boxes are pixels of an image that is not at hand.
    pub(crate) const UNKNOWN_SIZE: f32 = 0.0;
    /// Those of one whose boxes are shares of such an image.
    pub(crate) const UNIT_SIZE: f32 = 1.0;

    /// An empty page of this size. `dpi` is `None` for plain text.
    pub fn new(id: impl Into<String>, width: f32, height: f32, dpi: Option<u32>) -> Self {
        Self {
            format: PAGE_FORMAT,
            id: id.into(),
            source: Source::default(),
            width,
            height,
            dpi,
            column_style: None,
            words: Vec::new(),
            rules: Vec::new(),
            fills: Vec::new(),
            blocks: Vec::new(),
            tables: Vec::new(),
            ignored: Vec::new(),
            unread: Vec::new(),
            rule_polygons: Vec::new(),
            mesh: None,
            document: None,
            language: None,
            crop: false,
            reviewed: None,
            pixel_aspect: None,
            origin: None,
            drawn: None,
            unplaced: Vec::new(),
            textless: Vec::new(),
        }
    }

    pub(crate) fn bounds(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    /// The name that it shares with the other pages of its document.
    pub(crate) fn document_name(&self) -> &str {
        self.document.as_deref().or(self.source.file.as_deref()).unwrap_or(&self.id)
    }

    /// The words whose centres lie in `area`.
    pub(crate) fn words_in(&self, area: &Rect) -> Vec<usize> {
        (0..self.words.len())
            .filter(|&index| area.contains_center_of(&self.words[index].bounds))
            .collect()
    }

    pub(crate) fn hull_of(&self, words: &[usize]) -> Option<Rect> {
        Rect::hull(words.iter().map(|&index| self.words[index].bounds))
    }

    /// Whether every word of `table` can be read in the picture.
    pub(crate) fn shows_text_of(&self, table: &Table) -> bool {
        let mut words = table.cells.iter().flat_map(|cell| &cell.words);
        // A table that is exported without its page has indices, but no words.
        !words.any(|&word| self.words.get(word).is_some_and(|word| word.illegible))
    }

    /// A record of an image may lack its resolution too, but its words are not all one line high.
    pub(crate) fn is_plain_text(&self) -> bool {
        self.dpi.is_none() && self.words.iter().all(|word| word.bounds.height() == 1.0)
    }

    /// Whether nothing of it could be read, so that it must not pass for a blank page.
    pub(crate) fn is_lost(&self) -> bool {
        self.unread.iter().any(|unread| unread.kind == UnreadKind::Page)
    }

    /// One for each of `unread`, with the page's file and number.
    pub(crate) fn unread_errors(&self) -> Vec<Error> {
        let file = self.source.file.as_deref().unwrap_or(&self.id);
        let error = |unread: &Unread| {
            Error::new(&unread.reason).at(format!("page {}", self.source.page)).in_file(file)
        };
        self.unread.iter().map(error).collect()
    }

    /// For when OCR has given every word its text.
    pub(crate) fn forget_unread_text(&mut self) {
        self.unread.retain(|unread| unread.kind != UnreadKind::Text);
        self.textless.clear();
    }

    /// Names in `unread` each of the `textless` areas that a table lacks text in.
    pub(crate) fn note_unread_tables(&mut self) {
        let cells = self.tables.iter().flat_map(|table| &table.cells);
        let unread_cells: Vec<Rect> =
            cells.filter(|cell| cell.text.is_none()).filter_map(|cell| cell.bounds).collect();
        for textless in std::mem::take(&mut self.textless) {
            let area = textless.bounds.unwrap_or_default();
            if unread_cells.iter().any(|cell| cell.shared_area(&area) > 0.0) {
                self.unread.push(textless);
            }
        }
    }
}

impl Word {
    /// A word with its ink box. `text` is `None` where it has not been read.
    pub fn new(text: Option<String>, bounds: Rect) -> Self {
        Self { text, bounds, ..Self::default() }
    }

    /// Empty where it has not been read.
    pub(crate) fn known_text(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }

    /// Semibold counts. `None` if its weight is unknown.
    pub(crate) fn is_bold(&self) -> Option<bool> {
        Some(self.weight? >= 600)
    }
}

impl Fill {
    pub(crate) fn new(bounds: Rect, color: [u8; 3]) -> Self {
        Self { bounds, color: Some(hex_color(color)), polygon: None }
    }
}

pub(crate) fn hex_color([red, green, blue]: [u8; 3]) -> String {
    format!("#{:06x}", u32::from_be_bytes([0, red, green, blue]))
}

pub(crate) fn parse_hex_color(text: &str) -> Option<[u8; 3]> {
    let [_, red, green, blue] =
        u32::from_str_radix(text.strip_prefix('#')?, 16).ok()?.to_be_bytes();
    Some([red, green, blue])
}
