//! The correspondence between two sets of boxes (Wang §6). For a true G and a found D,
//! σ = |G∩D|/|G| and τ = |G∩D|/|D|.

use crate::page::Rect;

/// σ or τ from here up is "near 1".
const NEAR_ONE: f32 = 0.9;
/// With σ and τ both below this, there is no overlap to speak of.
const NEAR_ZERO: f32 = 0.1;

/// What became of one true or found box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Correct,
    /// A true box that several found ones cover together, or one of those.
    Split,
    /// A found box that several true ones cover together, or one of those.
    Merged,
    /// A miss or a false alarm.
    Unmatched,
    Spurious,
}

/// One set of boxes, with each box's overlapping boxes in the other set.
struct Side<'a> {
    boxes: &'a [Rect],
    partners: Vec<Vec<usize>>,
    outcomes: Vec<Outcome>,
}

/// The outcome of each true box and of each found box. Boxes that are the same may have edges at
/// most `slack` apart: in a long table, one row more or less leaves σ and τ near 1.
pub(super) fn correspond(truth: &[Rect], found: &[Rect], slack: f32) -> [Vec<Outcome>; 2] {
    let [mut truth, mut found] = overlapping(truth, found);
    let same = |a: &Rect, b: &Rect| {
        a.shared_area(b) >= NEAR_ONE * a.area().max(b.area())
            && a.edges().iter().zip(b.edges()).all(|(a, b)| (a - b).abs() <= slack)
    };
    for (index, partners) in truth.partners.iter().enumerate() {
        let twin = partners.iter().find(|&&other| {
            found.outcomes[other] == Outcome::Spurious
                && same(&truth.boxes[index], &found.boxes[other])
        });
        if let Some(&twin) = twin {
            (truth.outcomes[index], found.outcomes[twin]) = (Outcome::Correct, Outcome::Correct);
        }
    }
    mark_covered(&mut truth, &mut found, Outcome::Split);
    mark_covered(&mut found, &mut truth, Outcome::Merged);
    [truth.outcomes, found.outcomes]
}

/// Every box starts as spurious if it overlaps another, and as unmatched if not.
fn overlapping<'a>(truth: &'a [Rect], found: &'a [Rect]) -> [Side<'a>; 2] {
    let mut sides = [truth, found].map(|boxes| Side {
        boxes,
        partners: vec![Vec::new(); boxes.len()],
        outcomes: vec![Outcome::Unmatched; boxes.len()],
    });
    let mut by_top: Vec<usize> = (0..found.len()).collect();
    by_top.sort_by(|&a, &b| found[a].y0.total_cmp(&found[b].y0));
    let tallest = found.iter().map(Rect::height).fold(0.0, f32::max);
    for (index, bounds) in truth.iter().enumerate() {
        let first = by_top.partition_point(|&other| found[other].y0 + tallest < bounds.y0);
        for &other in by_top[first..].iter().take_while(|&&other| found[other].y0 < bounds.y1) {
            let smaller = bounds.area().min(found[other].area());
            if bounds.shared_area(&found[other]) > NEAR_ZERO * smaller {
                let ends = [(index, other), (other, index)];
                for (side, (own, partner)) in sides.iter_mut().zip(ends) {
                    side.partners[own].push(partner);
                    side.outcomes[own] = Outcome::Spurious;
                }
            }
        }
    }
    sides
}

/// Marks each of `wholes` that several of `parts`, each lying in it, cover together. The cover is
/// their hull, because there is blank paper between hulls of words.
fn mark_covered(wholes: &mut Side, parts: &mut Side, outcome: Outcome) {
    for (index, whole) in wholes.boxes.iter().enumerate() {
        let lies_in = |&part: &usize| {
            parts.outcomes[part] == Outcome::Spurious
                && whole.shared_area(&parts.boxes[part]) >= NEAR_ONE * parts.boxes[part].area()
        };
        let inside: Vec<usize> = wholes.partners[index].iter().copied().filter(lies_in).collect();
        let cover = Rect::hull(inside.iter().map(|&part| parts.boxes[part])).unwrap_or_default();
        if wholes.outcomes[index] == Outcome::Spurious
            && inside.len() >= 2
            && whole.shared_area(&cover) >= NEAR_ONE * whole.area()
        {
            wholes.outcomes[index] = outcome;
            inside.iter().for_each(|&part| parts.outcomes[part] = outcome);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Outcome::*;
    use super::*;

    fn bands(extents: &[(f32, f32)]) -> Vec<Rect> {
        extents.iter().map(|&(top, bottom)| Rect::new(0.0, top, 50.0, bottom)).collect()
    }

    #[test]
    fn each_outcome_is_told_apart() {
        let truth =
            bands(&[(0., 10.), (20., 40.), (50., 58.), (62., 70.), (80., 90.), (100., 120.)]);
        let found =
            bands(&[(0., 10.), (20., 28.), (32., 40.), (50., 70.), (92., 98.), (100., 110.)]);
        let [truth, found] = correspond(&truth, &found, 1.0);
        assert_eq!(truth, [Correct, Split, Merged, Merged, Unmatched, Spurious]);
        assert_eq!(found, [Correct, Split, Split, Merged, Unmatched, Spurious]);
    }

    #[test]
    fn a_long_table_that_lacks_a_row_is_not_correct() {
        let (truth, found) = (bands(&[(0.0, 400.0)]), bands(&[(10.0, 400.0)]));
        assert_eq!(correspond(&truth, &found, 6.0)[0], [Spurious]);
        assert_eq!(correspond(&truth, &found, f32::INFINITY)[0], [Correct]);
    }

    #[test]
    fn a_table_found_twice_is_correct_once() {
        let [_, found] = correspond(&bands(&[(0., 9.)]), &bands(&[(0., 9.), (0., 9.)]), 1.0);
        assert_eq!(found, [Correct, Spurious]);
    }
}
