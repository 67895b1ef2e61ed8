//! The measurements that the lookup tables are indexed by (§4.3, §4.4.2).

use super::decompose::{Decomposition, spread};
use super::lines::{TextLine, hull};
use super::parameters::Values;
use crate::page::{Rect, median};

/// Stands for a measurement that a block has too few lines for. It gets a bin of its own.
const UNDEFINED: f32 = -10.0;
/// Wider than a space between words.
const NARROW_GAP: f32 = 0.9;

/// ra, mc and mj of §4.3: the area ratio of the vertical blank blocks, the greatest baseline
/// difference in a row, and the greatest justification difference in a column of the body.
pub(super) fn of_candidate(lines: &[TextLine], values: &Values) -> [f32; 3] {
    let grid = Decomposition::new(lines, values);
    let area = hull(lines).area().max(1.0);
    let blank: f32 = grid.vertical_blank_blocks().map(|block| block.area()).sum();
    let differences = grid.justifications(grid.header_lines()).into_iter().map(|(_, value)| value);
    let has_body = lines.len() >= grid.header_lines() + 2;
    let greatest = if has_body { differences.fold(0.0, f32::max) } else { UNDEFINED };
    [blank / area, baseline_difference(&grid), greatest]
}

/// ra, mc and mj of §4.4.2, with mj summed over whole columns. The two parts of ra are kept apart:
/// the share of the valleys that are vertical blank blocks, and the horizontal blocks' area ratio.
pub(super) fn of_table(lines: &[TextLine], values: &Values) -> [f32; 4] {
    let grid = Decomposition::new(lines, values);
    let area = hull(lines).area().max(1.0);
    let horizontal = lines.iter().flat_map(|line| line.blanks(values.blank_width));
    let horizontal: f32 = horizontal.map(|block| block.area()).sum();
    // Counted from the left: a spanning heading leaves the stub's valley open, and text does not.
    let open = grid.open_valleys();
    let vertical =
        open.iter().take_while(|is_open| **is_open).count() as f32 / open.len().max(1) as f32;
    let differences = grid.justifications(0).into_iter().map(|(_, value)| value);
    [vertical, horizontal / area, baseline_difference(&grid), differences.sum()]
}

fn baseline_difference(grid: &Decomposition) -> f32 {
    let rows = grid.pieces.iter().map(|row| spread(row.iter().map(|piece| piece.bounds.y1)));
    rows.fold(0.0, f32::max)
}

/// A text block's spacing and alignment. One line has neither leading nor edges to compare with
/// each other, so it is measured by its word spaces and against the edges of its page `column`.
pub(super) fn of_text(lines: &[TextLine], column: &Rect) -> ([f32; 2], [f32; 3]) {
    let [line] = lines else {
        let spaces = lines.windows(2).map(|pair| pair[0].space_above(&pair[1]));
        return (median_and_greatest(spaces), edge_deviations(lines));
    };
    let spaces = line.words.windows(2).map(|pair| pair[1].1.x0 - pair[0].1.x1);
    let bounds = line.bounds;
    let offsets =
        [bounds.x0 - column.x0, bounds.center_x() - column.center_x(), bounds.x1 - column.x1];
    (median_and_greatest(spaces), offsets.map(f32::abs))
}

fn median_and_greatest(spaces: impl Iterator<Item = f32> + Clone) -> [f32; 2] {
    [median(spaces.clone()), spaces.reduce(f32::max)].map(|space| space.unwrap_or(UNDEFINED))
}

/// The mean absolute deviation of a block's left edges, centres and right edges (Eq. 12). The first
/// line may be indented and the last one short, so each is left out where that matters.
fn edge_deviations(lines: &[TextLine]) -> [f32; 3] {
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
/// (Eq. 2) between a table and a text block, then whether the block is above the table, and how
/// far it is from being flush left and from being centred with it, as captions and notes are.
/// Last, how well its nearest line keeps to the table's columns.
pub(super) fn of_separator(table: &[TextLine], text: &[TextLine]) -> [f32; 6] {
    let is_above = text[0].baseline < table[0].baseline;
    let (upper, lower) = if is_above { (text, table) } else { (table, text) };
    let fit = column_fit(&table[table.len() / 2], &text[if is_above { text.len() - 1 } else { 0 }]);
    let (table, text) = (hull(table), hull(text));
    [
        table.overlap_x(&text).max(0.0) / table.width().max(1.0),
        upper[upper.len() - 1].space_above(&lower[0]),
        f32::from(is_above),
        (text.x0 - table.x0) / table.width().max(1.0),
        (text.center_x() - table.center_x()).abs(),
        fit,
    ]
}

/// The share of the gaps in `row` that `line` has too, less the share that it closes.
fn column_fit(row: &TextLine, line: &TextLine) -> f32 {
    let (gaps, own, phrases) =
        (row.blanks(NARROW_GAP), line.blanks(NARROW_GAP), line.phrases(NARROW_GAP));
    let vote = |gap: &Rect| {
        let shared = own.iter().any(|other| other.overlap_x(gap) > 0.0);
        let closed = phrases.iter().any(|it| it.bounds.x0 < gap.x0 && it.bounds.x1 > gap.x1);
        f32::from(shared) - f32::from(closed)
    };
    gaps.iter().map(vote).sum::<f32>() / gaps.len().max(1) as f32
}
