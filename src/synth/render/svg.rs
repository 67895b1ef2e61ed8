//! A scene as SVG: an output, and the reference that the fast painter is tested against.

use std::collections::HashMap;
use std::io::Cursor;
use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use image::ImageFormat;
use resvg::tiny_skia::{Path, PathSegment};

use super::glyphs::PHASES;
use super::scene::{Paint, Scene};

pub(crate) fn to_svg(scene: &Scene) -> String {
    let (width, height) = (scene.page.width, scene.page.height);
    let (mut outlines, mut definitions, mut body) = (HashMap::new(), String::new(), String::new());
    for (paint, [red, green, blue]) in &scene.paints {
        let shape = match paint {
            Paint::Glyph { stamp, x, y, phase } => {
                let next = outlines.len();
                let id = *outlines.entry(Rc::as_ptr(&stamp.outline)).or_insert_with(|| {
                    definitions +=
                        &format!("<path id=\"g{next}\" d=\"{}\"/>\n", path_data(&stamp.outline));
                    next
                });
                let (matrix, x) = (stamp.transform, *x as f32 + *phase as f32 / PHASES as f32);
                format!(
                    "use href=\"#g{id}\" transform=\"matrix({} {} {} {} {x} {y})\"",
                    matrix.sx, matrix.ky, matrix.kx, matrix.sy
                )
            }
            Paint::Box(area) => format!(
                "rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"",
                area.x0,
                area.y0,
                area.width(),
                area.height()
            ),
            Paint::Path(path) => format!("path d=\"{}\"", path_data(path)),
            Paint::Overprint(path) => {
                format!("path style=\"mix-blend-mode:multiply\" d=\"{}\"", path_data(path))
            }
            Paint::Picture(area, image) => {
                let mut png = Cursor::new(Vec::new());
                image
                    .write_to(&mut png, ImageFormat::Png)
                    .expect("a picture has pixels, and memory takes them");
                let [x, y, width, height] = [area.x0, area.y0, area.width(), area.height()];
                let place = format!("x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"");
                format!(
                    "image {place} href=\"data:image/png;base64,{}\"",
                    BASE64_STANDARD.encode(png.get_ref())
                )
            }
        };
        body += &format!("<{shape} fill=\"#{red:02x}{green:02x}{blue:02x}\"/>\n");
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
         <defs>\n{definitions}</defs>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{body}</svg>\n"
    )
}

fn path_data(path: &Path) -> String {
    let segment = |segment| {
        let (command, points) = match segment {
            PathSegment::MoveTo(to) => ('M', vec![to]),
            PathSegment::LineTo(to) => ('L', vec![to]),
            PathSegment::QuadTo(control, to) => ('Q', vec![control, to]),
            PathSegment::CubicTo(first, second, to) => ('C', vec![first, second, to]),
            PathSegment::Close => ('Z', Vec::new()),
        };
        let points: Vec<String> =
            points.iter().map(|point| format!("{:.4} {:.4}", point.x, point.y)).collect();
        format!("{command}{}", points.join(" "))
    };
    path.segments().map(segment).collect()
}
