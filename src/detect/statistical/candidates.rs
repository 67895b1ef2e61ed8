//! The groups of phrases that the search for tables starts from.

use std::collections::{BTreeMap, BinaryHeap};

use super::logits::{Logits, Share};
use super::parameters::Values;

pub(super) fn is_likely(logits: &Logits, phrase: usize, values: Values) -> bool {
    logits.in_table(phrase, values) + values.table_bias > 0.0
}

/// Groups the phrases that are likely in tables, always merging the two groups with the most
/// evidence for being one table, until none has any. One wrong pair thus cannot join two tables.
/// The largest come first.
pub(super) fn candidates(logits: &Logits, values: Values) -> Vec<Vec<usize>> {
    let count = logits.phrases.len();
    let likely = |phrase: usize| is_likely(logits, phrase, values);
    let mut groups: Vec<Vec<usize>> =
        (0..count).map(|phrase| if likely(phrase) { vec![phrase] } else { Vec::new() }).collect();
    // In thousandths, so that sums are exact and can be ordered.
    let mut evidence: Vec<BTreeMap<usize, i64>> = vec![BTreeMap::new(); count];
    for phrase in (0..count).filter(|&phrase| likely(phrase)) {
        for (other, odds) in logits.pairs(phrase, Share::Table).filter(|(other, _)| likely(*other))
        {
            for (a, b) in [(phrase, other), (other, phrase)] {
                *evidence[a].entry(b).or_default() += (1000.0 * (odds + values.merge_bias)) as i64;
            }
        }
    }
    let mut queue = BinaryHeap::new();
    for (a, others) in evidence.iter().enumerate() {
        queue.extend(others.range(a..).map(|(&b, &weight)| (weight, a, b)));
    }
    while let Some((weight, a, b)) = queue.pop().filter(|(weight, ..)| *weight > 0) {
        // The entry is stale if either group has changed since.
        if evidence[a].get(&b) != Some(&weight) {
            continue;
        }
        let (kept, gone) = if groups[a].len() >= groups[b].len() { (a, b) } else { (b, a) };
        let members = std::mem::take(&mut groups[gone]);
        groups[kept].extend(members);
        for (other, weight) in std::mem::take(&mut evidence[gone]) {
            evidence[other].remove(&gone);
            if other != kept {
                let total = weight + evidence[kept].get(&other).unwrap_or(&0);
                evidence[kept].insert(other, total);
                evidence[other].insert(kept, total);
                queue.push((total, kept, other));
            }
        }
    }
    groups.retain(|group| !group.is_empty());
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    groups
}
