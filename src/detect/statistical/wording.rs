//! What a word's text says of its role.

use super::style::Style;

const LINKING_WORDS: [&str; 20] = [
    "of", "and", "the", "for", "in", "to", "or", "with", "by", "on", "per", "from", "de", "et",
    "la", "und", "der", "y", "и", "at",
];

/// A set of traits, and the type that they are set in. A word without text has none.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Wording {
    traits: u32,
    pub style: Option<Style>,
}

impl Wording {
    pub(super) const COUNT: usize = 17;
    /// Those after them, which models of the first version are not told of.
    pub(super) const LATER: usize = 10;
    pub(super) const NUMBER: usize = 1;
    pub(super) const OPENS: usize = Self::COUNT;
    pub(super) const CLOSES: usize = Self::COUNT + 1;

    pub(super) fn with_style(self, style: Option<Style>) -> Self {
        Self { style, ..self }
    }

    pub(super) fn of(text: Option<&str>) -> Self {
        let Some((text, first, last)) =
            text.and_then(|text| Some((text, text.chars().next()?, text.chars().next_back()?)))
        else {
            return Self::default();
        };
        let count =
            |test: fn(char) -> bool| text.chars().filter(|&character| test(character)).count();
        let (letters, digits) = (count(char::is_alphabetic), count(char::is_numeric));
        let stem = text.trim_matches(|character: char| !character.is_alphanumeric());
        let is_any = |words: &[&str]| words.iter().any(|word| stem.eq_ignore_ascii_case(word));
        let traits: [bool; Self::COUNT] = [
            true,
            digits > letters,
            letters > 0,
            first.is_uppercase(),
            first.is_lowercase(),
            letters > 1 && count(char::is_lowercase) == 0,
            letters + digits == 0,
            last == '.',
            last == ':',
            matches!(last, ',' | ';' | '-' | '/' | '&') && letters + digits > 0,
            matches!(first, '(' | '['),
            matches!(last, ')' | ']'),
            text.contains(['$', '€', '£', '¥']),
            text.contains(['=', '≤', '≥', '{', '}', '∑', 'Σ', '∈']),
            letters + digits == 0
                && matches!(
                    first,
                    '•' | '●' | '▪' | '■' | '◦' | '·' | '➢' | '\u{e000}'..='\u{f8ff}'
                ),
            digits == 4 && stem.len() == 4 && (stem.starts_with("19") || stem.starts_with("20")),
            first.is_uppercase()
                && is_any(&[
                    "table",
                    "tab",
                    "tableau",
                    "tabelle",
                    "tabla",
                    "exhibit",
                    "figure",
                    "fig",
                    "chart",
                    "algorithm",
                    "source",
                    "sources",
                    "note",
                    "notes",
                ]),
        ];
        let (opening, closing) = (
            count(|it| matches!(it, '(' | '[' | '（')),
            count(|it| matches!(it, ')' | ']' | '）')),
        );
        let groups =
            stem.split(['/', '-', '.']).filter(|part| part.bytes().all(|it| it.is_ascii_digit()));
        let later: [bool; Self::LATER] = [
            opening > closing,
            closing > opening,
            matches!(last, ',' | '，' | '、' | '،'),
            matches!(last, '-' | '–' | '‐' | '/') && letters + digits > 0,
            // A date, or a number of several levels.
            digits > 0 && groups.count() == 3,
            text.contains('%'),
            // What no phrase ends in.
            letters == stem.len() && is_any(&LINKING_WORDS),
            // The number or letter of an item in a list.
            (1..=2).contains(&stem.len()) && matches!(last, '.' | ')'),
            text.contains('@') || text.contains("://") || text.starts_with("www."),
            letters > 0 && digits > 0,
        ];
        let all = traits.iter().chain(&later).rev();
        Self { traits: all.fold(0, |bits, &holds| bits << 1 | u32::from(holds)), style: None }
    }

    pub(super) fn later_features(self) -> impl Iterator<Item = f32> {
        (Self::COUNT..Self::COUNT + Self::LATER).map(move |index| f32::from(self.has(index)))
    }

    pub(super) fn has(self, index: usize) -> bool {
        self.traits >> index & 1 == 1
    }

    pub(super) fn features(self) -> impl Iterator<Item = f32> {
        (0..Self::COUNT).map(move |index| f32::from(self.has(index)))
    }
}
