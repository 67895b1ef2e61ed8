//! Tables in plain text, as ranges of lines: `{"file": …, "tables": [{"start": …, "end": …}]}`.

use std::path::Path;

use serde::Deserialize;

use super::images::ImageName;
use super::labels::finish;
use super::reading::Reading;
use super::recognise::{Candidate, Reader, Verdict};
use super::steps::by_line;
use super::truth::Truth;
use crate::error::{Error, Result};
use crate::files::parse_json;
use crate::page::{Rect, Table};

pub(super) const READER: Reader = Reader { recognise, read: |path, _| by_line(path, read_line) };

#[derive(Deserialize)]
struct Line {
    file: String,
    tables: Vec<Lines>,
}

#[derive(Deserialize)]
struct Lines {
    start: u32,
    end: u32,
}

fn recognise(file: &Candidate) -> Verdict {
    (file.is("jsonl") && !file.is_list() && file.has_any_key(&["file"]) && file.has_key("tables"))
        .into()
}

fn read_line(text: &str, path: &Path, reading: &mut Reading) -> Result<Truth> {
    let Line { file: name, tables } = parse_json(text)?;
    let file = reading.find_image(path, &ImageName::listed(&name)).ok_or_else(|| {
        Error::new(format!("{name} was not found")).hint("put it beside this file")
    })?;
    let mut page = reading.document(&file.path)?.1.swap_remove(0);
    for Lines { start, end } in tables {
        let lines = Rect::new(0.0, start as f32, page.width, end as f32);
        let text = page.hull_of(&page.words_in(&lines)).unwrap_or(lines);
        page.tables.push(Table::from_box(Rect { x0: text.x0, x1: text.x1, ..lines }));
    }
    finish(page, Some(file), &name)
}
