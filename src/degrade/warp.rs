//! Skew, perspective and zoom as one homography, applied to pixels and labels alike.

use image::GrayImage;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::Effects;
use crate::page::{Page, Polygon, Rect};

/// Pixels over which the warp is taken to be linear, and the side of a tile that may be blank.
const SPAN: usize = 16;
/// Source positions are fixed-point numbers with this many bits of fraction.
const FRACTION: u32 = 16;

/// About the page's centre: a tilt, then a rotation, then a scaling.
pub(super) struct Warp {
    center: [f32; 2],
    /// How fast the sheet recedes along x and y, per pixel.
    tilt: [f32; 2],
    sin: f32,
    cos: f32,
    scale: f32,
    backdrop: u8,
}

impl Warp {
    /// The warp of one page, if it gets one, shrunk where labels would leave the image.
    pub(super) fn draw(page: &Page, effects: &Effects, rng: &mut ChaCha8Rng) -> Option<Self> {
        let [skew, perspective, zoom, backdrop] =
            [effects.skew, effects.perspective, effects.zoom, effects.backdrop]
                .map(|effect| effect.draw(rng));
        skew.or(perspective).or(zoom)?;
        let (down, across) = rng.random_range(0.0..std::f32::consts::TAU).sin_cos();
        let recession = perspective.unwrap_or(0.0);
        let (sin, cos) = skew.unwrap_or(0.0).to_radians().sin_cos();
        let mut warp = Self {
            center: [page.width / 2.0, page.height / 2.0],
            tilt: [recession * across / page.width, recession * down / page.height],
            sin,
            cos,
            scale: zoom.unwrap_or(1.0),
            backdrop: (backdrop.unwrap_or(1.0) * 255.0) as u8,
        };
        warp.scale /= warp.farthest_reach(page).max(1.0);
        Some(warp)
    }

    /// How far the outermost label lands from the centre, where 1 is the image's edge.
    fn farthest_reach(&self, page: &Page) -> f32 {
        let labels = (page.words.iter().map(|word| word.bounds))
            .chain(page.rules.iter().copied())
            .chain(page.fills.iter().map(|fill| fill.bounds))
            .chain(page.blocks.iter().map(|block| block.bounds))
            .chain(page.tables.iter().map(|table| table.bounds));
        let [half_width, half_height] = self.center;
        let corners = labels.flat_map(|label| label.grown(1.0).corners());
        corners
            .map(|corner| self.forward(corner))
            .map(|[x, y]| (x / half_width - 1.0).abs().max((y / half_height - 1.0).abs()))
            .fold(0.0, f32::max)
    }

    fn forward(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let (x, y) = (x - self.center[0], y - self.center[1]);
        let factor = self.scale / (1.0 + self.tilt[0] * x + self.tilt[1] * y);
        [
            self.center[0] + factor * (self.cos * x - self.sin * y),
            self.center[1] + factor * (self.sin * x + self.cos * y),
        ]
    }

    fn backward(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let (x, y) = (x - self.center[0], y - self.center[1]);
        let (x, y) = (self.cos * x + self.sin * y, self.cos * y - self.sin * x);
        // Beyond the horizon there is only backdrop.
        let factor = 1.0 / (self.scale - self.tilt[0] * x - self.tilt[1] * y).max(0.01);
        [self.center[0] + factor * x, self.center[1] + factor * y]
    }

    pub(super) fn move_labels(&self, page: &mut Page) {
        let carry = |bounds: &mut Rect| -> Polygon {
            let hundredth = |length: f32| (length * 100.0).round() / 100.0;
            let corners = bounds.corners().map(|corner| self.forward(corner).map(hundredth));
            *bounds = Rect::around(corners);
            corners
        };
        page.rule_polygons = page.rules.iter_mut().map(carry).collect();
        for word in &mut page.words {
            let width = word.bounds.width();
            let polygon @ [left, right, ..] = carry(&mut word.bounds);
            let scale = (right[0] - left[0]).hypot(right[1] - left[1]) / width;
            (word.polygon, word.size) = (Some(polygon), word.size.map(|size| size * scale));
        }
        page.fills.iter_mut().for_each(|fill| fill.polygon = Some(carry(&mut fill.bounds)));
        page.blocks.iter_mut().for_each(|block| block.polygon = Some(carry(&mut block.bounds)));
        for table in &mut page.tables {
            table.polygon = Some(carry(&mut table.bounds));
            for cell in &mut table.cells {
                cell.grid_polygon = cell.grid_box.as_mut().map(carry);
                cell.polygon = cell.bounds.as_mut().map(carry);
                // The hull of the words is tighter than the box around the cell's polygon.
                let words = cell.words.iter().map(|&index| page.words[index].bounds);
                cell.bounds = Rect::hull(words).or(cell.bounds);
            }
        }
    }

