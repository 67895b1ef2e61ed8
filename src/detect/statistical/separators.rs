//! The lines between a table's rows, or between its columns.
//!
//! Every pair of neighbours votes for or against a line between them, and every phrase against one
//! through it. The best line is drawn, and each side is then divided in the same way.

use super::layout::{Layout, Rules};
use super::logits::{Logits, OfPhrase, Share};
use super::network::probability;
use super::region::Region;
use crate::page::Rect;

/// The cost of cutting through a phrase that does not span, against at most 7 for a pair's vote.
const CUT_COST: f32 = 14.0;
/// More than a rule's own vote, so that a rule alone draws no line.
const LEAST_GAIN: f64 = 0.6;
/// From here on, a nearly best line near the middle is preferred to the best.
const MANY_VOTES: usize = 1500;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    Rows,
    Columns,
}

pub(super) const AXES: [Axis; 2] = [Axis::Rows, Axis::Columns];

#[derive(Clone, Copy)]
pub(super) struct Voting {
    /// Added to each pair's vote for a line.
    bias: f32,
    /// The least that a vote for a line counts, of a pair whose phrases may span.
    least_say: f32,
}

impl Voting {
    pub(super) fn plain(bias: f32) -> Self {
        Self { bias, least_say: 0.0 }
    }

    /// A row of headings that all span still gets its line.
    pub(super) fn generous(bias: f32) -> Self {
        Self { bias, least_say: 0.3 }
    }
}

impl Axis {
    /// `area`, turned so that the lines sought are horizontal.
    pub(super) fn view(self, area: Rect) -> Rect {
        if self == Self::Rows { area } else { area.transposed() }
    }

    pub(super) fn rules(self, layout: &Layout) -> &Rules {
        if self == Self::Rows { &layout.horizontal } else { &layout.vertical }
    }

    pub(super) fn spans(self) -> OfPhrase {
        if self == Self::Rows { OfPhrase::SpansRows } else { OfPhrase::SpansColumns }
    }

    /// The part of a phrase that a line should not pass through. Descenders may hang over one.
    pub(super) fn core(self, area: Rect) -> (f32, f32) {
        let area = self.view(area);
        let spare = if self == Self::Rows {
            0.25 * area.height().min(1.2)
        } else {
            (0.25 * area.height()).min(0.1)
        };
        (area.y0 + spare, area.y1 - spare)
    }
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
    for (_, rule) in axis.rules(layout).index.touching(across) {
        let weight = 0.5 * (rule.overlap_x(&across) / across.width().max(1.0)).max(0.0);
        votes.push(Vote {
            from: rule.center_y() - 0.01,
            to: rule.center_y() + 0.01,
            weight,
            once: true,
        });
    }
    let (mut lines, mut parts) = (Vec::new(), vec![(across.y0, across.y1, steps_of(&votes))]);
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
    let question = if axis == Axis::Rows { Share::Row } else { Share::Column };
    let area = |phrase: usize| logits.phrases[phrase].area;
    let single = |phrase: usize| 1.0 - probability(logits.of(phrase, axis.spans()));
    let mut votes = Vec::new();
    for &phrase in &region.phrases {
        let (from, to) = axis.core(area(phrase));
        votes.push(Vote { from, to, weight: -CUT_COST * single(phrase) - 0.05, once: false });
        for (other, odds) in logits
            .pairs(phrase, question)
            .filter(|(other, _)| region.area.contains_center_of(&area(*other)))
        {
            let (a, b) = (axis.view(area(phrase)).center_y(), axis.view(area(other)).center_y());
            let vote = voting.bias - odds;
            let weight = (vote * single(phrase) * single(other)).max(if vote > 0.0 {
                voting.least_say * vote
            } else {
                vote
            });
            votes.push(Vote { from: a.min(b), to: a.max(b), weight, once: true });
        }
    }
    votes
}

/// The middle of the best stretch between `start` and `end`, if a line there gains anything.
fn best_line(steps: &[Step], start: f32, end: f32) -> Option<f32> {
    let (mut total, mut places) = (0.0f64, Vec::new());
    for pair in steps.windows(2) {
        total += f64::from(pair[0].change);
        let (from, to) = (pair[0].at.max(start), pair[1].at.min(end));
        if total > LEAST_GAIN && to - from > 1e-3 {
            places.push((total, (from + to) / 2.0));
        }
    }
    let best = places.iter().copied().min_by(|a, b| b.0.total_cmp(&a.0))?;
    if steps.len() < 2 * MANY_VOTES {
        return Some(best.1);
    }
    // Cutting a long table at its ends, row by row, would take quadratic time.
    let off_center = |place: &(f64, f32)| (2.0 * place.1 - start - end).abs();
    let peaks = places
        .chunk_by(|a, b| b.1 - a.1 < 0.3)
        .filter_map(|near| near.iter().copied().min_by(|a, b| b.0.total_cmp(&a.0)));
    let strong = peaks.filter(|place| place.0 >= 0.8 * best.0);
    strong.min_by(|a, b| off_center(a).total_cmp(&off_center(b))).map(|place| place.1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_goes_where_most_pairs_want_it_and_no_phrase_is_cut() {
        let best = |votes: &[Vote]| best_line(&steps_of(votes), 0.0, 10.0);
        let pair = |from, to| Vote { from, to, weight: 5.0, once: true };
        let phrase = Vote { from: 2.0, to: 5.0, weight: -CUT_COST, once: false };
        assert_eq!(best(&[pair(1.0, 7.0), pair(3.0, 9.0), phrase]), Some(6.0));
        assert_eq!(best(&[pair(3.0, 4.0), phrase]), None);
    }

    #[test]
    fn a_long_table_is_cut_near_its_middle() {
        let rows = (0..2000).map(|row| Vote {
            from: row as f32,
            to: row as f32 + 0.5,
            weight: 5.0,
            once: true,
        });
        assert_eq!(best_line(&steps_of(&rows.collect::<Vec<_>>()), 0.0, 2000.0), Some(1000.25));
    }
}
