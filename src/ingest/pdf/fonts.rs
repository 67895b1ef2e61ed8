//! What a page's fonts say of their glyphs: ink, text, weight and slant.

use std::cell::OnceCell;
use std::rc::Rc;

use hayro_font::{FontCache, FontGlyph};
use hayro_interpret::InterpreterSettings;
use hayro_interpret::font::{GlyphIdentifier, OutlineGlyph};
use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use hayro_interpret::hayro_syntax::page::Resources;
use kurbo::Shape;
use rustc_hash::{FxHashMap, FxHashSet};

use super::objects::has_name;
use super::symbol_fonts;
use super::unicode::{Fallback, Text};

pub(super) const REGULAR: u16 = 400;
pub(super) const BOLD: u16 = 700;
/// Parts of font names, with the longer before those that they hold. `bx` and `medi` are how
/// TeX's and URW's fonts say bold.
const WEIGHTS: [(&str, u16); 16] = [
    ("extrabold", 800),
    ("ultrabold", 800),
    ("semibold", 600),
    ("demi", 600),
    ("black", 900),
    ("heavy", 900),
    ("bold", BOLD),
    ("medium", 500),
    ("-medi", BOLD),
    ("bx", BOLD),
    ("-bd", BOLD),
    ("cmmib", BOLD),
    ("cmb10", BOLD),
    ("extralight", 200),
    ("light", 300),
    ("thin", 100),
];
const SLANTS: [&str; 9] =
    ["ital", "obli", "slant", "kursiv", "cmti", "cmmi", "cmsl", "bxti", "sfti"];
/// Bits of a font descriptor's `Flags` (ISO 32000-1, Table 123).
const ITALIC_FLAG: u32 = 1 << 6;
const FORCE_BOLD_FLAG: u32 = 1 << 18;

/// A glyph in its own space, of 1,000 units to the em.
#[derive(Clone)]
pub(super) struct GlyphShape {
    pub text: Text,
    pub ink: Option<kurbo::Rect>,
    pub advance: Option<f64>,
    pub weight: Option<u16>,
    pub italic: Option<bool>,
    /// The font is not in the file, so the ink is that of another.
    pub substituted: bool,
    /// None if its ink says nothing of its text.
    pub font: Option<FontId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum FontId {
    /// By the address of its dictionary in the file.
    Outline(usize),
    /// The interpreter does not tell these apart.
    Type3,
}

/// What is costly to work out, and holds for every page of a document.
#[derive(Default)]
pub(super) struct FontStore<'a> {
    loaded: FontCache<'a>,
    inks: FxHashMap<GlyphIdentifier, Option<kurbo::Rect>>,
    /// By the address of the font's dictionary in the file.
    fonts: FxHashMap<*const u8, Rc<Font<'a>>>,
}

/// A font dictionary. The interpreter does not say which one a glyph came from, so it is looked up.
struct Font<'a> {
    dictionary: Dict<'a>,
    /// The CID font of a composite font.
    descendant: Option<Dict<'a>>,
    /// Without its subset prefix.
    name: String,
    weight: Option<u16>,
    italic: bool,
    is_embedded: bool,
    /// Composite and embedded TrueType fonts give their name with each glyph.
    names_glyphs: bool,
    /// The codes whose sign is known from the name of their glyph.
    signs: Vec<(u32, char)>,
    program: OnceCell<Option<hayro_font::Font<'a>>>,
    fallback: OnceCell<Fallback>,
}

pub(super) struct PageFonts<'s, 'a> {
    store: &'s mut FontStore<'a>,
    fonts: Vec<Rc<Font<'a>>>,
    /// Kept for one page only, so that what a page reads as never depends on the pages before it.
    /// Fonts that share a substitute share its glyphs, and differ in their advances.
    shapes: FxHashMap<(GlyphIdentifier, u32, Option<u32>), GlyphShape>,
}

impl<'s, 'a> PageFonts<'s, 'a> {
    pub(super) fn new(resources: &Resources<'a>, store: &'s mut FontStore<'a>) -> Self {
        let mut fonts = Vec::new();
        let (mut pending, mut seen) = (vec![resources.clone()], FxHashSet::default());
        while let Some(resources) = pending.pop() {
            for dictionary in resources.fonts.keys().filter_map(|name| resources.get_font(&name)) {
                let font = store.fonts.entry(dictionary.data().as_ptr());
                fonts.push(font.or_insert_with(|| Rc::new(Font::new(dictionary))).clone());
            }
            let names = resources.x_objects.keys();
            let unseen = names.filter(|name| seen.insert(resources.x_objects.get_ref(name)));
            let forms = unseen.filter_map(|name| resources.x_objects.get::<Stream>(name));
            pending
                .extend(forms.filter_map(|form| form.dict().get("Resources")).map(Resources::new));
        }
        Self { store, fonts, shapes: FxHashMap::default() }
    }

