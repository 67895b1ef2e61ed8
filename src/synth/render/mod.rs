//! A typeset sheet → labels and pixels. Both come from one list of paints on the pixel grid, which
//! is what makes the labels exact.

mod canvas;
mod cell_lines;
mod glyphs;
mod hyphens;
mod pdf;
mod pictures;
mod scene;
mod svg;
mod tables;
mod tabular;
mod words;

pub(super) use canvas::rasterize;
pub(super) use glyphs::GlyphCache;
pub(super) use pdf::PdfWriter;
pub(super) use pictures::PictureCache;
pub(super) use scene::Scene;
pub(super) use svg::to_svg;
pub(super) use tabular::join_pieces;
