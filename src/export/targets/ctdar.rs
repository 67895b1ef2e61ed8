//! cTDaR 2019: an XML file beside each image.

use std::io;

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};
use crate::export::xml::{Xml, document, element, text_element};
use crate::page::{Cell, Rect, Table};

pub(super) const TARGET: Target = Target {
    loses: Some(
        "words, rules, blocks, polygons, the roles of rows, indents, values, captions, notes and fractions of a unit",
    ),
    writer: || Box::new(write),
    boxes_cells: true,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let file = document(Some("UTF-8"), |xml| {
        element(xml, "document", &[("filename", sample.image_name())]).write_inner_content(|xml| {
            sample.page.tables.iter().try_for_each(|table| write_table(xml, table, sample))
        })
    })?;
    output.sink.write(&sample.path(".xml"), file)
}

fn write_table(xml: &mut Xml, table: &Table, sample: &Sample) -> io::Result<()> {
    xml.create_element("table").write_inner_content(|xml| {
        write_coords(xml, table.bounds)?;
        for cell in &table.cells {
            let Some(area) = sample.box_of(cell).or(cell.grid_box) else { continue };
            element(xml, "cell", &place_attributes(cell)).write_inner_content(|xml| {
                write_coords(xml, area)?;
                // The competition's files lack this child, and its tools pass over it.
                cell.text.as_ref().map_or(Ok(()), |text| text_element(xml, "content", text))
            })?;
        }
        Ok(())
    })?;
    Ok(())
}

fn write_coords(xml: &mut Xml, area: Rect) -> io::Result<()> {
    let [x0, y0, x1, y1] = area.edges().map(|edge| edge.round() as i64);
    let points = format!("{x0},{y0} {x0},{y1} {x1},{y1} {x1},{y0}");
    element(xml, "Coords", &[("points", points)]).write_empty().map(drop)
}

/// A cell's first and last row and column, as both ICDAR formats write them.
pub(super) fn place_attributes(cell: &Cell) -> [(&'static str, usize); 4] {
    let (bottom, right) = (cell.rows().end - 1, cell.columns().end - 1);
    [("start-row", cell.row), ("end-row", bottom), ("start-col", cell.column), ("end-col", right)]
}
