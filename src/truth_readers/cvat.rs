//! CVAT for images 1.1: one XML file with the boxes and polygons of every image, in pixels.

use std::path::Path;

use roxmltree::Node;

use super::classes::Class;
use super::images::ImageName;
use super::labels::{Labels, hull_of_listed, rotated};
use super::notes::Note;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::{Error, Result};
use crate::files::xml;
use crate::page::Rect;

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(read(path, reading)?, path, reading) };

const NO_AREA: Note = (
    "shapes are tags, points, lines or ellipses, and are left out",
    "draw tables as boxes or polygons",
);

fn recognise(file: &Candidate) -> Verdict {
    (file.has_tag("<annotations") && !file.has_tag("<annotation>")).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Vec<Result<Labels>>> {
    let text = reading.text(path)?;
    let document = xml::parse(&text)?;
    let root = document.root_element();
    if xml::children(root, "image").next().is_none() {
        return Err(
            Error::new("lists no images").hint("export the task as \"CVAT for images 1.1\"")
        );
    }
    let meta = xml::children(root, "meta").flat_map(|meta| meta.descendants());
    let labels = meta.filter(|node| node.has_tag_name("label"));
    let declared: Vec<Class> =
        labels.filter_map(|it| xml::text(it, "name")).map(Class::named).collect();
    if !declared.is_empty() {
        reading.classes.declare(declared.iter())?;
    }
    Ok(xml::children(root, "image").map(|image| read_image(image, path, reading)).collect())
}

fn read_image(image: Node, path: &Path, reading: &mut Reading) -> Result<Labels> {
    let name = image.attribute("name").ok_or_else(|| xml::fault(image, "the image has no name"))?;
    let subset = image.attribute("subset").map(String::from);
    let [width, height] = ["width", "height"].map(|side| xml::number(image, side).ok());
    let mut labels = Labels::new(ImageName { subset, ..ImageName::listed(name) }, width, height);
    labels.on_displayed = true;
    for shape in image.children().filter(Node::is_element) {
        let edge = |name| xml::number::<f32>(shape, name);
        let area = match shape.tag_name().name() {
            "box" => {
                let area = Rect::new(edge("xtl")?, edge("ytl")?, edge("xbr")?, edge("ybr")?);
                let degrees = if shape.has_attribute("rotation") { edge("rotation")? } else { 0.0 };
                rotated(area, degrees, [area.center_x(), area.center_y()])
            }
            "polygon" => shape
                .attribute("points")
                .and_then(hull_of_listed)
                .ok_or_else(|| xml::fault(shape, "points must be listed as x,y;x,y"))?,
            "mask" => Rect::new(0.0, 0.0, edge("width")?, edge("height")?)
                .shifted(edge("left")?, edge("top")?),
            _ => {
                reading.note(NO_AREA, path);
                continue;
            }
        };
        labels.add(Class::named(shape.attribute("label").unwrap_or_default()), area, None);
    }
    Ok(labels)
}
