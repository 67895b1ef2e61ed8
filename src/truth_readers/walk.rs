//! Walks a file or folder of ground truth, and hands each file to the reader of its format.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use walkdir::DirEntry;

use super::classes::Classes;
use super::images::Images;
use super::input::{InputFormat, format_of};
use super::notes::{Note, Notes};
use super::reading::{Assumption, Reading};
use super::steps::{Steps, at_once, for_each};
use super::truth::{Batch, Truth};
use super::{content, tagged, yolo};
use crate::dataset_files::{DATASET_INFO, INVENTORY, JOURNAL, MANIFEST, check_complete};
use crate::error::{Error, Result, Warning};
use crate::files::{files_under, has_extension};
use crate::ingest::{ReadOptions, is_image};
use crate::page::Page;

pub(crate) const NO_TRUTH: &str = "holds no ground truth that can be read";

const BESIDE_LABELS: Note =
    ("PDFs that no labels name are left out", "give them as a folder of their own");
const BY_CONTENT: Note = (
    "documents take their truth from the files of tables beside them",
    "`check --from content` tests it",
);
const BY_TAGS: Note = ("PDFs take their truth from their tags", "`check --from tagged` tests it");
const WITHOUT_TRUTH: Note = (
    "documents have no truth",
    "label them with `review`, or put their tables beside them, as report.csv for report.pdf",
);

#[derive(Clone, Default)]
pub(crate) struct TruthOptions {
    pub from: Option<InputFormat>,
    /// How its documents and images are read.
    pub reading: ReadOptions,
    /// The classes that are tables, by name or number. If there are none, their names decide.
    pub table_classes: Vec<String>,
    /// What the user says of labels that leave it open.
    pub assumptions: Vec<Assumption>,
    /// For a tool's results: the truth that they answer, which knows their classes and image ids.
    /// Results are seldom kept beside their images. A page whose size only its image could tell
    /// then has the size `Page::UNKNOWN_SIZE` or `Page::UNIT_SIZE`.
    pub results_of: Option<Vec<PathBuf>>,
    /// Whether the caller looks at `Page::unplaced`. If not, those tables are placed by their text.
    pub takes_unplaced: bool,
    pub documents: Documents,
}

/// When documents that no labels name are read too, with whatever truth they have themselves.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Documents {
    #[default]
    Never,
    WithoutLabels,
    Always,
}

/// What is done for a file or folder, in this order.
enum Task {
    CheckDataset,
    ReadLabels(Result<DirEntry>),
    /// Images that have no table, and therefore no YOLO label file.
    AddBackground,
    /// Documents that no labels have named.
    AddDocuments,
    Close,
}

/// Gives what a file or folder holds, in the order of the files' names.
pub(crate) struct Walk {
    from: Option<InputFormat>,
    documents: Documents,
    reading: Reading,
    tasks: Box<dyn Iterator<Item = Task>>,
    /// What is left of the task at hand, and the file that its errors are in.
    steps: Steps,
    file: PathBuf,
    /// Whether any page has been given, or an error in its place.
    has_labels: bool,
    /// Whether images without labels are read as documents.
    took_images: bool,
    /// The real paths of the documents that labels have named.
    labelled: BTreeSet<PathBuf>,
}

impl Walk {
    pub(crate) fn new(path: PathBuf, options: TruthOptions) -> Self {
        let labels = path.join("labels");
        let is_dataset = labels.is_dir() && path.join(MANIFEST).is_file();
        let files = files_under(if is_dataset { &labels } else { &path });
        let tasks = std::iter::once(Task::CheckDataset)
            .chain(files.map(Task::ReadLabels))
            .chain([Task::AddBackground])
            .chain((!is_dataset).then_some(Task::AddDocuments))
            .chain([Task::Close]);
        Self {
            from: options.from,
            documents: options.documents,
            tasks: Box::new(tasks),
            steps: nothing(),
            file: path.clone(),
            has_labels: false,
            took_images: false,
            labelled: BTreeSet::new(),
            reading: Reading {
                path,
                is_format_given: options.from.is_some(),
                assumptions: options.assumptions,
                results_of: options.results_of,
                takes_unplaced: options.takes_unplaced,
                classes: Classes::new(&options.table_classes),
                images: Images::new(options.reading),
                ..Reading::default()
            },
        }
    }

