//! Numbered notes under a rule at the foot of a column.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::Sampler;
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{ASCENT, Anchor, BLACK, Drawing, Pen, Run, Setting, Typesetter};

/// Their type size, as a share of the page's.
const TYPE_SCALE: f32 = 0.8;
/// Under the rule and between notes, in ems.
const GAP: f32 = 0.3;

declare! {
    /// Footnotes
    FootnotesProfile in "footnotes";
    once FootnoteStyle {
        /// How many there are.
        notes: Count = [0.5, 3.49], 0.5..=12.0;
        /// The rule's length, as a share of the column.
        rule: Distribution = [0.2, 0.2, 0.35, 0.35, 1, 1], 0.05..=1.0;
        /// From the margin to their text, in ems.
        indent: Distribution = [1.2, 3], 1.0..=6.0;
    }
    each {
        /// The page has footnotes.
        chance for fit: Chance = 0.17;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Footnotes {
    pub style: FootnoteStyle,
    pub first_number: usize,
    pub notes: Vec<String>,
}

impl Element for Footnotes {
    type Profile = FootnotesProfile;

    const MIN_HEIGHT: f32 = 0.0;

    fn sample(profile: &FootnotesProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let notes = sampler.repeat(style.notes, |sampler| sampler.sentences(3..26));
        Self { style, first_number: sampler.between(1..40), notes }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, _: f32) -> Drawing {
        let font = setter.theme.body.regular(setter.theme.size * TYPE_SCALE);
        let indent = self.style.indent * font.size;
        let mut drawing = Drawing::block(BlockKind::Note, width, GAP * font.size);
        drawing.horizontal_rule(0.0, width * self.style.rule, Pen::THIN.width, Pen::THIN);
        for (text, number) in self.notes.iter().zip(self.first_number..) {
            let mut note = Drawing::block(BlockKind::Note, width, 0.0);
            let mark = Run::superscript(number.to_string(), font);
            note.runs(0.0, ASCENT * font.size, Anchor::Left, vec![mark], BLACK);
            let setting = Setting::new(font, width - indent, setter.theme.alignment);
            note.place(indent, 0.0, setter.set_text(None, text, setting));
            drawing.stack(0.0, GAP * font.size, note);
        }
        drawing
    }
}
