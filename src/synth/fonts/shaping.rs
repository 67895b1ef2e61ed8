//! Scripts whose letters change their forms. TeX shapes them with HarfBuzz, and so do we, to know
//! their widths beforehand.

use std::ops::Range;

use harfrust::{Buffer, ShapeOptions, ShaperFont};
use unicode_script::{Script, UnicodeScript};

use super::face::Face;
use super::family::Font;

/// The script of `character`, if that is one that is shaped.
pub(crate) fn shaped_script(character: char) -> Option<Script> {
    // Hebrew is the first of them, and the comparison spares most text the look-up.
    let script = (character >= '\u{590}').then(|| character.script())?;
    matches!(script, Script::Arabic | Script::Hebrew | Script::Devanagari).then_some(script)
}

/// Whether `character` belongs to the letter before it, as a vowel mark or a joiner does.
pub(crate) fn is_attached(character: char) -> bool {
    !character.is_ascii() && character.script() == Script::Inherited
}

/// A stretch of text in one face. If it has a script, it is one word of that, or a part of one.
pub(crate) struct Segment {
    pub range: Range<usize>,
    pub font: Font,
    pub script: Option<Script>,
}

/// A word's glyphs from left to right. Lengths are in ems.
#[derive(Default)]
pub(crate) struct Shaped {
    pub width: f32,
    /// How far the first lies to the right of the word's start, and above it.
    pub first_offset: [f32; 2],
    /// For each, the byte at which the letters that it shows begin.
    pub clusters: Vec<usize>,
}

pub(super) fn shape(word: &str, face: &Face) -> Option<Shaped> {
    let font = face.shaper.get_or_init(|| harfrust::Font::new(face.data.clone(), face.index));
    let font = font.as_ref()?;
    let mut buffer = Buffer::new();
    buffer.push_str(word);
    buffer.guess_segment_properties();
    // Numbers run from the left in every script.
    if word.starts_with(char::is_numeric) && !word.contains(char::is_alphabetic) {
        buffer.set_direction(harfrust::Direction::LeftToRight);
    }
    harfrust::shape(&ShaperFont::new(font), &mut buffer, ShapeOptions::new()).ok()?;
    let in_ems = |units: i32| units as f32 / f32::from(font.units_per_em().max(1));
    let positions = buffer.glyph_positions();
    let first = positions.first()?;
    Some(Shaped {
        width: in_ems(positions.iter().map(|position| position.x_advance).sum()),
        first_offset: [first.x_offset, first.y_offset].map(in_ems),
        clusters: buffer.glyph_infos().iter().map(|glyph| glyph.cluster as usize).collect(),
    })
}
