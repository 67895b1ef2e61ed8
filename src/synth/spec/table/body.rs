//! The rows under the header: sections, groups, totals and values.

use super::cells::{CellSpec, Filler, RowKind};
use super::columns::VARIANTS;
use crate::page::Justification;
use crate::synth::content::{ContentKind, Locale, ValueStyle};
use crate::synth::distribution::Chance;
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::profile::Shading;

/// The fewest body rows with a total, with sections, and with groups that nothing else asks for.
const MIN_ROWS_FOR_TOTAL: usize = 3;
const MIN_ROWS_FOR_SECTIONS: usize = 4;
const MIN_ROWS_FOR_GROUPS: usize = 10;
/// With a smaller share of empty cells, they form no triangle.
const MIN_TRIANGLE: f32 = 0.3;
/// In ems: how far the later lines of a label, and of a bulleted item, are indented.
const LABEL_HANG: f32 = 0.9;
const BULLET_HANG: f32 = 0.65;

impl Filler<'_, '_> {
    /// Marks the rows that are totals, or that open sections or groups.
    pub(super) fn divide_body(&mut self) {
        let (structure, first, end) = (&self.style.structure, self.header_rows, self.rows.len());
        let body = end - first;
        if structure.total_row && body >= MIN_ROWS_FOR_TOTAL {
            self.rows[end - 1] = RowKind::Total;
        }
        let has_sections =
            structure.section_rows && body >= MIN_ROWS_FOR_SECTIONS && self.columns.len() > 1;
        if !(has_sections
            || structure.row_spans
            || structure.grouped && body >= MIN_ROWS_FOR_GROUPS)
        {
            return;
        }
        let usual = structure.group_rows.min(body / 2).max(2);
        let mut row =
            if has_sections && structure.late_first_section { first + usual } else { first };
        while row + 2 <= end - usize::from(structure.total_row) {
            self.rows[row] = if has_sections { RowKind::Section } else { RowKind::GroupStart };
            if has_sections && structure.total_row && row > first + 2 {
                self.rows[row - 1] = RowKind::Total;
            }
            let length =
                if structure.even_groups { usual } else { self.sampler.between(1..2 * usual) };
            row += length + 2 * usize::from(has_sections);
        }
    }

    pub(super) fn fill_body(&mut self) {
        let structure = &self.style.structure;
        self.put_sections();
        if structure.row_spans && self.stubs > 0 {
            self.put_row_groups();
        }
        if self.has_errors_below() {
            self.put_errors();
        }
        if structure.body_spans {
            self.put_body_spans();
        }
        for row in self.header_rows..self.rows.len() {
            if self.rows[row] != RowKind::Section {
                self.fill_row(row);
            }
        }
    }

    fn fill_row(&mut self, row: usize) {
        let (structure, values, body) =
            (&self.style.structure, &self.style.values, &self.style.body);
        let (first, stubs, columns) = (self.header_rows, self.stubs, self.columns.len());
        let is_indented =
            structure.indented_stubs && self.rows[row] == RowKind::Plain && row > first;
        let level = if is_indented { self.sampler.draw(&self.kind.body.level) } else { 0 }
            + usize::from(body.section_indent && self.rows[..row].contains(&RowKind::Section));
        let row_variant = values.by_row.then(|| self.sampler.between(0..VARIANTS));
        // No row or column is left wholly empty: nothing on the page would show it.
        let (anchor, body_rows) = (self.sampler.between(stubs..columns), self.rows.len() - first);
        for column in 0..columns {
            let is_kept = column < stubs
                || column == anchor && stubs == 0
                || row == first + column % body_rows;
            let is_empty = if structure.triangular && structure.empty_cells > MIN_TRIANGLE {
                column.saturating_sub(stubs) * body_rows > (row - first + 1) * (columns - stubs)
            } else {
                self.sampler.draw(&Chance(structure.empty_cells))
            };
            if is_empty && !is_kept {
                continue;
            }
            let mut cell = self.value_cell(row, column, row_variant);
            if values.dashes
                && column >= stubs
                && !cell.wraps
                && self.sampler.draw(&Chance(values.dash_share))
            {
                let sign = values.none_sign.trim();
                (cell.paragraphs, cell.math) =
                    (sign.lines().take(1).map(String::from).collect(), None);
            }
            if column == 0 && cell.justification == Justification::Left {
                cell.indent = level as f32 * body.indent;
            }
            self.put(cell);
        }
    }

