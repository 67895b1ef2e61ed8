//! The text of form fields and notes whose appearance the file leaves to the viewer
//! (ISO 32000-1, §12.7.3.3). Viewers set it in fonts of their own, so its boxes are only near.

use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Object};
use kurbo::{Affine, Point, Rect, Vec2};
use unicode_width::UnicodeWidthChar;

use super::areas::to_rect;
use super::glyphs::{PlacedGlyph, Style};
use super::objects::{text_at, text_of};
use crate::page::{has_right_to_left, is_mostly_right_to_left, logical_order};

/// Bits of a field's `Ff` (Tables 226 and 228).
const MULTILINE: u32 = 1 << 12;
const PASSWORD: u32 = 1 << 13;
const PUSHBUTTON: u32 = 1 << 16;
/// In a bad file, a field may be its own ancestor.
const MAX_ANCESTORS: usize = 32;
/// In points: the space inside a field's border, and the type size where the file gives none.
const PADDING: f64 = 2.0;
const DEFAULT_SIZE: f64 = 10.0;
/// In ems, as in Helvetica: the advance of a narrow letter and of any other, the height of a capital,
/// and the distance between lines.
const NARROW: f64 = 0.28;
const WIDE: f64 = 0.55;
const CAPITAL: f64 = 0.72;
const LEADING: f64 = 1.15;

pub(super) struct FieldText {
    text: String,
    /// In points.
    size: f64,
    /// The share of the free width that lies before each line.
    alignment: f64,
    is_multiline: bool,
    /// Degrees against the clock.
    rotation: i32,
}

/// What `annotation` shows, if that is not what its appearance draws.
pub(super) fn shown_text(
    annotation: &Dict,
    form: &Dict,
    has_appearance: bool,
) -> Option<FieldText> {
    let needs_text = !has_appearance || form.get::<bool>("NeedAppearances") == Some(true);
    let inherited = |key: &str| {
        let fields = std::iter::successors(Some(annotation.clone()), |it| it.get::<Dict>("Parent"));
        let own = fields.take(MAX_ANCESTORS).find_map(|field| field.get::<Object>(key));
        own.or_else(|| form.get(key))
    };
    let flags = inherited("Ff").and_then(Object::into_i32).unwrap_or(0) as u32;
    let kind = inherited("FT").and_then(Object::into_name).or_else(|| annotation.get("Subtype"))?;
    let (text, is_multiline) = match kind.as_str() {
        "Tx" if flags & PASSWORD != 0 => return None,
        "Tx" if needs_text => (text_of(&inherited("V")?)?, flags & MULTILINE != 0),
        "Ch" if needs_text => (chosen(&inherited("V")?, inherited("Opt"))?, false),
        // Its mark may be drawn as a tick, a cross, a dot or a star, and means the same.
        "Btn" if flags & PUSHBUTTON == 0 => {
            let state = annotation.get::<Name>("AS").or_else(|| inherited("V")?.into_name())?;
            (if state.as_str() == "Off" { "" } else { "✓" }.to_owned(), false)
        }
        "FreeText" if !has_appearance => (text_at(annotation, "Contents")?, true),
        _ => return None,
    };
    let style = inherited("DA").and_then(|it| text_of(&it)).unwrap_or_default();
    let size =
        style.split("Tf").next().and_then(|it| it.split_whitespace().next_back()?.parse().ok());
    let alignment = inherited("Q").and_then(Object::into_i32).unwrap_or(0).clamp(0, 2);
    Some(FieldText {
        text,
        size: size.filter(|size: &f64| size.is_normal() && *size > 0.0).unwrap_or(DEFAULT_SIZE),
        alignment: f64::from(alignment) / 2.0,
        is_multiline,
        rotation: annotation.get::<Dict>("MK").and_then(|it| it.get("R")).unwrap_or(0),
    })
}

/// A choice may show another text than the value that it stores.
fn chosen(value: &Object, options: Option<Object>) -> Option<String> {
    let texts =
        |list: &Array| list.iter::<Object>().filter_map(|it| text_of(&it)).collect::<Vec<_>>();
    let options =
        options.and_then(Object::into_array).into_iter().flat_map(|it| it.iter::<Object>());
    let pairs: Vec<Vec<String>> =
        options.filter_map(Object::into_array).map(|it| texts(&it)).collect();
    let values = match value {
        Object::Array(values) => texts(values),
        one => vec![text_of(one)?],
    };
    let shown = |value: &String| {
        let pair = pairs.iter().find(|pair| pair.first() == Some(value));
        pair.and_then(|pair| pair.last()).unwrap_or(value).clone()
    };
    Some(values.iter().map(shown).collect::<Vec<_>>().join(", "))
}

