//! What lies around the sheet. It is out of focus, so it is drawn at half the picture's resolution.

use image::GrayImage;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use resvg::tiny_skia::Pixmap;

use crate::degrade::chance::{between, direction, hue, point_in};
use crate::degrade::layer::Layer;
use crate::degrade::planes::{Channel, Color, levels};
use crate::degrade::vectors::moved;
use crate::page::{Mesh, Rect};

/// The side of the square of texture that is repeated. The sheet hides most of the repeats.
const TILE: usize = 256;
/// For wood, cloth and stone: how many grains lie across and down a tile, from coarse to fine.
const GRAINS: [[[usize; 2]; 3]; 3] =
    [[[2, 10], [3, 48], [12, 128]], [[6, 6], [128, 12], [12, 128]], [[4, 4], [24, 24], [96, 96]]];
const WOOD: [Color; 3] = [[0.8, 0.62, 0.4], [0.6, 0.38, 0.2], [0.36, 0.22, 0.14]];
const BLACK: Color = [0.0; 3];

pub(super) struct Desk(Layer);

impl Desk {
    /// Of one grey, in a picture of `size`.
    pub(super) fn plain(size: [usize; 2], brightness: f32) -> Option<Self> {
        let [level, ..] = levels([brightness; 3]);
        Self::tiled(size, &[[level, level, level, u8::MAX]; TILE])
    }

    pub(super) fn textured(size: [usize; 2], rng: &mut ChaCha8Rng) -> Option<Self> {
        let kind = rng.random_range(0..GRAINS.len());
        let color = if kind == 0 {
            WOOD[rng.random_range(0..WOOD.len())].map(|share| share * between(0.92, 1.08, rng))
        } else {
            // Most are near grey, from black to as white as the sheet.
            let brightness = between(0.1, 0.95, rng);
            hue(between(0.0, 0.8, rng).powi(2), rng).map(|share| share * brightness)
        };
        let (is_turned, contrast) = (rng.random::<bool>(), between(0.03, 0.3, rng));
        let mut texture = vec![1.0; TILE * TILE];
        for [across, down] in GRAINS[kind] {
            let grains = if is_turned { [down, across] } else { [across, down] };
            add_noise(&mut texture, grains, contrast, rng);
        }
        let pixel = |light: f32| {
            let [red, green, blue] = color.map(|share| (255.0 * share * light) as u8);
            [red, green, blue, u8::MAX]
        };
        Self::tiled(size, &Vec::from_iter(texture.into_iter().map(pixel)))
    }

    fn tiled(size: [usize; 2], tile: &[[u8; 4]]) -> Option<Self> {
        let [width, height] = size.map(|side| side.div_ceil(2));
        let mut pixels = Pixmap::new(width as u32, height as u32)?;
        let rows = pixels.data_mut().as_chunks_mut::<4>().0.chunks_mut(width);
        for (row, pattern) in rows.zip(tile.chunks(TILE).cycle()) {
            row.chunks_mut(TILE).for_each(|part| part.copy_from_slice(&pattern[..part.len()]));
        }
        Some(Self(Layer::at_half_size(pixels)))
    }

    /// A blank sheet, a pen, a cup, or something dark and flat such as a phone.
    pub(super) fn add_thing(&mut self, picture: &Rect, point: f32, rng: &mut ChaCha8Rng) {
        // Towards an edge, where the sheet is least likely to hide it.
        let [x, y] = point_in(picture, rng);
        let edges = [[picture.x0, y], [picture.x1, y], [x, picture.y0], [x, picture.y1]];
        let start = edges[rng.random_range(0..edges.len())];
        let way = direction(rng);
        let line =
            |length: f32| [moved(start, way, -length * point), moved(start, way, length * point)];
        let color = hue(between(0.0, 0.9, rng), rng).map(|share| share * between(0.2, 0.9, rng));
        match rng.random_range(0..4) {
            0 => {
                let side = [-way[1], way[0]];
                let [a, b] = line(between(200.0, 400.0, rng));
                let corners = [a, b, moved(b, side, 500.0 * point), moved(a, side, 500.0 * point)];
                self.0.fill(&corners, [between(0.75, 0.92, rng); 3], 1.0);
            }
            1 => self.0.stroke(&line(190.0), 24.0 * point, color, 1.0),
            2 => {
                self.0.stroke(&line(0.1), 220.0 * point, color, 1.0);
                self.0.stroke(&line(0.1), 180.0 * point, BLACK, 0.6);
            }
            _ => self.0.stroke(&line(110.0), 190.0 * point, [0.08; 3], 1.0),
        }
    }

    /// Under the edges of the sheet, away from the `lamp`.
    pub(super) fn add_shadow(&mut self, mesh: &Mesh, lamp: [f32; 2], length: f32) {
        let shadow = mesh.sheet().shifted(-lamp[0] * length, -lamp[1] * length);
        let mut outline = mesh.outline(shadow);
        outline.push(outline[0]);
        // Two widths make its edge soft.
        for width in [1.5, 3.0] {
            self.0.stroke(&outline, width * length, BLACK, 0.15);
        }
    }

    /// The frame of a screen, `width` pixels wide.
    pub(super) fn add_bezel(&mut self, mesh: &Mesh, width: f32, rng: &mut ChaCha8Rng) {
        let brightness = if rng.random_bool(0.85) { between(0.02, 0.15, rng) } else { 0.7 };
        self.0.fill(&mesh.outline(mesh.sheet().grown(width)), [brightness; 3], 1.0);
    }

    /// Fills one plane of the picture.
    pub(super) fn draw(&self, plane: &mut GrayImage, channel: Channel) {
        let width = plane.width() as usize;
        let rows = self.0.pixels.data().as_chunks::<4>().0.chunks(self.0.pixels.width() as usize);
        let repeats = 2 / channel.shrink;
        for (band, colors) in plane.chunks_mut(repeats * width).zip(rows) {
            let (first, others) = band.split_at_mut(width);
            let levels =
                colors.iter().map(|&[red, green, blue, _]| channel.level([red, green, blue]));
            if repeats == 1 {
                first.iter_mut().zip(levels).for_each(|(pixel, level)| *pixel = level);
            } else {
                let (pairs, odd) = first.as_chunks_mut::<2>();
                pairs.iter_mut().zip(levels).for_each(|(pair, level)| *pair = [level; 2]);
                odd.fill(pairs.last().map_or(0, |pair| pair[0]));
            }
            others.copy_from_slice(&first[..others.len()]);
        }
    }
}

/// Adds smooth noise of up to `contrast` either way, which repeats with the tile.
fn add_noise(texture: &mut [f32], grains: [usize; 2], contrast: f32, rng: &mut ChaCha8Rng) {
    // The grain before a pixel, the next, and the weight of that.
    let locate = |pixel: usize, count: usize| {
        let (grain, share) = (pixel * count / TILE, (pixel * count % TILE) as f32 / TILE as f32);
        (grain, (grain + 1) % count, share * share * (3.0 - 2.0 * share))
    };
    let rows = Vec::from_iter((0..grains[1]).map(|_| {
        let values = Vec::from_iter((0..grains[0]).map(|_| between(-contrast, contrast, rng)));
        let places = (0..TILE).map(|x| locate(x, grains[0]));
        Vec::from_iter(places.map(|(a, b, weight)| values[a] + weight * (values[b] - values[a])))
    }));
    for (y, row) in texture.chunks_mut(TILE).enumerate() {
        let (above, below, weight) = locate(y, grains[1]);
        for ((value, above), below) in row.iter_mut().zip(&rows[above]).zip(&rows[below]) {
            *value += above + weight * (below - above);
        }
    }
}
