//! Writes truth in the layouts that trainers load, one page at a time.

mod inventory;
mod objects;
mod options;
mod pdf;
mod replace;
mod sample;
mod sink;
mod target;
mod targets;
mod writer;

pub(super) use inventory::INVENTORY;
pub(super) use objects::{Object, TABLE, objects};
pub(crate) use options::ExportOptions;
pub(super) use pdf::image_pdf;
pub(crate) use sample::{Sample, samples_of};
pub(crate) use writer::Exporter;

/// LLaMA-Factory finds its datasets through this file.
pub(super) const DATASET_INFO: &str = "dataset_info.json";
pub(super) const SPLITS: [&str; 3] = ["train", "val", "test"];
