//! Column headings, nested in groups.

use std::ops::Range;

use super::cells::CellSpec;
use super::filler::Filler;
use crate::page::Justification;
use crate::synth::content::{Math, Sampler, math};
use crate::synth::distribution::Chance;
use crate::synth::drawing::Down;

const UNITS: [&str; 8] = ["%", "%", "kg", "n", "years", "$", "000s", "€ m"];
/// The last of those, which other languages than English replace with their currency.
const ENGLISH_UNITS: usize = 3;
const SHORT: [&str; 14] =
    ["N", "%", "No.", "Mean", "SD", "Total", "Min", "Max", "n", "p", "Avg.", "Rate", "Q1", "F1"];
/// Years stand in for headings of fewer words than this, on average.
const MAX_WORDS_FOR_YEARS: f32 = 1.6;
/// A heading's words, as a multiple of the table's mean.
const LENGTHS: Range<f32> = 0.5..1.5;

#[derive(Clone, Default)]
struct Heading {
    words: String,
    math: Option<Math>,
}

impl From<String> for Heading {
    fn from(words: String) -> Self {
        Self { words, math: None }
    }
}

/// The headings of the lowest row.
struct Leaves {
    first_year: Option<usize>,
    /// Headings that every group repeats.
    repeated: Vec<Heading>,
}

impl Filler<'_, '_> {
    pub(super) fn fill_header(&mut self) {
        let (rows, stubs, columns) = (self.header_rows, self.stubs, self.columns.len());
        if rows == 0 {
            return;
        }
        let style = &self.style.header;
        let bar = usize::from(self.style.has_title_bar());
        let is_nested = self.style.structure.header_spans && rows > bar + 1;
        let top =
            bar.max(usize::from(is_nested && self.style.rules.has_row_rules() && style.title_row));
        if top > 0 {
            let title = self.label(3..10);
            self.put_heading(0..1, 0..columns, title.into());
        }
        if top == rows {
            return;
        }
        if style.shared && top + 1 == rows {
            self.put_shared_headings(top);
        }
        for column in 0..stubs {
            if !self.sampler.draw(&self.kind.header.blank_corner) {
                let words = self.label(1..3);
                self.put_tall_heading(top..rows, column, words.into());
            } else if self.style.corner_spans() {
                self.put_heading(top..rows, column..column + 1, Heading::default());
            }
        }
        let is_numeric = self.columns[stubs..].iter().all(|column| column.values.kind.is_number());
        let has_years = style.years && is_numeric && style.words < MAX_WORDS_FOR_YEARS;
        let repeats = if is_nested && style.repeated { style.repeated_count } else { 0 };
        let leaves = Leaves {
            first_year: has_years.then(|| self.sampler.between(1985..2020)),
            repeated: (0..repeats).map(|_| self.heading()).collect(),
        };
        if is_nested {
            return self.fill_groups(top..rows, stubs..columns, &leaves);
        }
        for column in stubs..columns {
            for row in top..rows {
                let heading = match row {
                    _ if row == top => self.leaf(column - stubs, &leaves),
                    _ if row + 1 == rows && style.numbered => {
                        format!("({})", column + 1 - stubs).into()
                    }
                    _ => self.sampler.phrase(&SHORT).into(),
                };
                self.put_heading(row..row + 1, column..column + 1, heading);
            }
        }
    }

    fn put_shared_headings(&mut self, row: usize) {
        // Centred on three unruled columns, a heading would look like the middle one's.
        let most = if self.style.rules.parts_body_columns() { 3 } else { 2 };
        let size = self.sampler.between(2..=most);
        let mut start = if self.stubs > 1 { 0 } else { self.stubs };
        while start + size <= self.columns.len() {
            let is_shared = self.sampler.draw(&Chance(0.75));
            if is_shared {
                let heading = self.heading();
                self.put_heading(row..row + 1, start..start + size, heading);
            }
            start += if is_shared { size } else { 1 };
        }
    }

