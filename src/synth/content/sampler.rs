//! What a spec is drawn with: a generator of random numbers, and the corpus.

use std::ops::Range;

use rand::RngExt;
use rand::distr::uniform::{SampleRange, SampleUniform};

use super::corpus::Corpus;
use super::unique::UniqueWords;
use crate::synth::distribution::{Rng, Sample};

/// In English, with the space after it.
const BYTES_PER_WORD: usize = 6;

/// Choices of layout and style come from profile fields, through [`Self::draw`]. The other
/// methods choose wording and data.
pub(crate) struct Sampler<'a> {
    pub rng: Rng,
    pub corpus: &'a Corpus,
    /// Present when every cell word must be unique.
    pub unique: Option<UniqueWords>,
}

impl Sampler<'_> {
    pub(crate) fn draw<T: Sample>(&mut self, field: &T) -> T::Value {
        field.sample(&mut self.rng)
    }

    pub(crate) fn between<T: SampleUniform>(&mut self, range: impl SampleRange<T>) -> T {
        self.rng.random_range(range)
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0..choices.len())]
    }

    pub(crate) fn repeat<T>(
        &mut self,
        count: usize,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..count).map(|_| make(self)).collect()
    }

    pub(crate) fn label(&mut self, words: Range<usize>) -> String {
        let words = self.between(words);
        self.corpus.label(words, &mut self.rng)
    }

    /// A word in lower case, as for a name in a program.
    pub(crate) fn word(&mut self) -> String {
        self.label(1..2).to_ascii_lowercase()
    }

    pub(crate) fn sentence(&mut self) -> String {
        self.corpus.sentence(&mut self.rng)
    }

    /// Whole sentences, of at least as many words as drawn from `words`.
    pub(crate) fn sentences(&mut self, words: Range<usize>) -> String {
        let (wanted, mut text) = (self.between(words), self.sentence());
        while text.len() < BYTES_PER_WORD * wanted {
            text.push(' ');
            text.push_str(&self.sentence());
        }
        text
    }

    pub(crate) fn person(&mut self) -> String {
        self.corpus.person(&mut self.rng)
    }

    pub(crate) fn place(&mut self) -> String {
        self.corpus.place(&mut self.rng)
    }
}
