//! Overlays, plots and self-contained HTML reports.

mod canvas;
mod folder;
mod html;
mod overlay;
mod plots;

pub(crate) use canvas::save_png;
pub(crate) use folder::PageFolder;
pub(crate) use html::{evaluation_report, is_report, tuning_report};
pub(crate) use overlay::{draw_comparison, draw_stages};
