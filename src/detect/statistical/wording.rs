//! What a word's text and type say of its role.

use super::form::{Form, Sign};
use crate::page::{self, parse_hex_color};
use crate::text_kind::Word;

/// What no phrase ends in.
const LINKING_WORDS: [&str; 20] = [
    "of", "and", "the", "for", "in", "to", "or", "with", "by", "on", "per", "from", "de", "et",
    "la", "und", "der", "y", "и", "at",
];
/// What a caption or a note opens with.
const CAPTION_WORDS: [&str; 14] = [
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
];

/// The sizes of the two groups of a word's traits.
pub(super) const BASICS: usize = 17;
pub(super) const DETAILS: usize = 10;
/// The places of the traits that are asked for by name.
const NUMBER: usize = 1;
const CAPTION_WORD: usize = BASICS - 1;
const OPENS: usize = BASICS;
const CLOSES: usize = BASICS + 1;

/// A word without text has no traits, and one on a scan has no style.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Wording {
    /// A bit for each of the basics and then the details, since training keeps millions of words.
    traits: u32,
    /// Its first character and its last.
    pub signs: Option<[Sign; 2]>,
    pub form: Form,
    /// Whether its ink reaches below the baseline.
    pub descends: bool,
    pub style: Option<Style>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Style {
    /// The logarithm of its type size over the page's usual one.
    pub size: f32,
    pub bold: bool,
    pub italic: bool,
    pub color: [u8; 3],
}

impl Style {
    pub(super) fn of(word: &page::Word, usual_size: f32) -> Option<Self> {
        Some(Self {
            size: (word.size.filter(|size| *size > 0.0)? / usual_size).ln().clamp(-1.0, 1.0),
            bold: word.is_bold() == Some(true),
            italic: word.italic.unwrap_or(false),
            color: word.color.as_deref().and_then(parse_hex_color).unwrap_or_default(),
        })
    }
}

impl Wording {
    pub(super) fn with_style(self, style: Option<Style>) -> Self {
        Self { style, ..self }
    }

    pub(super) fn of(text: &str) -> Self {
        let (Some(first), Some(last)) = (text.chars().next(), text.chars().next_back()) else {
            return Self::default();
        };
        let word = Word::of(text);
        let is_any = |words: &[&str]| words.iter().any(|one| word.stem.eq_ignore_ascii_case(one));
        let is_signs = word.letters + word.digits == 0;
        let is_bullet =
            matches!(first, '•' | '●' | '▪' | '■' | '◦' | '·' | '➢' | '\u{e000}'..='\u{f8ff}');
        let is_list_counter = (1..=2).contains(&word.stem.len()) && matches!(last, '.' | ')');
        let opening = text.matches(['(', '[', '（']).count();
        let closing = text.matches([')', ']', '）']).count();
        let basics: [bool; BASICS] = [
            true,
            word.is_mostly_digits(),
            word.letters > 0,
            first.is_uppercase(),
            first.is_lowercase(),
            word.letters > 1 && !text.contains(char::is_lowercase),
            is_signs,
            last == '.',
            last == ':',
            matches!(last, ',' | ';' | '-' | '/' | '&') && !is_signs,
            matches!(first, '(' | '['),
            matches!(last, ')' | ']'),
            word.has_currency(),
            text.contains(['=', '≤', '≥', '{', '}', '∑', 'Σ', '∈']),
            is_signs && is_bullet,
            word.is_year(),
            first.is_uppercase() && is_any(&CAPTION_WORDS),
        ];
        let details: [bool; DETAILS] = [
            opening > closing,
            closing > opening,
            matches!(last, ',' | '，' | '、' | '،'),
            matches!(last, '-' | '–' | '‐' | '/') && !is_signs,
            word.is_like_date(),
            text.contains('%'),
            word.letters == word.stem.len() && is_any(&LINKING_WORDS),
            is_list_counter,
            text.contains('@') || text.contains("://") || text.starts_with("www."),
            word.letters > 0 && word.digits > 0,
        ];
        let mut traits = 0;
        for (place, holds) in basics.into_iter().chain(details).enumerate() {
            traits |= u32::from(holds) << place;
        }
        Self {
            traits,
            signs: Some([first, last].map(Sign::of)),
            form: Form::of(text),
            descends: text.contains(['g', 'j', 'p', 'q', 'y', 'Q', '(', ')', '[', ']', ',', ';']),
            style: None,
        }
    }

    pub(super) fn has(self, place: usize) -> bool {
        self.traits >> place & 1 == 1
    }

    pub(super) fn is_number(self) -> bool {
        self.has(NUMBER)
    }

    pub(super) fn opens_caption(self) -> bool {
        self.has(CAPTION_WORD)
    }

    /// It has more opening brackets than closing ones.
    pub(super) fn opens(self) -> bool {
        self.has(OPENS)
    }

    pub(super) fn closes(self) -> bool {
        self.has(CLOSES)
    }
}
