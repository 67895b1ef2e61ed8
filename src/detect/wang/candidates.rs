//! Large horizontal blank block equivalence subsets (§4.2), and statistical refinement (§4.3).

use std::ops::Range;

use super::layout::{Line, Zone, zones_around};
use super::{Lookup, Values, features};
use crate::page::Rect;

/// The large horizontal blank blocks of each line.
pub(super) fn blank_blocks(lines: &[Line], values: &Values) -> Vec<Vec<Rect>> {
    lines.iter().map(|line| line.blanks(values.blank_width)).collect()
}

/// The table candidates, in order: the horizontal projection of the equivalence subsets.
/// A subset's projection is the union of the spans of its adjacent pairs, so the transitive closure
/// itself is never built.
pub(super) fn candidates(lines: &[Line], values: &Values) -> Vec<Range<usize>> {
    let blocks = blank_blocks(lines, values);
    let mut candidates: Vec<Range<usize>> = Vec::new();
    for (upper, line) in lines.iter().enumerate() {
        let immediate_low_neighbour = |block: &Rect| {
            (upper + 1..lines.len())
                .take_while(|&lower| line.space_above(&lines[lower]) <= values.blank_distance)
                .find(|&lower| blocks[lower].iter().any(|other| other.overlap_x(block) > 0.0))
        };
        let Some(lower) = blocks[upper].iter().filter_map(immediate_low_neighbour).max() else {
            continue;
        };
        match candidates.last_mut() {
            Some(last) if upper < last.end => last.end = last.end.max(lower + 1),
            _ => candidates.push(upper..lower + 1),
        }
    }
    candidates
}

/// The candidates that are probably tables, with the text blocks around them.
pub(super) fn refined_zones(lines: &[Line], refinement: &Lookup, values: &Values) -> Vec<Zone> {
    let mut tables = candidates(lines, values);
    tables.retain(|range| {
        refinement.probability(&features::of_candidate(&lines[range.clone()], values))
            > values.table_threshold
    });
    zones_around(lines, &tables, values)
}
