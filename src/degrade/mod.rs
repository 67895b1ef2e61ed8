//! What printing, scanning, faxing and photographing do to a page, with labels that follow.
//!
//! Loops over pixels are compiled for several sets of vector instructions, and one is chosen at run
//! time. They use whole numbers alone, so every processor gives the same bytes.

mod camera;
mod chance;
mod effects;
mod field;
mod filters;
mod framing;
mod jpeg;
mod layer;
mod legibility;
mod lighting;
mod pen;
mod pipeline;
mod planes;
mod presets;
mod print;
mod resample;
mod resolution;
mod screen;
mod sensor;
mod stamp;
#[cfg(test)]
mod tests;
mod tints;
mod vectors;
mod visible;
mod warp;

pub(crate) use effects::{Effect, Effects};
pub(crate) use filters::blend;
pub(crate) use pipeline::apply;
