//! Gives a fitted profile its grammar.

use super::estimate::grammar_of;
use super::shape::Shape;
use crate::synth::distribution::Mix;
use crate::synth::profile::{GRAMMAR_GENRE, Profile, RANDOM_GENRE};

/// What a fitted profile calls its grammar.
const NAME: &str = "fitted";

/// The tables of no known genre then come from the grammar of `shapes`, if there are any.
pub(crate) fn add_grammar(profile: &mut Profile, shapes: &[&Shape]) {
    let Some(grammar) = grammar_of(shapes) else { return };
    profile.grammars.insert(NAME.to_owned(), grammar);
    for table in &mut profile.tables {
        let kind = &mut table.kind;
        kind.grammar = Mix([(NAME.to_owned(), 1.0)].into());
        if let Some(weight) = kind.genres.0.remove(RANDOM_GENRE) {
            kind.genres.0.insert(GRAMMAR_GENRE.to_owned(), weight);
        }
    }
}
