//! The areas that a page paints, in their order, and so which of its text can be seen.

use std::cell::OnceCell;

use hayro_interpret::FillRule;
use kurbo::{BezPath, PathEl, Point, Shape, Stroke};

use super::areas::{point_rect, subpaths};
use super::shapes::WHITE;
use crate::page::{Bands, Rect};

/// In points. A thinner shape is a rule, which neither hides text nor is its ground.
pub(super) const THINNEST_PAINT: f32 = 2.0;
/// Colours that differ by no more than this in any channel look the same.
const SAME_COLOR: u8 = 20;
/// Where a glyph is looked at, in shares of its width and of its height.
const SAMPLES: [f32; 3] = [0.2, 0.5, 0.8];
/// With two thirds of those nine points gone, a letter cannot be read.
const MIN_HIDDEN_SAMPLES: usize = 6;
/// Only a map or a dense chart has more shapes at one place. Its text is taken to show, which keeps
/// such a page linear.
const MAX_OVERLAPPING: usize = 200;

/// A shape or image, cut to its clip.
pub(super) struct Painted {
    pub hull: Rect,
    pub outline: Outline,
    pub look: Look,
}

pub(super) enum Outline {
    /// It fills its hull.
    Box,
    Filled(BezPath, FillRule),
    /// Its outline is worked out only if text lies there.
    Stroked(BezPath, Box<Stroke>, OnceCell<BezPath>),
}

impl Outline {
    /// A fill closes each part of its path, which a winding number does not.
    pub(super) fn filled(path: &BezPath, rule: FillRule) -> Self {
        let closed =
            subpaths(path).flat_map(|part| part.iter().copied().chain([PathEl::ClosePath]));
        Self::Filled(closed.collect(), rule)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Look {
    Solid([u8; 3]),
    Image {
        is_opaque: bool,
    },
    /// It shows only through a soft mask, which may have the shape of text.
    Masked,
    /// A pattern, a translucent colour, or a colour within a curved clip.
    Other,
}

impl Painted {
    fn contains(&self, point: Point) -> bool {
        if !self.hull.contains(&point_rect(point)) {
            return false;
        }
        match &self.outline {
            Outline::Box => true,
            Outline::Filled(path, FillRule::NonZero) => path.winding(point) != 0,
            Outline::Filled(path, FillRule::EvenOdd) => path.winding(point) % 2 != 0,
            Outline::Stroked(path, stroke, outline) => {
                let trace = || kurbo::stroke(path, stroke, &Default::default(), 0.25);
                outline.get_or_init(trace).winding(point) != 0
            }
        }
    }

    fn is_opaque(&self) -> bool {
        matches!(self.look, Look::Solid(_) | Look::Image { is_opaque: true })
    }

    pub(super) fn is_image(&self) -> bool {
        matches!(self.look, Look::Image { .. })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sight {
    Shown,
    Hidden,
    /// Only an image hides it, as a scan may hide its OCR layer.
    UnderImage,
}

pub(super) struct Paints<'a> {
    all: &'a [Painted],
    index: Bands,
}

impl<'a> Paints<'a> {
    pub(super) fn new(all: &'a [Painted]) -> Self {
        Self { all, index: Bands::in_points(all.iter().map(|it| it.hull)) }
    }

    /// Of ink in `area` that was drawn after `earlier` paints. Without a `color`, it shows on any ground.
    pub(super) fn sight_of(&self, area: Rect, earlier: usize, color: Option<[u8; 3]>) -> Sight {
        let blends_with = |ground: [u8; 3]| {
            color.is_some_and(|color| (0..3).all(|it| color[it].abs_diff(ground[it]) <= SAME_COLOR))
        };
        let can_hide = |index: usize| match self.all[index].look {
            Look::Solid(ground) if index < earlier => blends_with(ground),
            _ => index >= earlier && self.all[index].is_opaque(),
        };
        if !blends_with(WHITE) && !self.touching(area).any(can_hide) {
            return Sight::Shown;
        }
        let mut near: Vec<usize> = self.touching(area).collect();
        if near.len() == MAX_OVERLAPPING {
            return Sight::Shown;
        }
        near.sort_unstable();

        let (mut hidden, mut under_image) = (0, 0);
        for (tried, point) in sample_points(area).enumerate() {
            if hidden + under_image + SAMPLES.len().pow(2) - tried < MIN_HIDDEN_SAMPLES {
                return Sight::Shown;
            }
            let counts = |index: &usize| {
                (*index < earlier || self.all[*index].is_opaque())
                    && self.all[*index].contains(point)
            };
            match near.iter().copied().rfind(counts).map(|index| (index, self.all[index].look)) {
                None => hidden += usize::from(blends_with(WHITE)),
                Some((index, Look::Image { .. })) if index >= earlier => under_image += 1,
                Some((index, _)) => hidden += usize::from(can_hide(index)),
            }
        }
        if hidden + under_image < MIN_HIDDEN_SAMPLES {
            Sight::Shown
        } else if hidden >= under_image {
            Sight::Hidden
        } else {
            Sight::UnderImage
        }
    }

    /// Whether an opaque box that was drawn after `earlier` paints covers all of `area`. The shapes
    /// of a drawing overlap too much for [`Self::sight_of`] to be asked of each.
    pub(super) fn is_under_box(&self, area: Rect, earlier: usize) -> bool {
        let covers = |paint: &Painted| {
            matches!(paint.outline, Outline::Box) && paint.is_opaque() && paint.hull.contains(&area)
        };
        self.touching(area).any(|index| index >= earlier && covers(&self.all[index]))
    }

    /// The last image or masked paint that the middle of `area` lies in, with its index. Only these
    /// can show print that no glyph draws.
    pub(super) fn print_at(&self, area: Rect) -> Option<(usize, &Painted)> {
        let holds = |index: &usize| {
            let painted = &self.all[*index];
            (painted.is_image() || painted.look == Look::Masked)
                && painted.hull.contains_center_of(&area)
        };
        self.touching(area).filter(holds).max().map(|index| (index, &self.all[index]))
    }

    /// Whether a later shape hides that print.
    pub(super) fn hides_print(&self, area: Rect) -> bool {
        self.print_at(area)
            .is_some_and(|(index, _)| self.sight_of(area, index + 1, None) == Sight::Hidden)
    }

    fn touching(&self, area: Rect) -> impl Iterator<Item = usize> {
        self.index.touching(area).map(|it| it.0).take(MAX_OVERLAPPING)
    }
}

fn sample_points(area: Rect) -> impl Iterator<Item = Point> {
    SAMPLES.into_iter().flat_map(move |down| {
        let y = area.y0 + down * area.height();
        SAMPLES.map(|across| Point::new((area.x0 + across * area.width()).into(), y.into()))
    })
}