    /// What is added here is told at the end of the walk, with the readers' own notes.
    pub(crate) fn notes(&mut self) -> &mut Notes {
        &mut self.reading.notes
    }

    /// The warnings since the last call.
    pub(crate) fn take_warnings(&mut self) -> Vec<Warning> {
        std::mem::take(&mut self.reading.warnings)
    }

    pub(crate) fn next_batch(&mut self) -> Option<Batch> {
        loop {
            if let Some(read) = (self.steps)(&mut self.reading) {
                let batch = read.unwrap_or_else(|error| failure(error.in_file(&self.file)));
                self.remember(&batch);
                return Some(batch);
            }
            self.steps = match self.tasks.next()? {
                Task::CheckDataset => return Some(outcome(check_complete(&self.reading.path))),
                Task::ReadLabels(entry) => {
                    let steps = entry.and_then(|entry| self.read_labels(&entry));
                    steps.unwrap_or_else(|error| at_once(Err::<Batch, _>(error)))
                }
                Task::AddBackground => {
                    self.file = self.reading.path.clone();
                    yolo::background_pages(&mut self.reading)
                }
                Task::AddDocuments => self.other_documents(),
                Task::Close => return Some(outcome(self.close())),
            };
        }
    }

    fn takes_documents(&self) -> bool {
        self.documents != Documents::Never
    }

    fn remember(&mut self, batch: &Batch) {
        self.has_labels |= !batch.pages.is_empty() || batch.document.is_some();
        if self.takes_documents() {
            let files = batch.pages.iter().flatten().filter_map(|truth| truth.file.as_ref());
            for file in files.chain(batch.document.iter().map(|document| &document.file)) {
                self.labelled.extend(file.path.canonicalize().ok());
            }
        }
    }

    fn read_labels(&mut self, entry: &DirEntry) -> Result<Steps> {
        let path = entry.path();
        self.file = path.to_owned();
        match self.format_to_read(path, entry.depth() == 0)? {
            Some(format) => (format.definition().read)(path, &mut self.reading),
            None => Ok(nothing()),
        }
    }

    /// `None` for a stray file in a folder. One that the user `named` is tried in any case.
    fn format_to_read(&mut self, path: &Path, named: bool) -> Result<Option<InputFormat>> {
        use InputFormat::{Content, Csv, Ppocrlabel, Pubtabnet, Records, Tagged};
        match self.from {
            Some(Tagged) => return Ok(self.from.filter(|_| named || has_extension(path, "pdf"))),
            Some(Content) if named || content::has_text(path) => return Ok(self.from),
            Some(Content) => {
                if is_image(path) {
                    self.reading.note(content::NO_TEXT, path);
                }
                return Ok(None);
            }
            _ => {}
        }
        let is_of_adapt = has_extension(path, "json") && path.with_file_name(JOURNAL).is_file();
        // `DATASET_INFO` names images, and would pass for COCO.
        if !named && (is_of_adapt || path.ends_with(DATASET_INFO)) {
            return Ok(None);
        }
        self.reading.images.see(path);
        if named && self.from.is_some() {
            return Ok(self.from);
        }
        let Some(found) = format_of(path, named, self.reading.is_results())? else {
            return Ok(None);
        };
        let is_wanted = match (self.from, found) {
            (Some(Ppocrlabel), Pubtabnet) => true,
            (Some(from), _) => from == found,
            // It may hold a table of the document beside it, and not boxes.
            (None, Csv) if self.takes_documents() => {
                !content::has_document(path, &mut self.reading)
            }
            // Any file that is named is taken for a record if no other format claims it.
            (None, Records) if self.takes_documents() => !is_document(path),
            (None, _) => true,
        };
        Ok(is_wanted.then_some(found))
    }

