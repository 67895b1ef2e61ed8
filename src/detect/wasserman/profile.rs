//! Projection profiles and histograms.

use std::collections::BTreeMap;
use std::ops::Range;

/// A stretch of a profile, and how many boxes cover it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Step {
    pub extent: Range<f32>,
    pub count: usize,
}

/// The steps above zero, in order.
pub(super) fn project(extents: impl Iterator<Item = Range<f32>>) -> Vec<Step> {
    let mut changes: Vec<(f32, isize)> =
        extents.flat_map(|extent| [(extent.start, 1), (extent.end, -1)]).collect();
    changes.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut steps, mut count) = (Vec::new(), 0);
    for pair in changes.windows(2) {
        count += pair[0].1;
        if count > 0 && pair[0].0 < pair[1].0 {
            steps.push(Step { extent: pair[0].0..pair[1].0, count: count as usize });
        }
    }
    steps
}

/// The runs of 1's: each with its extent and its highest count.
pub(super) fn runs(steps: &[Step]) -> Vec<Step> {
    let whole = |run: &[Step]| Step {
        extent: run[0].extent.start..run[run.len() - 1].extent.end,
        count: run.iter().map(|step| step.count).max().unwrap_or(0),
    };
    steps.chunk_by(|a, b| a.extent.end == b.extent.start).map(whole).collect()
}

/// The lengths of the runs of 0's between `runs`.
pub(super) fn gaps(runs: &[Step]) -> impl Iterator<Item = f32> {
    runs.windows(2).map(|pair| pair[1].extent.start - pair[0].extent.end)
}

impl Step {
    pub(super) fn length(&self) -> f32 {
        self.extent.end - self.extent.start
    }
}

/// The peak of a histogram with bins of this width; the lowest, if there are several.
pub(super) fn commonest(values: impl Iterator<Item = f32>, bin: f32) -> Option<f32> {
    let mut counts: BTreeMap<i64, usize> = BTreeMap::new();
    values.for_each(|value| *counts.entry((value / bin).round() as i64).or_default() += 1);
    counts.into_iter().rev().max_by_key(|(_, count)| *count).map(|(peak, _)| peak as f32 * bin)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_keeps_the_highest_count_of_its_steps() {
        let runs = runs(&project([0.0..2.0, 1.0..3.0, 5.0..6.0].into_iter()));
        let step = |extent, count| Step { extent, count };
        assert_eq!(runs, [step(0.0..3.0, 2), step(5.0..6.0, 1)]);
        assert_eq!(gaps(&runs).collect::<Vec<_>>(), [2.0]);
    }
}
