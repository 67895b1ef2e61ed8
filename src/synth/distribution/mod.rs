//! The kinds of value in a profile, and the one declaration that each profile field comes from.

mod declare;
pub(crate) mod fields;
mod sampling;

pub(crate) use declare::{choices, declare, subjects};
pub(crate) use sampling::*;
