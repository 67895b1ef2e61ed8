//! PASCAL VOC, laid out as PubTables-1M is.

use serde_json::{Value, json};

use crate::error::Result;
use crate::export::objects::{Classes, Object, objects};
use crate::export::sample::Sample;
use crate::export::target::{Output, Target};
use crate::page::{Rect, Word};

pub(super) const TARGET: Target = Target {
    loses: Some("rules, blocks, polygons, stubs and, without --crop, all cells"),
    needs_jpeg: true,
    image_path: |_, name| format!("images/{name}"),
    needs_validation: true,
    write,
    classes: Some(Classes::Structure),
    ..Target::PLAIN
};

fn write(output: &mut Output, sample: &Sample) -> Result<()> {
    let (split, id) = (sample.split_name(), &sample.page.id);
    let (annotation, words) = annotation(sample)?;
    output.sink.write(&format!("words/{id}_words.json"), words.to_string())?;
    output.sink.write(&format!("{split}/{id}.xml"), annotation)
}

/// The annotation, and the words.
fn annotation(sample: &Sample) -> Result<(String, Value)> {
    let page = &sample.page;
    let objects = objects(sample)?;
    let object = |Object { class, area: Rect { x0, y0, x1, y1 }, .. }| {
        let name = sample.classes.names()[class];
        format!(
            "<object><name>{name}</name><pose>Frontal</pose><truncated>0</truncated>\
             <difficult>0</difficult><occluded>0</occluded><bndbox><xmin>{x0:.2}</xmin>\
             <ymin>{y0:.2}</ymin><xmax>{x1:.2}</xmax><ymax>{y1:.2}</ymax></bndbox></object>\n"
        )
    };
    let size = format!(
        "<size><width>{}</width><height>{}</height><depth>3</depth></size>",
        page.width, page.height
    );
    let annotation = format!(
        "<?xml version=\"1.0\" ?>\n<annotation>\n<filename>{}</filename>\n{size}\n{}</annotation>\n",
        sample.image_name(),
        objects.into_iter().map(object).collect::<String>()
    );
    // Unknown text is null. As an empty one, it would make an empty cell of one that was not read.
    let word = |(index, word): (usize, &Word)| {
        json!({
            "bbox": word.bounds, "text": word.text,
            "span_num": index, "line_num": 0, "block_num": 0, "flags": 0,
        })
    };
    Ok((annotation, page.words.iter().enumerate().map(word).collect()))
}
