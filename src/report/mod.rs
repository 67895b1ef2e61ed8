//! Overlays, plots and self-contained HTML reports.

mod canvas;
mod folder;
pub(crate) mod html;
mod overlay;
mod plots;
mod side_by_side;

pub(crate) use folder::PageFolder;
pub(crate) use html::{evaluation_report, is_report, tuning_report};
pub(crate) use overlay::draw_comparison;
pub(crate) use side_by_side::{Captioned, Examples, PAIRS, captioned, comparison_report, pairs};
