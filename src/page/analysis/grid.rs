//! A table as its separators and merged cells. Words follow from those.

use std::ops::{Index, IndexMut, Range};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::page::{Cell, Rect, Table};

/// Lines closer than this, in the page's units, are the same line.
const SAME_LINE: f32 = 0.5;
/// How far a word may reach over a separator and be trimmed to it, in its own heights.
const OVERHANG: f32 = 0.3;

/// The direction in which positions are measured: `X` for column separators, `Y` for rows'.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Axis {
    X,
    Y,
}

pub(crate) const AXES: [Axis; 2] = [Axis::X, Axis::Y];

impl Axis {
    pub(crate) fn extent(self, area: &Rect) -> Range<f32> {
        match self {
            Self::X => area.x0..area.x1,
            Self::Y => area.y0..area.y1,
        }
    }

    pub(crate) fn across(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ByAxis<T> {
    pub x: T,
    pub y: T,
}

impl<T> ByAxis<T> {
    pub(crate) fn from_fn(mut value: impl FnMut(Axis) -> T) -> Self {
        Self { x: value(Axis::X), y: value(Axis::Y) }
    }
}

impl<T> Index<Axis> for ByAxis<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        if axis == Axis::X { &self.x } else { &self.y }
    }
}

impl<T> IndexMut<Axis> for ByAxis<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        if axis == Axis::X { &mut self.x } else { &mut self.y }
    }
}

/// A block of columns and rows.
pub(crate) type Slots = ByAxis<Range<usize>>;

impl Slots {
    pub(crate) fn of(cell: &Cell) -> Self {
        Self { x: cell.columns(), y: cell.rows() }
    }

    pub(crate) fn count(&self) -> usize {
        self.x.len() * self.y.len()
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        AXES.iter()
            .all(|&axis| self[axis].start < other[axis].end && other[axis].start < self[axis].end)
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::from_fn(|axis| {
            self[axis].start.min(other[axis].start)..self[axis].end.max(other[axis].end)
        })
    }
}

/// Invariants: each axis has two lines or more, rising; spans lie in the grid and do not overlap.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    /// The outer lines included.
    pub lines: ByAxis<Vec<f32>>,
    pub spans: Vec<Slots>,
    /// Stub columns and header rows.
    pub heads: ByAxis<Option<usize>>,
}

impl Grid {
    /// One cell.
    pub(crate) fn new(bounds: &Rect) -> Self {
        let lines = ByAxis { x: vec![bounds.x0, bounds.x1], y: vec![bounds.y0, bounds.y1] };
        Self { lines, spans: Vec::new(), heads: ByAxis::default() }
    }

    /// `None` for a warped table, or one whose cells have no positions.
    pub(crate) fn of(table: &Table) -> Option<Self> {
        let is_placed =
            |cell: &Cell| cell.grid_box.is_some() && (cell.is_empty() || cell.bounds.is_some());
        if table.polygon.is_some() || !table.cells.iter().all(is_placed) {
            return None;
        }
        if table.cells.is_empty() {
            return Some(Self::new(&table.bounds));
        }
        Some(Self {
            lines: ByAxis {
                x: lines_of(table, Axis::X, table.columns),
                y: lines_of(table, Axis::Y, table.rows),
            },
            spans: table.cells.iter().map(Slots::of).filter(|slots| slots.count() > 1).collect(),
            heads: ByAxis { x: table.stub_columns, y: table.header_rows },
        })
    }

    pub(crate) fn size(&self, axis: Axis) -> usize {
        self.lines[axis].len() - 1
    }

    pub(crate) fn box_of(&self, slots: &Slots) -> Rect {
        let ByAxis { x, y } = &self.lines;
        Rect::new(x[slots.x.start], y[slots.y.start], x[slots.x.end], y[slots.y.end])
    }

    pub(crate) fn bounds(&self) -> Rect {
        self.box_of(&Slots::from_fn(|axis| 0..self.size(axis)))
    }

    /// The slots that `area` reaches into; the nearest, if it lies outside.
    pub(crate) fn slots_under(&self, area: &Rect) -> Slots {
        Slots::from_fn(|axis| {
            let (inner, extent) = (&self.lines[axis][1..self.size(axis)], axis.extent(area));
            let first = inner.partition_point(|&line| line <= extent.start);
            first..inner.partition_point(|&line| line < extent.end).max(first) + 1
        })
    }

