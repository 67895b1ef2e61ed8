//! Page analysis that the detectors, `fit`, `review` and the generator share:
//! words → lines → phrases → projection profiles → separators → cells.

pub(crate) mod as_read;
pub(super) mod cells;
pub(crate) mod columns;
pub(crate) mod grid;
pub(super) mod lines;
pub(crate) mod occupancy;
pub(crate) mod phrases;
pub(crate) mod projection;
pub(crate) mod separators;
pub(crate) mod sheet;
