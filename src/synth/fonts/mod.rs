//! The fonts that pages are set in, and the widths that layouts are measured with.

mod face;
mod family;
mod metrics_only;
mod search;
mod shaping;
mod system;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use face::{Data, Face, describe};
use family::BUILT_IN;
pub(crate) use family::{Family, Font, FontClass, Typeface};
use rustc_hash::FxHashMap;
use shaping::Shaped;
pub(crate) use shaping::{Segment, is_attached, shaped_script};
use skrifa::raw::FileRef;

use super::language::Language;
use super::tex_tree::TexTree;
use crate::error::{AtPath, Error, Result};
use crate::files::files_with_extension;

/// It sets all mathematics, and the symbols that other faces lack.
pub(crate) const MATH_FONT: &str = "latinmodern-math.otf";
/// An empty and a ticked box, which no built-in face has, each with the sign of [`MATH_FONT`] that looks just like it.
pub(crate) const TICK_BOXES: [(char, char); 2] = [('☐', '□'), ('☒', '⊠')];
/// Shaped words that are remembered, which is more than any built-in language has in all its faces.
const MAX_SHAPED: usize = 40_000;

/// Every face: the user's, the built-in ones, that of mathematics, and then the system's.
#[derive(Default)]
pub(crate) struct Fonts {
    pub faces: Vec<Face>,
    math: u16,
    built_in: Vec<Family>,
    own: Vec<Family>,
    /// For the languages that the built-in families cannot set, in the order of their faces.
    by_language: Vec<(Language, Vec<Family>)>,
    /// The characters that no face had when they were asked for.
    pub provided: Vec<char>,
    /// The words that have been shaped, by their face and text.
    shaped: Mutex<FxHashMap<(u16, String), Arc<Shaped>>>,
}

impl Fonts {
    pub(crate) fn load(tree: &TexTree, own: &[PathBuf]) -> Result<Self> {
        let mut fonts = Self::default();
        fonts.add_own(own)?;
        let read = |file: &str| Face::new(file, Arc::new(tree.read(file)?), 0);
        for (class, weight, stem, endings) in BUILT_IN {
            let mut faces = [0; 4];
            for (face, ending) in faces.iter_mut().zip(endings) {
                *face = fonts.push(read(&format!("{stem}{ending}.otf"))?)?;
            }
            fonts.built_in.push(Family { class, weight, faces });
        }
        let mut math = read(MATH_FONT)?;
        for (tick_box, sign) in TICK_BOXES {
            if let Some(&advance) = math.advances.get(&sign) {
                math.advances.insert(tick_box, advance);
            }
        }
        fonts.math = fonts.push(math)?;
        Ok(fonts)
    }

    fn add_own(&mut self, paths: &[PathBuf]) -> Result<()> {
        let mut families: BTreeMap<String, (FontClass, [Option<u16>; 4])> = BTreeMap::new();
        let list = |path: &PathBuf| files_with_extension(path, &["otf", "ttf", "ttc", "otc"]);
        let files = paths.iter().map(list).collect::<Result<Vec<_>>>()?.concat();
        for (number, path) in files.iter().enumerate() {
            let data: Data = Arc::new(std::fs::read(path).at_path(path)?);
            let unreadable = |cause| {
                Error::new(format!("is not a font: {cause}"))
                    .in_file(path)
                    .hint("give OpenType or TrueType files")
            };
            let file = FileRef::new((*data).as_ref()).map_err(unreadable)?;
            for (font, index) in file.fonts().zip(0..) {
                let (name, class, style) = describe(&font.map_err(unreadable)?);
                let face = Face::new(&format!("own-{number}.otf"), data.clone(), index)
                    .map_err(|error| error.in_file(path))?;
                let face = self.push(Face { path: Some(path.clone()), ..face })?;
                families.entry(name).or_insert((class, [None; 4])).1[style].get_or_insert(face);
            }
        }
        for (class, faces) in families.into_values() {
            let any = faces.into_iter().flatten().next().unwrap_or_default();
            let faces = faces.map(|face| face.unwrap_or(any));
            self.own.push(Family { class, weight: 1.0, faces });
        }
        Ok(())
    }

    fn push(&mut self, face: Face) -> Result<u16> {
        self.faces.push(face);
        u16::try_from(self.faces.len() - 1)
            .map_err(|_| Error::new("too many fonts").hint("give fewer than 65,000"))
    }

    /// Whether the user's fonts replace the built-in families.
    pub(crate) fn are_own(&self) -> bool {
        !self.own.is_empty()
    }

    /// The families to set text of `class` in: the user's, if they gave any.
    pub(crate) fn families(
        &self,
        class: FontClass,
        language: Language,
    ) -> impl Iterator<Item = (Family, f32)> + Clone {
        let usual = self.system_families(language).unwrap_or(&self.built_in);
        let all = if self.are_own() { &self.own } else { usual };
        let has_class = all.iter().any(|family| family.class == class);
        all.iter()
            .filter(move |family| !has_class || family.class == class)
            .map(|family| (*family, family.weight))
    }

    pub(crate) fn built_in(&self, typeface: Typeface) -> Option<Family> {
        self.built_in.get(typeface as usize).copied()
    }

    /// The names and files of the built-in text faces, at half their size.
    pub(crate) fn built_in_without_outlines(&self) -> impl Iterator<Item = (String, Arc<[u8]>)> {
        self.built_in.iter().flat_map(|family| family.faces).filter_map(|face| {
            let face = &self.faces[usize::from(face)];
            Some((face.file.clone(), metrics_only::without_outlines(&face.font_ref()?)?))
        })
    }

    /// Whether text of `language` is set in the built-in families.
    pub(crate) fn uses_built_in(&self, language: Language) -> bool {
        !self.are_own() && self.system_families(language).is_none()
    }

