//! Words → phrases. A network judges each space: within a cell or line of text, or between two.

use super::layout::Layout;
use super::network::{Links, Matrix, Network};
use super::style::CONTRASTS;
use super::wording::Wording;
use crate::page::{Rect, median};

/// Wider spaces always end a phrase. If they lie within a cell, the graph network says so later.
const WIDEST_SPACE: f32 = 1.6;
/// How far above and below a space we look for a column gap that runs through it.
const RIVER_REACH: f32 = 7.0;
pub(super) const FIRST_SPACE_FEATURES: usize = 28 + 2 * Wording::COUNT;
pub(super) const SPACE_FEATURES: usize = FIRST_SPACE_FEATURES + CONTRASTS + 2 + 2 * Wording::LATER;

pub(super) struct Phrase {
    pub area: Rect,
    /// From left to right.
    pub words: Vec<usize>,
}

/// The pairs of words that follow each other closely on a line.
pub(super) fn spaces(layout: &Layout) -> Vec<(usize, usize)> {
    let words = &layout.words;
    let mut claims: Vec<Option<usize>> = vec![None; words.len()];
    for (left, word) in words.iter().enumerate() {
        let reach = WIDEST_SPACE * word.height().clamp(1.0, 2.5);
        let ahead = Rect::new(word.center_x(), word.y0, word.x1 + reach, word.y1);
        let follows = |_, next: &Rect| {
            (next.center_x() > word.center_x()
                && next.x0 > word.x1 - 0.5
                && share_a_line(word, next))
            .then_some(next.x0)
        };
        let Some((right, next)) = layout.word_index.nearest([ahead], follows) else { continue };
        let middle = (word.y0.max(next.y0) + word.y1.min(next.y1)) / 2.0;
        let ruled =
            layout.vertical.crossing(middle, word.x1 - 0.05, next.x0 + 0.05).next().is_some();
        if !ruled && claims[right].is_none_or(|rival| words[rival].x1 < word.x1) {
            claims[right] = Some(left);
        }
    }
    claims.into_iter().enumerate().filter_map(|(right, left)| Some((left?, right))).collect()
}

pub(super) fn share_a_line(a: &Rect, b: &Rect) -> bool {
    a.overlap_y(b) >= 0.4 * a.height().min(b.height())
}

/// A length of any size and sign, pressed into a few units.
pub(super) fn squash(length: f32) -> f32 {
    (1.0 + 2.0 * length.abs()).ln().copysign(length) * 0.5
}

pub(super) fn space_features(layout: &Layout, spaces: &[(usize, usize)]) -> Matrix {
    let words = &layout.words;
    let width = |&(left, right): &(usize, usize)| words[right].x0 - words[left].x1;
    let usual = median(spaces.iter().map(width)).unwrap_or(0.4).max(0.05);
    let (mut before, mut after) = (vec![None; words.len()], vec![None; words.len()]);
    for space in spaces {
        (after[space.0], before[space.1]) = (Some(*space), Some(*space));
    }
    let mut values = Vec::with_capacity(spaces.len() * SPACE_FEATURES);
    for space @ &(left, right) in spaces {
        let (a, b, gap) = (words[left], words[right], width(space));
        let height = a.height().max(b.height()).max(0.3);
        values.extend([
            2.0 * gap,
            (gap / height).min(4.0),
            (gap / usual).min(6.0) / 2.0,
            usual,
            squash(a.height()),
            squash(b.height()),
        ]);
        values.extend([
            squash(a.width()),
            squash(b.width()),
            squash(3.0 * (a.y1 - b.y1)),
            squash(3.0 * (a.y0 - b.y0)),
        ]);
        let earlier = std::iter::successors(before[left], |space| before[space.0])
            .take(2)
            .map(|space| width(&space));
        let later = std::iter::successors(after[right], |space| after[space.1])
            .take(2)
            .map(|space| width(&space));
        let differences = |others: &mut dyn Iterator<Item = f32>| {
            [others.next(), others.next()]
                .map(|other| other.map_or(-1.5, |other| squash(5.0 * (gap - other))))
        };
        values.extend(differences(&mut { earlier }).into_iter().chain(differences(&mut { later })));
        values.extend(river(layout, a, b, -1.0).into_iter().chain(river(layout, a, b, 1.0)));
        let rule_near = layout
            .vertical
            .index
            .touching(Rect::new(a.y0 - 3.0, a.x1, a.y1 + 3.0, b.x0.max(a.x1)))
            .next()
            .is_some();
        values.extend([
            f32::from(rule_near),
            f32::from(layout.fill_behind(&a) != layout.fill_behind(&b)),
        ]);
        values.extend(layout.wordings[left].features().chain(layout.wordings[right].features()));
        values.extend(layout.contrasts(left, right));
        let size = layout.wordings[left].style.map(|style| style.size.exp());
        values.extend([f32::from(size.is_some()), size.map_or(0.0, |size| 3.0 * gap / size)]);
        values.extend(
            layout.wordings[left].later_features().chain(layout.wordings[right].later_features()),
        );
    }
    Matrix::from_shape_vec((spaces.len(), SPACE_FEATURES), values)
        .expect("every space has all features")
}

