//! Taking labels between a flat sheet and its picture, through a mesh.

use std::f32::consts::FRAC_PI_2;

use super::geometry::{Point, Polygon, Rect};
use super::mesh::Mesh;
use super::record::Page;
use super::rotation::Rotation;
use super::table::Table;

impl Mesh {
    pub(crate) fn rotation(&self) -> Rotation {
        Rotation::ALL[self.quarter_turns()]
    }

    /// In radians, clockwise: how the sheet's rows are turned beyond its quarter turns, at `area` of the picture.
    pub(crate) fn tilt_at(&self, area: &Rect) -> f32 {
        let [[x, y], _] = self.slopes(self.to_flat(center(area)));
        let (sine, cosine) = (y.atan2(x) - FRAC_PI_2 * self.quarter_turns() as f32).sin_cos();
        sine.atan2(cosine)
    }

    /// The box of what the `picture` shows of `flat`, which is empty if that is nothing, and its
    /// corners, which may lie outside.
    pub(crate) fn label(&self, flat: Rect, picture: &Rect) -> (Rect, Polygon) {
        let hull = Rect::around_points(self.visible_outline(flat, picture)).unwrap_or_default();
        let mut corners = flat.corners().map(|corner| in_hundredths(self.to_picture(corner)));
        // As on a sideways page, they start at the top left of the picture.
        corners.rotate_right(self.quarter_turns());
        (hull, corners)
    }

    /// The outline of as much of `flat` as the `picture` shows.
    pub(crate) fn visible_outline(&self, flat: Rect, picture: &Rect) -> Vec<Point> {
        picture.clip(self.outline(flat))
    }

    fn bend(&self, bounds: &mut Rect, polygon: &mut Option<Polygon>, picture: &Rect) {
        let (hull, corners) = self.label(*bounds, picture);
        (*bounds, *polygon) = (hull, Some(corners));
    }
}

/// As records are written.
pub(crate) fn in_hundredths(point: Point) -> Point {
    point.map(|length| (length * 100.0).round() / 100.0)
}

fn center(bounds: &Rect) -> Point {
    [bounds.center_x(), bounds.center_y()]
}

impl Page {
    /// Makes a flat page that of a `picture` of it.
    pub(crate) fn bend(&mut self, mesh: Mesh, picture: Rect) {
        (self.width, self.height) = (picture.width(), picture.height());
        for word in &mut self.words {
            word.size = word.size.map(|size| size * mesh.scale_at(center(&word.bounds)));
        }
        mesh.rotation().inverse().undo_words(&mut self.words);
        self.move_boxes(&|bounds, polygon| mesh.bend(bounds, polygon, &picture));
        let mut tables = std::mem::take(&mut self.tables);
        tables.iter_mut().for_each(|table| self.tighten_cells(table));
        (self.tables, self.mesh) = (tables, Some(mesh));
    }

    /// Takes a `table` of its flat sheet into the picture.
    pub(crate) fn bend_table(&self, table: &mut Table) {
        let Some(mesh) = &self.mesh else { return };
        table.move_boxes(&|bounds, polygon| mesh.bend(bounds, polygon, &self.bounds()));
        self.tighten_cells(table);
    }

    /// The hull of a cell's words is tighter than the box around its outline. A cell in a corner that
    /// the picture cuts off has no position.
    fn tighten_cells(&self, table: &mut Table) {
        for cell in &mut table.cells {
            cell.bounds = self.hull_of(&cell.words).or(cell.bounds);
            if cell.grid_box == Some(Rect::default()) {
                (cell.grid_box, cell.grid_polygon) = (None, None);
            }
        }
    }

    /// Its sheet, flat and upright, if it has a mesh.
    pub(crate) fn flattened(mut self) -> Self {
        let Some(mesh) = self.mesh.take() else { return self };
        self.move_boxes(&|bounds, polygon| *bounds = mesh.flat_box(*bounds, polygon.take()));
        mesh.rotation().undo_words(&mut self.words);
        for word in &mut self.words {
            let scale = Some(mesh.scale_at(center(&word.bounds))).filter(|it| it.is_normal());
            word.size = word.size.zip(scale).map(|(size, scale)| size / scale);
        }
        Self { width: mesh.width, height: mesh.height, ..self }
    }

    /// What the picture shows of a label. On a bent sheet, that has more than four corners.
    pub(crate) fn outline(&self, bounds: Rect, polygon: Option<Polygon>) -> Vec<Point> {
        match &self.mesh {
            Some(mesh) if polygon.is_some() => {
                mesh.visible_outline(mesh.flat_box(bounds, polygon), &self.bounds())
            }
            _ => polygon.unwrap_or(bounds.corners()).into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Cell;
    use super::super::mesh::tests::sagging;
    use super::*;

    #[test]
    fn a_page_is_as_it_was_once_it_is_flattened_whichever_way_it_lay() {
        let mut flat = Page::new("p", 300.0, 200.0, Some(72));
        let words = vec![flat.write("wide", [40.0, 50.0], [200.0, 10.0])];
        let cells = vec![Cell::empty(0, 0).with_words(words, &flat)];
        flat.tables.push(Table::from_cells(Rect::new(30.0, 40.0, 260.0, 70.0), cells).unwrap());
        for turns in 0..4 {
            let mut mesh = sagging();
            for point in &mut mesh.points {
                *point = (0..turns).fold(*point, |[x, y], _| [300.0 - y, x]);
            }
            let mut page = flat.clone();
            page.bend(mesh, Rect::new(0.0, 0.0, 300.0, 300.0));
            assert_eq!((page.faults(), page.words[0].rotation), (vec![], 90 * turns));
            let word = &page.words[0];
            let start = Rotation::of(word).corners(word.bounds, word.polygon)[0];
            assert_eq!(start, in_hundredths(page.mesh.as_ref().unwrap().to_picture([40.0, 50.0])));

            let page = page.straightened();
            assert_eq!((page.words[0].rotation, page.height), (0, 200.0));
            assert!(page.words[0].bounds.iou(&flat.words[0].bounds) > 0.99);
            assert!(page.tables[0].bounds.iou(&flat.tables[0].bounds) > 0.99);
        }
    }

    #[test]
    fn an_outline_ends_at_the_edge_of_the_picture() {
        let mut page = Page::new("p", 300.0, 200.0, Some(72));
        page.tables.push(Table::from_box(Rect::new(30.0, 40.0, 260.0, 70.0)));
        page.bend(sagging(), Rect::new(0.0, 0.0, 150.0, 200.0));
        let table = &page.tables[0];
        let outline = page.outline(table.bounds, table.polygon);
        assert!(outline.len() > 4 && table.polygon.unwrap()[1][0] > 200.0);
        assert!(
            table.bounds.x1 == 150.0
                && Rect::around_points(outline).unwrap().iou(&table.bounds) > 0.999
        );
        let shifted = super::super::Turn::shifting(-5.0, 0.0).page(page.clone());
        assert_eq!(shifted.tables[0].bounds, table.bounds.shifted(-5.0, 0.0));
    }
}
