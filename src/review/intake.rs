//! Fills the library: from a dataset, from other truth, or from documents and the detector's proposals.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::library::{Entry, Library, Refusal};
use super::picture::{PDF_DPI, Picture};
use super::spool::Ticket;
use super::summary::Summary;
use crate::detect::Detector;
use crate::error::{Error, Result};
use crate::eval::measures::AtomGraph;
use crate::files::{parse_versioned, read_text, refuse_overwrite, safe_name, write_atomic};
use crate::formats::{Truth, TruthOptions, read_truth};
use crate::generated::{DATASET_FORMAT, MANIFEST};
use crate::ingest::{Medium, ReadOptions, read_document};
use crate::page::{PAGE_FORMAT, Page, Rect, Turn};

const DOCUMENTS: [&str; 7] = ["pdf", "png", "jpg", "jpeg", "tif", "tiff", "txt"];
const ALL_PAGES: TruthOptions = TruthOptions { from: None, images_optional: false };

/// What is reviewed, and where edits go.
pub(super) struct Home {
    pub name: String,
    pub output: PathBuf,
    path: PathBuf,
    /// Nothing outside it is shown.
    root: PathBuf,
    in_place: bool,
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

fn files_under(path: &Path, extensions: &'static [&str]) -> impl Iterator<Item = PathBuf> + use<> {
    let walk = walkdir::WalkDir::new(path).sort_by_file_name().into_iter();
    let visible = walk.filter_entry(|entry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    });
    let files = visible
        .flatten()
        .filter(|entry| entry.file_type().is_file())
        .map(|entry| entry.into_path());
    files.filter(|file| {
        file.extension()
            .is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)))
    })
}

impl Library {
    pub(crate) fn new(path: &Path, output: Option<PathBuf>, found: Option<&Path>) -> Result<Self> {
        let real = path.canonicalize().map_err(|cause| Error::io(path, &cause))?;
        let name = real.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let in_place = output.is_none() && real.join(MANIFEST).is_file();
        let output = output.unwrap_or_else(|| {
            if in_place { path.to_owned() } else { format!("output/review-{name}").into() }
        });
        if !output.join(MANIFEST).is_file() {
            refuse_overwrite(&output, false)
                .map_err(|error| error.mend("choose a new folder, or a dataset, with -o"))?;
        }
        let root = real.parent().filter(|_| real.is_file()).unwrap_or(&real).to_owned();
        let mut library =
            Self::empty(Home { name, output, path: path.to_owned(), root, in_place })?;
        if let Some(found) = found {
            let spooled = |truth: Result<Truth>| {
                truth.and_then(|truth| Ok((truth.page.id.clone(), library.spool.put(&truth.page)?)))
            };
            library.found = Some(
                read_truth(&[found.to_owned()], &ALL_PAGES).map(spooled).collect::<Result<_>>()?,
            );
        }
        Ok(library)
    }

    /// Adds every page, telling `fail` of those that cannot be read.
    pub(crate) fn fill(&self, detector: &Detector, fail: &mut dyn FnMut(Error)) {
        let Home { path, output, in_place, .. } = &self.home;
        if *in_place {
            let labels = files_under(&path.join("labels"), &["json"]);
            return labels.filter_map(|label| self.add_own(label).err()).for_each(fail);
        }
        let is_truth = path.join("labels").is_dir()
            || read_truth(std::slice::from_ref(path), &ALL_PAGES)
                .take(20)
                .any(|truth| truth.is_ok());
        if is_truth {
            let imported = read_truth(std::slice::from_ref(path), &ALL_PAGES)
                .map(|truth| truth.and_then(|truth| self.import(truth.page, truth.file, None)));
            return imported.filter_map(Result::err).for_each(fail);
        }
        let saved = output.canonicalize().ok();
        let is_saved = |file: &PathBuf| {
            saved
                .as_ref()
                .is_some_and(|saved| file.canonicalize().is_ok_and(|file| file.starts_with(saved)))
        };
        for file in files_under(path, &DOCUMENTS).filter(|file| !is_saved(file)) {
            let pages = read_document(&file, &ReadOptions::default(), &mut Vec::new());
            pages
                .and_then(|pages| {
                    pages
                        .into_iter()
                        .try_for_each(|page| self.import(page, Some(file.clone()), Some(detector)))
                })
                .unwrap_or_else(&mut *fail);
        }
    }

    fn add_own(&self, label: PathBuf) -> Result<()> {
        let page = read_label(&label)?;
        let file = page.source.file.as_ref().filter(|_| page.dpi.is_some());
        let picture = file.and_then(|file| {
            Picture::inside(&self.home.root, &self.home.root.join(file), page.source.page).ok()
        });
        self.shelve(label, None, picture, &page, &page.id)
    }

    /// Takes in a page from elsewhere, as it will be saved: upright, and in its picture's pixels.
    fn import(
        &self,
        mut page: Page,
        file: Option<PathBuf>,
        detector: Option<&Detector>,
    ) -> Result<()> {
        let original_id = page.id.clone();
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
        if picture.is_some() && file.as_deref().map(Medium::of) == Some(Ok(Medium::Pdf)) {
            let scale = PDF_DPI as f32 / 72.0;
            page = Turn::scaling(scale).page(page);
            (page.width, page.height, page.dpi) =
                ((page.width * scale).floor(), (page.height * scale).floor(), Some(PDF_DPI));
        }
        page.id = self.free_name(&page.id);
        page.document = page.document.take().or(page.source.file.take());
        page.source = Default::default();
        page.source.file = picture.as_ref().map(|_| format!("images/{}.png", page.id));
        let label = self.home.output.join(format!("labels/{}.json", page.id));
        let ticket = self.spool.put(&page)?;
        let page = if label.exists() { read_label(&label)? } else { page };
        self.shelve(label, Some(ticket), picture, &page, &original_id)
    }

    /// `id` as a file name that no other page has.
    fn free_name(&self, id: &str) -> String {
        let (mut name, mut shelf) = (safe_name(id), self.shelf());
        while !shelf.names.insert(name.to_lowercase()) {
            name = format!("{name}_{}", shelf.names.len());
        }
        name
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
        let result = result
            .transpose()?
            .map(|found| Turn::scaling(page.width / found.width.max(1.0)).page(found));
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
