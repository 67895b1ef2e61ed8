//! Finding a page's image from its labels, in the layouts that labelling tools write.

use std::hash::BuildHasher;
use std::path::{Component, Path, PathBuf};

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use super::notes::{Note, Notes};
use super::truth::{SIZE_SLACK, Truth};
use crate::error::{Error, Result};
use crate::files::folder_of;
use crate::ingest::{IMAGE_EXTENSIONS, ReadOptions, SourceFile, is_image};
use crate::page::{Rect, Table};

/// Folders of labels, and those of images that stand in the same place: in YOLO, VOC and COCO.
const LABEL_FOLDERS: [&str; 4] = ["labels", "annotations", "ann", "xml"];
const IMAGE_FOLDERS: [&str; 5] = ["images", "JPEGImages", "Images", "img", "pdf"];

const STALE_NAME: Note = (
    "label files name another image than the one of their own name, which is used",
    "correct the names in them",
);
const OTHER_TYPE: Note = (
    "images are missing, and ones of the same name and another type are used",
    "check that they are the same",
);
const LABELLED_TWICE: Note = (
    "images are labelled more than once with the same boxes, and are read once",
    "keep one set of labels, or choose with --from",
);
const UNLABELLED: Note =
    ("images have no labels, and are left out", "label them, or move them away");

/// What labels say of where their image is.
#[derive(Clone, Default)]
pub(super) struct ImageName {
    /// A path from any folder of any system.
    pub name: Option<String>,
    /// A folder that it may lie in, such as its split.
    pub subset: Option<String>,
    /// The label file is for this image alone, and so has its name.
    pub has_own_file: bool,
}

impl ImageName {
    pub(super) fn listed(name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..Self::default() }
    }

    pub(super) fn own(name: Option<&str>) -> Self {
        let name = name.filter(|name| !name.trim().is_empty()).map(String::from);
        Self { name, has_own_file: true, ..Self::default() }
    }
}

/// The images of one set of labels.
#[derive(Default)]
pub(super) struct Images {
    reading: ReadOptions,
    /// The last file that was given out. Its next page then need not look for its pages again.
    last: Option<SourceFile>,
    /// Those that lie among the labels.
    seen: Vec<PathBuf>,
    /// Hashes of real paths.
    labelled: FxHashSet<u64>,
    /// The tables that each page was given, by the hash of its real path and its number.
    outlines: FxHashMap<u64, Vec<Outline>>,
}

/// What is remembered of a table, to know it again in a second set of labels.
struct Outline {
    bounds: Rect,
    cells: usize,
}

impl Outline {
    /// Whether `later` adds nothing to it.
    fn covers(&self, later: &Self) -> bool {
        let mut edges = self.bounds.edges().into_iter().zip(later.bounds.edges());
        edges.all(|(own, other)| (own - other).abs() <= SIZE_SLACK)
            && (later.cells == 0 || later.cells == self.cells)
    }
}

impl Images {
    pub(super) fn new(reading: ReadOptions) -> Self {
        Self { reading, ..Self::default() }
    }

    pub(super) fn open(&mut self, path: &Path) -> SourceFile {
        self.last.take_if(|last| last.path != path);
        self.last.get_or_insert_with(|| SourceFile::new(path, &self.reading)).clone()
    }

