//! The signs and words that stand beside digits.

use std::ops::Range;

pub(crate) const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '₽'];
/// Those that the detector's models were trained on, and that the CSV export takes for harmless.
pub(super) const MAIN_CURRENCIES: [char; 4] = ['$', '€', '£', '¥'];
pub(super) const CURRENCY_CODES: [&str; 4] = ["EUR", "USD", "GBP", "CHF"];
/// What refers to a note, or to a level of significance.
pub(crate) const MARKS: [char; 7] = ['*', '†', '‡', '§', '¹', '²', '³'];
pub(crate) const BULLETS: [char; 9] = ['•', '◦', '▪', '■', '‣', '·', '●', '\u{f0b7}', '\u{f0a7}'];
pub(crate) const DASHES: [char; 4] = ['-', '–', '—', '−'];

/// A column of counts must not be taken for years, so `fit` knows few.
pub(super) const YEARS_IN_CELLS: Range<u32> = 1900..2050;
/// Those that the detector's models were trained on.
pub(super) const YEARS_IN_WORDS: Range<u32> = 1900..2100;
/// A header must not be taken for values, so readers of tables know many.
pub(super) const YEARS_IN_HEADINGS: Range<u32> = 1800..2200;

const MONTHS: &str =
    "january february march april may june july august september october november december";

pub(super) fn is_year(text: &str, years: Range<u32>) -> bool {
    text.parse().is_ok_and(|year| years.contains(&year))
}

/// An English month, in full or cut to three letters or more.
pub(super) fn is_month(letters: &str) -> bool {
    let letters_in_lower_case = letters.to_lowercase();
    letters.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(&letters_in_lower_case))
}

/// What labels a total in the languages of the generator, in small letters.
pub(crate) const TOTAL_WORDS: &[&str] = &[
    "total",
    "totals",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "insgesamt",
    "zwischensumme",
    "gesamtsumme",
    "gesamtbetrag",
    "totaux",
    "totales",
    "итого",
    "всего",
    "подытог",
    "合计",
    "小计",
    "总计",
    "合計",
    "小計",
    "総計",
    "الإجمالي",
    "المجموع",
    "कुल",
    "योग",
];
