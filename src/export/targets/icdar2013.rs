//! ICDAR 2013: a PDF of each image, with its regions and structure.

use super::ctdar::place_attributes;
use crate::error::Result;
use crate::export::pdf::image_pdf;
use crate::export::sample::Sample;
use crate::export::target::{ImagePlace, Output, Target, UnknownText};
use crate::files::xml::escape;
use crate::page::{Cell, Rect, Table};

pub(super) const TARGET: Target = Target {
    loses: Some("words, rules, blocks, polygons, header rows and fractions of a unit"),
    needs_jpeg: true,
    image: ImagePlace::Embedded,
    write,
    unknown_text: UnknownText::Refused,
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    for (ending, bytes) in files(sample) {
        output.sink.write(&format!("{split}/{id}{ending}"), bytes)?;
    }
    Ok(())
}

/// The region file, the structure file, and a PDF that holds the sample's image.
fn files(sample: &Sample) -> [(&'static str, Vec<u8>); 3] {
    let (page, points) = (&sample.page, 72.0 / sample.page.dpi.unwrap_or(72) as f32);
    let bounding_box = |area: Rect| {
        let [x1, y1, x2, y2] = [area.x0, page.height - area.y1, area.x1, page.height - area.y0]
            .map(|edge| (edge * points).round() as i64);
        format!("<bounding-box x1=\"{x1}\" y1=\"{y1}\" x2=\"{x2}\" y2=\"{y2}\"/>")
    };
    let cell = |(cell, id): (&Cell, usize)| {
        let place = place_attributes(cell);
        let (bounds, text) = (
            cell.bounds.map(bounding_box).unwrap_or_default(),
            escape(cell.text.as_deref().unwrap_or_default()),
        );
        format!("<cell id=\"{id}\" {place}>{bounds}<content>{text}</content></cell>\n")
    };
    let document = |content: &dyn Fn(&Table) -> String| {
        let regions =
            page.tables.iter().map(content).zip(1..).filter(|(content, _)| !content.is_empty());
        let tables: String = regions
            .map(|(content, id)| {
                format!(
                    "<table id=\"{id}\"><region id=\"1\" page=\"1\">\n{content}</region></table>\n"
                )
            })
            .collect();
        let root = format!("<document filename=\"{}.pdf\">\n{tables}</document>", page.id);
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n").into_bytes()
    };
    [
        ("-reg.xml", document(&|table| bounding_box(table.bounds))),
        ("-str.xml", document(&|table| table.cells.iter().zip(1..).map(cell).collect())),
        (".pdf", image_pdf(sample, points)),
    ]
}
