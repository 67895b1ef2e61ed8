//! Fills the library: from a dataset, from other truth, or from documents and the detector's proposals.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::comparison::{Pairing, Results};
use super::history::History;
use super::home::{Home, read_label};
use super::library::{Entry, Library, Refusal};
use super::links::Links;
use super::names::Names;
use super::picture::{PDF_DPI, Picture};
use super::summary::Summary;
use crate::detect::Detector;
use crate::error::{Error, Result, Warning};
use crate::eval::in_units_of;
use crate::eval::measures::AtomGraph;
use crate::files::has_any_extension;
use crate::ingest::{IMAGE_EXTENSIONS, Medium, SourceFile, read_document};
use crate::page::{Page, Rect, Turn};
use crate::truth::{Ticket, TruthOptions, read_truth};

/// What lasts while pages are added.
struct Intake<'a> {
    library: &'a Library,
    pairing: Option<Pairing<'a>>,
    /// Labels often come without any of their images, which is told once.
    has_missed_image: bool,
    warn: &'a dyn Fn(Warning),
    fail: &'a mut dyn FnMut(Error),
}

#[derive(Default, Serialize)]
pub(super) struct Atoms {
    atoms: Vec<Rect>,
    edges: Vec<[usize; 2]>,
}

/// The files under `root` that have one of `extensions`, and an error for each that is not shown.
fn files_under<'a>(
    root: &'a Path,
    extensions: &'a [&str],
) -> impl Iterator<Item = Result<PathBuf>> {
    let is_wanted = |file: &Path| has_any_extension(file, extensions);
    let walk = walkdir::WalkDir::new(root).sort_by_file_name().into_iter();
    let visible = walk.filter_entry(|entry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    });
    visible.filter_map(move |entry| {
        let entry = match entry {
            Ok(entry) => entry,
            Err(cause) => {
                let place = cause.path().unwrap_or(root).to_owned();
                return Some(Err(Error::io(&place, &cause.into_io_error()?)));
            }
        };
        let path = entry.path();
        if entry.depth() > 0 && entry.path_is_symlink() && (path.is_dir() || is_wanted(path)) {
            let problem = Error::new("is a link, and nothing is shown through a link");
            return Some(Err(problem.in_file(path).hint("copy what it leads to, or review that")));
        }
        (path.is_file() && is_wanted(path)).then(|| Ok(entry.into_path()))
    })
}

impl Library {
    /// Holds a tool's results against the pages that are added from now on.
    pub(crate) fn compare_with(&mut self, found: &Path, warn: &dyn Fn(Warning)) -> Result<()> {
        let results_of = Some(vec![self.home.path.clone()]);
        let options = TruthOptions { results_of, from: None, ..self.home.options.clone() };
        self.found = Some(Results::read(found, &options, &self.spool, warn)?);
        Ok(())
    }

    /// Adds every page, telling `fail` of those that cannot be read.
    pub(crate) fn fill(
        &self,
        detector: &Detector,
        warn: &dyn Fn(Warning),
        fail: &mut dyn FnMut(Error),
    ) {
        let pairing = self.found.as_ref().map(|results| results.pairing(&self.spool, warn));
        let mut intake = Intake { library: self, pairing, has_missed_image: false, warn, fail };
        if self.home.in_place {
            intake.add_dataset();
        } else if self.holds_truth() {
            intake.add_truth();
        } else {
            intake.add_documents(detector);
        }
        match intake.pairing.map_or(Ok(Vec::new()), Pairing::finish) {
            Ok(warnings) => warnings.into_iter().for_each(warn),
            Err(error) => (intake.fail)(error),
        }
    }

    fn holds_truth(&self) -> bool {
        /// A few damaged files at the start do not hide that the others are truth.
        const TRIED: usize = 20;
        let Home { path, options, .. } = &self.home;
        let pages = read_truth(std::slice::from_ref(path), options, drop);
        options.from.is_some()
            || path.join("labels").is_dir()
            || pages.take(TRIED).any(|truth| truth.is_ok())
    }

    /// The atom graphs of a page's tables, as one.
    pub(super) fn atoms(&self, number: usize) -> Result<Atoms, Refusal> {
        let page = self.read(&self.entry(number)?)?.flattened();
        let mut all = Atoms::default();
        for table in &page.tables {
            let graph = AtomGraph::of_words_in(&page, &table.bounds);
            let first = all.atoms.len();
            all.edges.extend(graph.edges.iter().map(|edge| [first + edge.from, first + edge.to]));
            all.atoms.extend(graph.atoms);
        }
        Ok(all)
    }
}

