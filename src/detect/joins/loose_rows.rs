//! Rows that a page break leaves by themselves, where nothing on their own page shows a table.

use std::sync::Arc;

use super::columns::columns_under;
use super::end::{End, Side, UprightPage};
use super::outer_text::OuterText;
use crate::page::{Cell, Rect, RowRole, Table};

/// In text heights: how far such a row may lie from the one before it.
const MAX_GAP: f32 = 3.0;
/// In text heights: a table that starts this near under such rows is the rest of them.
const NEXT_ROW: f32 = 1.5;
/// In text heights: texts line up if they are this near, and a narrower gap lies within one text.
const FLUSH: f32 = 0.5;
const MIN_COLUMN_GAP: f32 = 0.8;
/// More rows than this make a table that the detector finds by itself.
const MAX_ROWS: usize = 3;

/// Whether `line`, which lies under `part`, is set as the headings of its sections are.
pub(super) fn is_section_heading(line: &OuterText, part: &End) -> bool {
    let (table, unit) = (&part.table, part.on.unit);
    let is_alike = |row: usize| {
        let texts = Vec::from_iter(part.texts_in(row));
        let [Cell { bounds: Some(text), words, .. }] = texts[..] else { return false };
        let offset =
            (text.x0 - line.area.x0).abs().min((text.center_x() - line.area.center_x()).abs());
        offset < FLUSH * unit && part.is_bold(words) == part.is_bold(&line.words)
    };
    // Under a rule that closes the table, it heads whatever comes next.
    let is_closed = part.has_column_rules();
    line.area.y0 - table.bounds.y1 < MAX_GAP * unit
        && !(is_closed || line.is_caption() || line.says_continued())
        && (table.header_count()..table.rows.saturating_sub(1)).any(is_alike)
}

/// The first lines of `on`, if they have the columns of `earlier` and lie above any table. With the
/// table under them, if that goes on from them.
pub(super) fn first_rows(on: &Arc<UprightPage>, earlier: &End) -> Option<End> {
    let top = on.page.tables.iter().map(|table| table.bounds.y0).fold(f32::MAX, f32::min);
    let lines = on.outer_texts.iter().take_while(|line| line.area.y1 < top);
    let (mut cells, mut bounds) = (Vec::new(), None::<Rect>);
    for (row, line) in
        lines.skip_while(|line| line.is_furniture(&earlier.on.outer_texts)).enumerate()
    {
        let is_near = bounds.is_none_or(|above| line.area.y0 - above.y1 < MAX_GAP * on.unit);
        match cells_of(line, row, on, earlier) {
            Some(own) if is_near && row < MAX_ROWS => cells.extend(own),
            _ => break,
        }
        line.area.add_to(&mut bounds);
    }
    let bounds = Rect { x0: earlier.table.bounds.x0, x1: earlier.table.bounds.x1, ..bounds? };
    let mut table = Table { bounds, header_rows: Some(0), ..Table::around(cells) };
    table.columns = earlier.table.columns;
    table.fill_free_slots(Cell::empty).ok()?;
    Some(match End::of(on, Side::Top).filter(|below| goes_on_from(below, &table)) {
        Some(below) => End { table: stacked(table, &below.table), ..below },
        None => {
            let lines = earlier.lines.clone();
            End { on: on.clone(), side: Side::Top, index: None, table, lines }
        }
    })
}

/// Whether `rows` are the first of the table `below`, which the detector found without them.
fn goes_on_from(below: &End, rows: &Table) -> bool {
    below.table.bounds.y0 - rows.bounds.y1 < NEXT_ROW * below.on.unit
        && below.table.columns == rows.columns
        && below.table.header_count() == 0
}

fn stacked(mut above: Table, below: &Table) -> Table {
    let lowered = |cell: &Cell| Cell { row: above.rows + cell.row, ..cell.clone() };
    above.cells.extend(below.cells.iter().map(lowered));
    let mut row_roles = below.row_roles.clone();
    if below.has_row_roles() {
        row_roles.splice(..0, vec![RowRole::Item; above.rows]);
    }
    Table {
        bounds: Rect { y0: above.bounds.y0, ..below.bounds },
        rows: above.rows + below.rows,
        cells: above.cells,
        row_roles,
        ..below.clone()
    }
}

/// `None` unless `line` has texts in half of the columns, or a label and an amount, each in line with one above it.
fn cells_of(line: &OuterText, row: usize, on: &UprightPage, earlier: &End) -> Option<Vec<Cell>> {
    let area = |word: &usize| on.page.words[*word].bounds;
    let mut cells: Vec<Cell> = Vec::new();
    for words in line.words.chunk_by(|a, b| area(b).x0 - area(a).x1 < MIN_COLUMN_GAP * on.unit) {
        let text = on.page.hull_of(words)?;
        let columns = columns_under(text, &earlier.lines, on.unit);
        let above = earlier.table.cells.iter().filter(|cell| cell.column == columns.start);
        let is_in_line = above
            .filter_map(|cell| cell.bounds)
            .any(|other| other.is_lined_up_with(&text, FLUSH * on.unit));
        if !is_in_line || cells.last().is_some_and(|last| last.columns().end > columns.start) {
            return None;
        }
        let cell = Cell::over(row..row + 1, columns).with_words(words.to_vec(), &on.page);
        cells.push(Cell { lines: on.page.cell_lines(&cell.words), ..cell });
    }
    // A total or closing balance has only its label and its amount.
    let has_amount = cells.last().is_some_and(|last| {
        last.columns().end == earlier.table.columns
            && !last.known_text().contains(char::is_alphabetic)
    });
    let least = if has_amount { 2 } else { earlier.table.columns.div_ceil(2).max(2) };
    (cells.len() >= least).then_some(cells)
}
