//! Putting a page's words into an edited grid, so that the table is sound ground truth.

use std::collections::BTreeMap;

use crate::error::Result;
use crate::page::analysis::grid::{AXES, Axis, Grid, Slots, core_of};
use crate::page::analysis::projection::covered;
use crate::page::{Cell, Page, PlacedCell, Rect, Table, text_height};

/// How far a separator steps aside to clear the words, in text heights.
const NUDGE: f32 = 0.7;

impl Grid {
    /// The table on this grid. Its edges grow to hold their words, separators step out of words
    /// where there is a gap nearby, and cells that a word still straddles are merged. Where ink
    /// touches across a separator, as on tight scans, the word's box is trimmed.
    pub(super) fn fill(&mut self, page: &mut Page) -> Result<Table> {
        let words = self.enclose_words(page);
        let boxes: Vec<Rect> = words.iter().map(|&index| page.words[index].bounds).collect();
        let height = text_height(boxes.iter().copied()).unwrap_or(0.0);
        for axis in AXES {
            (1..self.size(axis)).for_each(|line| self.clear_words(axis, line, &boxes, height));
        }
        let homes: Vec<Slots> = boxes.iter().map(|word| self.slots_under(&core_of(word))).collect();
        for slots in homes.iter().filter(|slots| slots.count() > 1) {
            self.merge(slots.clone())?;
        }
        let mut cells = BTreeMap::new();
        let place = |slots: &Slots| PlacedCell {
            rows: slots.y.clone(),
            columns: slots.x.clone(),
            words: Vec::new(),
        };
        cells.extend(self.spans.iter().map(|span| ((span.y.start, span.x.start), place(span))));
        for (&word, home) in words.iter().zip(&homes) {
            let slots = self.spans.iter().find(|span| span.overlaps(home)).unwrap_or(home);
            trim(&mut page.words[word].bounds, &self.box_of(slots));
            cells
                .entry((slots.y.start, slots.x.start))
                .or_insert_with(|| place(slots))
                .words
                .push(word);
        }
        let cells: Vec<Cell> = cells.into_values().map(|cell| cell.into_cell(page)).collect();
        Ok(Table {
            header_rows: self.heads.y,
            stub_columns: self.heads.x,
            ..Table::on_grid(&self.lines.x, &self.lines.y, cells)?
        })
    }

    fn enclose_words(&mut self, page: &Page) -> Vec<usize> {
        let Some(text) = page.hull_of(&page.words_in(&self.bounds())) else { return Vec::new() };
        for axis in AXES {
            let (last, extent) = (self.size(axis), axis.extent(&text));
            let lines = &mut self.lines[axis];
            (lines[0], lines[last]) = (lines[0].min(extent.start), lines[last].max(extent.end));
        }
        page.words_in(&self.bounds())
    }

    fn clear_words(&mut self, axis: Axis, line: usize, words: &[Rect], height: f32) {
        let hiding =
            self.spans.iter().filter(|span| span[axis].start < line && line < span[axis].end);
        let hidden: Vec<Rect> = hiding.map(|span| self.box_of(span)).collect();
        let exposed =
            words.iter().filter(|word| !hidden.iter().any(|cell| cell.contains_center_of(word)));
        let inked = covered(exposed.map(|word| axis.extent(word)));
        let lines = &mut self.lines[axis];
        let at = lines[line];
        let Some(index) = inked.iter().position(|run| run.start < at && at < run.end) else {
            return;
        };
        let run = &inked[index];
        let floor = inked[..index].last().map_or(f32::MIN, |run| run.end).max(lines[line - 1]);
        let ceiling = inked.get(index + 1).map_or(f32::MAX, |run| run.start).min(lines[line + 1]);
        let (edge, room, direction) = if at - run.start < run.end - at {
            (run.start, run.start - floor, -1.0)
        } else {
            (run.end, ceiling - run.end, 1.0)
        };
        if room > 0.0 && (edge - at).abs() <= NUDGE * height {
            lines[line] = edge + direction * (room / 2.0).min(height / 4.0);
        }
    }
}

fn trim(word: &mut Rect, cell: &Rect) {
    if !cell.grown(1.0).contains(word) {
        let [x0, x1] = [word.x0, word.x1].map(|x| x.max(cell.x0).min(cell.x1));
        let [y0, y1] = [word.y0, word.y1].map(|y| y.max(cell.y0).min(cell.y1));
        *word = Rect::new(x0, y0, x1, y1);
    }
}
