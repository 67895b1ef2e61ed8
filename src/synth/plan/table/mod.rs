//! A table: its shape is drawn, filled with cells, laid out on a grid, then painted.

mod body;
mod caption;
mod cells;
mod header;
mod heights;
mod paint;
mod rules;
mod shape;
mod widths;

use cells::Grid;
pub(super) use shape::TableShape;

use super::drawing::Drawing;
use super::planner::Planner;
use crate::profile::Across;

/// The smallest type that a table shrinks to before it loses rows or columns.
const MIN_TYPE_SIZE: f32 = 5.0;

/// A table with its caption and notes, not yet fitted to a space.
pub(super) struct TableFloat {
    grid: Grid,
    texts: caption::Surroundings,
}

impl TableFloat {
    pub(super) fn shape(&self) -> &TableShape {
        &self.grid.shape
    }
}

/// Where a grid's lines lie, and how its cells' texts are broken.
struct Layout {
    size: f32,
    columns: widths::Columns,
    rows: heights::Rows,
}

impl Planner<'_> {
    pub(super) fn table_float(&mut self, shape: TableShape) -> TableFloat {
        TableFloat { texts: self.surroundings(&shape), grid: self.fill_grid(shape) }
    }

    /// Whether the table fits `width` with hardly any shrinking.
    pub(super) fn table_fits(&self, table: &TableFloat, width: f32) -> bool {
        self.fit_columns(&table.grid, self.table_type_size(table.shape()) * 0.9, width).is_some()
    }

    pub(super) fn table_height(&self, table: &TableFloat, width: f32) -> f32 {
        let rows = self
            .lay_out(&table.grid, width, f32::INFINITY)
            .map_or(0.0, |layout| layout.rows.height());
        rows + self.surroundings_height(&table.texts, width)
    }

    fn table_type_size(&self, shape: &TableShape) -> f32 {
        ((self.style.size * shape.type_scale * 2.0).round() / 2.0).max(MIN_TYPE_SIZE)
    }

    /// The loosest layout within `width` and `height`. Failing that, the tightest that is narrow
    /// enough, if any is.
    fn lay_out(&self, grid: &Grid, width: f32, height: f32) -> Option<Layout> {
        let (mut size, mut tightest) = (self.table_type_size(&grid.shape), None);
        while size >= MIN_TYPE_SIZE {
            for squeeze in [0.0, 0.5, 1.0] {
                let Some(columns) = self.fit_columns(grid, size, width) else { break };
                let layout =
                    Layout { size, rows: self.fit_rows(grid, size, &columns, squeeze), columns };
                if layout.rows.height() <= height {
                    return Some(layout);
                }
                tightest = Some(layout);
            }
            size -= 0.5;
        }
        tightest
    }

    /// The table with its caption and notes, `width` wide and at most `height` high if it can be.
    pub(super) fn set_table(&mut self, table: TableFloat, width: f32, height: f32) -> Drawing {
        let TableFloat { mut grid, texts } = table;
        let padding = if grid.shape.panel { self.style.size * self.between(0.3..1.0) } else { 0.0 };
        let inner = width - 2.0 * padding;
        let room = height - 2.0 * padding - self.surroundings_height(&texts, inner);
        let layout = loop {
            let mut shape = grid.shape.clone();
            match self.lay_out(&grid, inner, room) {
                Some(layout) if layout.rows.height() <= room || shape.rows <= 2 => break layout,
                Some(layout) => {
                    shape.rows = ((shape.rows as f32 * room / layout.rows.height()) as usize)
                        .clamp(2, shape.rows - 1)
                }
                None if shape.terse && shape.columns == 1 => {
                    return Drawing::new(width, f32::INFINITY);
                }
                None if shape.terse => shape.columns -= shape.columns.div_ceil(10),
                None => shape.terse = true,
            }
            self.trimmed |= (shape.rows, shape.columns) != (grid.shape.rows, grid.shape.columns);
            grid = self.fill_grid(shape);
        };
        let painted = self.paint_table(&grid, &layout);
        let x = (inner - painted.width)
            * match grid.shape.position {
                Across::Left => 0.0,
                Across::Center => 0.5,
                Across::Right => 1.0,
            };
        let drawing = self.surround(painted, x, &texts, inner);
        if grid.shape.panel { self.boxed(drawing, padding) } else { drawing }
    }
}
