//! A table's cells: its clusters give the columns, and its lines the rows. A box that covers
//! several columns spans them, as §6 proposes.

use std::cmp::Reverse;
use std::ops::Range;

use super::clusters::Cluster;
use crate::page::analysis::sheet::{Line, Sheet, hull, words_of};
use crate::page::{Cell, Rect, Table};

/// None if `clusters` form too few columns.
pub(super) fn table_of(
    sheet: &Sheet,
    lines: &[Line],
    clusters: &[Cluster],
    least_columns: usize,
) -> Option<Table> {
    let columns = columns_of(lines, clusters);
    if columns.len() < least_columns {
        return None;
    }
    let places = || clusters.iter().flatten();
    let extent = hull(places().map(|place| &lines[place.line][place.index]));
    let rows = &lines[clusters[0][0].line..=places().map(|place| place.line).max()?];
    let inside = rows.iter().map(|line| {
        line.iter().filter(|piece| piece.bounds.overlap_x(&extent) > 0.0).collect::<Vec<_>>()
    });
    let rows: Vec<_> = inside.filter(|row| !row.is_empty()).collect();
    let mut cells: Vec<Cell> = Vec::new();
    for (row, pieces) in rows.iter().enumerate() {
        for piece in pieces {
            let covered = columns_under(&piece.bounds, &columns);
            match cells.last_mut() {
                Some(last) if last.row == row && covered.start < last.columns().end => {
                    last.column_span = last.columns().end.max(covered.end) - last.column;
                    last.words.extend(&piece.words);
                }
                _ => cells
                    .push(Cell { words: piece.words.clone(), ..Cell::over(row..row + 1, covered) }),
            }
        }
    }
    let bounds = sheet.table_box(&words_of(rows.into_iter().flatten()));
    for cell in &mut cells {
        cell.read_words(sheet.page);
    }
    // A grid over the size limit leaves the table its box.
    Some(Table::from_cells(bounds, cells).unwrap_or_else(|_| Table::from_box(bounds)))
}

/// From left to right, and apart. Longer clusters come first; one that meets several columns
/// spans them and is none itself.
fn columns_of(lines: &[Line], clusters: &[Cluster]) -> Vec<Rect> {
    let mut by_length: Vec<&Cluster> = clusters.iter().collect();
    by_length.sort_by_key(|cluster| Reverse(cluster.len()));
    let mut columns: Vec<Rect> = Vec::new();
    for cluster in by_length {
        let extent = hull(cluster.iter().map(|place| &lines[place.line][place.index]));
        let met = columns_met(&extent, &columns);
        match met.len() {
            0 => columns.insert(met.start, extent),
            1 => columns[met.start] = columns[met.start].union(&extent),
            _ => {}
        }
    }
    columns
}

fn columns_met(area: &Rect, columns: &[Rect]) -> Range<usize> {
    columns.partition_point(|column| column.x1 <= area.x0)
        ..columns.partition_point(|column| column.x0 < area.x1)
}

/// Those that `area` meets, or else the nearest.
fn columns_under(area: &Rect, columns: &[Rect]) -> Range<usize> {
    let met = columns_met(area, columns);
    if !met.is_empty() {
        return met;
    }
    let nearness = |column: usize| columns[column].overlap_x(area);
    let nearest = (0..columns.len()).max_by(|&a, &b| nearness(a).total_cmp(&nearness(b)));
    nearest.map_or(met, |column| column..column + 1)
}
