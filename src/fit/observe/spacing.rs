//! How a table shares out its width, and the space and rules around its special rows.

use super::ink::{rule_style, ruled_bounds};
use super::structure::{Structure, text_of};
use super::text::is_tall;
use crate::fit::observation::{Observation, mostly};
use crate::page::{Cell, Justification, Rect, median, quantile};
use crate::synth::profile::{RuleStyle, RulesProfile, SpacingProfile};

/// A gap between columns that is wider than this, in ems, holds spare width.
const WIDE_GAP: f32 = 2.5;
/// A closing bracket that hangs reaches at least this far beyond the digits, in ems.
const LEAST_HANG: f32 = 0.15;
/// Rules that reach no further beyond the text, in ems, are flush with it.
const FLUSH: f32 = 0.35;

pub(super) fn observe_columns(structure: &Structure, em: f32, seen: &mut Observation) {
    let extents = structure.extents();
    let gaps: Vec<f32> =
        extents.windows(2).filter_map(|pair| Some((pair[1]?.x0 - pair[0]?.x1) / em)).collect();
    let Some((&first, later)) = gaps.split_first() else { return };
    let usual = median(later.iter().copied());
    let is_packed = first > WIDE_GAP && usual.is_none_or(|usual| first > 2.0 * usual);
    // Where no width is spare, nothing shows who would get it.
    if is_packed || usual > Some(WIDE_GAP) {
        seen.add(SpacingProfile::packed, is_packed);
    }
    if let Some((width, gap)) = ruled_columns(structure, em).filter(|_| is_packed) {
        seen.add(SpacingProfile::number_width, width / em);
        return seen.add(SpacingProfile::column_gap, gap / em);
    }
    if is_packed {
        let widths = extents[1..].iter().flatten().map(|extent| extent.width() / em);
        seen.add(SpacingProfile::number_width, median(widths));
    }
    let unstretched = if is_packed { later } else { &gaps };
    let narrowest = quantile(unstretched.iter().copied().filter(|gap| *gap > 0.0), 0.0);
    seen.add(SpacingProfile::column_gap, narrowest);
}

/// The width of the columns of accounts and the gap between them, which their short rules show
/// better than their texts do.
fn ruled_columns(structure: &Structure, em: f32) -> Option<(f32, f32)> {
    let Structure { page, table, .. } = *structure;
    if rule_style(page, table, em) != RuleStyle::Partial {
        return None;
    }
    let area = table.bounds.grown(0.5 * em);
    let rule_of = |column: Option<Rect>| {
        let middle = column?.center_x();
        let rules = page.rules.iter().filter(|rule| {
            rule.width() > em
                && area.contains_center_of(rule)
                && (rule.x0..rule.x1).contains(&middle)
        });
        rules.min_by(|a, b| a.width().total_cmp(&b.width()))
    };
    let rules: Vec<&Rect> = structure.extents().into_iter().skip(1).filter_map(rule_of).collect();
    let gaps = rules.windows(2).map(|pair| pair[1].x0 - pair[0].x1).filter(|gap| *gap > 0.0);
    median(rules.iter().map(|rule| rule.width())).zip(quantile(gaps, 0.0))
}

/// Whether the closing brackets of a column stand beyond its digits.
pub(super) fn signs_hang(cells: &[&Cell], aligned: Option<Justification>, em: f32) -> Option<bool> {
    let end_of = |last: fn(char) -> bool| {
        let ending = cells.iter().filter(|cell| text_of(cell).ends_with(last));
        median(ending.filter_map(|cell| Some(cell.bounds?.x1)))
    };
    let overhang = end_of(|sign| sign == ')')? - end_of(|sign| sign.is_ascii_digit())?;
    (aligned == Some(Justification::Right)).then_some(overhang > LEAST_HANG * em)
}

pub(super) fn observe_rows(
    structure: &Structure,
    style: RuleStyle,
    em: f32,
    seen: &mut Observation,
) {
    use RuleStyle::{Booktabs, Columns, Double, Frame, Grid, Header, Partial, Rows};
    let rows = RowTexts::of(structure, em);
    if matches!(style, Booktabs | Header | Rows | Partial) {
        let text = Rect::hull(structure.extents().into_iter().flatten());
        let ruled = ruled_bounds(structure.page, structure.table, em);
        seen.add(SpacingProfile::flush, text.map(|text| text.x0 - ruled.x0 < FLUSH * em));
    }
    if style == Rows {
        seen.add(RulesProfile::open_top, rows.has_rule_over(0).map(|has_rule| !has_rule));
    }
    if matches!(style, Rows | Grid | Double) {
        return;
    }
    rows.observe_spaces(seen);
    let inner = || structure.body_rows().skip(1);
    let totals = || inner().filter(|&row| structure.is_total(row));
    if matches!(style, Booktabs | Frame | Columns) {
        seen.add(
            RulesProfile::over_totals,
            mostly(totals().filter_map(|row| rows.has_rule_over(row))),
        );
        let sections = inner().filter(|&row| structure.is_section(row));
        seen.add(
            RulesProfile::over_groups,
            mostly(sections.filter_map(|row| rows.has_rule_over(row))),
        );
    } else if style == Partial {
        let open =
            totals().filter(|&row| row + 1 < structure.table.rows && !structure.is_total(row + 1));
        seen.add(
            RulesProfile::under_totals,
            mostly(open.filter_map(|row| rows.has_rule_over(row + 1))),
        );
    }
}

/// Where the texts of a table's rows lie.
struct RowTexts<'a> {
    structure: &'a Structure<'a>,
    em: f32,
    /// For each row, the hull of the texts that keep to it.
    hulls: Vec<Option<Rect>>,
}

impl<'a> RowTexts<'a> {
    fn of(structure: &'a Structure<'a>, em: f32) -> Self {
        let hull = |cells: &Vec<&Cell>| {
            Rect::hull(
                cells.iter().filter(|cell| cell.row_span == 1).filter_map(|cell| cell.bounds),
            )
        };
        Self { structure, em, hulls: structure.filled.iter().map(hull).collect() }
    }

    fn has_rule_over(&self, row: usize) -> Option<bool> {
        let text = self.hulls[row]?;
        let top = row
            .checked_sub(1)
            .map_or(Some(text.y0 - self.em), |above| Some(self.hulls[above]?.center_y()))?;
        let between = Rect { y0: top, y1: text.center_y(), ..self.structure.table.bounds };
        let is_between = |rule: &Rect| rule.width() > self.em && between.contains_center_of(rule);
        Some(self.structure.page.rules.iter().any(is_between))
    }

    /// From the last line of the row above to a row of one line, in ems.
    fn pitch_to(&self, row: usize) -> Option<f32> {
        let text = self.hulls[row].filter(|text| !is_tall(text, self.em))?;
        Some((text.y1 - self.hulls[row.checked_sub(1)?]?.y1) / self.em)
    }

    fn observe_spaces(&self, seen: &mut Observation) {
        let structure = self.structure;
        let (sections, others): (Vec<usize>, Vec<usize>) =
            structure.body_rows().skip(1).partition(|&row| structure.is_section(row));
        let Some(usual) = median(others.iter().filter_map(|&row| self.pitch_to(row))) else {
            return;
        };
        let extra = |row: usize| Some(self.pitch_to(row)? - usual);
        seen.add(SpacingProfile::group_space, median(sections.into_iter().filter_map(extra)));
        // That space lies on both sides of the header's rule.
        seen.add(SpacingProfile::rule_space, extra(structure.header_rows).map(|both| both / 2.0));
    }
}
