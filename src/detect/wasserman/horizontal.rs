//! Horizontal ranges within one vertical range, from its vertical projection profile (§2.5).

use std::ops::Range;

use super::parameters::Values;
use crate::page::analysis::projection::{Step, commonest, gaps, project, runs};
use crate::page::analysis::sheet::Piece;

enum Symbol {
    Column(Range<f32>),
    /// A gap too wide for one table, or running text.
    Boundary,
}

enum State {
    Outside,
    OneColumn(Range<f32>),
    Table(Range<f32>),
}

/// The entries in each range of two or more columns. `text` is the running text at their height.
pub(super) fn ranges<'a>(
    entries: &[&'a Piece],
    text: &[&Piece],
    noise: f32,
    values: Values,
) -> Vec<Vec<&'a Piece>> {
    let mut accepted: Vec<Range<f32>> = Vec::new();
    let mut state = State::Outside;
    for symbol in symbols(entries, text, noise, values) {
        state = match (state, symbol) {
            (State::Outside, Symbol::Column(extent)) => State::OneColumn(extent),
            (State::OneColumn(extent) | State::Table(extent), Symbol::Column(next)) => {
                State::Table(extent.start..next.end)
            }
            (State::Table(extent), Symbol::Boundary) => {
                accepted.push(extent);
                State::Outside
            }
            (_, Symbol::Boundary) => State::Outside,
        };
    }
    let mut regions = vec![Vec::new(); accepted.len()];
    for &entry in entries {
        let meets =
            |range: &Range<f32>| entry.bounds.x0 < range.end && range.start < entry.bounds.x1;
        accepted.iter().position(meets).inspect(|&range| regions[range].push(entry));
    }
    regions
}

fn symbols(entries: &[&Piece], text: &[&Piece], noise: f32, values: Values) -> Vec<Symbol> {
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
    let mut symbols = Vec::new();
    for (column, gap) in columns.iter().zip(gaps(&columns).chain([f32::INFINITY])) {
        symbols.push(Symbol::Column(column.extent.clone()));
        if gap > values.column_gap * usual_gap || 2 * text_at(column.extent.end + gap / 2.0) > rows
        {
            symbols.push(Symbol::Boundary);
        }
    }
    symbols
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
