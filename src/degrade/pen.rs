//! What people write over tables. Lengths are in points.

use std::f32::consts::TAU;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::chance::between;
use super::layer::{Layer, print_all};
use super::planes::{Color, Step};
use super::vectors::heading;
use crate::page::{Page, Point, Rect};

/// Blue twice, as the commonest, and then black, red and pencil.
const INKS: [Color; 5] =
    [[0.1, 0.15, 0.6], [0.15, 0.25, 0.75], [0.1, 0.1, 0.12], [0.8, 0.1, 0.12], [0.45, 0.45, 0.47]];
const OPACITY: f32 = 0.85;
/// Straight pieces in one loop, which is enough to look round.
const PIECES: usize = 14;

/// `count` marks on each table, all with one pen.
pub(super) fn marks(page: &Page, count: f32, point: f32, rng: &mut ChaCha8Rng) -> Step {
    let ink = INKS[rng.random_range(0..INKS.len())];
    let width = between(0.5, 1.1, rng) * point;
    let mut layers = Vec::new();
    for table in &page.tables {
        for _ in 0..count.round() as usize {
            let Some(cell) = table.cells.choose(rng) else { continue };
            let Some(area) = cell.grid_box.or(cell.bounds) else { continue };
            let line = match (cell.bounds, rng.random_range(0..4)) {
                (Some(text), 0) => ring(text.grown(3.0 * point), rng),
                (Some(text), 1) => tick([text.x1 + 4.0 * point, text.center_y()], point, rng),
                (Some(text), 2) => underline(text, point, rng),
                _ => scribble(area, point, rng),
            };
            layers.extend(Layer::of_line(&line, width, ink, OPACITY, &page.bounds()));
        }
    }
    print_all(layers)
}

/// It spirals a little, so that its ends pass each other.
fn ring(around: Rect, rng: &mut ChaCha8Rng) -> Vec<Point> {
    let (start, growth) = (between(0.0, TAU, rng), between(0.1, 0.25, rng));
    let at = |piece: usize| {
        let turns = piece as f32 / (2 * PIECES) as f32;
        let [x, y] = heading(start + TAU * turns).map(|it| it * (0.55 + growth * turns / 2.0));
        [around.center_x() + x * around.width(), around.center_y() + y * around.height()]
    };
    (0..2 * PIECES + 4).map(at).collect()
}

fn tick([x, y]: Point, point: f32, rng: &mut ChaCha8Rng) -> Vec<Point> {
    let size = between(3.0, 6.0, rng) * point;
    let tail = between(1.6, 3.0, rng);
    let shape = [[0.0, 0.0], [0.6, 0.8], [0.6 + 0.4 * tail, -0.1], [0.6 + tail, -0.5 * tail]];
    shape.map(|[right, down]| [x + size * right, y + size * down]).into()
}

fn underline(text: Rect, point: f32, rng: &mut ChaCha8Rng) -> Vec<Point> {
    let mut y = text.y1 + between(1.0, 2.5, rng) * point;
    let at = |piece: usize| {
        y += between(-0.6, 0.6, rng) * point;
        [text.x0 + text.width() * (0.28 * piece as f32 - 0.05), y]
    };
    (0..5).map(at).collect()
}

/// Loops of uneven height along a rising line, which look like joined-up writing.
fn scribble(area: Rect, point: f32, rng: &mut ChaCha8Rng) -> Vec<Point> {
    let size = between(2.0, 3.5, rng) * point;
    let (slant, rise) = (between(0.1, 0.6, rng), between(-0.12, 0.04, rng));
    let start = between(area.x0, area.center_x(), rng);
    let end = area.x1.min(start + between(20.0, 80.0, rng) * point);
    let baseline = area.center_y() + between(0.5, 2.0, rng) * size;
    let (mut x, mut points) = (start, Vec::new());
    while x < end {
        // Most letters are small, some ascend and a few descend.
        let height = [1.0, 1.0, 1.2, 1.5, 3.0, -1.8][rng.random_range(0..6)] * size;
        let (advance, swing) = (between(1.0, 2.0, rng) * size, between(-0.3, 0.7, rng) * size);
        for share in (0..PIECES).map(|piece| piece as f32 / PIECES as f32) {
            let [cosine, sine] = heading(TAU * share);
            let up = height * (1.0 - cosine) / 2.0;
            let right = x + advance * share + swing * sine + slant * up;
            points.push([right, baseline - up + rise * (right - start)]);
        }
        x += advance;
    }
    points
}
