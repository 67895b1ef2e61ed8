//! What a detector's own probabilities say of pages that nobody has labelled.

use super::Detector;
use crate::page::{Page, Table};

/// A find stands in for a label from this `confidence` on, and its cells do from this `exact_probability`.
const SURE_TABLE: f32 = 0.97;
const SURE_CELLS: f32 = 0.3;

/// How likely it is that all of `tables` are entirely right. `None` if there are none, or none says.
pub(crate) fn certainty(tables: &[Table]) -> Option<f32> {
    tables.iter().filter_map(|it| it.exact_probability.or(it.confidence)).reduce(|a, b| a * b)
}

/// `page` with those of `detector`'s finds that it is sure of as its tables. The others are ignored.
pub(crate) fn label_confidently(mut page: Page, detector: &Detector) -> Page {
    for table in detector.detect(&page) {
        if table.confidence.is_some_and(|it| it < SURE_TABLE) {
            page.ignored.push(table.bounds);
        } else if table.exact_probability.is_some_and(|it| it < SURE_CELLS) {
            let exact_probability = table.exact_probability;
            page.tables.push(Table { exact_probability, ..Table::from_box(table.bounds) });
        } else {
            page.tables.push(table);
        }
    }
    page
}
