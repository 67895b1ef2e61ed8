//! Tables that are known by their text or their tags → tables with boxes. By text, this is Wang's
//! content matching (§5.2.4) for pages whose words repeat.
//!
//! On each page, `search` runs these stages: `chains` finds where a cell's text occurs, `anchors` picks
//! occurrences that form a grid, `fill` gives the cells the words that are left, and `trade` corrects
//! their borders. `by_text` then chooses among pages. For tags, `tagged` does the work of all these.
//! Either way, `table` draws the grid, and `ignored` marks where a table lies that cannot be labelled.

mod anchors;
mod by_text;
mod chains;
mod fill;
mod frames;
mod ignored;
mod search;
mod starts;
mod table;
mod tagged;
#[cfg(test)]
pub(crate) mod tests;
mod texts;
mod traces;
mod trade;
mod view;
mod window;

use std::path::Path;

use by_text::place_by_text;
use frames::place_within_rules;
use ignored::{ignore, ruled_tables, table_around};
use table::{Part, words_of};
use traces::Phrases;

use crate::page::{Cell, Continuation, Page, Rect, Table};
use crate::truth_readers::TablesToPlace;
use crate::truth_readers::notes::{Note, Notes};

/// Below this `match_score` a table is left out. Symbols that a PDF names wrongly cost a table that
/// is well placed up to a tenth.
const GOOD_MATCH: f32 = 0.85;
/// Two tables whose boxes have this intersection over union cannot both be right.
const OVERLAP: f32 = 0.02;

const IN_GREY: &str = "`check --overlays` with `--from tagged` or `content` shows them in grey";
const POOR: Note =
    ("tables match their pages poorly, and count as neither table nor background", IN_GREY);
const NOT_FOUND: Note = (
    "tables were not found on any page",
    "check that each file of tables is of its document, and that a scan has a text layer",
);
const NO_GRID: Note =
    ("tables have one row or one column, and count as neither table nor background", IN_GREY);
const UNMENTIONED: Note = (
    "grids of rules hold tables that the truth does not mention, and count as neither table nor background",
    IN_GREY,
);

/// Gives the `pages` of `file` their tables, and an ignored area for each that cannot be labelled.
pub(crate) fn place(tables: TablesToPlace, pages: &mut [Page], file: &Path, notes: &mut Notes) {
    let mut placing = Placing { pages, file, notes };
    match tables {
        TablesToPlace::Tagged(tables) => {
            let mut parts: Vec<_> =
                tables.iter().map(|table| tagged::parts(table, placing.pages)).collect();
            // One without words on any page holds pictures or nothing, and only lays the page out.
            parts.retain(|parts| !parts.is_empty());
            placing.add_tables(&parts);
            placing.ignore_unmentioned();
        }
        TablesToPlace::InFiles(tables) => {
            let parts = place_within_rules(&tables, placing.pages);
            let failed = placing.add_tables(&parts);
            let texts =
                failed.iter().map(|&index| (text_of(&tables[index].table), &parts[index][..]));
            if !placing.ignore_traces(texts.collect()) {
                placing.ignore_unreadable();
            }
            placing.ignore_unmentioned();
        }
        TablesToPlace::Listed { tables, others } => {
            let parts = place_by_text(&tables, placing.pages);
            let failed = placing.add_tables(&parts);
            let mut texts: Vec<_> =
                failed.iter().map(|&index| (text_of(&tables[index]), &parts[index][..])).collect();
            for other in others {
                texts.push((format!("{} {}", other.text, text_of(&other.table)), &[]));
            }
            // This truth tells the page, so a table that leaves no trace is somewhere on it.
            if !placing.ignore_traces(texts) {
                placing.ignore_whole_pages();
            }
        }
    }
}

fn text_of(table: &Table) -> String {
    table.cells.iter().flat_map(Cell::lines).collect::<Vec<_>>().join(" ")
}

struct Placing<'a> {
    pages: &'a mut [Page],
    file: &'a Path,
    notes: &'a mut Notes,
}

