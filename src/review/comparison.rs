//! `--found`: each page's result, paired as `eval` pairs it, in the page's own coordinates.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::error::{Result, Warning};
use crate::eval::FoundPages;
use crate::files::last_name;
use crate::page::{Page, Rect, Turn};
use crate::truth::{Spool, Ticket, TruthOptions, read_truth};

/// A tool's results, set aside in the spool.
#[derive(Default)]
pub(super) struct Results {
    path: PathBuf,
    tickets: Vec<Ticket>,
    /// Of the files that they are about: the names without their extensions.
    stems: HashSet<String>,
    /// Of those files that lie in a folder `images`, as a dataset's do: the whole names.
    images: HashSet<String>,
}

pub(super) struct Pairing<'a> {
    results: &'a Results,
    pages: FoundPages<Box<dyn Iterator<Item = Page> + 'a>>,
}

impl Results {
    pub(super) fn read(
        path: &Path,
        options: &TruthOptions,
        spool: &Spool,
        warn: &dyn Fn(Warning),
    ) -> Result<Self> {
        let mut results = Self { path: path.to_owned(), ..Self::default() };
        for result in read_truth(&[path.to_owned()], options, warn) {
            let page = result?.page;
            results.tickets.push(spool.put(&page)?);
            let file = page.source.file.as_deref().unwrap_or(&page.id);
            results.stems.insert(stem_of(file).to_owned());
            results.images.extend(image_name(file).map(String::from));
        }
        Ok(results)
    }

    pub(super) fn pairing<'a>(
        &'a self,
        spool: &'a Spool,
        warn: &'a dyn Fn(Warning),
    ) -> Pairing<'a> {
        let read = move |&ticket: &Ticket| spool.get(ticket).map_err(warn).ok();
        let pages: Box<dyn Iterator<Item = Page>> = Box::new(self.tickets.iter().filter_map(read));
        Pairing { results: self, pages: FoundPages::new(pages) }
    }

    /// A page that `review` saved has an image of its own. If the results are of the document that
    /// it came from instead, this is the page under that document's name.
    fn as_in_its_document(&self, saved: &Page) -> Option<Page> {
        let (_, number) = saved.origin.as_ref()?.split_once('-')?;
        let document = saved.document.as_ref()?;
        let image = saved.source.file.as_deref().and_then(image_name);
        let is_of_image = image.is_some_and(|name| self.images.contains(name));
        if is_of_image || !self.stems.contains(stem_of(document)) {
            return None;
        }
        let mut page = Page::new(&saved.id, saved.width, saved.height, saved.dpi);
        page.source.file = Some(document.clone());
        page.source.page = number.parse().ok()?;
        Some(page)
    }
}

impl Pairing<'_> {
    /// The result for `page`, which has no table if there is none.
    pub(super) fn take(&mut self, page: &Page) -> Page {
        let original = self.results.as_in_its_document(page);
        let found = self.pages.take(original.as_ref().unwrap_or(page));
        let is_straightened = original.is_some() && page.mesh.is_none();
        let Some(turn) = Turn::straightening(&found).filter(|_| is_straightened) else {
            return found;
        };
        // A scan was straightened when it was saved, unless it came with its truth.
        let straight = turn.page(found.clone());
        if shared_words(page, &straight) > shared_words(page, &found) { straight } else { found }
    }

    /// What did not pair up.
    pub(super) fn finish(self) -> Result<Vec<Warning>> {
        let path = &self.results.path;
        let warnings = self.pages.finish().map_err(|error| error.in_file(path))?;
        Ok(warnings.into_iter().map(|warning| warning.in_file(path)).collect())
    }
}

fn stem_of(file: &str) -> &str {
    let name = last_name(file);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

fn image_name(file: &str) -> Option<&str> {
    // Results may come from Windows.
    (file.rsplit(['/', '\\']).nth(1) == Some("images")).then(|| last_name(file))
}

/// How much of the words of `found` lies on words of `page`.
fn shared_words(page: &Page, found: &Page) -> f32 {
    let best = |word: &Rect| page.words.iter().map(|it| it.bounds.iou(word)).fold(0.0, f32::max);
    found.words.iter().map(|word| best(&word.bounds)).sum()
}
