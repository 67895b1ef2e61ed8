//! Calibrates `exact_probability` on pages that the networks have not learned from.

use rayon::prelude::*;

use super::super::calibration::{Calibration, Doubts};
use super::super::networks::Networks;
use super::super::parameters::Values;
use super::super::search::Cached;
use super::super::tables::records;
use crate::page::analysis::as_read::is_right_as_read;
use crate::page::{Page, Table};

/// A found table is the true one with which it shares this much of their union.
const SAME_TABLE: f32 = 0.5;
/// Fewer tables leave the rates to chance.
const MIN_TABLES: usize = 300;

/// `None` if `pages`, which are upright, have too few tables whose texts are known.
pub(super) fn calibrate(
    networks: &Networks,
    pages: &[Page],
    values: Values,
) -> Option<Calibration> {
    let judged: Vec<_> =
        pages.par_iter().flat_map_iter(|page| judged(networks, page, values)).collect();
    (judged.len() >= MIN_TABLES).then(|| Calibration::fit(&judged))
}

/// The doubts of each table that is found, and whether it is right.
fn judged(networks: &Networks, page: &Page, values: Values) -> Vec<(Doubts, bool)> {
    if page.tables.iter().any(|table| table.cells.is_empty() || table.has_unread_text()) {
        return Vec::new();
    }
    let mut cached = Cached::new(page, networks);
    let mut judged = Vec::new();
    for found in cached.find(networks, values) {
        let doubts = found.doubts(&cached.analysis.logits, values);
        for table in records(page, &cached.analysis, vec![found], values, None) {
            let is_right = |truth: &Table| {
                truth.bounds.iou(&table.bounds) >= SAME_TABLE
                    && is_right_as_read(
                        [truth, &table],
                        [&texts(truth, page), &texts(&table, page)],
                    )
            };
            judged.push((doubts, page.tables.iter().any(is_right)));
        }
    }
    judged
}

fn texts(table: &Table, page: &Page) -> Vec<String> {
    let text = |words: &[usize]| {
        page.reading_order(words).iter().map(|&word| page.words[word].known_text()).collect()
    };
    table.cells.iter().map(|cell| text(&cell.words)).collect()
}
