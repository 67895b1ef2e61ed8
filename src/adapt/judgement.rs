//! The new model against the old, and the pages that are most worth labelling.

use rayon::prelude::*;

use crate::detect::{Detector, certainty};
use crate::eval::Overlap;
use crate::page::{Page, Table};
use crate::truth::Truth;

/// Pages that are named to label next.
const TO_LABEL: usize = 12;

/// A true table that one of two models gets entirely right.
pub(crate) struct Change {
    /// Its page, with no other table.
    pub truth: Truth,
    /// What each found there, the old model first.
    pub found: [Vec<Table>; 2],
    pub is_mended: bool,
}

pub(super) fn changes(detectors: [&Detector; 2], pages: &[&Truth]) -> Vec<Change> {
    let on_page = |truth: &&Truth| {
        let all = detectors.map(|detector| detector.detect(&truth.page));
        let change = |table: &Table| {
            let is_there = |it: &&Table| {
                it.bounds.shared_area(&table.bounds)
                    > 0.1 * it.bounds.area().min(table.bounds.area())
            };
            let found =
                all.each_ref().map(|all| all.iter().filter(is_there).cloned().collect::<Vec<_>>());
            let page = Page { tables: vec![table.clone()], ..truth.page.clone() };
            let [was_right, is_right] =
                found.each_ref().map(|it| Overlap::of(&page, it).errors() == 0);
            let truth = (was_right != is_right).then(|| Truth { page, ..(*truth).clone() })?;
            Some(Change { truth, found, is_mended: is_right })
        };
        truth.page.tables.iter().filter_map(change).collect::<Vec<_>>()
    };
    pages.par_iter().flat_map_iter(on_page).collect()
}

/// A page, with how likely `detector` holds it that what it finds there is right.
pub(crate) struct Doubt<'a> {
    pub truth: &'a Truth,
    pub certainty: f32,
}

/// Of the pages without labels and the ignored areas of the others, those with the least certainty.
pub(super) fn to_label<'a>(detector: &Detector, pages: &[&'a Truth]) -> Vec<Doubt<'a>> {
    let doubt = |&truth: &&'a Truth| {
        let (page, is_unlabelled) = (&truth.page, truth.is_unlabelled());
        let mut found =
            (is_unlabelled || !page.ignored.is_empty()).then(|| detector.detect(page))?;
        found.retain(|table| is_unlabelled || page.scored(std::slice::from_ref(table)).is_empty());
        Some(Doubt { truth, certainty: certainty(&found)? })
    };
    let mut doubts: Vec<Doubt> = pages.par_iter().filter_map(doubt).collect();
    doubts.sort_by(|a, b| a.certainty.total_cmp(&b.certainty));
    doubts.truncate(TO_LABEL);
    doubts
}
