//! Sampling and dividing truth without parting a document's pages, or the copies of a table.

use std::collections::BTreeMap;

use sha2::{Digest, Sha256};

use crate::truth::{Groups, Ties, Truth};

/// A document's place in an order that depends only on its name and the seed.
fn lot(name: &str, seed: u64) -> [u8; 32] {
    Sha256::new_with_prefix(seed.to_le_bytes()).chain_update(name).finalize().into()
}

/// At most `cap` pages, of randomly chosen documents, and the number of pages there were.
pub(crate) fn sample_documents(
    truths: impl Iterator<Item = Truth>,
    cap: usize,
    seed: u64,
) -> (Vec<Truth>, usize) {
    let mut kept = BTreeMap::new();
    let mut seen = 0;
    for truth in truths {
        kept.insert((lot(&truth.document, seed), seen), truth);
        seen += 1;
        if kept.len() > cap {
            kept.pop_last();
        }
    }
    (kept.into_values().collect(), seen)
}

/// Pages in groups that stay together, which are numbered from 0 in a random order. To the user,
/// each is a document.
pub(super) struct Documents<'a> {
    truths: &'a [&'a Truth],
    groups: Groups,
    /// Each group's place in that order.
    numbers: Vec<usize>,
}

impl<'a> Documents<'a> {
    pub(super) fn of(truths: &'a [&'a Truth], seed: u64) -> Self {
        let ties: Vec<Ties> = truths.iter().map(|it| Ties::of(&it.page, &it.document)).collect();
        let groups = Groups::of(&ties);
        let lots: Vec<_> = groups.names().iter().map(|name| lot(name, seed)).collect();
        let mut order = lots.clone();
        order.sort();
        let numbers = lots.iter().map(|lot| order.partition_point(|other| other < lot)).collect();
        Self { truths, groups, numbers }
    }

    pub(super) fn count(&self) -> usize {
        self.numbers.len()
    }

    /// That of the page's first group.
    pub(super) fn number_of(&self, page: usize) -> usize {
        self.numbers[self.groups.of_page(page)[0]]
    }

    /// The pages whose numbers pass `test`, and those whose numbers fail it. One that shows tables
    /// of both sides is on neither.
    pub(super) fn divide(&self, test: impl Fn(usize) -> bool) -> [Vec<&'a Truth>; 2] {
        let (mut passed, mut failed) = (Vec::new(), Vec::new());
        for (page, &truth) in self.truths.iter().enumerate() {
            match self.groups.side(page, |group| test(self.numbers[group])) {
                Some(true) => passed.push(truth),
                Some(false) => failed.push(truth),
                None => {}
            }
        }
        [passed, failed]
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::page::{Page, Table};

    #[test]
    fn no_table_of_the_users_is_on_both_sides() {
        // Twelve tables, each on five pages, and every third page has another beside it.
        let truth = |number: usize| {
            let mut page = Page::new("", 9.0, 9.0, Some(72));
            let shown =
                [number % 12, number / 5].into_iter().take(1 + usize::from(number % 3 == 1));
            let table = |it: usize| Table { source: Some(it.to_string()), ..Table::default() };
            page.tables.extend(shown.map(table));
            Truth { page, document: format!("{number}.png"), file: None, guessed_grid: false }
        };
        let truths: Vec<Truth> = (0..60).map(truth).collect();
        let all: Vec<&Truth> = truths.iter().collect();
        let [held_out, rest] = Documents::of(&all, 0).divide(|number| number < 3).map(|pages| {
            let tables = pages.iter().flat_map(|truth| &truth.page.tables);
            tables.map(|table| table.source.clone()).collect::<BTreeSet<_>>()
        });
        assert!(held_out.is_disjoint(&rest));
        assert!(held_out.len() >= 3 && held_out.len() + rest.len() == 12);
    }
}
