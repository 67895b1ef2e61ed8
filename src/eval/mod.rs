//! Two sets of records to figures.

pub(crate) mod measures;