    /// Reads the documents that no labels have named, or counts them if they are not wanted.
    fn other_documents(&mut self) -> Steps {
        if !self.takes_documents() || self.from.is_some() {
            return nothing();
        }
        let is_wanted = self.documents == Documents::Always || !self.has_labels;
        let labelled = std::mem::take(&mut self.labelled);
        self.took_images = is_wanted && labelled.is_empty();
        let is_other = move |path: &PathBuf| {
            // Beside labels, a text file or an image is more likely of them than a document.
            let may_be_read =
                has_extension(path, "pdf") || labelled.is_empty() && is_document(path);
            may_be_read && path.canonicalize().is_ok_and(|real| !labelled.contains(&real))
        };
        let files = files_under(&self.reading.path).flatten().map(DirEntry::into_path);
        for_each(files.filter(is_other), move |path, reading| {
            if !is_wanted {
                reading.note(BESIDE_LABELS, &path);
                return Ok(Batch::default());
            }
            read_with_own_truth(&path, reading).map_err(|error| error.in_file(&path))
        })
    }

    /// Tells the counts. It fails if the pages that were given cannot be right.
    fn close(&mut self) -> Result<()> {
        let reading = &mut self.reading;
        if self.has_labels && !reading.is_results() && !self.took_images {
            reading.images.note_unlabelled(&mut reading.notes);
        }
        let path = &reading.path;
        reading.warnings.extend(reading.notes.warnings(path));
        if !self.has_labels {
            let is_export = path.join(INVENTORY).is_file() || has_extension(path, "parquet");
            let hint = match self.from {
                Some(_) => "check --from",
                None if is_export => {
                    "`convert` writes this format and nothing reads it, so give the truth that it was made from"
                }
                None => "`--help` lists the formats under --from; tagged and content must be named",
            };
            return Err(Error::new(NO_TRUTH).hint(hint).in_file(path));
        }
        for warning in reading.classes.summary().map_err(|error| error.in_file(path))? {
            reading.warnings.push(warning.in_file(path));
        }
        Ok(())
    }
}

/// With whatever truth the document has: files of its tables, or else its tags. Without either, its
/// pages have no tables and are marked as not reviewed.
fn read_with_own_truth(path: &Path, reading: &mut Reading) -> Result<Batch> {
    let has_tables = !content::files_of_tables(path, reading).is_empty();
    if has_tables && content::has_text(path) {
        reading.note(BY_CONTENT, path);
        return content::read(path, reading);
    }
    let tags = if has_extension(path, "pdf") { tagged::tags_of(path, reading)? } else { None };
    // Many programs tag all text as paragraphs, so tags without a table say nothing of tables.
    if let Some(tables) = tags.filter(|tables| !tables.is_empty()) {
        reading.note(BY_TAGS, path);
        return tagged::with_pages(path, tables, reading);
    }
    reading.note(if has_tables { content::NO_TEXT } else { WITHOUT_TRUTH }, path);
    let (file, pages) = reading.document(path)?;
    let unreviewed = |page| Truth::of_document(Page { reviewed: Some(false), ..page }, &file);
    Ok(pages.into_iter().map(unreviewed).collect::<Vec<_>>().into())
}

fn is_document(path: &Path) -> bool {
    content::has_text(path) || is_image(path)
}

fn nothing() -> Steps {
    Box::new(|_| None)
}

fn failure(error: Error) -> Batch {
    vec![Err(error)].into()
}

/// An empty batch, unless a check has failed.
fn outcome(check: Result<()>) -> Batch {
    check.map_or_else(failure, |()| Batch::default())
}
