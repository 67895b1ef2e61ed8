//! What is particular to a table that TeX has laid out: its pieces of ink, and its grid lines.

use crate::error::{Error, Result};
use crate::page::{Rect, join_fills, join_horizontal_rules};
use crate::synth::drawing::BLACK;
use crate::synth::latex::Op;

/// In points. The fills of two cells are parted by a rule at most, and the pieces of a vertical
/// rule by a horizontal one.
const FILL_TOLERANCE: f32 = 0.5;
const RULE_GAP: f32 = 1.0;
const RULE_OFFSET: f32 = 0.05;
/// In points: how far a rule may lie from the mark of its grid line. booktabs leaves 1.7 over each.
const RULE_REACH: f32 = 3.0;
/// Points by which a table may be higher than the room that was left for it. The least gap to a
/// caption or note, with the space over its capitals, is about this.
const OVERRUN: f32 = 2.5;

/// TeX draws a `tabular`'s fills and vertical rules cell by cell. This joins them as a reader sees
/// them, and paints the fills first, so that none covers a thin rule.
pub(crate) fn join_pieces(ops: Vec<Op>) -> Vec<Op> {
    let mut joined = Vec::with_capacity(ops.len());
    for op in ops {
        if matches!(op, Op::TabularEnd) {
            let mark = joined.iter().rposition(|op| matches!(op, Op::Table { .. }));
            let tabular = joined.split_off(mark.map_or(0, |mark| mark + 1));
            add_joined(tabular, &mut joined);
        }
        joined.push(op);
    }
    joined
}

fn add_joined(tabular: Vec<Op>, joined: &mut Vec<Op>) {
    let (mut fills, mut verticals, mut rest) = (Vec::new(), Vec::new(), Vec::new());
    let mut rule_color = BLACK;
    for op in tabular {
        match op {
            Op::Box { area, color, fill: true } => fills.push((area, color)),
            Op::Box { area, color, .. } if area.height() > area.width() => {
                verticals.push(area.transposed());
                rule_color = color;
            }
            other => rest.push(other),
        }
    }
    for (area, color) in join_fills(fills, FILL_TOLERANCE) {
        joined.push(Op::Box { area, color, fill: true });
    }
    for area in join_horizontal_rules(verticals, RULE_OFFSET, RULE_GAP) {
        joined.push(Op::Box { area: area.transposed(), color: rule_color, fill: false });
    }
    joined.append(&mut rest);
}

/// What the marks in one `tabular` say, in points.
#[derive(Default)]
pub(super) struct TabularMarks {
    pub entries: usize,
    pub row_ends: Vec<f32>,
    pub column_edges: Vec<f32>,
    pub rules: Vec<Rect>,
}

impl TabularMarks {
    /// Its grid lines across and down, if it has `entries` and lies within `height` of `top`.
    pub(super) fn grid_lines(
        &self,
        entries: usize,
        top: f32,
        height: f32,
    ) -> Result<[Vec<f32>; 2]> {
        if self.entries != entries || self.column_edges.len() < 2 {
            return Err(Error::new("a tabular's marks do not match its entries"));
        }
        let bottoms = self.rules.iter().map(|rule| rule.y1);
        let bottom = bottoms.chain(self.row_ends.last().copied()).fold(top, f32::max);
        if bottom > top + height + OVERRUN {
            return Err(Error::new("a tabular is higher than the room that was left for it"));
        }
        let (horizontal, vertical): (Vec<Rect>, Vec<Rect>) =
            self.rules.iter().partition(|rule| rule.width() > rule.height());
        // A vertical rule ends the column before it, and a horizontal one follows its row.
        let column_line = |&x| on_rule(x, vertical.iter().map(Rect::center_x), -RULE_REACH);
        let row_line = |&y| on_rule(y, horizontal.iter().map(Rect::center_y), RULE_REACH);
        let xs = self.column_edges.iter().map(column_line);
        let ys = std::iter::once(top).chain(self.row_ends.iter().map(row_line));
        Ok([xs.collect(), ys.collect()])
    }
}

/// The middle of those of `rules` that lie between `mark` and `mark + reach`, or else `mark`.
fn on_rule(mark: f32, rules: impl Iterator<Item = f32>, reach: f32) -> f32 {
    let near = rules.filter(|rule| (0.0..1.0).contains(&((rule - mark) / reach)));
    near.map(|rule| (rule, rule))
        .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        .map_or(mark, |(first, last)| (first + last) / 2.0)
}
