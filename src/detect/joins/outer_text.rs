//! The lines of a page outside its tables: running heads, page numbers, captions and headings.

use std::ops::RangeInclusive;

use crate::page::{Page, Rect, group_into_lines};

/// The share of a page's height, at its top and its bottom, that holds running heads and feet.
const MARGIN: f32 = 0.085;
/// A page number is at most this many times as wide as it is high.
const PAGE_NUMBER: f32 = 6.0;
/// A journal counts pages through its volume. Accounts and invoices mostly have longer numbers.
const MAX_PAGES: u32 = 9999;
const YEARS: RangeInclusive<u32> = 1950..=2100;
/// How words begin that say that a table goes on. These lists are all in lower case.
const CONTINUED: [&str; 18] = [
    "continued",
    "continues",
    "continuation",
    "continúa",
    "continuación",
    "cont'd",
    "cont’d",
    "contd",
    "cont.",
    "fortsetzung",
    "fortgesetzt",
    "suite",
    "продолж",
    "续",
    "続",
    "つづ",
    "تابع",
    "जारी",
];
/// How a caption begins.
const CAPTIONS: [&str; 7] = ["tab", "exhibit", "schedule", "таб", "表", "جدول", "तालिका"];
/// What stands before the number of a page, and before that of an account or a paper.
const PAGES: [&str; 11] =
    ["page", "p", "pg", "sheet", "seite", "blatt", "página", "pág", "стр", "страница", "第"];
const ACCOUNTS: [&str; 14] = [
    "account", "acct", "iban", "card", "invoice", "konto", "rechnung", "compte", "facture",
    "cuenta", "factura", "счет", "账号", "口座",
];
/// A longer line is a sentence about an account, and not its name.
const NAME_WORDS: usize = 4;
/// What may stand between the digits of one number.
const IN_NUMBERS: [char; 4] = ['.', ',', ':', '-'];
/// Such a word names a number that comes at most this many words after it, as in "account no. 7".
const NAMING_WORDS: usize = 2;

#[derive(Clone)]
pub(crate) struct OuterText {
    pub words: Vec<usize>,
    pub area: Rect,
    pub is_in_margin: bool,
    /// In lower case, and without its numbers.
    text: String,
    numbers: Vec<Number>,
}

#[derive(Clone)]
struct Number {
    digits: String,
    /// The text from the number before it.
    before: String,
}

impl OuterText {
    /// From the top.
    pub(super) fn all_of(page: &Page) -> Vec<Self> {
        let is_outside = |&word: &usize| {
            !page
                .tables
                .iter()
                .any(|table| table.bounds.contains_center_of(&page.words[word].bounds))
        };
        let words = Vec::from_iter((0..page.words.len()).filter(is_outside));
        group_into_lines(page, &words).into_iter().filter_map(|line| Self::of(line, page)).collect()
    }

    fn of(words: Vec<usize>, page: &Page) -> Option<Self> {
        let area = page.hull_of(&words)?;
        let whole = page.text_of(&page.reading_order(&words)).unwrap_or_default().to_lowercase();
        let (mut text, mut numbers, mut rest) = (String::new(), Vec::new(), whole.as_str());
        while let Some(start) = rest.find(char::is_numeric) {
            let (before, from_digits) = rest.split_at(start);
            let after = from_digits
                .trim_start_matches(|it: char| it.is_numeric() || IN_NUMBERS.contains(&it));
            let digits =
                from_digits[..from_digits.len() - after.len()].trim_end_matches(IN_NUMBERS);
            text += before;
            numbers.push(Number { digits: digits.to_owned(), before: before.to_owned() });
            rest = &from_digits[digits.len()..];
        }
        text += rest;
        let is_in_margin = !(MARGIN..1.0 - MARGIN).contains(&(area.center_y() / page.height));
        Some(Self { words, area, is_in_margin, text, numbers })
    }

    pub(crate) fn is_caption(&self) -> bool {
        CAPTIONS.iter().any(|start| self.text.starts_with(start))
    }

    /// The number that follows the first word of a caption.
    fn table_number(&self) -> Option<&str> {
        let number = self.numbers.first().filter(|number| number.words_before().count() == 1)?;
        self.is_caption().then_some(&number.digits)
    }

    /// As in "Table 2 (continued)" or "Continued on next page", and not in the middle of a sentence.
    pub(crate) fn says_continued(&self) -> bool {
        let is_mark = |text: &str| CONTINUED.iter().any(|start| text.starts_with(start));
        let last = self.text.split_whitespace().next_back().unwrap_or_default();
        self.text.split(['(', '（', '–', '—']).map(str::trim_start).any(is_mark)
            || self.is_caption() && is_mark(last)
    }

