//! Which pages must stay together when truth is divided, so that nothing is both learned and tested.
//!
//! A document's pages stay together, and so do all copies of one of the user's tables. A page with
//! two such tables ties them, and enough of those pages tie nearly all. Then each table is a group
//! of its own, and a page whose tables fall on different sides belongs to no side.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;

use disjoint::DisjointSet;
use rustc_hash::FxBuildHasher;

use crate::page::{Page, Table};

/// Tables that are tied through more than this share of the pages leave too little to divide.
const MAX_TIED_SHARE: f64 = 0.5;

/// What ties a page to others.
pub(crate) struct Ties {
    document: String,
    /// The `source` of each of its tables that has one, with a hash of that table's texts.
    sources: Vec<(String, u64)>,
}

impl Ties {
    pub(crate) fn of(page: &Page, document: impl Into<String>) -> Self {
        let source = |table: &Table| {
            let name = table.source.clone()?;
            let texts: Vec<&str> = table.cells.iter().filter_map(|it| it.text.as_deref()).collect();
            // Tables whose texts are unknown are not thereby equal.
            let hash = if texts.concat().is_empty() {
                FxBuildHasher.hash_one(&name)
            } else {
                FxBuildHasher.hash_one(texts)
            };
            Some((name, hash))
        };
        let sources = page.tables.iter().filter_map(source).collect();
        Self { document: document.into(), sources }
    }
}

/// Every page is of at least one group, and every group has a page that is of no other.
pub(crate) struct Groups {
    /// Each is named after its first table's source, or else its document. They are in order.
    names: Vec<String>,
    of_pages: Vec<Vec<usize>>,
}

#[derive(Default)]
struct Document {
    pages: usize,
    /// By their numbers, in order.
    sources: BTreeSet<usize>,
}

impl Groups {
    pub(crate) fn of(pages: &[Ties]) -> Self {
        let first_names = first_names(pages);
        let sources = Vec::from_iter(BTreeSet::from_iter(first_names.values().copied()));
        let mut documents: BTreeMap<&String, Document> = BTreeMap::new();
        for page in pages {
            let document = documents.entry(&page.document).or_default();
            document.pages += 1;
            document.sources.extend(
                page.sources.iter().flat_map(|(name, _)| sources.binary_search(&first_names[name])),
            );
        }
        let tied = tie(&Vec::from_iter(documents.values()), sources.len(), pages.len());
        // A group is named after its first source.
        let mut group_names = sources.clone();
        for group in tied.sets() {
            for &source in &group {
                group_names[source] = sources[group[0]];
            }
        }

        let mut names_of: BTreeMap<&String, BTreeSet<&String>> = BTreeMap::new();
        for (name, document) in documents {
            let mut names: BTreeSet<&String> =
                document.sources.iter().map(|&source| group_names[source]).collect();
            if names.is_empty() {
                names.insert(name);
            }
            names_of.insert(name, names);
        }
        let names = Vec::from_iter(BTreeSet::from_iter(names_of.values().flatten().copied()));
        let numbers = |page: &Ties| {
            names_of[&page.document].iter().flat_map(|name| names.binary_search(name)).collect()
        };
        let of_pages = pages.iter().map(numbers).collect();
        Self { names: names.into_iter().cloned().collect(), of_pages }
    }

    /// A group's number is its place among these.
    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn of_page(&self, page: usize) -> &[usize] {
        &self.of_pages[page]
    }

    /// The side that all of the page's groups are on, if there is one.
    pub(crate) fn side<S: PartialEq>(
        &self,
        page: usize,
        side_of: impl Fn(usize) -> S,
    ) -> Option<S> {
        let mut sides = self.of_pages[page].iter().map(|&group| side_of(group));
        let first = sides.next()?;
        sides.all(|side| side == first).then_some(first)
    }
}

/// For each source, the first of those that hold the same table, as two copies of a file do.
fn first_names(pages: &[Ties]) -> BTreeMap<&String, &String> {
    let tables = || pages.iter().flat_map(|page| &page.sources);
    let mut by_texts: BTreeMap<u64, &String> = BTreeMap::new();
    for (name, texts) in tables() {
        by_texts.entry(*texts).and_modify(|first| *first = name.min(first)).or_insert(name);
    }
    let mut names: BTreeMap<&String, &String> = BTreeMap::new();
    for (name, texts) in tables() {
        let same = by_texts[texts];
        names.entry(name).and_modify(|first| *first = same.min(first)).or_insert(same);
    }
    names
}

/// The sets of sources that go together.
fn tie(documents: &[&Document], sources: usize, pages: usize) -> DisjointSet {
    let mut connected = DisjointSet::with_len(sources);
    for document in documents {
        join_sources(document, &mut connected);
    }
    let mut pages_of = vec![0; sources];
    let mut stands_alone = vec![false; sources];
    for document in documents {
        if let Some(&first) = document.sources.first() {
            pages_of[connected.root_of(first)] += document.pages;
            stands_alone[first] |= document.sources.len() == 1;
        }
    }
    let mut tied = DisjointSet::with_len(sources);
    for document in documents {
        let Some(&first) = document.sources.first() else { continue };
        let is_small = pages_of[connected.root_of(first)] as f64 <= MAX_TIED_SHARE * pages as f64;
        // A table that is never shown alone could otherwise lose all of its pages.
        let is_needed = document.sources.iter().any(|&source| !stands_alone[source]);
        if is_small || is_needed {
            join_sources(document, &mut tied);
            for &source in &document.sources {
                stands_alone[source] = true;
            }
        }
    }
    tied
}

fn join_sources(document: &Document, sets: &mut DisjointSet) {
    for (&a, &b) in document.sources.iter().zip(document.sources.iter().skip(1)) {
        sets.join(a, b);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A page is written as its document, a colon, and a letter for each source. A capital is a copy of
    /// the small letter's table.
    fn groups_of(pages: &str) -> Vec<String> {
        let ties = |page: &str| {
            let (document, sources) = page.split_once(':').unwrap();
            let source = |name: char| (name.into(), name.to_ascii_lowercase().into());
            Ties { document: document.into(), sources: sources.chars().map(source).collect() }
        };
        let pages: Vec<Ties> = pages.split(' ').map(ties).collect();
        let groups = Groups::of(&pages);
        let names = |page| groups.of_page(page).iter().map(|&it| &*groups.names()[it]).collect();
        (0..pages.len()).map(names).collect()
    }

    #[test]
    fn the_same_table_in_two_files_is_one() {
        assert_eq!(groups_of("1:a 2:A 3:b"), ["A", "A", "b"]);
    }

    #[test]
    fn documents_and_copies_of_a_table_tie_pages_together() {
        let found = groups_of("1: 1: 2:a 3:ab 4:b 5:c 5: 6:c 7:");
        assert_eq!(found, ["1", "1", "a", "a", "a", "c", "c", "c", "7"]);
    }

    #[test]
    fn tables_that_tie_most_pages_are_parted_unless_they_never_stand_alone() {
        assert_eq!(groups_of("1:a 2:b 3:c 4:ab 5:bc 6:cd"), ["a", "b", "c", "ab", "bc", "c"]);
        assert_eq!(groups_of("1:ab 2:ba"), ["a", "a"]);
    }
}
