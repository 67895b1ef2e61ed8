//! The text of a cell as a person would type it: words whole again, and nothing that is struck out.

use super::hyphens::LineEnd;
use super::record::Page;
use super::table::StruckText;

/// What is left of `text` however a page has broken its lines and words.
pub(crate) fn letters_of(text: &str) -> String {
    text.replace(|letter: char| !letter.is_alphanumeric(), "")
}

/// That in a text made of several. A part without one is certain.
pub(crate) fn least_confidence(parts: impl IntoIterator<Item = Option<f32>>) -> Option<f32> {
    parts.into_iter().flatten().reduce(f32::min)
}

impl Page {
    /// What `words`, which are in reading order, say and no longer say, unless one has no text.
    pub(crate) fn cell_text(&self, words: &[usize]) -> Option<(String, Vec<StruckText>)> {
        let mut text = String::new();
        let mut struck = Vec::new();
        let mut last_kept = None;
        for run in words.chunk_by(|&a, &b| self.words[a].struck == self.words[b].struck) {
            if self.words[run[0]].struck {
                let mut old = String::new();
                self.append_words(&mut old, None, run)?;
                struck.push(StruckText { at: text.chars().count(), text: old });
            } else {
                self.append_words(&mut text, last_kept, run)?;
                last_kept = run.last().copied();
            }
        }
        Some((text, struck))
    }

    /// The same text by printed line. There are none if a word has no text.
    pub(crate) fn cell_lines(&self, words: &[usize]) -> Vec<String> {
        let kept: Vec<usize> =
            words.iter().copied().filter(|&word| !self.words[word].struck).collect();
        let mut lines: Vec<String> = Vec::new();
        let mut before = None;
        for line in kept.chunk_by(|&a, &b| !self.is_on_later_line(a, b)) {
            let line_end = before.and_then(|before| self.line_end_between(before, line[0]));
            if let (Some(LineEnd::BrokenWord), Some(last)) = (line_end, lines.last_mut()) {
                last.pop();
            }
            let mut text = String::new();
            if self.append_words(&mut text, None, line).is_none() {
                return Vec::new();
            }
            lines.push(text);
            before = line.last().copied();
        }
        lines
    }

    /// Adds `words` to `text`, which ends in the word `before`.
    fn append_words(
        &self,
        text: &mut String,
        mut before: Option<usize>,
        words: &[usize],
    ) -> Option<()> {
        for &word in words {
            if let Some(before) = before {
                match self.line_end_between(before, word) {
                    Some(LineEnd::BrokenWord) => {
                        text.pop();
                    }
                    None if self.is_spaced(before, word) => text.push(' '),
                    Some(LineEnd::Compound) | None => {}
                }
            }
            text.push_str(self.words[word].text.as_deref()?);
            before = Some(word);
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of the first line or two of `lines`.
    fn cell_of(lines: &str) -> (String, Vec<StruckText>) {
        let page = Page::of_lines(lines);
        let count = lines.split('|').take(2).flat_map(|line| line.split(' ')).count();
        page.cell_text(&Vec::from_iter(0..count)).unwrap()
    }

    #[test]
    fn a_hyphen_that_only_breaks_the_line_goes_and_any_other_stays() {
        for (lines, text) in [
            ("Net invest-|ment", "Net investment"),
            ("Rain-|fall|Yearly rainfall", "Rainfall"),
            ("Sul-|phate|is given for guid-|ance", "Sulphate"),
            ("Follow-|up", "Follow-up"),
            ("Non-|smokers|are given guid-|ance", "Non-smokers"),
            ("Smoke-|free|a smoke-free perform-|ance", "Smoke-free"),
            ("Pre-|and post-war", "Pre- and post-war"),
            ("help@far-|hill.org|for guid-|ance", "help@far-hill.org"),
            ("Re-|sign|for guid-|ance", "Re-sign"),
            ("2030-|2031", "2030-2031"),
            ("COVID-|19", "COVID-19"),
            ("120-|45", "120- 45"),
            ("A-|B+", "A- B+"),
            ("invest- ment", "invest- ment"),
        ] {
            assert_eq!(cell_of(lines).0, text);
        }
    }

    #[test]
    fn lines_hold_the_text_and_no_more() {
        let page = Page::of_lines("Net ~gross invest-|ment, follow-|up");
        let words = Vec::from_iter(0..page.words.len());
        assert_eq!(page.cell_lines(&words), ["Net invest", "ment, follow-", "up"]);
    }

    #[test]
    fn struck_words_are_set_apart_with_their_place() {
        let (text, struck) = cell_of("Pay ~in ~cash by|card");
        assert_eq!(text, "Pay by card");
        assert_eq!(struck, [StruckText { at: 3, text: "in cash".into() }]);
    }
}
