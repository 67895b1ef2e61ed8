//! A table's rules.

use super::super::drawing::{BLACK, Drawing, Pen, Run, WHITE, tint};
use super::super::planner::Planner;
use super::Layout;
use super::cells::{Grid, RowKind};
use crate::page::Justification;
use crate::profile::{RuleStyle, Shading};

/// The distance between the two strokes of a double rule.
const DOUBLE: f32 = 1.6;

#[derive(Clone, Copy, PartialEq)]
enum Stroke {
    Light,
    Heavy,
    Double,
}

struct Ruler<'a> {
    drawing: &'a mut Drawing,
    pen: Pen,
    heavy: f32,
    /// On a typewriter: the character that level rules are typed with, and its pitch.
    typed: Option<(Run, f32)>,
}

impl Ruler<'_> {
    fn pens(&self, stroke: Stroke) -> Vec<(f32, Pen)> {
        match stroke {
            Stroke::Light => vec![(0.0, self.pen)],
            Stroke::Heavy => vec![(0.0, self.pen.times(self.heavy))],
            Stroke::Double => vec![(-DOUBLE / 2.0, self.pen), (DOUBLE / 2.0, self.pen)],
        }
    }

    fn level(&mut self, x0: f32, x1: f32, y: f32, stroke: Stroke) {
        match self.typed.clone() {
            Some((glyph, pitch)) if x1 - x0 > 4.0 * pitch => {
                self.drawing.leader(x0, x1, y + 0.3 * glyph.font.size, pitch, glyph, BLACK)
            }
            _ => self
                .pens(stroke)
                .into_iter()
                .for_each(|(offset, pen)| self.drawing.level_rule(x0, x1, y + offset, pen)),
        }
    }

    fn upright(&mut self, x: f32, y0: f32, y1: f32, stroke: Stroke) {
        self.pens(stroke)
            .into_iter()
            .for_each(|(offset, pen)| self.drawing.upright_rule(x + offset, y0, y1, pen));
    }
}

impl Planner<'_> {
    pub(super) fn paint_rules(&self, grid: &Grid, layout: &Layout, drawing: &mut Drawing) {
        let shape = &grid.shape;
        let (xs, ys) = (&layout.columns.xs, &layout.rows.ys);
        let color = match shape.habit("rule colour") {
            ..0.3 if shape.shading == Shading::Full && shape.rules == RuleStyle::Grid => WHITE,
            ..0.5 if self.style.colored => tint(self.style.accent, 0.25),
            0.9.. => [140; 3],
            _ => BLACK,
        };
        let font = grid.family.regular(layout.size);
        let typed = self.style.is_typed()
            && !shape.has_upright_rules()
            && shape.rules != RuleStyle::Frame
            && shape.habit("typed rules") < 0.5;
        let mut ruler = Ruler {
            drawing,
            pen: Pen { width: 0.3 + 0.45 * shape.habit("rule width"), color },
            heavy: if shape.habit("heavy rules") < 0.5 { 2.0 } else { 1.0 },
            typed: typed.then(|| (Run::new("-", font), self.fonts.width("-", font))),
        };
        for (row, &y) in ys.iter().enumerate() {
            let Some(stroke) = level_stroke(grid, row) else { continue };
            let outer = row == 0 || row == shape.rows;
            for run in runs(shape.columns, |column| {
                outer || grid.owner(row - 1, column) != grid.owner(row, column)
            }) {
                ruler.level(xs[run.start], xs[run.end], y, stroke);
            }
        }
        let (head_only, body_only) =
            (shape.habit("uprights") < 0.1, shape.habit("uprights") > 0.93);
        for (column, &x) in xs.iter().enumerate() {
            let Some(stroke) = upright_stroke(grid, column) else { continue };
            let outer = column == 0 || column == shape.columns;
            let in_reach = |row: usize| {
                shape.rules != RuleStyle::Columns
                    || shape.header_rows() == 0
                    || if row < shape.header_rows() { !body_only } else { !head_only }
            };
            for run in runs(shape.rows, |row| {
                outer || in_reach(row) && grid.owner(row, column - 1) != grid.owner(row, column)
            }) {
                ruler.upright(x, ys[run.start], ys[run.end], stroke);
            }
        }
        short_rules(grid, layout, &mut ruler);
    }
}

