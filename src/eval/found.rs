//! Pairing any tool's results with the truth, by file name and page number.

use std::collections::{BTreeMap, VecDeque};
use std::hash::BuildHasher;
use std::path::Path;

use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::error::{Error, Result, Warning};
use crate::page::Page;

/// The names of the folders of each split.
const SPLITS: [&[&str]; 3] = [&["train"], &["val", "valid", "validation"], &["test"]];

/// The file's name without folder or extension, and the page number.
type Key = (String, u32);

/// Results are read only as far as they are needed, so few are held if they are in the truth's order.
pub(crate) struct FoundPages<I> {
    unread: I,
    waiting: BTreeMap<Key, VecDeque<Page>>,
    paired: u64,
    missing: u64,
    first_missing: Option<Key>,
    /// Hashes of the keys that were paired by name alone, and of those that had no result.
    guessed: FxHashSet<u64>,
    lacking: FxHashSet<u64>,
    /// A key that is in both: its result may belong to the page that went without.
    ambiguous: Option<Key>,
}

impl<I: Iterator<Item = Page>> FoundPages<I> {
    pub(crate) fn new(pages: I) -> Self {
        Self {
            unread: pages,
            waiting: BTreeMap::new(),
            paired: 0,
            missing: 0,
            first_missing: None,
            guessed: FxHashSet::default(),
            lacking: FxHashSet::default(),
            ambiguous: None,
        }
    }

    /// The result for `truth`, in its units. If there is none, nothing was found there.
    pub(crate) fn take(&mut self, truth: &Page) -> Page {
        let key = key_of(truth);
        let found = self.take_waiting(&key, truth).or_else(|| {
            for page in self.unread.by_ref() {
                let other = key_of(&page);
                if other == key && same_folder(&page, truth) {
                    return Some(page);
                }
                self.waiting.entry(other).or_default().push_back(page);
            }
            let namesakes = self.waiting.get_mut(&key)?;
            namesakes.remove(namesakes.iter().position(|page| !is_of_other_split(page, truth))?)
        });
        let hash = FxBuildHasher.hash_one(&key);
        self.lacking.extend(found.is_none().then_some(hash));
        self.guessed.extend(found.iter().filter(|page| !is_certain(page, truth)).map(|_| hash));
        if self.lacking.contains(&hash) && self.guessed.contains(&hash) {
            self.ambiguous.get_or_insert(key.clone());
        }
        let Some(found) = found else {
            self.missing += 1;
            self.first_missing.get_or_insert(key);
            return Page::new(&truth.id, truth.width, truth.height, truth.dpi);
        };
        self.paired += 1;
        in_units_of(truth, found)
    }

    /// Files of one name in several folders are told apart by the folder, where both sides give it.
    fn take_waiting(&mut self, key: &Key, truth: &Page) -> Option<Page> {
        let pages = self.waiting.get_mut(key)?;
        pages.remove(pages.iter().position(|page| same_folder(page, truth))?)
    }

    /// What did not pair up. It is an error if there are results and none did.
    pub(crate) fn finish(self) -> Result<Vec<Warning>> {
        let mut spare = self.waiting.into_values().flatten().chain(self.unread);
        let name = |(file, page): Key| format!("{file}, page {page}");
        let hint = "results pair with truth by file name, without its extension, and page number";
        if let Some(key) = self.ambiguous {
            let problem =
                format!("several true pages are {}, and only some have a result", name(key));
            return Err(Error::new(problem).hint("score one folder of the truth at a time"));
        }
        let mut warnings = Vec::new();
        if let Some(first) = spare.next() {
            let (count, first) = (1 + spare.count(), name(key_of(&first)));
            let problem = Error::new(format!("{count} results have no truth, such as {first}"));
            if self.paired == 0 {
                return Err(problem.hint(hint));
            }
            warnings.push(problem.hint("they are not scored"));
        }
        if let Some(first) = self.first_missing {
            let problem = format!("{} pages have no result, such as {}", self.missing, name(first));
            warnings.push(Error::new(problem).hint("their tables count as missed"));
        }
        Ok(warnings)
    }
}

fn path_parts(page: &Page) -> impl Iterator<Item = &str> {
    let path = page.source.file.as_deref().unwrap_or(&page.id);
    path.rsplit(['/', '\\']).filter(|part| !matches!(*part, "" | "." | ".."))
}

