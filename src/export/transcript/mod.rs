//! All the text of a page in reading order, as a vision-language model is taught to write it.

mod doctags;
mod inline;
mod markdown;

pub(super) use doctags::to_doctags;
pub(super) use inline::running_text;
pub(super) use markdown::to_markdown;

use crate::error::{Error, Result};
use crate::page::Page;

/// The words of a scan, and the cells of many kinds of truth, have boxes and no text.
pub(super) fn require_text(page: &Page) -> Result<()> {
    let mut cells = page.tables.iter().flat_map(|table| &table.cells);
    let mut words = page.blocks.iter().flat_map(|block| &block.words);
    if cells.any(|cell| cell.text.is_none()) || words.any(|&word| page.words[word].text.is_none()) {
        return Err(Error::new("has cells or words whose text is unknown")
            .at(format!("page {}", page.id))
            .hint("choose a format for structure alone, such as otsl"));
    }
    Ok(())
}
