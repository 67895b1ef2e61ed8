//! A page, or a crop of one table, ready to be written.

use super::classes::{Boxes, Classes};
use super::tables::{table_to_html, table_to_html_with_notes};
use crate::dataset_files::SPLITS;
use crate::files::Images;
use crate::page::{Cell, Page, Polygon, Rect, Table};

pub(super) struct Sample {
    /// In its image's pixels. The export gives it an id that is safe as a file name.
    pub page: Page,
    /// From 1, once the export has counted it.
    pub number: usize,
    /// With its folders, which no file may hold.
    pub document: String,
    /// The image file's bytes, if the format has images.
    pub image: Vec<u8>,
    pub images: Images,
    /// An index into [`SPLITS`].
    pub split: usize,
    pub boxes: Boxes,
    pub classes: Classes,
    /// For a format of images and their texts.
    pub text: String,
}

impl Sample {
    pub(super) fn box_of(&self, cell: &Cell) -> Option<Rect> {
        if self.boxes == Boxes::Grid { cell.grid_box } else { cell.bounds }
    }

    /// The corners of [`Self::box_of`] on a warped page.
    pub(super) fn polygon_of(&self, cell: &Cell) -> Option<Polygon> {
        if self.boxes == Boxes::Grid { cell.grid_polygon } else { cell.polygon }
    }

    pub(super) fn image_name(&self) -> String {
        format!("{}.{}", self.page.id, self.images.extension())
    }

    pub(super) fn split_name(&self) -> &'static str {
        SPLITS[self.split]
    }

    /// A file of its own in its split's folder, such as `train/000007.csv` for the `ending` ".csv".
    pub(super) fn path(&self, ending: &str) -> String {
        format!("{}/{}{ending}", self.split_name(), self.page.id)
    }

    /// Its one table, in a format that `needs_cells`.
    pub(super) fn table(&self) -> &Table {
        &self.page.tables[0]
    }

    /// Its tables, one after another, each with the caption and notes that a page shows and a crop
    /// does not. Cells whose text is unknown would pass for empty ones.
    pub(super) fn html(&self) -> String {
        let of_table = |table: &Table| {
            if !self.page.shows_text_of(table) {
                return "<table><!-- the image does not show all of its text --></table>\n"
                    .to_owned();
            }
            if table.cells.is_empty() || table.has_unread_text() {
                return "<table><!-- its text is unknown --></table>\n".to_owned();
            }
            if self.page.crop {
                return table_to_html(table, "");
            }
            table_to_html_with_notes(table, table.caption.as_deref().unwrap_or_default())
        };
        self.page.tables.iter().map(of_table).collect()
    }
}
