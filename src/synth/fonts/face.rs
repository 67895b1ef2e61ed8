//! One face: its file, its style and its widths.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use skrifa::attribute::Style;
use skrifa::instance::{LocationRef, Size};
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider};
use unicode_script::Script;

use super::family::FontClass::{self, Mono, Sans, Serif};
use super::metrics_only::MetricsOnly;
use crate::error::{Error, Result};

pub(crate) type Data = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// The least weight that counts as bold.
const BOLD: u16 = 600;

pub(crate) struct Face {
    /// What `\font` is given.
    pub tex_name: String,
    /// The plain name by which TeX asks for the file, and where that lies if not in the TeX tree.
    pub file: String,
    pub path: Option<PathBuf>,
    /// Its place in a collection.
    pub index: u32,
    pub data: Data,
    /// What TeX is given in place of the file.
    pub metrics_only: Option<MetricsOnly>,
    /// From 100 to 900.
    pub weight: u16,
    pub italic: bool,
    /// The face that goes with it, for the letters and signs that it lacks.
    pub(super) latin: Option<u16>,
    /// In ems.
    pub(super) advances: FxHashMap<char, f32>,
    pub(super) shaper: OnceLock<Option<harfrust::Font>>,
}

impl Face {
    pub(super) fn new(file: &str, data: Data, index: u32) -> Result<Self> {
        let font = FontRef::from_index((*data).as_ref(), index)
            .map_err(|cause| Error::new(format!("{file} is not a font: {cause}")))?;
        if font.outline_glyphs().format().is_none() {
            return Err(Error::new("the font has no outlines").hint("leave bitmap fonts out"));
        }
        let em = font.metrics(Size::unscaled(), LocationRef::default());
        let metrics = font.glyph_metrics(Size::unscaled(), LocationRef::default());
        let advance = |(code, glyph)| {
            let width = metrics.advance_width(glyph)? / f32::from(em.units_per_em.max(1));
            Some((char::from_u32(code)?, width))
        };
        let mappings = font.charmap().mappings().filter(|(_, glyph)| glyph.to_u32() != 0);
        let attributes = font.attributes();
        // A ligature would break the pitch of a typewriter face.
        let features = if em.is_monospace || file.contains("cursor") { ":-liga" } else { "" };
        let member = if index > 0 { format!(":{index}") } else { String::new() };
        Ok(Self {
            tex_name: format!("[{file}{member}]{features}"),
            file: file.to_owned(),
            path: None,
            index,
            metrics_only: None,
            weight: (attributes.weight.value() as u16).clamp(100, 900),
            italic: attributes.style != Style::Normal,
            latin: None,
            advances: mappings.filter_map(advance).collect(),
            shaper: OnceLock::new(),
            data,
        })
    }

    pub(super) fn bytes(&self) -> &[u8] {
        (*self.data).as_ref()
    }

    pub(crate) fn font_ref(&self) -> Option<FontRef<'_>> {
        FontRef::from_index(self.bytes(), self.index).ok()
    }

    pub(super) fn is_bold(&self) -> bool {
        self.weight >= BOLD
    }

    pub(super) fn has(&self, character: char) -> bool {
        self.advances.contains_key(&character)
    }

    /// What `\font` is given for letters of `script`. The engine guesses a word's direction from
    /// the last word in the same font, so each script that is shaped gets a font of its own.
    pub(crate) fn tex_name_for(&self, script: Script) -> String {
        let separator = if self.tex_name.ends_with(']') { ':' } else { ';' };
        format!("{}{separator}script={}", self.tex_name, script.short_name().to_lowercase())
    }

    pub(super) fn reduce_to_metrics(&mut self) -> Result<()> {
        let reduced = self.font_ref().and_then(|font| MetricsOnly::of(&font));
        self.metrics_only = Some(reduced.ok_or_else(|| {
            Error::new("the font's metrics cannot be read").hint("install it again")
        })?);
        // With these off, the real file sets a kept source in the same way.
        self.tex_name = format!("[{}]:-kern;-liga", self.file);
        Ok(())
    }
}

pub(super) fn family_name(font: &FontRef) -> String {
    let name = font.localized_strings(StringId::FAMILY_NAME).english_or_first();
    name.map(|name| name.to_string()).unwrap_or_default()
}

/// A face's family name, class and place among the four styles.
pub(super) fn describe(font: &FontRef) -> (String, FontClass, usize) {
    let name = family_name(font);
    let class = match () {
        _ if font.metrics(Size::unscaled(), LocationRef::default()).is_monospace => Mono,
        _ if name.to_lowercase().contains("sans") => Sans,
        _ => Serif,
    };
    let attributes = font.attributes();
    let is_bold = attributes.weight.value() >= f32::from(BOLD);
    (name, class, usize::from(is_bold) + 2 * usize::from(attributes.style != Style::Normal))
}
