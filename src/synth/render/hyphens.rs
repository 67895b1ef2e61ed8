//! Tells the hyphens that TeX has put at the ends of lines from those of the text.

use crate::page::Page;

/// `prose` is all the running text that TeX was given.
pub(super) fn mark_hyphenated(page: &mut Page, prose: &str) {
    for pair in page.blocks.iter().flat_map(|block| block.words.windows(2)) {
        let [before, after] = [0, 1].map(|side| page.words[pair[side]].known_text());
        page.words[pair[0]].hyphenated = is_broken(before, after, prose);
    }
}

fn is_broken(before: &str, after: &str, prose: &str) -> bool {
    let Some(stem) = before.strip_suffix('-') else { return false };
    let is_other = |letter: char| !letter.is_alphabetic();
    let (start, end) = (stem.rsplit(is_other).next(), after.split(is_other).next());
    let (start, end) = (start.unwrap_or_default(), end.unwrap_or_default());
    !start.is_empty()
        && !end.is_empty()
        && prose.contains(&format!("{start}{end}"))
        && !prose.contains(&format!("{before}{end}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_hyphen_that_the_text_lacks_breaks_a_word() {
        let prose = "An (example). Pre- and well-known online on-line";
        assert!(is_broken("(exam-", "ple).³", prose));
        for (before, after) in [("well-", "known"), ("Pre-", "and"), ("on-", "line"), ("-", "An")] {
            assert!(!is_broken(before, after, prose), "{before}");
        }
    }
}
