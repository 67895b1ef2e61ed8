//! A rubber stamp over a table. It is no part of the page's text, so its letters are only strokes.

use std::f32::consts::TAU;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::chance::{between, point_in};
use super::layer::{Layer, print_all};
use super::planes::{Color, Step};
use super::vectors::{heading, moved};
use crate::page::{Page, Point, Rect};

/// Red twice, as the commonest, and then blue, violet and black.
const INKS: [Color; 5] =
    [[0.9, 0.1, 0.15], [0.8, 0.15, 0.2], [0.15, 0.25, 0.75], [0.45, 0.2, 0.7], [0.2, 0.2, 0.2]];
/// In points. Company seals are about 40 mm across.
const RADII: [f32; 2] = [35.0, 65.0];
const RIM_PIECES: usize = 48;

/// Lines in a square from -1 to 1, each with its width.
type Design = Vec<(Vec<Point>, f32)>;

/// `None` on a page without tables.
pub(super) fn stamp(page: &Page, opacity: f32, point: f32, rng: &mut ChaCha8Rng) -> Option<Step> {
    let center = point_in(&page.tables.choose(rng)?.bounds, rng);
    let radius = between(RADII[0], RADII[1], rng) * point;
    let ink = INKS[rng.random_range(0..INKS.len())];
    let [cosine, sine] = heading(between(-0.5, 0.5, rng));
    let (design, flatness) = if rng.random_bool(0.65) {
        (seal(rng), between(0.7, 1.3, rng).min(1.0))
    } else {
        (plate(rng), 1.0)
    };
    let place = |&[x, y]: &Point| {
        let along = moved(center, [cosine, sine], radius * x);
        moved(along, [-sine, cosine], radius * flatness * y)
    };
    let area = Rect::around_points([center])?.grown(1.2 * radius);
    let mut layer = Layer::over(area, &page.bounds())?;
    for (line, width) in design {
        layer.stroke(&Vec::from_iter(line.iter().map(place)), width * radius, ink, opacity);
    }
    // Rubber gives its ink up unevenly.
    for pixel in layer.pixels.data_mut().as_chunks_mut::<4>().0.iter_mut().filter(|it| it[3] > 0) {
        let kept = rng.random_range(110..=256u16);
        *pixel = pixel.map(|level| ((u16::from(level) * kept) >> 8) as u8);
    }
    Some(print_all(vec![layer]))
}

/// Round, with letters along its rim and a star in its middle.
fn seal(rng: &mut ChaCha8Rng) -> Design {
    let at = |turns: f32, radius: f32| moved([0.0, 0.0], heading(TAU * turns), radius);
    let circle = |radius| (0..=RIM_PIECES).map(move |it| at(it as f32 / RIM_PIECES as f32, radius));
    let mut design = vec![(circle(1.0).collect(), between(0.03, 0.07, rng))];
    if rng.random() {
        design.push((circle(0.58).collect(), 0.02));
    }
    design.push(((0..=5).map(|corner| at(0.4 * corner as f32 - 0.25, 0.25)).collect(), 0.09));
    let letters = rng.random_range(10..20);
    // They leave the bottom quarter free.
    let pitch = 0.75 / letters as f32;
    for index in 0..letters {
        let start = 0.375 + index as f32 * pitch;
        design.extend(letter(|[x, y]| at(start + 0.7 * pitch * x, 0.88 - 0.24 * y), 0.028, rng));
    }
    design
}

/// A frame around a word, such as PAID.
fn plate(rng: &mut ChaCha8Rng) -> Design {
    let frame = Rect::new(-1.0, -0.35, 1.0, 0.35).corners();
    let mut design = vec![([&frame[..], &frame[..1]].concat(), 0.05)];
    let letters = rng.random_range(4..9);
    let pitch = 1.7 / letters as f32;
    for index in 0..letters {
        let start = index as f32 * pitch - 0.8;
        design.extend(letter(|[x, y]| [start + 0.65 * pitch * x, 0.4 * y - 0.2], 0.06, rng));
    }
    design
}

/// A stem and two or three other strokes in the unit square, which `place` puts on the stamp.
fn letter(place: impl Fn(Point) -> Point, width: f32, rng: &mut ChaCha8Rng) -> Design {
    const STROKES: [[Point; 2]; 6] = [
        [[0.0, 0.0], [1.0, 0.0]],
        [[0.0, 0.5], [1.0, 0.5]],
        [[0.0, 1.0], [1.0, 1.0]],
        [[1.0, 0.0], [1.0, 1.0]],
        [[0.0, 0.0], [1.0, 1.0]],
        [[1.0, 0.0], [1.0, 0.5]],
    ];
    let count = rng.random_range(2..=3);
    let strokes = STROKES.sample(rng, count).chain(&[[[0.0, 0.0], [0.0, 1.0]]]);
    strokes.map(|ends| (ends.map(&place).into(), width)).collect()
}