/// The stretches of `0..count` where `holds`.
fn runs(count: usize, holds: impl Fn(usize) -> bool) -> Vec<std::ops::Range<usize>> {
    let mut runs: Vec<std::ops::Range<usize>> = Vec::new();
    for index in (0..count).filter(|&index| holds(index)) {
        match runs.last_mut() {
            Some(run) if run.end == index => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    runs
}

/// The rule above `row`, across the table.
fn level_stroke(grid: &Grid, row: usize) -> Option<Stroke> {
    use RuleStyle::*;
    let shape = &grid.shape;
    let (outer, header) = (row == 0 || row == shape.rows, shape.header_rows());
    let under_header =
        row == header && header > 0 || header == 0 && row == 1 && shape.rules == Header;
    let divides = !outer
        && row > header
        && match (grid.row_kinds[row - 1], grid.row_kinds[row]) {
            (_, RowKind::Total) => shape.habit("total rule") < 0.7,
            (_, RowKind::Section | RowKind::GroupStart) => shape.habit("group rule") < 0.5,
            (RowKind::Section, _) => shape.habit("group rule") < 0.2,
            _ => false,
        };
    match shape.rules {
        None | Partial => Option::None,
        Header => under_header.then_some(Stroke::Light),
        Double if outer || under_header => Some(Stroke::Double),
        Booktabs | Columns if row == 0 && shape.habit("doubled top") < 0.12 => Some(Stroke::Double),
        Rows if row == 0 && shape.habit("open top") < 0.35 => Option::None,
        Columns if outer && shape.habit("open ends") < 0.15 => Option::None,
        _ if outer => Some(Stroke::Heavy),
        Rows | Grid | Double => Some(if under_header { Stroke::Heavy } else { Stroke::Light }),
        Columns => (row <= header || divides).then_some(Stroke::Light),
        Booktabs | Frame => (under_header || divides).then_some(Stroke::Light),
    }
}

/// The rule to the left of `column`.
fn upright_stroke(grid: &Grid, column: usize) -> Option<Stroke> {
    let shape = &grid.shape;
    let outer = column == 0 || column == shape.columns;
    match shape.rules {
        RuleStyle::Frame => outer.then_some(Stroke::Heavy),
        RuleStyle::Double if outer => Some(Stroke::Double),
        RuleStyle::Grid if outer => (shape.habit("open sides") > 0.12).then_some(Stroke::Heavy),
        RuleStyle::Columns if outer => (shape.habit("open sides") > 0.5).then_some(Stroke::Light),
        RuleStyle::Columns if shape.habit("few uprights") < 0.3 => {
            let starts_group = grid.owner(0, column).is_some_and(|cell| {
                grid.cells[cell].columns.start == column && grid.cells[cell].columns.len() > 1
            });
            (column == shape.stub_columns().max(1) || starts_group).then_some(Stroke::Light)
        }
        RuleStyle::Columns | RuleStyle::Grid | RuleStyle::Double => Some(Stroke::Light),
        _ => None,
    }
}

/// Rules as wide as one cell: under spanning headings, and in accounts under all and around totals.
fn short_rules(grid: &Grid, layout: &Layout, ruler: &mut Ruler) {
    let shape = &grid.shape;
    let partial = shape.rules == RuleStyle::Partial;
    let under_groups =
        matches!(shape.rules, RuleStyle::Booktabs | RuleStyle::Header | RuleStyle::Frame)
            && shape.habit("group underline") < 0.8;
    for cell in grid.cells.iter().filter(|cell| !cell.paragraphs.is_empty()) {
        let (mut left, right) = layout.columns.span(cell);
        let (top, bottom) = (layout.rows.ys[cell.rows.start], layout.rows.ys[cell.rows.end]);
        if grid.is_header(cell) {
            let lowest = cell.rows.end == shape.header_rows();
            if partial && (lowest || cell.columns.len() > 1)
                || under_groups && !lowest && cell.columns.len() > 1
            {
                ruler.level(left, right, bottom, Stroke::Light);
            }
        } else if partial
            && grid.row_kinds[cell.rows.start] == RowKind::Total
            && cell.columns.start >= shape.stub_columns()
        {
            if cell.justification == Justification::Right
                && cell.sign.is_none()
                && shape.habit("block numbers") >= 0.35
                && shape.habit("short totals") < 0.4
            {
                left = left.max(right - layout.columns.measures[cell.columns.start].values);
            }
            ruler.level(left, right, top, Stroke::Light);
            if cell.rows.end == shape.rows {
                ruler.level(left, right, bottom, Stroke::Double);
            }
        }
    }
}
