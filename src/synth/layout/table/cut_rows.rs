//! Cuts a row of several lines in two, as a word processor does at the foot of a page.

use super::lines::CellLine;
use super::measured::{Measured, Tabulars};
use crate::page::RowRole;
use crate::synth::drawing::{Down, Typesetter};
use crate::synth::spec::{CellSpec, TableSpec};

/// A row's cells, by their numbers in the table, as they are above a page break and below it.
#[derive(Default)]
pub(crate) struct RowCut {
    pub above: Vec<(usize, CellSpec)>,
    pub below: Vec<(usize, CellSpec)>,
}

/// The ways to cut `row` of a table that is `width` wide, from the most lines above the break to one.
pub(crate) fn row_cuts(
    spec: &TableSpec,
    setter: Typesetter,
    width: f32,
    row: usize,
) -> Vec<RowCut> {
    let table = Measured::new(setter, spec, Tabulars::None);
    let size = table.type_size();
    let Some(columns) = table.fit_columns(size, width) else { return Vec::new() };
    let lines = table.break_cells(size, &columns);
    let mut cells: Vec<(usize, &CellSpec)> = spec.content.cells.iter().enumerate().collect();
    cells.retain(|(_, cell)| cell.rows.contains(&row));
    let is_plain =
        |cell: &CellSpec| cell.rows.len() == 1 && cell.picture.is_none() && cell.math.is_none();
    let is_item = matches!(spec.content.row_roles[row], RowRole::Item | RowRole::GroupStart);
    if !is_item || !cells.iter().all(|(_, cell)| is_plain(cell)) {
        return Vec::new();
    }
    let cut_after = |count: usize| {
        let mut cut = RowCut::default();
        for &(number, cell) in &cells {
            let [above, below] = cut_cell(cell, &lines[number], count)?;
            cut.above.push((number, above));
            cut.below.push((number, below));
        }
        Some(cut)
    };
    let most = cells.iter().map(|(number, _)| lines[*number].len()).max().unwrap_or(0);
    (1..most).rev().filter_map(cut_after).collect()
}

/// The first `count` of a cell's `lines`, and the others. `None` if that would part a value, or
/// leave the rest of a hanging paragraph without its indent.
fn cut_cell(cell: &CellSpec, lines: &[CellLine], count: usize) -> Option<[CellSpec; 2]> {
    let mut above = CellSpec { vertical: Down::Top, ..cell.clone() };
    let mut below = CellSpec {
        paragraphs: Vec::new(),
        sign: None,
        mark: None,
        value: None,
        level: 0,
        ..above.clone()
    };
    let Some(next) = lines.get(count) else { return Some([above, below]) };
    if cell.is_value() || next.hang > 0.0 {
        return None;
    }
    let begun = lines[..count].iter().filter(|line| !line.continues).count();
    below.paragraphs = above.paragraphs.split_off(begun);
    if next.continues {
        let first = lines[..count].iter().rposition(|line| !line.continues)?;
        let paragraph = above.paragraphs.pop()?;
        let mut rest = paragraph.as_str();
        for line in &lines[first..count] {
            rest = rest.strip_prefix(&line.text)?.trim_start();
        }
        above.paragraphs.push(paragraph[..paragraph.len() - rest.len()].trim_end().to_owned());
        below.paragraphs.insert(0, rest.to_owned());
    }
    (above.value, below.mark, below.level) = (None, above.mark.take(), cell.level);
    Some([above, below])
}
