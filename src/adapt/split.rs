//! Which pages are learned from, and which are kept to judge the result.

use std::collections::BTreeMap;
use std::path::Path;

use crate::files::Fingerprint;
use crate::formats::Truth;

/// One to hold out, and three for two folds.
const MIN_UNITS: usize = 4;

pub(super) struct Split<'a> {
    /// No choice depends on these.
    pub held_out: Vec<&'a Truth>,
    /// A recipe is scored on each by a model that has learned from the other.
    pub folds: [Vec<&'a Truth>; 2],
    /// The documents were too few, so their pages are divided.
    pub by_page: bool,
}

pub(super) fn tables_in(pages: &[&Truth]) -> usize {
    pages.iter().map(|truth| truth.page.tables.len()).sum()
}

impl<'a> Split<'a> {
    pub(super) fn new(truths: &'a [Truth], holdout: f64, seed: u64) -> Self {
        let units = |by_page: bool| {
            let mut units: BTreeMap<String, Vec<&Truth>> = BTreeMap::new();
            for truth in truths {
                // By its own name, so that the split does not depend on where the files lie.
                let name = Path::new(&truth.document).file_name().unwrap_or_default();
                let page = if by_page { truth.page.id.as_str() } else { "" };
                let lot = Fingerprint::of(format!("{seed} {} {page}", name.display()).as_bytes());
                units.entry(lot).or_default().push(truth);
            }
            units.into_values().partition::<Vec<_>, _>(|pages| tables_in(pages) > 0)
        };
        let by_page = units(false).0.len() < MIN_UNITS;
        let (with_tables, without) = units(by_page);
        let holdout = if with_tables.len() < MIN_UNITS { 0.0 } else { holdout };
        let mut split = Self { held_out: Vec::new(), folds: Default::default(), by_page };
        for mut units in [with_tables, without] {
            let held =
                ((units.len() as f64 * holdout).round() as usize).max(usize::from(holdout > 0.0));
            split.held_out.extend(units.drain(..held.min(units.len().saturating_sub(2))).flatten());
            for pages in units {
                let size = |fold: &[&Truth]| {
                    if tables_in(&pages) > 0 { tables_in(fold) } else { fold.len() }
                };
                let lighter = usize::from(size(&split.folds[1]) < size(&split.folds[0]));
                split.folds[lighter].extend(pages);
            }
        }
        split
    }

    pub(super) fn training(&self) -> Vec<&'a Truth> {
        self.folds.concat()
    }

    /// Whether a recipe can be scored.
    pub(super) fn has_folds(&self) -> bool {
        self.folds.iter().all(|fold| tables_in(fold) > 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::{Page, Table};

    /// Every other page has a table.
    fn truths(documents: usize, pages: usize) -> Vec<Truth> {
        let truth = |number: usize| {
            let mut page = Page::new(number.to_string(), 9.0, 9.0, Some(72));
            page.tables.extend(number.is_multiple_of(2).then(Table::default));
            Truth { page, document: (number / pages).to_string(), file: None, guessed_grid: false }
        };
        (0..documents * pages).map(truth).collect()
    }

    #[test]
    fn a_document_stays_on_one_side_unless_there_are_too_few() {
        let all = truths(12, 4);
        let split = Split::new(&all, 0.25, 0);
        let sides = [&split.held_out, &split.folds[0], &split.folds[1]];
        assert_eq!(sides.map(|side| side.len()), [12, 20, 16]);
        for (number, side) in sides.iter().enumerate() {
            let elsewhere = |it: &&Truth| {
                sides[number + 1..]
                    .iter()
                    .copied()
                    .flatten()
                    .any(|other| other.document == it.document)
            };
            assert!(!side.iter().any(elsewhere));
        }
        let one = truths(1, 16);
        let split = Split::new(&one, 0.25, 0);
        assert!(split.by_page && split.has_folds() && tables_in(&split.held_out) == 2);
        let few = truths(1, 2);
        let split = Split::new(&few, 0.25, 0);
        assert!(split.held_out.is_empty() && !split.has_folds());
    }
}
