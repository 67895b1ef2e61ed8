//! Scoring a stream of pages on all cores.

use rayon::prelude::*;

use crate::detect::Detector;
use crate::eval::{Evaluation, Measure, Objective, Scores};
use crate::page::{Page, Table};
use crate::parallel::map_in_order;
use crate::truth::Truth;

pub(crate) struct Scorer<'a> {
    /// Measures besides the overlap protocol.
    pub measures: &'a [Measure],
    /// Sees each page with the tables found on it, in no fixed order.
    pub inspect: &'a (dyn Fn(&Truth, &[Table]) + Sync),
}

impl Scorer<'_> {
    pub(crate) fn detector(
        &self,
        detector: &Detector,
        truths: impl Iterator<Item = Truth>,
    ) -> Evaluation {
        self.score(truths, |truth| {
            let found = result_page(&truth.page, detector.detect(&truth.page));
            (truth, found)
        })
    }

    /// Scores results that are already paired with their truth.
    pub(crate) fn results(&self, pairs: impl Iterator<Item = (Truth, Page)>) -> Evaluation {
        self.score(pairs, |pair| pair)
    }

    fn score<T: Send>(
        &self,
        items: impl Iterator<Item = T>,
        find: impl Fn(T) -> (Truth, Page) + Sync,
    ) -> Evaluation {
        let pages = map_in_order(items, |item| {
            let (truth, found) = find(item);
            (self.inspect)(&truth, &found.tables);
            Evaluation::of(truth, found, self.measures)
        });
        let mut evaluation = Evaluation::default();
        pages.for_each(|page| evaluation += page);
        evaluation
    }
}

/// A detector's result as a page. Its cells' words are those of `page`.
pub(super) fn result_page(page: &Page, tables: Vec<Table>) -> Page {
    Page { tables, ..Page::new("", page.width, page.height, page.dpi) }
}

/// For each page, with what `objective` needs.
pub(crate) fn scores_of(
    detector: &Detector,
    pages: &[&Truth],
    objective: Objective,
) -> Vec<Scores> {
    let score = |truth: &&Truth| {
        let found = result_page(&truth.page, detector.detect(&truth.page));
        Scores::of(truth, &found, objective.measures())
    };
    pages.par_iter().map(score).collect()
}
