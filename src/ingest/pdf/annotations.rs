//! Draws a page's annotations as a viewer shows them (ISO 32000-1, §12.5).

use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::object::{self, Array, Dict, Name, Object, Stream};
use hayro_interpret::hayro_syntax::page::{Page as PdfPage, Resources};
use hayro_interpret::{Context, RectExt, TransformExt, interpret};
use kurbo::{Affine, Rect};

use super::device::Recorder;
use super::fields;
use super::layers::Layers;
use super::objects::{catalogue, has_name};

/// The bits Hidden and NoView of an annotation's `F` (Table 165).
const NOT_SHOWN: u32 = 1 << 1 | 1 << 5;

pub(super) fn draw<'a>(
    page: &'a PdfPage<'a>,
    layers: &Layers,
    context: &mut Context<'a>,
    recorder: &mut Recorder<'_, 'a>,
) {
    let Some(annotations) = page.raw().get::<Array>("Annots") else { return };
    let form: Dict = catalogue(page.xref()).get("AcroForm").unwrap_or_default();
    for annotation in annotations.iter::<Object>().filter_map(Object::into_dict) {
        let is_hidden = annotation.get::<u32>("F").unwrap_or(0) & NOT_SHOWN != 0;
        if is_hidden || layers.hide(&annotation) || has_name(&annotation, "Subtype", "Watermark") {
            continue;
        }
        let Some(area) = annotation.get::<object::Rect>("Rect") else { continue };
        let area = area.to_kurbo().abs();
        let appearance = appearance_of(&annotation);
        if let Some(text) = fields::shown_text(&annotation, &form, appearance.is_some()) {
            recorder.add_glyphs(text.glyphs(area, page.initial_transform(true).to_kurbo()));
            continue;
        }
        let own_resources = appearance.as_ref().and_then(|it| it.dict().get("Resources"));
        let resources = own_resources.map_or_else(|| page.resources().clone(), Resources::new);
        let content = match &appearance {
            Some(appearance) => fitted(appearance, area),
            None => default_appearance(&annotation, area).map(String::into_bytes),
        };
        if let Some(content) = content {
            interpret(TypedIter::new(&content), &resources, context, recorder);
        }
    }
}

fn appearance_of<'a>(annotation: &Dict<'a>) -> Option<Stream<'a>> {
    match annotation.get::<Dict>("AP")?.get::<Object>("N")? {
        Object::Dict(states) => {
            let chosen = annotation.get::<Name>("AS").and_then(|state| states.get(state));
            chosen.or_else(|| states.get("Off"))
        }
        other => other.into_stream(),
    }
}

/// The content that draws `appearance` so that it fills `area` (§12.5.5).
fn fitted(appearance: &Stream, area: Rect) -> Option<Vec<u8>> {
    let matrix = appearance.dict().get::<[f64; 6]>("Matrix").map_or(Affine::IDENTITY, Affine::new);
    let bounds = appearance.dict().get::<object::Rect>("BBox")?.to_kurbo().abs();
    let turned = matrix.transform_rect_bbox(bounds);
    let scale =
        Affine::scale_non_uniform(area.width() / turned.width(), area.height() / turned.height());
    let transform = Affine::translate(area.origin().to_vec2())
        * scale
        * Affine::translate(-turned.origin().to_vec2())
        * matrix;
    if !transform.is_finite() {
        return None;
    }
    let [a, b, c, d, e, f] = transform.as_coeffs();
    let start = format!("{a:.6} {b:.6} {c:.6} {d:.6} {e:.4} {f:.4} cm {} W n\n", rectangle(bounds));
    Some([start.as_bytes(), &appearance.decoded_data().ok()?].concat())
}

fn rectangle(area: Rect) -> String {
    format!("{:.4} {:.4} {:.4} {:.4} re", area.x0, area.y0, area.width(), area.height())
}

/// What a viewer draws for the two annotations that change what text says, if they bring no appearance.
fn default_appearance(annotation: &Dict, area: Rect) -> Option<String> {
    let numbers = |key| Some(annotation.get::<Array>(key)?.iter::<f64>().collect::<Vec<_>>());
    match annotation.get::<Name>("Subtype")?.as_str() {
        "Square" if annotation.get::<f32>("CA").is_none_or(|opacity| opacity >= 1.0) => {
            let color = match numbers("IC")?[..] {
                [grey] => format!("{grey} g"),
                [red, green, blue] => format!("{red} {green} {blue} rg"),
                [cyan, magenta, yellow, black] => format!("{cyan} {magenta} {yellow} {black} k"),
                _ => return None,
            };
            Some(format!("{color} {} f", rectangle(area)))
        }
        "StrikeOut" => {
            // Writers give the top corners of each line first, and then the bottom ones.
            let line = |&[x0, y0, x1, y1, x2, y2, x3, y3]: &[f64; 8]| {
                let [from_x, from_y, to_x, to_y] =
                    [x0 + x2, y0 + y2, x1 + x3, y1 + y3].map(|sum| sum / 2.0);
                format!("0.5 w {from_x:.4} {from_y:.4} m {to_x:.4} {to_y:.4} l S\n")
            };
            Some(numbers("QuadPoints")?.as_chunks().0.iter().map(line).collect())
        }
        _ => None,
    }
}
