//! The numbers of a table of the `random` source: one notation, totals that add up, and shares of one total.

use super::cells::CellSpec;
use super::filler::Filler;
use crate::page::{CellValue, Justification, RowRole};
use crate::synth::content::{ContentKind, Quirk, ValueStyle};
use crate::synth::distribution::Chance;
use crate::synth::logical::{Number, Unit};

/// The share of a column with bounds whose numbers are only a bound.
const BOUNDED: f32 = 0.4;
/// Far above the error of a sum of rounded numbers, and far below their last decimal.
const SUM_ERROR: f64 = 1e-7;

impl Filler<'_, '_> {
    pub(super) fn has_totals(&self) -> bool {
        self.rows.contains(&RowRole::Total)
    }

    /// Whether each cell of `column` is a count, which [`Self::add_shares`] gives its share.
    pub(super) fn has_shares(&self, column: usize) -> bool {
        let values = &self.columns[column].values;
        let has_second_line = self.style.values.second_line && column >= self.stubs;
        values.is_count_with_share() || values.kind == ContentKind::Integer && has_second_line
    }

    /// Writes a number into `cell`, if `values` are single numbers, and tells whether they are.
    pub(super) fn fill_number(&mut self, cell: &mut CellSpec, values: ValueStyle) -> bool {
        let Some(mut decimals) = values.number_decimals() else { return false };
        let (row, column) = (cell.rows.start, cell.columns.start);
        let is_count = self.has_shares(column);
        // Units, bounds and powers could not be added up.
        let quirk = if is_count || self.has_totals() { None } else { values.quirk() };
        let may_be_negative = !is_count && matches!(quirk, None | Some(Quirk::Stars));
        let mut value = values.size(quirk, &mut self.sampler.rng);
        if self.rows[row] == RowRole::Total {
            value = self.sum_above(row, column);
            // Where each row has a form of its own, some may have decimals that the total's lacks.
            if decimals == 0 && (value - value.round()).abs() > SUM_ERROR {
                decimals = values.decimals;
            }
        } else if may_be_negative && self.sampler.draw(&Chance(values.negatives)) {
            value = -value;
        }
        let unit = if values.kind == ContentKind::Percent { Unit::Percent } else { Unit::Plain };
        let number = Number { unit, ..Number::new(value, decimals) };
        cell.paragraphs = vec![self.style.formatter(self.sampler).number(number, false)];
        cell.value = Some(CellValue::Number(number.value));
        if values.kind == ContentKind::Money {
            self.add_currency(cell, number);
        } else if let Some(quirk) = quirk {
            self.add_quirk(cell, quirk, number);
        }
        true
    }

    /// Of the items since the last section or total.
    fn sum_above(&self, row: usize, column: usize) -> f64 {
        let is_item = |role: &&RowRole| matches!(role, RowRole::Item | RowRole::GroupStart);
        let items = self.rows[..row].iter().rev().take_while(is_item).count();
        (row - items..row).filter_map(|item| self.number_at(item, column)).sum()
    }

    /// A cell that spans has its number in its first slot.
    fn number_at(&self, row: usize, column: usize) -> Option<f64> {
        let cell = self.cell_at(row, column)?;
        match cell.value {
            Some(CellValue::Number(number))
                if cell.rows.start == row && cell.columns.start == column =>
            {
                Some(number)
            }
            _ => None,
        }
    }

    /// Accounts put the sign on the first row and on totals alone.
    fn add_currency(&self, cell: &mut CellSpec, amount: Number) {
        let (values, row) = (&self.style.values, cell.rows.start);
        let opens = self.rows[self.header_rows..row].iter().all(|kind| *kind == RowRole::Section);
        let is_signed = opens || values.every_sign || self.rows[row] == RowRole::Total;
        let is_detached = values.detached_currency && cell.justification != Justification::Left;
        if values.sign_trails() || is_signed && !is_detached {
            cell.paragraphs = vec![self.style.formatter(self.sampler).number(amount, true)];
        } else if is_signed {
            cell.sign = Some(values.currency.clone());
        }
    }

