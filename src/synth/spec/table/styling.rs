//! What a style does to the cells of a made-up table of any kind, once they have their texts.

use super::cells::CellSpec;
use super::style::TableStyle;
use crate::page::{Justification, RowRole, Table};
use crate::synth::content::{Sampler, capitals, is_ideograph};
use crate::synth::profile::{Case, Shading};

/// A table with footnote marks has one for this many cells, beside those that its style asks for.
const CELLS_PER_MARK: usize = 40;
/// The spaces between the two characters of a label that is spaced out. Four are about an em.
const SPACING_OUT: std::ops::Range<usize> = 2..10;
/// No column is narrower than this many figures.
const MIN_BROKEN_LINE: usize = 3;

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

    /// As word processors set Chinese and Japanese, and as typists even out the shortest labels.
    pub(super) fn space_ideographs(&mut self, sampler: &mut Sampler) {
        let gap = " ".repeat(sampler.between(SPACING_OUT));
        for cell in &mut self.cells {
            let role = self.row_roles[cell.rows.start];
            let is_label = matches!(role, RowRole::Header | RowRole::Total) && !cell.turned;
            for text in &mut cell.paragraphs {
                let characters = Vec::from_iter(text.chars());
                if let [first, second] = characters[..]
                    && is_label
                    && is_ideograph(first)
                    && is_ideograph(second)
                {
                    *text = format!("{first}{gap}{second}");
                    (cell.justification, cell.wraps) = (Justification::Center, false);
                    (cell.level, cell.indent) = (0, 0.0);
                    continue;
                }
                let adjoin = |a: &char, b: &char| a.is_ascii_digit() && is_ideograph(*b);
                let runs = characters.chunk_by(|a, b| !adjoin(a, b) && !adjoin(b, a));
                *text = Vec::from_iter(runs.map(String::from_iter)).join(" ");
            }
        }
    }

    /// Sets each value on lines of `length` characters, unless that is too few to read.
    pub(super) fn break_values(&mut self, length: usize) {
        for cell in self.cells.iter_mut().filter(|cell| cell.is_value() && cell.math.is_none()) {
            if let [text] = &cell.paragraphs[..]
                && (MIN_BROKEN_LINE..text.len()).contains(&length)
                && text.bytes().all(|byte| byte.is_ascii_graphic())
            {
                let lines = text.as_bytes().chunks(length).map(String::from_utf8_lossy);
                cell.paragraphs = lines.map(String::from).collect();
                cell.value = None;
                if cell.justification == Justification::Decimal {
                    cell.justification = Justification::Right;
                }
            }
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
