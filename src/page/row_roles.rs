//! What the roles of its rows say of a table's cells.

use super::table::{Cell, RowRole, Table};

impl Table {
    /// Roles that do not number one for each row tell nothing.
    pub(crate) fn has_row_roles(&self) -> bool {
        self.rows > 0 && self.row_roles.len() == self.rows
    }

    pub(crate) fn role_of(&self, row: usize) -> Option<RowRole> {
        self.row_roles.get(row).copied().filter(|_| self.has_row_roles())
    }

    /// Whether `row` is in the header, or in a second one further down.
    pub(crate) fn is_header_row(&self, row: usize) -> bool {
        row < self.header_count() || self.role_of(row) == Some(RowRole::Header)
    }

    /// Whether `cell` names the section that its row opens. Without roles, one of the full width does.
    pub(crate) fn is_section_heading(&self, cell: &Cell) -> bool {
        let Some(role) = self.role_of(cell.row) else {
            let is_full_width = cell.column_span == self.columns && self.columns > 1;
            return is_full_width && cell.row >= self.header_count();
        };
        let has_text = |other: &Cell| !other.known_text().is_empty();
        let is_read_before = |other: &Cell| {
            other.row == cell.row && self.first_column_of(other) < self.first_column_of(cell)
        };
        role == RowRole::Section
            && has_text(cell)
            && !self.cells.iter().any(|other| is_read_before(other) && has_text(other))
    }

    /// Ends the header after `count` rows. Those that it gives up become items.
    pub(crate) fn set_header_rows(&mut self, count: Option<usize>) {
        let old_count = self.header_count();
        self.header_rows = count;
        for (row, role) in self.row_roles.iter_mut().enumerate() {
            if Some(row) < count {
                *role = RowRole::Header;
            } else if row < old_count {
                *role = RowRole::Item;
            }
        }
    }
}
