//! Rows that authors add where a cell could have had another line, or the table a note under it.

use super::caption::{Lead, TableCaption};
use super::cells::CellSpec;
use super::style::TableStyle;
use crate::page::{Justification, RowRole, Table};
use crate::synth::drawing::Down;

/// A heading of fewer words is never parted between them.
const MIN_PARTED_WORDS: usize = 2;

impl Table<CellSpec> {
    /// Where the style asks for them, and its page would show them.
    pub(super) fn add_own_rows(&mut self, style: &TableStyle, caption: &mut TableCaption) {
        let (structure, header) = (&style.structure, self.header_count());
        if structure.bracket_rows && style.rows_stand_apart() {
            for row in (header..self.rows).rev() {
                self.part_row(row, style, |cell| before_brackets(cell).filter(|_| cell.is_value()));
            }
        }
        if structure.parted_headings && style.rows_stand_apart() && header > 0 {
            let place = |cell: &CellSpec| before_brackets(cell).or_else(|| middle_space(cell));
            self.part_row(header - 1, style, place);
        }
        if structure.notes_inside && style.rules.has_closing_rule() && !style.has_blank_rows() {
            for note in std::mem::take(&mut caption.notes) {
                self.add_note(note);
            }
        }
    }

    /// Moves the end of each text in `row` to a new row under it, from the space that `place` tells.
    fn part_row(
        &mut self,
        row: usize,
        style: &TableStyle,
        place: impl Fn(&CellSpec) -> Option<usize>,
    ) {
        let place = |cell: &CellSpec| {
            let is_plain = cell.paragraphs.len() == 1 && cell.math.is_none() && !cell.turned;
            (cell.rows == (row..row + 1) && is_plain).then(|| place(cell)).flatten()
        };
        if self.cells.iter().all(|cell| place(cell).is_none()) {
            return;
        }
        let is_header = self.is_header_row(row);
        let mut lower = Vec::new();
        for cell in self.cells.iter_mut().filter(|cell| cell.rows.end > row) {
            let blank = CellSpec {
                columns: cell.columns.clone(),
                ..CellSpec::empty(row + 1, 0, cell.justification)
            };
            let spans = if is_header { style.headings_span() } else { style.stubs_span() };
            if cell.rows.start > row {
                cell.rows = cell.rows.start + 1..cell.rows.end + 1;
            } else if let Some(space) = place(cell) {
                let end = cell.paragraphs[0].split_off(space).trim_start().to_owned();
                let (mark, rows) = (cell.mark.take(), blank.rows);
                cell.value = None;
                lower.push(CellSpec {
                    rows,
                    paragraphs: vec![end],
                    mark,
                    sign: None,
                    ..cell.clone()
                });
            } else if cell.rows.len() > 1 {
                cell.rows.end += 1;
            } else if spans && !cell.is_empty() {
                cell.rows.end += 1;
                cell.vertical = if is_header { style.header.tall_alignment } else { Down::Top };
            } else {
                lower.push(blank);
            }
        }
        self.cells.extend(lower);
        self.sort_cells();
        self.rows += 1;
        self.row_roles.insert(row + 1, self.row_roles[row].for_record());
        if row < self.header_count() {
            self.header_rows = Some(self.header_count() + 1);
        }
    }

    fn add_note(&mut self, (lead, text): (Lead, String)) {
        let text = match lead {
            Lead::Nothing => text,
            Lead::Plain(lead) | Lead::Raised(lead) => format!("{} {text}", lead.trim()),
        };
        let row = self.rows..self.rows + 1;
        self.cells.push(CellSpec::new(row, 0..self.columns, text, Justification::Left));
        self.row_roles.push(RowRole::Note);
        self.rows += 1;
    }
}

fn before_brackets(cell: &CellSpec) -> Option<usize> {
    let text = &cell.paragraphs[0];
    text.find(" (").or(text.find(" ["))
}

fn middle_space(cell: &CellSpec) -> Option<usize> {
    let spaces = Vec::from_iter(cell.paragraphs[0].match_indices(' ').map(|(place, _)| place));
    (spaces.len() + 1 >= MIN_PARTED_WORDS).then(|| spaces[spaces.len() / 2])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts_after(change: impl Fn(&mut TableStyle)) -> Vec<Vec<String>> {
        let texts = ["Plot", "Yield (kg)", "Marsh", "41.5 (2.1)"];
        let cell = |(index, text): (usize, &str)| CellSpec {
            paragraphs: vec![text.into()],
            has_parts: index == 3,
            ..CellSpec::empty(index / 2, index % 2, Justification::Left)
        };
        let cells = texts.into_iter().enumerate().map(cell).collect();
        let mut table = Table::with_roles(cells, vec![RowRole::Header, RowRole::Item], 1);
        let mut style = TableStyle::default();
        style.rules.style = crate::synth::profile::RuleStyle::Booktabs;
        style.spacing.row_pitch = 1.6;
        change(&mut style);
        let notes = vec![(Lead::Plain("Note: ".into()), "Dry weight.".into())];
        table.add_own_rows(&style, &mut TableCaption { notes, ..TableCaption::default() });
        assert!(table.slots().unwrap().iter().all(Option::is_some));
        let starting_in = |row| table.cells.iter().filter(move |cell| cell.rows.start == row);
        let row = |row| starting_in(row).flat_map(|cell| cell.paragraphs.clone()).collect();
        (0..table.rows).map(row).collect()
    }

    #[test]
    fn units_errors_and_notes_get_rows_of_their_own() {
        let rows = texts_after(|style| {
            let structure = &mut style.structure;
            structure.parted_headings = true;
            structure.bracket_rows = true;
            structure.notes_inside = true;
        });
        let expected: [&[&str]; 5] =
            [&["Plot", "Yield"], &["(kg)"], &["Marsh", "41.5"], &["(2.1)"], &["Note: Dry weight."]];
        assert_eq!(rows, expected);
    }

    #[test]
    fn no_row_is_added_that_would_look_like_a_wrapped_line() {
        let rows = texts_after(|style| {
            style.structure.bracket_rows = true;
            style.spacing.row_pitch = style.spacing.leading;
        });
        assert_eq!(rows.len(), 2);
    }
}
