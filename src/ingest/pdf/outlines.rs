//! Finds the words whose letters are drawn as outlines, and so have no text.

use kurbo::BezPath;

use super::areas::MAX_NEIGHBOURS;
use super::marks::{Mark, clusters, hull_of};
use crate::page::{Bands, Rect, Word, hex_color, median};

/// In heights of the taller letter: letters stand closer than this, and words further apart.
const LETTER_GAP: f32 = 0.33;
/// An "l" is a box half again as high as a small letter. A cell's border is higher.
const TALLEST_STEM: f32 = 1.5;
/// With this many letters of more than one shape on one baseline, shapes are surely a word.
const MIN_LETTERS: usize = 3;
/// In heights of the word: how far round letters overshoot the baseline.
const BASELINE_SLACK: f32 = 0.1;
/// In points: lower shapes are the texture of a drawing.
const LOWEST_WORD: f32 = 2.5;
/// With fewer sure words, as in a logo, a lone shape is not taken for a letter or digit.
const MIN_SURE_WORDS: usize = 3;
/// In heights of a shape: a bullet stands closer to its text than this.
const CLEARANCE: f32 = 2.0;
/// Against the height of a sure word: that of a word of small letters, and of one with descenders.
const LIKE_HEIGHT: std::ops::Range<f32> = 0.5..1.6;

/// The boxes of the words that `marks` spell where the page's `words` leave room.
pub(super) fn outlined_words(marks: &[Mark], words: &[Word]) -> Vec<Rect> {
    if !marks.iter().any(|mark| mark.is_intricate) {
        return Vec::new();
    }
    let index = Bands::in_points(words.iter().map(|word| word.bounds));
    let words_in = |area: Rect| index.touching(area).map(|(word, _)| &words[word]);
    // A lone digit in a row of text has its colour, height and baseline, and is no bullet before a word.
    let is_set_as_text = |group: &[&Mark]| {
        let (hull, color) = (hull_of(group), Some(hex_color(group[0].color)));
        let is_alike = |word: &Word| {
            word.color == color
                && (word.bounds.y1 - hull.y1).abs() < BASELINE_SLACK * hull.height()
                && (word.bounds.y0 - hull.y0).abs() < 2.0 * BASELINE_SLACK * hull.height()
        };
        let clearance = CLEARANCE * hull.height();
        let around = Rect { x0: hull.x0 - clearance, x1: hull.x1 + clearance, ..hull };
        words_in(Rect { x0: f32::MIN, x1: f32::MAX, ..hull }).any(is_alike)
            && words_in(around).next().is_none()
    };
    let filled: Vec<&Mark> = marks.iter().filter(|mark| mark.is_filled).collect();
    let across = words_along_rows(&filled, is_set_as_text);
    // Print drivers turn a wide page on its side.
    let turned = |mark: &Mark| Mark { hull: mark.hull.transposed(), path: BezPath::new(), ..*mark };
    let transposed: Vec<Mark> = filled.iter().copied().map(turned).collect();
    let down = words_along_rows(&transposed.iter().collect::<Vec<_>>(), |_| false);
    let mut found = if down.sure > across.sure {
        down.boxes.iter().map(Rect::transposed).collect()
    } else {
        across.boxes
    };
    found.retain(|area| words_in(*area).next().is_none());
    found
}

struct Found {
    boxes: Vec<Rect>,
    /// How many of them can be nothing but words.
    sure: usize,
}

fn words_along_rows(marks: &[&Mark], is_set_as_text: impl Fn(&[&Mark]) -> bool) -> Found {
    let reach = |mark: &Mark| mark.hull.grown(LETTER_GAP * mark.hull.height());
    let mut groups = clusters(marks, reach, is_next_letter);
    groups.retain(|group| group.iter().any(|mark| mark.is_intricate));
    let mut kinds: Vec<([u8; 3], f32)> = Vec::new();
    let mut sure = 0;
    for group in groups.iter().filter(|group| is_surely_word(group)) {
        sure += 1;
        let kind = (group[0].color, hull_of(group).height().round());
        if !kinds.contains(&kind) {
            kinds.push(kind);
        }
    }
    let is_like_a_word = |group: &[&Mark]| {
        let height = hull_of(group).height();
        let is_like = |(color, of_word): &([u8; 3], f32)| {
            *color == group[0].color && LIKE_HEIGHT.contains(&(height / of_word))
        };
        sure >= MIN_SURE_WORDS && kinds.iter().any(is_like)
    };
    groups.retain(|group| is_like_a_word(group) || is_surely_word(group) || is_set_as_text(group));
    Found { boxes: groups.iter().map(|group| hull_of(group)).collect(), sure }
}

/// Whether `other`, which is near `mark` and no taller, is of its word.
fn is_next_letter(mark: &Mark, other: &Mark) -> bool {
    let (tall, small) = (mark.hull, other.hull);
    if mark.color != other.color || small.height() > tall.height() {
        return false;
    }
    let is_stem =
        tall.width() < 0.4 * tall.height() && tall.height() <= TALLEST_STEM * small.height();
    let is_letter = mark.is_intricate || !mark.path.is_empty() || is_stem;
    // The dot of an "i" and an accent stand over their letter. The next line stands further off.
    let is_accent = small.height() < 0.4 * tall.height() && tall.overlap_x(&small) > 0.0;
    let is_beside = tall.overlap_y(&small) > 0.0 && !is_accent;
    is_beside && is_letter || is_accent && small.width() <= tall.height()
}

fn is_surely_word(group: &[&Mark]) -> bool {
    let hull = hull_of(group);
    // The holes of letters are shapes too.
    let is_hole = |mark: &Mark| {
        group.iter().any(|it| it.has_hole && it.hull != mark.hull && it.hull.contains(&mark.hull))
    };
    let shapes: Vec<&&Mark> =
        group.iter().take(MAX_NEIGHBOURS).filter(|it| it.is_intricate && !is_hole(it)).collect();
    let letters: Vec<Rect> = shapes.iter().map(|it| it.hull).collect();
    if letters.len() < MIN_LETTERS || hull.height() < LOWEST_WORD {
        return false;
    }
    let slack = BASELINE_SLACK * hull.height();
    let is_level = |edge: fn(&Rect) -> f32| {
        let line = median(letters.iter().map(edge)).unwrap_or_default();
        let on_line = letters.iter().filter(|letter| (edge(letter) - line).abs() <= slack).count();
        on_line >= MIN_LETTERS && 2 * on_line > letters.len()
    };
    // The markers of a chart are all alike, and lie on top of each other.
    let segments = || shapes.iter().map(|it| it.segments);
    let is_varied = segments().min() != segments().max()
        || letters.iter().any(|it| (it.width() - letters[0].width()).abs() > 0.02 * hull.height());
    let is_one_line = letters.iter().any(|letter| letter.height() > 0.6 * hull.height())
        && letters.iter().map(Rect::width).sum::<f32>() < 1.3 * hull.width();
    // On a turned page the baseline may be either edge.
    (is_level(|it| it.y1) || is_level(|it| it.y0)) && is_varied && is_one_line
}
