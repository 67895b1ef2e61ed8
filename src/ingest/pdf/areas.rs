//! Areas of a page in points, and finding those near a place.

use crate::page::{Bands, Rect};

/// How many glyphs or shapes near a place are looked at. Only a damaged page piles up more, and
/// the limit keeps that one linear.
pub(super) const MAX_NEIGHBOURS: usize = 64;
/// [`Bands`] expects lengths in text heights, and this many points is a usual one.
const TEXT_HEIGHT: f32 = 8.0;

pub(super) fn to_rect(area: kurbo::Rect) -> Rect {
    Rect::new(area.x0 as f32, area.y0 as f32, area.x1 as f32, area.y1 as f32)
}

/// [`Bands`] for areas in points.
pub(super) struct AreaIndex(Bands);

impl AreaIndex {
    pub(super) fn new(areas: impl Iterator<Item = Rect> + Clone) -> Self {
        Self(Bands::new(areas.map(|area| area.scaled(1.0 / TEXT_HEIGHT))))
    }

    /// Each area that touches `area`, with its number.
    pub(super) fn touching(&self, area: Rect) -> impl Iterator<Item = (usize, Rect)> {
        let near = self.0.touching(area.scaled(1.0 / TEXT_HEIGHT));
        near.map(|(number, area)| (number, area.scaled(TEXT_HEIGHT)))
    }
}
