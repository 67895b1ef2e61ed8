//! The boxes that a detector is trained on, by the classes that were asked for.

use super::classes::Classes;
use super::flattening::Flattening;
use super::layout::elements;
use super::sample::Sample;
use crate::error::Result;
use crate::page::{Cell, Page, Polygon, Rect, Role, Table};

/// Every list of classes but DocLayNet's starts with it.
pub(crate) const TABLE: usize = 0;
const CELL: usize = 1;

#[derive(Clone, Copy)]
enum Part {
    Column = 1,
    Row,
    ColumnHeader,
    ProjectedRowHeader,
    SpanningCell,
}

pub(crate) struct Object<'a> {
    /// An index into [`Classes::names`].
    pub class: usize,
    pub area: Rect,
    /// Its corners on a warped page.
    pub polygon: Option<Polygon>,
    /// Set for the class `cell`.
    pub cell: Option<&'a Cell>,
}

/// Each table followed by its parts, or the whole layout in reading order.
pub(crate) fn objects(sample: &Sample) -> Result<Vec<Object<'_>>> {
    let (page, mut objects) = (&sample.page, Vec::new());
    let whole =
        |it: &Table| Object { class: TABLE, area: it.bounds, polygon: it.polygon, cell: None };
    match sample.classes {
        Classes::Layout => {
            for element in elements(page)? {
                let (class, area) = (layout_class(element.role()), element.area);
                objects.push(Object { class, area, polygon: element.polygon, cell: None });
            }
        }
        Classes::Tables => objects.extend(page.tables.iter().map(whole)),
        Classes::TextHulls => {
            objects.extend(page.tables.iter().map(|it| text_hull(it, page).unwrap_or(whole(it))))
        }
        Classes::Cells => {
            for table in &page.tables {
                objects.push(whole(table));
                objects.extend(table.cells.iter().filter_map(|cell| {
                    let (area, polygon) = (sample.box_of(cell)?, sample.polygon_of(cell));
                    Some(Object { class: CELL, area, polygon, cell: Some(cell) })
                }));
            }
        }
        Classes::Structure => {
            for table in &page.tables {
                objects.extend(structure(table, page)?.unwrap_or(vec![whole(table)]));
            }
        }
    }
    Ok(objects)
}

/// Its place among DocLayNet's names. A table has no role.
fn layout_class(role: Option<Role>) -> usize {
    match role {
        Some(Role::Caption) => 0,
        Some(Role::Footnote) => 1,
        Some(Role::Formula) => 2,
        Some(Role::ListItem) => 3,
        Some(Role::PageFooter) => 4,
        Some(Role::PageHeader) => 5,
        Some(Role::Picture) => 6,
        Some(Role::SectionHeader) => 7,
        None => 8,
        Some(Role::Text) => 9,
        Some(Role::Title) => 10,
    }
}

impl Object<'_> {
    /// Of an `area` on the flattened table.
    fn flat(class: usize, area: Rect, flat: &Flattening) -> Self {
        let (area, polygon) = flat.undo(area);
        Self { class, area, polygon, cell: None }
    }
}

/// `None` if no cell has a box.
fn text_hull(table: &Table, page: &Page) -> Option<Object<'static>> {
    let flat = Flattening::of(table, page);
    let texts = table.cells.iter().filter_map(|cell| Some(flat.apply(cell.bounds?, cell.polygon)));
    Some(Object::flat(TABLE, Rect::hull(texts)?, &flat))
}

