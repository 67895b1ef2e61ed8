//! A scanned page turned so that its lines are level and read from the left, and the way back.

use image::GrayImage;
use image::imageops::interpolate_bilinear;

use crate::page::{Page, Rect, Rotation, Turn, Word};

pub(super) struct Upright {
    pub page: Page,
    rotation: Rotation,
    turn: Option<Turn>,
    pixel_aspect: Option<f32>,
}

impl Upright {
    pub(super) fn of(page: &Page) -> Self {
        let turn = Turn::straightening(&page.clone().with_square_pixels());
        // Pixels are taken along straight lines, so only the skew can be undone.
        let level = Page { mesh: None, ..page.clone() }.straightened();
        let rotation =
            if level.has_sideways_shapes() { Rotation::UPWARDS } else { Rotation::UPRIGHT };
        Self { page: rotation.undo_page(level), rotation, turn, pixel_aspect: page.pixel_aspect }
    }

    /// `words`, where they lie on the page as it was scanned.
    pub(super) fn restore(&self, words: Vec<Word>) -> Vec<Word> {
        let page = Page { words, ..Page::new("", self.page.width, self.page.height, None) };
        let stretch = self.pixel_aspect.map(Turn::stretching);
        let turns = self.turn.into_iter().chain(stretch);
        turns
            .fold(self.rotation.inverse().undo_page(page), |page, turn| turn.reversed().page(page))
            .words
    }

    /// The grey at a point of the upright page. `image` has `scale` pixels to a unit of the page.
    pub(super) fn sampler(&self, image: &GrayImage, scale: f32) -> impl Fn(f32, f32) -> Option<u8> {
        // Far apart, so that rounding does not tilt the axes.
        const STEP: f32 = 1000.0;
        let points = [(0.0, 0.0), (STEP, 0.0), (0.0, STEP)]
            .map(|(x, y)| Word::new(None, Rect::new(x, y, x, y)));
        let points = self.restore(points.into());
        let [origin, across, down] = [0, 1, 2].map(|it| points[it].bounds.scaled(scale).edges());
        move |x, y| {
            let [x, y] = [0, 1].map(|it| {
                origin[it] + (x * (across[it] - origin[it]) + y * (down[it] - origin[it])) / STEP
            });
            // A pixel's value is that at its middle.
            interpolate_bilinear(image, x - 0.5, y - 0.5).map(|pixel| pixel[0])
        }
    }
}
