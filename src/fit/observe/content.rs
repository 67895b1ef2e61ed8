//! What kind of thing a cell's text is.

use crate::synth::content::{ContentKind, Locale};

pub(super) const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '₽'];
pub(super) const MARKS: [char; 7] = ['*', '†', '‡', '§', '¹', '²', '³'];
pub(super) const BULLETS: [char; 9] = ['•', '◦', '▪', '■', '‣', '·', '●', '\u{f0b7}', '\u{f0a7}'];
const DASHES: [char; 4] = ['-', '–', '—', '−'];
/// The most letters in a unit, and the fewest characters in an identifier.
const MAX_UNIT: usize = 4;
const MIN_IDENTIFIER: usize = 9;
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// How a number is written. Its value is of no interest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Numeral {
    pub digits: usize,
    pub decimals: usize,
    group_mark: Option<char>,
    decimal_mark: Option<char>,
    is_year: bool,
}

impl Numeral {
    /// Reads the number at the start of `text`, and gives what follows it.
    fn read(text: &str) -> (Self, &str) {
        let run = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let (first, mut rest) = text.split_at(run(text));
        let mut groups: Vec<(char, usize)> = Vec::new();
        while let Some(mark) = rest.chars().next() {
            let after = &rest[mark.len_utf8()..];
            let groups_thousands = (mark.is_whitespace() || "'’".contains(mark)) && run(after) == 3;
            if !(groups_thousands || (".,".contains(mark) && run(after) > 0)) {
                break;
            }
            groups.push((mark, run(after)));
            rest = &after[run(after)..];
        }
        let fraction = match groups[..] {
            [(',', 3)] => (first == "0" || first.len() > 3).then_some((',', 3)),
            [.., (before, _), (mark, _)] if before == mark => None,
            [.., last] => Some(last).filter(|(mark, _)| ".,".contains(*mark)),
            [] => None,
        };
        let whole = &groups[..groups.len() - usize::from(fraction.is_some())];
        let numeral = Self {
            digits: first.len() + whole.iter().map(|(_, digits)| digits).sum::<usize>(),
            decimals: fraction.map_or(0, |(_, digits)| digits),
            group_mark: whole.first().map(|(mark, _)| *mark),
            decimal_mark: fraction.map(|(mark, _)| mark),
            is_year: groups.is_empty() && first.len() == 4 && ("1900".."2050").contains(&first),
        };
        (numeral, rest)
    }

    /// The locale, where the marks leave little doubt.
    pub(super) fn locale(&self) -> Option<Locale> {
        match (self.group_mark, self.decimal_mark) {
            (Some(','), _) => Some(Locale::English),
            (Some('.'), _) | (None, Some(',')) => Some(Locale::German),
            (Some('\'' | '’'), _) => Some(Locale::Swiss),
            (Some(_), _) => Some(Locale::French),
            (None, _) => (self.digits > 3 && !self.is_year).then_some(Locale::Plain),
        }
    }
}

/// A cell's text, reduced to its form.
#[derive(Debug)]
pub(super) struct Content {
    pub kind: ContentKind,
    pub words: usize,
    pub numeral: Option<Numeral>,
    pub negative: bool,
}

/// A sign for "no value".
pub(super) fn is_dash(text: &str) -> bool {
    let text = text.trim();
    let signs = |letter: char| DASHES.contains(&letter) || ".:…*".contains(letter);
    (!text.is_empty() && text.chars().all(signs))
        || ["n/a", "na", "n.a.", "(na)"].iter().any(|none| text.eq_ignore_ascii_case(none))
}

impl Content {
    /// `None` for an empty cell or a dash.
    pub(super) fn of(text: &str) -> Option<Self> {
        let text = text.trim().trim_end_matches(MARKS).trim_end();
        if text.is_empty() || is_dash(text) {
            return None;
        }
        let (mut numerals, mut signs, mut rest) = (Vec::new(), String::new(), text);
        while let Some(letter) = rest.chars().next() {
            if letter.is_ascii_digit() {
                let (numeral, after) = Numeral::read(rest);
                numerals.push(numeral);
                rest = after;
            } else {
                signs.extend((!letter.is_whitespace()).then_some(letter));
                rest = &rest[letter.len_utf8()..];
            }
        }
        let kind = numeric_kind(text, &numerals, &signs).unwrap_or_else(|| verbal_kind(text));
        let unsigned = text.trim_start_matches(CURRENCIES).trim_start();
        let bracketed = unsigned.starts_with('(') && numerals.len() == 1;
        Some(Self {
            kind,
            words: text.split_whitespace().count(),
            numeral: numerals.first().copied().filter(|_| kind.is_number()),
            negative: kind.is_number() && (unsigned.starts_with(DASHES) || bracketed),
        })
    }
}

