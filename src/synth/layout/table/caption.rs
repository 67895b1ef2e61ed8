//! The caption and notes around a table.

use crate::page::{BlockKind, Role};
use crate::synth::content::breakable_pieces;
use crate::synth::drawing::{
    Alignment, Drawing, Emphasis, Pen, Run, Setting, Shape, Typesetter, WHITE, tint,
};
use crate::synth::profile::Caption;
use crate::synth::spec::{Lead, TableSpec};

/// The type size of a line of units, and the largest of notes, as shares of the caption's.
const UNITS_SCALE: f32 = 0.9;
const NOTES_SCALE: f32 = 0.85;
/// In ems: between the paragraphs of a caption or of notes, and between those and a band's edge or a rule.
const PARAGRAPH_GAP: f32 = 0.15;
const PADDING: f32 = 0.35;
/// How far a light band lies from the accent colour towards white.
const BAND_TINT: f32 = 0.85;
/// A caption keeps to its table's width only if that is this share of the column, and this many ems.
const NARROWEST_SHARE: f32 = 0.5;
const NARROWEST_EMS: f32 = 20.0;
/// The share of its line that a broken word fills, which leaves room for kerning.
const BROKEN_LINE: f32 = 0.95;

pub(super) struct CaptionAndNotes<'a> {
    pub spec: &'a TableSpec,
    pub setter: Typesetter<'a>,
}

