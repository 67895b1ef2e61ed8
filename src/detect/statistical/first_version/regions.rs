//! Regions, by rules of thumb: each candidate's sides are moved, a sure table follows its rules,
//! and tables that overlap are joined.

use super::super::candidates::candidates;
use super::super::frame::{along_rules, column_rules};
use super::super::layout::Layout;
use super::super::logits::Logits;
use super::super::parameters::Values;
use super::super::region::{Region, Regions};
use crate::page::Rect;

/// The confidence from which a table takes in all that its rules enclose.
const SURE: f32 = 0.9;

pub(super) fn find_regions(layout: &Layout, logits: &Logits, values: Values) -> Vec<Region> {
    let groups = candidates(logits, values);
    let search = Regions::new(layout, logits, values);
    let homes = search.homes(&groups);
    let mut regions: Vec<Region> = Vec::new();
    let mut taken = vec![false; logits.phrases.len()];
    for (number, group) in groups.iter().enumerate().filter(|(_, group)| group.len() > 2) {
        let start = logits.hull(group.iter().copied().filter(|&phrase| !taken[phrase]));
        let is_own = |phrase: usize| homes[phrase].map(|home| home == number);
        let Some(mut area) = start.and_then(|start| search.improve(start, is_own)) else {
            continue;
        };
        let mut confidence = search.confidence(area);
        // The rules vouch for what they add, so that does not count against the confidence.
        let mut ruled_area = area;
        if confidence > SURE {
            ruled_area = along_column_rules(layout, area);
            area = logits.hull(search.inside(ruled_area)).unwrap_or(area);
        }
        // Tables cannot overlap: two that do are parts of one.
        while let Some(other) = regions.iter().position(|other| other.overlaps(area)) {
            let other = regions.swap_remove(other);
            let own = search.inside(area).count();
            confidence = pooled([(confidence, own), (other.confidence, other.phrases.len())]);
            (area, ruled_area) = (area.union(&other.area), ruled_area.union(&other.ruled_area));
        }
        let mut phrases: Vec<usize> = search.inside(area).collect();
        phrases.retain(|&phrase| {
            !regions.iter().any(|other| other.area.contains_center_of(&logits.area(phrase)))
        });
        for &phrase in &phrases {
            taken[phrase] = true;
        }
        regions.push(Region { area, ruled_area: ruled_area.union(&area), phrases, confidence });
    }
    regions.sort_by(Region::reading_order);
    regions
}

/// One rule between columns may be a page's, so only two or more are followed.
fn along_column_rules(layout: &Layout, text: Rect) -> Rect {
    let are_several = Rect::hull(column_rules(layout, text)).is_some_and(|hull| hull.width() > 2.0);
    if are_several { along_rules(layout, text) } else { text }
}

/// The mean probability of two parts' phrases, from each part's mean and count.
fn pooled(parts: [(f32, usize); 2]) -> f32 {
    let sum: f32 = parts.iter().map(|(mean, count)| mean * *count as f32).sum();
    sum / (parts[0].1 + parts[1].1).max(1) as f32
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A grid of phrases at `top`, each with these log-odds of being in a table.
    fn grid(top: f32, rows: usize, odds: f32) -> Vec<(Rect, f32)> {
        let place = |slot: usize| {
            Rect::new(0.0, 0.0, 3.0, 1.0)
                .shifted(6.0 * (slot % 3) as f32, top + 2.0 * (slot / 3) as f32)
        };
        (0..3 * rows).map(|slot| (place(slot), odds)).collect()
    }

    fn regions(layout: &Layout, logits: &Logits) -> Vec<Region> {
        find_regions(layout, logits, Values { table_bias: 0.0, ..Values::default() })
    }

    #[test]
    fn a_merged_region_has_the_confidence_of_all_its_phrases() {
        let mut phrases = grid(0.0, 4, 7.0);
        phrases.push((Rect::new(18.0, 0.0, 21.0, 1.0), 7.0));
        // The weak table's first row reaches up between the columns of the strong one's last.
        phrases
            .extend(grid(7.0, 4, 0.4).iter().map(|(area, odds)| (area.shifted(3.0, -0.4), *odds)));
        let logits = Logits::stated(&phrases, |a, b| if (a < 13) == (b < 13) { 7.0 } else { -7.0 });
        let found = regions(&Layout::stated(&phrases, Vec::new()), &logits);
        assert_eq!((found.len(), found[0].phrases.len()), (1, 25));
        assert!((0.7..0.9).contains(&found[0].confidence), "{}", found[0].confidence);
    }

    #[test]
    fn a_table_that_is_not_sure_does_not_follow_its_column_rules() {
        let depth = |odds: f32| {
            let phrases = grid(0.0, 6, odds);
            let rules = [4.5, 10.5].map(|x| Rect::new(x, -0.5, x + 0.1, 30.0)).into();
            let logits = Logits::stated(&phrases, |_, _| 7.0);
            regions(&Layout::stated(&phrases, rules), &logits)[0].ruled_area.y1
        };
        assert_eq!([depth(7.0), depth(1.0)], [30.0, 11.0]);
    }
}
