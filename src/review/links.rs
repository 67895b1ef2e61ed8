//! A table's `continues` names its earlier part by its number on another page. When that page
//! gains or loses a table, the number must follow.

use crate::page::{Continuation, Page, Rect};

/// What one page's tables go on from. A link outlasts its earlier part here, so that undo, or
/// drawing that part again, brings it back.
#[derive(Clone)]
pub(super) struct Links(Vec<Link>);

#[derive(Clone)]
struct Link {
    later_part: Rect,
    continues: Continuation,
    /// Where the earlier part was, while it is deleted.
    deleted_part: Option<Rect>,
    /// Whether the earlier page has changed, so that older states of this page have it wrong.
    has_moved: bool,
}

impl Links {
    pub(super) fn of(page: &Page) -> Self {
        let links = page.tables.iter().filter_map(|table| {
            let continues = table.continues.clone()?;
            Some(Link { later_part: table.bounds, continues, deleted_part: None, has_moved: false })
        });
        Self(links.collect())
    }

    pub(super) fn lead_to(&self, earlier: &Page) -> bool {
        self.0.iter().any(|link| link.continues.page == earlier.id)
    }

    /// Notes that an earlier page was `before` and is `after`.
    pub(super) fn follow(&mut self, before: &Page, after: &Page) {
        for link in self.0.iter_mut().filter(|link| link.continues.page == before.id) {
            let old_table = before.tables.get(link.continues.table).map(|table| table.bounds);
            let Some(earlier_part) = link.deleted_part.or(old_table) else { continue };
            let number = table_at(after, &earlier_part);
            link.deleted_part = number.is_none().then_some(earlier_part);
            link.continues.table = number.unwrap_or_default();
            link.has_moved = true;
        }
    }

    /// Brings any state of `later`, whose links these are, up to date with the earlier pages.
    pub(super) fn mend(&self, later: &mut Page) {
        for link in self.0.iter().filter(|link| link.has_moved) {
            if let Some(table) = table_at(later, &link.later_part) {
                let continues = link.deleted_part.is_none().then(|| link.continues.clone());
                later.tables[table].continues = continues;
            }
        }
    }
}

/// The number of the table that stands where one stood at `area`.
fn table_at(page: &Page, area: &Rect) -> Option<usize> {
    let overlap = |number: &usize| page.tables[*number].bounds.iou(area);
    let is_there = |number: &usize| page.tables[*number].bounds.contains_center_of(area);
    (0..page.tables.len()).filter(is_there).max_by(|a, b| overlap(a).total_cmp(&overlap(b)))
}
