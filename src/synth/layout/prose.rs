//! Running text: as much of a page's prose as each slot is likely to hold.

use std::slice::Iter;

use super::{Item, Paragraph};
use crate::page::BlockKind;
use crate::synth::content::{least_leading, space_after};
use crate::synth::drawing::{Alignment, BLACK, Emphasis, LEADING, Run, Typesetter};
use crate::synth::spec::{Inline, Passage, Prose, Reference};

/// In lines: how far text aims past the foot of a column, so that TeX cuts it there; how far it
/// aims short of a float, so that it ends in a whole paragraph; and the least room for a heading.
const OVERRUN: f32 = 2.0;
const UNDERRUN: f32 = 1.2;
const MIN_UNDER_HEADING: f32 = 8.0;
/// The share of the column by which a quotation is set in, and by which a list may be at most.
const QUOTE_INSET: f32 = 0.08;
const MAX_LIST_INSET: f32 = 0.35;
/// The least space above a list, in ems.
const LIST_SPACE: f32 = 0.4;
/// The type size of references, as a share of the page's.
const REFERENCE_SCALE: f32 = 0.9;

/// The prose that is still to be placed.
pub(super) struct Text<'a> {
    prose: &'a Prose,
    setter: Typesetter<'a>,
    passages: Iter<'a, Passage>,
    references: Iter<'a, Reference>,
}

impl<'a> Text<'a> {
    pub(super) fn new(prose: &'a Prose, setter: Typesetter<'a>) -> Self {
        Self { prose, setter, passages: prose.passages.iter(), references: prose.references.iter() }
    }

    /// Text for a slot. If it `runs_on`, it is filled past its end, as at the foot of a column.
    pub(super) fn flow(&mut self, width: f32, height: f32, runs_on: bool) -> Item {
        let line = self.setter.theme.line();
        let mut room = height + line * if runs_on { OVERRUN } else { -UNDERRUN };
        let mut paragraphs: Vec<Paragraph> = Vec::new();
        while room > 0.0 || paragraphs.is_empty() {
            let reference = if runs_on { self.references.next() } else { None };
            let mut next = if let Some(reference) = reference {
                vec![self.reference(reference, paragraphs.is_empty())]
            } else if let Some(passage) = self.passages.next() {
                self.passage(passage, width, room, runs_on)
            } else {
                break;
            };
            if let Some(first) = next.first_mut().filter(|_| paragraphs.is_empty()) {
                first.space = 0.0;
            }
            room -= next.iter().map(|paragraph| self.likely_height(paragraph, width)).sum::<f32>();
            paragraphs.append(&mut next);
        }
        Item::Flow { height, paragraphs }
    }

    fn likely_height(&self, paragraph: &Paragraph, width: f32) -> f32 {
        let length = paragraph.indent + self.setter.runs_width(&paragraph.runs);
        let measure = (width - paragraph.left - paragraph.right).max(self.setter.theme.size);
        paragraph.space + (length / measure).ceil().max(1.0) * paragraph.leading
    }

    fn passage(&self, passage: &Passage, width: f32, room: f32, runs_on: bool) -> Vec<Paragraph> {
        let lines = room / self.setter.theme.line();
        match passage {
            Passage::Heading { .. } if lines < MIN_UNDER_HEADING => Vec::new(),
            Passage::Heading { number, text, type_scale } => {
                vec![self.heading(number.as_deref(), text, *type_scale)]
            }
            Passage::Paragraph { sentences, quoted } => {
                // Where it is cut anyway, one sentence too many does no harm.
                let length = width * if runs_on { lines + OVERRUN } else { lines };
                let inset = if *quoted { QUOTE_INSET * width } else { 0.0 };
                vec![Paragraph { left: inset, right: inset, ..self.paragraph(sentences, length) }]
            }
            Passage::List(items) => self.list(items, width, room),
        }
    }

    fn plain(&self, kind: Option<BlockKind>, runs: Vec<Run>) -> Paragraph {
        let (theme, style) = (self.setter.theme, &self.prose.paragraph_style);
        Paragraph {
            kind,
            space: if style.spaced || !style.indented { style.space * theme.size } else { 0.0 },
            leading: theme.line(),
            indent: 0.0,
            left: 0.0,
            right: 0.0,
            alignment: theme.alignment,
            color: BLACK,
            label: None,
            runs,
        }
    }

