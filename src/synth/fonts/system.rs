//! The fonts of scripts other than Latin, which are the system's and are loaded only if needed.

use std::fs::File;
use std::path::PathBuf;
use std::sync::Arc;

use skrifa::raw::{FileRef, TableProvider};
use unicode_script::{Script, UnicodeScript};

use super::Fonts;
use super::face::{Data, Face, family_name};
use super::family::FontClass::{self, Mono, Sans, Serif};
use super::family::{Family, Font};
use super::search::find;
use crate::error::{AtPath, Error, Result};
use crate::files::Fingerprint;
use crate::synth::language::Language;
use crate::synth::tex_tree::TexTree;

/// They have the signs that those of the languages lack, such as a raised minus and a heavy tick.
const LAST_RESORTS: [&str; 4] = [
    "NotoSans-Regular.ttf",
    "NotoSansSymbols2-Regular.ttf",
    "NotoSansSymbols-Regular.ttf",
    "NotoSansMath-Regular.ttf",
];
/// Regular, bold, italic and bold italic. Scripts without italics stay upright.
const FOUR: [&str; 4] = ["Regular.ttf", "Bold.ttf", "Italic.ttf", "BoldItalic.ttf"];
const TWO: [&str; 4] = ["Regular.ttf", "Bold.ttf", "Regular.ttf", "Bold.ttf"];
const COLLECTIONS: [&str; 4] = ["Regular.ttc", "Bold.ttc", "Regular.ttc", "Bold.ttc"];

struct Package {
    /// In Debian.
    name: &'static str,
    /// Each with the stem of its files' names.
    families: &'static [(FontClass, &'static str)],
    endings: [&'static str; 4],
    /// How the name of the wanted member of a collection ends.
    member: Option<&'static str>,
}

fn package(language: Language) -> Option<Package> {
    let plain = |name, families, endings| Package { name, families, endings, member: None };
    let cjk = |member| Package {
        member: Some(member),
        ..plain("fonts-noto-cjk", &[(Sans, "NotoSansCJK"), (Serif, "NotoSerifCJK")], COLLECTIONS)
    };
    Some(match language {
        Language::En | Language::De | Language::Fr | Language::Es => return None,
        Language::Ru => plain(
            "fonts-liberation2",
            &[(Serif, "LiberationSerif"), (Sans, "LiberationSans"), (Mono, "LiberationMono")],
            FOUR,
        ),
        Language::Zh => cjk("CJK SC"),
        Language::Ja => cjk("CJK JP"),
        Language::Ar => {
            plain("fonts-noto-core", &[(Serif, "NotoNaskhArabic"), (Sans, "NotoSansArabic")], TWO)
        }
        Language::Hi => plain(
            "fonts-noto-core",
            &[(Sans, "NotoSansDevanagari"), (Serif, "NotoSerifDevanagari")],
            TWO,
        ),
    })
}

/// The language whose fonts are likeliest to have `character`.
fn language_of(character: char) -> Option<Language> {
    match (character.script(), character) {
        (Script::Cyrillic | Script::Greek | Script::Hebrew | Script::Latin, _) => {
            Some(Language::Ru)
        }
        (Script::Hiragana | Script::Katakana, _) => Some(Language::Ja),
        (Script::Han | Script::Hangul | Script::Bopomofo, _) => Some(Language::Zh),
        (Script::Arabic, _) | (_, '\u{600}'..='\u{6ff}') => Some(Language::Ar),
        (Script::Devanagari, _) | (_, '।' | '॥' | '₹') => Some(Language::Hi),
        // Enclosed numbers, shapes, and the punctuation and full-width forms of East Asia.
        (_, '\u{2460}'..='\u{27bf}' | '\u{3000}'..='\u{33ff}' | '\u{ff00}'..='\u{ffef}') => {
            Some(Language::Zh)
        }
        _ => None,
    }
}

