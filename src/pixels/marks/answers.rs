//! The layout network's answers for a whole sheet, and the regions that they mark.

use super::super::input::{self, layout_input};
use super::super::network::{FeatureMap, Network, OUTPUTS};
use super::super::outputs::layout::{CELL, SHAPE};
use super::super::picture::Picture;
use crate::page::{Mesh, Point};

/// The pixels that pass through the network together, which take some 70 MB.
const BAND_PIXELS: usize = 1_300_000;
/// In pixels: what a band shows of its neighbours, so that no answer is given at an edge.
const OVERLAP: usize = 64;

/// As `[x, y]`.
pub(super) type Cell = [usize; 2];

pub(super) struct Answers(FeatureMap);

impl Answers {
    pub(super) fn of(picture: &Picture, mesh: &Mesh, network: &Network) -> Self {
        let granule = input::CELL * SHAPE.granule();
        let [width, height] =
            [mesh.width, mesh.height].map(|side| (side as usize).max(1).next_multiple_of(granule));
        let bands = (width * height).div_ceil(BAND_PIXELS);
        let band_height = height.div_ceil(bands).next_multiple_of(granule);
        let mut all = FeatureMap::zeros([width / CELL, height / CELL], OUTPUTS);
        for top in (0..height).step_by(band_height) {
            let bottom = (top + band_height).min(height);
            let (first, last) = (top.saturating_sub(OVERLAP), (bottom + OVERLAP).min(height));
            let place = |[x, y]: Point| mesh.to_picture([x, y + first as f32]);
            let band = network.predict(layout_input(&picture.view([width, last - first], place)));
            for y in top / CELL..bottom / CELL {
                all.row_mut(y).copy_from_slice(band.row(y - first / CELL));
            }
        }
        Self(all)
    }

    pub(super) fn at(&self, [x, y]: Cell, channel: usize) -> f32 {
        self.0.cell(x, y)[channel]
    }

    pub(super) fn mean(&self, cells: &[Cell], channel: usize) -> f32 {
        cells.iter().map(|cell| self.at(*cell, channel)).sum::<f32>() / cells.len() as f32
    }

    /// The sets of cells, side by side, whose answers in `channel` are over `least`.
    pub(super) fn regions(&self, channel: usize, least: f32) -> Vec<Vec<Cell>> {
        let [width, height] = self.0.size();
        let mut is_open = Vec::with_capacity(width * height);
        for y in 0..height {
            is_open.extend(self.0.row(y).chunks_exact(OUTPUTS).map(|cell| cell[channel] > least));
        }
        let mut regions = Vec::new();
        for start in 0..is_open.len() {
            if !std::mem::take(&mut is_open[start]) {
                continue;
            }
            let mut region = vec![[start % width, start / width]];
            let mut done = 0;
            while let Some(&[x, y]) = region.get(done) {
                for [x, y] in
                    [[x.wrapping_sub(1), y], [x + 1, y], [x, y.wrapping_sub(1)], [x, y + 1]]
                {
                    if x < width && y < height && std::mem::take(&mut is_open[y * width + x]) {
                        region.push([x, y]);
                    }
                }
                done += 1;
            }
            regions.push(region);
        }
        regions
    }
}

/// On the sheet.
pub(super) fn middle_of(cell: Cell) -> Point {
    cell.map(|index| (index as f32 + 0.5) * CELL as f32)
}
