//! A drawing as it is read from the right: every place is mirrored, and every text stays as it is.

use super::{ASCENT, Anchor, DESCENT, Drawing, GridLines, Placed, Shape, TableMark};
use crate::page::Justification;

impl Drawing {
    /// About the middle of `width`. It holds no `tabular`.
    pub(crate) fn mirror(&mut self, width: f32) {
        for Placed { x, shape, .. } in &mut self.shapes {
            *x = width - *x - mirror_shape(shape);
        }
    }
}

/// Tells how far to the right of its place the shape reached.
fn mirror_shape(shape: &mut Shape) -> f32 {
    match shape {
        Shape::Block(_)
        | Shape::Role(_)
        | Shape::Float
        | Shape::Cell(_)
        | Shape::Overprint
        | Shape::Tabular(_) => 0.0,
        Shape::Table(mark) => mirror_table(mark),
        Shape::Text { anchor, runs, .. } => match *anchor {
            Anchor::Left | Anchor::Right => {
                *anchor = if *anchor == Anchor::Left { Anchor::Right } else { Anchor::Left };
                0.0
            }
            Anchor::Center => 0.0,
            // It still reads upwards, and so still lies to the left of its baseline.
            Anchor::Up => (DESCENT - ASCENT) * runs.first().map_or(0.0, |run| run.font.size),
            Anchor::Justify(width) => width,
        },
        Shape::Box { width, .. } | Shape::Picture { width, .. } | Shape::Display { width, .. } => {
            *width
        }
        Shape::Leader { count, pitch, .. } => *count as f32 * *pitch,
        Shape::Path { points, .. } => {
            points.iter_mut().for_each(|[x, _]| *x = -*x);
            0.0
        }
        Shape::Slanted { degrees, .. } => {
            *degrees = -*degrees;
            0.0
        }
        Shape::Sideways(drawing) => {
            drawing.mirror(drawing.width);
            drawing.height
        }
    }
}

fn mirror_table(mark: &mut TableMark) -> f32 {
    let GridLines::Positioned { xs, .. } = &mut mark.grid else { return 0.0 };
    let width = xs[xs.len() - 1];
    *xs = xs.iter().rev().map(|x| width - x).collect();
    mark.table.reverse_columns();
    for cell in &mut mark.table.cells {
        cell.justification = cell.justification.map(|justification| match justification {
            Justification::Left => Justification::Right,
            Justification::Right => Justification::Left,
            other => other,
        });
    }
    mark.table.right_to_left = !mark.table.right_to_left;
    width
}