    fn system_families(&self, language: Language) -> Option<&[Family]> {
        let (_, families) = self.by_language.iter().find(|(loaded, _)| *loaded == language)?;
        Some(families)
    }

    pub(crate) fn face(&self, font: Font) -> &Face {
        &self.faces[usize::from(font.face)]
    }

    /// `document` with the fonts outside the TeX tree named as xelatex finds them. A path outside
    /// the system's folders may be private, so such a font has only its file's name.
    pub(crate) fn with_real_paths(&self, mut document: String) -> String {
        for face in &self.faces {
            let Some(path) = &face.path else { continue };
            let is_public = search::USUAL_FOLDERS.iter().any(|folder| path.starts_with(folder));
            let name =
                if is_public { path.as_os_str() } else { path.file_name().unwrap_or_default() };
            let mut real = name.to_string_lossy().into_owned();
            if face.metrics_only.is_some() {
                real += &format!(":{}", face.index);
            }
            document = document.replace(&format!("{{[{}", face.file), &format!("{{[{real}"));
        }
        document
    }

    pub(crate) fn math(&self) -> Font {
        Font { face: self.math, size: 1.0 }
    }

    /// The face that TeX knows by this file, and by this place in it.
    pub(crate) fn by_file(&self, file: &str, index: u32, size: f32) -> Option<Font> {
        let is_it =
            |face: &Face| face.file == file && (face.index == index || face.metrics_only.is_some());
        Some(Font { face: self.faces.iter().position(is_it)? as u16, size })
    }

    /// `font`, or its stand-in if it lacks `character`.
    pub(crate) fn for_character(&self, font: Font, character: char) -> Result<Font> {
        let face = self.face_with(font.face, character).ok_or_else(|| {
            let code = u32::from(character);
            Error::new(format!("no font has a glyph for {character:?} (U+{code:04X})"))
                .hint("give one that has it with --fonts, or take it out of the text")
        })?;
        Ok(Font { face, ..font })
    }

    /// `wanted`, its Latin face, or the first that has `character`. Among the system's, whose
    /// letters may be all of a cell, that is the first of the same weight.
    fn face_with(&self, wanted: u16, character: char) -> Option<u16> {
        let face = |index: u16| &self.faces[usize::from(index)];
        if face(wanted).has(character) {
            return Some(wanted);
        }
        let system = self.math + 1..self.faces.len() as u16;
        let alike = system.clone().filter(|&it| face(it).is_bold() == face(wanted).is_bold());
        let candidates = face(wanted).latin.into_iter().chain(0..=self.math).chain(alike);
        candidates.chain(system).find(|&index| face(index).has(character))
    }

    /// `text` cut wherever its face or shaped script changes.
    pub(crate) fn segments(&self, text: &str, wanted: Font) -> Result<Vec<Segment>> {
        let mut segments: Vec<Segment> = Vec::new();
        for (start, character) in text.char_indices() {
            let end = start + character.len_utf8();
            let (font, script) = match segments.last() {
                Some(last) if is_attached(character) && self.face(last.font).has(character) => {
                    (last.font, last.script)
                }
                _ => (self.for_character(wanted, character)?, shaped_script(character)),
            };
            match segments.last_mut() {
                Some(last) if (last.font, last.script) == (font, script) => last.range.end = end,
                _ => segments.push(Segment { range: start..end, font, script }),
            }
        }
        Ok(segments)
    }

    /// `word` is of one script, and `font` has its letters.
    pub(crate) fn shape(&self, word: &str, font: Font) -> Arc<Shaped> {
        let mut known = self.shaped.lock().unwrap_or_else(PoisonError::into_inner);
        if known.len() > MAX_SHAPED {
            known.clear();
        }
        let shape = || Arc::new(shaping::shape(word, self.face(font)).unwrap_or_default());
        known.entry((font.face, word.to_owned())).or_insert_with(shape).clone()
    }

    /// The width of `text` without kerning, which seldom adds to it.
    pub(crate) fn width(&self, text: &str, font: Font) -> f32 {
        if text.is_ascii() || !text.chars().any(|it| shaped_script(it).is_some()) {
            return self.advances(text, font) * font.size;
        }
        let in_ems = |Segment { range, font, script }| match script {
            Some(_) => self.shape(&text[range], font).width,
            None => self.advances(&text[range], font),
        };
        self.segments(text, font).into_iter().flatten().map(in_ems).sum::<f32>() * font.size
    }

    fn advances(&self, text: &str, font: Font) -> f32 {
        let face = self.face(font);
        let advance = |character| {
            let stand_in = || {
                let other = self.face_with(font.face, character)?;
                self.faces[usize::from(other)].advances.get(&character)
            };
            face.advances.get(&character).or_else(stand_in).copied().unwrap_or(1.0)
        };
        text.chars().map(advance).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn built_in_faces_tell_their_weight_and_slant() {
        let fonts = Fonts::load(&TexTree::open(&[]).unwrap(), &[]).unwrap();
        for family in &fonts.built_in {
            for (bold, italic) in [(false, false), (true, false), (false, true), (true, true)] {
                let face = fonts.face(family.font(10.0, bold, italic));
                assert_eq!((face.weight > 500, face.italic), (bold, italic), "{}", face.file);
            }
        }
    }

    #[test]
    fn joined_letters_are_measured_as_they_are_shaped() {
        let tree = TexTree::open(&[]).unwrap();
        let mut fonts = Fonts::load(&tree, &[]).unwrap();
        fonts.provide('س', &tree).unwrap();
        let width = |text| fonts.width(text, Font::new(0, 10.0));
        assert!(width("سسس") < 0.9 * 3.0 * width("س"));
    }
}