/// How far the space between `a` and `b` stays open upwards or downwards, and how many words line
/// up with its banks on the way.
fn river(layout: &Layout, a: Rect, b: Rect, direction: f32) -> [f32; 6] {
    let (middle, y) = ((a.x1 + b.x0) / 2.0, a.union(&b).center_y());
    let (near, far) = (y + 0.6 * direction, y + RIVER_REACH * direction);
    let area = Rect::new(a.x1 - 0.5, near.min(far), b.x0.max(a.x1) + 0.5, near.max(far));
    let distance = |word: &Rect| (word.center_y() - y) * direction;
    let mut seen = [(0.0, Rect::default()); 24];
    let count = seen
        .iter_mut()
        .zip(layout.word_index.touching(area).filter(|(_, word)| distance(word) > 0.6))
        .map(|(slot, (_, word))| *slot = (distance(&word), word))
        .count();
    let seen = &seen[..count];
    let open = seen
        .iter()
        .filter(|(_, word)| word.x0 < middle && word.x1 > middle)
        .map(|(distance, _)| *distance)
        .fold(RIVER_REACH, f32::min);
    let lined_up = |offset: &dyn Fn(&Rect) -> f32| {
        let words =
            seen.iter().filter(|(distance, word)| *distance < open && offset(word).abs() < 0.15);
        words.count() as f32 / 3.0
    };
    [
        open / 4.0,
        count as f32 / 5.0,
        lined_up(&|word| word.x0 - b.x0),
        lined_up(&|word| word.x1 - a.x1),
        lined_up(&|word| word.x1 - b.x1),
        lined_up(&|word| word.x0 - a.x0),
    ]
}

/// Joins words across the spaces whose log-odds of lying within a phrase exceed `threshold`.
pub(super) fn find_phrases(layout: &Layout, network: &Network, threshold: f32) -> Vec<Phrase> {
    let spaces = spaces(layout);
    let odds = network.predict(&space_features(layout, &spaces), &Links::default());
    let (mut next, mut starts) = (vec![None; layout.words.len()], vec![true; layout.words.len()]);
    for (&(left, right), _) in spaces.iter().zip(&odds).filter(|(_, odds)| **odds > threshold) {
        (next[left], starts[right]) = (Some(right), false);
    }
    let phrase = |first: usize| {
        let words: Vec<usize> = std::iter::successors(Some(first), |&word| next[word]).collect();
        Phrase {
            area: words
                .iter()
                .fold(layout.words[first], |hull, &word| hull.union(&layout.words[word])),
            words,
        }
    };
    (0..layout.words.len()).filter(|&word| starts[word]).map(phrase).collect()
}
