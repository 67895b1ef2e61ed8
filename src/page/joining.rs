//! Rules and fills that were drawn in pieces, made whole.

use super::geometry::Rect;

/// Joins horizontal pieces that are out of line by at most `offset`, across gaps of at most `gap`.
pub(crate) fn join_horizontal_rules(mut pieces: Vec<Rect>, offset: f32, gap: f32) -> Vec<Rect> {
    pieces.sort_by(|a, b| a.center_y().total_cmp(&b.center_y()));
    let mut lines: Vec<Rect> = Vec::new();
    let mut rest = pieces.as_mut_slice();
    while let Some(first) = rest.first().map(Rect::center_y) {
        let (row, after) = rest
            .split_at_mut(rest.partition_point(|piece| piece.center_y() <= first + offset).max(1));
        row.sort_by(|a, b| a.x0.total_cmp(&b.x0));
        let start = lines.len();
        for piece in row {
            match lines[start..].last_mut() {
                Some(line) if piece.x0 <= line.x1 + gap => *line = line.union(piece),
                _ => lines.push(*piece),
            }
        }
        rest = after;
    }
    lines
}

/// Joins fills of one shade that together make a box, to within `tolerance`.
pub(crate) fn join_fills<S: Copy + Ord>(
    mut fills: Vec<(Rect, S)>,
    tolerance: f32,
) -> Vec<(Rect, S)> {
    // Down, across, down and across again: a cell's lines, its margins, then whole cells.
    for _ in 0..4 {
        fills.iter_mut().for_each(|(area, _)| *area = area.transposed());
        let lane = |(area, shade): &(Rect, S)| {
            (*shade, (area.y0 / tolerance).round() as i64, (area.y1 / tolerance).round() as i64)
        };
        fills.sort_by(|a, b| lane(a).cmp(&lane(b)).then(a.0.x0.total_cmp(&b.0.x0)));
        fills.dedup_by(|next, kept| {
            let joins = lane(next) == lane(kept) && next.0.x0 <= kept.0.x1 + 2.0 * tolerance;
            if joins {
                kept.0 = kept.0.union(&next.0);
            }
            joins
        });
    }
    fills
}
