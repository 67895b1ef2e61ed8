//! What a page's genre says about its subject, from which the page takes its words while they last.

use std::collections::VecDeque;
use std::ops::Range;

/// A paragraph about a subject.
#[derive(Clone, Debug)]
pub(crate) struct Passage {
    pub heading: Option<String>,
    /// There is at least one.
    pub sentences: Vec<String>,
}

/// The running text takes paragraphs from the front. Notes, lists and boxes take single sentences
/// from the back, so that a page says nothing twice.
#[derive(Clone, Debug, Default)]
pub(crate) struct Background {
    pub passages: VecDeque<Passage>,
    /// Noun phrases, for running heads, charts and the like.
    pub labels: Vec<String>,
}

impl Passage {
    /// `text` is cut at each full stop that a capital follows.
    pub(crate) fn new(heading: Option<String>, text: &str) -> Self {
        let (mut sentences, mut start) = (Vec::new(), 0);
        for (stop, _) in text.match_indices(". ") {
            let is_initial = text[..stop].ends_with(char::is_uppercase);
            if !is_initial && text[stop + 2..].starts_with(char::is_uppercase) {
                sentences.push(text[start..=stop].to_owned());
                start = stop + 2;
            }
        }
        sentences.push(text[start..].to_owned());
        Self { heading, sentences }
    }
}

impl Background {
    pub(crate) fn new(passages: Vec<Passage>) -> Self {
        let labels = passages.iter().filter_map(|passage| passage.heading.clone()).collect();
        Self { passages: passages.into(), labels }
    }

    pub(super) fn take_sentence(&mut self) -> Option<String> {
        let sentences = &mut self.passages.back_mut()?.sentences;
        let sentence = sentences.remove(0);
        if sentences.is_empty() {
            self.passages.pop_back();
        }
        Some(sentence)
    }

    /// The last that has a number of `words` in this range.
    pub(super) fn take_label(&mut self, words: &Range<usize>) -> Option<String> {
        let fits = |label: &String| words.contains(&label.split(' ').count());
        Some(self.labels.remove(self.labels.iter().rposition(fits)?))
    }
}
