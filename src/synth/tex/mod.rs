//! Plans → LaTeX → the TeX engine → positioned glyphs, rules and marks.

mod engine;
mod format;
mod shipout;
mod source;
mod templates;
mod tree;

pub(super) use engine::Engine;
pub(super) use shipout::{Glyph, Op, Sheet, read_sheets};
pub(crate) use templates::Templates;
pub(super) use tree::TexTree;
