//! The fonts that pages are set in, and the widths that layouts are measured with.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use skrifa::attribute::Style;
use skrifa::instance::{LocationRef, Size};
use skrifa::raw::FileRef;
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider};

use super::distribution::choices;
use super::tex_tree::TexTree;
use crate::error::{AtPath, Error, Result};
use crate::files::{Fingerprint, files_with_extension};
use FontClass::{Mono, Sans, Serif};

choices! {
    /// A kind of type face.
    FontClass { Serif, Sans, Mono }
}

const GYRE: [&str; 4] = ["-regular", "-bold", "-italic", "-bolditalic"];
/// Class, weight, and the file names' stem and endings for regular, bold, italic and bold italic.
const BUILT_IN: [(FontClass, f32, &str, [&str; 4]); 11] = [
    (Serif, 5.0, "texgyretermes", GYRE),
    (Serif, 1.0, "texgyrepagella", GYRE),
    (Serif, 0.8, "texgyreschola", GYRE),
    (Serif, 0.4, "texgyrebonum", GYRE),
    (Serif, 2.0, "lmroman10", GYRE),
    (Sans, 6.0, "texgyreheros", GYRE),
    (Sans, 1.2, "texgyreheroscn", GYRE),
    (Sans, 0.8, "texgyreadventor", GYRE),
    (Sans, 1.5, "lmsans10", ["-regular", "-bold", "-oblique", "-boldoblique"]),
    (Mono, 1.0, "texgyrecursor", GYRE),
    (Mono, 1.0, "lmmono", ["10-regular", "lt10-bold", "10-italic", "lt10-boldoblique"]),
];
/// It sets all mathematics, and the symbols that other faces lack.
pub(crate) const MATH_FONT: &str = "latinmodern-math.otf";

/// A face at a size in PDF points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Font {
    pub face: u16,
    pub size: f32,
}

impl Font {
    /// Sizes are kept to half points, so that TeX loads few fonts and glyph masks are reused.
    pub(crate) fn new(face: u16, size: f32) -> Self {
        Self { face, size: ((size * 2.0).round() / 2.0).max(3.0) }
    }

    pub(crate) fn scaled(self, factor: f32) -> Self {
        Self::new(self.face, self.size * factor)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Family {
    pub class: FontClass,
    pub weight: f32,
    /// Regular, bold, italic, bold italic.
    faces: [u16; 4],
}

impl Family {
    pub(crate) fn font(&self, size: f32, bold: bool, italic: bool) -> Font {
        Font::new(self.faces[usize::from(bold) + 2 * usize::from(italic)], size)
    }

    pub(crate) fn regular(&self, size: f32) -> Font {
        self.font(size, false, false)
    }
}

pub(crate) struct Face {
    /// What `\font` is given.
    pub tex_name: String,
    file: String,
    pub index: u32,
    pub data: Arc<[u8]>,
    /// From 100 to 900.
    pub weight: u16,
    pub italic: bool,
    /// In ems.
    advances: FxHashMap<char, f32>,
}

impl Face {
    pub(crate) fn font_ref(&self) -> Option<FontRef<'_>> {
        FontRef::from_index(&self.data, self.index).ok()
    }
}

/// Every face, the user's first and that of mathematics last: a character that one lacks is taken from the first that has it.
#[derive(Default)]
pub(crate) struct Fonts {
    faces: Vec<Face>,
    built_in: Vec<Family>,
    own: Vec<Family>,
    /// The user's files, under the plain names by which TeX asks for them.
    pub files: BTreeMap<String, PathBuf>,
}

impl Fonts {
    pub(crate) fn load(
        tree: &TexTree,
        own: &[PathBuf],
        fingerprint: &mut Fingerprint,
    ) -> Result<Self> {
        let mut fonts = Self::default();
        fonts.add_own(own)?;
        for (class, weight, stem, endings) in BUILT_IN {
            let mut faces = [0; 4];
            for (face, ending) in faces.iter_mut().zip(endings) {
                let file = format!("{stem}{ending}.otf");
                *face = fonts.add_face(&file, tree.read(&file)?.into(), 0)?;
            }
            fonts.built_in.push(Family { class, weight, faces });
        }
        fonts.add_face(MATH_FONT, tree.read(MATH_FONT)?.into(), 0)?;
        fonts.faces.iter().for_each(|face| fingerprint.add(&face.data));
        Ok(fonts)
    }

    fn add_own(&mut self, paths: &[PathBuf]) -> Result<()> {
        let mut families: BTreeMap<String, (FontClass, [Option<u16>; 4])> = BTreeMap::new();
        for path in paths
            .iter()
            .map(|path| files_with_extension(path, &["otf", "ttf", "ttc", "otc"]))
            .collect::<Result<Vec<_>>>()?
            .concat()
        {
            let data: Arc<[u8]> = std::fs::read(&path).at_path(&path)?.into();
            let file = format!("own-{}.otf", self.files.len());
            let unreadable = |cause| {
                Error::new(format!("is not a font: {cause}"))
                    .in_file(&path)
                    .hint("give OpenType or TrueType files")
            };
            for (index, font) in FileRef::new(&data).map_err(unreadable)?.fonts().enumerate() {
                let (name, class, style) = describe(&font.map_err(unreadable)?);
                let face = self
                    .add_face(&file, data.clone(), index as u32)
                    .map_err(|error| error.in_file(&path))?;
                families.entry(name).or_insert((class, [None; 4])).1[style].get_or_insert(face);
            }
            self.files.insert(file, path);
        }
        for (class, faces) in families.into_values() {
            let any = faces.into_iter().flatten().next().unwrap_or_default();
            self.own.push(Family {
                class,
                weight: 1.0,
                faces: faces.map(|face| face.unwrap_or(any)),
            });
        }
        Ok(())
    }

