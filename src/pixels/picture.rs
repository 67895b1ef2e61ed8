//! A grey picture, and views of it at any scale and through any bend.

use image::GrayImage;

use crate::page::{Point, Rect, median, towards};

/// In pixels of a view: the map to the picture is evaluated this far apart, and is bilinear between.
const PATCH: usize = 8;
/// A view whose pixels are further apart than this, in those that it reads, takes four samples for each.
const WIDEST_SINGLE_SAMPLE: f32 = 1.25;
/// The pixels that are asked for the picture's usual grey.
const GREY_SAMPLES: usize = 4000;

pub(crate) struct Picture {
    /// The picture itself, and each further one half as large.
    levels: Vec<GrayImage>,
    /// What a view shows beyond the picture's edge: its usual grey, which is mostly that of its paper.
    surround: f32,
}

/// Levels of grey from 0 to 255, row by row.
#[derive(Clone)]
pub(super) struct View {
    pub size: [usize; 2],
    pub greys: Vec<f32>,
}

impl Picture {
    pub(crate) fn new(image: GrayImage) -> Self {
        // An odd step does not keep to a few columns.
        let samples = image.iter().step_by((image.len() / GREY_SAMPLES) | 1);
        let surround = median(samples.map(|&grey| f32::from(grey))).unwrap_or(0.0);
        let mut levels = vec![image];
        while let Some(last) = levels.last().filter(|last| last.width().min(last.height()) >= 4) {
            levels.push(halved(last));
        }
        Self { levels, surround }
    }

    pub(crate) fn bounds(&self) -> Rect {
        let (width, height) = self.levels[0].dimensions();
        Rect::of_pixels([width as usize, height as usize])
    }

    pub(super) fn surround(&self) -> f32 {
        self.surround
    }

    /// `None` outside it.
    pub(crate) fn grey_at(&self, point: Point) -> Option<f32> {
        interpolated(&self.levels[0], point)
    }

    /// `place` gives the point of the picture that a point of the view shows.
    pub(super) fn view(&self, size: [usize; 2], place: impl Fn(Point) -> Point) -> View {
        let [width, height] = size;
        let mut greys = vec![0.0; width * height];
        let corners_at = |y: usize| {
            let xs = (0..=width.div_ceil(PATCH)).map(|column| column * PATCH);
            Vec::from_iter(xs.map(|x| place([x as f32, y as f32])))
        };
        let mut upper = corners_at(0);
        for top in (0..height).step_by(PATCH) {
            let lower = corners_at(top + PATCH);
            for (column, left) in (0..width).step_by(PATCH).enumerate() {
                let patch = Patch::new(self, [&upper[column..], &lower[column..]]);
                for y in top..(top + PATCH).min(height) {
                    let row = &mut greys[y * width..][left..(left + PATCH).min(width)];
                    patch.fill_row(y - top, row);
                }
            }
            upper = lower;
        }
        View { size, greys }
    }
}

fn halved(image: &GrayImage) -> GrayImage {
    let width = image.width() as usize;
    let mut greys = Vec::with_capacity(image.len() / 4);
    for rows in image.chunks_exact(2 * width) {
        let (upper, lower) = rows.split_at(width);
        let squares = upper.as_chunks::<2>().0.iter().zip(lower.as_chunks::<2>().0);
        greys.extend(squares.map(|([a, b], [c, d])| {
            ((u16::from(*a) + u16::from(*b) + u16::from(*c) + u16::from(*d) + 2) / 4) as u8
        }));
    }
    GrayImage::from_raw(image.width() / 2, image.height() / 2, greys)
        .expect("each square of four pixels gives one")
}

/// A square of a view, on the level of the picture that has one or two pixels for each of its own.
struct Patch<'a> {
    image: &'a GrayImage,
    surround: f32,
    /// Its top corners and its bottom ones.
    corners: [[Point; 2]; 2],
    /// Where a pixel's samples lie from its middle.
    offsets: [Point; 4],
    samples: usize,
}

impl<'a> Patch<'a> {
    /// Each of `rows` starts with two of its corners.
    fn new(picture: &'a Picture, rows: [&[Point]; 2]) -> Self {
        let step = |to: Point| [0, 1].map(|axis| (to[axis] - rows[0][0][axis]) / PATCH as f32);
        let (across, down) = (step(rows[0][1]), step(rows[1][0]));
        let scale = (across[0] * down[1] - across[1] * down[0]).abs().sqrt();
        let level = (scale.log2() as usize).min(picture.levels.len() - 1);
        let shrink = 0.5f32.powi(level as i32);
        let is_coarse = scale * shrink > WIDEST_SINGLE_SAMPLE;
        let spread = if is_coarse { 0.2 * shrink } else { 0.0 };
        let offsets = [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]]
            .map(|[x, y]| [0, 1].map(|axis| spread * (x * across[axis] + y * down[axis])));
        Self {
            image: &picture.levels[level],
            surround: picture.surround,
            corners: rows.map(|row| [row[0], row[1]].map(|it| it.map(|length| length * shrink))),
            offsets,
            samples: if is_coarse { offsets.len() } else { 1 },
        }
    }

    fn fill_row(&self, row: usize, greys: &mut [f32]) {
        let share = |pixel: usize| (pixel as f32 + 0.5) / PATCH as f32;
        let [top, bottom] = self.corners;
        let [left, right] = [0, 1].map(|side| towards(top[side], bottom[side], share(row)));
        for (column, grey) in greys.iter_mut().enumerate() {
            let [x, y] = towards(left, right, share(column));
            let mut sum = 0.0;
            for [dx, dy] in &self.offsets[..self.samples] {
                sum += interpolated(self.image, [x + dx, y + dy]).unwrap_or(self.surround);
            }
            *grey = sum / self.samples as f32;
        }
    }
}

/// `None` outside the image. Unlike the `image` crate's, it reaches the outer half of the edge's pixels.
#[inline]
fn interpolated(image: &GrayImage, [x, y]: Point) -> Option<f32> {
    let (width, height) = image.dimensions();
    if !(x >= 0.0 && y >= 0.0 && x < width as f32 && y < height as f32) {
        return None;
    }
    // A pixel's value is that at its middle.
    let (x, y) = ((x - 0.5).max(0.0), (y - 0.5).max(0.0));
    let (left, top) = (x as u32, y as u32);
    let (right, bottom) = ((left + 1).min(width - 1), (top + 1).min(height - 1));
    let greys = image.as_raw();
    let along = |row: u32| {
        let start = row as usize * width as usize;
        let first = f32::from(greys[start + left as usize]);
        first + (x - left as f32) * (f32::from(greys[start + right as usize]) - first)
    };
    let upper = along(top);
    Some(upper + (y - top as f32) * (along(bottom) - upper))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_view_in_place_is_the_picture_and_a_small_one_keeps_a_hairlines_ink() {
        let image = GrayImage::from_fn(64, 40, |x, _| [if x == 21 { 0 } else { 240 }].into());
        let picture = Picture::new(image.clone());
        let same = picture.view([64, 40], |point| point).greys;
        assert!(same.into_iter().eq(image.iter().map(|&grey| f32::from(grey))));
        for scale in [1.6, 2.0, 3.2, 4.0] {
            let size = [(64.0 / scale) as usize, 1];
            let view = picture.view(size, |[x, y]| [scale * x, scale * y]);
            let ink: f32 = view.greys.iter().map(|grey| scale * (240.0 - grey) / 240.0).sum();
            assert!((0.75..1.25).contains(&ink), "{scale}: {ink}");
        }
    }
}
