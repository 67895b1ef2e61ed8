//! Two sets of records to figures.

mod correspondence;
mod evaluation;
mod found;
mod kinds;
pub(crate) mod measures;
mod overlap;
mod scores;

pub(crate) use correspondence::Outcome;
pub(crate) use evaluation::{Evaluation, WrongPage};
pub(crate) use found::{FoundPages, in_units_of};
pub(crate) use measures::Measure;
pub(crate) use overlap::{Overlap, Verdict, Weights};
pub(crate) use scores::{Objective, Scores};