    fn add_quirk(&mut self, cell: &mut CellSpec, quirk: Quirk, number: Number) {
        let text = &mut cell.paragraphs[0];
        match quirk {
            Quirk::Stars => *text += &"*".repeat(self.sampler.between(0..4)),
            Quirk::Power => {
                let power = self.sampler.between(1..12_usize);
                *text += &format!("E-{power:02}");
                let value = format!("{}e-{power}", number.value);
                cell.value = value.parse().ok().map(CellValue::Number);
            }
            Quirk::Unit(unit) => {
                *text += &format!(" {}", self.sampler.corpus.translate(unit));
                cell.value = None;
            }
            // Beside negative numbers, these would read as a second way to write them.
            Quirk::Brackets if !self.style.values.negatives => {
                *text = format!("({text})");
                cell.value = None;
            }
            Quirk::Bound(sign) if self.sampler.draw(&Chance(BOUNDED)) => {
                text.insert_str(0, sign);
                cell.value = None;
            }
            Quirk::Brackets | Quirk::Bound(_) => {}
        }
    }

    /// Gives each count its share of all the items in its column.
    pub(super) fn add_shares(&mut self) {
        for column in 0..self.columns.len() {
            if !self.has_shares(column) {
                continue;
            }
            let items = (0..self.rows.len()).filter(|&row| self.rows[row] != RowRole::Total);
            let total: f64 = items.filter_map(|row| self.number_at(row, column)).sum();
            let values = self.columns[column].values;
            for cell in self.cells.iter_mut().filter(|cell| cell.columns.start == column) {
                let Some(CellValue::Number(count)) = cell.value else { continue };
                let share = values.share(100.0 * count / total.max(1.0));
                if values.is_count_with_share() {
                    cell.paragraphs[0] += &format!(" {share}");
                } else {
                    cell.paragraphs.push(share);
                }
                cell.value = None;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::super::style::TableStyle;
    use super::*;
    use crate::page::Table;
    use crate::synth::content::{Corpora, Domain, Pictures, Sampler};
    use crate::synth::distribution::Rng;
    use crate::synth::language::Language;
    use crate::synth::profile::Profile;
    use crate::text_kind::value_of;

    /// Each with its style and the decimal mark of its numbers.
    fn tables(fields: &str) -> Vec<(Table<CellSpec>, TableStyle, char)> {
        let size = r#""rows": 12, "columns": 5, "stub_columns": 1"#;
        let text = format!(r#"{{"format": 2, "tables": [{{{size}, {fields}}}]}}"#);
        let kind = &Profile::parse(&text).unwrap().tables[0];
        let (corpora, pictures) = (Corpora::built_in(Language::En), &Pictures::default());
        let corpus = corpora.of(Language::En, Domain::General);
        Sampler::new(corpus, pictures, Rng::seed_from_u64(1)).repeat(300, |sampler| {
            let mut style = TableStyle::sample(kind, &mut sampler.rng);
            style.notation.brackets = sampler.draw(&Chance(0.5));
            let (table, columns) = Filler::new(kind, &style, false, sampler).fill();
            (table, style, columns[1].decimal_mark)
        })
    }

    /// The number that a reader sees first in it.
    fn printed(cell: &CellSpec, style: &TableStyle, decimal_mark: char) -> Option<f64> {
        let text = cell.paragraphs.first()?.replace(&style.values.currency, "");
        let first = text.split(" (").next()?.trim_end_matches('*');
        match first.split_once("E-") {
            Some((size, power)) => {
                format!("{}e-{power}", value_of(size, decimal_mark)?).parse().ok()
            }
            None => value_of(first, decimal_mark),
        }
    }

    const NUMBERS: &str = r#""content": {"integer": 1, "decimal": 1, "money": 1, "percent": 1}"#;

    #[test]
    fn a_total_is_the_sum_of_what_is_printed_in_its_section() {
        let mut checked = 0;
        let fields =
            format!(r#"{NUMBERS}, "total_row": 1, "section_rows": 0.5, "body_spans": 0.3"#);
        for (mut table, style, mark) in tables(&fields) {
            table.sort_cells();
            let mut sums = [0.0; 5];
            for cell in table.cells.iter().filter(|cell| cell.columns.start > 0) {
                let (number, sum) = (printed(cell, &style, mark), &mut sums[cell.columns.start]);
                match table.row_roles[cell.rows.start] {
                    RowRole::Item | RowRole::GroupStart => *sum += number.unwrap_or(0.0),
                    RowRole::Total if number.is_some() => {
                        assert!((number.unwrap() - *sum).abs() < 1e-6, "{cell:?} is not {sum}");
                        checked += 1;
                    }
                    _ => {}
                }
                let next = table.row_roles.get(cell.rows.start + 1);
                if next == Some(&RowRole::Section) && cell.columns.end == 5 {
                    sums = [0.0; 5];
                }
            }
        }
        assert!(checked > 1000, "{checked}");
    }

    #[test]
    fn a_value_is_what_is_printed_and_a_table_writes_negatives_one_way() {
        let mut negatives = 0;
        for (table, style, mark) in tables(NUMBERS) {
            for cell in table.cells.iter().filter(|cell| cell.columns.start > 0) {
                let Some(CellValue::Number(value)) = cell.value else { continue };
                assert_eq!(printed(cell, &style, mark), Some(value), "{cell:?}");
                if value < 0.0 {
                    let sign = if style.notation.brackets { "(" } else { &style.notation.minus };
                    assert!(cell.paragraphs[0].contains(sign), "{cell:?}");
                    negatives += 1;
                }
            }
        }
        assert!(negatives > 50, "{negatives}");
    }

    #[test]
    fn the_shares_of_a_column_come_from_one_total() {
        let mut checked = 0;
        for (table, style, mark) in
            tables(r#""content": {"pair": 1, "integer": 1}, "total_row": 0"#)
        {
            for column in 1..5 {
                let pair = |cell: &CellSpec| {
                    let text = cell.paragraphs.join(" ");
                    let share = text.split_once(" (")?.1.strip_suffix("%)")?;
                    Some((printed(cell, &style, mark)?, value_of(share, mark)?))
                };
                let cells = table.cells.iter().filter(|cell| cell.columns.start == column);
                let pairs: Vec<(f64, f64)> = cells.filter_map(pair).collect();
                let total: f64 = pairs.iter().map(|(count, _)| count).sum();
                for (count, share) in pairs {
                    assert!(count >= 0.0 && (100.0 * count / total.max(1.0) - share).abs() <= 0.5);
                    checked += 1;
                }
            }
        }
        assert!(checked > 1000, "{checked}");
    }

    #[test]
    fn indents_dates_and_remarks_are_labelled() {
        let (mut indents, mut dates, mut notes) = (0, 0, 0);
        let fields =
            r#""content": {"date": 1}, "section_rows": 0.5, "structure": {"remark_row": 1}"#;
        for (table, style, _) in tables(fields) {
            for cell in table.cells.iter().filter(|cell| !cell.is_empty()) {
                assert_eq!(cell.indent, cell.level as f32 * style.body.indent);
                indents += cell.level;
                if let Some(CellValue::Date(date)) = &cell.value {
                    let day = date[8..].trim_start_matches('0');
                    assert!(
                        cell.paragraphs[0].contains(&date[2..4])
                            && cell.paragraphs[0].contains(day)
                    );
                    dates += 1;
                }
                if table.row_roles[cell.rows.start] == RowRole::Note {
                    assert_eq!((cell.rows.end, cell.columns.len()), (table.rows, 5));
                    notes += 1;
                }
            }
        }
        assert!(indents > 50 && dates > 1000 && notes > 10, "{indents} {dates} {notes}");
    }
}
