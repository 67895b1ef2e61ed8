//! PASCAL VOC, laid out as PubTables-1M is.

use std::io;

use serde_json::{Value, json};

use crate::error::Result;
use crate::export::classes::Classes;
use crate::export::objects::{Object, objects};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};
use crate::export::xml::{Xml, document, text_element};
use crate::page::Page;

pub(super) const TARGET: Target = Target {
    loses: Some(
        "rules, blocks, polygons, stubs, indents, totals, values, captions, notes and, without --crop, all cells",
    ),
    needs_jpeg: true,
    image_path: |_, name| format!("images/{name}"),
    needs_validation: true,
    writer: || Box::new(write),
    classes: Some(Classes::Structure),
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let page = &sample.page;
    let objects = objects(sample)?;
    let annotation = document(None, |xml| {
        xml.create_element("annotation").write_inner_content(|xml| {
            text_element(xml, "filename", sample.image_name())?;
            xml.create_element("size").write_inner_content(|xml| {
                text_element(xml, "width", page.width)?;
                text_element(xml, "height", page.height)?;
                text_element(xml, "depth", 3)
            })?;
            objects.iter().try_for_each(|object| write_object(xml, object, sample.classes))
        })
    })?;
    output.sink.write(&format!("words/{}_words.json", page.id), words(page).to_string())?;
    output.sink.write(&sample.path(".xml"), annotation)
}

fn write_object(xml: &mut Xml, object: &Object, classes: Classes) -> io::Result<()> {
    xml.create_element("object").write_inner_content(|xml| {
        text_element(xml, "name", classes.names()[object.class])?;
        text_element(xml, "pose", "Frontal")?;
        for flag in ["truncated", "difficult", "occluded"] {
            text_element(xml, flag, 0)?;
        }
        let mut edges = ["xmin", "ymin", "xmax", "ymax"].into_iter().zip(object.area.edges());
        xml.create_element("bndbox").write_inner_content(|xml| {
            edges.try_for_each(|(name, edge)| text_element(xml, name, format!("{edge:.2}")))
        })?;
        Ok(())
    })?;
    Ok(())
}

fn words(page: &Page) -> Value {
    // Unknown text is null. As an empty one, it would make an empty cell of one that was not read.
    let mut words = Vec::new();
    for (index, word) in page.words.iter().enumerate() {
        words.push(json!({
            "bbox": word.bounds, "text": word.text,
            "span_num": index, "line_num": 0, "block_num": 0, "flags": 0,
        }));
    }
    words.into()
}