    /// Whether it is a page number, or stands as high on a page whose lines are `others`.
    pub(super) fn is_furniture(&self, others: &[Self]) -> bool {
        let has_letters = self.text.contains(char::is_alphabetic);
        let is_page_number = !has_letters && self.area.width() < PAGE_NUMBER * self.area.height()
            || self.numbers.iter().any(Number::is_of_page) && self.is_in_margin;
        let is_same = |other: &Self| {
            // On a scan no line has a text, and so only its extent can tell.
            let is_alike = if self.text.is_empty() {
                self.is_in_margin
                    && (self.area.width() - other.area.width()).abs() < self.area.height()
            } else {
                self.text == other.text
            };
            is_alike && self.area.overlap_y(&other.area) > 0.0
        };
        is_page_number || others.iter().any(is_same) && !self.is_caption() && !self.says_continued()
    }

    /// Whether it names another account, paper or table than the `earlier` lines do.
    pub(super) fn names_another(&self, earlier: &[&Self]) -> bool {
        let earlier_numbers = || earlier.iter().flat_map(|line| &line.numbers);
        let is_new = |number: &Number| {
            number.is_of_account() && earlier_numbers().all(|other| other.digits != number.digits)
        };
        let has_letters = self.text.contains(char::is_alphabetic);
        let alike = Vec::from_iter(earlier.iter().filter(|line| line.text == self.text));
        let captions = Vec::from_iter(earlier.iter().filter_map(|line| line.table_number()));
        let is_other_table = |number| !captions.is_empty() && !captions.contains(&number);
        self.numbers.iter().any(is_new) && earlier_numbers().any(Number::is_of_account)
            || self.table_number().is_some_and(is_other_table) && !self.says_continued()
            || has_letters && !alike.is_empty() && !alike.iter().any(|line| self.may_follow(line))
    }

    /// As "Savings account" is beside "Current account". A later page may add to a name, or shorten it.
    pub(super) fn is_other_name(&self, earlier: &Self) -> bool {
        let is_name = |line: &Self| {
            let is_account = |word: &str| ACCOUNTS.contains(&word);
            line.numbers.is_empty()
                && line.words.len() <= NAME_WORDS
                && line.text.split_whitespace().any(is_account)
        };
        is_name(self)
            && is_name(earlier)
            && self.area.overlap_y(&earlier.area) > 0.0
            && !(self.says_continued()
                || self.text.contains(&earlier.text)
                || earlier.text.contains(&self.text))
    }

    /// Whether its numbers differ from those of the same words on the page before only as those of one document do.
    fn may_follow(&self, earlier: &Self) -> bool {
        self.numbers.iter().zip(&earlier.numbers).all(|(own, earlier)| {
            let counts = [earlier, own].map(Number::count);
            let is_next = matches!(counts, [Some(a), Some(b)] if b.checked_sub(a) == Some(1));
            let is_label = self.is_caption() || own.is_of_account();
            let may_be_page = self.is_in_margin && !is_label && !own.is_year_or_code();
            own.digits == earlier.digits
                || is_next && (own.is_of_page() || may_be_page)
                || own.is_amount_or_time() && !is_label
        })
    }
}

impl Number {
    fn words_before(&self) -> impl Iterator<Item = &str> {
        self.before.rsplit(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty())
    }

    fn is_of_page(&self) -> bool {
        self.words_before().next().is_some_and(|word| PAGES.contains(&word))
    }

    fn is_of_account(&self) -> bool {
        let names = |word: &str| ACCOUNTS.iter().any(|start| word.starts_with(start));
        self.words_before().take(NAMING_WORDS).any(names) && !self.is_of_page()
    }

    /// Pages may be numbered within their chapters, as in "3-12".
    fn count(&self) -> Option<u32> {
        self.digits.rsplit('-').next()?.parse().ok()
    }

    fn is_year_or_code(&self) -> bool {
        self.count().is_some_and(|count| count > MAX_PAGES || YEARS.contains(&count))
    }

    /// A balance that is brought forward, or the moment of printing, differs from page to page.
    fn is_amount_or_time(&self) -> bool {
        let decimals = self.digits.rsplit_once(['.', ',', ':']).map(|(_, end)| end.len());
        decimals == Some(2)
    }
}
