//! PASCAL VOC. With rows and columns, and words beside it, it is PubTables-1M's structure format.

use std::path::Path;

use serde::Deserialize;

use super::classes::Class;
use super::images::ImageName;
use super::labels::Labels;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_image;
use crate::error::Result;
use crate::files::{parse_json, xml};
use crate::page::{Rect, Word};

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(vec![read(path, reading)], path, reading) };

#[derive(Deserialize)]
struct Token {
    bbox: Rect,
    text: Option<String>,
}

fn recognise(file: &Candidate) -> Verdict {
    file.has_tag("<annotation").into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Labels> {
    let text = reading.text(path)?;
    let document = xml::parse(&text)?;
    let root = document.root_element();
    let size = xml::children(root, "size").next().unwrap_or(root);
    let [width, height] = ["width", "height"].map(|side| xml::number(size, side).ok());
    let image = ImageName::own(xml::text(root, "filename"));
    let mut labels = Labels { may_be_crop: true, ..Labels::new(image, width, height) };
    for object in xml::children(root, "object") {
        let edges = xml::children(object, "bndbox").next().unwrap_or(object);
        let edge = |name| xml::number(edges, name);
        let area = Rect::new(edge("xmin")?, edge("ymin")?, edge("xmax")?, edge("ymax")?);
        labels.add(Class::named(xml::text(object, "name").unwrap_or_default()), area, None);
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let beside =
        ["", "../words/"].map(|folder| path.with_file_name(format!("{folder}{stem}_words.json")));
    if let Some(words) = beside.iter().find(|words| words.is_file()) {
        let tokens: Vec<Token> =
            parse_json(&reading.text(words)?).map_err(|error| error.in_file(words))?;
        // PubTables-1M lists words that its crop has cut.
        let [width, height] = labels.size.unwrap_or([f32::MAX; 2]);
        let on_page = |Token { bbox, text }| {
            Word::new(text, bbox.intersection(&Rect::new(0.0, 0.0, width, height)))
        };
        labels.words =
            tokens.into_iter().map(on_page).filter(|word| word.bounds.is_valid()).collect();
    }
    Ok(labels)
}
