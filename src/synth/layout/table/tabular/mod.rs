//! A table as a `tabular`, with the size that TeX is likely to give it.
//!
//! The estimate follows TeX's own rules, but without kerning, so it errs on the large side.

mod plan;
mod rows;
mod rules;

use plan::{Plan, alignment};
use rows::RowPlan;

use super::lines::CellLine;
use super::measured::Measured;
use super::widths::Columns;
use crate::synth::drawing::{Drawing, Entry, EntryText, Format, GridLines, Row, Shape, Tabular};
use crate::synth::spec::CellSpec;

/// Points by which the estimate may exceed its room. Less than a column may overhang.
const SLACK: f32 = 1.0;

pub(super) struct Estimate {
    tabular: Tabular,
    /// The cell of each entry in turn.
    entries: Vec<usize>,
    width: f32,
    pub height: f32,
}

impl Measured<'_> {
    /// `None` if it would be wider than `room`.
    pub(super) fn estimate(
        &self,
        size: f32,
        columns: &Columns,
        lines: &[Vec<CellLine>],
        squeeze: f32,
        room: f32,
    ) -> Option<Estimate> {
        let (pitch, leading) = self.pitch_and_leading(size, squeeze);
        let plan = Plan { table: self, size, pitch, leading, columns, lines };
        let formats: Vec<Format> =
            (0..self.content.columns).map(|column| plan.column_format(column)).collect();
        let mut padding = columns.gap / 2.0;
        let paddings = 2 * (formats.len() - usize::from(self.is_flush()));
        let spare = self.least_share() * room - plan.width(&formats, padding);
        padding += spare.max(0.0) / paddings.max(1) as f32;
        let width = plan.width(&formats, padding);
        if width > room + SLACK {
            return None;
        }

        let scale = if self.is_scaled() { size / self.type_size() } else { 1.0 };
        let mut rules = self.rule_commands();
        let row_plan = RowPlan::new(&plan, &rules, scale);
        let bottom_rules = rules.pop().unwrap_or_default();
        let mut entries = Vec::new();
        let mut rows = Vec::new();
        for (row, rules) in rules.into_iter().enumerate() {
            rows.push(Row { rules, entries: plan.entries(row, &formats, &row_plan, &mut entries) });
        }
        let tabular = Tabular {
            family: self.family,
            size,
            scale,
            leading,
            pitch,
            padding,
            flush: self.is_flush(),
            pen: self.pen(),
            anchor: self.style.position.across,
            columns: formats,
            rows,
            bottom_rules,
        };
        Some(Estimate { tabular, entries, width: width.min(room), height: row_plan.height })
    }

    /// The drawing that hands the table to TeX.
    pub(super) fn hand_over(&self, estimate: Estimate) -> Drawing {
        let Estimate { tabular, entries, width, height } = estimate;
        let mut drawing = Drawing::new(width, height);
        drawing.mark(self.mark(GridLines::Typeset { entries, height }));
        drawing.add(width * tabular.anchor.share(), 0.0, Shape::Tabular(Box::new(tabular)));
        drawing
    }
}

impl Plan<'_> {
    /// The entries of `row`. Their cells are added to `owners`.
    fn entries(
        &self,
        row: usize,
        formats: &[Format],
        rows: &RowPlan,
        owners: &mut Vec<usize>,
    ) -> Vec<Entry> {
        let (table, mut entries) = (self.table, Vec::<Entry>::new());
        let mut column = 0;
        while column < formats.len() {
            let index = table.owner(row, column);
            let (cell, lines) = (&table.content.cells[index], &self.lines[index]);
            let end = cell.columns.end;
            let right = if table.vertical_reaches(end, row) { formats[end - 1].right } else { 0 };
            let mut format = Format { right, ..formats[column] };
            let (host, multirow) = rows.places[index];
            let text = (host == row && !cell.is_empty()).then(|| {
                format.alignment = alignment(cell.justification);
                let is_one_plain_line = lines.len() == 1
                    && !cell.turned
                    && format.alignment == formats[column].alignment;
                format.paragraph.take_if(|_| !self.is_paragraph(cell) && !is_one_plain_line);
                let as_paragraphs = format.paragraph.is_some() && cell.columns.len() == 1;
                EntryText { multirow, ..self.text(cell, lines, as_paragraphs) }
            });
            format.paragraph.take_if(|_| cell.columns.len() > 1);
            entries.push(Entry { columns: column..end, format, fill: table.backdrop(cell), text });
            owners.push(index);
            column = end;
        }
        entries
    }

    fn text(&self, cell: &CellSpec, lines: &[CellLine], as_paragraphs: bool) -> EntryText {
        let hangs = as_paragraphs && lines.len() > 1;
        EntryText {
            lines: if as_paragraphs {
                cell.paragraphs.clone()
            } else {
                lines.iter().map(|line| line.text.clone()).collect()
            },
            math: cell.math.clone(),
            mark: cell.mark.clone(),
            emphasis: cell.emphasis,
            color: self.table.text_color(cell),
            indent: cell.indent * self.size,
            hang: if hangs { (cell.indent + cell.hang) * self.size } else { 0.0 },
            pad: self.table.end_pad(cell, self.size, self.columns),
            vertical: cell.vertical,
            turned: cell.turned,
            multirow: None,
        }
    }
}
