//! Paints a positioned table: fills, then rules, then each cell's text behind its mark.

use super::heights::{Rows, TURNED_PADDING};
use super::lines::{CellLine, depth};
use super::measured::{Measured, PICTURE};
use super::ruling::{Rule, ShortRule, Stroke};
use super::widths::Columns;
use crate::page::{BlockKind, Justification, Rect, RowRole, Spanning, join_fills};
use crate::synth::content::{ContentKind, Picture};
use crate::synth::drawing::{Anchor, BLACK, Drawing, GridLines, Pen, ROUNDING, Run, Shape};
use crate::synth::spec::CellSpec;

/// From the top of a row's text to its baseline, in ems. It centres capitals and descenders together.
const ASCENT: f32 = 0.77;
/// In points: between the two strokes of a double rule, and how far a background reaches out.
const DOUBLE: f32 = 1.6;
const BLEED: f32 = 1.0;
/// In a filing, the strokes of a double rule lie this many times their thickness apart.
const DOUBLE_IN_ACCOUNTS: f32 = 3.0;
/// In ems: the height of a typed hyphen over its baseline, and the gap before a leader.
const HYPHEN_HEIGHT: f32 = 0.3;
const LEADER_GAP: f32 = 0.3;
/// In ems: how far a link's underline lies below its baseline, and its thickness.
const UNDERLINE_DEPTH: f32 = 0.13;
const UNDERLINE_WIDTH: f32 = 0.055;
/// A rule of fewer hyphens is drawn instead.
const MIN_HYPHENS: f32 = 4.0;
/// A line with fewer spaces is not justified.
const MIN_SPACES: usize = 3;

/// Where a grid's lines lie, and how its cells' texts are broken.
pub(super) struct Positions {
    pub size: f32,
    pub columns: Columns,
    pub rows: Rows,
    pub lines: Vec<Vec<CellLine>>,
}

