//! A bilevel image and its connected components.

use crate::page::{Rect, UnionFind};

/// One byte a pixel: 1 for ink.
pub(super) struct Bitmap {
    pub width: usize,
    pub pixels: Vec<u8>,
}

#[derive(Clone, Copy)]
pub(super) struct Component {
    pub area: Rect,
    pub ink: f32,
}

/// One component for each set, from one for each member.
pub(super) fn gather(mut sets: UnionFind, mut parts: Vec<Component>) -> Vec<Component> {
    for member in 0..parts.len() {
        let (root, part) = (sets.root(member), parts[member]);
        if root != member {
            let Component { area, ink } = parts[root];
            parts[root] = Component { area: area.union(&part.area), ink: ink + part.ink };
        }
    }
    (0..parts.len()).filter(|&member| sets.root(member) == member).map(|root| parts[root]).collect()
}

/// The runs of ink in `row`.
pub(super) fn runs(row: &[u8]) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut x = 0;
    std::iter::from_fn(move || {
        // Paper is skipped eight pixels at a time.
        x += 8 * row[x..].as_chunks::<8>().0.iter().take_while(|pixels| **pixels == [0; 8]).count();
        let start = x + row[x..].iter().position(|&pixel| pixel != 0)?;
        x = start + row[start..].iter().take_while(|&&pixel| pixel != 0).count();
        Some(start..x)
    })
}

impl Bitmap {
    pub(super) fn height(&self) -> usize {
        self.pixels.len() / self.width
    }

    /// The 8-connected components of the runs that are at least `shortest` long.
    pub(super) fn components(&self, shortest: usize) -> Vec<Component> {
        let (mut parts, mut sets, mut above): (Vec<Component>, _, _) =
            (Vec::new(), UnionFind::default(), 0..0);
        for (y, row) in self.pixels.chunks_exact(self.width).enumerate() {
            let first = parts.len();
            for run in runs(row).filter(|run| run.len() >= shortest) {
                let area = Rect::new(run.start as f32, y as f32, run.end as f32, y as f32 + 1.0);
                sets.add();
                above.start +=
                    parts[above.clone()].iter().take_while(|part| part.area.x1 < area.x0).count();
                above
                    .clone()
                    .take_while(|&other| parts[other].area.x0 <= area.x1)
                    .for_each(|other| sets.join(other, parts.len()));
                parts.push(Component { area, ink: run.len() as f32 });
            }
            above = first..parts.len();
        }
        gather(sets, parts)
    }

    pub(super) fn rows_of(&mut self, area: Rect) -> impl Iterator<Item = &mut [u8]> {
        let (left, right) =
            ((area.x0 as usize).min(self.width), (area.x1.max(area.x0) as usize).min(self.width));
        self.pixels
            .chunks_exact_mut(self.width)
            .take(area.y1 as usize)
            .skip(area.y0 as usize)
            .map(move |row| &mut row[left..right])
    }

    pub(super) fn transposed(&self) -> Self {
        let (width, mut pixels) = (self.height(), vec![0; self.pixels.len()]);
        for (y, row) in self.pixels.chunks_exact(self.width).enumerate() {
            runs(row).flatten().for_each(|x| pixels[x * width + y] = 1);
        }
        Self { width, pixels }
    }

    /// Turned clockwise about its middle by three shears, which leave no holes in the ink.
    pub(super) fn turned(&self, angle: f32) -> Self {
        let (across, down, height) = (-(angle / 2.0).tan(), angle.sin(), self.height());
        let (middle_x, middle_y) = (self.width as f32 / 2.0, height as f32 / 2.0);
        let shift_x = |y: isize| (across * (y as f32 - middle_y)).round() as isize;
        let mut pixels = vec![0; self.pixels.len()];
        for (y, row) in self.pixels.chunks_exact(self.width).enumerate() {
            let first = shift_x(y as isize);
            for x in runs(row).flatten().map(|x| x as isize + first) {
                let y = y as isize + (down * (x as f32 - middle_x)).round() as isize;
                let (x, y) = ((x + shift_x(y)) as usize, y as usize);
                if x < self.width && y < height {
                    pixels[y * self.width + x] = 1;
                }
            }
        }
        Self { width: self.width, pixels }
    }
}
