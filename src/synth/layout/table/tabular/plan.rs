//! The formats and widths of a `tabular`'s columns, as TeX will work them out.

use super::super::lines::CellLine;
use super::super::measured::Measured;
use super::super::widths::Columns;
use crate::page::Justification;
use crate::synth::content::ContentKind;
use crate::synth::drawing::{Across, Format, ParagraphColumn};
use crate::synth::spec::CellSpec;

/// What the parts of one estimate share.
pub(super) struct Plan<'a> {
    pub table: &'a Measured<'a>,
    pub size: f32,
    pub pitch: f32,
    pub leading: f32,
    pub columns: &'a Columns,
    pub lines: &'a [Vec<CellLine>],
}

pub(super) fn alignment(justification: Justification) -> Across {
    match justification {
        Justification::Left => Across::Left,
        Justification::Center => Across::Center,
        Justification::Right | Justification::Decimal => Across::Right,
    }
}

impl Plan<'_> {
    pub(super) fn cells(&self) -> impl Iterator<Item = (&CellSpec, &[CellLine])> {
        self.table.content.cells.iter().zip(self.lines.iter().map(Vec::as_slice))
    }

    /// Whether TeX is to break the cell's lines, if it is in a paragraph column.
    pub(super) fn is_paragraph(&self, cell: &CellSpec) -> bool {
        let table = self.table;
        cell.rows.len() * cell.columns.len() == 1
            && !table.content.is_header(cell)
            && !table.may_part(cell)
    }

    pub(super) fn column_format(&self, column: usize) -> Format {
        let (table, (left, right)) = (self.table, self.columns.text[column]);
        let (style, body) = (table.spec.columns[column], &table.style.body);
        let wraps = self.cells().any(|(cell, lines)| {
            cell.columns.start == column && self.is_paragraph(cell) && lines.len() > 1
        });
        let paragraph = ParagraphColumn {
            width: right - left,
            vertical: body.vertical_alignment,
            justified: body.justified && style.kind == ContentKind::Sentence,
        };
        Format {
            left: if column == 0 { table.bars(0) } else { 0 },
            right: table.bars(column + 1),
            alignment: alignment(style.justification),
            paragraph: wraps.then_some(paragraph),
        }
    }

    /// As `\halign` finds it: each column is as wide as its widest entry, and what an entry that
    /// spans needs beyond that goes to the last of its columns.
    pub(super) fn width(&self, formats: &[Format], padding: f32) -> f32 {
        let mut ends = vec![0.0f32; formats.len() + 1];
        let mut cells: Vec<_> = self.cells().collect();
        cells.sort_by_key(|(cell, _)| cell.columns.end);
        for (cell, lines) in cells {
            let (first, end) = (cell.columns.start, cell.columns.end);
            let text = match formats[first].paragraph {
                Some(paragraph) if self.is_paragraph(cell) => paragraph.width,
                _ if cell.is_empty() => 0.0,
                _ if cell.turned => self.pitch + self.leading * (lines.len() - 1) as f32,
                _ => {
                    self.table.longest_line(cell, lines, self.size)
                        + self.table.reserved_width(cell, self.size)
                        + self.table.end_pad(cell, self.size, self.columns)
                }
            };
            ends[end] = ends[end].max(ends[end - 1]).max(ends[first] + text + 2.0 * padding);
        }
        ends[formats.len()] + self.table.width_of_rules()
            - if self.table.is_flush() { 2.0 * padding } else { 0.0 }
    }
}
