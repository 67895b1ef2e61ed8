//! The exact kind of a cell's text.

use super::kinds::ContentKind;
use super::numeral::Numeral;
use super::signs::{CURRENCIES, CURRENCY_CODES, DASHES, MARKS, is_month};

/// The most bytes in a unit, such as "mmHg".
const MAX_UNIT: usize = 4;
/// A word with a digit is an identifier from this length on, and a code below it.
const MIN_IDENTIFIER: usize = 9;

/// A cell's text, reduced to its form.
#[derive(Debug)]
pub(crate) struct Content {
    pub kind: ContentKind,
    pub words: usize,
    /// Its first number, if its kind is one of numbers.
    pub numeral: Option<Numeral>,
    /// It has a minus, or the brackets of accounts.
    pub negative: bool,
}

/// A sign for "no value".
pub(crate) fn is_dash(text: &str) -> bool {
    let text = text.trim();
    let is_sign = |sign: char| DASHES.contains(&sign) || ".:…*".contains(sign);
    (!text.is_empty() && text.chars().all(is_sign))
        || ["n/a", "na", "n.a.", "(na)"].iter().any(|none| text.eq_ignore_ascii_case(none))
}

impl Content {
    /// `None` for an empty cell or a dash.
    pub(crate) fn of(text: &str) -> Option<Self> {
        let text = text.trim().trim_end_matches(MARKS).trim_end();
        if text.is_empty() || is_dash(text) {
            return None;
        }
        let (numerals, signs) = scan(text);
        let kind = numeric_kind(text, &numerals, &signs).unwrap_or_else(|| verbal_kind(text));
        let amount = text.trim_start_matches(CURRENCIES).trim_start();
        let is_bracketed = amount.starts_with('(') && numerals.len() == 1;
        Some(Self {
            kind,
            words: text.split_whitespace().count(),
            numeral: numerals.first().copied().filter(|_| kind.is_number()),
            negative: kind.is_number() && (amount.starts_with(DASHES) || is_bracketed),
        })
    }
}

/// The numbers in `text`, and what remains of it without them and its spaces.
fn scan(mut text: &str) -> (Vec<Numeral>, String) {
    let mut numerals = Vec::new();
    let mut signs = String::new();
    while let Some(next) = text.chars().next() {
        if next.is_ascii_digit() {
            let (numeral, rest) = Numeral::read(text);
            numerals.push(numeral);
            text = rest;
            continue;
        }
        if !next.is_whitespace() {
            signs.push(next);
        }
        text = &text[next.len_utf8()..];
    }
    (numerals, signs)
}

fn numeric_kind(text: &str, numerals: &[Numeral], signs: &str) -> Option<ContentKind> {
    let letters: String = signs.chars().filter(|sign| sign.is_alphabetic()).collect();
    // No number is grouped as 31.12.2020 is.
    let is_dotted_date =
        matches!(text.split('.').collect::<Vec<_>>()[..], [_, month, _] if month.len() < 3);
    let ends_in_unit = (1..=MAX_UNIT).contains(&letters.len())
        && letters != letters.to_uppercase()
        && text.split(' ').count() == 2
        && text.ends_with(char::is_alphabetic);
    let has_bracket = signs.contains(['(', '[']);
    Some(match numerals {
        [_] | [_, _] if is_month(&letters) => ContentKind::Date,
        [_, _, _] if signs == "//" || signs == "--" => ContentKind::Date,
        [_] if is_dotted_date => ContentKind::Date,
        [_] if CURRENCY_CODES.contains(&letters.as_str()) => ContentKind::Money,
        _ if text.starts_with(char::is_alphabetic) => return None,
        [_] if ends_in_unit => ContentKind::Quantity,
        _ if letters.chars().count() > 2 => return None,
        [_, _, _] if has_bracket && !signs.contains('±') => ContentKind::Interval,
        [_, _] if signs.contains('±') => ContentKind::PlusMinus,
        [_, _, ..] if has_bracket => ContentKind::Pair,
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
    let has_digit = text.contains(|letter: char| letter.is_ascii_digit());
    let is_link = text.contains("://")
        || text.starts_with("www.")
        || text.contains('@') && text.contains('.');
    let is_acronym = !text.contains(char::is_lowercase) && text.len() <= 5;
    let is_capitalised = words.iter().all(|word| word.starts_with(char::is_uppercase));
    match words.len() {
        1 if is_link => ContentKind::Link,
        1 if has_digit && text.len() >= MIN_IDENTIFIER => ContentKind::Identifier,
        1 if has_digit || is_acronym || text.chars().count() <= 3 => ContentKind::Code,
        2 | 3 if is_capitalised => ContentKind::Name,
        4.. if text.ends_with('.') => ContentKind::Sentence,
        8.. => ContentKind::Sentence,
        _ => ContentKind::Label,
    }
}
