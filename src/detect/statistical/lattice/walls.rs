//! Walls: rules that run from one rule across them to another, and so close a cell. Any other rule
//! may be an underline or a part of a formula.

use super::survey::{Edge, RULED};
use crate::page::analysis::grid::{Axis, ByAxis};

/// A wall covers at least this share of each of its edges.
const WHOLE: f32 = 0.9;

/// For each line of `axis`, the outer ones included: whether some stretch of it is a wall.
pub(super) fn walls(edges: &ByAxis<Vec<Vec<Edge>>>, axis: Axis) -> Vec<bool> {
    let across = &edges[axis.across()];
    let is_whole = |edge: &Edge| edge.own_ruled > WHOLE;
    let has_wall = |line: usize| {
        // The table's own sides need no rule.
        let is_closed_at = |end: usize| {
            let beside = across[end].iter().skip(line.saturating_sub(1)).take(2);
            end == 0 || end + 1 == across.len() || beside.into_iter().all(|edge| edge.ruled > RULED)
        };
        let mut start = 0;
        edges[axis][line].chunk_by(|a, b| is_whole(a) == is_whole(b)).any(|stretch| {
            start += stretch.len();
            is_whole(&stretch[0]) && is_closed_at(start - stretch.len()) && is_closed_at(start)
        })
    };
    (0..edges[axis].len()).map(has_wall).collect()
}

/// The share of walls among the inner lines that are walls or likely. 0 unless there are some both ways.
pub(super) fn shares(walls: &ByAxis<Vec<bool>>, line_odds: &ByAxis<Vec<f32>>) -> ByAxis<f32> {
    let shares = ByAxis::from_fn(|axis| {
        let inner = walls[axis][1..].iter().zip(&line_odds[axis]);
        let likely = inner.filter(|&(&is_wall, &odds)| is_wall || odds > 0.0);
        likely.clone().filter(|(is_wall, _)| **is_wall).count() as f32
            / likely.count().max(1) as f32
    });
    ByAxis::from_fn(|axis| if shares[axis.across()] > 0.0 { shares[axis] } else { 0.0 })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_between_two_others_is_a_wall_and_an_underline_is_not() {
        let line = |ruled: [f32; 3]| {
            ruled.map(|ruled| Edge { ruled, own_ruled: ruled, ..Edge::default() }).to_vec()
        };
        let in_middle = vec![line([1.0; 3]), line([0.0, 1.0, 0.0]), line([0.0; 3]), line([1.0; 3])];
        let with_columns = |ruled| ByAxis { y: in_middle.clone(), x: vec![line([ruled; 3]); 4] };
        assert_eq!(walls(&with_columns(1.0), Axis::Y)[1..3], [true, false]);
        assert_eq!(walls(&with_columns(0.0), Axis::Y)[1..3], [false, false]);
    }

    #[test]
    fn only_a_table_with_walls_both_ways_is_a_closed_grid() {
        let odds = ByAxis { y: vec![5.0], x: vec![5.0, 1.0, -3.0] };
        let shares = |between_rows| {
            let y = vec![true, between_rows, true];
            shares(&ByAxis { y, x: vec![true, true, false, false, true] }, &odds).x
        };
        assert_eq!([shares(true), shares(false)], [0.5, 0.0]);
    }
}
