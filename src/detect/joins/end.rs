//! The table that ends a page or begins it, with what lies between it and the page's edge.

use std::sync::Arc;

use super::outer_text::OuterText;
use crate::page::analysis::grid::Grid;
use crate::page::{Cell, Page, Rotation, Table};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Top,
    Bottom,
}

/// A page that is straight, and turned so that its first table is upright. Its words keep their indices.
pub(crate) struct UprightPage {
    pub page: Page,
    /// Its text height.
    pub unit: f32,
    pub(super) outer_texts: Vec<OuterText>,
}

#[derive(Clone)]
pub(crate) struct End {
    pub on: Arc<UprightPage>,
    pub side: Side,
    /// Its place among the page's tables. `None` for rows that the detector did not find.
    pub index: Option<usize>,
    pub table: Table,
    /// The lines between its columns, the outer ones included.
    pub lines: Vec<f32>,
}

impl UprightPage {
    /// `None` if it has no words.
    pub(crate) fn of(page: &Page) -> Option<Arc<Self>> {
        let rotation = match page.tables.first() {
            Some(table) => Rotation::of_table(table, page),
            None => Rotation::of_most(page.words.iter()),
        };
        let page = rotation.undo_page(page.clone().straightened());
        let unit = page.text_height()?;
        Some(Arc::new(Self { outer_texts: OuterText::all_of(&page), unit, page }))
    }
}

impl End {
    pub(crate) fn of(on: &Arc<UprightPage>, side: Side) -> Option<Self> {
        let depth = |table: &Table| match side {
            Side::Top => -table.bounds.y0,
            Side::Bottom => table.bounds.y1,
        };
        let tables = on.page.tables.iter().enumerate().filter(|(_, table)| table.rows > 0);
        let (index, table) = tables.max_by(|a, b| depth(a.1).total_cmp(&depth(b.1)))?;
        let lines = Grid::of(table)?.lines.x;
        Some(Self { on: on.clone(), side, index: Some(index), table: table.clone(), lines })
    }

    /// The share of the page's height that lies beyond it.
    pub(crate) fn room(&self) -> f32 {
        match self.side {
            Side::Top => self.table.bounds.y0 / self.on.page.height,
            Side::Bottom => 1.0 - self.table.bounds.y1 / self.on.page.height,
        }
    }

    /// The lines beyond it, from the nearest.
    pub(super) fn beyond(&self) -> Vec<&OuterText> {
        let (bounds, lines) = (self.table.bounds, self.on.outer_texts.iter());
        match self.side {
            Side::Top => lines.rev().filter(|line| line.area.center_y() < bounds.y0).collect(),
            Side::Bottom => lines.filter(|line| line.area.center_y() > bounds.y1).collect(),
        }
    }

    /// The cells with text that lie in `row`, or reach through it.
    pub(crate) fn texts_in(&self, row: usize) -> impl Iterator<Item = &Cell> + Clone {
        self.table.cells.iter().filter(move |cell| cell.rows().contains(&row) && !cell.is_empty())
    }

    pub(crate) fn is_bold(&self, words: &[usize]) -> bool {
        words.iter().all(|&word| self.on.page.words[word].is_bold() == Some(true))
    }

    /// Whether rules stand between its columns.
    pub(crate) fn has_column_rules(&self) -> bool {
        let inside = self.table.bounds;
        self.on.page.rules.iter().any(|rule| {
            rule.height() > rule.width()
                && rule.overlap_y(&inside) > self.on.unit
                && (inside.x0 + self.on.unit..inside.x1 - self.on.unit).contains(&rule.center_x())
        })
    }
}
