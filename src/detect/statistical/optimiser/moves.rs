//! The moves on whole tables that are worth trying. Each costs a run of the grid network, so only
//! those are offered that the cheap terms favour.

use super::super::frame::along_rules;
use super::super::region::Region;
use super::super::separators::AXES;
use super::Optimiser;
use crate::page::Rect;

/// The fewest phrases in a table: the header of a blank grid has two.
const MIN_PHRASES: usize = 2;
/// In text heights. Regions that overlap by less only touch.
const TOUCHING: f32 = 0.3;

pub(super) struct Move {
    pub removed: Vec<usize>,
    /// They overlap neither each other nor a table that stays.
    pub added: Vec<Region>,
}

impl Optimiser<'_> {
    /// A new table for the phrases of a candidate that none has yet. `homes` has each phrase's candidate.
    pub(super) fn addition(
        &self,
        number: usize,
        group: &[usize],
        homes: &[Option<usize>],
    ) -> Option<Move> {
        let free: Vec<usize> =
            group.iter().copied().filter(|&it| self.owners[it].is_none()).collect();
        let start =
            self.regions.hull(free.iter().copied()).filter(|_| free.len() >= MIN_PHRASES)?;
        let area =
            self.regions.improve(start, |phrase| homes[phrase].map(|home| home == number))?;
        Some(self.replacing(Vec::new(), area))
    }

    pub(super) fn moves_of(&self, number: usize) -> Vec<Move> {
        let Some(table) = &self.tables[number] else { return Vec::new() };
        let region = &table.region;
        let mut moves = Vec::from_iter(self.split(number, region));
        moves.extend(
            self.neighbors(number, region)
                .map(|area| self.replacing(vec![number], area.union(&region.area))),
        );
        let ruled = along_rules(self.layout, region.area);
        if !region.ruled_area.grown(TOUCHING).contains(&ruled) && self.overhang(region) > 0.0 {
            let mut longer = self.replacing(vec![number], ruled);
            // The rules vouch for what they add, so that does not count against the confidence.
            longer
                .added
                .iter_mut()
                .for_each(|it| it.confidence = it.confidence.max(region.confidence));
            moves.push(longer);
        }
        let sides = self
            .regions
            .improve(region.area, |phrase| self.owners[phrase].map(|owner| owner == number));
        moves.extend(
            sides
                .filter(|area| *area != region.area)
                .map(|area| self.replacing(vec![number], area)),
        );
        moves.push(Move { removed: vec![number], added: Vec::new() });
        moves
    }

    /// One table over `area` in place of `removed`, and of every other that it would overlap.
    fn replacing(&self, mut removed: Vec<usize>, mut area: Rect) -> Move {
        loop {
            let region = self.regions.region(area);
            let is_hit = |(number, other): &(usize, &Region)| {
                let overlaps =
                    other.area.overlap_x(&area) > 0.0 && other.area.overlap_y(&area) > TOUCHING;
                !removed.contains(number)
                    && (overlaps
                        || region.phrases.iter().any(|&it| self.owners[it] == Some(*number)))
            };
            let mut others = self
                .tables
                .iter()
                .enumerate()
                .filter_map(|(number, it)| Some((number, &it.as_ref()?.region)));
            let Some((number, other)) = others.find(is_hit) else {
                return Move { removed, added: vec![region] };
            };
            area = area.union(&other.ruled_area);
            removed.push(number);
        }
    }

    /// The areas of the tables that its pairs of neighbours would rather share a table with.
    fn neighbors(&self, number: usize, region: &Region) -> impl Iterator<Item = Rect> {
        let mut sums = std::collections::BTreeMap::new();
        for &(other, odds) in region.phrases.iter().flat_map(|&phrase| &self.pairs[phrase]) {
            if let Some(owner) = self.owners[other].filter(|owner| *owner != number) {
                *sums.entry(owner).or_insert(0.0) += odds;
            }
        }
        sums.into_iter()
            .filter(|(_, odds)| *odds > 0.0)
            .filter_map(|(it, _)| Some(self.tables[it].as_ref()?.region.area))
    }

    /// Along the line of its lattice across which its pairs least want to share a table.
    fn split(&self, number: usize, region: &Region) -> Option<Move> {
        let lattice = &self.tables[number].as_ref()?.judged.lattice;
        let center = |axis: usize, phrase: usize| {
            AXES[axis].view(self.logits.phrases[phrase].area).center_y()
        };
        let mut best: Option<(f32, usize, f32)> = None;
        for (axis, lines) in lattice.lines.iter().enumerate() {
            // How the sum of the pairs across a line changes from each line to the next.
            let mut changes = vec![0.0f32; lines.len() + 1];
            for &(phrase, strips) in &lattice.phrases {
                for &(other, odds) in
                    self.pairs[phrase].iter().filter(|it| self.owners[it.0] == Some(number))
                {
                    let strip = super::super::lattice::strip_at(lines, center(axis, other));
                    changes[strips[axis] + 1] += if strip > strips[axis] {
                        odds
                    } else if strip < strips[axis] {
                        -odds
                    } else {
                        0.0
                    };
                }
            }
            let mut sum = 0.0;
            for line in 1..lines.len() - 1 {
                sum += changes[line];
                if sum < best.map_or(-super::LEAST_GAIN, |(least, ..)| least) {
                    best = Some((sum, axis, lines[line]));
                }
            }
        }
        let (_, axis, position) = best?;
        let part = |is_before: bool| {
            let phrases = region
                .phrases
                .iter()
                .copied()
                .filter(|&it| (center(axis, it) < position) == is_before);
            Some(self.regions.region(self.regions.hull(phrases)?))
        };
        let added = vec![part(true)?, part(false)?];
        let count: usize = added.iter().map(|part| part.phrases.len()).sum();
        (count == region.phrases.len()).then_some(Move { removed: vec![number], added })
    }
}
