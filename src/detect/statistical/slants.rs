//! Slanted headings, recast as ones that read upwards from where they start. A slanted heading
//! belongs to the column that it rises from, however many others it passes over.

use crate::page::{Rect, Word};

/// The directions of baselines that rise to the right, in degrees. Flatter ones are a skewed page's.
const RISING: std::ops::RangeInclusive<u16> = 280..=345;
/// That of text which reads upwards.
const UPWARDS: u16 = 270;
/// In ems: the box of a slanted word overlaps that of the next, or ends at most this far from it.
const NEXT_WORD: f32 = 0.5;
/// In ems: words on one baseline lie no further off each other's.
const SAME_BASELINE: f32 = 0.5;
/// In ems: about the height of a line's ink.
const INK: f32 = 0.9;

pub(super) fn is_slanted(word: &Word) -> bool {
    RISING.contains(&word.rotation) && word.size.is_some()
}

pub(super) fn stand_upright(words: &mut [Word]) {
    let mut slanted = Vec::from_iter(words.iter_mut().filter(|word| is_slanted(word)));
    slanted.sort_by(|a, b| a.bounds.x0.total_cmp(&b.bounds.x0));
    // For each word so far: its box, and where its heading starts.
    let mut done: Vec<(Rect, f32)> = Vec::new();
    for word in slanted {
        let (own, em) = (word.bounds, word.size.unwrap_or_default());
        let (sin, cos) = f32::from(word.rotation).to_radians().sin_cos();
        let depth = |area: &Rect| area.center_y() * cos - area.center_x() * sin;
        let precedes = |(area, _): &&(Rect, f32)| {
            area.grown(NEXT_WORD * em).shared_area(&own) > 0.0
                && (depth(area) - depth(&own)).abs() < SAME_BASELINE * em
        };
        let start = done.iter().rev().find(precedes).map_or(own.x0, |(_, start)| *start);
        done.push((own, start));
        word.bounds = Rect { x0: start, x1: start + INK * em, ..own };
        word.rotation = UPWARDS;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_words_of_a_heading_stand_over_its_first() {
        let word = |x: f32, y: f32| Word {
            rotation: 315,
            size: Some(10.0),
            ..Word::new(Some("word".into()), Rect::new(x, y - 30.0, x + 30.0, y))
        };
        let mut words = [word(100.0, 200.0), word(126.0, 174.0), word(125.0, 200.0)];
        stand_upright(&mut words);
        assert_eq!(words.map(|word| word.bounds.x0), [100.0, 100.0, 125.0]);
    }
}
