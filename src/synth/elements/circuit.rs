//! A wiring diagram: chips whose pins have names and numbers in rows, as the cells of a table do.

use super::Element;
use crate::page::{BlockKind, Rect};
use crate::synth::content::Sampler;
use crate::synth::distribution::{Chance, Count, Distribution, declare};
use crate::synth::drawing::{Anchor, Drawing, Pen, Typesetter, fitting};
use crate::synth::fonts::Font;

/// Its type size, as a share of the page's.
const TYPE_SCALE: f32 = 0.7;
/// In ems: the width of a chip, the length of a pin's wire, and the room above and below a chip.
const CHIP: f32 = 9.0;
const WIRE: f32 = 6.5;
const MARGIN: f32 = 3.5;
/// In ems: from a line to the text beside it, and from a wire to the middle of the text on it.
const PADDING: f32 = 0.4;
const ABOVE_WIRE: f32 = 0.6;
const SIGNALS: [&str; 12] = ["A", "D", "P", "Q", "S", "V", "IN", "OUT", "IO", "CH", "PB", "AD"];

declare! {
    /// Wiring diagrams
    CircuitProfile in "circuit";
    once CircuitStyle {
        /// Chips side by side.
        chips: Count = [0.5, 4.49], 0.5..=6.0;
        /// Pins on either side of a chip.
        pins: Count = [4, 20], 2.0..=40.0;
        /// From pin to pin, in ems.
        pitch: Distribution = [1.4, 2.4], 1.3..=4.0;
        /// Each wire has the number of its pin on it.
        numbered: Chance = 0.8;
        /// Each wire has the name of its signal on it.
        named: Chance = 0.75;
        /// The wires end in a thick line.
        buses: Chance = 0.6;
    }
    each {
        /// The page has a wiring diagram.
        chance: Chance = 0;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Circuit {
    style: CircuitStyle,
    chips: Vec<Chip>,
}

#[derive(Clone, Debug)]
struct Chip {
    name: String,
    /// For the left and the right: what the names of its pins begin with, and those of their signals.
    sides: [[&'static str; 2]; 2],
}

impl Element for Circuit {
    type Profile = CircuitProfile;

    fn sample(profile: &CircuitProfile, sampler: &mut Sampler) -> Self {
        let style = sampler.draw(profile);
        let chips = sampler.repeat(style.chips, |sampler| Chip {
            name: format!("{}{}", sampler.pick(&["U", "IC", "J"]), sampler.between(1..40)),
            sides: [(); 2].map(|()| [(); 2].map(|()| sampler.pick(&SIGNALS))),
        });
        Self { style, chips }
    }

    fn lay_out(&self, setter: &Typesetter, width: f32, height: f32) -> Drawing {
        let font = setter.theme.display.regular(TYPE_SCALE * setter.theme.size);
        let (em, pitch) = (font.size, self.style.pitch * font.size);
        let chips = fitting(self.chips.len(), width, (CHIP + 2.0 * WIRE + 1.0) * em);
        let pins = fitting(self.style.pins, height - (2.0 * MARGIN + 1.0) * em - pitch, pitch);
        let bottom = MARGIN * em + (pins + 1) as f32 * pitch;
        let mut drawing = Drawing::block(BlockKind::Figure, width, bottom + MARGIN * em);
        for (index, chip) in self.chips.iter().take(chips).enumerate() {
            let x = (index as f32 + 0.5) * width / chips as f32;
            let body = Rect::new(x - CHIP * em / 2.0, MARGIN * em, x + CHIP * em / 2.0, bottom);
            drawing.label(x, body.y0 - em, Anchor::Center, &chip.name, font);
            drawing.outline(body, Pen::THIN);
            for side in 0..2 {
                self.draw_side(chip, side, body, pins, font, &mut drawing);
            }
        }
        drawing
    }
}

impl Circuit {
    /// `side` is 0 for the left, and 1 for the right.
    fn draw_side(
        &self,
        chip: &Chip,
        side: usize,
        body: Rect,
        pins: usize,
        font: Font,
        drawing: &mut Drawing,
    ) {
        let (em, [pin_name, signal]) = (font.size, chip.sides[side]);
        let (edge, outwards) = [(body.x0, -1.0), (body.x1, 1.0)][side];
        let [inner, outer] = [[Anchor::Left, Anchor::Right], [Anchor::Right, Anchor::Left]][side];
        let (end, padding) = (edge + outwards * WIRE * em, outwards * PADDING * em);
        let pitch = self.style.pitch * em;
        for pin in 0..pins {
            let y = body.y0 + (pin + 1) as f32 * pitch;
            drawing.horizontal_rule(edge.min(end), edge.max(end), y, Pen::THIN);
            drawing.label(edge - padding, y, inner, format!("{pin_name}{pin}"), font);
            // Pins are numbered down the left and up the right.
            let number = [pin + 1, 2 * pins - pin][side];
            if self.style.numbered {
                drawing.label(edge + padding, y - ABOVE_WIRE * em, outer, number.to_string(), font);
            }
            if self.style.named {
                let name = format!("{signal}{pin}");
                drawing.label(end - padding, y - ABOVE_WIRE * em, inner, name, font);
            }
        }
        if self.style.buses {
            let (top, bottom) =
                [(em, body.y1 - pitch), (body.y0 + pitch, drawing.height - em)][side];
            drawing.vertical_rule(end, top, bottom, Pen::THIN.doubled());
        }
    }
}
