//! A document beside files that hold its tables, with no boxes or page numbers.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::reading::{Note, Reading};
use super::recognise::{Reader, Verdict};
use super::{Truth, whole_document};
use crate::error::{Error, Result};
use crate::files::{files_under, folder_of, has_extension};
use crate::placement::{add_tables, ignore_other_tables, place_within_rules};
use crate::table_readers::read_file;

pub(super) const READER: Reader = Reader {
    recognise: |_| Verdict::No,
    read: |path, reading| whole_document::pages(read(path, reading)),
};

const EXTENSIONS: [&str; 10] =
    ["xml", "nxml", "html", "htm", "xhtml", "csv", "tsv", "xlsx", "xlsm", "md"];
const NO_TABLES: Note = (
    "documents have no file of tables beside them, and are left out",
    "name it after its document, as report.csv or report-1.csv for report.pdf",
);

const EMPTY: Note =
    ("files beside documents hold no table with text", "that is right if the document has none");
pub(super) const NO_TEXT: Note = (
    "images have no text that tables could be matched with",
    "make PDFs of them with a text layer, as OCR programs do",
);

/// The names in the folder that was last looked at, so that each of its documents need not list it.
#[derive(Default)]
pub(super) struct Listing(RefCell<Option<(PathBuf, Rc<BTreeSet<String>>)>>);

impl Listing {
    fn of(&self, folder: &Path) -> Rc<BTreeSet<String>> {
        let list = || {
            let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
            let names = entries.map(|entry| entry.file_name().to_string_lossy().into_owned());
            (folder.to_owned(), Rc::new(names.collect()))
        };
        let mut last = self.0.borrow_mut();
        last.take_if(|(listed, _)| listed != folder);
        last.get_or_insert_with(list).1.clone()
    }
}

/// The files whose names start with the stem of `document`, and those in a folder of that name.
/// `report-2.csv` is not of `report.pdf` if there is a `report-2.pdf`.
pub(super) fn files_of_tables(document: &Path, reading: &Reading) -> Vec<PathBuf> {
    let (folder, stem) =
        (folder_of(document), document.file_stem().unwrap_or_default().to_string_lossy());
    let names = reading.listing.of(folder);
    let is_under = |name: &str, stem: &str| {
        name.strip_prefix(stem).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
    };
    let related = names.range(stem.to_string()..).take_while(|name| name.starts_with(&*stem));
    let related: Vec<&String> = related.filter(|name| is_under(name, &stem)).collect();
    let others = related.iter().map(Path::new).filter(|it| whole_document::has_text(it));
    let others: Vec<&str> =
        others.filter_map(|it| it.file_stem()?.to_str()).filter(|it| *it != stem).collect();
    let own = related.iter().filter(|name| others.iter().all(|other| !is_under(name, other)));
    let paths = own.map(|name| document.with_file_name(name));
    let paths = paths.filter(|path| !path.is_dir() || path.ends_with(&*stem));
    let files = paths.flat_map(|path| files_under(&path)).flatten().map(|entry| entry.into_path());
    files.filter(|file| EXTENSIONS.iter().any(|it| has_extension(file, it))).collect()
}

pub(super) fn read(path: &Path, reading: &Reading) -> Result<Vec<Truth>> {
    if EXTENSIONS.iter().any(|it| has_extension(path, it)) {
        return Err(Error::usage("is a file of tables")
            .hint("name the document that it lies beside, or their folder"));
    }
    let files = files_of_tables(path, reading);
    if files.is_empty() {
        reading.note(NO_TABLES, path);
        return Ok(Vec::new());
    }
    whole_document::labelled(path, reading, |pages| {
        let mut tables = Vec::new();
        for file in files {
            let read = reading.with_warnings(|warnings| read_file(&file, warnings));
            let read = read.map_err(|error| error.in_file(&file))?;
            if read.is_empty() {
                reading.note(EMPTY, &file);
            }
            tables.extend(read);
        }
        let parts = place_within_rules(tables, pages);
        add_tables(pages, parts, path, reading);
        ignore_other_tables(pages, path, reading)
    })
}

/// Whether a PDF has the name of `file`, or the start of it.
pub(super) fn has_document(file: &Path, reading: &Reading) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let names = reading.listing.of(folder_of(file));
    let mut ends = name.match_indices(|it: char| !it.is_alphanumeric());
    ends.any(|(end, _)| names.contains(&format!("{}.pdf", &name[..end])))
}
