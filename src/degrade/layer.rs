//! Shapes that are drawn once in colour, and then laid over each plane.

use image::GrayImage;
use resvg::tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, Transform,
};

use super::planes::{Channel, Color, Step, levels};
use crate::page::{Point, Rect};

pub(super) struct Layer {
    pub pixels: Pixmap,
    /// Its top left pixel in the image.
    origin: [usize; 2],
    /// From the image's pixels to its own.
    transform: Transform,
}

impl Layer {
    /// A clear one for as much of `area` as lies in `image`, if any does.
    pub(super) fn over(area: Rect, image: &Rect) -> Option<Self> {
        let area = area.intersection(image);
        let [x, y] = [area.x0.floor(), area.y0.floor()];
        let pixels = Pixmap::new((area.x1 - x).ceil() as u32, (area.y1 - y).ceil() as u32)?;
        let transform = Transform::from_translate(-x, -y);
        Some(Self { pixels, origin: [x as usize, y as usize], transform })
    }

    /// `pixels` are a whole image at half its resolution.
    pub(super) fn at_half_size(pixels: Pixmap) -> Self {
        Self { pixels, origin: [0, 0], transform: Transform::from_scale(0.5, 0.5) }
    }

    /// One that holds only this line.
    pub(super) fn of_line(
        points: &[Point],
        width: f32,
        color: Color,
        opacity: f32,
        image: &Rect,
    ) -> Option<Self> {
        let area = Rect::around_points(points.iter().copied())?.grown(width + 1.0);
        let mut layer = Self::over(area, image)?;
        layer.stroke(points, width, color, opacity);
        Some(layer)
    }

    /// With round ends.
    pub(super) fn stroke(&mut self, points: &[Point], width: f32, color: Color, opacity: f32) {
        let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
        let stroke = Stroke { width, line_cap, line_join, ..Stroke::default() };
        if let Some(path) = path(points) {
            self.pixels.stroke_path(&path, &paint(color, opacity), &stroke, self.transform, None);
        }
    }

    pub(super) fn fill(&mut self, outline: &[Point], color: Color, opacity: f32) {
        if let Some(path) = path(outline) {
            let paint = paint(color, opacity);
            self.pixels.fill_path(&path, &paint, FillRule::Winding, self.transform, None);
        }
    }

    /// Hides what lies under it, as a hand does.
    pub(super) fn cover(&self, plane: &mut GrayImage, channel: Channel) {
        self.mix(plane, channel, |under, own, clear| under * clear / 255 + own);
    }

    /// Lets darker print show through, as ink does.
    pub(super) fn print(&self, plane: &mut GrayImage, channel: Channel) {
        self.mix(plane, channel, |under, own, clear| under * (clear + own).min(255) / 255);
    }

    /// `mix` gets the plane's level, the layer's times its opacity, and the layer's clearness.
    fn mix(&self, plane: &mut GrayImage, channel: Channel, mix: impl Fn(u16, u16, u16) -> u16) {
        let rows = self.pixels.data().as_chunks::<4>().0.chunks(self.pixels.width() as usize);
        let [left, top] = self.origin.map(|place| place / channel.shrink);
        let width = plane.width() as usize;
        for (row, own) in plane.chunks_mut(width).skip(top).zip(rows.step_by(channel.shrink)) {
            let pixels = row[left..].iter_mut().zip(own.iter().step_by(channel.shrink));
            for (pixel, &[red, green, blue, opacity]) in pixels.filter(|(_, own)| own[3] > 0) {
                let own = channel.level([red, green, blue]).into();
                *pixel = mix((*pixel).into(), own, (255 - opacity).into()).min(255) as u8;
            }
        }
    }
}

pub(super) fn print_all(layers: Vec<Layer>) -> Step {
    Box::new(move |plane, channel| layers.iter().for_each(|layer| layer.print(plane, channel)))
}

fn path(points: &[Point]) -> Option<Path> {
    let ([x, y], rest) = points.split_first()?;
    let mut path = PathBuilder::new();
    path.move_to(*x, *y);
    rest.iter().for_each(|&[x, y]| path.line_to(x, y));
    path.finish()
}

fn paint(color: Color, opacity: f32) -> Paint<'static> {
    let ([red, green, blue], mut paint) = (levels(color), Paint::default());
    paint.set_color_rgba8(red, green, blue, (255.0 * opacity) as u8);
    paint
}
