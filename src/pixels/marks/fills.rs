//! The boxes and the shades of fills. The network is sure of a pale fill only near its edges and its
//! words, so how far one reaches is measured in the picture.

use std::collections::BTreeMap;

use super::super::outputs::layout::{CELL, TYPE_SIZE};
use super::super::picture::Picture;
use crate::page::{Fill, Mesh, Point, Rect, median, quantile};

/// In type sizes: a fill is no lower and no narrower than this, which is about a letter.
const SMALLEST: f32 = 0.8;
/// In type sizes: where a fill's side steps in or out by more than this, another box begins.
const STEP: f32 = 1.0;
/// In type sizes: how far a side may be moved out to where the shade ends.
const REACH: f32 = 16.0;
/// In levels of grey: the least change at the end of a fill, over [`EDGE_WIDTH`] pixels. Shadows change more slowly.
const LEAST_EDGE: f32 = 5.0;
const EDGE_WIDTH: usize = 3;
/// In levels of grey: a fill is this even, or its sides are left where the network has put them.
const SAME_SHADE: f32 = 6.0;
/// The share of a line of samples that must have changed. A line of text changes less.
const CHANGED: f32 = 0.8;
/// In type sizes: the paper that a fill is compared with lies this near.
const SURROUNDINGS: f32 = 3.0;
/// The greys that are sampled along a side, and across and down for a shade.
const SAMPLES: usize = 24;
/// Shades are rounded to so many levels of grey, so that those which look the same are.
const SHADE_STEP: f32 = 8.0;

/// The flat sheet.
pub(super) struct Sheet<'a> {
    pub picture: &'a Picture,
    pub mesh: &'a Mesh,
}

pub(super) fn fills_of(outlines: &[Vec<Point>], sheet: &Sheet) -> Vec<Fill> {
    let pieces = outlines.iter().flat_map(|outline| boxes_of(outline));
    let mut areas = Vec::from_iter(pieces.map(|piece| sheet.extended(piece)));
    areas.retain(|area| area.width().min(area.height()) >= SMALLEST * TYPE_SIZE);
    // Pieces of one fill have grown to much the same box.
    areas.sort_by(|a, b| b.area().total_cmp(&a.area()));
    let mut fills: Vec<Fill> = Vec::new();
    for area in areas {
        if fills.iter().all(|fill| fill.bounds.shared_area(&area) < area.area() / 2.0) {
            fills.push(Fill::new(area, [sheet.shade_of(area); 3]));
        }
    }
    fills
}

fn boxes_of(outline: &[Point]) -> Vec<Rect> {
    let mut rows: BTreeMap<i32, Option<Rect>> = BTreeMap::new();
    for &[x, y] in outline {
        // Two rows of cells at a time, so that each has both of its ends however they were shifted.
        Rect::new(x, y, x, y).add_to(rows.entry((y / (2 * CELL) as f32) as i32).or_default());
    }
    let mut boxes: Vec<Rect> = Vec::new();
    for row in rows.into_values().flatten() {
        let step = |last: &Rect| (last.x0 - row.x0).abs().max((last.x1 - row.x1).abs());
        match boxes.last_mut().filter(|last| step(last) < STEP * TYPE_SIZE) {
            Some(last) => *last = last.union(&row),
            None => boxes.push(row),
        }
    }
    // A lower one is a ragged edge.
    boxes.retain(|area| area.height() >= (2 * CELL) as f32);
    boxes
}

/// The middle of the part `index` of a length.
fn sample_at(index: usize, start: f32, end: f32) -> f32 {
    start + (end - start) * (index as f32 + 0.5) / SAMPLES as f32
}

