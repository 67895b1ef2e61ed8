//! Two sets of records to figures.

mod correspondence;
pub(crate) mod measures;
mod overlap;

pub(crate) use correspondence::Outcome;
pub(crate) use overlap::{Overlap, Verdict, Weights};
