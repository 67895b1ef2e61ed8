//! Displayed mathematics, built from text fonts so that every symbol has a position.

use super::super::drawing::{Anchor, BLACK, Drawing, Pen, Run};
use super::super::planner::Planner;
use crate::page::BlockKind;

const LETTERS: [&str; 20] = [
    "x", "y", "z", "a", "b", "k", "n", "p", "t", "u", "f", "A", "P", "R", "S", "α", "β", "λ", "μ",
    "θ",
];
const INDICES: [&str; 8] = ["i", "j", "k", "0", "1", "2", "ij", "t+1"];

/// A piece of a formula, with its origin on the baseline.
struct Term {
    drawing: Drawing,
    /// Above and below the formula's axis.
    reach: f32,
}

impl Planner<'_> {
    /// A few symbols, such as `x_i = 2`.
    pub(in crate::synth::plan) fn inline_formula(&mut self, size: f32) -> Vec<Run> {
        let mut runs = self.symbol(size);
        if self.chance(0.5) {
            runs.push(Run::new(
                self.pick(&[" = ", " < ", " + ", " ≤ "]),
                self.style.body.regular(size),
            ));
            runs.extend(self.symbol(size));
        }
        runs
    }

    fn symbol(&mut self, size: f32) -> Vec<Run> {
        let (upright, italic) =
            (self.style.body.regular(size), self.style.body.font(size, false, true));
        if self.chance(0.15) {
            return vec![Run::new(self.pick(&["0", "1", "2", "0.5", "10"]), upright)];
        }
        let mut runs = vec![Run::new(self.pick(&LETTERS), italic)];
        match self.between(0..6) {
            0 | 1 => runs.push(Run::subscript(self.pick(&INDICES), italic)),
            2 => runs.push(Run::superscript(self.pick(&INDICES), upright)),
            3 => runs.extend([
                Run::new("(", upright),
                Run::new(self.pick(&LETTERS), italic),
                Run::new(")", upright),
            ]),
            _ => {}
        }
        runs
    }

    fn runs_width(&self, runs: &[Run]) -> f32 {
        runs.iter().map(|run| self.fonts.width(&run.text, run.font)).sum()
    }

    fn plain_term(&self, runs: Vec<Run>) -> Term {
        let mut drawing = Drawing::new(self.runs_width(&runs), 0.0);
        drawing.runs(0.0, 0.0, Anchor::Left, runs, BLACK);
        Term { drawing, reach: 0.65 * self.style.size }
    }

    fn term(&mut self) -> Term {
        let em = self.style.size;
        match self.between(0..9) {
            0 | 1 => {
                let (over, under) = (self.inline_formula(em), self.symbol(em));
                let width = self.runs_width(&over).max(self.runs_width(&under)) + 0.2 * em;
                let mut drawing = Drawing::new(width, 0.0);
                drawing.runs(width / 2.0, -0.68 * em, Anchor::Center, over, BLACK);
                drawing.level_rule(0.0, width, -0.27 * em, Pen::THIN);
                drawing.runs(width / 2.0, 0.72 * em, Anchor::Center, under, BLACK);
                Term { drawing, reach: 1.35 * em }
            }
            2 => {
                let (large, small) = (
                    self.style.body.regular(1.5 * em),
                    self.style.body.font(0.7 * em, false, true),
                );
                let mut drawing = Drawing::new(1.8 * em, 0.0);
                drawing.text(
                    0.9 * em,
                    -1.15 * em,
                    Anchor::Center,
                    self.pick(&["n", "N", "m"]),
                    small,
                );
                drawing.text(
                    0.9 * em,
                    0.25 * em,
                    Anchor::Center,
                    self.pick(&["Σ", "Σ", "Π"]),
                    large,
                );
                drawing.text(
                    0.9 * em,
                    1.05 * em,
                    Anchor::Center,
                    self.pick(&["i=1", "k=0", "j"]),
                    small,
                );
                Term { drawing, reach: 1.55 * em }
            }
            3 => {
                let name = self.label(1..2).to_ascii_lowercase();
                let font = self.style.body.regular(em);
                let call =
                    [vec![Run::new(name + "(", font)], self.symbol(em), vec![Run::new(")", font)]];
                self.plain_term(call.concat())
            }
            _ => {
                let runs =
                    [self.symbol(em), if self.chance(0.4) { self.symbol(em) } else { Vec::new() }]
                        .concat();
                self.plain_term(runs)
            }
        }
    }

    /// A matrix in brackets, or cases behind a brace.
    fn array(&mut self) -> Term {
        let (em, cases) = (self.style.size, self.chance(0.4));
        let (rows, columns) = (self.between(2..6), if cases { 2 } else { self.between(1..6) });
        let pitch = em * if cases { 6.0 } else { self.between(2.4..3.4) };
        let (width, reach) = (pitch * columns as f32 + em, 0.65 * em * rows as f32);
        let mut drawing = Drawing::new(width, 0.0);
        let (top, bottom) = (-0.27 * em - reach, reach - 0.27 * em);
        let in_pieces = self.chance(0.5);
        for (x, inward) in
            [(0.0, 0.3 * em), (width, -0.3 * em)].into_iter().take(if cases { 1 } else { 2 })
        {
            if in_pieces {
                self.bracket_of_glyphs(x, top, rows, inward > 0.0, &mut drawing);
                continue;
            }
            let corners = vec![
                [x + inward, top],
                [x, top + 0.1 * em],
                [x, bottom - 0.1 * em],
                [x + inward, bottom],
            ];
            drawing.polyline(corners, Pen::THIN);
        }
        let numeric = !cases && self.chance(0.4);
        for slot in 0..rows * columns {
            let (x, baseline) = (
                0.5 * em + pitch * (slot % columns) as f32,
                top + em * (0.92 + 1.3 * (slot / columns) as f32),
            );
            let font = self.style.body.regular(em);
            match () {
                _ if cases && slot % 2 == 1 => drawing.runs(
                    x,
                    baseline,
                    Anchor::Left,
                    [vec![Run::new("if ", font)], self.symbol(em)].concat(),
                    BLACK,
                ),
                _ if cases => drawing.runs(x, baseline, Anchor::Left, self.symbol(em), BLACK),
                _ if numeric => drawing.text(
                    x + pitch / 2.0,
                    baseline,
                    Anchor::Center,
                    self.pick(&["0", "0", "1", "−1"]),
                    font,
                ),
                _ => {
                    drawing.runs(x + pitch / 2.0, baseline, Anchor::Center, self.symbol(em), BLACK)
                }
            }
        }
        Term { drawing, reach }
    }

    /// As TeX builds one, so that a reader of the PDF takes it for a column of words.
    fn bracket_of_glyphs(&self, x: f32, top: f32, rows: usize, opens: bool, drawing: &mut Drawing) {
        let em = self.style.size;
        let [first, middle, last] =
            if opens { ["⎡", "⎢", "⎣"] } else { ["⎤", "⎥", "⎦"] };
        for row in 0..rows {
            let piece = if row == 0 {
                first
            } else if row + 1 == rows {
                last
            } else {
                middle
            };
            let baseline = top + 1.3 * em * (row + 1) as f32;
            drawing.text(x, baseline, Anchor::Center, piece, self.style.body.regular(0.85 * em));
        }
    }

    /// Terms joined by operators, as many as fit `width`.
    fn expression(&mut self, terms: usize, width: f32, array: bool) -> Term {
        let em = self.style.size;
        let mut whole = Term { drawing: Drawing::default(), reach: 0.65 * em };
        for index in 0..terms {
            let term = if array && index == 0 { self.array() } else { self.term() };
            let start = if index == 0 { 0.0 } else { whole.drawing.width + 1.3 * em };
            if start + term.drawing.width > width {
                break;
            }
            if index > 0 {
                whole.drawing.text(
                    start - 0.65 * em,
                    0.0,
                    Anchor::Center,
                    self.pick(&["+", "+", "−", "×", "·"]),
                    self.style.body.regular(em),
                );
            }
            (whole.drawing.width, whole.reach) =
                (start + term.drawing.width, whole.reach.max(term.reach));
            whole.drawing.place(start, 0.0, term.drawing);
        }
        whole
    }

    /// Wide fractions or rules of inference, side by side.
    fn inferences(&mut self, width: f32) -> Drawing {
        let em = self.style.size;
        let across = self.between(1..4usize).min((width / (12.0 * em)) as usize).max(1);
        let (pitch, down) = (width / across as f32, self.between(1..4));
        let mut drawing = Drawing::block(BlockKind::Formula, width, 3.4 * em * down as f32);
        for slot in 0..across * down {
            let (x, y) =
                (pitch * (0.5 + (slot % across) as f32), em * (1.6 + 3.4 * (slot / across) as f32));
            let mut widest = 0.0f32;
            for (baseline, most) in [(y - 0.4 * em, 5), (y + em, 3)] {
                let mut runs = self.inline_formula(em);
                for _ in 1..self.between(1..most) {
                    let gap = Run::new(self.pick(&["     ", "     ", " + ", " : "]), runs[0].font);
                    let longer = [runs.clone(), vec![gap], self.inline_formula(em)].concat();
                    if self.runs_width(&longer) < pitch - 2.0 * em {
                        runs = longer;
                    }
                }
                widest = widest.max(self.runs_width(&runs));
                drawing.runs(x, baseline, Anchor::Center, runs, BLACK);
            }
            drawing.level_rule(x - widest / 2.0, x + widest / 2.0, y, Pen::THIN);
        }
        drawing
    }

    /// Equations aligned on their relation, perhaps numbered or with a condition.
    pub(in crate::synth::plan) fn formula(&mut self, width: f32) -> Drawing {
        if self.chance(0.15) {
            return self.inferences(width);
        }
        let em = self.style.size;
        let font = self.style.body.regular(em);
        let (count, array) = (self.pick(&[1, 1, 2, 2, 2, 3, 4, 6]), self.chance(0.3));
        let (relation, gap) =
            (width * self.between(0.2..0.4), em * self.pick(&[0.7, 0.7, 1.4, 2.0]));
        let (numbered, conditioned, chained) =
            (self.chance(0.6), width > 30.0 * em && self.chance(0.25), self.chance(0.3));
        let end = if conditioned { 0.68 * width } else { width - 3.0 * em };
        let relations: &[&str] = if self.chance(0.25) {
            &["→", "⇒", "≡", "∈", ":="]
        } else {
            &["=", "=", "=", "=", "≤", "≥"]
        };
        let mut drawing = Drawing::block(BlockKind::Formula, width, 0.0);
        let (first, mut y) = (self.between(1..30), 0.0);
        for line in 0..if array { 1 } else { count } {
            let terms = self.between(1..6);
            let (left, right) = (
                self.expression(1, relation - gap, false),
                self.expression(terms, end - relation - gap, array),
            );
            let reach = left.reach.max(right.reach) + 0.1 * em;
            let baseline = y + reach + 0.27 * em;
            if line == 0 || !chained {
                drawing.place(relation - gap - left.drawing.width, baseline, left.drawing);
            }
            drawing.text(relation, baseline, Anchor::Center, self.pick(relations), font);
            drawing.place(relation + gap, baseline, right.drawing);
            if conditioned {
                drawing.runs(
                    end + em,
                    baseline,
                    Anchor::Left,
                    [vec![Run::new("for ", font)], self.symbol(em)].concat(),
                    BLACK,
                );
            }
            if numbered {
                drawing.text(width, baseline, Anchor::Right, format!("({})", first + line), font);
            }
            y += 2.0 * reach;
        }
        Drawing { height: y, ..drawing }
    }
}
