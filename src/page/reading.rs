//! The order in which words are read, and the text that they make.

use unicode_bidi::{BidiClass, BidiInfo, Level, bidi_class};
use unicode_script::{Script, UnicodeScript};

use super::analysis::lines::group_boxes_into_lines;
use super::geometry::Rect;
use super::record::{Page, Word};
use super::rotation::Rotation;

/// Degrees past a quarter turn at which a baseline is slanted by design, and not by a skewed scan.
const SLANTED: std::ops::RangeInclusive<u16> = 10..=80;
/// In ems: the top of a word on the same line lies no further under that of a flat one, such as `=`.
const LINE_STEP: f32 = 0.6;

impl Page {
    /// `words` line by line, along the baseline that most of them share, in logical order.
    pub(crate) fn reading_order(&self, words: &[usize]) -> Vec<usize> {
        let rotation = Rotation::of_most(words.iter().map(|&word| &self.words[word]));
        let bounds = |word: usize| {
            let word = &self.words[word];
            unslanted(word).unwrap_or_else(|| rotation.undo(word.bounds, &self.bounds()))
        };
        let text = |word: &usize| self.words[*word].known_text();
        let lines = group_boxes_into_lines(words, bounds);
        if !words.iter().map(text).any(has_right_to_left) {
            return lines.concat();
        }
        let right_to_left = is_mostly_right_to_left(words.iter().map(text));
        let in_order = |line: Vec<usize>| {
            let texts: Vec<&str> = line.iter().map(text).collect();
            logical_order(&texts, right_to_left).into_iter().map(move |(place, _)| line[place])
        };
        lines.into_iter().flat_map(in_order).collect()
    }

    /// The text of `words`, which are in reading order, unless one of them has none.
    pub(crate) fn text_of(&self, words: &[usize]) -> Option<String> {
        let mut text = String::new();
        for (place, &index) in words.iter().enumerate() {
            let next = self.words[index].text.as_deref()?;
            if place > 0 && self.is_spaced(words[place - 1], index) {
                text.push(' ');
            }
            text.push_str(next);
        }
        Some(text)
    }

    /// Whether a space is typed between two words that follow each other.
    pub(crate) fn is_spaced(&self, before: usize, after: usize) -> bool {
        let text = |word: usize| self.words[word].known_text();
        !(breaks_without_space(text(before), text(after)) && self.wraps(before, after))
    }

    /// Whether a line ends between two words that follow each other.
    pub(crate) fn wraps(&self, before: usize, after: usize) -> bool {
        let rotation = Rotation::of(&self.words[after]);
        let [before, after] =
            [before, after].map(|word| rotation.undo(self.words[word].bounds, &self.bounds()));
        after.center_y() > before.y1 || after.center_x() < before.x0
    }

    /// Unlike [`Self::wraps`], this holds for words far apart on a skewed page, and in either direction.
    pub(crate) fn is_on_later_line(&self, before: usize, after: usize) -> bool {
        let [before, after] = [before, after].map(|word| &self.words[word]);
        let corners = |word: &Word| Rotation::of(word).corners(word.bounds, word.polygon);
        let ([[x0, y0], [x1, y1], _, [x3, y3]], [[x, y], ..]) = (corners(before), corners(after));
        // How far a point lies under the line along the top of `before`, in some unit.
        let depth = |x: f32, y: f32| (y - y0) * (x1 - x0) - (x - x0) * (y1 - y0);
        let em = before.size.unwrap_or_default() * (x1 - x0).hypot(y1 - y0);
        depth(x, y) > depth(x3, y3).max(LINE_STEP * em)
    }
}

/// A square of one em where the middle of a slanted word lies, once its baseline is horizontal.
fn unslanted(word: &Word) -> Option<Rect> {
    let size = word.size.filter(|_| SLANTED.contains(&(word.rotation % 90)))?;
    let (sin, cos) = f32::from(word.rotation).to_radians().sin_cos();
    let (x, y) = (word.bounds.center_x(), word.bounds.center_y());
    let (along, down) = (x * cos + y * sin, y * cos - x * sin);
    Some(Rect::new(along, down, along, down).grown(size / 2.0))
}

/// Whether a line that ends in `before` can run on into `after` in mid-word, as Chinese, Japanese
/// and Thai do. A letter of another script on either side is a word of its own.
pub(crate) fn breaks_without_space(before: &str, after: &str) -> bool {
    let (Some(last), Some(first)) = (before.chars().next_back(), after.chars().next()) else {
        return false;
    };
    let fits = |letter: char| is_unspaced(letter) || !letter.is_alphabetic();
    (is_unspaced(last) || is_unspaced(first)) && fits(last) && fits(first)
}

