//! The user's text, cut into sentences.

use std::collections::HashSet;
use std::path::PathBuf;

use super::script::{breakable_pieces, check_script, normalized};
use crate::error::{Error, Result, Warning};
use crate::files::{files_with_extension, read_text};
use crate::synth::fonts::Fonts;
use crate::synth::tex_tree::TexTree;

/// A word this long fits no cell or column; it is nearly always a link or encoded data.
const MAX_WORD_LENGTH: usize = 40;
const MAX_SENTENCE_PIECES: usize = 60;
/// Each worker holds the corpus, so only this much of it is kept.
pub(crate) const MAX_CORPUS_BYTES: usize = 16 << 20;

/// `fonts` gains those of the text's scripts.
pub(super) fn read_sentences(
    paths: &[PathBuf],
    fonts: &mut Fonts,
    tree: &TexTree,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<String>> {
    let (mut sentences, mut checked, mut bytes) = (Vec::new(), HashSet::new(), 0);
    let mut files = Vec::new();
    for path in paths {
        files.extend(files_with_extension(path, &["txt", "md"])?);
    }
    for path in files {
        let mut overlong = 0;
        for (index, line) in read_text(&path, warnings)?.lines().map(normalized).enumerate() {
            let placed = |error: Error| error.at(format!("line {}", index + 1)).in_file(&path);
            for character in line.chars().filter(|&character| checked.insert(character)) {
                check_script(character).map_err(placed)?;
                fonts.provide(character, tree).map_err(placed)?;
            }
            let mut pieces = breakable_pieces(&line);
            overlong +=
                pieces.extract_if(.., |piece| piece.chars().count() > MAX_WORD_LENGTH).count();
            let ends_sentence = |piece: &&str| {
                piece.trim_end().ends_with(['.', '!', '?', '。', '！', '？', '؟', '।'])
            };
            let parts = pieces
                .split_inclusive(ends_sentence)
                .flat_map(|sentence| sentence.chunks(MAX_SENTENCE_PIECES));
            sentences.extend(parts.map(|part| part.concat().trim_end().to_owned()));
            bytes += line.len();
            if bytes > MAX_CORPUS_BYTES {
                let cut = Error::new("the corpus is used only up to here, its first 16 MB");
                warnings.push(placed(cut));
                return Ok(sentences);
            }
        }
        if overlong > 0 {
            let words = format!("{overlong} words of over {MAX_WORD_LENGTH} characters");
            warnings.push(Error::new(format!("{words} are left out")).in_file(&path));
        }
    }
    match paths.first() {
        Some(path) if sentences.is_empty() => {
            Err(Error::new("holds no text").in_file(path).hint("give a file of sentences"))
        }
        _ => Ok(sentences),
    }
}
