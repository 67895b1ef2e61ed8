//! Horizontal ranges within one vertical range, from its vertical projection profile (§2.5).

use std::ops::Range;

use super::parameters::Values;
use crate::page::analysis::projection::{Step, commonest, gaps, project, runs};
use crate::page::analysis::sheet::Piece;

/// The entries in each range that the paper's automaton accepts: two or more columns with no
/// boundary between them. `text` is the running text at their height.
pub(super) fn ranges<'a>(
    entries: &[&'a Piece],
    text: &[&Piece],
    noise: f32,
    values: Values,
) -> Vec<Vec<&'a Piece>> {
    let mut columns = accentuated(entries, values.suppression);
    columns.retain(|column| column.length() >= noise);
    // Where text lines outnumber entries, those are headings and ends of another page column.
    let text_at =
        |x: f32| text.iter().filter(|line| (line.bounds.x0..line.bounds.x1).contains(&x)).count();
    columns.retain(|column| {
        column.count > text_at(column.extent.start.midpoint(column.extent.end)).max(1)
    });
    let usual_gap = commonest(gaps(&columns), 1.0).unwrap_or(0.0).max(1.0);
    let rows = columns.iter().map(|column| column.count).max().unwrap_or(0);
    // A gap too wide for one table, or one that holds running text.
    let is_boundary = |left: &Step, right: &Step| {
        let gap = right.extent.start - left.extent.end;
        gap > values.column_gap * usual_gap || 2 * text_at(left.extent.end + gap / 2.0) > rows
    };
    let mut accepted = Vec::new();
    for group in columns.chunk_by(|left, right| !is_boundary(left, right)) {
        if let [first, .., last] = group {
            accepted.push(first.extent.start..last.extent.end);
        }
    }
    let mut regions = vec![Vec::new(); accepted.len()];
    for &entry in entries {
        let meets =
            |range: &Range<f32>| entry.bounds.x0 < range.end && range.start < entry.bounds.x1;
        accepted.iter().position(meets).inspect(|&range| regions[range].push(entry));
    }
    regions
}

/// Non-maximum suppression: what lies far below the peak of its run becomes a gap, so that a
/// heading over two columns does not join them.
fn accentuated(entries: &[&Piece], share: f32) -> Vec<Step> {
    let mut steps = project(entries.iter().map(|entry| entry.bounds.x0..entry.bounds.x1));
    let whole = runs(&steps);
    steps.retain(|step| {
        let run = whole.partition_point(|run| run.extent.end < step.extent.end);
        step.count as f32 >= share * whole[run].count as f32
    });
    runs(&steps)
}
