//! What the layout network finds on a flattened sheet: words, rules, fills and figures.

mod answers;
mod areas;
mod fills;
mod found;
mod rules;
mod words;

pub(super) use found::Marks;
