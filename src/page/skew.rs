//! Turning a page's labels. A skewed page keeps axis-aligned boxes in its image's coordinates, and the
//! true corners in polygons; detectors work on it straightened.

use super::geometry::{Point, Polygon, Rect, median};
use super::record::Page;
use super::table::Table;

/// A turn by `angle` radians, clockwise, about the middle of a page, and then a shift or a
/// change of scale.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    angle: f32,
    page: Rect,
    scale: f32,
    /// A further scale for y alone.
    stretch: f32,
    shift: [f32; 2],
    /// Whether the result has polygons. `None` keeps those that are there.
    skews: Option<bool>,
}

impl Turn {
    pub(crate) fn skewing(page: &Page, angle: f32) -> Self {
        Self { angle, page: page.bounds(), skews: Some(true), ..Self::scaling(1.0) }
    }

    pub(crate) fn scaling(scale: f32) -> Self {
        Self {
            angle: 0.0,
            page: Rect::default(),
            scale,
            stretch: 1.0,
            shift: [0.0; 2],
            skews: None,
        }
    }

    pub(crate) fn stretching(stretch: f32) -> Self {
        Self { stretch, ..Self::scaling(1.0) }
    }

    pub(crate) fn shifting(dx: f32, dy: f32) -> Self {
        Self { shift: [dx, dy], ..Self::scaling(1.0) }
    }

    /// The turn that levels the words of a skewed page.
    pub(crate) fn straightening(page: &Page) -> Option<Self> {
        let slope = |[[x0, y0], [x1, y1], ..]: Polygon| (y1 - y0).atan2(x1 - x0);
        let angle = median(page.words.iter().filter_map(|word| word.polygon).map(slope))?;
        Some(Self { angle: -angle, page: page.bounds(), skews: Some(false), ..Self::scaling(1.0) })
    }

    pub(crate) fn angle(self) -> f32 {
        self.angle
    }

    pub(crate) fn reversed(self) -> Self {
        Self {
            angle: -self.angle,
            scale: self.scale.recip(),
            stretch: self.stretch.recip(),
            skews: self.skews.map(|skews| !skews),
            ..self
        }
    }

    fn apply(&self, bounds: &mut Rect, polygon: &mut Option<Polygon>) {
        let (sine, cosine) = self.angle.sin_cos();
        let (x0, y0) = (self.page.center_x(), self.page.center_y());
        let place = |[x, y]: Point| {
            [
                self.shift[0] + x0 + (x - x0) * cosine - (y - y0) * sine,
                (self.shift[1] + y0 + (x - x0) * sine + (y - y0) * cosine) * self.stretch,
            ]
            .map(|length| length * self.scale)
        };
        let corners = polygon.unwrap_or(bounds.corners()).map(place);
        // A box need not be the hull of its polygon, as where a side is bent or cut. So one that is
        // not turned is moved by itself.
        *bounds =
            Rect::around(if self.skews.is_some() { corners } else { bounds.corners().map(place) });
        *polygon = self.skews.unwrap_or(polygon.is_some()).then_some(corners);
    }

    /// The corners of the turned box whose axis-aligned hull is `hull`.
    pub(crate) fn about_own_center(&self, hull: Rect) -> Polygon {
        if hull.height() > 2.0 * hull.width() {
            // The long side of a word on its side is what widens its hull.
            let mirrored = Self { angle: -self.angle, ..*self }.about_own_center(hull.transposed());
            return [0, 3, 2, 1].map(|corner| [mirrored[corner][1], mirrored[corner][0]]);
        }
        let spare = (hull.width() * self.angle.sin().abs()).min(0.7 * hull.height()) / 2.0;
        let mut unturned = Rect { y0: hull.y0 + spare, y1: hull.y1 - spare, ..hull };
        let mut polygon = None;
        Self { page: hull, skews: Some(true), ..*self }.apply(&mut unturned, &mut polygon);
        polygon.unwrap_or(hull.corners())
    }

    pub(crate) fn table(&self, table: &mut Table) {
        table.move_boxes(&|bounds, polygon| self.apply(bounds, polygon));
    }

    pub(crate) fn page(&self, mut page: Page) -> Page {
        page.move_boxes(&|bounds, polygon| self.apply(bounds, polygon));
        for word in &mut page.words {
            word.size = word.size.map(|size| size * self.scale);
        }
        for unread in page.unread.iter_mut().chain(&mut page.textless) {
            if let Some(area) = &mut unread.bounds {
                self.apply(area, &mut None);
            }
        }
        page
    }
}

impl Table {
    pub(super) fn move_boxes(&mut self, apply: &impl Fn(&mut Rect, &mut Option<Polygon>)) {
        apply(&mut self.bounds, &mut self.polygon);
        for cell in &mut self.cells {
            cell.bounds.iter_mut().for_each(|bounds| apply(bounds, &mut cell.polygon));
            cell.grid_box.iter_mut().for_each(|bounds| apply(bounds, &mut cell.grid_polygon));
        }
    }
}

impl Page {
    /// Has `apply` change the box of each of its labels, with the polygon that goes with it.
    pub(crate) fn move_boxes(&mut self, apply: &impl Fn(&mut Rect, &mut Option<Polygon>)) {
        self.words.iter_mut().for_each(|word| apply(&mut word.bounds, &mut word.polygon));
        self.fills.iter_mut().for_each(|fill| apply(&mut fill.bounds, &mut fill.polygon));
        self.blocks.iter_mut().for_each(|block| apply(&mut block.bounds, &mut block.polygon));
        self.tables.iter_mut().for_each(|table| table.move_boxes(apply));
        self.ignored.iter_mut().for_each(|area| apply(area, &mut None));
        for [x, y] in self.mesh.iter_mut().flat_map(|mesh| &mut mesh.points) {
            let mut point = Rect::new(*x, *y, *x, *y);
            apply(&mut point, &mut None);
            (*x, *y) = (point.x0, point.y0);
        }
        let mut polygons = std::mem::take(&mut self.rule_polygons).into_iter();
        for rule in &mut self.rules {
            let mut polygon = polygons.next();
            apply(rule, &mut polygon);
            self.rule_polygons.extend(polygon);
        }
    }

    /// With square pixels, as the paper looked.
    pub(crate) fn with_square_pixels(self) -> Self {
        let Some(aspect) = self.pixel_aspect else { return self };
        let page = Self { height: self.height * aspect, pixel_aspect: None, ..self };
        Turn::stretching(aspect).page(page)
    }

    /// Flat, with square pixels and without skew.
    pub(crate) fn straightened(self) -> Self {
        let page = self.with_square_pixels().flattened();
        match Turn::straightening(&page) {
            Some(turn) => turn.page(page),
            None => page,
        }
    }
}
