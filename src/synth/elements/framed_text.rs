//! Text in a frame or on a tint: a heading over one or more columns of passages or points.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::Sampler;
use crate::synth::distribution::{Chance, Count, Mix, choices, declare};
use crate::synth::drawing::{
    ASCENT, Alignment, Anchor, Drawing, Pen, Setting, Shape, Typesetter, fitting,
};
use crate::synth::fonts::Font;

/// Its type size, as a share of the page's.
const TYPE_SCALE: f32 = 0.9;
/// In ems: within the frame, and between columns or after a bullet.
const PADDING: f32 = 0.8;
const GUTTER: f32 = 1.6;
/// In ems: between passages, and between a heading or short point and what follows.
const WIDE_GAP: f32 = 0.7;
const NARROW_GAP: f32 = 0.3;
/// The narrowest column, in ems.
const MIN_COLUMN: f32 = 15.0;

declare! {
    /// Framed text
    FramedTextProfile in "framed_text";
    once FramedTextStyle {
        /// It spans all columns.
        across_columns: Chance = 0.2;
        /// What it holds.
        entries: Mix<Entries> = {"paragraphs": 1, "articles": 1, "points": 1, "short_points": 1};
        /// Its own columns.
        columns: Count = [1, 1, 1.5, 2.5, 3], 1.0..=6.0;
        /// Entries in each. Short points are twice as many.
        count: Count = [0.5, 5.49], 0.5..=20.0;
        /// Its heading is centred.
        centered: Chance = 0.5;
        /// A rule lies under the heading.
        heading_rule: Chance = 0.4;
        /// Rules part its columns.
        column_rules: Chance = 0.3;
    }
    each {
        /// The page has text in a frame or on a tint.
        chance for fit: Chance = 0.08;
    }
}

choices! {
    /// What framed text holds.
    Entries {
        Paragraphs,
        /// Paragraphs under small headings, as in a leaflet.
        Articles,
        Points,
        ShortPoints,
    }
}

#[derive(Clone, Debug)]
pub(crate) struct FramedText {
    pub style: FramedTextStyle,
    pub heading: String,
    /// By column: each entry's own heading, if any, and its text.
    pub columns: Vec<Vec<(Option<String>, String)>>,
}

impl Element for FramedText {
    type Profile = FramedTextProfile;

    fn sample(profile: &FramedTextProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let entry = |sampler: &mut Sampler| match style.entries {
            Entries::ShortPoints => (None, sampler.label(1..5)),
            Entries::Points => (None, sampler.sentences(1..20)),
            Entries::Paragraphs => (None, sampler.sentences(10..60)),
            Entries::Articles => (Some(sampler.label(1..5)), sampler.sentences(10..60)),
        };
        let count = style.count * if style.entries == Entries::ShortPoints { 2 } else { 1 };
        let columns = sampler.repeat(style.columns, |sampler| sampler.repeat(count, entry));
        Self { heading: sampler.label(2..7), columns, style }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let (family, style) = (setter.theme.display, &self.style);
        let font = family.regular(setter.theme.size * TYPE_SCALE);
        let (em, bold) = (font.size, family.bold(font.size));
        let (padding, gutter) = (PADDING * em, GUTTER * em);
        let inner = width - 2.0 * padding;
        let alignment = if style.centered { Alignment::Centered } else { Alignment::Ragged };
        let setting = Setting::new(bold, inner, alignment);
        let mut content = setter.set_block(BlockKind::Heading, &self.heading, setting);
        if style.heading_rule {
            let y = content.height + NARROW_GAP * em;
            content.horizontal_rule(-padding, inner + padding, y, Pen::THIN);
        }
        let columns = fitting(self.columns.len(), inner, MIN_COLUMN * em);
        let (pitch, top) = ((inner + gutter) / columns as f32, content.height + WIDE_GAP * em);
        for (index, entries) in self.columns.iter().take(columns).enumerate() {
            let room = [pitch - gutter, height - top - 2.0 * padding];
            let column = self.column(setter, entries, [font, bold], room);
            content.place(index as f32 * pitch, top, column);
        }
        for column in (1..columns).filter(|_| style.column_rules) {
            let x = column as f32 * pitch - gutter / 2.0;
            content.vertical_rule(x, top, content.height, Pen::THIN);
        }
        setter.panel(content, padding)
    }
}

impl FramedText {
    /// As many of `entries` as fit.
    fn column(
        &self,
        setter: &Typesetter,
        entries: &[(Option<String>, String)],
        [font, bold]: [Font; 2],
        [width, height]: [f32; 2],
    ) -> Drawing {
        let em = font.size;
        let bulleted = matches!(self.style.entries, Entries::Points | Entries::ShortPoints);
        let (kind, indent) =
            if bulleted { (BlockKind::List, GUTTER * em) } else { (BlockKind::Paragraph, 0.0) };
        let gap =
            em * if self.style.entries == Entries::ShortPoints { NARROW_GAP } else { WIDE_GAP };
        let mut column = Drawing::new(width, 0.0);
        for (heading, text) in entries {
            let mut entry = Drawing::block(kind, width, 0.0);
            if bulleted {
                entry.text(0.0, ASCENT * em, Anchor::Left, "•", font);
            }
            if let Some(heading) = heading {
                let setting = Setting::new(bold, width, Alignment::Ragged);
                entry = setter.set_block(BlockKind::Heading, heading, setting);
                entry.mark(Shape::Block(kind));
            }
            let setting = Setting::new(font, width - indent, setter.theme.alignment);
            entry.stack(indent, NARROW_GAP * em, setter.set_text(None, text, setting));
            if column.height + gap + entry.height < height {
                column.stack(0.0, gap, entry);
            }
        }
        column
    }
}
