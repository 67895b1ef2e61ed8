//! The heights of a `tabular`'s rows, and the row in which each cell's text is written.

use super::super::heights::TURNED_PADDING;
use super::super::lines::CellLine;
use super::plan::Plan;
use crate::synth::drawing::{Down, Multirow, RuleCommand, STRUT_HEIGHT};
use crate::synth::spec::CellSpec;

pub(super) struct RowPlan {
    /// By cell: the row that holds its text, and how it is moved from there if it is.
    pub places: Vec<(usize, Option<Multirow>)>,
    /// Of the whole table.
    pub height: f32,
}

/// How far something reaches above and below its baseline.
#[derive(Clone, Copy)]
struct Extent {
    height: f32,
    depth: f32,
}

impl Extent {
    fn total(self) -> f32 {
        self.height + self.depth
    }

    fn grow(&mut self, other: Self) {
        self.height = self.height.max(other.height);
        self.depth = self.depth.max(other.depth);
    }
}

impl RowPlan {
    pub(super) fn new(plan: &Plan, rules: &[Vec<RuleCommand>], scale: f32) -> Self {
        let mut rows = vec![plan.strut(); rules.len() - 1];
        for (cell, lines) in plan.cells().filter(|(cell, _)| cell.rows.len() == 1) {
            rows[cell.rows.start].grow(plan.extent(cell, lines));
        }
        // Text that floats over its rows takes no room in them, so it may only if they are high enough.
        let mut floats = Vec::new();
        let mut places = Vec::new();
        for (cell, lines) in plan.cells() {
            let (extent, last) = (plan.extent(cell, lines), cell.rows.end - 1);
            let room: f32 = rows[cell.rows.clone()].iter().map(|row| row.total()).sum();
            let needs_float = lines.len() > 1 || cell.vertical == Down::Middle;
            if cell.rows.len() > 1 && !cell.turned && needs_float && extent.total() <= room {
                floats.push((places.len(), cell, extent.total()));
                places.push((cell.rows.start, None));
            } else {
                let host = if cell.vertical == Down::Bottom { last } else { cell.rows.start };
                rows[host].grow(extent);
                places.push((host, None));
            }
        }

        let (mut tops, mut y) = (Vec::new(), 0.0);
        for (line, commands) in rules.iter().enumerate() {
            y += scale * plan.table.height_of(commands);
            tops.push(y);
            y += rows.get(line).map_or(0.0, |row| row.total());
        }
        for (index, cell, height) in floats {
            let (first, last) = (cell.rows.start, cell.rows.end - 1);
            let slack = tops[last] + rows[last].total() - tops[first] - height;
            let wanted = tops[first] + height / 2.0 + slack * cell.vertical.share();
            // The fills of later rows would cover it, so it is then written in the last.
            let is_filled = plan.table.backdrop(cell).is_some();
            let (host, direction) = if is_filled { (last, -1) } else { (first, 1) };
            let middle = tops[host] + rows[host].height - plan.strut().height + plan.pitch / 2.0;
            let nominal = middle + direction as f32 * (last - first) as f32 * plan.pitch / 2.0;
            let rows = direction * cell.rows.len() as isize;
            places[index] = (host, Some(Multirow { rows, raise: nominal - wanted }));
        }
        Self { places, height: y }
    }
}

impl Plan<'_> {
    fn strut(&self) -> Extent {
        Extent { height: STRUT_HEIGHT * self.pitch, depth: (1.0 - STRUT_HEIGHT) * self.pitch }
    }

    fn extent(&self, cell: &CellSpec, lines: &[CellLine]) -> Extent {
        let mut one = self.strut();
        if cell.turned {
            let length = self.table.longest_line(cell, lines, self.size);
            one.grow(Extent { height: length + TURNED_PADDING * self.size, depth: 0.0 });
            return one;
        }
        if let Some(math) = &cell.math {
            one.grow(Extent { height: math.height * self.size, depth: math.depth * self.size });
        }
        let more = self.leading * lines.len().saturating_sub(1) as f32;
        let share = cell.vertical.share();
        Extent { height: one.height + share * more, depth: one.depth + (1.0 - share) * more }
    }
}
