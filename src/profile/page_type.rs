//! The layout parameters of pages (the set N of Wang §5.2.1).

use std::ops::RangeInclusive;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::choices::FontClass;
use super::distribution::{Chance, Mix, Spread};
use super::paper::Paper;
use crate::page::ColumnStyle;

/// A kind of page. A chance is per page, and an element is drawn only where there is room for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PageType {
    /// A name for the reader.
    pub name: String,
    /// How often this type is drawn, against the others.
    pub weight: f32,
    /// The table types that its tables are drawn from; all, if empty.
    pub table_types: Vec<String>,
    /// Weights for 0, 1, 2 and more tables.
    pub tables_per_page: Vec<f32>,
    /// `letter`, `a4`, `letter-landscape`, `a4-landscape`, or points such as `432x648`.
    pub paper: Mix<Paper>,
    /// Left and right margins, in points.
    pub side_margin: Spread,
    /// Top and bottom margins, in points.
    pub top_margin: Spread,
    /// How the text is divided into columns.
    pub column_style: Mix<ColumnStyle>,
    /// A page in columns has three.
    pub three_columns: Chance,
    /// The kind of type face.
    pub fonts: Mix<FontClass>,
    /// The size of running text, in points.
    pub type_size: Spread,
    /// From line to line, in type sizes.
    pub leading: Spread,
    /// Running text is justified, not ragged.
    pub justified: Chance,
    /// The share of the room that tables and figures leave which running text fills.
    pub text_share: Spread,
    /// Shading, headings and charts are in colour.
    pub color: Chance,
    /// A running head and a page number.
    pub running_head: Chance,
    /// Section headings.
    pub headings: Chance,
    /// A title and a block of authors, or a row of signatures.
    pub title: Chance,
    /// Footnotes.
    pub footnotes: Chance,
    /// Bulleted, numbered or labelled lists.
    pub list: Chance,
    /// A list of references.
    pub references: Chance,
    /// Charts with axes, ticks, grid lines and legends.
    pub chart: Chance,
    /// A diagram of boxes and arrows, a labelled drawing, or a picture.
    pub diagram: Chance,
    /// Text in a frame or on a tint.
    pub framed_text: Chance,
    /// A table of contents.
    pub contents: Chance,
    /// Displayed and aligned formulas.
    pub formulas: Chance,
    /// A program listing.
    pub code: Chance,
}

impl Default for PageType {
    fn default() -> Self {
        Self {
            name: "page".into(),
            weight: 1.0,
            table_types: Vec::new(),
            tables_per_page: vec![1.8, 5.2, 2.2, 0.7, 0.1],
            paper: [(Paper::LETTER, 1.0), (Paper::A4, 1.0)].into(),
            side_margin: [36.0, 56.0, 72.0, 80.0, 115.0].into(),
            top_margin: [45.0, 62.0, 72.0, 100.0].into(),
            column_style: [
                (ColumnStyle::Single, 6.0),
                (ColumnStyle::Double, 2.5),
                (ColumnStyle::Marginal, 0.6),
                (ColumnStyle::Mixed, 0.9),
            ]
            .into(),
            three_columns: Chance(0.12),
            fonts: [(FontClass::Serif, 6.0), (FontClass::Sans, 3.5)].into(),
            type_size: [8.0, 9.5, 10.0, 11.0, 12.0].into(),
            leading: [1.08, 1.16, 1.2, 1.25, 1.35, 1.7].into(),
            justified: Chance(0.6),
            text_share: [0.0, 0.4, 1.0, 1.0, 1.0, 1.0].into(),
            color: Chance(0.2),
            running_head: Chance(0.8),
            headings: Chance(0.65),
            title: Chance(0.05),
            footnotes: Chance(0.17),
            list: Chance(0.3),
            references: Chance(0.05),
            chart: Chance(0.3),
            diagram: Chance(0.12),
            framed_text: Chance(0.08),
            contents: Chance(0.05),
            formulas: Chance(0.13),
            code: Chance(0.06),
        }
    }
}

impl PageType {
    /// Each spread with its name and the values that it may take.
    pub(crate) fn spreads(&self) -> Vec<(&'static str, &Spread, RangeInclusive<f32>)> {
        vec![
            ("side_margin", &self.side_margin, 6.0..=400.0),
            ("top_margin", &self.top_margin, 6.0..=400.0),
            ("type_size", &self.type_size, 4.0..=40.0),
            ("leading", &self.leading, 1.0..=3.0),
            ("text_share", &self.text_share, 0.0..=1.0),
        ]
    }
}
