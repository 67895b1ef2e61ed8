//! Which true and found tables are the same one: by their boxes, or without boxes by their text.

use std::borrow::Cow;
use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::assignment::{best_first, pair_by_overlap};
use super::cell_texts::cell_texts;
use crate::page::{Page, Table};

/// Two tables are the same one if they have this much in common.
pub(super) const SAME: f32 = 0.5;

pub(super) struct Described<'a> {
    pub table: &'a Table,
    pub texts: Vec<String>,
    /// How often each pair of letters or digits occurs in its words.
    bigrams: BTreeMap<Vec<char>, usize>,
}

/// As [`pair_by_overlap`], with the text in common where a table has no box.
pub(super) fn pair_by_likeness(truth: &Page, found: &Page) -> Vec<(usize, usize, f32)> {
    if truth.tables.iter().chain(&found.tables).all(|table| table.bounds.area() > 0.0) {
        return pair_by_overlap(truth, found);
    }
    let [true_tables, found_tables] = [truth, found].map(|page| {
        page.tables.iter().map(|table| Described::new(table, "", truth)).collect::<Vec<_>>()
    });
    best_first(&true_tables, &found_tables, Described::likeness)
}

/// Whether nothing tells which found table is which true one, as for a scan without OCR whose
/// truth has no boxes.
pub(super) fn lacks_boxes_and_text(truth: &Page, found: &Page) -> bool {
    let mut true_tables = truth.tables.iter().chain(truth.unplaced.iter().map(|it| &it.table));
    // One picture among a page's text must not take the page's other tables out of the score.
    let words = || truth.words.iter().chain(&found.words);
    let is_scan = 2 * words().filter(|word| word.text.is_some()).count() <= words().count();
    true_tables.any(|table| table.bounds.area() == 0.0)
        && !found.tables.is_empty()
        && found.tables.iter().all(Table::has_unread_text)
        && is_scan
}

/// Both pages with their unplaced tables among the others, for a measure that needs no boxes.
/// The ignored ones are left out, and so is what was found of them.
pub(super) fn with_unplaced<'a>(truth: &'a Page, found: &'a Page) -> [Cow<'a, Page>; 2] {
    if truth.unplaced.is_empty() && found.unplaced.is_empty() {
        return [truth, found].map(Cow::Borrowed);
    }
    let [whole_truth, mut whole_found] = [truth, found].map(|page| {
        let mut page = page.clone();
        let unplaced = std::mem::take(&mut page.unplaced);
        page.tables.extend(unplaced.into_iter().filter(|it| !it.is_ignored).map(|it| it.table));
        page
    });
    let ignored = ignored_tables(truth);
    let pairs = pair_by_likeness(&whole_truth, &whole_found);
    let mut indices = 0..;
    whole_found.tables.retain(|table| {
        let index = indices.next();
        let is_paired = pairs.iter().any(|pair| Some(pair.1) == index && pair.2 >= SAME);
        let own = Described::new(table, "", truth);
        is_paired || ignored.iter().all(|it| !it.holds(&own))
    });
    [whole_truth, whole_found].map(Cow::Owned)
}

pub(super) fn ignored_tables(truth: &Page) -> Vec<Described<'_>> {
    let ignored = truth.unplaced.iter().filter(|unplaced| unplaced.is_ignored);
    ignored.map(|unplaced| Described::new(&unplaced.table, &unplaced.text, truth)).collect()
}

/// With one kind of dash and quotation mark, and without what does not show.
fn folded(text: &str) -> String {
    let fold = |letter| match letter {
        '‐'..='—' | '−' => Some('-'),
        '‘' | '’' | '′' | 'ʼ' => Some('\''),
        '“' | '”' => Some('"'),
        '∗' => Some('*'),
        '∼' => Some('~'),
        '∆' => Some('Δ'),
        '\u{ad}' | '\u{200b}' | '\u{200c}' | '\u{2060}' | '\u{feff}' => None,
        other => Some(other),
    };
    text.nfkc().filter_map(fold).collect()
}

impl<'a> Described<'a> {
    /// `text` serves if it has no cells.
    pub(super) fn new(table: &'a Table, text: &str, truth: &Page) -> Self {
        let texts: Vec<String> = cell_texts(table, truth).iter().map(|text| folded(text)).collect();
        let all = if texts.is_empty() { folded(text) } else { texts.join(" ") };
        let letters: Vec<char> = all.to_lowercase().chars().collect();
        let kind = |letter: &char| (letter.is_alphanumeric(), letter.is_numeric());
        let mut bigrams = BTreeMap::new();
        let runs = letters.chunk_by(|a, b| kind(a) == kind(b));
        for run in runs.filter(|run| run[0].is_alphanumeric()) {
            for pair in run.windows(run.len().min(2)) {
                *bigrams.entry(pair.to_vec()).or_default() += 1;
            }
        }
        let texts = texts.iter().map(|text| text.split_whitespace().collect()).collect();
        Self { table, texts, bigrams }
    }

    /// What they share, over their union.
    pub(super) fn likeness(&self, other: &Self) -> f32 {
        let [shared, own, theirs] = self.sizes(other);
        if shared > 0.0 { shared / (own + theirs - shared) } else { 0.0 }
    }

    /// Whether `other` is mostly a part of it.
    pub(super) fn holds(&self, other: &Self) -> bool {
        let [shared, _, theirs] = self.sizes(other);
        shared > 0.0 && shared / theirs >= SAME
    }

    /// Of what they share, and of each: in area if both have boxes, or else in bigrams.
    fn sizes(&self, other: &Self) -> [f32; 3] {
        let (a, b) = (self.table.bounds, other.table.bounds);
        if a.area().min(b.area()) > 0.0 {
            return [a.shared_area(&b), a.area(), b.area()];
        }
        let (own, theirs) = (&self.bigrams, &other.bigrams);
        let shared = own.iter().filter_map(|(pair, count)| Some(count.min(theirs.get(pair)?)));
        [shared.sum::<usize>(), own.values().sum(), theirs.values().sum()].map(|size| size as f32)
    }
}
