//! Lets the same code serve rows (`Axis::Y`) and columns (`Axis::X`).

use std::ops::Range;

use crate::page::Rect;
use crate::page::analysis::grid::{Axis, ByAxis};

/// The order of the networks' features and outputs, and of every sum.
pub(super) const ROWS_FIRST: [Axis; 2] = [Axis::Y, Axis::X];
/// How far a phrase may hang over a line: by a hair between columns, and a descender between rows.
const OVERHANG: ByAxis<f32> = ByAxis { x: 0.1, y: 0.3 };

impl Axis {
    /// `area`, turned so that the lines of this axis are horizontal.
    pub(super) fn view(self, area: Rect) -> Rect {
        if self == Self::Y { area } else { area.transposed() }
    }

    /// The part of a phrase that a line should not pass through. It is at least half.
    pub(super) fn core(self, area: Rect) -> Range<f32> {
        let area = self.view(area);
        let spare = (0.25 * area.height()).min(OVERHANG[self]);
        area.y0 + spare..area.y1 - spare
    }

    /// `own` on this axis, and `across` on the other.
    pub(super) fn pair<T>(self, own: T, across: T) -> ByAxis<T> {
        if self == Self::Y { ByAxis { x: across, y: own } } else { ByAxis { x: own, y: across } }
    }
}

/// The row or column that holds `position`, or the nearest. `lines` has the outer ones too.
pub(super) fn strip_at(lines: &[f32], position: f32) -> usize {
    lines[1..lines.len() - 1].partition_point(|&line| line < position)
}
