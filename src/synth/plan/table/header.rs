//! Column headings, nested in groups.

use std::ops::Range;

use super::super::planner::Planner;
use super::cells::{Grid, PlannedCell};
use crate::page::Justification;
use crate::profile::Down;
use crate::synth::text::capitalized;

const UNITS: [&str; 8] = ["(%)", "(%)", "($)", "(kg)", "(n)", "(000s)", "(years)", "(€ m)"];
const SHORT: [&str; 14] =
    ["N", "%", "No.", "Mean", "SD", "Total", "Min", "Max", "n", "p", "Avg.", "Rate", "Q1", "F1"];

/// The headings of the lowest row.
struct Leaves {
    first_year: Option<usize>,
    /// Headings that every group repeats.
    repeated: Vec<String>,
}

impl Planner<'_> {
    pub(super) fn fill_header(&mut self, grid: &mut Grid) {
        let (rows, stubs, columns) =
            (grid.shape.header_rows(), grid.shape.stub_columns(), grid.shape.columns);
        if rows == 0 {
            return;
        }
        let nested = grid.shape.header_spans && rows > 1;
        let mut top = 0;
        if nested && grid.shape.has_row_rules() && self.chance(0.12) {
            let title = self.label(3..10);
            self.put_heading(grid, 0..1, 0..columns, title);
            top = 1;
        }
        for column in 0..stubs {
            let text = if self.chance(0.35) { String::new() } else { self.label(1..3) };
            self.put_tall_heading(grid, top..rows, column, text);
        }
        let numeric = (stubs..columns).all(|column| grid.kind_of(column).is_number());
        let repeats = if nested && self.chance(0.6) { self.between(2..5) } else { 0 };
        let leaves = Leaves {
            first_year: (numeric && grid.shape.header_words < 1.6 && self.chance(0.35))
                .then(|| self.between(1985..2020)),
            repeated: (0..repeats).map(|_| self.heading_text(grid)).collect(),
        };
        if nested {
            self.fill_groups(grid, top..rows, stubs..columns, &leaves);
            return;
        }
        for column in stubs..columns {
            for row in 0..rows {
                let text = match row {
                    0 => self.leaf_text(grid, column - stubs, &leaves),
                    _ if row + 1 == rows && grid.shape.habit("numbered") < 0.5 => {
                        format!("({})", column + 1 - stubs)
                    }
                    _ => self.pick(&SHORT).to_owned(),
                };
                self.put_heading(grid, row..row + 1, column..column + 1, text);
            }
        }
    }

    fn fill_groups(
        &mut self,
        grid: &mut Grid,
        rows: Range<usize>,
        columns: Range<usize>,
        leaves: &Leaves,
    ) {
        if rows.len() == 1 || columns.len() == 1 {
            for column in columns.clone() {
                let text = self.leaf_text(grid, column - columns.start, leaves);
                self.put_tall_heading(grid, rows.clone(), column, text);
            }
            return;
        }
        let even = leaves.repeated.len() * (rows.len() - 1);
        let whole = columns.len() < 4 && self.chance(0.7) || self.chance(0.2);
        let (mut start, mut grouped) = (columns.start, false);
        while start < columns.end {
            let left = columns.end - start;
            let size =
                match () {
                    _ if whole => left,
                    _ if even > 0 && left >= even => {
                        if !left.is_multiple_of(even) && self.chance(0.4) { 1 } else { even }
                    }
                    _ if !grouped && left <= 2 => left,
                    _ => self.between(1..=2 * rows.len()).min(left),
                };
            if size == 1 {
                let text = self.heading_text(grid);
                self.put_tall_heading(grid, rows.clone(), start, text);
            } else {
                grouped = true;
                let text = if self.chance(0.2) {
                    self.between(1990..2025).to_string()
                } else {
                    self.label(1..2 + size.min(4))
                };
                self.put_heading(grid, rows.start..rows.start + 1, start..start + size, text);
                self.fill_groups(grid, rows.start + 1..rows.end, start..start + size, leaves);
            }
            start += size;
        }
    }

    fn leaf_text(&mut self, grid: &Grid, position: usize, leaves: &Leaves) -> String {
        match (leaves.first_year, leaves.repeated.get(position)) {
            (Some(year), _) => (year + position).to_string(),
            (None, Some(text)) => text.clone(),
            (None, None) => self.heading_text(grid),
        }
    }

    fn heading_text(&mut self, grid: &Grid) -> String {
        let words = (grid.shape.header_words * self.between(0.5..1.5)).round() as usize;
        if grid.shape.terse || words <= 1 && self.chance(0.25) {
            return self.pick(&SHORT).to_owned();
        }
        let text = self.corpus.label(words, &mut self.rng);
        let with_unit = words > 1 && grid.shape.habit("units") < 0.3 && self.chance(0.7);
        let text = if with_unit { format!("{text} {}", self.pick(&UNITS)) } else { text };
        match grid.shape.habit("header case") {
            ..0.08 => text.to_ascii_uppercase(),
            ..0.4 => text.split(' ').map(capitalized).collect::<Vec<_>>().join(" "),
            _ => text,
        }
    }

    /// A heading with several header rows to itself. It spans them where rules or its position
    /// would show that; otherwise it takes one and leaves the others empty.
    fn put_tall_heading(
        &mut self,
        grid: &mut Grid,
        rows: Range<usize>,
        column: usize,
        text: String,
    ) {
        let (spans, high) =
            (grid.shape.header_spans && !text.is_empty(), grid.shape.habit("high headings") < 0.25);
        let rows = match () {
            _ if spans
                && (grid.shape.has_upright_rules() || grid.shape.habit("tall headings") < 0.4) =>
            {
                rows
            }
            _ if high => rows.start..rows.start + 1,
            _ => rows.end - 1..rows.end,
        };
        self.put_heading(grid, rows, column..column + 1, text);
    }

    fn put_heading(
        &mut self,
        grid: &mut Grid,
        rows: Range<usize>,
        columns: Range<usize>,
        text: String,
    ) {
        let shape = &grid.shape;
        let stub = columns.start < shape.stub_columns();
        let justification = match shape.column_styles[columns.start].justification {
            Justification::Left if columns.len() > 1 && shape.habit("centred headings") > 0.7 => {
                Justification::Left
            }
            _ if columns.len() > 1 => Justification::Center,
            _ if shape.habit("centred headings") < if stub { 0.25 } else { 0.5 } => {
                Justification::Center
            }
            Justification::Decimal => Justification::Center,
            other => other,
        };
        let turned =
            shape.rotated_header && !stub && columns.len() == 1 && rows.end == shape.header_rows();
        let vertical = match shape.habit("header alignment") {
            _ if turned => Down::Bottom,
            ..0.25 => Down::Top,
            ..0.6 => Down::Middle,
            _ => Down::Bottom,
        };
        grid.put(PlannedCell {
            bold: shape.bold_header,
            italic: !shape.bold_header && shape.habit("italic headings") < 0.12,
            vertical,
            turned,
            ..PlannedCell::new(
                rows,
                columns,
                text,
                if turned { Justification::Center } else { justification },
            )
        });
    }
}
