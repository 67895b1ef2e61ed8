//! Scores together with what a report needs. Its size does not grow with the number of pages.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::AddAssign;

use super::correspondence::Outcome;
use super::kinds::{KindCounts, kinds_of};
use super::measures::Measure;
use super::overlap::{Overlap, Verdict};
use super::scores::Scores;
use crate::page::{Page, Table};
use crate::truth::Truth;

const WORST_PAGES: usize = 8;

pub(crate) struct WrongPage {
    pub truth: Truth,
    pub found: Vec<Table>,
    pub overlap: Overlap,
}

#[derive(Default)]
pub(crate) struct Evaluation {
    pub scores: Scores,
    pub kinds: BTreeMap<&'static str, KindCounts>,
    /// The worst first.
    pub worst: Vec<WrongPage>,
}

impl Evaluation {
    /// The evaluation of one page, where `found` holds the result as its tables.
    pub(crate) fn of(truth: Truth, mut found: Page, measures: &[Measure]) -> Self {
        found.tables = truth.page.scored(&found.tables).into_owned();
        let verdict = Verdict::new(&truth.page, &found.tables);
        let overlap = verdict.overlap();
        let scores = Scores::with_overlap(overlap, &truth, &found, measures);
        let mut kinds = BTreeMap::new();
        for (table, (_, outcome)) in truth.page.tables.iter().zip(&verdict.tables[0]) {
            let mut counts = KindCounts { tables: 1, ..KindCounts::default() };
            counts.correct_tables = u64::from(*outcome == Outcome::Correct);
            let cells = verdict.cells.iter().flat_map(|[truth, _]| truth);
            for (_, outcome) in cells.filter(|(cell, _)| table.bounds.contains_center_of(cell)) {
                counts.cells += 1;
                counts.correct_cells += u64::from(*outcome == Outcome::Correct);
            }
            for kind in kinds_of(table, &truth.page) {
                *kinds.entry(kind).or_default() += counts;
            }
        }
        let mut worst = Vec::new();
        if scores.overlap.errors() > 0 {
            worst.push(WrongPage { truth, found: found.tables, overlap });
        }
        Self { scores, kinds, worst }
    }
}

impl AddAssign for Evaluation {
    fn add_assign(&mut self, other: Self) {
        self.scores += other.scores;
        if self.scores.has_unplaced_results {
            // Both go by boxes, and would show every table as wrong.
            (self.kinds, self.worst) = Default::default();
            return;
        }
        for (kind, counts) in other.kinds {
            *self.kinds.entry(kind).or_default() += counts;
        }
        self.worst.extend(other.worst);
        self.worst.sort_by_key(|page| Reverse(page.overlap.errors()));
        self.worst.truncate(WORST_PAGES);
    }
}
