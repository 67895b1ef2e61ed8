//! Dealing groups of pages to train, val and test.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sha2::{Digest, Sha256};

use crate::dataset_files::SPLITS;
use crate::truth::Groups;

/// A group that is this many times all that a split should hold goes to the largest split instead.
const OUTSIZED: f32 = 2.0;

/// What a page or a group adds to an export.
#[derive(Clone, Copy, Default, derive_more::AddAssign)]
pub(super) struct Size {
    pub samples: usize,
    pub tables: usize,
}

/// Each page's index into [`SPLITS`], or `None` if its tables fall to different ones.
///
/// A group's split follows from its name and the seed, so it stays there when truth is added. Only
/// where groups are few or large is that overruled.
pub(super) fn split_pages(
    groups: &Groups,
    pages: &[Size],
    weights: [f32; 3],
    seed: u64,
) -> Vec<Option<usize>> {
    let mut sizes = vec![Size::default(); groups.names().len()];
    for (page, size) in pages.iter().enumerate() {
        if let &[group] = groups.of_page(page) {
            sizes[group] += *size;
        }
    }
    let mut by_weight = Vec::from_iter((0..SPLITS.len()).filter(|&split| weights[split] > 0.0));
    by_weight.sort_by(|&a, &b| weights[b].total_cmp(&weights[a]));
    let samples: usize = sizes.iter().map(|size| size.samples).sum();
    let share = |split: usize| weights[split] / weights.iter().sum::<f32>();

    let mut splits = Vec::new();
    for (name, size) in groups.names().iter().zip(&sizes) {
        let drawn = draw(name, weights, seed).unwrap_or(by_weight[0]);
        let is_outsized = size.samples as f32 > OUTSIZED * share(drawn) * samples as f32;
        splits.push(if is_outsized { by_weight[0] } else { drawn });
    }
    for &split in &by_weight {
        // A split without a table measures nothing, but is better than none.
        if !fill(split, &mut splits, &sizes, |size| size.tables > 0) {
            fill(split, &mut splits, &sizes, |size| size.samples > 0);
        }
    }
    (0..pages.len()).map(|page| groups.side(page, |group| splits[group])).collect()
}

/// The random numbers of a document or group. The first chooses its split.
pub(super) fn split_rng(name: &str, seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::from_seed(Sha256::digest(format!("{seed} {name}")).into())
}

fn draw(name: &str, weights: [f32; 3], seed: u64) -> Option<usize> {
    let mut left = split_rng(name, seed).random::<f32>() * weights.iter().sum::<f32>();
    weights.iter().position(|weight| {
        left -= weight;
        left < 0.0
    })
}

/// Unless `split` has a group that `counts`, it gets the smallest that another split can spare.
/// False if there is none.
fn fill(split: usize, splits: &mut [usize], sizes: &[Size], counts: fn(Size) -> bool) -> bool {
    let counted: Vec<usize> = (0..sizes.len()).filter(|&group| counts(sizes[group])).collect();
    let mut held = [0; SPLITS.len()];
    for &group in &counted {
        held[splits[group]] += 1;
    }
    if held[split] > 0 {
        return true;
    }
    let spare = counted.into_iter().filter(|&group| held[splits[group]] > 1);
    let smallest = spare.min_by_key(|&group| sizes[group].samples);
    smallest.inspect(|&group| splits[group] = split).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Page;
    use crate::truth::Ties;

    /// Of documents of one page each.
    fn splits(sizes: &[(usize, usize)], weights: [f32; 3], seed: u64) -> Vec<usize> {
        let page = Page::new("", 1.0, 1.0, None);
        let ties: Vec<Ties> = (0..sizes.len()).map(|it| Ties::of(&page, it.to_string())).collect();
        let sizes = Vec::from_iter(sizes.iter().map(|&(samples, tables)| Size { samples, tables }));
        split_pages(&Groups::of(&ties), &sizes, weights, seed).into_iter().flatten().collect()
    }

    #[test]
    fn a_few_documents_fill_every_split_and_the_large_one_trains() {
        for seed in 0..50 {
            assert_eq!(splits(&[(30, 9), (2, 1)], [9.0, 1.0, 0.0], seed), [0, 1]);
            assert_eq!(splits(&[(1, 1)], [9.0, 1.0, 0.0], seed), [0]);
            assert_eq!(splits(&[(1, 0), (5, 1), (2, 1)], [9.0, 1.0, 0.0], seed)[1..], [0, 1]);
            let mut three = splits(&[(1, 1); 3], [8.0, 1.0, 1.0], seed);
            three.sort();
            assert_eq!(three, [0, 1, 2]);
        }
    }

    #[test]
    fn a_document_keeps_its_split_when_more_are_added() {
        let [fewer, more] =
            [100, 400].map(|count| splits(&vec![(1, 1); count], [8.0, 1.0, 1.0], 3));
        assert_eq!(fewer, more[..100]);
        assert!((25..55).contains(&more.iter().filter(|&&split| split == 1).count()));
    }
}
