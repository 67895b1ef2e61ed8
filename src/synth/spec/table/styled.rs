//! Gives a logical table's cells their looks: text, alignment, emphasis and indents.

use super::alignment::columns_of;
use super::cells::{CellSpec, Column};
use super::style::TableStyle;
use super::values::{BULLET_HANG, LABEL_HANG};
use crate::page::{Justification, RowRole, Table};
use crate::synth::content::{ContentKind, Math, Sampler, math};
use crate::synth::drawing::{Down, Emphasis};
use crate::synth::logical::{Entry, Formatter, LogicalCell, Unit, Value, with_unit_powers};
use crate::text_kind::{is_date, years_in};

struct Styler<'a> {
    grid: &'a Table<LogicalCell>,
    columns: &'a [Column],
    style: &'a TableStyle,
    formatter: Formatter<'a>,
    /// The user's texts are printed as they are.
    is_own: bool,
    /// Unique words are matched as text, so none may be broken after a dash.
    is_unique: bool,
}

pub(super) fn styled(
    grid: &Table<LogicalCell>,
    style: &TableStyle,
    is_own: bool,
    sampler: &mut Sampler,
) -> (Table<CellSpec>, Vec<Column>) {
    let columns = columns_of(grid, style);
    let formatter = style.formatter(sampler);
    let is_unique = sampler.unique.is_some();
    let styler = Styler { grid, columns: &columns, style, formatter, is_own, is_unique };
    let mut cells: Vec<CellSpec> = grid.cells.iter().map(|cell| styler.cell(cell)).collect();
    styler.add_currency_signs(&mut cells);
    for (cell, logical) in cells.iter_mut().zip(&grid.cells) {
        if logical.entry.value == Value::Picture {
            cell.picture = Some(sampler.photograph());
        }
    }
    (grid.with_cells(cells), columns)
}

