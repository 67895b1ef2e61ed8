//! Lines and cells → the table of the page record, with its header, stubs and justification.

use super::analysis::Analysis;
use super::captions::add_caption_and_notes;
use super::frame::frame_with_margin;
use super::layout::Layout;
use super::logits::{Logits, OfPhrase};
use super::region::Region;
use super::roles::row_roles;
use crate::page::analysis::grid::{Axis, ByAxis, Slots};
use crate::page::{Cell, Justification, Page, Rect, Table, clear_grid_lines, median};

/// A text with less than this share of its cell's free width before it is flush left, and one with
/// this much or more is flush right.
const FLUSH_LEFT: f32 = 0.3;
const FLUSH_RIGHT: f32 = 0.7;
/// Added to the scatter of decimal marks, so that numbers with equal decimals are flush right.
const DECIMAL_HANDICAP: f32 = 0.05;
/// Scatters that differ by less than this tell nothing.
const SAME_SCATTER: f32 = 0.04;

/// A table in text heights, on the page as it was recast.
pub(super) struct DraftTable {
    pub lines: ByAxis<Vec<f32>>,
    pub cells: Vec<DraftCell>,
    pub exact_probability: Option<f32>,
}

/// One without phrases is a blank one that spans.
pub(super) struct DraftCell {
    pub slots: Slots,
    pub phrases: Vec<usize>,
    pub area: Rect,
}

/// The regions' tables on `page`. `draft` gets a region's index, and a frame that keeps clear of
/// the other tables.
pub(super) fn framed_tables(
    page: &Page,
    Analysis { medium, layout, logits }: &Analysis,
    regions: &[&Region],
    margin: f32,
    draft: impl Fn(usize, Rect) -> Option<DraftTable>,
) -> Vec<Table> {
    let printed = medium.recast(page);
    let mut taken: Vec<Rect> = regions.iter().map(|region| region.area).collect();
    let mut tables = Vec::new();
    for (index, region) in regions.iter().enumerate() {
        taken[index] = Rect::default();
        let frame = frame_with_margin(layout, region, &taken, margin);
        let Some(draft) = draft(index, frame) else { continue };
        let Some(mut table) = draft.to_record(&printed, layout, logits) else { continue };
        taken[index] = table.bounds.scaled(1.0 / layout.unit);
        table.confidence = Some(rounded(region.confidence));
        tables.push(table);
    }
    let frames: Vec<Rect> =
        tables.iter().map(|table| table.bounds.scaled(1.0 / layout.unit)).collect();
    for (index, table) in tables.iter_mut().enumerate() {
        add_caption_and_notes(table, &printed, logits, &frames, index);
        medium.restore(table, page);
    }
    tables
}

fn rounded(probability: f32) -> f32 {
    (probability * 1000.0).round() / 1000.0
}

impl DraftTable {
    fn to_record(&self, page: &Page, layout: &Layout, logits: &Logits) -> Option<Table> {
        let lines = ByAxis::from_fn(|axis| self.lines_clear_of_text(axis, layout.unit));
        let cell = |DraftCell { slots, phrases, .. }: &DraftCell| {
            let words = logits.words_of(phrases);
            Cell::over(slots.y.clone(), slots.x.clone()).with_words(words, page)
        };
        let cells = self.cells.iter().map(cell).collect();
        let mut table = Table::on_grid(&lines.x, &lines.y, cells).ok()?;
        table.right_to_left = table.is_mostly_right_to_left();
        let in_header = self.odds_by_strip(logits, Axis::Y, table.rows, OfPhrase::InHeader);
        let mut in_stub = self.odds_by_strip(logits, Axis::X, table.columns, OfPhrase::InStub);
        if table.right_to_left {
            in_stub.reverse();
        }
        table.header_rows = Some(leading_headings(&in_header));
        table.stub_columns = Some(leading_headings(&in_stub));
        let mut rows = vec![Vec::new(); table.rows];
        for cell in &self.cells {
            rows[cell.slots.y.start].extend(&cell.phrases);
        }
        table.row_roles = row_roles(logits, &rows, &table);
        table.exact_probability = self.exact_probability.map(rounded);
        justify(&mut table, layout);
        Some(table)
    }

