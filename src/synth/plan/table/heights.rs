//! Row heights, from the lines that each cell's text breaks into.

use super::super::planner::Planner;
use super::cells::{Grid, PlannedCell, RowKind};
use super::widths::{Columns, TURNED_LENGTH};
use crate::profile::{RuleStyle, Shading};

pub(super) struct Line {
    pub text: String,
    /// Whether it goes on from the line before.
    pub continues: bool,
}

pub(super) struct Rows {
    /// Grid lines.
    pub ys: Vec<f32>,
    /// Where text may lie in each row.
    pub text: Vec<(f32, f32)>,
    /// From line to line within a cell.
    pub leading: f32,
    /// By cell.
    pub lines: Vec<Vec<Line>>,
}

impl Rows {
    pub(super) fn height(&self) -> f32 {
        self.ys.last().copied().unwrap_or(0.0)
    }
}

impl Planner<'_> {
    /// `squeeze`, from 0 to 1, takes the air out of a table that is too tall.
    pub(super) fn fit_rows(&self, grid: &Grid, size: f32, columns: &Columns, squeeze: f32) -> Rows {
        let shape = &grid.shape;
        let tightest =
            if shape.has_row_rules() || shape.shading != Shading::None { 1.2 } else { 1.05 };
        let pitch = size * (shape.row_pitch + squeeze * (tightest - shape.row_pitch)).max(tightest);
        // In a spreadsheet, each line of a text is a row.
        let widest_leading = if shape.quirk("loose lines") < 0.1 {
            1.6
        } else {
            1.05 + 0.2 * shape.habit("leading")
        };
        let leading = pitch.min(size * widest_leading);
        let lines: Vec<Vec<Line>> =
            grid.cells.iter().map(|cell| self.break_cell(grid, cell, size, columns)).collect();

        let mut heights = vec![size; shape.rows];
        let mut order: Vec<usize> = (0..grid.cells.len()).collect();
        order.sort_by_key(|&index| grid.cells[index].rows.len());
        for (cell, lines) in order.into_iter().map(|index| (&grid.cells[index], &lines[index])) {
            let needed = if cell.turned {
                lines
                    .iter()
                    .map(|line| self.fonts.width(&line.text, grid.font(cell, size)))
                    .fold(0.0, f32::max)
                    + 0.3 * size
            } else {
                size + leading * lines.len().saturating_sub(1) as f32
            };
            let rows = &mut heights[cell.rows.clone()];
            let lacking =
                (needed - rows.iter().sum::<f32>() - (pitch - size) * (rows.len() - 1) as f32)
                    .max(0.0)
                    / rows.len() as f32;
            rows.iter_mut().for_each(|height| *height += lacking);
        }

        let (mut ys, mut text) = (vec![0.0], Vec::new());
        let padding = ((pitch - size) / 2.0).min(0.9 * size);
        let air = Air::of(grid, size, squeeze);
        for (row, height) in heights.into_iter().enumerate() {
            let (above, below) = air.around(grid, row);
            let top = ys[row] + padding + above;
            text.push((top, top + height));
            ys.push(top + height + (pitch - size - padding) + below);
        }
        Rows { ys, text, leading, lines }
    }

    fn break_cell(
        &self,
        grid: &Grid,
        cell: &PlannedCell,
        size: f32,
        columns: &Columns,
    ) -> Vec<Line> {
        let (left, right) = columns.span(cell);
        let width = match () {
            _ if cell.turned => TURNED_LENGTH * size,
            _ if cell.wraps => right - left - self.reserved_width(grid, cell, size) + 0.01,
            _ => f32::INFINITY,
        };
        // Writers often break a heading by hand, well before it has to.
        let by_hand = grid.is_header(cell)
            && !cell.turned
            && grid.shape.wrapped_cells
            && grid.shape.habit("broken headings") < 0.3;
        let width = if by_hand { width.min(7.0 * size * cell.columns.len() as f32) } else { width };
        let paragraphs = cell
            .paragraphs
            .iter()
            .map(|text| self.wrap(text, grid.font(cell, size), width, width - cell.hang * size));
        paragraphs
            .flat_map(|lines| {
                lines
                    .into_iter()
                    .enumerate()
                    .map(|(index, text)| Line { text, continues: index > 0 })
            })
            .collect()
    }
}

/// Extra space beside rules and between groups of rows.
struct Air {
    beside_rule: f32,
    under_header: f32,
    before_group: f32,
}

impl Air {
    fn of(grid: &Grid, size: f32, squeeze: f32) -> Self {
        let (shape, loose) = (&grid.shape, size * (1.0 - 0.7 * squeeze));
        let open = !shape.has_row_rules();
        Self {
            beside_rule: if open {
                0.1 * size + 0.45 * loose * shape.habit("rule air")
            } else {
                0.0
            },
            under_header: if open
                && shape.rules != RuleStyle::Booktabs
                && shape.habit("header air") < 0.35
            {
                0.8 * loose
            } else {
                0.0
            },
            before_group: if open {
                let most = if shape.quirk("wide groups") < 0.4 { 3.0 } else { 1.5 };
                loose * (most * shape.habit("group air") - 0.3).max(0.0)
            } else {
                0.0
            },
        }
    }

    fn around(&self, grid: &Grid, row: usize) -> (f32, f32) {
        let kinds = &grid.row_kinds;
        let below = if kinds[row] == RowKind::Header
            || row + 1 == kinds.len()
            || kinds[row + 1] == RowKind::Total
        {
            self.beside_rule
        } else {
            0.0
        };
        let above = match (row.checked_sub(1).map(|above| kinds[above]), kinds[row]) {
            (None, _) | (_, RowKind::Header | RowKind::Total) => self.beside_rule,
            (Some(RowKind::Header), _) => self.beside_rule + self.under_header,
            (_, RowKind::Section | RowKind::GroupStart) => {
                self.before_group + 0.5 * self.beside_rule
            }
            _ => 0.0,
        };
        (above, below)
    }
}
