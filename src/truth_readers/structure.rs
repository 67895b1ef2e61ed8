//! Boxes of rows, columns, headers and spans, in PubTables-1M's classes → the grids of tables.

use std::ops::Range;

use super::cells::without_overlaps;
use super::classes::{Class, Classes};
use crate::error::Result;
use crate::page::{Cell, Page, Rect, Table};

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Row,
    Column,
    Header,
    Span,
}

#[derive(Default)]
pub(super) struct Structure(Vec<(Part, Class, Rect)>);

impl Structure {
    /// A box of any other class is left out.
    pub(super) fn add(&mut self, class: Class, area: Rect, classes: &mut Classes) {
        let name = class.plain_name();
        let part = match name.strip_prefix("table ").unwrap_or(&name) {
            "row" => Part::Row,
            "column" => Part::Column,
            "column header" => Part::Header,
            "spanning cell" | "projected row header" => Part::Span,
            _ => return classes.leave_out(&class),
        };
        self.0.push((part, class, area));
    }

    /// Gives each table the parts that lie most in it, and tells whether any got a grid.
    pub(super) fn apply(self, page: &mut Page, classes: &mut Classes) -> Result<bool> {
        let has = |wanted| self.0.iter().any(|(part, ..)| *part == wanted);
        // A crop need not label the table that it shows.
        if page.tables.is_empty() && has(Part::Row) && has(Part::Column) {
            page.tables.extend(Rect::hull(self.0.iter().map(|it| it.2)).map(Table::from_box));
        }
        let mut parts = vec![Vec::new(); page.tables.len()];
        for (part, class, area) in self.0 {
            let shared =
                page.tables.iter().map(|table| table.bounds.shared_area(&area)).enumerate();
            match shared.filter(|it| it.1 > 0.0).max_by(|a, b| a.1.total_cmp(&b.1)) {
                Some((table, _)) => parts[table].push((part, class, area)),
                None => classes.leave_out(&class),
            }
        }
        let mut has_grid = false;
        for (index, parts) in parts.into_iter().enumerate() {
            let of = |wanted| parts.iter().filter(move |it| it.0 == wanted).map(|it| it.2);
            let (ys, xs) =
                (lines(of(Part::Row)), lines(of(Part::Column).map(|it| it.transposed())));
            if ys.is_empty() || xs.is_empty() {
                parts.iter().for_each(|(_, class, _)| classes.leave_out(class));
                continue;
            }
            let header_rows = of(Part::Header).map(|area| covered(&ys, area).end).max().or(Some(0));
            let confidence = page.tables[index].confidence;
            page.tables[index] =
                Table { header_rows, confidence, ..grid(page, &xs, &ys, of(Part::Span))? };
            has_grid = true;
        }
        Ok(has_grid)
    }
}

/// The outer edges of `rows`, and the lines halfway between them.
fn lines(rows: impl Iterator<Item = Rect>) -> Vec<f32> {
    let mut rows: Vec<Rect> = rows.collect();
    rows.sort_by(|a, b| a.center_y().total_cmp(&b.center_y()));
    let inner = rows.windows(2).map(|pair| (pair[0].y1 + pair[1].y0) / 2.0);
    let outer = rows.first().map(|row| row.y0).into_iter().chain(rows.last().map(|row| row.y1));
    let mut lines: Vec<f32> = outer.chain(inner).collect();
    lines.sort_by(f32::total_cmp);
    lines
}

/// The rows whose middles `area` holds.
fn covered(lines: &[f32], area: Rect) -> Range<usize> {
    let before = |y: f32| lines.windows(2).take_while(|pair| (pair[0] + pair[1]) / 2.0 < y).count();
    before(area.y0)..before(area.y1)
}

fn grid(page: &Page, xs: &[f32], ys: &[f32], spans: impl Iterator<Item = Rect>) -> Result<Table> {
    let spanning = spans.map(|area| Cell::over(covered(ys, area), covered(xs, area.transposed())));
    let cells = spanning.filter(|cell| cell.row_span > 0 && cell.column_span > 0).collect();
    let mut table = Table::on_grid(xs, ys, without_overlaps(cells, &mut Vec::new()))?;
    for cell in &mut table.cells {
        cell.words = page.words_in(&cell.grid_box.unwrap_or_default());
        cell.read_words(page);
        cell.text = cell.text.take().filter(|_| !page.words.is_empty());
    }
    Ok(table)
}
