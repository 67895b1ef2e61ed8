//! What surrounds a page's body: running heads, titles, footnotes and marginal notes.

use super::drawing::{Anchor, BLACK, Drawing, Pen, Run, WHITE, tint};
use super::planner::{Planner, Setting};
use super::{Alignment, Frame};
use crate::page::{BlockKind, Rect};
use crate::synth::fonts::Font;

impl Planner<'_> {
    /// A tint over the whole page, now and then, if it is in colour.
    pub(super) fn backdrop(&mut self, page: Rect) -> Option<Frame> {
        (self.style.colored && self.chance(0.05)).then(|| {
            let mut drawing = Drawing::new(page.width(), page.height());
            drawing.fill(page, self.pick(&[[253, 251, 232], [246, 248, 252]]));
            Frame::around(0.0, 0.0, drawing)
        })
    }

    /// The running head and foot, as far as the margins around `body` have room for them.
    pub(super) fn running_heads(&mut self, body: Rect) -> Vec<Frame> {
        let mut frames = Vec::new();
        if !self.page.running_head.happens(&mut self.rng) {
            return frames;
        }
        for kind in [BlockKind::Header, BlockKind::Footer] {
            let line = self.running_line(kind, body.width());
            let gap = self.between(0.7..2.5) * self.style.size;
            if gap + line.height + 6.0 < body.y0 && self.chance(0.75) {
                let y = if kind == BlockKind::Header {
                    body.y0 - gap - line.height
                } else {
                    body.y1 + gap
                };
                frames.push(Frame::around(body.x0, y, line));
            }
        }
        frames
    }

    fn running_line(&mut self, kind: BlockKind, width: f32) -> Drawing {
        let (size, italic) = (self.style.size * self.pick(&[0.8, 0.9, 1.0]), self.chance(0.25));
        let font = self.style.display.font(size, false, italic);
        let lines = if self.chance(0.2) { 2 } else { 1 };
        let mut drawing = Drawing::block(kind, width, size * (0.6 + 1.2 * lines as f32));
        let banded = self.style.colored && self.chance(0.2);
        if banded {
            drawing.fill(Rect::new(0.0, 0.0, width, drawing.height), self.style.accent);
        } else if self.chance(0.35) {
            let y = if kind == BlockKind::Header { drawing.height } else { 0.0 };
            drawing.level_rule(0.0, width, y, Pen::THIN.times(self.between(1.0..3.0)));
        }
        let inset = if banded { size } else { 0.0 };
        let places =
            [(inset, Anchor::Left), (width / 2.0, Anchor::Center), (width - inset, Anchor::Right)];
        let number_place = self.between(0..3);
        for line in 0..lines {
            for (place, (x, anchor)) in places.into_iter().enumerate() {
                let text = if place == number_place && line == 0 {
                    format!("{}{}", self.pick(&["", "", "", "Page ", "A-"]), self.between(1..400))
                } else if self.chance(if kind == BlockKind::Header { 0.55 } else { 0.25 }) {
                    let label = self.label(2..7);
                    self.clip(&label, font, 0.29 * width)
                } else {
                    continue;
                };
                drawing.runs(
                    x,
                    size * (1.15 + 1.2 * line as f32),
                    anchor,
                    vec![Run::new(text, font)],
                    if banded { WHITE } else { BLACK },
                );
            }
        }
        drawing
    }

    /// A title over authors who stand side by side.
    pub(super) fn title(&mut self, width: f32) -> Drawing {
        let (body, size) = (self.style.body, self.style.size);
        let scale = self.pick(&[1.4, 1.8]);
        let font = self.style.display.font(size * scale, true, false);
        let text = self.label(3..11);
        let setting = Setting {
            color: self.style.heading_color(),
            ..Setting::new(font, width, Alignment::Centered)
        };
        let mut drawing = self.set_text(Some(BlockKind::Heading), None, &text, setting);
        let across = self.between(2..5usize).min((width / (12.0 * size)) as usize).max(1);
        let (column, lines) = (width / across as f32, self.between(1..5));
        for _ in 0..self.pick(&[1, 1, 2]) {
            let top = drawing.height + 1.5 * size;
            for author in 0..across {
                let block = self.author(body.regular(size), column - size, lines);
                drawing.place(author as f32 * column + size / 2.0, top, block);
            }
        }
        drawing
    }

    /// Names and offices side by side, as at the end of a report.
    pub(super) fn signatures(&mut self, width: f32) -> Drawing {
        let font = self.style.body.regular(self.style.size);
        let across = self.between(2..4usize).min((width / (12.0 * font.size)) as usize).max(1);
        let (column, lines, ruled) = (width / across as f32, self.between(1..3), self.chance(0.5));
        let mut drawing = Drawing::new(width, 0.0);
        for x in (0..across).map(|signer| signer as f32 * column) {
            let mut block = self.author(font, column - font.size, lines);
            if ruled {
                block.level_rule(0.1 * column, 0.8 * column, -0.3 * font.size, Pen::THIN);
            }
            drawing.place(x, 2.0 * font.size, block);
        }
        drawing
    }

    fn author(&mut self, font: Font, width: f32, lines: usize) -> Drawing {
        let mut drawing = Drawing::block(BlockKind::Paragraph, width, 0.0);
        for line in 0..=lines {
            let text = match line {
                0 => self.corpus.person(&mut self.rng),
                3 => format!("{} {}", self.corpus.place(&mut self.rng), self.between(10000..99999)),
                4 => format!("{}@example.org", self.label(1..2).to_ascii_lowercase()),
                _ => self.label(2..5),
            };
            let text = self.clip(&text, font, width);
            drawing.stack(
                0.0,
                0.15 * font.size,
                self.set_text(None, None, &text, Setting::new(font, width, Alignment::Centered)),
            );
        }
        drawing
    }

    pub(super) fn footnotes(&mut self, width: f32) -> Drawing {
        let font = self.style.body.regular(self.style.size * 0.8);
        let mut drawing = Drawing::block(BlockKind::Note, width, 0.2 * font.size);
        drawing.level_rule(0.0, width * self.pick(&[0.2, 0.35, 1.0]), 0.3, Pen::THIN);
        let (first, hang) = (self.between(1..40), font.size * self.between(1.2..3.0));
        for number in first..first + self.between(1..4) {
            let text = self.sentences(3..26);
            let mut note = Drawing::block(BlockKind::Note, width, 0.0);
            note.runs(
                0.0,
                0.8 * font.size,
                Anchor::Left,
                vec![Run::superscript(number.to_string(), font)],
                BLACK,
            );
            note.place(
                hang,
                0.0,
                self.set_text(
                    None,
                    None,
                    &text,
                    Setting::new(font, width - hang, self.style.alignment),
                ),
            );
            drawing.stack(0.0, 0.3 * font.size, note);
        }
        drawing
    }

    /// Short notes down `margin`.
    pub(super) fn marginal_notes(&mut self, margin: Rect) -> Frame {
        let (bold, italic) = (self.chance(0.3), self.chance(0.3));
        let font = self.style.display.font(self.style.size * 0.85, bold, italic);
        let mut drawing = Drawing::new(margin.width(), margin.height());
        let mut y = self.between(0.0..0.15) * margin.height();
        loop {
            let text = if bold { self.label(1..6) } else { self.sentences(1..14) };
            let fitting: Vec<&str> = text
                .split(' ')
                .filter(|word| self.fonts.width(word, font) < margin.width())
                .collect();
            let note = self.set_text(
                Some(BlockKind::Note),
                None,
                &fitting.join(" "),
                Setting::new(font, margin.width(), Alignment::Ragged),
            );
            let bottom = y + note.height;
            if bottom > margin.height() {
                return Frame::around(margin.x0, margin.y0, drawing);
            }
            drawing.place(0.0, y, note);
            y = bottom + self.between(0.04..0.3) * margin.height();
        }
    }

    /// A frame or a tint around `content`, with `padding` between them.
    pub(super) fn boxed(&mut self, content: Drawing, padding: f32) -> Drawing {
        let area =
            Rect::new(0.0, 0.0, content.width + 2.0 * padding, content.height + 2.0 * padding);
        let mut drawing = Drawing::block(BlockKind::Note, area.width(), area.height());
        let tinted = !self.style.is_typed() && self.chance(0.45);
        if tinted {
            drawing.fill(area, tint(self.style.accent, self.between(0.88..0.95)));
        }
        if !tinted || self.chance(0.4) {
            drawing.outline(area, Pen::THIN.times(self.between(1.0..2.5)));
        }
        drawing.place(padding, padding, content);
        drawing
    }
}
