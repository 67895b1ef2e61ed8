//! Which format a file is in, by how it starts.

use std::path::Path;

use super::InputFormat::{self, *};
use super::{boxes, icdar2013, images, pubtabnet, reading, yolo};
use crate::error::Result;
use crate::files::{folder_of, has_extension, start_of};
use crate::generated::MANIFEST;

/// Enough for a format's first keys, also in UTF-16.
const PEEK: u64 = 4096;
/// COCO's `images` may follow any number of licences and categories.
const LONG_PEEK: u64 = 1 << 20;

/// `None` for a file that holds no labels, or that repeats those of another beside it. One that the
/// user `named` gets the likeliest format, whose reader can then say what is wrong.
pub(super) fn format_of(path: &Path, named: bool, is_results: bool) -> Result<Option<InputFormat>> {
    let is = |extension| has_extension(path, extension);
    if icdar2013::stem_of(path, named).is_some() {
        return Ok(Some(Icdar2013));
    } else if !named && !["json", "jsonl", "xml", "csv", "tsv", "txt"].into_iter().any(is) {
        return Ok(None);
    }
    let start = Start::of(path, PEEK)?;
    let in_labels = || images::absolute(path).iter().rev().take(4).any(|part| part == "labels");
    Ok(match start.compact.chars().next() {
        None if is("txt") => (named || in_labels() || yolo::is_beside_image(path)).then_some(Yolo),
        // A tool that found nothing may write nothing.
        None if is("jsonl") && is_results => Some(Records),
        None => return Err(reading::empty(path)),
        Some('<') => of_xml(&start, path),
        Some('{' | '[') if path.ends_with(MANIFEST) && start.has_key("format") => None,
        Some('{' | '[') => match of_json(&start, path)? {
            Some(Pubtabnet) if !named && pubtabnet::is_repeated_split(path) => None,
            // Results that lie among the truth are not truth.
            Some(Coco) if start.compact.starts_with('[') && !named && !is_results => None,
            None if start.compact == "[]" && named && is_results => Some(Coco),
            None if named || (is("json") || is("jsonl")) && in_labels() => Some(Records),
            found => found,
        },
        _ if (is("json") || is("jsonl")) && (named || in_labels()) => Some(Records),
        // Its table export holds the same boxes, with their rows and columns.
        _ if start.has_key("transcription") && start.has_key("points") => {
            (named || !path.with_file_name("gt.txt").is_file()).then_some(Ppocrlabel)
        }
        // Boxes beside XML are taken to be derived from it.
        _ if is("csv") || is("tsv") => {
            (named || boxes::recognises(&start.text) && !has_xml_beside(path)).then_some(Csv)
        }
        Some(first) if is("txt") && !yolo::is_class_list(path) => {
            let is_expected = first.is_ascii_digit() && (named || in_labels());
            let is_derived = || ["xml", "json"].iter().any(|it| path.with_extension(it).is_file());
            (is_expected || yolo::recognises(&start.text) && !is_derived()).then_some(Yolo)
        }
        _ => None,
    })
}

/// The start of a file as ASCII, which makes UTF-16 and any code page look alike.
struct Start {
    text: String,
    /// Without white space.
    compact: String,
}

impl Start {
    fn of(path: &Path, length: u64) -> Result<Self> {
        let bytes = start_of(path, length)?.into_iter();
        let ascii = bytes.filter(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
        let text: String = ascii.map(char::from).collect();
        Ok(Self { compact: text.split_ascii_whitespace().collect(), text })
    }

    fn has_key(&self, key: &str) -> bool {
        self.compact.contains(&format!("\"{key}\":"))
    }

    fn has_any_key(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.has_key(key))
    }
}

fn of_xml(start: &Start, path: &Path) -> Option<InputFormat> {
    let has = |part: &str| start.compact.contains(part);
    let is_regions = has("<region") || path.to_string_lossy().to_lowercase().ends_with("-reg.xml");
    if has("<annotations") && !has("<annotation>") {
        Some(Cvat)
    } else if has("<annotation") {
        Some(Voc)
    } else {
        (has("<document") && !is_regions).then_some(Ctdar)
    }
}

fn of_json(start: &Start, path: &Path) -> Result<Option<InputFormat>> {
    let is_list = start.compact.starts_with('[');
    let is_lines = has_extension(path, "jsonl");
    let is_coco = |start: &Start| start.has_any_key(&["images", "annotations"]);
    Ok(if start.has_key("format") && start.has_key("width") && !is_list && !is_coco(start) {
        Some(Records)
    } else if start.has_any_key(&["shapes", "imagePath", "imageData"]) {
        Some(Labelme)
    } else if start.has_any_key(&[
        "rectanglelabels",
        "polygonlabels",
        "original_width",
        "annotation_id",
    ]) || start.has_key("annotations")
        && (is_list || start.has_any_key(&["result", "predictions"]))
    {
        Some(Labelstudio)
    } else if is_list {
        (start.has_key("image_id") && start.has_key("bbox")).then_some(Coco)
    } else if start.has_any_key(&["structure", "tokens"]) {
        Some(Pubtabnet)
    } else if is_lines {
        (start.has_key("file") && start.has_key("tables")).then_some(Edgar)
    } else if is_coco(start)
        || start.has_any_key(&["categories", "licenses", "info"])
            && is_coco(&Start::of(path, LONG_PEEK)?)
    {
        Some(Coco)
    } else {
        None
    })
}

fn has_xml_beside(path: &Path) -> bool {
    let entries = std::fs::read_dir(folder_of(path)).into_iter().flatten().flatten();
    entries.into_iter().any(|entry| has_extension(&entry.path(), "xml"))
}