/// `signs` is what remains of `text` without its numbers and spaces.
fn numeric_kind(text: &str, numerals: &[Numeral], signs: &str) -> Option<ContentKind> {
    let letters: String = signs.chars().filter(|sign| sign.is_alphabetic()).collect();
    let lower = letters.to_lowercase();
    let is_month = letters.len() >= 3 && MONTHS.iter().any(|month| month.starts_with(&lower));
    Some(match numerals {
        [_] | [_, _] if is_month => ContentKind::Date,
        [_, _, _] if signs == "//" || signs == "--" => ContentKind::Date,
        // No number is grouped as 31.12.2020 is.
        [_] if matches!(text.split('.').collect::<Vec<_>>()[..], [_, month, _] if month.len() < 3) => {
            ContentKind::Date
        }
        [_] if ["EUR", "USD", "GBP", "CHF"].contains(&letters.as_str()) => ContentKind::Money,
        _ if text.starts_with(char::is_alphabetic) => return None,
        [_] if (1..=MAX_UNIT).contains(&letters.len())
            && text.split(' ').count() == 2
            && letters != letters.to_uppercase()
            && text.ends_with(char::is_alphabetic) =>
        {
            ContentKind::Quantity
        }
        _ if letters.chars().count() > 2 => return None,
        [_, _, _] if signs.contains(['(', '[']) && !signs.contains('±') => ContentKind::Interval,
        [_, _] if signs.contains('±') => ContentKind::PlusMinus,
        [_, _, ..] if signs.contains(['(', '[']) => ContentKind::Pair,
        [_, _] if signs.contains(DASHES) || letters == "to" => ContentKind::Range,
        [_] if signs.contains(CURRENCIES) => ContentKind::Money,
        [_] if signs.contains('%') => ContentKind::Percent,
        [one] if one.decimals > 0 => ContentKind::Decimal,
        [one] if one.is_year => ContentKind::Year,
        [_] => ContentKind::Integer,
        _ => return None,
    })
}

fn verbal_kind(text: &str) -> ContentKind {
    let words: Vec<&str> = text.split_whitespace().collect();
    let is_token = |word: &str| {
        word.chars().count() <= 3
            || word.contains(|letter: char| letter.is_ascii_digit())
            || !word.contains(char::is_lowercase) && word.len() <= 5
    };
    match words[..] {
        [word]
            if word.contains("://")
                || word.starts_with("www.")
                || word.contains('@') && word.contains('.') =>
        {
            ContentKind::Link
        }
        [word] if word.len() >= MIN_IDENTIFIER && word.contains(|it: char| it.is_ascii_digit()) => {
            ContentKind::Identifier
        }
        [word] if is_token(word) => ContentKind::Code,
        _ if words.len() > 7 || words.len() > 3 && text.ends_with('.') => ContentKind::Sentence,
        [_, _] | [_, _, _] if words.iter().all(|word| word.starts_with(char::is_uppercase)) => {
            ContentKind::Name
        }
        _ => ContentKind::Label,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ContentKind::*;

    #[test]
    fn kinds_are_told_apart() {
        let samples = [
            ("Net income", Label),
            ("New South Wales", Name),
            ("It was not measured here.", Sentence),
            ("B-12", Code),
            ("1998", Year),
            ("3 March 2011", Date),
            ("31.12.2020", Date),
            ("2020-12-31", Date),
            ("12.345.678", Integer),
            ("1,998", Integer),
            ("−0.31**", Decimal),
            ("$ (1,200)", Money),
            ("4,5 %", Percent),
            ("12–18", Range),
            ("4.1 ± 0.3", PlusMinus),
            ("36 (4%)", Pair),
            ("1.42 [1.10, 1.83]", Interval),
            ("12 kg", Quantity),
            ("SN-2041-7733", Identifier),
            ("www.example.org/help", Link),
        ];
        for (text, kind) in samples {
            assert_eq!(Content::of(text).unwrap().kind, kind, "{text}");
        }
        assert!(Content::of("—").is_none() && Content::of("$ (1,200)").unwrap().negative);
    }

    #[test]
    fn numerals_show_their_digits_and_locale() {
        let read = |text| {
            let (numeral, _) = Numeral::read(text);
            (numeral.digits, numeral.decimals, numeral.locale())
        };
        assert_eq!(read("1,234.5"), (4, 1, Some(Locale::English)));
        assert_eq!(read("1.234,56"), (4, 2, Some(Locale::German)));
        assert_eq!(read("12 345 678"), (8, 0, Some(Locale::French)));
        assert_eq!(read("1’234.5"), (4, 1, Some(Locale::Swiss)));
        assert_eq!(read("12345.5"), (5, 1, Some(Locale::Plain)));
        assert_eq!(read("0,125"), (1, 3, Some(Locale::German)));
        assert_eq!(read("3.141"), (1, 3, None));
    }

    #[test]
    fn fuzz_values() {
        let seeds = ["$ (1,200.50)", "12.03.2021", "4.1 ± 0.3%", "1 234–5’678²"]
            .map(|it| crate::fuzz::seed("a", it, &[]));
        crate::fuzz::fuzz(seeds.into(), 200, |_, file| {
            Content::of(&String::from_utf8_lossy(&std::fs::read(file).unwrap()));
        });
    }
}
