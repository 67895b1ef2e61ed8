//! Finds the boxes near a place, in time that does not grow with the page.

use super::geometry::Rect;

/// Bands are made higher than a text line only if a page would need more than this many.
const MAX_BANDS: f32 = 400_000.0;
/// The height of usual text, in points.
const USUAL_TEXT_HEIGHT: f32 = 8.0;

/// Boxes filed by the horizontal bands that they cross, each band from left to right.
pub(crate) struct Bands {
    top: f32,
    height: f32,
    bands: Vec<Vec<Entry>>,
}

#[derive(Clone, Copy)]
struct Entry {
    area: Rect,
    index: u32,
    /// The furthest right edge of this box and those before it in the band.
    reach: f32,
    first_band: u32,
}

impl Bands {
    /// For boxes measured in text heights.
    pub(crate) fn new(boxes: impl Iterator<Item = Rect> + Clone) -> Self {
        Self::with_unit(boxes, 1.0)
    }

    /// For boxes measured in points, on a page whose text height is not known.
    pub(crate) fn in_points(boxes: impl Iterator<Item = Rect> + Clone) -> Self {
        Self::with_unit(boxes, USUAL_TEXT_HEIGHT)
    }

    /// `unit` is the text height.
    fn with_unit(boxes: impl Iterator<Item = Rect> + Clone, unit: f32) -> Self {
        let hull = Rect::hull(boxes.clone()).unwrap_or_default();
        let height = (hull.height() / MAX_BANDS).max(1.5 * unit);
        let mut this = Self { top: hull.y0, height, bands: Vec::new() };
        this.bands.resize(this.band_of(hull.y1).min(MAX_BANDS as usize) + 1, Vec::new());
        for (index, area) in boxes.enumerate() {
            let range = this.range(&area);
            let entry =
                Entry { area, index: index as u32, reach: 0.0, first_band: range.start as u32 };
            this.bands[range].iter_mut().for_each(|band| band.push(entry));
        }
        for band in &mut this.bands {
            band.sort_by(|a, b| a.area.x0.total_cmp(&b.area.x0));
            band.iter_mut().fold(f32::MIN, |reach, entry| {
                entry.reach = reach.max(entry.area.x1);
                entry.reach
            });
        }
        this
    }

    fn band_of(&self, y: f32) -> usize {
        ((y - self.top) / self.height) as usize
    }

    fn range(&self, area: &Rect) -> std::ops::Range<usize> {
        let end = self.band_of(area.y1).saturating_add(1).min(self.bands.len());
        self.band_of(area.y0).min(end)..end
    }

    /// Each box that touches `area`, once.
    pub(crate) fn touching(&self, area: Rect) -> impl Iterator<Item = (usize, Rect)> {
        let range = self.range(&area);
        let first = range.start;
        range.flat_map(move |number| {
            let band = &self.bands[number];
            let near = band[band.partition_point(|entry| entry.reach < area.x0)..]
                .iter()
                .take_while(move |entry| entry.area.x0 <= area.x1);
            let wanted = move |entry: &&Entry| {
                (entry.first_band as usize).max(first) == number
                    && entry.area.x1 >= area.x0
                    && entry.area.y0 <= area.y1
                    && entry.area.y1 >= area.y0
            };
            near.filter(wanted).map(|entry| (entry.index as usize, entry.area))
        })
    }

    /// The box of least `cost` in the first of `areas` that holds one with a cost.
    pub(crate) fn nearest(
        &self,
        areas: impl IntoIterator<Item = Rect>,
        cost: impl Fn(usize, &Rect) -> Option<f32>,
    ) -> Option<(usize, Rect)> {
        areas.into_iter().find_map(|area| {
            let costed = self
                .touching(area)
                .filter_map(|(index, found)| Some((cost(index, &found)?, index, found)));
            costed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index, found)| (index, found))
        })
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn finds_exactly_what_a_full_search_finds() {
        let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(5);
        let mut random_box = || {
            Rect::new(0.0, 0.0, rng.random_range(0.0..15.0), rng.random_range(0.0..6.0))
                .shifted(rng.random_range(-9.0..50.0), rng.random_range(-9.0..50.0))
        };
        let boxes: Vec<Rect> = (0..200).map(|_| random_box()).collect();
        let bands = Bands::new(boxes.iter().copied());
        for area in (0..200).map(|_| random_box()) {
            let mut found: Vec<usize> = bands.touching(area).map(|(index, _)| index).collect();
            found.sort();
            let touches = |other: Rect| other.overlap_x(&area).min(other.overlap_y(&area)) >= 0.0;
            assert_eq!(found, Vec::from_iter((0..200).filter(|&index| touches(boxes[index]))));
        }
    }
}
