//! The lines between a table's rows, or between its columns.
//!
//! Every pair of neighbours votes for or against a line between them, and every phrase against one
//! through it. The best line is drawn, and each side is then divided in the same way.

use super::layout::Layout;
use super::logits::{Logits, OfPhrase, Share};
use super::network::probability;
use super::region::Region;
use crate::page::analysis::grid::Axis;

/// The cost of cutting through a phrase that does not span, against at most 7 for a pair's vote.
const CUT_COST: f32 = 14.0;
/// More than a rule's own vote, so that a rule alone draws no line.
const LEAST_GAIN: f64 = 0.6;
/// From here on, a nearly best line near the middle is preferred to the best.
const MANY_VOTES: usize = 1500;
/// Nearly best is this share of the best gain. Places closer than `SAME_PLACE` are one line.
const NEARLY_BEST: f64 = 0.8;
const SAME_PLACE: f32 = 0.3;
/// The vote of a rule across the whole table, and how far to either side of its middle that holds.
const RULE_VOTE: f32 = 0.5;
const ON_RULE: f32 = 0.01;
/// Even a phrase that surely spans is better left whole.
const LEAST_CUT_COST: f32 = 0.05;
/// A narrower stretch between votes is an error of rounding.
const LEAST_STRETCH: f32 = 1e-3;

#[derive(Clone, Copy)]
pub(super) struct Voting {
    /// Added to each pair's vote for a line.
    pub bias: f32,
    /// The least share of a vote for a line that counts, of a pair whose phrases may span.
    pub least_share: f32,
}

/// A weight that a line earns anywhere from `from` to `to`.
#[derive(Clone, Copy)]
struct Vote {
    from: f32,
    to: f32,
    weight: f32,
    /// A pair is satisfied by one line; a phrase minds every line through it.
    once: bool,
}

/// Where a vote begins or ends, and what that does to the total.
#[derive(Clone, Copy)]
struct Step<'a> {
    at: f32,
    change: f32,
    vote: &'a Vote,
}

/// Sorted once: every part of a table keeps their order.
fn steps_of(votes: &[Vote]) -> Vec<Step<'_>> {
    let ends = |vote| {
        let &Vote { from, to, weight, .. } = vote;
        [Step { at: from, change: weight, vote }, Step { at: to, change: -weight, vote }]
    };
    let mut steps: Vec<Step> = votes.iter().flat_map(ends).collect();
    steps.sort_unstable_by(|a, b| a.at.total_cmp(&b.at));
    steps
}

/// The inner lines, rising.
pub(super) fn find_separators(
    layout: &Layout,
    logits: &Logits,
    region: &Region,
    axis: Axis,
    voting: Voting,
) -> Vec<f32> {
    let mut votes = gather_votes(logits, region, axis, voting);
    let across = axis.view(region.area);
    // A rule settles where in a gap the line lies.
    for rule in layout.rules(axis).touching(across) {
        let weight = RULE_VOTE * (rule.overlap_x(&across) / across.width().max(1.0)).max(0.0);
        let (from, to) = (rule.center_y() - ON_RULE, rule.center_y() + ON_RULE);
        votes.push(Vote { from, to, weight, once: true });
    }
    let mut lines = Vec::new();
    let mut parts = vec![(across.y0, across.y1, steps_of(&votes))];
    while let Some((start, end, steps)) = parts.pop() {
        let Some(line) = best_line(&steps, start, end) else { continue };
        lines.push(line);
        let is_met = |vote: &Vote| vote.once && vote.from <= line && line <= vote.to;
        let open = || steps.iter().copied().filter(|step| !is_met(step.vote));
        parts.push((start, line, open().filter(|step| step.vote.from < line).collect()));
        parts.push((line, end, open().filter(|step| step.vote.to > line).collect()));
    }
    lines.sort_by(f32::total_cmp);
    lines
}

fn gather_votes(logits: &Logits, region: &Region, axis: Axis, voting: Voting) -> Vec<Vote> {
    let single = |phrase: usize| 1.0 - probability(logits.of(phrase, OfPhrase::spans(axis)));
    let mut votes = Vec::new();
    for &phrase in &region.phrases {
        let core = axis.core(logits.area(phrase));
        let weight = -CUT_COST * single(phrase) - LEAST_CUT_COST;
        votes.push(Vote { from: core.start, to: core.end, weight, once: false });
        for (other, odds) in logits.pairs(phrase, Share::strip(axis)) {
            if !region.area.contains_center_of(&logits.area(other)) {
                continue;
            }
            // A pair counts less the likelier it is that one of the two spans.
            let vote = voting.bias - odds;
            let least = if vote > 0.0 { voting.least_share * vote } else { vote };
            let weight = (vote * single(phrase) * single(other)).max(least);
            let (a, b) = (logits.center(phrase, axis), logits.center(other, axis));
            votes.push(Vote { from: a.min(b), to: a.max(b), weight, once: true });
        }
    }
    votes
}

#[derive(Clone, Copy)]
struct Place {
    at: f32,
    gain: f64,
}

/// The first of those that gain most.
fn best_of(places: &[Place]) -> Option<Place> {
    places.iter().copied().min_by(|a, b| b.gain.total_cmp(&a.gain))
}

/// The middle of the best stretch between `start` and `end`, if a line there gains anything.
fn best_line(steps: &[Step], start: f32, end: f32) -> Option<f32> {
    let mut gain = 0.0;
    let mut places = Vec::new();
    for pair in steps.windows(2) {
        gain += f64::from(pair[0].change);
        let (from, to) = (pair[0].at.max(start), pair[1].at.min(end));
        if gain > LEAST_GAIN && to - from > LEAST_STRETCH {
            places.push(Place { at: (from + to) / 2.0, gain });
        }
    }
    let best = best_of(&places)?;
    if steps.len() < 2 * MANY_VOTES {
        return Some(best.at);
    }
    // Cutting a long table at its ends, row by row, would take quadratic time.
    let off_center = |at: f32| (2.0 * at - start - end).abs();
    let peaks = places.chunk_by(|a, b| b.at - a.at < SAME_PLACE).filter_map(best_of);
    let strong = peaks.filter(|place| place.gain >= NEARLY_BEST * best.gain).map(|place| place.at);
    strong.min_by(|&a, &b| off_center(a).total_cmp(&off_center(b)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pair(from: f32, to: f32) -> Vote {
        Vote { from, to, weight: 5.0, once: true }
    }

    #[test]
    fn a_line_goes_where_most_pairs_want_it_and_no_phrase_is_cut() {
        let best = |votes: &[Vote]| best_line(&steps_of(votes), 0.0, 10.0);
        let phrase = Vote { from: 2.0, to: 5.0, weight: -CUT_COST, once: false };
        assert_eq!(best(&[pair(1.0, 7.0), pair(3.0, 9.0), phrase]), Some(6.0));
        assert_eq!(best(&[pair(3.0, 4.0), phrase]), None);
    }

    #[test]
    fn a_long_table_is_cut_near_its_middle() {
        let rows: Vec<Vote> = (0..2000).map(|row| pair(row as f32, row as f32 + 0.5)).collect();
        assert_eq!(best_line(&steps_of(&rows), 0.0, 2000.0), Some(1000.25));
    }
}
