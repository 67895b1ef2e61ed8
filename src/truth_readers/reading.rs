//! Walks the files of ground truth, and keeps count of what is assumed or left out.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::iter::once;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::classes::Classes;
use super::images::Images;
use super::input::{empty, format_of};
use super::labels::Labels;
use super::{
    Assumption, Documents, InputFormat, Pages, Truth, TruthOptions, content, origin,
    whole_document, yolo,
};
use crate::dataset_files::{DATASET_INFO, INVENTORY};
use crate::dataset_files::{JOURNAL, MANIFEST, check_complete};
use crate::error::{Error, Result, Warning};
use crate::files::{files_under, has_extension, read_lines, read_text};

pub(crate) const NO_TRUTH: &str = "holds no ground truth that can be read";

/// Streams the pages at `paths`, in the order of their file names. `warn` is told of each repair as
/// it is made, and after each path of all that was assumed or left out, with counts.
pub(crate) fn read_truth<'a, W: FnMut(Warning) + 'a>(
    paths: &[PathBuf],
    options: &TruthOptions,
    mut warn: W,
) -> impl Iterator<Item = Result<Truth>> + use<'a, W> {
    let (paths, options) = (paths.to_vec(), options.clone());
    let warnings: Rc<RefCell<Vec<Warning>>> = Rc::default();
    let shared = warnings.clone();
    let mut pages = paths
        .into_iter()
        .flat_map(move |path| Rc::new(Reading::new(path, options.clone(), shared.clone())).pages());
    std::iter::from_fn(move || {
        let page = pages.next();
        warnings.take().into_iter().for_each(&mut warn);
        page
    })
}

/// Something that may happen on every page, and so is told once with a count: what, and what to do.
pub(crate) type Note = (&'static str, &'static str);

const BESIDE_LABELS: Note =
    ("PDFs that no labels name are left out", "give them as a folder of their own");

/// What the readers of one file or folder share.
pub(crate) struct Reading {
    pub path: PathBuf,
    pub options: TruthOptions,
    pub(super) classes: Classes,
    pub(super) images: Images,
    pub(super) yolo: yolo::Folders,
    pub(super) listing: content::Listing,
    warnings: Rc<RefCell<Vec<Warning>>>,
    /// How often, and first where.
    notes: RefCell<BTreeMap<Note, (usize, PathBuf)>>,
    has_labels: Cell<bool>,
    /// Whether images without labels are read as documents.
    took_images: Cell<bool>,
    /// The real paths of the documents that labels have named.
    labelled: RefCell<BTreeSet<PathBuf>>,
}

impl Reading {
    fn new(path: PathBuf, options: TruthOptions, warnings: Rc<RefCell<Vec<Warning>>>) -> Self {
        Self {
            path,
            classes: Classes::new(&options.table_classes),
            images: Images::new(options.password.clone()),
            yolo: yolo::Folders::default(),
            listing: content::Listing::default(),
            labelled: RefCell::default(),
            options,
            warnings,
            notes: RefCell::default(),
            has_labels: Cell::new(false),
            took_images: Cell::new(false),
        }
    }

    pub(super) fn is_results(&self) -> bool {
        self.options.results_of.is_some()
    }

    /// The last of `choices` that the user has stated.
    pub(super) fn assumed<const N: usize>(&self, choices: [Assumption; N]) -> Option<Assumption> {
        self.options.assumptions.iter().copied().rfind(|it| choices.contains(it))
    }

    fn takes_documents(&self) -> bool {
        self.options.documents != Documents::Never
    }

    pub(super) fn is_folder(&self) -> bool {
        self.path.is_dir()
    }

    pub(super) fn warn(&self, warning: Warning) {
        self.warnings.borrow_mut().push(warning);
    }

    pub(crate) fn note(&self, note: Note, file: &Path) {
        self.notes.borrow_mut().entry(note).or_insert_with(|| (0, file.to_owned())).0 += 1;
    }

    /// Runs `work`, and passes on its warnings.
    pub(super) fn with_warnings<T>(&self, work: impl FnOnce(&mut Vec<Warning>) -> T) -> T {
        let mut warnings = Vec::new();
        let result = work(&mut warnings);
        self.warnings.borrow_mut().extend(warnings);
        result
    }

