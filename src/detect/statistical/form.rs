//! The signs that a text starts and ends with, and its form, such as `9±9` for "57.4 ± 20.2".
//!
//! A reader knows that "57.4 ±" is not finished, and that "20.2" under it completes what the
//! column's other cells have on one line.

use strum::EnumCount;

use crate::text_kind::CURRENCIES;

/// A class of character. Models were trained on their order.
#[derive(Clone, Copy, Debug, PartialEq, EnumCount)]
pub(super) enum Sign {
    Digit,
    Small,
    Capital,
    /// A letter of a script without case.
    Caseless,
    PlusMinus,
    Equals,
    Plus,
    Hyphen,
    Dash,
    Slash,
    Opening,
    Closing,
    Comma,
    Stop,
    Colon,
    Semicolon,
    Percent,
    NoteMark,
    Comparison,
    Currency,
    Other,
}

impl Sign {
    pub(super) fn of(character: char) -> Self {
        match character {
            '0'..='9' => Self::Digit,
            'a'..='z' => Self::Small,
            'A'..='Z' => Self::Capital,
            '±' | '×' => Self::PlusMinus,
            '=' => Self::Equals,
            '+' | '&' => Self::Plus,
            '-' | '‐' | '‑' | '−' => Self::Hyphen,
            '–' | '—' => Self::Dash,
            '/' => Self::Slash,
            '(' | '[' | '{' | '（' => Self::Opening,
            ')' | ']' | '}' | '）' => Self::Closing,
            ',' | '，' | '、' | '،' => Self::Comma,
            '.' | '·' | '。' | '?' | '!' => Self::Stop,
            ':' | '：' => Self::Colon,
            ';' | '；' => Self::Semicolon,
            '%' | '％' => Self::Percent,
            '*' | '∗' | '†' | '‡' | '§' | '¶' | '#' | '¹' | '²' | '³' => Self::NoteMark,
            // Raised letters and digits.
            'ʰ'..='˸' | 'ᴬ'..='ᶿ' | '⁰'..='ⁿ' => Self::NoteMark,
            '<' | '>' | '≤' | '≥' | '~' | '≈' => Self::Comparison,
            _ if character.is_numeric() => Self::Digit,
            _ if character.is_lowercase() => Self::Small,
            _ if character.is_uppercase() => Self::Capital,
            _ if character.is_alphabetic() => Self::Caseless,
            _ if CURRENCIES.contains(&character) => Self::Currency,
            _ => Self::Other,
        }
    }

    /// Its symbol in a form, from 1 to 15. What varies among the cells of one column has none.
    fn symbol(self) -> Option<u32> {
        Some(match self {
            Self::Digit => NUMBER,
            Self::Small | Self::Capital | Self::Caseless => WORDS,
            Self::PlusMinus => 3,
            Self::Equals | Self::Comparison => 4,
            Self::Plus => 5,
            Self::Hyphen | Self::Dash => 6,
            Self::Slash => 7,
            Self::Opening => 8,
            Self::Closing => 9,
            Self::Comma | Self::Semicolon => 10,
            Self::Colon => 11,
            Self::Percent => 12,
            Self::Other => 13,
            Self::Stop | Self::NoteMark | Self::Currency => return None,
        })
    }
}

const NUMBER: u32 = 1;
const WORDS: u32 = 2;
const SYMBOL_BITS: u32 = 4;

/// A text's last eight symbols, the last of them lowest. A number is one, and so are any words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Form(u32);

impl Form {
    pub(super) fn of(word: &str) -> Self {
        let mut signs = word.chars().map(Sign::of).peekable();
        let (mut form, mut previous) = (Self::default(), None);
        while let Some(sign) = signs.next() {
            let precedes_digit = signs.peek() == Some(&Sign::Digit);
            let is_in_number = match sign {
                Sign::Digit => previous == Some(Sign::Digit),
                Sign::Comma | Sign::Stop => previous == Some(Sign::Digit) && precedes_digit,
                _ => false,
            };
            let is_minus = matches!(sign, Sign::Hyphen | Sign::Dash)
                && precedes_digit
                && matches!(previous, None | Some(Sign::Opening));
            if !is_in_number {
                previous = Some(sign);
                if let Some(symbol) = sign.symbol().filter(|_| !is_minus) {
                    form = form.then(Self(symbol));
                }
            }
        }
        form
    }

    pub(super) fn symbols(self) -> u32 {
        (u32::BITS - self.0.leading_zeros()).div_ceil(SYMBOL_BITS)
    }

    /// That of its text with the text of `next` after it.
    pub(super) fn then(self, next: Self) -> Self {
        let bits = SYMBOL_BITS * next.symbols();
        let first_of_next = next.0 >> bits.saturating_sub(SYMBOL_BITS);
        let goes_on = first_of_next == WORDS && self.0 % (1 << SYMBOL_BITS) == WORDS;
        let own = if goes_on { self.0 >> SYMBOL_BITS } else { self.0 };
        Self(own.checked_shl(bits).unwrap_or(0) | next.0)
    }

    /// Whether it is known, and that of `other`.
    pub(super) fn is_like(self, other: Self) -> bool {
        self == other && self != Self::default()
    }

    pub(super) fn is_words(self) -> bool {
        self.0 == WORDS
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(text: &str) -> Form {
        text.split(' ').map(Form::of).fold(Form::default(), Form::then)
    }

    #[test]
    fn a_value_has_one_form_wherever_it_is_broken() {
        assert_eq!(of("57.4 ±").then(of("20.2")), of("-1,204.5±3*"));
        assert_eq!(of("0.5 (0.1–").then(of("0.9)")), of("12 [-3-40]"));
        assert_ne!(of("57.4").then(of("20.2")), of("57.4"));
        assert!(of("Body mass").then(of("index")).is_words());
        assert!(!of("").is_like(of("")));
    }
}