/// As PubTables-1M has it: the table is the hull of its text and of any blank rows and columns,
/// which meet halfway across their gaps. `None` if no cell has a box.
fn structure(table: &Table, page: &Page) -> Result<Option<Vec<Object<'static>>>> {
    let flat = Flattening::of(table, page);
    let (mut rows, mut columns) = (vec![false; table.rows], vec![false; table.columns]);
    for cell in table.cells.iter().filter(|cell| cell.bounds.is_some()) {
        rows[cell.rows()].fill(true);
        columns[cell.columns()].fill(true);
    }
    let mut cells = table.cells.clone();
    for cell in &mut cells {
        // A row or column without text would get no room, so the middle of its cells stands in.
        let is_blank = !rows[cell.row] || !columns[cell.column];
        let blank = cell.grid_box.filter(|_| is_blank).map(|it| flat.apply(it, cell.grid_polygon));
        let middle = blank.map(|it| it.grown(-it.width().min(it.height()) / 4.0));
        cell.bounds = cell.bounds.map(|text| flat.apply(text, cell.polygon)).or(middle);
    }
    let Some(text) = Rect::hull(cells.iter().filter_map(|cell| cell.bounds)) else {
        return Ok(None);
    };
    let Table { cells, rows, columns, .. } = Table::from_cells(text, cells)?;
    let parts = parts(&Table { bounds: text, rows, columns, ..table.with_cells(cells) });
    let parts = parts.into_iter().filter(|(_, area)| area.area() > 0.0);
    let parts = parts.map(|(part, area)| Object::flat(part as usize, area, &flat));
    // A close-up may show nothing of one.
    let parts = parts.filter(|part| part.area.area() > 0.0);
    Ok(Some([Object::flat(TABLE, text, &flat)].into_iter().chain(parts).collect()))
}

fn parts(table: &Table) -> Vec<(Part, Rect)> {
    let header_rows = table.header_count();
    let (mut xs, mut ys) = (vec![None; table.columns + 1], vec![None; table.rows + 1]);
    for (cell, area) in table.cells.iter().filter_map(|cell| Some((cell, cell.grid_box?))) {
        (xs[cell.column], xs[cell.columns().end], ys[cell.row], ys[cell.rows().end]) =
            (Some(area.x0), Some(area.x1), Some(area.y0), Some(area.y1));
    }
    // A line that every cell spans across divides nothing, and is left out.
    let known = |lines: &[Option<f32>]| lines.iter().flatten().copied().collect::<Vec<f32>>();
    let (whole, mut parts) = (table.bounds, Vec::new());
    parts.extend(
        known(&xs).windows(2).map(|x| (Part::Column, Rect { x0: x[0], x1: x[1], ..whole })),
    );
    parts.extend(known(&ys).windows(2).map(|y| (Part::Row, Rect { y0: y[0], y1: y[1], ..whole })));
    let header_end = ys[header_rows].filter(|_| header_rows > 0);
    parts.extend(header_end.map(|y1| (Part::ColumnHeader, Rect { y1, ..whole })));
    let projected: Vec<&Cell> =
        table.cells.iter().filter(|cell| is_projected_row_header(table, cell)).collect();
    for cell in &table.cells {
        let Some(area) = cell.grid_box else { continue };
        match projected.iter().find(|heading| heading.row == cell.row) {
            Some(heading) if heading.column == cell.column => {
                parts.push((Part::ProjectedRowHeader, Rect { x0: whole.x0, x1: whole.x1, ..area }));
            }
            None if cell.row_span * cell.column_span > 1 => parts.push((Part::SpanningCell, area)),
            _ => {}
        }
    }
    parts
}

/// A section's heading that has its row to itself. PubTables-1M gives it all of that row.
fn is_projected_row_header(table: &Table, cell: &Cell) -> bool {
    let leaves_row = |other: &Cell| {
        !other.rows().contains(&cell.row)
            || other.row_span == 1 && (other.column == cell.column || other.known_text().is_empty())
    };
    table.is_section_heading(cell) && table.cells.iter().all(leaves_row)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blank_rows_keep_their_room_in_the_structure_alone() {
        let heading = Cell { bounds: Some(Rect::new(5.0, 5.0, 95.0, 15.0)), ..Cell::empty(0, 0) };
        let cells = vec![heading, Cell::empty(1, 0), Cell::empty(2, 0)];
        let table = Table::on_grid(&[0.0, 100.0], &[0.0, 20.0, 40.0, 60.0], cells).unwrap();
        let page = Page::new("", 100.0, 100.0, Some(72));
        assert_eq!(text_hull(&table, &page).unwrap().area, Rect::new(5.0, 5.0, 95.0, 15.0));
        let objects = structure(&table, &page).unwrap().unwrap();
        let rows = objects.iter().filter(|it| it.class == Part::Row as usize);
        let rows: Vec<_> = rows.map(|it| [it.area.y0, it.area.y1]).collect();
        assert_eq!(rows, [[5.0, 20.0], [20.0, 40.0], [40.0, 55.0]]);
    }
}
