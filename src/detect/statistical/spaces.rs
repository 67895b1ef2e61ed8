//! The spaces between words, and what the space network is told of each.

use super::layout::{Layout, share_a_line};
use super::network::{Matrix, feature_matrix, squash};
use super::style::{self, CONTRASTS, ENDS, SIGNS};
use super::wording::DETAILS;
use crate::page::{Rect, median};

/// Wider spaces always end a phrase. If they lie within a cell, the graph network says so later.
const WIDEST_SPACE: f32 = 1.6;
/// Taller words may have wider spaces, up to this many times.
const LARGEST_TYPE: f32 = 2.5;
/// Kerned and slanted words overlap by up to this much.
const OVERLAP: f32 = 0.5;
/// A rule that cuts this far into a word still parts it from the next.
const RULE_IN_WORD: f32 = 0.05;
/// A river is a gap that runs on through other lines. It is looked for over these distances from
/// a space, among so many words at most.
const NEXT_LINE: f32 = 0.6;
const RIVER_REACH: f32 = 7.0;
const RIVER_WORDS: usize = 24;
/// Edges this close are lined up.
const LINED_UP: f32 = 0.15;

// The groups of features, in their order.
const SIZES: usize = 10;
const NEARBY_SPACES: usize = 4;
const RIVER: usize = 6;
const DRAWING: usize = 2;
const TYPE_SIZE: usize = 2;
pub(super) const FEATURES: usize = SECOND_VERSION + SIGNS;
/// Those that the second version of the features had.
pub(super) const SECOND_VERSION: usize =
    SIZES + NEARBY_SPACES + 2 * RIVER + DRAWING + ENDS + CONTRASTS + TYPE_SIZE + 2 * DETAILS;

/// Two words that follow each other closely on a line.
#[derive(Clone, Copy)]
pub(super) struct Space {
    pub left: usize,
    pub right: usize,
    width: f32,
}

pub(super) fn find_spaces(layout: &Layout) -> Vec<Space> {
    let words = &layout.words;
    let mut space_before: Vec<Option<Space>> = vec![None; words.len()];
    for (left, word) in words.iter().enumerate() {
        let reach = WIDEST_SPACE * word.height().clamp(1.0, LARGEST_TYPE);
        let ahead = Rect::new(word.center_x(), word.y0, word.x1 + reach, word.y1);
        let start_if_following = |_, next: &Rect| {
            let is_ahead = next.center_x() > word.center_x() && next.x0 > word.x1 - OVERLAP;
            (is_ahead && share_a_line(word, next)).then_some(next.x0)
        };
        let Some((right, next)) = layout.word_index.nearest([ahead], start_if_following) else {
            continue;
        };
        let y = (word.y0.max(next.y0) + word.y1.min(next.y1)) / 2.0;
        let mut rules = layout.vertical.crossing(y, word.x1 - RULE_IN_WORD, next.x0 + RULE_IN_WORD);
        let is_nearest = space_before[right].is_none_or(|rival| words[rival.left].x1 < word.x1);
        if is_nearest && rules.next().is_none() {
            space_before[right] = Some(Space { left, right, width: next.x0 - word.x1 });
        }
    }
    space_before.into_iter().flatten().collect()
}

pub(super) fn space_features(layout: &Layout, spaces: &[Space]) -> Matrix {
    let usual_width = median(spaces.iter().map(|space| space.width)).unwrap_or(0.4).max(0.05);
    let mut before = vec![None; layout.words.len()];
    let mut after = vec![None; layout.words.len()];
    for space in spaces {
        after[space.left] = Some(space);
        before[space.right] = Some(space);
    }
    let mut values = Vec::with_capacity(spaces.len() * FEATURES);
    for &Space { left, right, width } in spaces {
        let (a, b) = (layout.words[left], layout.words[right]);
        let nearby: [Option<&Space>; NEARBY_SPACES] = [
            before[left],
            before[left].and_then(|previous| before[previous.left]),
            after[right],
            after[right].and_then(|next| after[next.right]),
        ];
        let difference = |other: &Space| squash(5.0 * (width - other.width));
        values.extend(sizes(a, b, usual_width));
        values.extend(nearby.map(|other| other.map_or(-1.5, difference)));
        values.extend(river(layout, a, b, -1.0));
        values.extend(river(layout, a, b, 1.0));
        values.extend(drawing(layout, a, b));
        values.extend(style::ends(layout, &[left, right]));
        values.extend(style::contrasts(layout, left, right));
        let type_size = layout.wordings[left].style.map(|style| style.size.exp());
        values.extend(type_size.map_or([0.0; TYPE_SIZE], |size| [1.0, 3.0 * width / size]));
        values.extend(style::details(layout, &[left, right]));
        values.extend(style::signs_around(layout, left, right));
    }
    feature_matrix(spaces.len(), FEATURES, values)
}

fn sizes(a: Rect, b: Rect, usual_width: f32) -> [f32; SIZES] {
    let width = b.x0 - a.x1;
    let height = a.height().max(b.height()).max(0.3);
    [
        2.0 * width,
        (width / height).min(4.0),
        (width / usual_width).min(6.0) / 2.0,
        usual_width,
        squash(a.height()),
        squash(b.height()),
        squash(a.width()),
        squash(b.width()),
        squash(3.0 * (a.y1 - b.y1)),
        squash(3.0 * (a.y0 - b.y0)),
    ]
}

/// Whether a rule ends a few lines above or below the space, and whether a fill ends in it.
fn drawing(layout: &Layout, a: Rect, b: Rect) -> [f32; DRAWING] {
    let near = Rect::new(a.x1, a.y0 - 3.0, b.x0.max(a.x1), a.y1 + 3.0);
    let has_rule = layout.vertical.touching(near.transposed()).next().is_some();
    [has_rule, layout.fill_behind(&a) != layout.fill_behind(&b)].map(f32::from)
}

/// How far the space between `a` and `b` stays open upwards (-1) or downwards (1), and how many
/// words line up with its banks on the way.
fn river(layout: &Layout, a: Rect, b: Rect, direction: f32) -> [f32; RIVER] {
    let middle = (a.x1 + b.x0) / 2.0;
    let y = a.union(&b).center_y();
    let (near, far) = (y + NEXT_LINE * direction, y + RIVER_REACH * direction);
    let area = Rect::new(a.x1 - 0.5, near.min(far), b.x0.max(a.x1) + 0.5, near.max(far));
    let distance = |word: &Rect| (word.center_y() - y) * direction;
    let touching = layout.word_index.touching(area).map(|(_, word)| word);
    // Kept off the heap, as this runs twice for every word.
    let mut words = [Rect::default(); RIVER_WORDS];
    let mut count = 0;
    for word in touching.filter(|word| distance(word) > NEXT_LINE).take(RIVER_WORDS) {
        words[count] = word;
        count += 1;
    }
    let words = &words[..count];
    let blocking = words.iter().filter(|word| word.x0 < middle && word.x1 > middle);
    let open = blocking.map(distance).fold(RIVER_REACH, f32::min);
    let lined_up = |offset: &dyn Fn(&Rect) -> f32| {
        let is_lined_up = |word: &&Rect| distance(word) < open && offset(word).abs() < LINED_UP;
        words.iter().filter(is_lined_up).count() as f32 / 3.0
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
