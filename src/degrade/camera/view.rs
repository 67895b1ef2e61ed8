//! One photograph of a sheet: where it lies in the picture, how it is lit, and what is around it.

use image::GrayImage;
use rand_chacha::ChaCha8Rng;

use super::desk::Desk;
use super::hand::hand;
use super::lens::Lens;
use super::spans::Spans;
use super::surface::{Relief, Surface};
use crate::degrade::chance::{between, direction};
use crate::degrade::effects::Effects;
use crate::degrade::field::Field;
use crate::degrade::framing::close_up;
use crate::degrade::layer::Layer;
use crate::degrade::planes::Channel;
use crate::page::{Mesh, Page, Point, Rect, in_hundredths};

/// The side of a patch is about this many points, which is fine enough for a curl to look smooth.
const PATCH: f32 = 22.0;
/// The patches along a side are a multiple of this, so that folds in halves and thirds lie between them.
const PATCH_MULTIPLE: usize = 6;
/// A patch that keeps less of its area is seen almost edge on, and might hide the one behind it.
const LEAST_AREA: f32 = 0.25;
/// A sheet that is too bent for that is drawn again, with this share of its relief.
const EASING: f32 = 0.7;
const MAX_EASINGS: usize = 8;
/// In square points: an A4 page. The picture of a smaller sheet may have as many pixels as that.
const USUAL_AREA: f32 = 595.0 * 842.0;
/// In points: the line where the fibres of a fold have broken.
const FOLD_WIDTH: f32 = 0.8;

pub(in crate::degrade) struct View {
    pub mesh: Mesh,
    /// Of the picture, in pixels.
    pub size: [usize; 2],
    /// On the flat sheet: the light that its slopes get, and the lines of its folds.
    shading: Option<Field>,
    folds: Vec<Layer>,
    /// At full resolution, and at half.
    spans: [Spans; 2],
    /// `None` if the sheet fills the picture.
    desk: Option<Desk>,
    hand: Option<Layer>,
}

impl View {
    /// A `point` is in pixels.
    pub(in crate::degrade) fn draw(
        page: &Page,
        effects: &Effects,
        point: f32,
        rng: &mut ChaCha8Rng,
    ) -> Self {
        let sheet = page.bounds();
        let [curl, folds, creases] = [effects.curl, effects.folds, effects.creases]
            .map(|it| it.draw(rng).map(f32::to_radians));
        let turns = effects.quarter_turns.draw(rng).unwrap_or(0.0).round();
        let degrees = 90.0 * turns + effects.skew.draw(rng).unwrap_or(0.0);
        let lens = Lens::draw(&sheet, effects.perspective.draw(rng).unwrap_or(0.0), degrees, rng);
        let (surface, mut mesh) =
            seen_surface(&sheet, Relief { curl, folds, creases }, &lens, point, rng);
        let size = frame(&mut mesh, page, effects, point, rng);
        let picture = Rect::of_pixels(size);

        let lamp = direction(rng);
        let sheet_size = [sheet.width() as usize, sheet.height() as usize];
        let shading = curl
            .or(folds)
            .or(creases)
            .map(|_| Field::new(sheet_size, |it| surface.light(it, lamp)));
        let fold_line = |ends: &[Point; 2]| {
            Layer::of_line(ends, FOLD_WIDTH * point, [0.0; 3], between(0.05, 0.2, rng), &sheet)
        };
        let folds = surface.folds.iter().filter_map(fold_line).collect();
        let spans = [1, 2].map(|shrink| Spans::new(&mesh, size, shrink));
        let has_room = spans[0].pixels() < size[0] * size[1];
        let desk = has_room.then(|| surroundings(&mesh, size, effects, lamp, point, rng)).flatten();
        let hand =
            effects.hand.draw(rng).and_then(|reach| hand(&mesh, &picture, reach, point, rng));
        Self { mesh, size, shading, folds, spans, desk, hand }
    }

    pub(in crate::degrade) fn picture(&self) -> Rect {
        Rect::of_pixels(self.size)
    }

