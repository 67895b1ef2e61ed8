//! What one cell of the body holds.

use std::ops::Range;

use super::cells::CellSpec;
use super::filler::Filler;
use crate::page::{CellValue, Justification, RowRole};
use crate::synth::content::{ContentKind, Sampler, ValueStyle, length};
use crate::synth::drawing::Emphasis;

/// In ems: how far the later lines of a label, and of a bulleted item, are indented.
pub(super) const LABEL_HANG: f32 = 0.9;
pub(super) const BULLET_HANG: f32 = 0.65;
/// A clipped label is cut after this many letters for each word of its column's mean.
const CLIPPED_LETTERS: f32 = 6.0;

impl Filler<'_, '_> {
    /// With `row_variant`, numbers take their form from it, and not from their column.
    pub(super) fn value_cell(
        &mut self,
        row: usize,
        column: usize,
        row_variant: Option<usize>,
    ) -> CellSpec {
        let (style, body) = (self.columns[column], &self.style.body);
        let (kind, is_total) = (style.values.kind, self.rows[row] == RowRole::Total);
        let values = match (kind, row_variant) {
            (ContentKind::Integer | ContentKind::Decimal, Some(variant))
                if column >= self.stubs && !is_total && !self.has_shares(column) =>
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
            ..CellSpec::empty(row, column, style.justification)
        };
        // Powers of ten could not be added up.
        let is_math = self.style.values.math
            && style.values.is_math()
            && !(kind == ContentKind::Decimal && self.has_totals());
        let sampler = &mut *self.sampler;
        if is_total && column == 0 && self.stubs > 0 {
            let is_named = !self.terse && sampler.draw(&self.kind.values.named_total);
            let (total, space) = (sampler.phrase(&["Total"]), sampler.corpus.language().space());
            let name = is_named.then(|| format!("{space}{}", sampler.term(1..4)));
            cell.paragraphs.push(total + &name.unwrap_or_default());
            return cell;
        } else if kind == ContentKind::Picture && self.style.rules.parts_body_columns() {
            return CellSpec { picture: Some(sampler.photograph()), ..cell };
        } else if is_math {
            return cell.with_math(style.values.math(&mut sampler.rng));
        }
        // A picture is no text, so only rules can show its cell.
        let kind = if kind == ContentKind::Picture { ContentKind::Code } else { values.kind };
        let values = ValueStyle { kind, ..values };
        if self.fill_number(&mut cell, values) {
            self.add_second_line(style.values, &mut cell);
            return cell;
        } else if self.fill_date(&mut cell, values) {
            return cell;
        }
        let sampler = &mut *self.sampler;
        let text = values.value(row - self.header_rows, sampler.corpus, &mut sampler.rng);
        let is_link = !text.contains(' ') && text.contains("example.");
        cell.is_link = is_link && self.style.values.blue_links;
        cell.paragraphs.push(text);
        match kind {
            ContentKind::Year | ContentKind::Code if is_whole_number(&cell.paragraphs[0]) => {
                cell.value = cell.paragraphs[0].parse().ok().map(CellValue::Number);
            }
            ContentKind::Sentence => self.add_paragraphs(&mut cell),
            ContentKind::Label | ContentKind::Address if self.style.values.clipped => {
                clip(&mut cell, (CLIPPED_LETTERS * values.words) as usize)
            }
            ContentKind::Label | ContentKind::Name | ContentKind::Code
                if self.style.values.listed_labels && self.style.rows_stand_apart() =>
            {
                for _ in 1..sampler.draw(&self.kind.values.list_length) {
                    cell.paragraphs.push(values.value(row, sampler.corpus, &mut sampler.rng));
                }
            }
            ContentKind::Interval => self.add_second_line(values, &mut cell),
            _ => {}
        }
        cell
    }

    /// Writes a date into `cell`, if `values` have one there, and tells whether they do.
    fn fill_date(&mut self, cell: &mut CellSpec, values: ValueStyle) -> bool {
        let row = cell.rows.start - self.header_rows;
        let Some([year, month, day]) = values.date(row, &mut self.sampler.rng) else {
            return false;
        };
        let written = |day| self.sampler.corpus.date(values.variant, [year, month, day]);
        let shows_day = written(day) != written(day + 1);
        cell.paragraphs.push(written(day));
        cell.value =
            shows_day.then(|| CellValue::Date(format!("{year}-{:02}-{day:02}", month + 1)));
        true
    }

    /// An interval's bounds, or a number's error. A count gets its share once all are known.
    fn add_second_line(&mut self, values: ValueStyle, cell: &mut CellSpec) {
        if !self.style.values.second_line || cell.columns.start < self.stubs {
            return;
        }
        match values.kind {
            ContentKind::Interval => {
                let text = values.interval("\n", &mut self.sampler.rng);
                cell.paragraphs = text.lines().map(String::from).collect();
            }
            ContentKind::Decimal => {
                let error = values.locale.format(self.sampler.between(0.0..3.0), values.decimals);
                cell.paragraphs.push(format!("({error})"));
            }
            ContentKind::Integer => {}
            _ => return,
        }
        if cell.justification == Justification::Decimal {
            cell.justification = Justification::Center;
        }
    }

    fn add_paragraphs(&mut self, cell: &mut CellSpec) {
        let (column, profile) = (self.columns[cell.columns.start], &self.kind.values);
        if column.bulleted {
            let items = self.sampler.draw(&profile.bullet_items);
            let longest = (column.values.words as usize / 2).max(3);
            cell.paragraphs.clear();
            add_bullets(cell, items, 2..longest + 1, self.sampler);
        } else if self.style.rules.has_row_rules() && self.sampler.draw(&profile.second_paragraph) {
            cell.paragraphs.push(self.sampler.label(1..6));
        } else {
            for _ in 1..self.sampler.draw(&profile.paragraphs) {
                let sampler = &mut *self.sampler;
                if sampler.draw(&profile.listed) {
                    add_bullets(cell, sampler.draw(&profile.bullet_items) + 1, 2..9, sampler);
                } else {
                    cell.paragraphs.push(column.values.value(0, sampler.corpus, &mut sampler.rng));
                }
            }
        }
    }
}

fn is_whole_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Adds a list of so many `items`, each of so many `words`.
fn add_bullets(cell: &mut CellSpec, items: usize, words: Range<usize>, sampler: &mut Sampler) {
    for _ in 0..items {
        cell.paragraphs.push(format!("• {}", sampler.label(words.clone())));
    }
    cell.justification = Justification::Left;
    cell.hang = BULLET_HANG;
}

/// Cuts the cell's one line after about `letters`, in the middle of a word if need be.
fn clip(cell: &mut CellSpec, letters: usize) {
    let text = &mut cell.paragraphs[0];
    while length(text) > letters.max(1) && text.chars().count() > 1 || text.ends_with(' ') {
        text.pop();
    }
    cell.wraps = false;
}
