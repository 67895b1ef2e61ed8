//! Large horizontal blank block equivalence subsets (§4.2), and statistical refinement (§4.3).

use std::ops::Range;

use super::features;
use super::layout::{Zone, zones_around};
use super::lines::TextLine;
use super::lookup::Lookup;
use super::parameters::Values;
use crate::page::Rect;

/// The most lines between two whose blank blocks are adjacent.
const MAX_OPEN_LINES: usize = 5;
/// The most space above a line that only continues a cell.
const WRAP_SPACE: f32 = 0.8;
/// A phrase closes a blank block if it covers more than this share of its width.
const CLOSING_SHARE: f32 = 0.9;

/// The large horizontal blank blocks of each line.
pub(super) fn blank_blocks(lines: &[TextLine], values: &Values) -> Vec<Vec<Rect>> {
    lines.iter().map(|line| line.blanks(values.blank_width)).collect()
}

/// The table candidates, in order: the horizontal projection of the equivalence subsets.
/// A subset's projection is the union of the spans of its adjacent pairs, so the transitive closure
/// itself is never built.
pub(super) fn candidates(lines: &[TextLine], values: &Values) -> Vec<Range<usize>> {
    let blocks = blank_blocks(lines, values);
    let mut candidates: Vec<Range<usize>> = Vec::new();
    for upper in 0..lines.len() {
        let Some(lower) = immediate_low_neighbour(lines, &blocks, upper, values) else { continue };
        match candidates.last_mut() {
            Some(last) if upper < last.end => last.end = last.end.max(lower + 1),
            _ => candidates.push(upper..lower + 1),
        }
    }
    candidates
}

/// The nearest line below with a blank block that is vertically adjacent to one of `upper`'s.
/// Blocks are not adjacent if either line closes most of the other's, as a caption with a gap after
/// its number does. They go on through lines that leave them all open: other rows, and the
/// close lines of a wrapped cell.
fn immediate_low_neighbour(
    lines: &[TextLine],
    blocks: &[Vec<Rect>],
    upper: usize,
    values: &Values,
) -> Option<usize> {
    let closed = |owner: usize, by: usize| {
        let phrases = lines[by].phrases(values.blank_width);
        let is_closed = |block: &&Rect| {
            phrases.iter().any(|ink| ink.bounds.overlap_x(block) > CLOSING_SHARE * block.width())
        };
        blocks[owner].iter().filter(is_closed).count()
    };
    let stays_open = |owner: usize, by: usize| 2 * closed(owner, by) <= blocks[owner].len();
    for lower in (upper + 1..lines.len()).take(MAX_OPEN_LINES + 1) {
        let space = lines[lower - 1].space_above(&lines[lower]);
        if blocks[upper].is_empty() || space > values.blank_distance {
            break;
        }
        let overlaps = |block: &Rect| blocks[lower].iter().any(|it| it.overlap_x(block) > 0.0);
        let overlapping = blocks[upper].iter().filter(|block| overlaps(block)).count();
        if overlapping > 0 {
            // Spanning headings close blocks too, but they come with several blocks of their own.
            let is_row = overlapping > 1 || stays_open(lower, upper);
            return (is_row && stays_open(upper, lower)).then_some(lower);
        } else if (space > WRAP_SPACE && blocks[lower].is_empty()) || closed(upper, lower) > 0 {
            break;
        }
    }
    None
}

/// The candidates that are probably tables, with the text blocks around them.
pub(super) fn refined_zones(lines: &[TextLine], refinement: &Lookup, values: &Values) -> Vec<Zone> {
    let mut tables = candidates(lines, values);
    tables.retain(|range| {
        refinement.probability(&features::of_candidate(&lines[range.clone()], values))
            > values.table_threshold
    });
    zones_around(lines, &tables, values)
}
