//! Lines and cells → the table of the page record, with its header, stubs and justification.

use std::ops::Range;

use super::layout::Layout;
use super::logits::{Logits, OfPhrase};
use super::separators::Axis;
use super::wording::Wording;
use crate::page::{Cell, Justification, Page, PlacedCell, Rect, Table, clear_grid_lines, median};

/// A cell in the making. One without phrases is a blank one that spans.
pub(super) struct Group {
    /// Rows, then columns.
    pub slots: [Range<usize>; 2],
    pub phrases: Vec<usize>,
    pub area: Rect,
}

pub(super) fn rounded(probability: f32) -> f32 {
    (probability * 1000.0).round() / 1000.0
}

/// `lines` are those of its rows and of its columns, in text heights.
pub(super) fn table(
    page: &Page,
    layout: &Layout,
    logits: &Logits,
    lines: &[Vec<f32>; 2],
    groups: &[Group],
) -> Option<Table> {
    let [ys, xs] = [(0, Axis::Rows), (1, Axis::Columns)].map(|(index, axis)| {
        let lines = clear_of_text(
            &lines[index],
            groups
                .iter()
                .filter(|group| !group.phrases.is_empty())
                .map(|group| (&group.slots[index], axis.view(group.area))),
        );
        lines.into_iter().map(|line| line * layout.unit).collect::<Vec<f32>>()
    });
    let cell = |group: &Group| {
        let words = group
            .phrases
            .iter()
            .flat_map(|&phrase| &logits.phrases[phrase].words)
            .copied()
            .collect();
        PlacedCell { rows: group.slots[0].clone(), columns: group.slots[1].clone(), words }
            .into_cell(page)
    };
    let mut table = Table::on_grid(&xs, &ys, groups.iter().map(cell).collect()).ok()?;
    table.header_rows = Some(leading(logits, groups, 0, table.rows, OfPhrase::InHeader));
    table.stub_columns = Some(leading(logits, groups, 1, table.columns, OfPhrase::InStub));
    justify(&mut table, layout);
    Some(table)
}

/// Moves each line off the text on either side, where there is a gap to move it into.
fn clear_of_text<'a>(
    lines: &[f32],
    texts: impl Iterator<Item = (&'a Range<usize>, Rect)>,
) -> Vec<f32> {
    let mut lines = lines.to_vec();
    clear_grid_lines(&mut lines, texts.map(|(slots, area)| (slots.clone(), area.y0..area.y1)));
    lines
}

/// How many leading rows or columns the network takes for headings.
fn leading(
    logits: &Logits,
    groups: &[Group],
    axis: usize,
    count: usize,
    question: OfPhrase,
) -> usize {
    let mut odds = vec![0.0; count];
    for group in groups {
        let own: f32 = group.phrases.iter().map(|&phrase| logits.of(phrase, question)).sum();
        odds[group.slots[axis].start] += own;
    }
    let totals = odds[..count - 1].iter().scan(0.0, |total, odds| {
        *total += odds;
        Some(*total)
    });
    std::iter::once(0.0)
        .chain(totals)
        .enumerate()
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .map_or(0, |(count, _)| count)
}

/// A column's body is aligned on the edge that varies least (Wang §4.3); other cells by where they lie.
fn justify(table: &mut Table, layout: &Layout) {
    let first_row = table.header_rows.unwrap_or(0);
    let in_body = |cell: &Cell| cell.row >= first_row && cell.column_span == 1;
    let mut columns: Vec<Vec<&Cell>> = vec![Vec::new(); table.columns];
    table
        .cells
        .iter()
        .filter(|cell| in_body(cell) && cell.bounds.is_some())
        .for_each(|cell| columns[cell.column].push(cell));
    let by_column: Vec<Option<Justification>> =
        columns.iter().map(|cells| column_justification(cells, layout)).collect();
    for cell in &mut table.cells {
        cell.justification =
            by_column[cell.column].filter(|_| in_body(cell)).or_else(|| by_position(cell));
    }
}

fn by_position(cell: &Cell) -> Option<Justification> {
    let (text, grid) = (cell.bounds?, cell.grid_box?);
    let (before, after) = (text.x0 - grid.x0, grid.x1 - text.x1);
    Some(match before / (before + after).max(f32::EPSILON) {
        ..0.3 => Justification::Left,
        0.7.. => Justification::Right,
        _ => Justification::Center,
    })
}

fn column_justification(cells: &[&Cell], layout: &Layout) -> Option<Justification> {
    let scatter = |edge: &dyn Fn(&Cell, Rect) -> f32| {
        let positions: Vec<f32> =
            cells.iter().filter_map(|cell| Some(edge(cell, cell.bounds?))).collect();
        let middle = median(positions.iter().copied()).unwrap_or(0.0);
        positions
            .iter()
            .map(|position| ((position - middle).abs() / layout.unit).min(1.0))
            .sum::<f32>()
            / positions.len() as f32
    };
    let mark = |cell: &Cell, text: Rect| {
        let digits = cell.text.as_deref().unwrap_or_default();
        text.x0
            + text.width() * digits.rfind('.').map_or(1.0, |mark| mark as f32 / digits.len() as f32)
    };
    let numeric = cells
        .iter()
        .all(|cell| cell.words.iter().any(|&word| layout.wordings[word].has(Wording::NUMBER)));
    let scatters = [
        (Justification::Left, scatter(&|_, text| text.x0)),
        (Justification::Center, scatter(&|_, text| text.center_x())),
        (Justification::Right, scatter(&|_, text| text.x1)),
        (Justification::Decimal, if numeric { scatter(&mark) + 0.05 } else { f32::MAX }),
    ];
    let (best, least) = scatters.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    // Texts of one width line up every way, and only their place in the column tells.
    let tied = scatters[..3].iter().all(|(_, scatter)| *scatter < least + 0.04);
    if tied { by_position(cells.first()?) } else { cells.first().map(|_| best) }
}