impl Styler<'_> {
    fn cell(&self, logical: &LogicalCell) -> CellSpec {
        let (entry, role) = (&logical.entry, self.grid.row_roles[logical.rows.start]);
        let column = self.columns[logical.columns.start];
        let (rows, columns) = (logical.rows.clone(), logical.columns.clone());
        let mut cell = CellSpec::new(rows, columns, String::new(), column.justification);
        cell.paragraphs = self.text(&entry.value).lines().map(String::from).collect();
        cell.mark = entry.mark.clone().filter(|_| !cell.is_empty());
        if cell.mark.is_none()
            && let Some((text, power)) = self.formatter.with_raised_power(&entry.value)
        {
            (cell.paragraphs, cell.mark) = (vec![text], Some(power));
        }
        cell.value = self.formatter.value_for_record(&entry.value);
        cell.outside = logical.outside;
        cell.closes = logical.closes;
        match role {
            RowRole::Header => self.style_heading(&mut cell, entry),
            RowRole::Section => self.style_section(&mut cell),
            RowRole::Note => cell.justification = Justification::Left,
            _ => self.style_value(&mut cell, logical, role),
        }
        cell.emphasis = entry.emphasis.unwrap_or(cell.emphasis);
        if cell.justification == Justification::Left && !cell.is_empty() {
            cell.level = logical.level;
            cell.indent = logical.level as f32 * self.style.body.indent;
        }
        match self.as_math(&entry.value).filter(|_| cell.mark.is_none()) {
            Some(math) => CellSpec { paragraphs: Vec::new(), ..cell }.with_math(math),
            None => cell,
        }
    }

    fn text(&self, value: &Value) -> String {
        match value {
            // Statements show a dash for nothing. Invoices, which count coins, show 0.00.
            Value::Number(amount)
                if amount.is_money() && amount.value == 0.0 && amount.decimals == Some(0) =>
            {
                self.style.values.dash().to_owned()
            }
            Value::Number(amount) if amount.is_money() => self.formatter.number(*amount, false),
            Value::Words(text) if self.style.notation.unit_powers && !self.is_own => {
                with_unit_powers(text)
            }
            _ => self.formatter.write(value),
        }
    }

    fn as_math(&self, value: &Value) -> Option<Math> {
        let Value::Deviation { mean, deviation } = value else { return None };
        let is_plain = self.style.values.locale.decimal_mark() == '.' && mean.value >= 0.0;
        if !self.style.values.math || !is_plain || !self.style.notation.deviation.contains('±') {
            return None;
        }
        let [mean, deviation] = [mean, deviation].map(|number| {
            let printed = number.as_printed();
            Math::plain(&format!("{:.*}", printed.decimals.unwrap_or(0), printed.value.abs()))
        });
        Some(mean.then(math::PLUS_MINUS.math()).then(deviation))
    }

    fn style_heading(&self, cell: &mut CellSpec, entry: &Entry) {
        let header = &self.style.header;
        let is_stub = cell.columns.start < self.grid.stub_count().max(1);
        let is_group = cell.columns.len() > 1 && !is_stub;
        let is_lowest = cell.rows.end == self.grid.header_count();
        let column = self.columns[cell.columns.start];
        let heads_words = column.kind == ContentKind::Sentence;
        cell.turned = header.rotated
            && is_lowest
            && !(self.is_own || is_stub || is_group || heads_words)
            && cell.mark.is_none()
            && cell.paragraphs.len() == 1;
        let is_flush = !header.centered && header.flush_groups;
        cell.justification = match column.justification {
            Justification::Left if is_group && is_flush => Justification::Left,
            _ if cell.turned || is_group => Justification::Center,
            _ if header.centered && (!is_stub || header.centered_stubs) => Justification::Center,
            Justification::Decimal => Justification::Center,
            other => other,
        };
        cell.vertical = match cell.rows.len() {
            _ if cell.turned => Down::Bottom,
            1 => header.vertical_alignment,
            // Without rules, only its place shows that a heading of the user's spans rows.
            _ if self.is_own => Down::Middle,
            _ => header.tall_alignment,
        };
        cell.emphasis = header.emphasis();
        // What a table sets in its own type, as a species, keeps its letters too.
        if !self.is_own && entry.emphasis.is_none() && matches!(entry.value, Value::Words(_)) {
            let language = self.formatter.corpus.language();
            for text in &mut cell.paragraphs {
                *text = header.case.apply_to_name(text, language);
            }
        }
        if header.year_below && !(self.is_own || is_stub || is_group || cell.turned) {
            break_before_year(cell);
        }
    }

    fn style_section(&self, cell: &mut CellSpec) {
        let body = &self.style.body;
        let is_centered = body.centered_sections && cell.columns.len() > 1;
        cell.justification = if is_centered { Justification::Center } else { Justification::Left };
        cell.emphasis = body.section_emphasis;
    }

    fn style_value(&self, cell: &mut CellSpec, logical: &LogicalCell, role: RowRole) {
        let value = &logical.entry.value;
        let (body, values) = (&self.style.body, &self.style.values);
        let is_stub = cell.columns.start < self.grid.stub_count();
        let is_words = matches!(value, Value::Words(_));
        let names_row =
            cell.columns.start == 0 && self.grid.columns > 1 && (is_stub || !value.is_numeric());
        let is_bold = role == RowRole::Total && body.bold_totals
            || names_row && logical.level == 0 && self.style.header.bold && body.bold_stubs;
        cell.emphasis = Emphasis::bold_if(is_bold && !self.is_own);
        cell.wraps = is_words || is_stub && value.has_parts();
        cell.has_parts = !is_stub && value.has_parts() && !self.is_unique;
        cell.vertical = match cell.rows.len() {
            1 if body.first_on_top && cell.columns.start == 0 => Down::Top,
            1 => body.vertical_alignment,
            _ if body.centered_groups || self.is_own => Down::Middle,
            _ => Down::Top,
        };
        let is_total_label = role == RowRole::Total && is_words;
        if cell.columns.len() > 1 && is_total_label && cell.columns.end > self.grid.stub_count() {
            cell.justification = Justification::Right;
        } else if cell.columns.len() > 1 && !is_stub
            || cell.justification == Justification::Decimal && is_words
        {
            cell.justification = Justification::Center;
        }
        if is_total_label && self.columns[cell.columns.start].kind.is_number() {
            cell.wraps = false;
        }
        if cell.paragraphs.iter().any(|text| text.starts_with("• ")) {
            cell.justification = Justification::Left;
            cell.hang = BULLET_HANG;
        } else if cell.wraps && body.hanging && cell.justification == Justification::Left {
            cell.hang = LABEL_HANG;
        }
        if values.second_line && !is_stub && !self.is_own && value.has_parts() {
            break_before_brackets(cell);
        }
        cell.is_link = values.blue_links
            && !self.is_own
            && matches!(&cell.paragraphs[..], [text] if !text.contains(' ') && text.contains("example."));
    }

    /// Accounts put the sign on a column's first amount, on each closing total, and on the amount after that.
    /// Where nothing is summed, each section starts anew.
    fn add_currency_signs(&self, cells: &mut [CellSpec]) {
        let values = &self.style.values;
        let mut is_due = vec![values.first_sign; self.grid.columns];
        let roles = &self.grid.row_roles;
        let has_totals = roles.contains(&RowRole::Total);
        for (cell, logical) in cells.iter_mut().zip(&self.grid.cells) {
            if !has_totals && roles[cell.rows.start] == RowRole::Section {
                is_due.fill(values.first_sign);
            }
            let Value::Number(amount) = logical.entry.value else { continue };
            if !amount.is_money() {
                continue;
            }
            let is_due = &mut is_due[cell.columns.start];
            let is_signed = *is_due || logical.closes || amount.unit == Unit::MoneyWithSign;
            *is_due = logical.closes && values.first_sign;
            // Statements count in thousands or millions, and a sign after such a number would deny that.
            let is_scaled = amount.decimals == Some(0) && values.sign_trails();
            if is_scaled || values.no_sign || !is_signed && !values.every_sign {
                continue;
            }
            let is_detached = values.detached_currency
                && !values.sign_trails()
                && cell.justification != Justification::Left;
            if is_detached {
                cell.sign = Some(values.currency.clone());
            } else if amount.value != 0.0 || amount.decimals != Some(0) {
                cell.paragraphs = vec![self.formatter.number(amount, true)];
            }
        }
    }
}

fn break_before_year(cell: &mut CellSpec) {
    if let [text] = &cell.paragraphs[..]
        && is_date(text)
        && let Some((day, year)) = text.rsplit_once(' ')
        && years_in(year).next().is_some()
    {
        cell.paragraphs = vec![day.to_owned(), year.to_owned()];
    }
}

/// Sets the share, deviation or bounds of a value on a line of their own.
fn break_before_brackets(cell: &mut CellSpec) {
    if let [text] = &cell.paragraphs[..]
        && let Some(space) = text.find(" (").or(text.find(" ["))
    {
        cell.paragraphs = vec![text[..space].to_owned(), text[space + 1..].to_owned()];
    }
}
