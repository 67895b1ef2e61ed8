//! The measurements that the lookup tables are indexed by (§4.3, §4.4.2).

use super::Values;
use super::decompose::{Grid, spread};
use super::layout::{Line, hull};
use crate::page::{Rect, median};

/// Stands for a measurement that a block has too few lines for. It gets a bin of its own.
const UNDEFINED: f32 = -10.0;

/// ra, mc and mj of §4.3: the area ratio of the vertical blank blocks, the greatest baseline
/// difference in a row, and the greatest justification difference in a column of the body.
pub(super) fn of_candidate(lines: &[Line], values: &Values) -> [f32; 3] {
    let grid = Grid::new(lines, values);
    let area = hull(lines).area().max(1.0);
    let blank: f32 = grid.vertical_blank_blocks().iter().map(Rect::area).sum();
    let differences = grid.justifications(grid.header_lines()).into_iter().map(|(_, value)| value);
    [blank / area, baseline_difference(&grid), differences.fold(0.0, f32::max)]
}

/// ra, mc and mj of §4.4.2, where ra also counts the horizontal blank blocks, and mj is summed
/// over whole columns.
pub(super) fn of_table(lines: &[Line], values: &Values) -> [f32; 3] {
    let grid = Grid::new(lines, values);
    let area = hull(lines).area().max(1.0);
    let horizontal = lines.iter().flat_map(|line| line.blanks(values.blank_width));
    let blank: f32 = horizontal.chain(grid.vertical_blank_blocks()).map(|block| block.area()).sum();
    let differences = grid.justifications(0).into_iter().map(|(_, value)| value);
    [blank / area, baseline_difference(&grid), differences.sum()]
}

fn baseline_difference(grid: &Grid) -> f32 {
    let rows = grid.pieces.iter().map(|row| spread(row.iter().map(|piece| piece.bounds.y1)));
    rows.fold(0.0, f32::max)
}

/// The median and the greatest space between a block's lines.
pub(super) fn of_leading(lines: &[Line]) -> [f32; 2] {
    let spaces = || lines.windows(2).map(|pair| pair[0].space_above(&pair[1]));
    [median(spaces()), spaces().reduce(f32::max)].map(|space| space.unwrap_or(UNDEFINED))
}

/// The mean absolute deviation of a block's left edges, centres and right edges (Eq. 12). The first
/// line may be indented and the last one short, so each is left out where that matters.
pub(super) fn of_alignment(lines: &[Line]) -> [f32; 3] {
    let deviation = |from: usize, to: usize, edge: fn(&Rect) -> f32| {
        let edges = || lines.iter().take(to).skip(from).map(|line| edge(&line.bounds));
        median(edges()).map_or(UNDEFINED, |middle| {
            edges().map(|edge| (edge - middle).abs()).sum::<f32>() / (to - from) as f32
        })
    };
    let last = lines.len().saturating_sub(1);
    [
        deviation(1, lines.len(), |line| line.x0),
        deviation(1, last, Rect::center_x),
        deviation(0, last, |line| line.x1),
    ]
}

/// The horizontal overlap (Eq. 3), as a share of the table's width, and the vertical distance
/// (Eq. 2) between a table and the text block above or below it.
pub(super) fn of_separator(table: &[Line], text: &[Line]) -> [f32; 2] {
    let (upper, lower) =
        if text[0].baseline < table[0].baseline { (text, table) } else { (table, text) };
    let (table, text) = (hull(table), hull(text));
    [
        table.overlap_x(&text).max(0.0) / table.width().max(1.0),
        upper[upper.len() - 1].space_above(&lower[0]),
    ]
}