impl Placing<'_> {
    /// Labels the good parts of each table, and ignores the others. Returns the indices of the tables
    /// that have a poor part, or none at all.
    fn add_tables(&mut self, tables: &[Vec<Part>]) -> Vec<usize> {
        let mut failed = Vec::new();
        let mut poor_parts = Vec::new();
        for (index, parts) in tables.iter().enumerate() {
            let poor = self.add_table(parts);
            if parts.is_empty() || !poor.is_empty() {
                failed.push(index);
            }
            poor_parts.extend(poor);
        }
        // Only now are all the good tables known, whose words an ignored area leaves alone.
        for part in poor_parts {
            self.ignore_around(&words_of(&part.table.cells), part.page);
        }
        failed
    }

    /// Returns the parts that are poor.
    fn add_table<'p>(&mut self, parts: &'p [Part]) -> Vec<&'p Part> {
        let pages = &mut *self.pages;
        let placed: Vec<_> = parts.iter().map(|part| table::of(part, &pages[part.page])).collect();
        let rows: usize = placed.iter().flatten().map(|table| table.rows).sum();
        let has_grid = rows > 1 && placed.iter().flatten().any(|table| table.columns > 1);

        let mut poor = Vec::new();
        // The page of the part before, if that was good, and its index in that page's tables.
        let mut before: Option<(usize, usize)> = None;
        for (part, table) in parts.iter().zip(placed) {
            let others = &pages[part.page].tables;
            let is_good = |table: &Table| {
                let is_clear = others.iter().all(|other| other.bounds.iou(&table.bounds) < OVERLAP);
                has_grid && is_clear && table.match_score >= Some(GOOD_MATCH)
            };
            let Some(mut table) = table.filter(is_good) else {
                poor.push(part);
                before = None;
                continue;
            };
            if let Some((page, index)) = before.filter(|(page, _)| page + 1 == part.page) {
                pages[page].tables[index].continued = true;
                let repeated_header = table.header_rows > Some(0);
                let page = pages[page].id.clone();
                table.continues =
                    Some(Continuation { page, table: index, repeated_header, cut_row: false });
            }
            before = Some((part.page, pages[part.page].tables.len()));
            pages[part.page].tables.push(table);
        }

        if parts.is_empty() {
            self.notes.add(NOT_FOUND, self.file);
        } else if let Some(first) = poor.first() {
            let place = format!("{}, page {}", self.file.display(), pages[first.page].source.page);
            self.notes.add(if has_grid { POOR } else { NO_GRID }, place.as_ref());
        }
        poor
    }

    fn ignore_around(&mut self, words: &[usize], page: usize) {
        if let Some(area) = table_around(words, &self.pages[page]) {
            ignore(&mut self.pages[page], area);
        }
    }

    /// Ignores each place that shows the words of one of `tables`, which are given by their texts and
    /// the parts that were found. Returns whether each table now has some place.
    fn ignore_traces(&mut self, tables: Vec<(String, &[Part])>) -> bool {
        if tables.is_empty() {
            return true;
        }
        let vocabularies: Vec<_> =
            tables.iter().map(|(text, _)| traces::vocabulary(text)).collect();
        let mut has_place: Vec<bool> = tables.iter().map(|(_, parts)| !parts.is_empty()).collect();
        for page in 0..self.pages.len() {
            let phrases = Phrases::of(&self.pages[page]);
            for (vocabulary, has_place) in vocabularies.iter().zip(&mut has_place) {
                for words in phrases.traces(vocabulary, &self.pages[page]) {
                    self.ignore_around(&words, page);
                    *has_place = true;
                }
            }
        }
        !has_place.contains(&false)
    }

    /// For a table that leaves no trace. It may be where the words have no text, as in a picture. If
    /// no table has been found at all, the document's text may be of no use anywhere.
    fn ignore_unreadable(&mut self) {
        if self.pages.iter().all(|page| page.tables.is_empty() && page.ignored.is_empty()) {
            return self.ignore_whole_pages();
        }
        for page in self.pages.iter_mut() {
            let unreadable = page.words.iter().filter(|word| word.text.is_none());
            if let Some(area) = Rect::hull(unreadable.map(|word| word.bounds)) {
                ignore(page, area);
            }
        }
    }

    /// The tables that are labelled there still count.
    fn ignore_whole_pages(&mut self) {
        for page in self.pages.iter_mut() {
            ignore(page, page.bounds());
        }
    }

    /// Authors leave tables untagged, and publishers keep some only as pictures.
    fn ignore_unmentioned(&mut self) {
        for page in self.pages.iter_mut() {
            for grid in ruled_tables(page) {
                let known = page.tables.iter().map(|table| &table.bounds).chain(&page.ignored);
                if known.map(|area| area.shared_area(&grid)).sum::<f32>() <= grid.area() / 2.0 {
                    ignore(page, grid);
                    self.notes.add(UNMENTIONED, self.file);
                }
            }
        }
    }
}
