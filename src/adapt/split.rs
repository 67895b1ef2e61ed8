//! Which pages are learned from, and which are kept to judge the result.

use crate::files::{Fingerprint, last_name};
use crate::truth::{Groups, Ties, Truth};

/// One to hold out, and three for two folds.
const MIN_UNITS: usize = 4;
/// Of fewer documents, one is held out whole only if it has at most this share of the tables.
const MAX_HELD_SHARE: f64 = 0.5;

pub(super) struct Split<'a> {
    /// No choice depends on these.
    pub held_out: Vec<&'a Truth>,
    /// A recipe is scored on each by a model that has learned from the other.
    pub folds: [Vec<&'a Truth>; 2],
    pub division: Division,
    /// Pages that show the user's tables of two parts.
    pub left_out: usize,
}

/// Copies of one of the user's tables stay together in each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Division {
    ByDocument,
    /// One of a few documents is held out, and the pages of the others are divided into folds.
    OneDocumentHeldOut,
    /// No document can be spared, so their pages are divided.
    ByPage,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    HeldOut,
    Fold(usize),
}

pub(super) fn tables_in(pages: &[&Truth]) -> usize {
    pages.iter().map(|truth| truth.page.tables.len()).sum()
}

/// Pages that stay together.
struct Unit<'a> {
    group: usize,
    /// Those that are of no other group.
    pages: Vec<&'a Truth>,
}

/// The groups of `truths`, and their units in a random order: those with tables, and those without.
fn units_of<'a>(truths: &[&'a Truth], by_page: bool, seed: u64) -> (Groups, [Vec<Unit<'a>>; 2]) {
    let ties = |truth: &&Truth| {
        let page = if by_page { truth.page.id.as_str() } else { "" };
        // By its own name, so that the split does not depend on where the files lie.
        Ties::of(&truth.page, format!("{} {page}", last_name(&truth.document)))
    };
    let groups = Groups::of(&Vec::from_iter(truths.iter().map(ties)));
    let mut units: Vec<Unit> =
        (0..groups.names().len()).map(|group| Unit { group, pages: Vec::new() }).collect();
    for (page, truth) in truths.iter().enumerate() {
        if let &[group] = groups.of_page(page) {
            units[group].pages.push(truth);
        }
    }
    units.sort_by_cached_key(|unit| {
        Fingerprint::of(format!("{seed} {}", groups.names()[unit.group]).as_bytes())
    });
    let (with_tables, without) = units.into_iter().partition(|unit| tables_in(&unit.pages) > 0);
    (groups, [with_tables, without])
}

impl<'a> Split<'a> {
    pub(super) fn new(truths: &'a [Truth], holdout: f64, seed: u64) -> Self {
        let all: Vec<&Truth> = truths.iter().collect();
        let (groups, [documents, _]) = units_of(&all, false, seed);
        let mut split = if documents.len() >= MIN_UNITS {
            Self::deal(&all, Division::ByDocument, holdout, seed)
        } else if let Some(held) = spare_document(&documents, holdout) {
            let is_apart = |page: &usize| !groups.of_page(*page).contains(&held.group);
            let rest: Vec<&Truth> = (0..all.len()).filter(is_apart).map(|it| all[it]).collect();
            let held_out = held.pages.clone();
            Self { held_out, ..Self::deal(&rest, Division::OneDocumentHeldOut, 0.0, seed) }
        } else {
            Self::deal(&all, Division::ByPage, holdout, seed)
        };
        split.left_out = all.len() - split.held_out.len() - split.training().len();
        split
    }

    fn deal(truths: &[&'a Truth], division: Division, holdout: f64, seed: u64) -> Self {
        let (groups, kinds) = units_of(truths, division != Division::ByDocument, seed);
        let holdout = if kinds[0].len() < MIN_UNITS { 0.0 } else { holdout };
        let mut split =
            Self { held_out: Vec::new(), folds: Default::default(), division, left_out: 0 };
        let mut parts = vec![Part::HeldOut; groups.names().len()];
        for units in kinds {
            let held =
                ((units.len() as f64 * holdout).round() as usize).max(usize::from(holdout > 0.0));
            let held = held.min(units.len().saturating_sub(2));
            for (number, Unit { group, pages }) in units.into_iter().enumerate() {
                if number >= held {
                    parts[group] = Part::Fold(split.lighter_fold(tables_in(&pages) > 0));
                }
                split.pages_of(parts[group]).extend(pages);
            }
        }
        for page in (0..truths.len()).filter(|&page| groups.of_page(page).len() > 1) {
            if let Some(part) = groups.side(page, |group| parts[group]) {
                split.pages_of(part).push(truths[page]);
            }
        }
        split
    }

    fn lighter_fold(&self, by_tables: bool) -> usize {
        let size = |fold: &[&Truth]| if by_tables { tables_in(fold) } else { fold.len() };
        usize::from(size(&self.folds[1]) < size(&self.folds[0]))
    }

    fn pages_of(&mut self, part: Part) -> &mut Vec<&'a Truth> {
        match part {
            Part::HeldOut => &mut self.held_out,
            Part::Fold(fold) => &mut self.folds[fold],
        }
    }

    pub(super) fn training(&self) -> Vec<&'a Truth> {
        self.folds.concat()
    }

    /// Whether a recipe can be scored.
    pub(super) fn has_folds(&self) -> bool {
        self.folds.iter().all(|fold| tables_in(fold) > 0)
    }
}