    /// With `row_variant`, numbers take their form from it, and not from their column.
    fn value_cell(&mut self, row: usize, column: usize, row_variant: Option<usize>) -> CellSpec {
        let (style, body) = (self.columns[column], &self.style.body);
        let (kind, is_total) = (style.values.kind, self.rows[row] == RowKind::Total);
        let values = match (kind, row_variant) {
            (ContentKind::Integer | ContentKind::Decimal, Some(variant))
                if column >= self.stubs =>
            {
                ValueStyle {
                    kind: [ContentKind::Integer, ContentKind::Decimal][variant % 2],
                    digits: (style.values.digits + variant / 2 % 5).saturating_sub(2).max(1),
                    variant,
                    ..style.values
                }
            }
            _ => style.values,
        };
        let is_bold = is_total && body.bold_totals
            || column == 0 && self.style.header.bold && body.bold_stubs;
        let hangs = body.hanging
            && kind == ContentKind::Label
            && style.justification == Justification::Left;
        let mut cell = CellSpec {
            vertical: body.vertical_alignment,
            emphasis: Emphasis::bold_if(is_bold),
            wraps: kind.is_words(),
            hang: if hangs { LABEL_HANG } else { 0.0 },
            ..CellSpec::new(row..row + 1, column..column + 1, String::new(), style.justification)
        };
        let sampler = &mut *self.sampler;
        if is_total && column == 0 && self.stubs > 0 {
            let is_named = !self.terse && sampler.draw(&self.kind.values.named_total);
            let name = is_named.then(|| format!(" {}", sampler.label(1..4).to_ascii_lowercase()));
            cell.paragraphs.push(format!("Total{}", name.unwrap_or_default()));
            return cell;
        } else if self.style.values.math && style.values.is_math() {
            return cell.with_math(style.values.math(&mut sampler.rng));
        }
        let text = values.value(row - self.header_rows, sampler.corpus, &mut sampler.rng);
        cell.paragraphs.push(if body.capitals { text.to_ascii_uppercase() } else { text });
        match kind {
            ContentKind::Money => self.add_currency(&mut cell),
            ContentKind::Sentence => self.add_paragraphs(&mut cell),
            _ => {}
        }
        cell
    }

    /// Accounts put the sign on the first row and on totals alone.
    fn add_currency(&self, cell: &mut CellSpec) {
        let (values, row) = (&self.style.values, cell.rows.start);
        let opens = self.rows[self.header_rows..row].iter().all(|kind| *kind == RowKind::Section);
        let trails = if values.locale == Locale::English {
            values.trailing_sign
        } else {
            values.trailing_sign_abroad
        };
        let is_signed = opens || values.every_sign || self.rows[row] == RowKind::Total;
        if trails {
            cell.paragraphs[0].push_str(" €");
        } else if is_signed && values.detached_currency && cell.justification != Justification::Left
        {
            cell.sign = Some(values.currency.clone());
        } else if is_signed {
            cell.paragraphs[0].insert_str(0, &values.currency);
        }
    }

    fn add_paragraphs(&mut self, cell: &mut CellSpec) {
        let (column, profile) = (self.columns[cell.columns.start], &self.kind.values);
        if column.bulleted {
            let (items, longest) = (
                self.sampler.draw(&profile.bullet_items),
                (column.values.words as usize / 2).max(3),
            );
            cell.paragraphs = self
                .sampler
                .repeat(items, |sampler| format!("• {}", sampler.label(2..longest + 1)));
            (cell.justification, cell.hang) = (Justification::Left, BULLET_HANG);
        } else if self.style.rules.has_row_rules() && self.sampler.draw(&profile.second_paragraph) {
            cell.paragraphs.push(self.sampler.label(1..6));
        }
    }

