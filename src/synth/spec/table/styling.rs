//! What a style does to the cells of a made-up table of any kind, once they have their texts.

use super::cells::CellSpec;
use super::style::TableStyle;
use crate::page::Table;
use crate::synth::content::{Sampler, capitals};
use crate::synth::profile::{Case, Shading};

/// A table with footnote marks has one for this many cells, beside those that its style asks for.
const CELLS_PER_MARK: usize = 40;

impl Table<CellSpec> {
    pub(super) fn finish(&mut self, style: &TableStyle, sampler: &mut Sampler) {
        self.highlight(style, sampler);
        self.add_marks(style, sampler);
        self.raise_to_capitals(style);
    }

    /// Chooses the cells that `column` shading fills.
    pub(super) fn highlight(&mut self, style: &TableStyle, sampler: &mut Sampler) {
        if style.shading.style != Shading::Column {
            return;
        }
        let header_rows = self.header_count();
        let stub_columns = self.stub_count();
        let column = sampler.between(0..self.columns);
        for cell in &mut self.cells {
            cell.highlighted = if style.shading.stubs {
                cell.columns.start < stub_columns || cell.rows.start < header_rows
            } else if style.shading.scattered {
                cell.rows.start >= header_rows.max(1) && sampler.draw(&style.scattered_cell)
            } else {
                cell.columns == (column..column + 1)
            };
        }
    }

    fn add_marks(&mut self, style: &TableStyle, sampler: &mut Sampler) {
        let values = &style.values;
        let marks: Vec<&str> = values.marks.split_whitespace().collect();
        if !values.footnote_marks || marks.is_empty() {
            return;
        }
        for _ in 0..values.mark_count + self.cells.len() / CELLS_PER_MARK {
            let index = sampler.between(0..self.cells.len());
            let mark = sampler.pick(&marks);
            let cell = &mut self.cells[index];
            cell.mark =
                (!cell.is_empty() && !cell.turned && cell.math.is_none()).then(|| mark.to_owned());
        }
    }

    pub(super) fn raise_to_capitals(&mut self, style: &TableStyle) {
        let header_rows = self.header_count();
        for cell in &mut self.cells {
            let is_heading = cell.rows.start < header_rows;
            if style.body.capitals || is_heading && style.header.case == Case::Capitals {
                for text in &mut cell.paragraphs {
                    *text = capitals(text);
                }
            }
        }
    }
}