impl CaptionAndNotes<'_> {
    fn size(&self) -> f32 {
        let theme = self.setter.theme;
        theme.size * if theme.is_typed() { 1.0 } else { self.spec.style.caption.type_scale }
    }

    fn narrowest(&self, width: f32) -> f32 {
        (NARROWEST_SHARE * width).max(NARROWEST_EMS * self.setter.theme.size).min(width)
    }

    /// The user's own caption is printed in a style that has none too.
    fn is_above(&self) -> bool {
        self.spec.style.caption.place != Caption::Below
    }

    /// The most that caption and notes add to a table's height.
    pub(super) fn height(&self, width: f32) -> f32 {
        self.heights(width).iter().sum()
    }

    /// The most that the caption adds, and that the notes do.
    pub(super) fn heights(&self, width: f32) -> [f32; 2] {
        let style = &self.spec.style.caption;
        let width = if style.as_wide_as_table { self.narrowest(width) } else { width };
        let with_gap = |part: Option<Drawing>, gap: f32| {
            part.map_or(0.0, |part| part.height + gap * self.size())
        };
        [with_gap(self.caption(width), style.gap), with_gap(self.notes(width), style.notes_gap)]
    }

    /// `table` at `x` in a drawing `width` wide, with its caption and notes.
    pub(super) fn around(&self, table: Drawing, x: f32, width: f32) -> Drawing {
        let (style, size) = (&self.spec.style.caption, self.size());
        let keeps_to_table = style.as_wide_as_table && table.width >= self.narrowest(width);
        let (left, measure) = if keeps_to_table { (x, table.width) } else { (0.0, width) };
        let (mut drawing, mut caption) = (Drawing::float(width), self.caption(measure));
        if let Some(caption) = caption.take_if(|_| self.is_above()) {
            drawing.stack(left, 0.0, caption);
        }
        drawing.stack(x, style.gap * size, table);
        if let Some(notes) = self.notes(measure) {
            drawing.stack(left, style.notes_gap * size, notes);
        }
        if let Some(caption) = caption {
            drawing.stack(left, style.gap * size, caption);
        }
        drawing
    }

    /// A word that is longer than a line, as an address may be, is broken where the line ends.
    fn paragraph(&self, lead: Option<Run>, text: &str, setting: Setting) -> Drawing {
        let width = |text: &str| self.setter.width(text.trim_end(), setting.font);
        let mut broken = String::new();
        for piece in breakable_pieces(text) {
            if width(piece) <= setting.width {
                broken += piece;
                continue;
            }
            let mut start = 0;
            for (end, letter) in piece.char_indices().skip(1) {
                if width(&piece[start..end + letter.len_utf8()]) > BROKEN_LINE * setting.width {
                    broken.extend([&piece[start..end], " "]);
                    start = end;
                }
            }
            broken += &piece[start..];
        }
        self.setter.set_text(lead, &broken, setting)
    }

    fn caption(&self, width: f32) -> Option<Drawing> {
        let texts = &self.spec.caption;
        let style = &self.spec.style.caption;
        let theme = self.setter.theme;
        let text = texts.text.as_ref()?;
        if texts.is_introduction {
            let setting = Setting::new(theme.body.regular(theme.size), width, theme.alignment);
            let mut block = Drawing::block(BlockKind::Caption, width, 0.0);
            block.place(0.0, 0.0, self.paragraph(None, text, setting));
            return Some(block);
        }
        let (size, is_above) = (self.size(), self.is_above());
        let font = style.emphasis.font(theme.display, size);
        let strong = Emphasis::bold_if(style.bold_number || style.emphasis == Emphasis::Bold)
            .font(theme.display, size);
        let is_banded = is_above
            && !theme.is_typed()
            && if style.panel { style.banded_in_panel } else { style.banded };
        let padding = if is_banded || style.ruled { PADDING * size } else { 0.0 };
        let color = if is_banded && style.dark_band { WHITE } else { theme.heading_color() };
        let alignment = if style.centered { Alignment::Centered } else { theme.alignment };

        let lead =
            texts.lead.as_ref().map(|lead| Run::new(lead, if style.bare { font } else { strong }));
        let units_font = theme.display.regular(size * UNITS_SCALE);
        let of_units = if style.units_at_right { Alignment::Right } else { alignment };
        let units = texts.units.as_ref().map(|units| (None, units, units_font, of_units));
        let name = texts.name.as_ref().map(|name| (None, name, strong, alignment));
        let mut lines = Drawing::default();
        let parts = [name, Some((lead, text, font, alignment)), units];
        for (lead, text, font, alignment) in parts.into_iter().flatten() {
            let setting = Setting { color, ..Setting::new(font, width - 2.0 * padding, alignment) };
            lines.stack(0.0, PARAGRAPH_GAP * size, self.paragraph(lead, text, setting));
        }
        let mut drawing = Drawing::block(BlockKind::Caption, width, lines.height + 2.0 * padding);
        if is_banded {
            let lightness = if style.dark_band { 0.0 } else { BAND_TINT };
            drawing.fill(drawing.bounds(), tint(theme.accent(), lightness));
        } else if style.ruled && is_above {
            drawing.horizontal_rule(0.0, width, 0.0, Pen::THIN);
        }
        drawing.place(padding, padding, lines);
        Some(drawing)
    }

    fn notes(&self, width: f32) -> Option<Drawing> {
        let (style, theme) = (&self.spec.style, self.setter.theme);
        if self.spec.caption.notes.is_empty() {
            return None;
        }
        let scale = if theme.is_typed() { 1.0 } else { style.spacing.type_scale.min(NOTES_SCALE) };
        let font = theme.body.regular(self.size() * scale);
        let mut drawing = Drawing::block(BlockKind::Note, width, 0.0);
        for (lead, text) in &self.spec.caption.notes {
            let lead = match lead {
                Lead::Nothing => None,
                Lead::Plain(lead) => Some(Run::new(lead, font)),
                Lead::Raised(lead) => Some(Run::superscript(lead, font)),
            };
            let note = self.paragraph(lead, text, Setting::new(font, width, theme.alignment));
            drawing.mark(Shape::Role(Role::Footnote));
            drawing.stack(0.0, PARAGRAPH_GAP * font.size, note);
        }
        if style.caption.ruled {
            drawing.height += PADDING * theme.size;
            drawing.horizontal_rule(0.0, width, drawing.height, Pen::THIN);
        }
        Some(drawing)
    }
}