    /// The first of `sentences`, and as many more as make up no more than `length`.
    fn paragraph(&self, sentences: &[Vec<Inline>], mut length: f32) -> Paragraph {
        let (theme, style) = (self.setter.theme, &self.prose.paragraph_style);
        let font = theme.body.regular(theme.size);
        let lead = if style.bold_leads { Emphasis::Bold } else { Emphasis::Italic }
            .font(theme.body, theme.size);
        let link = theme.hue.filter(|_| style.colored_citations).map(|_| theme.accent());
        let run = |inline: &Inline| match inline {
            Inline::Text(text) => Run::new(text, font),
            Inline::Lead(text) => Run::new(text, lead),
            Inline::Citation(text) => Run { color: link, ..Run::new(text, font) },
            Inline::FootnoteMark(text) => Run::superscript(text, font),
            Inline::Math(math) => Run::math(math.clone(), font),
        };
        let mut runs = Vec::new();
        for sentence in sentences {
            let space = runs.last().map(|last: &Run| Run::new(space_after(last.text()), font));
            let next: Vec<Run> = space.into_iter().chain(sentence.iter().map(run)).collect();
            length -= self.setter.runs_width(&next);
            if length < 0.0 && !runs.is_empty() {
                break;
            }
            runs.extend(next);
        }
        let indent = if style.indented { style.indent * theme.size } else { 0.0 };
        Paragraph { indent, ..self.plain(Some(BlockKind::Paragraph), runs) }
    }

    fn heading(&self, number: Option<&str>, text: &str, type_scale: f32) -> Paragraph {
        let (theme, style) = (self.setter.theme, &self.prose.heading_style);
        let size = theme.size * if theme.is_typed() { 1.0 } else { type_scale };
        let font = theme.display.font(size, !style.italic, style.italic);
        let label = number.map(|number| {
            (self.setter.width(number, font) + size * style.number_gap, Run::new(number, font))
        });
        Paragraph {
            space: theme.line() * style.space,
            leading: (LEADING.max(least_leading(text)) * size).max(theme.line()),
            alignment: if style.centered { Alignment::Centered } else { Alignment::Ragged },
            color: theme.heading_color(),
            left: label.as_ref().map_or(0.0, |(hang, _)| *hang),
            label,
            ..self.plain(Some(BlockKind::Heading), vec![Run::new(text, font)])
        }
    }

    /// The first two of `items`, and as many more as start within `room`.
    fn list(&self, items: &[(String, String)], width: f32, mut room: f32) -> Vec<Paragraph> {
        let (theme, style) = (self.setter.theme, &self.prose.list_style);
        let (font, space) = (theme.body.regular(theme.size), theme.line() * style.space);
        let widest =
            items.iter().map(|(marker, _)| self.setter.width(marker, font)).fold(0.0, f32::max);
        let hang = widest + theme.size * style.marker_gap;
        let left = (hang + theme.size * style.indent).min(MAX_LIST_INSET * width).max(hang);
        let mut paragraphs = Vec::new();
        for (marker, text) in items {
            let is_first = paragraphs.is_empty();
            let item = Paragraph {
                space: if is_first { space.max(LIST_SPACE * theme.size) } else { space },
                left,
                label: Some((hang, Run::new(marker, font))),
                ..self.plain(is_first.then_some(BlockKind::List), vec![Run::new(text, font)])
            };
            room -= self.likely_height(&item, width);
            paragraphs.push(item);
            if room < 0.0 && !is_first {
                break;
            }
        }
        paragraphs
    }

    fn reference(&self, reference: &Reference, is_first: bool) -> Paragraph {
        let (theme, style) = (self.setter.theme, &self.prose.reference_style);
        let size = theme.size * REFERENCE_SCALE;
        let (font, italic) = (theme.body.regular(size), theme.body.font(size, false, true));
        // All labels of one form get the same room: that of wide letters, or of two figures.
        let widest = match reference.label.as_deref() {
            Some(label) if label.contains(char::is_alphabetic) => "[MWM88]",
            Some(label) if label.starts_with('[') => "[88]",
            Some(_) => "88.",
            None => "n",
        };
        let left = self.setter.width(widest, font) + size * style.label_gap;
        let parts = reference.parts.iter().zip([font, italic, font]);
        let runs = parts.map(|(text, font)| Run::new(text, font));
        Paragraph {
            space: size * style.space,
            leading: LEADING.max(least_leading(&reference.parts[0])) * size,
            left,
            indent: if reference.label.is_some() { 0.0 } else { -left },
            label: reference.label.as_ref().map(|label| (left, Run::new(label, font))),
            ..self.plain(is_first.then_some(BlockKind::List), runs.collect())
        }
    }
}
