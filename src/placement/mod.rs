//! Tables that are known by their text or their tags → tables with boxes. By text, this is Wang's
//! content matching (§5.2.4) for pages whose words repeat.
//!
//! On each page, `search` runs these stages: `chains` finds where a cell's text occurs, `anchors` picks
//! occurrences that form a grid, `fill` gives the cells the words that are left, and `trade` corrects
//! their borders. Then `parts` chooses among pages, and `table` draws the grid.

mod anchors;
mod chains;
mod fill;
mod frames;
mod parts;
mod search;
mod starts;
mod table;
#[cfg(test)]
pub(crate) mod tests;
mod texts;
mod trade;
mod view;
mod window;

use std::path::Path;

pub(crate) use frames::place_within_rules;
pub(crate) use parts::place_by_text;
use rayon::prelude::*;

use crate::detect::{Method, Model};
use crate::error::Result;
use crate::page::{Continuation, Page, PlacedCell, Rect};
use crate::truth_readers::reading::{Note, Reading};

/// Below this `match_score` a table is left out. Symbols that a PDF names wrongly cost a table that
/// is well placed up to a tenth.
const GOOD_MATCH: f32 = 0.85;
/// The score of a part that lacks a row or a column is multiplied by this, which makes it poor.
const CUT_SHORT: f32 = 0.8;
/// The detector's finds count as tables that the truth may have passed over from this confidence on.
const MAY_BE_TABLE: f32 = 0.5;

const POOR: Note = (
    "tables match their pages poorly, and count as neither table nor background",
    "`check --overlays` with `--from tagged` or `content` shows them in grey",
);
const NOT_FOUND: Note = (
    "tables were not found on any page",
    "check that each file of tables is of its document, and that a scan has a text layer",
);
const NO_GRID: Note = (
    "tables have one row or one column, and count as neither table nor background",
    "`check --overlays` with `--from tagged` or `content` shows them in grey",
);
const UNMENTIONED: Note = (
    "places look like tables that the truth does not mention, and count as neither table nor background",
    "`check --overlays` with `--from tagged` or `content` shows them in grey",
);

/// What lies on one page of a table.
#[derive(Default)]
pub(crate) struct Part {
    /// An index into the document's pages.
    pub page: usize,
    /// Rows count from the part's first. Slots that none covers are empty.
    pub cells: Vec<PlacedCell>,
    /// The text of each of `cells`, which its words never change. Tags give none.
    pub texts: Option<Vec<String>>,
    pub caption: Option<String>,
    pub notes: Vec<String>,
    pub header_rows: Option<usize>,
    /// Its first column is on the right.
    pub right_to_left: bool,
    /// How well its words are those that the truth gives its cells, from 0 to 1.
    pub score: f32,
}

/// Gives `pages` the parts of each table, in order. One that is poor leaves an ignored area.
/// Returns whether all are good.
pub(crate) fn add_tables(
    pages: &mut [Page],
    tables: Vec<Vec<Part>>,
    file: &Path,
    reading: &Reading,
) -> bool {
    let mut are_good = true;
    for parts in tables {
        let placed: Vec<_> = parts.iter().map(|part| table::of(part, &pages[part.page])).collect();
        let rows: usize = placed.iter().flatten().map(|table| table.rows).sum();
        let has_grid = rows > 1 && placed.iter().flatten().any(|table| table.columns > 1);
        let (mut before, mut poor_page): (Option<(usize, usize)>, _) = (None, None);
        for (part, table) in parts.iter().zip(placed) {
            let page = &pages[part.page];
            let is_clear = |area: Rect| page.tables.iter().all(|it| it.bounds.iou(&area) < 0.02);
            let good = table
                .filter(|it| has_grid && it.match_score >= Some(GOOD_MATCH) && is_clear(it.bounds));
            let Some(mut table) = good else {
                let words: Vec<usize> = part.cells.iter().flat_map(|it| it.words.clone()).collect();
                let area = page.hull_of(&words);
                pages[part.page].ignored.extend(area);
                (before, poor_page) = (None, poor_page.or(Some(pages[part.page].source.page)));
                continue;
            };
            if let Some((page, index)) = before.filter(|(page, _)| page + 1 == part.page) {
                pages[page].tables[index].continued = true;
                let repeated_header = table.header_rows > Some(0);
                let page = pages[page].id.clone();
                table.continues = Some(Continuation { page, table: index, repeated_header });
            }
            before = Some((part.page, pages[part.page].tables.len()));
            pages[part.page].tables.push(table);
        }
        if parts.is_empty() {
            reading.note(NOT_FOUND, file);
        } else if let Some(page) = poor_page {
            let place = format!("{}, page {page}", file.display());
            reading.note(if has_grid { POOR } else { NO_GRID }, place.as_ref());
        }
        are_good &= poor_page.is_none() && !parts.is_empty();
    }
    are_good
}

/// Ignores whatever else the built-in model takes for a table, since a truth that was not made for
/// us seldom has every one. A poor table's area grows to that of the find over it.
pub(crate) fn ignore_other_tables(
    pages: &mut [Page],
    file: &Path,
    reading: &Reading,
) -> Result<()> {
    let settings = [("min_confidence".into(), MAY_BE_TABLE)].into();
    let detector = Model::built_in().detector(Method::Statistical)?.with(&settings)?;
    let ignore = |page: &mut Page| {
        let mut count = 0;
        for area in detector.detect(page).into_iter().map(|table| table.bounds) {
            let labelled: f32 = page.tables.iter().map(|it| it.bounds.shared_area(&area)).sum();
            if labelled > area.area() / 2.0 {
                continue;
            }
            match page.ignored.iter_mut().find(|it| it.shared_area(&area) > 0.0) {
                Some(poor) => *poor = poor.union(&area),
                None => {
                    page.ignored.push(area);
                    count += 1;
                }
            }
        }
        count
    };
    let count: usize = pages.par_iter_mut().map(ignore).sum();
    (0..count).for_each(|_| reading.note(UNMENTIONED, file));
    Ok(())
}