    pub(super) fn text(&self, path: &Path) -> Result<String> {
        let text = self.with_warnings(|warnings| read_text(path, warnings))?;
        if text.trim_matches(|it: char| it.is_whitespace() || it == '\0').is_empty() {
            return Err(empty(path));
        }
        Ok(text)
    }

    fn pages(self: Rc<Self>) -> impl Iterator<Item = Result<Truth>> {
        let labels = self.path.join("labels");
        let is_dataset = labels.is_dir() && self.path.join(MANIFEST).is_file();
        let (this, walker) = (self.clone(), self.clone());
        let read =
            files_under(if is_dataset { &labels } else { &self.path }).flat_map(move |entry| {
                match entry {
                    Ok(entry) => walker.read_file(entry.path(), entry.depth() == 0),
                    Err(error) => failure(error),
                }
            });
        let background = once(()).flat_map(move |()| yolo::background_pages(&this));
        let this = self.clone();
        let pages = read.chain(background).inspect(move |page| this.note_labelled(page));
        let this = self.clone();
        let documents = once(()).filter(move |()| !is_dataset).flat_map(move |()| this.documents());
        let this = self.clone();
        let pages = pages.chain(documents).inspect(move |_| this.has_labels.set(true));
        let unfinished = check_complete(&self.path).err().map(Err);
        unfinished
            .into_iter()
            .chain(pages)
            .chain(once(()).filter_map(move |()| self.close().err().map(Err)))
    }

    fn note_labelled(&self, page: &Result<Truth>) {
        let file = page.as_ref().ok().and_then(|truth| truth.file.as_ref());
        if let Some(file) = file.filter(|_| self.takes_documents()) {
            self.labelled.borrow_mut().extend(file.path.canonicalize().ok());
        }
    }

    /// The pages of the documents that no labels have named, if those are wanted.
    fn documents(self: &Rc<Self>) -> impl Iterator<Item = Result<Truth>> + use<> {
        let labelled = self.labelled.take();
        // Beside labels, a text file or an image is more likely of them than a document.
        let has_labels = !labelled.is_empty();
        let is_wanted = match self.options.documents {
            Documents::Never => false,
            Documents::WithoutLabels => !self.has_labels.get(),
            Documents::Always => true,
        };
        let is_wanted = is_wanted && self.options.from.is_none();
        self.took_images.set(is_wanted && !has_labels);
        let is_listed = self.takes_documents() && self.options.from.is_none();
        let files = is_listed.then(|| files_under(&self.path)).into_iter().flatten().flatten();
        let is_other = move |path: &PathBuf| {
            (has_extension(path, "pdf") || !has_labels && whole_document::is_document(path))
                && path.canonicalize().is_ok_and(|it| !labelled.contains(&it))
        };
        let this = self.clone();
        files.map(|entry| entry.into_path()).filter(is_other).flat_map(move |path| {
            if !is_wanted {
                this.note(BESIDE_LABELS, &path);
                return whole_document::pages(Ok(Vec::new()));
            }
            let pages = whole_document::read_any(&path, &this);
            whole_document::pages(pages.map_err(|error| error.in_file(&path)))
        })
    }

    /// Whether `path` is a file of tables for a document beside it, and so no file of labels.
    fn is_of_a_document(&self, path: &Path) -> bool {
        self.takes_documents() && content::has_document(path, self)
    }