    /// In the page's units, each moved off the text on either side where there is a gap for it.
    fn lines_clear_of_text(&self, axis: Axis, unit: f32) -> Vec<f32> {
        let filled = self.cells.iter().filter(|cell| !cell.phrases.is_empty());
        let texts = filled.map(|cell| (cell.slots[axis].clone(), axis.extent(&cell.area)));
        let mut lines = self.lines[axis].clone();
        clear_grid_lines(&mut lines, texts);
        lines.into_iter().map(|line| line * unit).collect()
    }

    /// For each of the `count` rows or columns: the sum of the log-odds of the cells that start in it.
    fn odds_by_strip(
        &self,
        logits: &Logits,
        axis: Axis,
        count: usize,
        question: OfPhrase,
    ) -> Vec<f32> {
        let mut odds = vec![0.0; count];
        for cell in &self.cells {
            odds[cell.slots[axis].start] += logits.sum(&cell.phrases, question);
        }
        odds
    }
}

/// How many of the rows or columns with these `odds` are headings, from the first. The last is none.
fn leading_headings(odds: &[f32]) -> usize {
    let (mut best, mut best_total) = (0, 0.0);
    let mut total = 0.0;
    for headings in 1..odds.len() {
        total += odds[headings - 1];
        if total >= best_total {
            (best, best_total) = (headings, total);
        }
    }
    best
}

/// A column's body is aligned on the edge that varies least (Wang §4.3); other cells by where they lie.
fn justify(table: &mut Table, layout: &Layout) {
    let first_row = table.header_count();
    let in_body = |cell: &Cell| cell.row >= first_row && cell.column_span == 1;
    let mut columns: Vec<Vec<&Cell>> = vec![Vec::new(); table.columns];
    for cell in table.cells.iter().filter(|cell| in_body(cell) && cell.bounds.is_some()) {
        columns[cell.column].push(cell);
    }
    let by_column: Vec<Option<Justification>> =
        columns.iter().map(|cells| column_justification(cells, layout)).collect();
    for cell in &mut table.cells {
        cell.justification =
            by_column[cell.column].filter(|_| in_body(cell)).or_else(|| by_position(cell));
    }
}

fn by_position(cell: &Cell) -> Option<Justification> {
    let (text, grid) = (cell.bounds?, cell.grid_box?);
    let (before, after) = (text.x0 - grid.x0, grid.x1 - text.x1);
    Some(match before / (before + after).max(f32::EPSILON) {
        ..FLUSH_LEFT => Justification::Left,
        FLUSH_RIGHT.. => Justification::Right,
        _ => Justification::Center,
    })
}

fn column_justification(cells: &[&Cell], layout: &Layout) -> Option<Justification> {
    let first = cells.first()?;
    // The mean distance from the median, in which no stray counts for more than a text height.
    let scatter = |edge: fn(&Cell, Rect) -> f32| {
        let positions: Vec<f32> =
            cells.iter().filter_map(|cell| Some(edge(cell, cell.bounds?))).collect();
        let middle = median(positions.iter().copied()).unwrap_or(0.0);
        let distance = |position: &f32| ((position - middle).abs() / layout.unit).min(1.0);
        positions.iter().map(distance).sum::<f32>() / positions.len() as f32
    };
    let has_number =
        |cell: &&Cell| cell.words.iter().any(|&word| layout.wordings[word].is_number());
    let mut scatters = vec![
        (Justification::Left, scatter(|_, text| text.x0)),
        (Justification::Center, scatter(|_, text| text.center_x())),
        (Justification::Right, scatter(|_, text| text.x1)),
    ];
    let most = scatters.iter().map(|(_, scatter)| *scatter).fold(0.0, f32::max);
    if cells.iter().all(has_number) {
        scatters.push((Justification::Decimal, scatter(decimal_mark) + DECIMAL_HANDICAP));
    }
    let (best, least) = scatters.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    // Texts of one width line up every way, and only their place in the column tells.
    if most < least + SAME_SCATTER { by_position(first) } else { Some(best) }
}

/// About where the decimal point of a cell's `text` lies, or else its end.
fn decimal_mark(cell: &Cell, text: Rect) -> f32 {
    let digits = cell.known_text();
    let share = digits.rfind('.').map_or(1.0, |mark| mark as f32 / digits.len() as f32);
    text.x0 + text.width() * share
}
