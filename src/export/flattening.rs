//! Rows are horizontal only once a sideways table has been turned, and a warp undone.

use crate::page::{Homography, Mesh, Page, Polygon, Rect, Rotation, Table};

/// The side of a table whose warp has been undone. It is like one in pixels, as grids expect.
const FLAT_SIZE: f32 = 1000.0;

pub(super) enum Flattening {
    /// The table is flat and upright.
    Needless,
    /// From the unit square to the table.
    Projective(Homography),
    /// `rotation` is that of the table on its sheet.
    Bent { mesh: Mesh, rotation: Rotation, picture: Rect },
}

impl Flattening {
    pub(super) fn of(table: &Table, page: &Page) -> Self {
        let rotation = Rotation::of_table(table, page);
        if let Some(mesh) = page.mesh.clone() {
            let rotation = rotation.without(mesh.rotation());
            return Self::Bent { mesh, rotation, picture: page.bounds() };
        }
        let is_needed = table.polygon.is_some() || rotation != Rotation::UPRIGHT;
        let corners = is_needed.then(|| rotation.corners(table.bounds, table.polygon));
        corners.and_then(Homography::onto).map_or(Self::Needless, Self::Projective)
    }

    pub(super) fn apply(&self, area: Rect, polygon: Option<Polygon>) -> Rect {
        match self {
            Self::Needless => area,
            Self::Projective(to_page) => {
                let corners = to_page.inverse().apply(polygon.unwrap_or(area.corners()));
                Rect::around(corners).scaled(FLAT_SIZE)
            }
            Self::Bent { mesh, rotation, .. } => {
                rotation.undo(mesh.flat_box(area, polygon), &mesh.sheet())
            }
        }
    }

    /// A flat `area` back on the page, with its corners there unless nothing was flattened.
    pub(super) fn undo(&self, area: Rect) -> (Rect, Option<Polygon>) {
        match self {
            Self::Needless => (area, None),
            Self::Projective(to_page) => {
                let corners = to_page.apply(area.scaled(1.0 / FLAT_SIZE).corners());
                (Rect::around(corners), Some(corners))
            }
            Self::Bent { mesh, rotation, picture } => {
                let turned_sheet = rotation.undo(mesh.sheet(), &mesh.sheet());
                let on_sheet = rotation.inverse().undo(area, &turned_sheet);
                let (bounds, corners) = mesh.label(on_sheet, picture);
                (bounds, Some(corners))
            }
        }
    }
}