    /// A stray file in a folder is passed over, but one that the user `named` is tried in any case.
    fn read_file(self: &Rc<Self>, path: &Path, named: bool) -> Pages {
        use InputFormat::{Content, Ppocrlabel, Pubtabnet, Tagged};
        let passed_over = || Box::new(std::iter::empty());
        match self.options.from {
            Some(Tagged) if !named && !has_extension(path, "pdf") => return passed_over(),
            Some(Content) if !named && !whole_document::has_text(path) => {
                if whole_document::is_document(path) {
                    self.note(content::NO_TEXT, path);
                }
                return passed_over();
            }
            _ if !named
                && has_extension(path, "json")
                && path.with_file_name(JOURNAL).is_file() =>
            {
                return passed_over();
            }
            // It names images, and would pass for COCO.
            _ if !named && path.ends_with(DATASET_INFO) => return passed_over(),
            Some(Tagged | Content) => {}
            _ => self.images.see(path),
        }
        let format = match (self.options.from, format_of(path, named, self.is_results())) {
            (Some(from @ (Tagged | Content)), _) => from,
            (Some(from), _) if named => from,
            (None, Ok(Some(InputFormat::Csv))) if self.is_of_a_document(path) => {
                return passed_over();
            }
            (_, Err(error)) => return failure(error),
            // Any file that is named is taken for a record if no other format claims it.
            (None, Ok(Some(InputFormat::Records)))
                if self.takes_documents() && whole_document::is_document(path) =>
            {
                return passed_over();
            }
            (None, Ok(Some(found))) => found,
            (Some(from), Ok(Some(found)))
                if from == found || (from, found) == (Ppocrlabel, Pubtabnet) =>
            {
                found
            }
            _ => return passed_over(),
        };
        let pages = (format.definition().read)(path, self);
        let path = path.to_owned();
        Box::new(pages.map(move |page| page.map_err(|error| error.in_file(&path))))
    }

    /// The page of a file that labels one image.
    pub(super) fn of_one(self: &Rc<Self>, labels: Result<Labels>, path: &Path) -> Pages {
        self.of_labels(Ok(vec![labels]), path)
    }

    pub(super) fn of_labels(
        self: &Rc<Self>,
        labels: Result<Vec<Result<Labels>>>,
        path: &Path,
    ) -> Pages {
        let labels = match labels {
            Ok(labels) => labels,
            Err(error) => return failure(error),
        };
        // What one page leaves open, the others of its file may show.
        let sound: Vec<&Labels> = labels.iter().flatten().collect();
        self.classes.survey(sound.iter().flat_map(|it| &it.objects).map(|(class, _)| class));
        let from_bottom = match origin::is_at_bottom(&sound, path, self) {
            Ok(from_bottom) => from_bottom,
            Err(error) => return failure(error),
        };
        let (this, path) = (self.clone(), path.to_owned());
        let truth = move |labels: Result<Labels>| {
            let truth = Labels { from_bottom, ..labels? }.into_truth(&path, &this)?;
            this.images.unless_repeated(truth, &this)
        };
        Box::new(labels.into_iter().map(truth).filter_map(Result::transpose))
    }

    /// Streams a file of one page a line.
    pub(super) fn by_line(
        self: &Rc<Self>,
        path: &Path,
        read: fn(&str, &Path, &Self) -> Result<Truth>,
    ) -> Pages {
        let (this, path) = (self.clone(), path.to_owned());
        read_lines(&path).map_or_else(failure, |lines| {
            Box::new(lines.map(move |(number, line)| {
                read(&line?, &path, &this).map_err(|error| match error.file() {
                    Some(file) if file != path => error,
                    _ => error.at(format!("line {number}")),
                })
            }))
        })
    }

    /// Tells the counts. It fails if the pages that were given cannot be right.
    fn close(&self) -> Result<()> {
        let in_path = |error: Error| error.in_file(&self.path);
        if self.has_labels.get() && !self.is_results() && !self.took_images.get() {
            self.images.note_unlabelled(self);
        }
        for ((what, hint), (count, first)) in self.notes.take() {
            let place = if first == self.path {
                String::new()
            } else {
                format!(", first {}", first.display())
            };
            self.warn(in_path(Error::new(format!("{what} ({count}{place})")).hint(hint)));
        }
        if !self.has_labels.get() {
            let problem = Error::new(NO_TRUTH);
            let is_export =
                self.path.join(INVENTORY).is_file() || has_extension(&self.path, "parquet");
            return Err(in_path(problem.hint(match self.options.from {
                None if is_export => {
                    "`convert` writes this format and nothing reads it, so give the truth that it was made from"
                }
                Some(_) => "check --from",
                None => "`--help` lists the formats under --from; tagged and content must be named",
            })));
        }
        let warnings = self.classes.summary().map_err(in_path)?;
        warnings.into_iter().for_each(|warning| self.warn(in_path(warning)));
        Ok(())
    }
}

pub(super) fn failure(error: Error) -> Pages {
    Box::new(once(Err(error)))
}
