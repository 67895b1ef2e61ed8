//! Text in a frame or on a tint: a heading over one or more columns of passages or points.

use super::super::Alignment;
use super::super::drawing::{Anchor, Drawing, Pen};
use super::super::planner::{Planner, Setting};
use crate::page::BlockKind;
use crate::synth::fonts::Font;

#[derive(Clone, Copy, PartialEq)]
enum Entries {
    Paragraphs,
    /// Paragraphs under small headings, as in a leaflet.
    Articles,
    Points,
    ShortPoints,
}

impl Planner<'_> {
    pub(in crate::synth::plan) fn framed_text(&mut self, width: f32, height: f32) -> Drawing {
        use Entries::*;
        let font = self.style.display.regular(self.style.size * 0.9);
        let (em, entries) = (font.size, self.pick(&[Paragraphs, Articles, Points, ShortPoints]));
        let inner = width - 1.6 * em;
        let (title, bold) = (self.label(2..7), self.style.display.font(em, true, false));
        let setting =
            Setting::new(bold, inner, self.pick(&[Alignment::Ragged, Alignment::Centered]));
        let mut content = self.set_text(Some(BlockKind::Heading), None, &title, setting);
        let rule = content.height + 0.3 * em;
        if self.chance(0.4) {
            content.level_rule(-0.8 * em, inner + 0.8 * em, rule, Pen::THIN);
        }
        let columns = self.pick(&[1, 1, 2, 3usize]).min((inner / (15.0 * em)) as usize).max(1);
        let (gutter, top) = (1.6 * em, content.height + 0.7 * em);
        let pitch = (inner + gutter) / columns as f32;
        let count = self.between(1..6) * if entries == ShortPoints { 2 } else { 1 };
        for column in 0..columns {
            let room = height - top - 1.7 * em;
            let passages = self.passages(entries, count, font, pitch - gutter, room);
            content.place(column as f32 * pitch, top, passages);
        }
        if self.chance(0.3) {
            let bottom = content.height;
            for x in (1..columns).map(|column| column as f32 * pitch - gutter / 2.0) {
                content.upright_rule(x, top, bottom, Pen::THIN);
            }
        }
        self.boxed(content, 0.8 * em)
    }

    /// As many of `count` as fit in `height`.
    fn passages(
        &mut self,
        entries: Entries,
        count: usize,
        font: Font,
        width: f32,
        height: f32,
    ) -> Drawing {
        let (em, bold) = (font.size, self.style.display.font(font.size, true, false));
        let bulleted = matches!(entries, Entries::Points | Entries::ShortPoints);
        let (kind, indent) =
            if bulleted { (BlockKind::List, 1.6 * em) } else { (BlockKind::Paragraph, 0.0) };
        let mut column = Drawing::new(width, 0.0);
        for _ in 0..count {
            let text = match entries {
                Entries::ShortPoints => self.label(1..5),
                Entries::Points => self.sentences(1..20),
                _ => self.sentences(10..60),
            };
            let mut passage = Drawing::block(kind, width, 0.0);
            if bulleted {
                passage.text(0.0, 0.8 * em, Anchor::Left, "•", font);
            } else if entries == Entries::Articles {
                let (title, setting) =
                    (self.label(1..5), Setting::new(bold, width, Alignment::Ragged));
                passage.stack(0.0, 0.0, self.set_text(None, None, &title, setting));
            }
            let setting = Setting::new(font, width - indent, self.style.alignment);
            passage.stack(indent, 0.3 * em, self.set_text(None, None, &text, setting));
            let gap = if entries == Entries::ShortPoints { 0.2 * em } else { 0.7 * em };
            if column.height + gap + passage.height < height {
                column.stack(0.0, gap, passage);
            }
        }
        column
    }
}