/// Of a script that puts no spaces between words, with its punctuation and full-width forms.
fn is_unspaced(letter: char) -> bool {
    use Script::*;
    !letter.is_ascii()
        && (matches!(letter, '\u{3000}'..='\u{30ff}' | '\u{ff01}'..='\u{ff9f}')
            || matches!(letter.script(), Han | Hiragana | Katakana | Thai | Lao | Khmer | Myanmar))
}

fn is_right_to_left(letter: char) -> bool {
    // Hebrew is the first such script in Unicode, and the comparison spares most text the look-up.
    letter >= '\u{590}' && matches!(bidi_class(letter), BidiClass::R | BidiClass::AL)
}

pub(crate) fn has_right_to_left(text: &str) -> bool {
    text.chars().any(is_right_to_left)
}

/// The paragraph direction, which a page does not record, by the majority of the letters.
pub(crate) fn is_mostly_right_to_left<'a>(texts: impl Iterator<Item = &'a str>) -> bool {
    let letters = texts.flat_map(str::chars).filter(|letter| letter.is_alphabetic());
    letters.map(|letter| if is_right_to_left(letter) { 1 } else { -1 }).sum::<i64>() >= 0
}

/// For glyphs or words that stand from left to right: their indices in the order that they were
/// typed, each with whether it lies in a right-to-left run. This undoes Unicode's bidirectional
/// algorithm (UAX #9) by running it on the line as it is read, from its paragraph's own side.
pub(crate) fn logical_order(texts: &[&str], right_to_left: bool) -> Vec<(usize, bool)> {
    let mut order: Vec<usize> = (0..texts.len()).collect();
    if right_to_left {
        order.reverse();
    }
    let line: String = order.iter().map(|&index| representative(texts[index])).collect();
    let base = if right_to_left { Level::rtl() } else { Level::ltr() };
    let levels = BidiInfo::new(&line, Some(base)).levels;
    let levels: Vec<Level> = line.char_indices().map(|(byte, _)| levels[byte]).collect();
    // Every run that is nested in the paragraph is reversed. The algorithm would reverse a
    // right-to-left paragraph as a whole too, which has been done above.
    let nested = |level: &Level| Level::from(level.number() - base.number());
    let places = BidiInfo::reorder_visual(&levels.iter().map(nested).collect::<Vec<_>>());
    places.into_iter().map(|place| (order[place], levels[place].is_rtl())).collect()
}

/// The character whose direction stands for all of `text`.
fn representative(text: &str) -> char {
    let find = |test: fn(char) -> bool| text.chars().find(|&letter| test(letter));
    let letter = find(is_right_to_left).or(find(char::is_alphabetic)).or(find(char::is_numeric));
    match letter.or(text.chars().next()) {
        // Brackets are paired by their shapes, which are mirrored here, so they count as neutral.
        None | Some('(' | ')' | '[' | ']' | '{' | '}') => '!',
        Some(letter) if letter.is_whitespace() || letter.is_control() => ' ',
        Some(letter) => letter,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The text of a cell whose lines are given as they stand, from left to right.
    fn text_of(lines: &str) -> String {
        let page = Page::of_lines(lines);
        let all: Vec<usize> = (0..page.words.len()).collect();
        page.text_of(&page.reading_order(&all)).unwrap()
    }

    #[test]
    fn lines_join_without_a_space_only_where_the_script_has_none() {
        assert_eq!(text_of("年度报|告，|12页"), "年度报告，12页");
        assert_eq!(text_of("合 计|Total"), "合 计 Total");
        assert_eq!(text_of("연간|보고서"), "연간 보고서");
    }

    #[test]
    fn right_to_left_words_are_read_from_the_right_and_latin_among_them_is_not() {
        assert_eq!(text_of("Big Co של המחירון|12 עמוד"), "המחירון של Big Co עמוד 12");
        assert_eq!(text_of("Named טוב יום locally"), "Named יום טוב locally");
    }

    #[test]
    fn a_slanted_heading_is_read_along_its_baseline() {
        let mut page = Page::new("", 200.0, 100.0, Some(72));
        for (text, x, y) in [("region", 30.0, 30.0), ("Sales", 10.0, 50.0), ("net", 22.0, 58.0)] {
            let word = Word::new(Some(text.into()), Rect::new(x, y, x + 20.0, y + 20.0));
            page.words.push(Word { rotation: 315, size: Some(10.0), ..word });
        }
        assert_eq!(page.text_of(&page.reading_order(&[0, 1, 2])).unwrap(), "Sales region net");
    }
}
