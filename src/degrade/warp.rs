//! Skew, perspective and zoom as one homography, applied to pixels and labels alike.

use image::GrayImage;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::Effects;
use super::resample::{FRACTION, LANES, Source, fill_line};
use crate::page::{Page, Polygon, Rect, in_hundredths};

/// In pixels: how far a straight line may stray from the warp that it stands for.
const MAX_ERROR: f32 = 0.03;
/// Pixels of one straight line. Over more, the rounding of its step would add up.
const MAX_SPAN: f32 = 512.0;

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

    pub(super) fn forward(&self, [x, y]: [f32; 2]) -> [f32; 2] {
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

    /// Where the corners of `bounds` land, to a hundredth of a pixel.
    fn polygon(&self, bounds: Rect) -> Polygon {
        bounds.corners().map(|corner| in_hundredths(self.forward(corner)))
    }

    pub(super) fn move_labels(&self, page: &mut Page) {
        let carry = |bounds: &mut Rect| -> Polygon {
            let corners = self.polygon(*bounds);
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

    pub(super) fn resample(&self, plane: &GrayImage) -> GrayImage {
        let source = Source::new(plane, self.backdrop);
        let (width, height) = (plane.width() as usize, plane.height() as usize);
        // A chord of length n lies at most about n² × tilt / 4 from the curve.
        let tilt = (self.tilt[0].abs() + self.tilt[1].abs()) / self.scale;
        let span = (4.0 * MAX_ERROR / tilt).sqrt().clamp(1.0, MAX_SPAN) as usize;
        let origin = |x: usize, y: usize| {
            self.backward([x as f32 + 0.5, y as f32 + 0.5])
                .map(|position| ((position - 0.5) * (1 << FRACTION) as f32) as i64)
        };
        let mut warped = vec![0; width * height + LANES];
        let mut fetched = 0;
        for y in 0..height {
            let mut start = origin(0, y);
            let lowest = start[1].max(origin(width, y)[1]) >> FRACTION;
            let needed = (lowest.clamp(0, height as i64) as usize + 2).max(fetched);
            source.prefetch(fetched..needed);
            fetched = needed;
            for x in (0..width).step_by(span) {
                let end = origin(x + span, y);
                let step = [0, 1].map(|axis| (end[axis] - start[axis]) / span as i64);
                let line = &mut warped[y * width + x..][..span.min(width - x) + LANES];
                fill_line(&source, line, start, step);
                start = end;
            }
        }
        warped.truncate(width * height);
        GrayImage::from_raw(plane.width(), plane.height(), warped).expect("it has that size")
    }
}
