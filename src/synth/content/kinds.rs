//! The kinds of value that a column may hold.

use crate::synth::distribution::choices;

choices! {
    /// What a column holds.
    ContentKind {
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
    /// How numbers are written.
    Locale {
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
}

impl ContentKind {
    pub(crate) fn is_number(self) -> bool {
        self >= Self::Integer
    }

    /// Whether it may be broken into lines.
    pub(crate) fn is_words(self) -> bool {
        matches!(self, Self::Label | Self::Name | Self::Sentence)
    }
}
