//! A stamp or watermark, printed over the page. It is a figure, and its letters are no words.

use super::Element;
use crate::page::{BlockKind, Rect};
use crate::synth::content::{Sampler, capitals};
use crate::synth::distribution::{Chance, Distribution, declare};
use crate::synth::drawing::{
    Color, Drawing, HALF_CAPITAL, Pen, Run, Shape, Typesetter, circle, tint,
};

/// Red, blue and violet, and what they come to on a page without colour.
const INKS: [Color; 3] = [[205, 60, 60], [70, 95, 190], [135, 80, 175]];
const GREY_INK: Color = [135; 3];
/// The length of the text as a share of the body's shorter side: of a stamp, and of a watermark.
const LENGTHS: [f32; 2] = [0.2, 0.85];
/// The largest type, as a share of that length, so that a word of two letters stays in bounds.
const MAX_SIZE: f32 = 0.27;
/// In ems: from the text to a stamp's frame, and that frame's thickness.
const PADDING: f32 = 0.45;
const FRAME: f32 = 0.09;

declare! {
    /// Stamps and watermarks
    StampProfile in "stamp";
    once StampStyle {
        /// It is a large, pale watermark in the middle, and not a stamp.
        watermark: Chance = 0.45;
        /// How far a watermark lies from its ink towards white.
        tint: Distribution = [0.68, 0.86], 0.5..=0.95;
        /// A watermark's slant, in degrees anticlockwise.
        watermark_slant: Distribution = [30, 55], 0.0..=60.0;
        /// How far a stamp is askew either way, in degrees.
        slant: Distribution = [2, 25], 0.0..=60.0;
        /// A stamp is round.
        round: Chance = 0.3;
    }
    each {
        /// The page has a stamp or watermark over its text.
        chance: Chance = 0;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Stamp {
    pub style: StampStyle,
    pub text: String,
    pub ink: Color,
    /// Anticlockwise.
    pub degrees: f32,
    /// Where it lies in the room that it has, across and down.
    pub place: [f32; 2],
}

impl Element for Stamp {
    type Profile = StampProfile;

    fn sample(profile: &StampProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let (words, degrees, place) = if style.watermark {
            (["Draft", "Confidential", "Sample", "Copy"], style.watermark_slant, [0.5; 2])
        } else {
            let degrees = style.slant * sampler.pick(&[-1.0, 1.0]);
            let place = [(); 2].map(|()| sampler.between(0.0..1.0));
            (["Paid", "Received", "Approved", "Cancelled"], degrees, place)
        };
        let text = capitals(&sampler.phrase(&words));
        Self { text, ink: sampler.pick(&INKS), degrees, place, style }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let (theme, style) = (setter.theme, &self.style);
        let most = LENGTHS[usize::from(style.watermark)] * width.min(height);
        let sample = theme.display.bold(theme.size);
        let font = sample
            .scaled((most / setter.width(&self.text, sample)).min(MAX_SIZE * most / sample.size));
        let (em, length) = (font.size, setter.width(&self.text, font));
        let frame = Rect::new(-length / 2.0, -HALF_CAPITAL * em, length / 2.0, HALF_CAPITAL * em)
            .grown(PADDING * em);
        let radius = frame.x1.hypot(frame.y1);
        let margin = (radius + em).min(width.min(height) / 2.0);
        let [x, y] = [(width, self.place[0]), (height, self.place[1])]
            .map(|(side, share)| margin + share * (side - 2.0 * margin));
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let turned = |[dx, dy]: [f32; 2]| [x + dx * cos + dy * sin, y - dx * sin + dy * cos];
        let ink = if theme.hue.is_some() && !style.watermark { self.ink } else { GREY_INK };
        let color = if style.watermark { tint(ink, style.tint) } else { ink };

        let mut drawing = Drawing::block(BlockKind::Figure, width, height);
        drawing.mark(Shape::Overprint);
        let [start, baseline] = turned([0.0, HALF_CAPITAL * em]);
        let run = Run::new(&self.text, font);
        drawing.add(start, baseline, Shape::Slanted { degrees: self.degrees, color, run });
        if style.watermark {
            return drawing;
        }
        let pen = Pen { width: FRAME * em, color };
        if style.round {
            drawing.polyline(circle([x, y], radius), pen);
            drawing.polyline(circle([x, y], radius + PADDING * em), pen);
        } else {
            // Its first side is drawn again, to close its corner.
            let corners = frame.corners().into_iter().cycle().take(6);
            drawing.polyline(corners.map(turned).collect(), pen);
        }
        drawing
    }
}
