//! Gives two parts of a table the same columns. One of them may show fewer, if a column is blank
//! on its page or all its cells there span.

use std::ops::Range;

use super::end::End;
use crate::page::{Cell, Rect, Spanning, Table};

/// In text heights: how far a text may reach over the line between two columns and still keep to one.
const OVERHANG: f32 = 0.5;

pub(crate) struct Alignment {
    /// How much further right the later part lies. Facing pages have other margins.
    pub shift: f32,
    /// If the earlier part had fewer columns: the new number of each of its lines.
    pub(super) widened: Option<Vec<usize>>,
}

/// `None` if the lines of neither part are among those of the other.
pub(super) fn align(earlier: &mut End, later: &mut End) -> Option<Alignment> {
    let (own, other) = (earlier.table.bounds, later.table.bounds);
    let crossings =
        |shift: f32| crossing_texts(earlier, later, shift) + crossing_texts(later, earlier, -shift);
    let shifts = [other.x0 - own.x0, 0.0, other.x1 - own.x1];
    let shift = shifts.into_iter().min_by_key(|&shift| crossings(shift))?;
    let mut widened = None;
    if earlier.table.columns < later.table.columns {
        let lines = shifted(&later.lines, -shift);
        let numbers = nearest_lines(&earlier.lines, &lines)?;
        widen(&mut earlier.table, &numbers);
        (earlier.lines, widened) = (lines, Some(numbers));
    } else if earlier.table.columns > later.table.columns {
        let lines = shifted(&earlier.lines, shift);
        widen(&mut later.table, &nearest_lines(&later.lines, &lines)?);
        later.lines = lines;
        if !later.has_column_rules() {
            narrow_to_texts(later, 0)?;
        }
    }
    Some(Alignment { shift, widened })
}

fn shifted(lines: &[f32], shift: f32) -> Vec<f32> {
    lines.iter().map(|line| line + shift).collect()
}

/// The columns between `lines` that a text lies in.
pub(super) fn columns_under(text: Rect, lines: &[f32], unit: f32) -> Range<usize> {
    let spare = (OVERHANG * unit).min(text.width() / 2.0);
    let column_at = |x: f32| lines[1..lines.len() - 1].partition_point(|&line| line < x);
    let first = column_at(text.x0 + spare);
    first..column_at(text.x1 - spare).max(first) + 1
}

/// The texts of one column in `texts` that lie across a line of `lines`, which is `shift` further left.
pub(crate) fn crossing_texts(lines: &End, texts: &End, shift: f32) -> usize {
    let of_one_column = texts.table.cells.iter().filter(|cell| cell.column_span == 1);
    let crosses = |text: &Rect| {
        let text = text.shifted(-shift, 0.0);
        columns_under(text, &lines.lines, texts.on.unit).len() > 1
            || text.overlap_x(&lines.table.bounds) < 0.0
    };
    of_one_column.filter_map(|cell| cell.bounds).filter(crosses).count()
}

/// The number in `many` of each of `few`. `None` if two would have the same.
fn nearest_lines(few: &[f32], many: &[f32]) -> Option<Vec<usize>> {
    let mut numbers = vec![0];
    for line in &few[1..few.len() - 1] {
        let distance = |number: &usize| (many[*number] - line).abs();
        numbers.push((1..many.len() - 1).min_by(|a, b| distance(a).total_cmp(&distance(b)))?);
    }
    numbers.push(many.len() - 1);
    numbers.is_sorted_by(|a, b| a < b).then_some(numbers)
}

/// `numbers` has the new number of each line between its columns.
pub(super) fn widen(table: &mut Table, numbers: &[usize]) {
    for cell in &mut table.cells {
        cell.move_to(cell.rows(), numbers[cell.column]..numbers[cell.columns().end]);
    }
    table.columns = numbers[table.columns];
    table.stub_columns = table.stub_columns.filter(|_| !table.right_to_left).map(|it| numbers[it]);
}

/// Without rules, nothing shows that a text spans a blank column. Rows before `first_row` stay as they are.
pub(super) fn narrow_to_texts(part: &mut End, first_row: usize) -> Option<()> {
    part.table.cells.retain(|cell| !cell.is_empty() || cell.row < first_row);
    for cell in part.table.cells.iter_mut().filter(|cell| cell.row >= first_row) {
        let Some(text) = cell.bounds else { continue };
        let (under, own) = (columns_under(text, &part.lines, part.on.unit), cell.columns());
        if own.start <= under.start && under.end <= own.end {
            cell.move_to(cell.rows(), under);
        }
    }
    part.table.fill_free_slots(Cell::empty).ok()
}
