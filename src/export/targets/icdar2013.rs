//! ICDAR 2013: a PDF of each image, with its regions and structure.

use std::io;

use super::ctdar::{self, place_attributes};
use crate::error::Result;
use crate::export::pdf::image_pdf;
use crate::export::sample::Sample;
use crate::export::target::{ImagePlace, Output, Target, UnknownText};
use crate::export::xml::{Xml, document, element, text_element};
use crate::page::{Page, Rect, Table};

pub(super) const TARGET: Target = Target {
    loses: ctdar::TARGET.loses,
    needs_jpeg: true,
    image: ImagePlace::Embedded,
    writer: || Box::new(write),
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

/// Writes what a table's `region` element holds.
type WriteRegion = fn(&mut Xml, &Table, &Page) -> io::Result<()>;

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let page = &sample.page;
    let tables = || page.tables.iter().zip(1..);
    let regions = file(page, tables(), |xml, table, page| write_box(xml, table.bounds, page))?;
    let structure = file(page, tables().filter(|(table, _)| !table.cells.is_empty()), write_cells)?;
    output.sink.write(&sample.path("-reg.xml"), regions)?;
    output.sink.write(&sample.path("-str.xml"), structure)?;
    output.sink.write(&sample.path(".pdf"), image_pdf(sample, points_a_pixel(page)))
}

/// `tables` come with their ids.
fn file<'a>(
    page: &Page,
    tables: impl Iterator<Item = (&'a Table, usize)>,
    write_region: WriteRegion,
) -> Result<Vec<u8>> {
    let write_tables = |xml: &mut Xml| {
        for (table, id) in tables {
            element(xml, "table", &[("id", id)]).write_inner_content(|xml| {
                let region = element(xml, "region", &[("id", 1), ("page", 1)]);
                region.write_inner_content(|xml| write_region(xml, table, page)).map(drop)
            })?;
        }
        Ok(())
    };
    let root = [("filename", format!("{}.pdf", page.id))];
    document(Some("UTF-8"), |xml| element(xml, "document", &root).write_inner_content(write_tables))
}

fn write_cells(xml: &mut Xml, table: &Table, page: &Page) -> io::Result<()> {
    for (cell, id) in table.cells.iter().zip(1..) {
        let attributes = [&[("id", id)][..], &place_attributes(cell)].concat();
        element(xml, "cell", &attributes).write_inner_content(|xml| {
            cell.bounds.map_or(Ok(()), |area| write_box(xml, area, page))?;
            text_element(xml, "content", cell.known_text())
        })?;
    }
    Ok(())
}

/// In points from the bottom left.
fn write_box(xml: &mut Xml, area: Rect, page: &Page) -> io::Result<()> {
    let edges = [area.x0, page.height - area.y1, area.x1, page.height - area.y0];
    let [x1, y1, x2, y2] = edges.map(|edge| (edge * points_a_pixel(page)).round() as i64);
    let attributes = [("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2)];
    element(xml, "bounding-box", &attributes).write_empty().map(drop)
}

fn points_a_pixel(page: &Page) -> f32 {
    72.0 / page.dpi.unwrap_or(72) as f32
}
