//! Text in fixed places: program listings and contents pages.

use super::super::drawing::{Anchor, BLACK, Drawing, Pen, Run};
use super::super::planner::Planner;
use crate::page::BlockKind;

impl Planner<'_> {
    /// Code or pseudo-code, perhaps with line numbers, aligned comments and rules.
    pub(in crate::synth::plan) fn listing(&mut self, width: f32, height: f32) -> Drawing {
        let family = self.pick(&[self.style.mono, self.style.mono, self.style.body]);
        let font = family.regular(self.style.size * self.pick(&[0.8, 0.9]));
        let (em, framed) = (font.size, self.chance(0.3));
        let width = if framed { width - em } else { width };
        let lines = self.between(4..28usize).min((height / (1.2 * em)) as usize - 4);
        let (numbered, commented, ruled) =
            (self.chance(0.45), self.chance(0.35), !framed && self.chance(0.4));
        let mut drawing = Drawing::block(BlockKind::Code, width, 0.0);
        let mut y = 0.0;
        if ruled {
            let title = format!("Algorithm {} {}", self.between(1..6), self.label(1..5));
            let bold = self.style.body.font(em, true, false);
            drawing.level_rule(0.0, width, 0.5, Pen::THIN.times(2.0));
            drawing.text(0.0, 1.15 * em, Anchor::Left, self.clip(&title, bold, width), bold);
            y = 1.6 * em;
            drawing.level_rule(0.0, width, y, Pen::THIN);
        }
        let (margin, comments, mut depth) =
            (if numbered { 2.6 * em } else { em }, 0.6 * width, 0usize);
        for line in 1..=lines {
            y += 1.2 * em;
            if numbered {
                drawing.text(
                    1.7 * em,
                    y,
                    Anchor::Right,
                    format!("{line}{}", if ruled { ":" } else { "" }),
                    font,
                );
            }
            let (statement, step) = self.statement(depth);
            let x = margin + 1.3 * em * depth.saturating_add_signed(step.min(0)) as f32;
            depth = depth.saturating_add_signed(step);
            drawing.text(
                x,
                y,
                Anchor::Left,
                self.clip(&statement, font, if commented { comments - em } else { width } - x),
                font,
            );
            if commented && self.chance(0.55) {
                let comment = format!("// {}", self.label(1..5).to_ascii_lowercase());
                drawing.text(
                    comments,
                    y,
                    Anchor::Left,
                    self.clip(&comment, font, width - comments),
                    font,
                );
            }
        }
        drawing.height = y + 0.5 * em;
        if ruled {
            drawing.level_rule(0.0, width, drawing.height, Pen::THIN);
        }
        if framed { self.boxed(drawing, 0.5 * em) } else { drawing }
    }

    /// A line of code, and how it changes the depth.
    fn statement(&mut self, depth: usize) -> (String, isize) {
        let [a, b, c] = [(); 3].map(|()| self.label(1..2).to_ascii_lowercase());
        match self.between(0..9) {
            0 if depth < 3 => (format!("for (i = 0; i < {a}; i++) {{"), 1),
            1 if depth < 3 => (format!("if ({a} > {}) {{", self.between(0..100)), 1),
            2 | 3 if depth > 0 => ("}".to_owned(), -1),
            4 => (format!("return {a};"), 0),
            5 => (format!("int {a} = {};", self.between(0..512)), 0),
            6 => (format!("{a}[i] = {b}[j] + 1;"), 0),
            _ => (format!("{a} = {b}({c});"), 0),
        }
    }

    pub(in crate::synth::plan) fn contents(&mut self, width: f32, height: f32) -> Drawing {
        let (em, family) = (self.style.size, self.style.body);
        let pitch = self.style.line() * self.between(1.0..1.6);
        let mut drawing = Drawing::block(BlockKind::Heading, width, 0.0);
        drawing.text(
            0.0,
            1.1 * em,
            Anchor::Left,
            "Contents",
            self.style.display.font(1.3 * em, true, false),
        );
        drawing.place(0.0, 0.0, Drawing::block(BlockKind::Contents, width, 0.0));
        let (numbered, dotted, spacing) =
            (self.chance(0.75), self.chance(0.7), self.pick(&[1.0, 2.0, 3.0]));
        let (mut chapter, mut section, mut page, mut y) = (0, 0, 1, 2.0 * em);
        for _ in 0..self.between(6..45usize).min(((height - 3.0 * em) / pitch) as usize) {
            (chapter, section) = if chapter == 0 || self.chance(0.3) {
                (chapter + 1, 0)
            } else {
                (chapter, section + 1)
            };
            (page, y) = (page + self.between(0..7), y + pitch);
            let font = family.font(em, section == 0, false);
            let mut x = if section == 0 { 0.0 } else { 1.5 * em };
            if numbered {
                drawing.text(
                    x,
                    y,
                    Anchor::Left,
                    if section == 0 { chapter.to_string() } else { format!("{chapter}.{section}") },
                    font,
                );
                x += if section == 0 { 1.8 } else { 3.3 } * em;
            }
            let title = self.label(1..8);
            let title = self.clip(&title, font, width - x - 3.0 * em);
            let (end, dot) =
                (x + self.fonts.width(&title, font), Run::new(".", family.regular(em)));
            drawing.text(x, y, Anchor::Left, title, font);
            if dotted {
                drawing.leader(
                    end + 0.3 * em,
                    width - 2.0 * em,
                    y,
                    self.fonts.width(".", dot.font) * spacing,
                    dot,
                    BLACK,
                );
            }
            drawing.text(width, y, Anchor::Right, page.to_string(), font);
        }
        Drawing { height: y + 0.4 * em, ..drawing }
    }
}
