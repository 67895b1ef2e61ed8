//! OCR parts Chinese, Japanese and Thai into words where no space is printed.

use crate::page::{Word, breaks_without_space, least_confidence};

/// In heights of the line. OCR's boxes of these scripts are rough, and the next cell is further off.
const WIDEST_GAP: f32 = 0.6;

/// `words`, which are in reading order, with the pieces of such text joined.
pub(super) fn without_false_spaces(words: Vec<Word>) -> Vec<Word> {
    let mut joined: Vec<Word> = Vec::new();
    for word in words {
        match joined.last_mut().filter(|before| runs_on(before, &word)) {
            Some(before) => {
                before.text.get_or_insert_default().push_str(&word.text.unwrap_or_default());
                before.text_confidence =
                    least_confidence([before.text_confidence, word.text_confidence]);
                before.bounds = before.bounds.union(&word.bounds);
            }
            None => joined.push(word),
        }
    }
    joined
}

fn runs_on(before: &Word, after: &Word) -> bool {
    let [first, second] = [before, after].map(|word| word.known_text());
    let (before, after) = (before.bounds, after.bounds);
    breaks_without_space(first, second)
        && before.overlap_y(&after) > 0.5 * before.height().min(after.height())
        && -before.overlap_x(&after) < WIDEST_GAP * before.height().max(after.height())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Rect;

    #[test]
    fn pieces_of_chinese_join_but_not_across_a_gap_or_with_latin() {
        let pieces =
            [("南", 0.0), ("湖", 21.0), ("3", 43.0), ("号", 64.0), ("仓库", 130.0), ("AB", 152.0)];
        let word = |(text, x): (&str, f32)| {
            Word::new(Some(text.into()), Rect::new(x, 0.0, x + 20.0, 20.0))
        };
        let words = without_false_spaces(pieces.map(word).into());
        assert!(words.iter().filter_map(|word| word.text.as_deref()).eq(["南湖3号", "仓库", "AB"]));
    }
}
