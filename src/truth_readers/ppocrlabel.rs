//! PPOCRLabel. Its table export, `gt.txt`, is PubTabNet's format with four corners for a box.
//! Its own `Label.txt` has an image and its boxes on each line, in pixels.

use std::path::Path;

use serde::Deserialize;

use super::classes::Class;
use super::images::ImageName;
use super::labels::Labels;
use super::pubtabnet;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::{Steps, by_image};
use crate::error::{Error, Result};
use crate::files::{parse_json, read_lines};
use crate::page::Rect;

pub(super) const READER: Reader = Reader { recognise, read };

#[derive(Deserialize)]
struct Entry {
    transcription: String,
    points: Vec<[f32; 2]>,
    /// The class, in the mode for key information.
    key_cls: Option<String>,
}

fn recognise(file: &Candidate) -> Verdict {
    // Its table export holds the same boxes, with their rows and columns.
    Verdict::from(file.is_plain() && file.has_key("transcription") && file.has_key("points"))
        .skipped_if(|| !file.named && file.path.with_file_name("gt.txt").is_file())
}

fn read(path: &Path, reading: &mut Reading) -> Result<Steps> {
    if let Some((_, Ok(first))) = read_lines(path)?.next()
        && first.starts_with('{')
    {
        return pubtabnet::read(path);
    }
    let read_line = |(number, line): (usize, Result<String>)| {
        parse(&line?).map_err(|error| error.at(format!("line {number}")))
    };
    let pages: Vec<Result<Labels>> = read_lines(path)?.map(read_line).collect();
    // Without any table, every page would be taken for one that has none.
    let has_tables = pages.iter().flatten().any(|labels| {
        let classes = labels.objects.iter().map(|(class, _)| class);
        reading.classes.declare(classes).is_ok()
    });
    if !has_tables {
        return Err(Error::new("holds boxes of text, and no table").hint(
            "use PPOCRLabel's Export Table Label and give its gt.txt, or name the tables' key class with --table-class",
        ));
    }
    by_image(pages, path, reading)
}

fn parse(line: &str) -> Result<Labels> {
    let (name, entries) = line.split_once('\t').ok_or_else(|| {
        Error::new("has no tab").hint("write an image, a tab and a list of boxes")
    })?;
    let mut labels = Labels::new(ImageName::listed(name), None, None);
    for Entry { transcription, points, key_cls } in parse_json::<Vec<Entry>>(entries)? {
        // Without classes, a table is marked by typing "table" as its text.
        let typed = if transcription == "table" { "table" } else { "text" };
        let class = key_cls.as_deref().filter(|class| *class != "None").unwrap_or(typed);
        let area = Rect::around_points(points)
            .ok_or_else(|| Error::new("a box has no points").hint("remove it"))?;
        labels.add(Class::named(class), area, None);
    }
    Ok(labels)
}
