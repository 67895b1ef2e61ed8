//! A pinhole camera that looks at the middle of a sheet.

use rand_chacha::ChaCha8Rng;

use crate::degrade::chance::{between, direction};
use crate::degrade::vectors::{along_and_across, heading, moved};
use crate::page::{Point, Rect};

/// From the sheet, in its longer sides. A phone's main lens is filled by it from about one.
const DISTANCES: [f32; 2] = [1.0, 1.5];

pub(super) struct Lens {
    distance: f32,
    /// The way in which the sheet rises towards the camera, and the cosine and sine of its slope.
    uphill: Point,
    tilt: Point,
    /// Where the sheet's x axis points in the picture.
    roll: Point,
}

impl Lens {
    /// One side of `sheet` looks shorter than the opposite one by about `perspective`, and it is
    /// turned clockwise by `degrees`.
    pub(super) fn draw(sheet: &Rect, perspective: f32, degrees: f32, rng: &mut ChaCha8Rng) -> Self {
        let distance = between(DISTANCES[0], DISTANCES[1], rng);
        Self {
            distance: distance * sheet.width().max(sheet.height()),
            uphill: direction(rng),
            tilt: heading((perspective * distance).asin()),
            roll: heading(degrees.to_radians()),
        }
    }

    /// Where a point in space is seen. The middle of the sheet keeps its place and its size.
    pub(super) fn project(&self, [x, y, height]: [f32; 3]) -> Point {
        let turned = |[along, across]: Point, way: Point| {
            moved(moved([0.0, 0.0], way, along), [-way[1], way[0]], across)
        };
        let [along, across] = along_and_across([x, y], [0.0, 0.0], self.uphill);
        let [cosine, sine] = self.tilt;
        let (along, height) = (along * cosine - height * sine, along * sine + height * cosine);
        let seen = [along, across].map(|length| length * self.distance / (self.distance - height));
        turned(turned(seen, self.uphill), self.roll)
    }
}
