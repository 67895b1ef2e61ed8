//! Overlays, plots and self-contained HTML reports.

mod canvas;
mod folder;
mod html;
mod overlay;
mod plots;
mod tables;

pub(crate) use canvas::save_png;
pub(crate) use folder::PageFolder;
pub(crate) use html::{evaluation_report, is_report, tuning_report};
pub(crate) use overlay::{draw_comparison, draw_labels, draw_stages};
pub(crate) use tables::{table_to_csv, table_to_html, table_to_markdown};