    fn add_face(&mut self, file: &str, data: Arc<[u8]>, index: u32) -> Result<u16> {
        let font = FontRef::from_index(&data, index)
            .map_err(|cause| Error::new(format!("{file} is not a font: {cause}")))?;
        if font.outline_glyphs().format().is_none() {
            return Err(Error::new("the font has no outlines").hint("leave bitmap fonts out"));
        }
        let em = font.metrics(Size::unscaled(), LocationRef::default());
        let metrics = font.glyph_metrics(Size::unscaled(), LocationRef::default());
        let advance = |(code, glyph)| {
            Some((
                char::from_u32(code)?,
                metrics.advance_width(glyph)? / f32::from(em.units_per_em.max(1)),
            ))
        };
        let advances = font
            .charmap()
            .mappings()
            .filter(|(_, glyph)| glyph.to_u32() != 0)
            .filter_map(advance)
            .collect();
        let attributes = font.attributes();
        let weight = (attributes.weight.value() as u16).clamp(100, 900);
        let italic = attributes.style != Style::Normal;
        // A ligature would break the pitch of a typewriter face.
        let features = if em.is_monospace || file.contains("cursor") { ":-liga" } else { "" };
        let member = if index > 0 { format!(":{index}") } else { String::new() };
        self.faces.push(Face {
            tex_name: format!("[{file}{member}]{features}"),
            file: file.to_owned(),
            index,
            data,
            weight,
            italic,
            advances,
        });
        u16::try_from(self.faces.len() - 1)
            .map_err(|_| Error::new("too many fonts").hint("give fewer than 65,000"))
    }

    /// The families to set text of `class` in: the user's, if they gave any.
    pub(crate) fn families(&self, class: FontClass) -> impl Iterator<Item = (Family, f32)> + Clone {
        let all = if self.own.is_empty() { &self.built_in } else { &self.own };
        let has_class = all.iter().any(|family| family.class == class);
        all.iter()
            .filter(move |family| !has_class || family.class == class)
            .map(|family| (*family, family.weight))
    }

    pub(crate) fn face(&self, font: Font) -> &Face {
        &self.faces[usize::from(font.face)]
    }

    /// `document` with the user's fonts named by their paths, so that it compiles by itself.
    pub(crate) fn with_real_paths(&self, mut document: String) -> String {
        for (name, path) in &self.files {
            let path = std::path::absolute(path).unwrap_or(path.clone());
            document = document.replace(&format!("{{[{name}"), &format!("{{[{}", path.display()));
        }
        document
    }

    pub(crate) fn math(&self) -> Font {
        Font { face: self.faces.len() as u16 - 1, size: 1.0 }
    }

    pub(crate) fn by_file(&self, file: &str, index: u32, size: f32) -> Option<Font> {
        let face = self.faces.iter().position(|face| face.file == file && face.index == index)?;
        Some(Font { face: face as u16, size })
    }

    /// `font`, or its stand-in if it lacks `character`.
    pub(crate) fn for_character(&self, font: Font, character: char) -> Result<Font> {
        let has = |face: &Face| face.advances.contains_key(&character);
        if has(self.face(font)) {
            return Ok(font);
        }
        let face = self.faces.iter().position(has).ok_or_else(|| {
            Error::new(format!(
                "no font has a glyph for {character:?} (U+{:04X})",
                u32::from(character)
            ))
            .hint("give one that has it with --fonts, or take it out of the text")
        })?;
        Ok(Font { face: face as u16, ..font })
    }

    /// The width of `text` without kerning, which seldom adds to it.
    pub(crate) fn width(&self, text: &str, font: Font) -> f32 {
        let face = self.face(font);
        let advance = |character| {
            let fallback = || self.faces.iter().find_map(|face| face.advances.get(&character));
            face.advances.get(&character).or_else(fallback).copied().unwrap_or(1.0)
        };
        text.chars().map(advance).sum::<f32>() * font.size
    }
}

/// A face's family name, class and place among the four styles.
fn describe(font: &FontRef) -> (String, FontClass, usize) {
    let name = font
        .localized_strings(StringId::FAMILY_NAME)
        .english_or_first()
        .map(|name| name.to_string())
        .unwrap_or_default();
    let class = match () {
        _ if font.metrics(Size::unscaled(), LocationRef::default()).is_monospace => Mono,
        _ if name.to_lowercase().contains("sans") => Sans,
        _ => Serif,
    };
    let attributes = font.attributes();
    (
        name,
        class,
        usize::from(attributes.weight.value() >= 600.0)
            + 2 * usize::from(attributes.style != Style::Normal),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn built_in_faces_tell_their_weight_and_slant() {
        let fonts =
            Fonts::load(&TexTree::open(&[]).unwrap(), &[], &mut Fingerprint::default()).unwrap();
        for family in &fonts.built_in {
            for (bold, italic) in [(false, false), (true, false), (false, true), (true, true)] {
                let face = fonts.face(family.font(10.0, bold, italic));
                assert_eq!((face.weight > 500, face.italic), (bold, italic), "{}", face.file);
            }
        }
    }
}
