//! The kinds of text, which the generator writes and `fit` recognises.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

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
    /// A long token, such as a serial, version or account number.
    Identifier,
    /// A postal address.
    Address,
    /// A web or mail address.
    Link,
    /// The name of a field, such as `Start date`.
    Field,
    /// What the field on its left asks for.
    Entry,
    /// A small picture, and no text.
    Picture,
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
    /// A number with its unit.
    Quantity,
    /// An estimate with its bounds, such as `1.42 [1.10, 1.83]`.
    Interval,
}

impl ContentKind {
    pub(crate) fn is_number(self) -> bool {
        self >= Self::Integer
    }

    /// Whether it may be broken into lines.
    pub(crate) fn is_words(self) -> bool {
        matches!(
            self,
            Self::Label | Self::Name | Self::Sentence | Self::Address | Self::Field | Self::Entry
        )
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
    /// `1,23,456.7`
    Indian,
    /// With Arabic-Indic digits, on pages in Arabic. On others it is `english`.
    Arabic,
}
