//! Paths and images → rules and fills.

use kurbo::{BezPath, PathEl, PathSeg, Shape};

use super::areas::{subpaths, to_rect};
use crate::page::{Bands, Fill, Rect, join_fills, join_horizontal_rules};

pub(super) const WHITE: [u8; 3] = [255; 3];
/// In points: shapes are met before any text height is known.
const THICKEST_RULE: f32 = 3.0;
const TOLERANCE: f32 = 0.6;
/// How many of the latest shapes a new one is compared with, which keeps a map's page linear.
const RECENT: usize = 400;

pub(super) fn is_pale(color: [u8; 3]) -> bool {
    color.iter().all(|&channel| channel > 120)
}

fn is_thin(area: &Rect) -> bool {
    area.width().min(area.height()) < THICKEST_RULE
}

#[derive(Clone, Default)]
pub(super) struct Drawing {
    rules: Vec<Rect>,
    /// Those of them that are light in colour, before they are joined.
    pub pale_rules: Vec<Rect>,
    fills: Vec<(Rect, [u8; 3])>,
    /// Areas that white rules would show on.
    painted: Vec<Rect>,
}

impl Drawing {
    fn is_painted(&self, area: &Rect) -> bool {
        self.painted.len() > RECENT
            || self.painted.iter().any(|painted| painted.grown(1.5).contains_center_of(area))
    }

    pub(super) fn image(&mut self, area: Rect, clip: Rect) {
        self.painted.push(area);
        if is_thin(&area) {
            self.add(area, [0; 3], clip);
        }
    }

    pub(super) fn fill(&mut self, path: &BezPath, color: [u8; 3], clip: Rect) {
        let parts: Vec<(Rect, f32)> = subpaths(path)
            .filter(|part| part.len() > 2)
            .map(|part| (to_rect(part.bounding_box()), closed_area(part)))
            .collect();
        // A frame is often one box with a slightly smaller one cut out of it.
        if let [(first, _), (second, _)] = parts[..] {
            let (outer, inner) =
                if first.area() > second.area() { (first, second) } else { (second, first) };
            let has_thin_sides = inner.grown(THICKEST_RULE).contains(&outer);
            if outer.contains(&inner) && outer != inner && has_thin_sides {
                let sides = [
                    Rect { y1: inner.y0, ..outer },
                    Rect { y0: inner.y1, ..outer },
                    Rect { x1: inner.x0, ..outer },
                    Rect { x0: inner.x1, ..outer },
                ];
                return sides.into_iter().for_each(|side| self.add(side, color, clip));
            }
        }
        for (hull, area) in parts {
            if is_thin(&hull) || area > 0.88 * hull.area() {
                self.add(hull, color, clip);
            }
            if !is_thin(&hull) && color != WHITE {
                self.painted.push(hull);
            }
        }
    }

    pub(super) fn stroke(&mut self, path: &BezPath, width: f32, color: [u8; 3], clip: Rect) {
        for segment in path.segments().filter(|segment| matches!(segment, PathSeg::Line(_))) {
            let line = to_rect(segment.bounding_box());
            let half = width.max(0.2) / 2.0;
            if width >= THICKEST_RULE && color != WHITE {
                self.painted.push(line.grown(half));
            }
            if line.height() < TOLERANCE && line.width() > line.height() {
                self.add(Rect { y0: line.y0 - half, y1: line.y1 + half, ..line }, color, clip);
            } else if line.width() < TOLERANCE {
                self.add(Rect { x0: line.x0 - half, x1: line.x1 + half, ..line }, color, clip);
            }
        }
    }

    fn add(&mut self, area: Rect, color: [u8; 3], clip: Rect) {
        let area = area.intersection(&clip);
        if !area.is_valid() || color == WHITE && !self.is_painted(&area) {
            return;
        }
        // What is drawn on its own colour shows nothing: word processors shade each line of a
        // cell again, and pad cells with thin strips.
        let shows_nothing = |(fill, shade): &(Rect, [u8; 3])| {
            fill.grown(0.3).contains(&area).then_some(*shade == color)
        };
        if self.fills.iter().rev().take(RECENT).find_map(shows_nothing) == Some(true) {
            return;
        }
        let beside_own_color = || {
            self.fills.iter().rev().take(4).any(|(fill, shade)| {
                *shade == color && fill.overlap_x(&area).min(fill.overlap_y(&area)) > -0.1
            })
        };
        if is_thin(&area) && !(is_pale(color) && color != WHITE && beside_own_color()) {
            self.rules.push(area);
            self.pale_rules.extend(is_pale(color).then_some(area));
        } else {
            self.fills.push((area, color));
        }
    }

    /// Drops the pieces that lie in one of `words`: the stems of letters and the sides of signs.
    pub(super) fn erase(&mut self, words: &[Rect]) {
        let index = Bands::in_points(words.iter().map(|word| word.grown(TOLERANCE)));
        let is_outside =
            |piece: &Rect| !index.touching(*piece).any(|(_, word)| word.contains(piece));
        self.rules.retain(is_outside);
        self.fills.retain(|(area, _)| is_outside(area));
    }

    pub(super) fn finish(self) -> (Vec<Rect>, Vec<Fill>) {
        let (horizontal, vertical): (Vec<Rect>, Vec<Rect>) =
            self.rules.iter().partition(|rule| rule.width() >= rule.height());
        let mut rules = joined(horizontal);
        let vertical = joined(vertical.iter().map(Rect::transposed).collect());
        rules.extend(vertical.iter().map(Rect::transposed));
        let fills =
            join_fills(self.fills, TOLERANCE).into_iter().filter(|(area, _)| !is_thin(area));
        (rules, fills.map(|(area, color)| Fill::new(area, color)).collect())
    }
}

fn closed_area(part: &[PathEl]) -> f32 {
    part.iter().copied().chain([PathEl::ClosePath]).collect::<BezPath>().area().abs() as f32
}

/// Horizontal pieces joined across gaps as wide as a crossing rule or the space in a dashed one.
fn joined(pieces: Vec<Rect>) -> Vec<Rect> {
    let mut lines = join_horizontal_rules(pieces, TOLERANCE, THICKEST_RULE);
    lines.retain(|line| line.width() > THICKEST_RULE);
    lines
}
