//! Layouts → LaTeX → the TeX engine → positioned glyphs, rules and marks.

mod bidi;
mod engine;
mod format;
mod left_out;
mod math_glyphs;
mod sandbox;
mod sheet;
mod shipout;
mod source;
mod tabular;
mod templates;
mod writer;

pub(super) use engine::Engine;
pub(super) use math_glyphs::MathGlyphs;
pub(super) use sandbox::ExtraFile;
pub(super) use sheet::{GlyphRun, Op, Sheet};
pub(super) use shipout::SheetReader;
pub(super) use source::Marks;
pub(crate) use templates::Templates;