impl Measured<'_> {
    pub(super) fn paint(&self, at: &Positions) -> Drawing {
        let xs = at.columns.xs.clone();
        let mut drawing = Drawing::new(xs[xs.len() - 1], at.rows.height());
        drawing.mark(self.mark(GridLines::Positioned { xs, ys: at.rows.ys.clone() }));
        self.paint_fills(at, &mut drawing);
        self.paint_rules(at, &mut drawing);
        let pictures = self.pictures(at);
        // Only text, rules and fills tell how far a table reaches, so pictures need a grid or frames.
        let rules = &self.style.rules;
        if !(rules.has_row_rules() && rules.has_verticals()) {
            for (area, _) in &pictures {
                drawing.outline(*area, self.pen());
            }
        }
        for (index, cell) in self.content.cells.iter().enumerate() {
            if !cell.is_empty() {
                drawing.mark(Shape::Cell(index));
                self.paint_cell(cell, &at.lines[index], at, &mut drawing);
            }
        }
        // Each is a figure, whose mark ends the table's ink.
        for (area, picture) in pictures {
            drawing.mark(Shape::Block(BlockKind::Figure));
            drawing.picture(area, picture, self.setter.theme);
        }
        drawing
    }

    fn pictures(&self, at: &Positions) -> Vec<(Rect, &Picture)> {
        let [width, height] = PICTURE.map(|side| side * at.size);
        let mut pictures = Vec::new();
        for cell in &self.content.cells {
            if let Some(picture) = &cell.picture {
                pictures.push((self.text_area(cell, at).centered(width, height), picture));
            }
        }
        pictures
    }

    fn paint_fills(&self, at: &Positions, drawing: &mut Drawing) {
        if let Some(color) = self.background() {
            drawing.fill(drawing.bounds().grown(BLEED), color);
        }
        let mut fills = Vec::new();
        for cell in &self.content.cells {
            let area = cell.box_on(&at.columns.xs, &at.rows.ys);
            let top = area.y0 + at.rows.blanks[cell.rows.start];
            let over = self.fill_over(cell.rows.start);
            fills.extend(over.map(|color| (Rect { y1: top, ..area }, color)));
            fills.extend(self.fill(cell).map(|color| (Rect { y0: top, ..area }, color)));
        }
        for (area, color) in join_fills(fills, ROUNDING) {
            drawing.fill(area, color);
        }
    }

    fn paint_rules(&self, at: &Positions, drawing: &mut Drawing) {
        let (xs, ys) = (&at.columns.xs, &at.rows.ys);
        for Rule { line, slots, stroke } in self.horizontal_rules() {
            let middle = Rect::new(xs[slots.start], ys[line], xs[slots.end], ys[line]);
            self.stroke(middle, stroke, self.pen(), at.size, drawing);
        }
        for Rule { line, slots, stroke } in self.vertical_rules() {
            let middle = Rect::new(xs[line], ys[slots.start], xs[line], ys[slots.end]);
            self.stroke(middle, stroke, self.pen(), at.size, drawing);
        }
        for ShortRule { cell, line, stroke } in self.short_rules() {
            let cell = &self.content.cells[cell];
            let (mut left, right) = at.columns.span(cell);
            let is_at_right_edge = cell.justification == Justification::Right
                && cell.sign.is_none()
                && !self.style.body.centered_numbers;
            if self.style.rules.short_totals && is_at_right_edge && cell.is_value() {
                left = left.max(right - at.columns.measures[cell.columns.start].values);
            }
            // A rule over a total lies under the blank row, if there is one.
            let y = ys[line] + if line == cell.rows.start { at.rows.blanks[line] } else { 0.0 };
            self.stroke(Rect::new(left, y, right, y), stroke, self.pen_at(cell), at.size, drawing);
        }
    }

    /// `line` has no height or no width.
    fn stroke(&self, line: Rect, stroke: Stroke, pen: Pen, size: f32, drawing: &mut Drawing) {
        let hyphen = Run::new("-", self.family.regular(size));
        let pitch = self.setter.run_width(&hyphen);
        if self.has_typed_rules() && line.width() > MIN_HYPHENS * pitch {
            let baseline = line.y0 + HYPHEN_HEIGHT * size;
            return drawing.leader(line.x0, line.x1, baseline, pitch, hyphen, BLACK);
        }
        match stroke {
            Stroke::Heavy if self.style.rules.heavy => drawing.rule(line, pen.doubled()),
            Stroke::Light | Stroke::Heavy => drawing.rule(line, pen),
            Stroke::Double => {
                let widths = if self.is_packed_account() { DOUBLE_IN_ACCOUNTS } else { 2.0 };
                let apart = DOUBLE.max(widths * pen.width);
                for shift in [-apart / 2.0, apart / 2.0] {
                    let (dx, dy) =
                        if line.width() > line.height() { (0.0, shift) } else { (shift, 0.0) };
                    drawing.rule(line.shifted(dx, dy), pen);
                }
            }
        }
    }

    /// Where a cell's text may lie. Aligned numbers often stand as a block in the middle of a wide column.
    fn text_area(&self, cell: &CellSpec, at: &Positions) -> Rect {
        let (left, right) = at.columns.span(cell);
        let is_block = cell.is_value()
            && (cell.justification == Justification::Decimal
                || cell.justification == Justification::Right && self.style.body.centered_numbers);
        let spare = (right - left - at.columns.measures[cell.columns.start].values).max(0.0);
        let inset = if is_block { spare / 2.0 } else { 0.0 };
        let (top, _) = at.rows.text[cell.rows.start];
        let (_, bottom) = at.rows.text[cell.rows.end - 1];
        Rect::new(left + inset, top, right - inset, bottom)
    }

    fn paint_cell(
        &self,
        cell: &CellSpec,
        lines: &[CellLine],
        at: &Positions,
        drawing: &mut Drawing,
    ) {
        let (size, leading) = (at.size, at.rows.leading);
        let area = self.text_area(cell, at);
        let font = self.font(cell, size);
        let color = self.text_color(cell);
        let extent = size + depth(lines, size, leading);
        if cell.turned {
            let first = area.center_x() - extent / 2.0 + ASCENT * size;
            let start = area.y1 - TURNED_PADDING * size / 2.0;
            for (number, line) in lines.iter().enumerate() {
                let runs = vec![Run::new(&line.text, font)];
                drawing.runs(first + leading * number as f32, start, Anchor::Up, runs, color);
            }
            return;
        }
        // A tall formula takes its extra height equally from above and below.
        let extra =
            cell.math.as_ref().map_or(0.0, |math| (math.height + math.depth - 1.0).max(0.0) * size);
        let first = area.y0
            + extra / 2.0
            + ASCENT * size
            + (area.height() - extent - extra) * cell.vertical.share();
        if let Some(sign) = &cell.sign {
            let x = area.x0 + self.inset(size);
            drawing.runs(x, first, Anchor::Left, vec![Run::new(sign, font)], color);
        }
        for (number, line) in lines.iter().enumerate() {
            let baseline = first + depth(&lines[..=number], size, leading);
            let next = lines.get(number + 1);
            let start = area.x0 + size * (cell.indent + line.hang);
            let mut text = line.text.as_str();
            let (x, anchor) = match cell.justification {
                Justification::Decimal => {
                    let x = area.x1 - at.columns.measures[cell.columns.start].fraction;
                    let (whole, fraction) = self.spec.split_at_mark(cell, text);
                    drawing.runs(x, baseline, Anchor::Right, vec![Run::new(whole, font)], color);
                    text = fraction;
                    (x, Anchor::Left)
                }
                Justification::Right => {
                    (area.x1 - self.end_pad(cell, size, &at.columns), Anchor::Right)
                }
                Justification::Center if cell.sign.is_some() => {
                    (area.center_x() + size / 2.0, Anchor::Center)
                }
                Justification::Center => (area.center_x(), Anchor::Center),
                Justification::Left if self.is_justified(cell, line, next) => {
                    (start, Anchor::Justify(area.x1 - start))
                }
                Justification::Left => (start, Anchor::Left),
            };
            let mut runs = vec![Run::new(text, font)];
            if next.is_none() {
                if cell.math.is_some() && !text.is_empty() {
                    runs.push(Run::new(" ", font));
                }
                runs.extend(cell.math.iter().map(|math| Run::math(math.clone(), font)));
                runs.extend(cell.mark.iter().map(|mark| Run::superscript(mark, font)));
            }
            let length = self.setter.runs_width(&runs);
            if cell.is_link {
                let left = match anchor {
                    Anchor::Right => x - length,
                    Anchor::Center => x - length / 2.0,
                    _ => x,
                };
                let y = baseline + UNDERLINE_DEPTH * size;
                let pen = Pen { width: UNDERLINE_WIDTH * size, color };
                drawing.horizontal_rule(left, left + length, y, pen);
            }
            drawing.runs(x, baseline, anchor, runs, color);
            if next.is_none() && self.has_leader(cell) {
                let dot = Run::new(".", self.family.regular(size));
                let spacing = if self.style.body.spaced_leaders { 2.0 } else { 1.0 };
                let pitch = self.setter.run_width(&dot) * spacing;
                let from = start + length + LEADER_GAP * size;
                drawing.leader(from, area.x1, baseline, pitch, dot, color);
            }
        }
    }

    fn is_justified(&self, cell: &CellSpec, line: &CellLine, next: Option<&CellLine>) -> bool {
        self.style.body.justified
            && self.spec.kind_of(cell) == ContentKind::Sentence
            && next.is_some_and(|next| next.continues)
            && line.text.matches(' ').count() >= MIN_SPACES
    }

    fn has_leader(&self, cell: &CellSpec) -> bool {
        let role = self.content.row_roles[cell.rows.start];
        self.style.body.leaders
            && cell.columns.end == self.content.stub_count()
            && cell.justification == Justification::Left
            && !matches!(role, RowRole::Header | RowRole::Section | RowRole::Note)
    }
}
