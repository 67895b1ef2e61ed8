//! Reads the ticks, crosses and dots that a table draws as shapes in place of type.

use kurbo::{Line, ParamCurve, ParamCurveNearest, Point};

use super::marks::{Mark, clusters, hull_of};
use crate::page::{Bands, Rect, Word, text_height};

/// A sign's longer side, in text heights.
const SIZE: std::ops::Range<f32> = 0.45..2.6;
/// Its shorter side is at least this share of the longer. A flatter bend is an arrow or a brace.
const SQUARENESS: f32 = 0.55;
/// In sides of the sign: how far the edge of a thick stroke lies from its middle.
const STROKE: f64 = 0.2;
/// How far the edge of a circle may be from a true one, in diameters.
const ROUNDNESS: f64 = 0.04;
/// In text heights: a dot with text closer than this is a bullet, or the key of a chart.
const CLEARANCE: f32 = 1.8;
/// A page with more shapes of their size holds a chart, whose markers are no entries.
const MAX_CANDIDATES: usize = 2_000;

/// Takes the signs out of `marks`, and gives them as words.
pub(super) fn take_signs(marks: &mut Vec<Mark>, words: &[Word]) -> Vec<Word> {
    if marks.iter().all(|mark| mark.path.is_empty()) {
        return Vec::new();
    }
    let Some(unit) = text_height(words.iter().map(|word| word.bounds)) else { return Vec::new() };
    let has_size = |hull: &Rect| SIZE.contains(&(hull.width().max(hull.height()) / unit));
    let shapes: Vec<&Mark> = marks.iter().filter(|mark| !mark.path.is_empty()).collect();
    // The letters of an outlined word lie this close, and so form no sign.
    let mut groups = clusters(&shapes, |mark| mark.hull.grown(0.25 * unit), |_, _| true);
    groups.retain(|group| has_size(&hull_of(group)));
    if groups.len() > MAX_CANDIDATES {
        return Vec::new();
    }
    let found: Vec<(char, Rect)> =
        groups.iter().filter_map(|group| Some((sign_of(group)?, hull_of(group)))).collect();

    let index = Bands::in_points(words.iter().map(|word| word.bounds));
    let has_text = |area: Rect| index.touching(area).next().is_some();
    let is_entry = |&&(sign, hull): &&(char, Rect)| {
        let (x, y) = (hull.center_x(), hull.center_y());
        let has_row =
            has_text(Rect::new(f32::MIN, y, f32::MAX, y)) && !has_text(Rect::new(x, y, x, y));
        if sign == '✓' {
            return has_row;
        }
        // Charts have crosses and dots too, but not in columns under a heading, with room around them.
        let in_column = found.iter().filter(|(_, other)| (other.center_x() - x).abs() < 0.1 * unit);
        let in_row = found.iter().filter(|(_, other)| (other.center_y() - y).abs() < 0.1 * unit);
        let around = Rect::new(hull.x0 - CLEARANCE * unit, y, hull.x1 + CLEARANCE * unit, y);
        let has_heading = has_text(Rect::new(hull.x0, 0.0, hull.x1, hull.y0));
        let is_beside_ticks = sign == '✗' && in_row.clone().any(|(other, _)| *other == '✓');
        let is_alone = in_row.filter(|(_, other)| other.overlap_x(&around) > 0.0).count() == 1;
        let has_peers = || in_column.count() > 1 || is_beside_ticks;
        has_row && has_heading && is_alone && !has_text(around) && has_peers()
    };
    let as_word = |&(sign, hull): &(char, Rect)| Word::new(Some(sign.to_string()), hull);
    let signs: Vec<Word> = found.iter().filter(is_entry).map(as_word).collect();
    marks.retain(|mark| !signs.iter().any(|sign| sign.bounds.contains(&mark.hull)));
    signs
}

fn sign_of(group: &[&Mark]) -> Option<char> {
    // A tick may stand in a box or on a disc.
    let hull = hull_of(group);
    let is_frame = |mark: &Mark| mark.hull.iou(&hull) > 0.6;
    let inner: Vec<&Mark> = group.iter().copied().filter(|mark| !is_frame(mark)).collect();
    for marks in [group, &inner] {
        let Some(points) = in_unit_square(marks) else { continue };
        if is_tick(&points) {
            return Some('✓');
        } else if is_cross(&points) {
            return Some('✗');
        }
    }
    let is_round = |mark: &&Mark| in_unit_square(&[mark]).is_some_and(|points| is_circle(&points));
    let is_disc =
        |mark: &&Mark| mark.is_filled && !mark.has_hole && mark.color.iter().any(|it| *it < 240);
    let is_ring = group.iter().any(|mark| mark.has_hole) && inner.len() < 2;
    let is_dot = group.iter().all(is_round) && (hull.width() / hull.height() - 1.0).abs() < 0.05;
    is_dot.then(|| if group.iter().any(is_disc) && !is_ring { '●' } else { '○' })
}

/// Points along the outlines of `marks`, whose hull is stretched to a square of side 1.
fn in_unit_square(marks: &[&Mark]) -> Option<Vec<Point>> {
    let hull = hull_of(marks);
    let (width, height) = (hull.width(), hull.height());
    if width.min(height) <= SQUARENESS * width.max(height) {
        return None;
    }
    let segments = marks.iter().flat_map(|mark| mark.path.segments());
    let points =
        segments.flat_map(|segment| (0..=4).map(move |step| segment.eval(f64::from(step) / 4.0)));
    let share = |at: f64, start: f32, length: f32| (at - f64::from(start)) / f64::from(length);
    let stretch = |at: Point| Point::new(share(at.x, hull.x0, width), share(at.y, hull.y0, height));
    Some(points.map(stretch).collect())
}

/// Whether `points` lie along `strokes`, and reach both ends of each.
fn follows(points: &[Point], strokes: [Line; 2]) -> bool {
    let is_on = |point: &Point| {
        strokes.iter().any(|it| it.nearest(*point, 0.01).distance_sq < STROKE.powi(2))
    };
    let is_reached = |end: Point| points.iter().any(|point| point.distance(end) < STROKE);
    points.iter().all(is_on) && strokes.iter().all(|it| is_reached(it.p0) && is_reached(it.p1))
}

/// A short stroke down to the right, and a long one up from there.
fn is_tick(points: &[Point]) -> bool {
    let lowest = points.iter().max_by(|a, b| a.y.total_cmp(&b.y));
    let leftmost = points.iter().min_by(|a, b| a.x.total_cmp(&b.x));
    let (Some(&foot), Some(&start)) = (lowest, leftmost) else { return false };
    // A "v" starts at the top, and a slash has its foot at the left.
    if !(0.15..0.48).contains(&foot.x) || !(0.3..0.8).contains(&start.y) {
        return false;
    }
    // The middle of a thick stroke lies above its edge.
    let foot = Point::new(foot.x, 0.9);
    follows(points, [Line::new(start, foot), Line::new(foot, (0.95, 0.05))])
}

fn is_cross(points: &[Point]) -> bool {
    follows(points, [Line::new((0.05, 0.05), (0.95, 0.95)), Line::new((0.05, 0.95), (0.95, 0.05))])
}

fn is_circle(points: &[Point]) -> bool {
    points.iter().all(|point| (point.distance(Point::new(0.5, 0.5)) - 0.5).abs() < ROUNDNESS)
}
