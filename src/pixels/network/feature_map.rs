//! A grid of cells, each with the same channels.

use std::ops::Range;

/// Convolutions take this many cells at a time.
pub(super) const BLOCK: usize = 8;

/// Cells lie row by row, and a cell's channels together. A row of zeros lies above and below, and one
/// cell of zeros between two rows. So every cell has eight neighbours at fixed offsets, and a
/// convolution can run over the whole map as if it were one row.
#[derive(Clone)]
pub(crate) struct FeatureMap {
    pub width: usize,
    pub height: usize,
    pub(super) channels: usize,
    pub(super) values: Vec<f32>,
}

impl FeatureMap {
    pub(crate) fn zeros([width, height]: [usize; 2], channels: usize) -> Self {
        let cells = (height + 2) * (width + 1) + BLOCK + 2;
        Self { width, height, channels, values: vec![0.0; cells * channels] }
    }

    pub(crate) fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    /// From a cell to the one below it.
    pub(super) fn pitch(&self) -> usize {
        self.width + 1
    }

    fn position(&self, x: usize, y: usize) -> usize {
        (y + 1) * self.pitch() + x + 1
    }

    /// The positions of all cells and of the zeros between them, in whole blocks.
    pub(super) fn positions(&self) -> Range<usize> {
        let start = self.position(0, 0);
        start..start + (self.height * self.pitch()).next_multiple_of(BLOCK)
    }

    pub(crate) fn cell(&self, x: usize, y: usize) -> &[f32] {
        &self.values[self.position(x, y) * self.channels..][..self.channels]
    }

    pub(crate) fn cell_mut(&mut self, x: usize, y: usize) -> &mut [f32] {
        let start = self.position(x, y) * self.channels;
        &mut self.values[start..][..self.channels]
    }

    pub(crate) fn row(&self, y: usize) -> &[f32] {
        &self.values[self.position(0, y) * self.channels..][..self.width * self.channels]
    }

    pub(crate) fn row_mut(&mut self, y: usize) -> &mut [f32] {
        let start = self.position(0, y) * self.channels;
        &mut self.values[start..][..self.width * self.channels]
    }

    /// Zeroes what lies between and after the rows, which a convolution has written to.
    pub(super) fn clear_border(&mut self) {
        for y in 0..self.height {
            self.cell_mut(self.width, y).fill(0.0);
        }
        let end = self.position(0, self.height) * self.channels;
        self.values[end..].fill(0.0);
    }

    pub(super) fn add(&mut self, other: &Self) {
        for (value, other) in self.values.iter_mut().zip(&other.values) {
            *value += other;
        }
    }

    /// Half as wide and high, with the channels of four cells in each.
    pub(super) fn space_to_depth(&self) -> Self {
        let pair = 2 * self.channels;
        let mut deep = Self::zeros([self.width / 2, self.height / 2], 2 * pair);
        for y in 0..self.height {
            let cells = deep.row_mut(y / 2).chunks_exact_mut(2 * pair);
            for (cell, values) in cells.zip(self.row(y).chunks_exact(pair)) {
                cell[y % 2 * pair..][..pair].copy_from_slice(values);
            }
        }
        deep
    }

    /// The reverse of [`Self::space_to_depth`].
    pub(super) fn depth_to_space(&self) -> Self {
        let pair = self.channels / 2;
        let mut wide = Self::zeros([2 * self.width, 2 * self.height], pair / 2);
        for y in 0..wide.height {
            let cells = self.row(y / 2).chunks_exact(2 * pair);
            for (values, cell) in wide.row_mut(y).chunks_exact_mut(pair).zip(cells) {
                values.copy_from_slice(&cell[y % 2 * pair..][..pair]);
            }
        }
        wide
    }
}
