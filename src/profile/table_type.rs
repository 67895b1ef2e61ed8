//! The layout parameters of tables (the set T of Wang §5.2.1).

use std::ops::RangeInclusive;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::choices::{Across, Caption, ContentKind, Down, Locale, RuleStyle, Shading};
use super::distribution::{Chance, Mix, Spread};
use crate::page::Justification;

/// A kind of table. Values that depend on each other stay together by sharing a type.
/// A chance is per table. An em is the table's type size.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct TableType {
    /// A name for page types to refer to.
    pub name: String,
    /// How often this type is drawn, against the others.
    pub weight: f32,
    /// Rows, the header included.
    pub rows: Spread,
    /// Columns, the stubs included.
    pub columns: Spread,
    /// Rows of column headings.
    pub header_rows: Spread,
    /// Columns of row headings.
    pub stub_columns: Spread,
    /// Type size, as a share of the page's.
    pub type_scale: Spread,
    /// The least width, as a share of the text column (or of all columns, for a table across
    /// them). A table whose content needs more takes more.
    pub width: Spread,
    /// The narrowest gap between the texts of two columns, in ems, before the table is stretched
    /// to `width`.
    pub column_gap: Spread,
    /// From one single-line row to the next, in ems.
    pub row_pitch: Spread,
    /// Where it lies across its column.
    pub position: Mix<Across>,
    /// Where it lies down its page.
    pub placement: Mix<Down>,
    /// It spans all columns of a page that has several, even if it would fit in one.
    pub across_columns: Chance,
    /// If narrow, it has the next table, a chart or text beside it.
    pub side_by_side: Chance,
    /// The next table follows it closely, in the same style.
    pub stacked: Chance,
    /// Which lines are drawn.
    pub rules: Mix<RuleStyle>,
    /// Which cells are filled.
    pub shading: Mix<Shading>,
    /// What the columns beside the stubs hold.
    pub content: Mix<ContentKind>,
    /// What the stub columns hold.
    pub stub_content: Mix<ContentKind>,
    /// Per column: it holds the same kind as the column before.
    pub repeat_content: Chance,
    /// The mean words in a label, per column.
    pub label_words: Spread,
    /// The mean words in a cell of running text, per column.
    pub sentence_words: Spread,
    /// The mean words in a column heading, per table.
    pub header_words: Spread,
    /// Digits before the decimal mark, per column.
    pub digits: Spread,
    /// Digits after the decimal mark, per column that has one.
    pub decimals: Spread,
    /// How numbers are written.
    pub locale: Mix<Locale>,
    /// How columns of numbers are aligned.
    pub number_justification: Mix<Justification>,
    /// How other columns are aligned.
    pub text_justification: Mix<Justification>,
    /// Where short cells lie in a tall row.
    pub vertical_alignment: Mix<Down>,
    /// Headings and long labels wrap, even where they would fit on one line.
    pub wrapped_cells: Chance,
    /// The share of body cells that are empty.
    pub empty_cells: Spread,
    /// Some values are a dash or another sign for "none".
    pub dashes: Chance,
    /// Some numbers are negative, by a sign or in brackets.
    pub negatives: Chance,
    /// With several header rows: upper headings span groups of columns.
    pub header_spans: Chance,
    /// With stubs: first-column cells span groups of rows.
    pub row_spans: Chance,
    /// Some body cells span rows, columns or both.
    pub body_spans: Chance,
    /// Rows with a heading alone divide the body.
    pub section_rows: Chance,
    /// Stubs are indented by level.
    pub indented_stubs: Chance,
    /// The body, and each section, ends in a total.
    pub total_row: Chance,
    /// Headings are bold.
    pub bold_header: Chance,
    /// The lowest headings are turned upright.
    pub rotated_header: Chance,
    /// Cells of running text hold bulleted items.
    pub bullets: Chance,
    /// Dots lead from the stubs to the values.
    pub leaders: Chance,
    /// Currency signs stand at the left of their column.
    pub detached_currency: Chance,
    /// Some cells carry a raised mark.
    pub footnote_marks: Chance,
    /// Where the caption stands.
    pub caption: Mix<Caption>,
    /// Notes or a source follow the table.
    pub notes: Chance,
    /// A frame or tint holds the table together with its caption and notes.
    pub panel: Chance,
    /// It may have oddities: uneven widths and alignment, units and stars after numbers, rows of
    /// errors, wide gaps between groups, a bare title or a rule over its caption.
    pub quirks: Chance,
}

