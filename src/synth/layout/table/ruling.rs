//! Which rules a table has, in terms of its grid.

use std::ops::Range;

use super::measured::Measured;
use crate::page::RowRole;
use crate::synth::drawing::{BLACK, Pen, WHITE, tint};
use crate::synth::profile::{Reach, RuleColor, RuleStyle, Shading};
use crate::synth::spec::CellSpec;

/// The level of grey rules, and how far coloured ones lie from the accent towards white.
const GREY: u8 = 140;
const ACCENT_TINT: f32 = 0.25;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stroke {
    Light,
    Heavy,
    Double,
}

/// A stretch of one grid line.
pub(super) struct Rule {
    pub line: usize,
    pub slots: Range<usize>,
    pub stroke: Stroke,
}

/// A rule over or under one cell, as wide as its text may be.
pub(super) struct ShortRule {
    pub cell: usize,
    pub line: usize,
    pub stroke: Stroke,
}

impl Measured<'_> {
    pub(super) fn pen(&self) -> Pen {
        let (rules, theme) = (&self.style.rules, self.setter.theme);
        let is_filled_grid =
            rules.style == RuleStyle::Grid && self.style.shading.style == Shading::Full;
        let color = match rules.color {
            _ if rules.white && is_filled_grid => WHITE,
            RuleColor::Accent if theme.hue.is_some() => tint(theme.accent(), ACCENT_TINT),
            RuleColor::Accent | RuleColor::Black => BLACK,
            RuleColor::Grey => [GREY; 3],
        };
        Pen { width: rules.width, color }
    }

    /// For the short rules of `cell`.
    pub(super) fn pen_at(&self, cell: &CellSpec) -> Pen {
        if self.style.rules.colored_header && self.content.is_header(cell) {
            Pen { color: self.setter.theme.heading_color(), ..self.pen() }
        } else {
            self.pen()
        }
    }

    /// No rule runs through a cell.
    pub(super) fn horizontal_rules(&self) -> Vec<Rule> {
        let mut rules = Vec::new();
        for line in 0..=self.content.rows {
            let Some(stroke) = self.horizontal_stroke(line) else { continue };
            let sides = sides_of(line, self.content.rows);
            let parts = |column| self.parts(sides.map(|row| Some(self.owner(row?, column))));
            for slots in stretches(self.content.columns, parts) {
                rules.push(Rule { line, slots, stroke });
            }
        }
        rules
    }

    pub(super) fn vertical_rules(&self) -> Vec<Rule> {
        let mut rules = Vec::new();
        for line in 0..=self.content.columns {
            let Some(stroke) = self.vertical_stroke(line) else { continue };
            for slots in stretches(self.content.rows, |row| self.vertical_reaches(line, row)) {
                rules.push(Rule { line, slots, stroke });
            }
        }
        rules
    }

    /// Whether a vertical rule on `line` runs through `row`.
    pub(super) fn vertical_reaches(&self, line: usize, row: usize) -> bool {
        let rules = &self.style.rules;
        let sides = sides_of(line, self.content.columns);
        let left_out = if self.content.is_header_row(row) { Reach::Body } else { Reach::Header };
        let is_in_reach =
            sides.contains(&None) || rules.style != RuleStyle::Columns || rules.reach != left_out;
        is_in_reach && self.parts(sides.map(|column| Some(self.owner(row, column?))))
    }

    /// Whether a rule may run between two cells, either of which is `None` beyond the table's edge.
    fn parts(&self, sides: [Option<usize>; 2]) -> bool {
        sides[0] != sides[1]
            && sides.into_iter().flatten().any(|cell| !self.content.cells[cell].outside)
    }

    /// The rule above `row`, across the table.
    fn horizontal_stroke(&self, row: usize) -> Option<Stroke> {
        use RuleStyle::*;
        let rules = &self.style.rules;
        let roles = &self.content.row_roles;
        let header = self.content.header_count();
        let is_outer = row == 0 || row == roles.len();
        let follows_header = row > 0 && self.content.is_header_row(row - 1);
        let precedes_header = self.content.is_header_row(row);
        let is_under_header = follows_header && !precedes_header
            || row == 1 && rules.style == Header && self.content.marks_first_row();
        // A second header is ruled off from the rows above it too.
        let bounds_header = is_under_header || precedes_header && !follows_header;
        let divides = !is_outer
            && row > header
            && match (roles[row - 1], roles[row]) {
                (RowRole::Header | RowRole::Note, RowRole::Note) => false,
                (_, RowRole::Note) => roles[row..].iter().all(|role| *role == RowRole::Note),
                (RowRole::Total, RowRole::Total) => rules.over_totals && rules.between_totals,
                (_, RowRole::Total) => rules.over_totals,
                (_, RowRole::Section | RowRole::GroupStart) => rules.over_groups,
                (RowRole::Section, _) => rules.over_groups && rules.under_sections,
                _ => false,
            };
        let style = match rules.style {
            None | Header if self.would_pass_for_text() => Booktabs,
            Partial if self.would_pass_for_text() && header == 0 => Booktabs,
            style => style,
        };
        match style {
            None | Partial => Option::None,
            Header => is_under_header.then_some(Stroke::Light),
            Double if is_outer || bounds_header => Some(Stroke::Double),
            Booktabs | Columns if row == 0 && rules.double_top => Some(Stroke::Double),
            Rows if row == 0 && rules.open_top => Option::None,
            Columns if is_outer && rules.open_ends => Option::None,
            _ if is_outer => Some(Stroke::Heavy),
            Rows | Grid | Double => Some(if bounds_header { Stroke::Heavy } else { Stroke::Light }),
            Columns => (follows_header || precedes_header || divides).then_some(Stroke::Light),
            Booktabs | Frame => (bounds_header || divides).then_some(Stroke::Light),
        }
    }

    /// Without rules, one column or one row is only a list or a line of text, and could not fairly
    /// be labelled a table.
    fn would_pass_for_text(&self) -> bool {
        let table = self.content;
        let is_whole = self.style.fixed.is_none();
        table.genre.is_some() && (table.columns == 1 || table.rows == 1 && is_whole)
    }

    /// The rule to the left of `column`.
    pub(super) fn vertical_stroke(&self, column: usize) -> Option<Stroke> {
        let rules = &self.style.rules;
        let is_outer = column == 0 || column == self.content.columns;
        match rules.style {
            RuleStyle::Frame => is_outer.then_some(Stroke::Heavy),
            RuleStyle::Double if is_outer => Some(Stroke::Double),
            RuleStyle::Grid if is_outer => (!rules.open_grid).then_some(Stroke::Heavy),
            RuleStyle::Columns if is_outer => (!rules.open_sides).then_some(Stroke::Light),
            RuleStyle::Columns if rules.few_verticals => {
                let above = &self.content.cells[self.owner(0, column)].columns;
                let starts_group = above.start == column && above.len() > 1;
                (column == self.content.stub_count().max(1) || starts_group)
                    .then_some(Stroke::Light)
            }
            RuleStyle::Columns | RuleStyle::Grid | RuleStyle::Double => Some(Stroke::Light),
            _ => None,
        }
    }

    /// Under headings that span, and in accounts under all headings and around totals.
    pub(super) fn short_rules(&self) -> Vec<ShortRule> {
        use RuleStyle::*;
        let (style, table) = (&self.style.rules, self.content);
        let is_partial = style.style == Partial;
        let under_groups =
            is_partial || style.under_groups && matches!(style.style, Booktabs | Header | Frame);
        let mut rules = Vec::new();
        for (index, cell) in table.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let mut add = |line, stroke| rules.push(ShortRule { cell: index, line, stroke });
            let is_total = table.row_roles[cell.rows.start] == RowRole::Total
                && cell.columns.start >= table.stub_count();
            if table.is_header(cell) {
                let is_lowest = !table.is_header_row(cell.rows.end);
                if is_lowest && is_partial || !is_lowest && under_groups && cell.columns.len() > 1 {
                    add(cell.rows.end, Stroke::Light);
                }
            } else if is_partial && is_total {
                let above = cell.rows.start.checked_sub(1);
                if !above.is_some_and(|above| self.is_ruled_off(above)) {
                    add(cell.rows.start, Stroke::Light);
                }
                let next = table.row_roles.get(cell.rows.end);
                if cell.closes || next.is_none() {
                    add(cell.rows.end, Stroke::Double);
                } else if style.under_totals && next != Some(&RowRole::Total) {
                    add(cell.rows.end, Stroke::Light);
                }
            }
        }
        rules
    }

    /// Whether the row closes an account, and has a double rule under it for that.
    pub(super) fn is_ruled_off(&self, row: usize) -> bool {
        let closes = |column| self.content.cells[self.owner(row, column)].closes;
        self.style.rules.style == RuleStyle::Partial
            && self.content.row_roles[row] == RowRole::Total
            && (0..self.content.columns).any(closes)
    }
}

/// The rows or columns, of `count`, on either side of a grid line.
fn sides_of(line: usize, count: usize) -> [Option<usize>; 2] {
    [line.checked_sub(1), (line < count).then_some(line)]
}

/// The stretches of `0..count` where `holds`.
fn stretches(count: usize, holds: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    let mut stretches: Vec<Range<usize>> = Vec::new();
    for index in (0..count).filter(|&index| holds(index)) {
        match stretches.last_mut() {
            Some(stretch) if stretch.end == index => stretch.end += 1,
            _ => stretches.push(index..index + 1),
        }
    }
    stretches
}
