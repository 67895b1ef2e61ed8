//! A placed cell keeps the text that its truth gives it. Where a page's end cuts the cell, its pieces
//! share that text.

use unicode_width::UnicodeWidthChar;

use super::view::Folded;

/// The text of each piece of a cell, given how many letters and digits each shows if it has words.
pub(super) fn shared_out(text: &str, shown: &[Option<usize>]) -> Vec<String> {
    let mut texts = vec![String::new(); shown.len()];
    // A text that no page shows stays with the first piece.
    let last = shown.iter().rposition(Option::is_some).unwrap_or(0);
    let mut rest = text;
    for (piece, count) in shown.iter().enumerate().take(last + 1) {
        let (own, later) = match *count {
            // A heading of several rows may be printed again on each page.
            Some(count) if shown.len() > 1 && count >= letters(text) => (text, ""),
            _ if piece == last => (rest, ""),
            Some(count) => rest.split_at(end_of_word(rest, count)),
            None => continue,
        };
        texts[piece] = own.trim().to_owned();
        rest = later;
    }
    texts
}

/// How many letters and digits matching sees in `text`.
pub(super) fn letters(text: &str) -> usize {
    Folded::of(text).key.chars().count()
}

/// The end of the word that holds the last of the first `count` letters and digits.
fn end_of_word(text: &str, count: usize) -> usize {
    let mut seen = 0;
    for (place, character) in text.char_indices() {
        // Chinese and Japanese break between any two letters.
        let is_wide = character.is_alphanumeric() && character.width() == Some(2);
        if seen >= count && (character.is_whitespace() || is_wide) {
            return place;
        }
        seen += letters(character.encode_utf8(&mut [0; 4]));
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pieces_of_a_cell_hold_its_text_once() {
        let text = "Fell to disease, and rose again";
        assert_eq!(shared_out(text, &[Some(13), Some(12)]), ["Fell to disease,", "and rose again"]);
        assert_eq!(shared_out("年度报告，第二页", &[Some(4), Some(3)]), ["年度报告，", "第二页"]);
        assert_eq!(shared_out(text, &[None, Some(3), None]), ["", text, ""]);
        assert_eq!(shared_out(text, &[None, None]), [text, ""]);
        assert_eq!(shared_out("Oak", &[Some(3), Some(3)]), ["Oak", "Oak"]);
    }
}