fn key_of(page: &Page) -> Key {
    let name = path_parts(page).next().unwrap_or_default();
    let stem = page.source.file.as_ref().and_then(|_| Path::new(name).file_stem()?.to_str());
    (stem.unwrap_or(name).to_owned(), page.source.page)
}

/// Whether one page's folder is the end of the other's.
fn same_folder(a: &Page, b: &Page) -> bool {
    path_parts(a).zip(path_parts(b)).skip(1).all(|(a, b)| a == b)
}

fn split_of(page: &Page) -> Option<usize> {
    path_parts(page).skip(1).find_map(|part| SPLITS.iter().position(|it| it.contains(&part)))
}

fn is_of_other_split(a: &Page, b: &Page) -> bool {
    split_of(a).zip(split_of(b)).is_some_and(|(a, b)| a != b)
}

/// Whether their folders tell that two pages of one name are the same.
fn is_certain(a: &Page, b: &Page) -> bool {
    let has_folder = |page| path_parts(page).nth(1).is_some();
    has_folder(a) && has_folder(b) && same_folder(a, b)
        || split_of(a).is_some() && split_of(a) == split_of(b)
}

/// Page sizes say more than resolutions, which image files often lack or get wrong.
pub(crate) fn in_units_of(truth: &Page, mut found: Page) -> Page {
    let (across, down) = (truth.width / found.width, truth.height / found.height);
    let [across, down] = match truth.dpi.zip(found.dpi) {
        _ if found.width == Page::UNKNOWN_SIZE => [1.0; 2],
        _ if found.width == Page::UNIT_SIZE => [across, down],
        _ if (across / down - 1.0).abs() < 0.01 => [across; 2],
        Some((to, from)) if (across - 1.0).abs() > 0.01 => [to as f32 / from as f32; 2],
        _ => [1.0; 2],
    };
    found.move_boxes(&|area, polygon| {
        *area = area.stretched([across, down]);
        for [x, y] in polygon.iter_mut().flatten() {
            *x *= across;
            *y *= down;
        }
    });
    (found.width, found.height, found.dpi) = (truth.width, truth.height, truth.dpi);
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::{Rect, Table};

    fn page(file: &str, dpi: u32, table_width: f32) -> Page {
        let mut page = Page::new("id", 8.0 * dpi as f32, 10.0 * dpi as f32, Some(dpi));
        page.source.file = Some(file.into());
        page.tables.push(Table::from_box(Rect::new(0.0, 0.0, table_width, 10.0)));
        page
    }

    #[test]
    fn results_pair_by_name_in_any_order_and_take_the_truths_units() {
        let results =
            [page("x/b/p.png", 72, 1.0), page("x/a/p.png", 72, 2.0), page("q.png", 144, 8.0)];
        let mut found = FoundPages::new(results.into_iter());
        let mut width = |file| {
            found.take(&page(file, 72, 0.0)).tables.first().map(|table| table.bounds.width())
        };
        let widths = ["a/p.png", "scans/q.pdf", "b/p.png", "r.png"].map(&mut width);
        assert_eq!(widths, [Some(2.0), Some(4.0), Some(1.0), None]);
        assert!(found.finish().unwrap()[0].to_string().contains("1 pages have no result"));
    }

    #[test]
    fn results_that_pair_with_nothing_are_an_error() {
        let mut found = FoundPages::new([page("other.png", 72, 1.0)].into_iter());
        found.take(&page("p.png", 72, 1.0));
        assert!(found.finish().unwrap_err().to_string().contains("such as other, page 1"));
    }

    #[test]
    fn a_result_for_one_of_two_namesakes_goes_to_its_split_or_is_refused() {
        let pair = |result: &str| {
            let mut found = FoundPages::new([page(result, 72, 1.0)].into_iter());
            let tables = ["train/images/p.png", "val/images/p.png"]
                .map(|file| found.take(&page(file, 72, 0.0)).tables.len());
            found.finish().map(|_| tables).map_err(|error| error.to_string())
        };
        assert_eq!(pair("runs/valid/labels/p.txt"), Ok([0, 1]));
        assert!(pair("p.png").unwrap_err().contains("several true pages are p, page 1"));
    }
}