impl Sheet<'_> {
    fn grey_at(&self, point: Point) -> Option<f32> {
        self.picture.grey_at(self.mesh.to_picture(point))
    }

    /// `area` with each side where its shade ends: the top and the bottom first, then the sides.
    fn extended(&self, area: Rect) -> Rect {
        let shade = median(self.greys_in(area).map(|(_, grey)| grey)).unwrap_or(0.0);
        let mut edges = area.edges();
        for side in [1, 3, 0, 2] {
            let outwards = if side < 2 { -1.0 } else { 1.0 };
            let across = 1 - side % 2;
            let place = |step: usize| edges[side] + outwards * (step as f32 - EDGE_WIDTH as f32);
            let line = |step: usize| {
                Vec::from_iter((0..SAMPLES).map(|index| {
                    let mut point = [place(step); 2];
                    point[across] = sample_at(index, edges[across], edges[across + 2]);
                    self.grey_at(point)
                }))
            };
            let mut lines = Vec::from_iter((0..EDGE_WIDTH).map(line));
            let end = (EDGE_WIDTH..(REACH * TYPE_SIZE) as usize).find(|&step| {
                lines.push(line(step));
                is_edge(&lines[step - EDGE_WIDTH], &lines[step])
            });
            // If its own edge was too faint, this is that of something else.
            let is_own = |step: &usize| {
                let inside = median(lines[step - EDGE_WIDTH].iter().flatten().copied());
                inside.is_some_and(|grey| (grey - shade).abs() < SAME_SHADE)
            };
            // Without an end, it gains only the cell that the network leaves out all around a fill.
            edges[side] = end.filter(is_own).map_or(place(EDGE_WIDTH + CELL), place);
        }
        edges.into()
    }

    /// At evenly spread points.
    fn greys_in(&self, area: Rect) -> impl Iterator<Item = (Point, f32)> {
        let points = (0..SAMPLES * SAMPLES).map(move |index| {
            let x = sample_at(index % SAMPLES, area.x0, area.x1);
            [x, sample_at(index / SAMPLES, area.y0, area.y1)]
        });
        points.filter_map(|point| Some((point, self.grey_at(point)?)))
    }

    /// The grey that `area` would have on white paper in even light. In a dark theme, light counts as dark.
    fn shade_of(&self, area: Rect) -> u8 {
        let white = f32::from(u8::MAX);
        let own = median(self.greys_in(area).map(|(_, grey)| grey)).unwrap_or(0.0);
        let around = self.greys_in(area.grown(SURROUNDINGS * TYPE_SIZE));
        let outside = around.filter(|(point, _)| area.nearest_to(*point) != *point);
        // Print and other fills lie there too, and are darker than the paper.
        let paper = quantile(outside.map(|(_, grey)| grey), 0.75).unwrap_or(white);
        let shade = white * own.min(paper) / own.max(paper).max(1.0);
        ((shade / SHADE_STEP).round() * SHADE_STEP).min(white - 2.0 * SHADE_STEP) as u8
    }
}

/// Whether nearly all greys grow lighter from one line to the other, or darker, or the picture ends.
fn is_edge(inner: &[Option<f32>], outer: &[Option<f32>]) -> bool {
    [-1.0, 1.0].into_iter().any(|sign| {
        let has_changed = |(inner, outer): &(&Option<f32>, &Option<f32>)| {
            inner.zip(**outer).is_none_or(|(inner, outer)| sign * (outer - inner) >= LEAST_EDGE)
        };
        inner.iter().zip(outer).filter(has_changed).count() as f32 >= CHANGED * SAMPLES as f32
    })
}

#[cfg(test)]
mod tests {
    use image::GrayImage;

    use super::*;

    #[test]
    fn two_pieces_of_a_pale_fill_give_all_of_it_past_a_line_of_text() {
        let level = |x: u32, y: u32| match ((20..280).contains(&x), y) {
            (true, 50..60) if x.is_multiple_of(3) => 0,
            (true, 30..100) => 232,
            _ => 255,
        };
        let picture = Picture::new(GrayImage::from_fn(300, 200, |x, y| [level(x, y)].into()));
        let mesh = Mesh::new(picture.bounds(), [1, 1], |point| point);
        let piece =
            |x0, y0: f32, x1| (0..9).flat_map(move |row| [x0, x1].map(|x| [x, y0 + row as f32]));
        let outlines = [piece(24.0, 34.0, 200.0).collect(), piece(90.0, 84.0, 276.0).collect()];
        let [fill] =
            fills_of(&outlines, &Sheet { picture: &picture, mesh: &mesh }).try_into().unwrap();
        assert!(fill.bounds.iou(&Rect::new(20.0, 30.0, 280.0, 100.0)) > 0.95, "{fill:?}");
        assert_eq!(fill.color.as_deref(), Some("#e8e8e8"));
    }
}
