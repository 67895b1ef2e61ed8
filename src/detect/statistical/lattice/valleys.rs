//! The gaps in a table's projection profile, where a line would cut few of its phrases or none.

use crate::page::analysis::projection::Step;

/// A line that cuts more than this share of a peak's phrases runs through a row or column.
const THROUGH: f32 = 0.5;

/// The middle of the deepest and then widest step of each valley, rising. A valley is at most
/// `deep` times as high as the lower of the peaks beside it.
pub(super) fn valleys(profile: &[Step], deep: f32) -> Vec<f32> {
    let mut valleys = Vec::new();
    let mut peak = 0;
    let mut lowest: Option<&Step> = None;
    for step in profile {
        let count = step.count;
        match lowest {
            Some(low) if count > low.count && low.count as f32 <= deep * peak.min(count) as f32 => {
                valleys.push((low.extent.start + low.extent.end) / 2.0);
                (peak, lowest) = (count, None);
            }
            _ if count >= peak => (peak, lowest) = (count, None),
            Some(low) if (low.count, -low.length()) <= (count, -step.length()) => {}
            _ => lowest = Some(step),
        }
    }
    valleys
}

/// Whether `line` runs through the peak between two of `valleys`.
pub(super) fn is_through_peak(profile: &[Step], line: f32, valleys: &[f32]) -> bool {
    let step_at = |position: f32| profile.partition_point(|step| step.extent.end <= position);
    let next = valleys.partition_point(|&valley| valley < line);
    let from = next.checked_sub(1).map_or(0, |before| step_at(valleys[before]));
    let to = valleys.get(next).map_or(profile.len(), |&after| step_at(after));
    let peak = profile[from..to].iter().map(|step| step.count).max().unwrap_or(0);
    profile.get(step_at(line)).is_some_and(|step| step.count as f32 > THROUGH * peak as f32)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::analysis::projection::steps;

    #[test]
    fn a_heading_across_two_columns_leaves_their_valley() {
        let columns = [0.0, 4.0, 10.0].repeat(4).into_iter().map(|left| left..left + 2.0);
        let profile = steps(columns.chain(std::iter::once(1.0..5.0)));
        let valleys = valleys(&profile, 0.34);
        assert_eq!(valleys, [3.0, 8.0]);
        assert_eq!([5.5, 7.0].map(|line| is_through_peak(&profile, line, &valleys)), [true, false]);
    }
}