    pub(super) fn shape_of(&mut self, glyph: &OutlineGlyph) -> GlyphShape {
        let key = (glyph.identifier(), glyph.char_code(), glyph.advance_width().map(f32::to_bits));
        if let Some(shape) = self.shapes.get(&key) {
            return shape.clone();
        }
        let shape = self.measure(glyph);
        self.shapes.insert(key, shape.clone());
        shape
    }

    pub(super) fn shapes(&self) -> impl Iterator<Item = &GlyphShape> {
        self.shapes.values()
    }

    fn measure(&mut self, glyph: &OutlineGlyph) -> GlyphShape {
        let ink = *self.store.inks.entry(glyph.identifier()).or_insert_with(|| {
            let outline = glyph.outline();
            outline.segments().next().map(|_| outline.bounding_box())
        });
        let data = glyph.font_data();
        let name = data.as_ref().and_then(|data| data.postscript_name.as_deref());
        let named = || self.fonts.iter().filter(|font| name.is_none_or(|name| font.name == name));
        // Loading a font to compare its glyphs is slow, and needless if it has no namesake.
        let font = match named().nth(1) {
            None if name.is_some() => named().next(),
            _ => named()
                .filter(|font| name.is_some() || !font.names_glyphs)
                .find(|font| font.holds(glyph, &self.store.loaded)),
        };
        let given = Text::given(glyph.as_unicode());
        let sign = font.and_then(|font| font.sign(glyph.char_code(), given.as_ref()));
        let mut text = sign.map(Text::of_char).or(given).unwrap_or_else(|| {
            match font.and_then(|font| Some((font, font.descendant.as_ref()?))) {
                Some((font, descendant)) => font
                    .fallback
                    .get_or_init(|| Fallback::new(&font.dictionary, descendant, data.as_ref()))
                    .text_of(glyph),
                None => Text::of_code(glyph.char_code()),
            }
        });
        if &*text.letters == "\u{fffd}" && ink.as_ref().is_some_and(symbol_fonts::is_minus) {
            text.letters = "−".into();
        }
        let embedded = data.as_ref().filter(|_| font.is_none_or(|font| font.is_embedded));
        let of_program = embedded.and_then(|data| u16::try_from(data.weight?).ok());
        let weight = font.and_then(|font| font.weight).or(of_program.filter(is_weight));
        let italic = font.map(|font| font.italic).max(embedded.map(|data| data.is_italic));
        // A substitute's glyph is stretched to the advance, by a transform that applies to ours too.
        let substitute =
            font.filter(|font| !font.is_embedded).and_then(|font| font.program(&self.store.loaded));
        let stretch =
            substitute.map_or(1.0, |it| it.glyph_stretch(glyph.glyph_id(), glyph.char_code()));
        GlyphShape {
            text,
            ink,
            advance: glyph.advance_width().map(|advance| f64::from(advance) / stretch),
            weight: weight.or(font.map(|_| REGULAR)),
            italic,
            substituted: font.is_some_and(|font| !font.is_embedded),
            // The substitute of a composite font draws by the text that is in doubt, or not at all.
            font: font
                .filter(|font| font.is_embedded || font.descendant.is_none())
                .map(|font| FontId::Outline(font.dictionary.data().as_ptr().addr())),
        }
    }
}

