//! The names that imported pages are saved under. A page gets back the labels that an earlier run
//! saved for it, and never those of a namesake, in whatever order and from whatever folder it comes.

use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use super::home::{Home, read_label};
use super::picture::Picture;
use crate::error::{AtPath, Error, Result};
use crate::files::{Fingerprint, files_under, has_extension, safe_name};
use crate::page::{Page, Word};

#[derive(Default)]
pub(super) struct Names {
    /// In lower case, as some file systems see them.
    taken: HashSet<String>,
    /// Saved pages that no import has claimed yet, by their `origin`.
    by_origin: HashMap<String, Vec<String>>,
    /// Those that have none, such as the labels that `convert` writes.
    unmarked: Vec<String>,
    /// For each `id` that has been imported, the name of the last page that had it.
    given: HashMap<String, String>,
    /// The last file that was hashed, since its pages come together.
    last_file: Option<(PathBuf, String)>,
}

impl Names {
    pub(super) fn saved_in(output: &Path) -> Self {
        let mut names = Self::default();
        let labels = files_under(&output.join("labels")).flatten().filter(|it| it.depth() == 1);
        for label in labels.filter(|label| has_extension(label.path(), "json")) {
            let name = label.path().file_stem().unwrap_or_default().to_string_lossy().into_owned();
            names.taken.insert(name.to_lowercase());
            match read_label(label.path()).ok().and_then(|page| page.origin) {
                Some(origin) => names.by_origin.entry(origin).or_default().push(name),
                None => names.unmarked.push(name),
            }
        }
        names
    }

    /// A hash of the page's file and number, or of its record if it has no file.
    pub(super) fn origin_of(&mut self, page: &Page, file: Option<&Path>) -> Result<String> {
        let Some(file) = file else {
            let boxes: Vec<_> = page.words.iter().map(|word| word.bounds).collect();
            let record = (&page.id, &page.document, &page.source, page.width, page.height, boxes);
            return Ok(Fingerprint::of(&serde_json::to_vec(&record).map_err(Error::new)?));
        };
        let hash = match self.last_file.take().filter(|(last, _)| last == file) {
            Some((_, hash)) => hash,
            None => Fingerprint::of(&std::fs::read(file).at_path(file)?),
        };
        let origin = format!("{hash}-{}", page.source.page);
        self.last_file = Some((file.to_owned(), hash));
        Ok(origin)
    }

    /// Gives `page` its name, and puts in the names of the pages that its tables go on from.
    pub(super) fn rename(&mut self, page: &mut Page, picture: Option<&Picture>, home: &Home) {
        for link in page.tables.iter_mut().filter_map(|table| table.continues.as_mut()) {
            link.page = self.given.get(&link.page).unwrap_or(&link.page).clone();
        }
        let name = self.claim(page, picture, home);
        self.given.insert(std::mem::replace(&mut page.id, name.clone()), name);
    }

    /// The name that `page` was saved under, or else one that no other page has.
    fn claim(&mut self, page: &Page, picture: Option<&Picture>, home: &Home) -> String {
        let mut name = safe_name(&page.id);
        // Copies of one file share their origin, and each keeps the labels of its own name.
        let saved = page.origin.as_ref().and_then(|origin| self.by_origin.get_mut(origin));
        if let Some(saved) = saved.filter(|names| !names.is_empty()) {
            return saved.remove(saved.iter().position(|saved| *saved == name).unwrap_or(0));
        }
        let is_namesake = |saved: &str| {
            saved.strip_prefix(&name).is_some_and(|it| it.is_empty() || it.starts_with('_'))
        };
        let is_same = |saved: &str| match picture {
            Some(picture) => picture.is_saved_at(&home.image_path(saved)),
            None => read_label(&home.label_path(saved)).is_ok_and(|saved| {
                let same_boxes = |a: &Word, b: &Word| {
                    a.text == b.text && a.bounds.grown(0.1).contains(&b.bounds)
                };
                saved.words.len() >= page.words.len()
                    && saved.words.iter().zip(&page.words).all(|(a, b)| same_boxes(a, b))
                    && (!page.words.is_empty() || file_name(&saved) == file_name(page))
            }),
        };
        let place = self.unmarked.iter().position(|saved| is_namesake(saved) && is_same(saved));
        if let Some(place) = place {
            return self.unmarked.swap_remove(place);
        }
        while !self.taken.insert(name.to_lowercase()) {
            name = format!("{name}_{}", self.taken.len());
        }
        name
    }
}

/// Of the page's document. Its folder depends on where the command was run.
fn file_name(page: &Page) -> Option<&OsStr> {
    Path::new(page.document.as_ref()?).file_name()
}