    /// The image of a page that the file `label` describes.
    pub(super) fn find(
        &mut self,
        label: &Path,
        image: &ImageName,
        notes: &mut Notes,
    ) -> Option<SourceFile> {
        let places = places(label, image);
        let search = |names: Vec<PathBuf>| first_file(&places, &names);
        let names = image.name.as_deref().map(names_for).unwrap_or_default();
        let stem = label.file_stem().filter(|_| image.has_own_file);
        // In a copy of a folder, the path in the labels still leads to the original.
        let beside = names.last().filter(|name| stem.is_some() && name.file_stem() == stem);
        let beside = beside.map(|name| label.with_file_name(name)).filter(|path| path.is_file());
        let named = beside.or_else(|| search(names.clone()));
        let found = if let Some(stem) =
            stem.filter(|&stem| named.as_deref().and_then(Path::file_stem) != Some(stem))
            && let Some(own) = search(with_image_extensions(stem.as_ref()))
        {
            // Renaming a pair of files leaves the old name inside the labels.
            if image.name.is_some() {
                let is_renamed = names.iter().all(|name| name.file_stem() != Some(stem));
                notes.add(if is_renamed { STALE_NAME } else { OTHER_TYPE }, label);
            }
            own
        } else if let Some(named) = named {
            named
        } else if let Some(completed) =
            search(names.iter().flat_map(|it| with_image_extensions(it)).collect())
        {
            completed
        } else {
            let stems =
                names.iter().filter(|name| is_image(name)).map(|name| name.with_extension(""));
            let converted = search(stems.flat_map(|stem| with_image_extensions(&stem)).collect())?;
            notes.add(OTHER_TYPE, label);
            converted
        };
        Some(self.open(&found))
    }

    /// The file of a page record, whose path is exact: from the dataset, which holds `labels`; or
    /// from the record; or as `detect` was given it.
    pub(super) fn find_exactly(&mut self, label: &Path, name: &str) -> Option<SourceFile> {
        let dataset = |label: &Path| {
            Some(label.ancestors().find(|it| it.ends_with("labels"))?.parent()?.to_owned())
        };
        let dataset = dataset(label).or_else(|| dataset(&absolute(label)));
        let places = [dataset, label.parent().map(PathBuf::from), Some(PathBuf::new())];
        let places: Vec<PathBuf> = places.into_iter().flatten().collect();
        first_file(&places, &[name.into()]).map(|path| self.open(&path))
    }

    /// Takes note of a file among the labels.
    pub(super) fn see(&mut self, path: &Path) {
        self.seen.extend(is_image(path).then(|| path.to_owned()));
    }

    pub(super) fn mark_labelled(&mut self, path: &Path) {
        self.labelled.insert(FxBuildHasher.hash_one(real_path(path)));
    }

    /// Whether the page has been read with the same tables. With others, it is an error.
    pub(super) fn is_repeated(&mut self, truth: &Truth, notes: &mut Notes) -> Result<bool> {
        let Some(file) = &truth.file else { return Ok(false) };
        let outline = |table: &Table| Outline { bounds: table.bounds, cells: table.cells.len() };
        let own: Vec<Outline> = truth.page.tables.iter().map(outline).collect();
        let page = FxBuildHasher.hash_one((real_path(&file.path), truth.page.source.page));
        let Some(earlier) = self.outlines.get(&page) else {
            self.outlines.insert(page, own);
            return Ok(false);
        };
        let is_known = |table: &Outline| earlier.iter().any(|old| old.covers(table));
        if earlier.len() != own.len() || !own.iter().all(is_known) {
            let problem = format!("labels {} a second time, and differently", file.path.display());
            return Err(Error::new(problem).hint(LABELLED_TWICE.1));
        }
        notes.add(LABELLED_TWICE, &file.path);
        Ok(true)
    }

    pub(super) fn is_labelled(&self, path: &Path) -> bool {
        self.labelled.contains(&FxBuildHasher.hash_one(real_path(path)))
    }

    /// Only sets of labelled images are held to this: records may lie beside any pictures.
    pub(super) fn note_unlabelled(&self, notes: &mut Notes) {
        if !self.labelled.is_empty() {
            for image in self.seen.iter().filter(|image| !self.is_labelled(image)) {
                notes.add(UNLABELLED, image);
            }
        }
    }
}

/// The folder's links are resolved, and the file's own is not: splits often link to one store.
fn real_path(path: &Path) -> PathBuf {
    let folder = folder_of(path);
    folder.canonicalize().unwrap_or(folder.to_owned()).join(path.file_name().unwrap_or_default())
}

/// From the root and without `..`, so that a search does not depend on the working folder.
pub(super) fn absolute(path: &Path) -> PathBuf {
    match std::path::absolute(path) {
        Ok(path) if !path.components().any(|part| part == Component::ParentDir) => path,
        _ => real_path(path),
    }
}

