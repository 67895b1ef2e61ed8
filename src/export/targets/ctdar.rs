//! cTDaR 2019: an XML file beside each image.

use crate::error::Result;
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};
use crate::files::xml::escape;
use crate::page::{Cell, Rect, Table};

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, blocks, polygons, header rows and fractions of a unit"),
    write,
    boxes_cells: true,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    output.sink.write(&format!("{split}/{id}.xml"), document(sample))
}

/// Cells also get a `content` child, which the competition's files lack and its tools pass over.
fn document(sample: &Sample) -> String {
    let coords = |area: Rect| {
        let [x0, y0, x1, y1] = area.edges().map(|edge| edge.round() as i64);
        format!("<Coords points=\"{x0},{y0} {x0},{y1} {x1},{y1} {x1},{y0}\"/>")
    };
    let cell = |cell: &Cell| {
        let content = cell
            .text
            .as_deref()
            .map(|text| format!("<content>{}</content>", escape(text)))
            .unwrap_or_default();
        let place = place_attributes(cell);
        Some(format!(
            "<cell {place}>{}{content}</cell>\n",
            coords(sample.box_of(cell).or(cell.grid_box)?)
        ))
    };
    let table = |table: &Table| {
        format!(
            "<table>\n{}\n{}</table>\n",
            coords(table.bounds),
            table.cells.iter().filter_map(cell).collect::<String>()
        )
    };
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<document filename=\"{}\">\n{}</document>\n",
        sample.image_name(),
        sample.page.tables.iter().map(table).collect::<String>()
    )
}

/// A cell's first and last row and column, as both ICDAR formats write them.
pub(super) fn place_attributes(cell: &Cell) -> String {
    let (top, left) = (cell.row, cell.column);
    let (bottom, right) = (cell.rows().end - 1, cell.columns().end - 1);
    format!(r#"start-row="{top}" end-row="{bottom}" start-col="{left}" end-col="{right}""#)
}
