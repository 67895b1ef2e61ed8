//! The letters of a run as a person would type them: raised digits and marks as superscripts, and in
//! logical order.

use std::borrow::Cow;
use std::ops::Range;

use super::glyphs::PlacedGlyph;
use super::lines::{Letter, SPACE};
use crate::page::{
    has_right_to_left, is_mostly_right_to_left, logical_order, raised_within, subscript,
};

/// In ems of the base: superscripts are raised by 0.25 to 0.45, and an uneven baseline by far less.
const RAISED: Range<f64> = 0.15..0.7;
/// Superscripts are 0.55 to 0.8 of their base's size. A drop capital is larger against its text.
const SMALLER: Range<f64> = 0.4..0.9;
/// The widest gap between a superscript and its base, in ems: one space.
const ATTACHED: f64 = 0.45;
const BRACKETS: [[char; 2]; 4] = [['(', ')'], ['[', ']'], ['{', '}'], ['«', '»']];
/// Indic vowel signs that are drawn before the consonants which they follow, and the viramas that
/// join such consonants.
const PRE_BASE_VOWELS: [char; 8] = ['ि', 'ি', 'ে', 'ৈ', 'ਿ', 'િ', 'ெ', 'ே'];
const VIRAMAS: [char; 4] = ['्', '্', '੍', '્'];

/// Rewrites the `texts` of raised digits, letters and the signs among them, and of digits lowered after a digit.
pub(super) fn raised_as_superscripts(letters: &[Letter], texts: &mut [Cow<str>]) {
    let is_level = |a: &Letter, b: &Letter| {
        let (a, gap, b) = (a.glyph, b.gap, b.glyph);
        gap < ATTACHED
            && a.offset_of(b.start).1.abs() < 0.05 * a.size
            && (a.size / b.size - 1.0).abs() < 0.1
    };
    let mut end = 0;
    // The last letter on the line's own baseline, which a subscript between does not replace.
    let mut base: Option<&PlacedGlyph> = None;
    for stretch in letters.chunk_by(is_level) {
        let range = end..end + stretch.len();
        end = range.end;
        let (first, last) = (&stretch[0], stretch[stretch.len() - 1].glyph);
        let before = base.filter(|_| first.gap < ATTACHED);
        let after = letters.get(end).filter(|next| next.gap < ATTACHED).map(|next| next.glyph);
        let is_raised_over = |base: &PlacedGlyph, may_be_full_size: bool| {
            let (rise, size) = (base.offset_of(last.start).1 / base.size, last.size / base.size);
            RAISED.contains(&rise) && SMALLER.contains(&size)
                || may_be_full_size
                    && (0.25..RAISED.end).contains(&rise)
                    && (SMALLER.end..1.1).contains(&size)
        };
        let is_raised = before.is_some_and(|base| is_raised_over(base, first.gap < SPACE))
            || after.is_some_and(|base| is_raised_over(base, false));
        let is_lowered = before.is_some_and(|base| {
            last.size < SMALLER.end * base.size && base.offset_of(last.start).1 < 0.0
        });
        if is_raised {
            let whole = texts[range.clone()].concat();
            for text in &mut texts[range] {
                *text = raised_within(text, &whole).into();
            }
        } else if !is_lowered {
            base = Some(last);
        } else if before.is_some_and(|base| base.text.ends_with(|it: char| it.is_ascii_digit())) {
            // After a letter, as in CO2, people type them plainly. After a digit that would misread.
            texts[range].iter_mut().for_each(|text| *text = text.chars().map(subscript).collect());
        }
    }
}

/// The text of each of `words`, which are ranges of `letters`, in the order that they are read.
pub(super) fn logical_words(
    letters: &[Letter],
    texts: &[Cow<str>],
    words: Vec<Range<usize>>,
) -> Vec<(Range<usize>, String)> {
    if texts.iter().any(|text| has_right_to_left(text)) {
        return bidirectional_words(texts, words);
    }
    let typed = |word: Range<usize>| {
        // The hidden text of a scan is not shaped, and is in logical order as it stands.
        let is_shaped = letters[word.start].glyph.style.color.is_some();
        let texts = &texts[word.clone()];
        let has_vowel = is_shaped && texts.iter().any(|text| text.starts_with(PRE_BASE_VOWELS));
        (word, if has_vowel { with_vowels_after_consonants(texts) } else { texts.concat() })
    };
    words.into_iter().map(typed).collect()
}

fn with_vowels_after_consonants(texts: &[Cow<str>]) -> String {
    let (mut word, mut waiting) = (String::new(), "");
    for (place, text) in texts.iter().enumerate() {
        if text.starts_with(PRE_BASE_VOWELS) && waiting.is_empty() {
            waiting = text;
            continue;
        }
        word += text;
        let next = texts.get(place + 1);
        if !text.ends_with(VIRAMAS) && !next.is_some_and(|next| next.starts_with(VIRAMAS)) {
            word += std::mem::take(&mut waiting);
        }
    }
    word + waiting
}

/// The whole run is ordered at once, since the direction of a bracket or a number depends on the
/// words around it.
fn bidirectional_words(
    texts: &[Cow<str>],
    words: Vec<Range<usize>>,
) -> Vec<(Range<usize>, String)> {
    let mut line: Vec<(&str, Option<usize>)> = Vec::new();
    for (number, word) in words.iter().enumerate() {
        line.extend(texts[word.clone()].iter().map(|text| (&**text, Some(number))));
        line.push((" ", None));
    }
    let visual: Vec<&str> = line.iter().map(|(text, _)| *text).collect();
    let mut typed: Vec<Vec<(&str, bool)>> = vec![Vec::new(); words.len()];
    let mut order = Vec::new();
    let is_leftwards = is_mostly_right_to_left(visual.iter().copied());
    for (place, right_to_left) in logical_order(&visual, is_leftwards) {
        let (text, Some(word)) = line[place] else { continue };
        if typed[word].is_empty() {
            order.push(word);
        }
        typed[word].push((text, right_to_left));
    }
    let finished = |word: usize| (words[word].clone(), with_brackets_mirrored(&typed[word]));
    order.into_iter().map(finished).collect()
}

/// Some files name a right-to-left bracket by its look and others by its meaning, so its place in
/// the word decides: it opens unless it closes one that is open, or ends the word.
fn with_brackets_mirrored(letters: &[(&str, bool)]) -> String {
    let has_letters = |(text, _): &(&str, bool)| text.contains(char::is_alphanumeric);
    let last_letter = letters.iter().rposition(has_letters);
    let (mut word, mut open) = (String::new(), false);
    for (place, &(text, right_to_left)) in letters.iter().enumerate() {
        let pair = BRACKETS.iter().find(|pair| text.strip_prefix(**pair) == Some(""));
        match pair.filter(|_| right_to_left) {
            // Alone, it can only be taken for its look.
            Some(pair) if last_letter.is_none() => {
                word.push(pair[usize::from(text.starts_with(pair[0]))])
            }
            Some([opening, closing]) => {
                open = !open && Some(place) < last_letter;
                word.push(if open { *opening } else { *closing });
            }
            None => word += text,
        }
    }
    word
}