    /// One plane of the picture, from that of the `sheet`, which is shaded on the way.
    pub(in crate::degrade) fn photograph(
        &self,
        sheet: &mut GrayImage,
        channel: Channel,
    ) -> GrayImage {
        self.folds.iter().for_each(|line| line.print(sheet, channel));
        if let Some(shading) = &self.shading {
            shading.dim(sheet, channel);
        }
        let [width, height] = self.size.map(|side| side.div_ceil(channel.shrink) as u32);
        // An odd last row or column of a halved plane may lie beyond a sheet that fills the picture.
        let mut plane =
            GrayImage::from_raw(width, height, vec![sheet[(0, 0)][0]; (width * height) as usize])
                .expect("it has that size");
        if let Some(desk) = &self.desk {
            desk.draw(&mut plane, channel);
        }
        self.spans[channel.shrink - 1].draw(sheet, &mut plane);
        if let Some(hand) = &self.hand {
            hand.cover(&mut plane, channel);
        }
        plane
    }
}

/// A shape for the sheet of which `lens` sees every part, and where it sees them.
fn seen_surface(
    sheet: &Rect,
    mut relief: Relief,
    lens: &Lens,
    point: f32,
    rng: &mut ChaCha8Rng,
) -> (Surface, Mesh) {
    let patches = [sheet.width(), sheet.height()].map(|side| {
        ((side / (PATCH * point) / PATCH_MULTIPLE as f32).round() as usize).max(1) * PATCH_MULTIPLE
    });
    let mut easings = 0;
    loop {
        let surface = Surface::draw(sheet, relief, rng);
        let mesh = Mesh::new(*sheet, patches, |flat| lens.project(surface.place(flat)));
        let is_open = |(flat, corners): (Rect, [Point; 4])| {
            (0..4).all(|corner| {
                let [[x0, y0], [x1, y1], [x2, y2]] = [0, 1, 2].map(|it| corners[(corner + it) % 4]);
                (x1 - x0) * (y2 - y1) - (y1 - y0) * (x2 - x1) >= LEAST_AREA * flat.area()
            })
        };
        // By then it is all but flat, and only the perspective that was asked for makes it small.
        if easings == MAX_EASINGS || mesh.patches().all(is_open) {
            return (surface, mesh);
        }
        (relief, easings) = (relief.scaled(EASING), easings + 1);
    }
}

/// Chooses what the picture shows, moves `mesh` into its pixels, and gives its size.
fn frame(
    mesh: &mut Mesh,
    page: &Page,
    effects: &Effects,
    point: f32,
    rng: &mut ChaCha8Rng,
) -> [usize; 2] {
    let whole = Rect::around_points(mesh.points.iter().copied()).unwrap_or_default();
    let zoom = effects.zoom.draw(rng).unwrap_or(1.0);
    let near = effects.close_up.draw(rng).and_then(|share| close_up(page, mesh, share, rng));
    let frame = near.unwrap_or(whole.centered(whole.width() / zoom, whole.height() / zoom));
    let most_pixels = page.bounds().area().max(USUAL_AREA * point * point);
    let scale = (most_pixels / frame.area()).sqrt().min(1.0);
    for place in &mut mesh.points {
        *place = in_hundredths([(place[0] - frame.x0) * scale, (place[1] - frame.y0) * scale]);
    }
    [frame.width(), frame.height()].map(|side| ((side * scale).ceil() as usize).max(1))
}

fn surroundings(
    mesh: &Mesh,
    size: [usize; 2],
    effects: &Effects,
    lamp: Point,
    point: f32,
    rng: &mut ChaCha8Rng,
) -> Option<Desk> {
    let point = point * mesh.scale_at([mesh.width / 2.0, mesh.height / 2.0]);
    let things = effects.desk.draw(rng);
    let mut desk = match things {
        Some(_) => Desk::textured(size, rng)?,
        None => Desk::plain(size, effects.backdrop.draw(rng).unwrap_or(1.0))?,
    };
    for _ in 0..things.unwrap_or(0.0).round() as usize {
        desk.add_thing(&Rect::of_pixels(size), point, rng);
    }
    match effects.bezel.draw(rng) {
        Some(width) => desk.add_bezel(mesh, width * point, rng),
        None if things.is_some() => desk.add_shadow(mesh, lamp, between(1.0, 5.0, rng) * point),
        None => {}
    }
    Some(desk)
}
