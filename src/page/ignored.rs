//! Areas that count as neither table nor background, in training and in scoring.

use std::borrow::Cow;

use super::geometry::Rect;
use super::record::{Page, Word};
use super::table::Table;

impl Page {
    /// Whether most of `area` is ignored, and more of it than is labelled as a table.
    fn ignores(&self, area: &Rect) -> bool {
        let ignored: f32 = self.ignored.iter().map(|part| part.shared_area(area)).sum();
        let labelled =
            || self.tables.iter().map(|table| table.bounds.shared_area(area)).sum::<f32>();
        ignored > area.area() / 2.0 && labelled() <= area.area() / 2.0
    }

    /// Those of `found` that are to be scored against this page.
    pub(crate) fn scored<'a>(&self, found: &'a [Table]) -> Cow<'a, [Table]> {
        if self.ignored.is_empty() {
            return Cow::Borrowed(found);
        }
        found.iter().filter(|table| !self.ignores(&table.bounds)).cloned().collect()
    }

    /// The page with nothing in its ignored areas, so that nothing is learned of them.
    pub(crate) fn without_ignored(mut self) -> Self {
        let ignored = std::mem::take(&mut self.ignored);
        if ignored.is_empty() {
            return self;
        }
        let tables: Vec<Rect> = self.tables.iter().map(|table| table.bounds.grown(1.0)).collect();
        let keeps = |mark: &Rect| {
            tables.iter().any(|table| table.contains_center_of(mark))
                || ignored.iter().all(|area| !area.grown(1.0).contains_center_of(mark))
        };
        if self.rule_polygons.len() == self.rules.len() {
            let mut rules = self.rules.iter();
            self.rule_polygons.retain(|_| rules.next().is_some_and(keeps));
        }
        self.rules.retain(keeps);
        self.fills.retain(|fill| keeps(&fill.bounds));
        let words = std::mem::take(&mut self.words);
        self.with_words(&words, keeps)
    }

    /// For a page whose `words` have been taken out: with those of them whose boxes pass `test`.
    /// Cells and blocks lose the others.
    pub(crate) fn with_words(mut self, words: &[Word], test: impl Fn(&Rect) -> bool) -> Self {
        let mut numbers = Vec::with_capacity(words.len());
        for word in words {
            let is_kept = test(&word.bounds);
            numbers.push(is_kept.then_some(self.words.len()));
            if is_kept {
                self.words.push(word.clone());
            }
        }
        let cells =
            self.tables.iter_mut().flat_map(|table| &mut table.cells).map(|cell| &mut cell.words);
        for words in cells.chain(self.blocks.iter_mut().map(|block| &mut block.words)) {
            *words = words.iter().filter_map(|&word| numbers[word]).collect();
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::super::Cell;
    use super::*;

    #[test]
    fn an_ignored_area_is_neither_learned_from_nor_scored() {
        let line = |y: f32| Rect::new(10.0, y, 40.0, y + 8.0);
        let mut page = Page::new("", 100.0, 100.0, Some(72));
        page.words = [10.0, 40.0, 70.0].map(|y| Word::new(Some(y.to_string()), line(y))).into();
        let cell = Cell::over(0..1, 0..1).with_words(vec![2], &page);
        page.tables.push(Table::from_cells(line(70.0), vec![cell]).unwrap());
        page.ignored.push(line(40.0).union(&line(70.0)));

        let found = [10.0, 40.0, 70.0].map(|y| Table::from_box(line(y)));
        assert_eq!(*page.scored(&found), [found[0].clone(), found[2].clone()]);
        let page = page.without_ignored();
        assert_eq!(page.text_of(&[0, 1]).unwrap(), "10 70");
        assert_eq!((page.words.len(), &page.tables[0].cells[0].words), (2, &vec![1]));
    }
}
