//! The caption and notes around a table.

use super::super::Alignment;
use super::super::drawing::{Drawing, Pen, Run, WHITE, tint};
use super::super::planner::{Planner, Setting};
use super::shape::TableShape;
use crate::page::{BlockKind, Rect};
use crate::profile::Caption;
use crate::synth::fonts::Font;

const UNITS: [&str; 5] = [
    "(in thousands)",
    "(percentages)",
    "(Dollars in millions)",
    "(continued)",
    "[Annual averages, unless noted]",
];

struct Passage {
    lead: Option<Run>,
    text: String,
    font: Font,
}

pub(super) struct Surroundings {
    place: Caption,
    caption: Vec<Passage>,
    notes: Vec<Passage>,
    alignment: Alignment,
    /// Whether caption and notes keep to the table's own width, where that is not too narrow.
    as_wide_as_table: bool,
    /// A band of colour behind the caption.
    banded: bool,
    /// Rules above the caption and below the notes.
    ruled: bool,
    caption_gap: f32,
    notes_gap: f32,
}

impl Planner<'_> {
    pub(super) fn surroundings(&mut self, shape: &TableShape) -> Surroundings {
        let size = self.style.size
            * if self.style.is_typed() || shape.habit("caption size") < 0.5 { 1.0 } else { 0.9 };
        let (family, emphasis) = (self.style.display, shape.habit("caption emphasis"));
        let (font, strong) = (
            family.font(size, emphasis < 0.4, emphasis > 0.92),
            family.font(size, emphasis < 0.7, false),
        );
        let mut caption = Vec::new();
        if shape.caption != Caption::None {
            let number = if self.chance(0.3) {
                format!("{}.{}", self.between(1..9), self.between(1..12))
            } else {
                self.between(1..25).to_string()
            };
            let name =
                format!("{} {number}", self.pick(&["Table", "Table", "Table", "TABLE", "Exhibit"]));
            let mut text = if self.chance(0.25) && !shape.side_by_side {
                self.sentences(8..40)
            } else {
                self.label(2..14)
            };
            let lead = match shape.habit("caption form") {
                ..0.22 => {
                    caption.push(Passage { lead: None, text: name, font: strong });
                    None
                }
                ..0.32 => None,
                _ if shape.quirk("bare title") < 0.16 => {
                    text = self.label(1..5);
                    (shape.habit("numbered title") < 0.4)
                        .then(|| Run::new(format!("{number}. "), font))
                }
                _ => Some(Run::new(name + self.pick(&[". ", ": ", " – ", "    "]), strong)),
            };
            caption.push(Passage { lead, text, font });
            if shape.caption == Caption::Above && self.chance(0.2) {
                caption.push(Passage {
                    lead: None,
                    text: self.pick(&UNITS).to_owned(),
                    font: family.regular(size * 0.9),
                });
            }
        }
        let small = self.style.body.regular(if self.style.is_typed() {
            size
        } else {
            size * shape.type_scale.min(0.85)
        });
        let notes = (0..if shape.notes { self.pick(&[1, 1, 2, 3, 4]) } else { 0 })
            .map(|index| self.table_note(index, small))
            .collect();
        Surroundings {
            place: shape.caption,
            caption,
            notes,
            alignment: if shape.habit("centred caption") < 0.45 {
                Alignment::Centered
            } else {
                self.style.alignment
            },
            as_wide_as_table: shape.habit("caption width") < 0.45,
            banded: shape.caption == Caption::Above
                && !self.style.is_typed()
                && shape.habit("caption band") < if shape.panel { 0.5 } else { 0.04 },
            ruled: shape.quirk("caption rule") < 0.1,
            caption_gap: size * (0.2 + 1.3 * shape.habit("caption gap").powi(2)),
            notes_gap: size * (0.2 + 0.9 * shape.habit("notes gap").powi(2)),
        }
    }

    fn table_note(&mut self, index: usize, font: Font) -> Passage {
        let lead = match self.between(0..6) {
            0 | 1 => Run::new(self.pick(&["Source: ", "Source: ", "SOURCE:  ", "Sources: "]), font),
            2 => Run::new(self.pick(&["Note: ", "Notes: ", "NOTE: "]), font),
            3 => Run::superscript(format!("{} ", char::from(b'a' + index as u8)), font),
            4 => Run::new(format!("({})    ", index + 1), font),
            _ => Run::new("*".repeat(index + 1) + " ", font),
        };
        let text = if self.chance(0.5) { self.label(1..7) + "." } else { self.sentences(3..30) };
        Passage { lead: Some(lead), text, font }
    }

    fn set_passages(
        &self,
        kind: BlockKind,
        passages: &[Passage],
        setting: impl Fn(Font) -> Setting,
    ) -> Drawing {
        let mut drawing = Drawing::block(kind, 0.0, 0.0);
        for Passage { lead, text, font } in passages {
            drawing.stack(
                0.0,
                0.15 * font.size,
                self.set_text(None, lead.clone(), text, setting(*font)),
            );
        }
        drawing
    }

    fn set_caption(&self, texts: &Surroundings, width: f32) -> Drawing {
        let padding = if texts.banded || texts.ruled { 0.3 * self.style.size } else { 0.0 };
        let dark = texts.banded && self.style.accent[0].is_multiple_of(2);
        let color = if dark { WHITE } else { self.style.heading_color() };
        let setting =
            |font| Setting { color, ..Setting::new(font, width - 2.0 * padding, texts.alignment) };
        let lines = self.set_passages(BlockKind::Caption, &texts.caption, setting);
        let mut drawing = Drawing::block(BlockKind::Caption, width, lines.height + 2.0 * padding);
        if texts.banded {
            drawing.fill(
                Rect::new(0.0, 0.0, width, drawing.height),
                tint(self.style.accent, if dark { 0.0 } else { 0.85 }),
            );
        } else if texts.ruled && texts.place == Caption::Above {
            drawing.level_rule(0.0, width, 0.0, Pen::THIN.times(1.5));
        }
        drawing.place(padding, padding, lines);
        drawing
    }

    fn set_notes(&self, texts: &Surroundings, width: f32) -> Drawing {
        let mut notes = self.set_passages(BlockKind::Note, &texts.notes, |font| {
            Setting::new(font, width, self.style.alignment)
        });
        if texts.ruled {
            notes.height += 0.4 * self.style.size;
            notes.level_rule(0.0, width, notes.height, Pen::THIN);
        }
        notes
    }

    /// The most that caption and notes add to a table's height.
    pub(super) fn surroundings_height(&self, texts: &Surroundings, width: f32) -> f32 {
        let width = if texts.as_wide_as_table { self.narrowest_caption(width) } else { width };
        self.set_caption(texts, width).height
            + texts.caption_gap
            + self.set_notes(texts, width).height
            + texts.notes_gap
    }

    fn narrowest_caption(&self, width: f32) -> f32 {
        (0.5 * width).max(20.0 * self.style.size).min(width)
    }

    /// `table` at `x` in a drawing `width` wide, with its caption and notes.
    pub(super) fn surround(
        &self,
        table: Drawing,
        x: f32,
        texts: &Surroundings,
        width: f32,
    ) -> Drawing {
        let own = texts.as_wide_as_table && table.width >= self.narrowest_caption(width);
        let (left, measure) = if own { (x, table.width) } else { (0.0, width) };
        let mut drawing = Drawing::new(width, 0.0);
        if texts.place == Caption::Above {
            drawing.stack(left, 0.0, self.set_caption(texts, measure));
        }
        drawing.stack(x, texts.caption_gap, table);
        if !texts.notes.is_empty() {
            drawing.stack(left, texts.notes_gap, self.set_notes(texts, measure));
        }
        if texts.place == Caption::Below {
            drawing.stack(left, texts.caption_gap, self.set_caption(texts, measure));
        }
        drawing
    }
}
