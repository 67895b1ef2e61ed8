//! What a page must have to be exported. One that lacks it is refused, and never written in part.

use super::classes::Classes;
use super::options::ExportOptions;
use super::target::UnknownText;
use crate::error::{Error, Result};
use crate::export::layout;
use crate::export::transcript::require_text;
use crate::page::{Cell, Page};
use crate::truth::Truth;

/// The page with the tables that the format will write, unless it lacks what the format needs.
pub(super) fn admit(mut truth: Truth, options: &ExportOptions) -> Result<Truth> {
    // Only formats that need no boxes are given tables that have none.
    let unplaced = truth.page.unplaced.drain(..).filter(|it| !it.is_ignored);
    truth.page.tables.extend(unplaced.map(|it| it.table));
    require_labels(&truth.page, options)?;
    if options.has_images() {
        require_image(&truth)?;
    }
    Ok(truth)
}

fn require_labels(page: &Page, options: &ExportOptions) -> Result<()> {
    let target = options.to.definition();
    let has_parts = matches!(options.classes, Some(Classes::Cells | Classes::Structure));
    let needs_cells = target.needs_cells || target.text.is_some() || has_parts;
    if needs_cells && page.tables.iter().any(|table| table.cells.is_empty()) {
        return Err(Error::new("has a table without cells").at(format!("page {}", page.id)).hint(
            if has_parts {
                "choose --classes tables"
            } else {
                "choose a format for boxes, such as coco"
            },
        ));
    }
    if options.classes == Some(Classes::Layout) {
        layout::require_roles(page)?;
    }
    let would_pass_for_empty = |cell: &Cell| match target.unknown_text {
        UnknownText::Kept => false,
        UnknownText::KeptWithBox => cell.text.is_none() && cell.bounds.is_none(),
        UnknownText::Refused => cell.text.is_none(),
    };
    if page.tables.iter().flat_map(|table| &table.cells).any(would_pass_for_empty) {
        return Err(Error::new("has cells whose text is unknown, which would pass for empty ones")
            .at(format!("page {}", page.id))
            .hint("get the text with `tablesmith detect --ocr` or type it in `tablesmith review`, or choose a format for structure alone, such as coco"));
    }
    if target.text.is_some() { require_text(page) } else { Ok(()) }
}

fn require_image(truth: &Truth) -> Result<()> {
    truth.check_image()?;
    if truth.file.is_none() || truth.page.dpi.is_none() {
        return Err(Error::new("has no image")
            .at(format!("page {}", truth.page.id))
            .hint("put it where the labels say"));
    }
    Ok(())
}
