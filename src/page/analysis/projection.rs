//! Projection profiles and histograms.

use std::ops::Range;

/// A stretch of a profile, and how many boxes cover it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    pub extent: Range<f32>,
    pub count: usize,
}

/// The whole profile, in order: each step is one higher or lower than the one before. Where extents
/// touch or begin together, a step has no length, and touching ones leave no dip between them.
pub(crate) fn steps(extents: impl Iterator<Item = Range<f32>>) -> Vec<Step> {
    let mut changes: Vec<(f32, isize)> =
        extents.flat_map(|extent| [(extent.start, 1), (extent.end, -1)]).collect();
    changes.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)));
    let mut count = 0;
    let step = |pair: &[(f32, isize)]| {
        count += pair[0].1;
        Step { extent: pair[0].0..pair[1].0, count: count.max(0) as usize }
    };
    changes.windows(2).map(step).collect()
}

/// The steps that are above zero and have a length.
pub(crate) fn project(extents: impl Iterator<Item = Range<f32>>) -> Vec<Step> {
    steps(extents).into_iter().filter(|step| step.count > 0 && step.length() > 0.0).collect()
}

/// The local minima of a whole profile.
pub(crate) fn minima(steps: &[Step]) -> impl Iterator<Item = &Step> {
    let is_dip = |three: &&[Step]| three[1].count < three[0].count.min(three[2].count);
    steps.windows(3).filter(is_dip).map(|three| &three[1])
}

/// The stretches that `extents` cover, in order.
pub(crate) fn covered(extents: impl Iterator<Item = Range<f32>>) -> Vec<Range<f32>> {
    runs(&project(extents)).into_iter().map(|run| run.extent).collect()
}

/// The runs of 1's: each with its extent and its highest count.
pub(crate) fn runs(steps: &[Step]) -> Vec<Step> {
    let whole = |run: &[Step]| Step {
        extent: run[0].extent.start..run[run.len() - 1].extent.end,
        count: run.iter().map(|step| step.count).max().unwrap_or(0),
    };
    steps.chunk_by(|a, b| a.extent.end == b.extent.start).map(whole).collect()
}

/// The lengths of the runs of 0's between `runs`.
pub(crate) fn gaps(runs: &[Step]) -> impl Iterator<Item = f32> {
    runs.windows(2).map(|pair| pair[1].extent.start - pair[0].extent.end)
}

impl Step {
    pub(crate) fn length(&self) -> f32 {
        self.extent.end - self.extent.start
    }
}

/// The peak of a histogram with bins of this width; the lowest, if there are several.
pub(crate) fn commonest(values: impl Iterator<Item = f32>, bin: f32) -> Option<f32> {
    let bins = values.map(|value| (value / bin).round() as i64);
    crate::page::commonest(bins).map(|peak| peak as f32 * bin)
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

    #[test]
    fn extents_that_touch_leave_no_minimum() {
        let steps = steps([0.0..2.0, 2.0..3.0, 5.0..6.0].into_iter());
        assert!(minima(&steps).eq([&Step { extent: 3.0..5.0, count: 0 }]));
    }
}
