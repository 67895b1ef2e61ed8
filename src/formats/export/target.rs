//! What a format must provide to be exported.

use serde_json::Value;

use super::Sample;
use super::objects::Classes;
use super::sink::Sink;
use super::targets::Shards;
use crate::error::{Error, Result};
use crate::page::Page;

pub(crate) struct Target {
    /// What the page record has and this format cannot hold.
    pub loses: Option<&'static str>,
    /// It holds one table with its cells, so pages are cropped.
    pub(super) needs_cells: bool,
    pub(super) needs_jpeg: bool,
    /// Its classes without `--classes`. `None` if it is no format of boxes.
    pub(super) classes: Option<Classes>,
    /// It has no classes, and gives each cell the box that `--boxes` chooses.
    pub(super) boxes_cells: bool,
    /// Where a sample's image lies, from its split and its file's name.
    pub(super) image_path: fn(&str, &str) -> String,
    /// The format puts the image inside another file, so it is not written at that path.
    pub(super) embeds_image: bool,
    /// For a format of images and their texts. Every cell and word must then have its own.
    pub(super) text: Option<fn(Subject) -> Result<String>>,
    pub(super) write: fn(&mut Output, &Sample) -> Result<()>,
    /// Writes what lists all samples. It is told the splits that have any.
    pub(super) finish: fn(&mut Output, &[&str]) -> Result<()>,
}

impl Target {
    /// A folder of images for each split, and nothing else.
    pub(super) const PLAIN: Self = Self {
        loses: None,
        needs_cells: false,
        needs_jpeg: false,
        classes: None,
        boxes_cells: false,
        image_path: |split, name| format!("{split}/{name}"),
        embeds_image: false,
        text: None,
        write: |_, _| Ok(()),
        finish: |_, _| Ok(()),
    };
}

/// What a sample's text is made from.
pub(super) struct Subject<'a> {
    /// What its image shows: the page, or a crop of it.
    pub shown: &'a Page,
    /// The whole page, whose rules no crop has cut, and the table that is cropped.
    pub page: &'a Page,
    pub table: Option<usize>,
    pub guessed_grid: bool,
}

/// An export so far.
pub(super) struct Output {
    pub sink: Sink,
    /// Samples by split, the one being written included.
    pub counts: [usize; 3],
    /// For formats that number their annotations.
    pub last_annotation: u64,
    /// For formats of boxes.
    pub classes: Classes,
    /// For Parquet, by split.
    pub shards: [Shards; 3],
}

pub(super) fn line(entry: Value) -> String {
    format!("{entry}\n")
}

pub(super) fn record(sample: &Sample) -> Result<Vec<u8>> {
    serde_json::to_vec(&sample.page).map_err(Error::new)
}
