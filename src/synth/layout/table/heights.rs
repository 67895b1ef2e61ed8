//! The row heights of a positioned table.

use super::lines::{CellLine, depth};
use super::measured::{Measured, PICTURE};
use crate::page::RowRole;
use crate::synth::profile::{RuleStyle, Shading};
use crate::synth::spec::TableStyle;

/// In ems: the padding at the ends of a turned heading, the most over a row's text, and the gap under a header.
pub(super) const TURNED_PADDING: f32 = 0.3;
const MAX_TOP_PADDING: f32 = 0.9;
const HEADER_GAP: f32 = 0.8;
/// The room for a double rule under a total, in ems.
const DOUBLE_RULE_SPACE: f32 = 0.15;
/// The share of the extra space that a full squeeze takes away.
const SQUEEZED: f32 = 0.7;
/// How many times as wide the space before a group is, with that quirk.
const WIDE_GROUPS: f32 = 2.25;
/// A space of this many ems is about as high as a row.
const BLANK_ROW: f32 = 0.9;

pub(super) struct Rows {
    /// Grid lines.
    pub ys: Vec<f32>,
    /// Where text may lie in each row.
    pub text: Vec<(f32, f32)>,
    /// From line to line within a cell.
    pub leading: f32,
    /// For each row, the height of the blank row that lies over its text, within its grid lines.
    pub blanks: Vec<f32>,
}

impl Rows {
    pub(super) fn height(&self) -> f32 {
        self.ys.last().copied().unwrap_or(0.0)
    }
}

impl Measured<'_> {
    pub(super) fn fit_rows(&self, size: f32, lines: &[Vec<CellLine>], squeeze: f32) -> Rows {
        let (pitch, leading) = self.pitch_and_leading(size, squeeze);
        let mut heights = vec![size; self.content.rows];
        let mut cells: Vec<_> = self.content.cells.iter().zip(lines).collect();
        // A cell that spans adds only what the others leave it short of.
        cells.sort_by_key(|(cell, _)| cell.rows.len());
        for (cell, lines) in cells {
            let needed = if cell.picture.is_some() {
                PICTURE[1] * size
            } else if cell.turned {
                self.longest_line(cell, lines, size) + TURNED_PADDING * size
            } else {
                let last = cell.math.as_ref().map_or(1.0, |math| math.height + math.depth);
                size * last + depth(lines, size, leading)
            };
            let rows = &mut heights[cell.rows.clone()];
            let held = rows.iter().sum::<f32>() + (pitch - size) * (rows.len() - 1) as f32;
            let lacking = (needed - held).max(0.0) / rows.len() as f32;
            for height in rows {
                *height += lacking;
            }
        }

        let (mut ys, mut text, mut blanks) = (vec![0.0], Vec::new(), Vec::new());
        let padding = ((pitch - size) / 2.0).min(MAX_TOP_PADDING * size);
        for (row, height) in heights.into_iter().enumerate() {
            let kept = 1.0 - SQUEEZED * squeeze;
            let [above, below] = self.extra_space(row).map(|ems| ems * size * kept);
            blanks.push(if self.follows_blank_row(row) { pitch * kept } else { 0.0 });
            let top = ys[row] + blanks[row] + padding + above;
            text.push((top, top + height));
            ys.push(top + height + (pitch - size - padding) + below);
        }
        Rows { ys, text, leading, blanks }
    }

    /// Whether groups are parted by blank rows, which take their turn among the stripes.
    fn has_blank_stripes(&self) -> bool {
        let TableStyle { spacing, rules, shading, .. } = self.style;
        shading.style == Shading::Stripes
            && spacing.group_space >= BLANK_ROW
            && !(rules.has_row_rules() || rules.has_verticals() || self.is_tabular())
    }

    /// One stands before each outermost group, and after each account that is closed.
    pub(super) fn follows_blank_row(&self, row: usize) -> bool {
        if row == 0 || !self.has_blank_stripes() {
            return false;
        }
        let roles = &self.content.row_roles;
        match (roles[row - 1], roles[row]) {
            (RowRole::Header | RowRole::Section, _) | (_, RowRole::Header | RowRole::Note) => false,
            (_, RowRole::Section | RowRole::GroupStart) => {
                self.content.cells[self.owner(row, 0)].level == 0
            }
            _ => self.is_ruled_off(row - 1),
        }
    }

    /// Over and under a row of a table without row rules, in ems: beside rules, and between groups.
    fn extra_space(&self, row: usize) -> [f32; 2] {
        let TableStyle { spacing, rules, .. } = self.style;
        let roles = &self.content.row_roles;
        if rules.has_row_rules() {
            return [0.0; 2];
        }
        let has_header_gap = spacing.header_gap && rules.style != RuleStyle::Booktabs;
        let joins_totals = |line: usize| {
            !rules.between_totals
                && line > 0
                && roles.get(line - 1..=line) == Some(&[RowRole::Total; 2])
        };
        let above = match (row.checked_sub(1).map(|above| roles[above]), roles[row]) {
            _ if joins_totals(row) => 0.0,
            (None, _) | (Some(RowRole::Header), RowRole::Header) => spacing.rule_space,
            (_, RowRole::Header) => spacing.rule_space + spacing.group_space,
            (_, RowRole::Total | RowRole::Note) => spacing.rule_space,
            (Some(RowRole::Header), _) => {
                spacing.rule_space + if has_header_gap { HEADER_GAP } else { 0.0 }
            }
            (_, RowRole::Section | RowRole::GroupStart) if !self.has_blank_stripes() => {
                spacing.rule_space / 2.0
                    + spacing.group_space * if spacing.wide_groups { WIDE_GROUPS } else { 1.0 }
            }
            _ => 0.0,
        };
        let is_over_rule = roles[row] == RowRole::Header
            || roles
                .get(row + 1)
                .is_none_or(|next| matches!(next, RowRole::Total | RowRole::Header));
        let for_double_rule = |row| if self.is_ruled_off(row) { DOUBLE_RULE_SPACE } else { 0.0 };
        let below = if is_over_rule && !joins_totals(row + 1) { spacing.rule_space } else { 0.0 };
        [above + row.checked_sub(1).map_or(0.0, for_double_rule), below + for_double_rule(row)]
    }
}
