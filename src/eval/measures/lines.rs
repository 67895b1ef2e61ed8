//! Table lines, and their precision and recall (Hu, Kashi, Lopresti and Wilfong 2000, §3.3).

use std::borrow::Cow;

use super::figures::Matches;
use crate::page::{Page, Table, Word, group_into_lines};

/// A text line in a true table, a found table or both.
pub(super) struct TableLine {
    pub truth: Option<usize>,
    pub found: Option<usize>,
    pub center_y: f32,
}

/// A page whose words stand for the ink: the truth's, or else the result's, or else the true cells.
pub(super) fn page_with_words<'a>(truth: &'a Page, found: &'a Page) -> Option<Cow<'a, Page>> {
    if let Some(page) = [truth, found].into_iter().find(|page| !page.words.is_empty()) {
        return Some(Cow::Borrowed(page));
    }
    let cells = truth.tables.iter().flat_map(|table| &table.cells);
    let words: Vec<Word> = cells.filter_map(|cell| Some(Word::new(None, cell.bounds?))).collect();
    let blank = truth.tables.is_empty() && found.tables.is_empty();
    (blank || !words.is_empty()).then(|| Cow::Owned(Page { words, ..truth.clone() }))
}

/// Lines are formed within each table, so that text in another page column does not join them.
pub(super) fn table_lines(truth: &Page, found: &Page) -> Option<Vec<TableLine>> {
    let page = page_with_words(truth, found)?;
    let lines_of = |table: &Table| group_into_lines(&page, &page.words_in(&table.bounds));
    let center_y = |words: &[usize]| page.words[words[0]].bounds.center_y();
    let mut lines = Vec::new();
    let mut claimed_by = vec![None; page.words.len()];
    for (index, table) in truth.tables.iter().enumerate() {
        for words in lines_of(table) {
            let held = |table: &Table| {
                let holds =
                    |&&word: &&usize| table.bounds.contains_center_of(&page.words[word].bounds);
                words.iter().filter(holds).count()
            };
            let holders = found.tables.iter().map(held).enumerate().filter(|(_, held)| *held > 0);
            let holder = holders.max_by_key(|(_, held)| *held).map(|(holder, _)| holder);
            words.iter().for_each(|&word| claimed_by[word] = holder);
            lines.push(TableLine { truth: Some(index), found: holder, center_y: center_y(&words) });
        }
    }
    for (index, table) in found.tables.iter().enumerate() {
        for words in lines_of(table) {
            if words.iter().all(|&word| claimed_by[word] != Some(index)) {
                let center_y = center_y(&words);
                lines.push(TableLine { truth: None, found: Some(index), center_y });
            }
        }
    }
    Some(lines)
}

pub(super) fn count(truth: &Page, found: &Page) -> Option<Matches> {
    let mut matches = Matches::default();
    for line in table_lines(truth, found)? {
        matches.truth += usize::from(line.truth.is_some());
        matches.found += usize::from(line.found.is_some());
        matches.correct += usize::from(line.truth.and(line.found).is_some());
    }
    Some(matches)
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::{with_boxes, with_line_ranges};
    use super::*;
    use crate::page::Rect;

    #[test]
    fn lines_count_whichever_table_they_are_in() {
        let (truth, found) = (with_line_ranges(&[(2, 10)]), with_line_ranges(&[(0, 5), (5, 9)]));
        assert_eq!(count(&truth, &found), Some(Matches { truth: 8, found: 9, correct: 7 }));
    }

    #[test]
    fn a_table_in_the_other_column_shares_no_line() {
        let left = Rect::new(0.0, 0.0, 100.0, 60.0);
        let [truth, found] = [left, left.shifted(100.0, 0.0)]
            .map(|side| with_boxes(&with_line_ranges(&[]), &[side]));
        assert_eq!(count(&truth, &found), Some(Matches { truth: 3, found: 3, correct: 0 }));
    }
}
