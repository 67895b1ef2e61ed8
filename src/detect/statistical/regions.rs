//! Candidates, and the moves that raise the page's probability (after Wang §4.4).
//!
//! The page's log-probability is the sum of the log-odds of every phrase inside a table and of every
//! pair of neighbours inside the same table.

use std::collections::{BTreeMap, BinaryHeap};

use super::layout::Layout;
use super::logits::{Logits, OfPhrase, Share};
use super::network::probability;
use super::phrases::Phrase;
use super::ruling::along_column_rules;
use super::wording::Wording;
use crate::page::{Bands, Rect};

/// How far outside a region the optimiser looks for a line or column to add, in text heights.
const REACH: f32 = 4.0;
const MAX_MOVES: usize = 200;
/// The confidence from which a table takes in all that its rules enclose.
const SURE: f32 = 0.9;

pub(super) struct Region {
    /// The hull of its phrases, which are all those whose centres it holds.
    pub area: Rect,
    /// `area` as far as the rules between its columns run on, if the table is sure.
    pub ruled_area: Rect,
    pub phrases: Vec<usize>,
    pub confidence: f32,
}

/// The biases of [`super::PARAMETERS`].
#[derive(Clone, Copy)]
pub(super) struct Biases {
    pub table: f32,
    pub merge: f32,
}

struct Optimizer<'a> {
    layout: &'a Layout,
    logits: &'a Logits,
    index: Bands,
    biases: Biases,
    /// The candidate that each phrase came in, if any.
    homes: Vec<Option<usize>>,
}

pub(super) fn find_regions(layout: &Layout, logits: &Logits, biases: Biases) -> Vec<Region> {
    let mut groups = candidates(logits, biases);
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    let mut optimizer = Optimizer {
        layout,
        logits,
        index: Bands::new(logits.phrases.iter().map(|phrase| phrase.area)),
        biases,
        homes: vec![None; logits.phrases.len()],
    };
    // A stray phrase or two is no rival to a table that would take it in.
    for (number, group) in groups.iter().enumerate().filter(|(_, group)| group.len() > 3) {
        group.iter().for_each(|&phrase| optimizer.homes[phrase] = Some(number));
    }
    let mut regions: Vec<Region> = Vec::new();
    let mut taken = vec![false; logits.phrases.len()];
    for (number, group) in groups.iter().enumerate().filter(|(_, group)| group.len() > 2) {
        let free = group
            .iter()
            .filter(|&&phrase| !taken[phrase])
            .map(|&phrase| logits.phrases[phrase].area);
        let Some(mut area) = Rect::hull(free).and_then(|start| optimizer.improve(number, start))
        else {
            continue;
        };
        let mut confidence = optimizer.confidence(area);
        // The rules vouch for what they add, so that does not count against the confidence.
        let mut ruled_area = area;
        if confidence > SURE {
            ruled_area = along_column_rules(layout, area);
            let ruled = optimizer.inside(ruled_area);
            area = Rect::hull(ruled.map(|phrase| logits.phrases[phrase].area)).unwrap_or(area);
        }
        // Tables cannot overlap: two that do are parts of one.
        while let Some(other) = regions.iter().position(|other| {
            other.area.overlap_x(&area) > 0.0 && other.area.overlap_y(&area) > 0.3
        }) {
            let other = regions.swap_remove(other);
            let own = optimizer.inside(area).count();
            confidence = pooled([(confidence, own), (other.confidence, other.phrases.len())]);
            (area, ruled_area) = (area.union(&other.area), ruled_area.union(&other.ruled_area));
        }
        let phrases: Vec<usize> = optimizer
            .inside(area)
            .filter(|&phrase| {
                !regions
                    .iter()
                    .any(|other| other.area.contains_center_of(&logits.phrases[phrase].area))
            })
            .collect();
        phrases.iter().for_each(|&phrase| taken[phrase] = true);
        regions.push(Region { area, ruled_area: ruled_area.union(&area), phrases, confidence });
    }
    regions.sort_by(|a, b| a.area.y0.total_cmp(&b.area.y0).then(a.area.x0.total_cmp(&b.area.x0)));
    regions
}

