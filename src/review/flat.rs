//! A photograph is edited on its flat sheet, and its labels are saved as they lie in the picture.

use crate::page::{Page, Table};

/// The `original` page with the changes by which `edited` differs from `shown`, which is its flat sheet.
/// What has not changed keeps its numbers, so that no rounding builds up.
pub(super) fn in_picture(edited: Page, shown: &Page, original: &Page) -> Page {
    let Some(mesh) = &original.mesh else { return edited };
    let mut page = Page { reviewed: edited.reviewed, ..original.clone() };
    // An edit may add words, but changes none.
    let mut added = Page::new("", edited.width, edited.height, None);
    added.words = edited.words[shown.words.len()..].to_vec();
    added.bend(mesh.clone(), original.bounds());
    page.words.extend(added.words);
    let bent = |mut table: Table| {
        if let Some(same) = shown.tables.iter().position(|old| *old == table) {
            return original.tables[same].clone();
        }
        page.bend_table(&mut table);
        table
    };
    page.tables = edited.tables.into_iter().map(bent).collect();
    page
}