fn first_file(places: &[PathBuf], names: &[PathBuf]) -> Option<PathBuf> {
    let names = names.iter().flat_map(|name| spellings(name));
    let paths = names.flat_map(|name| places.iter().map(move |place| place.join(&name)));
    paths.into_iter().find(|path| path.is_file())
}

/// A Mac stores é as two characters, and other systems as one.
fn spellings(name: &Path) -> Vec<PathBuf> {
    let mut spellings = vec![name.to_owned()];
    if let Some(text) = name.to_str().filter(|text| !text.is_ascii()) {
        spellings.push(text.nfc().collect::<String>().into());
        spellings.push(text.nfd().collect::<String>().into());
    }
    spellings
}

/// The folders that may hold the image, the likeliest first.
fn places(label: &Path, image: &ImageName) -> Vec<PathBuf> {
    let folder = label.parent().unwrap_or(Path::new(""));
    let mut roots = vec![folder.to_owned()];
    roots.extend(
        mirrors(folder).or_else(|| mirrors(folder_of(&absolute(label)))).unwrap_or_default(),
    );
    roots.extend(IMAGE_FOLDERS.map(|images| folder.join(images)));
    roots.extend(IMAGE_FOLDERS.map(|images| folder.join("..").join(images)));
    // COCO calls the labels of `train2017/` `instances_train2017.json`.
    let stem = label.file_stem().filter(|_| !image.has_own_file).map(|it| it.to_string_lossy());
    let ending = stem.as_deref().and_then(|stem| Some(stem.split_once('_')?.1));
    let subsets: Vec<&str> =
        [image.subset.as_deref(), stem.as_deref(), ending].into_iter().flatten().collect();
    // Only a list of images looks above its folder: there, a namesake of a lone label file may be anything.
    roots.extend((!image.has_own_file).then(|| folder.join("..")));
    roots.retain(|root| root.as_os_str().is_empty() || root.is_dir());
    let in_subsets =
        subsets.iter().flat_map(|subset| roots.iter().map(move |root| root.join(subset)));
    in_subsets.filter(|place| place.is_dir()).chain(roots.iter().cloned()).collect()
}

/// `folder` with its last folder of labels replaced by each name for one of images.
fn mirrors(folder: &Path) -> Option<Vec<PathBuf>> {
    let holds_labels = |it: &&Path| {
        it.file_name()
            .is_some_and(|name| LABEL_FOLDERS.iter().any(|it| name.eq_ignore_ascii_case(it)))
    };
    let labels = folder.ancestors().find(holds_labels)?;
    let below = folder.strip_prefix(labels).ok()?;
    Some(IMAGE_FOLDERS.map(|images| labels.with_file_name(images).join(below)).into())
}

/// `name`, then with ever fewer of its folders, since these were those of another machine.
fn names_for(name: &str) -> Vec<PathBuf> {
    let name = name.trim().replace('\\', "/");
    let mut names = vec![name.as_str()];
    // The deepest few are enough to tell batches and splits apart.
    let tails: Vec<&str> =
        name.rmatch_indices('/').take(4).map(|(slash, _)| &name[slash + 1..]).collect();
    names.extend(tails.into_iter().rev());
    // Label Studio puts eight hexadecimal digits before the name of each upload.
    let upload = names.last().and_then(|name| name.split_once('-'));
    let upload =
        upload.filter(|(tag, _)| tag.len() == 8 && tag.bytes().all(|it| it.is_ascii_hexdigit()));
    names.extend(upload.map(|(_, name)| name));
    names.into_iter().filter(|name| !name.is_empty()).map(PathBuf::from).collect()
}

pub(super) fn with_image_extensions(stem: &Path) -> Vec<PathBuf> {
    let upper = IMAGE_EXTENSIONS.map(str::to_uppercase);
    let extensions = IMAGE_EXTENSIONS.into_iter().chain(upper.iter().map(String::as_str));
    extensions.map(|extension| stem.with_added_extension(extension)).collect()
}
