//! The text and width of each glyph of the mathematics font, which TeX writes without either.

use rustc_hash::FxHashMap;
use skrifa::instance::{LocationRef, Size};
use skrifa::{GlyphId, MetadataProvider};
use unicode_normalization::UnicodeNormalization;

use crate::synth::fonts::Fonts;

#[derive(Default)]
pub(crate) struct MathGlyphs(Vec<MathGlyph>);

#[derive(Clone, Copy, Default)]
pub(super) struct MathGlyph {
    /// What a person would type for it, if anything.
    pub letter: Option<char>,
    pub italic: bool,
    /// In ems.
    pub advance: f32,
}

impl MathGlyphs {
    pub(crate) fn new(fonts: &Fonts) -> Self {
        let Some(font) = fonts.face(fonts.math()).font_ref() else { return Self::default() };
        let mut letters: FxHashMap<GlyphId, char> = FxHashMap::default();
        for (code, glyph) in font.charmap().mappings() {
            if let Some(letter) = char::from_u32(code) {
                letters.entry(glyph).or_insert(letter);
            }
        }
        // A variant for scripts or for a larger size is named after its base, as `parenleft.v3` is.
        let names: Vec<_> = font.glyph_names().iter().collect();
        let by_name: FxHashMap<&str, char> = names
            .iter()
            .filter_map(|(glyph, name)| Some((name.as_str(), *letters.get(glyph)?)))
            .collect();
        let metrics = font.glyph_metrics(Size::new(1.0), LocationRef::default());
        let describe = |(glyph, name): &(GlyphId, skrifa::GlyphName)| {
            let letter =
                letters.get(glyph).or_else(|| by_name.get(name.as_str().split('.').next()?));
            let letter = letter.copied().filter(|&letter| !is_piece(letter, name.as_str()));
            MathGlyph {
                letter: letter.map(plain),
                italic: letter.is_some_and(is_italic),
                advance: metrics.advance_width(*glyph).unwrap_or(0.0),
            }
        };
        Self(names.iter().map(describe).collect())
    }

    pub(super) fn get(&self, glyph: u16) -> MathGlyph {
        self.0.get(usize::from(glyph)).copied().unwrap_or_default()
    }
}

/// The italic and bold alphabets of mathematics, and Planck's constant which is their h, as plain letters.
fn plain(letter: char) -> char {
    if letter >= '\u{1d400}' || letter == 'ℎ' {
        letter.nfkc().next().unwrap_or(letter)
    } else {
        letter
    }
}

/// Latin or Greek.
fn is_italic(letter: char) -> bool {
    matches!(letter, 'ℎ' | '\u{1d434}'..='\u{1d467}' | '\u{1d6e2}'..='\u{1d71b}')
}

/// Of a bracket or root sign that is put together from several glyphs, or a bracket of several lines.
fn is_piece(letter: char, name: &str) -> bool {
    ('\u{239b}'..='\u{23b7}').contains(&letter)
        || name.ends_with(".ex")
        || name.ends_with(".tp")
        || "()[]{}".contains(letter) && name.contains(".v")
}
