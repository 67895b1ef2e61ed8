//! A table's rules as LaTeX's commands, and the room that those take.

use super::super::measured::Measured;
use super::super::ruling::{Rule, Stroke};
use crate::synth::drawing::RuleCommand::{self, *};
use crate::synth::profile::RuleStyle;
use crate::synth::spec::CellSpec;

/// In points, as LaTeX and booktabs have them: between double rules, over and under a rule of
/// booktabs, the thickness of its three rules, and `\addlinespace`.
const DOUBLE_SEP: f32 = 2.0;
const ABOVE_SEP: f32 = 1.72;
const BELOW_SEP: f32 = 2.8;
const HEAVY: f32 = 0.8;
const LIGHT: f32 = 0.5;
const SHORT: f32 = 0.3;
const LINE_SPACE: f32 = 5.0;
/// A group gets `\addlinespace` if its style asks for this many ems or more.
const MIN_GROUP_SPACE: f32 = 0.25;

impl Measured<'_> {
    /// How many `|` stand on a grid line.
    pub(super) fn bars(&self, line: usize) -> usize {
        self.vertical_stroke(line).map_or(0, |stroke| 1 + usize::from(stroke == Stroke::Double))
    }

    /// In a `tabular`, vertical rules take room of their own.
    pub(in crate::synth::layout::table) fn width_of_rules(&self) -> f32 {
        if !self.is_tabular() {
            return 0.0;
        }
        let width = |bars: usize| {
            bars as f32 * self.style.rules.width + bars.saturating_sub(1) as f32 * DOUBLE_SEP
        };
        (0..=self.content.columns).map(|line| width(self.bars(line))).sum()
    }

    /// The space around its rules would break vertical ones, and the fill of a cell that spans rows.
    fn has_booktabs(&self) -> bool {
        let rules = &self.style.rules;
        let is_tall_fill = |cell: &CellSpec| cell.rows.len() > 1 && self.backdrop(cell).is_some();
        !self.content.cells.iter().any(is_tall_fill)
            && self.style.tabular.booktabs
            && !rules.has_verticals()
            && rules.style != RuleStyle::Frame
    }

    /// The commands over each row, and then those under the last.
    pub(super) fn rule_commands(&self) -> Vec<Vec<RuleCommand>> {
        let (roles, has_booktabs) = (&self.content.row_roles, self.has_booktabs());
        let mut commands = vec![Vec::new(); roles.len() + 1];
        let part = |columns, trimmed| {
            if has_booktabs { Cmidrule { columns, trimmed } } else { Cline(columns) }
        };
        for Rule { line, slots, stroke } in self.horizontal_rules() {
            if slots.len() < self.content.columns {
                commands[line].push(part(slots, false));
                continue;
            }
            let whole = match line {
                _ if !has_booktabs => Hline,
                0 => Toprule,
                _ if line == roles.len() => Bottomrule,
                _ => Midrule,
            };
            commands[line]
                .extend(std::iter::repeat_n(whole, 1 + usize::from(stroke == Stroke::Double)));
        }
        for rule in self.short_rules() {
            let command = part(self.content.cells[rule.cell].columns.clone(), true);
            commands[rule.line].push(command);
        }
        let spaces_groups = has_booktabs && self.style.spacing.group_space >= MIN_GROUP_SPACE;
        for row in self.content.header_count() + 1..roles.len() {
            if spaces_groups && roles[row].opens_group() && commands[row].is_empty() {
                commands[row].push(Addlinespace);
            }
        }
        commands
    }

    /// The height that `commands` add between two rows, before any scaling.
    pub(super) fn height_of(&self, commands: &[RuleCommand]) -> f32 {
        let Some(first) = commands.first() else { return 0.0 };
        let (thickness, space) = match first {
            Cline(_) => return 0.0,
            Addlinespace => return LINE_SPACE,
            // Those on one line share it.
            Cmidrule { .. } => return ABOVE_SEP + SHORT + BELOW_SEP,
            Hline => (self.style.rules.width, 0.0),
            Toprule => (HEAVY, BELOW_SEP),
            Midrule => (LIGHT, ABOVE_SEP + BELOW_SEP),
            Bottomrule => (HEAVY, ABOVE_SEP),
        };
        space + thickness + (commands.len() - 1) as f32 * (DOUBLE_SEP + thickness)
    }
}