impl Default for TableType {
    fn default() -> Self {
        Self {
            name: "table".into(),
            weight: 1.0,
            rows: [2.0, 4.0, 5.0, 6.0, 8.0, 10.0, 13.0, 18.0, 36.0].into(),
            columns: [2.0, 3.0, 4.0, 4.0, 5.0, 6.0, 7.0, 10.0].into(),
            header_rows: [0.3, 1.0, 1.0, 1.0, 1.0, 1.0, 1.4, 2.0, 2.0, 3.0].into(),
            stub_columns: [0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.2, 2.0].into(),
            type_scale: [0.7, 0.85, 0.9, 1.0, 1.0].into(),
            width: [0.2, 0.5, 0.75, 1.0, 1.0, 1.0].into(),
            column_gap: [0.5, 0.9, 1.3, 1.8, 3.5].into(),
            row_pitch: [1.08, 1.2, 1.35, 1.5, 1.75, 2.5].into(),
            position: [(Across::Left, 3.0), (Across::Center, 6.5), (Across::Right, 0.5)].into(),
            placement: [(Down::Top, 3.0), (Down::Middle, 5.0), (Down::Bottom, 1.5)].into(),
            across_columns: Chance(0.25),
            side_by_side: Chance(0.15),
            stacked: Chance(0.45),
            rules: [
                (RuleStyle::None, 2.2),
                (RuleStyle::Header, 0.6),
                (RuleStyle::Booktabs, 2.2),
                (RuleStyle::Rows, 1.0),
                (RuleStyle::Partial, 0.7),
                (RuleStyle::Columns, 1.2),
                (RuleStyle::Frame, 0.5),
                (RuleStyle::Grid, 2.6),
                (RuleStyle::Double, 0.3),
            ]
            .into(),
            shading: [
                (Shading::None, 14.0),
                (Shading::Header, 2.0),
                (Shading::DarkHeader, 1.3),
                (Shading::Stripes, 1.2),
                (Shading::Column, 0.6),
                (Shading::Full, 0.8),
            ]
            .into(),
            content: [
                (ContentKind::Label, 1.2),
                (ContentKind::Name, 0.4),
                (ContentKind::Sentence, 0.3),
                (ContentKind::Code, 0.9),
                (ContentKind::Year, 0.2),
                (ContentKind::Date, 0.3),
                (ContentKind::Integer, 3.0),
                (ContentKind::Decimal, 3.0),
                (ContentKind::Money, 0.8),
                (ContentKind::Percent, 0.9),
                (ContentKind::Range, 0.3),
                (ContentKind::PlusMinus, 0.4),
                (ContentKind::Pair, 0.5),
            ]
            .into(),
            stub_content: [
                (ContentKind::Label, 6.0),
                (ContentKind::Name, 2.0),
                (ContentKind::Code, 1.2),
                (ContentKind::Year, 0.7),
                (ContentKind::Date, 0.3),
                (ContentKind::Integer, 0.6),
                (ContentKind::Range, 0.3),
            ]
            .into(),
            repeat_content: Chance(0.6),
            label_words: [1.0, 1.3, 2.0, 3.0, 6.0].into(),
            sentence_words: [4.0, 7.0, 12.0, 30.0].into(),
            header_words: [1.0, 1.0, 1.5, 2.2, 5.0].into(),
            digits: [1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 7.0].into(),
            decimals: [1.0, 1.0, 2.0, 2.0, 4.0].into(),
            locale: [
                (Locale::English, 6.0),
                (Locale::German, 0.7),
                (Locale::French, 0.8),
                (Locale::Swiss, 0.2),
                (Locale::Plain, 2.5),
            ]
            .into(),
            number_justification: [
                (Justification::Left, 1.0),
                (Justification::Center, 3.0),
                (Justification::Right, 4.5),
                (Justification::Decimal, 1.5),
            ]
            .into(),
            text_justification: [
                (Justification::Left, 8.0),
                (Justification::Center, 2.0),
                (Justification::Right, 0.2),
            ]
            .into(),
            vertical_alignment: [(Down::Top, 5.0), (Down::Middle, 3.0), (Down::Bottom, 2.0)].into(),
            wrapped_cells: Chance(0.45),
            empty_cells: [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.04, 0.12, 0.55].into(),
            dashes: Chance(0.25),
            negatives: Chance(0.25),
            header_spans: Chance(0.85),
            row_spans: Chance(0.14),
            body_spans: Chance(0.08),
            section_rows: Chance(0.2),
            indented_stubs: Chance(0.15),
            total_row: Chance(0.25),
            bold_header: Chance(0.55),
            rotated_header: Chance(0.025),
            bullets: Chance(0.2),
            leaders: Chance(0.05),
            detached_currency: Chance(0.4),
            footnote_marks: Chance(0.2),
            caption: [(Caption::None, 2.0), (Caption::Above, 6.0), (Caption::Below, 2.0)].into(),
            notes: Chance(0.4),
            panel: Chance(0.08),
            quirks: Chance(0.9),
        }
    }
}

impl TableType {
    /// Each spread with its name and the values that it may take.
    pub(crate) fn spreads(&self) -> Vec<(&'static str, &Spread, RangeInclusive<f32>)> {
        vec![
            ("rows", &self.rows, 1.0..=200.0),
            ("columns", &self.columns, 1.0..=60.0),
            ("header_rows", &self.header_rows, 0.0..=8.0),
            ("stub_columns", &self.stub_columns, 0.0..=4.0),
            ("type_scale", &self.type_scale, 0.3..=2.0),
            ("width", &self.width, 0.0..=1.0),
            ("column_gap", &self.column_gap, 0.3..=20.0),
            ("row_pitch", &self.row_pitch, 1.0..=8.0),
            ("label_words", &self.label_words, 1.0..=40.0),
            ("sentence_words", &self.sentence_words, 1.0..=200.0),
            ("header_words", &self.header_words, 1.0..=40.0),
            ("digits", &self.digits, 1.0..=15.0),
            ("decimals", &self.decimals, 1.0..=10.0),
            ("empty_cells", &self.empty_cells, 0.0..=0.95),
        ]
    }
}
