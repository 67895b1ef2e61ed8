//! Sampling and dividing truth without parting a document's pages.

use std::collections::{BTreeMap, BTreeSet};

use sha2::{Digest, Sha256};

use crate::formats::Truth;

/// A document's place in an order that depends only on its name and the seed.
fn lot(truth: &Truth, seed: u64) -> [u8; 32] {
    Sha256::new_with_prefix(seed.to_le_bytes()).chain_update(&truth.document).finalize().into()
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
        kept.insert((lot(&truth, seed), seen), truth);
        seen += 1;
        if kept.len() > cap {
            kept.pop_last();
        }
    }
    (kept.into_values().collect(), seen)
}

/// Numbers the documents from 0 in a random order. Gives each page's number, and their count.
pub(super) fn number_documents(truths: &[&Truth], seed: u64) -> (Vec<usize>, usize) {
    let lots: Vec<_> = truths.iter().map(|truth| lot(truth, seed)).collect();
    let order: Vec<_> = BTreeSet::from_iter(&lots).into_iter().collect();
    (lots.iter().map(|lot| order.partition_point(|other| *other < lot)).collect(), order.len())
}

/// The pages whose document numbers pass `test`, and the rest.
pub(super) fn divide<'a>(
    truths: &[&'a Truth],
    numbers: &[usize],
    test: impl Fn(usize) -> bool,
) -> [Vec<&'a Truth>; 2] {
    let pages = || truths.iter().zip(numbers);
    [true, false].map(|side| {
        pages().filter(|(_, number)| test(**number) == side).map(|(truth, _)| *truth).collect()
    })
}
