//! A scene as SVG: an output, and the reference that the fast painter is tested against.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::Cursor;
use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use image::ImageFormat;
use quick_xml::Writer;
use quick_xml::events::{BytesEnd, BytesStart, Event};
use resvg::tiny_skia::{Path, PathSegment, Transform};

use super::glyphs::PHASES;
use super::scene::{Paint, Scene};
use crate::page::{Rect, hex_color};

pub(crate) fn to_svg(scene: &Scene) -> String {
    let (width, height) = (scene.page.width, scene.page.height);
    let mut root = element("svg", &[("xmlns", &"http://www.w3.org/2000/svg")]);
    add(&mut root, &[("width", &width), ("height", &height)]);
    add(&mut root, &[("viewBox", &format!("0 0 {width} {height}"))]);
    let mut head = vec![Event::Start(root), Event::Start(BytesStart::new("defs"))];
    let paper = element("rect", &[("width", &width), ("height", &height), ("fill", &"#fff")]);
    let mut body = vec![Event::End(BytesEnd::new("defs")), Event::Empty(paper)];
    // Each glyph's outline is defined once, in the head.
    let mut outlines = HashMap::new();
    for (paint, color) in &scene.paints {
        let mut shape = match paint {
            Paint::Glyph { stamp, x, y, phase } => {
                let next = outlines.len();
                let id = outlines.entry(Rc::as_ptr(&stamp.outline)).or_insert_with(|| {
                    let id = format!("g{next}");
                    let data = path_data(&stamp.outline);
                    head.push(Event::Empty(element("path", &[("id", &id), ("d", &data)])));
                    id
                });
                let Transform { sx, ky, kx, sy, .. } = stamp.transform;
                let x = *x as f32 + *phase as f32 / PHASES as f32;
                let matrix = format!("matrix({sx} {ky} {kx} {sy} {x} {y})");
                element("use", &[("href", &format!("#{id}")), ("transform", &matrix)])
            }
            Paint::Box(area) => placed("rect", area),
            Paint::Path(path) => element("path", &[("d", &path_data(path))]),
            Paint::Overprint(path) => {
                element("path", &[("style", &"mix-blend-mode:multiply"), ("d", &path_data(path))])
            }
            Paint::Picture(area, image) => {
                let mut png = Cursor::new(Vec::new());
                image.write_to(&mut png, ImageFormat::Png).expect("a picture has pixels");
                let data = BASE64_STANDARD.encode(png.get_ref());
                let mut shape = placed("image", area);
                add(&mut shape, &[("href", &format!("data:image/png;base64,{data}"))]);
                shape
            }
        };
        add(&mut shape, &[("fill", &hex_color(*color))]);
        body.push(Event::Empty(shape));
    }
    body.push(Event::End(BytesEnd::new("svg")));
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 0);
    for event in head.into_iter().chain(body) {
        writer.write_event(event).expect("memory takes it");
    }
    String::from_utf8(writer.into_inner()).expect("it was written from text") + "\n"
}

fn element(name: &'static str, attributes: &[(&str, &dyn Display)]) -> BytesStart<'static> {
    let mut element = BytesStart::new(name);
    add(&mut element, attributes);
    element
}

fn add(element: &mut BytesStart, attributes: &[(&str, &dyn Display)]) {
    for (name, value) in attributes {
        element.push_attribute((*name, value.to_string().as_str()));
    }
}

fn placed(name: &'static str, area: &Rect) -> BytesStart<'static> {
    let (width, height) = (area.width(), area.height());
    element(name, &[("x", &area.x0), ("y", &area.y0), ("width", &width), ("height", &height)])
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
