//! YOLO: `class cx cy w h` or a class and a polygon on each line, as shares of the image.
//! Predictions add a confidence.

mod names;

use std::collections::BTreeSet;
use std::path::Path;

use super::classes::Class;
use super::images::{ImageName, with_image_extensions};
use super::labels::{Labels, SHARE_SLACK};
use super::notes::Note;
use super::reading::{Assumption, Reading};
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::{Steps, by_image, for_each};
use crate::error::{Error, Result};
use crate::files::{files_under, folder_of, has_extension, read_text};
use crate::ingest::is_image;
use crate::page::Rect;

pub(super) const READER: Reader =
    Reader { recognise, read: |path, reading| by_image(vec![read(path, reading)], path, reading) };

const BACKGROUND: Note = (
    "images have no label file, and are taken to have no table, as YOLO trainers take them",
    "move away any that are not labelled yet",
);
const NOT_LABELLED: Note = (
    "images have no label file, and are left out",
    "give each an empty one if it has no table, or pass --assume background",
);

/// Whether the start of a file is a line of YOLO.
fn has_box_lines(start: &str) -> bool {
    start.trim_start().split(['\r', '\n']).next().and_then(read_line).is_some()
}

fn is_beside_image(label: &Path) -> bool {
    with_image_extensions(&label.with_extension("")).iter().any(|image| image.is_file())
}

fn recognise(file: &Candidate) -> Verdict {
    let is_expected = || file.named || file.is_in_labels();
    if !file.is("txt") || !file.is_plain() {
        return Verdict::No;
    } else if file.compact.is_empty() {
        return Verdict::Yes.skipped_if(|| !is_expected() && !is_beside_image(file.path));
    }
    let starts_with_class = file.compact.starts_with(|first: char| first.is_ascii_digit());
    let is_derived = || ["xml", "json"].iter().any(|it| file.path.with_extension(it).is_file());
    let is_labels =
        starts_with_class && is_expected() || has_box_lines(&file.text) && !is_derived();
    (is_labels && !names::is_class_list(file.path)).into()
}

fn read(path: &Path, reading: &mut Reading) -> Result<Labels> {
    let classes = names::classes_of(path, reading)?;
    reading.yolo.labels.entry(folder_of(path).to_owned()).or_insert_with(|| path.to_owned());
    let text = read_text(path, &mut reading.warnings)?;
    let mut labels = Labels { in_shares: true, ..Labels::new(ImageName::own(None), None, None) };
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
        let (class, area, confidence) = read_line(line).ok_or_else(|| {
            Error::new("is not a class and shares from 0 to 1")
                .at(format!("line {number}"))
                .hint("write class cx cy w h, or a class and the x and y of each corner")
        })?;
        let is_only = classes.is_none() && has_one_class(reading)? && class == 0;
        let named = classes.as_ref().and_then(|classes| classes.get(&class).cloned());
        labels.add(named.unwrap_or(Class::Numbered { number: class, is_only }), area, confidence);
    }
    reading.yolo.has_empty_file |= labels.objects.is_empty();
    Ok(labels)
}

fn has_one_class(reading: &mut Reading) -> Result<bool> {
    if let Some(known) = &reading.yolo.has_one_class {
        return known.clone();
    }
    let is_labels = |path: &Path| READER.claims(path, reading.is_results());
    let mut numbers = BTreeSet::new();
    for entry in files_under(&reading.path).flatten() {
        let path = entry.path();
        // A file that cannot be read is reported when its turn comes.
        if (entry.depth() == 0 || has_extension(path, "txt") && is_labels(path))
            && let Ok(text) = read_text(path, &mut Vec::new())
        {
            numbers.extend(text.lines().filter_map(read_line).map(|(class, ..)| class));
        }
    }
    let has_one = reading.classes.has_one_number(&numbers);
    reading.yolo.has_one_class.insert(has_one.map_err(|error| error.in_file(&reading.path))).clone()
}

fn read_line(line: &str) -> Option<(usize, Rect, Option<f32>)> {
    let number = |text: &str| text.replace(',', ".").parse::<f32>().ok();
    let values: Vec<f32> = line.split_whitespace().map(number).collect::<Option<_>>()?;
    let (class, shares) =
        values.split_first().filter(|(class, _)| **class >= 0.0 && class.fract() == 0.0)?;
    let (points, confidence) = shares.as_chunks::<2>();
    let area = match *points {
        [] | [_] => return None,
        [[x, y], [width, height]] => {
            Rect::new(x - width / 2.0, y - height / 2.0, x + width / 2.0, y + height / 2.0)
        }
        _ => Rect::around_points(points.iter().copied())?,
    };
    let is_sound = shares.iter().all(|share| (-SHARE_SLACK..=1.0 + SHARE_SLACK).contains(share));
    is_sound.then_some((*class as usize, area, confidence.first().copied()))
}

/// Whether an image near `label` that has no such file has no table. It may as well be waiting to be
/// labelled, unless the set has been made ready for a trainer and marks no image with an empty file.
fn omits_empty_files(label: &Path, reading: &mut Reading) -> bool {
    reading.assumed([Assumption::Background]).is_some()
        || !reading.yolo.has_empty_file && names::has_dataset_file(label, reading)
}

/// A page for each image that lies among labelled ones and is known to have no table. Call it last.
pub(super) fn background_pages(reading: &mut Reading) -> Steps {
    let mut labels = std::mem::take(&mut reading.yolo.labels);
    if !reading.path.is_dir() || reading.is_results() {
        labels.clear();
    }
    let (mut images, mut waiting) = (BTreeSet::new(), BTreeSet::new());
    for label in labels.values() {
        let Some(known) = reading.find_image(label, &ImageName::own(None)) else { continue };
        let others = if omits_empty_files(label, reading) { &mut images } else { &mut waiting };
        for entry in std::fs::read_dir(folder_of(&known.path)).into_iter().flatten().flatten() {
            let image = entry.path();
            let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
            // An image whose label file could not be read is not without a table.
            let has_label =
                || label.with_file_name(entry.file_name()).with_extension("txt").exists();
            if is_image(&image) && !is_hidden && !has_label() && !reading.images.is_labelled(&image)
            {
                others.insert(image);
            }
        }
    }
    for image in waiting.difference(&images) {
        reading.note(NOT_LABELLED, image);
        // So that it is not counted again among the images without labels.
        reading.images.mark_labelled(image);
    }
    for_each(images, |image, reading| {
        reading.note(BACKGROUND, &image);
        let name = image.file_name().unwrap_or_default().to_string_lossy();
        Labels::new(ImageName::own(Some(&name)), None, None).into_truth(&image, reading)
    })
}
