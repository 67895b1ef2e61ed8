//! Fills the library: from a dataset, from other truth, or from documents and the detector's proposals.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::library::{Entry, Library, Refusal};
use super::names::Names;
use super::picture::{PDF_DPI, Picture};
use super::spool::Ticket;
use super::summary::Summary;
use crate::detect::Detector;
use crate::error::{Error, Result, Warning};
use crate::eval::in_units_of;
use crate::eval::measures::AtomGraph;
use crate::files::{has_extension, parse_versioned, read_text, refuse_overwrite, write_atomic};
use crate::formats::{Truth, TruthOptions, read_truth};
use crate::generated::{DATASET_FORMAT, MANIFEST};
use crate::ingest::{IMAGE_EXTENSIONS, Medium, SourceFile, read_document};
use crate::page::{PAGE_FORMAT, Page, Rect, Turn};

/// What is reviewed, and where edits go.
pub(super) struct Home {
    pub name: String,
    pub output: PathBuf,
    path: PathBuf,
    /// Nothing outside it is shown.
    root: PathBuf,
    in_place: bool,
    options: TruthOptions,
}

/// A tool's results, by page id.
pub(super) type Found = HashMap<String, Ticket>;

#[derive(Default, Serialize)]
pub(super) struct Atoms {
    atoms: Vec<Rect>,
    edges: Vec<[usize; 2]>,
}

impl Home {
    pub(super) fn image_path(&self, id: &str) -> PathBuf {
        self.output.join(format!("images/{id}.png"))
    }

    pub(super) fn label_path(&self, id: &str) -> PathBuf {
        self.output.join(format!("labels/{id}.json"))
    }

    pub(super) fn found_dataset(&self) -> Result<()> {
        let manifest = self.output.join(MANIFEST);
        if manifest.exists() {
            Ok(())
        } else {
            write_atomic(&manifest, format!("{{\"format\": {DATASET_FORMAT}}}\n").as_bytes())
        }
    }
}

pub(super) fn read_label(path: &Path) -> Result<Page> {
    let page =
        parse_versioned::<Page>(&read_text(path, &mut Vec::new())?, "page record", PAGE_FORMAT);
    page.and_then(|page| page.check_structure().map(|()| page)).map_err(|error| error.in_file(path))
}

/// Links are not followed: nothing outside the folder is shown.
fn files_under<'a>(path: &Path, extensions: &'a [&str]) -> impl Iterator<Item = PathBuf> + use<'a> {
    let walk = walkdir::WalkDir::new(path).sort_by_file_name().into_iter();
    let visible = walk.filter_entry(|entry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    });
    let files = visible.flatten().filter(|entry| entry.file_type().is_file());
    let files = files.map(|entry| entry.into_path());
    files.filter(|file| extensions.iter().any(|wanted| has_extension(file, wanted)))
}

impl Library {
    pub(crate) fn new(path: &Path, output: Option<PathBuf>, options: TruthOptions) -> Result<Self> {
        let real = path.canonicalize().map_err(|cause| Error::io(path, &cause))?;
        let name = real.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let in_place = output.is_none() && real.join(MANIFEST).is_file();
        let output = output.unwrap_or_else(|| {
            if in_place { path.to_owned() } else { format!("output/review-{name}").into() }
        });
        if !output.join(MANIFEST).is_file() {
            refuse_overwrite(&output, false)
                .map_err(|error| error.hint("choose a new folder, or a dataset, with -o"))?;
        }
        let root = real.parent().filter(|_| real.is_file()).unwrap_or(&real).to_owned();
        Self::empty(Home { name, output, path: path.to_owned(), root, in_place, options })
    }

    /// Holds a tool's results against the pages that are added from now on.
    pub(crate) fn compare_with(&mut self, found: &Path, warn: &dyn Fn(Warning)) -> Result<()> {
        let results_of = Some(vec![self.home.path.clone()]);
        let options = TruthOptions { results_of, from: None, ..self.home.options.clone() };
        let spooled = |truth: Result<Truth>| {
            truth.and_then(|truth| Ok((truth.page.id.clone(), self.spool.put(&truth.page)?)))
        };
        self.found = Some(
            read_truth(&[found.to_owned()], &options, warn).map(spooled).collect::<Result<_>>()?,
        );
        Ok(())
    }

