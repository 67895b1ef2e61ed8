//! How numbers are written in each part of the world.

use crate::synth::language::Language;
use crate::text_kind::Locale;

impl Locale {
    /// What a page in `language` has where its profile asks for this one.
    pub(crate) fn in_language(self, language: Language) -> Self {
        match (language, self) {
            (Language::En, Self::Arabic) => Self::English,
            (Language::En, _) | (Language::De, Self::Swiss) => self,
            (Language::De | Language::Es, _) => Self::German,
            (Language::Fr | Language::Ru, _) => Self::French,
            // Both kinds of digit are in common use, and this keeps each to a fair share.
            (Language::Ar, Self::Plain | Self::German | Self::Arabic) => Self::Arabic,
            (_, Self::Plain) => Self::Plain,
            (Language::Hi, _) => Self::Indian,
            (Language::Zh | Language::Ja | Language::Ar, _) => Self::English,
        }
    }

    pub(crate) fn decimal_mark(self) -> char {
        match self {
            Self::German | Self::French => ',',
            Self::Arabic => '٫',
            _ => '.',
        }
    }

    /// `value` is not negative. Its digits are ASCII: see [`Self::with_own_digits`].
    pub(crate) fn format(self, value: f64, decimals: usize) -> String {
        let plain = format!("{value:.decimals$}");
        let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
        let separator = match self {
            Self::English | Self::Indian => ",",
            Self::German => ".",
            Self::French => " ",
            Self::Swiss => "’",
            Self::Arabic => "٬",
            Self::Plain => "",
        };
        // After the thousands, Indian groups have two digits.
        let group = if self == Self::Indian { 2 } else { 3 };
        let mut text = String::new();
        for (index, digit) in whole.chars().enumerate() {
            let left = whole.len() - index;
            if index > 0 && left >= 3 && (left - 3).is_multiple_of(group) {
                text.push_str(separator);
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(self.decimal_mark());
            text.push_str(fraction);
        }
        text
    }

    /// `text` with this locale's digits, unless it holds Latin letters, as a code does.
    pub(crate) fn with_own_digits(self, text: &mut String) {
        if self == Self::Arabic && !text.contains(|it: char| it.is_ascii_alphabetic()) {
            let own = |it: char| char::from_u32(u32::from('٠') + it.to_digit(10)?);
            *text = text.chars().map(|it| own(it).unwrap_or(it)).collect();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_follow_their_locale_and_language() {
        let written = |locale: Locale, language| {
            let locale = locale.in_language(language);
            let mut text = locale.format(1234567.5, 2);
            locale.with_own_digits(&mut text);
            text
        };
        assert_eq!(written(Locale::English, Language::En), "1,234,567.50");
        assert_eq!(written(Locale::Plain, Language::En), "1234567.50");
        assert_eq!(written(Locale::English, Language::De), "1.234.567,50");
        assert_eq!(written(Locale::English, Language::Ru), "1 234 567,50");
        assert_eq!(written(Locale::English, Language::Hi), "12,34,567.50");
        assert_eq!(written(Locale::Plain, Language::Ar), "١٬٢٣٤٬٥٦٧٫٥٠");
    }
}
