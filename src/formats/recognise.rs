//! Which format a file is in, by how it starts.

use std::io::Read;
use std::path::Path;

use super::InputFormat::{self, *};
use super::records::has_extension;
use crate::generated::MANIFEST;

const PEEK: u64 = 4096;

pub(super) fn format_of(path: &Path, named: bool) -> Option<InputFormat> {
    let is = |extension| has_extension(path, extension);
    if super::icdar2013::stem_of(path, named).is_some() {
        return Some(Icdar2013);
    } else if !named && !["json", "jsonl", "xml", "csv", "tsv", "txt"].into_iter().any(is)
        || path.ends_with(MANIFEST)
    {
        return None;
    }
    let mut bytes = Vec::new();
    if std::fs::File::open(path).and_then(|file| file.take(PEEK).read_to_end(&mut bytes)).is_err() {
        // Its reader will say why it cannot be opened.
        return Some(Records);
    }
    // Dropping all but visible ASCII makes UTF-16 and any code page look alike.
    let start: String = bytes.into_iter().filter(u8::is_ascii_graphic).map(char::from).collect();
    let has = |part: &str| start.contains(part);
    let has_key = |key: &str| has(&format!("\"{key}\":"));
    let in_labels = path.iter().any(|part| part == "labels");
    match start.chars().next() {
        Some('<') if has("<annotation") => Some(Voc),
        Some('<')
            if has("<document")
                && !has("<region")
                && !path.to_string_lossy().to_lowercase().ends_with("-reg.xml") =>
        {
            Some(Ctdar)
        }
        Some('{') if has_key("structure") || has_key("tokens") => Some(Pubtabnet),
        Some('{') if is("jsonl") && has_key("file") && has_key("tables") && !has_key("format") => {
            Some(Edgar)
        }
        Some('{')
            if !is("jsonl")
                && !has_key("format")
                && ["images", "annotations", "categories", "licenses", "info"]
                    .into_iter()
                    .any(has_key) =>
        {
            Some(Coco)
        }
        Some('{') if has_key("format") && has_key("width") || named => Some(Records),
        _ if (in_labels || named) && (is("json") || is("jsonl")) => Some(Records),
        // Boxes beside XML are taken to be derived from it.
        _ if is("csv") || is("tsv") => (named || !has_xml_beside(path)).then_some(Csv),
        first
            if is("txt")
                && (in_labels || named)
                && first.is_none_or(|first| first.is_ascii_digit()) =>
        {
            Some(Yolo)
        }
        _ => None,
    }
}

fn has_xml_beside(path: &Path) -> bool {
    let entries = path.parent().and_then(|folder| std::fs::read_dir(folder).ok());
    entries.into_iter().flatten().flatten().any(|entry| has_extension(&entry.path(), "xml"))
}
