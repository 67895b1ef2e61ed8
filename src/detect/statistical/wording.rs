//! What a word's text says of its role. Nothing here needs a dictionary.

/// A set of traits. A word without text has none.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Wording(u32);

impl Wording {
    pub(super) const COUNT: usize = 17;
    pub(super) const NUMBER: usize = 1;

    pub(super) fn of(text: Option<&str>) -> Self {
        let Some((text, first, last)) =
            text.and_then(|text| Some((text, text.chars().next()?, text.chars().next_back()?)))
        else {
            return Self(0);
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
        Self(traits.iter().rev().fold(0, |bits, &holds| bits << 1 | u32::from(holds)))
    }

    pub(super) fn has(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }

    pub(super) fn features(self) -> impl Iterator<Item = f32> {
        (0..Self::COUNT).map(move |index| f32::from(self.has(index)))
    }
}
