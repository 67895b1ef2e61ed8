//! What a format must provide to be exported.

use std::collections::BTreeSet;

use serde_json::Value;

use super::objects::Classes;
use super::sample::Sample;
use super::sink::Sink;
use super::targets::{OpenWorkbook, Shards};
use super::writer::Names;
use crate::error::{Error, Result};
use crate::export::table_to_html;
use crate::page::{Page, Table};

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
    pub(super) image: ImagePlace,
    pub(super) unknown_text: UnknownText,
    /// Its trainer does not start without a validation set.
    pub(super) needs_validation: bool,
    /// For a format of images and their texts. Every cell and word must then have its own.
    pub(super) text: Option<fn(Subject) -> Result<String>>,
    pub(super) write: fn(&mut Output, &Sample) -> Result<()>,
    /// Writes what lists all samples. It is told the splits that have any.
    pub(super) finish: fn(&mut Output, &[&str]) -> Result<()>,
}

#[derive(PartialEq)]
pub(super) enum ImagePlace {
    /// At its path.
    File,
    /// Inside another file.
    Embedded,
    /// The format has only the tables, so a page needs no image.
    Nowhere,
}

/// What becomes of a cell whose text has not been read.
pub(super) enum UnknownText {
    /// The format has no text, or can say that it is unknown.
    Kept,
    /// The format can say that a cell holds something, which its box shows.
    KeptWithBox,
    /// It would pass for an empty cell.
    Refused,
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
        image: ImagePlace::File,
        unknown_text: UnknownText::Kept,
        needs_validation: false,
        text: None,
        write: |_, _| Ok(()),
        finish: |_, _| Ok(()),
    };

    /// The text of each table, and no image.
    pub(super) const TABLES_ALONE: Self = Self {
        needs_cells: true,
        image: ImagePlace::Nowhere,
        unknown_text: UnknownText::Refused,
        ..Self::PLAIN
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
    pub names: Names,
    /// For a dataset card: the options that chose its images.
    pub arguments: String,
    /// Samples by split, the one being written included.
    pub counts: [usize; 3],
    /// For formats that number their annotations.
    pub last_annotation: u64,
    /// For formats of boxes.
    pub classes: Classes,
    /// For Parquet, by split.
    pub shards: [Shards; 3],
    /// For WebDataset: those of the images so far.
    pub extensions: BTreeSet<&'static str>,
    /// For XLSX.
    pub workbook: Option<OpenWorkbook>,
}

pub(super) fn line(entry: Value) -> String {
    format!("{entry}\n")
}

pub(super) fn record(sample: &Sample) -> Result<Vec<u8>> {
    serde_json::to_vec(&sample.page).map_err(Error::new)
}

/// The sample's tables, one after another. Cells whose text is unknown would pass for empty ones.
pub(super) fn html(sample: &Sample) -> String {
    let of_table = |table: &Table| {
        if table.cells.is_empty() || table.has_unread_text() {
            return "<table><!-- its text is unknown --></table>\n".to_owned();
        }
        table_to_html(table, "")
    };
    sample.page.tables.iter().map(of_table).collect()
}
