//! Iterative updating optimisation (§4.4). Regions share no term of the page probability, so each
//! is optimised alone.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::features;
use super::layout::Zone;
use super::lines::{TextLine, hull};
use super::lookup::{LEAST_PROBABILITY, Lookup};
use super::parameters::Values;
use crate::error::Result;
use crate::page::Rect;

/// The probabilities of §4.4.2.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct ZoneTables {
    /// P(consistent table | ra, mc, mj).
    pub table: Lookup,
    pub text_block: TextTables,
    pub text_line: TextTables,
    /// P(table and text separator | horizontal overlap, vertical distance, side, offsets, column fit).
    pub separator: Lookup,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct TextTables {
    /// P(text | median and greatest space).
    pub spacing: Lookup,
    /// P(text | deviations of the left edge, the centre and the right edge).
    pub alignment: Lookup,
}

impl ZoneTables {
    pub(super) fn check(&self) -> Result<()> {
        self.table.check("table", 4, 2)?;
        for text in [&self.text_block, &self.text_line] {
            text.spacing.check("spacing", 2, 2)?;
            text.alignment.check("alignment", 3, 2)?;
        }
        self.separator.check("separator", 6, 2)
    }

    pub(super) fn table_probability(&self, lines: &[TextLine], values: &Values) -> f32 {
        self.table.probability(&features::of_table(lines, values))
    }

    fn separator_probability(&self, lines: &[TextLine], (table, text): (&Zone, &Zone)) -> f32 {
        let (table, text) = (&lines[table.lines.clone()], &lines[text.lines.clone()]);
        self.separator.probability(&features::of_separator(table, text))
    }

    /// The log probability that the boundaries between these zones are not separators. Without
    /// it, a table would swallow a caption whenever the separator beyond is clearer still.
    fn log_probability_of_merging(
        &self,
        lines: &[TextLine],
        zones: &[Zone],
        values: &Values,
    ) -> f32 {
        let is_none = |pair| (1.0 - self.separator_probability(lines, pair)).max(LEAST_PROBABILITY);
        values.merge_weight * unlike_neighbours(zones).map(|pair| is_none(pair).ln()).sum::<f32>()
    }

    /// The logarithm of Eq. 10 for a run of zones. A plain product would favour fewer zones, which
    /// `block_bonus` offsets.
    fn log_probability(
        &self,
        lines: &[TextLine],
        column: &Rect,
        zones: &[Zone],
        values: &Values,
    ) -> f32 {
        let measurement = |zone: &Zone| {
            let lines = &lines[zone.lines.clone()];
            if zone.is_table {
                values.table_weight * self.table_probability(lines, values).ln()
            } else {
                let tables = if lines.len() == 1 { &self.text_line } else { &self.text_block };
                let (spacing, alignment) = features::of_text(lines, column);
                let both =
                    tables.spacing.probability(&spacing) * tables.alignment.probability(&alignment);
                both.ln() + values.block_bonus
            }
        };
        let separator = |pair| self.separator_probability(lines, pair).ln();
        zones.iter().map(measurement).sum::<f32>()
            + values.separator_weight * unlike_neighbours(zones).map(separator).sum::<f32>()
    }
}

/// Each table with each text block that touches it.
pub(super) fn unlike_neighbours(zones: &[Zone]) -> impl Iterator<Item = (&Zone, &Zone)> {
    zones.windows(2).filter_map(|pair| match (pair[0].is_table, pair[1].is_table) {
        (true, false) => Some((&pair[0], &pair[1])),
        (false, true) => Some((&pair[1], &pair[0])),
        _ => None,
    })
}

/// Replaces neighbouring zones by their union.
pub(super) struct Move {
    pub replaced: Range<usize>,
    pub merged: Zone,
}

impl Move {
    /// The zones whose terms it changes, before and after.
    pub(super) fn surroundings(&self, zones: &[Zone]) -> [Vec<Zone>; 2] {
        let Range { start, end } = self.replaced;
        let (from, to) = (start.saturating_sub(1), (end + 1).min(zones.len()));
        let merged = std::slice::from_ref(&self.merged);
        [zones[from..to].to_vec(), [&zones[from..start], merged, &zones[end..to]].concat()]
    }

    pub(super) fn apply(self, zones: &mut Vec<Zone>) {
        zones.splice(self.replaced, [self.merged]);
    }
}

/// Algorithm 4.1, step 3: besides being kept, a table can merge with the text above or below it,
/// as a table or as text. A table that touches another, or grows up to it, can join it.
pub(super) fn moves(zones: &[Zone]) -> Vec<Move> {
    let is_table = |index: usize| zones.get(index).is_some_and(|zone| zone.is_table);
    let merge = |replaced: Range<usize>, is_table| {
        let lines = zones[replaced.start].lines.start..zones[replaced.end - 1].lines.end;
        Move { replaced, merged: Zone { lines, is_table } }
    };
    let mut moves = Vec::new();
    for upper in 0..zones.len().saturating_sub(1) {
        let grown = match (is_table(upper), is_table(upper + 1)) {
            (true, false) => upper..upper + 2 + usize::from(is_table(upper + 2)),
            (false, true) => upper - usize::from(upper > 0 && is_table(upper - 1))..upper + 2,
            (true, true) => {
                moves.push(merge(upper..upper + 2, true));
                continue;
            }
            (false, false) => continue,
        };
        moves.extend([merge(grown, true), merge(upper..upper + 2, false)]);
    }
    moves
}

/// Takes the move that raises the page probability most, until none does.
pub(super) fn optimise(
    lines: &[TextLine],
    mut zones: Vec<Zone>,
    tables: &ZoneTables,
    values: &Values,
) -> Vec<Zone> {
    let most_moves = values.max_moves as usize * zones.iter().filter(|zone| zone.is_table).count();
    let column = hull(lines);
    // A move leaves the gains of distant moves as they were.
    let mut gains = FxHashMap::default();
    for _ in 0..most_moves {
        let scored = moves(&zones).into_iter().map(|step| {
            let gain = *gains.entry(step.surroundings(&zones)).or_insert_with_key(|[old, new]| {
                tables.log_probability(lines, &column, new, values)
                    - tables.log_probability(lines, &column, old, values)
                    + tables.log_probability_of_merging(
                        lines,
                        &zones[step.replaced.clone()],
                        values,
                    )
            });
            (gain, step)
        });
        match scored.max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((gain, step)) if gain > 0.0 => step.apply(&mut zones),
            _ => break,
        }
    }
    zones
}
