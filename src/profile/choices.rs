//! The named choices that a profile mixes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A kind of type face.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum FontClass {
    Serif,
    Sans,
    Mono,
}

/// Which of a table's lines are drawn.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum RuleStyle {
    /// No rules.
    None,
    /// One rule, under the header.
    Header,
    /// Above, below and under the header, with short rules under spanning headers.
    Booktabs,
    /// A rule under every row.
    Rows,
    /// Short rules under each heading and over totals, as in accounts.
    Partial,
    /// Rules between columns, and around the header.
    Columns,
    /// A box around the table, and a rule under the header.
    Frame,
    /// Every line.
    Grid,
    /// Every line, with the outer ones and the header's doubled.
    Double,
}

/// Which of a table's cells are filled.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Shading {
    /// No fill.
    None,
    /// A light header.
    Header,
    /// Light text on a dark header.
    DarkHeader,
    /// Every other row.
    Stripes,
    /// One column, or scattered cells.
    Column,
    /// The whole table.
    Full,
}

/// What a column holds.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ContentKind {
    /// A few words.
    Label,
    /// A person or place.
    Name,
    /// Running text.
    Sentence,
    /// A short token such as `B-12` or `Yes`.
    Code,
    Year,
    Date,
    Integer,
    Decimal,
    Money,
    Percent,
    /// Such as `12–18`.
    Range,
    /// Such as `4.1 ± 0.3`.
    PlusMinus,
    /// A number with another in brackets, such as `36 (4%)`.
    Pair,
}

impl ContentKind {
    pub(crate) fn is_number(self) -> bool {
        self >= Self::Integer
    }
}

/// How numbers are written.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Locale {
    /// `1,234.5`
    English,
    /// `1.234,5`
    German,
    /// `1 234,5`
    French,
    /// `1’234.5`
    Swiss,
    /// `1234.5`
    Plain,
}

/// Where a table lies across its column.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Across {
    Left,
    Center,
    Right,
}

/// Where a table lies down its page, or text down its cell.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Down {
    Top,
    Middle,
    Bottom,
}

/// Where a table's caption stands.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Caption {
    None,
    Above,
    Below,
}
