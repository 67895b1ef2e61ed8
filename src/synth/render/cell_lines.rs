//! A cell's text by printed line, from the baselines on which its words landed.

use crate::page::Word;

/// In ems: the baselines of two lines lie further apart than this, and those of a word and its mark less.
const LINE_STEP: f32 = 0.6;

/// A word of a cell, with its baseline in pixels across the direction in which it reads.
pub(super) type SetWord<'a> = (&'a Word, f32);

/// Cuts `text` wherever `words`, which spell it, go on in another line.
pub(super) fn printed_lines(text: &str, words: &[SetWord]) -> Vec<String> {
    let Some(&(mut first)) = words.first() else { return Vec::new() };
    let mut lines = Vec::new();
    let mut rest = text;
    let mut letters = 0;
    for &(word, baseline) in words {
        let em = word.size.unwrap_or_default().max(first.0.size.unwrap_or_default());
        // A formula ends its cell and is never broken, though a fraction has several baselines.
        // The turned headings of a mirrored table have their later lines on the other side.
        let step = match (&first.0.latex, &word.latex) {
            (Some(_), _) => 0.0,
            (None, Some(_)) => baseline - first.1,
            (None, None) => (baseline - first.1).abs(),
        };
        if step > LINE_STEP * em {
            let mut starts = rest.char_indices().filter(|(_, letter)| *letter != ' ');
            let end = starts.nth(letters).map_or(rest.len(), |(start, _)| start);
            lines.push(rest[..end].trim_matches(' ').to_owned());
            rest = &rest[end..];
            letters = 0;
        }
        if letters == 0 || word.latex.is_some() {
            first = (word, baseline);
        }
        letters += word.known_text().chars().filter(|letter| *letter != ' ').count();
    }
    lines.push(rest.trim_matches(' ').to_owned());
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Rect;

    /// Each word has its baseline in type of 10 pixels. One after a `$` is part of a formula.
    fn lines(text: &str, words: &[(&str, f32)]) -> Vec<String> {
        let word = |text: &str| Word {
            size: Some(10.0),
            latex: text.starts_with('$').then(String::new),
            ..Word::new(Some(text.trim_start_matches('$').into()), Rect::default())
        };
        let owned: Vec<Word> = words.iter().map(|(text, _)| word(text)).collect();
        let baselines = words.iter().map(|(_, baseline)| *baseline);
        printed_lines(text, &Vec::from_iter(owned.iter().zip(baselines)))
    }

    #[test]
    fn only_a_new_baseline_starts_a_line() {
        let wrapped = [("57.4", 0.0), ("±", 0.0), ("20.2", 10.0), ("ᵃ", 6.0)];
        assert_eq!(lines("57.4 ± 20.2ᵃ", &wrapped), ["57.4 ±", "20.2ᵃ"]);
        assert_eq!(lines("年度报告", &[("年度报", 0.0), ("告", 12.0)]), ["年度报", "告"]);
        assert_eq!(lines("Net gain", &[("Net", 12.0), ("gain", 0.0)]), ["Net", "gain"]);
        let fraction = [("Mean", 0.0), ("rate", 12.0), ("$a", 5.0), ("$b", 19.0)];
        assert_eq!(lines("Mean rate a/b", &fraction), ["Mean", "rate a/b"]);
        assert!(lines("", &[]).is_empty());
    }
}
