//! Resampling through a mesh: each patch is filled in a row of pixels at a time.
//!
//! A patch's sides are straight, and divided evenly, so where a row meets them is exact. Between the
//! two, the row is all but straight on the sheet too.

use std::ops::Range;

use image::GrayImage;

use crate::degrade::vectors::moved;
use crate::page::{Mesh, Point, Polygon, Rect, towards};

/// Positions on the sheet are fixed-point numbers with this many bits of fraction.
const FRACTION: u32 = 16;
/// In pixels: how far a span may stray from the curve that it stands for.
const MAX_ERROR: f32 = 0.05;

/// Pixels side by side in the picture.
struct Span {
    /// The index of the first.
    offset: u32,
    length: u32,
    /// Where it lies on the sheet, between the centres of pixels, and the way to the next.
    start: [i32; 2],
    step: [i32; 2],
}

pub(super) struct Spans(Vec<Span>);

impl Spans {
    /// For a sheet and a picture that both have `shrink` times fewer pixels than `mesh` says, along
    /// each side. `size` is the picture's at full resolution.
    pub(super) fn new(mesh: &Mesh, size: [usize; 2], shrink: usize) -> Self {
        let scale = 1.0 / shrink as f32;
        let [width, height] = size.map(|side| side.div_ceil(shrink));
        // A pixel is blended with those to its right and under it, which must be on the sheet too.
        let last = [mesh.width, mesh.height].map(|side| ((side * scale).ceil() - 1.01).max(0.0));
        let fixed = |[x, y]: Point| {
            let clamped = [(x - 0.5).clamp(0.0, last[0]), (y - 0.5).clamp(0.0, last[1])];
            clamped.map(|length| (length * (1 << FRACTION) as f32) as i32)
        };
        let mut spans = Vec::new();
        for (flat, corners) in mesh.patches() {
            let patch =
                Patch::new(flat.scaled(scale), corners.map(|[x, y]| [x * scale, y * scale]));
            let hull = Rect::around(patch.corners);
            for y in centered_in(hull.y0, hull.y1, height) {
                let Some(chord) = patch.chord(y as f32 + 0.5) else { continue };
                let xs = centered_in(chord.left, chord.right, width);
                let longest = xs.len().div_ceil(chord.pieces()).max(1);
                for x in xs.clone().step_by(longest) {
                    let length = longest.min(xs.end - x);
                    let (start, end) =
                        (fixed(chord.source(x)), fixed(chord.source(x + length - 1)));
                    let steps = (length as i32 - 1).max(1);
                    let step = [(end[0] - start[0]) / steps, (end[1] - start[1]) / steps];
                    spans.push(Span {
                        offset: (y * width + x) as u32,
                        length: length as u32,
                        start,
                        step,
                    });
                }
            }
        }
        Self(spans)
    }

    pub(super) fn pixels(&self) -> usize {
        self.0.iter().map(|span| span.length as usize).sum()
    }

    /// Draws `sheet` into `picture`, and leaves the rest of that.
    pub(super) fn draw(&self, sheet: &GrayImage, picture: &mut [u8]) {
        if sheet.width() < 2 || sheet.height() < 2 {
            return;
        }
        let (pixels, width) = (sheet.as_raw().as_slice(), sheet.width() as usize);
        for span in &self.0 {
            let [mut x, mut y] = span.start;
            for pixel in &mut picture[span.offset as usize..][..span.length as usize] {
                let square = &pixels[(y >> FRACTION) as usize * width + (x >> FRACTION) as usize..]
                    [..width + 2];
                let [right, down] = [x, y].map(|place| u32::from((place >> (FRACTION - 8)) as u8));
                // The two columns are blended at once, each in half of a word.
                let pair = |at: usize| u32::from(square[at]) | u32::from(square[at + 1]) << 16;
                let columns = pair(0) * (256 - down) + pair(width) * down;
                *pixel =
                    (((columns & 0xffff) * (256 - right) + (columns >> 16) * right + (1 << 15))
                        >> 16) as u8;
                (x, y) = (x + span.step[0], y + span.step[1]);
            }
        }
    }
}

/// The pixels whose centres lie from `start` to before `end`, of the `count` that there are.
fn centered_in(start: f32, end: f32, count: usize) -> Range<usize> {
    let first_from = |edge: f32| ((edge - 0.5).ceil() as usize).min(count);
    first_from(start)..first_from(end)
}

struct Patch {
    flat: Rect,
    corners: Polygon,
    /// How far it is from a parallelogram, as a step on the sheet for each unit of its area there.
    twist: Point,
}

/// The part of a row of the picture that lies in a patch.
struct Chord {
    left: f32,
    right: f32,
    /// Its ends on the sheet.
    from: Point,
    to: Point,
    /// There it is a parabola, whose middle lies a quarter of this from the straight line.
    bow: Point,
}

impl Patch {
    fn new(flat: Rect, corners: Polygon) -> Self {
        let sum = |signs: [f32; 4]| {
            [0, 1].map(|axis| (0..4).map(|it| signs[it] * corners[it][axis]).sum::<f32>())
        };
        let [a, b] = sum([-0.5, 0.5, 0.5, -0.5]);
        let [c, d] = sum([-0.5, -0.5, 0.5, 0.5]);
        let [x, y] = sum([1.0, -1.0, 1.0, -1.0]);
        let area = a * d - b * c;
        let twist = [(d * x - c * y) / area / flat.height(), (a * y - b * x) / area / flat.width()];
        Self { flat, corners, twist }
    }

    fn chord(&self, y: f32) -> Option<Chord> {
        let (corners, flat) = (&self.corners, self.flat.corners());
        let (mut left, mut right) = (None, None);
        for side in 0..4 {
            // Always from its upper end, so that the two patches of a side agree to the last bit.
            let next = (side + 1) % 4;
            let is_falling = corners[side][1] < corners[next][1];
            let (upper, lower) = if is_falling { (side, next) } else { (next, side) };
            let ([x0, y0], [x1, y1]) = (corners[upper], corners[lower]);
            if y0 <= y && y < y1 {
                let share = (y - y0) / (y1 - y0);
                let crossing = (x0 + share * (x1 - x0), towards(flat[upper], flat[lower], share));
                // The corners are clockwise, so the side that falls is on the right.
                *(if is_falling { &mut right } else { &mut left }) = Some(crossing);
            }
        }
        let ((left, from), (right, to)) = (left?, right?);
        let area = (to[0] - from[0]) * (to[1] - from[1]);
        Some(Chord { left, right, from, to, bow: [self.twist[0] * area, self.twist[1] * area] })
    }
}

impl Chord {
    /// How many straight pieces follow it closely enough. Mostly one does.
    fn pieces(&self) -> usize {
        let error = self.bow[0].abs().max(self.bow[1].abs()) / 4.0;
        (error / MAX_ERROR).sqrt() as usize + 1
    }

    /// The place on the sheet of the centre of pixel `x`.
    fn source(&self, x: usize) -> Point {
        let share = (x as f32 + 0.5 - self.left) / (self.right - self.left);
        moved(towards(self.from, self.to, share), self.bow, share * (1.0 - share))
    }
}
