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