/// The mean probability of two parts' phrases, from each part's mean and count.
fn pooled(parts: [(f32, usize); 2]) -> f32 {
    let sum: f32 = parts.iter().map(|(mean, count)| mean * *count as f32).sum();
    sum / (parts[0].1 + parts[1].1).max(1) as f32
}

/// Groups the phrases that are likely in tables, always merging the two groups with the most
/// evidence for being one table, until none has any. One wrong pair thus cannot join two tables.
fn candidates(logits: &Logits, biases: Biases) -> Vec<Vec<usize>> {
    let count = logits.phrases.len();
    let likely = |phrase: usize| logits.of(phrase, OfPhrase::InTable) + biases.table > 0.0;
    let mut groups: Vec<Vec<usize>> =
        (0..count).map(|phrase| if likely(phrase) { vec![phrase] } else { Vec::new() }).collect();
    // In thousandths, so that sums are exact and can be ordered.
    let mut evidence: Vec<BTreeMap<usize, i64>> = vec![BTreeMap::new(); count];
    for phrase in (0..count).filter(|&phrase| likely(phrase)) {
        for (other, odds) in logits.pairs(phrase, Share::Table).filter(|(other, _)| likely(*other))
        {
            for (a, b) in [(phrase, other), (other, phrase)] {
                *evidence[a].entry(b).or_default() += (1000.0 * (odds + biases.merge)) as i64;
            }
        }
    }
    let mut queue: BinaryHeap<(i64, usize, usize)> = evidence
        .iter()
        .enumerate()
        .flat_map(|(a, others)| others.range(a..).map(move |(&b, &weight)| (weight, a, b)))
        .collect();
    while let Some((weight, a, b)) = queue.pop().filter(|(weight, ..)| *weight > 0) {
        if evidence[a].get(&b) != Some(&weight) {
            continue;
        }
        let (kept, gone) = if groups[a].len() >= groups[b].len() { (a, b) } else { (b, a) };
        let members = std::mem::take(&mut groups[gone]);
        groups[kept].extend(members);
        for (other, weight) in std::mem::take(&mut evidence[gone]) {
            evidence[other].remove(&gone);
            if other != kept {
                let total = *evidence[kept]
                    .entry(other)
                    .and_modify(|total| *total += weight)
                    .or_insert(weight);
                evidence[other].insert(kept, total);
                queue.push((total, kept, other));
            }
        }
    }
    groups.retain(|group| !group.is_empty());
    groups
}

