//! Divides a table that is too long for one page.

use std::ops::Range;

use super::caption::CaptionAndNotes;
use super::measured::{Measured, Tabulars};
use crate::page::{Rect, RowRole, Table};
use crate::synth::drawing::Typesetter;
use crate::synth::spec::{CellSpec, FixedColumns, TableSpec};

/// To take just so many pages, rows are moved together or apart in steps of this many ems, and by
/// this many steps at most. They never come closer than their style allows.
const PITCH_STEP: f32 = 0.05;
const MAX_STEPS: usize = 24;
/// Points that each page keeps free, for the rules and spaces at the ends of a part.
const RESERVE: f32 = 8.0;

pub(crate) struct Pagination {
    /// The body rows on each page.
    pub parts: Vec<Range<usize>>,
    /// All parts share these.
    pub columns: FixedColumns,
    pub row_pitch: f32,
}

/// The room for a table: its width, and its height on its first page and on later ones.
#[derive(Clone, Copy)]
pub(crate) struct Rooms {
    pub width: f32,
    pub first: f32,
    pub later: f32,
}

impl Rooms {
    pub(crate) fn of(body: Rect) -> Self {
        Self { width: body.width(), first: body.height(), later: body.height() }
    }
}

/// At the largest type size that makes `pages` pages, or any number if that is not given.
pub(crate) fn paginate(
    spec: &TableSpec,
    setter: Typesetter,
    rooms: Rooms,
    pages: Option<usize>,
) -> Option<Pagination> {
    let table = Measured::new(setter, spec, Tabulars::None);
    let [caption, notes] = CaptionAndNotes { spec, setter }.heights(rooms.width);
    let later_caption = if spec.repeats_caption() { caption } else { 0.0 };
    let free = [rooms.first - caption, rooms.later - later_caption].map(|room| room - RESERVE);
    let (header, breaks) = (spec.content.header_count(), breaks(&spec.content));
    for size in table.sizes_from(table.type_size()) {
        let Some(columns) = table.fit_columns(size, rooms.width) else { continue };
        let ys = table.fit_rows(size, &table.break_cells(size, &columns), 0.0).ys;
        let [pitch, tightest] =
            [0.0, 1.0].map(|squeeze| table.pitch_and_leading(size, squeeze).0 / size);
        let divide = |row_pitch: f32| {
            let y = |line: usize| {
                // The notes stay with the last row.
                let below = if line == spec.content.rows { notes } else { 0.0 };
                ys[line] + (row_pitch - pitch) * size * line as f32 + below
            };
            let repeated = if spec.repeats_header() { y(header) } else { 0.0 };
            fill_pages(header, &breaks, y, [free[0] - y(header), free[1] - repeated])
        };
        let Some(usual) = divide(pitch) else { continue };
        let wanted = pages.unwrap_or(usual.len());
        let step = if usual.len() > wanted { -PITCH_STEP } else { PITCH_STEP };
        let pitches = (0..=MAX_STEPS).map(|steps| pitch + step * steps as f32);
        for row_pitch in pitches.take_while(|pitch| *pitch >= tightest) {
            if let Some(parts) = divide(row_pitch).filter(|parts| parts.len() == wanted) {
                return Some(Pagination { parts, columns: columns.fixed(size), row_pitch });
            }
        }
        if usual.len() < wanted {
            return None;
        }
    }
    None
}

/// The grid lines at which a page may end, the table's last included: those that no cell crosses.
/// A section's heading stays with its first row, a total or a note with the row above it, and a
/// second header with both, since at the top of a page it would be taken for the first.
fn breaks(table: &Table<CellSpec>) -> Vec<usize> {
    let roles = &table.row_roles;
    let mut is_free = vec![true; table.rows + 1];
    for cell in &table.cells {
        is_free[cell.rows.start + 1..cell.rows.end].fill(false);
    }
    let may_part = |&line: &usize| {
        is_free[line]
            && !matches!(roles[line - 1], RowRole::Section | RowRole::Header)
            && !matches!(roles[line], RowRole::Total | RowRole::Note | RowRole::Header)
    };
    (table.header_count() + 1..roles.len()).filter(may_part).chain([roles.len()]).collect()
}

/// Fills each page in turn from row `start`. `None` if some rows that stay together fit none.
fn fill_pages(
    mut start: usize,
    mut breaks: &[usize],
    y: impl Fn(usize) -> f32,
    [first, later]: [f32; 2],
) -> Option<Vec<Range<usize>>> {
    let mut parts = Vec::new();
    while !breaks.is_empty() {
        let room = if parts.is_empty() { first } else { later };
        let count = breaks.partition_point(|&line| y(line) - y(start) <= room);
        let end = *breaks.split_off(..count)?.last()?;
        parts.push(start..end);
        start = end;
    }
    Some(parts)
}
