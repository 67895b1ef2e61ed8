//! Takes the pages of documents in order, and gives them back with their tables joined.

use std::sync::Arc;

use super::append::append;
use super::columns::narrow_to_texts;
use super::end::{End, Side, UprightPage};
use super::loose_rows::first_rows;
use super::page_break::{PageBreak, Verdict};
use crate::detect::{Detector, Method, Model};
use crate::page::{MAX_GRID_SLOTS, Page, Rect};

pub(crate) struct Joiner<'a> {
    detector: &'a Detector,
    /// From the page on which the table that may go on began.
    waiting: Vec<Page>,
    open: Option<Open>,
}

/// The table that ends the last page.
struct Open {
    /// Its place among the tables of the first waiting page.
    index: usize,
    first: End,
    /// It has the columns of the whole table.
    last: End,
}

impl<'a> Joiner<'a> {
    pub(crate) fn new(detector: &'a Detector) -> Self {
        Self { detector, waiting: Vec::new(), open: None }
    }

    /// The pages that are finished.
    pub(crate) fn add(&mut self, mut page: Page) -> Vec<Page> {
        let upright = UprightPage::of(&page);
        let joined = upright.as_ref().and_then(|upright| self.join(upright, &mut page));
        let end = upright.and_then(|upright| End::of(&upright, Side::Bottom));
        let (end_index, taken) =
            (end.as_ref().and_then(|it| it.index), joined.as_ref().and_then(|it| it.index));
        let mut finished = Vec::new();
        match (joined, &mut self.open) {
            (Some(part), Some(open)) if end_index == taken => {
                open.last = End { side: Side::Bottom, ..part };
            }
            _ => {
                finished = self.finish();
                self.open = end.zip(end_index).map(|(end, index)| Open {
                    index: index - usize::from(taken.is_some_and(|taken| taken < index)),
                    first: end.clone(),
                    last: end,
                });
            }
        }
        self.waiting.push(page);
        finished
    }

    pub(crate) fn finish(&mut self) -> Vec<Page> {
        self.open = None;
        std::mem::take(&mut self.waiting)
    }

    /// Moves the rows that begin `page` into the open table, if they are a part of it, and gives that part.
    fn join(&mut self, upright: &Arc<UprightPage>, page: &mut Page) -> Option<End> {
        let open = self.open.as_ref().filter(|open| is_next(&open.last.on.page, page))?;
        let judged = |mut later: End| {
            // Alone under a header, the end of a cut row looks like a heading across all columns.
            if later.table.rows == later.table.header_count() + 1
                && later.texts_in(later.table.rows - 1).count() == 1
            {
                let last_row = later.table.rows - 1;
                narrow_to_texts(&mut later, last_row)?;
            }
            let at = PageBreak::new(&open.first, open.last.clone(), later)
                .filter(|at| !at.was_needless() && !at.is_of_other_subject())
                .filter(|at| !at.is_of_other_account(&open.first))?;
            match self.judge(&at)? {
                Verdict::TwoTables => at.is_said_to_go_on().then_some((at, Verdict::BetweenRows)),
                verdict => Some((at, verdict)),
            }
        };
        let loose = first_rows(upright, &open.last).and_then(judged);
        let (at, verdict) = loose.or_else(|| judged(End::of(upright, Side::Top)?))?;
        let (whole, part) = (&mut self.waiting[0].tables[open.index], &at.later.table);
        if (whole.rows + part.rows) * part.columns >= MAX_GRID_SLOTS {
            return None;
        }
        let words = Vec::from_iter(part.cells.iter().flat_map(|cell| cell.words.clone()));
        let found = at.later.index.map(|index| page.tables.remove(index).bounds);
        let bounds = Rect::hull(found.into_iter().chain(page.hull_of(&words)))?;
        append(whole, &at, verdict, bounds);
        Some(at.later)
    }

    /// Methods and models that have not learned this leave it to the built-in model.
    fn judge(&self, at: &PageBreak) -> Option<Verdict> {
        let by = |detector: &Detector| detector.learned.as_ref()?.judge_break(at);
        by(self.detector).or_else(|| by(Model::built_in().detector(Method::Statistical).ok()?))
    }
}

fn is_next(earlier: &Page, later: &Page) -> bool {
    let [own, other] =
        [earlier, later].map(|page| page.document.as_ref().or(page.source.file.as_ref()));
    // Generated pages are each the first of a file of their own.
    let numbers = [earlier.source.page, later.source.page];
    own == other && (numbers == [1, 1] || numbers[0] + 1 == numbers[1])
}