impl Fonts {
    /// Loads the families of `language`, unless the built-in ones serve it or that has been done.
    pub(crate) fn add_language(&mut self, language: Language, tree: &TexTree) -> Result<()> {
        let Some(package) = package(language) else { return Ok(()) };
        if self.system_families(language).is_some() {
            return Ok(());
        }
        let mut families = Vec::new();
        for &(class, stem) in package.families {
            let latin = self.built_in.iter().find(|family| family.class == class).copied();
            let mut faces = [0; 4];
            for (style, ending) in package.endings.into_iter().enumerate() {
                let name = format!("{stem}-{ending}");
                let path = find(&name, package.name, tree)?;
                faces[style] = self.add_system_face(path, &name, package.member)?;
                let face = &mut self.faces[usize::from(faces[style])];
                face.latin = face.latin.or(latin.map(|family| family.faces[style]));
            }
            families.push(Family { class, weight: 1.0, faces });
        }
        self.by_language.push((language, families));
        Ok(())
    }

    pub(crate) fn languages(&self) -> impl Iterator<Item = Language> {
        self.by_language.iter().map(|(language, _)| *language)
    }

    /// Makes sure that some face has `character`, by loading the fonts of its script if need be.
    pub(crate) fn provide(&mut self, character: char, tree: &TexTree) -> Result<()> {
        let any = Font::new(0, 10.0);
        if self.for_character(any, character).is_ok() {
            return Ok(());
        }
        self.provided.push(character);
        self.load_until_found(character, tree).map_err(|it| it.at(format!("{character:?}")))?;
        self.for_character(any, character).map(drop)
    }

    /// A missing package is an error. If it were passed over, the sign's shape would depend on
    /// what is installed.
    fn load_until_found(&mut self, character: char, tree: &TexTree) -> Result<()> {
        // Signs of no script, such as fractions and subscripts, are most often in the last two.
        for language in language_of(character).into_iter().chain([Language::Ru, Language::Zh]) {
            self.add_language(language, tree)?;
            if self.face_with(0, character).is_some() {
                return Ok(());
            }
        }
        for name in LAST_RESORTS {
            self.add_system_face(find(name, "fonts-noto-core", tree)?, name, None)?;
            if self.face_with(0, character).is_some() {
                break;
            }
        }
        Ok(())
    }

    fn add_system_face(&mut self, path: PathBuf, name: &str, member: Option<&str>) -> Result<u16> {
        let file = format!("system-{}{name}", member.unwrap_or_default().replace(' ', "-"));
        if let Some(known) = self.by_file(&file, 0, 0.0) {
            return Ok(known.face);
        }
        let shared = self.faces.iter().find(|face| face.path.as_ref() == Some(&path));
        let data: Data = match shared {
            Some(face) => face.data.clone(),
            None => {
                let opened = File::open(&path).at_path(&path)?;
                // SAFETY: installed fonts are replaced, not rewritten. The four of East Asia hold
                // 90 MB, of which a page touches little.
                Arc::new(unsafe { memmap2::Mmap::map(&opened) }.at_path(&path)?)
            }
        };
        let fonts = FileRef::new((*data).as_ref()).into_iter().flat_map(|file| file.fonts());
        let is_wanted = |font: &_| member.is_none_or(|member| family_name(font).ends_with(member));
        let index = fonts.map_while(Result::ok).position(|font| is_wanted(&font));
        let index = index.ok_or_else(|| {
            Error::new("is not the font of that name").in_file(&path).hint("install it again")
        })?;
        let mut face = Face::new(&file, data, index as u32).map_err(|it| it.in_file(&path))?;
        if member.is_some() {
            face.reduce_to_metrics().map_err(|error| error.in_file(&path))?;
        }
        self.push(Face { path: Some(path), ..face })
    }

    /// Adds the fonts that have been loaded. One of the system's is known by its own checksum.
    pub(crate) fn identify(&self, fingerprint: &mut Fingerprint) {
        let (whole, system) = self.faces.split_at(usize::from(self.math) + 1);
        for face in whole {
            fingerprint.add(face.bytes());
        }
        for head in system.iter().filter_map(|face| face.font_ref()?.head().ok()) {
            fingerprint.add(head.offset_data().as_bytes());
        }
    }
}
