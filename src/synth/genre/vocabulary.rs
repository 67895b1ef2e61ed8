//! The words that a genre's tables may print, by which `fit` recognises it.

use super::formula::Piece;
use super::source::Genre;
use crate::synth::language::Language;

impl Genre {
    /// The fixed stretches of its headings, stubs, cells and captions. It has none in a language that it lacks.
    pub(crate) fn phrases(&self, language: Language) -> Vec<&str> {
        let mut phrases = Vec::new();
        let Some(place) = self.languages().iter().position(|own| *own == language) else {
            return phrases;
        };
        // Sentences are notes and running text, which have words of any kind.
        let texts = self.texts().unwrap_or_default();
        for text in texts.into_iter().filter(|text| !text.source.ends_with('.')) {
            let own = if place == 0 { Some(text) } else { self.translation(text, language) };
            for pieces in own.iter().flat_map(|own| &own.synonyms) {
                add_literals(pieces, &mut phrases);
            }
        }
        phrases
    }
}

fn add_literals<'a>(pieces: &'a [Piece], phrases: &mut Vec<&'a str>) {
    for piece in pieces {
        match piece {
            Piece::Literal(text) => phrases.push(text),
            Piece::Choice(choices) => choices.iter().for_each(|it| add_literals(it, phrases)),
            Piece::Slot(_) => {}
        }
    }
}
