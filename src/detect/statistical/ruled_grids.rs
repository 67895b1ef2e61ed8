//! Grids of rules that close their cells, as on a form, a voucher or a tax invoice. They may hold too
//! little text for the networks of phrases to see a table in.

use disjoint::DisjointSet;

use super::layout::Layout;
use crate::page::Rect;

/// In text heights: rules that come this near each other meet.
const MEETING: f32 = 0.5;
/// The fewest lines of a grid each way: its two sides, and one between them.
const MIN_LINES: usize = 3;
/// Only a chart's paper has more meetings, and counting them takes time.
const MAX_MEETINGS: usize = 200_000;

/// The box of each set of rules that meet, if it has rows and columns. The largest come first.
pub(super) fn ruled_grids(layout: &Layout) -> Vec<Rect> {
    let everywhere = Rect::new(f32::MIN, f32::MIN, f32::MAX, f32::MAX);
    let horizontal = Vec::from_iter(layout.horizontal.index.touching(everywhere));
    let meetings = horizontal.iter().flat_map(|&(row, rule)| {
        let crossing = layout.vertical.index.touching(rule.grown(MEETING).transposed());
        crossing.map(move |(column, other)| Meeting { rules: [row, column], areas: [rule, other] })
    });
    let mut meetings = Vec::from_iter(meetings.take(MAX_MEETINGS));
    let count = 1 + meetings.iter().flat_map(|meeting| meeting.rules).max().unwrap_or(0);
    // A rule that meets only one other closes no cell.
    let mut met = [vec![0; count], vec![0; count]];
    for Meeting { rules: [row, column], .. } in &meetings {
        met[0][*row] += 1;
        met[1][*column] += 1;
    }
    meetings.retain(|Meeting { rules: [row, column], .. }| met[0][*row].min(met[1][*column]) >= 2);

    let mut sets = DisjointSet::with_len(2 * count);
    for Meeting { rules: [row, column], .. } in &meetings {
        sets.join(*row, count + column);
    }
    meetings.sort_by_key(|meeting| sets.root_of(meeting.rules[0]));
    let grids = meetings.chunk_by(|a, b| sets.is_joined(a.rules[0], b.rules[0]));
    let mut grids = Vec::from_iter(grids.filter_map(box_of));
    grids.sort_by(|a, b| b.area().total_cmp(&a.area()));
    grids
}

/// Of a horizontal rule and a vertical one, which is transposed.
struct Meeting {
    rules: [usize; 2],
    areas: [Rect; 2],
}

/// `None` for a frame, even a double one.
fn box_of(meetings: &[Meeting]) -> Option<Rect> {
    let lines = |direction: usize| {
        let mut places = Vec::from_iter(meetings.iter().map(|it| it.areas[direction].center_y()));
        places.sort_by(f32::total_cmp);
        places.dedup_by(|next, last| *next - *last < 1.0);
        places
    };
    let (rows, columns) = (lines(0), lines(1));
    if rows.len().min(columns.len()) < MIN_LINES {
        return None;
    }
    Some(Rect::new(columns[0], rows[0], *columns.last()?, *rows.last()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_is_found_without_its_loose_ends_and_a_frame_around_it_is_not() {
        let level = |y: f32, x0: f32, x1: f32| Rect::new(x0, y, x1, y);
        let mut rules = Vec::new();
        for line in [10.0, 15.0, 30.0] {
            rules.extend([level(line, 10.0, 30.0), level(line, 10.0, 30.0).transposed()]);
        }
        for line in [0.0, 0.4, 50.0] {
            rules.extend([level(line, 0.0, 50.0), level(line, 0.0, 50.0).transposed()]);
        }
        rules.push(level(40.0, 30.0, 45.0).transposed());
        rules.push(level(20.0, 30.0, 45.0).transposed());
        let layout = Layout::stated(&[(Rect::new(11.0, 11.0, 13.0, 12.0), 0.0)], rules);
        assert_eq!(ruled_grids(&layout), [Rect::new(10.0, 10.0, 30.0, 30.0)]);
    }
}
