//! The parts of a table that runs over several pages.

use std::ops::Range;

use super::cells::CellSpec;
use super::{TableSpec, TableStyle};
use crate::synth::drawing::Down;
use crate::synth::profile::{Caption, HeaderFill, RuleStyle, Shading};

/// What one page holds of a table.
#[derive(Clone)]
pub(crate) struct TablePart {
    /// Of the body. A row that the page break cuts is in both parts.
    pub rows: Range<usize>,
    /// By their numbers in the table, the cells of cut rows, with the lines that stand on this page.
    pub cut_cells: Vec<(usize, CellSpec)>,
}

impl TableStyle {
    /// Leaves out what a page break would cut in two.
    pub(crate) fn allow_page_breaks(&mut self) {
        let Self { position, caption, structure, tabular, .. } = self;
        (position.side_by_side, position.sideways, position.down) = (false, false, Down::Top);
        (caption.panel, caption.notes, tabular.wanted) = (false, false, false);
        (structure.triangular, structure.blank_rows) = (false, 0.0);
        if caption.place == Caption::Below {
            caption.place = Caption::Above;
        }
    }

    /// A table without a header has its first row marked like one. A later part must not.
    fn drop_header(&mut self) {
        self.shading.header = HeaderFill::None;
        if matches!(self.shading.style, Shading::Header | Shading::DarkHeader) {
            self.shading.style = Shading::None;
        }
        if self.rules.style == RuleStyle::Header {
            self.rules.style = RuleStyle::None;
        }
    }
}

impl TableSpec {
    /// Without a header or rules, nothing would show a column that is empty on some page.
    pub(crate) fn repeats_header(&self) -> bool {
        let style = &self.style;
        let is_needed = !style.rules.parts_body_columns() && self.content.has_empty_body_cell();
        (style.position.repeated_header || is_needed) && self.content.header_count() > 0
    }

    pub(crate) fn repeats_caption(&self) -> bool {
        self.style.position.repeated_caption && self.caption.text.is_some()
    }

    /// `continued` is that word in the page's language.
    pub(crate) fn part(&self, part: &TablePart, continued: &str) -> Self {
        let (header, body) = (self.content.header_count(), part.rows.clone());
        let is_first = body.start == header;
        let is_last = body.end == self.content.rows;
        let shown = if is_first || self.repeats_header() { header } else { 0 };
        let rows: Vec<usize> = (0..shown).chain(body).collect();
        let mut style = self.style.clone();
        if !is_first && shown == 0 {
            style.drop_header();
        }
        let mut content = self.content.clone();
        for (number, cell) in &part.cut_cells {
            content.cells[*number] = cell.clone();
        }
        let mut content = content.only_rows(&rows);
        let mut caption = self.caption.clone();
        if !is_first {
            content.caption = None;
            caption.units = None;
            caption.text = self.repeats_caption().then(|| format!("({continued})"));
        }
        if !is_last {
            content.notes.clear();
            caption.notes.clear();
        }
        Self { content, columns: self.columns.clone(), neighbor: None, style, caption, ..*self }
    }
}
