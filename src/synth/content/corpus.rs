//! Sentences, labels and names: from the built-in patterns and word lists, or the user's text.

use std::collections::HashSet;
use std::path::PathBuf;

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use super::script::{breakable_pieces, check_script, is_ideograph, normalized};
use crate::error::{Error, Result, Warning};
use crate::files::{Fingerprint, files_with_extension, read_text};
use crate::synth::fonts::{Font, Fonts};

macro_rules! list {
    ($name:literal) => {
        include_str!(concat!("../../../corpus/", $name, ".txt")).lines().collect()
    };
}

/// A word this long fits no cell or column; it is nearly always a link or encoded data.
const MAX_WORD_LENGTH: usize = 40;
const MAX_SENTENCE_PIECES: usize = 60;
/// Each worker holds the corpus, so only this much of it is kept.
const MAX_CORPUS_BYTES: usize = 16 << 20;

pub(crate) struct Corpus {
    /// The user's sentences. If there are any, they stand in for all the lists below.
    own: Vec<String>,
    sentences: Vec<&'static str>,
    /// By their number of words.
    labels: Vec<Vec<&'static str>>,
    nouns: Vec<&'static str>,
    adjectives: Vec<&'static str>,
    verbs: Vec<&'static str>,
    places: Vec<&'static str>,
    surnames: Vec<&'static str>,
}

impl Corpus {
    pub(in crate::synth) fn load(
        paths: &[PathBuf],
        fonts: &Fonts,
        fingerprint: &mut Fingerprint,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let patterns: Vec<&str> = list!("labels");
        let mut labels = Vec::new();
        for &pattern in &patterns {
            let words = pattern.split(' ').count();
            labels.resize(labels.len().max(words + 1), Vec::new());
            labels[words].push(pattern);
        }
        let corpus = Self {
            own: read_sentences(paths, fonts, warnings)?,
            sentences: list!("sentences"),
            labels,
            nouns: list!("nouns"),
            adjectives: list!("adjectives"),
            verbs: list!("verbs"),
            places: list!("places"),
            surnames: list!("surnames"),
        };
        let lists = [
            &corpus.sentences,
            &patterns,
            &corpus.nouns,
            &corpus.adjectives,
            &corpus.verbs,
            &corpus.places,
            &corpus.surnames,
        ];
        let lines =
            lists.into_iter().flatten().copied().chain(corpus.own.iter().map(String::as_str));
        lines.for_each(|line| fingerprint.add(line.as_bytes()));
        Ok(corpus)
    }

    pub(crate) fn sentence(&self, rng: &mut impl Rng) -> String {
        match self.own.choose(rng) {
            Some(sentence) => sentence.clone(),
            None => capitalized(&self.expand(pick(&self.sentences, rng), rng)),
        }
    }

    /// Running text of `words` words, which may stop in the middle of a sentence.
    pub(crate) fn prose(&self, words: usize, rng: &mut impl Rng) -> String {
        let (mut text, mut left) = (String::new(), words.max(1));
        while left > 0 {
            let sentence = self.sentence(rng) + " ";
            for piece in breakable_pieces(&sentence).into_iter().take(left) {
                text.push_str(piece);
                left -= 1;
            }
        }
        text.trim_end().to_owned()
    }

    /// A capitalised noun phrase of `words` words.
    pub(crate) fn label(&self, words: usize, rng: &mut impl Rng) -> String {
        let words = words.max(1);
        if let Some(sentence) = self.own.choose(rng) {
            let pieces = breakable_pieces(sentence);
            let length = (if sentence.chars().any(is_ideograph) { 2 * words } else { words })
                .min(pieces.len());
            return capitalized(
                pieces[rng.random_range(0..=pieces.len() - length)..][..length].concat().trim_end(),
            );
        }
        match self.labels.get(words).and_then(|patterns| patterns.choose(rng)) {
            Some(pattern) => capitalized(&self.expand(pattern, rng)),
            None => {
                let (head, link) =
                    (self.label(4, rng), pick(&["of", "for", "in", "and", "by"], rng));
                format!("{head} {link} {}", self.label(words - 5, rng).to_lowercase())
            }
        }
    }

    pub(crate) fn place(&self, rng: &mut impl Rng) -> String {
        if self.own.is_empty() { pick(&self.places, rng).to_owned() } else { self.label(1, rng) }
    }

