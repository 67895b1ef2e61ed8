//! Sentences, labels and names: from the built-in patterns and word lists, or the user's text.

use std::collections::HashSet;
use std::path::PathBuf;

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

use super::lexicon::{Domain, Lexicon};
use super::script::{breakable_pieces, check_script, is_ideograph, normalized};
use crate::error::{Error, Result, Warning};
use crate::files::{Fingerprint, files_with_extension, read_text};
use crate::synth::fonts::{Font, Fonts};

/// A word this long fits no cell or column; it is nearly always a link or encoded data.
const MAX_WORD_LENGTH: usize = 40;
const MAX_SENTENCE_PIECES: usize = 60;
/// Each worker holds the corpus, so only this much of it is kept.
const MAX_CORPUS_BYTES: usize = 16 << 20;

/// The text of every domain.
pub(crate) struct Corpora(Vec<Corpus>);

impl Corpora {
    pub(in crate::synth) fn load(
        paths: &[PathBuf],
        fonts: &Fonts,
        fingerprint: &mut Fingerprint,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let own = read_sentences(paths, fonts, warnings)?;
        if own.is_empty() {
            let load = |folder| Corpus::BuiltIn(Lexicon::load(folder, fingerprint));
            return Ok(Self(Domain::FOLDERS.map(load).into()));
        }
        own.iter().for_each(|sentence| fingerprint.add(sentence.as_bytes()));
        Ok(Self(vec![Corpus::Own(own)]))
    }

    /// The user's text stands in for every domain.
    pub(crate) fn of(&self, domain: Domain) -> &Corpus {
        self.0.get(domain as usize).unwrap_or(&self.0[0])
    }
}

pub(crate) enum Corpus {
    BuiltIn(Lexicon),
    /// The user's sentences, of which there is at least one.
    Own(Vec<String>),
}

impl Corpus {
    pub(crate) fn sentence(&self, rng: &mut impl Rng) -> String {
        match self {
            Self::BuiltIn(lexicon) => capitalized(&lexicon.sentence(rng)),
            Self::Own(sentences) => sentences.choose(rng).cloned().unwrap_or_default(),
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
        if let Self::BuiltIn(lexicon) = self {
            return capitalized(&lexicon.label(words, rng));
        }
        let sentence = self.sentence(rng);
        let pieces = breakable_pieces(&sentence);
        let length =
            (if sentence.chars().any(is_ideograph) { 2 * words } else { words }).min(pieces.len());
        capitalized(
            pieces[rng.random_range(0..=pieces.len() - length)..][..length].concat().trim_end(),
        )
    }

    pub(crate) fn place(&self, rng: &mut impl Rng) -> String {
        match self {
            Self::BuiltIn(lexicon) => lexicon.place(rng),
            Self::Own(_) => self.label(1, rng),
        }
    }

    pub(crate) fn person(&self, rng: &mut impl Rng) -> String {
        match self {
            Self::BuiltIn(lexicon) => lexicon.person(rng),
            Self::Own(_) => self.label(2, rng),
        }
    }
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
                Corpora::load(&[file.into()], &fonts, &mut Fingerprint::default(), &mut Vec::new());
            if let Ok(corpora) = loaded {
                let corpus = corpora.of(Domain::Law);
                let rng = &mut rand_chacha::ChaCha8Rng::seed_from_u64(0);
                drop((corpus.label(3, rng), corpus.prose(20, rng)));
            }
        });
    }
}