impl Intake<'_> {
    fn add_dataset(&mut self) {
        let labels = self.library.home.path.join("labels");
        for label in files_under(&labels, &["json"]) {
            let added = label.and_then(|label| self.add_own(label));
            added.unwrap_or_else(&mut *self.fail);
        }
    }

    fn add_truth(&mut self) {
        let Home { path, output, options, .. } = &self.library.home;
        let mut names = Names::saved_in(output);
        for truth in read_truth(std::slice::from_ref(path), options, self.warn) {
            let added = truth.and_then(|it| self.import(it.page, it.file, None, &mut names));
            added.unwrap_or_else(&mut *self.fail);
        }
    }

    fn add_documents(&mut self, detector: &Detector) {
        let Home { path, output, .. } = &self.library.home;
        let mut names = Names::saved_in(output);
        let saved = output.canonicalize().ok();
        let is_saved = |file: &Path| {
            let paths = file.canonicalize().ok().zip(saved.as_ref());
            paths.is_some_and(|(file, saved)| file.starts_with(saved))
        };
        let extensions = [&IMAGE_EXTENSIONS[..], &["pdf", "txt"]].concat();
        for file in files_under(path, &extensions) {
            if file.as_deref().is_ok_and(is_saved) {
                continue;
            }
            let added = file.and_then(|file| self.add_document(&file, detector, &mut names));
            added.unwrap_or_else(&mut *self.fail);
        }
    }

    fn add_document(&mut self, path: &Path, detector: &Detector, names: &mut Names) -> Result<()> {
        let file = SourceFile::new(path, &self.library.home.options.reading);
        let mut warnings = Vec::new();
        let pages = read_document(path, file.options(), &mut warnings);
        warnings.into_iter().for_each(self.warn);
        for page in pages? {
            let added = self.import(page, Some(file.clone()), Some(detector), names);
            added.unwrap_or_else(&mut *self.fail);
        }
        Ok(())
    }

    fn add_own(&mut self, label: PathBuf) -> Result<()> {
        let Home { root, options, .. } = &self.library.home;
        let page = read_label(&label)?;
        page.unread_errors().into_iter().for_each(&mut *self.fail);
        let file = page.source.file.as_ref().filter(|_| page.dpi.is_some());
        let file = file.map(|file| SourceFile::new(root.join(file), &options.reading));
        let picture = file.and_then(|file| self.picture(&file, &page));
        let found = self.pairing.as_mut().map(|pairing| pairing.take(&page));
        self.shelve(label, None, picture, &page, found)
    }

    fn picture(&mut self, file: &SourceFile, page: &Page) -> Option<Picture> {
        if !file.path.exists() {
            if !std::mem::replace(&mut self.has_missed_image, true) {
                let problem = Error::new("is missing").in_file(&file.path);
                (self.warn)(problem.hint("pages without their images are drawn from their labels"));
            }
            return None;
        }
        let picture = Picture::inside(&self.library.home.root, file, page.source.page);
        picture.map_err(&mut *self.fail).ok()
    }

    /// Takes in a page from elsewhere, as it will be saved: upright, and in its picture's pixels.
    fn import(
        &mut self,
        mut page: Page,
        file: Option<SourceFile>,
        detector: Option<&Detector>,
        names: &mut Names,
    ) -> Result<()> {
        let home = &self.library.home;
        let mut found = self.pairing.as_mut().map(|pairing| pairing.take(&page));
        page.origin = Some(names.origin_of(&page, file.as_ref().map(|file| file.path.as_path()))?);
        let file = file.filter(|_| page.dpi.is_some() && !page.is_lost());
        let mut picture = file.as_ref().and_then(|file| self.picture(file, &page));
        if let Some(detector) = detector {
            // A photograph is saved as it is, and only shown flat.
            let skew = Turn::straightening(&page).filter(|_| page.mesh.is_none());
            if let Some((picture, turn)) = picture.as_mut().zip(skew) {
                picture.turn = turn.angle();
                page = turn.page(page);
                found = found.map(|found| turn.page(found));
            }
            page.tables = detector.detect(&page);
            page.reviewed = Some(false);
            page.note_unread_tables();
        }
        page.unread_errors().into_iter().for_each(&mut *self.fail);
        if picture.is_some() && file.as_ref().map(SourceFile::medium) == Some(Ok(Medium::Pdf)) {
            page = at_picture_size(page);
            found = found.map(at_picture_size);
        }
        if let Some(document) = page.document.take().or(page.source.file.take()) {
            let name = home.public_name(&document);
            for unread in &mut page.unread {
                unread.reason = unread.reason.replace(&document, &name);
            }
            page.document = Some(name);
        }
        names.rename(&mut page, picture.as_ref(), home);
        page.source = Default::default();
        page.source.file = picture.as_ref().map(|_| format!("images/{}.png", page.id));
        let label = home.label_path(&page.id);
        let ticket = self.library.spool.put(&page)?;
        if label.exists() {
            page = read_label(&label)?;
            // One that was saved without its picture has other units.
            found = found.map(|found| in_units_of(&page, found));
        }
        self.shelve(label, Some(ticket), picture, &page, found)
    }

    fn shelve(
        &self,
        label: PathBuf,
        imported: Option<Ticket>,
        picture: Option<Picture>,
        page: &Page,
        found: Option<Page>,
    ) -> Result<()> {
        let summary = Summary::of(page, found.as_ref());
        let found = found.map(|found| self.library.spool.put(&found)).transpose()?;
        let history = History::default();
        let links = Links::of(page);
        let entry = Entry { label, imported, picture, found, summary, history, links };
        self.library.shelf().entries.push(entry);
        Ok(())
    }
}

/// A page of a PDF, in the pixels of its picture.
fn at_picture_size(page: Page) -> Page {
    let scale = PDF_DPI as f32 / 72.0;
    let mut page = Turn::scaling(scale).page(page);
    page.width = (page.width * scale).floor();
    page.height = (page.height * scale).floor();
    page.dpi = Some(PDF_DPI);
    page
}
