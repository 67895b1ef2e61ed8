//! Running text: paragraphs, headings, lists and references.

use super::drawing::{BLACK, Run};
use super::planner::Planner;
use super::{Alignment, Item, Paragraph};
use crate::page::BlockKind;

/// What the page's running text is still to hold.
pub(super) struct Wanted {
    pub headings: bool,
    pub list: bool,
    pub references: bool,
    /// Inline symbols with subscripts.
    pub symbols: bool,
}

impl Planner<'_> {
    /// Text for a slot. An `open` slot is filled past its end, as at the foot of a column; any
    /// other stops at the end of a paragraph.
    pub(super) fn flow(
        &mut self,
        width: f32,
        height: f32,
        open: bool,
        wanted: &mut Wanted,
    ) -> Item {
        let line = self.style.line();
        let (mut paragraphs, mut used): (Vec<Paragraph>, f32) = (Vec::new(), 0.0);
        let target = if open { height + 2.0 * line } else { height - 1.2 * line };
        while used < target || paragraphs.is_empty() {
            let lines_left = ((target - used) / line).max(1.0);
            let first = paragraphs.len();
            if wanted.headings && lines_left > 8.0 && self.chance(0.3) {
                paragraphs.push(self.heading());
            }
            if wanted.references && open {
                paragraphs.extend(self.references(width, lines_left));
            } else if wanted.list && lines_left > 6.0 && self.chance(0.7) {
                wanted.list = self.chance(0.4);
                paragraphs.extend(self.list(width, lines_left));
            } else {
                let lines = self.between(1.0..10.0f32).min(lines_left);
                paragraphs.push(self.body_paragraph(width, lines, wanted.symbols));
            }
            paragraphs[0].space = 0.0;
            used += paragraphs[first..]
                .iter()
                .map(|paragraph| self.estimated_height(paragraph, width))
                .sum::<f32>();
        }
        Item::Flow { height, paragraphs }
    }

    fn estimated_height(&self, paragraph: &Paragraph, width: f32) -> f32 {
        let length: f32 =
            paragraph.runs.iter().map(|run| self.fonts.width(&run.text, run.font)).sum();
        let measure = (width - paragraph.left - paragraph.right).max(10.0);
        paragraph.space
            + ((length + paragraph.indent) / measure).ceil().max(1.0) * paragraph.leading
    }

    fn paragraph(&self, kind: Option<BlockKind>, runs: Vec<Run>) -> Paragraph {
        Paragraph {
            kind,
            space: self.style.paragraph_gap,
            leading: self.style.line(),
            indent: 0.0,
            left: 0.0,
            right: 0.0,
            alignment: self.style.alignment,
            color: BLACK,
            label: None,
            runs,
        }
    }

    fn text_of_lines(&mut self, width: f32, lines: f32) -> String {
        let words = (((lines - 0.7) * width / (3.1 * self.style.size)) as usize).saturating_sub(4);
        self.sentences(words..words + 1)
    }

    fn body_paragraph(&mut self, width: f32, lines: f32, symbols: bool) -> Paragraph {
        let (body, size) = (self.style.body, self.style.size);
        let font = body.regular(size);
        let mut runs = Vec::new();
        if self.chance(0.08) {
            let bold = self.chance(0.7);
            runs.push(Run::new(self.label(1..4) + ". ", body.font(size, bold, !bold)));
        }
        let parts = if symbols { lines.ceil() as usize / 2 + 1 } else { 1 };
        for part in 0..parts {
            if part > 0 {
                runs.push(Run::new(" ", font));
                runs.extend(self.inline_formula(size));
                runs.push(Run::new(" ", font));
            }
            runs.push(Run::new(self.text_of_lines(width, lines / parts as f32), font));
        }
        if self.chance(0.06) {
            runs.push(Run::superscript(self.between(1..30).to_string(), font));
        }
        let inset = if self.chance(0.04) { 0.08 * width } else { 0.0 };
        Paragraph {
            indent: self.style.indent,
            left: inset,
            right: inset,
            ..self.paragraph(Some(BlockKind::Paragraph), runs)
        }
    }

    fn heading(&mut self) -> Paragraph {
        let scale = if self.style.is_typed() { 1.0 } else { self.pick(&[1.0, 1.0, 1.2, 1.4]) };
        let (size, italic) = (self.style.size * scale, self.chance(0.15));
        let font = self.style.display.font(size, !italic, italic);
        let mut text = self.label(1..6);
        if self.chance(0.18) {
            text.make_ascii_uppercase();
        }
        let mut heading = Paragraph {
            space: self.style.line() * self.between(0.6..1.4),
            leading: (1.25 * size).max(self.style.line()),
            alignment: if self.chance(0.12) { Alignment::Centered } else { Alignment::Ragged },
            color: self.style.heading_color(),
            ..self.paragraph(Some(BlockKind::Heading), vec![Run::new(text, font)])
        };
        if heading.alignment == Alignment::Ragged && self.chance(0.55) {
            let number = format!("{}.{}", self.between(1..9), self.between(1..7));
            heading.left = self.fonts.width(&number, font) + size * self.between(0.5..2.0);
            heading.label = Some((heading.left, Run::new(number, font)));
        }
        heading
    }

    fn list(&mut self, width: f32, lines_left: f32) -> Vec<Paragraph> {
        let size = self.style.size;
        let font = self.style.body.regular(size);
        let (form, bullet, short) =
            (self.between(0..9), self.pick(&["•", "•", "–", "-", "*", "o"]), self.chance(0.4));
        let marker = |item: usize| match form {
            0 | 1 => format!("{}.", item + 1),
            2 => format!("({})", char::from(b'a' + item as u8)),
            3 => format!("{})", item + 1),
            4 => format!("3.{}", item + 1),
            _ => bullet.to_owned(),
        };
        let hang = self.fonts.width(&marker(8), font) + size * self.between(0.45..2.6);
        let left =
            (hang + size * self.pick(&[0.0, 0.0, 1.0, 2.0, 3.5])).min(0.35 * width).max(hang);
        let space = self.style.line() * self.pick(&[0.0, 0.0, 0.3, 0.6, 1.0]);
        let count = self
            .between(3..10usize)
            .min((lines_left / if short { 1.5 } else { 3.0 }) as usize)
            .max(2);
        let item = |item: usize| {
            let lines = self.between(1.0..4.0);
            let text =
                if short { self.label(1..8) } else { self.text_of_lines(width - left, lines) };
            let kind = (item == 0).then_some(BlockKind::List);
            let space = if item == 0 { space.max(0.4 * size) } else { space };
            Paragraph {
                space,
                left,
                label: Some((hang, Run::new(marker(item), font))),
                ..self.paragraph(kind, vec![Run::new(text, font)])
            }
        };
        (0..count).map(item).collect()
    }

    fn references(&mut self, width: f32, lines_left: f32) -> Vec<Paragraph> {
        let size = self.style.size * 0.9;
        let (font, italic) =
            (self.style.body.regular(size), self.style.body.font(size, false, true));
        let (form, space) = (self.between(0..4), size * self.pick(&[0.0, 0.3, 0.8]));
        let left = self.fonts.width(["[88]", "88.", "[MWM88]", "n"][form], font)
            + size * self.between(0.4..1.4);
        let count = (lines_left * (width / size / 65.0).min(1.0)) as usize + 1;
        let entry = |entry: usize| {
            let authors: Vec<String> =
                (0..self.between(1..4)).map(|_| self.corpus.person(&mut self.rng)).collect();
            let (year, page) = (self.between(1975..2025), self.between(1..900));
            let runs = vec![
                Run::new(format!("{}. {}. ", authors.join(", "), self.label(4..10)), font),
                Run::new(self.label(2..5), italic),
                Run::new(format!(", {}:{page}–{}, {year}.", self.between(1..60), page + 14), font),
            ];
            let key: String = (0..3).map(|_| self.between('A'..='T')).collect();
            let label = [
                format!("[{}]", entry + 1),
                format!("{}.", entry + 1),
                format!("[{key}{:02}]", year % 100),
            ]
            .into_iter()
            .nth(form);
            Paragraph {
                space,
                leading: 1.15 * size,
                left,
                indent: if label.is_some() { 0.0 } else { -left },
                label: label.map(|label| (left, Run::new(label, font))),
                ..self.paragraph((entry == 0).then_some(BlockKind::List), runs)
            }
        };
        (0..count).map(entry).collect()
    }
}