    /// Adds every page, telling `fail` of those that cannot be read.
    pub(crate) fn fill(
        &self,
        detector: &Detector,
        warn: &dyn Fn(Warning),
        fail: &mut dyn FnMut(Error),
    ) {
        let Home { path, output, in_place, options, .. } = &self.home;
        if *in_place {
            let labels = files_under(&path.join("labels"), &["json"]);
            return labels.filter_map(|label| self.add_own(label).err()).for_each(fail);
        }
        let (names, paths) = (&mut Names::saved_in(output), std::slice::from_ref(path));
        let is_truth = options.from.is_some()
            || path.join("labels").is_dir()
            || read_truth(paths, options, drop).take(20).any(|truth| truth.is_ok());
        if is_truth {
            let imported = read_truth(paths, options, warn).map(|truth| {
                truth.and_then(|truth| self.import(truth.page, truth.file, None, names))
            });
            return imported.filter_map(Result::err).for_each(fail);
        }
        let saved = output.canonicalize().ok();
        let is_saved = |file: &PathBuf| {
            saved
                .as_ref()
                .is_some_and(|saved| file.canonicalize().is_ok_and(|file| file.starts_with(saved)))
        };
        let documents = [&IMAGE_EXTENSIONS[..], &["pdf", "txt"]].concat();
        for path in files_under(path, &documents).filter(|file| !is_saved(file)) {
            let (file, mut warnings) =
                (SourceFile::new(&path, options.password.as_deref()), Vec::new());
            let pages = read_document(&path, &file.options(), &mut warnings);
            warnings.into_iter().for_each(warn);
            let import = |page| self.import(page, Some(file.clone()), Some(detector), names);
            pages
                .and_then(|pages| pages.into_iter().try_for_each(import))
                .unwrap_or_else(&mut *fail);
        }
    }

    fn add_own(&self, label: PathBuf) -> Result<()> {
        let page = read_label(&label)?;
        let file = page.source.file.as_ref().filter(|_| page.dpi.is_some());
        let picture = file.and_then(|file| {
            let file =
                SourceFile::new(self.home.root.join(file), self.home.options.password.as_deref());
            Picture::inside(&self.home.root, &file, page.source.page).ok()
        });
        self.shelve(label, None, picture, &page, &page.id)
    }

    /// Takes in a page from elsewhere, as it will be saved: upright, and in its picture's pixels.
    fn import(
        &self,
        mut page: Page,
        file: Option<SourceFile>,
        detector: Option<&Detector>,
        names: &mut Names,
    ) -> Result<()> {
        let original_id = page.id.clone();
        page.origin = Some(names.origin_of(&page, file.as_ref().map(|file| file.path.as_path()))?);
        let file = file.filter(|_| page.dpi.is_some());
        let mut picture = file
            .as_ref()
            .and_then(|file| Picture::inside(&self.home.root, file, page.source.page).ok());
        if let Some(detector) = detector {
            if let Some((picture, turn)) = picture.as_mut().zip(Turn::straightening(&page)) {
                (picture.turn, page) = (turn.angle(), turn.page(page));
            }
            (page.tables, page.reviewed) = (detector.detect(&page), Some(false));
        }
        if picture.is_some() && file.as_ref().map(SourceFile::medium) == Some(Ok(Medium::Pdf)) {
            let scale = PDF_DPI as f32 / 72.0;
            page = Turn::scaling(scale).page(page);
            (page.width, page.height, page.dpi) =
                ((page.width * scale).floor(), (page.height * scale).floor(), Some(PDF_DPI));
        }
        page.document = page.document.take().or(page.source.file.take());
        page.id = names.claim(&page, picture.as_ref(), &self.home);
        page.source = Default::default();
        page.source.file = picture.as_ref().map(|_| format!("images/{}.png", page.id));
        let label = self.home.label_path(&page.id);
        let ticket = self.spool.put(&page)?;
        let page = if label.exists() { read_label(&label)? } else { page };
        self.shelve(label, Some(ticket), picture, &page, &original_id)
    }

    fn shelve(
        &self,
        label: PathBuf,
        imported: Option<Ticket>,
        picture: Option<Picture>,
        page: &Page,
        id: &str,
    ) -> Result<()> {
        let result = self.found.as_ref().map(|found| {
            found.get(id).map_or_else(
                || Ok(Page::new(id, page.width, page.height, page.dpi)),
                |&ticket| self.spool.get(ticket),
            )
        });
        let result = result.transpose()?.map(|found| in_units_of(page, found));
        let found = result.as_ref().map(|found| self.spool.put(found)).transpose()?;
        self.shelf().entries.push(Entry {
            label,
            imported,
            picture,
            found,
            summary: Summary::of(page, result.as_ref()),
            most_faults: 0,
        });
        Ok(())
    }

    /// The atom graphs of a page's tables, as one.
    pub(super) fn atoms(&self, number: usize) -> Result<Atoms, Refusal> {
        let (page, mut all) = (self.read(&self.entry(number)?)?, Atoms::default());
        for table in &page.tables {
            let graph = AtomGraph::new(
                page.words_in(&table.bounds)
                    .into_iter()
                    .map(|word| page.words[word].bounds)
                    .collect(),
            );
            all.edges.extend(
                graph
                    .edges
                    .iter()
                    .map(|edge| [edge.from, edge.to].map(|atom| atom + all.atoms.len())),
            );
            all.atoms.extend(graph.atoms);
        }
        Ok(all)
    }
}
