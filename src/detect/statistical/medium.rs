//! Plain text and sideways pages, recast as the upright printed pages that the networks know.

use std::borrow::Cow;

use super::slants::{is_slanted, stand_upright};
use crate::page::{Page, Rect, Rotation, Table};

/// A typewriter's character cell, and the baseline in it, in ems.
const CHARACTER: [f32; 2] = [0.6, 1.2];
const BASELINE: f32 = 0.9;
/// Its ink, in ems: the room beside a letter, the heights and depths of letters, and half a rule.
const SIDE_BEARING: f32 = 0.06;
const ASCENDER: f32 = 0.61;
const X_HEIGHT: f32 = 0.43;
const DESCENDER: f32 = 0.18;
const OVERSHOOT: f32 = 0.01;
const HALF_RULE: f32 = 0.03;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Medium {
    Print,
    /// Its text reads upwards.
    Sideways,
    Text,
}

impl Medium {
    pub(super) fn of(page: &Page) -> Self {
        // Only words that do not tell their direction, as on a scan, are judged by their shape.
        let told = page.words.iter().any(|word| word.rotation != 0);
        if page.is_plain_text() {
            Self::Text
        } else if !told && page.has_sideways_shapes() {
            Self::Sideways
        } else {
            Self::Print
        }
    }

    /// `page` as print. Words keep their indices.
    pub(super) fn recast(self, page: &Page) -> Cow<'_, Page> {
        if self == Self::Print && !page.words.iter().any(is_slanted) {
            return Cow::Borrowed(page);
        }
        let mut printed = page.clone();
        stand_upright(&mut printed.words);
        let words = printed.words.iter_mut().map(|word| &mut word.bounds);
        let fills = printed.fills.iter_mut().map(|fill| &mut fill.bounds);
        let tables = printed.tables.iter_mut().flat_map(Table::boxes_mut);
        for area in words.chain(&mut printed.rules).chain(fills).chain(tables) {
            *area = self.print(*area, page);
        }
        if self == Self::Text {
            for word in &mut printed.words {
                word.bounds = typed_ink(word.bounds, word.text.as_deref().unwrap_or("Ag"));
            }
            for rule in &mut printed.rules {
                *rule = thinned(*rule);
            }
        }
        Cow::Owned(printed)
    }

    fn print(self, area: Rect, page: &Page) -> Rect {
        match self {
            Self::Print => area,
            Self::Sideways => Rotation::UPWARDS.undo(area, &page.bounds()),
            Self::Text => area.stretched(CHARACTER),
        }
    }

    pub(super) fn unprint(self, area: Rect, page: &Page) -> Rect {
        let [across, down] = CHARACTER;
        let area = match self {
            Self::Print => area,
            Self::Sideways => Rotation::UPWARDS.inverse().undo(area, &page.bounds().transposed()),
            Self::Text => [area.x0 / across, area.y0 / down, area.x1 / across, area.y1 / down]
                .map(f32::round)
                .into(),
        };
        let area = area.intersection(&page.bounds());
        Rect { x1: area.x1.max(area.x0), y1: area.y1.max(area.y0), ..area }
    }

    /// Takes a table found on the recast page back to `page`.
    pub(super) fn restore(self, table: &mut Table, page: &Page) {
        table.bounds = self.unprint(table.bounds, page);
        for cell in &mut table.cells {
            cell.bounds = page.hull_of(&cell.words);
            cell.grid_box = cell.grid_box.map(|area| self.unprint(area, page));
        }
    }
}

/// The ink that a typewriter would leave of `text` in the character cells `area`.
fn typed_ink(area: Rect, text: &str) -> Rect {
    let rises = text.chars().any(|character| !"acegmnopqrsuvwxyz.,:;-_=".contains(character));
    let descends = text.contains(['g', 'j', 'p', 'q', 'y', ',', ';', '(', ')']);
    let baseline = area.y0 + BASELINE;
    Rect::new(
        area.x0 + SIDE_BEARING,
        baseline - if rises { ASCENDER } else { X_HEIGHT },
        area.x1 - SIDE_BEARING,
        baseline + if descends { DESCENDER } else { OVERSHOOT },
    )
}

fn thinned(rule: Rect) -> Rect {
    if rule.width() >= rule.height() {
        Rect { y0: rule.center_y() - HALF_RULE, y1: rule.center_y() + HALF_RULE, ..rule }
    } else {
        thinned(rule.transposed()).transposed()
    }
}
