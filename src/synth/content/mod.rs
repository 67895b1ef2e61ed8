//! The words, numbers and formulas that fill pages.

mod corpus;
mod kinds;
mod lexicon;
pub(crate) mod math;
mod sampler;
mod script;
mod unique;
mod values;

pub(crate) use corpus::{Corpora, capitalized};
pub(crate) use kinds::{ContentKind, Locale};
pub(crate) use lexicon::Domain;
pub(crate) use math::Math;
pub(crate) use sampler::Sampler;
pub(crate) use script::{breakable_pieces, is_ideograph};
pub(crate) use unique::UniqueWords;
pub(crate) use values::ValueStyle;

fn pick<T: Copy>(choices: &[T], rng: &mut impl rand::Rng) -> T {
    *rand::seq::IndexedRandom::choose(choices, rng).expect("the built-in lists are not empty")
}