impl<'a> Font<'a> {
    fn new(dictionary: Dict<'a>) -> Self {
        let descendant: Option<Dict> =
            dictionary.get::<Array>("DescendantFonts").and_then(|fonts| fonts.iter().next());
        let descriptor: Dict =
            descendant.as_ref().unwrap_or(&dictionary).get("FontDescriptor").unwrap_or_default();
        let name = dictionary.get::<Name>("BaseFont");
        let name = name.as_ref().map_or("", Name::as_str);
        let name = name.split_once('+').filter(|(tag, _)| tag.len() == 6).map_or(name, |it| it.1);
        let flags = descriptor.get::<u32>("Flags").unwrap_or(0);
        let is_embedded =
            ["FontFile", "FontFile2", "FontFile3"].iter().any(|key| descriptor.contains_key(key));
        let is_true_type = has_name(&dictionary, "Subtype", "TrueType");
        let (weight, is_slanted) = style_of_name(name);
        Self {
            name: name.to_owned(),
            weight: weight
                .or((flags & FORCE_BOLD_FLAG != 0).then_some(BOLD))
                .or(descriptor.get::<u16>("FontWeight").filter(is_weight)),
            italic: is_slanted
                || flags & ITALIC_FLAG != 0
                || descriptor.get::<f32>("ItalicAngle").is_some_and(|angle| angle.abs() > 3.0),
            is_embedded,
            signs: symbol_fonts::of_glyph_names(name, &glyph_names(&dictionary)),
            names_glyphs: descendant.is_some() || is_true_type && is_embedded,
            dictionary,
            descendant,
            program: OnceCell::new(),
            fallback: OnceCell::new(),
        }
    }

    /// The sign of `code`, if this is a symbol font of which the file says no better than `given`.
    fn sign(&self, code: u32, given: Option<&Text>) -> Option<char> {
        let given = given.and_then(|text| text.letters.chars().next());
        let is_named_well = given.is_some_and(|it| !it.is_alphanumeric() && it != '\u{fffd}');
        let named = self.signs.iter().find(|(own, _)| *own == code).filter(|_| !is_named_well);
        let simple_code = char::from_u32(code).filter(|_| self.descendant.is_none());
        named
            .map(|it| it.1)
            .or_else(|| symbol_fonts::of_private_use(&self.name, given.or(simple_code)?))
    }

    fn program(&self, loaded: &FontCache<'a>) -> Option<&hayro_font::Font<'a>> {
        let load = || {
            let settings = InterpreterSettings::default();
            loaded.font(&self.dictionary, &settings.font_resolver, &settings.cmap_resolver)
        };
        self.program.get_or_init(load).as_ref()
    }

    fn holds(&self, glyph: &OutlineGlyph, loaded: &FontCache<'a>) -> bool {
        let code = glyph.char_code();
        let has_code = self.descendant.is_some() || code < 256;
        has_code && self.program(loaded).is_some_and(|program| {
            matches!(program.glyph(program.map_code(code), code), FontGlyph::Outline(own)
                if own.identifier() == glyph.identifier() && own.advance_width() == glyph.advance_width())
        })
    }
}

/// The codes that a simple font's encoding gives other glyphs, with their names.
fn glyph_names(font: &Dict) -> Vec<(u32, String)> {
    let differences = font.get::<Dict>("Encoding").and_then(|it| it.get::<Array>("Differences"));
    let (mut names, mut code) = (Vec::new(), 0);
    for entry in differences.iter().flat_map(Array::iter::<Object>) {
        if let Object::Name(name) = &entry {
            names.push((code, name.as_str().to_owned()));
            code += 1;
        } else {
            code = entry.into_u16().map_or(code, u32::from);
        }
    }
    names
}

fn is_weight(weight: &u16) -> bool {
    (100..=900).contains(weight)
}

/// The weight that a font's name tells, and whether it tells of a slant.
fn style_of_name(name: &str) -> (Option<u16>, bool) {
    // Typesetters' own fonts have names such as AdvTT3713a231.BI.
    let letters = name.split('+').next().and_then(|name| name.rsplit_once('.')).map(|it| it.1);
    let lower = name.to_lowercase().replace(' ', "");
    let weight = WEIGHTS.iter().find(|(part, _)| lower.contains(part)).map(|(_, weight)| *weight);
    let is_slanted = SLANTS.iter().any(|part| lower.contains(part)) || name.ends_with("It");
    (
        weight.or(matches!(letters, Some("B" | "BI")).then_some(BOLD)),
        is_slanted || matches!(letters, Some("I" | "BI")),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_tell_weight_and_slant() {
        for (name, style) in [
            ("ArialMT", (None, false)),
            ("Arial,BoldItalic", (Some(700), true)),
            ("MinionPro-SemiboldIt", (Some(600), true)),
            ("Roboto-Medium", (Some(500), false)),
            ("NimbusRomNo9L-Medi", (Some(700), false)),
            ("CMBX10", (Some(700), false)),
            ("AdvOT7fb33346.I", (None, true)),
        ] {
            assert_eq!(style_of_name(name), style, "{name}");
        }
    }
}
