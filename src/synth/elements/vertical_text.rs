//! Chinese or Japanese prose that is written downwards, in lines from right to left. Its characters
//! line up both ways, as the cells of a table do. It is labelled as paragraphs.

use super::Element;
use crate::page::BlockKind;
use crate::synth::content::{Sampler, is_ideograph};
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{Anchor, Drawing, Shape, Typesetter, fitting};

/// Enough for the lines of a wide page.
const PARAGRAPHS: usize = 16;
/// From character to character, in ems. It keeps the boxes of their ink apart.
const ADVANCE: f32 = 1.05;

declare! {
    /// Vertical text
    VerticalTextProfile in "vertical_text";
    once VerticalTextStyle {
        /// The characters in a line.
        length: Count = [8, 32], 4.0..=60.0;
        /// From line to line, in ems.
        pitch: Distribution = [1.4, 2.1], 1.3..=4.0;
    }
    each {
        /// A page in Chinese or Japanese has a passage that is written downwards.
        chance: Chance = 0;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct VerticalText {
    style: VerticalTextStyle,
    paragraphs: Vec<Vec<char>>,
}

impl VerticalText {
    /// It is on a page in any other script.
    pub(crate) fn is_empty(&self) -> bool {
        self.paragraphs.is_empty()
    }
}

impl Element for VerticalText {
    type Profile = VerticalTextProfile;

    fn sample(profile: &VerticalTextProfile, sampler: &mut Sampler) -> Self {
        // Other characters would have to be turned, or have forms of their own in such lines.
        let mut paragraphs = sampler.repeat(PARAGRAPHS, |sampler| {
            Vec::from_iter(sampler.sentences(4..50).chars().filter(|it| is_ideograph(*it)))
        });
        paragraphs.retain(|characters| !characters.is_empty());
        Self { style: sampler.draw(profile), paragraphs }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let font = setter.theme.body.regular(setter.theme.size);
        let (advance, pitch) = (ADVANCE * font.size, self.style.pitch * font.size);
        let length = fitting(self.style.length, height - advance, advance);
        let mut drawing = Drawing::new(width, length as f32 * advance);
        let mut x = width - pitch / 2.0;
        for paragraph in &self.paragraphs {
            for (number, line) in paragraph.chunks(length).enumerate() {
                if x < pitch / 2.0 {
                    return drawing;
                }
                if number == 0 {
                    drawing.mark(Shape::Block(BlockKind::Paragraph));
                }
                for (place, character) in line.iter().enumerate() {
                    let y = (place as f32 + 0.5) * advance;
                    drawing.label(x, y, Anchor::Center, *character, font);
                }
                x -= pitch;
            }
        }
        drawing
    }
}
