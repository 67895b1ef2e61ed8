//! What the readers hand up: labelled pages, and documents whose tables still lack boxes.

use crate::error::{Error, Result};
use crate::ingest::pdf::TableElement;
use crate::ingest::{Medium, SourceFile};
use crate::page::{Page, Table, Unplaced};
use crate::table_readers::FileTable;

/// Pixels by which an image's size and its labels' may differ through rounding.
pub(super) const SIZE_SLACK: f32 = 2.0;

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
    /// A page that was read from `file`, once it has its tables.
    pub(crate) fn of_document(page: Page, file: &SourceFile) -> Result<Self> {
        page.check_structure().map_err(|error| error.in_file(&file.path))?;
        let document = file.path.to_string_lossy().into_owned();
        Ok(Self { page, document, file: Some(file.clone()), guessed_grid: true })
    }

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

pub(super) fn is_same_size(a: [f32; 2], b: [f32; 2]) -> bool {
    (0..2).all(|axis| (a[axis] - b[axis]).abs() <= SIZE_SLACK)
}

pub(super) fn other_size(
    file: &SourceFile,
    [width, height]: [f32; 2],
    [across, down]: [f32; 2],
) -> Error {
    Error::new(format!("is {width} × {height}, and its labels say {across} × {down}"))
        .in_file(&file.path)
        .hint("use the image that was labelled")
}

/// Pages with their words, and the tables that are still to be found on them.
pub(crate) struct Document {
    pub file: SourceFile,
    pub pages: Vec<Page>,
    pub tables: TablesToPlace,
}

pub(crate) enum TablesToPlace {
    /// From the tags of a PDF, which tell the glyphs of each cell.
    Tagged(Vec<TableElement>),
    /// From files beside the document, which tell the text of each cell.
    InFiles(Vec<FileTable>),
    /// From a list of all the tables on one page.
    Listed {
        /// Those to be found cell by cell.
        tables: Vec<Table>,
        /// Those whose cells are unknown, or that are to be ignored.
        others: Vec<Unplaced>,
    },
}

/// What one step of reading gives. It may be nothing.
#[derive(Default)]
pub(crate) struct Batch {
    pub pages: Vec<Result<Truth>>,
    pub document: Option<Document>,
}

impl From<Vec<Result<Truth>>> for Batch {
    fn from(pages: Vec<Result<Truth>>) -> Self {
        Self { pages, document: None }
    }
}

impl From<Truth> for Batch {
    fn from(page: Truth) -> Self {
        vec![Ok(page)].into()
    }
}

impl From<Document> for Batch {
    fn from(document: Document) -> Self {
        Self { pages: Vec::new(), document: Some(document) }
    }
}
