//! Where a crop is taken from.

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use super::example::Example;
use crate::page::{Point, Rect};

/// The chances that a crop is about a table, a word or a rule. The others are of any place, such as a desk.
const OF_TABLE: f32 = 0.45;
const OF_WORD: f32 = 0.35;
const OF_RULE: f32 = 0.06;
/// Dashes are rare, so on a page with a word that is lower than this, in type sizes, that share of crops are about one.
const DASH_HEIGHT: f32 = 0.2;
const OF_DASH: f64 = 0.25;

/// An affine map from a crop's pixels.
pub(super) struct Frame {
    /// The crop's width and height, in pixels.
    side: usize,
    /// Where the crop's middle lies.
    pub middle: Point,
    /// Where a pixel across it leads, and one down it.
    pub across: Point,
    pub down: Point,
}

impl Frame {
    /// `angles` are those of its two axes, clockwise in radians, and `steps` their lengths.
    pub(super) fn new(side: usize, middle: Point, steps: [f32; 2], angles: [f32; 2]) -> Self {
        let across = [steps[0] * angles[0].cos(), steps[0] * angles[0].sin()];
        let down = [-steps[1] * angles[1].sin(), steps[1] * angles[1].cos()];
        Self { side, middle, across, down }
    }

    pub(super) fn place(&self, pixel: Point) -> Point {
        let [x, y] = pixel.map(|length| length - self.side as f32 / 2.0);
        [0, 1].map(|axis| self.middle[axis] + x * self.across[axis] + y * self.down[axis])
    }

    /// What a `step` of the source is in the crop.
    pub(super) fn step_in_crop(&self, [x, y]: Point) -> Point {
        let ([a, b], [c, d]) = (self.across, self.down);
        [d * x - c * y, a * y - b * x].map(|length| length / (a * d - b * c))
    }

    pub(super) fn pixel_of(&self, [x, y]: Point) -> Point {
        let step = self.step_in_crop([x - self.middle[0], y - self.middle[1]]);
        step.map(|length| length + self.side as f32 / 2.0)
    }
}

/// A point of the flat sheet for the middle of a crop, with the table that it was chosen for, if any.
pub(super) fn choose_place(example: &Example, rng: &mut impl Rng) -> (Point, Option<Rect>) {
    let is_dash = |word: &Rect| word.height() < DASH_HEIGHT * example.type_size;
    let dashes = Vec::from_iter(example.words.iter().map(|word| word.bounds).filter(is_dash));
    if let Some(dash) = dashes.choose(rng).filter(|_| rng.random_bool(OF_DASH)) {
        return ([dash.center_x(), dash.center_y()], None);
    }
    let draw: f32 = rng.random();
    let table = example.tables.choose(rng).copied().filter(|_| draw < OF_TABLE);
    let label = if draw < OF_TABLE + OF_WORD {
        table.or(example.words.choose(rng).map(|word| word.bounds))
    } else {
        example.rules.choose(rng).copied().filter(|_| draw < OF_TABLE + OF_WORD + OF_RULE)
    };
    let sheet = example.mesh.sheet();
    let area = match label {
        Some(label) => label.grown(3.0 * example.type_size),
        None => sheet.grown(0.1 * sheet.width()),
    };
    let point = [
        area.x0 + area.width() * rng.random::<f32>(),
        area.y0 + area.height() * rng.random::<f32>(),
    ];
    (point, table)
}