impl Optimizer<'_> {
    fn inside(&self, area: Rect) -> impl Iterator<Item = usize> {
        self.index
            .touching(area)
            .filter(move |(_, phrase)| area.grown(0.01).contains_center_of(phrase))
            .map(|(index, _)| index)
    }

    /// The mean probability of the phrases in `area`.
    fn confidence(&self, area: Rect) -> f32 {
        let likely = |phrase| probability(self.logits.of(phrase, OfPhrase::InTable));
        let probabilities: Vec<f32> = self.inside(area).map(likely).collect();
        probabilities.iter().sum::<f32>() / probabilities.len().max(1) as f32
    }

    /// What having `phrase` in candidate `number` adds to the log-probability.
    fn gain(&self, number: usize, phrase: usize) -> f32 {
        let odds = self.logits.of(phrase, OfPhrase::InTable) + self.biases.table;
        match self.homes[phrase] {
            _ if self.is_speck(phrase) => odds.min(0.0),
            Some(home) if home == number => odds,
            Some(_) => -odds.abs() / 2.0,
            None => odds.min(0.5),
        }
    }

    /// A small mark on a scan, alone or in a pair. It may lie in a table, but is no reason to enlarge one.
    fn is_speck(&self, phrase: usize) -> bool {
        let Phrase { area, words } = &self.logits.phrases[phrase];
        let around = Rect::new(area.x0 - 1.0, area.y0 - REACH, area.x1 + 1.0, area.y1 + REACH);
        area.area() < 1.0
            && self.layout.wordings[words[0]] == Wording::default()
            && self.index.touching(around).nth(2).is_none()
    }

    /// Moves one side of `area` at a time, adding or dropping lines and columns, while that gains.
    fn improve(&self, number: usize, mut area: Rect) -> Option<Rect> {
        let mut unmoved = 0;
        for side in (0..4).cycle().take(MAX_MOVES) {
            let moved = self.best_side(number, area, side)?;
            unmoved = if moved == area { unmoved + 1 } else { 0 };
            area = moved;
            if unmoved == 4 {
                break;
            }
        }
        Some(area)
    }

    /// `side` indexes [`Rect::edges`].
    fn best_side(&self, number: usize, area: Rect, side: usize) -> Option<Rect> {
        let outwards = if side < 2 { -1.0 } else { 1.0 };
        let mut edges = area.edges();
        edges[side] += outwards * REACH;
        let along = |phrase: usize| {
            let area = self.logits.phrases[phrase].area;
            let (start, end) =
                if side.is_multiple_of(2) { (area.x0, area.x1) } else { (area.y0, area.y1) };
            (outwards * (start + end) / 2.0, (outwards * start).max(outwards * end))
        };
        let mut phrases: Vec<usize> = self.inside(edges.into()).collect();
        phrases.sort_by(|&a, &b| along(a).0.total_cmp(&along(b).0));
        let (mut total, mut reach, mut best) = (0.0, f32::MIN, (0.0, 0));
        for (position, &phrase) in phrases.iter().enumerate() {
            total += self.gain(number, phrase);
            reach = reach.max(along(phrase).1);
            // A side can lie only where it leaves the next phrase's centre outside.
            if total > best.0 && phrases.get(position + 1).is_none_or(|&next| along(next).0 > reach)
            {
                best = (total, position + 1);
            }
        }
        Rect::hull(phrases[..best.1].iter().map(|&phrase| self.logits.phrases[phrase].area))
    }
}

#[cfg(test)]
mod tests {
    use super::super::layout::Marks;
    use super::super::wording::Wording;
    use super::*;

    /// A grid of phrases at `top`, each with these log-odds of being in a table.
    fn grid(top: f32, rows: usize, odds: f32) -> Vec<(Rect, f32)> {
        let place = |slot: usize| {
            Rect::new(0.0, 0.0, 3.0, 1.0)
                .shifted(6.0 * (slot % 3) as f32, top + 2.0 * (slot / 3) as f32)
        };
        (0..3 * rows).map(|slot| (place(slot), odds)).collect()
    }

    #[test]
    fn a_merged_region_has_the_confidence_of_all_its_phrases() {
        // The weak table's first row reaches up between the columns of the strong one's last.
        let weak =
            grid(7.0, 4, 0.4).into_iter().map(|(area, odds)| (area.shifted(3.0, -0.4), odds));
        let phrases: Vec<(Rect, f32)> = grid(0.0, 4, 7.0)
            .into_iter()
            .chain([(Rect::new(18.0, 0.0, 21.0, 1.0), 7.0)])
            .chain(weak)
            .collect();
        let words = phrases.iter().map(|(area, _)| (*area, Wording::of(Some("word")))).collect();
        let layout = Layout::new(&Marks { words, ..Marks::default() });
        let logits = Logits::stated(&phrases, |a, b| if (a < 13) == (b < 13) { 7.0 } else { -7.0 });
        let [region] = &find_regions(&layout, &logits, Biases { table: 0.0, merge: 0.0 })[..]
        else {
            panic!("not merged")
        };
        assert_eq!(region.phrases.len(), 25);
        assert!((0.7..0.9).contains(&region.confidence), "{}", region.confidence);
    }
}
