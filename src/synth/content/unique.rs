//! Meaningless cell words, each used once on its page (Wang §5.2.2).

use std::collections::HashSet;

use rand::{Rng, RngExt};

use super::pick;

const MIN_LETTERS: usize = 4;

#[derive(Clone, Default)]
pub(crate) struct UniqueWords(HashSet<String>);

impl UniqueWords {
    /// `text` with each word replaced by a new one of about its length. Decimal marks stay where
    /// they are, so that columns still align on them.
    pub(crate) fn disguise(&mut self, text: &str, rng: &mut impl Rng) -> String {
        let words = text.split(' ').filter(|word| !word.is_empty());
        words.map(|word| self.replace(word, rng)).collect::<Vec<_>>().join(" ")
    }

    fn replace(&mut self, word: &str, rng: &mut impl Rng) -> String {
        let is_mark = |character: &char| matches!(character, '.' | ',');
        let mut shape: Vec<char> = word.chars().collect();
        let letters = shape.iter().filter(|character| !is_mark(character)).count();
        shape.splice(..0, std::iter::repeat_n('x', MIN_LETTERS.saturating_sub(letters)));
        loop {
            // Consonants and vowels alternate, and one rare letter keeps the word out of prose.
            let rare = rng.random_range(0..2) * 2;
            let letter = |(index, character): (usize, &char)| {
                let choices: &[u8] = match index {
                    _ if is_mark(character) => return *character,
                    _ if index == rare => b"zxkj",
                    _ if index % 2 == 0 => b"bcdfghmnprstvw",
                    _ => b"aeiou",
                };
                char::from(pick(choices, rng))
            };
            let candidate: String = shape.iter().enumerate().map(letter).collect();
            if self.0.insert(candidate.clone()) {
                return candidate;
            }
            if rng.random_ratio(1, 4) {
                shape.insert(0, 'x');
            }
        }
    }
}
