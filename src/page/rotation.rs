//! The four directions that text runs in.

use super::geometry::Rect;
use super::record::{Page, Table, Word};

/// Clockwise quarter turns from upright, from 0 to 3.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rotation(u16);

impl Rotation {
    pub(crate) const UPRIGHT: Self = Self(0);
    pub(crate) const UPWARDS: Self = Self(3);
    pub(crate) const ALL: [Self; 4] = [Self(0), Self(1), Self(2), Self(3)];

    /// The nearest to the word's own angle.
    pub(crate) fn of(word: &Word) -> Self {
        Self((word.rotation % 360 + 45) / 90 % 4)
    }

    /// Upright wins a tie.
    pub(crate) fn of_most<'a>(words: impl Iterator<Item = &'a Word>) -> Self {
        let counts = Self::count(words);
        Self::ALL.into_iter().rev().max_by_key(|it| counts[it.index()]).unwrap_or(Self::UPRIGHT)
    }

    /// How many words have each of [`Self::ALL`].
    pub(crate) fn count<'a>(words: impl Iterator<Item = &'a Word>) -> [usize; 4] {
        let mut counts = [0; 4];
        words.for_each(|word| counts[Self::of(word).index()] += 1);
        counts
    }

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    /// Where `area` lies once `page` is turned so that text of this rotation is upright.
    pub(crate) fn undo(self, area: Rect, page: &Rect) -> Rect {
        let Rect { x0, y0, x1, y1 } = area;
        match self.0 {
            0 => area,
            1 => Rect::new(y0, page.x1 - x1, y1, page.x1 - x0),
            2 => Rect::new(page.x1 - x1, page.y1 - y1, page.x1 - x0, page.y1 - y0),
            _ => Rect::new(page.y1 - y1, x0, page.y1 - y0, x1),
        }
    }

    /// Turns `page`, which has no polygons, so that text of this rotation is upright.
    pub(crate) fn undo_page(self, mut page: Page) -> Page {
        let bounds = page.bounds();
        let words = page.words.iter_mut().map(|word| {
            word.rotation = (word.rotation % 360 + 360 - 90 * self.0) % 360;
            &mut word.bounds
        });
        let fills = page.fills.iter_mut().map(|fill| &mut fill.bounds);
        let blocks = page.blocks.iter_mut().map(|block| &mut block.bounds);
        let tables = page.tables.iter_mut().flat_map(Table::boxes_mut);
        for area in words.chain(fills).chain(blocks).chain(tables).chain(&mut page.rules) {
            *area = self.undo(*area, &bounds);
        }
        let turned = self.undo(bounds, &bounds);
        Page { width: turned.x1, height: turned.y1, ..page }
    }

    pub(crate) fn inverse(self) -> Self {
        Self((4 - self.0) % 4)
    }
}