/// The smallest that has at least half of the tables that `holdout` asks for, and leaves enough.
fn spare_document<'u, 'a>(documents: &'u [Unit<'a>], holdout: f64) -> Option<&'u Unit<'a>> {
    let tables = |unit: &Unit| tables_in(&unit.pages);
    let all: usize = documents.iter().map(tables).sum();
    let shares = holdout / 2.0..=MAX_HELD_SHARE;
    let fits = |unit: &&Unit| holdout > 0.0 && shares.contains(&(tables(unit) as f64 / all as f64));
    documents.iter().filter(fits).min_by_key(|unit| tables(unit))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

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
        let documents = sides.map(|side| BTreeSet::from_iter(side.iter().map(|it| &it.document)));
        assert_eq!(documents.iter().map(BTreeSet::len).sum::<usize>(), 12);
        let one = truths(1, 16);
        let split = Split::new(&one, 0.25, 0);
        assert_eq!(split.division, Division::ByPage);
        assert!(split.has_folds() && tables_in(&split.held_out) == 2);
        let few = truths(1, 2);
        let split = Split::new(&few, 0.25, 0);
        assert!(split.held_out.is_empty() && !split.has_folds());
    }

    #[test]
    fn of_a_few_documents_one_is_held_out_whole() {
        let all = truths(3, 8);
        let split = Split::new(&all, 0.25, 0);
        let held = &split.held_out[0].document;
        assert!(split.held_out.len() == 8 && split.has_folds());
        assert!(split.training().iter().all(|truth| truth.document != *held));
    }

    #[test]
    fn copies_of_a_table_stay_in_one_part() {
        let mut all = truths(64, 1);
        for (number, truth) in all.iter_mut().enumerate() {
            let table = |it: usize| Table { source: Some(it.to_string()), ..Table::default() };
            truth.page.tables = vec![table(number % 8)];
            truth.page.tables.extend((number >= 48).then(|| table((number + 1) % 8)));
        }
        let split = Split::new(&all, 0.25, 0);
        let sources = [&split.held_out, &split.folds[0], &split.folds[1]].map(|pages| {
            let tables = pages.iter().flat_map(|truth| &truth.page.tables);
            tables.map(|table| &table.source).collect::<BTreeSet<_>>().len()
        });
        assert_eq!(sources, [2, 3, 3]);
        assert!((1..=16).contains(&split.left_out));
    }
}
