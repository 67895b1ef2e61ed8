//! A bar code with its digits under it. It looks like one, but no scanner reads it. Lengths are in ems.

use crate::page::{BlockKind, Rect};
use crate::synth::content::Sampler;
use crate::synth::drawing::{ASCENT, Anchor, BLACK, DESCENT, Drawing};
use crate::synth::fonts::Font;

/// As many as an article number of thirteen digits has.
const BARS: usize = 30;
const DIGITS: usize = 13;
/// The widths of bars and spaces, in the narrowest's. Narrow ones are the most common.
const WIDTHS: [usize; 7] = [1, 1, 1, 2, 2, 3, 4];
const WIDTH: f32 = 16.0;
const HEIGHT: f32 = 3.5;
/// Between the bars and the digits.
const GAP: f32 = 0.3;

#[derive(Clone, Debug)]
pub(crate) struct BarCode {
    /// Of a bar, a space, a bar and so on.
    widths: Vec<usize>,
    digits: String,
}

impl BarCode {
    pub(super) fn sample(sampler: &mut Sampler) -> Self {
        Self {
            widths: sampler.repeat(2 * BARS - 1, |sampler| sampler.pick(&WIDTHS)),
            digits: (0..DIGITS).map(|_| sampler.between('0'..='9')).collect(),
        }
    }

    /// In the middle of `room`.
    pub(super) fn draw(&self, font: Font, room: f32) -> Drawing {
        let (width, height) = ((WIDTH * font.size).min(room), HEIGHT * font.size);
        let baseline = height + (GAP + ASCENT) * font.size;
        let mut drawing = Drawing::block(BlockKind::Figure, room, baseline + DESCENT * font.size);
        let module = width / self.widths.iter().sum::<usize>() as f32;
        let mut left = (room - width) / 2.0;
        for (index, modules) in self.widths.iter().enumerate() {
            let right = left + module * *modules as f32;
            if index.is_multiple_of(2) {
                drawing.polygon(Rect::new(left, 0.0, right, height).corners().to_vec(), BLACK);
            }
            left = right;
        }
        drawing.text(room / 2.0, baseline, Anchor::Center, &self.digits, font);
        drawing
    }
}