    fn put_sections(&mut self) {
        let (body, spans, is_ruled) =
            (&self.style.body, self.style.sections_span(), self.style.rules.crosses_body());
        let leaves_stubs = body.centered_sections && body.sections_beside_stubs && is_ruled;
        let columns =
            if spans { usize::from(leaves_stubs) * self.stubs..self.columns.len() } else { 0..1 };
        let is_long = body.long_sections && spans && !is_ruled && !body.centered_sections;
        let justification =
            if body.centered_sections { Justification::Center } else { Justification::Left };
        for row in 0..self.rows.len() {
            if self.rows[row] == RowKind::Section {
                let text = self.sampler.label(if is_long { 4..9 } else { 1..4 })
                    + if body.section_colons { ":" } else { "" };
                let cell = CellSpec::new(row..row + 1, columns.clone(), text, justification);
                self.put(CellSpec { emphasis: body.section_emphasis, ..cell });
            }
        }
    }

    fn put_row_groups(&mut self) {
        for start in self.header_rows..self.rows.len() {
            let follows_section = start > 0 && self.rows[start - 1] == RowKind::Section;
            if self.rows[start] == RowKind::GroupStart
                || self.rows[start] == RowKind::Plain && follows_section
            {
                let more = self.rows[start + 1..]
                    .iter()
                    .take_while(|kind| **kind == RowKind::Plain)
                    .count();
                let vertical =
                    if self.style.body.centered_groups { Down::Middle } else { Down::Top };
                self.put_stub_over_blanks(
                    start..start + 1 + more,
                    0,
                    vertical,
                    self.style.stubs_span(),
                );
            }
        }
    }

    /// One stub for all of `rows`: as a cell that spans them, or else over empty ones.
    fn put_stub_over_blanks(
        &mut self,
        rows: std::ops::Range<usize>,
        column: usize,
        vertical: Down,
        spans: bool,
    ) {
        let stub = self.value_cell(rows.start, column, None);
        if spans {
            return self.put(CellSpec { rows, vertical, ..stub });
        }
        for row in rows.skip(1) {
            self.put(CellSpec::new(
                row..row + 1,
                stub.columns.clone(),
                String::new(),
                stub.justification,
            ));
        }
        self.put(stub);
    }

    /// As in tables of regressions.
    fn has_errors_below(&self) -> bool {
        self.style.structure.errors_below
            && self.stubs > 0
            && !self.style.rules.has_row_rules()
            && self.rows[self.header_rows..].iter().all(|kind| *kind == RowKind::Plain)
            && self.columns[self.stubs..]
                .iter()
                .all(|column| column.values.kind == ContentKind::Decimal)
    }

    fn put_errors(&mut self) {
        // Stripes run through the stubs here, which shows that they do not span.
        let spans = self.style.spans.stubs && self.style.shading.style != Shading::Stripes;
        for row in (self.header_rows + 1..self.rows.len()).step_by(2) {
            for column in 0..self.stubs {
                self.put_stub_over_blanks(row - 1..row + 1, column, Down::Top, spans);
            }
            for column in self.stubs..self.columns.len() {
                let error = format!("({:.2})", self.sampler.between(0.0..3.0));
                let cell = CellSpec::new(
                    row..row + 1,
                    column..column + 1,
                    error,
                    self.columns[column].justification,
                );
                self.put(CellSpec { wraps: false, ..cell });
            }
        }
    }

    fn put_body_spans(&mut self) {
        let (profile, end_row, end_column) =
            (&self.kind.structure, self.rows.len(), self.columns.len());
        for _ in 0..self.sampler.draw(&profile.body_span_count) {
            let row = self.sampler.between(self.header_rows..end_row);
            let column = self.sampler.between(self.stubs..end_column);
            let (down, across) = self.style.slots_of(self.sampler.draw(&profile.body_span_shape));
            let (rows, columns) =
                (row..(row + down).min(end_row), column..(column + across).min(end_column));
            if self.rows[rows.clone()].contains(&RowKind::Section) {
                continue;
            }
            let cell = if columns.len() > 1 {
                CellSpec::new(rows, columns, self.sampler.label(1..4), Justification::Center)
            } else {
                CellSpec { rows, vertical: Down::Middle, ..self.value_cell(row, column, None) }
            };
            self.put(cell);
        }
    }
}
