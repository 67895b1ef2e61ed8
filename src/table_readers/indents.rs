//! Turns the indents of a file into levels.
//!
//! While a table is being read, each cell's `level` holds its indent in pixels.

use std::collections::BTreeSet;

use crate::page::{Cell, Table};

/// In pixels, at the usual size of type.
pub(super) const EM: usize = 16;
/// Indents that differ by less than a no-break space are one level.
const MIN_STEP: usize = EM / 4;
/// A single plain space may be a slip of the hand, so it takes two to make a step.
const PLAIN_SPACE: usize = MIN_STEP / 2;

/// In pixels: the white space before the first line of `text` that is not blank.
pub(super) fn leading_space(text: &str) -> usize {
    let line = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let width = |space| match space {
        ' ' => PLAIN_SPACE,
        '\t' | '\u{2001}' | '\u{2003}' | '\u{3000}' => EM,
        '\u{2000}' | '\u{2002}' | '\u{2007}' => EM / 2,
        _ => MIN_STEP,
    };
    line.chars().take_while(|letter| letter.is_whitespace()).map(width).sum()
}

/// Gives each stub the rank of its indent among those of `table`, and every other cell level 0.
/// The columns must be in the order in which they are read.
pub(super) fn rank_indents(table: &mut Table) {
    if table.cells.iter().all(|cell| cell.level == 0) {
        return;
    }
    let header_rows = table.likely_header_rows();
    let is_in_body = |cell: &Cell| cell.row >= header_rows && !cell.is_empty();
    let mut columns = vec![Vec::new(); table.columns];
    for cell in table.cells.iter().filter(|cell| is_in_body(cell)) {
        columns[cell.column].push(cell);
    }
    // What all cells of a column have is its padding.
    let mut paddings = Vec::new();
    for (column, cells) in columns.iter().enumerate() {
        // Spaces before numbers align their digits. Among stubs, though, some may be numbers.
        let numbers = cells.iter().filter(|cell| cell.is_number()).count();
        let holds_values =
            if column == 0 { numbers == cells.len() } else { 2 * numbers > cells.len() };
        if holds_values && !cells.is_empty() {
            break;
        }
        paddings.push(cells.iter().map(|cell| cell.level).min().unwrap_or(0));
    }
    for cell in &mut table.cells {
        let padding = paddings.get(cell.column).filter(|_| is_in_body(cell));
        cell.level = padding.map_or(0, |padding| cell.level - padding);
    }
    let mut steps = vec![0];
    for indent in BTreeSet::from_iter(table.cells.iter().map(|cell| cell.level)) {
        if indent - steps[steps.len() - 1] >= MIN_STEP {
            steps.push(indent);
        }
    }
    for cell in &mut table.cells {
        cell.level = steps.partition_point(|step| *step <= cell.level) - 1;
    }
}
