//! A picture → its words without text, rules, fills and figures.

use std::f32::consts::PI;

use image::GrayImage;

use super::crosswise::mend_crosswise;
use super::flattening::{first_guess, refined, rigid_angle, rigid_mesh};
use super::model::PixelModel;
use super::picture::Picture;
use super::pose::Pose;
use super::right_way_up::{Reading, right_way_up};
use crate::page::{Mesh, Page, Rect, Rotation, Turn, in_hundredths};

/// In radians: an angle this near to a whole turn was meant as none.
const NO_ANGLE: f32 = 1e-4;

impl PixelModel {
    /// The page in the image's coordinates. It has polygons unless it lies straight and upright, and a
    /// mesh if it is bent, in perspective or on its side.
    pub(crate) fn read(&self, image: GrayImage) -> Page {
        let (networks, picture) = (self.networks(), Picture::new(image));
        let bounds = picture.bounds();
        let Some(pose) = Pose::of(&picture, &networks.pose) else {
            return Page::new("", bounds.x1, bounds.y1, None);
        };
        let Reading { mesh: guess, mut marks, is_reversed } =
            right_way_up(&picture, first_guess(&pose), pose.lead, &networks.layout);
        let rough_angle = pose.angle + if is_reversed { PI } else { 0.0 };
        let step = guess.scale_at([guess.width / 2.0, guess.height / 2.0]);
        let refined = refined(&guess, &marks);
        let angle = rigid_angle(&guess, &refined, rough_angle);
        let mesh = angle.map_or(refined.mesh, |angle| rigid_mesh(bounds, angle, step));
        marks.transfer(&guess, &mesh);
        mend_crosswise(&mut marks.words, &pose, &picture, &mesh, &networks.layout);
        // From here on, the sheet has as many pixels as the picture gives it.
        let mut page = Turn::scaling(step).page(marks.into_page(&picture, &mesh));
        let points = mesh.points.iter().copied().map(in_hundredths).collect();
        let mesh = Mesh { width: step * mesh.width, height: step * mesh.height, points, ..mesh };
        let is_upright = mesh.rotation() == Rotation::UPRIGHT;
        page.bend(mesh, bounds);
        drop_unseen(&mut page);
        if let Some(angle) = angle.filter(|_| is_upright) {
            page.mesh = None;
            if angle.sin().abs() < NO_ANGLE {
                page.move_boxes(&|_, polygon| *polygon = None);
            }
        }
        page
    }
}

/// Drops what lies wholly outside the picture.
fn drop_unseen(page: &mut Page) {
    let is_seen = |area: &Rect| area.area() > 0.0;
    page.words.retain(|word| is_seen(&word.bounds));
    page.fills.retain(|fill| is_seen(&fill.bounds));
    page.blocks.retain(|block| is_seen(&block.bounds));
    let rules = page.rules.drain(..).zip(page.rule_polygons.drain(..));
    (page.rules, page.rule_polygons) = rules.filter(|(rule, _)| is_seen(rule)).unzip();
}