/// In ems.
fn advance(letter: char) -> f64 {
    match letter.width() {
        Some(2) => 1.0,
        _ if " .,:;'!|()/-fijlrtI".contains(letter) => NARROW,
        _ => WIDE,
    }
}

fn width_of(text: &str) -> f64 {
    text.chars().map(advance).sum()
}

impl FieldText {
    /// In `area` of the page's own space, which `to_page` takes to ours.
    pub(super) fn glyphs(&self, area: Rect, to_page: Affine) -> Vec<PlacedGlyph> {
        let turn = Affine::rotate_about(f64::from(self.rotation).to_radians(), area.center());
        let area = turn.inverse().transform_rect_bbox(area);
        let transform = to_page * turn;
        let room = (area.width() - 2.0 * PADDING).max(1.0);
        let lines = self.lines(room / self.size);
        // Our letters may be wider than the viewer's, and must not run into the next cell.
        let widest = lines.iter().map(|line| width_of(line)).fold(WIDE, f64::max);
        let size = self.size.min(room / widest).min(area.height() / (LEADING * lines.len() as f64));
        let mut baseline =
            if self.is_multiline { area.y1 - size } else { area.center().y - CAPITAL * size / 2.0 };

        let mut glyphs = Vec::new();
        for line in &lines {
            let mut x = area.x0 + PADDING + self.alignment * (room - width_of(line) * size);
            for letter in in_visual_order(line) {
                let start = Point::new(x, baseline);
                x += advance(letter) * size;
                if !letter.is_whitespace() && size > 0.0 {
                    glyphs.push(glyph(letter, start, size, transform));
                }
            }
            baseline -= LEADING * size;
        }
        glyphs
    }

    /// `width` is in ems.
    fn lines(&self, width: f64) -> Vec<String> {
        if !self.is_multiline {
            return vec![self.text.split_whitespace().collect::<Vec<_>>().join(" ")];
        }
        let mut lines = Vec::new();
        for paragraph in self.text.split(['\r', '\n']).filter(|it| !it.is_empty()) {
            let mut line = String::new();
            for word in paragraph.split_whitespace() {
                if !line.is_empty() && width_of(&line) + NARROW + width_of(word) > width {
                    lines.push(std::mem::take(&mut line));
                } else if !line.is_empty() {
                    line.push(' ');
                }
                line.push_str(word);
            }
            lines.push(line);
        }
        lines
    }
}

/// Glyphs are read from where they stand, so right-to-left text must stand as it would be drawn.
fn in_visual_order(line: &str) -> Vec<char> {
    let letters: Vec<char> = line.chars().collect();
    if !has_right_to_left(line) {
        return letters;
    }
    let mut texts: Vec<String> = letters.iter().map(char::to_string).collect();
    let right_to_left = is_mostly_right_to_left([line].into_iter());
    if right_to_left {
        // `logical_order` turns the line round first, and its result is then read from the right.
        texts.reverse();
    }
    let order = logical_order(&texts.iter().map(String::as_str).collect::<Vec<_>>(), right_to_left);
    let mut visual: Vec<char> = order.iter().flat_map(|(place, _)| texts[*place].chars()).collect();
    if right_to_left {
        visual.reverse();
    }
    visual
}

fn glyph(letter: char, start: Point, size: f64, transform: Affine) -> PlacedGlyph {
    let end = start + Vec2::new(advance(letter) * size, 0.0);
    let ink = Rect::from_points(start, end + Vec2::new(0.0, CAPITAL * size));
    let (start, end) = (transform * start, transform * end);
    PlacedGlyph {
        text: letter.to_string().into(),
        ink: to_rect(transform.transform_rect_bbox(ink)),
        start,
        end,
        direction: (end - start).normalize(),
        size,
        style: Style { is_size_known: true, color: Some([0; 3]), ..Style::default() },
        ..PlacedGlyph::default()
    }
}
