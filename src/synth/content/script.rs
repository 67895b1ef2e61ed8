//! What can be laid out: left-to-right scripts that break at spaces or between ideographs.

use unicode_normalization::UnicodeNormalization;
use unicode_script::{Script, UnicodeScript};

use crate::error::{Error, Result};

/// Punctuation that may not start a line.
const CLOSING: &str = "，。、；：！？）」』】》,.;:!?)";

pub(crate) fn is_ideograph(character: char) -> bool {
    character >= '\u{2e80}'
        && matches!(character.script(), Script::Han | Script::Hiragana | Script::Katakana)
}

/// Refuses a character that we would set in the wrong order or break in the wrong place.
pub(super) fn check_script(character: char) -> Result<()> {
    use Script::*;
    match character.script() {
        Latin | Greek | Cyrillic | Armenian | Georgian | Han | Hiragana | Katakana | Bopomofo
        | Hangul | Common | Inherited | Unknown => Ok(()),
        script => Err(Error::new(format!(
            "{character:?} is in the {} script, which cannot be laid out",
            script.full_name()
        ))
        .hint("keep to left-to-right scripts such as Latin, Greek, Cyrillic and Chinese")),
    }
}

/// Composed, with single spaces and without the characters that have no ink.
pub(super) fn normalized(text: &str) -> String {
    let invisible = |c: &char| matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}');
    let composed: String = text
        .nfc()
        .filter(|c| !invisible(c))
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    composed.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `text` cut wherever a line may end. A piece keeps the space after it.
pub(crate) fn breakable_pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut start, mut previous) = (Vec::new(), 0, '\0');
    for (offset, character) in text.char_indices() {
        let between_ideographs =
            (is_ideograph(previous) || is_ideograph(character)) && !CLOSING.contains(character);
        if offset > start && character != ' ' && (previous == ' ' || between_ideographs) {
            pieces.push(&text[start..offset]);
            start = offset;
        }
        previous = character;
    }
    pieces.extend((start < text.len()).then(|| &text[start..]));
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_at_spaces_and_between_ideographs() {
        assert_eq!(breakable_pieces("net cost"), ["net ", "cost"]);
        assert_eq!(breakable_pieces("表格，好 ok"), ["表", "格，", "好 ", "ok"]);
    }

    #[test]
    fn text_is_composed_and_stripped_of_invisible_characters() {
        assert_eq!(normalized("\u{feff}cafe\u{301}\t\u{a0}so\u{ad}ft\u{0}"), "café soft");
    }
}
