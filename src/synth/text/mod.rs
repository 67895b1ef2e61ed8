//! The words and numbers that fill pages.

mod corpus;
mod script;
mod unique;
mod values;

pub(super) use corpus::{Corpus, capitalized};
pub(super) use script::{breakable_pieces, is_ideograph};
pub(super) use unique::UniqueWords;
pub(super) use values::ValueStyle;
