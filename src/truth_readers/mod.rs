//! The readers of ground truth, one file for each format.
//!
//! `reading` walks the files. A format of boxes parses them into `labels`, which finds each image
//! through `images`, tells tables by `classes`, and builds grids with `structure`. Truth without
//! boxes gets them from `placement`.

mod boxes;
mod cells;
mod classes;
mod coco;
mod content;
mod ctdar;
mod cvat;
mod edgar;
mod html;
mod icdar2013;
pub(crate) mod images;
mod input;
mod labelme;
mod labels;
mod labelstudio;
mod origin;
mod ppocrlabel;
mod pubtabnet;
pub(crate) mod reading;
mod recognise;
mod records;
mod structure;
mod tagged;
#[cfg(test)]
pub(crate) mod tests;
mod voc;
mod whole_document;
mod yolo;

use std::path::PathBuf;

use crate::error::{Error, Result};
use crate::ingest::{Medium, SourceFile};
use crate::page::Page;
pub(crate) use html::holds_html;
pub(crate) use input::InputFormat;
pub(crate) use reading::{NO_TRUTH, read_truth};
pub(crate) use records::recognises as holds_records;

/// Pixels by which an image's size and its labels' may differ through rounding.
const SIZE_SLACK: f32 = 2.0;

/// A labelled page. It has passed [`Page::check_structure`].
#[derive(Clone)]
pub(crate) struct Truth {
    pub page: Page,
    pub document: String,
    /// The PDF, image or text on disk.
    pub file: Option<SourceFile>,
    /// The format gives no grid, so its lines are our guess from the cells' texts.
    pub guessed_grid: bool,
}

impl Truth {
    /// Whether it is a page of a document that came without any truth.
    pub(crate) fn is_unlabelled(&self) -> bool {
        self.page.reviewed == Some(false)
            && self.page.origin.is_none()
            && self.page.tables.is_empty()
    }

    /// Fails if the page's image is cut short, or of another size than its labels.
    pub(crate) fn check_image(&self) -> Result<()> {
        let Some(file) = &self.file else { return Ok(()) };
        if file.medium()? != Medium::Image {
            return Ok(());
        }
        let size = file.header(self.page.source.page)?.size().map(|side| side as f32);
        let labelled = [self.page.width, self.page.height];
        if is_same_size(size, labelled) { Ok(()) } else { Err(other_size(file, size, labelled)) }
    }
}

fn is_same_size(a: [f32; 2], b: [f32; 2]) -> bool {
    (0..2).all(|axis| (a[axis] - b[axis]).abs() <= SIZE_SLACK)
}

fn other_size(file: &SourceFile, [width, height]: [f32; 2], [across, down]: [f32; 2]) -> Error {
    Error::new(format!("is {width} × {height}, and its labels say {across} × {down}"))
        .in_file(&file.path)
        .hint("use the image that was labelled")
}

#[derive(Clone, Default)]
pub(crate) struct TruthOptions {
    pub from: Option<InputFormat>,
    pub password: Option<String>,
    /// The classes that are tables, by name or number. If there are none, their names decide.
    pub table_classes: Vec<String>,
    /// What the user says of labels that leave it open.
    pub assumptions: Vec<Assumption>,
    /// For a tool's results: the truth that they answer, which knows their classes and image ids.
    /// Results are seldom kept beside their images. A page whose size only its image could tell
    /// then has the size [`Page::UNKNOWN_SIZE`] or [`Page::UNIT_SIZE`].
    pub results_of: Option<Vec<PathBuf>>,
    /// Whether the caller looks at [`Page::unplaced`]. If not, those tables are placed by their text.
    pub takes_unplaced: bool,
    pub documents: Documents,
}

/// A fact about labels that neither they nor their pages may show.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    strum::Display,
    strum::EnumMessage,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Assumption {
    /// Boxes are on a photograph as its EXIF orientation shows it
    Displayed,
    /// Boxes are on a photograph as its pixels are stored
    Stored,
    /// Boxes without a page number are on the first page
    FirstPage,
    /// Boxes on a PDF are points from its top left
    TopLeft,
    /// Boxes on a PDF are points from its bottom left
    BottomLeft,
    /// An image without a YOLO label file has no table
    Background,
}

/// When documents that no labels name are read too, with whatever truth they have themselves.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Documents {
    #[default]
    Never,
    WithoutLabels,
    Always,
}

type Pages = Box<dyn Iterator<Item = Result<Truth>>>;
