//! Gives a table the words of a corpus for which there is no vocabulary.

use std::collections::BTreeMap;

use super::vocabulary::TERMS;
use crate::synth::content::{Corpus, Sampler};
use crate::synth::language::Language;
use crate::synth::logical::{Entry, Heading, Row, Trees, Value};

/// With fewer small letters in a row, a text is a symbol or an abbreviation, as "n (%)" and "SD" are.
const MIN_WORD: usize = 3;
/// A text of more words is replaced by sentences.
const MAX_LABEL_WORDS: usize = 7;
/// The fixed phrases of every language that a table may have.
const PHRASES: [&str; 14] = [
    "Total",
    "Mean",
    "Min",
    "Max",
    "No.",
    "Yes",
    "No",
    "High",
    "Medium",
    "Low",
    "Other",
    "Date",
    "Reference",
    "Source",
];

pub(super) fn is_english(corpus: &Corpus) -> bool {
    corpus.language() == Language::En && !corpus.is_own()
}

/// Like texts stay alike, and each keeps about its length.
pub(super) fn translate(trees: &mut Trees, sampler: &mut Sampler) {
    let mut translator = Translator { sampler, known: BTreeMap::new() };
    trees.headings.iter_mut().for_each(|heading| translator.heading(heading));
    trees.rows.iter_mut().for_each(|row| translator.row(row));
}

struct Translator<'a, 'b> {
    sampler: &'a mut Sampler<'b>,
    known: BTreeMap<String, String>,
}

fn has_word(text: &str) -> bool {
    text.split(|sign: char| !sign.is_ascii_lowercase()).any(|word| word.len() >= MIN_WORD)
}

/// Whether it is only figures, the size of a sample, or the symbol of a statistic.
fn is_notation(text: &str) -> bool {
    let is_statistic = TERMS.headings.values().any(|list| list.entries.iter().any(|it| it == text));
    is_statistic || text.starts_with(['(', '[']) || text.matches(char::is_alphabetic).count() < 2
}

impl Translator<'_, '_> {
    fn heading(&mut self, heading: &mut Heading) {
        self.entry(&mut heading.entry);
        heading.children.iter_mut().for_each(|child| self.heading(child));
    }

    fn row(&mut self, row: &mut Row) {
        for entry in row.values.iter_mut().chain([&mut row.label, &mut row.heading]) {
            self.entry(entry);
        }
        row.children.iter_mut().for_each(|child| self.row(child));
    }

    fn entry(&mut self, entry: &mut Entry) {
        entry.footnote = None;
        match &mut entry.value {
            Value::Words(text) => {
                if !self.known.contains_key(text) {
                    let translation = self.text(text);
                    self.known.insert(text.clone(), translation);
                }
                *text = self.known[text].clone();
            }
            // Its unit is an English word.
            Value::Figures(text) if has_word(text) && !text.contains(['±', '(']) => {
                text.truncate(text.rfind(' ').unwrap_or(text.len()));
            }
            _ => {}
        }
    }

    fn text(&mut self, english: &str) -> String {
        let english = if english.ends_with(" No.") { "No." } else { english };
        if PHRASES.contains(&english) {
            return self.sampler.corpus.translate(english);
        }
        if !has_word(english) && is_notation(english) {
            return english.to_owned();
        }
        // A unit or the size of a sample is the same in any language.
        let (name, unit) = english.split_at(english.rfind(" (").unwrap_or(english.len()));
        let unit = if has_word(unit) { "" } else { unit };
        match name.split(' ').count() {
            words if words > MAX_LABEL_WORDS => self.sampler.sentences(words / 2..words),
            words => self.sampler.label(words.min(3)..words.min(3) + 1) + unit,
        }
    }
}
