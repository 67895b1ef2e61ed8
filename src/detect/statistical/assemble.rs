//! A region → the table of the page record: its box, cells, header, stubs and justification.

use super::cells::{CellBuilder, Group};
use super::layout::Layout;
use super::logits::{Logits, OfPhrase};
use super::regions::Region;
use super::ruling::blank_row_lines;
use super::separators::{Axis, find_separators};
use super::wording::Wording;
use crate::page::{
    Cell, Justification, MAX_GRID_SLOTS, Page, PlacedCell, Rect, Table, clear_grid_lines, median,
};

/// How far from a table's text its own rules and fills may begin, in text heights.
const FRAME_REACH: f32 = 1.8;

/// From [`super::PARAMETERS`].
#[derive(Clone, Copy)]
pub(super) struct Decomposition {
    pub row_bias: f32,
    pub column_bias: f32,
    pub span_bias: f32,
    pub margin: f32,
}

/// `None` if the region has no two rows and two columns. Its box keeps clear of `others`.
pub(super) fn assemble(
    page: &Page,
    layout: &Layout,
    logits: &Logits,
    region: &Region,
    others: &[Rect],
    settings: Decomposition,
) -> Option<Table> {
    let frame = frame(layout, region, others, settings.margin);
    let lines = [(Axis::Rows, settings.row_bias), (Axis::Columns, settings.column_bias)].map(
        |(axis, bias)| {
            let outer = axis.view(frame);
            let mut inner = find_separators(layout, logits, region, axis, bias);
            if axis == Axis::Rows {
                inner.extend(blank_row_lines(layout, region.area, frame));
            }
            [vec![outer.y0], inner, vec![outer.y1]].concat()
        },
    );
    if lines.iter().any(|lines| lines.len() < 3) || lines[0].len() * lines[1].len() > MAX_GRID_SLOTS
    {
        return None;
    }
    let mut grid = CellBuilder::new(layout, logits, lines);
    let groups = grid.fill(region, settings.span_bias);
    let [ys, xs] = [(0, Axis::Rows), (1, Axis::Columns)].map(|(index, axis)| {
        let lines = clear_of_text(
            &grid.lines[index],
            groups.iter().map(|group| (&group.slots[index], axis.view(group.area))),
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
    table.header_rows = Some(leading(logits, &groups, 0, table.rows, OfPhrase::InHeader));
    table.stub_columns = Some(leading(logits, &groups, 1, table.columns, OfPhrase::InStub));
    table.confidence = Some((region.confidence * 1000.0).round() / 1000.0);
    justify(&mut table, layout);
    Some(table)
}

/// The region with the rules and fills that belong to it: those that lie mostly along its text and
/// take in no other.
fn frame(layout: &Layout, region: &Region, others: &[Rect], margin: f32) -> Rect {
    let text = region.area;
    let acceptable = |area: &Rect| {
        let foreign = |(_, word): (usize, Rect)| {
            area.contains_center_of(&word) && !text.contains_center_of(&word)
        };
        !others.iter().any(|other| other.shared_area(area) > 0.0)
            && !layout.word_index.touching(*area).any(foreign)
    };
    let mut frame = Some(region.ruled_area).filter(acceptable).unwrap_or(text);
    for reach in [FRAME_REACH, 0.3] {
        let near = frame.grown(reach);
        let horizontal = layout
            .horizontal
            .index
            .touching(near)
            .map(|(_, rule)| rule)
            .filter(|rule| rule.overlap_x(&text) > 0.55 * rule.width());
        let vertical =
            layout.vertical.index.touching(near.transposed()).map(|(_, rule)| rule.transposed());
        let vertical = vertical.filter(|rule| rule.overlap_y(&text) > 0.5 * rule.height());
        let fills = layout
            .fill_index
            .touching(text)
            .map(|(_, fill)| fill)
            .filter(|fill| fill.shared_area(&text) > 0.4 * fill.area());
        for part in horizontal.chain(vertical).chain(fills) {
            if !frame.contains(&part) && acceptable(&frame.union(&part)) {
                frame = frame.union(&part);
            }
        }
    }
    // A side without a rule gets a margin, as people give one.
    (0..4).fold(frame, |frame, side| {
        let mut edges = frame.edges();
        if edges[side] == text.edges()[side] {
            edges[side] += if side < 2 { -margin } else { margin };
        }
        Some(Rect::from(edges)).filter(acceptable).unwrap_or(frame)
    })
}

/// Moves each line off the text on either side, where there is a gap to move it into.
fn clear_of_text<'a>(
    lines: &[f32],
    texts: impl Iterator<Item = (&'a std::ops::Range<usize>, Rect)>,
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
