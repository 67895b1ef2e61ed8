//! The formats that truth is read from.

use std::path::{Path, PathBuf};

use strum::VariantArray;

use super::reading::empty;
use super::recognise::{Candidate, Reader, Verdict};
use crate::error::Result;
use crate::files::has_extension;
use crate::registry::registry;

registry! {
    // A file is of the first format here that claims it.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub(crate) enum InputFormat: Reader {
        /// PDFs with -reg.xml and -str.xml beside them
        Icdar2013 => super::icdar2013::READER,
        /// tablesmith's own page records
        Records => super::records::READER,
        /// CVAT for images 1.1
        Cvat => super::cvat::READER,
        /// PASCAL VOC, PubTables-1M included
        Voc => super::voc::READER,
        /// cTDaR 2019 XML beside images
        Ctdar => super::ctdar::READER,
        /// LabelMe JSON
        Labelme => super::labelme::READER,
        /// Label Studio's JSON or JSON-MIN
        Labelstudio => super::labelstudio::READER,
        /// JSON lines of pages with their tables as HTML, with or without boxes
        Html => super::html::READER,
        /// JSON lines of PubTabNet or FinTabNet
        Pubtabnet => super::pubtabnet::READER,
        /// JSON lines of line ranges in plain text files
        Edgar => super::edgar::READER,
        /// COCO JSON, or a list of COCO results
        Coco => super::coco::READER,
        /// PPOCRLabel's gt.txt or Label.txt
        Ppocrlabel => super::ppocrlabel::READER,
        /// A CSV of table boxes
        Csv => super::boxes::READER,
        /// YOLO text files
        Yolo => super::yolo::READER,
        /// The tables in the tags of PDFs
        Tagged => super::tagged::READER,
        /// PDFs or text, each beside its tables as HTML, CSV, XLSX, Markdown or JATS XML
        Content => super::content::READER,
    }
}

/// `None` for a file that holds no labels, or that repeats those of another beside it. One that the
/// user `named` gets the likeliest format, whose reader can then say what is wrong.
pub(super) fn format_of(path: &Path, named: bool, is_results: bool) -> Result<Option<InputFormat>> {
    let Some(file) = Candidate::new(path, named, is_results)? else { return Ok(None) };
    let mut likeliest = None;
    for &format in InputFormat::VARIANTS {
        match (format.definition().recognise)(&file) {
            Verdict::No => {}
            Verdict::Perhaps => likeliest = likeliest.or(Some(format)),
            Verdict::Yes => return Ok(Some(format)),
            Verdict::Skip => return Ok(None),
        }
    }
    if likeliest.is_none() && file.compact.is_empty() { Err(empty(path)) } else { Ok(likeliest) }
}

/// Whether one of `paths`, or a file directly in it, is of this format.
pub(crate) fn holds_html(paths: &[PathBuf]) -> bool {
    let within =
        paths.iter().flat_map(std::fs::read_dir).flatten().flatten().map(|entry| entry.path());
    let mut files = within.chain(paths.iter().cloned()).filter(|path| has_extension(path, "jsonl"));
    files.any(|path| format_of(&path, false, false) == Ok(Some(InputFormat::Html)))
}