    fn fill_groups(&mut self, rows: Range<usize>, columns: Range<usize>, leaves: &Leaves) {
        if rows.len() == 1 || columns.len() == 1 {
            for column in columns.clone() {
                let heading = self.leaf(column - columns.start, leaves);
                self.put_tall_heading(rows.clone(), column, heading);
            }
            return;
        }
        let profile = &self.kind.header;
        let even = leaves.repeated.len() * (rows.len() - 1);
        let whole =
            if columns.len() < 4 { &profile.one_narrow_group } else { &profile.one_wide_group };
        let is_whole = self.sampler.draw(whole);
        let (mut start, mut has_group) = (columns.start, false);
        while start < columns.end {
            let left = columns.end - start;
            let size = if is_whole {
                left
            } else if even > 0 && left >= even {
                let is_lone = !left.is_multiple_of(even) && self.sampler.draw(&profile.lone_column);
                if is_lone { 1 } else { even }
            } else if !has_group && left <= 2 {
                left
            } else {
                self.sampler.between(1..=2 * rows.len()).min(left)
            };
            if size == 1 {
                let heading = self.heading();
                self.put_tall_heading(rows.clone(), start, heading);
            } else {
                has_group = true;
                let words = if self.sampler.draw(&profile.year_group) {
                    self.sampler.between(1990..2025).to_string()
                } else {
                    self.label(1..2 + size.min(4))
                };
                self.put_heading(rows.start..rows.start + 1, start..start + size, words.into());
                self.fill_groups(rows.start + 1..rows.end, start..start + size, leaves);
            }
            start += size;
        }
    }

    /// A heading of so many `words`, in the header's case.
    fn label(&mut self, words: Range<usize>) -> String {
        let label = self.sampler.label(words);
        self.style.header.case.apply(label, self.sampler.corpus.language())
    }

    fn leaf(&mut self, position: usize, leaves: &Leaves) -> Heading {
        match (leaves.first_year, leaves.repeated.get(position)) {
            (Some(year), _) => (year + position).to_string().into(),
            (None, Some(heading)) => heading.clone(),
            (None, None) => self.heading(),
        }
    }

    fn heading(&mut self) -> Heading {
        let (profile, style, sampler) = (&self.kind.header, &self.style.header, &mut *self.sampler);
        let count = (style.words * sampler.between(LENGTHS)).round() as usize;
        let has_math = self.style.values.math && !style.rotated && sampler.draw(&profile.math);
        if self.terse || count <= 1 && sampler.draw(&profile.abbreviated) {
            let math = has_math.then(|| math::symbol(&mut sampler.rng));
            let words = if has_math { String::new() } else { sampler.phrase(&SHORT) };
            return Heading { words, math };
        }
        let mut words = sampler.corpus.label(count, &mut sampler.rng);
        if count > 1 && style.units && !has_math && sampler.draw(&profile.unit) {
            words = format!("{words} ({})", unit(sampler));
        }
        let words = style.case.apply(words, sampler.corpus.language());
        Heading { words, math: has_math.then(|| math::heading_suffix(&mut sampler.rng)) }
    }

    /// A heading with several header rows to itself. If it does not span them, it takes the first
    /// or the last and leaves the others empty.
    fn put_tall_heading(&mut self, rows: Range<usize>, column: usize, heading: Heading) {
        self.put_heading(self.style.rows_of_heading(rows), column..column + 1, heading);
    }

    fn put_heading(&mut self, rows: Range<usize>, columns: Range<usize>, heading: Heading) {
        let (style, is_stub) = (&self.style.header, columns.start < self.stubs);
        let turned =
            style.rotated && !is_stub && columns.len() == 1 && rows.end == self.header_rows;
        let is_flush = columns.len() > 1 && !style.centered && style.flush_groups && !style.shared;
        let justification = match self.columns[columns.start].justification {
            Justification::Left if is_flush => Justification::Left,
            _ if turned || columns.len() > 1 => Justification::Center,
            _ if style.centered && (!is_stub || style.centered_stubs) => Justification::Center,
            Justification::Decimal => Justification::Center,
            other => other,
        };
        let vertical = match (turned, rows.len()) {
            (true, _) => Down::Bottom,
            (false, 1) => style.vertical_alignment,
            (false, _) => style.tall_alignment,
        };
        let cell = CellSpec {
            emphasis: style.emphasis(),
            vertical,
            turned,
            ..CellSpec::new(rows, columns, heading.words, justification)
        };
        self.put(match heading.math {
            Some(math) => cell.with_math(math),
            None => cell,
        });
    }
}

fn unit(sampler: &mut Sampler) -> String {
    let index = sampler.between(0..UNITS.len());
    let currency =
        sampler.corpus.language().currency().filter(|_| index >= UNITS.len() - ENGLISH_UNITS);
    sampler.corpus.translate(currency.unwrap_or(UNITS[index]))
}
