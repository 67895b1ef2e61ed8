//! A map or technical drawing: shapes and straight lines, with labels strewn among them.

use super::spec::{Diagram, SketchPlace, SketchShape};
use crate::page::Rect;
use crate::synth::drawing::{Anchor, Drawing, Pen, Typesetter, circle, fitting};
use crate::synth::fonts::Font;

/// The least width and height of a place, in ems.
const MIN_PLACE: [f32; 2] = [5.0, 1.8];
/// The share of a place's shorter side that a frame or disc leaves free.
const INSET: f32 = 0.12;

pub(super) fn draw(diagram: &Diagram, setter: &Typesetter, font: Font, drawing: &mut Drawing) {
    let (em, whole) = (font.size, drawing.bounds());
    let down = fitting(diagram.sketch.len(), whole.height(), MIN_PLACE[1] * em);
    for (row, places) in diagram.sketch.iter().take(down).enumerate() {
        let across = fitting(places.len(), whole.width(), MIN_PLACE[0] * em);
        let first =
            Rect::new(0.0, 0.0, whole.width() / across as f32, whole.height() / down as f32);
        for (column, place) in places.iter().take(across).enumerate() {
            let area = first.shifted(column as f32 * first.x1, row as f32 * first.y1);
            match place {
                SketchPlace::Empty => {}
                SketchPlace::Shape(shape) => draw_shape(*shape, area, setter, drawing),
                SketchPlace::Label(text, [x, y]) => {
                    // Where the start of the text may lie, halfway up its capitals.
                    let room =
                        Rect { x0: area.x0 + em / 2.0, ..area.grown(-MIN_PLACE[1] * em / 2.0) };
                    let text = setter.clip(text, font, room.width());
                    let x = room.x0 + x * (room.width() - setter.width(&text, font));
                    drawing.label(x, room.y0 + y * room.height(), Anchor::Left, text, font);
                }
            }
        }
    }
    // The figure has ink even if every place is empty.
    drawing.polyline(vec![[0.0, whole.y1 - 1.0], [whole.x1 / 3.0, whole.y1]], Pen::THIN);
}

fn draw_shape(shape: SketchShape, area: Rect, setter: &Typesetter, drawing: &mut Drawing) {
    let (x, y, side) = (area.center_x(), area.center_y(), area.height().min(area.width()));
    match shape {
        SketchShape::Horizontal => drawing.horizontal_rule(area.x0, area.x1, y, Pen::THIN),
        SketchShape::Vertical => drawing.vertical_rule(x, area.y0, area.y1, Pen::THIN),
        SketchShape::Frame => drawing.outline(area.grown(-INSET * side), Pen::THIN),
        SketchShape::Bend => {
            drawing.polyline(vec![[area.x0, area.y1], [x, y], [area.x1, y]], Pen::THIN)
        }
        SketchShape::Disc => {
            drawing.polygon(circle([x, y], side / 2.0 - INSET * side), setter.theme.series_color(1))
        }
    }
}
