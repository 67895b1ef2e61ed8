//! A table's extent, and the search for its sides.

use std::cmp::Ordering;

use super::layout::Layout;
use super::logits::Logits;
use super::network::probability;
use super::parameters::Values;
use super::phrases::Phrase;
use super::wording::Wording;
use crate::page::analysis::grid::Axis;
use crate::page::{Bands, Rect};

/// How far outside a region a line or column to add is looked for, in text heights.
const REACH: f32 = 4.0;
const MAX_MOVES: usize = 200;
/// A stray phrase or two is no rival to a table that would take it in.
const MIN_RIVAL: usize = 4;
/// The most that a phrase seems to gain if no candidate wanted it.
const STRAY_GAIN: f32 = 0.5;
/// Keeps a phrase without width or height inside its own hull.
const SLACK: f32 = 0.01;
/// Regions that overlap by less only touch.
pub(super) const TOUCHING: f32 = 0.3;

pub(super) struct Region {
    /// The hull of its phrases, which are all those whose centres it holds.
    pub area: Rect,
    /// `area` with the blank rows that its rules enclose.
    pub ruled_area: Rect,
    pub phrases: Vec<usize>,
    pub confidence: f32,
}

impl Region {
    pub(super) fn overlaps(&self, area: Rect) -> bool {
        self.area.overlap_x(&area) > 0.0 && self.area.overlap_y(&area) > TOUCHING
    }

    pub(super) fn reading_order(&self, other: &Self) -> Ordering {
        self.area.y0.total_cmp(&other.area.y0).then(self.area.x0.total_cmp(&other.area.x0))
    }
}

/// The regions that one page may have.
pub(super) struct Regions<'a> {
    layout: &'a Layout,
    logits: &'a Logits,
    values: Values,
    index: Bands,
}

impl<'a> Regions<'a> {
    pub(super) fn new(layout: &'a Layout, logits: &'a Logits, values: Values) -> Self {
        let index = Bands::new(logits.phrases.iter().map(|phrase| phrase.area));
        Self { layout, logits, values, index }
    }

    /// For each phrase, the candidate that it came in.
    pub(super) fn homes(&self, groups: &[Vec<usize>]) -> Vec<Option<usize>> {
        let mut homes = vec![None; self.logits.phrases.len()];
        for (number, group) in groups.iter().enumerate() {
            if group.len() >= MIN_RIVAL {
                for &phrase in group {
                    homes[phrase] = Some(number);
                }
            }
        }
        homes
    }

    pub(super) fn inside(&self, area: Rect) -> impl Iterator<Item = usize> {
        let touching = self.index.touching(area);
        touching
            .filter(move |(_, phrase)| area.grown(SLACK).contains_center_of(phrase))
            .map(|(index, _)| index)
    }

    /// That of the phrases in `reach`.
    pub(super) fn region(&self, reach: Rect) -> Region {
        let phrases: Vec<usize> = self.inside(reach).collect();
        let area = self.logits.hull(phrases.iter().copied()).unwrap_or(reach);
        Region { area, ruled_area: reach.union(&area), confidence: self.confidence(reach), phrases }
    }

    /// The mean probability of the phrases in `area`.
    pub(super) fn confidence(&self, area: Rect) -> f32 {
        let likely = |phrase| probability(self.logits.in_table(phrase, self.values));
        let probabilities: Vec<f32> = self.inside(area).map(likely).collect();
        probabilities.iter().sum::<f32>() / probabilities.len().max(1) as f32
    }

    /// What having `phrase` in a table adds to the page's log-probability.
    pub(super) fn gain(&self, phrase: usize) -> f32 {
        let odds = self.logits.in_table(phrase, self.values) + self.values.table_bias;
        if self.is_speck(phrase) { odds.min(0.0) } else { odds }
    }

    /// The same with a guess at its pairs' terms: another table's phrase costs, and one that no
    /// candidate wanted gains little.
    fn likely_gain(&self, phrase: usize, is_own: Option<bool>) -> f32 {
        match (is_own, self.gain(phrase)) {
            (Some(false), odds) if !self.is_speck(phrase) => -odds.abs() / 2.0,
            (None, odds) => odds.min(STRAY_GAIN),
            (_, odds) => odds,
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

    /// Moves one side of `area` at a time, adding or dropping lines and columns, while that seems to
    /// gain. `is_own` tells whether a phrase is known to be this table's or another's.
    pub(super) fn improve(
        &self,
        mut area: Rect,
        is_own: impl Fn(usize) -> Option<bool>,
    ) -> Option<Rect> {
        let mut unmoved = 0;
        for side in (0..4).cycle().take(MAX_MOVES) {
            let moved = self.best_side(area, side, &is_own)?;
            unmoved = if moved == area { unmoved + 1 } else { 0 };
            area = moved;
            if unmoved == 4 {
                break;
            }
        }
        Some(area)
    }

    /// `side` indexes [`Rect::edges`].
    fn best_side(
        &self,
        area: Rect,
        side: usize,
        is_own: impl Fn(usize) -> Option<bool>,
    ) -> Option<Rect> {
        let outwards = if side < 2 { -1.0 } else { 1.0 };
        let mut edges = area.edges();
        edges[side] += outwards * REACH;
        let axis = if side.is_multiple_of(2) { Axis::X } else { Axis::Y };
        let extent = |phrase: usize| axis.extent(&self.logits.area(phrase));
        let center = |phrase: usize| outwards * self.logits.center(phrase, axis);
        let mut phrases: Vec<usize> = self.inside(edges.into()).collect();
        phrases.sort_by(|&a, &b| center(a).total_cmp(&center(b)));
        let (mut best_gain, mut best_count) = (0.0, 0);
        let mut gain = 0.0;
        let mut reach = f32::MIN;
        for (index, &phrase) in phrases.iter().enumerate() {
            gain += self.likely_gain(phrase, is_own(phrase));
            reach = reach.max(outwards * extent(phrase).start).max(outwards * extent(phrase).end);
            // A side can lie only where it leaves the next phrase's centre outside.
            let can_end = phrases.get(index + 1).is_none_or(|&next| center(next) > reach);
            if can_end && gain > best_gain {
                (best_gain, best_count) = (gain, index + 1);
            }
        }
        self.logits.hull(phrases.into_iter().take(best_count))
    }
}
