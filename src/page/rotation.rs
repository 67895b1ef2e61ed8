//! The four directions that text runs in.

use super::geometry::Rect;
use super::mesh::Mesh;
use super::record::{Page, Word};
use super::table::Table;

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
        Self::ALL.into_iter().rev().max_by_key(|turn| counts[turn.index()]).unwrap_or(Self::UPRIGHT)
    }

    /// How many words have each of [`Self::ALL`].
    pub(crate) fn count<'a>(words: impl Iterator<Item = &'a Word>) -> [usize; 4] {
        let mut counts = [0; 4];
        words.for_each(|word| counts[Self::of(word).index()] += 1);
        counts
    }

    pub(crate) fn degrees(self) -> u16 {
        90 * self.0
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

    /// The way that `table` lies on `page`: that of its words, unless its rows run across them.
    pub(crate) fn of_table(table: &Table, page: &Page) -> Self {
        let words = table.cells.iter().flat_map(|cell| &cell.words);
        let rotation = Self::of_most(words.map(|&word| &page.words[word]));
        let mut boxes = Vec::new();
        for cell in table.cells.iter().filter(|cell| cell.row_span == 1) {
            boxes.extend(cell.bounds.map(|text| (cell.row, rotation.undo(text, &page.bounds()))));
        }
        let mut votes = 0;
        for ((row, text), (next_row, next)) in boxes.iter().zip(boxes.iter().skip(1)) {
            if row == next_row {
                votes += if text.center_x() < next.x0 { 1 } else { -1 };
            }
        }
        let of_sheet = Self::ALL[page.mesh.as_ref().map_or(0, Mesh::quarter_turns)];
        if votes >= 0 { rotation } else { of_sheet }
    }

    /// Those of `area`, or its `polygon` on a warped page, clockwise from the top left as text of this
    /// rotation has it.
    pub(crate) fn corners(self, area: Rect, polygon: Option<super::Polygon>) -> super::Polygon {
        let mut corners = polygon.unwrap_or(area.corners());
        corners.rotate_left(self.index());
        corners
    }

    /// Turns `page` so that text of this rotation is upright.
    pub(crate) fn undo_page(self, mut page: Page) -> Page {
        let bounds = page.bounds();
        self.undo_words(&mut page.words);
        page.move_boxes(&|area, polygon| {
            *area = self.undo(*area, &bounds);
            let Some(corners) = polygon else { return };
            *corners = corners.map(|[x, y]| self.undo(Rect::new(x, y, x, y), &bounds).corners()[0]);
            // It starts at the top left again.
            corners.rotate_left(self.index());
        });
        let turned = self.undo(bounds, &bounds);
        Page { width: turned.x1, height: turned.y1, ..page }
    }

    /// Turns their directions, and leaves their boxes.
    pub(super) fn undo_words(self, words: &mut [Word]) {
        for word in words {
            word.rotation = (word.rotation % 360 + 360 - 90 * self.0) % 360;
        }
    }

    /// What is left of it once `other` is undone.
    pub(crate) fn without(self, other: Self) -> Self {
        Self((4 + self.0 - other.0) % 4)
    }

    pub(crate) fn inverse(self) -> Self {
        Self((4 - self.0) % 4)
    }
}

impl Page {
    /// Whether the shapes of its words show that they read up or down.
    pub(crate) fn has_sideways_shapes(&self) -> bool {
        let count = |test: fn(f32, f32) -> bool| {
            self.words.iter().filter(|word| test(word.bounds.width(), word.bounds.height())).count()
        };
        let wide = count(|width, height| width > 2.0 * height);
        count(|width, height| height > 2.0 * width) > 3 * wide
            && count(|width, height| height > 4.0 * width) > wide.max(3)
    }
}