    pub(crate) fn add_line(&mut self, axis: Axis, at: f32) -> Result<()> {
        let lines = &mut self.lines[axis];
        let index = lines.partition_point(|&line| line < at);
        if index == 0
            || index == lines.len()
            || lines.iter().any(|line| (line - at).abs() < SAME_LINE)
        {
            return Err(Error::new("a separator cannot go there")
                .hint("put it inside the table, apart from the others"));
        }
        lines.insert(index, at);
        let shifted = |line: usize| line + usize::from(line >= index);
        self.heads[axis] = self.heads[axis].map(shifted);
        let mut halves = Vec::new();
        for span in &mut self.spans {
            if span[axis] == (index - 1..index) {
                // It is merged the other way only, so each half stays merged that way.
                let mut half = span.clone();
                half[axis] = index..index + 1;
                halves.push(half);
            } else {
                span[axis] = shifted(span[axis].start)..shifted(span[axis].end);
            }
        }
        self.spans.extend(halves);
        Ok(())
    }

    /// Joins the rows or columns on either side of each of `lines`.
    pub(crate) fn remove_lines(&mut self, axis: Axis, lines: Range<usize>) -> Result<()> {
        if lines.start == 0 || lines.end > self.size(axis) {
            return Err(no_such("inner separator"));
        }
        for line in lines.rev() {
            self.lines[axis].remove(line);
            let end_after = |end: usize| end - usize::from(end > line);
            self.heads[axis] = self.heads[axis].map(end_after);
            for mut span in std::mem::take(&mut self.spans) {
                let Range { start, end } = span[axis];
                span[axis] = start - usize::from(start >= line)..end_after(end);
                self.merge(span)?;
            }
        }
        Ok(())
    }

    /// An inner line may pass its neighbours. An outer one drops the lines that it passes.
    pub(crate) fn move_line(&mut self, axis: Axis, line: usize, to: f32) -> Result<()> {
        let last = self.size(axis);
        if line > last {
            return Err(no_such("separator"));
        }
        let lines = &self.lines[axis];
        let before = lines.partition_point(|&other| other < to - SAME_LINE);
        let upto = lines.partition_point(|&other| other <= to + SAME_LINE);
        if (line == 0 && upto > last) || (line == last && before == 0) {
            return Err(
                Error::new("that would leave nothing of the table").hint("delete it instead")
            );
        }
        if line == 0 {
            self.spans.retain(|span| span[axis].end >= upto);
            self.heads[axis] = self.heads[axis].map(|count| if count < upto { 0 } else { count });
            self.remove_lines(axis, 1..upto)?;
        } else if line == last {
            self.spans.retain(|span| span[axis].start < before);
            self.remove_lines(axis, before..last)?;
        } else if before < line || upto > line + 1 {
            self.remove_lines(axis, line..line + 1)?;
            return self.add_line(axis, to);
        }
        let line = line.min(self.size(axis));
        self.lines[axis][line] = to;
        Ok(())
    }

    /// Makes one cell of `slots` and of every merged cell that reaches into them.
    pub(crate) fn merge(&mut self, mut slots: Slots) -> Result<()> {
        if AXES.iter().any(|&axis| slots[axis].is_empty() || slots[axis].end > self.size(axis)) {
            return Err(no_such("cell"));
        }
        while let Some(index) = self.spans.iter().position(|span| span.overlaps(&slots)) {
            slots = slots.union(&self.spans.swap_remove(index));
        }
        self.spans.extend((slots.count() > 1).then_some(slots));
        Ok(())
    }

    pub(crate) fn split(&mut self, slots: &Slots) {
        self.spans.retain(|span| !span.overlaps(slots));
    }
}

pub(crate) fn no_such(thing: &str) -> Error {
    Error::new(format!("there is no such {thing}")).hint("reload the page")
}

/// The `count + 1` lines along an axis. One that only merged cells cross has no place of its own.
fn lines_of(table: &Table, axis: Axis, count: usize) -> Vec<f32> {
    let mut lines = vec![f32::NAN; count + 1];
    for cell in &table.cells {
        let (slots, extent) =
            (&Slots::of(cell)[axis], axis.extent(&cell.grid_box.unwrap_or_default()));
        (lines[slots.start], lines[slots.end]) = (extent.start, extent.end);
    }
    for line in 1..=count {
        let known = (line..=count).find(|&next| !lines[next].is_nan()).unwrap_or(line);
        let step = (lines[known] - lines[line - 1]).max(0.0) / (known - line + 1) as f32;
        if lines[line].is_nan() || step == 0.0 {
            lines[line] = lines[line - 1] + step;
        }
    }
    lines
}

/// The part of a word that must lie in one cell.
pub(crate) fn core_of(word: &Rect) -> Rect {
    word.grown(-OVERHANG * word.height().min(word.width()))
}
