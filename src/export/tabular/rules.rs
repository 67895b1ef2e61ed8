//! Which sides of each cell a rule runs along.

use kurbo::{Line, ParamCurveNearest, Point};

use crate::page::{Cell, Page, Polygon, Rect, Rotation, Table};

/// In text heights: how far from a grid line its rule may lie, where the truth gives the line and
/// where it is guessed from the texts on either side.
const REACH: [f32; 2] = [0.25, 0.6];
/// A side is ruled if a rule passes both of these shares of it. One under a heading stops short of its ends.
const PROBES: [f64; 2] = [0.3, 0.7];
const WHOLE: [f64; 2] = [0.0, 1.0];

/// Which sides of a cell are ruled, as the table is read.
#[derive(Clone, Copy, Default)]
pub(super) struct Sides {
    pub top: bool,
    pub right: bool,
    pub bottom: bool,
    pub left: bool,
}

pub(super) fn ruled_sides(table: &Table, page: &Page, is_guessed: bool) -> Vec<Sides> {
    let unit = page.text_height().unwrap_or(1.0);
    let reach = REACH[usize::from(is_guessed)] * unit;
    let near = page.rules.iter().enumerate();
    let near = near.filter(|(_, rule)| rule.grown(reach).shared_area(&table.bounds) > 0.0);
    let near = near.filter(|(_, rule)| !(is_guessed && is_leader(rule, table)));
    let corners =
        near.map(|(it, rule)| page.rule_polygons.get(it).copied().unwrap_or(rule.corners()));
    let rules: Vec<Line> = corners.map(middle_line).collect();
    // Between two shares of a side.
    let passes = |from: [f32; 2], to: [f32; 2], [first, last]: [f64; 2]| {
        let (from, to) = (point(from), point(to));
        let is_along = |rule: &&Line| {
            let (own, side) = (rule.p1 - rule.p0, to - from);
            own.dot(side).abs() > own.cross(side).abs()
        };
        PROBES.iter().all(|&share| {
            let probe = from.lerp(to, first + share * (last - first));
            let distance = |rule: &Line| rule.nearest(probe, 0.0).distance_sq.sqrt();
            rules.iter().filter(is_along).any(|rule| distance(rule) < reach.into())
        })
    };
    let rotation = Rotation::of_table(table, page);
    let sides = |cell: &Cell| {
        let [a, b, c, d] = rotation.corners(cell.grid_box?, cell.grid_polygon);
        // The rule under a heading or over a total may be only as wide as its text.
        let of_text = cell.bounds.map(|text| {
            let ([left, right, ..], top) =
                (rotation.corners(text, cell.polygon), Line::new(point(a), point(b)));
            [left, right].map(|corner| top.nearest(point(corner), 0.0).t)
        });
        let across =
            |from, to| passes(from, to, WHOLE) || of_text.is_some_and(|it| passes(from, to, it));
        Some(Sides {
            top: across(a, b),
            right: passes(b, c, WHOLE),
            bottom: across(d, c),
            left: passes(a, d, WHOLE),
        })
    };
    table.cells.iter().map(|cell| sides(cell).unwrap_or_default()).collect()
}

/// No rule between rows is level with the text of a cell that has one row.
fn is_leader(rule: &Rect, table: &Table) -> bool {
    let mut texts = table.cells.iter().filter(|it| it.row_span == 1).filter_map(|it| it.bounds);
    table.polygon.is_none()
        && rule.width() > rule.height()
        && texts.any(|text| text.y0 < rule.center_y() && rule.center_y() < text.y1)
}

fn point([x, y]: [f32; 2]) -> Point {
    Point::new(x.into(), y.into())
}

/// Along the length of a rule.
fn middle_line(corners: Polygon) -> Line {
    let [a, b, c, d] = corners.map(point);
    if a.distance(b) > a.distance(d) {
        Line::new(a.midpoint(d), b.midpoint(c))
    } else {
        Line::new(a.midpoint(b), d.midpoint(c))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::Word;

    #[test]
    fn a_dot_leader_is_no_rule_on_a_grid_that_is_guessed() {
        let mut page = Page::new("", 100.0, 100.0, Some(72));
        let text = |row: usize| Rect::new(0.0, 0.0, 20.0, 10.0).shifted(0.0, 12.0 * row as f32);
        page.words = (0..3).map(|row| Word::new(None, text(row))).collect();
        let cells = (0..3).map(|row| Cell { bounds: Some(text(row)), ..Cell::empty(row, 0) });
        let table = Table::from_cells(Rect::new(0.0, 0.0, 100.0, 34.0), cells.collect()).unwrap();
        page.rules = vec![Rect::new(22.0, 7.0, 100.0, 8.0), Rect::new(0.0, 23.0, 100.0, 23.5)];
        let bottoms = ruled_sides(&table, &page, true).into_iter().map(|sides| sides.bottom);
        assert_eq!(bottoms.collect::<Vec<_>>(), [false, true, false]);
    }
}