    pub(crate) fn person(&self, rng: &mut impl Rng) -> String {
        if self.own.is_empty() {
            format!("{}. {}", rng.random_range('A'..='T'), pick(&self.surnames, rng))
        } else {
            self.label(2, rng)
        }
    }

    /// Fills the slots of a pattern: `{n}` noun, `{a}` adjective, `{v}` verb, `{p}` place,
    /// `{s}` surname, `{y}` year, `{d}` decimal, `{i}` integer.
    fn expand(&self, pattern: &str, rng: &mut impl Rng) -> String {
        let mut parts = pattern.split('{');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for (slot, rest) in parts.filter_map(|part| part.split_once('}')) {
            match slot {
                "n" => text.push_str(pick(&self.nouns, rng)),
                "a" => text.push_str(pick(&self.adjectives, rng)),
                "v" => text.push_str(pick(&self.verbs, rng)),
                "p" => text.push_str(pick(&self.places, rng)),
                "s" => text.push_str(pick(&self.surnames, rng)),
                "y" => text.push_str(&rng.random_range(1975..2026).to_string()),
                "d" => text.push_str(&format!("{:.1}", rng.random_range(0.5..90.0))),
                _ => text.push_str(&rng.random_range(2..20).to_string()),
            }
            text.push_str(rest);
        }
        text
    }
}

fn pick<'a>(list: &[&'a str], rng: &mut impl Rng) -> &'a str {
    list.choose(rng).copied().unwrap_or_default()
}

/// Only ASCII is raised: the capital of another letter may be in none of the fonts.
pub(crate) fn capitalized(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

fn read_sentences(
    paths: &[PathBuf],
    fonts: &Fonts,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<String>> {
    let (mut sentences, mut checked, mut bytes) = (Vec::new(), HashSet::new(), 0);
    for path in paths
        .iter()
        .map(|path| files_with_extension(path, &["txt", "md"]))
        .collect::<Result<Vec<_>>>()?
        .concat()
    {
        let mut overlong = 0;
        for (index, line) in read_text(&path, warnings)?.lines().map(normalized).enumerate() {
            for character in line.chars().filter(|&character| checked.insert(character)) {
                check_script(character)
                    .and_then(|()| fonts.for_character(Font::new(0, 10.0), character))
                    .map_err(|error| error.at(format!("line {}", index + 1)).in_file(&path))?;
            }
            let mut pieces = breakable_pieces(&line);
            overlong +=
                pieces.extract_if(.., |piece| piece.chars().count() > MAX_WORD_LENGTH).count();
            let ends_sentence =
                |piece: &&str| piece.trim_end().ends_with(['.', '!', '?', '。', '！', '？']);
            let parts = pieces
                .split_inclusive(ends_sentence)
                .flat_map(|sentence| sentence.chunks(MAX_SENTENCE_PIECES));
            sentences.extend(parts.map(|part| part.concat().trim_end().to_owned()));
            bytes += line.len();
            if bytes > MAX_CORPUS_BYTES {
                warnings.push(
                    Error::new("the corpus is used only up to here, its first 16 MB")
                        .at(format!("line {}", index + 1))
                        .in_file(&path),
                );
                return Ok(sentences);
            }
        }
        if overlong > 0 {
            warnings.push(
                Error::new(format!(
                    "{overlong} words of over {MAX_WORD_LENGTH} characters are left out"
                ))
                .in_file(&path),
            );
        }
    }
    match paths.first() {
        Some(path) if sentences.is_empty() => {
            Err(Error::new("holds no text").in_file(path).hint("give a file of sentences"))
        }
        _ => Ok(sentences),
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;
    use crate::fuzz::{fuzz, seed};
    use crate::synth::tex_tree::TexTree;

    #[test]
    fn fuzz_corpora() {
        let fonts =
            Fonts::load(&TexTree::open(&[]).unwrap(), &[], &mut Fingerprint::default()).unwrap();
        let text = seed(
            "a.txt",
            "It rose by 12 %. Did it fall?\r\n\r\nCafe\u{301} & {more}\u{a0}besides",
            &[],
        );
        fuzz(vec![text], 200, |_, file| {
            let loaded =
                Corpus::load(&[file.into()], &fonts, &mut Fingerprint::default(), &mut Vec::new());
            if let Ok(corpus) = loaded {
                let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(0);
                drop((corpus.label(3, rng), corpus.prose(20, rng)));
            }
        });
    }
}
