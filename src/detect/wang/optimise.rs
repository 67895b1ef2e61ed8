//! Iterative updating optimisation (§4.4). Regions share no term of the page probability, so each
//! is optimised alone.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::features;
use super::layout::Zone;
use super::lines::{TextLine, hull};
use super::lookup::{LEAST_PROBABILITY, Lookups};
use super::parameters::Values;
use crate::page::Rect;

/// The terms of the page probability (§4.4.2) in one region.
struct Terms<'a> {
    lines: &'a [TextLine],
    /// The hull of `lines`.
    column: Rect,
    lookups: &'a Lookups,
    values: &'a Values,
}

impl Terms<'_> {
    /// What it gains to make `old` zones `new` ones, by merging those of `replaced`.
    fn gain(&self, [old, new]: &[Vec<Zone>; 2], replaced: &[Zone]) -> f32 {
        // The boundaries that go must not be separators. Without this term, a table would swallow
        // a caption whenever the separator beyond is clearer still.
        let is_none = |pair| (1.0 - self.separator_probability(pair)).max(LEAST_PROBABILITY).ln();
        let merging: f32 = unlike_neighbours(replaced).map(is_none).sum();
        self.log_probability(new) - self.log_probability(old) + self.values.merge_weight * merging
    }

    /// The logarithm of Eq. 10 for a run of zones.
    fn log_probability(&self, zones: &[Zone]) -> f32 {
        let separators = unlike_neighbours(zones).map(|pair| self.separator_probability(pair).ln());
        zones.iter().map(|zone| self.of_zone(zone)).sum::<f32>()
            + self.values.separator_weight * separators.sum::<f32>()
    }

    /// A plain product would favour fewer zones, which `block_bonus` offsets.
    fn of_zone(&self, zone: &Zone) -> f32 {
        let Self { lookups, values, .. } = *self;
        let lines = &self.lines[zone.lines.clone()];
        if zone.is_table {
            let probability = lookups.table.probability(&features::of_table(lines, values));
            return values.table_weight * probability.ln();
        }
        let text = if lines.len() == 1 { &lookups.text_line } else { &lookups.text_block };
        let (spacing, alignment) = features::of_text(lines, &self.column);
        let both = text.spacing.probability(&spacing) * text.alignment.probability(&alignment);
        both.ln() + values.block_bonus
    }

    fn separator_probability(&self, (table, text): (&Zone, &Zone)) -> f32 {
        let (table, text) = (&self.lines[table.lines.clone()], &self.lines[text.lines.clone()]);
        self.lookups.separator.probability(&features::of_separator(table, text))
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
    lookups: &Lookups,
    values: &Values,
) -> Vec<Zone> {
    let most_moves = values.max_moves as usize * zones.iter().filter(|zone| zone.is_table).count();
    let terms = Terms { lines, column: hull(lines), lookups, values };
    // A move leaves the gains of distant moves as they were.
    let mut gains = FxHashMap::default();
    for _ in 0..most_moves {
        let scored = moves(&zones).into_iter().map(|step| {
            let replaced = &zones[step.replaced.clone()];
            let known = gains.entry(step.surroundings(&zones));
            (*known.or_insert_with_key(|surroundings| terms.gain(surroundings, replaced)), step)
        });
        match scored.max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((gain, step)) if gain > 0.0 => step.apply(&mut zones),
            _ => break,
        }
    }
    zones
}
