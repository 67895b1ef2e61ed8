//! The gaps in a table's projection profile, where a line would cut few of its phrases or none.

/// A line that cuts more than this share of a peak's phrases runs through a row or column.
const THROUGH: f32 = 0.5;

pub(super) struct Profile {
    /// Each position at which the number of phrases changes, rising, with that number from there on.
    steps: Vec<(f32, i32)>,
}

impl Profile {
    pub(super) fn of(extents: impl Iterator<Item = (f32, f32)>) -> Self {
        let mut steps: Vec<(f32, i32)> =
            extents.flat_map(|(from, to)| [(from, 1), (to, -1)]).collect();
        steps.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)));
        let mut count = 0;
        for (_, change) in &mut steps {
            count += *change;
            *change = count;
        }
        Self { steps }
    }

    /// The middle of the deepest and then widest stretch of each valley, rising. A valley is at most
    /// `deep` times as high as the lower of the peaks beside it.
    pub(super) fn valleys(&self, deep: f32) -> Vec<f32> {
        let (mut valleys, mut peak) = (Vec::new(), 0);
        // Its depth, width and middle.
        let mut lowest: Option<(i32, f32, f32)> = None;
        for pair in self.steps.windows(2) {
            let ((from, count), to) = (pair[0], pair[1].0);
            match lowest {
                Some((depth, _, middle))
                    if count > depth && depth as f32 <= deep * peak.min(count) as f32 =>
                {
                    valleys.push(middle);
                    (peak, lowest) = (count, None);
                }
                _ if count >= peak => (peak, lowest) = (count, None),
                Some((depth, width, _)) if (depth, -width) <= (count, from - to) => {}
                _ => lowest = Some((count, to - from, (from + to) / 2.0)),
            }
        }
        valleys
    }

    /// Whether `line` runs through the peak between two of `valleys`.
    pub(super) fn is_through_peak(&self, line: f32, valleys: &[f32]) -> bool {
        let step =
            |position: f32| self.steps.partition_point(|step| step.0 <= position).saturating_sub(1);
        let next = valleys.partition_point(|&valley| valley < line);
        let from = next.checked_sub(1).map_or(0, |before| step(valleys[before]));
        let to = valleys.get(next).map_or(self.steps.len(), |&after| step(after));
        let peak = self.steps[from..to].iter().map(|step| step.1).max().unwrap_or(0);
        self.steps.get(step(line)).is_some_and(|step| step.1 as f32 > THROUGH * peak as f32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_heading_across_two_columns_leaves_their_valley() {
        let columns = [(0.0, 2.0), (4.0, 6.0), (10.0, 12.0)].repeat(4);
        let profile = Profile::of(columns.into_iter().chain([(1.0, 5.0)]));
        let valleys = profile.valleys(0.34);
        assert_eq!(valleys, [3.0, 8.0]);
        assert!(profile.is_through_peak(5.5, &valleys) && !profile.is_through_peak(7.0, &valleys));
    }
}
