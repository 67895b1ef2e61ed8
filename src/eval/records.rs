//! Page records as input: a dataset folder, a `.json` record, or a `.jsonl` file of them.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use crate::error::{AtPath, Error, Result};
use crate::files::{parse_versioned, read_text};
use crate::page::{PAGE_FORMAT, Page};

/// A labelled page.
#[derive(Clone)]
pub(crate) struct Truth {
    pub page: Page,
    pub document: String,
    /// The PDF, image or text on disk.
    pub file: Option<PathBuf>,
}

type Records = Box<dyn Iterator<Item = Result<Truth>>>;

/// Streams the records at `path`, in the order of their file names.
pub(crate) fn read_records(path: &Path) -> Records {
    if !path.is_dir() {
        let folder = path.parent().unwrap_or(path).to_owned();
        return read_file(path.to_owned(), folder);
    }
    let root = path.to_owned();
    let entries = walkdir::WalkDir::new(root.join("labels")).sort_by_file_name().into_iter();
    Box::new(entries.flat_map(move |entry| -> Records {
        match entry {
            Ok(entry) if entry.path().extension().is_some_and(|it| it == "json") => {
                read_file(entry.into_path(), root.clone())
            }
            Ok(_) => Box::new(std::iter::empty()),
            Err(cause) => Box::new(std::iter::once(Err(Error::new(cause).mend("give a dataset")))),
        }
    }))
}

fn read_file(path: PathBuf, root: PathBuf) -> Records {
    if path.extension().is_none_or(|extension| extension != "jsonl") {
        let truth = read_text(&path, &mut Vec::new()).and_then(|text| parse(&text, &root));
        return Box::new(std::iter::once(truth.map_err(|error| error.in_file(path))));
    }
    let lines = match File::open(&path).at_path(&path) {
        Ok(file) => BufReader::new(file).lines().zip(1..),
        Err(error) => return Box::new(std::iter::once(Err(error))),
    };
    let lines = lines.filter(|(line, _)| !line.as_ref().is_ok_and(|line| line.trim().is_empty()));
    Box::new(lines.map(move |(line, number)| {
        let truth = line.at_path(&path).and_then(|line| parse(&line, &root));
        truth.map_err(|error| error.at(format!("line {number}")).in_file(&path))
    }))
}

fn parse(text: &str, root: &Path) -> Result<Truth> {
    let page: Page = parse_versioned(text, "page record", PAGE_FORMAT)?;
    page.check_structure()?;
    let document = page.document.as_ref().or(page.source.file.as_ref()).unwrap_or(&page.id).clone();
    let file = page.source.file.as_ref().map(|file| root.join(file)).filter(|file| file.is_file());
    Ok(Truth { page, document, file })
}
