//! The rows under the header: sections, groups, totals and values.

use super::super::planner::Planner;
use super::cells::{Grid, PlannedCell, RowKind};
use super::shape::TableShape;
use crate::page::Justification;
use crate::profile::{ContentKind, Down, Locale};
use crate::synth::text::ValueStyle;

const NONE_SIGNS: [&str; 8] = ["–", "—", "-", "-", "n/a", "..", "*", "NA"];

impl Planner<'_> {
    pub(super) fn row_kinds(&mut self, shape: &TableShape) -> Vec<RowKind> {
        let (first, rows) = (shape.header_rows(), shape.rows);
        let mut kinds = vec![RowKind::Plain; rows];
        kinds[..first].fill(RowKind::Header);
        let body = rows - first;
        if shape.total_row && body > 2 {
            kinds[rows - 1] = RowKind::Total;
        }
        let sections = shape.section_rows && body > 3 && shape.columns > 1;
        if sections || shape.row_spans || body > 9 && shape.habit("groups") < 0.15 {
            let (regular, usual) = (self.chance(0.5), self.between(2..6usize).min(body / 2).max(2));
            let mut row = if sections && self.chance(0.2) { first + usual } else { first };
            while row + 2 <= rows - usize::from(shape.total_row) {
                kinds[row] = if sections { RowKind::Section } else { RowKind::GroupStart };
                if sections && shape.total_row && row > first + 2 {
                    kinds[row - 1] = RowKind::Total;
                }
                row += 2 * usize::from(sections)
                    + if regular { usual } else { self.between(1..2 * usual) };
            }
        }
        kinds
    }

    pub(super) fn fill_body(&mut self, grid: &mut Grid) {
        self.put_sections(grid);
        if grid.shape.row_spans && grid.shape.stub_columns() > 0 {
            self.put_row_groups(grid);
        }
        if grid.shape.body_spans {
            self.put_body_spans(grid);
        }
        let shape = grid.shape.clone();
        let (first, stubs) = (shape.header_rows(), shape.stub_columns());
        let none_sign = self.pick(&NONE_SIGNS);
        let (dashes, triangular) = (
            if shape.dashes { self.between(0.03..0.3) } else { 0.0 },
            shape.empty_cells > 0.3 && self.chance(0.3),
        );
        // As in tables of regressions: every other row holds the errors of the row above.
        let errors_below = stubs > 0
            && shape.quirk("errors below") < 0.15
            && !shape.has_row_rules()
            && grid.row_kinds[first..].iter().all(|kind| *kind == RowKind::Plain)
            && (stubs..shape.columns).all(|column| grid.kind_of(column) == ContentKind::Decimal);
        for row in first..shape.rows {
            if grid.row_kinds[row] == RowKind::Section {
                continue;
            }
            let level =
                if shape.indented_stubs && grid.row_kinds[row] == RowKind::Plain && row > first {
                    self.pick(&[0.0, 1.0, 1.0, 2.0])
                } else {
                    0.0
                };
            let under_section = grid.row_kinds[..row].contains(&RowKind::Section)
                && shape.habit("section indent") < 0.55;
            // No row or column is left wholly empty: nothing on the page would show it.
            let anchor = self.between(stubs..shape.columns);
            for column in 0..shape.columns {
                let mut cell = self.value_cell(grid, row, column);
                let kept = column < stubs
                    || column == anchor && stubs == 0
                    || row == first + column % (shape.rows - first);
                let empty = if triangular {
                    (column - stubs.min(column)) * (shape.rows - first)
                        > (row - first + 1) * (shape.columns - stubs)
                } else {
                    self.chance(shape.empty_cells)
                };
                if empty && !kept {
                    continue;
                }
                if errors_below && (row - first) % 2 == 1 {
                    if column < stubs {
                        continue;
                    }
                    cell.paragraphs[0] = format!("({:.2})", self.between(0.0..3.0));
                } else if column >= stubs && !cell.wraps && self.chance(dashes) {
                    cell.paragraphs = vec![none_sign.to_owned()];
                }
                if column == 0 && cell.justification == Justification::Left {
                    cell.indent =
                        (level + f32::from(under_section)) * (0.6 + shape.habit("indent"));
                }
                grid.put(cell);
            }
        }
    }

    fn value_cell(&mut self, grid: &Grid, row: usize, column: usize) -> PlannedCell {
        let (shape, total) = (&grid.shape, grid.row_kinds[row] == RowKind::Total);
        let style = &shape.column_styles[column];
        let (kind, position) = (style.values.kind, row - shape.header_rows());
        let mut text = match kind {
            // Each row measures something else.
            ContentKind::Integer | ContentKind::Decimal
                if column >= shape.stub_columns() && shape.quirk("values by row") < 0.1 =>
            {
                let choice = (shape.habit(&format!("row {row}")) * 600.0) as usize;
                let kind = [ContentKind::Integer, ContentKind::Decimal][choice % 2];
                let digits = (style.values.digits + choice / 2 % 5).saturating_sub(2).max(1);
                let values = ValueStyle { kind, digits, variant: choice, ..style.values };
                values.value(position, self.corpus, &mut self.rng)
            }
            _ => style.values.value(position, self.corpus, &mut self.rng),
        };
        if total && column == 0 && shape.stub_columns() > 0 {
            text = if self.chance(0.6) || shape.terse {
                "Total".to_owned()
            } else {
                format!("Total {}", self.label(1..4).to_ascii_lowercase())
            };
        } else if self.style.is_typed() && shape.habit("capitals") < 0.15 {
            text.make_ascii_uppercase();
        }
        let currency = ["$", "$", "$", "€", "£"][(shape.habit("currency") * 5.0) as usize];
        let opens = position == 0 || position == 1 && grid.row_kinds[row - 1] == RowKind::Section;
        let trailing = kind == ContentKind::Money
            && shape.quirk("trailing sign")
                < if style.values.locale == Locale::English { 0.06 } else { 0.7 };
        let signed = kind == ContentKind::Money
            && !trailing
            && (opens || total || shape.habit("every sign") < 0.3);
        if trailing {
            text.push_str(" €");
        } else if signed && !shape.detached_currency {
            text.insert_str(0, currency);
        }
        let mut cell = PlannedCell {
            sign: (signed && shape.detached_currency && style.justification != Justification::Left)
                .then_some(currency),
            vertical: shape.vertical_alignment,
            bold: total && shape.habit("bold totals") < 0.6
                || column == 0 && shape.bold_header && shape.habit("bold stubs") < 0.2,
            wraps: matches!(kind, ContentKind::Label | ContentKind::Name | ContentKind::Sentence),
            ..PlannedCell::new(row..row + 1, column..column + 1, text, style.justification)
        };
        if cell.justification == Justification::Left
            && kind == ContentKind::Label
            && shape.habit("hanging") < 0.4
        {
            cell.hang = 0.9;
        }
        if kind == ContentKind::Sentence {
            self.add_paragraphs(grid, &mut cell);
        }
        cell
    }

    fn add_paragraphs(&mut self, grid: &Grid, cell: &mut PlannedCell) {
        let values = &grid.shape.column_styles[cell.columns.start].values;
        if grid.shape.bullets && !values.variant.is_multiple_of(3) {
            let (items, longest) = (self.between(1..5), (values.words as usize / 2).max(3));
            cell.paragraphs =
                (0..items).map(|_| format!("• {}", self.label(2..longest + 1))).collect();
            (cell.justification, cell.hang) = (Justification::Left, 0.65);
        } else if grid.shape.has_row_rules() && self.chance(0.12) {
            cell.paragraphs.push(self.label(1..6));
        }
    }

    /// A section's heading spans the row where rules or centring would show that.
    fn put_sections(&mut self, grid: &mut Grid) {
        let shape = grid.shape.clone();
        let centered = shape.habit("centred sections") < 0.22;
        let spans = centered
            || shape.habit("spanning sections")
                < if shape.has_upright_rules() { 0.7 } else { 0.25 };
        let first = if centered && shape.habit("sections beside stubs") < 0.4 {
            shape.stub_columns()
        } else {
            0
        };
        for row in 0..shape.rows {
            if grid.row_kinds[row] == RowKind::Section {
                let long = spans && !shape.has_upright_rules() && !centered;
                let text = self.label(if long { 4..9 } else { 1..4 })
                    + if shape.habit("colons") < 0.3 { ":" } else { "" };
                let columns = if spans { first..shape.columns } else { 0..1 };
                let emphasis = shape.habit("section emphasis");
                grid.put(PlannedCell {
                    bold: emphasis < 0.55,
                    italic: emphasis > 0.8,
                    ..PlannedCell::new(
                        row..row + 1,
                        columns,
                        text,
                        if centered { Justification::Center } else { Justification::Left },
                    )
                });
            }
        }
    }

    fn put_row_groups(&mut self, grid: &mut Grid) {
        let kinds = grid.row_kinds.clone();
        for (start, kind) in kinds.iter().enumerate() {
            if *kind == RowKind::GroupStart
                || *kind == RowKind::Plain && start > 0 && kinds[start - 1] == RowKind::Section
            {
                let length = 1 + kinds[start + 1..]
                    .iter()
                    .take_while(|kind| **kind == RowKind::Plain)
                    .count();
                let vertical = if grid.shape.habit("centred groups") < 0.55 {
                    Down::Middle
                } else {
                    Down::Top
                };
                grid.put(PlannedCell {
                    rows: start..start + length,
                    vertical,
                    ..self.value_cell(grid, start, 0)
                });
            }
        }
    }

    fn put_body_spans(&mut self, grid: &mut Grid) {
        let (rows, columns) = (grid.shape.rows, grid.shape.columns);
        for _ in 0..self.between(1..4) {
            let (row, column) = (
                self.between(grid.shape.header_rows()..rows),
                self.between(grid.shape.stub_columns()..columns),
            );
            let (down, across) = self.pick(&[(1, 2), (1, 3), (2, 1), (3, 1), (2, 2)]);
            let (rows, columns) =
                (row..(row + down).min(rows), column..(column + across).min(columns));
            if grid.row_kinds[rows.clone()].iter().all(|kind| *kind != RowKind::Section) {
                let mut cell =
                    PlannedCell { vertical: Down::Middle, ..self.value_cell(grid, row, column) };
                if columns.len() > 1 {
                    cell = PlannedCell::new(0..0, 0..0, self.label(1..4), Justification::Center);
                }
                grid.put(PlannedCell { rows, columns, ..cell });
            }
        }
    }
}
