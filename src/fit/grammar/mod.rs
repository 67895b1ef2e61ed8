//! Learns a grammar from the texts and spans of tables. It needs no page.
//!
//! Each table is reduced to a [`Shape`] as it is read, and the grammar is estimated from those.

mod cell;
mod columns;
mod estimate;
mod grid;
mod profile;
mod rows;
mod shape;
#[cfg(test)]
mod tests;

pub(crate) use profile::add_grammar;
pub(crate) use shape::Shape;