    /// Bilinear resampling, which passes over blank paper.
    pub(super) fn resample(&self, plane: &GrayImage) -> GrayImage {
        let source = Source::new(plane, self.backdrop);
        let mut warped = GrayImage::new(plane.width(), plane.height());
        for (y, row) in warped.chunks_exact_mut(source.width).enumerate() {
            let origin = |x: usize| {
                self.backward([x as f32 + 0.5, y as f32 + 0.5])
                    .map(|position| ((position - 0.5) * (1 << FRACTION) as f32) as i64)
            };
            let mut start = origin(0);
            for (index, span) in row.chunks_mut(SPAN).enumerate() {
                let end = origin((index + 1) * SPAN);
                source.fill_span(span, start, end);
                start = end;
            }
        }
        warped
    }
}

struct Source<'a> {
    pixels: &'a [u8],
    width: usize,
    height: usize,
    backdrop: u8,
    /// For each row of tiles, the darkest level in each tile.
    darkest: Vec<Vec<u8>>,
}

impl<'a> Source<'a> {
    fn new(plane: &'a GrayImage, backdrop: u8) -> Self {
        let (width, height) = (plane.width() as usize, plane.height() as usize);
        let tiles_of = |band: &[u8]| {
            let mut columns = vec![u8::MAX; width];
            for row in band.chunks_exact(width) {
                columns.iter_mut().zip(row).for_each(|(least, &pixel)| *least = pixel.min(*least));
            }
            columns.chunks(SPAN).map(|tile| tile.iter().copied().fold(u8::MAX, u8::min)).collect()
        };
        let darkest = plane.chunks(width * SPAN).map(tiles_of).collect();
        Self { pixels: plane, width, height, backdrop, darkest }
    }

    fn fill_span(&self, span: &mut [u8], start: [i64; 2], end: [i64; 2]) {
        let [(left, right), (top, bottom)] = [0, 1].map(|axis| {
            (start[axis].min(end[axis]) >> FRACTION, (start[axis].max(end[axis]) >> FRACTION) + 1)
        });
        if left < 0 || top < 0 || right >= self.width as i64 || bottom >= self.height as i64 {
            return interpolate(span, start, end, |x, y| {
                [self.at(x, y), self.at(x + 1, y), self.at(x, y + 1), self.at(x + 1, y + 1)]
            });
        }
        let tiles = |first: i64, last: i64| first as usize / SPAN..last as usize / SPAN + 1;
        let blank = self.darkest[tiles(top, bottom)]
            .iter()
            .all(|row| row[tiles(left, right)].iter().all(|&level| level == u8::MAX));
        if blank {
            return span.fill(u8::MAX);
        }
        interpolate(span, start, end, |x, y| {
            let from = &self.pixels[y as usize * self.width + x as usize..][..self.width + 2];
            [from[0], from[1], from[self.width], from[self.width + 1]]
        });
    }

    fn at(&self, x: i64, y: i64) -> u8 {
        let inside = (0..self.width as i64).contains(&x) && (0..self.height as i64).contains(&y);
        if inside { self.pixels[y as usize * self.width + x as usize] } else { self.backdrop }
    }
}

/// Fills `span` along the line from `start` to `end`. `square` gives the 2 × 2 pixels at a place.
fn interpolate(
    span: &mut [u8],
    start: [i64; 2],
    end: [i64; 2],
    square: impl Fn(i64, i64) -> [u8; 4],
) {
    let [mut x, mut y] = start;
    let step = [0, 1].map(|axis| (end[axis] - start[axis]) / SPAN as i64);
    for pixel in span {
        let [a, b, c, d] = square(x >> FRACTION, y >> FRACTION).map(i32::from);
        let [right, down] = [x, y].map(|position| (position >> (FRACTION - 8)) as i32 & 255);
        let (upper, lower) = ((a << 8) + (b - a) * right, (c << 8) + (d - c) * right);
        *pixel = (((upper << 8) + (lower - upper) * down + (1 << 15)) >> 16) as u8;
        (x, y) = (x + step[0], y + step[1]);
    }
}
