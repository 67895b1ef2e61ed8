//! Looser questions than a text's exact kind, which hold in any script.

use super::signs::{MAIN_CURRENCIES, YEARS_IN_HEADINGS, YEARS_IN_WORDS, is_year};

/// A number may have a unit or sign of this many letters.
const MAX_UNIT_LETTERS: usize = 3;
/// A text of more words is a list of numbers, which may be broken into lines.
const MAX_WORDS_OF_NUMBER: usize = 4;

/// Whether a line is set as a number is: it has digits, and few letters and words.
pub(crate) fn is_number(line: &str) -> bool {
    let word = Word::of(line);
    word.digits > 0
        && word.letters <= MAX_UNIT_LETTERS
        && line.split(' ').count() <= MAX_WORDS_OF_NUMBER
}

/// A number that would not head a column, as "2024", "Mar 2024" and "Q1" do.
pub(crate) fn is_value(line: &str) -> bool {
    let starts_with_letter = line.starts_with(char::is_alphabetic);
    let is_heading = match line.split_once(' ') {
        Some((_, rest)) => starts_with_letter && is_year(rest, YEARS_IN_HEADINGS),
        None if starts_with_letter => line.chars().all(char::is_alphanumeric),
        None => is_year(line, YEARS_IN_HEADINGS),
    };
    is_number(line) && !is_heading
}

/// What follows the unsigned number, amount or percentage that opens `text`, if one does.
pub(crate) fn after_number(text: &str) -> Option<&str> {
    let opens = |sign: char| " (.".contains(sign) || MAIN_CURRENCIES.contains(&sign);
    let goes_on =
        |sign: char| sign.is_ascii_digit() || sign.is_whitespace() || ".,'%)".contains(sign);
    let number = text.trim_start_matches(opens);
    let has_digits = number.starts_with(|first: char| first.is_ascii_digit());
    has_digits.then(|| number.trim_start_matches(goes_on))
}

/// A word on a page, which may be only a piece of a cell, or be misread.
///
/// The detector's models were trained on these answers. To change one, train them again.
pub(crate) struct Word<'a> {
    text: &'a str,
    /// The text without the punctuation around it.
    pub stem: &'a str,
    pub letters: usize,
    pub digits: usize,
}

impl<'a> Word<'a> {
    pub(crate) fn of(text: &'a str) -> Self {
        Self {
            text,
            stem: text.trim_matches(|sign: char| !sign.is_alphanumeric()),
            letters: text.chars().filter(|sign| sign.is_alphabetic()).count(),
            digits: text.chars().filter(|sign| sign.is_numeric()).count(),
        }
    }

    pub(crate) fn is_mostly_digits(&self) -> bool {
        self.digits > self.letters
    }

    pub(crate) fn has_currency(&self) -> bool {
        self.text.contains(MAIN_CURRENCIES)
    }

    pub(crate) fn is_year(&self) -> bool {
        self.stem.len() == 4 && is_year(self.stem, YEARS_IN_WORDS)
    }

    /// Three groups of digits: a date, or a number of several levels such as "2.1.3".
    pub(crate) fn is_like_date(&self) -> bool {
        let is_digits = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit());
        self.digits > 0 && self.stem.split(['/', '-', '.']).filter(is_digits).count() == 3
    }
}
